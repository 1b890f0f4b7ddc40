"""Photographs through the simulated Verilog, against OpenCV and SciPy, on every engine."""

import cv2
import numpy as np
import pytest

from tb.cases import core_of
from tb.photographs import by_scipy, filtered_by, photograph

ENGINES = ["sliding", "column", "serial"]
LIKE_SCIPY = [
    "--window 4x4 --border nearest --bits 10",
    "--window 1100/0111/0010 --border reflect --bits 12 --rank 2",
    "--window diamond5 --border mirror --bits 8 --signed --percentile 30",
    "--window 2x3 --border constant --border-value -1000 --bits 16 --signed --percentile 75",
]
#: The long runs take a large part of each photograph, and the others a detail.
SCALES = [("icarus", 12, 10), pytest.param("verilator", 320, 240, marks=pytest.mark.long)]


def check_against_opencv(flags, simulator):
    core = core_of("video", flags)
    picture = photograph(core, core.height, core.width, core.planes).astype(np.uint8)
    wanted = cv2.medianBlur(picture, len(core.plan["mask"]))
    assert np.array_equal(filtered_by(core, picture, simulator), wanted)


@pytest.mark.parametrize(("simulator", "width", "height"), SCALES)
@pytest.mark.parametrize(("side", "planes"), [(3, 1), (3, 3), (5, 1), (5, 3), (7, 1), (9, 1)])
@pytest.mark.parametrize("engine", ENGINES)
def test_median_blur(engine, side, planes, simulator, width, height):
    frame = f"--width {width} --height {height} --planes {planes}"
    check_against_opencv(f"--window {side}x{side} --engine {engine} {frame}", simulator)


@pytest.mark.long
@pytest.mark.parametrize("side", [7, 9])
@pytest.mark.parametrize("engine", ENGINES)
def test_median_blur_of_large_windows_in_colour(engine, side):
    check_against_opencv(
        f"--window {side}x{side} --engine {engine} --width 160 --height 120 --planes 3", "verilator"
    )


@pytest.mark.parametrize(
    ("flags", "simulator"),
    [
        ("--window 5x5 --width 340 --height 420", "verilator"),
        *(
            (f"--window 3x3 --width 32 --height 9 --pixels-per-clock {count}", "icarus")
            for count in (2, 4, 8)
        ),
        ("--window 3x3 --width 20 --height 9 --planes 3 --interface sync", "icarus"),
        ("--window 5x5 --width 20 --height 9 --interface sync --pixel-strobe --pixels-per-clock 2", "icarus"),
        *((f"--window 3x3 --width {width} --height 4", "icarus") for width in (15, 16, 17, 255, 256, 257)),
    ],
)
def test_median_blur_at_other_widths(flags, simulator):
    check_against_opencv(flags, simulator)


@pytest.mark.parametrize("width", [513, 612])
def test_a_line_buffer_in_two_parts(width):
    core = core_of("video", f"--window 3x3 --width {width} --height 3 --family ice40")
    assert "strip_upper_words" in core.verilog()
    picture = np.random.RandomState(width).randint(256, size=(3, width), dtype=np.uint8)
    assert np.array_equal(filtered_by(core, picture), cv2.medianBlur(picture, 3))


@pytest.mark.parametrize(("simulator", "width", "height"), SCALES)
@pytest.mark.parametrize("flags", LIKE_SCIPY)
@pytest.mark.parametrize("engine", ENGINES)
def test_rank_and_percentile_filters(engine, flags, simulator, width, height):
    core = core_of("video", f"{flags} --engine {engine} --width {width} --height {height}")
    picture = photograph(core, height, width)
    wanted = by_scipy(picture, core.window, core.rank, core.percentile, core.border, core.border_value)
    assert np.array_equal(filtered_by(core, picture, simulator), wanted)
