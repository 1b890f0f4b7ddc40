"""The cocotb bench of the sliding window."""

import random

import cocotb

from tb.episode import Episode, play
from tb.samples import any_rank, fixed_rank, highest, limits, packed, patchwork, uniform
from tb.under_test import core_under_test, only_if, promises
from tiny_median.windows import parse_window

CORE = core_under_test()
WINDOW = parse_window(CORE.window)
LATENCY = promises()["latency"]
FIXED_RANK = fixed_rank(CORE.rank, CORE.percentile, WINDOW.size)
#: From a window's first column to its result.
FLIGHT = WINDOW.columns - 1 + LATENCY


def sweep(columns, changes):
    """An episode of these columns. `changes` gives the run-time rank, by the clock on which it is set."""
    episode, rank, changed, cells = Episode(), FIXED_RANK, 0, WINDOW.cells
    episode.fed = [{"in_data": packed(column, CORE.bits)} for column in columns]
    for clock in range(len(columns)):
        start, expected = clock - FLIGHT, episode.expected[clock]
        expected["out_valid"] = int(start >= 0)
        if start >= changed and 1 <= rank <= WINDOW.size:
            result = highest([columns[start + x][y] for y, x in cells], rank)
            expected["out_result"] = packed([result], CORE.bits)
        if start >= 0 and CORE.passthrough:
            expected["out_data"] = episode.fed[clock - LATENCY]["in_data"]
        if FIXED_RANK is None and clock in changes:
            episode.settings[clock]["rank"] = rank = changes[clock]
            changed = clock
    return episode


def awkward_columns(chance, count):
    return patchwork(chance, CORE, WINDOW.rows, count, 2 * WINDOW.columns + 2).T.tolist()


def awkward_sweep(chance, count):
    return sweep(awkward_columns(chance, count), {0: any_rank(chance, WINDOW.size)})


@cocotb.test()
async def a_result_on_every_clock(dut):
    chance = random.Random(1)
    await play(dut, [awkward_sweep(chance, FLIGHT + max(150, 6000 // (WINDOW.size + 3)))])


@cocotb.test()
async def plain_noise(dut):
    """One comparator of a network seldom decides the result, and ties hide it, so small windows get many."""
    chance, count = random.Random(5), FLIGHT + 12_000 // (WINDOW.size + CORE.bits)
    columns = [uniform(chance, CORE, WINDOW.rows) for _ in range(count)]
    await play(dut, [sweep(columns, {0: (WINDOW.size + 1) // 2})])


@cocotb.test()
async def full_scale_and_ties(dut):
    """The count of high samples runs from none to all, and back."""
    chance, (lowest, top), columns = random.Random(2), limits(CORE), []
    for low, high in ((lowest, top), (top - 1, top), (lowest, lowest + 1)):
        for share in (0, 0.1, 0.3, 0.5, 0.7, 0.9, 1, 1, 0):
            columns += [
                [high if chance.random() < share else low for _ in range(WINDOW.rows)]
                for _ in range(WINDOW.columns)
            ]
    columns += awkward_columns(chance, FLIGHT)
    await play(
        dut, [sweep(columns, {0: rank}) for rank in ([FIXED_RANK] if FIXED_RANK else [1, WINDOW.size])]
    )


@cocotb.test()
async def resets_with_work_in_flight(dut):
    chance = random.Random(3)
    lengths = [FLIGHT + 9, 0, FLIGHT + 2, 1, FLIGHT + 3, FLIGHT - 1, FLIGHT + 4, FLIGHT, FLIGHT + 12]
    await play(dut, [awkward_sweep(chance, FLIGHT + 12).cut(length) for length in lengths])


@only_if(FIXED_RANK is None)
async def ranks_changed_in_flight(dut):
    """A value out of range spoils its own windows alone."""
    chance, changes, clock = random.Random(4), {}, 0
    ranks = chance.sample(range(1, WINDOW.size + 1), min(WINDOW.size, 12))
    for rank in (ranks[0], 0, *ranks, (1 << WINDOW.size.bit_length()) - 1, 1):
        changes[clock] = rank
        clock += FLIGHT + chance.randint(10, 20)
    await play(dut, [sweep(awkward_columns(chance, clock), changes)])
