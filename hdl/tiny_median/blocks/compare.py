"""Comparing two samples, and keeping one of them."""

from collections.abc import Sequence
from functools import partial

from tiny_median.blocks.gates import choose, equals
from tiny_median.blocks.registers import register
from tiny_median.blocks.timed import Reuse, Timed, in_pairs
from tiny_median.rtl import Scope, Wire

# Up to this width a comparison is smallest as gates. Wider ones take the carry chain, as a subtraction:
# for `>`, Yosys adds a test for equality to the chain.
WIDEST_AS_GATES = 8
# Groups that are compared alone, the highest unequal one deciding, map to a fifth fewer LUTs than a ripple.
BITS_PER_GROUP = 2


def exceeds(scope: Scope, name: str, left: Wire, right: Wire) -> Wire:
    if len(left) > WIDEST_AS_GATES:
        return _borrow(scope, name, right, left)
    greater = None
    for low in range(0, len(left), BITS_PER_GROUP):
        ours, theirs = (
            scope.field(side, low, min(BITS_PER_GROUP, len(left) - low)) for side in (left, right)
        )
        here = carried_compare(
            scope, f"{name}_at{low}", scope.split(ours), scope.split(theirs), scope.constant(0)
        )
        if greater is not None:
            here = choose(
                scope, f"{name}_to{low}", equals(scope, f"{name}_level{low}", ours, theirs), greater, here
            )
        greater = here
    return greater


def _borrow(scope: Scope, name: str, left: Wire, right: Wire) -> Wire:
    difference = scope.signal(f"{name}_difference", len(left) + 1)
    scope.discard(difference)

    @scope.comb
    def subtract() -> None:
        difference.next = left - right

    return scope.field(difference, len(left))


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
