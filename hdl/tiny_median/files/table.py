"""Samples in a text table, as oscilloscopes, spreadsheets and scripts save them."""

import re
from array import array
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import lru_cache, partial
from itertools import chain, islice
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files.cells import DECIMAL, HEAD_LINES, Fields, Row, head_of, split_rows
from tiny_median.files.formats import quoted
from tiny_median.files.layout import Layout, find_layout
from tiny_median.files.skim import skim
from tiny_median.files.text import open_text
from tiny_median.files.width import NO_INTEGER, Width
from tiny_median.trial import Array

MOST_TEXT_BYTES = 1 << 28

_HEXADECIMAL = re.compile(r"[-+]?0x[0-9a-f]{1,16}", re.I)
_THOUSANDS = re.compile(r"[-+\u2212]?[1-9]\d{0,2}([.,' \xa0\u202f]\d{3})+")
_FAR_BEYOND_ANY_WIDTH = Decimal(1 << 64)
_WRITTEN_AT_ONCE = 1 << 16


def read_table(path: Path, width: Width, column: str | None) -> tuple[Array, list[str]]:
    """The samples, and notes on what was passed over."""
    with open_text(path, "input", MOST_TEXT_BYTES) as text:
        separator, rows = split_rows(text, path)
        head = head_of(map(Row._make, rows), lambda row: len(row.cells))
        layout = find_layout(head, separator, column, path)
        data, notes = head[layout.start :], []
        if layout.column is None and any(not is_comment for _, _, is_comment in chain(data[1:], rows)):
            raise InputError(
                f"{str(path)!r} goes on after its row of numbers. Choose a column with --column."
            )
        if layout.start:
            heading = f", under {quoted(layout.heading)}" if layout.heading else ""
            notes.append(f"the samples start on line {data[0].line}{heading}")
        cells = _cells(chain(data, rows), layout, separator, path, notes)
        top = list(islice(cells, HEAD_LINES))
        # 1.000 is one, not a thousand, where every value has decimals.
        has_decimals = all(re.search(r"[.,]\d", cell) for _, _, cell in top)
        # An ADC gives the same few values again and again.
        parse = lru_cache(1 << 16)(partial(_integer, has_decimals=has_decimals))
        first = _samples(top, parse, width, path)
        # By now every line that was read ahead is used up, so `text` stands at the next row.
        rest = skim(text, layout, separator, width, parse)
        samples = np.concatenate([first, _samples(cells, parse, width, path) if rest is None else rest])
    if not samples.size:
        raise InputError(f"{str(path)!r} has no values in that column. Choose another with --column.")
    return samples, notes


def encode_table(samples: Array) -> bytes:
    """A sample on each line."""
    batches = (
        samples[start : start + _WRITTEN_AT_ONCE] for start in range(0, len(samples), _WRITTEN_AT_ONCE)
    )
    return b"".join("\n".join(map(str, batch.tolist())).encode() + b"\n" for batch in batches)


def _cells(
    rows: Iterable[Fields], layout: Layout, separator: str, path: Path, notes: list[str]
) -> Iterator[tuple[int, int, str]]:
    """The line, column and text of each sample."""
    column, anchor, first_gap = layout.column, layout.anchor, 0
    for line, cells, is_comment in rows:
        if is_comment:
            continue
        if len(cells) != layout.cells and (
            separator == " " or any(map(str.strip, cells[layout.most_cells :]))
        ):
            raise InputError(
                f"{str(path)!r}, line {line}: {quoted(separator.join(cells))} has {len(cells)} cells, "
                f"where other rows have {layout.cells}. Mend or delete the line."
            )
        if anchor != column and anchor < len(cells) and cells[anchor].lstrip()[:1].isalpha():
            raise InputError(
                f"{_place(path, line, anchor)}: {quoted(cells[anchor])} is text among numbers. "
                "Mend or delete the line."
            )
        if column is None:
            filled = max(index for index, cell in enumerate(cells) if cell.strip()) + 1
            yield from ((line, index, cells[index]) for index in range(anchor, filled))
        elif column >= len(cells) or not cells[column].strip():
            first_gap = first_gap or line
        elif first_gap:
            raise InputError(
                f"{_place(path, first_gap, column)}: the cell is empty. Mend or delete the line."
            )
        else:
            yield line, column, cells[column]
    if first_gap:
        notes.append(f"the column is empty from line {first_gap} on")


def _samples(
    cells: Iterable[tuple[int, int, str]], parse: Callable[[str], int], width: Width, path: Path
) -> Array:
    samples, low, high = array(width.dtype.char), width.low, width.high
    for line, column, cell in cells:
        try:
            value = parse(cell)
            if not low <= value <= high:
                raise ValueError(width.misfit(value, value))
        except ValueError as error:
            raise InputError(f"{_place(path, line, column)}: {quoted(cell.strip())} {error}") from None
        samples.append(value)
    return np.frombuffer(samples, width.dtype)


def _integer(cell: str, has_decimals: bool) -> int:
    """Raises a ValueError whose text completes a sentence about the cell."""
    if not has_decimals:
        try:
            return int(cell)
        except ValueError:
            pass
    cell = cell.strip()
    if _HEXADECIMAL.fullmatch(cell):
        return int(cell, 16)
    is_decimal = DECIMAL.fullmatch(cell)
    if not (has_decimals and is_decimal) and _THOUSANDS.fullmatch(cell):
        raise ValueError("has decimals or a thousands separator. Save plain integers.")
    if not is_decimal:
        raise ValueError("is no number. Mend or delete the line.")
    try:
        # Exact, where a float would round 1.00000000000000001 to an integer.
        value = Decimal(cell.replace(",", ".").replace("\u2212", "-"))
    except ArithmeticError:
        raise ValueError("has too large an exponent. Mend or delete the line.") from None
    if value != value.to_integral_value():
        raise ValueError(NO_INTEGER)
    return int(max(-_FAR_BEYOND_ANY_WIDTH, min(value, _FAR_BEYOND_ANY_WIDTH)))


def _place(path: Path, line: int, column: int) -> str:
    return f"{str(path)!r}, line {line}, column {column + 1}"
