// Module video_bayer_repair
//
// Filters video of 1920x1080 pixels, 10-bit unsigned. Let c be a pixel, and r the median of its bayer3
// window. The result is r if c > max + T or c < min - T, where max and min are those of the window's other
// samples. Else it is c. T is the input threshold. Nothing wraps or saturates. Border: mirror.
//
// It takes sync signals of either polarity, and has no back-pressure. The source must idle 4 clocks or more
// between lines. After a frame's last line it must idle for 3 of its longest line periods, and for 3852
// clocks or more. After a fault, frame_error pulses only once before the next edge of in_vsync.
//
// Latency: where every line takes P clocks, up to 8191, the three sync outputs are the inputs, 2 x P + 20
// clocks later, from the second frame on. For that, in_hsync must repeat every P clocks, and in_vsync have
// two edges a frame. Where periods differ, each edge of out_vsync still keeps its place between the lines.
//
//     in_vsync   _/^^\_____________________________________________
//     in_de      _______/^^^^\__/^^^^\__/^^^^\_____________________
//     out_vsync  __________________/^^\____________________________
//     out_de     ________________________/^^^^\__/^^^^\__/^^^^\____
//                       |-- P --|
//
// Architecture: network. Comparators sort each new column, and merge neighbouring columns into longer sorted
// runs. Later windows use those runs again, and a comparison on which the result does not depend is left
// out.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a window's last
// column, with no stall:
//
//         1  take the samples into a register
//         2  merge into sorted runs of 2
//         3  sort the newest column
//         3  merge into sorted runs of 5
//         4  merge into sorted runs of 8
//         5  take three candidates across the columns
//         7  take the middle of the three candidates
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
//
//     tiny-median generate video --window bayer3 --width 1920 --height 1080 --result defects --threshold runtime --interface sync --bits 10 --name video_bayer_repair
//
// Ports
//
//     clk          in     1  the clock; everything happens on its rising edge
//     rst          in     1  synchronous reset, active high; one clock is enough
//     threshold    in    10  T, unsigned; taken with each frame's first beat
//     in_vsync     in     1  a frame starts with the first line after either edge
//     in_hsync     in     1  only passes through; may be tied off
//     in_de        in     1  high throughout a line, and low between lines
//     in_data      in    10  a pixel
//     out_vsync    out    1  in_vsync, delayed
//     out_hsync    out    1  in_hsync, delayed
//     out_de       out    1  high throughout a line of results
//     out_data     out   10  the results, laid out the same; zero while out_de is low
//     frame_error  out    1  pulses on a short or long line, an early or missing start
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
//
/* To instantiate:

    video_bayer_repair u_video_bayer_repair (
        .clk(clk),
        .rst(rst),
        .threshold(threshold),
        .in_vsync(in_vsync),
        .in_hsync(in_hsync),
        .in_de(in_de),
        .in_data(in_data),
        .out_vsync(out_vsync),
        .out_hsync(out_hsync),
        .out_de(out_de),
        .out_data(out_data),
        .frame_error(frame_error)
    );
*/

