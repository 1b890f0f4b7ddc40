from tb.cases import core_of, on_simulators
from tb.launch import run_bench


@on_simulators(
    icarus=[
        "",
        "--windows 7x9,5x7,3x1 --rank 48,min,max --bits 5 --signed --passthrough --enable",
        "--windows 4x6,2x2,2x6,4x4 --rank runtime --bits 3 --reset-low --ram distributed",
        "--windows 5x5,3x3,1x1 --external-enables --percentile 25 --bits 10 --digit-bits 3 --ram block",
        "--windows 3x1,1x1 --bits 1",
        "--windows 1x2 --rank max --ram registers",
    ],
    both=["--windows 5x5,3x3 --external-enables --rank runtime --enable --passthrough --bits 6"],
)
def test_bench(flags, simulator):
    assert run_bench(core_of("nested", flags), "tb.nested.bench", simulator)
