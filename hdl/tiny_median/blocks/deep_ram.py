"""A RAM that is several blocks deep.

Synthesis gives all its blocks one shape, and may so stack many behind a wide multiplexer. Cut at a power of two,
each part gets the shape that suits it: 640 words of 16 bits are then two banks on an iCE40, and not three.
"""

from collections.abc import Sequence
from typing import NamedTuple

from tiny_median.blocks.gates import all_of, choose, equals
from tiny_median.blocks.ram import ram
from tiny_median.blocks.registers import register
from tiny_median.rtl import Scope, Wire, width_of
from tiny_median.targets import Target


class Port(NamedTuple):
    address: Wire
    enable: Wire


def deep_ram(
    scope: Scope, data: Wire, write: Port, read: Port, depth: int, fields: Sequence[tuple[str, int]]
) -> Wire:
    """As `ram`, but in two parts where that takes less logic and no more blocks."""
    place, top = scope.target.place(len(data), depth), width_of(depth - 1) - 1

    def memory(own: Scope, words: int, writing: Wire, reading: Wire) -> Wire:
        bits = width_of(words - 1)
        return ram(
            own,
            data,
            write_address=scope.field(write.address, 0, bits),
            read_address=scope.field(read.address, 0, bits),
            depth=words,
            place=place,
            write=writing,
            read=reading,
            fields=fields,
        )

    def part(name: str, words: int, top_bit: int) -> Wire:
        own = scope.child(name, f"the {words} words whose address has a {top_bit} on top")

        def enabled(verb: str, port: Port) -> Wire:
            is_here = equals(own, f"{verb}_is_here", scope.field(port.address, top), top_bit)
            return all_of(own, verb, [port.enable, is_here])

        return memory(own, words, enabled("write", write), enabled("read", read))

    lower, upper = 1 << top, max(2, depth - (1 << top))
    if place != "block" or not _cut_pays(scope.target, len(data), lower, upper):
        return memory(scope, depth, write.enable, read.enable)
    from_upper = register(scope, "from_upper", scope.field(read.address, top), when=read.enable)
    return choose(scope, "word", from_upper, part("upper", upper, 1), part("lower", lower, 0))


def _cut_pays(target: Target, bits: int, lower: int, upper: int) -> bool:
    whole = target.memory(bits, lower + upper, "block")
    cut = target.memory(bits, lower, "block") + target.memory(bits, upper, "block")
    return cut.blocks <= whole.blocks and cut.logic + bits * target.multiplexer(2) < whole.logic
