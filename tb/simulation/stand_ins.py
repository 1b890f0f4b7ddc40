"""Tiny hand-written cores, one for each way of hooking up, in which a test can plant any fault."""

from dataclasses import dataclass, replace

import numpy as np

from tiny_median.ports import Port
from tiny_median.trial import FrameMemory, Hookup, Lanes, Trial


@dataclass(frozen=True)
class StandIn:
    ports: tuple[Port, ...]
    hookup: Hookup
    body: str
    trial: Trial
    language = "verilog"

    @property
    def reads_memory(self):
        return self.hookup.memory is not None

    def verilog(self, name):
        ports = ", ".join(
            f"{'input wire' if port.direction == 'input' else 'output reg'} [{port.width - 1}:0] {port.name}"
            for port in self.ports
        )
        return f"module {name} ({ports});\n{self.body}\nendmodule\n"

    def example_trial(self):
        return self.trial

    def broken(self, good, bad):
        assert good in self.body
        return replace(self, body=self.body.replace(good, bad))


def ports(inputs, outputs):
    return tuple(
        Port(name, direction, width, "")
        for direction, group in (("input", inputs), ("output", outputs))
        for name, width in group.items()
    )


def stream(beats=40):
    """XORs seven signed 11-bit lanes with a held key. It takes a beat on every other clock."""
    values = np.random.default_rng(1).integers(-1024, 1024, (beats, 7))
    last = Lanes.of_flags(np.arange(beats) % 3 == 0)
    return StandIn(
        ports(
            {"clk": 1, "rst_n": 1, "data": 80, "last": 1, "valid": 1, "key": 11},
            {"ready": 1, "result": 80, "result_last": 1, "result_valid": 1},
        ),
        Hookup(("data", "last"), ("result", "result_last"), "result_valid", handshake=("valid", "ready")),
        """always @(posedge clk) begin
            ready <= !rst_n || !ready;
            result_valid <= rst_n && valid && ready;
            result <= data ^ {3'd0, {7{key}}};
            result_last <= last;
        end""",
        Trial(
            feed={"data": Lanes(values, 11, signed=True), "last": last},
            hold={"key": 0x155},
            expect={"result": Lanes(values ^ 0x155, 11, signed=True), "result_last": last},
            assemble=np.ravel,
            most_clocks=2 * beats,
        ),
    )


def delay():
    """Puts out the sample before last, so its first beat is X and does not count."""
    values = np.arange(100, 120).reshape(-1, 1)
    return StandIn(
        ports({"clk": 1, "rst": 1, "data": 8}, {"result": 8, "result_valid": 1}),
        Hookup(("data",), ("result",), "result_valid"),
        """reg [7:0] held;
        always @(posedge clk) begin
            if (!rst) held <= data;
            result <= held;
            result_valid <= !rst;
        end""",
        Trial(
            feed={"data": Lanes(values, 8)},
            hold={},
            expect={"result": Lanes(np.vstack([[[7]], values, [[0]]]), 8)},
            assemble=np.ravel,
            most_clocks=40,
            counted=np.arange(22) > 0,
        ),
    )


def reader(latency=2):
    """Reads a memory from its last word to its first."""
    words = np.random.default_rng(2).integers(0, 1024, (12, 1))
    return StandIn(
        ports({"clk": 1, "rst": 1, "start": 1, "word": 10}, {"address": 4, "result": 10, "result_valid": 1}),
        Hookup(("start",), ("result",), "result_valid", memory=FrameMemory("address", "word", latency, 12)),
        f"""reg [{latency}:0] running;
        always @(posedge clk) begin
            address <= start ? 4'd11 : address - 4'd1;
            running <= rst ? 0 : running << 1 | running[0] | start;
            result <= word;
            result_valid <= !rst && running[{latency}];
        end""",
        Trial(
            feed={"start": Lanes.of_flags(np.ones(1))},
            hold={},
            expect={"result": Lanes(words[::-1], 10)},
            assemble=np.ravel,
            most_clocks=40,
            memory=Lanes(words, 10),
        ),
    )
