// Module video_5x5
//
// Filters video of 1920x1080 pixels, 8-bit unsigned. Each pixel becomes the median of its 5x5 window.
// Border: nearest.
//
// On AXI4-Stream video, it takes a beat on every clock, and a frame every 2081768 clocks. Gaps and back-
// pressure lose nothing, and the last lines need no further input. While the sink is ready, it refuses no
// beat from a source that idles 4 more clocks after each line, and 3852 after a frame's last.
//
// Latency: 3894 clocks from a frame's first beat to its first result, at full rate, once the frame before is
// out.
//
// A malformed frame is padded to its full size while the next one waits. That suits a source that can wait,
// such as a DMA. For a camera or a live link, make the core with --recovery restart.
//
// Architecture: transposed. As in Jinyuan Wu's Tiny Median Filter, the result is found from its top bits
// down, a digit in each stage, by counting the samples that reach each possible digit. The first stage
// counts each column once, for all the windows that hold it.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a window's last
// column, with no stall:
//
//         1  take the samples into a register
//         6  count, and find bits 7:5 of the result
//        16  count, and find bit 4 of the result
//        21  count, and find bit 3 of the result
//        26  count, and find bit 2 of the result
//        31  count, and find bit 1 of the result
//        36  count, and find bit 0 of the result
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
//
//     tiny-median generate video --window 5x5 --width 1920 --height 1080 --name video_5x5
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

    video_5x5 u_video_5x5 (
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
module video_5x5 (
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

    // Whether a count reaches the rank. As gates: a carry chain so short would waste its ends.
    function automatic reaches_rank(input [4:0] count);
        reaches_rank = count[4] | (count[3] & count[2] & (count[1] | count[0]));
    endfunction

    // These are read above the part that drives them.
    reg  queue_holds2;  // 2 or more
    wire flow_wanted, raster_at_line_end, raster_frame_over, raster_input_over, stage1_digit_bit0,
        stage1_digit_bit1_option1;
    reg  raster_idle;  // no frame is under way
    reg  raster_in_line;  // low in the gap after a line, in which its last windows are formed
    reg  lines_last_2_ago, lines_give_output, lines_at_last;
    reg  [31:0] strip_word;
    wire [4:0] stage1_at2_from2_bit2, stage1_at3_from3_bit2, stage1_at5_from5_bit2, stage1_at6_from6_bit2,
        stage1_at7_from7_bit2;
    reg  [20:0] wait10_pipe_word;
    reg  [100:0] wait5_pipe_word;
    reg  [5:0] wait15_pipe_word, wait20_pipe_word;
    reg  [7:0] wait25_pipe_word;
    reg  [4:0] wait30_pipe_word;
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
    reg  [4:1] raster_gap_d;
    reg  raster_at_line_start;
    reg  [10:0] raster_x;
    assign raster_at_line_end = raster_x == RASTER_LAST_X;
    wire raster_issuing = flow_room & raster_in_line & head_has_beat;  // a beat goes into the filter
    wire raster_ending = raster_issuing & raster_at_line_end;
    wire raster_line_over = flow_room & raster_gap_d[4];
    assign raster_frame_over = raster_line_over & lines_last_2_ago;
    wire raster_restart = rst | raster_frame_over;
    // Idle steps push out earlier results. Within a padded line of output they would count as columns.
    assign flow_wanted = head_has_beat | raster_at_line_start | ~lines_give_output;
    assign raster_input_over = raster_line_over & lines_at_last;
    always @(posedge clk) begin
        if (rst) begin
            raster_gap_d <= 4'd0;
            raster_idle <= 1'b1;
            raster_in_line <= 1'b1;
            raster_at_line_start <= 1'b1;
        end else begin
            if (flow_room) raster_gap_d <= {raster_gap_d[3:1], raster_ending};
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
    reg  lines_past_last, lines_last_1_ago, lines_is_first, lines_first_1_ago, lines_first_2_ago,
        lines_first_3_ago;
    wire lines_feedback = ~(lines_lfsr[10] ^ lines_lfsr[8]);
    always @(posedge clk) begin
        if (raster_restart) begin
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
            if (raster_line_over) begin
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
            if (raster_line_over & lines_at_last) lines_past_last <= 1'b1;
            if (raster_line_over & lines_first_1_ago) lines_give_output <= 1'b1;
        end
    end

    // slot: what the next step brings
    reg  slot_starts_line, slot_ends_line, slot_first_2_ago, slot_first_3_ago, slot_last_1_ago,
        slot_last_2_ago, slot_valid, slot_gives_output;
    reg  [7:0] slot_pixels;
    reg  [2:1] slot_starts_line_d;
    reg  [7:1] slot_ends_line_d, slot_starts_frame_d;
    always @(posedge clk) begin
        slot_starts_line <= raster_issuing & raster_at_line_start;
        slot_ends_line <= raster_ending;
        slot_first_2_ago <= lines_first_2_ago;
        slot_first_3_ago <= lines_first_3_ago;
        slot_last_1_ago <= lines_last_1_ago;
        slot_last_2_ago <= lines_last_2_ago;
        slot_valid <= raster_issuing;
        slot_pixels <= head_pixels;
        slot_gives_output <= lines_give_output;
        if (rst) begin
            slot_starts_line_d <= 2'd0;
            slot_ends_line_d <= 7'd0;
        end else if (flow_step) begin
            slot_starts_line_d <= {slot_starts_line_d[1], slot_starts_line};
            slot_ends_line_d <= {slot_ends_line_d[6:1], slot_ends_line};
        end
        if (flow_step)
            slot_starts_frame_d <= {slot_starts_frame_d[6:1], slot_starts_line & slot_first_2_ago};
    end

    // stretch: a line's first pixel goes ahead of the others, and so stands for the left border too
    reg  [2:1] stretch_waits_d;
    reg  stretch_valid, stretch_collides;
    // the LFSR x^11 + x^9 + 1, with XNOR feedback, from the seed 0: reads below, writes one bit up
    reg  [11:0] stretch_x;
    reg  [7:0] stretch_waiting_pixel_d1, stretch_waiting_pixel_d2, stretch_pixel;
    wire stretch_restart = flow_step & slot_starts_line;
    wire stretch_is_due = slot_starts_line | stretch_waits_d[2];
    wire stretch_feedback = ~(stretch_x[10] ^ stretch_x[8]);
    always @(posedge clk) begin
        if (rst | stretch_restart) stretch_waits_d <= 2'd0;
        else if (flow_step) stretch_waits_d <= {stretch_waits_d[1], slot_valid};
        if (rst) stretch_valid <= 1'b0;
        else if (flow_step) stretch_valid <= stretch_is_due;
        if (stretch_restart) stretch_x <= 12'd0;
        else if (flow_step & stretch_valid) stretch_x <= {stretch_x[10:0], stretch_feedback};
        if (flow_step) begin
            stretch_collides <= slot_starts_line & stretch_valid;
            stretch_waiting_pixel_d1 <= slot_pixels;
            stretch_waiting_pixel_d2 <= stretch_waiting_pixel_d1;
        end
        if (flow_step & stretch_is_due)
            stretch_pixel <= slot_starts_line ? slot_pixels : stretch_waiting_pixel_d2;
    end

    // strip: keeps the last 4 lines in one RAM, a column in each word. A column is read, and written
    // back a clock later with the new pixel in and the oldest out.
    reg  [7:0] strip_pixel, strip_line0, strip_line1, strip_line2, strip_line3, strip_line4;
    reg  strip_write;
    wire [31:0] strip_moved_up = {strip_word[23:0], strip_pixel};
    wire strip_read = stretch_valid & ~stretch_collides;
    always @(posedge clk) begin
        if (flow_step) begin
            strip_pixel <= stretch_pixel;
            strip_line0 <= strip_pixel;
            strip_line1 <= strip_word[7:0];
            strip_line2 <= strip_word[15:8];
            strip_line3 <= strip_word[23:16];
            strip_line4 <= strip_word[31:24];
        end
        if (rst) strip_write <= 1'b0;
        else if (flow_step) strip_write <= stretch_valid;
    end

    // A word of strip_words holds [7:0] the pixel 1 up, [15:8] the pixel 2 up, [23:16] the pixel 3 up,
    // [31:24] the pixel 4 up.
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [31:0] strip_words [0:2047];
    always @(posedge clk) begin
        if (flow_step & strip_write) strip_words[stretch_x[11:1]] <= strip_moved_up;
        if (flow_step & strip_read) strip_word <= strip_words[stretch_x[10:0]];
    end

    // rows: the window's rows; near the top and bottom, the border stands in for missing lines
    reg  rows_first_2_ago, rows_first_3_ago, rows_last_1_ago, rows_last_2_ago;
    wire [7:0] rows_padded0_by_start3 = rows_first_3_ago ? strip_line3 : rows_first_2_ago ? strip_line2
        : strip_line4;
    wire [7:0] rows_padded1_by_start2 = rows_first_2_ago ? strip_line2 : strip_line3;
    wire [7:0] rows_padded3_by_end2 = rows_last_2_ago ? strip_line2 : strip_line1;
    wire [7:0] rows_padded4_by_end2 = rows_last_2_ago ? strip_line2 : rows_last_1_ago ? strip_line1
        : strip_line0;
    always @(posedge clk) if (flow_step & slot_starts_line_d[2]) begin
        rows_first_2_ago <= slot_first_2_ago;
        rows_first_3_ago <= slot_first_3_ago;
        rows_last_1_ago <= slot_last_1_ago;
        rows_last_2_ago <= slot_last_2_ago;
    end

    // columns: the next column of the window; near a line's ends, the border stands in
    reg  [7:1] columns_gives_output_d;
    always @(posedge clk) begin
        if (rst) columns_gives_output_d <= 7'd0;
        else if (flow_step)
            columns_gives_output_d <= {columns_gives_output_d[6:1], slot_valid & slot_gives_output};
    end

    // The result is found from the top, a digit in each stage, by counting the samples that reach it. A
    // plane holds one bit of each sample of a column.
    reg  [39:0] column;
    always @(posedge clk) if (flow_step)
        column <= {rows_padded4_by_end2, rows_padded3_by_end2, strip_line2, rows_padded1_by_start2,
            rows_padded0_by_start3};

    // stage1_at1
    wire [4:0] plane6 = {column[38], column[30], column[22], column[14], column[6]};
    wire [4:0] plane5 = {column[37], column[29], column[21], column[13], column[5]};
    wire [4:0] plane7 = {column[39], column[31], column[23], column[15], column[7]};
    wire [4:0] stage1_at1_from1_bit2 = plane7 | plane6 | plane5;

    // stage1: finds the top 3 bits: it counts the samples that reach each of their values
    wire [4:0] stage1_at1_count, stage1_at2_count, stage1_at3_count, stage1_at4_count, stage1_at5_count,
        stage1_at6_count, stage1_at7_count;
    reg  [4:0] stage1_at1_hits, stage1_at2_hits, stage1_at3_hits, stage1_at4_hits, stage1_at5_hits,
        stage1_at6_hits, stage1_at7_hits, stage1_at1_count_d1, stage1_at2_count_d1, stage1_at3_count_d1,
        stage1_at4_count_d1, stage1_at5_count_d1, stage1_at6_count_d1, stage1_at7_count_d1;
    reg  [2:0] stage1_digit;
    wire stage1_enough_at4 = reaches_rank(stage1_at4_count);
    wire stage1_enough_at1 = reaches_rank(stage1_at1_count);
    wire stage1_enough_at2 = reaches_rank(stage1_at2_count);
    wire stage1_enough_at3 = reaches_rank(stage1_at3_count);
    wire stage1_enough_at5 = reaches_rank(stage1_at5_count);
    wire stage1_enough_at6 = reaches_rank(stage1_at6_count);
    wire stage1_enough_at7 = reaches_rank(stage1_at7_count);
    always @(posedge clk) if (flow_step) begin
        stage1_at1_hits <= stage1_at1_from1_bit2;
        stage1_at2_hits <= stage1_at2_from2_bit2;
        stage1_at3_hits <= stage1_at3_from3_bit2;
        stage1_at4_hits <= plane7;
        stage1_at5_hits <= stage1_at5_from5_bit2;
        stage1_at6_hits <= stage1_at6_from6_bit2;
        stage1_at7_hits <= stage1_at7_from7_bit2;
        stage1_digit <= {stage1_enough_at4, stage1_digit_bit1_option1, stage1_digit_bit0};
        stage1_at1_count_d1 <= stage1_at1_count;
        stage1_at2_count_d1 <= stage1_at2_count;
        stage1_at3_count_d1 <= stage1_at3_count;
        stage1_at4_count_d1 <= stage1_at4_count;
        stage1_at5_count_d1 <= stage1_at5_count;
        stage1_at6_count_d1 <= stage1_at6_count;
        stage1_at7_count_d1 <= stage1_at7_count;
    end
    video_5x5__window_count u_stage1_at1_count (.clk(clk), .ce(flow_step), .hits(stage1_at1_hits),
        .sum_of25(stage1_at1_count));
    video_5x5__window_count u_stage1_at2_count (.clk(clk), .ce(flow_step), .hits(stage1_at2_hits),
        .sum_of25(stage1_at2_count));
    video_5x5__window_count u_stage1_at3_count (.clk(clk), .ce(flow_step), .hits(stage1_at3_hits),
        .sum_of25(stage1_at3_count));
    video_5x5__window_count u_stage1_at4_count (.clk(clk), .ce(flow_step), .hits(stage1_at4_hits),
        .sum_of25(stage1_at4_count));
    video_5x5__window_count u_stage1_at5_count (.clk(clk), .ce(flow_step), .hits(stage1_at5_hits),
        .sum_of25(stage1_at5_count));
    video_5x5__window_count u_stage1_at6_count (.clk(clk), .ce(flow_step), .hits(stage1_at6_hits),
        .sum_of25(stage1_at6_count));
    video_5x5__window_count u_stage1_at7_count (.clk(clk), .ce(flow_step), .hits(stage1_at7_hits),
        .sum_of25(stage1_at7_count));

    // stage1_at2
    assign stage1_at2_from2_bit2 = plane7 | plane6;

    // stage1_at3
    assign stage1_at3_from3_bit2 = plane7 | (plane6 & plane5);

    // stage1_at5
    assign stage1_at5_from5_bit2 = plane7 & (plane6 | plane5);

    // stage1_at6
    assign stage1_at6_from6_bit2 = plane7 & plane6;

    // stage1_at7
    assign stage1_at7_from7_bit2 = plane7 & plane6 & plane5;

    // The digit is the highest one that enough samples reached.
    assign stage1_digit_bit1_option1 = stage1_enough_at4 ? stage1_enough_at6 : stage1_enough_at2;
    wire stage1_digit_bit1_option2 = stage1_enough_at4 ? stage1_enough_at7 : stage1_enough_at3;
    assign stage1_digit_bit0 = stage1_digit_bit1_option1 ? stage1_digit_bit1_option2 : stage1_enough_at4
        ? stage1_enough_at5 : stage1_enough_at1;

    // The rank that is left after the first digit.
    reg  [3:0] above, minus_rank;
    reg  [14:0] first_digit_delay;  // 5 words of 3 bits, the newest lowest
    reg  [15:0] minus_rank_delay;  // 4 words of 4 bits, the newest lowest
    wire [3:0] above_next_from2_of2 = stage1_digit[0] ? stage1_at4_count_d1[3:0] : stage1_at3_count_d1[3:0];
    wire [3:0] above_next_from6_of2 = stage1_digit[0] ? 4'd0 : stage1_at7_count_d1[3:0];
    wire [3:0] above_next_from0_of4 = stage1_digit[1] ? above_next_from2_of2 : stage1_digit[0]
        ? stage1_at2_count_d1[3:0] : stage1_at1_count_d1[3:0];
    wire [3:0] above_next_from4_of4 = stage1_digit[1] ? above_next_from6_of2 : stage1_digit[0]
        ? stage1_at6_count_d1[3:0] : stage1_at5_count_d1[3:0];
    always @(posedge clk) if (flow_step) begin
        above <= stage1_digit[2] ? above_next_from4_of4 : above_next_from0_of4;
        minus_rank <= above - 4'd13;
        first_digit_delay <= {first_digit_delay[11:0], stage1_digit};
        minus_rank_delay <= {minus_rank_delay[11:0], minus_rank};
    end

    // stage2: finds bit 4 of the result
    wire stage2_next_digit;
    wire [3:0] stage2_next_counter;
    reg  [19:0] stage2_plane7_delay;  // 4 words of 5 bits, the newest lowest
    reg  [19:0] stage2_plane6_delay;  // 4 words of 5 bits, the newest lowest
    reg  [19:0] stage2_plane5_delay;  // 4 words of 5 bits, the newest lowest
    reg  [44:0] stage2_plane4_delay;  // 9 words of 5 bits, the newest lowest
    wire [4:0] stage2_plane7 = wait10_pipe_word[4:0];
    wire [4:0] stage2_plane6 = wait10_pipe_word[9:5];
    wire [4:0] stage2_plane5 = wait10_pipe_word[14:10];
    wire [4:0] stage2_plane4 = wait10_pipe_word[19:15];
    wire [24:0] stage2_passed = wait5_pipe_word[24:0];
    // the candidates that match the result in bit 7 too
    wire [24:0] stage2_matching_plane7 =
        ~({stage2_plane7_delay, stage2_plane7} ^ {25{first_digit_delay[14]}});
    // the candidates that match the result in bit 6 too
    wire [24:0] stage2_matching_plane6 = stage2_matching_plane7
        & ~({stage2_plane6_delay, stage2_plane6} ^ {25{first_digit_delay[13]}});
    // the candidates that match the result in bit 5 too
    wire [24:0] stage2_matching_plane5 = stage2_matching_plane6
        & ~({stage2_plane5_delay, stage2_plane5} ^ {25{first_digit_delay[12]}});
    always @(posedge clk) if (flow_step) begin
        stage2_plane7_delay <= {stage2_plane7_delay[14:0], stage2_plane7};
        stage2_plane6_delay <= {stage2_plane6_delay[14:0], stage2_plane6};
        stage2_plane5_delay <= {stage2_plane5_delay[14:0], stage2_plane5};
        stage2_plane4_delay <= {stage2_plane4_delay[39:0], stage2_plane4};
    end
    video_5x5__stage u_stage2_next (.clk(clk), .ce(flow_step), .candidates(stage2_matching_plane5),
        .minus_rank(minus_rank_delay[15:12]), .planes0({stage2_plane4_delay[19:0], stage2_plane4}),
        .digit(stage2_next_digit), .counter(stage2_next_counter));

    // stage3: finds bit 3 of the result
    wire stage3_next_digit;
    wire [3:0] stage3_next_counter;
    reg  [44:0] stage3_plane3_delay;  // 9 words of 5 bits, the newest lowest
    wire [4:0] stage3_plane3 = wait15_pipe_word[4:0];
    wire [24:0] stage3_passed = wait5_pipe_word[49:25];
    // the candidates that match the result in bit 4 too
    wire [24:0] stage3_matching_plane4 = stage2_passed
        & ~(stage2_plane4_delay[44:20] ^ {25{stage2_next_digit}});
    always @(posedge clk) if (flow_step)
        stage3_plane3_delay <= {stage3_plane3_delay[39:0], stage3_plane3};
    video_5x5__stage u_stage3_next (.clk(clk), .ce(flow_step), .candidates(stage3_matching_plane4),
        .minus_rank(stage2_next_counter), .planes0({stage3_plane3_delay[19:0], stage3_plane3}),
        .digit(stage3_next_digit), .counter(stage3_next_counter));

    // stage4: finds bit 2 of the result
    wire stage4_next_digit;
    wire [3:0] stage4_next_counter;
    reg  [44:0] stage4_plane2_delay;  // 9 words of 5 bits, the newest lowest
    wire [4:0] stage4_plane2 = wait20_pipe_word[5:1];
    wire [24:0] stage4_passed = wait5_pipe_word[74:50];
    // the candidates that match the result in bit 3 too
    wire [24:0] stage4_matching_plane3 = stage3_passed
        & ~(stage3_plane3_delay[44:20] ^ {25{stage3_next_digit}});
    always @(posedge clk) if (flow_step)
        stage4_plane2_delay <= {stage4_plane2_delay[39:0], stage4_plane2};
    video_5x5__stage u_stage4_next (.clk(clk), .ce(flow_step), .candidates(stage4_matching_plane3),
        .minus_rank(stage3_next_counter), .planes0({stage4_plane2_delay[19:0], stage4_plane2}),
        .digit(stage4_next_digit), .counter(stage4_next_counter));

    // stage5: finds bit 1 of the result
    wire stage5_next_digit;
    wire [3:0] stage5_next_counter;
    reg  [44:0] stage5_plane1_delay;  // 9 words of 5 bits, the newest lowest
    wire [4:0] stage5_plane1 = wait25_pipe_word[7:3];
    wire [24:0] stage5_passed = wait5_pipe_word[99:75];
    // the candidates that match the result in bit 2 too
    wire [24:0] stage5_matching_plane2 = stage4_passed
        & ~(stage4_plane2_delay[44:20] ^ {25{stage4_next_digit}});
    always @(posedge clk) if (flow_step)
        stage5_plane1_delay <= {stage5_plane1_delay[39:0], stage5_plane1};
    video_5x5__stage u_stage5_next (.clk(clk), .ce(flow_step), .candidates(stage5_matching_plane2),
        .minus_rank(stage4_next_counter), .planes0({stage5_plane1_delay[19:0], stage5_plane1}),
        .digit(stage5_next_digit), .counter(stage5_next_counter));

    // stage6: finds bit 0 of the result
    wire stage6_next_digit;
    wire [3:0] stage6_next_counter;
    reg  [19:0] stage6_plane0_delay;  // 4 words of 5 bits, the newest lowest
    // the candidates that match the result in bit 1 too
    wire [24:0] stage6_matching_plane1 = stage5_passed
        & ~(stage5_plane1_delay[44:20] ^ {25{stage5_next_digit}});
    always @(posedge clk) if (flow_step)
        stage6_plane0_delay <= {stage6_plane0_delay[14:0], wait30_pipe_word};
    video_5x5__stage u_stage6_next (.clk(clk), .ce(flow_step), .candidates(stage6_matching_plane1),
        .minus_rank(stage5_next_counter), .planes0({stage6_plane0_delay, wait30_pipe_word}),
        .digit(stage6_next_digit), .counter(stage6_next_counter));

    // wait30_pipe: a delay of 30 steps
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 1 returns to it after 30 steps
    localparam [3:0] WAIT30_PIPE_TURN_AT = 4'd0;
    localparam [5:0] WAIT30_PIPE_START = 6'd33;
    // 30 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 1: reads below, writes one
    // bit up
    reg  [5:0] wait30_pipe_addresses;
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [4:0] wait30_pipe_words [0:31];
    wire wait30_pipe_shifted_in = ~(wait30_pipe_addresses[4] ^ wait30_pipe_addresses[2])
        ^ (wait30_pipe_addresses[3:0] == WAIT30_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait30_pipe_addresses <= WAIT30_PIPE_START;
        else if (flow_step) wait30_pipe_addresses <= {wait30_pipe_addresses[4:0], wait30_pipe_shifted_in};
        if (flow_step) begin
            wait30_pipe_words[wait30_pipe_addresses[5:1]] <=
                {column[32], column[24], column[16], column[8], column[0]};
            wait30_pipe_word <= wait30_pipe_words[wait30_pipe_addresses[4:0]];
        end
    end

    // wait25_pipe: 2 delays of 25 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 12 returns to it after 25 steps
    localparam [3:0] WAIT25_PIPE_TURN_AT = 4'd6;
    localparam [5:0] WAIT25_PIPE_START = 6'd44;
    // 25 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 12: reads below, writes one
    // bit up
    reg  [5:0] wait25_pipe_addresses;
    wire wait25_pipe_shifted_in = ~(wait25_pipe_addresses[4] ^ wait25_pipe_addresses[2])
        ^ (wait25_pipe_addresses[3:0] == WAIT25_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait25_pipe_addresses <= WAIT25_PIPE_START;
        else if (flow_step) wait25_pipe_addresses <= {wait25_pipe_addresses[4:0], wait25_pipe_shifted_in};
    end

    // A word of wait25_pipe_words holds [2:0] found, [7:3] stage5_plane1.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [7:0] wait25_pipe_words [0:31];
    always @(posedge clk) if (flow_step) begin
        wait25_pipe_words[wait25_pipe_addresses[5:1]] <=
            {column[33], column[25], column[17], column[9], column[1], first_digit_delay[14:12]};
        wait25_pipe_word <= wait25_pipe_words[wait25_pipe_addresses[4:0]];
    end

    // wait20_pipe: 2 delays of 20 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 17 returns to it after 20 steps
    localparam [3:0] WAIT20_PIPE_TURN_AT = 4'd8;
    localparam [5:0] WAIT20_PIPE_START = 6'd49;
    // 20 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 17: reads below, writes one
    // bit up
    reg  [5:0] wait20_pipe_addresses;
    wire wait20_pipe_shifted_in = ~(wait20_pipe_addresses[4] ^ wait20_pipe_addresses[2])
        ^ (wait20_pipe_addresses[3:0] == WAIT20_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait20_pipe_addresses <= WAIT20_PIPE_START;
        else if (flow_step) wait20_pipe_addresses <= {wait20_pipe_addresses[4:0], wait20_pipe_shifted_in};
    end

    // A word of wait20_pipe_words holds [0] stage2_found, [5:1] stage4_plane2.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [5:0] wait20_pipe_words [0:31];
    always @(posedge clk) if (flow_step) begin
        wait20_pipe_words[wait20_pipe_addresses[5:1]] <=
            {column[34], column[26], column[18], column[10], column[2], stage2_next_digit};
        wait20_pipe_word <= wait20_pipe_words[wait20_pipe_addresses[4:0]];
    end

    // wait15_pipe: 2 delays of 15 steps, side by side
    localparam [4:0] WAIT15_PIPE_START = 5'd16;
    // 15 states of the LFSR x^4 + x^3 + 1, with XNOR feedback, from the seed 0: reads below, writes one
    // bit up
    reg  [4:0] wait15_pipe_addresses;
    wire wait15_pipe_feedback = ~(wait15_pipe_addresses[3] ^ wait15_pipe_addresses[2]);
    always @(posedge clk) begin
        if (rst) wait15_pipe_addresses <= WAIT15_PIPE_START;
        else if (flow_step) wait15_pipe_addresses <= {wait15_pipe_addresses[3:0], wait15_pipe_feedback};
    end

    // A word of wait15_pipe_words holds [4:0] stage3_plane3, [5] stage3_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [5:0] wait15_pipe_words [0:15];
    always @(posedge clk) if (flow_step) begin
        wait15_pipe_words[wait15_pipe_addresses[4:1]] <=
            {stage3_next_digit, column[35], column[27], column[19], column[11], column[3]};
        wait15_pipe_word <= wait15_pipe_words[wait15_pipe_addresses[3:0]];
    end

    // wait10_pipe: 5 delays of 10 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^4 + x^3 + 1, with XNOR feedback,
    // from the seed 8 returns to it after 10 steps
    localparam [2:0] WAIT10_PIPE_TURN_AT = 3'd4;
    localparam [4:0] WAIT10_PIPE_START = 5'd24;
    // 10 states of the LFSR x^4 + x^3 + 1, with XNOR feedback, from the seed 8: reads below, writes one
    // bit up
    reg  [4:0] wait10_pipe_addresses;
    wire wait10_pipe_shifted_in = ~(wait10_pipe_addresses[3] ^ wait10_pipe_addresses[2])
        ^ (wait10_pipe_addresses[2:0] == WAIT10_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait10_pipe_addresses <= WAIT10_PIPE_START;
        else if (flow_step) wait10_pipe_addresses <= {wait10_pipe_addresses[3:0], wait10_pipe_shifted_in};
    end

    // A word of wait10_pipe_words holds [4:0] stage2_plane7, [9:5] stage2_plane6, [14:10] stage2_plane5,
    // [19:15] stage2_plane4, [20] stage4_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [20:0] wait10_pipe_words [0:15];
    wire [20:0] wait10_pipe_input = {stage4_next_digit, column[36], column[28], column[20], column[12],
        column[4], column[37], column[29], column[21], column[13], column[5], column[38], column[30],
        column[22], column[14], column[6], column[39], column[31], column[23], column[15], column[7]};
    always @(posedge clk) if (flow_step) begin
        wait10_pipe_words[wait10_pipe_addresses[4:1]] <= wait10_pipe_input;
        wait10_pipe_word <= wait10_pipe_words[wait10_pipe_addresses[3:0]];
    end

    // wait5_pipe: 5 delays of 5 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^3 + x^2 + 1, with XNOR feedback,
    // from the seed 4 returns to it after 5 steps
    localparam [1:0] WAIT5_PIPE_TURN_AT = 2'd2;
    localparam [3:0] WAIT5_PIPE_START = 4'd12;
    // 5 states of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 4: reads below, writes one
    // bit up
    reg  [3:0] wait5_pipe_addresses;
    wire wait5_pipe_shifted_in = ~(wait5_pipe_addresses[2] ^ wait5_pipe_addresses[1])
        ^ (wait5_pipe_addresses[1:0] == WAIT5_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait5_pipe_addresses <= WAIT5_PIPE_START;
        else if (flow_step) wait5_pipe_addresses <= {wait5_pipe_addresses[2:0], wait5_pipe_shifted_in};
    end

    // A word of wait5_pipe_words holds [24:0] stage2_passed, [49:25] stage3_passed, [74:50]
    // stage4_passed, [99:75] stage5_passed, [100] stage5_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [100:0] wait5_pipe_words [0:7];
    always @(posedge clk) if (flow_step) begin
        wait5_pipe_words[wait5_pipe_addresses[3:1]] <=
            {stage5_next_digit, stage5_matching_plane2, stage4_matching_plane3, stage3_matching_plane4,
            stage2_matching_plane5};
        wait5_pipe_word <= wait5_pipe_words[wait5_pipe_addresses[2:0]];
    end

    // control
    wire control_valid = control_pipe_zeroed[0];
    wire [1:0] control_marks = control_pipe_zeroed[2:1];

    // control_pipe: 2 delays of 36 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^6 + x^5 + 1, with XNOR feedback,
    // from the seed 39 returns to it after 36 steps
    localparam [4:0] CONTROL_PIPE_TURN_AT = 5'd19;
    localparam [6:0] CONTROL_PIPE_START = 7'd39;
    // 35 steps of the LFSR x^6 + x^5 + 1, with XNOR feedback, from the seed 39 lead to 010011. No
    // earlier state matches it in bits 5, 3, 2, 1, 0
    localparam [4:0] CONTROL_PIPE_LAPPED_AT = 5'd3;
    // 36 states of the LFSR x^6 + x^5 + 1, with XNOR feedback, from the seed 39: reads below, writes one
    // bit up
    reg  [6:0] control_pipe_addresses;
    reg  control_pipe_primed;  // hides what the RAM held at reset
    wire control_pipe_shifted_in = ~(control_pipe_addresses[5] ^ control_pipe_addresses[4])
        ^ (control_pipe_addresses[4:0] == CONTROL_PIPE_TURN_AT);
    assign control_pipe_zeroed = control_pipe_primed ? control_pipe_word : 3'd0;
    always @(posedge clk) begin
        if (rst) begin
            control_pipe_addresses <= CONTROL_PIPE_START;
            control_pipe_primed <= 1'b0;
        end else begin
            if (flow_step) control_pipe_addresses <= {control_pipe_addresses[5:0], control_pipe_shifted_in};
            if (flow_step & ({control_pipe_addresses[5],
                control_pipe_addresses[3:0]} == CONTROL_PIPE_LAPPED_AT))
                control_pipe_primed <= 1'b1;
        end
    end

    // A word of control_pipe_words holds [0] control_valid, [2:1] control_marks.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [2:0] control_pipe_words [0:63];
    always @(posedge clk) if (flow_step) begin
        control_pipe_words[control_pipe_addresses[6:1]] <=
            {slot_ends_line_d[7], slot_starts_frame_d[7], columns_gives_output_d[7]};
        control_pipe_word <= control_pipe_words[control_pipe_addresses[5:0]];
    end

    // result: what leaves the engine
    wire result_starts_frame = control_marks[0];  // starts_frame, in step with the data
    wire result_ends_line = control_marks[1];  // ends_line, in step with the data
    wire result_valid = control_valid;  // it is a beat of output
    // the results
    wire [7:0] result_data = {wait25_pipe_word[2:0], wait20_pipe_word[0], wait15_pipe_word[5],
        wait10_pipe_word[20], wait5_pipe_word[100], stage6_next_digit};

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

    // Bits that this configuration has no use for. They cost no logic.
    wire unused_bits = ^{stage6_next_counter, stage1_at7_count_d1[4], stage1_at6_count_d1[4],
        stage1_at5_count_d1[4], stage1_at4_count_d1[4], stage1_at3_count_d1[4], stage1_at2_count_d1[4],
        stage1_at1_count_d1[4]};

endmodule

// verilator lint_off DECLFILENAME

// Takes a column's hits, and counts the window's. Each column is counted once, and each run summed
// once.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_5x5__window_count (
    input  wire clk,
    input  wire ce,
    input  wire [4:0] hits,
    output reg  [4:0] sum_of25
);

    // How many of 5 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [2:0] count5(input [4:0] flags);
        reg sum_1s_0, carry_1s_0, sum_1s_1, carry_1s_1, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = flags[0] ^ flags[1] ^ flags[2];
            carry_1s_0 = (flags[0] & flags[1]) | (flags[2] & (flags[0] | flags[1]));
            sum_1s_1 = flags[3] ^ flags[4] ^ sum_1s_0;
            carry_1s_1 = (flags[3] & flags[4]) | (sum_1s_0 & (flags[3] | flags[4]));
            sum_2s_0 = carry_1s_0 ^ carry_1s_1;
            carry_2s_0 = carry_1s_0 & carry_1s_1;
            count5 = {carry_2s_0, sum_2s_0, sum_1s_1};
        end
    endfunction

    reg  [2:0] column_count, column_count_d1;
    reg  [3:0] sum_of10, sum_of10_d1, sum_of10_d2;
    reg  [4:0] sum_of20;
    always @(posedge clk) if (ce) begin
        column_count <= count5(hits);
        column_count_d1 <= column_count;
        sum_of10 <= {1'b0, column_count_d1} + {1'b0, column_count};
        sum_of10_d1 <= sum_of10;
        sum_of10_d2 <= sum_of10_d1;
        sum_of20 <= {1'b0, sum_of10_d2} + {1'b0, sum_of10};
        sum_of25 <= sum_of20 + {2'd0, column_count_d1};
    end

endmodule

// How many of 25 flags were set, 3 clocks before.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_5x5__count25 (
    input  wire clk,
    input  wire ce,
    input  wire [24:0] flags,
    output reg  [4:0] ones
);

    // How many of 5 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [2:0] count5(input [4:0] flags_2);
        reg sum_1s_0, carry_1s_0, sum_1s_1, carry_1s_1, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = flags_2[0] ^ flags_2[1] ^ flags_2[2];
            carry_1s_0 = (flags_2[0] & flags_2[1]) | (flags_2[2] & (flags_2[0] | flags_2[1]));
            sum_1s_1 = flags_2[3] ^ flags_2[4] ^ sum_1s_0;
            carry_1s_1 = (flags_2[3] & flags_2[4]) | (sum_1s_0 & (flags_2[3] | flags_2[4]));
            sum_2s_0 = carry_1s_0 ^ carry_1s_1;
            carry_2s_0 = carry_1s_0 & carry_1s_1;
            count5 = {carry_2s_0, sum_2s_0, sum_1s_1};
        end
    endfunction

    // How many of 6 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [2:0] count6(input [5:0] flags_2);
        reg sum_1s_0, carry_1s_0, sum_1s_1, carry_1s_1, sum_1s_2, carry_1s_2, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = flags_2[0] ^ flags_2[1] ^ flags_2[2];
            carry_1s_0 = (flags_2[0] & flags_2[1]) | (flags_2[2] & (flags_2[0] | flags_2[1]));
            sum_1s_1 = flags_2[3] ^ flags_2[4] ^ flags_2[5];
            carry_1s_1 = (flags_2[3] & flags_2[4]) | (flags_2[5] & (flags_2[3] | flags_2[4]));
            sum_1s_2 = sum_1s_0 ^ sum_1s_1;
            carry_1s_2 = sum_1s_0 & sum_1s_1;
            sum_2s_0 = carry_1s_0 ^ carry_1s_1 ^ carry_1s_2;
            carry_2s_0 = (carry_1s_0 & carry_1s_1) | (carry_1s_2 & (carry_1s_0 | carry_1s_1));
            count6 = {carry_2s_0, sum_2s_0, sum_1s_2};
        end
    endfunction

    reg  [2:0] ones_in0to4, ones_in5to10, ones_in12to16, ones_in17to22;
    reg  ones_in11_d1, ones_in23_d1;
    reg  [3:0] ones_in0to11, ones_in12to23;
    reg  [2:1] ones_in24_d;
    always @(posedge clk) if (ce) begin
        ones_in0to4 <= count5(flags[4:0]);
        ones_in5to10 <= count6(flags[10:5]);
        ones_in11_d1 <= flags[11];
        ones_in0to11 <= {1'b0, ones_in0to4} + {1'b0, ones_in5to10} + {3'd0, ones_in11_d1};
        ones_in12to16 <= count5(flags[16:12]);
        ones_in17to22 <= count6(flags[22:17]);
        ones_in23_d1 <= flags[23];
        ones_in12to23 <= {1'b0, ones_in12to16} + {1'b0, ones_in17to22} + {3'd0, ones_in23_d1};
        ones_in24_d <= {ones_in24_d[1], flags[24]};
        ones <= {1'b0, ones_in0to11} + {1'b0, ones_in12to23} + {4'd0, ones_in24_d[2]};
    end

endmodule

// Finds a digit of the result in 5 clocks: do the candidates that reach it make up the rank that is
// left? If not, they lie above the result, and count against that rank. `minus_rank` and `counter`
// are a clock late.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module video_5x5__stage (
    input  wire clk,
    input  wire ce,
    input  wire [24:0] candidates,
    input  wire [3:0] minus_rank,
    input  wire [24:0] planes0,
    output wire digit,
    output reg  [3:0] counter
);

    wire [4:0] count;
    reg  [24:0] hits;
    reg  [15:0] minus_rank_delay;  // 4 words of 4 bits, the newest lowest
    reg  [4:0] total;
    always @(posedge clk) if (ce) begin
        hits <= candidates & planes0;
        minus_rank_delay <= {minus_rank_delay[11:0], minus_rank};
        total <= {1'b0, minus_rank_delay[11:8]} + count;
        counter <= total[4] ? minus_rank_delay[15:12] : total[3:0];
    end
    video_5x5__count25 u_count (.clk(clk), .ce(ce), .flags(hits), .ones(count));

    assign digit = total[4];

endmodule

// verilator lint_restore
`default_nettype wire
