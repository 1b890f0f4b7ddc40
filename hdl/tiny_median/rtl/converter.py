"""Hands statements to MyHDL's Verilog writer, with every operand named and sized.

This file and `myhdl_block` are all that lean on the converter's internals.
"""

import ast
import io
from collections.abc import Callable, Sequence
from types import SimpleNamespace
from typing import Any

from myhdl.conversion._analyze import _Rom
from myhdl.conversion._toVerilog import _ConvertVisitor

from tiny_median.rtl.netlist import Net, Piece, View
from tiny_median.rtl.statements import Assignment, Branch, Statement
from tiny_median.rtl.terms import COMPARISONS, STRETCHING, Term


def piece_text(piece: Piece) -> str:
    net, low, width = piece
    if net is None:
        return f"{width}'b{low}" if width == 1 else f"{width}'d{low}" if low < 256 else f"{width}'h{low:x}"
    if width == net.width:
        return net.name
    return f"{net.name}[{low}]" if width == 1 else f"{net.name}[{low + width - 1}:{low}]"


def pieces_text(pieces: Sequence[Piece]) -> str:
    if len(pieces) == 1:
        return piece_text(pieces[0])
    if len(set(pieces)) == 1:
        return f"{{{len(pieces)}{{{piece_text(pieces[0])}}}}}"
    return "{" + ", ".join(piece_text(piece) for piece in reversed(pieces)) + "}"


class _Writer(_ConvertVisitor):  # type: ignore[misc]
    """MyHDL's writer, with the brackets that it forgets round `?:`, and none round a whole expression."""

    def visit(self, node: ast.AST) -> None:
        if getattr(node, "bare", False):
            outer, self.buf = self.buf, io.StringIO()  # type: ignore[has-type]
            super().visit(node)
            text, self.buf = self.buf.getvalue(), outer
            self.write(text[1:-1] if text.startswith("(") else text)
        else:
            super().visit(node)

    def visit_IfExp(self, node: ast.IfExp) -> None:
        self.write("(")
        super().visit_IfExp(node)
        self.write(")")

    def visit_UnaryOp(self, node: ast.UnaryOp) -> None:
        self.write("~")
        self.visit(node.operand)

    def IntRepr(self, n: int, radix: str = "") -> str:
        return str(n)


def _node(kind: type, **fields: Any) -> Any:
    """A syntax node, marked as MyHDL's analysis marks an unsigned one."""
    node = kind(**{name: fields.pop(name) for name in kind._fields if name in fields})  # type: ignore[attr-defined]
    vars(node).update({"signed": False, "obj": None} | fields)
    return node


def _text(text: str) -> Any:
    return _node(ast.Constant, value=text)


class Converter:
    """Writes statements. `name_view` gives the Verilog for a view's bits."""

    def __init__(self, name_view: Callable[[View], str]) -> None:
        self._name_view = name_view

    def lines(self, statements: Sequence[Statement], *, clocked: bool) -> list[str]:
        writer = _Writer(SimpleNamespace(name=""), io.StringIO())
        writer.okSigAss = clocked
        writer.visit_stmt([self._statement(statement) for statement in statements])
        return str(writer.buf.getvalue()).splitlines()[1:]

    def _statement(self, statement: Statement) -> Any:
        if isinstance(statement, Assignment):
            return self._assignment(statement)
        tests = []
        rest: list[Statement] = [statement]
        while len(rest) == 1 and isinstance(branch := rest[0], Branch):
            tests.append((self._whole(branch.condition, 1), [self._statement(s) for s in branch.taken]))
            rest = branch.otherwise
        otherwise = [self._statement(s) for s in rest]
        return _node(ast.If, test=tests[0][0], tests=tests, else_=otherwise, ignore=False, isCase=False)

    def _assignment(self, assignment: Assignment) -> Any:
        net, table, source = assignment.target, assignment.table, assignment.source
        target = _text(net.name)
        if assignment.address:
            target = _node(ast.Subscript, value=target, slice=self._whole(assignment.address), ctx=ast.Load())
        if table is None:
            value = self._whole(source, net.width)
        else:
            indexed = _text(table.name) if isinstance(table, Net) else _node(ast.Name, id="", obj=_Rom(table))
            value = _node(ast.Subscript, value=indexed, slice=self._whole(source), ctx=ast.Load())
        stored = _node(ast.Attribute, value=target, attr="next", ctx=ast.Store())
        return _node(ast.Assign, targets=[stored], value=value)

    def _whole(self, term: Term, width: int = 0) -> Any:
        node = self._sized(term, width or term.width)
        node.bare = True
        return node

    def _sized(self, term: Term, width: int) -> Any:
        if term.value is not None:
            return _text(piece_text(Piece(None, term.value & (1 << width) - 1, width)))
        if term.width > width:
            raise TypeError(f"{term.width} bits do not fit {width}: {pieces_text(term.pieces())}")
        if term.width < width and term.operation not in STRETCHING:
            buffer = io.StringIO()
            _Writer(SimpleNamespace(name=""), buffer).visit(self._whole(term))
            return _text(f"{{{piece_text(Piece(None, 0, width - term.width))}, {buffer.getvalue()}}}")
        if term.view:
            return _text(self._name_view(term.view))
        return self._operation(term, width)

    def _operation(self, term: Term, width: int) -> Any:
        assert term.operation is not None
        if term.operation is ast.IfExp:
            condition, if_set, if_clear = term.operands
            body, orelse = self._sized(if_set, width), self._sized(if_clear, width)
            return _node(ast.IfExp, test=self._sized(condition, 1), body=body, orelse=orelse)
        if term.operation is ast.Invert:
            return _node(ast.UnaryOp, op=ast.Invert(), operand=self._sized(term.operands[0], width))
        if term.operation in COMPARISONS:
            left, right = (self._sized(side, max(s.width for s in term.operands)) for side in term.operands)
            return _node(ast.Compare, left=left, ops=[term.operation()], comparators=[right])
        left, right = (self._sized(side, width) for side in term.operands)
        return _node(ast.BinOp, left=left, op=term.operation(), right=right)
