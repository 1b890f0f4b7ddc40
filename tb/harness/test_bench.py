from dataclasses import replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tb.cases import core_of, on_simulators
from tb.launch import MODULE, lint, run_bench
from tb.photographs import by_scipy, filtered_by, photograph, where_it_fits
from tiny_median import Harness


@on_simulators(
    icarus=[
        "--size 1 --depth 2 --bits 1 --clock-hz 5000000 --ram registers",
        "--size 3 --depth 7 --bits 21 --signed --percentile 100 --clock-hz 4000000 --digit-bits 3 --reset-low",
    ],
    both=["--size 9 --depth 400 --rank 3 --clock-hz 4000000"],
)
def test_bench(flags, simulator):
    core = replace(core_of("harness", f"{flags} --baud 1000000 --timeout 2"), preload=[1, 0])
    assert run_bench(core, "tb.harness.bench", simulator)
    assert lint(core.verilog(MODULE)) == ""


def test_a_photographs_windows_give_scipys_filter():
    core = Harness(size=9, depth=144, clock_hz=4_000_000, baud=1_000_000)
    picture = photograph(core, 6, 6)
    results = filtered_by(core, sliding_window_view(picture, (3, 3)).ravel(), rank=3)
    assert np.array_equal(results.reshape(4, 4), where_it_fits(by_scipy(picture, "3x3", 3), "3x3"))


def test_the_largest_set_fills_the_input_ram_at_32_bits():
    core = Harness(size=40, depth=40, bits=32, signed=True, clock_hz=4_000_000, baud=1_000_000)
    samples = photograph(core, 5, 8).ravel()
    assert filtered_by(core, samples).tolist() == [np.sort(samples)[20]]
