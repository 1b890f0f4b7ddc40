// Strip: each pixel after the first lines comes out under the pixels above it.
module strip (input wire clk);
    `include "common.vh"

    wire [7:0] delay = LATENCY;
    `include "watch.vh"

    localparam KEPT = (ROWS - 1) * WIDTH;
    reg [KEPT-1:0] history;
    reg [7:0] pixels;
    wire [KEPT:0] by_age = {history, reaches(in_data)};
    always @(posedge clk) begin
        if (in_valid) history <= by_age;
        pixels <= rst ? 0 : pixels + (in_valid && pixels < KEPT);
    end

    reg whole;
    reg [ROWS-1:0] column, given;
    always @(posedge clk)
        if (picked) begin
            whole <= in_valid && pixels == KEPT;
            for (int row = 0; row < ROWS; row++) column[row] <= by_age[(ROWS - 1 - row) * WIDTH];
        end

    always @* begin
        for (int row = 0; row < ROWS; row++) given[row] = reaches(out_data[row*BITS +: BITS]);
        if (was_reset && uptime < delay) silent_after_reset: assert (!out_valid);
        if (due) valid_for_whole_columns: assert (out_valid == whole);
        if (due && whole) column_is_right: assert (given == column);
        mixed_column: cover (due && whole && given == 1 && was_interrupted);
    end
endmodule
