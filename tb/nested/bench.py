"""The cocotb bench of the nested windows."""

import random

import cocotb

from tb.episode import play
from tb.samples import fixed_rank, packed
from tb.sets import SCENARIOS, SetEpisode
from tb.under_test import core_under_test, named, promises

CORE = core_under_test()
SHAPES = [tuple(map(int, window.split("x"))) for window in CORE.windows]
SIZES = [rows * columns for rows, columns in SHAPES]
ROWS, COLUMNS = SHAPES[0]


def middle(count, among):
    return range((among - count) // 2, (among + count) // 2)


class NestedEpisode(SetEpisode):
    def __init__(self, chance):
        asked = CORE.rank if isinstance(CORE.rank, tuple) else [CORE.rank] * len(SIZES)
        ranks = [fixed_rank(rank, CORE.percentile, size) for rank, size in zip(asked, SIZES, strict=True)]
        latency = promises()["latency"]
        super().__init__(
            CORE, chance, beats=COLUMNS, channels=ROWS, latency=latency, sizes=SIZES, ranks=ranks
        )

    def counted(self, beats):
        picks = [middle(columns, COLUMNS) for _, columns in SHAPES]
        further = [{}] * COLUMNS
        if CORE.external_enables:
            if self.chance.random() < 0.7:
                picks = [self.chance.sample(range(COLUMNS), columns) for _, columns in SHAPES]
            further = [{"in_enable": packed([x in pick for pick in picks[1:]], 1)} for x in range(COLUMNS)]
        pairs = zip(picks, SHAPES, strict=True)
        return [[beats[x][y] for x in pick for y in middle(rows, ROWS)] for pick, (rows, _) in pairs], further

    def rank_input(self, ranks):
        value = 0
        for rank, size in reversed(list(zip(ranks, SIZES, strict=True))):
            value = value << size.bit_length() | rank
        return value


@cocotb.test()
@cocotb.parametrize(scenario=named(SCENARIOS))
async def sets(dut, scenario):
    chance = random.Random(scenario.__name__)
    await play(dut, scenario(chance, lambda: NestedEpisode(chance)))
