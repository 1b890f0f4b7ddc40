"""Finds the combinational paths between a generated module's ports."""

import re


def inputs_behind_outputs(verilog, ports):
    """The pairs of an output and an input that reaches it through no register."""
    code = re.sub(r"//.*|(?s:/\*.*?\*/)", "", verilog)
    # So all logic that is not clocked is in continuous assignments.
    assert set(re.findall(r"\balways\b[^\n]*", code)) <= {"always @(posedge clk) begin"}
    sources = {}
    for target, expression in re.findall(
        r"\b(?:assign|wire)\s+(?:\[[^]]*\]\s*)?(\w+)[^=;,()]*=([^;]*);", code
    ):
        sources.setdefault(target, set()).update(re.findall(r"(?<!')\b[A-Za-z_]\w*", expression))
    inputs = {port.name for port in ports if port.direction == "input"}
    outputs = [port.name for port in ports if port.direction == "output"]
    return [(output, name) for output in outputs for name in sorted(_cone(output, sources) & inputs)]


def _cone(name, sources):
    reached, waiting = set(), [name]
    while waiting:
        fresh = sources.get(waiting.pop(), set()) - reached
        reached |= fresh
        waiting += fresh
    return reached
