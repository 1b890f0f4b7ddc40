"""Photographs through the simulated Verilog, against SciPy."""

import numpy as np
import pytest

from tb.cases import core_of
from tb.photographs import by_scipy, filtered_by, photograph, where_it_fits


@pytest.mark.parametrize(
    ("flags", "ranks", "shape", "simulator"),
    [
        ("", ["median"] * 4, (120, 160), "verilator"),
        ("--windows 7x9,3x5 --rank 48,2 --bits 10 --signed", [48, 2], (9, 30), "icarus"),
        ("--windows 4x6,2x2 --external-enables --rank min,median", ["min", "median"], (8, 30), "icarus"),
    ],
)
def test_a_photograph(flags, ranks, shape, simulator):
    core = core_of("nested", flags)
    picture = photograph(core, *shape)
    pairs = zip(core.windows, ranks, strict=True)
    wanted = [where_it_fits(by_scipy(picture, window, rank), core.windows[0]) for window, rank in pairs]
    assert np.array_equal(filtered_by(core, picture, simulator), np.dstack(wanted))
