"""From the cells that a reader finds to the core's counts."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import chain, takewhile
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files.columns import is_column_number
from tiny_median.files.counts import BadValueError, MisfitError, Part, counts_of
from tiny_median.files.formats import check_count, quoted
from tiny_median.files.reading import Reading
from tiny_median.files.tables.numbers import DECIMAL, THOUSANDS, UNKNOWN, Notation, Parser, TooWideError
from tiny_median.files.tables.radix import RadixWatch
from tiny_median.files.width import Width
from tiny_median.trial import Array

_TOP_CELLS = 1000


class Batch(NamedTuple):
    """Cells that follow each other in a file."""

    cells: list[str]
    #: Where the cell at an index stands: "line 2, column 1".
    place: Callable[[int], str]

    def name(self, index: int) -> str:
        return f"{self.place(index)}: {quoted(self.cells[index].strip())}"

    def part(self, start: int, stop: int) -> "Batch":
        return Batch(self.cells[start:stop], lambda index: self.place(start + index))


@dataclass
class Source:
    """A text file that is being read."""

    path: Path
    width: Width
    reading: Reading
    notes: list[str]
    #: How many unknown values `counts` skipped, before the first sample.
    unknown_before: int = 0
    #: What the lines above the data say of every cell.
    said: Notation = field(default_factory=Notation)

    @property
    def column_name(self) -> str | None:
        """The wanted column's name, if it was not given by its number."""
        return None if is_column_number(self.reading.column) else self.reading.column

    @property
    def radix(self) -> int | None:
        """The one that the user gave, or else the one that the whole file states."""
        return self.reading.radix or (self.said.radix if self.said.is_stated else None)

    def refusal(self, place: str, reason: str) -> InputError:
        return InputError(f"{str(self.path)!r}, {place}: {reason}")

    def counts(self, batches: Iterable[Batch], said: Notation, trims: bool = True) -> Array:
        """`said` is what the format says of these cells. With `trims`, X at either end is skipped."""
        radix, said = self.reading.radix, replace(said, factor=self.said.factor)
        if self.said.is_stated and not said.is_stated:
            said = replace(said, radix=self.said.radix, is_stated=True)
        # One bit reads the same in every radix.
        if radix and said.is_stated and radix != said.radix and self.width.bits > 1:
            self.notes.append(f"the file says radix {said.radix}, but it was read in --radix {radix}")
        notation = replace(said, radix=radix, is_stated=True) if radix else said
        filled = (batch for batch in batches if batch.cells)
        parts = self._parts(self._trimmed(filled) if trims else filled, notation)
        counts = counts_of(parts, self.width, self.reading, self.path, self.notes)
        bits, is_pattern = notation.bits, notation.radix != 10 or notation.has_suffixes
        if (
            is_pattern
            and bits
            and self.width.signed
            and bits < self.width.bits
            and counts.max() >> bits - 1 > 0
        ):
            self.notes.append(
                f"the file's words have {bits} bits and the core's {self.width.bits}, so no bit pattern is "
                f"negative. If they are two's complement, generate the core with --bits {bits}"
            )
        return counts

    def _trimmed(self, batches: Iterator[Batch]) -> Iterator[Batch]:
        """The batches without the unknown values at both ends. The parser refuses any others."""
        has_begun, after, first_after = False, 0, None
        for batch in batches:
            start, stop = 0, len(batch.cells)
            unknown_at_end = _leading_unknowns(reversed(batch.cells))
            if not has_begun:
                start = _leading_unknowns(batch.cells)
                self.unknown_before += start
            if unknown_at_end < stop:
                yield first_after or batch.part(start, stop - unknown_at_end)
                has_begun = True
            if has_begun and unknown_at_end:
                after += unknown_at_end
                first_after = first_after or batch.part(stop - unknown_at_end, stop)
        for count, where in ((self.unknown_before, "start"), (after, "end")):
            if count:
                self.notes.append(f"{count:,} unknown value(s), such as X, at the {where} were skipped")

    def _parts(self, batches: Iterator[Batch], notation: Notation) -> Iterator[Part]:
        if not (first := next(batches, None)):
            return
        is_scaled = self.reading.step is not None
        has_sign = self.width.signed and not self.reading.is_offset_binary(self.width)
        marks = _decimal_marks(first.cells[:_TOP_CELLS], is_scaled or notation.factor != 1)
        parser = Parser(notation, self.width, has_sign, is_scaled, marks, bool(self.reading.radix))
        # An ADC gives the same few values again and again.
        number = lru_cache(1 << 16)(parser.number)
        watch, count = RadixWatch(notation, self.width, self.path), 0
        for batch in chain([first], batches):
            check_count(count := count + len(batch.cells), self.path)
            watch.see(batch.cells)
            try:
                values = parser.plain_decimals(batch.cells)
                values = np.fromiter(map(number, batch.cells), np.float64) if values is None else values
            except ValueError:
                raise self._first_fault(batch, number, watch) from None
            yield Part(values, batch.name)
        self.notes += watch.verdict()
        if not is_scaled and all(THOUSANDS.fullmatch(cell.strip()) for cell in first.cells[:_TOP_CELLS]):
            self.notes.append(
                f"{first.cells[0].strip()} was read as {number(first.cells[0]):g}; if the mark separates "
                "thousands, save the file without it"
            )

    def _first_fault(self, batch: Batch, number: Callable[[str], float], watch: RadixWatch) -> InputError:
        for index, cell in enumerate(batch.cells):
            try:
                number(cell)
            except ValueError as error:
                place = f"{str(self.path)!r}, {batch.name(index)}"
                if not isinstance(error, TooWideError):
                    return BadValueError(place, str(error))
                # A wider core is bad advice if the radix is wrong.
                watch.verdict()
                return MisfitError(place, str(error))
        raise AssertionError("a cell failed once only")


def _leading_unknowns(cells: Iterable[str]) -> int:
    return sum(1 for _ in takewhile(UNKNOWN.fullmatch, cells))


def _decimal_marks(cells: list[str], is_scaled: bool) -> str:
    """1.000 is one, not a thousand, beside 0.5 or where every value has decimals."""
    sure = "".join(
        cell for cell in map(str.strip, cells) if DECIMAL.fullmatch(cell) and not THOUSANDS.fullmatch(cell)
    )
    if marks := "".join(mark for mark in ".," if mark in sure):
        return marks
    if all(re.search(r"[.,]\d", cell) for cell in cells):
        return ".,"
    return "." if is_scaled else ""
