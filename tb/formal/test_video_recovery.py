"""Counted and shifted video: whatever came before, the core does not hang, and a good frame is exact."""

import pytest

from tb.cases import core_of
from tb.formal.prover import MODULE, RefutedError, bounded, cover, prove
from tb.formal.setups import Setup, behaviour

TINY = "--width 2 --height 2 --bits 1 --architecture network"
_PORTS = (
    "in_valid in_first in_data in_de in_vsync out_valid out_first out_data out_de frame_error s_axis_tvalid "
    "s_axis_tready s_axis_tdata s_axis_tuser s_axis_tlast m_axis_tvalid m_axis_tdata m_axis_tuser m_axis_tlast"
)


def recovery(core):
    facts, plain = core.facts, behaviour(core)
    # After an early tlast, the rest of that frame and the whole of the next may still be inside.
    is_packet = core.framing == "count"
    parameters = {
        "SOURCE": 1 if is_packet else {"valid": 0, "axis": 2, "sync": 3}[core.interface],
        "GAP": 0 if core.interface == "axis" else facts["line_blanking"],
        "FRAME_GAP": facts["frame_blanking"],
        # A free sink makes these, the longest, too slow. Its queue is that of the other proofs.
        "STEADY": is_packet,
        "LATENCY": core.latency,
        "SETTLED": core.latency + (facts["clocks_per_frame"] if is_packet else 3),
    }
    absent = dict.fromkeys(_PORTS.split(), 0) | {"m_axis_tready": 1, "rank": core.plan["rank"]}
    return Setup("video_recovery", plain.parameters | parameters, absent)


@pytest.mark.long
@pytest.mark.parametrize(
    ("flags", "clocks"),
    [
        (f"--window 3x2 {TINY} --interface valid", 38),
        (f"--window 3x3 {TINY} --rank max --interface valid", 38),
        (f"--window 1x3 {TINY} --interface valid --border mirror", 30),
        (f"--window 1x2 {TINY} --rank max --framing count", 30),
        (f"--window 2x2 {TINY} --shifted --interface valid --rank runtime", 26),
        (f"--window 2x2 {TINY} --shifted --framing count --border constant", 26),
        (f"--window 3x2 {TINY} --shifted", 22),
        ("--window 3x3 --width 3 --height 2 --bits 2 --architecture network --shifted --interface sync", 30),
    ],
)
def test_a_good_frame_after_any_input(flags, clocks, tmp_path):
    core = core_of("video", flags)
    prove(core, recovery(core), bounded(clocks), tmp_path)
    cover(core, recovery(core), bounded(clocks), tmp_path)


@pytest.mark.long
def test_a_core_that_forgets_the_line_just_written_is_refuted(tmp_path):
    core = core_of("video", f"--window 2x1 {TINY} --shifted")
    broken = core.verilog(MODULE).replace("strip_repeated <= narrow_repeats", "strip_repeated <= 1'b0")
    narrow = recovery(core_of("video", f"--window 2x1 {TINY} --shifted --width 1"))
    prove(core, narrow, bounded(18), tmp_path / "sound")
    with pytest.raises(RefutedError, match="result_is_rank"):
        prove(core, narrow, bounded(18), tmp_path / "broken", broken)
