"""The rank among the last N samples of a stream. Each result comes out with no need of a further sample."""

from tiny_median.blocks.compare import exceeds, wins
from tiny_median.blocks.gates import all_of, choose, invert, pick
from tiny_median.blocks.pipe import delay_line
from tiny_median.blocks.planes import with_sign_flipped
from tiny_median.blocks.registers import register
from tiny_median.blocks.ring import Length
from tiny_median.cores.columns import Slid
from tiny_median.rtl import RamStyle, Scope, Wire

# A 4-to-1 multiplexer is one 6-input LUT.
RANK_BITS_PER_CLOCK = 2


class Running:
    """Takes a sample on each clock with `valid` high. Before the first, all samples were zero."""

    def __init__(self, scope: Scope, size: int, signed: bool, style: RamStyle) -> None:
        self._scope, self._size, self._signed, self._style = scope, size, signed, style

    def rank(self, key: Wire, valid: Wire, rank: int | Wire) -> Slid:
        if isinstance(rank, int) and rank in (1, self._size):
            return self._extreme(key, valid, highest=rank == 1)
        scope = self._scope.child("sorted", "the window's samples in order; one leaves as one enters")
        taking = scope.under(ce=all_of(scope, "taking", [scope.ce, valid]))
        cells = self._sorted_list(taking, key, self._earlier(taking, key, self._size))[::-1]
        if isinstance(rank, int):
            return Slid([cells[rank - 1]], 1)
        options, levels = [cells[0], *cells], range(0, len(rank), RANK_BITS_PER_CLOCK)
        for low in levels:
            index = scope.field(rank, low, min(RANK_BITS_PER_CLOCK, len(rank) - low))
            groups = [
                options[start : start + (1 << len(index))]
                for start in range(0, len(options), 1 << len(index))
            ]
            options = [register(scope, "picked", pick(scope, "option", index, group)) for group in groups]
        return Slid(options, 1 + len(levels))

    def _earlier(self, taking: Scope, key: Wire, samples: int) -> Wire:
        """The delay line starts with zeros, which are samples, and not keys."""

        def flipped(wire: Wire) -> Wire:
            return with_sign_flipped(taking, "flipped", wire) if self._signed else wire

        return flipped(delay_line(taking, "earlier", flipped(key), Length(samples), self._style, marker=True))

    def _extreme(self, key: Wire, valid: Wire, *, highest: bool) -> Slid:
        """Each level doubles the span. The last two spans overlap, which does an extreme no harm."""
        span, levels = 1, 0
        while span < self._size:
            reach = min(span, self._size - span)
            span, levels = span + reach, levels + 1
            scope = self._scope.child(f"span{span}", f"the extreme of the last {span} samples")
            earlier = self._earlier(scope.under(ce=all_of(scope, "taking", [scope.ce, valid])), key, reach)
            newer_wins = wins(scope, "newer_wins", *((key, earlier) if highest else (earlier, key)))
            key = register(scope, "extreme", choose(scope, "winner", newer_wins, key, earlier))
            valid = register(scope, "valid", valid, reset_to=0)
        return Slid([key], levels)

    def _sorted_list(self, scope: Scope, entering: Wire, leaving: Wire) -> list[Wire]:
        """The lowest first. The cells between the two samples' places move up or down by one."""
        cells = [scope.signal(f"cell{place}", len(entering)) for place in range(self._size)]
        no, yes = scope.constant(0), scope.constant(1)
        # Both lists have an entry for the place below the lowest cell. The highest is never below `leaving`.
        over_new = [
            no,
            *(exceeds(scope, f"over_new{p}", cell, entering) for p, cell in enumerate(cells)),
            yes,
        ]
        under_old = [
            yes,
            *(exceeds(scope, f"under_old{p}", leaving, cell) for p, cell in enumerate(cells[:-1])),
            no,
        ]
        neighbours = [entering, *cells, entering]
        for place, cell in enumerate(cells):
            below, own, above = over_new[place : place + 3]
            from_above = choose(scope, f"from_above{place}", above, entering, neighbours[place + 2])
            source = choose(scope, f"source{place}", below, neighbours[place], from_above)
            stays = choose(
                scope, f"stays{place}", own, invert(scope, "from_old", under_old[place]), under_old[place + 1]
            )
            zero = self._signed << len(cell) - 1
            stored = register(
                scope, f"place{place}", source, when=invert(scope, f"moves{place}", stays), reset_to=zero
            )
            scope.drive(cell, stored)
        return cells
