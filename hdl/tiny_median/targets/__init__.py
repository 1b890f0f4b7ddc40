"""The FPGA that a design is built for. Blocks ask their scope's target, and nothing else knows a vendor."""

from tiny_median.targets.attributes import Attribute
from tiny_median.targets.families import PORTABLE, TARGETS
from tiny_median.targets.target import Place, Portable, RamStyle, Target, Usage

__all__ = ["PORTABLE", "TARGETS", "Attribute", "Place", "Portable", "RamStyle", "Target", "Usage"]
