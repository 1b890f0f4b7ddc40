"""The video filter with sync signals. A source's whole waveform is laid out first, and then played."""

import itertools
import random
from dataclasses import replace

import cocotb

from tb.pins import Pins
from tb.under_test import named, only_if, promises
from tb.video.clocked import CORE, LEAST, STEP, errors, wanted_outputs
from tb.video.frames import make_frame

GAP = promises()["line_blanking"]
LINES_LATE, CLOCKS_LATE = promises()["lines_late"], promises()["clocks_late"]
BEATS = CORE.width // STEP
LEAST_WIDTH, LEAST_HEIGHT = LEAST
SYNCS = ("vsync", "hsync", "de")


class Source:
    """Holds the inputs for each clock. Those left out carry noise: data between beats, and settings."""

    def __init__(self, seed, *, pauses=CORE.pixel_strobe):
        self.chance, self.pauses = random.Random(seed), pauses
        self.vsync = self.first_vsync = self.chance.getrandbits(1)
        self.clocks, self.longest, self.habit = [], 0, self.chance.randrange(3)

    def frame(self, *, largest=False):
        if largest:
            return make_frame(self.chance, CORE, CORE.width, CORE.height)
        width = self.chance.choice(range(LEAST_WIDTH, CORE.width + 1, STEP))
        return make_frame(self.chance, CORE, width, self.chance.randint(LEAST_HEIGHT, CORE.height))

    def idle(self, clocks, edges=()):
        """`edges` are the clocks on which vsync turns. One at `clocks` comes with whatever follows."""
        for clock in range(clocks + 1):
            self.vsync ^= clock in edges
            self.clocks += [{"in_vsync": self.vsync, "in_de": 0}] * (clock < clocks)

    def line(self, beats, gap=0, settings=None):
        start, held = len(self.clocks), {"in_vsync": self.vsync, "in_de": 1}
        for x, beat in enumerate(beats):
            self.clocks += [held | {"in_strobe": 0}] * self.chance.choice([0, 0, 1, 3]) * self.pauses
            self.clocks.append(
                held | {"in_strobe": 1, "in_data": beat.data} | (settings if settings and not x else {})
            )
        self.clocks += [held | {"in_strobe": 0}] * self.chance.getrandbits(1) * self.pauses
        self.longest = max(self.longest, len(self.clocks) - start + gap)
        self.idle(gap)

    def lines(self, frame, gaps=(GAP,)):
        self.longest = 0
        for y, beats in enumerate(frame.lines):
            is_last = y == len(frame.lines) - 1
            self.line(beats, 0 if is_last else self.chance.choice(gaps), frame.settings if y == 0 else None)

    def blank(self, clocks=None):
        """By default the least that is promised. The two edges often lie at its ends, or side by side."""
        clocks = clocks or max(2, (LINES_LATE + 1) * self.longest, promises()["frame_blanking"])
        middle = self.chance.randrange(clocks)
        places = [(0, clocks), (0, 1), (clocks - 1, clocks), (middle, middle + 1), (middle, clocks)]
        places.append(self.chance.sample(range(clocks + 1), 2))
        # Round frames so low that they end before their output starts, the edges must keep to their places.
        self.idle(clocks, places[self.habit] if LEAST_HEIGHT <= LINES_LATE else self.chance.choice(places))

    def show(self, *frames, gaps=(GAP,)):
        for frame in frames:
            self.lines(frame, gaps)
            self.blank()

    async def play(self, pins, *, whole=True):
        """The outputs on each clock after a reset."""
        if whole:
            self.idle(LINES_LATE * max(self.longest, BEATS + GAP) + CLOCKS_LATE + 3)
        await pins.clock({"in_vsync": self.first_vsync}, reset=True)
        seen = [await pins.clock(inputs) for inputs in self.clocks]
        for clock, outputs in enumerate(seen):
            assert None not in outputs.values(), f"X on clock {clock}: {outputs}"
            assert outputs["out_de"] or not (
                outputs["out_data"] or outputs.get("out_strobe") or outputs.get("out_flags")
            )
        return seen


def events(clocks, side, vsync):
    """Each edge of vsync, and each line's beats, in their order."""
    found, de = [], 0
    for now in clocks:
        found += ["edge"] * (now[f"{side}_vsync"] != vsync) + [[]] * (now[f"{side}_de"] > de)
        vsync, de = now[f"{side}_vsync"], now[f"{side}_de"]
        if de and now.get(f"{side}_strobe", 1):
            next(event for event in reversed(found) if event != "edge").append(
                (now[f"{side}_data"], now.get(f"{side}_flags", 0))
            )
    return found


