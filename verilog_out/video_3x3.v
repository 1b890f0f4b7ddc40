// Module video_3x3
//
// Filters video of 1920x1080 pixels, 8-bit unsigned. Each pixel becomes the median of its 3x3 window.
// Border: nearest.
//
// On AXI4-Stream video, it takes a beat on every clock, and a frame every 2077682 clocks. Gaps and back-
// pressure lose nothing, and the last lines need no further input. While the sink is ready, it refuses no
// beat from a source that idles 2 more clocks after each line, and 1924 after a frame's last.
//
// Latency: 1937 clocks from a frame's first beat to its first result, at full rate, once the frame before is
// out.
//
// A malformed frame is padded to its full size while the next one waits. That suits a source that can wait,
// such as a DMA. For a camera or a live link, make the core with --recovery restart.
//
// Architecture: network. Comparators sort each new column, and merge neighbouring columns into longer sorted
// runs. Later windows use those runs again, and a comparison on which the result does not depend is left
// out.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a window's last
// column, with no stall:
//
//         1  take the samples into a register
//         3  sort the newest column
//         5  take three candidates across the columns
//         7  take the middle of the three candidates
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
//
//     tiny-median generate video --window 3x3 --width 1920 --height 1080 --name video_3x3
//
// Ports
//
//     clk            in     1  the clock; everything happens on its rising edge
//     rst            in     1  synchronous reset, active high; one clock is enough
//     s_axis_tdata   in     8  a pixel
//     s_axis_tvalid  in     1  the source offers a beat
//     s_axis_tready  out    1  the filter takes it; low during reset
//     s_axis_tuser   in     1  marks a frame's first beat
//     s_axis_tlast   in     1  marks a line's last beat
//     m_axis_tdata   out    8  the results, laid out the same
//     m_axis_tvalid  out    1  the filter offers a beat
//     m_axis_tready  in     1  the sink takes it
//     m_axis_tuser   out    1  marks a frame's first beat
//     m_axis_tlast   out    1  marks a line's last beat
//     frame_error    out    1  pulses on a short or long line, an early or missing start
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
//
/* To instantiate:

    video_3x3 u_video_3x3 (
        .clk(clk),
        .rst(rst),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tuser(s_axis_tuser),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tuser(m_axis_tuser),
        .m_axis_tlast(m_axis_tlast),
        .frame_error(frame_error)
    );
*/

