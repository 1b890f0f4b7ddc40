"""Tables of constants. Synthesis makes logic of a small one, and may make a ROM of a large one."""

from collections.abc import Sequence

from tiny_median.rtl import Scope, Wire, width_of


def looked_up(scope: Scope, name: str, index: Wire, entries: Sequence[int], width: int = 0) -> Wire:
    """`entries[index]`, a clock later. Negative entries need a `width`, and come in two's complement."""
    width = width or width_of(max(entries))
    table = tuple(value % (1 << width) for value in entries)
    fixed = 0 if len(set(table)) == 1 else scope.value_of(index)
    if fixed is not None:
        return scope.constant(table[fixed], width)
    # In Verilog an index past the end gets the last entry. MyHDL's simulator needs that spelled out.
    table += table[-1:] * ((1 << len(index)) - len(table))
    entry, ce = scope.signal(name, width), scope.ce

    @scope.clocked
    def look_up() -> None:
        if ce:
            entry.next = table[index]

    return entry
