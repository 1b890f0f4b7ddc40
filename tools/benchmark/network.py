"""The usual way to a median on every clock: a pipelined sorting network that shares work between windows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from tiny_median.blocks.registers import register
from tiny_median.rtl import Scope, Wire
from tools.benchmark.baseline import Baseline


class _Sample(NamedTuple):
    wire: Wire
    #: When the wire holds it, in clocks after the window's last column came in.
    clock: int


#: Samples in ascending order.
_Run = Sequence[_Sample]


@dataclass(frozen=True, kw_only=True)
class Network(Baseline):
    """Batcher's odd-even merges. Those comparisons that the median does not depend on are pruned."""

    def build(self, scope: Scope, ports: Mapping[str, Wire]) -> int:
        sorter = _Sorter(scope)
        column = sorter.sort([_Sample(wire, 0) for wire in scope.split(ports["in_data"], self.bits)])
        median = sorter.select(self._runs(sorter, column), self.rows * self.columns - self.median_rank)
        scope.drive(ports["out_result"], median.wire)
        return median.clock

    def _runs(self, sorter: "_Sorter", column: _Run) -> list[_Run]:
        """The window as sorted runs of 1, 2, 4... columns: the longest first, as it takes longest to make."""
        runs: list[_Run] = []
        run, covered = column, 0
        for power in range(self.columns.bit_length()):
            if power:
                run = sorter.merge(run, _earlier(run, 2 ** (power - 1)))
            if self.columns >> power & 1:
                covered += 2**power
                # The longest run takes the newest columns: the others are older, and so are ready for it.
                runs.insert(0, _earlier(run, self.columns - covered))
        return runs


def _earlier(run: _Run, columns: int) -> _Run:
    """What the same wires held for the window that ended `columns` before this one."""
    return [_Sample(wire, clock - columns) for wire, clock in run]


class _Sorter:
    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        # One line of registers for each wire, by its identity, however many comparisons tap it.
        self._delays: dict[int, list[Wire]] = {}

    def sort(self, samples: Sequence[_Sample]) -> _Run:
        half = len(samples) // 2
        return self.merge(self.sort(samples[:half]), self.sort(samples[half:])) if half else samples

    def merge(self, left: _Run, right: _Run) -> _Run:
        if not (left and right):
            return [*left, *right]
        if len(left) == len(right) == 1:
            return self._exchange(left[0], right[0])
        lowest, *evens = self.merge(left[::2], right[::2])
        merged = [lowest]
        for pair in zip_longest(self.merge(left[1::2], right[1::2]), evens):
            merged += self._exchange(*pair) if all(pair) else filter(None, pair)
        return merged

    def select(self, runs: Sequence[_Run], below: int) -> _Sample:
        """The sample with `below` others below it."""
        above = sum(map(len, runs)) - 1 - below
        merged: _Run = []
        for run in runs:
            # A sample with too many below or above it in its own run is not the one, and drops out.
            too_low, too_high = max(0, len(merged) - 1 - above), max(0, len(merged) - 1 - below)
            merged = self.merge(merged[too_low : len(merged) - too_high], run)
            below, above = below - too_low, above - too_high
        return merged[below]

    def _exchange(self, first: _Sample, second: _Sample) -> _Run:
        scope, clock = self._scope, max(first.clock, second.clock)
        left, right = self._at(first, clock), self._at(second, clock)
        low, high = scope.signal("low", len(left)), scope.signal("high", len(left))
        ordered = scope.signal("ordered")

        @scope.comb
        def compare() -> None:
            ordered.next = left < right

        @scope.clocked
        def steer() -> None:
            low.next = left if ordered else right
            high.next = right if ordered else left

        return [_Sample(low, clock + 1), _Sample(high, clock + 1)]

    def _at(self, sample: _Sample, clock: int) -> Wire:
        line = self._delays.setdefault(id(sample.wire), [sample.wire])
        while len(line) <= clock - sample.clock:
            line.append(register(self._scope, "waiting", line[-1]))
        return line[clock - sample.clock]