// There are no delays here, and so no `timescale. If your other files have one, Vivado's xelab needs
// --timescale 1ns/1ps or --relax.
`default_nettype none
// verilator lint_save
// verilator lint_off TIMESCALEMOD
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_3x3 (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Input
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input  wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input  wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TUSER" *)
    input  wire s_axis_tuser,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input  wire s_axis_tlast,
    // Output
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input  wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TUSER" *)
    output wire m_axis_tuser,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast,
    // Status
    output wire frame_error
);

    // The lowest of three samples, given how each pair compares.
    function automatic [7:0] lowest_of_three(input [7:0] a, input [7:0] b, input [7:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        lowest_of_three = (~a_over_b & ~a_over_c) ? a : ~b_over_c ? b : c;
    endfunction

    // The middle of three samples, given how each pair compares.
    function automatic [7:0] middle_of_three(input [7:0] a, input [7:0] b, input [7:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        reg take_b;
        begin
            take_b = a_over_b == b_over_c;
            middle_of_three = (a_over_b ^ a_over_c) ? a : take_b ? b : c;
        end
    endfunction

    // The highest of three samples, given how each pair compares.
    function automatic [7:0] highest_of_three(input [7:0] a, input [7:0] b, input [7:0] c, input a_over_b,
        input a_over_c, input b_over_c);
        highest_of_three = (a_over_b & a_over_c) ? a : b_over_c ? b : c;
    endfunction

    // These are read above the part that drives them.
    reg  queue_holds2;  // 2 or more
    wire flow_wanted, raster_at_line_end, raster_frame_over, raster_input_over;
    reg  raster_idle;  // no frame is under way
    reg  raster_in_line;  // low in the gap after a line, in which its last windows are formed
    reg  lines_last_1_ago, lines_give_output, lines_at_last;
    reg  [15:0] strip_word;
    wire [2:0] control_pipe_zeroed;
    reg  [2:0] control_pipe_word;

    // flow: the filter moves in steps, and takes one only while the queue has room
    reg  flow_step;  // the filter moves on
    wire flow_room = ~queue_holds2;
    always @(posedge clk) begin
        if (rst) flow_step <= 1'b0;
        else flow_step <= flow_room & flow_wanted;
    end

    // head: the beat that waits, and the checks on the frame's form
    reg  head_full, head_user, head_last, head_told, head_error;
    reg  head_listening;  // low after a fault or the last line, until the frame is out
    reg  [7:0] head_pixels;
    // the beat is the one that is due
    wire head_fitting = head_full & (head_user ? raster_idle : (~raster_idle & head_listening));
    wire head_taken = head_fitting & head_listening & raster_in_line & flow_room;
    // it has no place in a frame, and is dropped
    wire head_stray = head_full & ~head_user & (raster_idle | ~head_listening);
    wire head_ready = ~head_full | head_taken | head_stray;
    wire head_has_beat = head_fitting | ~head_listening;
    // a line too short or too long, or a start too early
    wire head_fault = (head_taken & (head_last ^ raster_at_line_end))
        | (head_full & head_user & head_listening & raster_in_line & ~raster_idle);
    always @(posedge clk) begin
        if (rst) begin
            head_full <= 1'b0;
            head_listening <= 1'b1;
        end else begin
            if (head_ready) head_full <= s_axis_tvalid;
            head_listening <= raster_frame_over | (head_listening & ~head_fault & ~raster_input_over);
        end
        if (head_ready & s_axis_tvalid) begin
            head_user <= s_axis_tuser;
            head_last <= s_axis_tlast;
            head_pixels <= s_axis_tdata;
        end
    end
    // One pulse for a fault and all that is dropped after it.
    always @(posedge clk) begin
        if (rst) begin
            head_told <= 1'b0;
            head_error <= 1'b0;
        end else begin
            head_told <= head_fault | head_stray | (head_told & ~head_taken);
            head_error <= head_fault | (head_stray & ~head_told);
        end
    end

    // raster: walks through the frame's lines, and then those that push out its bottom
    localparam [10:0] RASTER_LAST_X = 11'd1919;  // the last beat of a line
    reg  [2:1] raster_gap_d;
    reg  raster_at_line_start;
    reg  [10:0] raster_x;
    assign raster_at_line_end = raster_x == RASTER_LAST_X;
    wire raster_issuing = flow_room & raster_in_line & head_has_beat;  // a beat goes into the filter
    wire raster_ending = raster_issuing & raster_at_line_end;
    wire raster_line_over = flow_room & raster_gap_d[2];
    assign raster_frame_over = raster_line_over & lines_last_1_ago;
    wire raster_restart = rst | raster_frame_over;
    // Idle steps push out earlier results. Within a padded line of output they would count as columns.
    assign flow_wanted = head_has_beat | raster_at_line_start | ~lines_give_output;
    assign raster_input_over = raster_line_over & lines_at_last;
    always @(posedge clk) begin
        if (rst) begin
            raster_gap_d <= 2'd0;
            raster_idle <= 1'b1;
            raster_in_line <= 1'b1;
            raster_at_line_start <= 1'b1;
        end else begin
            if (flow_room) raster_gap_d <= {raster_gap_d[1], raster_ending};
            raster_idle <= raster_frame_over | (raster_idle & ~raster_issuing);
            raster_in_line <= raster_line_over | (raster_in_line & ~raster_ending);
            raster_at_line_start <= raster_issuing ? raster_at_line_end : raster_at_line_start;
        end
        if (rst | ~raster_in_line) raster_x <= 11'd0;
        else if (raster_issuing) raster_x <= raster_x + 11'd1;
    end

    // lines: which line of the frame this is
    // 1078 steps of the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0 lead to 11111001011. No
    // earlier state matches it in bits 10, 9, 8, 7, 5, 3, 2, 1, 0
    localparam [8:0] LINES_COUNTED_AT = 9'd491;
    reg  [10:0] lines_lfsr;  // counts to 1078; an LFSR needs one LUT in all, not one a bit
    reg  lines_past_last, lines_is_first, lines_first_1_ago;
    wire lines_feedback = ~(lines_lfsr[10] ^ lines_lfsr[8]);
    always @(posedge clk) begin
        if (raster_restart) begin
            lines_lfsr <= 11'd0;
            lines_at_last <= 1'b0;
            lines_past_last <= 1'b0;
            lines_last_1_ago <= 1'b0;
            lines_is_first <= 1'b1;
            lines_first_1_ago <= 1'b0;
            lines_give_output <= 1'b0;
        end else begin
            if (raster_line_over) begin
                lines_lfsr <= {lines_lfsr[9:0], lines_feedback};
                lines_at_last <= ({lines_lfsr[10:7], lines_lfsr[5], lines_lfsr[3:0]} == LINES_COUNTED_AT)
                    & ~lines_past_last & ~lines_at_last;
                lines_last_1_ago <= lines_at_last;
                lines_is_first <= 1'b0;
                lines_first_1_ago <= lines_is_first;
            end
            if (raster_line_over & lines_at_last) lines_past_last <= 1'b1;
            if (raster_line_over & lines_is_first) lines_give_output <= 1'b1;
        end
    end

    // slot: what the next step brings
    reg  slot_starts_line, slot_ends_line, slot_first_1_ago, slot_last_1_ago, slot_valid, slot_gives_output;
    reg  [7:0] slot_pixels;
    reg  [2:1] slot_starts_line_d;
    reg  [5:1] slot_ends_line_d, slot_starts_frame_d;
    always @(posedge clk) begin
        slot_starts_line <= raster_issuing & raster_at_line_start;
        slot_ends_line <= raster_ending;
        slot_first_1_ago <= lines_first_1_ago;
        slot_last_1_ago <= lines_last_1_ago;
        slot_valid <= raster_issuing;
        slot_pixels <= head_pixels;
        slot_gives_output <= lines_give_output;
        if (rst) begin
            slot_starts_line_d <= 2'd0;
            slot_ends_line_d <= 5'd0;
        end else if (flow_step) begin
            slot_starts_line_d <= {slot_starts_line_d[1], slot_starts_line};
            slot_ends_line_d <= {slot_ends_line_d[4:1], slot_ends_line};
        end
        if (flow_step)
            slot_starts_frame_d <= {slot_starts_frame_d[4:1], slot_starts_line & slot_first_1_ago};
    end

    // stretch: a line's first pixel goes ahead of the others, and so stands for the left border too
    reg  stretch_waits_d1, stretch_valid, stretch_collides;
    // the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0: reads below, writes one bit up
    reg  [11:0] stretch_x;
    reg  [7:0] stretch_waiting_pixel_d1, stretch_pixel;
    wire stretch_restart = flow_step & slot_starts_line;
    wire stretch_is_due = slot_starts_line | stretch_waits_d1;
    wire stretch_feedback = ~(stretch_x[10] ^ stretch_x[8]);
    always @(posedge clk) begin
        if (rst | stretch_restart) stretch_waits_d1 <= 1'b0;
        else if (flow_step) stretch_waits_d1 <= slot_valid;
        if (rst) stretch_valid <= 1'b0;
        else if (flow_step) stretch_valid <= stretch_is_due;
        if (stretch_restart) stretch_x <= 12'd0;
        else if (flow_step & stretch_valid) stretch_x <= {stretch_x[10:0], stretch_feedback};
        if (flow_step) begin
            stretch_collides <= slot_starts_line & stretch_valid;
            stretch_waiting_pixel_d1 <= slot_pixels;
        end
        if (flow_step & stretch_is_due)
            stretch_pixel <= slot_starts_line ? slot_pixels : stretch_waiting_pixel_d1;
    end

    // strip: keeps the last 2 lines in one RAM, a column in each word. A column is read, and written
    // back a clock later with the new pixel in and the oldest out.
    reg  [7:0] strip_pixel, strip_line0, strip_line1, strip_line2;
    reg  strip_write;
    wire [15:0] strip_moved_up = {strip_word[7:0], strip_pixel};
    wire strip_read = stretch_valid & ~stretch_collides;
    always @(posedge clk) begin
        if (flow_step) begin
            strip_pixel <= stretch_pixel;
            strip_line0 <= strip_pixel;
            strip_line1 <= strip_word[7:0];
            strip_line2 <= strip_word[15:8];
        end
        if (rst) strip_write <= 1'b0;
        else if (flow_step) strip_write <= stretch_valid;
    end

    // A word of strip_words holds [7:0] the pixel 1 up, [15:8] the pixel 2 up.
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [15:0] strip_words [0:2047];
    always @(posedge clk) begin
        if (flow_step & strip_write) strip_words[stretch_x[11:1]] <= strip_moved_up;
        if (flow_step & strip_read) strip_word <= strip_words[stretch_x[10:0]];
    end

    // rows: the window's rows; near the top and bottom, the border stands in for missing lines
    reg  rows_first_1_ago, rows_last_1_ago;
    wire [7:0] rows_padded0_by_start1 = rows_first_1_ago ? strip_line1 : strip_line2;
    wire [7:0] rows_padded2_by_end1 = rows_last_1_ago ? strip_line1 : strip_line0;
    always @(posedge clk) if (flow_step & slot_starts_line_d[2]) begin
        rows_first_1_ago <= slot_first_1_ago;
        rows_last_1_ago <= slot_last_1_ago;
    end

    // columns: the next column of the window; near a line's ends, the border stands in
    reg  [5:1] columns_gives_output_d;
    always @(posedge clk) begin
        if (rst) columns_gives_output_d <= 5'd0;
        else if (flow_step)
            columns_gives_output_d <= {columns_gives_output_d[4:1], slot_valid & slot_gives_output};
    end

    // net: a network of comparisons. What windows have in common is compared once
    reg  [7:0] net_row0, net_row1, net_row2, net_row0_d1, net_row1_d1, net_row2_d1;
    always @(posedge clk) if (flow_step) begin
        net_row0 <= rows_padded0_by_start1;
        net_row1 <= strip_line1;
        net_row2 <= rows_padded2_by_end1;
        net_row0_d1 <= net_row0;
        net_row1_d1 <= net_row1;
        net_row2_d1 <= net_row2;
    end

    // Sort the newest column: compare all three pairs, then pick.
    wire net_column_a_over_b_next, net_column_a_over_c_next, net_column_b_over_c_next;
    reg  net_column_a_over_b, net_column_a_over_c, net_column_b_over_c;
    reg  [7:0] net_column_lowest, net_column_lowest_d1, net_column_lowest_d2, net_column_lowest_d3,
        net_column_middle, net_column_middle_d1, net_column_middle_d2, net_column_middle_d3,
        net_column_highest, net_column_highest_d1, net_column_highest_d2, net_column_highest_d3;
    always @(posedge clk) if (flow_step) begin
        net_column_a_over_b <= net_column_a_over_b_next;
        net_column_a_over_c <= net_column_a_over_c_next;
        net_column_b_over_c <= net_column_b_over_c_next;
        net_column_lowest <= lowest_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_lowest_d1 <= net_column_lowest;
        net_column_lowest_d2 <= net_column_lowest_d1;
        net_column_lowest_d3 <= net_column_lowest_d2;
        net_column_middle <= middle_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_middle_d1 <= net_column_middle;
        net_column_middle_d2 <= net_column_middle_d1;
        net_column_middle_d3 <= net_column_middle_d2;
        net_column_highest <= highest_of_three(net_row0_d1, net_row1_d1, net_row2_d1, net_column_a_over_b,
            net_column_a_over_c, net_column_b_over_c);
        net_column_highest_d1 <= net_column_highest;
        net_column_highest_d2 <= net_column_highest_d1;
        net_column_highest_d3 <= net_column_highest_d2;
    end
    video_3x3__exceeds8 u_net_column_a_over_b_next (.a(net_row0), .b(net_row1),
        .greater(net_column_a_over_b_next));
    video_3x3__exceeds8 u_net_column_a_over_c_next (.a(net_row0), .b(net_row2),
        .greater(net_column_a_over_c_next));
    video_3x3__exceeds8 u_net_column_b_over_c_next (.a(net_row1), .b(net_row2),
        .greater(net_column_b_over_c_next));

    // The highest of three columns' lowest samples.
    wire net_lows_a_over_b_next, net_lows_a_over_c_next;
    reg  net_lows_a_over_b, net_lows_a_over_c, net_lows_a_over_b_d1;
    reg  [7:0] net_lows_highest, net_lows_highest_d1;
    always @(posedge clk) if (flow_step) begin
        net_lows_a_over_b <= net_lows_a_over_b_next;
        net_lows_a_over_c <= net_lows_a_over_c_next;
        net_lows_a_over_b_d1 <= net_lows_a_over_b;
        net_lows_highest <= highest_of_three(net_column_lowest_d3, net_column_lowest_d2, net_column_lowest_d1,
            net_lows_a_over_b_d1, net_lows_a_over_c, net_lows_a_over_b);
        net_lows_highest_d1 <= net_lows_highest;
    end
    video_3x3__exceeds8 u_net_lows_a_over_b_next (.a(net_column_lowest_d1), .b(net_column_lowest),
        .greater(net_lows_a_over_b_next));
    video_3x3__exceeds8 u_net_lows_a_over_c_next (.a(net_column_lowest_d2), .b(net_column_lowest),
        .greater(net_lows_a_over_c_next));

    // The middle of three columns' middle samples.
    wire net_middles_a_over_b_next, net_middles_a_over_c_next;
    reg  net_middles_a_over_b, net_middles_a_over_c, net_middles_a_over_b_d1;
    reg  [7:0] net_middles_middle, net_middles_middle_d1;
    always @(posedge clk) if (flow_step) begin
        net_middles_a_over_b <= net_middles_a_over_b_next;
        net_middles_a_over_c <= net_middles_a_over_c_next;
        net_middles_a_over_b_d1 <= net_middles_a_over_b;
        net_middles_middle <= middle_of_three(net_column_middle_d3, net_column_middle_d2,
            net_column_middle_d1, net_middles_a_over_b_d1, net_middles_a_over_c, net_middles_a_over_b);
        net_middles_middle_d1 <= net_middles_middle;
    end
    video_3x3__exceeds8 u_net_middles_a_over_b_next (.a(net_column_middle_d1), .b(net_column_middle),
        .greater(net_middles_a_over_b_next));
    video_3x3__exceeds8 u_net_middles_a_over_c_next (.a(net_column_middle_d2), .b(net_column_middle),
        .greater(net_middles_a_over_c_next));

    // The lowest of three columns' highest samples.
    wire net_highs_a_over_b_next, net_highs_a_over_c_next;
    reg  net_highs_a_over_b, net_highs_a_over_c, net_highs_a_over_b_d1;
    reg  [7:0] net_highs_lowest, net_highs_lowest_d1;
    always @(posedge clk) if (flow_step) begin
        net_highs_a_over_b <= net_highs_a_over_b_next;
        net_highs_a_over_c <= net_highs_a_over_c_next;
        net_highs_a_over_b_d1 <= net_highs_a_over_b;
        net_highs_lowest <= lowest_of_three(net_column_highest_d3, net_column_highest_d2,
            net_column_highest_d1, net_highs_a_over_b_d1, net_highs_a_over_c, net_highs_a_over_b);
        net_highs_lowest_d1 <= net_highs_lowest;
    end
    video_3x3__exceeds8 u_net_highs_a_over_b_next (.a(net_column_highest_d1), .b(net_column_highest),
        .greater(net_highs_a_over_b_next));
    video_3x3__exceeds8 u_net_highs_a_over_c_next (.a(net_column_highest_d2), .b(net_column_highest),
        .greater(net_highs_a_over_c_next));

    // The median of nine is the middle of those three.
    wire net_candidates_a_over_b_next, net_candidates_a_over_c_next, net_candidates_b_over_c_next;
    reg  net_candidates_a_over_b, net_candidates_a_over_c, net_candidates_b_over_c;
    reg  [7:0] net_candidates_middle;
    always @(posedge clk) if (flow_step) begin
        net_candidates_a_over_b <= net_candidates_a_over_b_next;
        net_candidates_a_over_c <= net_candidates_a_over_c_next;
        net_candidates_b_over_c <= net_candidates_b_over_c_next;
        net_candidates_middle <= middle_of_three(net_lows_highest_d1, net_middles_middle_d1,
            net_highs_lowest_d1, net_candidates_a_over_b, net_candidates_a_over_c, net_candidates_b_over_c);
    end
    video_3x3__exceeds8 u_net_candidates_a_over_b_next (.a(net_lows_highest), .b(net_middles_middle),
        .greater(net_candidates_a_over_b_next));
    video_3x3__exceeds8 u_net_candidates_a_over_c_next (.a(net_lows_highest), .b(net_highs_lowest),
        .greater(net_candidates_a_over_c_next));
    video_3x3__exceeds8 u_net_candidates_b_over_c_next (.a(net_middles_middle), .b(net_highs_lowest),
        .greater(net_candidates_b_over_c_next));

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
            if (flow_step) control_pipe_addresses <= {control_pipe_addresses[2:0], control_pipe_feedback};
            if (flow_step & (control_pipe_addresses[2:0] == CONTROL_PIPE_LAPPED_AT))
                control_pipe_primed <= 1'b1;
        end
    end

    // A word of control_pipe_words holds [0] control_valid, [2:1] control_marks.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [2:0] control_pipe_words [0:7];
    always @(posedge clk) if (flow_step) begin
        control_pipe_words[control_pipe_addresses[3:1]] <=
            {slot_ends_line_d[5], slot_starts_frame_d[5], columns_gives_output_d[5]};
        control_pipe_word <= control_pipe_words[control_pipe_addresses[2:0]];
    end

    // result: what leaves the engine
    wire result_starts_frame = control_marks[0];  // starts_frame, in step with the data
    wire result_ends_line = control_marks[1];  // ends_line, in step with the data
    wire result_valid = control_valid;  // it is a beat of output
    wire [7:0] result_data = net_candidates_middle;  // the results

    // queue: results shift in, and the sink is offered the oldest
    reg  queue_holds1;  // 1 or more
    reg  queue_holds3;  // 3 or more
    reg  [9:0] queue_word_d1, queue_word_d2, queue_word_d3;
    wire queue_push = flow_step & result_valid;
    wire [9:0] queue_oldest = queue_holds3 ? queue_word_d3 : queue_holds2 ? queue_word_d2 : queue_word_d1;
    always @(posedge clk) begin
        if (rst) begin
            queue_holds1 <= 1'b0;
            queue_holds2 <= 1'b0;
            queue_holds3 <= 1'b0;
        end else if (queue_push != (queue_holds1 & m_axis_tready)) begin
            queue_holds1 <= queue_push ? 1'b1 : queue_holds2;
            queue_holds2 <= queue_push ? queue_holds1 : queue_holds3;
            queue_holds3 <= queue_push ? queue_holds2 : 1'b0;
        end
        if (queue_push) begin
            queue_word_d1 <= {result_ends_line, result_starts_frame, result_data};
            queue_word_d2 <= queue_word_d1;
            queue_word_d3 <= queue_word_d2;
        end
    end

    // A source may leave reset first. This is the one path from an input to an output.
    wire accepting = head_ready & ~rst;

    // outputs
    assign s_axis_tready = accepting;
    assign m_axis_tdata = queue_oldest[7:0];
    assign m_axis_tvalid = queue_holds1;
    assign m_axis_tuser = queue_oldest[8];
    assign m_axis_tlast = queue_oldest[9];
    assign frame_error = head_error;

endmodule

// verilator lint_off DECLFILENAME

// a > b, three bits to a LUT: the highest group that differs decides. At 8 bits that beats a carry
// chain.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_3x3__exceeds8 (
    input  wire [7:0] a,
    input  wire [7:0] b,
    output wire greater
);

    // Bit by bit: ours > theirs, or `tie` where they are equal.
    function automatic leads1(input ours, input theirs, input tie);
        leads1 = (ours & ~theirs) | (tie & (ours | ~theirs));
    endfunction

    (* keep = "true" *) wire ahead_in_2_0;
    assign ahead_in_2_0 = leads1(a[2], b[2], leads1(a[1], b[1], a[0] & ~b[0]));
    (* keep = "true" *) wire ahead_in_5_3;
    assign ahead_in_5_3 = leads1(a[5], b[5], leads1(a[4], b[4], a[3] & ~b[3]));
    (* keep = "true" *) wire level_in_5_3;
    assign level_in_5_3 = a[5:3] == b[5:3];
    (* keep = "true" *) wire ahead_in_7_6;
    assign ahead_in_7_6 = leads1(a[7], b[7], a[6] & ~b[6]);
    (* keep = "true" *) wire level_in_7_6;
    assign level_in_7_6 = a[7:6] == b[7:6];
    wire up_to5 = level_in_5_3 ? ahead_in_2_0 : ahead_in_5_3;
    assign greater = level_in_7_6 ? up_to5 : ahead_in_7_6;

endmodule

// verilator lint_restore
`default_nettype wire
