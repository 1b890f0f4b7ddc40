"""Files of samples. The ending picks the format."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from tiny_median.errors import InputError
from tiny_median.files import raw, wav
from tiny_median.files.columns import choose_column
from tiny_median.files.counts import counts_of_array
from tiny_median.files.formats import RAW_ENDINGS, check_count, ending_of
from tiny_median.files.npy import encode_npy, map_npy
from tiny_median.files.reading import AS_STORED, Reading
from tiny_median.files.tables import memories, table
from tiny_median.files.tables.writers import GRID_SEPARATORS, MEMORY_WRITERS, encode_grid, encode_table
from tiny_median.files.width import Width
from tiny_median.trial import Array

#: The formats that hold nothing but words in a row.
WORD_ENDINGS = (*MEMORY_WRITERS, *RAW_ENDINGS)
READ_ENDINGS = (".npy", ".wav", *table.ENDINGS, *memories.ENDINGS, *RAW_ENDINGS)
WRITTEN_ENDINGS = (".npy", *GRID_SEPARATORS, ".wav", *WORD_ENDINGS)
DEFAULT_RATE = 48_000


@dataclass(frozen=True)
class Samples:
    values: Array
    #: Samples per second. Only a WAV file tells it.
    rate: int = DEFAULT_RATE
    #: What the user must be told: what was skipped, assumed or rounded.
    notes: tuple[str, ...] = ()


def read_samples(path: Path, width: Width, reading: Reading = AS_STORED, frame_values: int = 0) -> Samples:
    """One column or channel, every value of which fits `width`. A picture's size helps to explain a refusal."""
    ending, rate = ending_of(path, READ_ENDINGS, "samples"), DEFAULT_RATE
    notes: list[str] = []
    if ending in table.ENDINGS:
        values = table.read_table(path, width, reading, notes)
    elif ending in memories.ENDINGS:
        choose_column(reading, 1, path)
        values = memories.read_memory(path, width, reading, notes)
    elif ending in RAW_ENDINGS:
        choose_column(reading, 1, path)
        values = raw.read_raw(path, width, reading, notes, frame_values)
    else:
        if ending == ".wav":
            stored, rate = wav.read_channel(path, reading)
        else:
            stored = _column_of_npy(path, reading)
        values = counts_of_array(stored, ["sample"], width, reading, path, notes)
    return Samples(values, rate, tuple(notes))


def samples_encoder(path: Path, width: Width, byte_order: str = "little") -> Callable[[Array, int], bytes]:
    """What turns samples and their rate into this file. Refuses a format that cannot hold them.

    Samples may be `[sample, channel]`. Where a format has no columns, the channels then take turns.
    """
    ending = ending_of(path, WRITTEN_ENDINGS, "samples to write")
    if ending == ".npy":
        return lambda values, rate: encode_npy(values.astype(width.dtype))
    if ending in RAW_ENDINGS:
        return lambda values, rate: raw.encode_raw(values.ravel(), width, byte_order)
    if ending in MEMORY_WRITERS:
        return lambda values, rate: MEMORY_WRITERS[ending](values.ravel(), width)
    if ending != ".wav":
        separator = GRID_SEPARATORS[ending]
        return lambda values, rate: (
            encode_grid(values, separator) if values.ndim > 1 else encode_table(values)
        )
    stored = next((stored for stored in wav.WIDTHS if stored.holds(width.low, width.high)), None)
    if stored is None:
        raise InputError(f"{str(path)!r}: a WAV file cannot hold {width}. Use .npy or .csv.")
    return lambda values, rate: wav.encode_wav(values, stored, rate)


def _column_of_npy(path: Path, reading: Reading) -> Array:
    stored = map_npy(path)
    if stored.ndim == 1 and (names := stored.dtype.names):
        name = (
            reading.column
            if reading.column in names
            else names[choose_column(reading, len(names), path, names)]
        )
        stored, reading = stored[name], replace(reading, column=None)
    if stored.ndim == 1 or (stored.ndim == 2 and len(stored) == 1 and reading.column is None):
        stored = stored.reshape(-1, 1)
    if stored.ndim != 2:
        raise InputError(
            f"{str(path)!r} has the shape {stored.shape}. Save the samples as one row or column."
        )
    check_count(len(stored), path)
    return stored[:, choose_column(reading, stored.shape[1], path)]
