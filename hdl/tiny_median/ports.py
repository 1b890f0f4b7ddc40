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
    #: A Verilog attribute for the declaration, by which a vendor's tool knows the port's role.
    attribute: str = ""
