// The board test on the iCEBreaker. Not tried on hardware.
module icebreaker (
    input  wire       clk,       // 12 MHz
    input  wire       button_n,
    input  wire       uart_rx,
    output wire       uart_tx,
    output wire [1:0] led_n      // 0, red: the last request was damaged; 1, green: a reply is going out
);
    wire rst, sending, fault;

    assign led_n = ~{sending, fault};

    power_on_reset u_reset (.clk(clk), .hold_n(button_n), .rst(rst));
    harness u_harness (
        .clk(clk), .rst(rst), .rx(uart_rx), .tx(uart_tx),
        .size(8'd0), .rank(8'd0), .sending(sending), .fault(fault)
    );
endmodule
