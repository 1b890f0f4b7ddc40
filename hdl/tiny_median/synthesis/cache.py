"""Keeps what the tools said, since they take seconds to minutes and always say the same."""

import contextlib
import gzip
import hashlib
import json
import os
import tempfile
import zlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any


def cache_folder() -> Path:
    if chosen := os.environ.get("TINY_MEDIAN_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "tiny-median"


def remembered(inputs: Sequence[str], compute: Callable[[], Any]) -> Any:
    """`compute()`, which gives JSON data, or what it gave for the same `inputs` before."""
    key = hashlib.sha256(json.dumps(inputs).encode()).hexdigest()
    entry = cache_folder() / "synthesis" / f"{key}.json.gz"
    # An entry that is absent or damaged is computed again.
    with contextlib.suppress(OSError, EOFError, ValueError, zlib.error):
        return json.loads(gzip.decompress(entry.read_bytes()))
    value = compute()
    # A cache that cannot be written costs time, but must not cost the result.
    with contextlib.suppress(OSError):
        entry.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=entry.parent) as scratch:
            draft = Path(scratch, entry.name)
            draft.write_bytes(gzip.compress(json.dumps(value).encode(), compresslevel=6))
            draft.replace(entry)
    return value
