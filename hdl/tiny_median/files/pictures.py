"""Pictures as `[y, x]` or `[y, x, plane]`, with values as stored. The ending picks the format."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files import images, samples
from tiny_median.files.counts import MisfitError, counts_of_array
from tiny_median.files.extras import need
from tiny_median.files.formats import MOST_BINARY_BYTES, decoding, ending_of
from tiny_median.files.images import Picture
from tiny_median.files.netpbm import encode_netpbm
from tiny_median.files.npy import encode_npy, map_npy
from tiny_median.files.reading import AS_STORED, Reading
from tiny_median.files.tables import table
from tiny_median.files.tables.writers import GRID_SEPARATORS, encode_grid
from tiny_median.files.text import open_bytes
from tiny_median.files.width import Width
from tiny_median.trial import Array

#: Four planes of samples, and one of carried bits.
MOST_SIDE, MOST_PLANES = 8192, 5
TIFF_ENDINGS = (".tif", ".tiff")
#: The most bits, all unsigned, and the numbers of planes, of the formats that cannot hold every picture.
_ROOM = {".png": (16, (1, 2, 3, 4)), ".pgm": (16, (1,)), ".ppm": (16, (3,)), ".bmp": (8, (1, 3))}
WRITTEN_ENDINGS = (*_ROOM, *TIFF_ENDINGS, ".npy", *GRID_SEPARATORS, *samples.WORD_ENDINGS)
READ_ENDINGS = (*images.DECODERS, *(ending for ending in samples.READ_ENDINGS if ending != ".wav"))


@dataclass(frozen=True)
class Frame:
    """What is known of a picture's size, for a file that does not tell it."""

    width: int | None = None
    height: int | None = None
    planes: int = 1

    @property
    def values(self) -> int:
        """How many it holds, or 0 if that is not known."""
        return (self.width or 0) * (self.height or 0) * self.planes


_UNKNOWN = Frame()


def read_picture(path: Path, width: Width, reading: Reading = AS_STORED, frame: Frame = _UNKNOWN) -> Picture:
    """A picture, every value of which fits `width`. A grey one has no axis for planes."""
    ending = ending_of(path, READ_ENDINGS, "a picture to read")
    if ending in images.DECODERS:
        format_name, decode = images.DECODERS[ending]
        with open_bytes(path, "input", MOST_BINARY_BYTES) as file, decoding(path, format_name):
            picture = decode(file, partial(_check_shape, path))
    elif ending == ".npy" and (stored := map_npy(path)).ndim != 1:
        picture = Picture(stored)
    else:
        return _read_words(path, width, reading, frame)
    reading.refuse(reading.column_flag, path, "is a picture")
    _check_shape(path, picture.values.shape)
    notes, axes = list(picture.notes), ["row", "column", "plane"]
    stored = _with_signed_carry(_without_lone_plane(picture.values), width)
    values = counts_of_array(stored, axes, width, reading, path, notes)
    return replace(picture, values=values, notes=tuple(notes))


def picture_encoder(
    path: Path, width: Width, planes: int, white_is_zero: bool = False, byte_order: str = "little"
) -> Callable[[Array], bytes]:
    """What turns a picture into this file. Refuses a format that cannot hold it."""
    ending = ending_of(path, WRITTEN_ENDINGS, "a picture to write")
    if ending in _ROOM:
        most_bits, allowed_planes = _ROOM[ending]
        if width.signed or width.bits > most_bits:
            raise InputError(f"{str(path)!r}: a {ending} file cannot hold {width}. Use .tif or .npy.")
        if planes not in allowed_planes:
            counted = "1 plane" if planes == 1 else f"{planes} planes"
            raise InputError(f"{str(path)!r}: a {ending} file cannot hold {counted}. Use .png, .tif or .npy.")
    if ending in samples.WORD_ENDINGS:
        encode_words = samples.samples_encoder(path, width, byte_order)
        return lambda picture: encode_words(picture.ravel(), samples.DEFAULT_RATE)
    encode = _encoder(ending, white_is_zero)
    return lambda picture: bytes(encode(np.ascontiguousarray(_without_lone_plane(picture), width.dtype)))


