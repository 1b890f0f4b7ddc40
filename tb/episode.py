"""Drives a core that has no handshake, and checks its outputs on every clock."""

import random
from collections import defaultdict

from cocotb.triggers import Timer

from tb.under_test import core_under_test

#: An expected value that is anything but X.
KNOWN = "0 or 1"


class Episode:
    """What happens from one reset to the next, by enabled clock. An output that is not listed is free."""

    def __init__(self):
        #: Inputs that carry noise wherever they are not listed.
        self.fed = []
        #: Inputs that keep their value until it is changed. Those of clock 0 are there during the reset too.
        self.settings = defaultdict(dict)
        self.expected = defaultdict(dict)

    def __len__(self):
        return len(self.fed)

    def cut(self, clocks):
        """Brings the next reset forward, so that it finds work in flight."""
        del self.fed[clocks:]
        return self


async def play(dut, episodes):
    core = core_under_test()
    player = _Player(dut, core)
    for number, episode in enumerate(episodes):
        await player.play(episode, f"episode {number}")
    assert player.compared, "no result was compared"


class _Player:
    def __init__(self, dut, core):
        self.pins = {port.name: getattr(dut, port.name) for port in core.ports}
        self.noisy = {port.name: port.width for port in core.ports if port.name.startswith("in_")}
        self.reset, self.active = ("rst_n", 0) if core.reset_low else ("rst", 1)
        self.chance = random.Random(1)
        self.half_period = Timer(5, "ns")
        self.compared = 0

    async def play(self, episode, name):
        has_enable = "ce" in self.pins
        stall = self.chance.choice([0.1, 0.3, 0.5]) * has_enable
        going, standing = ({"ce": 1}, {"ce": 0}) if has_enable else ({}, {})
        in_reset = self.chance.choice([going, standing, standing]) | episode.settings[0]
        await self.clock(in_reset | {self.reset: self.active}, {}, name)
        self.pins[self.reset].value = 1 - self.active
        for clock, fed in enumerate(episode.fed):
            expected, place = episode.expected.get(clock, {}), f"{name}, clock {clock}"
            while self.chance.random() < stall:
                await self.clock(standing, expected, f"{place}, with ce low")
            await self.clock(going | episode.settings.get(clock, {}) | fed, expected, place)

    async def clock(self, inputs, expected, place):
        noise = {name: self.chance.getrandbits(width) for name, width in self.noisy.items()}
        for name, value in (noise | inputs | {"clk": 0}).items():
            self.pins[name].value = value
        await self.half_period
        for name, wanted in expected.items():
            seen = str(self.pins[name].value)
            is_right = not seen.strip("01") and wanted in (KNOWN, int(seen, 2))
            assert is_right, f"{place}: {name} is 0b{seen}, not {wanted if wanted is KNOWN else bin(wanted)}"
            self.compared += name != "out_valid"
        self.pins["clk"].value = 1
        await self.half_period
