// Module video_3x3
//
// Filters AXI4-Stream video of 1920x1080 pixels, 8-bit unsigned. Each pixel becomes the median of its 3x3
// window. Border: nearest. Any gaps and any back-pressure are fine, and the last lines need no further
// input.
//
// It takes a beat on every clock, and a frame every 2077682 clocks. While the sink is ready, it refuses no
// beat from a source that idles 2 more clocks after each line, and 1924 after a frame's last.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate video --window 3x3 --width 1920 --height 1080 --name video_3x3
//
// Ports
//
//     clk            in     1  the clock; everything happens on its rising edge
//     rst            in     1  synchronous reset, active high; one clock is enough
//     s_axis_tdata   in     8  a pixel
//     s_axis_tvalid  in     1  the source offers a beat
//     s_axis_tready  out    1  the filter takes it
//     s_axis_tuser   in     1  marks a frame's first beat
//     s_axis_tlast   in     1  marks a line's last beat
//     m_axis_tdata   out    8  the results, laid out the same
//     m_axis_tvalid  out    1  the filter offers a beat
//     m_axis_tready  in     1  the sink takes it
//     m_axis_tuser   out    1  marks a frame's first beat
//     m_axis_tlast   out    1  marks a line's last beat
//     frame_error    out    1  pulses on a short or long line, and on an early or missing start
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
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

