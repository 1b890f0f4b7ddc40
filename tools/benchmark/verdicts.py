"""Holds measured figures against their targets."""

from collections.abc import Iterator

from tiny_median.synthesis.families import Area
from tools.benchmark.measure import Results
from tools.benchmark.plan import Plan
from tools.benchmark.targets import AreaTarget, ClockTarget

MISSED, MUST, GOAL = "**missed**", "must", "goal"


def area_verdict(target: AreaTarget, family: str, area: Area) -> str:
    must, goal = target.logic[family]
    too_much_ram = family == "cyclonev" and target.published and area.block_ram > target.published.m10k
    if area.logic > must or too_much_ram:
        return MISSED
    return GOAL if goal and area.logic <= goal else MUST


def clock_verdict(target: ClockTarget, mhz: float) -> str:
    must, goal = target.mhz
    if mhz < must:
        return MISSED
    return GOAL if goal and mhz >= goal else MUST


def area_verdicts(target: AreaTarget, results: Results) -> set[str]:
    """The verdicts on all the families for which the target has a figure."""
    return {area_verdict(target, family, results.area(target.recipe.core, family)) for family in target.logic}


def misses(plan: Plan, results: Results) -> Iterator[str]:
    for target, _ in plan.areas:
        if MISSED in area_verdicts(target, results):
            yield f"the area of {target.recipe}"
    for clock in plan.clocks:
        if clock_verdict(clock, results.mhz[clock.recipe.core]) == MISSED:
            yield f"the clock rate of {clock.recipe}"
