"""One counting stage: it finds one digit of a set's result (the paper's median finding block)."""

from collections.abc import Sequence
from dataclasses import dataclass

from tiny_median.blocks import sums
from tiny_median.blocks.gates import narrowed, spread
from tiny_median.blocks.planes import at_least, digit_of
from tiny_median.blocks.registers import register, registers
from tiny_median.blocks.tally import Goal, SetTiming, reached
from tiny_median.rtl import Scope, Wire


@dataclass(frozen=True)
class Verdict:
    """How each sample stands to the bits of the result found so far, in place of those bits.

    A sample that differs from the result so far is `decided`, and `lead` tells whether it lies above.
    For the others, `lead` is their next bit. So each further bit costs two 4-input LUTs a sample.
    """

    decided: Wire
    lead: Wire


def opening_verdict(scope: Scope, top_plane: Wire, enable: Wire) -> Verdict:
    """Samples that do not count are put below every result. `enable` has a bit for each, or one for all."""
    if scope.value_of(enable) == 1:
        return Verdict(scope.constant(0, len(top_plane)), top_plane)
    decided, lead = scope.signal("skipped", len(top_plane)), scope.signal("lead", len(top_plane))
    counting = enable if len(enable) > 1 else spread(scope, enable, len(top_plane))

    @scope.comb
    def mask() -> None:
        decided.next = ~counting
        lead.next = top_plane & counting

    return Verdict(decided, lead)


def advanced(scope: Scope, bit: int, verdict: Verdict, result_bit: Wire, next_plane: Wire) -> Verdict:
    """The verdict once bit `bit` of the result is known too."""
    was_decided, old_lead = verdict.decided, verdict.lead
    decided = scope.signal(f"decided_by{bit}", len(old_lead), f"differs from the result, down to bit {bit}")
    lead = scope.signal(f"lead{bit}", len(old_lead), f"if so, whether it lies above; else its bit {bit - 1}")
    found = spread(scope, result_bit, len(old_lead))

    @scope.comb
    def decide() -> None:
        decided.next = was_decided | (old_lead ^ found)

    @scope.comb
    def lead_on() -> None:
        lead.next = (decided & old_lead) | (~decided & next_plane)

    return Verdict(decided, lead)


def count_digit(
    scope: Scope, verdict: Verdict, lower_planes: Sequence[Wire], goal: Goal, timing: SetTiming, clocks: int
) -> Wire:
    """The digit whose top bit is the verdict's lead. The counts reach the counters `clocks` after the data."""
    enough = []
    # One channel's hits feed no adder. So the register can come before them, and leave no logic deep enough to widen.
    waits_early = scope.target.widens_luts and len(verdict.lead) == 1
    if waits_early:
        verdict = Verdict(register(scope, "decided", verdict.decided), register(scope, "lead", verdict.lead))
        lower_planes = registers(scope, "digit_plane", lower_planes)
    for threshold in range(1, 2 << len(lower_planes)):
        counter = scope.child(f"at{threshold}", f"do enough samples reach digit {threshold}?")
        hits = _hits_of(counter, verdict, lower_planes, threshold)
        hits = narrowed(counter, "hits", hits) if waits_early else register(counter, "hits", hits)
        count = sums.ones_in(counter, "count", hits, ready=1)
        enough.append(reached(counter, sums.later(counter, count, clocks), goal, timing))
    return digit_of(scope, enough)


def _hits_of(scope: Scope, verdict: Verdict, lower_planes: Sequence[Wire], threshold: int) -> Wire:
    """Which samples reach the result so far, followed by the digit `threshold`."""
    decided, lead = verdict.decided, verdict.lead
    undecided_hits = at_least(scope, [*lower_planes, lead], threshold)
    if undecided_hits is lead:
        return lead
    hits = scope.signal("reach", len(lead))

    @scope.comb
    def compare() -> None:
        hits.next = (decided & lead) | (~decided & undecided_hits)

    return hits
