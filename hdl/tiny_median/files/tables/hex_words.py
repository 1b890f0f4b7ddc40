"""Words such as `ff` or `adc` may be names or hexadecimal samples. This tells which, or says that it cannot."""

import re

from tiny_median.files.columns import places_of
from tiny_median.files.formats import quoted
from tiny_median.files.tables.cells import DAMAGED_NUMBER, Holds, Row, Shape, holds, shape_of
from tiny_median.files.tables.numbers import HEX_WORD
from tiny_median.files.tables.values import Source


def is_hex_row(row: Row) -> bool:
    cells = [cell.strip() for cell in row.cells if cell.strip()]
    return not row.is_comment and all(
        HEX_WORD.fullmatch(cell) or holds(cell) is Holds.NUMBER for cell in cells
    )


def check_row_titles(rows: list[Row], anchor: int, source: Source) -> None:
    """Where whole rows are read, the words before their first number are titles. But `ff` may be a sample."""
    titles = [(row.line, cell.strip()) for row in rows if not row.is_comment for cell in row.cells[:anchor]]
    # R numbers a printed row with `[1]`.
    if len(titles) == 1 and DAMAGED_NUMBER.fullmatch(titles[0][1]) and titles[0][1][0] != "[":
        raise source.refusal(
            f"line {titles[0][0]}", f"{quoted(titles[0][1])} is not a number. Fix or delete it."
        )
    if source.radix:
        return
    doubtful = [(line, title) for line, title in titles if HEX_WORD.fullmatch(title)]
    if len(doubtful) > 1:
        raise source.refusal(
            f"line {doubtful[0][0]}",
            "this may begin with hexadecimal samples or a title. Give --radix 16, or --radix 10 for a title.",
        )
    for line, _ in doubtful:
        source.notes.append(f"a word on line {line} was taken for a title; if it is data, give --radix 16")


def unmask_header(head: list[Row], shapes: list[Shape], usual: Shape, name: str | None) -> None:
    """In radix 16, names such as `a` and `adc` look like numbers. Makes them text where we can tell."""
    first = next(index for index, shape in enumerate(shapes) if Holds.NUMBER in shape)
    named = next((index for index, row in enumerate(head) if name and places_of(name, row.cells)), None)
    has_words = (Holds.TEXT, Holds.NUMBER) in zip(shapes[first], usual, strict=False)
    if named == first or (has_words and _has_no_digit(head[first])):
        shapes[first] = (Holds.TEXT,) * len(shapes[first])


def start_beside_hex(head: list[Row], start: int, cells: int, column: int | None, source: Source) -> int:
    """Rows such as `ff` may be a header or the first samples. Says which they were taken for, or refuses."""
    radix, name = source.radix, source.column_name
    if radix == 16:
        if _has_no_digit(row := head[start]) and column is not None:
            flag = source.reading.column_flag
            source.notes.append(f"line {row.line} was read as data; if it is a header, give {flag} a name")
        return start
    top = start
    while top and is_hex_row(head[top - 1]) and len(shape_of(head[top - 1].cells)) == cells:
        top -= 1
    rows = head[top:start]
    is_named = rows and name and places_of(name, rows[-1].cells)
    if is_named or "0x" in "".join(head[start].cells).lower():
        return start
    if len(rows) > 1:
        if column is not None and all(
            shape_of(row.cells)[column : column + 1] == (Holds.NUMBER,) for row in rows
        ):
            return top
        if not radix:
            raise source.refusal(
                f"lines {rows[0].line} to {rows[-1].line}",
                "these may be hexadecimal samples or a header. Give --radix 16, or --radix 10 for a header.",
            )
    elif rows and not radix:
        source.notes.append(f"line {rows[0].line} was taken for a header; if it is data, give --radix 16")
    return start


def _has_no_digit(row: Row) -> bool:
    return not re.search(r"\d", "".join(row.cells))
