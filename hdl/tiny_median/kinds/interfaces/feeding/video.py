"""Feeders for video, beside that of AXI4-Stream in `streams`."""

from dataclasses import replace

import numpy as np

from tiny_median.kinds.interfaces.base import Case, Feeder, Payload
from tiny_median.kinds.interfaces.feeding.base import given_lanes, result_lanes, trial_of, with_flags
from tiny_median.systems.video.geometry import Geometry
from tiny_median.trial import Hookup, Lanes, Trial

# A bench with a pixel strobe pauses after so many beats.
_BEATS_PER_PAUSE = 3


def ending_whole_frames(feeder: Feeder) -> Feeder:
    """An example may stop in mid-frame, and then has no `tlast`."""

    def trial(case: Case) -> Trial:
        whole = feeder.trial(case)
        feed, expect = dict(whole.feed), dict(whole.expect)
        for side, port, lines in ((feed, "s_axis_tlast", case.given), (expect, "m_axis_tlast", case.results)):
            if len(lines) < case.settings["height"]:
                side[port] = Lanes.of_flags(np.zeros_like(side[port].values))
        return replace(whole, feed=feed, expect=expect)

    return Feeder(feeder.hookup, trial)


def strobed(payload: Payload, geometry: Geometry) -> Feeder:
    """A beat on every clock, and the least blanking."""

    def first_of(beats: int) -> Lanes:
        return Lanes.of_flags(np.arange(beats) == 0)

    def trial(case: Case) -> Trial:
        given, results = given_lanes(case.given, payload), result_lanes(case.results, payload)
        lines = given.values.reshape(len(case.given), -1, given.values.shape[1])
        data = np.pad(lines, ((0, 0), (0, geometry.gap), (0, 0)))
        valid = np.broadcast_to(np.arange(data.shape[1]) < lines.shape[1], data.shape[:2])
        feed = {
            "in_valid": Lanes.of_flags(valid),
            "in_first": first_of(valid.size),
            "in_data": given_lanes(data, payload),
        }
        expect = {"out_data": results, "out_first": first_of(len(results.values))}
        steps = (len(lines) + geometry.rows.lag) * data.shape[1]
        plain = trial_of(case, payload, steps, feed=feed, expect=expect)
        return with_flags(plain, case, payload, "out_flags")

    collected = ("out_data", "out_first", *(["out_flags"] if payload.flag_bits else []))
    return Feeder(Hookup(("in_valid", "in_first", "in_data"), collected, "out_valid"), trial)


def sync(payload: Payload, geometry: Geometry, *, has_strobe: bool) -> Feeder:
    """The least blanking, with `in_vsync` high throughout the frame."""
    controls = ("in_vsync", "in_hsync", "in_de", *(["in_strobe"] if has_strobe else []))

    def trial(case: Case) -> Trial:
        beats = case.given.reshape(len(case.given), -1, given_lanes(case.given, payload).values.shape[1])
        lines, x = len(beats), np.arange(beats.shape[1])
        times = x + x // _BEATS_PER_PAUSE if has_strobe else x
        period = int(times[-1]) + 1 + geometry.gap
        de, strobe = np.zeros((2, lines, period), np.uint8)
        de[:, : -geometry.gap] = strobe[:, times] = 1
        data = np.zeros((lines, period, beats.shape[2]), beats.dtype)
        data[:, times] = beats
        levels = {"in_vsync": np.ones_like(de), "in_hsync": 1 - de, "in_de": de, "in_strobe": strobe}
        feed = {name: Lanes.of_flags(levels[name]) for name in controls}
        feed["in_data"] = given_lanes(data, payload)
        results = result_lanes(case.results, payload)
        expect = {"out_data": results, "out_vsync": Lanes.of_flags(np.ones(len(results.values), np.uint8))}
        steps = lines * period + geometry.rows.lag * max(period, geometry.steps_per_line(geometry.width))
        plain = trial_of(case, payload, steps, feed=feed, expect=expect)
        return with_flags(plain, case, payload, "out_flags")

    collected = ("out_data", "out_vsync", *(["out_flags"] if payload.flag_bits else []))
    return Feeder(Hookup((*controls, "in_data"), collected, "out_strobe" if has_strobe else "out_de"), trial)
