"""Reads a window's mask from a text file."""

import re
from pathlib import Path

from tiny_median.errors import InputError, shown
from tiny_median.files.text import read_text

MOST_BYTES = 1 << 16
_SEPARATORS = re.compile(r"""[\s,;"'\x1a]""")
_CELLS = str.maketrans("#.", "10")


def read_mask(path: Path) -> list[str]:
    """The rows, as strings of 1 and 0. Cells may be set apart as a spreadsheet saves them."""
    rows: list[str] = []
    for number, line in enumerate(read_text(path, "mask", MOST_BYTES).split("\n"), start=1):
        place = f"mask {shown(str(path))}, line {number}"
        cells = _SEPARATORS.sub("", line)
        if re.search(r"[01]\.0|\.[01]|[01]\.", cells) and re.search(r"[01]\.[0-9]", line):
            raise InputError(f"{place}: {shown(line.strip())} has decimal points. Write each cell as 1 or 0.")
        row = cells.translate(_CELLS)
        if stray := re.search(r"[^01]", row):
            is_title = not rows and re.search(r"[^\W\d_]{2}", line)
            if is_title:
                continue
            raise InputError(
                f"{place}: {shown(stray[0])} is no cell. Write 1 or # for a sample, 0 or . for none."
            )
        if row and re.search(r"^\s*[,;]|[,;]\s*[,;]\s*[^\s,;]|^\t|\t\t+\S", line):
            raise InputError(f"{place} has an empty cell. Write 0 or . where there is no sample.")
        rows += [row] if row else []
    return rows
