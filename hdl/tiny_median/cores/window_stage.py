"""The stages of the transposed search. Planes and digits are listed from the top bit down."""

from collections.abc import Callable, Sequence
from functools import cache, partial

from tiny_median.blocks import sums
from tiny_median.blocks.compare import carried_compare
from tiny_median.blocks.gates import spread
from tiny_median.blocks.planes import at_least, digit_of
from tiny_median.blocks.registers import register
from tiny_median.blocks.sums import Count
from tiny_median.blocks.timed import Reuse, Timed, in_pairs
from tiny_median.cores.columns import Column, Shape
from tiny_median.rtl import Scope, Wire

# A comparison goes up from the lowest bit. Two bits of each side and the carry fill a 5-input LUT, and a
# register follows each such LUT.
BITS_PER_CLOCK = 2

#: A sum over some of a window, and the most that it can be.
Part = tuple[Timed, int]


def first_digits(
    scope: Scope, planes: Sequence[Timed], shapes: Sequence[Shape], rank_at: Callable[[int], int | Wire]
) -> list[list[Timed]]:
    """Each shape's first digit."""
    lowest_first = [plane.at(0) for plane in reversed(planes)]
    counts = []
    for threshold in range(1, 1 << len(planes)):
        counter = scope.child(f"at{threshold}", f"how many samples reach digit {threshold}?")
        hits = register(counter, "hits", at_least(counter, lowest_first, threshold))
        counts.append(_window_counts(counter, hits, shapes))
    counted = max(0, *(count.ready for count in counts[0]))
    return [
        _judged(scope, [count.at(counted) for count in own], rank_at(counted), counted)
        for own in zip(*counts, strict=True)
    ]


def _window_counts(scope: Scope, hits: Wire, shapes: Sequence[Shape]) -> list[Timed]:
    """Each column is counted once, and each run of columns is summed once."""
    reuse = Reuse(scope)
    scope.discard(hits)

    @cache
    def column_count(channels: tuple[int, ...]) -> Timed:
        count = sums.total(scope, [Count(scope.field(hits, channel), 1, ready=1) for channel in channels])
        return Timed.of(scope, "column_count", count.wire, count.ready)

    def add(left: Part, right: Part) -> Part:
        def adder(*wires: Wire) -> Wire:
            return sums.added(scope, [Count(wires[0], left[1]), Count(wires[1], right[1])]).wire

        most = left[1] + right[1]
        return reuse.apply(f"sum_of{most}", adder, left[0], right[0]), most

    windows = [
        [(column_count(channels).older(age), len(channels)) for age, channels in shape] for shape in shapes
    ]
    return [in_pairs(columns, add)[0] for columns in windows]


def next_digit(
    scope: Scope,
    planes: Sequence[Timed],
    shape: Shape,
    prefix: Sequence[Timed],
    rank: int | Wire,
    counted: int,
) -> list[Timed]:
    """The digit after `prefix`, from counts that are whole on clock `counted`."""
    counts = []
    for threshold in range(1, 1 << len(planes) - len(prefix)):
        counter = scope.child(
            f"at{threshold}", f"how many samples reach the result so far, then digit {threshold}?"
        )
        start = planes[len(prefix) - 1].ready
        digit_reached = at_least(
            counter, [plane.at(start) for plane in reversed(planes[len(prefix) :])], threshold
        )
        compare = partial(_hits, counter, planes, prefix, digit_reached)
        flags = [flag for column in shape for flag in compare(column)]
        counts.append(sums.later(counter, sums.total(counter, flags), counted).wire)
    return _judged(scope, counts, rank, counted)


def _hits(
    scope: Scope, planes: Sequence[Timed], prefix: Sequence[Timed], tie: Wire, column: Column
) -> list[Count]:
    """Which of a column's samples lie above the prefix, or match it and win the tie."""

    def rows(plane: Wire) -> Wire:
        scope.discard(plane)
        return scope.join("rows", [scope.field(plane, channel) for channel in column.channels])

    name, tie = f"age{column.age}", rows(tie)
    for top in reversed(range(0, len(prefix), BITS_PER_CLOCK)):
        bits, clock = range(top, min(top + BITS_PER_CLOCK, len(prefix)))[::-1], planes[top].ready
        theirs = [spread(scope, prefix[bit].at(clock - column.age), len(tie)) for bit in bits]
        ours = [rows(planes[bit].at(clock)) for bit in bits]
        ahead = carried_compare(scope, f"{name}_ahead", ours, theirs, tie)
        tie = register(scope, f"{name}_carry" if top else f"{name}_hits", ahead)
    return sums.flags_of(scope, tie, ready=planes[0].ready + 1 - column.age)


def _judged(scope: Scope, counts: Sequence[Wire], rank: int | Wire, counted: int) -> list[Timed]:
    """The digit, from each threshold's count."""
    enough = []
    for count in counts:
        scope.discard(count)
        bits = scope.split(count)
        if isinstance(rank, int):
            reached = at_least(scope, bits, rank)
        else:
            reached = carried_compare(scope, "reaches", bits, scope.split(rank), scope.constant(1))
        enough.append(register(scope, "enough", reached))
    digit = register(scope, "digit", digit_of(scope, enough)) if len(enough) > 1 else enough[0]
    ready = counted + clocks_to_judge(len(digit))
    return [Timed.of(scope, "found", bit, ready) for bit in reversed(scope.split(digit))]


def clocks_to_judge(digit_bits: int) -> int:
    return 1 if digit_bits == 1 else 2


@cache
def clocks_to_count(shape: Shape) -> int:
    """From the top plane of the newest column to a whole count."""
    scratch = Scope()
    flag = scratch.signal("flag")
    return sums.total(scratch, [Count(flag, 1, 1 - age) for age, channels in shape for _ in channels]).ready
