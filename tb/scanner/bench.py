"""The cocotb bench of the scanner. It plays the frame RAM, and checks every output on every clock."""

import random
from collections import deque

import cocotb
from cocotb.triggers import Timer

from tb.samples import any_rank, packed, patchwork
from tb.under_test import core_under_test, only_if, promises

CORE = core_under_test()
SIZE = "".join(promises()["plan"]["mask"]).count("1")
PIXELS = CORE.width * CORE.height
LATENCY, FRAME_CLOCKS = promises()["latency"], promises()["frame_clocks"]
RESET, ACTIVE = ("rst_n", 0) if CORE.reset_low else ("rst", 1)
HAS_RANK = CORE.rank == "runtime"


class Rig:
    def __init__(self, dut, seed):
        self.dut, self.chance, self.half_period = dut, random.Random(seed), Timer(5, "ns")
        self.answers = deque([0] * CORE.read_latency)
        self.words = []

    async def clock(self, start=0, reset=False, **expected):
        dut = self.dut
        dut.clk.value, dut.start.value = 0, start
        dut[RESET].value = ACTIVE if reset else 1 - ACTIVE
        answer = self.chance.getrandbits(CORE.bits)
        # Reads are checked here too: an address that is X, or past the frame, is no index.
        if not reset and int(dut.read_enable.value):
            answer = self.words[int(dut.read_address.value)]
        self.answers.append(answer)
        dut.read_data.value = self.answers.popleft()
        await self.half_period
        seen = {name: int(dut[name].value) for name in expected}
        assert seen == expected
        dut.clk.value = 1
        await self.half_period

    async def reset(self):
        await self.clock(start=self.chance.getrandbits(1), reset=True)

    async def idle(self, clocks):
        for _ in range(clocks):
            await self.clock(busy=0, read_enable=0, out_valid=0, out_last=0)

    async def frame(self, *, clocks=FRAME_CLOCKS, new_rank_at=None):
        """One frame, or its first `clocks`. `start` carries noise while the scanner is busy."""
        picture = patchwork(self.chance, CORE, CORE.height, CORE.width, patch=3)
        self.words = [packed([pixel], CORE.bits) for pixel in picture.ravel()]
        results, spoiled = self._take_a_rank(picture), range(0)
        await self.clock(start=1, busy=0, out_valid=0, out_last=0)
        held = {}
        for clock in range(1, clocks):
            if clock == new_rank_at:
                results, spoiled = self._take_a_rank(picture), range(clock, clock + LATENCY)
            pixel, phase = divmod(clock - LATENCY, SIZE)
            due = {"out_valid": int(pixel >= 0 and phase == 0), "out_last": int(clock == FRAME_CLOCKS - 1)}
            if due["out_valid"]:
                due["out_address"] = pixel
                held = {} if clock in spoiled else {"out_result": packed([results[pixel]], CORE.bits)}
            await self.clock(start=self.chance.getrandbits(1), busy=1, **due, **held)

    def _take_a_rank(self, picture):
        rank = any_rank(self.chance, SIZE) if HAS_RANK else None
        if HAS_RANK:
            self.dut.rank.value = rank
        return CORE.model(picture, rank=rank).ravel()


@cocotb.test()
async def frames_back_to_back_and_apart(dut):
    rig = Rig(dut, 1)
    await rig.reset()
    for gap in (0, 1, LATENCY + SIZE):
        await rig.frame()
        await rig.idle(gap)


@cocotb.test()
async def reset_in_mid_frame(dut):
    rig = Rig(dut, 2)
    await rig.reset()
    # After each cut comes a start on the very next clock, and enough of a frame to show anything stale.
    enough = min(FRAME_CLOCKS, LATENCY + 3 * SIZE)
    for cut in (*range(1, 9 + CORE.read_latency, 2), LATENCY, FRAME_CLOCKS - 1):
        await rig.frame(clocks=min(cut, FRAME_CLOCKS))
        await rig.reset()
        await rig.frame(clocks=enough)
        await rig.reset()
    await rig.idle(LATENCY + SIZE)


@only_if(HAS_RANK)
async def a_new_rank_spoils_only_results_in_flight(dut):
    rig = Rig(dut, 3)
    await rig.reset()
    for _ in range(3):
        await rig.frame(new_rank_at=rig.chance.randrange(1, FRAME_CLOCKS // 2))
