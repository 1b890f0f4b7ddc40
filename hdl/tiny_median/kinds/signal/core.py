"""A running filter's model, ports, hardware and header."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from tiny_median import model
from tiny_median.kinds.common import data, ranks
from tiny_median.kinds.interfaces import samples as interfaces
from tiny_median.kinds.interfaces.base import Built, Case, Interface, Payload, Pins
from tiny_median.kinds.signal.options import SignalOptions
from tiny_median.rtl import Scope
from tiny_median.systems.signal.design import SignalDesign
from tiny_median.trial import Array


@dataclass(frozen=True, kw_only=True)
class SignalFilter(SignalOptions):
    """A running filter for ADC samples, to remove spikes or to find a baseline.

    It takes a sample on every clock. If yours come less often, --clocks-per-sample gives a smaller core.
    Example: tiny-median generate signal --size 25 --bits 12 --signed
    """

    kind = "signal"
    reads = "samples"

    def model(
        self,
        samples: Any,
        *,
        rank: int | None = None,
        threshold: int | None = None,
        gain: int | None = None,
        bypass: int | None = None,
    ) -> Array:
        """A result for each sample. The keywords stand for the run-time inputs.

        Several channels take turns in one row, or have a column each in a table.
        """
        given = {"rank": rank, "threshold": threshold, "gain": gain, "bypass": bypass}
        return self._modelled(samples, given).results

    def _modelled(self, samples: Any, given: Mapping[str, Any]) -> Case:
        channels, what = self.interleave, "one row of samples"
        if channels > 1:
            what += f", or a table with a column for each of its {channels} channels"
        samples = data.as_array(samples)
        is_table = samples.shape[1:] == (channels,)
        row = data.checked(self._sample, samples, [2 if is_table else 1], what)
        values = self._settings.values(given)
        ranked = partial(model.running, row, self.size, values["rank"], self.guard, self.border, channels)
        centres = model.centres(row, self.size, self.border, channels)
        return Case(row, *self._rule.model(centres, values, ranked), values)

    @property
    def _payload(self) -> Payload:
        architecture, job = self._choice.architecture, self._choice.job
        return replace(
            self._rule.payload,
            clocks_per_beat=self.size if self.engine == "serial" else architecture.clocks_per_sample(job),
            carry=self.carry,
            clear_clocks=architecture.clear_clocks(job),
        )

    @property
    def _interface(self) -> Interface[SignalDesign]:
        if self.interface == "valid":
            return interfaces.valid(self._payload)
        return interfaces.axis(self._payload, sign_extend=self.sign_extend)

    @property
    def plan(self) -> dict[str, Any]:
        return {"rank": self._rank} | self._choice.plan

    def _build(self, scope: Scope, pins: Pins) -> Built:
        choice, stage, inputs = self._choice, self._rule.stage, self._settings.among(pins)
        design = SignalDesign(
            choice.architecture, choice.job, choice.stages, self.signed, stage, inputs, self.pace[0]
        )
        return self._interface.build(scope, pins, design)

    def _description(self) -> list[str]:
        is_plain, age = self.result == "rank", (self.size - 1) // 2
        border = "zeros" if self.border == "constant" else "copies of the first"
        window = f"that sample and the {self.size - 1} before it, which are {border} after reset"
        centre = f"the sample {age} before the newest" if age else "the newest sample"
        rank, gives = ranks.in_words(self._rank, self._counted), "it gives" if is_plain else "let r be"
        sentences = [f"A running filter. For each {self._sample_words} sample"]
        if self.guard is not None:
            sentences[0] += f", the window is {window}. Its centre, c, is {centre}."
            beside = f" and {self.guard} on each side of it" if self.guard else ""
            sentences.append(f"Leaving out c{beside}, {gives} {rank} of the other {self._counted}.")
        else:
            sentences[0] += f"{' ' if is_plain else ', '}{gives} {rank} of {window}."
            if self._rule.stage.is_needed:
                sentences.append(f"Their centre, c, is {centre}.")
        if not is_plain:
            sentences.append(self._rule.words)
        if self.interleave > 1:
            sentences.append(
                f"The samples of {self.interleave} channels take turns, counted from the first that it takes after "
                "reset. Each channel is filtered alone, and the results come in the same order."
            )
        return [" ".join(sentences), *self._interface.paragraphs(self._timing)]

    def _case(self, samples: Array, given: Mapping[str, Any]) -> Case:
        return self._modelled(samples, given)

    def _example(self) -> Case:
        count = min((2 * self.size + 10) * self.interleave + 140, max(8, data.EXAMPLE_CLOCKS // self.pace[0]))
        return self._case(data.made_up(self._sample, count), self._settings.examples)
