"""A line's addresses from an LFSR. It takes no adder, and one more bit of it is the write address."""

from typing import NamedTuple

from tiny_median.blocks import lfsr
from tiny_median.blocks.ram import is_block
from tiny_median.rtl import Scope, Wire, width_of
from tiny_median.targets import TARGETS, Portable


class Scattered(NamedTuple):
    x: Wire
    #: As it was before the last step.
    before: Wire


def may_scatter(scope: Scope, beats: int, bits: int) -> bool:
    """Whether a line's words of `bits` take no more block RAM once they are scattered over a power of two."""
    target = scope.target
    families = TARGETS.values() if isinstance(target, Portable) else [target]
    return (
        beats > 2
        and is_block(target.place(bits, beats))
        and all(
            family.block_ram.units(bits, 1 << width_of(beats)) <= family.block_ram.units(bits, beats)
            for family in families
        )
    )


def scattered(scope: Scope, beats: int, *, step: Wire, restart: Wire) -> Scattered:
    bits = width_of(beats)
    history = scope.signal("x", bits + 1, f"{lfsr.described(bits, 0)}: reads below, writes one bit up")
    x = scope.field(history, 0, bits)
    # Where the count only finds a line's end, nothing reads the top bit.
    scope.discard(history)
    advanced = scope.join("advanced", [lfsr.feedback(scope, x), x])

    @scope.clocked
    def advance() -> None:
        if restart:
            history.next = 0
        elif step:
            history.next = advanced

    return Scattered(x, scope.field(history, 1, bits))
