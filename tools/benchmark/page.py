"""Fills the page of figures in."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from string import Template

from tiny_median.synthesis.families import FAMILIES, Area
from tiny_median.synthesis.flow import SEEDS
from tiny_median.synthesis.yowasp import NEXTPNR_ECP5, YOSYS
from tools.benchmark import verdicts
from tools.benchmark.measure import CLOCK_FAMILY, Results
from tools.benchmark.plan import NETWORK, PAPER, PRODUCT, Plan, Sweep

IMAGES = "images"
_TEMPLATE = Path(__file__).with_name("page.md")
_RIVALS = (PAPER, NETWORK, PRODUCT)
_CORE = "`tiny-median generate ...`"


def render(plan: Plan, results: Results) -> str:
    device = FAMILIES[CLOCK_FAMILY].device
    assert device is not None
    return Template(_TEMPLATE.read_text(encoding="utf-8")).substitute(
        versions=", ".join(f"{tool.package} {tool.version()}" for tool in (YOSYS, NEXTPNR_ECP5)),
        paper_ratio=_paper_ratio(plan, results),
        cyclonev=_comparison(plan, results, "cyclonev"),
        xc7=_comparison(plan, results, "xc7"),
        summary=_summary(plan, results),
        families=_families(plan, results),
        device=device.name,
        seeds=len(SEEDS),
        clocks=_clocks(plan, results),
        sweeps="\n\n".join(_sweep(sweep, results) for sweep in plan.sweeps),
    )


def _table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        f"| {' | '.join('' if cell is None else str(cell) for cell in line)} |" for line in lines
    )


def _paper_ratio(plan: Plan, results: Results) -> str:
    ratios = [
        results.area(rivals[PAPER], "cyclonev").logic / target.published.alms
        for target, rivals in plan.areas
        if target.published and PAPER in rivals
    ]
    return f"{min(ratios):.2f} to {max(ratios):.2f}"


def _comparison(plan: Plan, results: Results, family: str) -> str:
    with_published = family == "cyclonev"
    rows = []
    for target, rivals in plan.areas:
        if family not in target.logic:
            continue
        areas = {label: results.area(design, family) for label, design in rivals.items()}
        cells = {label: f"{area.logic} / {area.block_ram}" for label, area in areas.items()}
        cells[PRODUCT] = f"**{cells[PRODUCT]}**"
        published = target.published and f"{target.published.alms} / {target.published.m10k}"
        rows.append(
            [
                f"`{target.recipe}`",
                *[published] * with_published,
                *map(cells.get, _RIVALS),
                *target.logic[family],
                verdicts.area_verdict(target, family, areas[PRODUCT]),
            ]
        )
    return _table([_CORE, *["Table III"] * with_published, *_RIVALS, "must", "goal", "reaches"], rows)


def _summary(plan: Plan, results: Results) -> str:
    found = [verdicts.area_verdicts(target, results) for target, _ in plan.areas]
    met = sum(verdicts.MISSED not in row for row in found)
    at_goal = sum(row == {verdicts.GOAL} for row in found)
    return f'Of the {len(found)} cores, {met} meet every "must" figure for area, and {at_goal} every goal.'


def _families(plan: Plan, results: Results) -> str:
    def cell(area: Area | None) -> str:
        return f"{area.logic} / {area.registers} / {area.block_ram}" if area else "does not fit"

    return _table(
        [_CORE, *_family_headings(FAMILIES)],
        (
            [f"`{target.recipe}`", *(cell(results.areas[rivals[PRODUCT], family]) for family in FAMILIES)]
            for target, rivals in plan.areas
        ),
    )


def _family_headings(names: Iterable[str]) -> list[str]:
    return [f"{FAMILIES[name].title}, {FAMILIES[name].logic_unit}" for name in names]


def _clocks(plan: Plan, results: Results) -> str:
    rows: list[list[object]] = []
    for target in plan.clocks:
        mhz = results.mhz[target.recipe.core]
        rows.append(
            [f"`{target.recipe}`", f"**{mhz:.1f}**", *target.mhz, verdicts.clock_verdict(target, mhz)]
        )
    for description, baseline in plan.clocked_baselines.items():
        rows.append([description, f"{results.mhz[baseline]:.1f}", None, None, None])
    return _table([_CORE, "MHz", "must", "goal", "reaches"], rows)


def _sweep(sweep: Sweep, results: Results) -> str:
    def cell(point: str, family: str) -> str:
        ours, network = (
            results.area(sweep.points[point][label], family).logic for label in (PRODUCT, NETWORK)
        )
        return f"{ours} / **{network}**" if network < ours else f"**{ours}** / {network}"

    rows = [[point, *(cell(point, family) for family in sweep.families)] for point in sweep.points]
    wins = [", ".join(sweep.network_wins(results, family)) or "nowhere" for family in sweep.families]
    return "\n\n".join(
        [
            f"### {sweep.title}",
            f"![Logic against {sweep.axis}, on each family]({IMAGES}/{sweep.file})",
            f"Each cell has {PRODUCT} / {NETWORK}, with the smaller in bold.",
            _table([sweep.axis, *_family_headings(sweep.families)], [*rows, [f"{NETWORK} wins at", *wins]]),
        ]
    )
