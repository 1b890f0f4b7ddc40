"""What both programs here share."""

import sys
from collections.abc import Callable

from tiny_median.errors import InputError, ToolError


def exit_status(work: Callable[[], int]) -> int:
    """Runs `work`. Failures end as they do in `tiny-median`: a line, and status 2 for bad input or else 1."""
    try:
        return work()
    except (InputError, ToolError) as failure:
        print(f"board: {failure}", file=sys.stderr)
        return 1 + isinstance(failure, InputError)
    except KeyboardInterrupt:
        return 130
