"""The bench that `generate --testbench` writes, for the user's own simulator."""

from collections.abc import Iterable

import numpy as np

from tiny_median.kinds.common.base import Core
from tiny_median.kinds.common.languages import LANGUAGES
from tiny_median.simulation.records import to_hex
from tiny_median.simulation.rig import COMPARE, IGNORE, Rig
from tiny_median.simulation.verilog import exported as verilog
from tiny_median.simulation.vhdl import exported as vhdl
from tiny_median.trial import Array, Trial

_WRITERS = {"verilog": verilog.exported_text, "vhdl": vhdl.exported_text}


def testbench_names(core: Core, module: str) -> list[str]:
    """The files of `testbench_files`, without the work of making them."""
    bench = f"{module}_tb{LANGUAGES[core.language].ending}"
    return [bench, *(f"{module}_tb_{name}.mem" for name in Rig(core, module).vectors)]


def testbench_files(core: Core, module: str) -> dict[str, bytes]:
    """The bench and its vectors, by file name."""
    rig, trial = Rig(core, module), core.example_trial()
    bench = _WRITERS[core.language](rig, trial)
    fed, *stored = map(_lines, rig.input_records(trial))
    contents = [bench.encode(), fed, _expected(rig, trial), *stored]
    return dict(zip(testbench_names(core, module), contents, strict=True))


def _expected(rig: Rig, trial: Trial) -> bytes:
    records = np.vstack(list(rig.collected.records(trial.expect)))
    marks = np.full((len(records), 1), COMPARE, np.uint8)
    if trial.counted is not None:
        marks[~trial.counted] = IGNORE
    return to_hex(np.hstack([marks, records]))


def _lines(batches: Iterable[Array]) -> bytes:
    return b"".join(map(to_hex, batches))
