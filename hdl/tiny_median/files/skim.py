"""A quick way through the body of a regular table, as machines write them.

It takes only rows that the careful reader would read in the same way, and gives up at anything else.
"""

import re
from collections.abc import Callable
from typing import TextIO

import numpy as np

from tiny_median.files.layout import Layout
from tiny_median.files.width import Width
from tiny_median.trial import Array

_BLOCK = 1 << 20
_MOST_CELLS = 64


def skim(
    text: TextIO, layout: Layout, separator: str, width: Width, parse: Callable[[str], int]
) -> Array | None:
    """All remaining samples. Or None, and then `text` stands where it stood."""
    if layout.column is None or not layout.column < layout.cells <= _MOST_CELLS:
        return None
    start, row = text.tell(), _row_pattern(layout, separator)
    parts = [np.empty(0, width.dtype)]
    try:
        while block := text.read(_BLOCK):
            rest_of_line = text.readline(_BLOCK)
            lines = (block + rest_of_line).rstrip("\n")
            cells = row.findall(lines)
            if len(cells) != lines.count("\n") + 1 or len(rest_of_line) == _BLOCK:
                raise ValueError("a row is out of the ordinary")
            values = np.fromiter(map(parse, cells), np.int64)
            if not width.holds(values.min(), values.max()):
                raise ValueError("a value does not fit")
            parts.append(values.astype(width.dtype))
    except (ValueError, OverflowError):
        text.seek(start)
        return None
    return np.concatenate(parts)


def _row_pattern(layout: Layout, separator: str) -> re.Pattern[str]:
    """A whole row that is no comment, has no quotes, and has a digit or a sign at the anchor."""
    mark = re.escape(separator)
    edge, gap, cell = (" *", " +", r'[^\s"]+') if separator == " " else ("", mark, rf'[^\n"{mark}]*')
    cells = [f"({cell})" if index == layout.column else cell for index in range(layout.cells)]
    cells[layout.anchor] = r"(?= *[-+\d])" + cells[layout.anchor]
    return re.compile(rf"^(?![^\S\n]*[#%/]){edge}{gap.join(cells)}{mark}*$", re.MULTILINE)
