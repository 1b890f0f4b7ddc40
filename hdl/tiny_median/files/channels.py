"""Samples of several channels: one column in which they take turns, or a column for each."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files import wav
from tiny_median.files.counts import counts_of_array
from tiny_median.files.formats import check_count, quoted
from tiny_median.files.npy import map_npy
from tiny_median.files.reading import Reading
from tiny_median.files.samples import DEFAULT_RATE, Samples, read_samples
from tiny_median.files.tables import table
from tiny_median.files.width import Width

_RANGE = re.compile(r"\s*(\d{1,9})\s*-\s*(\d{1,9})\s*")


def read_channels(path: Path, width: Width, reading: Reading, channels: int) -> Samples:
    """A row, or `[sample, channel]`."""
    if channels == 1:
        return read_samples(path, width, reading)
    if reading.column is not None:
        return _chosen(path, width, reading, _listed(reading.column, channels))
    ending, rate = path.suffix.lower(), DEFAULT_RATE
    notes: list[str] = []
    if ending in table.ENDINGS:
        try:
            values = table.read_grid(path, width, reading, notes)
        except InputError as refusal:
            if not path.is_file():
                raise
            raise InputError(f"{refusal} If not every column is a channel, {_advice(channels)}") from None
        if len(values) > 1 and values[0].tolist() == list(range(channels)):
            notes.append("the first row, 0, 1 and so on, was read as samples; if it is a header, delete it")
    else:
        if ending == ".wav":
            stored, rate = wav.read_all(path)
        elif ending == ".npy" and (stored := map_npy(path)).dtype.names:
            return _fields(path, width, reading, stored.dtype.names, channels)
        elif ending != ".npy" or stored.ndim != 2:
            return read_samples(path, width, reading)
        check_count(stored.size, path)
        values = counts_of_array(stored, ["row", "column"], width, reading, path, notes)
    if values.shape[1] != channels:
        if 1 not in values.shape:
            raise _other_count(path, values.shape[1], channels)
        values = values.ravel()
    elif len(values) > 2 and (np.diff(values[:, 0].astype(np.int64)) == 1).all():
        notes.append(
            f"the first column counts up, and was filtered as a channel; if it is none, {_advice(channels)}"
        )
    return Samples(values, rate, tuple(notes))


def _listed(wanted: str, channels: int) -> list[str]:
    if span := _RANGE.fullmatch(wanted):
        numbers = range(int(span[1]), int(span[2]) + 1)
        if not numbers:
            raise InputError(
                f"--column {span[1]}-{span[2]} runs backwards. For that order, give a list with commas."
            )
        count, columns = len(numbers), [str(number) for number in numbers[:channels]]
    else:
        count = len(columns := wanted.split(","))
    if count not in (1, channels):
        raise InputError(
            f"--column names {count:,} columns, but the core has {channels}. So {_advice(channels)}"
        )
    return columns


def _chosen(path: Path, width: Width, reading: Reading, columns: list[str]) -> Samples:
    each = [read_samples(path, width, replace(reading, column=column)) for column in columns]
    if len(each) == 1:
        return each[0]
    for column, found in zip(columns, each, strict=True):
        if len(found.values) != len(each[0].values):
            raise InputError(
                f"{str(path)!r}: column {column} has {len(found.values):,} samples, and column {columns[0]} has "
                f"{len(each[0].values):,}. Give every channel as many."
            )
    notes = dict.fromkeys(note for found in each for note in found.notes)
    return Samples(np.column_stack([found.values for found in each]), each[0].rate, tuple(notes))


def _fields(path: Path, width: Width, reading: Reading, names: tuple[str, ...], channels: int) -> Samples:
    if len(names) not in (1, channels):
        raise _other_count(path, len(names), channels)
    found = _chosen(path, width, reading, list(names))
    return replace(found, notes=(f"the samples are those of {quoted(', '.join(names))}", *found.notes))


def _other_count(path: Path, columns: int, channels: int) -> InputError:
    other = _advice(channels) if columns > channels else "name with --column one where they take turns."
    return InputError(
        f"{str(path)!r} has {columns:,} columns, but the core has {channels} channels. Give a column for each "
        f"channel, or {other}"
    )


def _advice(channels: int) -> str:
    return (
        f"name {channels} with --column, as FIRST-LAST or a list with commas, or one where they take turns."
    )
