"""Finds a table's data, below whatever titles, settings and headers stand above it, and the wanted column."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tiny_median.errors import InputError
from tiny_median.files.cells import HEAD_LINES, Holds, Row, holds
from tiny_median.files.formats import quoted

_LISTED_COLUMNS = 8


@dataclass(frozen=True)
class Layout:
    #: Which row of the head is the first with data.
    start: int
    #: The column to read, from 0. None if the samples stand side by side in the only row.
    column: int | None
    #: The first column that holds a number or a time in each row of data. Text there marks a footer.
    anchor: int
    #: Cells in a row of data, and in the header if that has more.
    cells: int
    most_cells: int
    heading: str


def find_layout(head: list[Row], separator: str, wanted: str | None, path: Path) -> Layout:
    shapes = [() if row.is_comment else _shape(row.cells) for row in head]
    # Of equally common shapes the lowest wins, since a preamble stands above the data.
    common = Counter(shape for shape in reversed(shapes) if Holds.NUMBER in shape).most_common(1)
    if not common:
        raise InputError(
            f"{str(path)!r} has no numbers in its first {HEAD_LINES:,} lines. Give a text table of integers."
        )
    usual = common[0][0]
    anchor = next(index for index, cell in enumerate(usual) if cell in (Holds.NUMBER, Holds.STAMP))
    data = [
        index
        for index, shape in enumerate(shapes)
        if shape[anchor : anchor + 1] == (usual[anchor],)
        # A number or a date alone, above a wider table, is a title.
        and (len(head[index].cells) > 1 or len(usual) == 1)
    ]
    start = _start(head, shapes, usual, data[0])
    above = head[:start]
    header = _header(above, usual)
    most_cells = max(len(usual), len(_shape(header)))
    filled = [index for index, cell in enumerate(usual) if cell is not Holds.NOTHING]
    if wanted is not None and not is_column_number(wanted):
        header, column = _named(above, wanted, header, path)
        # Without a cell for each column, the names may be shifted against the data.
        if len(header) < len(usual) or (separator == " " and len(header) != len(usual)):
            raise InputError(
                f"{str(path)!r} has {len(header)} names for {len(usual)} columns. Give --column a number."
            )
    elif wanted is None and len(filled) == 1 and most_cells == len(usual):
        column = filled[0]
    elif wanted is None and len(data) == 1 and not header:
        return Layout(start, None, anchor, len(usual), len(usual), "")
    else:
        # A short column shows only in the first rows.
        most_cells = max(most_cells, len(shapes[data[0]]))
        column = choose_column(wanted, most_cells, path, header)
    heading = header[column].strip() if column < len(header) else ""
    return Layout(start, column, anchor, len(usual), max(most_cells, len(_shape(header))), heading)


def is_column_number(wanted: str) -> bool:
    return wanted.strip().isdecimal() and len(wanted) < 10


def choose_column(wanted: str | None, count: int, path: Path, names: Sequence[str] = ()) -> int:
    """The column, from 0, that `--column` picks by its number."""
    if wanted is None and count == 1:
        return 0
    if wanted is not None and is_column_number(wanted) and 1 <= int(wanted) <= count:
        return int(wanted) - 1
    problem = f"has {count:,} columns" if wanted is None else f"has no column {quoted(wanted)}"
    raise InputError(f"{str(path)!r} {problem}. Choose with --column: {_choices(count, names)}.")


def _choices(count: int, names: Sequence[str]) -> str:
    if not names:
        return f"a number from 1 to {count}"
    listed = [f"{number} or {quoted(name.strip())}" for number, name in enumerate(names[:count], 1)]
    return ", ".join(listed[:_LISTED_COLUMNS]) + (", ..." if count > _LISTED_COLUMNS else "")


def _shape(cells: list[str]) -> tuple[Holds, ...]:
    shape = [holds(cell) for cell in cells]
    while shape and shape[-1] is Holds.NOTHING:
        shape.pop()
    return tuple(shape)


def _start(head: list[Row], shapes: list[tuple[Holds, ...]], usual: tuple[Holds, ...], first: int) -> int:
    """Rows between the header and the `first` sound row are damaged data, and must not pass as preamble."""
    for index in reversed(range(first)):
        if (Holds.NUMBER, Holds.NUMBER) not in zip(shapes[index], usual, strict=False):
            is_header = len(shapes[index]) >= len(usual) and Holds.NUMBER not in shapes[index]
            return index + 1 if is_header else first
        if head[index + 1].line - head[index].line > 1:
            break
    return first


def _header(above: list[Row], usual: tuple[Holds, ...]) -> list[str]:
    """The row just above the data, if it has a cell for each column."""
    if not above or len(above[-1].cells) < len(usual):
        return []
    # Prose above a single column is a title, whatever commas it has.
    return above[-1].cells if len(usual) > 1 or len(_shape(above[-1].cells)) == 1 else []


def _named(above: list[Row], name: str, header: list[str], path: Path) -> tuple[list[str], int]:
    """The lowest row that holds the name, and where. An exact match goes before one in another case."""
    for spelling in (str.strip, lambda text: " ".join(text.casefold().split())):
        for row in reversed(above):
            places = [index for index, cell in enumerate(row.cells) if spelling(cell) == spelling(name)]
            if len(places) > 1:
                raise InputError(
                    f"{str(path)!r}, line {row.line}: {len(places)} columns are named {quoted(name)}. "
                    "Give --column a number."
                )
            if places:
                return row.cells, places[0]
    mend = f"Choose with --column: {_choices(len(header), header)}" if header else "Give --column a number"
    raise InputError(f"{str(path)!r} has no column {quoted(name)}. {mend}.")
