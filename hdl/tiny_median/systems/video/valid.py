"""Video with a strobe alone. Every beat is counted, even one that comes too soon, so later frames keep their place.

Within a line of output the filter steps with each beat, and elsewhere on every clock. The pulses here come a clock
before the slot of their beat.
"""

from dataclasses import dataclass, replace

from tiny_median.blocks.counter import counter
from tiny_median.blocks.gates import all_of, any_of, choose, equals, invert
from tiny_median.blocks.registers import register, taps
from tiny_median.blocks.timed import Timed
from tiny_median.rtl import Scope, Wire, width_of
from tiny_median.systems.flow import Filtered, Pacing
from tiny_median.systems.video.design import VideoDesign
from tiny_median.systems.video.geometry import Geometry
from tiny_median.systems.video.position import Lines, Settings, Slot, beats_in, count_lines, size_is_allowed

# The input registers and the slot.
_OWN_LATENCY = 2


@dataclass(frozen=True)
class Strobed:
    valid: Wire
    first: Wire
    pixels: Wire
    settings: Settings


@dataclass(frozen=True)
class _Walk:
    #: Pulses: a beat goes into the filter; it starts a line; it starts a frame; it is malformed.
    issuing: Wire
    start: Wire
    opening: Wire
    fault: Wire
    #: Of the newest beat that went in.
    in_slot: Wire
    x: Wire
    at_end: Wire
    lines: Lines
    settings: Settings


def on_valid(scope: Scope, design: VideoDesign, pins: Strobed) -> tuple[Filtered, Wire]:
    """The output, whose mark is `out_first`, and `frame_error`."""
    entry, geometry = scope.child("entry", "the input registers"), design.geometry
    given = Strobed(
        register(entry, "valid", pins.valid, reset_to=0),
        register(entry, "first", pins.first),
        register(entry, "pixels", pins.pixels),
        {name: register(entry, name, wire) for name, wire in pins.settings.items()},
    )
    sized = register(entry, "size_was_in_range", size_is_allowed(entry, geometry, pins.settings))
    walk = _walk(scope, geometry, given, sized)
    slot, step = _slot(scope.child("slot", "what the next step brings"), geometry, given, walk)
    filtered = design.build(scope, slot, Pacing(step, step, scope.constant(0)))
    scope = scope.child("exit", "a result shows for one clock; faulty beats in a row pulse frame_error once")
    valid = all_of(scope, "valid", [step, filtered.valid])
    marks = [all_of(scope, "first", [valid, filtered.marks[0]])]
    told = register(scope, "told", walk.fault, when=given.valid, reset_to=0)
    news = all_of(
        scope, "news", [walk.fault, any_of(scope, "is_new", [given.first, invert(scope, "untold", told)])]
    )
    output = replace(filtered, valid=valid, marks=marks).later(_OWN_LATENCY)
    return output, register(scope, "error", news, reset_to=0)


def _walk(top: Scope, geometry: Geometry, given: Strobed, sized: Wire) -> _Walk:
    scope = top.child("raster", "counts the frame's beats, and then those that push out its bottom")
    active = scope.signal("active", note="a frame has started since reset")
    at_end = scope.signal("at_line_end", note="the newest beat was its line's last")
    due = scope.signal("start_is_due", note="the next beat is a frame's first")
    asked, next_line, issuing, fault = (
        scope.signal(name) for name in ("asked", "next_line", "issuing", "fault")
    )
    opening = all_of(scope, "opening", [asked, sized])
    start = any_of(scope, "start", [opening, next_line])
    settings = {name: register(scope, name, wire, when=opening) for name, wire in given.settings.items()}
    x = counter(scope, "x", width_of(geometry.beats - 1), step=issuing, restart=start)
    will_end = _will_end(scope, geometry, given, x, opening, start)
    lines = count_lines(top, geometry, settings, restart=opening, step=next_line)
    in_slot = register(scope, "in_slot", issuing, reset_to=0)
    quiet = scope.under(rst=any_of(scope, "disturbed", [scope.rst, given.valid]))
    *in_gap, gap_over = taps(
        quiet, "gap", all_of(scope, "ending", [in_slot, at_end]), geometry.gap, reset_to=0
    )
    too_soon, valid, first, rst = any_of(scope, "in_gap", in_gap), given.valid, given.first, scope.rst
    is_last, is_final, flushes = lines.last[0], lines.last[-1], geometry.rows.lag > 0
    flushing = lines.flushing if flushes else scope.constant(0)
    unfinished = scope.signal("unfinished", note="the input is complete, but not the output")

    @scope.comb
    def expect() -> None:
        due.next = ~active | flushing | (is_last & at_end)

    @scope.comb
    def sort_beat() -> None:
        asked.next = valid & (first | due)
        unfinished.next = active & due & ~(is_final & at_end) if flushes else 0

    @scope.comb
    def go_on() -> None:
        """The source starts the lines up to its last, and the end of a gap those after it."""
        next_line.next = at_end & ~asked if valid else gap_over & unfinished
        issuing.next = sized | ~asked if valid else unfinished & (gap_over | ~at_end)
        fault.next = valid & ((first & ~due) | too_soon | unfinished | (asked & ~sized))

    @scope.clocked
    def walk() -> None:
        if rst | (asked & ~sized):
            active.next = 0
            at_end.next = 1
        elif issuing:
            active.next = 1
            at_end.next = will_end

    return _Walk(issuing, start, opening, fault, in_slot, x, at_end, lines, settings)


