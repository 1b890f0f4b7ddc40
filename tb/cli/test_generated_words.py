"""What `generate` says of the design that it has made."""

from pathlib import Path

import pytest

from tb.cli.commands import succeed

pytestmark = pytest.mark.usefixtures("in_scratch")


@pytest.mark.parametrize(
    ("flags", "is_noted"),
    [
        ("--size 16384", True),
        ("--size 16384 --architecture counting", False),
        ("--size 1024 --bits 10", False),
    ],
)
def test_a_far_smaller_histogram_is_named(flags, is_noted, capsys):
    succeed(f"generate finder {flags} --interface axis --runtime-size --rank runtime")
    notes = capsys.readouterr().err
    assert ("--architecture histogram" in notes) == ("a size of 256 beats or more" in notes) == is_noted


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("video --window 2x4 --width 8 --shifted", "the picture moves right by 1."),
        ("video --window 2x2 --width 8 --shifted", "ends at the newest pixel. Border"),
        ("signal --size 3 --interleave 2 --architecture folded", "brings it a new sample, with"),
        ("signal --size 3 --bits 7 --signed --sign-extend", "the top bit copies the sign"),
        ("video --window 3x1 --width 8 --height 4 --interface sync", "must idle 1 clock or more"),
    ],
)
def test_the_header_tells_only_what_applies(flags, words):
    succeed(f"generate {flags} --name core")
    assert words in " ".join(Path("core.v").read_text().replace("//", "").split())