module video_3x3 (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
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
    output wire frame_error
);

    reg  flow_holds1;
    reg  flow_holds2;
    reg  flow_holds3;
    wire flow_wanted;
    wire flow_room;
    wire flow_stepping;
    reg  flow_step;
    wire flow_push;
    wire flow_pop;
    reg  [9:0] flow_queue_d1;
    reg  [9:0] flow_queue_d2;
    reg  [9:0] flow_queue_d3;
    wire [9:0] flow_oldest;
    wire [9:0] flow_oldest_2;

    wire head_ready;
    reg  head_error;
    wire head_has_beat;
    wire head_accepted;
    reg  head_full;
    reg  head_user;
    reg  head_last;
    reg  [7:0] head_pixels;
    reg  head_listening;
    reg  head_told;
    wire head_fitting;
    wire head_taken;
    wire head_stray;
    wire head_fault;

    reg  raster_idle;
    reg  raster_in_line;
    reg  raster_at_line_start;
    wire raster_issuing;
    wire raster_line_over;
    wire raster_frame_over;
    reg  [10:0] raster_x;
    wire raster_at_line_end;
    wire raster_ending;
    reg  raster_gap_d1;
    reg  raster_gap_d2;
    wire raster_restart;
    reg  raster_flushing;
    wire raster_filling;
    wire raster_last_line0;
    reg  raster_last_line1;
    reg  raster_first_line0;
    reg  raster_first_line1;
    reg  raster_filled;
    wire raster_input_over;

    reg  [10:0] raster_lines_lfsr;
    wire raster_lines_feedback;
    wire raster_lines_counted;

    reg  raster_slot_valid;
    reg  [7:0] raster_slot_pixels;
    reg  [10:0] raster_slot_x;
    wire raster_slot_starting;
    reg  raster_slot_starts_line;
    reg  raster_slot_ends_line;
    reg  raster_slot_gives_output;
    reg  raster_slot_first_line1;
    reg  raster_slot_last_line1;

    reg  [7:0] strip_pixel;
    wire [15:0] strip_moved_up;
    reg  [10:0] strip_write_address;
    reg  strip_write;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [15:0] strip_words [0:1919];
    reg  [15:0] strip_word;
    reg  [7:0] strip_line0;
    reg  [7:0] strip_line1;
    reg  [7:0] strip_line2;

    reg  rows_first1_d1;
    reg  rows_first1_d2;
    wire [7:0] rows_choice0;
    reg  rows_last1_d1;
    reg  rows_last1_d2;
    wire [7:0] rows_choice2;
    reg  [7:0] rows_row0;
    reg  [7:0] rows_row1;
    reg  [7:0] rows_row2;

    reg  [23:0] columns_lane0_d1;
    reg  columns_starts_d1;
    reg  columns_starts_d2;
    reg  columns_starts_d3;
    wire [23:0] columns_choice0;
    reg  columns_ends_d1;
    reg  columns_ends_d2;
    reg  columns_ends_d3;
    reg  columns_ends_d4;
    reg  columns_ends_d5;
    reg  [23:0] columns_lane0_d2;
    wire [23:0] columns_choice0_2;
    wire columns_giving;
    wire columns_opening;
    reg  columns_gives_output_d1;
    reg  columns_gives_output_d2;
    reg  columns_gives_output_d3;
    reg  columns_gives_output_d4;
    reg  columns_gives_output_d5;
    reg  columns_user_d1;
    reg  columns_user_d2;
    reg  columns_user_d3;
    reg  columns_user_d4;
    reg  columns_user_d5;

    reg  [7:0] net_row0;
    reg  [7:0] net_row1;
    reg  [7:0] net_row2;
    wire net_exceeds_at0;
    wire net_exceeds_at0_2;
    wire net_exceeds_at2;
    wire net_exceeds_at2_2;
    wire net_exceeds_level2;
    wire net_exceeds_to2;
    wire net_exceeds_at4;
    wire net_exceeds_at4_2;
    wire net_exceeds_level4;
    wire net_exceeds_to4;
    wire net_exceeds_at6;
    wire net_exceeds_at6_2;
    wire net_exceeds_level6;
    wire net_exceeds_to6;
    reg  net_above;
    wire net_exceeds_at0_3;
    wire net_exceeds_at0_4;
    wire net_exceeds_at2_3;
    wire net_exceeds_at2_4;
    wire net_exceeds_level2_2;
    wire net_exceeds_to2_2;
    wire net_exceeds_at4_3;
    wire net_exceeds_at4_4;
    wire net_exceeds_level4_2;
    wire net_exceeds_to4_2;
    wire net_exceeds_at6_3;
    wire net_exceeds_at6_4;
    wire net_exceeds_level6_2;
    wire net_exceeds_to6_2;
    reg  net_above_2;
    wire net_exceeds_at0_5;
    wire net_exceeds_at0_6;
    wire net_exceeds_at2_5;
    wire net_exceeds_at2_6;
    wire net_exceeds_level2_3;
    wire net_exceeds_to2_3;
    wire net_exceeds_at4_5;
    wire net_exceeds_at4_6;
    wire net_exceeds_level4_3;
    wire net_exceeds_to4_3;
    wire net_exceeds_at6_5;
    wire net_exceeds_at6_6;
    wire net_exceeds_level6_3;
    wire net_exceeds_to6_3;
    reg  net_above_3;
    reg  [7:0] net_row0_d1;
    reg  [7:0] net_row1_d1;
    reg  [7:0] net_row2_d1;
    wire net_take_first;
    wire net_take_second;
    reg  [7:0] net_lowest;
    reg  [7:0] net_lowest_d1;
    wire net_exceeds_at0_7;
    wire net_exceeds_at0_8;
    wire net_exceeds_at2_7;
    wire net_exceeds_at2_8;
    wire net_exceeds_level2_4;
    wire net_exceeds_to2_4;
    wire net_exceeds_at4_7;
    wire net_exceeds_at4_8;
    wire net_exceeds_level4_4;
    wire net_exceeds_to4_4;
    wire net_exceeds_at6_7;
    wire net_exceeds_at6_8;
    wire net_exceeds_level6_4;
    wire net_exceeds_to6_4;
    reg  net_above_4;
    reg  [7:0] net_lowest_d2;
    wire net_exceeds_at0_9;
    wire net_exceeds_at0_10;
    wire net_exceeds_at2_9;
    wire net_exceeds_at2_10;
    wire net_exceeds_level2_5;
    wire net_exceeds_to2_5;
    wire net_exceeds_at4_9;
    wire net_exceeds_at4_10;
    wire net_exceeds_level4_5;
    wire net_exceeds_to4_5;
    wire net_exceeds_at6_9;
    wire net_exceeds_at6_10;
    wire net_exceeds_level6_5;
    wire net_exceeds_to6_5;
    reg  net_above_5;
    reg  [7:0] net_lowest_d3;
    reg  net_above_d1;
    wire net_take_first_2;
    wire net_take_second_2;
    reg  [7:0] net_highest;
    wire net_take_first_3;
    wire net_take_second_3;
    reg  [7:0] net_middle;
    reg  [7:0] net_middle_d1;
    wire net_exceeds_at0_11;
    wire net_exceeds_at0_12;
    wire net_exceeds_at2_11;
    wire net_exceeds_at2_12;
    wire net_exceeds_level2_6;
    wire net_exceeds_to2_6;
    wire net_exceeds_at4_11;
    wire net_exceeds_at4_12;
    wire net_exceeds_level4_6;
    wire net_exceeds_to4_6;
    wire net_exceeds_at6_11;
    wire net_exceeds_at6_12;
    wire net_exceeds_level6_6;
    wire net_exceeds_to6_6;
    reg  net_above_6;
    reg  [7:0] net_middle_d2;
    wire net_exceeds_at0_13;
    wire net_exceeds_at0_14;
    wire net_exceeds_at2_13;
    wire net_exceeds_at2_14;
    wire net_exceeds_level2_7;
    wire net_exceeds_to2_7;
    wire net_exceeds_at4_13;
    wire net_exceeds_at4_14;
    wire net_exceeds_level4_7;
    wire net_exceeds_to4_7;
    wire net_exceeds_at6_13;
    wire net_exceeds_at6_14;
    wire net_exceeds_level6_7;
    wire net_exceeds_to6_7;
    reg  net_above_7;
    reg  [7:0] net_middle_d3;
    reg  net_above_d1_2;
    wire net_take_first_4;
    wire net_take_second_4;
    reg  [7:0] net_middle_2;
    wire net_take_first_5;
    wire net_take_second_5;
    reg  [7:0] net_highest_2;
    reg  [7:0] net_highest_d1;
    wire net_exceeds_at0_15;
    wire net_exceeds_at0_16;
    wire net_exceeds_at2_15;
    wire net_exceeds_at2_16;
    wire net_exceeds_level2_8;
    wire net_exceeds_to2_8;
    wire net_exceeds_at4_15;
    wire net_exceeds_at4_16;
    wire net_exceeds_level4_8;
    wire net_exceeds_to4_8;
    wire net_exceeds_at6_15;
    wire net_exceeds_at6_16;
    wire net_exceeds_level6_8;
    wire net_exceeds_to6_8;
    reg  net_above_8;
    reg  [7:0] net_highest_d2;
    wire net_exceeds_at0_17;
    wire net_exceeds_at0_18;
    wire net_exceeds_at2_17;
    wire net_exceeds_at2_18;
    wire net_exceeds_level2_9;
    wire net_exceeds_to2_9;
    wire net_exceeds_at4_17;
    wire net_exceeds_at4_18;
    wire net_exceeds_level4_9;
    wire net_exceeds_to4_9;
    wire net_exceeds_at6_17;
    wire net_exceeds_at6_18;
    wire net_exceeds_level6_9;
    wire net_exceeds_to6_9;
    reg  net_above_9;
    reg  [7:0] net_highest_d3;
    reg  net_above_d1_3;
    wire net_take_first_6;
    wire net_take_second_6;
    reg  [7:0] net_lowest_2;
    wire net_exceeds_at0_19;
    wire net_exceeds_at0_20;
    wire net_exceeds_at2_19;
    wire net_exceeds_at2_20;
    wire net_exceeds_level2_10;
    wire net_exceeds_to2_10;
    wire net_exceeds_at4_19;
    wire net_exceeds_at4_20;
    wire net_exceeds_level4_10;
    wire net_exceeds_to4_10;
    wire net_exceeds_at6_19;
    wire net_exceeds_at6_20;
    wire net_exceeds_level6_10;
    wire net_exceeds_to6_10;
    reg  net_above_10;
    wire net_exceeds_at0_21;
    wire net_exceeds_at0_22;
    wire net_exceeds_at2_21;
    wire net_exceeds_at2_22;
    wire net_exceeds_level2_11;
    wire net_exceeds_to2_11;
    wire net_exceeds_at4_21;
    wire net_exceeds_at4_22;
    wire net_exceeds_level4_11;
    wire net_exceeds_to4_11;
    wire net_exceeds_at6_21;
    wire net_exceeds_at6_22;
    wire net_exceeds_level6_11;
    wire net_exceeds_to6_11;
    reg  net_above_11;
    wire net_exceeds_at0_23;
    wire net_exceeds_at0_24;
    wire net_exceeds_at2_23;
    wire net_exceeds_at2_24;
    wire net_exceeds_level2_12;
    wire net_exceeds_to2_12;
    wire net_exceeds_at4_23;
    wire net_exceeds_at4_24;
    wire net_exceeds_level4_12;
    wire net_exceeds_to4_12;
    wire net_exceeds_at6_23;
    wire net_exceeds_at6_24;
    wire net_exceeds_level6_12;
    wire net_exceeds_to6_12;
    reg  net_above_12;
    reg  [7:0] net_highest_d1_2;
    reg  [7:0] net_middle_d1_2;
    reg  [7:0] net_lowest_d1_2;
    wire net_take_first_7;
    wire net_take_second_7;
    reg  [7:0] net_middle_3;

    reg  [3:0] flags_pipe_addresses;
    wire flags_pipe_feedback;
    wire flags_pipe_turning;
    wire flags_pipe_shifted_in;
    wire flags_pipe_lapped;
    (* ram_style = "auto", ramstyle = "no_rw_check", no_rw_check *)
    reg  [2:0] flags_pipe_words [0:7];
    reg  [2:0] flags_pipe_word;
    reg  flags_pipe_primed;
    wire [2:0] flags_pipe_fresh_markers;
    reg  [2:0] flags_pipe_markers_d1;

    wire [2:0] flags;

    wire [23:0] columns_column = {rows_row2, rows_row1, rows_row0};
    wire [2:0] flags_2 = {columns_ends_d5, columns_user_d5, columns_gives_output_d5};

    // flow: paces the filter, and queues its results
    assign flow_room = ~flow_holds2;
    assign flow_stepping = flow_room & flow_wanted;
    assign flow_push = flow_step & flags[0];
    assign flow_pop = flow_holds1 & m_axis_tready;
    assign flow_oldest = flow_holds2 ? flow_queue_d2 : flow_queue_d1;
    assign flow_oldest_2 = flow_holds3 ? flow_queue_d3 : flow_oldest;
    always @(posedge clk) begin
        if (rst) begin
            flow_step <= 1'b0;
            flow_holds1 <= 1'b0;
            flow_holds2 <= 1'b0;
            flow_holds3 <= 1'b0;
        end
        else begin
            flow_step <= flow_stepping;
            if (flow_push != flow_pop) begin
                flow_holds1 <= flow_push ? 1'b1 : flow_holds2;
                flow_holds2 <= flow_push ? flow_holds1 : flow_holds3;
                flow_holds3 <= flow_push ? flow_holds2 : 1'b0;
            end
        end
        if (flow_push) begin
            flow_queue_d1 <= {flags[2:1], net_middle_3};
            flow_queue_d2 <= flow_queue_d1;
            flow_queue_d3 <= flow_queue_d2;
        end
    end

    // head: the beat that waits, and the checks on the frame's form
    assign head_accepted = head_ready & s_axis_tvalid;
    assign head_fitting = head_full & (head_user == raster_idle);
    assign head_stray = (head_full & ~head_user) & (raster_idle | ~head_listening);
    assign head_has_beat = head_fitting | ~head_listening;
    assign head_taken = ((head_fitting & head_listening) & raster_in_line) & flow_room;
    assign head_ready = (~head_full | head_taken) | head_stray;
    assign head_fault = (head_taken & (head_last ^ raster_at_line_end)) | ((((head_full & head_user) &
        head_listening) & raster_in_line) & ~raster_idle);
    always @(posedge clk) begin
        if (rst) begin
            head_full <= 1'b0;
        end
        else if (head_ready) begin
            head_full <= s_axis_tvalid;
        end
        if (head_accepted) begin
            head_user <= s_axis_tuser;
            head_last <= s_axis_tlast;
            head_pixels <= s_axis_tdata;
        end
        if (rst) begin
            head_listening <= 1'b1;
            head_told <= 1'b0;
            head_error <= 1'b0;
        end
        else begin
            head_listening <= raster_frame_over | ((head_listening & ~head_fault) & ~raster_input_over);
            head_told <= (head_fault | head_stray) | (head_told & ~head_taken);
            head_error <= head_fault | (head_stray & ~head_told);
        end
    end

    // raster: walks through the frame
    assign raster_at_line_end = raster_x == 11'h77f;
    assign raster_ending = raster_issuing & raster_at_line_end;
    assign raster_restart = rst | raster_frame_over;
    assign raster_filling = ~raster_flushing;
    assign raster_last_line0 = raster_lines_counted & raster_filling;
    assign flow_wanted = (head_has_beat | raster_at_line_start) | ~raster_filled;
    assign raster_issuing = (flow_room & raster_in_line) & head_has_beat;
    assign raster_line_over = flow_room & raster_gap_d2;
    assign raster_frame_over = (flow_room & raster_gap_d2) & raster_last_line1;
    assign raster_input_over = raster_line_over & raster_last_line0;
    always @(posedge clk) begin
        if (rst) begin
            raster_gap_d1 <= 1'b0;
            raster_gap_d2 <= 1'b0;
        end
        else if (flow_room) begin
            raster_gap_d1 <= raster_ending;
            raster_gap_d2 <= raster_gap_d1;
        end
        if (raster_restart) begin
            raster_flushing <= 1'b0;
            raster_last_line1 <= 1'b0;
            raster_first_line0 <= 1'b1;
            raster_first_line1 <= 1'b0;
            raster_filled <= 1'b0;
        end
        else begin
            if (raster_line_over & raster_lines_counted) begin
                raster_flushing <= 1'b1;
            end
            if (raster_line_over) begin
                raster_last_line1 <= raster_last_line0;
                raster_first_line0 <= 1'b0;
                raster_first_line1 <= raster_first_line0;
            end
            if (raster_line_over & raster_first_line0) begin
                raster_filled <= 1'b1;
            end
        end
        if (rst) begin
            raster_idle <= 1'b1;
            raster_in_line <= 1'b1;
            raster_at_line_start <= 1'b1;
        end
        else begin
            raster_idle <= raster_frame_over | (raster_idle & ~raster_issuing);
            raster_in_line <= raster_line_over | (raster_in_line & ~raster_ending);
            raster_at_line_start <= raster_issuing ? raster_at_line_end : raster_at_line_start;
        end
        if (rst | ~raster_in_line) begin
            raster_x <= 11'd0;
        end
        else if (raster_issuing) begin
            raster_x <= raster_x + 11'd1;
        end
    end

    // raster_lines
    assign raster_lines_feedback = ~(raster_lines_lfsr[10] ^ raster_lines_lfsr[8]);
    assign raster_lines_counted = {raster_lines_lfsr[10:8], raster_lines_lfsr[6:1]} == 9'h1cb;
    always @(posedge clk) begin
        if (raster_idle) begin
            raster_lines_lfsr <= 11'd0;
        end
        else if (raster_line_over) begin
            raster_lines_lfsr <= {raster_lines_lfsr[9:0], raster_lines_feedback};
        end
    end

    // raster_slot: what the next step brings
    assign raster_slot_starting = raster_issuing & raster_at_line_start;
    always @(posedge clk) begin
        raster_slot_valid <= raster_issuing;
        raster_slot_pixels <= head_pixels;
        raster_slot_x <= raster_x;
        raster_slot_starts_line <= raster_slot_starting;
        raster_slot_ends_line <= raster_ending;
        raster_slot_gives_output <= raster_filled;
        raster_slot_first_line1 <= raster_first_line1;
        raster_slot_last_line1 <= raster_last_line1;
    end

    // strip: keeps the last 2 lines
    assign strip_moved_up = {strip_word[7:0], strip_pixel};
    always @(posedge clk) begin
        if (flow_step) begin
            strip_pixel <= raster_slot_pixels;
            strip_write_address <= raster_slot_x;
        end
        if (rst) begin
            strip_write <= 1'b0;
        end
        else if (flow_step) begin
            strip_write <= raster_slot_valid;
        end
        if (flow_step & strip_write) begin
            strip_words[strip_write_address] <= strip_moved_up;
        end
        if (flow_step & raster_slot_valid) begin
            strip_word <= strip_words[raster_slot_x];
        end
        if (flow_step) begin
            strip_line0 <= strip_pixel;
            strip_line1 <= strip_word[7:0];
            strip_line2 <= strip_word[15:8];
        end
    end

    // rows: the top and bottom borders
    assign rows_choice0 = rows_first1_d2 ? strip_line1 : strip_line2;
    assign rows_choice2 = rows_last1_d2 ? strip_line1 : strip_line0;
    always @(posedge clk) begin
        if (flow_step) begin
            rows_first1_d1 <= raster_slot_first_line1;
            rows_first1_d2 <= rows_first1_d1;
            rows_last1_d1 <= raster_slot_last_line1;
            rows_last1_d2 <= rows_last1_d1;
            rows_row0 <= rows_choice0;
            rows_row1 <= strip_line1;
            rows_row2 <= rows_choice2;
        end
    end

    // columns: the left and right borders
    assign columns_choice0 = columns_starts_d3 ? columns_column : columns_lane0_d1;
    assign columns_choice0_2 = columns_ends_d5 ? columns_lane0_d2 : columns_choice0;
    assign columns_giving = raster_slot_valid & raster_slot_gives_output;
    assign columns_opening = raster_slot_starts_line & raster_slot_first_line1;
    always @(posedge clk) begin
        if (flow_step) begin
            columns_lane0_d1 <= columns_column;
        end
        if (rst) begin
            columns_starts_d1 <= 1'b0;
            columns_starts_d2 <= 1'b0;
            columns_starts_d3 <= 1'b0;
            columns_ends_d1 <= 1'b0;
            columns_ends_d2 <= 1'b0;
            columns_ends_d3 <= 1'b0;
            columns_ends_d4 <= 1'b0;
            columns_ends_d5 <= 1'b0;
        end
        else if (flow_step) begin
            columns_starts_d1 <= raster_slot_starts_line;
            columns_starts_d2 <= columns_starts_d1;
            columns_starts_d3 <= columns_starts_d2;
            columns_ends_d1 <= raster_slot_ends_line;
            columns_ends_d2 <= columns_ends_d1;
            columns_ends_d3 <= columns_ends_d2;
            columns_ends_d4 <= columns_ends_d3;
            columns_ends_d5 <= columns_ends_d4;
        end
        if (flow_step) begin
            columns_lane0_d2 <= columns_lane0_d1;
        end
        if (rst) begin
            columns_gives_output_d1 <= 1'b0;
            columns_gives_output_d2 <= 1'b0;
            columns_gives_output_d3 <= 1'b0;
            columns_gives_output_d4 <= 1'b0;
            columns_gives_output_d5 <= 1'b0;
        end
        else if (flow_step) begin
            columns_gives_output_d1 <= columns_giving;
            columns_gives_output_d2 <= columns_gives_output_d1;
            columns_gives_output_d3 <= columns_gives_output_d2;
            columns_gives_output_d4 <= columns_gives_output_d3;
            columns_gives_output_d5 <= columns_gives_output_d4;
        end
        if (flow_step) begin
            columns_user_d1 <= columns_opening;
            columns_user_d2 <= columns_user_d1;
            columns_user_d3 <= columns_user_d2;
            columns_user_d4 <= columns_user_d3;
            columns_user_d5 <= columns_user_d4;
        end
    end

    // net: the median of three sorted columns
    assign net_exceeds_at0 = net_row0[0] & ~net_row1[0];
    assign net_exceeds_at0_2 = (net_row0[1] & ~net_row1[1]) | (net_exceeds_at0 & (net_row0[1] |
        ~net_row1[1]));
    assign net_exceeds_at2 = net_row0[2] & ~net_row1[2];
    assign net_exceeds_at2_2 = (net_row0[3] & ~net_row1[3]) | (net_exceeds_at2 & (net_row0[3] |
        ~net_row1[3]));
    assign net_exceeds_level2 = net_row0[3:2] == net_row1[3:2];
    assign net_exceeds_to2 = net_exceeds_level2 ? net_exceeds_at0_2 : net_exceeds_at2_2;
    assign net_exceeds_at4 = net_row0[4] & ~net_row1[4];
    assign net_exceeds_at4_2 = (net_row0[5] & ~net_row1[5]) | (net_exceeds_at4 & (net_row0[5] |
        ~net_row1[5]));
    assign net_exceeds_level4 = net_row0[5:4] == net_row1[5:4];
    assign net_exceeds_to4 = net_exceeds_level4 ? net_exceeds_to2 : net_exceeds_at4_2;
    assign net_exceeds_at6 = net_row0[6] & ~net_row1[6];
    assign net_exceeds_at6_2 = (net_row0[7] & ~net_row1[7]) | (net_exceeds_at6 & (net_row0[7] |
        ~net_row1[7]));
    assign net_exceeds_level6 = net_row0[7:6] == net_row1[7:6];
    assign net_exceeds_to6 = net_exceeds_level6 ? net_exceeds_to4 : net_exceeds_at6_2;
    assign net_exceeds_at0_3 = net_row0[0] & ~net_row2[0];
    assign net_exceeds_at0_4 = (net_row0[1] & ~net_row2[1]) | (net_exceeds_at0_3 & (net_row0[1] |
        ~net_row2[1]));
    assign net_exceeds_at2_3 = net_row0[2] & ~net_row2[2];
    assign net_exceeds_at2_4 = (net_row0[3] & ~net_row2[3]) | (net_exceeds_at2_3 & (net_row0[3] |
        ~net_row2[3]));
    assign net_exceeds_level2_2 = net_row0[3:2] == net_row2[3:2];
    assign net_exceeds_to2_2 = net_exceeds_level2_2 ? net_exceeds_at0_4 : net_exceeds_at2_4;
    assign net_exceeds_at4_3 = net_row0[4] & ~net_row2[4];
    assign net_exceeds_at4_4 = (net_row0[5] & ~net_row2[5]) | (net_exceeds_at4_3 & (net_row0[5] |
        ~net_row2[5]));
    assign net_exceeds_level4_2 = net_row0[5:4] == net_row2[5:4];
    assign net_exceeds_to4_2 = net_exceeds_level4_2 ? net_exceeds_to2_2 : net_exceeds_at4_4;
    assign net_exceeds_at6_3 = net_row0[6] & ~net_row2[6];
    assign net_exceeds_at6_4 = (net_row0[7] & ~net_row2[7]) | (net_exceeds_at6_3 & (net_row0[7] |
        ~net_row2[7]));
    assign net_exceeds_level6_2 = net_row0[7:6] == net_row2[7:6];
    assign net_exceeds_to6_2 = net_exceeds_level6_2 ? net_exceeds_to4_2 : net_exceeds_at6_4;
    assign net_exceeds_at0_5 = net_row1[0] & ~net_row2[0];
    assign net_exceeds_at0_6 = (net_row1[1] & ~net_row2[1]) | (net_exceeds_at0_5 & (net_row1[1] |
        ~net_row2[1]));
    assign net_exceeds_at2_5 = net_row1[2] & ~net_row2[2];
    assign net_exceeds_at2_6 = (net_row1[3] & ~net_row2[3]) | (net_exceeds_at2_5 & (net_row1[3] |
        ~net_row2[3]));
    assign net_exceeds_level2_3 = net_row1[3:2] == net_row2[3:2];
    assign net_exceeds_to2_3 = net_exceeds_level2_3 ? net_exceeds_at0_6 : net_exceeds_at2_6;
    assign net_exceeds_at4_5 = net_row1[4] & ~net_row2[4];
    assign net_exceeds_at4_6 = (net_row1[5] & ~net_row2[5]) | (net_exceeds_at4_5 & (net_row1[5] |
        ~net_row2[5]));
    assign net_exceeds_level4_3 = net_row1[5:4] == net_row2[5:4];
    assign net_exceeds_to4_3 = net_exceeds_level4_3 ? net_exceeds_to2_3 : net_exceeds_at4_6;
    assign net_exceeds_at6_5 = net_row1[6] & ~net_row2[6];
    assign net_exceeds_at6_6 = (net_row1[7] & ~net_row2[7]) | (net_exceeds_at6_5 & (net_row1[7] |
        ~net_row2[7]));
    assign net_exceeds_level6_3 = net_row1[7:6] == net_row2[7:6];
    assign net_exceeds_to6_3 = net_exceeds_level6_3 ? net_exceeds_to4_3 : net_exceeds_at6_6;
    assign net_take_first = ~net_above & ~net_above_2;
    assign net_take_second = ~net_above_3;
    assign net_exceeds_at0_7 = net_lowest_d1[0] & ~net_lowest[0];
    assign net_exceeds_at0_8 = (net_lowest_d1[1] & ~net_lowest[1]) | (net_exceeds_at0_7 & (net_lowest_d1[1] |
        ~net_lowest[1]));
    assign net_exceeds_at2_7 = net_lowest_d1[2] & ~net_lowest[2];
    assign net_exceeds_at2_8 = (net_lowest_d1[3] & ~net_lowest[3]) | (net_exceeds_at2_7 & (net_lowest_d1[3] |
        ~net_lowest[3]));
    assign net_exceeds_level2_4 = net_lowest_d1[3:2] == net_lowest[3:2];
    assign net_exceeds_to2_4 = net_exceeds_level2_4 ? net_exceeds_at0_8 : net_exceeds_at2_8;
    assign net_exceeds_at4_7 = net_lowest_d1[4] & ~net_lowest[4];
    assign net_exceeds_at4_8 = (net_lowest_d1[5] & ~net_lowest[5]) | (net_exceeds_at4_7 & (net_lowest_d1[5] |
        ~net_lowest[5]));
    assign net_exceeds_level4_4 = net_lowest_d1[5:4] == net_lowest[5:4];
    assign net_exceeds_to4_4 = net_exceeds_level4_4 ? net_exceeds_to2_4 : net_exceeds_at4_8;
    assign net_exceeds_at6_7 = net_lowest_d1[6] & ~net_lowest[6];
    assign net_exceeds_at6_8 = (net_lowest_d1[7] & ~net_lowest[7]) | (net_exceeds_at6_7 & (net_lowest_d1[7] |
        ~net_lowest[7]));
    assign net_exceeds_level6_4 = net_lowest_d1[7:6] == net_lowest[7:6];
    assign net_exceeds_to6_4 = net_exceeds_level6_4 ? net_exceeds_to4_4 : net_exceeds_at6_8;
    assign net_exceeds_at0_9 = net_lowest_d2[0] & ~net_lowest[0];
    assign net_exceeds_at0_10 = (net_lowest_d2[1] & ~net_lowest[1]) | (net_exceeds_at0_9 & (net_lowest_d2[1] |
        ~net_lowest[1]));
    assign net_exceeds_at2_9 = net_lowest_d2[2] & ~net_lowest[2];
    assign net_exceeds_at2_10 = (net_lowest_d2[3] & ~net_lowest[3]) | (net_exceeds_at2_9 & (net_lowest_d2[3] |
        ~net_lowest[3]));
    assign net_exceeds_level2_5 = net_lowest_d2[3:2] == net_lowest[3:2];
    assign net_exceeds_to2_5 = net_exceeds_level2_5 ? net_exceeds_at0_10 : net_exceeds_at2_10;
    assign net_exceeds_at4_9 = net_lowest_d2[4] & ~net_lowest[4];
    assign net_exceeds_at4_10 = (net_lowest_d2[5] & ~net_lowest[5]) | (net_exceeds_at4_9 & (net_lowest_d2[5] |
        ~net_lowest[5]));
    assign net_exceeds_level4_5 = net_lowest_d2[5:4] == net_lowest[5:4];
    assign net_exceeds_to4_5 = net_exceeds_level4_5 ? net_exceeds_to2_5 : net_exceeds_at4_10;
    assign net_exceeds_at6_9 = net_lowest_d2[6] & ~net_lowest[6];
    assign net_exceeds_at6_10 = (net_lowest_d2[7] & ~net_lowest[7]) | (net_exceeds_at6_9 & (net_lowest_d2[7] |
        ~net_lowest[7]));
    assign net_exceeds_level6_5 = net_lowest_d2[7:6] == net_lowest[7:6];
    assign net_exceeds_to6_5 = net_exceeds_level6_5 ? net_exceeds_to4_5 : net_exceeds_at6_10;
    assign net_take_first_2 = net_above_d1 & net_above_5;
    assign net_take_second_2 = net_above_4;
    assign net_take_first_3 = net_above ^ net_above_2;
    assign net_take_second_3 = net_above == net_above_3;
    assign net_exceeds_at0_11 = net_middle_d1[0] & ~net_middle[0];
    assign net_exceeds_at0_12 = (net_middle_d1[1] & ~net_middle[1]) | (net_exceeds_at0_11 & (net_middle_d1[1]
        | ~net_middle[1]));
    assign net_exceeds_at2_11 = net_middle_d1[2] & ~net_middle[2];
    assign net_exceeds_at2_12 = (net_middle_d1[3] & ~net_middle[3]) | (net_exceeds_at2_11 & (net_middle_d1[3]
        | ~net_middle[3]));
    assign net_exceeds_level2_6 = net_middle_d1[3:2] == net_middle[3:2];
    assign net_exceeds_to2_6 = net_exceeds_level2_6 ? net_exceeds_at0_12 : net_exceeds_at2_12;
    assign net_exceeds_at4_11 = net_middle_d1[4] & ~net_middle[4];
    assign net_exceeds_at4_12 = (net_middle_d1[5] & ~net_middle[5]) | (net_exceeds_at4_11 & (net_middle_d1[5]
        | ~net_middle[5]));
    assign net_exceeds_level4_6 = net_middle_d1[5:4] == net_middle[5:4];
    assign net_exceeds_to4_6 = net_exceeds_level4_6 ? net_exceeds_to2_6 : net_exceeds_at4_12;
    assign net_exceeds_at6_11 = net_middle_d1[6] & ~net_middle[6];
    assign net_exceeds_at6_12 = (net_middle_d1[7] & ~net_middle[7]) | (net_exceeds_at6_11 & (net_middle_d1[7]
        | ~net_middle[7]));
    assign net_exceeds_level6_6 = net_middle_d1[7:6] == net_middle[7:6];
    assign net_exceeds_to6_6 = net_exceeds_level6_6 ? net_exceeds_to4_6 : net_exceeds_at6_12;
    assign net_exceeds_at0_13 = net_middle_d2[0] & ~net_middle[0];
    assign net_exceeds_at0_14 = (net_middle_d2[1] & ~net_middle[1]) | (net_exceeds_at0_13 & (net_middle_d2[1]
        | ~net_middle[1]));
    assign net_exceeds_at2_13 = net_middle_d2[2] & ~net_middle[2];
    assign net_exceeds_at2_14 = (net_middle_d2[3] & ~net_middle[3]) | (net_exceeds_at2_13 & (net_middle_d2[3]
        | ~net_middle[3]));
    assign net_exceeds_level2_7 = net_middle_d2[3:2] == net_middle[3:2];
    assign net_exceeds_to2_7 = net_exceeds_level2_7 ? net_exceeds_at0_14 : net_exceeds_at2_14;
    assign net_exceeds_at4_13 = net_middle_d2[4] & ~net_middle[4];
    assign net_exceeds_at4_14 = (net_middle_d2[5] & ~net_middle[5]) | (net_exceeds_at4_13 & (net_middle_d2[5]
        | ~net_middle[5]));
    assign net_exceeds_level4_7 = net_middle_d2[5:4] == net_middle[5:4];
    assign net_exceeds_to4_7 = net_exceeds_level4_7 ? net_exceeds_to2_7 : net_exceeds_at4_14;
    assign net_exceeds_at6_13 = net_middle_d2[6] & ~net_middle[6];
    assign net_exceeds_at6_14 = (net_middle_d2[7] & ~net_middle[7]) | (net_exceeds_at6_13 & (net_middle_d2[7]
        | ~net_middle[7]));
    assign net_exceeds_level6_7 = net_middle_d2[7:6] == net_middle[7:6];
    assign net_exceeds_to6_7 = net_exceeds_level6_7 ? net_exceeds_to4_7 : net_exceeds_at6_14;
    assign net_take_first_4 = net_above_d1_2 ^ net_above_7;
    assign net_take_second_4 = net_above_d1_2 == net_above_6;
    assign net_take_first_5 = net_above & net_above_2;
    assign net_take_second_5 = net_above_3;
    assign net_exceeds_at0_15 = net_highest_d1[0] & ~net_highest_2[0];
    assign net_exceeds_at0_16 = (net_highest_d1[1] & ~net_highest_2[1]) | (net_exceeds_at0_15 &
        (net_highest_d1[1] | ~net_highest_2[1]));
    assign net_exceeds_at2_15 = net_highest_d1[2] & ~net_highest_2[2];
    assign net_exceeds_at2_16 = (net_highest_d1[3] & ~net_highest_2[3]) | (net_exceeds_at2_15 &
        (net_highest_d1[3] | ~net_highest_2[3]));
    assign net_exceeds_level2_8 = net_highest_d1[3:2] == net_highest_2[3:2];
    assign net_exceeds_to2_8 = net_exceeds_level2_8 ? net_exceeds_at0_16 : net_exceeds_at2_16;
    assign net_exceeds_at4_15 = net_highest_d1[4] & ~net_highest_2[4];
    assign net_exceeds_at4_16 = (net_highest_d1[5] & ~net_highest_2[5]) | (net_exceeds_at4_15 &
        (net_highest_d1[5] | ~net_highest_2[5]));
    assign net_exceeds_level4_8 = net_highest_d1[5:4] == net_highest_2[5:4];
    assign net_exceeds_to4_8 = net_exceeds_level4_8 ? net_exceeds_to2_8 : net_exceeds_at4_16;
    assign net_exceeds_at6_15 = net_highest_d1[6] & ~net_highest_2[6];
    assign net_exceeds_at6_16 = (net_highest_d1[7] & ~net_highest_2[7]) | (net_exceeds_at6_15 &
        (net_highest_d1[7] | ~net_highest_2[7]));
    assign net_exceeds_level6_8 = net_highest_d1[7:6] == net_highest_2[7:6];
    assign net_exceeds_to6_8 = net_exceeds_level6_8 ? net_exceeds_to4_8 : net_exceeds_at6_16;
    assign net_exceeds_at0_17 = net_highest_d2[0] & ~net_highest_2[0];
    assign net_exceeds_at0_18 = (net_highest_d2[1] & ~net_highest_2[1]) | (net_exceeds_at0_17 &
        (net_highest_d2[1] | ~net_highest_2[1]));
    assign net_exceeds_at2_17 = net_highest_d2[2] & ~net_highest_2[2];
    assign net_exceeds_at2_18 = (net_highest_d2[3] & ~net_highest_2[3]) | (net_exceeds_at2_17 &
        (net_highest_d2[3] | ~net_highest_2[3]));
    assign net_exceeds_level2_9 = net_highest_d2[3:2] == net_highest_2[3:2];
    assign net_exceeds_to2_9 = net_exceeds_level2_9 ? net_exceeds_at0_18 : net_exceeds_at2_18;
    assign net_exceeds_at4_17 = net_highest_d2[4] & ~net_highest_2[4];
    assign net_exceeds_at4_18 = (net_highest_d2[5] & ~net_highest_2[5]) | (net_exceeds_at4_17 &
        (net_highest_d2[5] | ~net_highest_2[5]));
    assign net_exceeds_level4_9 = net_highest_d2[5:4] == net_highest_2[5:4];
    assign net_exceeds_to4_9 = net_exceeds_level4_9 ? net_exceeds_to2_9 : net_exceeds_at4_18;
    assign net_exceeds_at6_17 = net_highest_d2[6] & ~net_highest_2[6];
    assign net_exceeds_at6_18 = (net_highest_d2[7] & ~net_highest_2[7]) | (net_exceeds_at6_17 &
        (net_highest_d2[7] | ~net_highest_2[7]));
    assign net_exceeds_level6_9 = net_highest_d2[7:6] == net_highest_2[7:6];
    assign net_exceeds_to6_9 = net_exceeds_level6_9 ? net_exceeds_to4_9 : net_exceeds_at6_18;
    assign net_take_first_6 = ~net_above_d1_3 & ~net_above_9;
    assign net_take_second_6 = ~net_above_8;
    assign net_exceeds_at0_19 = net_highest[0] & ~net_middle_2[0];
    assign net_exceeds_at0_20 = (net_highest[1] & ~net_middle_2[1]) | (net_exceeds_at0_19 & (net_highest[1] |
        ~net_middle_2[1]));
    assign net_exceeds_at2_19 = net_highest[2] & ~net_middle_2[2];
    assign net_exceeds_at2_20 = (net_highest[3] & ~net_middle_2[3]) | (net_exceeds_at2_19 & (net_highest[3] |
        ~net_middle_2[3]));
    assign net_exceeds_level2_10 = net_highest[3:2] == net_middle_2[3:2];
    assign net_exceeds_to2_10 = net_exceeds_level2_10 ? net_exceeds_at0_20 : net_exceeds_at2_20;
    assign net_exceeds_at4_19 = net_highest[4] & ~net_middle_2[4];
    assign net_exceeds_at4_20 = (net_highest[5] & ~net_middle_2[5]) | (net_exceeds_at4_19 & (net_highest[5] |
        ~net_middle_2[5]));
    assign net_exceeds_level4_10 = net_highest[5:4] == net_middle_2[5:4];
    assign net_exceeds_to4_10 = net_exceeds_level4_10 ? net_exceeds_to2_10 : net_exceeds_at4_20;
    assign net_exceeds_at6_19 = net_highest[6] & ~net_middle_2[6];
    assign net_exceeds_at6_20 = (net_highest[7] & ~net_middle_2[7]) | (net_exceeds_at6_19 & (net_highest[7] |
        ~net_middle_2[7]));
    assign net_exceeds_level6_10 = net_highest[7:6] == net_middle_2[7:6];
    assign net_exceeds_to6_10 = net_exceeds_level6_10 ? net_exceeds_to4_10 : net_exceeds_at6_20;
    assign net_exceeds_at0_21 = net_highest[0] & ~net_lowest_2[0];
    assign net_exceeds_at0_22 = (net_highest[1] & ~net_lowest_2[1]) | (net_exceeds_at0_21 & (net_highest[1] |
        ~net_lowest_2[1]));
    assign net_exceeds_at2_21 = net_highest[2] & ~net_lowest_2[2];
    assign net_exceeds_at2_22 = (net_highest[3] & ~net_lowest_2[3]) | (net_exceeds_at2_21 & (net_highest[3] |
        ~net_lowest_2[3]));
    assign net_exceeds_level2_11 = net_highest[3:2] == net_lowest_2[3:2];
    assign net_exceeds_to2_11 = net_exceeds_level2_11 ? net_exceeds_at0_22 : net_exceeds_at2_22;
    assign net_exceeds_at4_21 = net_highest[4] & ~net_lowest_2[4];
    assign net_exceeds_at4_22 = (net_highest[5] & ~net_lowest_2[5]) | (net_exceeds_at4_21 & (net_highest[5] |
        ~net_lowest_2[5]));
    assign net_exceeds_level4_11 = net_highest[5:4] == net_lowest_2[5:4];
    assign net_exceeds_to4_11 = net_exceeds_level4_11 ? net_exceeds_to2_11 : net_exceeds_at4_22;
    assign net_exceeds_at6_21 = net_highest[6] & ~net_lowest_2[6];
    assign net_exceeds_at6_22 = (net_highest[7] & ~net_lowest_2[7]) | (net_exceeds_at6_21 & (net_highest[7] |
        ~net_lowest_2[7]));
    assign net_exceeds_level6_11 = net_highest[7:6] == net_lowest_2[7:6];
    assign net_exceeds_to6_11 = net_exceeds_level6_11 ? net_exceeds_to4_11 : net_exceeds_at6_22;
    assign net_exceeds_at0_23 = net_middle_2[0] & ~net_lowest_2[0];
    assign net_exceeds_at0_24 = (net_middle_2[1] & ~net_lowest_2[1]) | (net_exceeds_at0_23 & (net_middle_2[1]
        | ~net_lowest_2[1]));
    assign net_exceeds_at2_23 = net_middle_2[2] & ~net_lowest_2[2];
    assign net_exceeds_at2_24 = (net_middle_2[3] & ~net_lowest_2[3]) | (net_exceeds_at2_23 & (net_middle_2[3]
        | ~net_lowest_2[3]));
    assign net_exceeds_level2_12 = net_middle_2[3:2] == net_lowest_2[3:2];
    assign net_exceeds_to2_12 = net_exceeds_level2_12 ? net_exceeds_at0_24 : net_exceeds_at2_24;
    assign net_exceeds_at4_23 = net_middle_2[4] & ~net_lowest_2[4];
    assign net_exceeds_at4_24 = (net_middle_2[5] & ~net_lowest_2[5]) | (net_exceeds_at4_23 & (net_middle_2[5]
        | ~net_lowest_2[5]));
    assign net_exceeds_level4_12 = net_middle_2[5:4] == net_lowest_2[5:4];
    assign net_exceeds_to4_12 = net_exceeds_level4_12 ? net_exceeds_to2_12 : net_exceeds_at4_24;
    assign net_exceeds_at6_23 = net_middle_2[6] & ~net_lowest_2[6];
    assign net_exceeds_at6_24 = (net_middle_2[7] & ~net_lowest_2[7]) | (net_exceeds_at6_23 & (net_middle_2[7]
        | ~net_lowest_2[7]));
    assign net_exceeds_level6_12 = net_middle_2[7:6] == net_lowest_2[7:6];
    assign net_exceeds_to6_12 = net_exceeds_level6_12 ? net_exceeds_to4_12 : net_exceeds_at6_24;
    assign net_take_first_7 = net_above_10 ^ net_above_11;
    assign net_take_second_7 = net_above_10 == net_above_12;
    always @(posedge clk) begin
        if (flow_step) begin
            net_row0 <= columns_choice0_2[7:0];
            net_row1 <= columns_choice0_2[15:8];
            net_row2 <= columns_choice0_2[23:16];
            net_above <= net_exceeds_to6;
            net_above_2 <= net_exceeds_to6_2;
            net_above_3 <= net_exceeds_to6_3;
            net_row0_d1 <= net_row0;
            net_row1_d1 <= net_row1;
            net_row2_d1 <= net_row2;
            net_lowest <= net_take_first ? net_row0_d1 : (net_take_second ? net_row1_d1 : net_row2_d1);
            net_lowest_d1 <= net_lowest;
            net_above_4 <= net_exceeds_to6_4;
            net_lowest_d2 <= net_lowest_d1;
            net_above_5 <= net_exceeds_to6_5;
            net_lowest_d3 <= net_lowest_d2;
            net_above_d1 <= net_above_4;
            net_highest <= net_take_first_2 ? net_lowest_d3 : (net_take_second_2 ? net_lowest_d2 :
                net_lowest_d1);
            net_middle <= net_take_first_3 ? net_row0_d1 : (net_take_second_3 ? net_row1_d1 : net_row2_d1);
            net_middle_d1 <= net_middle;
            net_above_6 <= net_exceeds_to6_6;
            net_middle_d2 <= net_middle_d1;
            net_above_7 <= net_exceeds_to6_7;
            net_middle_d3 <= net_middle_d2;
            net_above_d1_2 <= net_above_6;
            net_middle_2 <= net_take_first_4 ? net_middle_d3 : (net_take_second_4 ? net_middle_d2 :
                net_middle_d1);
            net_highest_2 <= net_take_first_5 ? net_row0_d1 : (net_take_second_5 ? net_row1_d1 : net_row2_d1);
            net_highest_d1 <= net_highest_2;
            net_above_8 <= net_exceeds_to6_8;
            net_highest_d2 <= net_highest_d1;
            net_above_9 <= net_exceeds_to6_9;
            net_highest_d3 <= net_highest_d2;
            net_above_d1_3 <= net_above_8;
            net_lowest_2 <= net_take_first_6 ? net_highest_d3 : (net_take_second_6 ? net_highest_d2 :
                net_highest_d1);
            net_above_10 <= net_exceeds_to6_10;
            net_above_11 <= net_exceeds_to6_11;
            net_above_12 <= net_exceeds_to6_12;
            net_highest_d1_2 <= net_highest;
            net_middle_d1_2 <= net_middle_2;
            net_lowest_d1_2 <= net_lowest_2;
            net_middle_3 <= net_take_first_7 ? net_highest_d1_2 : (net_take_second_7 ? net_middle_d1_2 :
                net_lowest_d1_2);
        end
    end

    // flags_pipe: every delay line of this length, side by side
    assign flags_pipe_feedback = ~(flags_pipe_addresses[2] ^ flags_pipe_addresses[1]);
    assign flags_pipe_turning = flags_pipe_addresses[1:0] == 2'd0;
    assign flags_pipe_shifted_in = flags_pipe_feedback ^ flags_pipe_turning;
    assign flags_pipe_lapped = flags_pipe_addresses[1:0] == 2'd0;
    assign flags_pipe_fresh_markers = flags_pipe_primed ? flags_pipe_word : 3'd0;
    assign flags = flags_pipe_markers_d1;
    always @(posedge clk) begin
        if (rst) begin
            flags_pipe_addresses <= 4'd9;
        end
        else if (flow_step) begin
            flags_pipe_addresses <= {flags_pipe_addresses[2:0], flags_pipe_shifted_in};
        end
        if (flow_step) begin
            flags_pipe_words[flags_pipe_addresses[3:1]] <= flags_2;
            flags_pipe_word <= flags_pipe_words[flags_pipe_addresses[2:0]];
        end
        if (rst) begin
            flags_pipe_primed <= 1'b0;
            flags_pipe_markers_d1 <= 3'd0;
        end
        else begin
            if (flow_step & flags_pipe_lapped) begin
                flags_pipe_primed <= 1'b1;
            end
            if (flow_step) begin
                flags_pipe_markers_d1 <= flags_pipe_fresh_markers;
            end
        end
    end

    // outputs
    assign s_axis_tready = head_ready;
    assign m_axis_tdata = flow_oldest_2[7:0];
    assign m_axis_tvalid = flow_holds1;
    assign m_axis_tuser = flow_oldest_2[8];
    assign m_axis_tlast = flow_oldest_2[9];
    assign frame_error = head_error;

endmodule
