"""Dumps with no header: words of 1, 2 or 4 bytes, as the core's width needs."""

import re
from contextlib import suppress
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files import scpi
from tiny_median.files.counts import BadValueError, MisfitError, counts_of_array
from tiny_median.files.formats import check_count
from tiny_median.files.reading import Reading
from tiny_median.files.signatures import refuse_known_header
from tiny_median.files.tables.table import read_table
from tiny_median.files.text import map_bytes
from tiny_median.files.width import Width
from tiny_median.trial import Array

_LINES_OF_DIGITS = re.compile(rb"(?:[-0-9a-fA-F]+\r?\n){4,}[-0-9a-fA-F]*\r?")
_LIST_OF_NUMBERS = re.compile(rb"(?: ?[-+]?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?,){2,}[-+\d.eE\s]{0,30}")
_PACKED_BITS = (10, 12, 14)
_UNPACK = "unpack them to 2 bytes each"
_MARKS = {"little": "<", "big": ">"}
#: How many times smaller the steps between samples must be in the other byte order, for a note.
_SMOOTHER = 16


def read_raw(path: Path, width: Width, reading: Reading, notes: list[str], frame_values: int = 0) -> Array:
    """`frame_values` is how many values a picture should have, if that is known."""
    stored = map_bytes(path)
    refuse_known_header(stored, path)
    check_count(len(stored) // width.dtype.itemsize, path)
    data = scpi.payload(stored, path, notes)
    if any(text.fullmatch(data[:1024].tobytes()) for text in (_LINES_OF_DIGITS, _LIST_OF_NUMBERS)):
        if data is not stored:
            return read_table(path, width, reading, notes)
        raise InputError(f"{str(path)!r} holds lines of digits, not raw words. Rename it to .txt.")
    _check_size(len(data), width, frame_values, path)
    return _counts(data, width, reading, path, notes)


def _check_size(size: int, width: Width, frame_values: int, path: Path) -> None:
    word, has = width.dtype.itemsize, f"{str(path)!r} has {size:,} bytes"
    for bits in _PACKED_BITS:
        if word == 2 and 8 * size == bits * frame_values > 0:
            raise InputError(
                f"{has}, but the frame takes {frame_values * word:,}. That is the size of packed {bits}-bit "
                f"pixels, as in MIPI RAW{bits}: {_UNPACK}, or give one whole frame."
            )
    if size % word:
        raise InputError(
            f"{has}, but a sample of {width} takes {word}. "
            f"Check the core's --bits, and cut off any header.{_if_packed(width)}"
        )


def _if_packed(width: Width) -> str:
    return f" If the values are packed, {_UNPACK}." if width.bits in _PACKED_BITS else ""


def _counts(data: Array, width: Width, reading: Reading, path: Path, notes: list[str]) -> Array:
    """A refusal or a note names the other byte order, where that suits the values better."""
    word = width.dtype.itemsize
    order, other = reading.byte_order, "big" if reading.byte_order == "little" else "little"
    notes.append(f"the file was read as {len(data) // word:,} {order}-endian words of {8 * word} bits")

    def counts_in(order: str, data: Array, notes: list[str]) -> Array:
        return counts_of_array(_words(data, order, width, reading), ["sample"], width, reading, path, notes)

    try:
        counts = counts_in(order, data, notes)
    except MisfitError as misfit:
        try:
            counts_in(other, data, [])
        except MisfitError:
            raise MisfitError(misfit.place, misfit.fault, misfit.advice + _if_packed(width)) from None
        raise BadValueError(
            misfit.place,
            misfit.fault,
            f"Every value fits if the file is {other}-endian: give --byte-order {other}.",
        ) from None
    with suppress(MisfitError):
        if _SMOOTHER * _steps(counts_in(other, data[: 4096 * word], [])) < _steps(counts[:4096]):
            notes.append(f"the values are far smoother as {other}-endian words; check --byte-order")
    return counts


def _words(data: Array, order: str, width: Width, reading: Reading) -> Array:
    has_sign, size = width.signed and not reading.is_offset_binary(width), width.dtype.itemsize
    words = data.view(f"{_MARKS[order]}{'i' if has_sign else 'u'}{size}")
    if has_sign and reading.step is None and width.bits < 8 * size:
        # A negative sample may have zeros above its sign.
        return np.where(words >> width.bits - 1 == 1, words | width.low, words)
    return words


def _steps(counts: Array) -> int:
    return int(np.abs(np.diff(counts.astype(np.int64))).sum())


def encode_raw(values: Array, width: Width, byte_order: str) -> bytes:
    return values.astype(_MARKS[byte_order] + width.dtype.str[1:]).tobytes()
