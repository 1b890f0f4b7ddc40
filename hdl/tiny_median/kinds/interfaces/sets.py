"""The interfaces for a stream of sets."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from tiny_median.kinds.interfaces import ports
from tiny_median.kinds.interfaces.base import Built, Interface, Mark, Payload, Pins
from tiny_median.kinds.interfaces.feeding import sets as feeding
from tiny_median.kinds.interfaces.paragraphs import sets as paragraphs
from tiny_median.ports import Port
from tiny_median.rtl import Scope
from tiny_median.systems.finder.design import FinderDesign, Offer
from tiny_median.systems.finder.marked import marked_outputs, on_marker
from tiny_median.systems.finder.streams import CLOCKS_TO_FIRST_STEP, on_axis, on_strobe
from tiny_median.systems.pins import only_while_valid

_LAST = "may be tied low; on any beat but a set's last, it cuts the set short"
_LAST_OUT = "high with a set's last output, if the set ended with {}"


def bare(payload: Payload, *, masked: bool, passthrough: bool, clocks: str) -> Interface[FinderDesign]:
    """`clocks` is the header's word for those that count."""
    keep = "in_keep" if masked else ""

    def build(scope: Scope, pins: Pins, design: FinderDesign) -> Built:
        found = on_marker(
            scope, design, pins["in_first"], pins["in_data"], pins.get(keep), passthrough=passthrough
        )
        outputs = marked_outputs(scope, found, design.job.bits, signed=design.signed, passthrough=passthrough)
        timing = _timing(found.latency, found.clocks_per_beat, design.job.beats, payload.clear_clocks)
        return Built(outputs, *timing)

    passed = Port(
        "out_data", "output", payload.in_bits, "in_data again, with a set's first beat beside out_valid"
    )
    listed = [
        ports.FIRST_PORT,
        Port("in_data", "input", payload.in_bits, payload.meaning),
        *_keep_ports(keep, payload),
        ports.VALID_PORT,
        Port("out_result", "output", payload.out_bits, "the result, from out_valid until the next out_valid"),
        *([passed] if passthrough else []),
    ]
    feeder = feeding.with_marker(payload, keep, passthrough=passthrough)
    return Interface(listed, build, partial(paragraphs.marked, clocks=clocks), feeder)


def axis(payload: Payload, *, masked: bool, sign_extend: bool) -> Interface[FinderDesign]:
    if payload.clear_clocks:
        payload = replace(payload, clear_clocks=payload.clear_clocks + CLOCKS_TO_FIRST_STEP)
    last = Mark("tlast", _LAST_OUT.format("s_axis_tlast"), np.s_[:, -1:])
    bus = ports.Axis(payload, [last], sign_extend, taken_marks=[last._replace(meaning=_LAST)])
    keep = "s_axis_tuser" if masked else ""

    def build(scope: Scope, pins: Pins, design: FinderDesign) -> Built:
        beat, _ = ports.unpacked(scope, payload, pins["s_axis_tdata"])
        source = Offer(pins["s_axis_tvalid"], beat, pins["s_axis_tlast"], pins.get(keep))
        output, per_beat, ready = on_axis(scope, design, source, pins["m_axis_tready"])
        timing = _timing(output.latency, per_beat, design.job.beats, payload.clear_clocks)
        return Built(bus.outputs(scope, output, ready), *timing)

    listed = _after(bus.ports, "s_axis_tlast", _keep_ports(keep, payload))
    return Interface(listed, build, paragraphs.axis, feeding.axis(bus, keep))


def valid(payload: Payload, *, masked: bool) -> Interface[FinderDesign]:
    keep = "in_keep" if masked else ""

    def build(scope: Scope, pins: Pins, design: FinderDesign) -> Built:
        source = Offer(pins["in_valid"], pins["in_data"], pins["in_last"], pins.get(keep))
        output, per_beat = on_strobe(scope, design, source)
        last = only_while_valid(scope, output.marks[0], output.valid)
        outputs = {"out_valid": output.valid, "out_last": last, "out_result": output.samples}
        return Built(outputs, *_timing(output.latency, per_beat, design.job.beats, payload.clear_clocks))

    listed = [
        Port("in_valid", "input", 1, "high for one clock with each beat"),
        Port("in_last", "input", 1, _LAST),
        Port("in_data", "input", payload.in_bits, payload.meaning),
        *_keep_ports(keep, payload),
        Port("out_valid", "output", 1, "high for one clock with each beat of output"),
        Port("out_last", "output", 1, _LAST_OUT.format("in_last")),
        Port(
            "out_result",
            "output",
            payload.out_bits,
            f"{payload.result_meaning}; anything while out_valid is low",
        ),
    ]
    return Interface(listed, build, paragraphs.strobed, feeding.strobed(payload, keep))


def _after(listed: list[Port], name: str, more: list[Port]) -> list[Port]:
    place = [port.name for port in listed].index(name) + 1
    return [*listed[:place], *more, *listed[place:]]


def _timing(latency: int, per_beat: int, beats: int, clear_clocks: int) -> tuple[int, dict[str, Any]]:
    """The latency at the most `beats`, and the manifest's other entries. Only a run-time size has a `per_beat`."""
    formula = {"latency_base": latency, "latency_per_beat": per_beat} if per_beat else {}
    return latency + per_beat * beats, formula | {"clear_clocks": clear_clocks}


def _keep_ports(name: str, payload: Payload) -> list[Port]:
    each = "high if the sample" if payload.samples == 1 else "a bit for each sample of the beat: high if it"
    return [Port(name, "input", payload.samples, f"{each} is ranked")] if name else []
