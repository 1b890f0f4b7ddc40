"""The video filter on AXI4-Stream, where frames are counted, or are shifted and have no set size."""

import random

import cocotb

from tb.axi import Beat
from tb.pins import Pins
from tb.under_test import only_if, promises
from tb.video.clocked import CORE, IS_UNSIZED, LATENCY, any_frame, errors, largest_frame, some_frames

CLOCKS_PER_BEAT = promises()["clocks_per_beat"]
PATIENCE = 60 + 2 * LATENCY + 8 * CLOCKS_PER_BEAT * (CORE.width + 8)


def offers(frame, *, marked=True, beats=None):
    """The inputs with each beat. Where frames are counted, `tlast` ends the frame, or the part of it that is sent."""
    sent = frame.beats[:beats]
    return [
        {
            "s_axis_tdata": beat.data,
            "s_axis_tuser": beat.user,
            "s_axis_tlast": beat.last if IS_UNSIZED else int(marked and number == len(sent) - 1),
        }
        | ({} if number else frame.settings)
        for number, beat in enumerate(sent)
    ]


def wanted(*frames):
    return [
        beat if IS_UNSIZED else beat._replace(last=int(number == len(frame.wanted) - 1))
        for frame in frames
        for number, beat in enumerate(frame.wanted)
    ]


async def stream(dut, chance, offered, count, *, gaps=0.0, stalls=0.0, rest=LATENCY + 5):
    """From a reset, until `count` beats are out. Gives those, the outputs on each clock, and when beats moved."""
    pins, seen, received, taken_at, received_at = Pins(dut), [], [], [], []
    assert (await pins.clock({}, reset=True))["s_axis_tready"] == 0
    is_offering, waiting = False, None
    while rest:
        is_done = len(taken_at) == len(offered) and len(received) >= count
        rest -= is_done
        is_offering = is_offering or (len(taken_at) < len(offered) and chance.random() >= gaps)
        is_ready = chance.random() >= stalls
        inputs = {"s_axis_tvalid": int(is_offering), "m_axis_tready": int(is_ready)}
        seen.append(outputs := await pins.clock(inputs | (offered[len(taken_at)] if is_offering else {})))
        assert None not in (outputs["s_axis_tready"], outputs["m_axis_tvalid"])
        beat = (
            Beat(*(outputs[f"m_axis_t{name}"] for name in Beat._fields)) if outputs["m_axis_tvalid"] else None
        )
        assert None not in (beat or ()), f"X in {beat}"
        assert waiting in (None, beat), "a stalled output changed"
        waiting = None if is_ready else beat
        if beat and is_ready:
            received.append(beat)
            received_at.append(len(seen))
        if is_offering and outputs["s_axis_tready"]:
            is_offering = False
            taken_at.append(len(seen))
        assert is_done or len(seen) - max([0, *taken_at[-1:], *received_at[-1:]]) < PATIENCE, "the core hung"
        assert len(received) <= count + len(offered), "the core runs on"
    return received, seen, taken_at, received_at


@cocotb.test()
@cocotb.parametrize(traffic=[(0, 0), (0.4, 0), (0, 0.5), (0.3, 0.3)])
async def frames_back_to_back(dut, traffic):
    chance, (gaps, stalls) = random.Random(str(traffic)), traffic
    frames = some_frames(chance)
    offered = [each for frame in frames for each in offers(frame, marked=chance.random() < 0.5)]
    received, seen, taken_at, received_at = await stream(
        dut, chance, offered, len(offered), gaps=gaps, stalls=stalls
    )
    assert received == wanted(*frames)
    assert not errors(seen)
    if not (gaps or stalls):
        assert 0 <= LATENCY - (received_at[0] - taken_at[0]) < CLOCKS_PER_BEAT
    if CORE.shifted and not stalls:
        assert all(outputs["s_axis_tready"] for outputs in seen)
        assert received_at == [clock + LATENCY for clock in taken_at]


@only_if(not IS_UNSIZED)
async def a_short_packet_is_reported_and_finished(dut):
    chance = random.Random(1)
    cut, good = largest_frame(chance), any_frame(chance)
    width, count = len(cut.lines[0]), len(cut.beats)
    for beats in sorted({1, width, width + 1, count - width, count - 1} & {*range(1, count)}):
        frames = [cut, good] if beats % 2 else [cut]
        offered = offers(cut, beats=beats) + (offers(good) if beats % 2 else [])
        received, seen, *_ = await stream(dut, chance, offered, len(wanted(*frames)), gaps=0.2, stalls=0.2)
        assert [(beat.last, beat.user & 1) for beat in received] == [
            (b.last, b.user & 1) for b in wanted(*frames)
        ]
        assert received[count:] == wanted(*frames[1:])
        assert errors(seen) == 1, f"cut after {beats} beats"


@only_if(CORE.runtime_size)
async def beats_with_a_size_out_of_range_are_reported_and_dropped(dut):
    chance = random.Random(1)
    good = any_frame(chance)
    offered = [each | {"height": 0} for each in offers(good)] + offers(good)
    received, seen, *_ = await stream(dut, chance, offered, len(good.wanted))
    assert (received, errors(seen)) == (wanted(good), 1)


@only_if(IS_UNSIZED)
async def marks_keep_their_beats_and_a_good_frame_follows_any_input(dut):
    for seed in range(8):
        chance = random.Random(seed)
        first, good, share = largest_frame(chance), any_frame(chance), chance.choice([0.03, 0.5])
        marks = [
            (int(chance.random() < share), int(chance.random() < 0.05)) for _ in range(chance.randint(1, 60))
        ]
        noise = [{"s_axis_tlast": last, "s_axis_tuser": user} | first.settings for last, user in marks]
        offered = offers(first) + noise + offers(good)
        received, *_ = await stream(dut, chance, offered, len(offered), gaps=0.1, stalls=0.1)
        assert [
            (beat.last, beat.user & 1) for beat in received[len(first.wanted) : -len(good.wanted)]
        ] == marks
        assert received[-len(good.wanted) :] == good.wanted


@cocotb.test()
async def a_reset_in_mid_frame(dut):
    chance = random.Random(1)
    frame = largest_frame(chance)
    for beats in {1, (len(frame.beats) + 1) // 2, len(frame.beats)}:
        await stream(dut, chance, offers(frame, marked=False, beats=beats), 0, stalls=0.5, rest=1)
        assert (await stream(dut, chance, offers(frame), len(frame.wanted)))[0] == wanted(frame)