def wanted_lines(frame):
    width = len(frame.lines[0])
    beats = [(wanted_outputs(beat)["out_data"], beat.user >> 1) for beat in frame.wanted]
    return [beats[x : x + width] for x in range(0, len(beats), width)]


def check(source, seen, frames):
    """For good frames: the lines are exact, and each edge keeps its place among them."""
    lines = iter([line for frame in frames for line in wanted_lines(frame)])
    wanted = [
        each if each == "edge" else next(lines) for each in events(source.clocks, "in", source.first_vsync)
    ]
    assert events(seen, "out", source.first_vsync) == wanted
    assert not errors(seen), "frame_error rose on a good frame"


def started(seed, **settings):
    source = Source(seed, **settings)
    source.blank(3)
    return source


async def check_regular(pins, source, period, count):
    """The blanking after a frame is whole lines, or any number of clocks."""
    frames = [source.frame() for _ in range(count)]
    # At a run-time height of one line there is no period to measure.
    frames = [frame if len(frame.lines) > 1 else source.frame(largest=True) for frame in frames]
    for number, frame in enumerate(frames):
        gap = period - len(frame.lines[0])
        source.lines(frame, [gap])
        if number == 0:
            first_over = len(source.clocks)
        source.blank(gap + (LINES_LATE + 1) * period + source.chance.choice([0, 0, period, 1, period // 2]))
    delay = LINES_LATE * period + CLOCKS_LATE
    source.idle(delay + 1)
    hsync = [source.chance.getrandbits(1) for _ in range(period)]
    source.clocks = [
        inputs | {"in_hsync": hsync[clock % period]} for clock, inputs in enumerate(source.clocks)
    ]
    seen = await source.play(pins, whole=False)
    check(source, seen, frames)
    for clock in range(first_over, len(seen) - delay):
        given, shown = source.clocks[clock], seen[clock + delay]
        assert [shown[f"out_{name}"] for name in SYNCS] == [given[f"in_{name}"] for name in SYNCS], (
            f"clock {clock}"
        )
    return seen


@cocotb.test()
@cocotb.parametrize(spare=[0] if CORE.height == 1 and LINES_LATE else [0, 1, 7])
async def regular_timing_comes_out_as_it_went_in(dut, spare):
    period = BEATS + GAP + spare
    source = started(spare, pauses=False)
    seen = await check_regular(Pins(dut), source, period, 6)
    if not spare:
        first_in = [inputs["in_de"] for inputs in source.clocks].index(1)
        assert [outputs["out_de"] for outputs in seen].index(1) == first_in + promises()["latency"]


@cocotb.test()
async def until_a_period_is_measured_the_shortest_serves(dut):
    source = Source(0)
    source.idle(1, [1])
    seen = await source.play(Pins(dut))
    turned = [outputs["out_vsync"] for outputs in seen].index(source.vsync)
    assert turned == 1 + LINES_LATE * (BEATS + GAP) + CLOCKS_LATE


@only_if(CORE.height == 2 and LINES_LATE == 1)
async def the_longest_period_and_longer_ones(dut):
    pins, longest = Pins(dut), promises()["max_line_clocks"]
    assert longest >= max(1024, 4 * CORE.width)
    await check_regular(pins, started(0, pauses=False), longest, 2)
    source = started(1)
    frame = source.frame(largest=True)
    source.show(frame, gaps=[longest + 2 - BEATS])
    check(source, await source.play(pins), [frame])


@cocotb.test()
@cocotb.parametrize(seed=[0, 1])
async def gaps_that_differ(dut, seed):
    source = started(seed)
    frames = [source.frame(largest=number == 0) for number in range(10)]
    for frame in frames:
        source.show(
            frame, gaps=source.chance.choice([[GAP], [GAP + 9], [GAP, GAP, GAP + 1, GAP + 2, GAP + 17]])
        )
    check(source, await source.play(Pins(dut)), frames)


@cocotb.test()
async def a_slow_frame_and_then_a_fast_one_with_both_edges_at_its_start(dut):
    source = started(0)
    frames = [source.frame(largest=True) for _ in range(4)]
    for number, frame in enumerate(frames):
        source.lines(frame, [GAP if number % 2 else GAP + 9])
        clocks = max(2, (LINES_LATE + 1) * source.longest, promises()["frame_blanking"])
        # A lone edge turns the polarity for the next pair.
        source.idle(clocks, [clocks - 1, clocks] if number != 1 else [clocks])
    check(source, await source.play(Pins(dut)), frames)


# Each fault takes a frame's lines and the number of one. It gives other lines, or None if it cannot happen.
def short_line(chance, lines, y):
    return len(lines[y]) > 1 and [*lines[:y], lines[y][: chance.choice([1, -1])], *lines[y + 1 :]]


def long_line(chance, lines, y):
    return [*lines[:y], lines[y] + (3 * lines[y])[: chance.choice([1, 99])], *lines[y + 1 :]]


def split_line(chance, lines, y):
    return len(lines[y]) > 1 and [*lines[:y], lines[y][:1], lines[y][1:], *lines[y + 1 :]]


def too_few_lines(chance, lines, y):
    return y + 1 < len(lines) and lines[: y + 1]


def cut_within_a_line(chance, lines, y):
    return len(lines[y]) > 1 and [*lines[:y], lines[y][: chance.choice([1, -1])]]


def too_many_lines(chance, lines, y):
    return lines + lines[: y + 1]


async def check_recovery(pins, source):
    """What the source has shown so far has one fault. The next frame must be exact."""
    good, start = source.frame(), len(source.clocks)
    source.lines(good)
    source.idle(promises()["frame_blanking"] + (LINES_LATE + 1) * source.longest)
    seen = await source.play(pins)
    lines = [each for each in events(seen, "out", source.first_vsync) if each != "edge"]
    assert lines[-len(good.lines) :] == wanted_lines(good)
    assert errors(seen) == 1
    assert seen[-1]["out_vsync"] == source.vsync
    return seen, start


@cocotb.test()
@cocotb.parametrize(
    fault=named([short_line, long_line, split_line, too_few_lines, cut_within_a_line, too_many_lines])
)
async def a_good_frame_after_a_malformed_one(dut, fault):
    pins = Pins(dut)
    for number, (place, is_abrupt) in enumerate(itertools.product([0, 0.5, 1], [False, True])):
        source = started(f"{fault.__name__} {number}")
        frame = source.frame(largest=True)
        if lines := fault(source.chance, frame.lines, int(place * (CORE.height - 1))):
            source.lines(replace(frame, lines=lines))
            source.blank(max(2, GAP) if is_abrupt else None)
            await check_recovery(pins, source)


@cocotb.test()
async def a_frame_with_no_edge_before_it_is_dropped(dut):
    source = Source(0)
    source.idle(2)
    source.show(source.frame())
    seen, start = await check_recovery(Pins(dut), source)
    assert not any(outputs["out_de"] for outputs in seen[:start])


@only_if(LINES_LATE > 0)
async def a_frame_that_starts_before_the_last_is_out(dut):
    pins = Pins(dut)
    flush = LINES_LATE * (BEATS + GAP)
    for clocks in sorted({2, GAP + 1, GAP + 2, flush - 1} & {*range(2, flush)}):
        source = started(clocks, pauses=False)
        source.lines(source.frame(largest=True))
        source.blank(clocks)
        await check_recovery(pins, source)


@only_if(GAP > 1 and CORE.height > 1)
async def too_little_blanking_between_lines(dut):
    pins = Pins(dut)
    for gap in (1, GAP - 1):
        source = started(gap)
        source.show(source.frame(largest=True), gaps=[gap])
        await check_recovery(pins, source)


@only_if(CORE.runtime_size)
async def a_frame_with_a_size_out_of_range_is_dropped(dut):
    pins = Pins(dut)
    for name, value in [("width", 0), ("height", LEAST_HEIGHT - 1), ("width", CORE.width + STEP)]:
        source = started(name)
        frame = source.frame()
        source.show(
            replace(frame, settings=frame.settings | {name: value % (1 << getattr(CORE, name).bit_length())})
        )
        seen, start = await check_recovery(pins, source)
        assert not any(outputs["out_de"] for outputs in seen[:start])


@cocotb.test()
async def a_reset_in_mid_frame(dut):
    pins, whole = Pins(dut), started(0)
    whole.show(whole.frame(largest=True))
    for clocks in range(4, len(whole.clocks), max(1, len(whole.clocks) // 6)):
        before, after = Source(0), Source(clocks)
        before.clocks = whole.clocks[:clocks]
        await before.play(pins, whole=False)
        after.blank(2)
        after.show(frame := after.frame(largest=True))
        check(after, await after.play(pins), [frame])
