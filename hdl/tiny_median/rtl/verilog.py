"""Lays a netlist out as one Verilog-2001 module."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tiny_median.ports import Port
from tiny_median.rtl.converter import Converter, pieces_text
from tiny_median.rtl.netlist import Net, Netlist, Piece, Section, View, merged
from tiny_median.rtl.statements import ProcessReader, Statement, bits_read, flows, pruned

LINE_LENGTH = 110
INDENT = "    "

# `no_rw_check` spares the bypass logic: no core reads an address on the clock that writes it.
RAM_ATTRIBUTES = {
    "auto": '(* ram_style = "auto", ramstyle = "no_rw_check", no_rw_check *)',
    "any block": '(* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)',
    "block": '(* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)',
    "distributed": '(* ram_style = "distributed", ramstyle = "MLAB, no_rw_check", no_rw_check *)',
    "registers": '(* ram_style = "registers", ramstyle = "logic", no_rw_check *)',
}


@dataclass
class _Logic:
    comb: list[Statement]
    clocked: list[Statement]


def module_text(netlist: Netlist, name: str, ports: Sequence[Port]) -> str:
    """The module. Each port but `clk` is the netlist's signal of the same name."""
    return "\n".join(_Module(netlist, name, ports).lines()) + "\n"


def body_lines(netlist: Netlist, ports: Sequence[Port]) -> Iterator[str]:
    """What stands between the module's ports and its end."""
    return _Module(netlist, "", ports).body()


def bit_range(width: int) -> str:
    return f"[{width - 1}:0] " if width > 1 else ""


def _wrapped(line: str) -> list[str]:
    if len(line) <= LINE_LENGTH:
        return [line]
    margin = line[: len(line) - len(line.lstrip())] + INDENT
    return textwrap.wrap(line, LINE_LENGTH, subsequent_indent=margin, break_long_words=False)


class _Module:
    def __init__(self, netlist: Netlist, name: str, ports: Sequence[Port]) -> None:
        self._netlist, self._name, self._ports = netlist, name, ports
        self._port_names = {port.name for port in ports}
        self._taken = {net.name for net in netlist.signals} | {name}
        self._bundles: dict[tuple[Piece, ...], str] = {}
        logic = {section: self._read(section) for section in netlist.sections}
        outputs = {port.name for port in ports if port.direction == "output"}
        statements = [s for part in logic.values() for s in (*part.comb, *part.clocked)]
        self._read_bits = bits_read(statements, [net for net in netlist.signals if net.name in outputs])
        self._logic = {
            section: _Logic(pruned(part.comb, self._read_bits), pruned(part.clocked, self._read_bits))
            for section, part in logic.items()
        }
        self._registers = {net for part in self._logic.values() for net, _ in flows(part.clocked)}

    def _read(self, section: Section) -> _Logic:
        logic = _Logic([], [])
        for process in section.processes:
            statements = ProcessReader(self._netlist, process.function).statements
            (logic.clocked if process.clocked else logic.comb).extend(statements)
        return logic

    def lines(self) -> Iterator[str]:
        yield f"module {self._name} ("
        registers = {net.name for net in self._registers}
        for port in self._ports:
            if port.attribute:
                yield f"{INDENT}{port.attribute}"
            storage = "reg " if port.name in registers else "wire"
            comma = "" if port is self._ports[-1] else ","
            yield f"{INDENT}{port.direction:6} {storage} {bit_range(port.width)}{port.name}{comma}"
        yield ");"
        yield from self.body()
        yield ""
        yield "endmodule"

    def body(self) -> Iterator[str]:
        sections = [line for section, logic in self._logic.items() for line in self._section(section, logic)]
        for line in (*self._declarations(), *sections, *self._unused()):
            yield from _wrapped(INDENT + line) if line else [""]

    def _declarations(self) -> Iterator[str]:
        nets: dict[Section, list[Net]] = {section: [] for section in self._netlist.sections}
        for net in self._netlist.signals:
            if net in self._read_bits and net.name not in self._port_names:
                nets.setdefault(net.section, []).append(net)
        for group in filter(None, nets.values()):
            yield ""
            for net in group:
                yield from self._declaration(net)
        if self._bundles:
            yield ""
        for pieces, name in self._bundles.items():
            yield f"wire {bit_range(sum(piece.width for piece in pieces))}{name} = {pieces_text(pieces)};"

    def _declaration(self, net: Net) -> Iterator[str]:
        if not net.depth:
            yield f"{'reg ' if net in self._registers else 'wire'} {bit_range(net.width)}{net.name};"
            return
        yield RAM_ATTRIBUTES[net.style]
        yield f"reg  {bit_range(net.width)}{net.name} [0:{net.depth - 1}];"
        if net.contents:
            yield "initial begin"
            for address, word in enumerate(net.contents):
                yield f"{INDENT}{net.name}[{address}] = {net.width}'h{word:x};"
            yield "end"

    def _section(self, section: Section, logic: _Logic) -> Iterator[str]:
        if not (logic.comb or logic.clocked):
            return
        converter = Converter(self._name_view)
        yield ""
        yield from (f"// {line}" for line in textwrap.wrap(section.title, LINE_LENGTH - 8))
        yield from (f"assign {line}" for line in converter.lines(logic.comb, clocked=False))
        if logic.clocked:
            yield "always @(posedge clk) begin"
            yield from (INDENT + line for line in converter.lines(logic.clocked, clocked=True))
            yield "end"

    def _name_view(self, view: View) -> str:
        if len(set(view.pieces)) <= 2:
            return pieces_text(view.pieces)
        if view.pieces not in self._bundles:
            self._bundles[view.pieces] = self._fresh(view.name)
        return self._bundles[view.pieces]

    def _fresh(self, wanted: str) -> str:
        name, number = wanted, 1
        while name in self._taken:
            number += 1
            name = f"{wanted}_{number}"
        self._taken.add(name)
        return name

    def _unused(self) -> Iterator[str]:
        spare = {
            Piece(net, bit, 1): None
            for net, low, width in self._netlist.discarded
            if net and (net in self._read_bits or net.name in self._port_names)
            for bit in range(low, low + width)
            if not self._read_bits.get(net, 0) >> bit & 1
        }
        if spare:
            yield ""
            yield "// Bits that this configuration has no use for. Synthesis drops them."
            yield f"wire {self._fresh('unused_bits')} = ^{pieces_text(merged(list(spare)))};"
