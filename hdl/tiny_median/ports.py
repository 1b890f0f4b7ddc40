"""A module's ports."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Port:
    """One port of a generated module."""

    name: str
    direction: Literal["input", "output"]
    width: int
    meaning: str
