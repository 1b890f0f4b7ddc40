"""What every kind makes of its options: ports, Verilog, VHDL, a MyHDL block, and trials for a bench."""

import sys
from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any, ClassVar

from myhdl import SignalType

from tiny_median.blocks.gates import invert
from tiny_median.errors import InputError, shown
from tiny_median.files.width import Width
from tiny_median.kinds.common.choosing import Choice, smallest
from tiny_median.kinds.common.configuration import Configuration
from tiny_median.kinds.common.header import header, inner_workings
from tiny_median.kinds.common.languages import LANGUAGES
from tiny_median.kinds.common.names import check_module_name
from tiny_median.kinds.common.settings import Settings, Values
from tiny_median.kinds.interfaces.base import Built, Case, Feeder, Payload, Pins
from tiny_median.ports import Port
from tiny_median.rtl import Scope
from tiny_median.rtl.myhdl_block import as_block
from tiny_median.rtl.reader import read_top
from tiny_median.sizing import usage_of
from tiny_median.targets import Usage, vivado
from tiny_median.trial import Array, Hookup, Trial


@dataclass(frozen=True, kw_only=True)
class Core(Configuration):
    """A checked configuration. A bad option raises `InputError`.

    For users: `verilog`, `vhdl`, `block`, `model`, `ports`, `latency` and the options.
    The rest serves the commands.
    """

    #: Whether its `hookup` has a memory. This is known without building the core.
    reads_memory: ClassVar[bool] = False

    def __post_init__(self) -> None:
        super().__post_init__()
        self._check()
        self._choices()

    def verilog(self, name: str | None = None) -> str:
        """The whole Verilog file. The same options give the same text."""
        return self.convert(self.default_name if name is None else name, "verilog")

    def vhdl(self, name: str | None = None) -> str:
        """The whole VHDL file, of the same hardware."""
        return self.convert(self.default_name if name is None else name, "vhdl")

    def convert(self, module: str, language: str, tell: Callable[[str], None] = lambda step: None) -> str:
        """The whole file, telling each step as it starts."""
        check_module_name(module, [port.name for port in self.ports], language)
        writer, command = LANGUAGES[language], self._twin(language=language).command
        tell("building the circuit")
        scope, _, built = self._elaborate()
        vars(self)["_timing"] = Built({}, built.latency, built.facts)
        paragraphs = [*self._description(), *inner_workings(self._choice, scope)]
        comment = header(writer, module, paragraphs, [*command, "--name", module], self.ports)
        tell(f"writing {len(scope.netlist.signals)} signals as {writer.title}")
        return f"{comment}\n{writer.text(scope.netlist, module, self.ports)}"

    def block(self, **signals: Any) -> Any:
        """The core as a MyHDL block instance, given a MyHDL signal for each port by its name."""
        for port in self.ports:
            if not isinstance(signals.get(port.name), SignalType) or len(signals[port.name]) != port.width:
                raise InputError(
                    f"port {port.name} needs a signal of {port.width} bits. Pass it as {port.name}=."
                )
        names = [port.name for port in self.ports]
        if unknown := [name for name in signals if name not in names]:
            raise InputError(f"this core has no port {shown(unknown[0])}. It has {', '.join(names)}.")
        scope, pins, _ = self._elaborate(simulated=True)
        return as_block(scope.netlist, self.ports, pins, signals, caller=sys._getframe(1))

    @property
    def ports(self) -> tuple[Port, ...]:
        reset = ("rst_n", "low") if self.reset_low else ("rst", "high")
        ports = (
            Port("clk", "input", 1, "the clock; everything happens on its rising edge"),
            Port(reset[0], "input", 1, f"synchronous reset, active {reset[1]}; one clock is enough"),
            *self._ports(),
        )
        return vivado.marked(*ports) if self._target.attributes.marks_ports else ports

    @property
    def latency(self) -> int | None:
        """Clocks from input to result, for the kinds where that is one number. It may differ between versions."""
        return self._timing.latency

    @property
    def facts(self) -> Mapping[str, Any]:
        return self._timing.facts

    @cached_property
    def estimate(self) -> float:
        """The footprint by which `auto` has gone."""
        return self._target.footprint(self._usage_as(self._choice))

    @property
    def sample_width(self) -> Width:
        """What every value of the user's input must fit. `result_width` is the same for the output."""
        return self._sample

    @property
    def result_width(self) -> Width:
        return self._payload.result

    @property
    def flag_meaning(self) -> str:
        return self._payload.flag_meaning

    @property
    def hookup(self) -> Hookup:
        return self._feeder.hookup

    def trial(self, data: Array, settings: Mapping[str, str]) -> Trial:
        """A run on `data`, with run-time inputs as `--set` gives them."""
        given = self._settings.parsed(settings)
        return self._trial(self._case(data, given), given)

    def example_trial(self) -> Trial:
        """A short run on made-up data."""
        return self._trial(self._example(), self._settings.examples)

    def _trial(self, case: Case, given: Values) -> Trial:
        trial = self._feeder.trial(case)
        levels = {"ce": 1, **case.settings, **trial.hold}
        hold = {port.name: levels[port.name] for port in self.ports if port.name in levels}
        return replace(trial, hold=hold, notes=(*case.notes, *self._settings.notes(given)))

    @cached_property
    def _timing(self) -> Built:
        built = self._elaborate()[2]
        return Built({}, built.latency, built.facts)

    @cached_property
    def _choice(self) -> Choice[Any]:
        return _chosen(self)

    def _twin(self, **changes: Any) -> "Core":
        """A copy that skips the checks, for changes that cannot fail them."""
        twin = object.__new__(type(self))
        vars(twin).update(self.options, **changes)
        return twin

    def _usage_as(self, choice: Choice[Any]) -> Usage:
        twin = self._twin(_choice=choice)
        return usage_of(read_top(twin._elaborate()[0].netlist, self.kind, twin.ports))

    def _elaborate(self, *, simulated: bool = False) -> tuple[Scope, Pins, Built]:
        scope = Scope(self._choice.target or self._target, simulated=simulated)
        pins = {port.name: scope.signal(port.name, port.width) for port in self.ports[1:]}
        rst = invert(scope, "reset", pins["rst_n"]) if self.reset_low else pins["rst"]
        scope = scope.under(rst=rst, ce=pins.get("ce"))
        built = self._build(scope, pins)
        outputs = scope.child("outputs")
        for name, source in built.outputs.items():
            outputs.drive(pins[name], source)
        return scope, pins, built

    # What each kind fills in.

    @abstractmethod
    def _choices(self) -> Sequence[Choice[Any]]:
        """The ways to build it that the options leave open, of which `_choice` is the smallest. It may refuse too."""

    @abstractmethod
    def _ports(self) -> list[Port]:
        """The ports after the clock and the reset."""

    @abstractmethod
    def _build(self, scope: Scope, pins: Pins) -> Built: ...

    @abstractmethod
    def _description(self) -> list[str]:
        """The header's paragraphs."""

    @property
    @abstractmethod
    def plan(self) -> dict[str, Any]:
        """What the options resolve to: `stages`, `rank`, and `mask` and `architecture` where there is one."""

    @property
    @abstractmethod
    def _feeder(self) -> Feeder: ...

    @abstractmethod
    def _case(self, data: Array, given: Mapping[str, Any]) -> Case:
        """Checks the user's data and the values `given` for settings, and runs the model."""

    @abstractmethod
    def _example(self) -> Case:
        """A short case on made-up data."""

    # What a kind may change.

    def _check(self) -> None:
        """Refuses options that are each allowed, but not together."""

    @property
    def _settings(self) -> Settings:
        return Settings()

    @property
    def _payload(self) -> Payload:
        return Payload(self._sample, self._sample)

    @property
    def pace(self) -> tuple[int, str]:
        """The clocks that one "result" or "frame" takes at full rate, and that word."""
        return self._payload.clocks_per_beat, "result"

    @property
    def reads(self) -> str:
        """What `trial` takes: "samples" or "picture"."""
        return "picture"

    @property
    def notes(self) -> tuple[str, ...]:
        """What `generate` tells of the design that it has chosen."""
        return ()

    @property
    def set_sizes(self) -> tuple[str, ...]:
        """Which of a picture's `width` and `height` the core is told, by an option or by an input."""
        return tuple(name for name in ("width", "height") if name in self.options)

    @property
    def output_names(self) -> tuple[str, ...]:
        """A name for each picture, where a trial gives several."""
        return ()

    # What the kinds share.

    def _rank_to_model(self, given: Any) -> int:
        return self._settings.values({"rank": given})["rank"]


@lru_cache(maxsize=256)
def _chosen(core: Core) -> Choice[Any]:
    """Weighing takes up to seconds, and equal options always come to the same choice."""
    return smallest(core._choices(), core._usage_as, core._target, any_digits=core.digit_bits is None)
