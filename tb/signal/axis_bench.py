"""The running filter on AXI4-Stream."""

import itertools
import random

import cocotb

from tb.axi import CROSSED, Beat, Link, at_random, never
from tb.samples import any_rank, any_settings, awkward, fixed_rank, limits, on_the_bus, uniform
from tb.signal.history import APART, CLEAR_CLOCKS, COUNTED, MANY, TURNOVER, History, word_in, word_out
from tb.under_test import core_under_test, only_if, promises

CORE = core_under_test()
FIXED_RANK = fixed_rank(CORE.rank, CORE.percentile, COUNTED)


class Recording:
    """What went in since the reset, and so what must come out."""

    def __init__(self, link):
        self.link, self.chance = link, link.chance
        self.history, self.wanted = History(), []
        self.set_rank(any_rank(self.chance, COUNTED))

    def set_rank(self, rank):
        """The other run-time inputs change with it."""
        self.rank, self.settings = FIXED_RANK or rank, any_settings(self.chance, CORE)
        for name, value in self.settings.items():
            self.link.pins[name].value = value
        if FIXED_RANK is None:
            self.link.pins["rank"].value = rank

    def send(self, samples):
        lasts = [int(self.chance.random() < 0.2) for _ in samples[1:]] + [1]
        sent = [
            (x, self.chance.getrandbits(CORE.carry), last) for x, last in zip(samples, lasts, strict=True)
        ]
        self.link.send([Beat(word_in(x, carried), last) for x, carried, last in sent], CORE.bits + CORE.carry)
        self._expect(sent)

    async def offer_at_once(self, sample):
        await self.link.offer_at_once(Beat(word_in(sample, 0), 0))
        self._expect([(sample, 0, 0)])

    def _expect(self, sent):
        for sample, carried, last in sent:
            self.history.push(sample)
            if 1 <= self.rank <= COUNTED:
                result, flag = self.history.result(self.rank, self.settings)
                word = word_out(result, carried) if CORE.carry else on_the_bus(CORE, [result])
                self.wanted.append(Beat(word, last, flag))
            else:
                self.wanted.append(Beat(None, last))

    def send_awkward(self, count):
        samples = []
        while len(samples) < count:
            samples += awkward(
                self.chance, CORE, self.chance.randint(1, min(2 * CORE.size + 4, count // 2 + 1))
            )
        self.send(samples[:count])

    async def check(self):
        await self.link.expect(self.wanted)


def connect(dut, traffic=(never, never)):
    return Link(dut, traffic, patience=400 + CLEAR_CLOCKS + 2 * CORE.bits * (APART + 10))


async def restart(link):
    await link.reset()
    return Recording(link)


@cocotb.test()
@cocotb.parametrize(traffic=CROSSED)
async def samples_in_traffic(dut, traffic):
    link = connect(dut, traffic)
    link.chance = random.Random(" ".join(pattern.__name__ for pattern in traffic))
    recording = await restart(link)
    recording.send_awkward(MANY)
    await recording.check()


@cocotb.test()
async def a_source_that_left_reset_first(dut):
    link = connect(dut)
    for sample in limits(CORE):
        recording = await restart(link)
        await recording.offer_at_once(sample)
        recording.send(uniform(link.chance, CORE, min(TURNOVER + 2, 300 // APART + 2)))
        await recording.check()


def slow_sink(link):
    while True:
        yield from [True] * link.chance.randint(APART, 2 * APART + 8) + [False]


@cocotb.test()
async def a_sink_slower_than_the_filter(dut):
    """The serial engine then stops in mid-count. Which ranks would show a slip depends on where it stops."""
    link = connect(dut)
    recording = await restart(link)
    for rank in (1, (COUNTED + 1) // 2, max(1, COUNTED - 1), COUNTED):
        recording.set_rank(rank)
        link.stalls = slow_sink(link)
        recording.send(uniform(link.chance, CORE, min(40, 600 // APART + 5)))
        await recording.check()


@cocotb.test()
async def full_rate_on_full_scale_steps(dut):
    recording = await restart(connect(dut))
    lowest, top = limits(CORE)
    recording.send([top] * (TURNOVER + 1) + [lowest] * (TURNOVER + 1) + [top - 1, top] * 30)
    await recording.check()
    taken = recording.link.taken_at
    assert CLEAR_CLOCKS <= taken[0] <= CLEAR_CLOCKS + APART + 2
    assert taken[-1] - taken[0] <= (len(taken) - 1) * APART
    assert (CORE.clocks_per_sample or (CORE.size if CORE.engine == "serial" else 1)) >= APART
    waits = {out - taken for taken, out in zip(taken, recording.link.received_at, strict=True)}
    assert waits == {promises()["latency"]}


@cocotb.test()
async def each_last_sample_comes_with_no_further_input(dut):
    recording = await restart(connect(dut))
    for count in (1, 1, 2, CORE.size, 1):
        recording.send_awkward(count)
        await recording.check()


@cocotb.test()
async def a_long_stall_loses_nothing(dut):
    link = connect(dut)
    recording = await restart(link)
    for count in (1, MANY):
        link.stalls = itertools.repeat(True)
        recording.send_awkward(count)
        await link.clocks(3)
        await link.until(lambda: link.is_stalled)
        await link.clocks(60 + 3 * APART)
        link.stalls = never(link)
        await recording.check()


@cocotb.test()
async def a_reset_brings_back_the_border(dut):
    link = connect(dut, (never, at_random))
    for clocks in (CLEAR_CLOCKS + TURNOVER * APART + 60, 1, 2, 3, 7, 30, 31):
        recording = await restart(link)
        recording.send([link.chance.choice(limits(CORE)) for _ in range(2 * MANY)])
        await link.clocks(clocks if clocks % 2 == 0 else clocks + CLEAR_CLOCKS)
        recording = await restart(link)
        recording.send_awkward(min(TURNOVER + 2, 600 // APART + 2))
        await recording.check()


@only_if(FIXED_RANK is None or any_settings(random.Random(1), CORE))
async def settings_changed_between_samples(dut):
    """A rank out of range spoils its own samples alone."""
    recording = await restart(connect(dut, (at_random, never)))
    for rank in (1, 0, COUNTED, (1 << COUNTED.bit_length()) - 1, *[None] * 4):
        recording.set_rank(any_rank(recording.chance, COUNTED) if rank is None else rank)
        recording.send_awkward(MANY // 4)
        await recording.check()
