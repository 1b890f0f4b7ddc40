// The board test on the paper's Terasic C5G, at the paper's 275 MHz. Not tried in Quartus, nor on hardware.
module c5g (
    input  wire       clk_50,
    input  wire       button_n,
    input  wire [9:0] sw,        // 4:0 are N, and 9:5 are M
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire [1:0] led        // 0: a reply is going out; 1: the last request was damaged
);
    wire clk, locked, rst;

    altera_pll #(
        .reference_clock_frequency("50.0 MHz"),
        .fractional_vco_multiplier("false"),
        .operation_mode("direct"),
        .number_of_clocks(1),
        .output_clock_frequency0("275.000000 MHz"),
        .phase_shift0("0 ps"),
        .duty_cycle0(50)
    ) u_pll (.refclk(clk_50), .rst(1'b0), .fbclk(1'b0), .fboutclk(), .outclk(clk), .locked(locked));

    power_on_reset u_reset (.clk(clk), .hold_n(button_n & locked), .rst(rst));
    harness u_harness (
        .clk(clk), .rst(rst), .rx(uart_rx), .tx(uart_tx),
        .size({3'd0, sw[4:0]}), .rank({3'd0, sw[9:5]}), .sending(led[0]), .fault(led[1])
    );
endmodule
