"""What the filters with a `--result` share: signal and video."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from tiny_median.kinds.common.base import Core
from tiny_median.kinds.common.results import ResultOptions, ResultRule
from tiny_median.kinds.interfaces.base import Case, Feeder, Interface
from tiny_median.ports import Port
from tiny_median.trial import Array


@dataclass(frozen=True, kw_only=True)
class FilterCore(ResultOptions, Core):
    def model_flags(
        self,
        data: Any,
        /,
        *,
        rank: int | None = None,
        threshold: int | None = None,
        gain: int | None = None,
        bypass: int | None = None,
    ) -> Array:
        """A flag for each of `model`'s results, from the same arguments."""
        self._rule.check_sets_flags()
        given = {"rank": rank, "threshold": threshold, "gain": gain, "bypass": bypass}
        return self._modelled(data, given).flags

    @property
    def _rule(self) -> ResultRule:
        return ResultRule(self, self._sample)

    def _ports(self) -> list[Port]:
        return [*self._settings.ports, *self._interface.ports]

    @property
    def _feeder(self) -> Feeder:
        return self._interface.feeder

    @property
    @abstractmethod
    def _interface(self) -> Interface[Any]: ...

    @abstractmethod
    def _modelled(self, data: Any, given: Mapping[str, Any], /) -> Case:
        """Checks the data and the values `given` for settings, and runs the model. The data may have any size."""
