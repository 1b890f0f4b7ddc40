"""The search under a mask. A set waits until its kept samples are counted, and then travels with its own rank."""

from collections.abc import Sequence
from dataclasses import replace

from tiny_median.blocks.gates import choose, equals
from tiny_median.blocks.pipe import Pipe
from tiny_median.blocks.registers import register
from tiny_median.cores.found import Found
from tiny_median.cores.sets.census import census, clocks_for_census, counted
from tiny_median.cores.sets.gather import SHORTEST_WAIT, Gather
from tiny_median.cores.sets.search import Lane, search
from tiny_median.cores.sets.wires import Beats, Sets, Wanted
from tiny_median.rtl import Scope, Wire


def masked_sets(scope: Scope, sets: Sets, keep: Wire, wanted: Wanted, plan: Sequence[int]) -> Found:
    wait, size = _wait(keep), sets.beats.most * len(keep)
    rank = census(scope, keep, sets.first, size, wanted, wait)
    waiting = scope.child("waiting", "the set waits for its rank")
    pipe = Pipe(waiting)
    marker = pipe.carry(waiting, "marker", sets.first, zeroed=True)
    beat = pipe.carry(waiting, "late_beat", register(waiting, "beat", scope.join("samples", sets.samples)))
    keep = pipe.carry(waiting, "late_keep", register(waiting, "keep", keep))
    pipe.close(sets.beats + (wait - 1))
    waited = replace(sets, samples=scope.split(beat, len(sets.samples[0])), first=marker)
    return _search(scope, waited, keep, rank, wanted.zero, plan)


def masked_beats(scope: Scope, beats: Beats, keep: Wire, wanted: Wanted, plan: Sequence[int]) -> Found:
    wait, size = _wait(keep), beats.length.most * len(keep)
    rank = census(scope, counted(scope, beats), beats.opens, size, wanted, wait)
    gather = Gather(scope, beats, wait)
    beat = gather.carry(scope, "gathered", scope.join("samples", beats.samples))
    keep = gather.carry(scope, "gathered_keep", keep)
    gather.close()
    samples = scope.split(beat, len(beats.samples[0]))
    sets = Sets(samples, gather.marker, beats.length, beats.keep_samples, gather.tag)
    return _search(scope, sets, keep, rank, wanted.zero, plan)


def _wait(keep: Wire) -> int:
    return max(SHORTEST_WAIT, clocks_for_census(len(keep)))


def _search(scope: Scope, early: Sets, keep: Wire, rank: Wire, zero: int, plan: Sequence[int]) -> Found:
    """The marker, the tag and the rank are a clock ahead of the samples."""
    wait, length = _wait(keep), early.beats
    scope.step(length.most + wait, "count the samples that the mask keeps")
    start = scope.child("start", "the search starts, now that the set has its rank")
    rank = register(start, "rank", rank, when=early.first)
    tags = [] if early.tag is None else [register(start, "tag", early.tag)]
    tags.append(equals(start, "is_empty", rank, 0))
    sets = replace(
        early,
        first=register(start, "first", early.first, reset_to=0),
        tag=scope.join("tags", tags),
        rank_travels=True,
        lead=length.most + wait,
    )
    found = search(scope, sets, [Lane("", range(len(keep)), rank, enable=keep)], plan)
    assert found.tag is not None
    *tag, is_empty = scope.split_like(found.tag, tags)
    result = found.results[0]
    end = scope.paragraph("A set of which nothing is kept gives zero.")
    return replace(
        found,
        results=[choose(end, "result_or_zero", is_empty, scope.constant(zero, len(result)), result)],
        tag=tag[0] if tag else None,
        latency=found.latency + length.fixed + wait,
        clocks_per_beat=found.clocks_per_beat + (length.variable is not None),
    )
