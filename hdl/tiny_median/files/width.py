"""The values that a core can take. Anything else is refused: never clipped, wrapped or rounded."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tiny_median.errors import InputError
from tiny_median.trial import Array

_MOST_BITS = 32
NO_INTEGER = "is no integer, and nothing is rounded. Scale the values to whole numbers, such as ADC counts."


@dataclass(frozen=True)
class Width:
    bits: int
    signed: bool

    def __str__(self) -> str:
        return f"{self.bits} {'signed' if self.signed else 'unsigned'} bits"

    @property
    def low(self) -> int:
        return -(1 << self.bits - 1) if self.signed else 0

    @property
    def high(self) -> int:
        return self.low + (1 << self.bits) - 1

    @property
    def dtype(self) -> np.dtype[np.integer]:
        size = next(size for size in (1, 2, 4) if 8 * size >= self.bits)
        return np.dtype(f"{'i' if self.signed else 'u'}{size}")

    def holds(self, low: int, high: int) -> bool:
        return self.low <= low and high <= self.high

    def misfit(self, low: int, high: int) -> str:
        """The rule and the mend for a value outside this width, in data that runs from `low` to `high`."""
        rule = f"does not fit the core's {self} ({self.low} to {self.high})."
        for bits in range(self.bits, _MOST_BITS + 1):
            if Width(bits, low < 0).holds(low, high):
                options = f"--bits {bits} --signed" if low < 0 else f"--bits {bits}"
                return f"{rule} Scale the values, or generate a core that holds them: {options} at least."
        return f"{rule} Scale the values."

    def checked(self, values: Array, path: Path, axes: Sequence[str]) -> Array:
        """The values in this width's type. `axes` names each index, for the place in a refusal."""
        if values.dtype.kind not in "biuf":
            raise InputError(f"{str(path)!r} holds values of type {values.dtype}. Save integers.")
        if values.size == 0:
            raise InputError(f"{str(path)!r} holds no values. Give a file with data.")

        def refusal(wrong: Array, reason: str) -> InputError:
            index = np.unravel_index(wrong.argmax(), wrong.shape)
            place = ", ".join(f"{axis} {number + 1}" for axis, number in zip(axes, index, strict=False))
            return InputError(f"{str(path)!r}, {place}: {values[index]} {reason}")

        if values.dtype.kind == "f":
            # Narrower floats cannot hold the bounds that they are compared with.
            values = values.astype(np.promote_types(values.dtype, np.float64))
            broken = ~np.isfinite(values) | (values != np.floor(values))
            if broken.any():
                raise refusal(broken, NO_INTEGER)
        low, high = int(values.min()), int(values.max())
        if not self.holds(low, high):
            raise refusal((values < self.low) | (values > self.high), self.misfit(low, high))
        return np.array(values, self.dtype, order="C")
