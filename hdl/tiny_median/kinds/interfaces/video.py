"""The interfaces for video. Their `build` is given the run-time inputs, to take with a frame's first beat."""

from dataclasses import replace
from functools import partial

import numpy as np

from tiny_median.kinds.interfaces import ports
from tiny_median.kinds.interfaces.base import Built, Interface, Mark, Payload, Pins
from tiny_median.kinds.interfaces.feeding import streams, video
from tiny_median.kinds.interfaces.paragraphs import video as paragraphs
from tiny_median.ports import Port
from tiny_median.rtl import Scope, Wire
from tiny_median.systems.flow import Filtered
from tiny_median.systems.pins import only_while_valid, separated
from tiny_median.systems.video.axis import on_axis
from tiny_median.systems.video.design import VideoDesign
from tiny_median.systems.video.framing import Signals
from tiny_median.systems.video.intake import RECOVERIES, Counting, Intake, VideoSource
from tiny_median.systems.video.retiming import longest_period
from tiny_median.systems.video.sync import on_sync
from tiny_median.systems.video.unsized import unsized_on_axis, unsized_on_sync
from tiny_median.systems.video.valid import Strobed, on_valid

# As AMD's UG934 has them.
_FIRST = Mark("tuser", "marks a frame's first beat", np.s_[:1, :1])
_MARKS = (_FIRST, Mark("tlast", "marks a line's last beat", np.s_[:, -1:]))
_LAST = Mark("tlast", "marks a frame's last beat", np.s_[-1:, -1:])
_FAULTS = "a short or long line, an early or missing start"


def axis(payload: Payload, design: VideoDesign, *, recovery: str, sign_extend: bool) -> Interface[Pins]:
    # Padding puts the filter up to a line behind its source. With no time to catch up, it would stay there.
    catching_up = design.clocks_per_line if recovery == "restart" else 0
    bus = ports.Axis(payload, _MARKS, sign_extend)
    return _sized_axis(
        bus, design, RECOVERIES[recovery], _FAULTS, paragraphs.RECOVERIES[recovery], catching_up
    )


def counted_axis(payload: Payload, design: VideoDesign, *, sign_extend: bool) -> Interface[Pins]:
    """As a plain DMA has it: a frame is one packet."""
    taken = [_LAST._replace(meaning=f"{_LAST.meaning}; may be tied low")]
    bus = ports.Axis(payload, (_FIRST, _LAST), sign_extend, taken)
    interface = _sized_axis(bus, design, Counting, "an early s_axis_tlast", paragraphs.COUNTED)
    return replace(interface, feeder=video.ending_whole_frames(interface.feeder))


def _sized_axis(
    bus: ports.Axis,
    design: VideoDesign,
    intake: type[Intake],
    faults: str,
    framing: str,
    catching_up: int = 0,
) -> Interface[Pins]:
    geometry = design.geometry

    def build(scope: Scope, pins: Pins, settings: Pins) -> Built:
        built = on_axis(
            scope, design, _source(scope, bus.payload, pins, settings), pins["m_axis_tready"], intake
        )
        facts = design.rates | {"frames_overlap": built.frames_overlap}
        facts["frame_blanking"] += catching_up
        outputs = bus.outputs(scope, _laid_out(scope, bus.payload, built.output), built.ready)
        return Built(
            outputs | {"frame_error": built.error}, design.clocks_of_lag + built.output.latency, facts
        )

    return Interface(
        [*bus.ports, _frame_error(faults, design)],
        build,
        partial(paragraphs.axis, framing=framing, runtime_size=geometry.runtime_size),
        streams.axis(bus, gap=geometry.gap, lines_late=geometry.rows.lag),
    )


def unsized_axis(payload: Payload, design: VideoDesign, *, sign_extend: bool) -> Interface[Pins]:
    bus = ports.Axis(payload, _MARKS, sign_extend)

    def build(scope: Scope, pins: Pins, settings: Pins) -> Built:
        output, ready = unsized_on_axis(
            scope, design, _source(scope, payload, pins, settings), pins["m_axis_tready"]
        )
        outputs = bus.outputs(scope, _laid_out(scope, payload, output), ready)
        return Built(outputs, output.latency, design.rates | {"frames_overlap": False})

    return Interface(bus.ports, build, paragraphs.unsized_axis, streams.axis(bus))


