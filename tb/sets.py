"""The scenarios of the kinds that take sets: finder and nested.

A scenario takes a random generator and `start`, which makes an empty `SetEpisode`, and yields episodes.
"""

from tb.episode import Episode
from tb.samples import any_rank, awkward, highest, limits, packed


class SetEpisode(Episode):
    """A kind says how long a set is, and which of its samples count toward each result."""

    def __init__(self, core, chance, *, beats, channels, latency, sizes, ranks):
        super().__init__()
        self.core, self.chance = core, chance
        self.beats, self.channels, self.latency, self.sizes = beats, channels, latency, sizes
        self.is_runtime = [rank is None for rank in ranks]
        self.ranks = list(ranks)
        #: By the clock of each `in_first`, the value of `out_result`, or None if that is not defined.
        self.results = {}
        self.change_ranks()

    def counted(self, beats):
        """For each result, the samples that count; and for each beat, any further inputs."""
        raise NotImplementedError

    def rank_input(self, ranks):
        raise NotImplementedError

    @property
    def many(self):
        """A number of sets that fills the pipe and is quick to simulate."""
        return max(3, min(60, 400 // self.beats))

    def change_ranks(self, pick=any_rank):
        if not any(self.is_runtime):
            return
        choices = zip(self.is_runtime, self.ranks, self.sizes, strict=True)
        self.ranks = [pick(self.chance, size) if is_free else rank for is_free, rank, size in choices]
        self.settings[len(self)]["rank"] = self.rank_input(self.ranks)
        self.results |= {first: None for first in self.results if first + self.latency > len(self)}

    def add(self, samples=None, *, length=None):
        """A set, cut short if `length` says so."""
        samples = samples or awkward(self.chance, self.core, self.beats * self.channels)
        beats = [samples[start : start + self.channels] for start in range(0, len(samples), self.channels)]
        groups, further = self.counted(beats)
        ranked = list(zip(groups, self.ranks, strict=True))
        is_defined = length is None and all(1 <= rank <= len(group) for group, rank in ranked)
        result = packed([highest(*each) for each in ranked], self.core.bits) if is_defined else None
        self.results[len(self)] = result
        for number, beat in enumerate(beats[:length]):
            self._feed(packed(beat, self.core.bits), in_first=int(number == 0), **further[number])

    def idle(self, clocks):
        for _ in range(clocks):
            self._feed(self.chance.getrandbits(self.channels * self.core.bits), in_first=0)

    def _feed(self, data, **inputs):
        if self.core.passthrough and self.results:
            self.expected[len(self) + self.latency]["out_data"] = data
        self.fed.append({"in_data": data, **inputs})

    def finished(self, clocks=None):
        """Waits for the last result, or else ends after `clocks`, and writes down what must come out."""
        self.idle(self.latency + 3 if clocks is None else max(0, clocks - len(self)))
        held = None
        for clock in range(len(self)):
            self.expected[clock]["out_valid"] = int(clock - self.latency in self.results)
            held = self.results.get(clock - self.latency, held)
            if held is not None:
                self.expected[clock]["out_result"] = held
        return self if clocks is None else self.cut(clocks)


def back_to_back(chance, start):
    episode = start()
    for _ in range(2 * episode.many):
        episode.add()
    yield episode.finished()


def full_scale_and_ties(chance, start):
    """Counters meet their ends, and the rank falls just on either side of a step in the data."""
    episode = start()
    (lowest, top), size = limits(episode.core), episode.beats * episode.channels
    rank = episode.ranks[0]
    for tops in (size, 0, rank, rank - 1, size, 1, size - 1):
        for low, high in [(lowest, top), (top - 1, top)][: 1 + (size < 100)]:
            samples = [high] * tops + [low] * (size - tops)
            episode.add(samples[:: chance.choice([1, -1])])
    yield episode.finished()


def bursts_and_gaps(chance, start):
    episode = start()
    episode.idle(chance.randint(1, 4))
    for _ in range(episode.many):
        episode.add()
        episode.idle(chance.choice([0, 0, 1, 2, 3, episode.beats - 1, chance.randint(0, 2 * episode.beats)]))
    # Long enough for any counter that runs on in a gap to come round.
    episode.idle(episode.latency + 2 * episode.beats + 8)
    episode.add()
    yield episode.finished()


def sets_cut_short(chance, start):
    episode = start()
    for _ in range(episode.many // 2 + 1):
        for _ in range(chance.randint(1, 2) * (episode.beats > 1)):
            episode.add(length=chance.choice([1, episode.beats - 1, chance.randint(1, episode.beats - 1)]))
        episode.add()
    yield episode.finished()


def resets_with_work_in_flight(chance, start):
    """Every other episode leaves the pipes full of markers. None may come out after the reset."""
    for _ in range(max(1, start().many // 10)):
        episode = start()
        clocks = episode.latency + chance.randint(1, 2 * episode.beats)
        is_dense = episode.beats > 1 and chance.random() < 0.7
        while len(episode) < clocks:
            episode.add(length=1 if is_dense else None)
        yield episode.finished(clocks)
        if chance.random() < 0.3:
            yield start().finished(chance.randint(0, 3))
        episode = start()
        episode.idle(chance.choice([0, 0, 1, episode.beats]))
        episode.add()
        yield episode.finished()


def ranks_changed_in_flight(chance, start):
    """A value out of range spoils its own sets alone. With a fixed rank, this is one more run of bursts."""
    episode = start()
    for turn in range(max(2, episode.many // 6) if any(episode.is_runtime) else 1):
        if turn % 3 == 1:
            episode.change_ranks(lambda chance, size: chance.choice([0, (1 << size.bit_length()) - 1]))
            episode.add()
        episode.change_ranks()
        for _ in range(episode.latency // episode.beats + 2):
            episode.add()
        episode.idle(chance.choice([0, 0, 1, episode.latency - episode.beats]))
    yield episode.finished()


SCENARIOS = [
    back_to_back,
    full_scale_and_ties,
    bursts_and_gaps,
    sets_cut_short,
    resets_with_work_in_flight,
    ranks_changed_in_flight,
]
