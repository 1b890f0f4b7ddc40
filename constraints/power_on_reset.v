// Holds rst high for 128 clocks after configuration, and after hold_n was last low.
module power_on_reset (
    input  wire clk,
    input  wire hold_n,  // need not follow the clock
    output wire rst
);
    reg [1:0] released = 2'b00;
    reg [7:0] clocks = 8'd0;

    assign rst = !clocks[7];

    always @(posedge clk) begin
        released <= {released[0], hold_n};
        if (!released[1]) clocks <= 8'd0;
        else if (rst) clocks <= clocks + 8'd1;
    end
endmodule
