"""Frames for the video bench: the beats that go in, the beats that must come out, and ways to damage them."""

from dataclasses import dataclass, replace

import numpy as np

from tb.axi import Beat
from tb.samples import any_rank, fixed_rank, packed, patchwork
from tiny_median.windows import parse_window


@dataclass(frozen=True)
class Frame:
    lines: list[list[Beat]]
    wanted: list[Beat]
    #: The run-time inputs.
    settings: dict[str, int]

    @property
    def beats(self):
        return [beat for line in self.lines for beat in line]

    def damaged(self, beats):
        """The output keeps its size and its marks, but its pixels mean nothing."""
        return replace(self, lines=[beats], wanted=[beat._replace(data=None) for beat in self.wanted])


def make_frame(chance, core, width, height):
    window = parse_window(core.window)
    planes = [patchwork(chance, core, height, width, max(width // 2, 4)) for _ in range(core.planes)]
    picture = np.stack(planes, axis=-1)
    settings = {"width": width, "height": height} if core.runtime_size else {}
    if fixed_rank(core.rank, core.percentile, window.size) is None:
        settings["rank"] = any_rank(chance, window.size)
    filtered = core.model(picture, rank=settings.get("rank"))
    return Frame(_lines(core, picture), [beat for line in _lines(core, filtered) for beat in line], settings)


def _lines(core, picture):
    beats = picture.reshape(len(picture), -1, core.pixels_per_clock * core.planes)
    return [
        [
            Beat(packed(beat, core.bits), int(x == len(line) - 1), int(x == y == 0))
            for x, beat in enumerate(line)
        ]
        for y, line in enumerate(beats.tolist())
    ]


# Each fault takes a frame, a line of it and the good frame that follows. It gives the frames to send, or
# None if a frame of this size cannot have that fault.
def short_line(chance, frame, y, good):
    line = frame.lines[y]
    if len(line) == 1:
        return None
    kept = line[: chance.choice([1, len(line) - 1, chance.randint(1, len(line) - 1)])]
    return [_with_line(frame, y, [*kept[:-1], kept[-1]._replace(last=1)]), good]


def long_line(chance, frame, y, good):
    line = frame.lines[y]
    spare = [Beat(line[0].data, 0)] * chance.choice([0, 1, len(line), 2 * len(line) + 1])
    return [_with_line(frame, y, [*line[:-1], line[-1]._replace(last=0), *spare, Beat(0, 1)]), good]


def early_start_after_a_line(chance, frame, y, good):
    if y == len(frame.lines) - 1:
        return None
    return [frame.damaged(frame.beats[: (y + 1) * len(frame.lines[0])]), good]


def early_start_within_a_line(chance, frame, y, good):
    width = len(frame.lines[0])
    if width == 1:
        return None
    return [frame.damaged(frame.beats[: y * width + chance.choice([1, width - 1])]), good]


def missing_start(chance, frame, y, good):
    """The same as a stream joined in mid-frame, or as lines too many."""
    width = len(frame.lines[0])
    rest = [beat._replace(user=0) for beat in frame.beats[y * width + (y and chance.randrange(width)) :]]
    return [Frame([rest], [], {}), good]


def _with_line(frame, y, line):
    return frame.damaged([beat for each in (*frame.lines[:y], line, *frame.lines[y + 1 :]) for beat in each])


FAULTS = [short_line, long_line, early_start_after_a_line, early_start_within_a_line, missing_start]
