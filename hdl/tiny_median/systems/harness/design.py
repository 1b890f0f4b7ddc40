"""The board test (paper, section IV): it carries out the host's requests on the recorder."""

from collections.abc import Sequence
from dataclasses import dataclass

from tiny_median.blocks.gates import all_of, any_of, choose, equals, invert
from tiny_median.blocks.registers import delayed, register
from tiny_median.rtl import Scope, Wire, width_of
from tiny_median.systems.harness.link import Inbox, inbox, outbox
from tiny_median.systems.harness.protocol import VALUE_BITS, Code
from tiny_median.systems.harness.recorder import CLOCKS_TO_FETCH, Access, Burst, Memories, Subject, recorder


@dataclass(frozen=True)
class Station:
    memories: Memories
    clocks_per_bit: int
    #: In bytes.
    timeout: int
    #: The reply to IDENTIFY.
    identity: int
    #: N and M, where neither the request nor the switches give them.
    size: int
    rank: int


@dataclass(frozen=True)
class Panel:
    tx: Wire
    sending: Wire
    fault: Wire


def harness(scope: Scope, station: Station, rx: Wire, switches: Sequence[Wire], subject: Subject) -> Panel:
    """`switches` are N and M, and need not follow the clock."""
    desk, memories = scope.child("desk", "carries out requests"), station.memories
    replied = desk.signal("replied")
    receiver = scope.child("request", "takes requests from the line")
    request = inbox(receiver, rx, replied, clocks_per_bit=station.clocks_per_bit, timeout=station.timeout)
    limits = {Code.LOAD: memories.depth, Code.RUN: memories.depth + 1, Code.FETCH: memories.clocks}
    codes = {code: desk.named(f"code_{code.name}", code, 8, f'"{chr(code)}"') for code in Code}
    orders = _orders(desk, request, codes, limits)

    chooser = desk.paragraph(
        "N and M come from the request, else the switches, else the options: the first whose N is not 0."
    )
    burst = _burst(chooser, station, request, switches, orders[Code.RUN])
    access = Access(request.address, request.value, orders[Code.LOAD], orders[Code.FETCH])
    start = register(desk, "start", orders[Code.RUN], reset_to=0)
    run = scope.child("run", "is on from a request to run until the output RAM is full")
    word, finished = recorder(run, memories, access, burst, start, subject)
    desk = desk.paragraph(
        "Each request gets one reply. From the low bits up it holds a code, the tag and a value."
    )
    fetched = delayed(desk, "fetched", orders[Code.FETCH], CLOCKS_TO_FETCH, reset_to=0)

    setting = [desk.resized(number, VALUE_BITS // 2) for number in (burst.size, burst.rank)]
    nothing = desk.constant(0, VALUE_BITS)
    identity = desk.named("identity", station.identity, VALUE_BITS, "tells the host which harness this is")
    replies = [
        (Code.IDENTIFY, orders[Code.IDENTIFY], identity),
        (Code.LOAD, orders[Code.LOAD], nothing),
        (Code.RUN, register(desk, "ran", finished, reset_to=0), desk.join("setting", setting)),
        (Code.FETCH, fetched, _part(desk, word, request.value)),
        (Code.REFUSED, orders[Code.REFUSED], nothing),
    ]
    tag = register(desk, "tag", request.tag, when=request.arrived)
    reply = codes[Code.DAMAGED]
    for code, due, value in replies:
        fields = desk.join(f"{code.name.lower()}_fields", [codes[code], tag, value])
        reply = choose(desk, f"reply_if_{code.name.lower()}", due, fields, reply)
    due = any_of(desk, "due", [request.damaged, *(due for _, due, _ in replies)])
    sent = outbox(
        scope.child("reply", "puts replies on the line"),
        register(desk, "next_reply", reply),
        register(desk, "send", due, reset_to=0),
        clocks_per_bit=station.clocks_per_bit,
    )
    desk.drive(replied, sent.done)
    judged = any_of(desk, "judged", [request.arrived, request.damaged])
    return Panel(sent.line, sent.sending, register(desk, "fault", request.damaged, when=judged, reset_to=0))


def _orders(
    scope: Scope, request: Inbox, codes: dict[Code, Wire], limits: dict[Code, int]
) -> dict[Code, Wire]:
    """A pulse for each kind of request. One with an unknown code, or an address at its limit, is refused."""
    allowed = {}
    for code in (Code.IDENTIFY, *limits):
        name = code.name.lower()
        terms = [equals(scope, f"is_{name}", request.code, codes[code])]
        terms += [_below(scope, name, request.address, limits[code])] if code in limits else []
        allowed[code] = register(scope, f"may_{name}", all_of(scope, f"asks_{name}", terms))
    allowed[Code.REFUSED] = invert(scope, "unfit", any_of(scope, "fit", list(allowed.values())))
    pulses = {code: all_of(scope, "order", [request.arrived, flag]) for code, flag in allowed.items()}
    return {code: register(scope, code.name.lower(), pulse, reset_to=0) for code, pulse in pulses.items()}


def _below(scope: Scope, name: str, number: Wire, limit: int) -> Wire:
    below = scope.signal(f"{name}_fits")
    bound = scope.named(
        f"{name}_limit", limit, max(len(number), width_of(limit)), "the first address that is refused"
    )

    @scope.clocked
    def compare() -> None:
        below.next = number < bound

    return below


def _burst(scope: Scope, station: Station, request: Inbox, switches: Sequence[Wire], take: Wire) -> Burst:
    width = width_of(station.size)
    asked = [scope.field(request.value, low, width) for low in (0, VALUE_BITS // 2)]
    switched = scope.split(delayed(scope, "switches", scope.join("switches", switches), 2), width)
    options = station.size | station.rank << width
    setting = scope.named("options", options, 2 * width, f"M = {station.rank} above N = {station.size}")
    for name, pair in (("switched", switched), ("asked", asked)):
        unset = equals(scope, f"not_{name}", pair[0], 0)
        setting = register(scope, name, choose(scope, "preferred", unset, setting, scope.join("pair", pair)))
    samples = scope.resized(request.address, width_of(station.memories.depth))
    size, rank = scope.split(register(scope, "setting", setting, when=take), width)
    return Burst(register(scope, "samples", samples, when=take), size, rank)


def _part(scope: Scope, word: Wire, number: Wire) -> Wire:
    """A word that is wider than a reply comes in parts. `number` picks one by its two lowest bits."""
    parts = scope.split(scope.resized(word, -(-len(word) // VALUE_BITS) * VALUE_BITS), VALUE_BITS)
    chosen = parts[0]
    for index, part in enumerate(parts[1:], start=1):
        wanted = register(
            scope, f"wants_part{index}", equals(scope, "is_part", scope.field(number, 0, 2), index)
        )
        chosen = choose(scope, f"part_to{index}", wanted, part, chosen)
    return chosen
