"""Small, exact median, percentile, minimum and maximum filters for FPGAs.

The names here are the whole public interface. Everything in the submodules may change.
"""

from tiny_median.errors import InputError
from tiny_median.kinds.finder import Finder
from tiny_median.kinds.harness import Harness
from tiny_median.kinds.nested import Nested
from tiny_median.kinds.scanner import Scanner
from tiny_median.kinds.signal import SignalFilter
from tiny_median.kinds.sliding import Sliding
from tiny_median.kinds.strip import Strip
from tiny_median.kinds.video import VideoFilter
from tiny_median.version import __version__

__all__ = [
    "Finder",
    "Harness",
    "InputError",
    "Nested",
    "Scanner",
    "SignalFilter",
    "Sliding",
    "Strip",
    "VideoFilter",
    "__version__",
]