// There are no delays here, and so no `timescale. If your other files have one, Vivado's xelab needs
// --timescale 1ns/1ps or --relax.
`default_nettype none
// verilator lint_save
// verilator lint_off TIMESCALEMOD
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_bayer_repair (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF vid_io_in:vid_io_out, ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Control
    input  wire [9:0] threshold,
    // Input
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_in VSYNC" *)
    input  wire in_vsync,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_in HSYNC" *)
    input  wire in_hsync,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_in ACTIVE_VIDEO" *)
    input  wire in_de,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_in DATA" *)
    input  wire [9:0] in_data,
    // Output
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_out VSYNC" *)
    output wire out_vsync,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_out HSYNC" *)
    output wire out_hsync,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_out ACTIVE_VIDEO" *)
    output wire out_de,
    (* X_INTERFACE_INFO = "xilinx.com:interface:vid_io:1.0 vid_io_out DATA" *)
    output wire [9:0] out_data,
    // Status
    output wire frame_error
);

    // The lowest of three samples, given how each pair compares.
    function automatic [9:0] lowest_of_three(input [9:0] a, input [9:0] b, input [9:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        lowest_of_three = (~a_over_b & ~a_over_c) ? a : ~b_over_c ? b : c;
    endfunction

    // The middle of three samples, given how each pair compares.
    function automatic [9:0] middle_of_three(input [9:0] a, input [9:0] b, input [9:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        reg take_b;
        begin
            take_b = a_over_b == b_over_c;
            middle_of_three = (a_over_b ^ a_over_c) ? a : take_b ? b : c;
        end
    endfunction

    // The highest of three samples, given how each pair compares.
    function automatic [9:0] highest_of_three(input [9:0] a, input [9:0] b, input [9:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        highest_of_three = (a_over_b & a_over_c) ? a : b_over_c ? b : c;
    endfunction

    // These are read above the part that drives them.
    reg  lines_at_last, lines_past_last, lines_last_2_ago;
    reg  period_is_due;  // the timer has reached the period
    reg  [39:0] strip_word;
    wire [2:0] control_pipe_zeroed;
    reg  [2:0] control_pipe_word;
    reg  [19:0] beside_pipe_word;

    // entry: the input registers
    reg  entry_vsync_at_reset;  // inside, vsync is relative to this, so that reset makes no edge
    reg  entry_hsync_at_reset;  // inside, hsync is relative to this, so that reset makes no edge
    reg  entry_vsync, entry_hsync, entry_de;
    reg  [9:0] entry_data, entry_threshold;
    always @(posedge clk) begin
        if (rst) begin
            entry_vsync_at_reset <= in_vsync;
            entry_hsync_at_reset <= in_hsync;
            entry_vsync <= 1'b0;
            entry_hsync <= 1'b0;
            entry_de <= 1'b0;
        end else begin
            entry_vsync <= in_vsync ^ entry_vsync_at_reset;
            entry_hsync <= in_hsync ^ entry_hsync_at_reset;
            entry_de <= in_de;
        end
        entry_data <= in_data;
        entry_threshold <= threshold;
    end

    // sync: a frame starts with the first line after either edge of vsync
    reg  sync_vsync_before, sync_de_before;
    reg  sync_armed;  // vsync has turned since the last line began
    wire sync_vsync_turns = entry_vsync ^ sync_vsync_before;
    wire sync_de_rises = entry_de & ~sync_de_before;
    wire sync_frame_starts = sync_de_rises & (sync_armed | sync_vsync_turns);
    always @(posedge clk) begin
        if (rst) begin
            sync_vsync_before <= 1'b0;
            sync_de_before <= 1'b0;
            sync_armed <= 1'b0;
        end else begin
            sync_vsync_before <= entry_vsync;
            sync_de_before <= entry_de;
            sync_armed <= (sync_armed | sync_vsync_turns) & ~sync_de_rises;
        end
    end

    // raster: walks through the frame's lines, and then those that push out its bottom
    // 1919 steps of the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0 lead to 01101111110. No
    // earlier state matches it in bits 9, 8, 7, 6, 5, 4, 3, 2, 1, 0
    localparam [9:0] RASTER_AT_LINE_END_AT = 10'd894;
    reg  raster_at_line_start, raster_in_line;
    reg  raster_active;  // a frame is under way
    reg  [9:0] raster_threshold;
    // the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0: reads below, writes one bit up
    reg  [11:0] raster_x;
    wire raster_input_complete = lines_at_last | lines_past_last;
    // The source starts the lines up to its last, and the timer those after it.
    wire raster_next_line = raster_active
        & (raster_input_complete ? (period_is_due & ~lines_last_2_ago) : sync_de_rises);
    wire raster_start = sync_frame_starts | raster_next_line;
    wire raster_feedback = ~(raster_x[10] ^ raster_x[8]);
    wire raster_at_line_end = raster_x[9:0] == RASTER_AT_LINE_END_AT;
    wire raster_next_line_of_input = raster_next_line & sync_de_rises;
    always @(posedge clk) begin
        if (rst) begin
            raster_at_line_start <= 1'b0;
            raster_active <= 1'b0;
            raster_in_line <= 1'b0;
        end else begin
            raster_at_line_start <= raster_start;
            raster_active <= sync_frame_starts
                | (raster_active & ~(sync_vsync_turns & ~raster_input_complete)
                & ~(raster_in_line & raster_at_line_end & lines_last_2_ago));
            raster_in_line <= raster_start | (raster_in_line & ~raster_at_line_end);
        end
        if (sync_frame_starts) raster_threshold <= entry_threshold;
        if (raster_start) raster_x <= 12'd0;
        else if (raster_in_line) raster_x <= {raster_x[10:0], raster_feedback};
    end

    // lines: which line of the frame this is
    // 1078 steps of the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0 lead to 11111001011. No
    // earlier state matches it in bits 10, 9, 8, 7, 5, 3, 2, 1, 0
    localparam [8:0] LINES_COUNTED_AT = 9'd491;
    reg  [10:0] lines_lfsr;  // counts to 1078; an LFSR needs one LUT in all, not one a bit
    reg  lines_last_1_ago, lines_is_first, lines_first_1_ago, lines_first_2_ago, lines_first_3_ago,
        lines_give_output;
    wire lines_feedback = ~(lines_lfsr[10] ^ lines_lfsr[8]);
    always @(posedge clk) begin
        if (sync_frame_starts) begin
            lines_lfsr <= 11'd0;
            lines_at_last <= 1'b0;
            lines_past_last <= 1'b0;
            lines_last_1_ago <= 1'b0;
            lines_last_2_ago <= 1'b0;
            lines_is_first <= 1'b1;
            lines_first_1_ago <= 1'b0;
            lines_first_2_ago <= 1'b0;
            lines_first_3_ago <= 1'b0;
            lines_give_output <= 1'b0;
        end else begin
            if (raster_next_line) begin
                lines_lfsr <= {lines_lfsr[9:0], lines_feedback};
                lines_at_last <= ({lines_lfsr[10:7], lines_lfsr[5], lines_lfsr[3:0]} == LINES_COUNTED_AT)
                    & ~lines_past_last & ~lines_at_last;
                lines_last_1_ago <= lines_at_last;
                lines_last_2_ago <= lines_last_1_ago;
                lines_is_first <= 1'b0;
                lines_first_1_ago <= lines_is_first;
                lines_first_2_ago <= lines_first_1_ago;
                lines_first_3_ago <= lines_first_2_ago;
            end
            if (raster_next_line & lines_at_last) lines_past_last <= 1'b1;
            if (raster_next_line & lines_first_1_ago) lines_give_output <= 1'b1;
        end
    end

    // period: measures the time from line to line, as a state of an LFSR
    localparam [12:0] PERIOD_FULL = 13'd4096;  // the timer stops here, after 8191 clocks
    localparam [12:0] PERIOD_SHORTEST = 13'd8016;  // 1924 clocks
    reg  [12:0] period_timer;  // runs from the start of a line
    reg  [12:0] period_measured;
    wire period_feedback = ~(period_timer[12] ^ period_timer[3] ^ period_timer[2] ^ period_timer[0]);
    // A clock ahead, as the flag starts the next line.
    always @(posedge clk) begin
        if (raster_start) period_is_due <= 1'b0;
        else period_is_due <= {period_timer[11:0], period_feedback} == period_measured;
    end
    always @(posedge clk) begin
        if (raster_start) period_timer <= 13'd0;
        else if (period_timer != PERIOD_FULL) period_timer <= {period_timer[11:0], period_feedback};
        if (rst) period_measured <= PERIOD_SHORTEST;
        else if (raster_next_line_of_input) period_measured <= period_timer;
    end

    // vsync: delays vsync by whole lines; each edge that is held back inverts it
    wire vsync_rise_waiting, vsync_rise_due, vsync_fall_waiting, vsync_fall_due;
    reg  vsync_before;
    wire vsync_output_starts = raster_at_line_start & lines_first_2_ago;
    // Edges that still wait when the frame's output starts go out at once, on two different clocks.
    wire vsync_abort_fall = vsync_output_starts;
    // A rise is away from the level at reset, whatever the polarity.
    wire vsync_rising = sync_vsync_before & ~vsync_before;
    // Edges that still wait when the frame's output starts go out at once, on two different clocks.
    wire vsync_abort_rise = vsync_output_starts
        | (raster_next_line & lines_first_1_ago & vsync_fall_waiting & ~vsync_fall_due);
    // A rise is away from the level at reset, whatever the polarity.
    wire vsync_falling = vsync_before & ~sync_vsync_before;
    wire vsync_late = vsync_before ^ vsync_rise_waiting ^ vsync_fall_waiting;
    always @(posedge clk) begin
        if (rst) vsync_before <= 1'b0;
        else vsync_before <= sync_vsync_before;
    end
    video_bayer_repair__edge_timer u_vsync_rise (.clk(clk), .rst(rst), .start(vsync_rising),
        .abort(vsync_abort_rise), .period(period_measured), .waiting(vsync_rise_waiting),
        .due(vsync_rise_due));
    video_bayer_repair__edge_timer u_vsync_fall (.clk(clk), .rst(rst), .start(vsync_falling),
        .abort(vsync_abort_fall), .period(period_measured), .waiting(vsync_fall_waiting),
        .due(vsync_fall_due));

    // check: pulses once for a malformed frame
    reg  [3:1] check_de_d;
    reg  check_error, check_told;
    // A line outside a frame has the wrong length too: none is due.
    wire check_wrong_length = sync_de_before ^ (raster_in_line & ~lines_past_last);
    wire check_crowded = sync_de_rises & (check_de_d[1] | check_de_d[2] | check_de_d[3]);
    wire check_cut_short = raster_active & (sync_frame_starts | (sync_vsync_turns & ~raster_input_complete));
    wire check_fault = check_wrong_length | check_crowded | check_cut_short;
    always @(posedge clk) begin
        if (rst) begin
            check_de_d <= 3'd0;
            check_error <= 1'b0;
        end else begin
            check_de_d <= {check_de_d[2:1], sync_de_before};
            check_error <= check_fault & ~check_told;
        end
        if (rst | sync_frame_starts) check_told <= 1'b0;
        else if (check_fault) check_told <= 1'b1;
    end

    // slot: what the next step brings
    reg  [9:0] slot_pixels;
    reg  [6:1] slot_starts_line_d;
    reg  [9:1] slot_ends_line_d;
    reg  [8:1] slot_vsync_d;
    reg  [10:1] slot_hsync_d;
    // A new frame takes over at once. A short line fills its place in the RAM, but comes out short.
    wire slot_valid = raster_in_line & ~raster_start;
    wire slot_is_wanted = sync_de_before | lines_past_last;
    wire slot_gives_output = lines_give_output & slot_is_wanted;
    always @(posedge clk) begin
        slot_pixels <= entry_data;
        if (rst) begin
            slot_starts_line_d <= 6'd0;
            slot_ends_line_d <= 9'd0;
            slot_vsync_d <= 8'd0;
            slot_hsync_d <= 10'd0;
        end else begin
            slot_starts_line_d <= {slot_starts_line_d[5:1], raster_at_line_start};
            slot_ends_line_d <= {slot_ends_line_d[8:1], raster_in_line & raster_at_line_end & slot_is_wanted};
            slot_vsync_d <= {slot_vsync_d[7:1], vsync_late};
            slot_hsync_d <= {slot_hsync_d[9:1], entry_hsync};
        end
    end

    // strip: keeps the last 4 lines in one RAM, a column in each word. A column is read, and written
    // back a clock later with the new pixel in and the oldest out.
    reg  [9:0] strip_pixel, strip_line0, strip_line2, strip_line4;
    reg  strip_write;
    wire [39:0] strip_moved_up = {strip_word[29:0], strip_pixel};
    always @(posedge clk) begin
        strip_pixel <= slot_pixels;
        if (rst) strip_write <= 1'b0;
        else strip_write <= slot_valid;
        strip_line0 <= strip_pixel;
        strip_line2 <= strip_word[19:10];
        strip_line4 <= strip_word[39:30];
    end

    // A word of strip_words holds [9:0] the pixel 1 up, [19:10] the pixel 2 up, [29:20] the pixel 3 up,
    // [39:30] the pixel 4 up.
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [39:0] strip_words [0:2047];
    always @(posedge clk) begin
        if (strip_write) strip_words[raster_x[11:1]] <= strip_moved_up;
        if (slot_valid) strip_word <= strip_words[raster_x[10:0]];
    end

    // rows: the window's rows; near the top and bottom, the border stands in for missing lines
    reg  [2:1] rows_first_2_ago_d, rows_first_3_ago_d, rows_last_1_ago_d, rows_last_2_ago_d;
    reg  [9:0] rows_row0, rows_row1, rows_row2;
    always @(posedge clk) begin
        rows_first_2_ago_d <= {rows_first_2_ago_d[1], lines_first_2_ago};
        rows_first_3_ago_d <= {rows_first_3_ago_d[1], lines_first_3_ago};
        rows_last_1_ago_d <= {rows_last_1_ago_d[1], lines_last_1_ago};
        rows_last_2_ago_d <= {rows_last_2_ago_d[1], lines_last_2_ago};
        rows_row0 <= rows_first_3_ago_d[2] ? strip_line2 : rows_first_2_ago_d[2] ? strip_line0 : strip_line4;
        rows_row1 <= strip_line2;
        rows_row2 <= rows_last_2_ago_d[2] ? strip_line4 : rows_last_1_ago_d[2] ? strip_line2 : strip_line0;
    end

    // columns: the next column of the window; near a line's ends, the border stands in
    reg  [239:0] columns_lane0_delay;  // 8 words of 30 bits, the newest lowest
    reg  [9:1] columns_gives_output_d;
    wire [29:0] columns_column = {rows_row2, rows_row1, rows_row0};
    wire [29:0] columns_padded0_by_start3 = slot_starts_line_d[6] ? columns_lane0_delay[59:30]
        : slot_starts_line_d[5] ? columns_column : columns_lane0_delay[119:90];
    wire [29:0] columns_padded0_by_end6 = slot_ends_line_d[9] ? columns_lane0_delay[239:210]
        : slot_ends_line_d[8] ? columns_lane0_delay[179:150] : columns_padded0_by_start3;
    always @(posedge clk) begin
        columns_lane0_delay <= {columns_lane0_delay[209:0], columns_column};
        if (rst) columns_gives_output_d <= 9'd0;
        else columns_gives_output_d <= {columns_gives_output_d[8:1], slot_valid & slot_gives_output};
    end

    // net: a network of comparisons. What windows have in common is compared once
    reg  [9:0] net_row0, net_row1, net_row2, net_row0_d1, net_row1_d1, net_row2_d1;
    always @(posedge clk) begin
        net_row0 <= columns_padded0_by_end6[9:0];
        net_row1 <= columns_padded0_by_end6[19:10];
        net_row2 <= columns_padded0_by_end6[29:20];
        net_row0_d1 <= net_row0;
        net_row1_d1 <= net_row1;
        net_row2_d1 <= net_row2;
    end

    // Sort the newest column: compare all three pairs, then pick.
    reg  net_column_a_over_b, net_column_a_over_c, net_column_b_over_c;
    reg  [9:0] net_column_lowest, net_column_middle, net_column_highest;
    reg  [49:0] net_column_lowest_delay;  // 5 words of 10 bits, the newest lowest
    reg  [49:0] net_column_middle_delay;  // 5 words of 10 bits, the newest lowest
    reg  [49:0] net_column_highest_delay;  // 5 words of 10 bits, the newest lowest
    always @(posedge clk) begin
        net_column_a_over_b <= net_row1 < net_row0;
        net_column_a_over_c <= net_row2 < net_row0;
        net_column_b_over_c <= net_row2 < net_row1;
        net_column_lowest <= lowest_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_lowest_delay <= {net_column_lowest_delay[39:0], net_column_lowest};
        net_column_middle <= middle_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_middle_delay <= {net_column_middle_delay[39:0], net_column_middle};
        net_column_highest <= highest_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_highest_delay <= {net_column_highest_delay[39:0], net_column_highest};
    end

    // The highest of three columns' lowest samples.
    reg  net_lows_a_over_b, net_lows_a_over_c;
    reg  [2:1] net_lows_a_over_b_d;
    reg  [9:0] net_lows_highest, net_lows_highest_d1;
    always @(posedge clk) begin
        net_lows_a_over_b <= net_column_lowest < net_column_lowest_delay[19:10];
        net_lows_a_over_c <= net_column_lowest < net_column_lowest_delay[39:30];
        net_lows_a_over_b_d <= {net_lows_a_over_b_d[1], net_lows_a_over_b};
        net_lows_highest <= highest_of_three(net_column_lowest_delay[49:40], net_column_lowest_delay[29:20],
            net_column_lowest_delay[9:0], net_lows_a_over_b_d[2], net_lows_a_over_c, net_lows_a_over_b);
        net_lows_highest_d1 <= net_lows_highest;
    end

    // The middle of three columns' middle samples.
    reg  net_middles_a_over_b, net_middles_a_over_c;
    reg  [2:1] net_middles_a_over_b_d;
    reg  [9:0] net_middles_middle, net_middles_middle_d1;
    always @(posedge clk) begin
        net_middles_a_over_b <= net_column_middle < net_column_middle_delay[19:10];
        net_middles_a_over_c <= net_column_middle < net_column_middle_delay[39:30];
        net_middles_a_over_b_d <= {net_middles_a_over_b_d[1], net_middles_a_over_b};
        net_middles_middle <= middle_of_three(net_column_middle_delay[49:40], net_column_middle_delay[29:20],
            net_column_middle_delay[9:0], net_middles_a_over_b_d[2], net_middles_a_over_c,
            net_middles_a_over_b);
        net_middles_middle_d1 <= net_middles_middle;
    end

    // The lowest of three columns' highest samples.
    reg  net_highs_a_over_b, net_highs_a_over_c;
    reg  [2:1] net_highs_a_over_b_d;
    reg  [9:0] net_highs_lowest, net_highs_lowest_d1;
    always @(posedge clk) begin
        net_highs_a_over_b <= net_column_highest < net_column_highest_delay[19:10];
        net_highs_a_over_c <= net_column_highest < net_column_highest_delay[39:30];
        net_highs_a_over_b_d <= {net_highs_a_over_b_d[1], net_highs_a_over_b};
        net_highs_lowest <= lowest_of_three(net_column_highest_delay[49:40], net_column_highest_delay[29:20],
            net_column_highest_delay[9:0], net_highs_a_over_b_d[2], net_highs_a_over_c, net_highs_a_over_b);
        net_highs_lowest_d1 <= net_highs_lowest;
    end

    // The median of nine is the middle of those three.
    reg  net_candidates_a_over_b, net_candidates_a_over_c, net_candidates_b_over_c;
    reg  [9:0] net_candidates_middle;
    always @(posedge clk) begin
        net_candidates_a_over_b <= net_middles_middle < net_lows_highest;
        net_candidates_a_over_c <= net_highs_lowest < net_lows_highest;
        net_candidates_b_over_c <= net_highs_lowest < net_middles_middle;
        net_candidates_middle <= middle_of_three(net_lows_highest_d1, net_middles_middle_d1,
            net_highs_lowest_d1, net_candidates_a_over_b, net_candidates_a_over_c, net_candidates_b_over_c);
    end

    // Merge into sorted runs of 2, as far as the result depends on them.
    reg  [9:0] net_of2_lowest, net_of2_highest;
    wire net_of2_swap = net_row2 < net_row0;
    always @(posedge clk) begin
        net_of2_lowest <= net_of2_swap ? net_row2 : net_row0;
        net_of2_highest <= net_of2_swap ? net_row0 : net_row2;
    end

    // Merge into sorted runs of 5, as far as the result depends on them.
    reg  [9:0] net_of5_lowest, net_of5_lowest_d1, net_of5_lowest_d2, net_of5_highest, net_of5_highest_d1,
        net_of5_highest_d2;
    always @(posedge clk) begin
        net_of5_lowest <= (net_of2_lowest < net_column_lowest_delay[9:0]) ? net_of2_lowest
            : net_column_lowest_delay[9:0];
        net_of5_lowest_d1 <= net_of5_lowest;
        net_of5_lowest_d2 <= net_of5_lowest_d1;
        net_of5_highest <= (net_of2_highest < net_column_highest_delay[9:0]) ? net_column_highest_delay[9:0]
            : net_of2_highest;
        net_of5_highest_d1 <= net_of5_highest;
        net_of5_highest_d2 <= net_of5_highest_d1;
    end

    // Merge into sorted runs of 8, as far as the result depends on them.
    reg  [9:0] net_of8_lowest, net_of8_highest;
    always @(posedge clk) begin
        net_of8_lowest <= (net_column_lowest < net_of5_lowest_d2) ? net_column_lowest : net_of5_lowest_d2;
        net_of8_highest <= (net_column_highest < net_of5_highest_d2) ? net_of5_highest_d2
            : net_column_highest;
    end

    // control
    wire control_valid = control_pipe_zeroed[0];
    wire [1:0] control_marks = control_pipe_zeroed[2:1];

    // control_pipe: 2 delays of 7 steps, side by side
    localparam [3:0] CONTROL_PIPE_START = 4'd8;
    // 6 steps of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 0 lead to 100. No earlier
    // state matches it in bits 2, 1, 0
    localparam [2:0] CONTROL_PIPE_LAPPED_AT = 3'd4;
    // 7 states of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 0: reads below, writes one
    // bit up
    reg  [3:0] control_pipe_addresses;
    reg  control_pipe_primed;  // hides what the RAM held at reset
    wire control_pipe_feedback = ~(control_pipe_addresses[2] ^ control_pipe_addresses[1]);
    assign control_pipe_zeroed = control_pipe_primed ? control_pipe_word : 3'd0;
    always @(posedge clk) begin
        if (rst) begin
            control_pipe_addresses <= CONTROL_PIPE_START;
            control_pipe_primed <= 1'b0;
        end else begin
            control_pipe_addresses <= {control_pipe_addresses[2:0], control_pipe_feedback};
            if (control_pipe_addresses[2:0] == CONTROL_PIPE_LAPPED_AT) control_pipe_primed <= 1'b1;
        end
    end

    // A word of control_pipe_words holds [0] control_valid, [2:1] control_marks.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [2:0] control_pipe_words [0:7];
    always @(posedge clk) begin
        control_pipe_words[control_pipe_addresses[3:1]] <=
            {slot_hsync_d[10], slot_vsync_d[8], columns_gives_output_d[9]};
        control_pipe_word <= control_pipe_words[control_pipe_addresses[2:0]];
    end

    // beside_extremes_pipe: a delay of 1 step
    reg  [19:0] beside_extremes_pipe_data_d1;
    always @(posedge clk) beside_extremes_pipe_data_d1 <= {net_of8_highest, net_of8_lowest};

    // beside: the centre and the frame's settings wait for the engine
    reg  [9:0] beside_frame_threshold_d1, beside_frame_threshold_d2;
    wire [9:0] beside_centre = beside_pipe_word[9:0];
    wire [9:0] beside_threshold = beside_pipe_word[19:10];
    always @(posedge clk) begin
        beside_frame_threshold_d1 <= raster_threshold;
        beside_frame_threshold_d2 <= beside_frame_threshold_d1;
    end

    // beside_pipe: 2 delays of 12 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^4 + x^3 + 1, with XNOR feedback,
    // from the seed 12 returns to it after 12 steps
    localparam [2:0] BESIDE_PIPE_TURN_AT = 3'd6;
    localparam [4:0] BESIDE_PIPE_START = 5'd28;
    // 12 states of the LFSR x^4 + x^3 + 1, with XNOR feedback, from the seed 12: reads below, writes one
    // bit up
    reg  [4:0] beside_pipe_addresses;
    wire beside_pipe_shifted_in = ~(beside_pipe_addresses[3] ^ beside_pipe_addresses[2])
        ^ (beside_pipe_addresses[2:0] == BESIDE_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) beside_pipe_addresses <= BESIDE_PIPE_START;
        else beside_pipe_addresses <= {beside_pipe_addresses[3:0], beside_pipe_shifted_in};
    end

    // A word of beside_pipe_words holds [9:0] beside_centre, [19:10] beside_threshold.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [19:0] beside_pipe_words [0:15];
    always @(posedge clk) begin
        beside_pipe_words[beside_pipe_addresses[4:1]] <= {beside_frame_threshold_d2, strip_line2};
        beside_pipe_word <= beside_pipe_words[beside_pipe_addresses[3:0]];
    end

    // defects: from the window to the result
    wire [9:0] defects_lane0;
    reg  [2:0] defects_control_d1;
    always @(posedge clk) begin
        if (rst) defects_control_d1 <= 3'd0;
        else defects_control_d1 <= {control_marks, control_valid};
    end
    video_bayer_repair__defects u_defects_lane0 (.clk(clk), .of_centre(beside_centre),
        .of_rank(net_candidates_middle), .of_lowest(beside_extremes_pipe_data_d1[9:0]),
        .of_highest(beside_extremes_pipe_data_d1[19:10]), .of_threshold(beside_threshold),
        .result(defects_lane0));

    // exit: the output registers; between lines the data is zero
    reg  exit_vsync, exit_hsync, exit_de;
    reg  [9:0] exit_data;
    always @(posedge clk) begin
        if (rst) begin
            exit_vsync <= in_vsync;
            exit_hsync <= in_hsync;
            exit_de <= 1'b0;
        end else begin
            exit_vsync <= defects_control_d1[1] ^ entry_vsync_at_reset;
            exit_hsync <= defects_control_d1[2] ^ entry_hsync_at_reset;
            exit_de <= defects_control_d1[0];
        end
        if (rst | ~defects_control_d1[0]) exit_data <= 10'd0;
        else exit_data <= defects_lane0;
    end

    // outputs
    assign out_vsync = exit_vsync;
    assign out_hsync = exit_hsync;
    assign out_de = exit_de;
    assign out_data = exit_data;
    assign frame_error = check_error;

    // Bits that this configuration has no use for. They cost no logic.
    wire unused_bits = ^vsync_rise_due;

endmodule

// verilator lint_off DECLFILENAME

// Holds back one edge of vsync for 2 x `period`, or until `abort`.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_bayer_repair__edge_timer (
    input  wire clk,
    input  wire rst,
    input  wire start,
    input  wire abort,
    input  wire [12:0] period,
    output reg  waiting,
    output wire due
);

    // These are read above the part that drives them.
    wire laps_counted;

    reg  [12:0] timer;  // an LFSR, like the one that measured `period`
    reg  at_period;
    wire feedback = ~(timer[12] ^ timer[3] ^ timer[2] ^ timer[0]);
    wire idle = ~waiting;
    assign due = at_period & laps_counted;
    always @(posedge clk) begin
        if (rst) waiting <= 1'b0;
        else waiting <= start | (waiting & ~due & ~abort);
        if (~waiting | at_period) begin
            timer <= 13'd0;
            at_period <= 1'b0;
        end else begin
            timer <= {timer[11:0], feedback};
            at_period <= {timer[11:0], feedback} == period;
        end
    end

    // laps
    // 1 step of the LFSR x^2 + x + 1, with XNOR feedback, from the seed 0 leads to 01. No earlier state
    // matches it in bit 0
    localparam [0:0] LAPS_COUNTED_AT = 1'b1;
    reg  [1:0] laps_lfsr;  // counts to 1; an LFSR needs one LUT in all, not one a bit
    wire laps_feedback = ~(laps_lfsr[1] ^ laps_lfsr[0]);
    assign laps_counted = laps_lfsr[0] == LAPS_COUNTED_AT;
    always @(posedge clk) begin
        if (idle) laps_lfsr <= 2'd0;
        else if (at_period) laps_lfsr <= {laps_lfsr[0], laps_feedback};
    end

endmodule

// The result is r if c > max + T or c < min - T, where max and min are those of the window's other
// samples. Else it is c.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_bayer_repair__defects (
    input  wire clk,
    input  wire [9:0] of_centre,
    input  wire [9:0] of_rank,
    input  wire [9:0] of_lowest,
    input  wire [9:0] of_highest,
    input  wire [9:0] of_threshold,
    output reg  [9:0] result
);

    reg  [10:0] hot_limit, dead_limit;
    reg  [9:0] centre_d1, lowest_d1, centre_d2;
    reg  is_hot, is_dead;
    wire [10:0] hot_limit_next = {1'b0, of_highest} + {1'b0, of_threshold};
    wire [10:0] dead_limit_next = {1'b0, of_centre} + {1'b0, of_threshold};
    always @(posedge clk) begin
        hot_limit <= hot_limit_next;
        centre_d1 <= of_centre;
        is_hot <= hot_limit < {1'b0, centre_d1};
        dead_limit <= dead_limit_next;
        lowest_d1 <= of_lowest;
        is_dead <= dead_limit < {1'b0, lowest_d1};
        centre_d2 <= centre_d1;
        result <= (is_hot | is_dead) ? of_rank : centre_d2;
    end

endmodule

// verilator lint_restore
`default_nettype wire
