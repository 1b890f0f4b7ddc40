"""Counts the hits of a later stage: the candidates that reach a digit."""

from typing import NamedTuple

from tiny_median.blocks import sums
from tiny_median.blocks.gates import narrowed
from tiny_median.blocks.registers import register
from tiny_median.blocks.sums import Count
from tiny_median.rtl import Scope, Wire, module
from tiny_median.targets import Target

#: With fewer samples, the extra adder costs what the full adders save.
_FEWEST_IN_THREES = 9


class HitCounter(NamedTuple):
    """A way to count the hits among `size` samples."""

    size: int
    #: Whether the hits have no LUT each, but go straight into full adders.
    in_threes: bool
    #: Whether they have a register each. Else the first counters stand in for it.
    is_registered: bool

    @classmethod
    def of(cls, target: Target, size: int, digit_bits: int) -> "HitCounter":
        in_threes = target.masks_in_adders and digit_bits == 1 and size >= _FEWEST_IN_THREES
        return cls(size, in_threes, size == 1 or not target.spares_registers)

    @property
    def clocks(self) -> int:
        if self.in_threes:
            return 2 + sums.clocks_to_count(self.size // 3 + self.size % 3)
        return sums.clocks_to_count(self.size) + self.is_registered

    def counted(self, scope: Scope, candidates: Wire, reaching: Wire) -> Count:
        if not self.in_threes:
            hits = _hits(scope, candidates, reaching)
            return sums.ones_in(
                scope, "count", (register if self.is_registered else narrowed)(scope, "hits", hits)
            )
        # Unsealed, Yosys takes three smaller LUTs for two. That is better only where they cost less each.
        in_threes = module("hits_in_threes", sealed=scope.target.small_lut == 1)(_in_threes)
        added = in_threes(scope, "hits", candidates, reaching)
        ones = sums.ones_in(scope, "ones", register(scope, "sums", added.sums))
        twos = sums.ones_in(scope, "twos", register(scope, "carries", added.carries))
        doubled = scope.join("doubled", [scope.constant(0), sums.later(scope, twos, ones.ready, "twos").wire])
        return sums.added(scope, [ones, Count(doubled, self.size - ones.most)], name="count")


class _Added(NamedTuple):
    sums: Wire
    carries: Wire


def _in_threes(scope: Scope, candidates: Wire, reaching: Wire) -> _Added:
    """Adds the hits of three samples at a time: each sum and each carry fits one 6-input LUT, with the masking.
    Up to two samples are left over, and their hits stand above the sums."""
    hits, third = _hits(scope, candidates, reaching), len(candidates) // 3
    a, b, c = (scope.field(hits, start * third, third) for start in range(3))
    total, carries = scope.signal("total", third), scope.signal("carries", third)

    @scope.comb
    def add() -> None:
        total.next = a ^ b ^ c
        carries.next = (a & b) | (c & (a | b))

    return _Added(scope.join("with_the_rest", [total, *scope.split(hits)[3 * third :]]), carries)


def _hits(scope: Scope, candidates: Wire, reaching: Wire) -> Wire:
    hits = scope.signal("hits_next", len(candidates))

    @scope.comb
    def mask() -> None:
        hits.next = candidates & reaching

    return hits
