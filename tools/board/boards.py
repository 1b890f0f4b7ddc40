"""The boards that have a top and a pin file in constraints/."""

from dataclasses import dataclass
from pathlib import Path

from tiny_median.synthesis.yowasp import NEXTPNR_ECP5, NEXTPNR_ICE40, Tool

CONSTRAINTS = Path(__file__).parents[2] / "constraints"
#: The name under which every top instantiates the harness.
MODULE = "harness"


@dataclass(frozen=True)
class OpenFlow:
    synthesis: str
    router: Tool
    #: The device, the pin file, and the flag that names the router's output.
    routing: tuple[str, ...]
    packer: str
    bitstream: str


@dataclass(frozen=True)
class Board:
    name: str
    clock_hz: int
    #: None where only the vendor's tools make a bitstream.
    flow: OpenFlow | None = None

    @property
    def sources(self) -> dict[str, bytes]:
        """All of a project but the harness."""
        paths = [CONSTRAINTS / "power_on_reset.v", *sorted((CONSTRAINTS / self.name).glob(f"{self.name}.*"))]
        return {path.name: path.read_bytes() for path in paths}


def _ulx3s(size: int) -> OpenFlow:
    routing = (f"--{size}k", "--package", "CABGA381", "--lpf", "ulx3s.lpf", "--textcfg")
    return OpenFlow("synth_ecp5", NEXTPNR_ECP5, routing, "ecppack", "ulx3s.bit")


_UP5K = ("--up5k", "--package", "sg48", "--pcf", "icebreaker.pcf", "--asc")

BOARDS = {
    **{f"ulx3s-{size}f": Board("ulx3s", 25_000_000, _ulx3s(size)) for size in (12, 25, 45, 85)},
    "icebreaker": Board(
        "icebreaker", 12_000_000, OpenFlow("synth_ice40", NEXTPNR_ICE40, _UP5K, "icepack", "icebreaker.bin")
    ),
    "c5g": Board("c5g", 275_000_000),
}
USUAL_BOARDS = ("ulx3s-85f", "icebreaker", "c5g")
