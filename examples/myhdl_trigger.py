"""A MyHDL design of your own with a core inside: a pulse trigger that spikes do not set off.

Run it to simulate the design on pulses.csv, and to write trigger.v in the current folder.
"""

from pathlib import Path

from myhdl import Signal, StopSimulation, always, block, delay, instance, intbv

from tiny_median import Finder

SET = 5
MEDIAN = Finder(size=SET, bits=12)
THRESHOLD = 1000


@block
def trigger(clk, rst, adc, fire):
    """`fire` is high for one clock when the median of a set of samples rises through the threshold."""
    place = Signal(intbv(0, min=0, max=SET))
    first, valid, was_above = (Signal(False) for _ in range(3))
    sample, median = (Signal(intbv(0)[12:]) for _ in range(2))

    finder = MEDIAN.block(
        clk=clk, rst=rst, in_first=first, in_data=sample, out_valid=valid, out_result=median
    )

    @always(clk.posedge)
    def cut_into_sets():
        sample.next = adc
        first.next = place == 0 and not rst
        place.next = 0 if rst or place == SET - 1 else place + 1

    @always(clk.posedge)
    def compare():
        fire.next = False
        if rst:
            was_above.next = False
        elif valid:
            fire.next = median > THRESHOLD and not was_above
            was_above.next = median > THRESHOLD

    return finder, cut_into_sets, compare


def ports():
    return Signal(False), Signal(True), Signal(intbv(0)[12:]), Signal(False)


@block
def bench(samples, fired):
    """Appends to `fired` the number of each clock after reset on which the trigger fires."""
    clk, rst, adc, fire = ports()

    @instance
    def drive():
        for clock, value in enumerate([0, *samples], start=-1):
            rst.next, adc.next, clk.next = clock < 0, value, False
            yield delay(5)
            clk.next = True
            yield delay(5)
            if fire:
                fired.append(clock)
        raise StopSimulation

    return trigger(clk, rst, adc, fire), drive


if __name__ == "__main__":
    samples = [int(line) for line in Path(__file__).with_name("pulses.csv").read_text().split()[1:]]
    fired = []
    bench(samples, fired).run_sim()
    print("fired on clocks", *fired)
    trigger(*ports()).convert(hdl="Verilog", testbench=False)
