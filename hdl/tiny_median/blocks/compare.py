"""Comparing two samples, and keeping one of them."""

from collections.abc import Sequence
from functools import partial

from tiny_median.blocks.gates import choose
from tiny_median.blocks.registers import register
from tiny_median.blocks.timed import Reuse, Timed, in_pairs
from tiny_median.rtl import Scope, Wire

# Up to this width a comparison is smaller as gates than on the carry chain that Yosys gives to `>`.
WIDEST_AS_GATES = 8


def exceeds(scope: Scope, name: str, left: Wire, right: Wire) -> Wire:
    if len(left) <= WIDEST_AS_GATES:
        return carried_compare(scope, name, scope.split(left), scope.split(right), scope.constant(0))
    greater = scope.signal(name)

    @scope.comb
    def compare() -> None:
        greater.next = left > right

    return greater


def carried_compare(scope: Scope, name: str, left: Sequence[Wire], right: Sequence[Wire], tie: Wire) -> Wire:
    """Whether `left` exceeds `right`, or `tie` if they are equal. Both are bits or planes, the lowest first."""
    for ours, theirs in zip(left, right, strict=True):
        tie = _compare_bit(scope, name, ours, theirs, tie)
    return tie


def _compare_bit(scope: Scope, name: str, left: Wire, right: Wire, tie: Wire) -> Wire:
    ahead = scope.signal(name, len(left))

    @scope.comb
    def compare() -> None:
        ahead.next = (left & ~right) | (tie & (left | ~right))

    return ahead


def extreme_of(scope: Scope, reuse: Reuse, samples: Sequence[Timed], *, highest: bool) -> Timed:
    """The highest or the lowest sample."""
    name = "highest" if highest else "lowest"

    def winner(left: Wire, right: Wire) -> Wire:
        left_wins = exceeds(scope, "left_wins", *((left, right) if highest else (right, left)))
        return register(scope, name, choose(scope, "winner", left_wins, left, right))

    return in_pairs(samples, partial(reuse.apply, name, winner))