def _will_end(scope: Scope, geometry: Geometry, given: Strobed, x: Wire, opening: Wire, start: Wire) -> Wire:
    """Whether the beat that goes in now is its line's last."""
    if "width" in given.settings:
        beats = beats_in(scope, geometry, given.settings["width"])
        two_less = scope.signal("beats_less_two", len(beats))

        @scope.comb
        def subtract() -> None:
            two_less.next = beats - 2

        is_narrow = equals(scope, "one_beat", beats, 1)
        was_narrow = register(scope, "had_one_beat", is_narrow, when=opening)
        one_beat = choose(scope, "has_one_beat", opening, is_narrow, was_narrow)
        nearly = register(scope, "nearly_last_x", scope.resized(two_less, len(x)), when=opening)
    else:
        one_beat = scope.constant(geometry.beats == 1)
        nearly = scope.named("nearly_last_x", geometry.beats - 2, len(x), "the last beat but one of a line")
    return choose(scope, "will_end", start, one_beat, equals(scope, "nearly_at_end", x, nearly))


def _slot(scope: Scope, geometry: Geometry, given: Strobed, walk: _Walk) -> tuple[Slot, Wire]:
    lines, step = walk.lines, scope.constant(1)
    if geometry.stops_in_lines:
        may_idle = [walk.issuing, walk.at_end, invert(scope, "filling", lines.gives_output)]
        step = register(scope, "step", any_of(scope, "stepping", may_idle), reset_to=1)
    stepping = scope.under(ce=step)
    starts = register(scope, "starts_line", walk.start, reset_to=0)
    starts_line = _line_flag(stepping, geometry, "starts_line", starts, starts)
    opens = all_of(scope, "starts_frame", [starts, lines.first[geometry.rows.lag]])
    ends = all_of(scope, "ends_line", [walk.in_slot, walk.at_end, lines.gives_output])
    breaking = all_of(scope, "breaking", [walk.opening, walk.fault, lines.gives_output])
    slot = Slot(
        valid=walk.in_slot,
        pixels=register(scope, "pixels", given.pixels, when=given.valid),
        x=walk.x,
        starts_line=starts_line,
        ends_line=_line_flag(stepping, geometry, "ends_line", ends, starts),
        gives_output=lines.gives_output,
        first_line=lines.first,
        last_line=lines.last,
        settings=walk.settings,
        marks=[Timed.of(stepping, "starts_frame", opens)],
        collides=all_of(scope, "collides", [starts, starts_line.at(1)]),
        breaks_off=register(scope, "breaks_off", breaking, reset_to=0) if geometry.rows.lag else None,
    )
    return slot, step


def _line_flag(scope: Scope, geometry: Geometry, name: str, flag: Wire, starts: Wire) -> Timed:
    """A line's start or end. One that a new start follows within a gap is a broken line's, and is forgotten.

    It would pad the new line. That matters only where a frame's first line gives output, and flags choose its border.
    """
    timed = Timed.of(scope, name, flag, reset_to=0)
    if geometry.stops_in_lines and not geometry.rows.lag and not geometry.stretches_lines:
        for age in range(1, geometry.lead_in + 1):
            kept = all_of(scope, f"{name}_kept", [timed.at(age), invert(scope, "no_start", starts)])
            timed.chain.append(register(scope, f"{name}_d{age + 1}", kept, reset_to=0))
    return timed
