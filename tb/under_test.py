"""What `tb.launch` tells a bench, inside the simulator."""

import json
import os
from functools import cache
from pathlib import Path

from tiny_median import manifest

MANIFEST_VARIABLE = "BENCH_MANIFEST"
ARGUMENTS_VARIABLE = "BENCH_ARGUMENTS"


@cache
def core_under_test():
    return manifest.load(Path(os.environ[MANIFEST_VARIABLE])).core


@cache
def promises():
    """The manifest's entries. Timing read here is what users are told, and costs no elaboration."""
    return json.loads(Path(os.environ[MANIFEST_VARIABLE]).read_text())


def arguments():
    return json.loads(os.environ[ARGUMENTS_VARIABLE])
