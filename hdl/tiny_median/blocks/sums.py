"""Pipelined sums of flags and of small counts."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from tiny_median.blocks.registers import register
from tiny_median.rtl import Scope, Wire, width_of

# Operands up to this width add as gates, each result bit one LUT. A carry chain that short wastes its ends.
WIDEST_AS_GATES = 2


@dataclass(frozen=True)
class Count:
    """A number from 0 to `most`, which is there on the clock `ready`."""

    wire: Wire
    most: int
    ready: int = 0


def flags_of(scope: Scope, vector: Wire, ready: int = 0) -> list[Count]:
    return [Count(flag, 1, ready) for flag in scope.split(vector)]


def later(scope: Scope, count: Count, ready: int) -> Count:
    while count.ready < ready:
        count = Count(register(scope, "waiting", count.wire), count.most, count.ready + 1)
    return count


def added(scope: Scope, counts: Sequence[Count]) -> Count:
    """The registered sum of two counts, and of a third that is a flag: the carry in."""
    most = sum(count.most for count in counts)
    left, right, carry = [*(count.wire for count in counts), scope.constant(0)][:3]
    ready = max(count.ready for count in counts) + 1
    if max(len(left), len(right)) <= WIDEST_AS_GATES:
        bits = _ripple(scope, left, right, carry)[: width_of(most)]
        return Count(register(scope, f"sum_of{most}", scope.join("bits", bits)), most, ready)
    total, ce = scope.signal(f"sum_of{most}", width_of(most)), scope.ce

    @scope.clocked
    def add() -> None:
        if ce:
            total.next = left + right + carry

    return Count(total, most, ready)


def _ripple(scope: Scope, left: Wire, right: Wire, carry: Wire) -> list[Wire]:
    width, bits = max(len(left), len(right)), []
    for ours, theirs in zip(
        *(scope.split(scope.resized(wire, width)) for wire in (left, right)), strict=True
    ):
        bit, carry = _full_adder(scope, ours, theirs, carry)
        bits.append(bit)
    return [*bits, carry]


def _full_adder(scope: Scope, left: Wire, right: Wire, carry_in: Wire) -> tuple[Wire, Wire]:
    bit, carry = scope.signal("bit"), scope.signal("carry")

    @scope.comb
    def add() -> None:
        bit.next = left ^ right ^ carry_in
        carry.next = (left & right) | (carry_in & (left | right))

    return bit, carry


def total(scope: Scope, counts: Sequence[Count]) -> Count:
    """The sum of counts that come on any clocks. Each adder takes a carry in wherever a flag is at hand."""
    pool = list(counts)
    while len(pool) > 1:
        now = min(count.ready for count in pool)
        due = sorted((count for count in pool if count.ready == now), key=lambda count: count.most)
        pool = [count for count in pool if count.ready > now]
        pool += _one_clock(scope, due, more_to_come=bool(pool))
    return pool[0]


def _one_clock(scope: Scope, due: list[Count], *, more_to_come: bool) -> list[Count]:
    flags = [count for count in due if count.most == 1]
    numbers = [count for count in due if count.most > 1]
    sums = []
    while len(numbers) > 1:
        smaller, larger = numbers[:2]
        if more_to_come and len(larger.wire) > len(smaller.wire):
            sums.append(numbers.pop(0))
        else:
            sums.append(added(scope, [numbers.pop(0), numbers.pop(0), *flags[:1]]))
            del flags[:1]
    # Every adder of two numbers will want a flag, so one flag in four waits for it.
    while len(flags) >= 3 and (more_to_come or len(flags) > len(sums) + len(numbers)):
        sums.append(added(scope, [flags.pop(), flags.pop(), flags.pop()]))
    if not (more_to_come or sums):
        return [added(scope, [*numbers, *flags])]
    return [later(scope, count, due[0].ready + 1) for count in (*sums, *numbers, *flags)]


@cache
def clocks_to_count(flags: int) -> int:
    """The latency of `total` on flags that come together."""
    scratch = Scope()
    return total(scratch, flags_of(scratch, scratch.signal("flags", flags))).ready
