"""The video filter with a strobe alone. A source's whole waveform is laid out first, and then played."""

import random

import cocotb

from tb.pins import Pins
from tb.under_test import only_if, promises
from tb.video.clocked import CORE, LATENCY, any_frame, errors, largest_frame, some_frames, wanted_outputs

LINE_BLANKING, FRAME_BLANKING = promises()["line_blanking"], promises()["frame_blanking"]


class Source:
    """Holds the inputs for each clock. Those left out carry noise."""

    def __init__(self, seed, gaps=(0,)):
        self.chance, self.gaps, self.clocks = random.Random(seed), gaps, []

    def idle(self, clocks):
        self.clocks += [{"in_valid": 0}] * clocks

    def show(self, frame, *, marked=True, beats=None, line_blanking=LINE_BLANKING, blanking=FRAME_BLANKING):
        for number, beat in enumerate(frame.beats[:beats]):
            if number and frame.beats[number - 1].last:
                self.idle(line_blanking)
            self.idle(self.chance.choice(self.gaps))
            inputs = {"in_valid": 1, "in_first": int(marked and not number), "in_data": beat.data}
            self.clocks.append(inputs | ({} if number else frame.settings))
        self.idle(blanking)

    async def play(self, pins, *, whole=True):
        self.idle(LATENCY + 3 if whole else 0)
        await pins.clock({}, reset=True)
        seen = [await pins.clock(inputs) for inputs in self.clocks]
        for clock, outputs in enumerate(seen):
            strobes = {
                name: level for name, level in outputs.items() if name not in ("out_data", "frame_error")
            }
            assert None not in (outputs if outputs["out_valid"] else strobes).values(), (
                f"X on clock {clock}: {outputs}"
            )
            assert outputs["out_valid"] or not any(strobes.values())
        return seen


def beats_of(seen):
    return [
        {name: outputs[name] for name in outputs if name != "frame_error"}
        for outputs in seen
        if outputs["out_valid"]
    ]


def wanted(*frames):
    beats = [beat for frame in frames for beat in frame.wanted]
    return [{"out_valid": 1, "out_first": beat.user & 1} | wanted_outputs(beat) for beat in beats]


def assert_ends_with(seen, *frames):
    assert beats_of(seen)[-len(wanted(*frames)) :] == wanted(*frames)


@cocotb.test()
@cocotb.parametrize(gaps=[(0,), (0, 0, 0, 1, 2, 9)], marked=[True, False])
async def frames_with_the_least_blanking(dut, gaps, marked):
    source = Source(len(gaps) + marked, gaps)
    frames = some_frames(source.chance)
    for frame in frames:
        source.show(frame, marked=marked)
    seen = await source.play(Pins(dut))
    assert beats_of(seen) == wanted(*frames)
    assert not errors(seen)
    given = [clock + LATENCY for clock, inputs in enumerate(source.clocks) if inputs["in_valid"]]
    shown = [clock for clock, outputs in enumerate(seen) if outputs["out_valid"]]
    if CORE.shifted:
        assert (shown, FRAME_BLANKING) == (given, 0)
    elif gaps == (0,):
        assert shown[0] == given[0]


@cocotb.test()
async def a_frame_that_stops_early_harms_no_other(dut):
    source = Source(1, (0, 0, 1))
    before, cut, after = (largest_frame(source.chance) for _ in range(3))
    width, count = len(cut.lines[0]), len(cut.beats)
    for beats in sorted({1, width, width + 1, count // 2, count - width, count - 1} & {*range(1, count)}):
        source.clocks = []
        source.show(before)
        source.show(cut, beats=beats, blanking=source.chance.choice([0, FRAME_BLANKING]))
        source.show(after)
        seen = await source.play(Pins(dut))
        given = beats_of(seen)[: -len(after.wanted)]
        assert given[: len(before.wanted)] == wanted(before)
        if promises()["lines_late"]:
            assert given == wanted(before, cut)[: len(given)], "the frame must end short, and not wrong"
        assert_ends_with(seen, after)
        assert errors(seen) == 1, f"cut after {beats} beats"


@only_if(LINE_BLANKING > 1 and CORE.height > 1 and not promises()["lines_late"])
async def the_ends_of_a_broken_line_do_not_pad_the_next_frame(dut):
    """A pause stops the filter, so a line's start, and the end of a line that it crowds, stay in the pipeline."""
    source = Source(2)
    for number in range(24):
        cut, good = largest_frame(source.chance), largest_frame(source.chance)
        source.clocks = []
        source.show(cut, beats=number % 2 * len(cut.lines[0]) + (1 if number < 20 else 2), line_blanking=0)
        source.show(good)
        assert_ends_with(await source.play(Pins(dut)), good)


@only_if(FRAME_BLANKING)
async def too_little_blanking_is_reported_and_the_count_goes_on(dut):
    faults = [{"blanking": 0}, {"blanking": FRAME_BLANKING - 1}]
    faults += [{"line_blanking": clocks} for clocks in (0, LINE_BLANKING - 1) if CORE.height > 1]
    for number, fault in enumerate(faults):
        source = Source(number)
        source.show(largest_frame(source.chance), marked=False, **fault)
        source.show(any_frame(source.chance), marked=False)
        source.show(good := any_frame(source.chance), marked=False)
        seen = await source.play(Pins(dut))
        assert errors(seen), fault
        assert_ends_with(seen, good)


@cocotb.test()
async def a_good_frame_after_any_input(dut):
    for seed in range(8):
        source = Source(seed)
        chance, share = source.chance, source.chance.choice([0.3, 0.9, 1])
        good, settings = any_frame(chance), largest_frame(chance).settings
        for _ in range(chance.randint(1, 3 * len(good.beats))):
            source.clocks.append(
                {"in_valid": int(chance.random() < share), "in_first": int(chance.random() < 0.08)}
            )
        source.clocks = [inputs | settings for inputs in source.clocks]
        source.idle(FRAME_BLANKING)
        source.show(good)
        assert_ends_with(await source.play(Pins(dut), whole=True), good)
        # The next reset finds work in flight.
        source.clocks = source.clocks[: chance.randrange(len(source.clocks))]
        await source.play(Pins(dut), whole=False)


@only_if(CORE.runtime_size)
async def beats_with_a_size_out_of_range_are_reported_and_dropped(dut):
    source = Source(1)
    source.clocks += [{"in_valid": 1, "in_first": int(not n), "width": 0} for n in range(4)]
    source.idle(FRAME_BLANKING)
    source.show(good := any_frame(source.chance), marked=False)
    seen = await source.play(Pins(dut))
    assert (beats_of(seen), errors(seen)) == (wanted(good), 1)