def _encoder(ending: str, white_is_zero: bool) -> Callable[[Array], bytes]:
    if ending in GRID_SEPARATORS:
        return lambda picture: encode_grid(picture.reshape(len(picture), -1), GRID_SEPARATORS[ending])
    if ending in TIFF_ENDINGS:
        return images.tiff_encoder(white_is_zero)
    if ending == ".png":
        return partial(need("imagecodecs").png_encode)
    if ending == ".bmp":
        return images.bmp_encoder()
    return encode_npy if ending == ".npy" else encode_netpbm


def _read_words(path: Path, width: Width, reading: Reading, frame: Frame) -> Picture:
    """From a file of samples in raster order, or from a table with a row for each line."""
    notes: list[str] = []
    try:
        if path.suffix.lower() in table.ENDINGS and reading.column is None:
            values = _without_numbered_header(table.read_grid(path, width, reading, notes), frame, notes)
        else:
            found = samples.read_samples(path, width, reading, frame.values)
            values, notes = found.values[:, np.newaxis], list(found.notes)
    except MisfitError as error:
        if frame.planes == 1:
            raise
        raise InputError(f"{error} But if a word holds a whole pixel, give each plane its own.") from None
    values = values.reshape(_shape_of(len(values), values.shape[1], frame, path))
    _check_shape(path, values.shape)
    return Picture(_without_lone_plane(values), tuple(notes))


def _without_numbered_header(grid: Array, frame: Frame, notes: list[str]) -> Array:
    """pandas heads a table with 0, 1, 2 and so on. But a ramp starts so too, and only the height can tell."""
    rows, columns = grid.shape
    if min(rows, columns) < 2 or grid[0].tolist() != list(range(columns)) or rows == frame.height:
        return grid
    if rows - 1 == frame.height:
        notes.append("the first row numbers the columns, and was taken for a header")
        return grid[1:]
    notes.append("the first row, 0, 1 and so on, was read as pixels; if it is a header, delete it")
    return grid


def _shape_of(rows: int, columns: int, frame: Frame, path: Path) -> tuple[int, int, int]:
    count, line, whole = rows * columns, (frame.width or 0) * frame.planes, frame.values
    if rows == 1 or columns in (1, frame.planes):
        if not frame.width:
            raise InputError(f"{str(path)!r} does not state the picture's width. Give it with --set width=X.")
        if count % line or whole not in (0, count):
            size = (
                f"a frame of {frame.width}x{frame.height}" if whole else f"each line of {frame.width} pixels"
            )
            raise InputError(
                f"{str(path)!r} holds {count:,} values, but {size} with {frame.planes} plane(s) takes "
                f"{whole or line:,}. Give one whole frame, with no header."
            )
        return count // line, frame.width, frame.planes
    if columns % frame.planes or (columns != line and whole in (count, rows)):
        raise InputError(
            f"{str(path)!r} has {rows:,} rows of {columns:,} values, but a line takes {line:,}. "
            "Give a row for each line, or a value on each row, or pick a column with --column."
        )
    return rows, columns // frame.planes, frame.planes


def _with_signed_carry(picture: Array, width: Width) -> Array:
    """Beside signed samples, 64 carried bits are held as their two's complement."""
    is_full = width.has_carried and width == Width(64, signed=True) and picture.dtype.str[1:] == "u8"
    if is_full and picture.ndim == 3 and picture[..., :-1].max(initial=0) <= width.high:
        return picture.astype(np.int64)
    return picture


def _without_lone_plane(picture: Array) -> Array:
    return picture[..., 0] if picture.shape[2:] == (1,) else picture


def _check_shape(path: Path, shape: tuple[int, ...]) -> None:
    if len(shape) not in (2, 3) or max(shape[2:], default=1) > MOST_PLANES:
        raise InputError(
            f"{str(path)!r} has the shape {shape}. Give one picture: rows, columns and up to "
            f"{MOST_PLANES} planes."
        )
    if max(shape[:2]) > MOST_SIDE:
        raise InputError(
            f"{str(path)!r} is {shape[1]}x{shape[0]}; the limit is {MOST_SIDE}x{MOST_SIDE}. Crop it."
        )
