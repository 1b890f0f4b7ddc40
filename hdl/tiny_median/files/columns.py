"""Picks the column that `--column` asks for, by its number or its name."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from tiny_median.errors import InputError
from tiny_median.files.formats import quoted
from tiny_median.files.reading import Reading

_LISTED_COLUMNS = 12
_RANGE_OR_UNIT = re.compile(r"(\[\d+(:|\.\.)\d+\]|\([^()]*\))$")


def _folded(name: str) -> str:
    return " ".join(name.casefold().split())


def _bare(name: str) -> str:
    """`adc` for `top/adc[11:0]`, and `ch1` for `CH1 (V)`."""
    return re.split("[/|]", _RANGE_OR_UNIT.sub("", _folded(name)))[-1].strip()


#: From the strictest way to match a name in the file against the wanted one, to the loosest.
MATCHES: tuple[Callable[[str, str], bool], ...] = (
    lambda name, wanted: name.strip() == wanted.strip(),
    lambda name, wanted: _folded(name) == _folded(wanted),
    lambda name, wanted: _bare(name) == _folded(wanted) != "",
)


def is_column_number(wanted: str | None) -> bool:
    return wanted is not None and wanted.strip().isdecimal() and len(wanted) < 10


def places_of(wanted: str, names: Sequence[str]) -> list[int]:
    """The columns with that name, by the strictest match that finds any."""
    found = ([index for index, name in enumerate(names) if match(name, wanted)] for match in MATCHES)
    return next(filter(None, found), [])


def choose_column(reading: Reading, count: int, path: Path, names: Sequence[str] = ()) -> int:
    """The column, from 0."""
    wanted, flag = reading.column, reading.column_flag
    if wanted is None:
        if count == 1:
            return 0
        problem = f"has {count:,} columns"
    else:
        places = [int(wanted) - 1] if is_column_number(wanted) else places_of(wanted, names)
        if len(places) == 1 and 0 <= places[0] < count:
            return places[0]
        if len(places) > 1:
            numbers = " or ".join(str(place + 1) for place in places[:_LISTED_COLUMNS])
            raise InputError(
                f"{str(path)!r}: {len(places)} columns are named {quoted(wanted)}. "
                f"Give {flag} a number: {numbers}."
            )
        problem = f"has no column {quoted(wanted)}"
    raise InputError(f"{str(path)!r} {problem}. Choose with {flag}: {_choices(count, names)}.")


def _choices(count: int, names: Sequence[str]) -> str:
    if not names:
        return f"a number from 1 to {count}"
    listed = [f"{number} or {_ending_of(name.strip())}" for number, name in enumerate(names[:count], 1)]
    return ", ".join(listed[:_LISTED_COLUMNS]) + (", ..." if count > _LISTED_COLUMNS else "")


def _ending_of(name: str) -> str:
    """Probes differ at the end of their paths."""
    return repr(name if len(name) <= 40 else f"...{name[-37:]}")
