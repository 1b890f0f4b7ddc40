"""The baselines are exact, and the benchmark writes what it measured."""

from dataclasses import dataclass
from xml.etree import ElementTree

import pytest

from tiny_median.errors import ToolError
from tiny_median.synthesis.families import FAMILIES, Area
from tools.benchmark import page, plots, verdicts
from tools.benchmark.measure import Results, area_of
from tools.benchmark.network import Network
from tools.benchmark.paper import PaperDesign
from tools.benchmark.plan import NETWORK, PAPER, PRODUCT, Plan, Sweep, full_plan, square_rivals
from tools.benchmark.run import run
from tools.benchmark.targets import AreaTarget, ClockTarget, Limit, Published, sliding


@pytest.mark.parametrize("baseline", full_plan().baselines, ids=str)
def test_baseline_is_exact(baseline):
    assert baseline.check() >= 17


@pytest.mark.parametrize(("rows", "columns"), [(1, 3), (2, 2), (3, 6), (4, 7)])
def test_the_network_is_exact_for_other_shapes(rows, columns):
    assert Network(rows=rows, columns=columns, bits=5).check() > 400


def test_the_check_finds_a_wrong_baseline():
    @dataclass(frozen=True, kw_only=True)
    class OffByOne(PaperDesign):
        def controls(self, clocks):
            fed, held = super().controls(clocks)
            return fed, held | {"rank": self.median_rank + 1}

    with pytest.raises(ToolError, match="is wrong"):
        OffByOne(rows=3, columns=3, sliding=True).check()


@pytest.mark.parametrize(
    ("baseline", "alms"), [(Network(rows=3, columns=3), 156), (PaperDesign(rows=1, columns=25), 130)], ids=str
)
def test_a_change_to_the_shared_blocks_does_not_handicap_a_baseline(baseline, alms):
    assert area_of(baseline, "cyclonev").logic <= alms


@pytest.mark.parametrize(
    ("logic", "m10k", "expected"),
    [
        (80, 2, verdicts.GOAL),
        (81, 2, verdicts.MUST),
        (100, 2, verdicts.MUST),
        (101, 2, verdicts.MISSED),
        (80, 3, verdicts.MISSED),
    ],
)
def test_area_verdict(logic, m10k, expected):
    target = AreaTarget(sliding(3), {"cyclonev": Limit(100, 80)}, Published(90, 2))
    assert verdicts.area_verdict(target, "cyclonev", Area(logic, 0, m10k, 0)) == expected


def made_up_results(plan):
    """The product takes 200 of everything, and the network 50 for each row."""

    def logic(design):
        return 50 * design.rows if isinstance(design, Network) else 200

    areas = {(design, family): Area(logic(design), 7, 0, 0) for design in plan.sized for family in FAMILIES}
    return Results(areas, dict.fromkeys(plan.clocked, 200.0))


def test_the_page_shows_misses_and_where_the_network_wins():
    plan = full_plan()
    results = made_up_results(plan)
    text = page.render(plan, results)
    assert (
        "| `sliding --window 3x3` | 325 / 3 | 200 / 0 | 150 / 0 | **200 / 0** | 165 | 125 | **missed** |"
        in text
    )
    assert "| the network wins at | 3x3 | 3x3 | 3x3 | 3x3 |" in text
    assert "| the network wins at | nowhere | nowhere | nowhere | nowhere |" in text
    missed = set(verdicts.misses(plan, results))
    assert {
        "the area of sliding --window 3x3",
        "the clock rate of finder --size 25 --ram distributed",
    } < missed
    assert "the area of sliding --window 5x5" not in missed


def test_plots_are_the_same_every_time_and_shade_only_the_networks_wins():
    plan = full_plan()
    by_window, by_width, _ = (plots.draw(sweep, made_up_results(plan)) for sweep in plan.sweeps)
    assert by_window == plots.draw(plan.sweeps[0], made_up_results(plan))
    assert "the network is smaller" in ElementTree.fromstring(by_window).itertext()
    assert "the network is smaller" not in by_width


@pytest.mark.long
def test_a_whole_run_on_one_small_point(tmp_path):
    recipe, rivals = sliding(3, bits=2), square_rivals(3, bits=2)
    plan = Plan(
        areas=[(AreaTarget(recipe, {"cyclonev": Limit(1)}, Published(10, 1)), rivals)],
        clocks=[ClockTarget(recipe, Limit(50))],
        clocked_baselines={},
        sweeps=[Sweep("A point", "bits", "point.svg", {"2": rivals})],
    )
    assert run(plan, tmp_path, workers=1) == [f"the area of {recipe}"]
    paper, network, ours = (area_of(rivals[label], "cyclonev") for label in (PAPER, NETWORK, PRODUCT))
    row = f"| {paper.logic} / {paper.block_ram} | {network.logic} / 0 | **{ours.logic} / {ours.block_ram}** |"
    assert row in (tmp_path / "figures.md").read_text()
    assert (tmp_path / "images" / "point.svg").is_file()
