"""What `tb.launch` tells a bench, inside the simulator."""

import json
import os
from functools import cache
from pathlib import Path

import cocotb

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


def only_if(applies):
    """Makes a cocotb test of a function, for the cores that have the option which it tests."""
    return cocotb.test() if applies else lambda function: function


def named(functions):
    """Functions as values for `cocotb.parametrize`, which then puts their names in the tests' names."""
    return [cocotb.Param(function, function.__name__) for function in functions]
