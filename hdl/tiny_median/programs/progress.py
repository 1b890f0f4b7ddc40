"""Tells the user how a long run is going."""

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress


@contextmanager
def showing_progress() -> Iterator[Callable[[str], None]]:
    """Shows news on one line of a terminal, or now and then in a log. A quick run shows none."""
    is_terminal = sys.stderr.isatty()
    pause = 0.2 if is_terminal else 5.0
    news, shown, finished = "", "", threading.Event()

    def tell(latest: str) -> None:
        nonlocal news
        news = latest

    def show() -> None:
        nonlocal shown
        while not finished.wait(pause):
            if news != shown:
                before, shown = shown, news
                sys.stderr.write(f"{shown.ljust(len(before))}\r" if is_terminal else f"{shown}\n")

    display = threading.Thread(target=show)
    try:
        with suppress(RuntimeError):  # With no memory for a thread, the work goes on unseen.
            display.start()
        yield tell
    finally:
        finished.set()
        if display.is_alive():
            display.join()
        if is_terminal:
            print(" " * len(shown), end="\r", file=sys.stderr)
