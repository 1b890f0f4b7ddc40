"""`tiny-median report`: a core's size, clock rate and throughput."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

from tiny_median import manifest
from tiny_median.cli.printing import counted, print_notes
from tiny_median.errors import ToolError
from tiny_median.family_names import FAMILY_NAMES, USUAL_FAMILIES, check_family
from tiny_median.synthesis.cells import Area
from tiny_median.synthesis.estimates import Estimate, estimate
from tiny_median.synthesis.families import FAMILIES, title_of

_DESCRIPTION = """\
Estimate a core's footprint, logic, registers and RAM with Yosys, and its clock rate on the ECP5 and
the iCE40 with nextpnr. The extra `report` installs those tools. Their first run takes a
minute or two longer than later ones, and results are cached."""

_CAVEAT = """\
The footprint counts logic, registers and block RAM, each by what the named device has of it.
Estimates from Yosys and nextpnr: a vendor's tools will give other figures."""


def add_parser(commands: "argparse._SubParsersAction[Any]") -> None:
    parser = commands.add_parser(
        "report", help="estimate a core's size, clock rate and throughput", description=_DESCRIPTION
    )
    parser.add_argument("manifest", type=Path, metavar="NAME.json", help="the manifest that generate wrote")
    parser.add_argument(
        "--family",
        metavar="F",
        action="append",
        help=f"an FPGA family: {', '.join(FAMILY_NAMES)}; may be repeated "
        f"(default: the core's own, or else {', '.join(USUAL_FAMILIES)})",
    )
    parser.add_argument("--json", action="store_true", help="print JSON in place of the table")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    asked = [check_family("--family", name) for name in args.family or ()]
    stored = manifest.load(args.manifest)
    if stored.core.language == "verilog":
        verilog = stored.read_source()
    else:
        verilog = stored.core.verilog(stored.module)
        print_notes(
            f"these figures are for the same core's Verilog. Yosys does not read {str(stored.source)!r}."
        )
    estimates = []
    for family in dict.fromkeys(asked or ([stored.core.family] if stored.core.family else USUAL_FAMILIES)):
        if sys.stderr.isatty():
            print(f"measuring on {title_of(family)}...", file=sys.stderr, flush=True)
        estimates.append(estimate(verilog, stored.module, family, stored.core.ram))
    clocks, item = stored.core.pace
    report = {
        "module": stored.module,
        "kind": stored.core.kind,
        "latency": stored.core.latency,
        "item": item,
        "clocks_per_item": clocks,
        "estimates": {found.family: _figures(found, clocks) for found in estimates},
    }
    print(json.dumps(report, indent=2) if args.json else "\n".join(_lines(report)))
    if errors := dict.fromkeys(found.error for found in estimates if found.error):
        raise ToolError("; ".join(errors))
    return 0


def _figures(found: Estimate, clocks_per_item: int) -> dict[str, Any]:
    family = FAMILIES.get(found.family)
    footprint = family.footprint(found.area) if family and found.area else None
    return {
        "footprint": footprint,
        "typical_device": family and family.typical.name,
        "device_share": round(footprint / family.typical.logic, 6)
        if family and footprint is not None
        else None,
        **(asdict(found.area) if found.area else dict.fromkeys(field.name for field in fields(Area))),
        "logic_unit": family and family.logic_unit,
        "block_ram_unit": family and family.ram_unit,
        "device": family.device.name if family and family.device else None,
        "logic_cells": found.logic_cells,
        "mhz": found.mhz,
        "items_per_second": round(found.mhz * 1e6 / clocks_per_item, 3) if found.mhz else None,
        "note": found.note,
        "error": found.error,
    }


def _lines(report: dict[str, Any]) -> Iterator[str]:
    item = report["item"]
    pace = f"{counted(report['clocks_per_item'], 'clock', 'clocks')} per {item}"
    latency = (
        "" if report["latency"] is None else f", latency {counted(report['latency'], 'clock', 'clocks')}"
    )
    yield f"{report['module']}: {report['kind']}, {pace}{latency}"
    rows = [
        _row(name, figures) for name, figures in report["estimates"].items() if figures["logic"] is not None
    ]
    if rows:
        yield ""
        yield from _aligned(
            [["family", "footprint", "share", "logic", "registers", "block RAM", "MHz", f"{item}s/s"], *rows]
        )
        yield ""
        yield _CAVEAT
    for name, figures in report["estimates"].items():
        if figures["logic_cells"] is not None:
            yield f"{title_of(name)}: nextpnr packs it into {figures['logic_cells']} logic cells."
        if figures["note"]:
            yield f"{title_of(name)}: {figures['note']}"


def _row(name: str, figures: dict[str, Any]) -> list[str]:
    routed = figures["mhz"] is not None
    return [
        title_of(name),
        f"{figures['footprint']} {figures['logic_unit']}",
        f"{figures['device_share']:.2%} of {figures['typical_device']}",
        f"{figures['logic']} {figures['logic_unit']}",
        str(figures["registers"]),
        f"{figures['block_ram']} {figures['block_ram_unit']}",
        f"{figures['mhz']:.0f}" if routed else "-",
        _rate(figures["items_per_second"]) if routed else "-",
    ]


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "   ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()


def _rate(per_second: float) -> str:
    for scale, prefix in ((1e6, " M"), (1e3, " k")):
        if per_second >= scale:
            return f"{per_second / scale:.1f}{prefix}"
    return f"{per_second:.3g}"
