"""Each kind, as the cells of an FPGA family, gives what the model gives."""

import pytest

from tb.cases import core_of
from tb.netlist.cores import FLAGS, first_mismatch
from tb.netlist.gates import synthesized
from tiny_median.synthesis.families import FAMILIES

# Yosys has no working model of the block RAMs of Xilinx 7 and ECP5, and iCE40 has no other RAM.
TARGETS = [("ice40", "block"), ("cyclonev", "block"), ("cyclonev", "distributed")]
TARGETS += [("xc7", "distributed"), ("ecp5", "distributed")]
QUICK = {("finder", "ice40"), ("video", "ice40")}


def cases():
    for kind in FLAGS:
        for family, ram in TARGETS:
            # A harness always has block RAM.
            if kind != "harness" or ram == "block":
                yield pytest.param(
                    kind, family, ram, marks=() if (kind, family) in QUICK else pytest.mark.long
                )


@pytest.mark.parametrize(("kind", "family", "ram"), list(cases()))
def test_netlist_matches_the_model(kind, family, ram):
    core = core_of(kind, f"{FLAGS[kind]} --ram {ram}")
    verilog, cells = synthesized(core, family)
    area = FAMILIES[family].count(cells)
    assert area.block_ram if ram == "block" else area.logic_as_ram
    assert first_mismatch(core, verilog) is None