def sync(payload: Payload, design: VideoDesign, *, has_strobe: bool) -> Interface[Pins]:
    """As HDMI, VGA and cameras have it, with no back-pressure."""
    geometry = design.geometry

    def build(scope: Scope, pins: Pins, settings: Pins) -> Built:
        shown, error, late = on_sync(scope, design, _signals(scope, payload, pins), settings)
        facts = design.rates | {"max_line_clocks": longest_period(geometry.width), "clocks_late": late}
        return Built(
            _shown(scope, payload, pins, shown) | {"frame_error": error}, design.clocks_of_lag + late, facts
        )

    return Interface(
        [
            *ports.sync(payload, has_strobe=has_strobe, is_retimed=True),
            _frame_error(_FAULTS, design),
        ],
        build,
        partial(paragraphs.sync, has_strobe=has_strobe, runtime_size=geometry.runtime_size),
        video.sync(payload, geometry, has_strobe=has_strobe),
    )


def unsized_sync(payload: Payload, design: VideoDesign, *, has_strobe: bool) -> Interface[Pins]:
    def build(scope: Scope, pins: Pins, settings: Pins) -> Built:
        shown, late = unsized_on_sync(scope, design, _signals(scope, payload, pins), settings)
        return Built(_shown(scope, payload, pins, shown), late, design.rates | {"clocks_late": late})

    feeder = video.sync(payload, design.geometry, has_strobe=has_strobe)
    return Interface(
        ports.sync(payload, has_strobe=has_strobe, is_retimed=False), build, paragraphs.unsized_sync, feeder
    )


def valid(payload: Payload, design: VideoDesign) -> Interface[Pins]:
    geometry = design.geometry

    def build(scope: Scope, pins: Pins, settings: Pins) -> Built:
        given = Strobed(pins["in_valid"], pins["in_first"], _beat(scope, payload, pins["in_data"]), settings)
        output, error = on_valid(scope, design, given)
        results, flags = separated(scope, _laid_out(scope, payload, output).samples, payload.out_bits)
        outputs = {
            "out_valid": output.valid,
            "out_first": output.marks[0],
            "out_data": results,
            "frame_error": error,
        }
        if flags is not None:
            outputs["out_flags"] = only_while_valid(scope, flags, output.valid)
        facts = design.rates | {"frames_overlap": design.may_overlap(output.latency)}
        return Built(outputs, design.clocks_of_lag + output.latency, facts)

    faults = "an early in_first or too little blanking" if geometry.gap else "an early in_first"
    return Interface(
        [*ports.strobed_video(payload), _frame_error(faults, design)],
        build,
        partial(paragraphs.strobed, runtime_size=geometry.runtime_size),
        video.strobed(payload, geometry),
    )


def _frame_error(faults: str, design: VideoDesign) -> Port:
    sized = ", or a size out of range" if design.geometry.runtime_size else ""
    return Port("frame_error", "output", 1, f"pulses on {faults}{sized}")


def _beat(scope: Scope, payload: Payload, port: Wire) -> Wire:
    """As the design takes it, with all carried bits on top."""
    samples, carried = ports.unpacked(scope, payload, port)
    return scope.join("beat", [samples, *carried])


def _laid_out(scope: Scope, payload: Payload, output: Filtered) -> Filtered:
    """As the ports have it, with the carried bits above their own pixels."""
    rest, carried = separated(scope, output.samples, len(output.samples) - payload.groups * payload.carry)
    marks = [*output.marks, *([] if carried is None else scope.split(carried, payload.carry))]
    return ports.packed(scope, payload, replace(output, samples=rest, marks=marks))


def _source(scope: Scope, payload: Payload, pins: Pins, settings: Pins) -> VideoSource:
    beat, user = _beat(scope, payload, pins["s_axis_tdata"]), pins.get("s_axis_tuser", scope.constant(0))
    return VideoSource(pins["s_axis_tvalid"], beat, user, pins["s_axis_tlast"], settings)


def _signals(scope: Scope, payload: Payload, pins: Pins) -> Signals:
    strobe, beat = pins.get("in_strobe", scope.constant(1)), _beat(scope, payload, pins["in_data"])
    return Signals(pins["in_vsync"], pins["in_hsync"], pins["in_de"], strobe, beat)


def _shown(scope: Scope, payload: Payload, pins: Pins, shown: Signals) -> dict[str, Wire]:
    outputs = {"out_vsync": shown.vsync, "out_hsync": shown.hsync, "out_de": shown.de}
    if "out_strobe" in pins:
        outputs["out_strobe"] = shown.strobe
    beat = _laid_out(scope, payload, Filtered(shown.de, shown.data, [], 0)).samples
    outputs["out_data"], flags = separated(scope, beat, payload.out_bits)
    return outputs if flags is None else outputs | {"out_flags": flags}
