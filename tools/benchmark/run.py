"""One run of the benchmark: check the baselines, measure everything, write the page and its plots."""

import sys
from pathlib import Path

from tiny_median.files.atomic import write_all
from tools.benchmark import page, plots, verdicts
from tools.benchmark.measure import measure
from tools.benchmark.plan import Plan


def run(plan: Plan, docs: Path, workers: int) -> list[str]:
    """Returns the "must" figures that were missed. The page shows those too."""
    for baseline in plan.baselines:
        print(f"{baseline}: {baseline.check()} results agree with the model", file=sys.stderr)
    results = measure(plan.sized, plan.clocked, workers)
    files = {docs / page.IMAGES / sweep.file: plots.draw(sweep, results) for sweep in plan.sweeps}
    files[docs / "figures.md"] = page.render(plan, results)
    write_all({path: text.encode() for path, text in files.items()})
    return list(verdicts.misses(plan, results))
