"""Packing, against Python's own integers."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from tiny_median.simulation.records import from_hex, pack, to_hex, unpack
from tiny_median.trial import Lanes


@settings(derandomize=True, deadline=None, database=None)
@given(st.integers(1, 32), st.booleans(), st.integers(1, 31), st.integers(0, 9))
def test_lane_0_is_in_the_low_bits_and_comes_back(bits, signed, lanes, spare):
    low = -(1 << bits - 1) if signed else 0
    values = np.random.default_rng(bits).integers(low, low + (1 << bits), (lanes, 5)).T
    values[0], values[1] = low, low + (1 << bits) - 1
    port = Lanes(values, bits, signed)
    packed = pack(port, slice(None), lanes * bits + spare)
    words = [
        sum(value % (1 << bits) << lane * bits for lane, value in enumerate(beat)) for beat in values.tolist()
    ]
    assert [int(line, 16) for line in to_hex(packed).split()] == words
    records, unknown = from_hex(to_hex(packed), packed.shape[1])
    assert not unknown.any()
    assert np.array_equal(unpack(records, port), values)
