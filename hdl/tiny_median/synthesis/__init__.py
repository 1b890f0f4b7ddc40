"""Area and clock rate of generated Verilog, from Yosys and nextpnr."""
