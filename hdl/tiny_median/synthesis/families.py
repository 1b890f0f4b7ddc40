"""The FPGA families: how each is synthesized, how its cells are counted, and the device it is routed on."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from tiny_median.synthesis import cells
from tiny_median.synthesis.cells import Area, Cells
from tiny_median.synthesis.yowasp import NEXTPNR_ECP5, NEXTPNR_ICE40, Tool


@dataclass(frozen=True)
class Device:
    """A part that nextpnr can place and route."""

    name: str
    router: Tool
    arguments: tuple[str, ...]
    logic: int
    block_ram: int
    #: Port bits that surely find a pin.
    pins: int
    #: What nextpnr calls a logic cell, where one LUT, one register and one carry must share it.
    cell: str | None = None


@dataclass(frozen=True)
class Typical:
    """A much used part of a family. What it has of each resource sets their worth."""

    name: str
    #: Its ALMs or LUTs.
    logic: int
    #: About so many of them come with each block RAM.
    logic_per_block: int
    #: The room that a register takes. It is 0 where the count of logic has the registers in it.
    logic_per_register: Fraction


@dataclass(frozen=True)
class Family:
    title: str
    logic_unit: str
    ram_unit: str
    #: The Yosys command. A core sits inside a design, so it gets no pads or clock buffer.
    command: str
    count: Callable[[Cells], Area]
    typical: Typical
    device: Device | None = None
    #: Flags for each `--ram` style, where the flow ignores the attributes in the Verilog.
    ram_flags: Mapping[str, str] | None = None

    def footprint(self, area: Area) -> int:
        """One figure for all resources, in ALMs or LUTs: a user runs out of whichever goes first."""
        logic = max(area.logic, math.ceil(area.registers * self.typical.logic_per_register))
        return logic + self.typical.logic_per_block * area.block_ram


@dataclass(frozen=True)
class Unmeasured:
    title: str
    reason: str


def _ice40(
    title: str, part: str, arguments: tuple[str, ...], logic: int, block_ram: int, pins: int
) -> Family:
    return Family(
        title=title,
        logic_unit="LUT4",
        ram_unit="EBR",
        command="synth_ice40",
        count=cells.count_ice40,
        # A block counts as on the HX8K, so that one netlist has one footprint on every iCE40.
        typical=Typical(part, logic, 240, Fraction(1)),
        device=Device(part, NEXTPNR_ICE40, arguments, logic, block_ram, pins, cell="ICESTORM_LC"),
    )


#: The families that the open tools can estimate.
FAMILIES = {
    "cyclonev": Family(
        title="Cyclone V",
        logic_unit="ALM",
        ram_unit="M10K",
        command="synth_intel_alm -family cyclonev -noiopad -noclkbuf",
        count=cells.count_cyclonev,
        typical=Typical("5CGXFC5", 29080, 65, Fraction(0)),
        ram_flags={"distributed": "-nobram", "registers": "-nobram -nolutram"},
    ),
    "xc7": Family(
        title="Xilinx 7",
        logic_unit="LUT6",
        ram_unit="RAMB18",
        command="synth_xilinx -family xc7 -flatten -noiopad -noclkbuf",
        count=cells.count_xc7,
        typical=Typical("XC7Z020", 53200, 200, Fraction(1, 2)),
    ),
    "ecp5": Family(
        title="ECP5",
        logic_unit="LUT4",
        ram_unit="EBR",
        command="synth_ecp5",
        count=cells.count_ecp5,
        typical=Typical("LFE5U-45F", 43848, 400, Fraction(1)),
        device=Device(
            name="LFE5U-45F-8",
            router=NEXTPNR_ECP5,
            arguments=("--45k", "--speed", "8", "--package", "CABGA381"),
            logic=43848,
            block_ram=108,
            pins=200,
        ),
    ),
    "ice40": _ice40(
        "iCE40", "iCE40HX8K", ("--hx8k", "--package", "ct256"), logic=7680, block_ram=32, pins=200
    ),
    "up5k": _ice40(
        "iCE40 UltraPlus", "iCE40UP5K", ("--up5k", "--package", "sg48"), logic=5280, block_ram=30, pins=39
    ),
    "gowin": Family(
        title="Gowin",
        logic_unit="LUT4",
        ram_unit="BSRAM",
        # Left to make wide LUTs, Yosys spends up to sixteen LUTs on one to save a level of logic.
        command="synth_gowin -noiopads -nowidelut",
        count=cells.count_gowin,
        typical=Typical("GW1NR-9", 8640, 330, Fraction(4, 3)),
    ),
}

#: The other families, and why they have no figures.
BEYOND_THE_TOOLS = {
    "cycloneiv": Unmeasured(
        title="Cyclone IV",
        reason="the open tools cannot estimate this family, as Yosys's experimental flow for it uses no carry "
        "chains. The nearest guide is --family ice40, which also has 4-input LUTs and no LUT RAM",
    ),
}


def title_of(family: str) -> str:
    return (FAMILIES.get(family) or BEYOND_THE_TOOLS[family]).title
