"""Widths, folding and pruning, on small designs."""

import itertools
import re
import subprocess

import pytest

from tb.launch import lint
from tiny_median.ports import Port
from tiny_median.rtl import Scope
from tiny_median.rtl.verilog import module_text


class Design:
    """A module with the inputs a and b of 3 bits and c of one, and an output y."""

    def __init__(self, width):
        self.scope = Scope()
        inputs = [Port(name, "input", bits, "") for name, bits in (("a", 3), ("b", 3), ("c", 1))]
        self.ports = [*inputs, Port("y", "output", width, "")]
        self.wires = [self.scope.signal(port.name, port.width) for port in self.ports]

    def verilog(self, *more_ports):
        return module_text(self.scope.netlist, "core", [*more_ports, *self.ports])

    def logic(self):
        return re.findall(r"assign (.*);", self.verilog())


INPUTS = list(itertools.product(range(8), range(8), range(2)))
BENCH = """
module bench;
    reg [7:0] n;
    core core (.a(n[6:4]), .b(n[3:1]), .c(n[0]));
    initial for (n = 0; n < 128; n = n + 1) #1 $display("%0d", core.y);
endmodule
"""


def assert_computes(design, function, folder):
    """For every input, and with no word from lint."""
    design.scope.discard(*design.wires)
    assert lint(design.verilog()) == ""
    (folder / "all.v").write_text(design.verilog() + BENCH)
    subprocess.run(["iverilog", "-g2001", "all.v"], cwd=folder, check=True)
    seen = subprocess.check_output(["vvp", "a.out"], cwd=folder, text=True).split()
    assert seen == [str(function(*inputs)) for inputs in INPUTS]


def test_a_sum_keeps_its_carry(tmp_path):
    design = Design(4)
    a, b, c, y = design.wires

    @design.scope.comb
    def add():
        y.next = a + b + c

    assert_computes(design, lambda a, b, c: a + b + c, tmp_path)


def test_a_negative_constant_and_a_difference_wrap(tmp_path):
    design, down = Design(4), -3
    a, b, _, y = design.wires

    @design.scope.comb
    def subtract():
        y.next = a - b + down

    assert_computes(design, lambda a, b, c: (a - b - 3) % 16, tmp_path)


def test_a_choice_inside_a_sum_keeps_its_brackets(tmp_path):
    design = Design(4)
    a, b, c, y = design.wires

    @design.scope.comb
    def choose():
        y.next = (a if c else b) + 1

    assert_computes(design, lambda a, b, c: (a if c else b) + 1, tmp_path)


def test_an_inversion_does_not_spread_into_wider_bits(tmp_path):
    design = Design(5)
    a, _, c, y = design.wires

    @design.scope.comb
    def count():
        y.next = a + ~c

    assert_computes(design, lambda a, b, c: a + 1 - c, tmp_path)


def test_fields_of_joined_fields_are_the_right_bits(tmp_path):
    design = Design(4)
    scope, (a, b, c, y) = design.scope, design.wires
    joined = scope.join("joined", [scope.field(a, 1, 2), scope.constant(1), c, b])
    scope.drive(y, scope.field(scope.field(joined, 1, 6), 0, 4))
    assert_computes(design, lambda a, b, c: a >> 2 | 2 | c << 2 | (b & 1) << 3, tmp_path)


def test_constants_fold_away():
    design = Design(3)
    a, b, c, y = design.wires
    off, ones = design.scope.constant(0), design.scope.constant(7, 3)

    @design.scope.comb
    def folded():
        y.next = b if (c & off) | (b > 7) else (a & ones) + 0

    assert design.logic() == ["y = a"]


@pytest.mark.parametrize(
    ("level", "same", "above", "below"), [(0, "~c", "c", "1'b0"), (1, "c", "1'b0", "~c")]
)
def test_a_flag_is_not_compared_with_a_constant(level, same, above, below, tmp_path):
    design = Design(3)
    scope, (_, _, c, y) = design.scope, design.wires
    is_same, is_above, is_below = flags = [scope.signal(name, note=name) for name in ("eq", "gt", "lt")]
    scope.drive(y, scope.join("all", flags))

    @scope.comb
    def compare():
        is_same.next = c == level
        is_above.next = c > level
        is_below.next = level > c

    assert dict(re.findall(r"wire (..) = (.*);", design.verilog())) == {"eq": same, "gt": above, "lt": below}
    assert_computes(design, lambda a, b, c: (c == level) + 2 * (c > level) + 4 * (c < level), tmp_path)


def test_logic_that_no_output_needs_is_dropped():
    design = Design(3)
    scope, (a, b, _, y) = design.scope, design.wires
    idle = scope.signal("idle", 3)

    @scope.clocked
    def feeds_only_itself():
        idle.next = idle + b

    scope.drive(y, a)
    assert design.logic() == ["y = a"]
    assert "idle" not in design.verilog()


def test_an_absent_reset_and_enable_cost_nothing():
    design = Design(3)
    (a, _, _, y), rst, ce = design.wires, design.scope.rst, design.scope.ce

    @design.scope.clocked
    def register():
        if rst:
            y.next = 0
        elif ce:
            y.next = a

    assert "always @(posedge clk) y <= a;" in design.verilog()


def test_lint_still_reports_an_unread_bit_that_is_not_discarded():
    design = Design(1)
    scope, (a, b, c, y) = design.scope, design.wires
    scope.drive(y, scope.field(a, 0))
    scope.discard(b, c, scope.field(a, 2))
    assert re.findall(r"not used: (.*)", lint(design.verilog())) == ["'a'[1]"]
    scope.discard(scope.field(a, 1))
    assert lint(design.verilog()) == ""


def test_a_value_too_wide_for_its_target_is_an_error():
    design = Design(2)
    design.scope.drive(design.wires[3], design.wires[0])
    with pytest.raises(TypeError, match="3 bits do not fit 2"):
        design.verilog()


def test_a_sum_in_a_comparison_keeps_its_carry(tmp_path):
    design = Design(1)
    a, b, c, y = design.wires

    @design.scope.comb
    def compare():
        y.next = a + c > b

    assert_computes(design, lambda a, b, c: int(a + c > b), tmp_path)
