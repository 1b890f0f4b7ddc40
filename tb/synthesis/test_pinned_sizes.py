"""The ready-made cores do not change size unnoticed."""

import pytest

from tb.synthesis import pins

MEND = "if the change is meant, run: python -m tb.synthesis.pins"
#: Cores with more ECP5 LUTs than this take too long to synthesize on every change.
LARGE = 1500


def test_every_ready_made_core_is_pinned():
    assert pins.MANIFESTS
    assert sorted(pins.pinned()) == sorted(path.stem for path in pins.MANIFESTS), MEND


def case(path):
    large = path.stem in pins.pinned() and pins.pinned()[path.stem]["ecp5"]["logic"] > LARGE
    return pytest.param(path, id=path.stem, marks=[pytest.mark.long] if large else [])


@pytest.mark.parametrize("family", pins.FAMILIES)
@pytest.mark.parametrize("path", [case(path) for path in pins.MANIFESTS])
def test_size_is_as_pinned(path, family):
    # Equal, not at most: a saving that is not pinned could be lost again unseen.
    assert pins.measured(path, family) == pins.pinned()[path.stem][family], MEND
