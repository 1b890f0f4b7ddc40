"""The video filter's model, ports, hardware and header."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

from tiny_median import model
from tiny_median.errors import InputError
from tiny_median.files.width import Width
from tiny_median.kinds.common import data, ranks
from tiny_median.kinds.interfaces import video as interfaces
from tiny_median.kinds.interfaces.base import Built, Case, Interface, Payload, Pins
from tiny_median.kinds.video.options import VideoOptions
from tiny_median.kinds.video.pictures import Carry
from tiny_median.rtl import Scope
from tiny_median.systems.video.design import VideoDesign
from tiny_median.systems.video.engines import Engine
from tiny_median.trial import Array


@dataclass(frozen=True, kw_only=True)
class VideoFilter(VideoOptions):
    """A drop-in image filter for streaming video, with line buffers and borders.

    The engine `sliding` takes a beat on every clock; `column` and `serial` are slower, and smaller.
    Example: tiny-median generate video --window 5x5 --width 1920 --height 1080
    """

    kind = "video"

    def model(
        self,
        picture: Any,
        *,
        rank: int | None = None,
        threshold: int | None = None,
        gain: int | None = None,
        bypass: int | None = None,
    ) -> Array:
        """The results, `[y, x]` or `[y, x, plane]`, of any size. The keywords stand for the run-time inputs."""
        given = {"rank": rank, "threshold": threshold, "gain": gain, "bypass": bypass}
        return self._modelled(picture, given).results

    def _modelled(self, picture: Any, given: Mapping[str, Any], **size: int) -> Case:
        carry, window = Carry(self.carry), self._window
        samples, carried = carry.separated(picture)
        pixels, values = self._pixels_of(samples), self._settings.values(given, **size)
        filtered = partial(self._filtered, pixels, shifted=self.shifted)

        def extremes() -> tuple[Array, Array]:
            if self._repairs_edges:
                return model.extremes_of_other_pixels(
                    pixels, window.footprint, self.border, shifted=self.shifted
                )
            return filtered(window.others, window.others.size), filtered(window.others, 1)

        centres = filtered(window.centre, 1) if self.shifted and self._rule.stage.is_needed else pixels
        results, flags = self._rule.model(centres, values, lambda: filtered(window, values["rank"]), extremes)
        fed = carry.joined(pixels, carried, signed=self.signed)
        return Case(
            fed, carry.joined(results, carried, signed=self._rule.payload.result.signed), flags, values
        )

    @property
    def _repairs_edges(self) -> bool:
        """A constant border copies nothing."""
        return self.repair_edges and self.border != "constant"

    @property
    def plan(self) -> dict[str, Any]:
        return {"rank": self._rank, "mask": self._window.mask} | self._choice.plan

    @property
    def _engine(self) -> Engine:
        window = self._window
        others = [row for y, row in enumerate(window.others.mask) if y not in window.empty_rows]
        return Engine(
            self._choice.architecture,
            self._geometry.counted_rows,
            self.planes,
            self.pixels_per_clock,
            self._rank,
            self._choice.stages,
            others if self._rule.result.uses_extremes else (),
            self._rule.result.uses_rank,
        )

    @cached_property
    def _design(self) -> VideoDesign:
        samples = self.bits, self.signed, self._border_key
        return VideoDesign(self._geometry, self._engine, self._rule.stage, *samples, self._repairs_edges)

    @property
    def _payload(self) -> Payload:
        per_beat, lanes = self.pixels_per_clock, self.pixels_per_clock * self.planes
        meaning = "a pixel" if per_beat == 1 else f"{per_beat} pixels, the leftmost in the low bits"
        if self.planes > 1:
            meaning += f"; in each, {self.planes} planes, the first in the low bits"
        clocks = self._design.engine.clocks_per_step
        beat = replace(self._rule.payload, samples=lanes, results=lanes, carry=self.carry, groups=per_beat)
        return replace(beat, clocks_per_beat=clocks, meaning=meaning)

    @property
    def _interface(self) -> Interface[Pins]:
        payload, design = self._payload, self._design
        if self.interface == "valid":
            return interfaces.valid(payload, design)
        if self.interface == "sync":
            sync = interfaces.unsized_sync if self._is_unsized else interfaces.sync
            return sync(payload, design, has_strobe=self.pixel_strobe)
        if self.framing == "count":
            return interfaces.counted_axis(payload, design, sign_extend=self.sign_extend)
        if self._is_unsized:
            return interfaces.unsized_axis(payload, design, sign_extend=self.sign_extend)
        return interfaces.axis(payload, design, recovery=self.recovery, sign_extend=self.sign_extend)

    def _build(self, scope: Scope, pins: Pins) -> Built:
        return self._interface.build(scope, pins, self._settings.among(pins))

    def _description(self) -> list[str]:
        window = self._window
        rank = f"{ranks.in_words(self._rank, window.size)} of its {window.name} window"
        becomes = f"Each pixel becomes {rank}."
        if self.result != "rank":
            terms = f", and r {rank}" if self._rule.result.uses_rank else f", with its {window.name} window"
            becomes = f"Let c be a pixel{terms}. {self._rule.words}"
        if self._repairs_edges:
            becomes += (
                " The copies of c that the border makes are not among those; with no other left, c stays."
            )
        if self.shifted:
            becomes += f" {self._shift_words}"
        size = f"{'up to ' if self.runtime_size else ''}{self.width}x{self.height} pixels"
        return [
            f"Filters video of {f'up to {self.width} pixels a line' if self._is_unsized else size}, "
            f"{self._sample_words}. {becomes} Border: {self._border_words}.",
            *self._interface.paragraphs(self._timing),
        ]

    @property
    def _shift_words(self) -> str:
        steps = {"down": (self._window.rows - 1) // 2, "right": (self._window.columns - 1) // 2}
        moves = " and ".join(f"{way} by {count}" for way, count in steps.items() if count)
        if not moves:
            return "The window ends at the newest pixel."
        carried = " The carried bits do not move." if self.carry else ""
        return f"The window ends at the newest pixel, so the picture moves {moves}.{carried}"

    @property
    def pace(self) -> tuple[int, str]:
        design = self._design
        return (design.clocks_per_frame, "frame") if self.height else (design.clocks_per_line, "line")

    @property
    def sample_width(self) -> Width:
        return Carry(self.carry).beside(self._sample)

    @property
    def result_width(self) -> Width:
        return Carry(self.carry).beside(self._payload.result)

    @property
    def set_sizes(self) -> tuple[str, ...]:
        return () if self._is_unsized else super().set_sizes

    def _case(self, picture: Array, given: Mapping[str, Any]) -> Case:
        (height, width), planes = picture.shape[:2], picture.shape[2] if picture.ndim == 3 else 1
        (least_width, least_height), per_beat = self._geometry.least_size, self.pixels_per_clock
        most_height, carried = height if self._is_unsized else self._geometry.height, Carry(self.carry).planes
        fits = least_width <= width <= self.width and least_height <= height <= most_height
        if not fits or width % per_beat or planes != self.planes + carried:
            sizes = f"{f'{least_width}x{least_height} to ' if self.runtime_size else ''}{self.width}x{self.height}"
            steps = (
                f", in widths that {per_beat} divides," if least_width < self.width and per_beat > 1 else ""
            )
            size = f"--width {width}" if self._is_unsized else f"--width {width} --height {height}"
            advice = f"Generate it with {size} --planes {planes - carried}."
            if carried and planes in (1, self.planes):
                advice = "Add that plane, or drop --carry."
            raise InputError(
                f"the picture is {width}x{height} with {planes} plane(s), but the core takes "
                f"{f'lines of up to {self.width}' if self._is_unsized else sizes}{steps} with {self.planes + carried}"
                f"{', the last for the carried bits' if carried else ''}. "
                f"{advice}"
            )
        return self._modelled(picture, given, width=width, height=height)

    def _example(self) -> Case:
        least_width, least_height = self._geometry.least_size
        width, height = max(least_width, min(self.width, 40)), max(least_height, min(self.height or 12, 12))
        lines = min(height, max(2, data.EXAMPLE_CLOCKS // (width * self._payload.clocks_per_beat * 4)))
        picture = data.made_up(self._sample, min(height, lines + self._window.rows), width, self.planes)
        case = self._modelled(
            Carry(self.carry).made_up(picture), self._settings.examples, width=width, height=height
        )
        # Of a large frame, only the lines that the fed ones settle.
        settled = height if len(picture) == height else lines
        return replace(case, results=case.results[:settled], flags=case.flags[:settled])
