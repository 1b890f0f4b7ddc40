"""What only the finder reads: a picture as one row of samples, and which samples a mask keeps."""

from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files import images
from tiny_median.files.counts import BadValueError
from tiny_median.files.formats import ending_of
from tiny_median.files.npy import map_npy
from tiny_median.files.pictures import read_picture
from tiny_median.files.reading import Reading
from tiny_median.files.samples import READ_ENDINGS, Samples, read_samples
from tiny_median.files.tables import table
from tiny_median.files.width import Width

_FLAG, _ANY_GREY = Width(1, signed=False), Width(32, signed=False)
_ENDINGS = (*READ_ENDINGS, *images.DECODERS)


class _MaskReading(Reading):
    column_flag = "--mask-column"


def read_sets(path: Path, width: Width, reading: Reading) -> Samples:
    """A file of samples, or a grey picture in raster order."""
    if ending_of(path, _ENDINGS, "samples") not in images.DECODERS:
        return read_samples(path, width, reading)
    picture = _grey(path, width, reading)
    return Samples(picture.values.ravel(), notes=picture.notes)


def read_keep(path: Path, column: str | None) -> Samples:
    """A 1 for each sample that is kept. A table with no `column` chosen is read whole, row by row."""
    ending = ending_of(path, _ENDINGS, "a mask")
    is_table = ending in table.ENDINGS
    # A stated radix keeps the readers from asking for --radix, which serves the samples alone.
    reading = _MaskReading(column, radix=10 if is_table else None)
    is_whole_table = is_table and column is None
    choose = " If the file has other columns too, choose one with --mask-column." if is_whole_table else ""
    try:
        if ending in images.DECODERS:
            return _drawn(path, reading)
        if is_whole_table:
            notes: list[str] = []
            return Samples(table.read_grid(path, _FLAG, reading, notes), notes=tuple(notes))
        if column is None and ending == ".npy" and not (stored := map_npy(path)).dtype.names:
            return Samples(stored)
        return read_samples(path, _FLAG, reading)
    except BadValueError as error:
        raise InputError(
            f"--mask: {error.place} is not 0 or 1. Give 1 for a sample that is ranked.{choose}"
        ) from None
    except InputError as error:
        advice = f" A mask holds 0 and 1.{choose}" if path.is_file() else ""
        raise InputError(f"--mask: {error}{advice}") from None


def _drawn(path: Path, reading: Reading) -> Samples:
    """Black is left out, and the picture's one other shade is kept."""
    picture = _grey(path, _ANY_GREY, reading)
    if len(shades := np.unique(picture.values[picture.values > 0])) > 1:
        raise InputError(f"{str(path)!r} has {len(shades)} shades beside black. Draw it in black and white.")
    kept = picture.values == 0 if picture.white_is_zero else picture.values > 0
    return Samples(kept.ravel(), notes=picture.notes)


def _grey(path: Path, width: Width, reading: Reading) -> images.Picture:
    picture = read_picture(path, width, reading)
    if picture.values.ndim == 3:
        raise InputError(
            f"{str(path)!r} has {picture.values.shape[2]} planes, and the finder takes one. Save it in grey."
        )
    return picture
