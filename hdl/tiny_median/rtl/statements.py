"""Reads a MyHDL process into statements on terms, and drops those that no output depends on."""

import ast
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from types import CodeType
from typing import Any

from myhdl._util import _makeAST

from tiny_median.rtl import terms
from tiny_median.rtl.netlist import Net, Netlist, Piece
from tiny_median.rtl.terms import Term

_BODIES: dict[CodeType, list[ast.stmt]] = {}


@dataclass(frozen=True)
class Assignment:
    """`target[address] = source`. With a `table`, a memory or a tuple of numbers, the source indexes it."""

    target: Net
    source: Term
    address: Term | None = None
    table: Net | tuple[int, ...] | None = None


@dataclass(frozen=True)
class Branch:
    condition: Term
    taken: list["Statement"]
    otherwise: list["Statement"]


Statement = Assignment | Branch


class ProcessReader:
    """Evaluates a process's source in its closure."""

    def __init__(self, netlist: Netlist, function: Callable[[], None]) -> None:
        code = function.__code__
        if code not in _BODIES:
            _BODIES[code] = _makeAST(function).body[0].body
        self._netlist = netlist
        self._names = function.__globals__ | closure_of(function)
        self.statements = self._suite(_BODIES[code])

    def _suite(self, nodes: list[ast.stmt]) -> list[Statement]:
        return [statement for node in nodes for statement in self._statement(node)]

    def _statement(self, node: ast.stmt) -> list[Statement]:
        match node:
            case ast.If(test, body, orelse):
                condition = self._term(test)
                if condition.value is not None:
                    return self._suite(body if condition.value else orelse)
                return [Branch(condition, self._suite(body), self._suite(orelse))]
            case ast.Assign([ast.Attribute(ast.Subscript(ast.Name(memory), address), "next")], value):
                return [Assignment(self._net(memory), self._term(value), address=self._term(address))]
            case ast.Assign([ast.Attribute(ast.Name(target), "next")], ast.Subscript(ast.Name(name), index)):
                table = self._names[name] if isinstance(self._names[name], tuple) else self._net(name)
                return [Assignment(self._net(target), self._term(index), table=table)]
            case ast.Assign([ast.Attribute(ast.Name(target), "next")], value):
                return [Assignment(self._net(target), self._term(value))]
        raise TypeError(f"not for a process: {ast.unparse(node)}")

    def _net(self, name: str) -> Net:
        (net, _, width), *others = self._netlist.view(self._names[name]).pieces
        if net is None or others or width != net.width:
            raise TypeError(f"{name} is no whole signal")
        return net

    def _term(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(int(value)):
                return terms.number(value)
            case ast.Name(name) if isinstance(self._names[name], int):
                return terms.number(self._names[name])
            case ast.Name(name):
                return terms.bits_of(self._netlist.view(self._names[name]))
            case ast.UnaryOp(ast.Invert(), operand):
                return terms.inverted(self._term(operand))
            case ast.UnaryOp(ast.Not(), operand) if (flag := self._term(operand)).width == 1:
                return terms.inverted(flag)
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]) if type(op) in terms.OPERATORS:
                return terms.combined(type(op), self._term(left), self._term(right))
            case ast.IfExp(test, body, orelse):
                return terms.chosen(self._term(test), self._term(body), self._term(orelse))
        raise TypeError(f"not for a process: {ast.unparse(node)}")


def closure_of(function: Callable[[], None]) -> dict[str, Any]:
    cells = zip(function.__code__.co_freevars, function.__closure__ or (), strict=True)
    return {name: cell.cell_contents for name, cell in cells}


def flows(
    statements: Iterable[Statement], guards: tuple[Piece, ...] = ()
) -> Iterator[tuple[Net, list[Piece]]]:
    """Each assignment's target, with all that it reads."""
    for statement in statements:
        if isinstance(statement, Branch):
            inner = (*guards, *statement.condition.pieces())
            yield from flows([*statement.taken, *statement.otherwise], inner)
            continue
        reads = [*guards, *statement.source.pieces()]
        if statement.address:
            reads += statement.address.pieces()
        if isinstance(statement.table, Net):
            reads.append(Piece(statement.table, 0, statement.table.width))
        yield statement.target, reads


def bits_read(statements: Iterable[Statement], outputs: Iterable[Net]) -> dict[Net, int]:
    """The nets that the outputs depend on, each with a mask of the bits that are read."""
    sources: dict[Net, list[Piece]] = defaultdict(list)
    for target, reads in flows(statements):
        sources[target] += reads
    read = {net: (1 << net.width) - 1 for net in outputs}
    pending = list(read)
    while pending:
        for net, low, width in sources[pending.pop()]:
            assert net is not None
            if net not in read:
                pending.append(net)
            read[net] = read.get(net, 0) | (1 << width) - 1 << low
    return read


def pruned(statements: Iterable[Statement], live: dict[Net, int]) -> list[Statement]:
    """The statements that drive live nets, with neighbouring `if`s on one condition made one."""
    kept: list[Statement] = []
    for statement in statements:
        if isinstance(statement, Assignment):
            kept += [statement] if statement.target in live else []
        elif any(target in live for target, _ in flows([statement])):
            if not (kept and isinstance(last := kept[-1], Branch) and last.condition == statement.condition):
                kept.append(last := Branch(statement.condition, [], []))
            last.taken.extend(statement.taken)
            last.otherwise.extend(statement.otherwise)
    return [
        Branch(s.condition, pruned(s.taken, live), pruned(s.otherwise, live)) if isinstance(s, Branch) else s
        for s in kept
    ]
