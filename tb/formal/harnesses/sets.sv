// Finder and nested: each set's results are its ranks, `delay` enabled clocks after in_first.
module sets (input wire clk);
    `include "common.vh"

    reg [$bits(size)-1:0] old_size;
    always @(posedge clk) old_size <= size;
    always @* assume (1 <= size && size <= BEATS && (rst || size == old_size));

    wire [7:0] delay = LATENCY + LATENCY_PER_BEAT * old_size;
    `include "watch.vh"

    wire in_set = (picked || watching) && age < old_size;
    reg was_first, cut_short, replaced;
    reg [$bits(in_data)-1:0] watched_data;
    always @(posedge clk)
        if (ce && picked) begin
            {was_first, cut_short, replaced} <= {in_first, 2'b00};
            watched_data <= in_data;
        end else if (ce) begin
            if (in_set && in_first) cut_short <= 1;
            if (overdue && out_valid) replaced <= 1;
        end

    always @* begin
        if (was_reset && uptime < delay) silent_after_reset: assert (!out_valid);
        if (due) one_valid_for_each_first: assert (out_valid == was_first);
        if (due && PASSTHROUGH) data_passes: assert (out_data == watched_data);
    end

    wire shown = (due || overdue && !out_valid && !replaced) && was_first && !cut_short && rank_kept;

    wire [WINDOWS-1:0] wrong, high, low;
    for (genvar w = 0; w < WINDOWS; w++) begin : window
        // Bit `beat * ROWS + row` tells whether that sample counts.
        localparam [BEATS*ROWS-1:0] MASK = MASKS >> w * BEATS * ROWS;
        wire enabled = !EXTERNAL_ENABLES || w == 0 || in_enable[w == 0 ? 0 : w - 1];
        wire [ROWS-1:0] counted = enabled ? MASK >> age * ROWS : 0;

        reg [4:0] samples, reaching, more_samples, more_reaching;
        always @* begin
            {more_samples, more_reaching} = picked ? 0 : {samples, reaching};
            for (int row = 0; row < ROWS; row++) begin
                more_samples += counted[row];
                more_reaching += counted[row] && reaches(in_data[row*BITS +: BITS]);
            end
        end
        always @(posedge clk) if (ce && in_set) {samples, reaching} <= {more_samples, more_reaching};

        localparam FROM = RANK_FIELDS[8*w +: 8], TO = RANK_FIELDS[8*w+8 +: 8];
        wire [4:0] wanted = watched_rank % (1 << TO) >> FROM;
        wire defined = shown && 1 <= wanted && wanted <= samples && samples <= SIZES[8*w +: 8];
        wire [BITS-1:0] result = out_result[w*BITS +: BITS];
        assign wrong[w] = defined && reaches(result) != (reaching >= wanted);
        assign high[w] = defined && reaches(result) && result != 0;
        assign low[w] = defined && !reaches(result);
    end

    always @* begin
        result_is_rank: assert (wrong == 0);
        high_results: cover (&high && was_interrupted);
        low_results_held: cover (&low && overdue);
    end
endmodule
