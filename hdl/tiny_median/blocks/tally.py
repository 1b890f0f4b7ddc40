"""Counts a set's samples beat by beat, and tells whether they reached the rank."""

from dataclasses import dataclass

from tiny_median.blocks import lfsr
from tiny_median.blocks.counter import counter
from tiny_median.blocks.gates import all_of, equals
from tiny_median.blocks.registers import register
from tiny_median.blocks.sums import Count
from tiny_median.rtl import Scope, Wire, width_of


@dataclass(frozen=True)
class SetTiming:
    """When a set starts, as its counts arrive."""

    #: High on the clock before the first beat, which may hold the last beat of the set before.
    before: Wire
    #: High with the first beat.
    first: Wire


class Goal:
    """A rank, in the form that the counters of `channels` samples a clock want. All counters share it."""

    def __init__(self, scope: Scope, rank: int | Wire, channels: int) -> None:
        self.rank, self.channels = rank, channels
        if channels == 1:
            return
        # A counter that starts at minus the rank carries out on reaching it, so it needs no comparator.
        if isinstance(rank, int):
            self.start = scope.constant(-rank, max(width_of(rank - 1), width_of(channels)))
        else:
            self.start = register(scope, "minus_rank", _negated(scope, rank))


def _negated(scope: Scope, rank: Wire) -> Wire:
    negative = scope.signal("negated_rank", len(rank))

    @scope.comb
    def negate() -> None:
        negative.next = 0 - rank

    return negative


def reached(scope: Scope, count: Count, goal: Goal, timing: SetTiming) -> Wire:
    """High, on the clock after a set's last beat, if the set's counts add up to the rank."""
    if goal.channels > 1:
        reaching = _accumulate(scope, count.wire, goal.start, timing.before)
    else:
        reaching = all_of(
            scope, "reaching", [count.wire, _one_short(scope, count.wire, goal.rank, timing.before)]
        )
    # The flag sticks, so a counter is as wide as the rank needs, however many samples follow.
    enough, ce, first = scope.signal("enough"), scope.ce, timing.first

    @scope.clocked
    def stick() -> None:
        if ce:
            enough.next = reaching | (enough & ~first)

    return enough


def _one_short(scope: Scope, hit: Wire, rank: int | Wire, before: Wire) -> Wire:
    step, restart = all_of(scope, "step", [hit, scope.ce]), all_of(scope, "restart", [before, scope.ce])
    if isinstance(rank, int):
        return lfsr.counted_to(scope, rank - 1, step=step, restart=restart)
    # Comparing with the rank is cheaper than loading it: the restart is the register's own reset.
    place = counter(scope, "place", len(rank), step=step, restart=restart, start=1)
    return equals(scope, "one_short", place, rank)


def _accumulate(scope: Scope, count: Wire, start: Wire, before: Wire) -> Wire:
    width, ce = len(start), scope.ce
    so_far, total = scope.signal("counter", width), scope.signal("total", width + 1)
    wrapped = scope.field(total, 0, width)

    @scope.comb
    def add() -> None:
        total.next = so_far + count

    @scope.clocked
    def keep() -> None:
        if ce:
            so_far.next = start if before else wrapped

    return scope.field(total, width)
