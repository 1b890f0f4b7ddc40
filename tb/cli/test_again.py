"""The manifest, and the command in the header, each give the same core again."""

import json
import re
from pathlib import Path

import pytest

from tb.cli.commands import contents, succeed
from tiny_median import manifest
from tiny_median.kinds import KINDS

pytestmark = pytest.mark.usefixtures("in_scratch")

#: As version 0.1.0 wrote them. Never change or remove one: users have such files.
FORMAT_1 = sorted(Path(__file__).with_name("format1").glob("*.json"))
CASES = [
    "finder --size 6 --channels 2 --signed --bits 5 --percentile 12.5 --enable --reset-low",
    "sliding --window mask.txt --bits 4",
    "nested --windows 3x3,1x3 --rank 2,max --bits 3",
    "video --window mask.txt --width 8 --height 4 --bits 3 --signed --border constant --border-value -2",
    "signal --size 4 --engine serial --digit-bits 3,3,2",
    "strip --rows 3 --width 7",
    "scanner --window mask.txt --width 5 --height 4 --bits 3",
    "harness --size 3 --depth 4 --bits 3 --clock-hz 921600 --preload samples.csv",
]


def test_every_kind_is_covered():
    assert {case.split()[0] for case in CASES} == set(KINDS)
    assert {json.loads(path.read_text())["kind"] for path in FORMAT_1} == set(KINDS)


@pytest.mark.parametrize("options", CASES)
def test_the_same_bytes_come_with_the_input_files_gone(options):
    inputs = {Path("mask.txt"): ".#.\n###\n", Path("samples.csv"): "1\n7\n2\n"}
    for path, text in inputs.items():
        path.write_text(text)
    succeed(f"generate {options} --testbench --vhdl-component -o first")
    for path in inputs:
        path.unlink()
    (stored,) = Path("first").glob("*.json")
    succeed(f"generate --from {stored} --testbench --vhdl-component -o second")
    assert contents("second") == contents("first")

    command = re.search(r"// +tiny-median (generate .*)", stored.with_suffix(".v").read_text())[1]
    succeed(f"{command.replace('MANIFEST.json', str(stored))} --testbench --vhdl-component -o third")
    assert contents("third") == contents("first")


@pytest.mark.parametrize("path", FORMAT_1, ids=lambda path: path.stem)
def test_a_format_1_manifest_opens_with_its_stored_plan(path):
    succeed(["generate", "--from", path])
    old, new = (json.loads(each.read_text()) for each in (path, Path(path.name)))
    for entry in ("kind", "module", "ports"):
        assert new[entry] == old[entry]
    assert {entry: new["plan"][entry] for entry in old["plan"]} == old["plan"]
    assert f"module {old['module']} (" in Path(f"{path.stem}.v").read_text()


def test_a_stored_plan_holds_against_todays_defaults():
    core = KINDS["sliding"](window="3x3", bits=4)
    entries = json.loads(manifest.text(core, "old"))
    entries["plan"] |= {"architecture": "chains", "stages": [1, 3]}
    Path("old.json").write_text(json.dumps(entries))
    plan = manifest.load(Path("old.json")).core.plan
    assert (plan["architecture"], plan["stages"]) == ("chains", (1, 3))
