"""Turns a netlist into MyHDL instances, for MyHDL's own simulator and converter."""

from collections.abc import Mapping, Sequence
from typing import Any

from myhdl import Signal, always_comb, block, modbv
from myhdl._always import _Always
from myhdl._always_comb import _AlwaysComb
from myhdl._instance import _CallInfo

from tiny_median.ports import Port
from tiny_median.rtl.netlist import Netlist, Process, Wire
from tiny_median.rtl.statements import closure_of

Signals = Mapping[str, Wire]


@block  # type: ignore[untyped-decorator]
def tiny_median(netlist: Netlist, ports: Sequence[Port], pins: Signals, outside: Signals) -> Any:
    """The netlist, with its `pins` connected to the user's signals."""
    for net, words in netlist.signals.items():
        if net.depth and not words:
            contents = [*net.contents, *[0] * (net.depth - len(net.contents))]
            words.extend(Signal(modbv(word)[net.width :]) for word in contents)
    # Plain loops: MyHDL finds a block's parent by counting stack frames, and a comprehension may add one.
    parts = []
    for port in ports[1:]:
        ends = (outside[port.name], pins[port.name])
        parts.append(connection(*(ends if port.direction == "input" else reversed(ends))))
    for section in netlist.sections:
        for process in section.processes:
            parts.append(part(process, outside["clk"]))
    return parts


@block  # type: ignore[untyped-decorator]
def connection(source: Wire, target: Wire) -> Any:
    def copy() -> None:
        target.next = source

    def copy_signed() -> None:
        target.next = source.signed()

    return always_comb(copy_signed if (target.min or 0) < 0 else copy)


@block  # type: ignore[untyped-decorator]
def part(process: Process, clk: Wire) -> Any:
    # MyHDL's decorators take the names from their caller's frame. Here they are in the process's closure.
    function = process.function
    caller = _CallInfo("part", True, function.__globals__ | closure_of(function) | {"clk": clk})
    if not process.clocked:
        return _AlwaysComb(function, callinfo=caller)
    clk._read = clk._used = True
    return _Always(function, [clk.posedge], callinfo=caller, sigdict={"clk": clk})


def as_block(netlist: Netlist, ports: Sequence[Port], pins: Signals, outside: Signals) -> Any:
    instance = tiny_median(netlist, ports, pins, outside)
    # MyHDL wants a block made straight inside its parent. This one is made a few calls further down.
    instance.modctxt = True
    return instance
