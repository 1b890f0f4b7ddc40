import numpy as np

from tb.cases import core_of, on_simulators
from tb.launch import run_bench
from tb.photographs import filtered_by, photograph
from tiny_median import Strip


@on_simulators(
    icarus=[
        "--rows 2 --width 2 --bits 1",
        "--rows 3 --width 16 --bits 32 --signed --ram distributed --reset-low",
        "--rows 4 --width 3 --bits 5 --ram registers",
        "--rows 31 --width 7 --bits 3",
    ],
    both=["--rows 9 --width 17 --ram block"],
)
def test_bench(flags, simulator):
    assert run_bench(core_of("strip", flags), "tb.strip.bench", simulator)


def test_a_photograph_comes_out_in_columns():
    core = Strip(rows=9, width=257)
    picture = photograph(core, 20, 257)
    assert np.array_equal(filtered_by(core, picture), np.dstack([picture[y : y + 12] for y in range(9)]))
