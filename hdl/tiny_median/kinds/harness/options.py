"""The harness's options, their checks, and the finder and run-time inputs that follow from them."""

from dataclasses import dataclass, fields
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np

from tiny_median.errors import InputError, shown
from tiny_median.files.reading import Reading
from tiny_median.kinds.common import ranks
from tiny_median.kinds.common.base import Core
from tiny_median.kinds.common.choosing import Choice
from tiny_median.kinds.common.options import is_list, is_whole, option, whole, whole_in
from tiny_median.kinds.common.settings import Setting, Settings, Values, within
from tiny_median.kinds.finder import Finder
from tiny_median.rtl import width_of
from tiny_median.systems.harness.uart import FEWEST_CLOCKS_PER_BIT

# With these, every clock of a run has an address that fits a request.
LARGEST_SIZE, LARGEST_DEPTH = 1024, 16384
LARGEST_BAUD_ERROR = 0.02


def _check_preload(flag: str, value: Any) -> Path | tuple[int, ...] | None:
    if isinstance(value, str | PathLike):
        return Path(value)
    values = value.tolist() if isinstance(value, np.ndarray) else value
    if values is not None and not (is_list(values) and all(map(is_whole, values))):
        raise InputError(f"{flag} {shown(value)} is not allowed. Give a file of samples, or whole numbers.")
    return tuple(map(int, values)) if values else None


def _check_column(flag: str, value: Any) -> str | None:
    if not (value is None or isinstance(value, str) or (is_whole(value) and 0 < value < 2**32)):
        raise InputError(f"{flag} {shown(value)} is not allowed. Give a column's name, or a number from 1.")
    return None if value is None else str(value)


def _as_given(flag: str, value: Any) -> Any:
    """`Reading` checks these together."""
    return value


@dataclass(frozen=True, kw_only=True)
class HarnessOptions(Core):
    size: int = whole("the most samples in a set", "N", 1, LARGEST_SIZE, default=250)
    depth: int = whole("samples in the input RAM", "D", 2, LARGEST_DEPTH, default=1024, tag="depth{}")
    clock_hz: int = whole("the rate of clk", "HZ", 1, 10**9, default=50_000_000, tag="{}hz")
    baud: int = whole("the UART's bits a second", "BAUD", 300, 10**8, default=115_200, tag="{}baud")
    timeout: int = whole("bytes' time of silence that ends a damaged request", "T", 2, 4096, 256, tag="t{}")
    preload: Any = option(
        "a file of samples that the input RAM holds at power-up", _check_preload, "FILE", None, "loaded", True
    )
    column: str | None = option(
        "the column of that file: its name, or a number from 1", _check_column, "C", None, is_text=True
    )
    radix: int | None = option(
        "that file's radix, where it states none: 2, 8, 10 or 16", _as_given, "R", None
    )
    scale: str | float | None = option(
        "for volts and floats in that file: v becomes the whole number nearest (v - O) / S",
        _as_given,
        "S",
        None,
        is_text=True,
    )
    offset: str | float | None = option(
        "with --scale: the value that becomes 0", _as_given, "O", None, is_text=True
    )
    byte_order: str = option("of a .raw or .bin file: little or big", _as_given, "ORDER", "little")

    @property
    def _settings(self) -> Settings:
        """Each defaults to the option's value; a named rank or a percentile follows N."""

        def rank(given: Any, known: Values) -> int:
            size = known["size"]
            return ranks.at_run_time(self._rank_among(size) if given is None else given, size)

        bits, size = width_of(self.size), within("size", 1, self.size, default=self.size)
        return Settings(
            Setting("size", bits, "N from switches, for a run that names none; tie to 0 without any", size),
            Setting("rank", bits, "M from switches, taken with their N", rank),
        )

    @cached_property
    def finder(self) -> Finder:
        """The core under test."""
        shared = {name: self.options[name] for name in ("size", "bits", "signed", "ram", "family")}
        # The paper's digits, so that a capture looks the same on every board.
        shared["digit_bits"] = self.digit_bits or 2
        return Finder(**shared, rank=ranks.RUNTIME, runtime_size=True, passthrough=True)

    @property
    def preload_notes(self) -> tuple[str, ...]:
        """What the user must be told of how the file was read."""
        return tuple(vars(self).get("_notes", ()))

    @property
    def clocks_per_bit(self) -> int:
        return round(self.clock_hz / self.baud)

    def _check(self) -> None:
        self._rank_among(self.size)
        if self.size > self.depth:
            raise InputError(f"--size {self.size} does not fit --depth {self.depth}. Raise the depth.")
        divider = max(self.clocks_per_bit, FEWEST_CLOCKS_PER_BIT)
        if abs(self.clock_hz / divider / self.baud - 1) > LARGEST_BAUD_ERROR:
            raise InputError(
                f"--baud {self.baud} is more than {LARGEST_BAUD_ERROR:.0%} from {self.clock_hz // divider}, "
                f"the nearest that --clock-hz {self.clock_hz} gives. Choose a lower rate, or a faster clock."
            )
        self._take_preload()

    def _take_preload(self) -> None:
        reading = Reading(self.column, self.radix, self.scale, self.offset, self.byte_order)
        if isinstance(self.preload, Path):
            # Only this option needs the readers, which are slow to load.
            from tiny_median.files.samples import read_samples

            reading.check_byte_order(self.preload)
            # The samples take the file's place, so that the configuration stands alone.
            samples = read_samples(self.preload, self._sample, reading)
            self._check_room(len(samples.values), "--preload")
            vars(self).update(preload=tuple(samples.values.tolist()), _notes=samples.notes)
            vars(self).update((field.name, field.default) for field in fields(reading))
        elif reading.flags:
            raise InputError(f"{reading.flags[0]} has no file to pick from. Add --preload FILE.")
        self._check_room(len(self.preload or ()), "--preload")
        for sample in self.preload or ():
            whole_in(self._sample.low, self._sample.high)("the --preload sample", sample)

    def _check_room(self, samples: int, what: str) -> None:
        if samples > self.depth:
            raise InputError(
                f"{what} has {samples} samples, but --depth is {self.depth}. Raise it, or give fewer."
            )

    @property
    def command(self) -> list[str]:
        # Preloaded samples are too many for a command line.
        return ["tiny-median", "generate", "--from", "MANIFEST.json"] if self.preload else super().command

    def _choices(self) -> list[Choice[Any]]:
        return [*self.finder._choices()]

    @cached_property
    def _choice(self) -> Choice[Any]:
        """The finder is tested as it would be made alone."""
        return self.finder._choice

    def _shape_name(self) -> str:
        return f"n{self.size}"
