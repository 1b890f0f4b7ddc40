"""Puts many designs through the synthesis flow, several at a time."""

import sys
import threading
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Protocol

from tiny_median.synthesis import flow
from tiny_median.synthesis.families import FAMILIES, Area

CLOCK_FAMILY = "ecp5"
#: Every design gets the same module name, so that equal designs share an entry in the cache.
_TOP = "core"
#: MyHDL keeps global state, so only the tools may run side by side.
_GENERATING = threading.Lock()


class Design(Protocol):
    """A core or a baseline. Equal designs are measured once."""

    @property
    def ram(self) -> str: ...

    def verilog(self, name: str) -> str: ...


@dataclass(frozen=True)
class Results:
    #: None where the family cannot hold the design: the iCE40 has no distributed RAM.
    areas: dict[tuple[Design, str], Area | None]
    mhz: dict[Design, float]

    def area(self, design: Design, family: str) -> Area:
        found = self.areas[design, family]
        if found is None:
            raise LookupError(f"{design} does not fit {family}")
        return found


def area_of(design: Design, family: str) -> Area:
    return flow.area(_verilog(design), _TOP, family, design.ram)


def mhz_of(design: Design) -> float:
    return flow.clock_mhz(_verilog(design), _TOP, CLOCK_FAMILY)


def _verilog(design: Design) -> str:
    with _GENERATING:
        return design.verilog(_TOP)


def measure(sized: Iterable[Design], clocked: Iterable[Design], workers: int) -> Results:
    """The area of the `sized` designs on every family, and the clock rate of the `clocked` ones."""
    area_jobs = [(design, family) for design in dict.fromkeys(sized) for family in FAMILIES]
    clock_jobs = list(dict.fromkeys(clocked))

    def find_area(job: tuple[Design, str]) -> Area | None:
        design, family = job
        try:
            found = area_of(design, family)
        except flow.NoFigureError:
            found = None
        print(f"{design} on {family}: {found}", file=sys.stderr)
        return found

    def find_mhz(design: Design) -> float:
        found = mhz_of(design)
        print(f"{design}: {found:.0f} MHz", file=sys.stderr)
        return found

    # The longest first, so that no worker is left alone with one at the end.
    clock_jobs.sort(key=lambda design: -len(_verilog(design)))
    with ThreadPoolExecutor(workers) as pool:
        areas = dict(zip(area_jobs, pool.map(find_area, area_jobs), strict=True))
        return Results(areas, dict(zip(clock_jobs, pool.map(find_mhz, clock_jobs), strict=True)))
