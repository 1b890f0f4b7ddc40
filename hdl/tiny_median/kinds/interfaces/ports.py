"""The ports of each protocol, and the wire behind each output."""

from collections.abc import Sequence
from dataclasses import dataclass

from tiny_median.kinds.interfaces.base import Mark, Payload
from tiny_median.ports import Port
from tiny_median.rtl import Scope, Wire
from tiny_median.systems import pins
from tiny_median.systems.flow import Filtered

FIRST_PORT = Port(
    "in_first", "input", 1, "high with a set's first beat; the other beats follow on the next clocks"
)
VALID_PORT = Port("out_valid", "output", 1, "high for one clock for each in_first, with that set's result")
_OF_ONE_BIT = {"are ignored": "is ignored", "are zero": "is zero", "copy the sign": "copies the sign"}


@dataclass(frozen=True)
class Axis:
    """AXI4-Stream. Flags go in `m_axis_tuser`, above any mark."""

    payload: Payload
    marks: Sequence[Mark]
    sign_extend: bool
    #: Those of the input, if they are not the output's.
    taken_marks: Sequence[Mark] | None = None

    @property
    def input_marks(self) -> Sequence[Mark]:
        return self.marks if self.taken_marks is None else self.taken_marks

    @property
    def copies_sign(self) -> bool:
        """A difference is always extended, unless carried bits stand above it."""
        return self.sign_extend or (self.payload.result != self.payload.sample and not self.payload.carry)

    @property
    def output_marks(self) -> dict[str, Port]:
        payload, marks = self.payload, {mark.name: (1, mark.meaning) for mark in self.marks}
        if payload.flag_bits:
            below, lead = (1, f"bit 0 {marks['tuser'][1]}; above it, ") if "tuser" in marks else (0, "")
            marks["tuser"] = below + payload.flag_bits, lead + _flag_words(payload)
        return {name: Port(f"m_axis_{name}", "output", *mark) for name, mark in marks.items()}

    @property
    def ports(self) -> list[Port]:
        payload, filling = self.payload, "copy the sign" if self.copies_sign else "are zero"
        return [
            Port("s_axis_tdata", "input", *_in_bytes(payload.in_bits, _input_words(payload), "are ignored")),
            Port("s_axis_tvalid", "input", 1, "the source offers a beat"),
            Port("s_axis_tready", "output", 1, "the filter takes it; low during reset"),
            *(Port(f"s_axis_{mark.name}", "input", 1, mark.meaning) for mark in self.input_marks),
            Port("m_axis_tdata", "output", *_in_bytes(payload.out_bits, _result_words(payload), filling)),
            Port("m_axis_tvalid", "output", 1, "the filter offers a beat"),
            Port("m_axis_tready", "input", 1, "the sink takes it"),
            *self.output_marks.values(),
        ]

    def outputs(self, scope: Scope, output: Filtered, ready: Wire) -> dict[str, Wire]:
        results, flags = pins.separated(scope, output.samples, self.payload.out_bits)
        marks = {mark.name: [wire] for mark, wire in zip(self.marks, output.marks, strict=True)}
        if flags is not None:
            marks.setdefault("tuser", []).append(flags)
        if self.copies_sign:
            results = pins.extended_to_bytes(scope, results)
        return {
            "s_axis_tready": pins.low_in_reset(scope, ready),
            "m_axis_tdata": results,
            "m_axis_tvalid": output.valid,
            **{f"m_axis_{name}": scope.join(name, wires) for name, wires in marks.items()},
        }


def strobed(payload: Payload) -> list[Port]:
    clocks = payload.clocks_per_beat
    apart = f", at least {clocks} clocks after the one before" if clocks > 1 else ""
    result = f"the result{_carry_words(payload)}"
    return [
        Port("in_valid", "input", 1, f"high for one clock with each sample{apart}"),
        Port("in_data", "input", payload.in_bits, f"the sample{_carry_words(payload)}"),
        Port("out_valid", "output", 1, "high for one clock with each result"),
        Port("out_result", "output", payload.out_bits, f"{result}; anything while out_valid is low"),
        *_flag_ports(payload, "out_valid"),
    ]


