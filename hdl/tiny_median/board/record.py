"""What a harness's manifest recorded of its hardware. A loaded board outlives an upgrade that builds otherwise."""

from dataclasses import dataclass

from tiny_median import manifest
from tiny_median.kinds.common.options import whole_in

# With these, every clock of a run has an address that fits a request.
_HIGHEST = {"identity": 2**32 - 1, "latency_base": 4096, "latency_per_beat": 32}


@dataclass(frozen=True)
class Record:
    identity: int
    latency_base: int
    latency_per_beat: int

    @classmethod
    def of(cls, stored: manifest.Stored) -> "Record":
        checked = {
            name: whole_in(0, highest)(f'the manifest\'s "{name}"', stored.entries.get(name))
            for name, highest in _HIGHEST.items()
        }
        return cls(**checked)

    def latency(self, size: int) -> int:
        return self.latency_base + self.latency_per_beat * size
