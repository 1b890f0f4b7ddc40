# Timing of the board test on the C5G. Not tried in Quartus.
create_clock -name clk_50 -period 20.000 [get_ports clk_50]
derive_pll_clocks
derive_clock_uncertainty

# No pin follows a clock. Each input passes two registers before any logic uses it.
set_false_path -from [get_ports {button_n uart_rx sw[*]}]
set_false_path -to [get_ports {uart_tx led[*]}]
