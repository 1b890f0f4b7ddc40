"""The border `nearest` at a line's ends, made before the strip buffer, where a column is still one pixel.

A line's first pixel goes ahead, and the others wait for the steps of the left border. Whenever no pixel comes, the
strip buffer repeats its column. That fills those steps, and the right border's after the line.
"""

from dataclasses import replace

from tiny_median.blocks.counter import counter
from tiny_median.blocks.gates import all_of, any_of, choose
from tiny_median.blocks.registers import delayed, register
from tiny_median.rtl import Scope, Wire, width_of
from tiny_median.systems.video.geometry import Geometry
from tiny_median.systems.video.position import Slot
from tiny_median.systems.video.scattered import may_scatter, scattered


def stretched(
    scope: Scope, geometry: Geometry, slot: Slot, carried: Wire | None, stored_bits: int
) -> tuple[Slot, Wire | None]:
    """The slot and the carried bits, a step later, for a strip buffer whose words have `stored_bits`."""
    scope = scope.child(
        "stretch", "a line's first pixel goes ahead of the others, and so stands for the left border too"
    )
    starts, wait = slot.starts_line.at(0), geometry.left_margin
    restart = all_of(scope, "restart", [scope.ce, starts])
    # What still waits when a line starts belongs to a malformed one.
    waiting = scope.under(rst=any_of(scope, "clearing", [scope.rst, restart]))
    is_due = any_of(scope, "is_due", [starts, delayed(waiting, "waits", slot.valid, wait, reset_to=0)])
    valid = register(scope, "valid", is_due, reset_to=0)

    def in_turn(name: str, bits: Wire) -> Wire:
        chosen = choose(scope, f"next_{name}", starts, bits, delayed(scope, f"waiting_{name}", bits, wait))
        return register(scope, name, chosen, when=is_due)

    step, x_before = all_of(scope, "moving", [scope.ce, valid]), None
    if may_scatter(scope, geometry.beats, stored_bits):
        x, x_before = scattered(scope, geometry.beats, step=step, restart=restart)
    else:
        x = counter(scope, "x", width_of(geometry.beats - 1), step=step, restart=restart)
    collides = register(scope, "collides", all_of(scope, "breaks_in", [starts, valid]))
    slot = replace(
        slot, valid=valid, pixels=in_turn("pixel", slot.pixels), x=x, x_before=x_before, collides=collides
    )
    return slot, None if carried is None else in_turn("carried", carried)
