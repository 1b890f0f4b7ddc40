"""Pictures as `[y, x]` or `[y, x, plane]`, with values as stored. The ending picks the format."""

import io
import logging
import struct
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files.extras import need
from tiny_median.files.formats import MOST_BINARY_BYTES, decoding, ending_of
from tiny_median.files.npy import encode_npy, map_npy
from tiny_median.files.pgm import decode_pgm, encode_pgm
from tiny_median.files.text import open_bytes
from tiny_median.files.width import Width
from tiny_median.trial import Array

MOST_SIDE, MOST_PLANES = 8192, 4
WRITTEN_ENDINGS = (".png", ".tif", ".tiff", ".pgm", ".npy")
READ_ENDINGS = (*WRITTEN_ENDINGS, ".jpg", ".jpeg")

# Each decoder calls this with the header's figures, before it spends time or memory on pixels.
_CheckShape = Callable[[tuple[int, ...]], None]
_PNG_START = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"
_PNG_GREY = 0
_PNG_PLANES = {_PNG_GREY: 1, 2: 3, 3: 3, 4: 2, 6: 4}

# The decoders log each oddity of a file, which would otherwise be printed round a refusal.
for _library in ("tifffile", "imagecodecs"):
    logging.getLogger(_library).addHandler(logging.NullHandler())


def read_picture(path: Path, width: Width) -> Array:
    """A picture, every value of which fits `width`. A grey one has no axis for planes."""
    ending = ending_of(path, READ_ENDINGS, "a picture to read")
    if ending == ".npy":
        picture = map_npy(path)
    else:
        format_name, decode = _DECODERS[ending]
        with open_bytes(path, "input", MOST_BINARY_BYTES) as file, decoding(path, format_name):
            picture = decode(file, partial(_check_shape, path))
    _check_shape(path, picture.shape)
    return width.checked(_without_lone_plane(picture), path, ["row", "column", "plane"])


def picture_encoder(path: Path, width: Width, planes: int) -> Callable[[Array], bytes]:
    """What turns a picture into this file. Refuses a format that cannot hold it."""
    ending = ending_of(path, WRITTEN_ENDINGS, "a picture to write")
    if ending in (".png", ".pgm") and (width.signed or width.bits > 16):
        raise InputError(f"{str(path)!r}: a {ending} file cannot hold {width}. Use .tif or .npy.")
    if ending == ".pgm" and planes > 1:
        raise InputError(f"{str(path)!r}: a .pgm file cannot hold {planes} planes. Use .png, .tif or .npy.")
    encode: Callable[[Array], bytes]
    if ending == ".png":
        encode = need("imagecodecs").png_encode
    elif ending in (".tif", ".tiff"):
        encode = partial(_encode_tiff, need("tifffile").imwrite)
    else:
        encode = encode_pgm if ending == ".pgm" else encode_npy
    return lambda picture: bytes(encode(np.ascontiguousarray(_without_lone_plane(picture), width.dtype)))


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


def _decode_png(file: io.BufferedReader, check_shape: _CheckShape) -> Array:
    if file.read(len(_PNG_START)) != _PNG_START:
        raise ValueError("it does not begin as one")
    columns, rows, depth, colour_type = struct.unpack(">IIBB", file.read(10))
    check_shape((rows, columns))
    file.seek(0)
    # Pillow would cut 16-bit colour to 8 bits.
    picture: Array = need("imagecodecs").png_decode(file.read())
    # The decoder makes a plane of a transparent colour, and stretches greys of under 8 bits.
    picture = np.atleast_3d(picture)[..., : _PNG_PLANES[colour_type]]
    return picture // (255 // (2**depth - 1)) if colour_type == _PNG_GREY and depth < 8 else picture


def _decode_tiff(file: io.BufferedReader, check_shape: _CheckShape) -> Array:
    with need("tifffile").TiffFile(file) as tiff:
        # A thumbnail is a page too, but no second picture.
        pictures = (page for page in tiff.pages if not page.is_reduced)
        page = next(pictures)
        if next(pictures, None) is not None:
            raise InputError(f"{file.name!r} holds several pictures. Save the one to filter alone.")
        order = np.argsort([axis == "S" for axis in page.axes], kind="stable")
        check_shape(tuple(page.shape[axis] for axis in order))
        return np.asarray(page.asarray()).transpose(order)


def _decode_jpeg(file: io.BufferedReader, check_shape: _CheckShape) -> Array:
    # The plug-in itself, since Image.open would put its own limit on the size before ours.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        with need("PIL.JpegImagePlugin").JpegImageFile(file) as image:
            check_shape((image.height, image.width))
            return np.asarray(image)


def _encode_tiff(write: Callable[..., object], picture: Array) -> bytes:
    file = io.BytesIO()
    is_colour = picture.ndim == 3 and picture.shape[2] >= 3
    planar = "contig" if picture.ndim == 3 else None
    write(file, picture, photometric="rgb" if is_colour else "minisblack", planarconfig=planar)
    return file.getvalue()


_DECODERS = {
    ".png": ("PNG", _decode_png),
    ".pgm": ("PGM", decode_pgm),
    **dict.fromkeys((".tif", ".tiff"), ("TIFF", _decode_tiff)),
    **dict.fromkeys((".jpg", ".jpeg"), ("JPEG", _decode_jpeg)),
}
