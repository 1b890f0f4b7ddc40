"""What `auto` takes, held to synthesis. The estimates were not tuned on these draws."""

from dataclasses import replace

import pytest

from tb.cases import core_of
from tiny_median.windows import parse_window
from tools.benchmark.draws import drawn
from tools.benchmark.measure import footprint_of
from tools.benchmark.plan import DUEL_FAMILIES
from tools.benchmark.rivals import rivals_of
from tools.benchmark.targets import most_beside_network

ARCHITECTURES = {"sliding": ("network", "pairs", "transposed"), "signal": ("network", "pairs", "sorted")}
#: A seed whose draws led to a better estimate flatters it, and gives way to a new one.
SEEDS = dict.fromkeys(DUEL_FAMILIES, 2026) | {"ecp5": 2029}
OTHERS = [
    ("signal", "--size 11 --bits 10 --interface valid"),
    ("finder", "--size 49 --bits 10"),
]
#: How far an estimate may be off, beside a few cells.
ESTIMATE_ERROR, SLACK = 0.2, 12


def check_choice(core, family):
    ours = footprint_of(core, family)
    rivals = {
        " ".join(each.command): footprint_of(each, family)
        for each in rivals_of(core, ARCHITECTURES.get(core.kind, ()))
    }
    assert ours <= 1.05 * min(rivals.values()), rivals
    assert abs(core.estimate - ours) <= ESTIMATE_ERROR * ours + SLACK


def duels():
    """Each has up to twenty rivals, so the largest windows are left out."""
    for family, seed in SEEDS.items():
        fitting = [
            each for each in drawn(24, seed) if 40 <= parse_window(each.window).size * each.bits <= 320
        ]
        yield from (pytest.param(duel, family, id=f"{duel.recipe}-{family}") for duel in fitting[:6])


@pytest.mark.long
@pytest.mark.parametrize(("duel", "family"), list(duels()))
def test_a_window_is_within_a_twentieth_of_the_best(duel, family):
    check_choice(duel.core_for(family), family)
    assert footprint_of(duel.core_for(family), family) <= most_beside_network(
        footprint_of(duel.network, family)
    )


@pytest.mark.long
@pytest.mark.parametrize("family", DUEL_FAMILIES)
@pytest.mark.parametrize(("kind", "flags"), OTHERS)
def test_other_kinds_are_too(kind, flags, family):
    check_choice(replace(core_of(kind, flags), family=family), family)


def test_a_small_window_on_a_small_part():
    check_choice(core_of("sliding", "--window cross3 --bits 12 --family ice40"), "ice40")


@pytest.mark.parametrize(
    "flags",
    [
        pytest.param("--window 1111011/ --bits 20 --rank 3", id="a multiplexer of six"),
        pytest.param("--window 10/01/01/10/01/ --bits 9 --rank 4", id="a multiplexer of five"),
        pytest.param("--window 14x1 --bits 20", id="counts of six", marks=pytest.mark.long),
        pytest.param("--window 5x3 --bits 9", id="comparisons of an odd width", marks=pytest.mark.long),
        pytest.param(
            "--window 00001/11111/11011/11001/11110/01011/11001/11110/",
            id="narrow digits",
            marks=pytest.mark.long,
        ),
    ],
)
def test_logic_that_yosys_would_make_wide_luts_of_on_the_ecp5(flags):
    check_choice(core_of("sliding", f"{flags} --family ecp5"), "ecp5")


def test_a_long_set_gets_fewer_and_wider_stages():
    core = core_of("finder", "--size 16384 --channels 4")
    assert sorted(core.plan["stages"]) == [2, 3, 3]
    assert core.estimate < replace(core, digit_bits=(2, 1, 1, 1, 1, 1, 1)).estimate / 2
