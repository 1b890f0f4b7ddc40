"""Which designs the benchmark measures, and which it sets beside each other."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tiny_median.synthesis.families import FAMILIES
from tools.benchmark import targets
from tools.benchmark.baseline import Baseline
from tools.benchmark.measure import Design, Results
from tools.benchmark.network import Network
from tools.benchmark.paper import PaperDesign
from tools.benchmark.targets import AreaTarget, ClockTarget

PRODUCT, PAPER, NETWORK = "tiny-median", "the paper's design", "the network"

#: Designs that do one job, by their label.
Rivals = Mapping[str, Design]


@dataclass(frozen=True)
class Sweep:
    """Area against one parameter."""

    title: str
    axis: str
    file: str
    points: Mapping[str, Rivals]
    families: Sequence[str] = tuple(FAMILIES)

    def network_wins(self, results: Results, family: str) -> list[str]:
        """The points at which the network takes less logic than the product."""
        return [
            point
            for point, rivals in self.points.items()
            if results.area(rivals[NETWORK], family).logic < results.area(rivals[PRODUCT], family).logic
        ]


@dataclass(frozen=True)
class Plan:
    areas: Sequence[tuple[AreaTarget, Rivals]]
    clocks: Sequence[ClockTarget]
    #: Baselines whose clock rate is given too, by their description.
    clocked_baselines: Mapping[str, Baseline]
    sweeps: Sequence[Sweep]

    @property
    def sized(self) -> list[Design]:
        groups = [rivals for _, rivals in self.areas]
        groups += [rivals for sweep in self.sweeps for rivals in sweep.points.values()]
        return [design for rivals in groups for design in rivals.values()]

    @property
    def clocked(self) -> list[Design]:
        return [*(target.recipe.core for target in self.clocks), *self.clocked_baselines.values()]

    @property
    def baselines(self) -> list[Baseline]:
        return [design for design in dict.fromkeys(self.sized + self.clocked) if isinstance(design, Baseline)]


def square_rivals(side: int, bits: int = 8) -> Rivals:
    """Three ways to the median of a square window on every clock."""
    return {
        PAPER: PaperDesign(rows=side, columns=side, bits=bits, sliding=True),
        NETWORK: Network(rows=side, columns=side, bits=bits),
        PRODUCT: targets.sliding(side, bits=bits).core,
    }


def full_plan() -> Plan:
    """Synthesis is slow, so the sweeps share their points with the table where they can."""
    windows = {f"{side}x{side}": square_rivals(side) for side in (3, 5, 7, 9)}
    widths = {str(bits): square_rivals(5, bits) for bits in (8, 12, 16)}
    without_blocks = {
        f"{side}x{side}": {
            NETWORK: square_rivals(side)[NETWORK],
            PRODUCT: targets.sliding(side, ram="distributed").core,
        }
        for side in (3, 5, 7, 9)
    }
    single_core = PaperDesign(rows=1, columns=25)
    groups: list[Rivals] = [
        {PAPER: single_core, PRODUCT: targets.SINGLE_CORE.core},
        {PAPER: PaperDesign(rows=9, columns=9), PRODUCT: targets.NINE_CHANNELS.core},
        *windows.values(),
    ]
    rivals = {group[PRODUCT]: group for group in groups}
    return Plan(
        areas=[
            (target, rivals.get(target.recipe.core, {PRODUCT: target.recipe.core}))
            for target in targets.AREA_TARGETS
        ],
        clocks=targets.CLOCK_TARGETS,
        clocked_baselines={
            f"{PAPER}, single core": single_core,
            f"{PAPER}, 3x3": PaperDesign(rows=3, columns=3, sliding=True),
            f"{NETWORK}, 3x3": Network(rows=3, columns=3),
            f"{NETWORK}, 5x5": Network(rows=5, columns=5),
        },
        sweeps=[
            Sweep("`sliding` by window size", "window", "area_by_window.svg", windows),
            Sweep("`sliding --window 5x5` by sample width", "bits", "area_by_width.svg", widths),
            Sweep(
                "`sliding --ram distributed`: with no block RAM on either side",
                "window",
                "area_without_block_ram.svg",
                without_blocks,
                families=("cyclonev", "xc7", "ecp5"),
            ),
        ],
    )
