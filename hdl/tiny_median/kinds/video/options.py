"""The options of `video`, their checks, and the geometry, architectures and run-time inputs that follow."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tiny_median.cores.architectures import FOR_WINDOWS
from tiny_median.cores.columns import WindowJob
from tiny_median.cores.network.build import Network
from tiny_median.errors import InputError, shown
from tiny_median.kinds.common import ranks
from tiny_median.kinds.common.choosing import Choice, architecture_option, check_engine, usual
from tiny_median.kinds.common.filtering import FilterCore
from tiny_median.kinds.common.framed import LARGEST_FRAME_SIDE, FramedCore
from tiny_median.kinds.common.options import choice, only_with, option, switch, unless_none, whole, whole_in
from tiny_median.kinds.common.packing import carry_option, check_carry, check_sign, sign_extend_option
from tiny_median.kinds.common.settings import Setting, Settings, Values
from tiny_median.kinds.common.windowed import window_choices
from tiny_median.model import PAD_MODES
from tiny_median.rtl import width_of
from tiny_median.systems.video.engines import SLOW_ENGINES
from tiny_median.systems.video.geometry import Geometry, ShiftedGeometry
from tiny_median.systems.video.intake import RECOVERIES

AT_FRAME_START = "taken with each frame's first beat"


@dataclass(frozen=True, kw_only=True)
class VideoOptions(FilterCore, FramedCore):
    height: int | None = option(  # type: ignore[assignment]
        f"lines in a frame, 1 to {LARGEST_FRAME_SIDE}; required, unless --shifted finds them by the stream's marks",
        unless_none(whole_in(1, LARGEST_FRAME_SIDE)),
        "Y",
        None,
    )
    planes: int = whole(
        "colour planes, each filtered alone (not for RGB565; for YUV 4:2:2, see --carry)",
        "P",
        1,
        4,
        default=1,
        tag="planes{}",
    )
    engine: str = choice("a pixel, a column or a sample on each clock", "E", ("sliding", *SLOW_ENGINES))
    architecture: str = architecture_option(FOR_WINDOWS)
    pixels_per_clock: int = choice(
        "pixels in a beat, which must divide the width", "K", (1, 2, 4, 8), tag="ppc{}"
    )
    runtime_size: bool = switch("make X and Y maxima, and add the inputs `width` and `height`", tag="sized")
    interface: str = choice(
        "AXI4-Stream; vsync, hsync and de; or a strobe alone", "I", ("axis", "sync", "valid")
    )
    pixel_strobe: bool = only_with(
        "sync", switch("with --interface sync: only clocks with in_strobe carry a beat", tag="strobe")
    )
    recovery: str = only_with(
        "axis",
        choice(
            "after a malformed frame; finish suits a source that can wait, and restart a camera",
            "R",
            tuple(RECOVERIES),
        ),
    )
    sign_extend: bool = sign_extend_option()
    carry: int = carry_option("pixel")
    framing: str = only_with(
        "axis",
        choice(
            "tuser starts a frame and tlast ends a line, or frames are counted, as for a plain DMA",
            "F",
            ("marks", "count"),
        ),
    )
    shifted: bool = switch(
        "the window ends at the newest pixel: the picture moves by half a window, and no blanking is needed",
        tag="shifted",
    )
    repair_edges: bool = switch(
        "with --result defects or clamp: the border's copies of a pixel do not hide it", tag="edges"
    )

    @property
    def _is_unsized(self) -> bool:
        """Whether the stream's marks alone tell a frame's size."""
        return self.shifted and self.interface != "valid" and self.framing == "marks"

    def _check(self) -> None:
        if self.height is None and not self._is_unsized:
            why = ", as frames are counted" if self.shifted else ""
            raise InputError(f"--height is required{why}. Give the lines in a frame.")
        super()._check()
        check_carry(self.carry, sign_extend=self.sign_extend)
        self._rule.check(self._changed, self._window.others.size)
        check_sign(self._rule.payload.result, sign_extend=self.sign_extend)
        if self.repair_edges and not self._rule.result.uses_extremes:
            raise InputError(
                f"--repair-edges has no meaning with --result {self.result}. Drop it, or use --result defects or clamp."
            )
        if self.framing == "count" and self.recovery != "finish":
            raise InputError(
                f"--recovery {self.recovery} cuts frames short, but --framing count finishes each. Drop it. "
                "For a source that cannot wait, use --interface valid."
            )
        self._check_engine()
        self._check_shift()
        self._check_size()

    def _check_engine(self) -> None:
        engine, per_beat = self.engine, self.pixels_per_clock
        if self._rule.result.uses_extremes and engine != "sliding":
            raise InputError(
                f"--result {self.result} needs --engine sliding, not {engine}. Use that, or --result despike."
            )
        if engine != "sliding" and (per_beat > 1 or self.shifted):
            asked = "--shifted" if self.shifted else f"--pixels-per-clock {per_beat}"
            raise InputError(f"{asked} needs --engine sliding, not {engine}. Drop one.")
        check_engine(self.architecture, engine)
        if self.interface != "axis" and engine != "sliding":
            raise InputError(
                f"--interface {self.interface} cannot make its source wait for --engine {engine}. Use --engine sliding."
            )

    def _check_shift(self) -> None:
        if self.shifted and self.border not in ("nearest", "constant"):
            default = "" if "border" in self._changed else ", a Bayer window's default,"
            raise InputError(
                f"--border {self.border}{default} waits for later pixels, and --shifted does not. "
                "Give --border nearest or --border constant, or drop --shifted."
            )
        if self._is_unsized and self.runtime_size:
            raise InputError(
                "--runtime-size is not needed: with --shifted, any frame up to --width wide is exact. Drop it."
            )

    def _check_size(self) -> None:
        if self.width % self.pixels_per_clock:
            raise InputError(
                f"--pixels-per-clock {self.pixels_per_clock} does not divide --width {self.width}. Change one."
            )
        width, height = self._geometry.least_size
        if self.runtime_size and (self.width < width or self._geometry.height < height):
            raise InputError(
                f"--runtime-size with --border {self.border} needs frames of {width}x{height} or more, but the "
                f"largest is {self.width}x{self.height}. Raise it, or drop --runtime-size."
            )

    def _shape_name(self) -> str:
        return super()._shape_name() if self.height else f"{self._window.label}_w{self.width}"

    @cached_property
    def _geometry(self) -> Geometry:
        size = self.width, self.height or 0, self.runtime_size
        frame = self._window.mask, *size, self.pixels_per_clock, PAD_MODES[self.border]
        if self.shifted:
            return ShiftedGeometry(*frame, self._is_unsized, idle_steps=int(self.interface == "sync"))
        return Geometry(*frame)

    @property
    def _settings(self) -> Settings:
        least_width, least_height = self._geometry.least_size
        return Settings(
            self._side("width", least_width, self.width, self.pixels_per_clock),
            self._side("height", least_height, self._geometry.height),
            ranks.setting(self._rank, self._window.size, AT_FRAME_START),
            *self._rule.settings(AT_FRAME_START),
        )

    def _side(self, name: str, least: int, most: int, step: int = 1) -> Setting:
        def value(given: Any, known: Values) -> int:
            actual = known.get(name, most)
            if given not in (None, actual):
                raise InputError(f"--set {name}={shown(given)}, but the picture's is {actual}. Leave it out.")
            return actual

        meaning = f"{least} to {most}{f' in steps of {step}' if step > 1 else ''}; {AT_FRAME_START}"
        return Setting(name, width_of(most), meaning, value, self.runtime_size)

    def _choices(self) -> Sequence[Choice[Any]]:
        window = self._window
        job = WindowJob(
            size=window.size,
            bits=self.bits,
            rank=self._rank,
            mask=window.mask,
            label=window.label,
            columns=self.pixels_per_clock,
            planes=self.planes,
            rank_travels=self._rank is None,
        )
        if not self._rule.result.uses_rank:
            return [Choice(Network(), job)]
        if self.engine in SLOW_ENGINES:
            return [usual(SLOW_ENGINES[self.engine], job, self.digit_bits)]
        return window_choices(job, self.architecture, self.digit_bits)
