"""Of sets."""

from tiny_median.kinds.interfaces.base import Built
from tiny_median.kinds.interfaces.paragraphs.base import clearing_on_axis, clearing_on_strobe


def axis(timing: Built) -> list[str]:
    recovery = " After a cut, s_axis_tready may fall for up to that long."
    return [
        "On AXI4-Stream, it takes a beat on every clock, and sets may come back to back. Any gaps and any "
        "back-pressure are fine, and the last result needs no further input. A set that is cut short gives an "
        "output with no defined value, and harms no other.",
        f"Latency: {_latency(timing)} from taking a set's first beat to offering its first output, with no "
        "gap or stall.",
        *(words + recovery for words in clearing_on_axis(timing)),
    ]


def strobed(timing: Built) -> list[str]:
    harm = (
        ", and so does any set that starts within clear_clocks of the cut"
        if timing.facts["clear_clocks"]
        else ", and harms no other"
    )
    return [
        "It takes a beat on every clock, or with gaps anywhere, and has no back-pressure. Sets may come back to "
        "back, and the last result needs no further input. A set that is cut short gives an output with no "
        f"defined value{harm}.",
        f"Latency: {_latency(timing)} from a set's first beat to its first output, and as many more as the "
        "set has clocks of gaps.",
        *clearing_on_strobe(timing),
    ]


def marked(timing: Built, clocks: str) -> list[str]:
    """`clocks` is the word for those that count."""
    cut = (
        f"For {timing.facts['clear_clocks']} {clocks} after reset (clear_clocks in the manifest) it clears its "
        "counts, and in_first is ignored. A set that an early in_first cuts short gets its out_valid sooner. "
        "It has no defined result, nor has a set that starts within clear_clocks of the cut."
    )
    latency = f"Latency: {_latency(timing, clocks)} from in_first to out_valid."
    return [latency, cut] if timing.facts["clear_clocks"] else [latency]


def _latency(timing: Built, clocks: str = "clocks") -> str:
    if "latency_base" not in timing.facts:
        return f"{timing.latency} {clocks}"
    formula = f"{timing.facts['latency_base']} + {timing.facts['latency_per_beat']} * size"
    return f"{formula} {clocks} ({timing.latency} at most)"
