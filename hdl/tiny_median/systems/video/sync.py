"""Video with sync signals. The filter steps on every clock, but for those within a line that lack a strobe."""

from tiny_median.blocks.gates import differs
from tiny_median.blocks.registers import register
from tiny_median.rtl import Scope, Wire
from tiny_median.systems.flow import Filtered, Pacing
from tiny_median.systems.video.design import VideoDesign
from tiny_median.systems.video.framing import Signals, find_frames
from tiny_median.systems.video.position import Settings, size_is_allowed

# The input registers, the slot and the output registers.
_OWN_LATENCY = 3


def on_sync(
    scope: Scope, design: VideoDesign, pins: Signals, settings: Settings
) -> tuple[Signals, Wire, int]:
    """The outputs, `frame_error`, and the clocks by which they lag beyond whole lines."""
    entry = scope.child("entry", "the input registers")
    at_reset, given = _enter(entry, pins)
    sized = register(entry, "size_was_in_range", size_is_allowed(entry, design.geometry, settings))
    settings = {name: register(entry, name, wire) for name, wire in settings.items()}
    stepping = scope.under(ce=given.strobe)
    slot, error = find_frames(
        stepping, design.geometry, given, settings, sized, design.stored_bits(pins.data)
    )
    filtered = design.build(scope, slot, Pacing(given.strobe, given.strobe, scope.constant(0)))
    return leave(stepping, filtered, filtered.valid, pins, at_reset), error, filtered.latency + _OWN_LATENCY


def relative_to_reset(scope: Scope, pins: Signals) -> tuple[list[Wire], list[Wire]]:
    """The levels of vsync and hsync at reset, and whether each differs from that."""
    at_reset, moved = [], []
    for name, pin in (("vsync", pins.vsync), ("hsync", pins.hsync)):
        level = register(scope, f"{name}_at_reset", pin, when=scope.rst)
        at_reset.append(
            scope.explain(level, f"inside, {name} is relative to this, so that reset makes no edge")
        )
        moved.append(differs(scope, f"{name}_moved", pin, level))
    return at_reset, moved


def _enter(scope: Scope, pins: Signals) -> tuple[list[Wire], Signals]:
    """The sync levels at reset, and the inputs a clock later. Their strobe is high between lines too."""
    at_reset, moved = relative_to_reset(scope, pins)
    vsync, hsync = (
        register(scope, "vsync", moved[0], reset_to=0),
        register(scope, "hsync", moved[1], reset_to=0),
    )
    stepping, de, strobe = scope.signal("stepping"), pins.de, pins.strobe

    @scope.comb
    def pace() -> None:
        stepping.next = strobe | ~de

    step = strobe if scope.value_of(strobe) else register(scope, "step", stepping)
    de_then, data = register(scope, "de", de, reset_to=0), register(scope, "data", pins.data)
    return at_reset, Signals(vsync, hsync, de_then, step, data)


def leave(scope: Scope, filtered: Filtered, in_line: Wire, pins: Signals, at_reset: list[Wire]) -> Signals:
    scope = scope.child("exit", "the output registers; between lines the data is zero")
    vsync, hsync, de, strobe = (scope.signal(name) for name in ("vsync", "hsync", "de", "strobe"))
    data, rst, ce = scope.signal("data", len(filtered.samples)), scope.rst, scope.ce
    (late_vsync, late_hsync), (vsync_at_reset, hsync_at_reset) = filtered.marks[:2], at_reset
    in_vsync, in_hsync, valid, samples = pins.vsync, pins.hsync, filtered.valid, filtered.samples

    @scope.clocked
    def show() -> None:
        if rst:
            vsync.next = in_vsync
            hsync.next = in_hsync
            de.next = 0
        elif ce:
            vsync.next = late_vsync ^ vsync_at_reset
            hsync.next = late_hsync ^ hsync_at_reset
            de.next = in_line
        strobe.next = ~rst & ce & valid
        if rst | (ce & ~valid):
            data.next = 0
        elif ce:
            data.next = samples

    return Signals(vsync, hsync, de, strobe, data)
