"""Every "must" figure for area and clock rate."""

import pytest

from tools.benchmark import plan, targets
from tools.benchmark.measure import area_of, mhz_of

AREA_CASES = [
    pytest.param(target, family, id=f"{target.recipe}, {family}")
    for target in targets.AREA_TARGETS
    for family in target.logic
]


@pytest.mark.parametrize(("target", "family"), AREA_CASES)
def test_area(target, family):
    area = area_of(target.recipe.core, family)
    assert area.logic <= target.logic[family].must
    if family == "cyclonev" and target.published:
        assert area.block_ram <= target.published.m10k


@pytest.mark.long
@pytest.mark.parametrize("target", targets.CLOCK_TARGETS, ids=lambda target: str(target.recipe))
def test_clock_rate(target):
    assert mhz_of(target.recipe.core) >= target.mhz.must


@pytest.mark.parametrize("family", ["cyclonev", "xc7"])
@pytest.mark.parametrize("side", [5, *(pytest.param(side, marks=pytest.mark.long) for side in (7, 9))])
def test_sliding_is_smaller_than_the_network_from_5x5_up(side, family):
    rivals = plan.square_rivals(side)
    assert area_of(rivals[plan.PRODUCT], family).logic < area_of(rivals[plan.NETWORK], family).logic
