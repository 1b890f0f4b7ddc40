"""Comparator networks, for the two cases that no counting search beats: extremes, and the 3x3 median."""

from collections.abc import Sequence
from functools import partial

from tiny_median.blocks.compare import exceeds, extreme_of
from tiny_median.blocks.registers import register
from tiny_median.blocks.timed import Reuse, Timed
from tiny_median.cores.columns import Shape, Slid, size_of
from tiny_median.rtl import Scope, Wire

LOWEST, MIDDLE, HIGHEST = "lowest", "middle", "highest"


def serves(shape: Shape, rank: int | None) -> bool:
    return rank in (1, size_of(shape)) or (
        rank == 5 and [len(column.channels) for column in shape] == [3, 3, 3]
    )


def network(scope: Scope, samples: Sequence[Wire], shapes: Sequence[Shape], rank: int) -> Slid:
    is_extreme = rank in (1, size_of(shapes[0]))
    note = (
        "a tree over each column, then across the columns"
        if is_extreme
        else "the median of three sorted columns"
    )
    scope = scope.child("net", note)
    reuse = Reuse(scope)
    rows = [
        Timed.of(scope, f"row{y}", register(scope, f"row{y}", sample), 1) for y, sample in enumerate(samples)
    ]
    results = []
    for shape in shapes:
        columns = [[rows[channel].older(age) for channel in channels] for age, channels in shape]
        if is_extreme:
            extreme = partial(extreme_of, scope, reuse, highest=rank == 1)
            results.append(extreme([extreme(column) for column in columns]))
        else:
            results.append(_median_of_nine(scope, reuse, columns))
    latency = max(1, *(result.ready for result in results))
    return Slid([result.at(latency) for result in results], latency)


def _median_of_nine(scope: Scope, reuse: Reuse, columns: list[list[Timed]]) -> Timed:
    pick = partial(_of_three, scope, reuse)
    candidates = [
        pick(across, [pick(within, column) for column in columns])
        for within, across in ((LOWEST, HIGHEST), (MIDDLE, MIDDLE), (HIGHEST, LOWEST))
    ]
    return pick(MIDDLE, candidates)


def _of_three(scope: Scope, reuse: Reuse, place: str, samples: list[Timed]) -> Timed:
    """All three comparisons at once, then one multiplexer: half the multiplexers of compare-and-swap."""

    def compare(left: Wire, right: Wire) -> Wire:
        return register(scope, "above", exceeds(scope, "exceeds", left, right))

    a, b, c = samples
    order = [reuse.apply("above", compare, *pair) for pair in ((a, b), (a, c), (b, c))]
    return reuse.apply(place, partial(_select, scope, place), a, b, c, *order)


def _select(
    scope: Scope, place: str, a: Wire, b: Wire, c: Wire, a_over_b: Wire, a_over_c: Wire, b_over_c: Wire
) -> Wire:
    take_a, take_b = scope.signal("take_first"), scope.signal("take_second")
    picked, ce = scope.signal(place, len(a)), scope.ce
    is_middle, lowest = place == MIDDLE, int(place == LOWEST)

    @scope.comb
    def decide() -> None:
        take_a.next = a_over_b ^ a_over_c if is_middle else (a_over_b ^ lowest) & (a_over_c ^ lowest)
        take_b.next = a_over_b == b_over_c if is_middle else b_over_c ^ lowest

    @scope.clocked
    def select() -> None:
        if ce:
            picked.next = a if take_a else b if take_b else c

    return picked
