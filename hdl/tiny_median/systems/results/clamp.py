"""`--result clamp`: the nearer extreme stands in for hot and dead pixels, so it needs no median."""

import numpy as np

from tiny_median.blocks.gates import choose
from tiny_median.blocks.timed import Timed
from tiny_median.rtl import Scope
from tiny_median.systems.results.arithmetic import replaced, together
from tiny_median.systems.results.base import Operands
from tiny_median.systems.results.outliers import TEST, OfOutliers
from tiny_median.trial import Array


class Clamp(OfOutliers):
    name = "clamp"
    rule = f"If {TEST}, the result is that max or min. Else it is c."
    uses_rank = False

    def build(self, scope: Scope, given: Operands[Timed], *, signed: bool) -> tuple[Timed, Timed]:
        is_hot, is_defect = self._test(scope, given)
        clock, wires = together(is_hot, given.highest, given.lowest)
        nearer = Timed.of(scope, "nearer", choose(scope, "nearer", *wires), clock)
        return replaced(scope, is_defect, nearer, given.centre), is_defect

    def model(self, given: Operands[Array]) -> tuple[Array, Array]:
        is_defect = self._outliers(given)
        nearer = np.clip(given.centre, given.lowest, given.highest)
        return np.where(is_defect, nearer, given.centre), is_defect
