"""`simulate` on pictures whose last plane holds carried bits."""

from pathlib import Path

import numpy as np
import pytest

from tb.cli.commands import refusal, succeed
from tiny_median import InputError, VideoFilter

pytestmark = pytest.mark.usefixtures("in_scratch")

GENERATE = "generate video --window 1x3 --width 2 --height 1 --name core"
SIMULATE = "simulate core.json in.npy -o out.npy --simulator icarus"


@pytest.mark.parametrize(
    ("bits", "more"),
    [(54, ""), (64, ""), (64, "--signed"), (64, "--result residual"), (64, "--result despike")],
)
def test_the_widest_values_come_out_unchanged(bits, more, capsys):
    succeed(f"{GENERATE} --carry {bits} {more}")
    np.save("in.npy", np.array([[[1, 2**bits - 1], [3, 0]]], np.uint64))
    succeed(SIMULATE)
    assert np.load("out.npy")[..., -1].astype(np.uint64).tolist() == [[2**bits - 1, 0]]
    assert ": 2 results" in capsys.readouterr().out


def test_a_value_that_text_would_round_is_refused(capsys):
    succeed(f"{GENERATE} --carry 60")
    Path("in.csv").write_text(f"1,{2**53 + 1},3,0\n")
    assert ".npy" in refusal("simulate core.json in.csv -o out.npy", capsys)


def test_text_gives_wide_values_exactly():
    succeed(f"{GENERATE} --carry 60")
    Path("in.csv").write_text(f"1,0x{2**53 - 1:x},3,0\n")
    succeed(SIMULATE.replace("in.npy", "in.csv"))
    assert np.load("out.npy")[..., -1].tolist() == [[2**53 - 1, 0]]


def test_carried_bits_do_not_set_the_scale_of_a_plot():
    succeed(f"{GENERATE} --carry 32")
    plots = set()
    for stamp in (5, 2**32 - 1):
        np.save("in.npy", np.array([[[1, stamp], [9, 5]]]))
        succeed(f"{SIMULATE} --plot both.png")
        plots.add(Path("both.png").read_bytes())
    assert len(plots) == 1


def test_carried_bits_are_never_scaled(capsys):
    succeed(f"{GENERATE} --carry 8")
    np.save("in.npy", np.array([[[1000, 201], [30, 7]]], np.uint16))
    assert "--scale" not in refusal(SIMULATE, capsys)
    assert "would change the carried bits" in refusal(f"{SIMULATE} --scale 4", capsys)


@pytest.mark.parametrize(
    ("more", "shape", "advice"),
    [
        ("--planes 3 --carry 8", (1, 2, 3), "Add that plane, or drop --carry."),
        ("--shifted", (1, 5), "with --width 5 --planes 1."),
    ],
)
def test_advice_on_another_shape(more, shape, advice, capsys):
    succeed(f"{GENERATE} {more}")
    np.save("in.npy", np.zeros(shape, np.uint8))
    assert advice in refusal(SIMULATE, capsys)


def test_a_ragged_picture_is_refused():
    with pytest.raises(InputError, match="rows differ in length"):
        VideoFilter(window="1x3", width=2, height=1, carry=8).model([[[1, 2], [3]]])
