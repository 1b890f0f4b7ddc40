from tb.cases import core_of, on_simulators
from tb.launch import MODULE, lint, run_bench


@on_simulators(
    icarus=[
        "--window 3x3 --width 6 --height 4",
        "--window 1x1 --width 1 --height 1 --bits 1",
        "--window 1x1 --width 5 --height 3 --read-latency 0",
        "--window 00/10 --width 4 --height 5 --border mirror --rank runtime",
        "--window 2x1 --width 4 --height 4 --border reflect --rank min --signed --bits 32 --reset-low",
        "--window 2x4 --width 7 --height 3 --border mirror --percentile 80 --bits 10 --ram block",
        "--window cross5 --width 2 --height 3 --border reflect --digit-bits 3 --ram distributed",
        "--window 101/011 --width 5 --height 4 --border constant --border-value 7 --bits 3 --ram registers",
        "--window 1x3 --width 4 --height 2 --border constant --read-latency 16 --rank max",
    ],
    both=[
        "--window diamond3 --width 7 --height 5 --border constant --border-value -3 --signed "
        "--rank runtime --read-latency 2"
    ],
)
def test_bench(flags, simulator):
    core = core_of("scanner", flags)
    assert run_bench(core, "tb.scanner.bench", simulator)
    assert lint(core.verilog(MODULE)) == ""
