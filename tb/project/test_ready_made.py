"""The generated files that are committed are what today's code makes."""

import numpy as np
from PIL import Image

from tb.cli.commands import succeed
from tb.project.checkout import ROOT
from tools import regenerate


def test_verilog_out_is_not_stale():
    wanted = regenerate.files()
    found = {path.name: path.read_text() for path in regenerate.FOLDER.iterdir()}
    stale = sorted(name for name in wanted.keys() | found.keys() if wanted.get(name) != found.get(name))
    assert stale == [], "run: ./run regenerate"


def test_the_readmes_picture_is_what_the_hardware_gives(tmp_path):
    options = ["--window", "3x3", "--width", 320, "--height", 240, "--name", "denoise"]
    succeed(["generate", "video", *options, "-o", tmp_path])
    succeed(["simulate", tmp_path / "denoise.json", ROOT / "examples/noisy.png", "-o", tmp_path / "out.npy"])
    with Image.open(ROOT / "docs/images/filtered.png") as shown:
        assert np.array_equal(shown, np.load(tmp_path / "out.npy"))
