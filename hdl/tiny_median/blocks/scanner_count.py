"""A binary counter, for where the number itself is wanted."""

from tiny_median.rtl import Scope, Wire


def counter(scope: Scope, name: str, width: int, *, step: Wire, restart: Wire, start: int = 0) -> Wire:
    """`start` after `restart`, and one more after each `step`. It wraps round."""
    count, initial = scope.signal(name, width), start % (1 << width)

    @scope.clocked
    def advance() -> None:
        if restart:
            count.next = initial
        elif step:
            count.next = count + 1

    return count
