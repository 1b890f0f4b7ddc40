"""Of video."""

from tiny_median.kinds.interfaces.base import Built
from tiny_median.kinds.interfaces.paragraphs.base import every, in_clocks

RECOVERIES = {
    "finish": "A malformed frame is padded to its full size while the next one waits. That suits a source that "
    "can wait, such as a DMA. For a camera or a live link, make the core with --recovery restart.",
    "restart": "A short line is padded, a long one is trimmed, and an early start cuts the output frame short. "
    "That suits a source that cannot wait: with this blanking, behind a FIFO of 32 beats, a fault spoils its "
    "own frame and at most the next. The sink must accept frames with too few lines.",
}
COUNTED = (
    "Frames are counted from reset, and from each s_axis_tlast, which may be tied low. After an early tlast, that "
    "frame is finished with pixels that mean nothing while the next one waits. So every output packet is a whole frame."
)
_OVERLAP = (
    " But a pause within a line may hold back the last results of the frame before, so a source must "
    "not wait for those in mid-line."
)
_ANY_FRAME = (
    "Any frame whose lines are equally long, and fit, is exact with no setting. Other lines give pixels that mean "
    "nothing, in their own frame alone."
)


def unsized_axis(timing: Built) -> list[str]:
    return [
        "On AXI4-Stream video, it takes a beat on every clock, and needs no blanking. Gaps and back-pressure lose "
        f"nothing, and the last results need no further input. tuser and tlast travel with their beats. {_ANY_FRAME}",
        f"Latency: {timing.latency} clocks from taking a beat to offering its results, with no stall.",
    ]


def unsized_sync(timing: Built) -> list[str]:
    return [
        "It takes sync signals of either polarity, and has no back-pressure. One clock with in_de low is enough "
        f"between lines and between frames. {_ANY_FRAME}",
        f"Latency: every output comes exactly {timing.latency} clocks after its input.",
    ]


def strobed(timing: Built, *, runtime_size: bool) -> list[str]:
    facts = timing.facts
    counting = (
        "It takes a beat on any clock with in_valid, and has no back-pressure. Frames are counted from reset, and "
        "from each beat with in_first, which may be tied low."
    )
    if not facts["frame_blanking"]:
        return [
            f"{counting} Gaps may come anywhere, and it needs no blanking. An early in_first cuts a frame short.",
            f"Latency: every output comes exactly {timing.latency} clocks after its input.",
        ]
    return [
        f"{counting} Gaps may come anywhere, but the source must idle {in_clocks(facts['line_blanking'])} or more "
        f"after each line, and {facts['frame_blanking']} after a frame's last. The bottom lines then come out by "
        f"themselves, a beat on every clock.{_OVERLAP if facts['frames_overlap'] else ''}",
        f"Latency: {timing.latency} clocks from a frame's first beat to its first result, at full rate"
        f"{' and size' if runtime_size else ''}.",
        "After an early in_first or too little blanking, a frame may come out short. One that starts with in_first "
        f"after {facts['frame_blanking']} idle clocks is exact.",
    ]


def axis(timing: Built, *, framing: str, runtime_size: bool) -> list[str]:
    facts = timing.facts
    blanking = (
        f" from a source that idles {facts['line_blanking']} more clocks after each line, and "
        f"{facts['frame_blanking']} after a frame's last"
    )
    return [
        f"On AXI4-Stream video, it takes a beat {every(facts['clocks_per_beat'])}, and a frame every "
        f"{facts['clocks_per_frame']} clocks. Gaps and back-pressure lose nothing, and the last lines need no "
        f"further input.{_OVERLAP if facts['frames_overlap'] else ''} While the sink is ready, it refuses no "
        f"beat{blanking if facts['frame_blanking'] else ''}.",
        f"Latency: {'at most ' if facts['clocks_per_beat'] > 1 else ''}{timing.latency} clocks from a frame's first "
        f"beat to its first result, at full rate{' and size' if runtime_size else ''}, once the frame before is out.",
        framing,
    ]


def sync(timing: Built, *, has_strobe: bool, runtime_size: bool) -> list[str]:
    facts, lines = timing.facts, timing.facts["lines_late"]
    latency = (
        f"Latency: where {'in_strobe is always high and ' if has_strobe else ''}every line takes P clocks, up to "
        f"{facts['max_line_clocks']}, the three sync outputs are the inputs, {f'{lines} x P + ' if lines else ''}"
        f"{facts['clocks_late']} clocks later, from the second frame on. "
        "For that, in_hsync must repeat every P clocks, and in_vsync have two edges a frame. Where "
        "periods differ, each edge of out_vsync still keeps its place between the lines."
    )
    if runtime_size and lines:
        latency += f" With a height of {lines} or less, the pixels are exact but the timing may not be."
    if has_strobe:
        latency += (
            " When the strobe pauses, the order is kept but not the timing. Each line of results is one pulse of "
            "out_de, and its beats may come on every clock."
        )
    return [
        "It takes sync signals of either polarity, and has no back-pressure. The source must idle "
        f"{in_clocks(facts['line_blanking'])} or more between lines. After a frame's last line it must idle for "
        f"{lines + 1} of its longest line periods, and for {in_clocks(facts['frame_blanking'])} or more. "
        "After a fault, frame_error pulses only once before the next edge of in_vsync.",
        latency,
        _sync_sketch(lines),
    ]


def _sync_sketch(lines_late: int) -> str:
    """A frame of three lines. More than three lines late do not fit, and are drawn as three."""
    line, shift = "/^^^^\\__", 8 * min(lines_late, 3) + 1
    vsync, de = "_/^^\\", "_" * 7 + 3 * line
    rows = {"in_vsync": vsync, "in_de": de, "out_vsync": "_" * shift + vsync, "out_de": "_" * shift + de}
    drawn = [f"    {name:11}{wave.ljust(len(de) + shift + 2, '_')}" for name, wave in rows.items()]
    return "\n".join([*drawn, f"{'':22}|-- P --|{'   (not to scale)' if lines_late > 3 else ''}"])
