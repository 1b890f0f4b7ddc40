# Timing for a generated core in Vivado. Not tried there.
# A core has one clock and no false or multicycle path, so a design that already constrains clk needs nothing.
# Otherwise give your clock's port and period. This is 275 MHz.
create_clock -name clk -period 3.636 [get_ports clk]
