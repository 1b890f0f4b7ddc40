"""The tops, pin files and bitstreams."""

import re
from dataclasses import replace

import pytest

from tb.launch import run_bench
from tiny_median import Harness, manifest
from tiny_median.errors import ToolError
from tools.board import bitstream
from tools.board.boards import BOARDS, USUAL_BOARDS

# Quartus's PLL is not here. This one passes its clock on.
PLL_STAND_IN = """
module altera_pll #(parameter reference_clock_frequency = "", fractional_vco_multiplier = "", operation_mode = "",
    number_of_clocks = 0, output_clock_frequency0 = "", phase_shift0 = "", duty_cycle0 = 0)
    (input refclk, rst, fbclk, output fboutclk, outclk, locked);
    assign {outclk, locked} = {refclk, !rst};
endmodule
"""
PIN_LINES = r'LOCATE COMP "(.+?)"|set_io (\S+)|set_location_assignment \S+ -to (\S+)'
# What each family's configuration logic looks for at the start of a bitstream.
PREAMBLES = {".bit": b"\xff\xff\xbd\xb3", ".bin": b"\x7e\xaa\x99\x7e"}


@pytest.mark.parametrize("name", USUAL_BOARDS)
def test_the_top_answers_on_its_pins(name):
    core = Harness(clock_hz=4_000_000, baud=1_000_000, timeout=2)
    files = bitstream.project(BOARDS[name], core)
    verilog = "".join(text.decode() for file, text in files.items() if file.endswith(".v")) + PLL_STAND_IN
    assert run_bench(core, "tb.harness.top_bench", verilog=verilog, top=BOARDS[name].name)


@pytest.mark.parametrize("name", USUAL_BOARDS)
def test_every_port_has_one_pin(name):
    text = b"".join(BOARDS[name].sources.values()).decode()
    top = BOARDS[name].sources[f"{BOARDS[name].name}.v"].decode()
    ports = []
    for high, port in re.findall(r"put +wire +(?:\[(\d+):0\])? *(\w+)", top):
        ports += [f"{port}[{bit}]" for bit in range(int(high) + 1)] if high else [port]
    assert sorted(map("".join, re.findall(PIN_LINES, text))) == sorted(ports)
    assert len(ports) >= 6


def test_the_c5g_project_has_the_files_that_it_names(tmp_path):
    assert bitstream.main(["c5g", "-o", str(tmp_path), "--bits", "10"]) == 0
    named = re.findall(r"_FILE (\S+)", (tmp_path / "c5g" / "c5g.qsf").read_text())
    assert {*named, "c5g.qsf", "harness.json"} == {path.name for path in (tmp_path / "c5g").iterdir()}
    assert manifest.load(tmp_path / "c5g" / "harness.json").core == Harness(clock_hz=275_000_000, bits=10)


def test_an_unknown_board_is_refused_before_any_is_built(tmp_path, capsys):
    assert bitstream.main(["c5g", "arty", "-o", str(tmp_path)]) == 2
    assert "no board 'arty'" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


@pytest.mark.long
@pytest.mark.parametrize("name", [name for name, board in BOARDS.items() if board.flow])
def test_a_bitstream_meets_timing(name, tmp_path):
    assert bitstream.main([name, "-o", str(tmp_path)]) == 0
    made = tmp_path / name / BOARDS[name].flow.bitstream
    assert PREAMBLES[made.suffix] in made.read_bytes()[:100]


@pytest.mark.long
def test_missed_timing_gives_no_bitstream():
    board = replace(BOARDS["icebreaker"], clock_hz=200_000_000)
    with pytest.raises(ToolError, match="misses timing"):
        bitstream.build(board, board.flow, bitstream.project(board, Harness()))
