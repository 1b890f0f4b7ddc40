"""NumPy's own format."""

import io
from pathlib import Path

import numpy as np

from tiny_median.files.formats import MOST_BINARY_BYTES, decoding
from tiny_median.files.text import open_bytes
from tiny_median.trial import Array


def map_npy(path: Path) -> Array:
    """The array, not yet read, so that its shape can be refused at no cost. Never unpickles."""
    with open_bytes(path, "input", MOST_BINARY_BYTES), decoding(path, ".npy"):
        return np.asarray(np.lib.format.open_memmap(path, mode="r"))


def encode_npy(values: Array) -> bytes:
    file = io.BytesIO()
    np.save(file, values)
    return file.getvalue()
