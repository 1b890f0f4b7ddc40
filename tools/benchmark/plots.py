"""Draws area against window size or sample width, a panel for each family."""

import io
from typing import Any

import matplotlib as mpl
from matplotlib.figure import Figure

from tiny_median.synthesis.families import FAMILIES
from tools.benchmark.measure import Results
from tools.benchmark.plan import NETWORK, PAPER, PRODUCT, Sweep

_STYLES = {PRODUCT: ("#0072b2", "o-"), PAPER: ("#666666", "s:"), NETWORK: ("#d55e00", "^--")}
_SHADED = "the network is smaller"
# Text stays text, which keeps the file small; a fixed salt and no date keep its bytes the same.
_SETTINGS: dict[Any, Any] = {"svg.fonttype": "none", "svg.hashsalt": "tiny-median", "font.size": 9}


def draw(sweep: Sweep, results: Results) -> str:
    """The plot as SVG. The points at which the network is smaller than the product are shaded."""
    with mpl.rc_context(_SETTINGS):
        figure = Figure(figsize=(9, 3), layout="constrained")
        places = range(len(sweep.points))
        for axes, name in zip(figure.subplots(1, len(sweep.families)), sweep.families, strict=True):
            family = FAMILIES[name]
            for label in next(iter(sweep.points.values())):
                colour, style = _STYLES[label]
                logic = [results.area(designs[label], name).logic for designs in sweep.points.values()]
                axes.plot(places, logic, style, color=colour, label=label, markersize=4)
            wins = sweep.network_wins(results, name)
            for place, point in enumerate(sweep.points):
                if point in wins:
                    axes.axvspan(place - 0.5, place + 0.5, color="#fbe3d0", linewidth=0, label=_SHADED)
            axes.set_xticks(places, list(sweep.points))
            axes.set(title=family.title, xlabel=sweep.axis, ylabel=family.logic_unit)
            axes.set(xlim=(-0.5, len(places) - 0.5), ylim=(0, None))
        legend = {
            label: handle
            for axes in figure.axes
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        figure.legend(legend.values(), legend, loc="outside lower center", ncols=len(legend), frameon=False)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", metadata={"Date": None, "Creator": None})
    return svg.getvalue()
