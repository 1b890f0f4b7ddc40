// Sliding: every result is the rank of its window, and out_valid rises with the first whole one.
module sliding (input wire clk);
    `include "common.vh"

    // The watched beat is a window's first column.
    wire [7:0] delay = COLUMNS - 1 + LATENCY;
    `include "watch.vh"

    wire [ROWS-1:0] counted = MASK >> age * ROWS;
    reg [4:0] reaching, more_reaching;
    reg [$bits(in_data)-1:0] last_column;
    always @* begin
        more_reaching = picked ? 0 : reaching;
        for (int row = 0; row < ROWS; row++) more_reaching += counted[row] && reaches(in_data[row*BITS +: BITS]);
    end
    always @(posedge clk)
        if (ce && age < COLUMNS) begin
            reaching <= more_reaching;
            last_column <= in_data;
        end

    wire defined = due && rank_kept && 1 <= watched_rank && watched_rank <= SIZE;
    always @* begin
        if (was_reset) valid_from_first_window: assert (out_valid == (uptime >= delay));
        if (defined) result_is_rank: assert (reaches(out_result) == (reaching >= watched_rank));
        if (due && PASSTHROUGH) data_passes: assert (out_data == last_column);
        high_result: cover (defined && reaches(out_result) && out_result != 0 && was_interrupted);
        low_result: cover (defined && !reaches(out_result));
    end
endmodule
