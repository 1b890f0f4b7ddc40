"""WAV recordings, with samples as stored: 8 bits are unsigned, and more are signed."""

import io
import struct
import wave
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.files.formats import MOST_BINARY_BYTES, decoding
from tiny_median.files.text import open_bytes
from tiny_median.files.width import Width
from tiny_median.trial import Array

WIDTHS = (Width(8, False), Width(16, True), Width(24, True), Width(32, True))

_PCM, _EXTENSIBLE = 1, 0xFFFE
# What recorders that write to a pipe, or are switched off, leave in place of the data's size.
_UNKNOWN_SIZES = (0, 0x7FFFF000, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF)
_MOST_CHUNKS = 1000


def map_wav(path: Path) -> tuple[Array, int]:
    """The bytes `[sample, channel, byte]`, not yet read, and the sample rate.

    The standard library's reader refuses the extensible form, which most 24-bit recorders write.
    """
    with open_bytes(path, "input", MOST_BINARY_BYTES) as file, decoding(path, "WAV"):
        form, size = _find_data(file)
        coding, channels, rate, _, frame_bytes, bits = struct.unpack_from("<HHIIHH", form)
        if coding == _EXTENSIBLE:
            (coding,) = struct.unpack_from("<H", form, 24)
        if coding != _PCM or bits > 32:
            raise InputError(
                f"{str(path)!r} holds floating-point or compressed samples. Save it as 8- to 32-bit PCM."
            )
        sample_bytes = -(-bits // 8)
        if frame_bytes == 0 or frame_bytes != channels * sample_bytes:
            raise ValueError(f"{channels} channels of {bits} bits do not take {frame_bytes} bytes")
        rest = path.stat().st_size - file.tell()
        size = rest if size in _UNKNOWN_SIZES else size
        if size > rest:
            raise ValueError(f"it ends after {rest:,} of {size:,} bytes of samples")
        stored = np.memmap(path, np.uint8, "r")[file.tell() :][: size - size % frame_bytes]
        return np.asarray(stored).reshape(-1, channels, sample_bytes), rate


def decode_channel(stored: Array) -> Array:
    """The samples in one channel's `[sample, byte]`."""
    sample_bytes = stored.shape[1]
    if sample_bytes == 1:
        return stored[:, 0]
    words = np.zeros((len(stored), 4), np.uint8)
    words[:, 4 - sample_bytes :] = stored
    return np.asarray(words.view("<i4")[:, 0] >> 8 * (4 - sample_bytes))


def encode_wav(samples: Array, width: Width, rate: int) -> bytes:
    """One channel, at one of the `WIDTHS`."""
    sample_bytes = width.bits // 8
    file = io.BytesIO()
    with wave.open(file, "wb") as recording:
        recording.setnchannels(1)
        recording.setsampwidth(sample_bytes)
        # The header holds the bytes per second in 32 bits.
        recording.setframerate(min(rate, 0xFFFFFFFF // sample_bytes))
        recording.writeframes(samples.astype("<i4").view(np.uint8).reshape(-1, 4)[:, :sample_bytes].tobytes())
    return file.getvalue()


def _find_data(file: io.BufferedReader) -> tuple[bytes, int]:
    """Moves to the samples. Gives the chunk that describes them, and their stated size."""
    start = file.read(12)
    if (start[:4], start[8:]) != (b"RIFF", b"WAVE"):
        raise ValueError("it does not begin with RIFF and WAVE")
    form = b""
    for _ in range(_MOST_CHUNKS):
        header = file.read(8)
        if len(header) < 8:
            break
        name, size = struct.unpack("<4sI", header)
        if name == b"data":
            return form, size
        end = file.tell() + size + size % 2
        if name == b"fmt ":
            form = file.read(min(size, 40))
        file.seek(end)
    raise ValueError("it has no samples")
