"""Mask files as people and programs save them."""

from pathlib import Path

import numpy as np
import pytest

from tb.cli.commands import refusal
from tiny_median import Sliding

pytestmark = pytest.mark.usefixtures("in_scratch")


@pytest.mark.parametrize(
    "text",
    [
        "010\n111\n",
        "\n.#.\r\n###\r\n\r\n",
        ". # .\n# # #",
        "# my mask\n010\n111\n",
        "Mask for camera 1\n0;1;0;\n1;1;1;\n",
        'left,middle,right\n"0","1","0"\n"1","1","1"\n',
        "0.0,1.0,0.0\n1.0,1.0,1.0\n",
        "0E+00\t1E+00\t0E+00\n1E+00\t1E+00\t1E+00\n",
    ],
)
def test_a_mask_is_read(text):
    Path("mask").write_text(text)
    assert Sliding(window="mask").window == "010/111"


def test_a_mask_that_numpy_saved_is_read():
    np.savetxt("mask", np.eye(31))
    assert Sliding(window="mask").plan["mask"] == tuple("0" * n + "1" + "0" * (30 - n) for n in range(31))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("NaN,1,0\n1,1,1\n", "line 1: 'NaN'"),
        ("#DIV/0!,1,0\n1,1,1\n", "line 1: '#DIV/0!'"),
        ("about 1,1,0\n1,1,1\n", "line 1: 'about'"),
        ("1OO1\n1111\n", "line 1: '1OO1'"),
        ("010\n121\n", "line 2: '121'"),
        ("0,0.1,0\n1,1,1\n", "line 1: '0.1'"),
        ("1,,1\n1,1\n", "line 1 has an empty cell"),
        ("010\n11\n", "row 2 has 2 cells"),
        ("", "selects no sample"),
        ("1\n" * 32, "32 rows"),
    ],
)
def test_a_spoiled_mask_is_refused(text, cause, capsys):
    Path("mask").write_text(text)
    assert cause in refusal("generate sliding --window mask", capsys)
