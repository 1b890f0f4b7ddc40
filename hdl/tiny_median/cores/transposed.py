"""The counting search for sliding windows, laid out as a transposed FIR filter is.

Each column meets all the windows that hold it on one clock. What travels, from one of a window's columns to
the next, is its partial count and its result so far. So there are no markers, no presets and no output
multiplexer, and any shape works.

Clocks here count from the one on which a window's newest column is in the input register. Bits count from
the top, in the order of their finding.
"""

from collections.abc import Sequence
from itertools import accumulate

from tiny_median.blocks.pipe import Pipe
from tiny_median.blocks.planes import transposed
from tiny_median.blocks.registers import register
from tiny_median.blocks.ring import Length
from tiny_median.blocks.timed import Timed
from tiny_median.cores import window_stage
from tiny_median.cores.columns import Shape, Slid
from tiny_median.cores.window_stage import BITS_PER_CLOCK
from tiny_median.rtl import RamStyle, Scope, Wire


def transposed_search(
    scope: Scope,
    samples: Sequence[Wire],
    shapes: Sequence[Shape],
    rank: int | Wire,
    plan: Sequence[int],
    style: RamStyle,
    *,
    rank_travels: bool = False,
) -> Slid:
    """A rank that travels belongs to the window whose newest beat it comes with, and may change on any clock."""
    bits = len(samples[0])
    beat = scope.split(register(scope, "column", scope.join("samples", samples)), bits)
    names = [f"plane{bit}" for bit in reversed(range(bits))]
    timed = [
        Timed.of(scope, *named) for named in zip(names, transposed(scope, "plane", beat)[::-1], strict=True)
    ]
    travelling = Timed.of(scope, "rank", rank, -1)

    def rank_at(clock: int) -> int | Wire:
        return travelling.at(clock) if rank_travels else rank

    first = scope.child(
        "stage1", f"finds the top {plan[0]} bits; with constant thresholds, windows share counts"
    )
    found = window_stage.first_digits(first, timed[: plan[0]], shapes, rank_at)

    # The planes are skewed once, to match the stages' comparisons, and stay so through the pipe.
    skews = [(bits - 1) // BITS_PER_CLOCK - bit // BITS_PER_CLOCK for bit in range(bits)]
    planes = [plane.at(skew) for plane, skew in zip(timed, skews, strict=True)]
    counted = skews[0] + max(window_stage.clocks_to_count(shape) for shape in shapes)
    period = _period(plan, shapes, skews, max(prefix[0].ready for prefix in found), counted)
    pipe, stage_rank = Pipe(scope, style), rank_at(counted)
    for number, digit_bits in enumerate(plan[1:], start=1):
        known, start = len(found[0]), number * period
        stage = scope.child(
            f"stage{number + 1}", f"finds bits {bits - known - 1}:{bits - known - digit_bits}"
        )
        planes = [pipe.carry(stage, name, plane) for name, plane in zip(names, planes, strict=True)]
        stage_rank = pipe.carry(stage, "rank", stage_rank) if rank_travels else rank
        used = [
            Timed.of(stage, names[bit], planes[bit], start + skews[bit]) for bit in range(known + digit_bits)
        ]
        for index, (shape, prefix) in enumerate(zip(shapes, found, strict=True)):
            lane = stage.child(f"pixel{index}") if len(shapes) > 1 else stage
            prefix += window_stage.next_digit(lane, used, shape, prefix, stage_rank, start + counted)
    pipe.close(Length(period))
    done = max(0, *(prefix[-1].ready for prefix in found))
    results = [scope.join("result", [bit.at(done) for bit in reversed(prefix)]) for prefix in found]
    return Slid(results, done + 1)


def _period(
    plan: Sequence[int], shapes: Sequence[Shape], skews: list[int], first_ready: int, counted: int
) -> int:
    """The one delay between stages, after which each digit is ready for its window's oldest column."""
    oldest = max(shape[0].age for shape in shapes)
    ready = [first_ready, *(counted + window_stage.clocks_to_judge(digit_bits) for digit_bits in plan[1:])]
    waits = [
        clock + oldest - skews[known - 1] for clock, known in zip(ready, accumulate(plan[:-1]), strict=False)
    ]
    return max([1, *waits])
