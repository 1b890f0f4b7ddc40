"""The paper's Table II, from counted clocks: frames a second at 1024x768 and 275 MHz."""

import numpy as np
import pytest
from skimage import data

from tb.launch import MODULE
from tb.photographs import by_scipy
from tiny_median import Scanner
from tiny_median.simulation import run_trial

CLOCK_HZ, WIDTH, HEIGHT = 275e6, 1024, 768
# The window, its samples, and the paper's frames a second.
TABLE_II = [
    ("3x3", 9, 38.8),
    ("5x5", 25, 13.9),
    ("3x5", 15, 23.3),
    ("3x7", 21, 16.6),
    ("diamond5", 13, 26.8),
    ("diamond7", 25, 13.9),
]


def counted_clocks(window, width, height, simulator):
    """From `start` to the last result, both counted. The next frame can start on the clock after."""
    core, picture = Scanner(window=window, width=width, height=height), np.tile(data.camera(), (2, 2))
    picture = picture[-height:, -width:]
    outcome = run_trial(core, core.verilog(MODULE), MODULE, core.trial(picture, {}), simulator)
    assert outcome.mismatches == 0, outcome.first_mismatch
    assert np.array_equal(outcome.result, by_scipy(picture, window, "median"))
    return outcome.clocks


@pytest.mark.parametrize(("window", "size", "papers_rate"), TABLE_II)
def test_each_further_pixel_takes_n_clocks(window, size, papers_rate):
    (overhead,) = {
        counted_clocks(window, *frame, "icarus") - size * np.prod(frame) for frame in [(3, 2), (11, 9)]
    }
    clocks = overhead + size * WIDTH * HEIGHT
    assert Scanner(window=window, width=WIDTH, height=HEIGHT).pace == (clocks, "frame")
    assert CLOCK_HZ / clocks >= papers_rate


@pytest.mark.parametrize(
    ("window", "size", "papers_rate"),
    [TABLE_II[0], *(pytest.param(*row, marks=pytest.mark.long) for row in TABLE_II[1:])],
)
def test_a_whole_frame(window, size, papers_rate):
    clocks = counted_clocks(window, WIDTH, HEIGHT, "verilator")
    print(f"{window}: {clocks:,} clocks, {CLOCK_HZ / clocks:.2f} frames a second")
    assert CLOCK_HZ / (size * WIDTH * HEIGHT) > CLOCK_HZ / clocks >= papers_rate
