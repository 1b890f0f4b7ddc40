"""The cocotb bench of the strip buffer."""

import random

import cocotb

from tb.episode import Episode, play
from tb.samples import packed
from tb.under_test import core_under_test, promises

CORE = core_under_test()
LATENCY = promises()["latency"]
FILLING = (CORE.rows - 1) * CORE.width


def raster(chance, count, idle_share):
    episode, pixels = Episode(), []
    while len(pixels) < count:
        if chance.random() < idle_share:
            episode.fed.append({"in_valid": 0})
            continue
        pixels.append(chance.getrandbits(CORE.bits))
        if len(pixels) > FILLING:
            column = packed(pixels[-1 - FILLING :: CORE.width], CORE.bits)
            episode.expected[len(episode) + LATENCY] = {"out_valid": 1, "out_data": column}
        episode.fed.append({"in_valid": 1, "in_data": pixels[-1]})
    episode.fed += [{"in_valid": 0}] * (LATENCY + 2)
    for clock in range(len(episode)):
        episode.expected[clock].setdefault("out_valid", 0)
    return episode


@cocotb.test()
@cocotb.parametrize(idle_share=[0, 0.5])
async def a_column_for_each_pixel(dut, idle_share):
    await play(dut, [raster(random.Random(idle_share), 3 * FILLING + CORE.width + 20, idle_share)])


@cocotb.test()
async def a_reset_in_mid_line_starts_afresh(dut):
    chance, count = random.Random(1), FILLING + CORE.width + 3
    cuts = [count, 1, FILLING, FILLING + 1, FILLING + 2, CORE.width - 1, 2 * count]
    await play(dut, [raster(chance, count, 0.2 * (turn % 2)).cut(clocks) for turn, clocks in enumerate(cuts)])