def strobed_video(payload: Payload) -> list[Port]:
    return [
        Port("in_valid", "input", 1, "high for one clock with each beat"),
        Port("in_first", "input", 1, "with in_valid: marks a frame's first beat; may be tied low"),
        Port("in_data", "input", payload.in_bits, _input_words(payload)),
        Port("out_valid", "output", 1, "high for one clock with each beat of results"),
        Port("out_first", "output", 1, "high with a frame's first beat"),
        Port(
            "out_data",
            "output",
            payload.out_bits,
            f"{_result_words(payload)}; anything while out_valid is low",
        ),
        *_flag_ports(payload, "out_valid"),
    ]


def sync(payload: Payload, *, has_strobe: bool, is_retimed: bool) -> list[Port]:
    strobe = "high on the clocks that carry a beat of results" if is_retimed else "in_strobe, delayed"
    stretched = (
        "; pauses of the strobe distort it, so time lines by out_de" if has_strobe and is_retimed else ""
    )
    ports = [
        Port("in_vsync", "input", 1, "a frame starts with the first line after either edge"),
        Port("in_hsync", "input", 1, "only passes through; may be tied off"),
        Port("in_de", "input", 1, "high throughout a line, and low between lines"),
        Port("in_strobe", "input", 1, "within a line, high on the clocks that carry a beat"),
        Port("in_data", "input", payload.in_bits, _input_words(payload)),
        Port("out_vsync", "output", 1, "in_vsync, delayed"),
        Port("out_hsync", "output", 1, f"in_hsync, delayed{stretched}"),
        Port("out_de", "output", 1, "high throughout a line of results"),
        Port("out_strobe", "output", 1, strobe),
        Port("out_data", "output", payload.out_bits, f"{_result_words(payload)}; zero while out_de is low"),
        *_flag_ports(payload, "out_de"),
    ]
    return [port for port in ports if has_strobe or not port.name.endswith("_strobe")]


def unpacked(scope: Scope, payload: Payload, port: Wire) -> tuple[Wire, list[Wire]]:
    """A data port's samples side by side, and each group's carried bits, if there are any."""
    beat = scope.resized(port, payload.in_bits)
    if not payload.carry:
        return beat, []
    groups = scope.split(beat, len(beat) // payload.groups)
    bits = len(groups[0]) - payload.carry
    samples = scope.join("samples", [scope.field(group, 0, bits) for group in groups])
    return samples, [scope.field(group, bits, payload.carry) for group in groups]


def packed(scope: Scope, payload: Payload, output: Filtered) -> Filtered:
    """Puts the carried bits, which have come along as the last marks, above their groups of results."""
    if not payload.carry:
        return output
    marks, carried = output.marks[: -payload.groups], output.marks[-payload.groups :]
    results, flags = pins.separated(scope, output.samples, payload.results * payload.result.bits)
    groups = zip(scope.split(results, len(results) // payload.groups), carried, strict=True)
    fields = [*(field for group in groups for field in group), *([] if flags is None else [flags])]
    return Filtered(output.valid, scope.join("carrying", fields), marks, output.latency)


def _carry_words(payload: Payload) -> str:
    if not payload.carry:
        return ""
    bits = "1 bit that passes" if payload.carry == 1 else f"{payload.carry} bits that pass"
    below = "it" if payload.samples == 1 else "each pixel"
    return f", and directly above {below} {bits} through unchanged"


def _input_words(payload: Payload) -> str:
    return payload.meaning + _carry_words(payload)


def _in_bytes(bits: int, meaning: str, spare_words: str) -> tuple[int, str]:
    spare = -bits % 8
    if spare == 1:
        return bits + 1, f"{meaning}; the top bit {_OF_ONE_BIT[spare_words]}"
    return bits + spare, f"{meaning}; the top {spare} bits {spare_words}" if spare else meaning


def _result_words(payload: Payload) -> str:
    wider = "" if payload.result == payload.sample else f", with {payload.result} each"
    return payload.result_meaning or f"the results, laid out the same{wider}"


def _flag_words(payload: Payload) -> str:
    each = "a flag" if payload.results == 1 else "a flag for each result, in the same order"
    return f"{each}: {payload.flag_meaning}"


def _flag_ports(payload: Payload, valid: str) -> list[Port]:
    meaning = f"{_flag_words(payload)}; zero while {valid} is low"
    return [Port("out_flags", "output", payload.flag_bits, meaning)] if payload.flag_bits else []
