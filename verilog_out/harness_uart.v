// Module harness_uart
//
// Tests the finder on a board. An input RAM of 1024 8-bit unsigned samples plays sets of up to 250, and an
// output RAM records the finder's ports for 2033 clocks.
//
// The clock must run at 50000000 Hz. `python -m tools.board`, in the project's repository, is the host.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate harness --name harness_uart
//
// Ports
//
//     clk      in     1  the clock; everything happens on its rising edge
//     rst      in     1  synchronous reset, active high; one clock is enough
//     rx       in     1  from the host: 115200 baud, 8 data bits, no parity, one stop bit
//     tx       out    1  to the host
//     size     in     8  N from switches, for a run that names none; tie to 0 without any
//     rank     in     8  M from switches, taken with their N
//     sending  out    1  for a lamp: high while tx carries a reply
//     fault    out    1  for a lamp: high from a damaged request until the next sound one
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    harness_uart u_harness_uart (
        .clk(clk),
        .rst(rst),
        .rx(rx),
        .tx(tx),
        .size(size),
        .rank(rank),
        .sending(sending),
        .fault(fault)
    );
*/

module harness_uart (
    input  wire clk,
    input  wire rst,
    input  wire rx,
    output wire tx,
    input  wire [7:0] size,
    input  wire [7:0] rank,
    output wire sending,
    output wire fault
);

    reg  request_uart_line_d1;
    reg  request_uart_line_d2;
    reg  request_uart_active;
    wire request_uart_idle;
    reg  [8:0] request_uart_clocks;
    reg  request_uart_tick;
    wire request_uart_restart;
    reg  [3:0] request_uart_place;
    wire request_uart_in_start;
    wire request_uart_in_stop;
    wire request_uart_stopped;
    wire request_uart_next_byte;
    wire request_uart_in_frame;
    wire request_uart_in_data;
    reg  request_uart_bit;
    wire request_uart_has_bit_next;
    reg  request_uart_has_bit;
    wire request_uart_ends_next;
    reg  request_uart_ends;

    reg  request_arrived;
    reg  request_damaged;
    reg  request_begun;
    reg  request_spoiled;
    reg  request_owing;
    wire request_restart;
    reg  [3:0] request_bytes;
    reg  request_in_body;
    reg  request_in_last_byte;
    reg  [15:0] request_crc;
    wire request_no_remainder;
    reg  request_sound;
    reg  [63:0] request_body;

    wire request_quiet_restart;
    reg  [8:0] request_quiet_clocks;
    reg  request_quiet_tick;
    wire request_quiet_waiting;
    wire request_quiet_step;
    reg  [12:0] request_quiet_bits;
    wire request_quiet_long_enough;

    wire desk_replied;
    wire desk_is_identify;
    reg  desk_may_identify;
    wire desk_is_load;
    reg  desk_load_fits;
    wire desk_asks_load;
    reg  desk_may_load;
    wire desk_is_run;
    reg  desk_run_fits;
    wire desk_asks_run;
    reg  desk_may_run;
    wire desk_is_fetch;
    reg  desk_fetch_fits;
    wire desk_asks_fetch;
    reg  desk_may_fetch;
    wire desk_fit;
    wire desk_unfit;
    wire desk_order;
    wire desk_order_2;
    wire desk_order_3;
    wire desk_order_4;
    wire desk_order_5;
    reg  desk_identify;
    reg  desk_load;
    reg  desk_run;
    reg  desk_fetch;
    reg  desk_refused;
    reg  [15:0] desk_switches_d1;
    reg  [15:0] desk_switches_d2;
    wire desk_not_switched;
    wire [15:0] desk_preferred;
    reg  [15:0] desk_switched;
    wire desk_not_asked;
    wire [15:0] desk_preferred_2;
    reg  [15:0] desk_asked;
    reg  [15:0] desk_setting;
    reg  [10:0] desk_samples;
    reg  desk_start;
    reg  desk_fetched_d1;
    reg  desk_fetched_d2;
    reg  desk_ran;
    reg  [7:0] desk_tag;
    wire [47:0] desk_reply;
    wire [47:0] desk_reply_2;
    wire [47:0] desk_reply_3;
    wire [47:0] desk_reply_4;
    wire [47:0] desk_reply_5;
    wire desk_due_part;
    wire desk_due;
    reg  [47:0] desk_next_reply;
    reg  desk_send;
    wire desk_judged;
    reg  desk_fault;

    reg  run_running;
    wire run_finished;
    wire run_not_running;
    reg  run_stopped;
    wire run_ending;

    reg  [10:0] run_source_number;
    wire run_source_next_set;
    reg  [7:0] run_source_place;
    wire run_source_at_size;
    wire run_source_set_ends;
    reg  run_source_opening_d1;
    reg  run_source_opening_d2;
    reg  run_source_playing;
    reg  run_source_over;
    reg  [9:0] run_source_address;
    (* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)
    reg  [7:0] run_source_words [0:1023];
    reg  [7:0] run_source_word;
    reg  [7:0] run_source_stored;
    reg  run_source_played_d1;
    reg  run_source_played_d2;
    wire run_source_opens;
    reg  run_source_first_d1;
    reg  run_source_first_d2;
    reg  run_source_first_d3;
    wire [7:0] run_source_burst;
    reg  [7:0] run_source_sample;

    reg  [7:0] run_finder_beat;

    reg  run_finder_stage1_marker_d1;
    reg  run_finder_stage1_marker_d2;
    wire run_finder_stage1_half;

    wire run_finder_stage1_at1_from1_bit1;
    wire run_finder_stage1_at1_reach;
    reg  run_finder_stage1_at1_hits;
    reg  [7:0] run_finder_stage1_at1_place;
    wire run_finder_stage1_at1_one_short;
    wire run_finder_stage1_at1_reaching;
    reg  run_finder_stage1_at1_enough;

    reg  run_finder_stage1_at2_hits;
    reg  [7:0] run_finder_stage1_at2_place;
    wire run_finder_stage1_at2_one_short;
    wire run_finder_stage1_at2_reaching;
    reg  run_finder_stage1_at2_enough;

    wire run_finder_stage1_at3_from3_bit1;
    wire run_finder_stage1_at3_reach;
    reg  run_finder_stage1_at3_hits;
    reg  [7:0] run_finder_stage1_at3_place;
    wire run_finder_stage1_at3_one_short;
    wire run_finder_stage1_at3_reaching;
    reg  run_finder_stage1_at3_enough;

    wire run_finder_stage2_marker;
    reg  [1:0] run_finder_stage2_prefix;
    wire run_finder_stage2_plane0;
    wire run_finder_stage2_plane1;
    wire run_finder_stage2_plane2;
    wire run_finder_stage2_plane3;
    wire run_finder_stage2_plane4;
    wire run_finder_stage2_plane5;
    wire run_finder_stage2_plane6;
    wire run_finder_stage2_plane7;

    reg  run_finder_stage2_marker_d1;
    reg  run_finder_stage2_marker_d2;
    wire run_finder_stage2_decided;
    wire run_finder_stage2_lead;
    wire run_finder_stage2_decided_2;
    wire run_finder_stage2_lead_2;
    wire run_finder_stage2_half;
    reg  [1:0] run_finder_stage2_held_prefix;
    reg  [1:0] run_finder_stage2_held_prefix_2;

    wire run_finder_stage2_at1_from1_bit1;
    wire run_finder_stage2_at1_reach;
    reg  run_finder_stage2_at1_hits;
    reg  [7:0] run_finder_stage2_at1_place;
    wire run_finder_stage2_at1_one_short;
    wire run_finder_stage2_at1_reaching;
    reg  run_finder_stage2_at1_enough;

    reg  run_finder_stage2_at2_hits;
    reg  [7:0] run_finder_stage2_at2_place;
    wire run_finder_stage2_at2_one_short;
    wire run_finder_stage2_at2_reaching;
    reg  run_finder_stage2_at2_enough;

    wire run_finder_stage2_at3_from3_bit1;
    wire run_finder_stage2_at3_reach;
    reg  run_finder_stage2_at3_hits;
    reg  [7:0] run_finder_stage2_at3_place;
    wire run_finder_stage2_at3_one_short;
    wire run_finder_stage2_at3_reaching;
    reg  run_finder_stage2_at3_enough;

    wire run_finder_stage3_marker;
    reg  [3:0] run_finder_stage3_prefix;
    wire run_finder_stage3_plane0;
    wire run_finder_stage3_plane1;
    wire run_finder_stage3_plane2;
    wire run_finder_stage3_plane3;
    wire run_finder_stage3_plane4;
    wire run_finder_stage3_plane5;
    wire run_finder_stage3_plane6;
    wire run_finder_stage3_plane7;
    wire run_finder_stage3_was_decided;
    wire run_finder_stage3_was_lead;

    reg  run_finder_stage3_marker_d1;
    reg  run_finder_stage3_marker_d2;
    wire run_finder_stage3_decided;
    wire run_finder_stage3_lead;
    wire run_finder_stage3_decided_2;
    wire run_finder_stage3_lead_2;
    wire run_finder_stage3_half;
    reg  [3:0] run_finder_stage3_held_prefix;
    reg  [3:0] run_finder_stage3_held_prefix_2;

    wire run_finder_stage3_at1_from1_bit1;
    wire run_finder_stage3_at1_reach;
    reg  run_finder_stage3_at1_hits;
    reg  [7:0] run_finder_stage3_at1_place;
    wire run_finder_stage3_at1_one_short;
    wire run_finder_stage3_at1_reaching;
    reg  run_finder_stage3_at1_enough;

    reg  run_finder_stage3_at2_hits;
    reg  [7:0] run_finder_stage3_at2_place;
    wire run_finder_stage3_at2_one_short;
    wire run_finder_stage3_at2_reaching;
    reg  run_finder_stage3_at2_enough;

    wire run_finder_stage3_at3_from3_bit1;
    wire run_finder_stage3_at3_reach;
    reg  run_finder_stage3_at3_hits;
    reg  [7:0] run_finder_stage3_at3_place;
    wire run_finder_stage3_at3_one_short;
    wire run_finder_stage3_at3_reaching;
    reg  run_finder_stage3_at3_enough;

    wire run_finder_stage4_marker;
    reg  [5:0] run_finder_stage4_prefix;
    wire run_finder_stage4_plane0;
    wire run_finder_stage4_plane1;
    wire run_finder_stage4_plane2;
    wire run_finder_stage4_plane3;
    wire run_finder_stage4_plane4;
    wire run_finder_stage4_plane5;
    wire run_finder_stage4_plane6;
    wire run_finder_stage4_plane7;
    wire run_finder_stage4_was_decided;
    wire run_finder_stage4_was_lead;

    reg  run_finder_stage4_marker_d1;
    reg  run_finder_stage4_marker_d2;
    wire run_finder_stage4_decided;
    wire run_finder_stage4_lead;
    wire run_finder_stage4_decided_2;
    wire run_finder_stage4_lead_2;
    wire run_finder_stage4_half;
    reg  [5:0] run_finder_stage4_held_prefix;
    reg  [5:0] run_finder_stage4_held_prefix_2;

    wire run_finder_stage4_at1_from1_bit1;
    wire run_finder_stage4_at1_reach;
    reg  run_finder_stage4_at1_hits;
    reg  [7:0] run_finder_stage4_at1_place;
    wire run_finder_stage4_at1_one_short;
    wire run_finder_stage4_at1_reaching;
    reg  run_finder_stage4_at1_enough;

    reg  run_finder_stage4_at2_hits;
    reg  [7:0] run_finder_stage4_at2_place;
    wire run_finder_stage4_at2_one_short;
    wire run_finder_stage4_at2_reaching;
    reg  run_finder_stage4_at2_enough;

    wire run_finder_stage4_at3_from3_bit1;
    wire run_finder_stage4_at3_reach;
    reg  run_finder_stage4_at3_hits;
    reg  [7:0] run_finder_stage4_at3_place;
    wire run_finder_stage4_at3_one_short;
    wire run_finder_stage4_at3_reaching;
    reg  run_finder_stage4_at3_enough;

    wire run_finder_done_marker;
    reg  [7:0] run_finder_done_prefix;
    wire run_finder_done_plane0;
    wire run_finder_done_plane1;
    wire run_finder_done_plane2;
    wire run_finder_done_plane3;
    wire run_finder_done_plane4;
    wire run_finder_done_plane5;
    wire run_finder_done_plane6;
    wire run_finder_done_plane7;

    reg  [7:0] run_finder_pipe_read_address;
    wire run_finder_pipe_at_end;
    reg  [7:0] run_finder_pipe_write_address;
    reg  run_finder_pipe_lapped;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [39:0] run_finder_pipe_words [0:255];
    reg  [39:0] run_finder_pipe_word;
    reg  run_finder_pipe_primed;
    wire [3:0] run_finder_pipe_fresh_markers;
    reg  [3:0] run_finder_pipe_markers_d1;
    reg  [35:0] run_finder_pipe_data_d1;

    reg  run_finder_done_valid;

    reg  run_sink_fresh;
    reg  [9:0] run_sink_given;
    reg  [15:0] run_sink_found;
    wire [15:0] run_sink_meant;
    reg  [25:0] run_sink_record;
    reg  run_sink_due_d1;
    reg  run_sink_due_d2;
    reg  run_sink_due_d3;
    reg  run_sink_due_d4;
    reg  run_sink_due_d5;
    reg  run_sink_due_d6;
    reg  [10:0] run_sink_address;
    wire run_sink_at_last;
    reg  run_sink_full;
    wire run_sink_has_room;
    wire run_sink_write;
    (* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)
    reg  [25:0] run_sink_words [0:2032];
    reg  [25:0] run_sink_word;
    reg  [25:0] run_sink_fetched;

    wire reply_uart_idle;
    reg  [8:0] reply_uart_clocks;
    reg  reply_uart_tick;
    wire reply_uart_restart;
    reg  [3:0] reply_uart_place;
    wire reply_uart_in_start;
    wire reply_uart_in_stop;
    wire reply_uart_stopped;
    wire reply_uart_next_byte;
    wire reply_uart_in_frame;
    wire reply_uart_in_data;
    reg  reply_uart_line;
    wire reply_uart_bit_ends;
    wire reply_uart_ends;

    reg  reply_active;
    wire reply_bit;
    reg  [47:0] reply_body;
    reg  [2:0] reply_bytes;
    reg  reply_in_body;
    reg  reply_in_last_byte;
    reg  [15:0] reply_crc;
    wire reply_next_bit;
    wire reply_done;
    reg  reply_sending;

    wire [47:0] desk_identify_fields = {32'hfd9cf83b, desk_tag, 8'd73};
    wire [47:0] desk_load_fields = {32'd0, desk_tag, 8'd76};
    wire [47:0] desk_run_fields = {8'd0, desk_setting[15:8], 8'd0, desk_setting[7:0], desk_tag, 8'd82};
    wire [47:0] desk_fetch_fields = {6'd0, run_sink_fetched, desk_tag, 8'd70};
    wire [47:0] desk_refused_fields = {32'd0, desk_tag, 8'd33};
    wire [3:0] run_finder_stage2_found = {run_finder_stage2_held_prefix_2, run_finder_stage2_at2_enough,
        run_finder_stage2_half};
    wire [5:0] run_finder_stage3_found = {run_finder_stage3_held_prefix_2, run_finder_stage3_at2_enough,
        run_finder_stage3_half};
    wire [7:0] run_finder_stage4_found = {run_finder_stage4_held_prefix_2, run_finder_stage4_at2_enough,
        run_finder_stage4_half};
    wire [39:0] run_finder_pipe_input = {run_finder_stage4_plane7, run_finder_stage4_plane6,
        run_finder_stage4_plane5, run_finder_stage4_plane4, run_finder_stage4_plane3,
        run_finder_stage4_plane2, run_finder_stage4_plane1, run_finder_stage4_plane0,
        run_finder_stage3_lead_2, run_finder_stage3_decided_2, run_finder_stage3_plane7,
        run_finder_stage3_plane6, run_finder_stage3_plane5, run_finder_stage3_plane4,
        run_finder_stage3_plane3, run_finder_stage3_plane2, run_finder_stage3_plane1,
        run_finder_stage3_plane0, run_finder_stage2_lead_2, run_finder_stage2_decided_2,
        run_finder_stage2_plane7, run_finder_stage2_plane6, run_finder_stage2_plane5,
        run_finder_stage2_plane4, run_finder_stage2_plane3, run_finder_stage2_plane2,
        run_finder_stage2_plane1, run_finder_stage2_plane0, run_finder_beat, run_finder_stage4_marker,
        run_finder_stage3_marker, run_finder_stage2_marker, run_source_first_d3};
    wire [9:0] run_sink_given_2 = {run_source_sample, run_finder_done_valid, run_source_first_d3};
    wire [15:0] run_sink_found_2 = {run_finder_done_prefix, run_finder_done_plane7, run_finder_done_plane6,
        run_finder_done_plane5, run_finder_done_plane4, run_finder_done_plane3, run_finder_done_plane2,
        run_finder_done_plane1, run_finder_done_plane0};

    // request_uart
    assign request_uart_idle = ~request_uart_active;
    assign request_uart_in_start = request_uart_place == 4'd0;
    assign request_uart_in_stop = request_uart_place == 4'd9;
    assign request_uart_stopped = request_uart_tick & request_uart_in_stop;
    assign request_uart_next_byte = request_uart_idle | request_uart_stopped;
    assign request_uart_restart = request_uart_next_byte;
    assign request_uart_in_frame = request_uart_in_start | request_uart_in_stop;
    assign request_uart_in_data = ~request_uart_in_frame;
    assign request_uart_has_bit_next = (request_uart_active & request_uart_tick) & request_uart_in_data;
    assign request_uart_ends_next = (request_uart_active & request_uart_tick) & request_uart_in_stop;
    always @(posedge clk) begin
        if (rst) begin
            request_uart_line_d1 <= 1'b1;
            request_uart_line_d2 <= 1'b1;
        end
        else begin
            request_uart_line_d1 <= rx;
            request_uart_line_d2 <= request_uart_line_d1;
        end
        request_uart_tick <= ~request_uart_idle & (request_uart_clocks == 9'h1b0);
        if (request_uart_idle) begin
            request_uart_clocks <= 9'd217;
        end
        else if (request_uart_tick) begin
            request_uart_clocks <= 9'd0;
        end
        else begin
            request_uart_clocks <= request_uart_clocks + 9'd1;
        end
        if (request_uart_restart) begin
            request_uart_place <= 4'd0;
        end
        else if (request_uart_tick) begin
            request_uart_place <= request_uart_place + 4'd1;
        end
        if (rst) begin
            request_uart_active <= 1'b0;
        end
        else if (request_uart_idle) begin
            request_uart_active <= ~request_uart_line_d2;
        end
        else if (request_uart_tick) begin
            request_uart_active <= ~(request_uart_in_stop | (request_uart_in_start & request_uart_line_d2));
        end
        request_uart_bit <= request_uart_line_d2;
        if (rst) begin
            request_uart_has_bit <= 1'b0;
            request_uart_ends <= 1'b0;
        end
        else begin
            request_uart_has_bit <= request_uart_has_bit_next;
            request_uart_ends <= request_uart_ends_next;
        end
    end

    // request: takes requests from the line
    assign request_restart = (rst | request_arrived) | request_damaged;
    assign request_no_remainder = request_crc == 16'd0;
    always @(posedge clk) begin
        if (request_restart) begin
            request_bytes <= 4'd0;
        end
        else if (request_uart_ends) begin
            request_bytes <= request_bytes + 4'd1;
        end
        request_in_body <= request_bytes < 4'd8;
        request_in_last_byte <= request_bytes == 4'd9;
        if (request_restart) begin
            request_crc <= 16'hffff;
        end
        else if (request_uart_has_bit) begin
            request_crc <= (request_crc[0] ^ request_uart_bit) ? ({1'b0, request_crc[15:1]} ^ 16'h8408) :
                {1'b0, request_crc[15:1]};
        end
        request_sound <= request_no_remainder;
        if (request_restart) begin
            request_begun <= 1'b0;
            request_spoiled <= 1'b0;
        end
        else if (request_uart_ends) begin
            request_begun <= 1'b1;
            request_spoiled <= (request_spoiled | ~request_uart_bit) | request_in_last_byte;
        end
        request_arrived <= (((((~request_restart & request_uart_ends) & request_in_last_byte) &
            request_uart_bit) & request_sound) & ~request_spoiled) & ~request_owing;
        request_damaged <= ((~request_restart & request_quiet_long_enough) & request_begun) & ~request_owing;
        request_owing <= (~rst & ~desk_replied) & ((request_owing | request_arrived) | request_damaged);
        if (request_uart_has_bit & request_in_body) begin
            request_body <= {request_uart_bit, request_body[63:1]};
        end
    end

    // request_quiet
    assign request_quiet_restart = rst | request_uart_active;
    assign request_quiet_step = request_quiet_tick & request_quiet_waiting;
    assign request_quiet_waiting = request_quiet_bits[12];
    assign request_quiet_long_enough = ~request_quiet_waiting;
    always @(posedge clk) begin
        request_quiet_tick <= ~request_quiet_restart & (request_quiet_clocks == 9'h1b0);
        if (request_quiet_restart) begin
            request_quiet_clocks <= 9'd0;
            request_quiet_bits <= 13'h1600;
        end
        else begin
            if (request_quiet_tick) begin
                request_quiet_clocks <= 9'd0;
            end
            else begin
                request_quiet_clocks <= request_quiet_clocks + 9'd1;
            end
            if (request_quiet_step) begin
                request_quiet_bits <= request_quiet_bits + 13'd1;
            end
        end
    end

    // desk: carries out requests
    assign desk_is_identify = request_body[7:0] == 8'd73;
    assign desk_is_load = request_body[7:0] == 8'd76;
    assign desk_asks_load = desk_is_load & desk_load_fits;
    assign desk_is_run = request_body[7:0] == 8'd82;
    assign desk_asks_run = desk_is_run & desk_run_fits;
    assign desk_is_fetch = request_body[7:0] == 8'd70;
    assign desk_asks_fetch = desk_is_fetch & desk_fetch_fits;
    assign desk_fit = ((desk_may_identify | desk_may_load) | desk_may_run) | desk_may_fetch;
    assign desk_unfit = ~desk_fit;
    assign desk_order = request_arrived & desk_may_identify;
    assign desk_order_2 = request_arrived & desk_may_load;
    assign desk_order_3 = request_arrived & desk_may_run;
    assign desk_order_4 = request_arrived & desk_may_fetch;
    assign desk_order_5 = request_arrived & desk_unfit;
    assign desk_not_switched = desk_switches_d2[7:0] == 8'd0;
    assign desk_preferred = desk_not_switched ? 16'h7dfa : desk_switches_d2;
    assign desk_not_asked = request_body[39:32] == 8'd0;
    assign desk_preferred_2 = desk_not_asked ? desk_switched : {request_body[55:48], request_body[39:32]};
    assign desk_reply = desk_identify ? desk_identify_fields : 48'd63;
    assign desk_reply_2 = desk_load ? desk_load_fields : desk_reply;
    assign desk_reply_3 = desk_ran ? desk_run_fields : desk_reply_2;
    assign desk_reply_4 = desk_fetched_d2 ? desk_fetch_fields : desk_reply_3;
    assign desk_reply_5 = desk_refused ? desk_refused_fields : desk_reply_4;
    assign desk_due_part = ((request_damaged | desk_identify) | desk_load) | desk_ran;
    assign desk_due = (desk_fetched_d2 | desk_refused) | desk_due_part;
    assign desk_replied = reply_done;
    assign desk_judged = request_arrived | request_damaged;
    always @(posedge clk) begin
        desk_may_identify <= desk_is_identify;
        desk_load_fits <= request_body[31:16] < 16'h400;
        desk_may_load <= desk_asks_load;
        desk_run_fits <= request_body[31:16] < 16'h401;
        desk_may_run <= desk_asks_run;
        desk_fetch_fits <= request_body[31:16] < 16'h7f1;
        desk_may_fetch <= desk_asks_fetch;
        if (rst) begin
            desk_identify <= 1'b0;
            desk_load <= 1'b0;
            desk_run <= 1'b0;
            desk_fetch <= 1'b0;
            desk_refused <= 1'b0;
        end
        else begin
            desk_identify <= desk_order;
            desk_load <= desk_order_2;
            desk_run <= desk_order_3;
            desk_fetch <= desk_order_4;
            desk_refused <= desk_order_5;
        end
        desk_switches_d1 <= {rank, size};
        desk_switches_d2 <= desk_switches_d1;
        desk_switched <= desk_preferred;
        desk_asked <= desk_preferred_2;
        if (desk_run) begin
            desk_setting <= desk_asked;
            desk_samples <= request_body[26:16];
        end
        if (rst) begin
            desk_start <= 1'b0;
            desk_fetched_d1 <= 1'b0;
            desk_fetched_d2 <= 1'b0;
            desk_ran <= 1'b0;
        end
        else begin
            desk_start <= desk_run;
            desk_fetched_d1 <= desk_fetch;
            desk_fetched_d2 <= desk_fetched_d1;
            desk_ran <= run_finished;
        end
        if (request_arrived) begin
            desk_tag <= request_body[15:8];
        end
        desk_next_reply <= desk_reply_5;
        if (rst) begin
            desk_send <= 1'b0;
            desk_fault <= 1'b0;
        end
        else begin
            desk_send <= desk_due;
            if (desk_judged) begin
                desk_fault <= request_damaged;
            end
        end
    end

    // run
    assign run_not_running = ~run_running;
    assign run_ending = run_running & run_sink_full;
    assign run_finished = run_ending;
    always @(posedge clk) begin
        if (rst) begin
            run_stopped <= 1'b1;
        end
        else begin
            run_stopped <= run_not_running;
        end
        run_running <= (~rst & ~run_finished) & (run_running | desk_start);
    end

    // run_source: the input RAM, which plays the burst
    assign run_source_at_size = run_source_place == desk_setting[7:0];
    assign run_source_set_ends = run_stopped | run_source_at_size;
    assign run_source_next_set = run_source_set_ends;
    assign run_source_opens = run_source_playing & run_source_opening_d2;
    assign run_source_burst = run_source_played_d2 ? run_source_stored : 8'd0;
    always @(posedge clk) begin
        if (run_stopped) begin
            run_source_number <= 11'd0;
        end
        else begin
            run_source_number <= run_source_number + 11'd1;
        end
        if (run_source_next_set) begin
            run_source_place <= 8'd1;
        end
        else begin
            run_source_place <= run_source_place + 8'd1;
        end
        run_source_opening_d1 <= run_source_next_set;
        run_source_opening_d2 <= run_source_opening_d1;
        run_source_playing <= (~run_stopped & ~run_source_over) & (run_source_number != desk_samples);
        run_source_over <= ~run_stopped & (run_source_over | (run_source_number == desk_samples));
        run_source_address <= run_source_number[9:0];
        if (desk_load) begin
            run_source_words[request_body[25:16]] <= request_body[39:32];
        end
        if (run_source_playing) begin
            run_source_word <= run_source_words[run_source_address];
        end
        run_source_stored <= run_source_word;
        if (run_stopped) begin
            run_source_played_d1 <= 1'b0;
            run_source_played_d2 <= 1'b0;
            run_source_first_d1 <= 1'b0;
            run_source_first_d2 <= 1'b0;
            run_source_first_d3 <= 1'b0;
        end
        else begin
            run_source_played_d1 <= run_source_playing;
            run_source_played_d2 <= run_source_played_d1;
            run_source_first_d1 <= run_source_opens;
            run_source_first_d2 <= run_source_first_d1;
            run_source_first_d3 <= run_source_first_d2;
        end
        run_source_sample <= run_source_burst;
    end

    // run_finder
    always @(posedge clk) begin
        run_finder_beat <= run_source_sample;
    end

    // run_finder_stage1: finds bits 7:6 of the result
    assign run_finder_stage1_half = run_finder_stage1_at2_enough ? run_finder_stage1_at3_enough :
        run_finder_stage1_at1_enough;
    always @(posedge clk) begin
        run_finder_stage1_marker_d1 <= run_source_first_d3;
        run_finder_stage1_marker_d2 <= run_finder_stage1_marker_d1;
    end

    // run_finder_stage1_at1: do enough samples reach digit 1?
    assign run_finder_stage1_at1_from1_bit1 = run_finder_beat[7] | run_finder_beat[6];
    assign run_finder_stage1_at1_reach = run_finder_stage1_at1_from1_bit1;
    assign run_finder_stage1_at1_one_short = run_finder_stage1_at1_place == desk_setting[15:8];
    assign run_finder_stage1_at1_reaching = run_finder_stage1_at1_hits & run_finder_stage1_at1_one_short;
    always @(posedge clk) begin
        run_finder_stage1_at1_hits <= run_finder_stage1_at1_reach;
        if (run_finder_stage1_marker_d1) begin
            run_finder_stage1_at1_place <= 8'd1;
        end
        else if (run_finder_stage1_at1_hits) begin
            run_finder_stage1_at1_place <= run_finder_stage1_at1_place + 8'd1;
        end
        run_finder_stage1_at1_enough <= run_finder_stage1_at1_reaching | (run_finder_stage1_at1_enough &
            ~run_finder_stage1_marker_d2);
    end

    // run_finder_stage1_at2: do enough samples reach digit 2?
    assign run_finder_stage1_at2_one_short = run_finder_stage1_at2_place == desk_setting[15:8];
    assign run_finder_stage1_at2_reaching = run_finder_stage1_at2_hits & run_finder_stage1_at2_one_short;
    always @(posedge clk) begin
        run_finder_stage1_at2_hits <= run_finder_beat[7];
        if (run_finder_stage1_marker_d1) begin
            run_finder_stage1_at2_place <= 8'd1;
        end
        else if (run_finder_stage1_at2_hits) begin
            run_finder_stage1_at2_place <= run_finder_stage1_at2_place + 8'd1;
        end
        run_finder_stage1_at2_enough <= run_finder_stage1_at2_reaching | (run_finder_stage1_at2_enough &
            ~run_finder_stage1_marker_d2);
    end

    // run_finder_stage1_at3: do enough samples reach digit 3?
    assign run_finder_stage1_at3_from3_bit1 = run_finder_beat[7] & run_finder_beat[6];
    assign run_finder_stage1_at3_reach = run_finder_stage1_at3_from3_bit1;
    assign run_finder_stage1_at3_one_short = run_finder_stage1_at3_place == desk_setting[15:8];
    assign run_finder_stage1_at3_reaching = run_finder_stage1_at3_hits & run_finder_stage1_at3_one_short;
    always @(posedge clk) begin
        run_finder_stage1_at3_hits <= run_finder_stage1_at3_reach;
        if (run_finder_stage1_marker_d1) begin
            run_finder_stage1_at3_place <= 8'd1;
        end
        else if (run_finder_stage1_at3_hits) begin
            run_finder_stage1_at3_place <= run_finder_stage1_at3_place + 8'd1;
        end
        run_finder_stage1_at3_enough <= run_finder_stage1_at3_reaching | (run_finder_stage1_at3_enough &
            ~run_finder_stage1_marker_d2);
    end

    // run_finder_stage2: takes over the result so far
    always @(posedge clk) begin
        if (run_finder_stage2_marker) begin
            run_finder_stage2_prefix <= {run_finder_stage1_at2_enough, run_finder_stage1_half};
        end
    end

    // run_finder_stage2: finds bits 5:4 of the result
    assign run_finder_stage2_decided = run_finder_stage2_plane7 ^ run_finder_stage2_prefix[1];
    assign run_finder_stage2_lead = (run_finder_stage2_decided & run_finder_stage2_plane7) |
        (~run_finder_stage2_decided & run_finder_stage2_plane6);
    assign run_finder_stage2_decided_2 = run_finder_stage2_decided | (run_finder_stage2_lead ^
        run_finder_stage2_prefix[0]);
    assign run_finder_stage2_lead_2 = (run_finder_stage2_decided_2 & run_finder_stage2_lead) |
        (~run_finder_stage2_decided_2 & run_finder_stage2_plane5);
    assign run_finder_stage2_half = run_finder_stage2_at2_enough ? run_finder_stage2_at3_enough :
        run_finder_stage2_at1_enough;
    always @(posedge clk) begin
        run_finder_stage2_marker_d1 <= run_finder_stage2_marker;
        run_finder_stage2_marker_d2 <= run_finder_stage2_marker_d1;
        if (run_finder_stage2_marker_d1) begin
            run_finder_stage2_held_prefix <= run_finder_stage2_prefix;
        end
        if (run_finder_stage2_marker_d2) begin
            run_finder_stage2_held_prefix_2 <= run_finder_stage2_held_prefix;
        end
    end

    // run_finder_stage2_at1: do enough samples reach digit 1?
    assign run_finder_stage2_at1_from1_bit1 = run_finder_stage2_lead_2 | run_finder_stage2_plane4;
    assign run_finder_stage2_at1_reach = (run_finder_stage2_decided_2 & run_finder_stage2_lead_2) |
        (~run_finder_stage2_decided_2 & run_finder_stage2_at1_from1_bit1);
    assign run_finder_stage2_at1_one_short = run_finder_stage2_at1_place == desk_setting[15:8];
    assign run_finder_stage2_at1_reaching = run_finder_stage2_at1_hits & run_finder_stage2_at1_one_short;
    always @(posedge clk) begin
        run_finder_stage2_at1_hits <= run_finder_stage2_at1_reach;
        if (run_finder_stage2_marker_d1) begin
            run_finder_stage2_at1_place <= 8'd1;
        end
        else if (run_finder_stage2_at1_hits) begin
            run_finder_stage2_at1_place <= run_finder_stage2_at1_place + 8'd1;
        end
        run_finder_stage2_at1_enough <= run_finder_stage2_at1_reaching | (run_finder_stage2_at1_enough &
            ~run_finder_stage2_marker_d2);
    end

    // run_finder_stage2_at2: do enough samples reach digit 2?
    assign run_finder_stage2_at2_one_short = run_finder_stage2_at2_place == desk_setting[15:8];
    assign run_finder_stage2_at2_reaching = run_finder_stage2_at2_hits & run_finder_stage2_at2_one_short;
    always @(posedge clk) begin
        run_finder_stage2_at2_hits <= run_finder_stage2_lead_2;
        if (run_finder_stage2_marker_d1) begin
            run_finder_stage2_at2_place <= 8'd1;
        end
        else if (run_finder_stage2_at2_hits) begin
            run_finder_stage2_at2_place <= run_finder_stage2_at2_place + 8'd1;
        end
        run_finder_stage2_at2_enough <= run_finder_stage2_at2_reaching | (run_finder_stage2_at2_enough &
            ~run_finder_stage2_marker_d2);
    end

    // run_finder_stage2_at3: do enough samples reach digit 3?
    assign run_finder_stage2_at3_from3_bit1 = run_finder_stage2_lead_2 & run_finder_stage2_plane4;
    assign run_finder_stage2_at3_reach = (run_finder_stage2_decided_2 & run_finder_stage2_lead_2) |
        (~run_finder_stage2_decided_2 & run_finder_stage2_at3_from3_bit1);
    assign run_finder_stage2_at3_one_short = run_finder_stage2_at3_place == desk_setting[15:8];
    assign run_finder_stage2_at3_reaching = run_finder_stage2_at3_hits & run_finder_stage2_at3_one_short;
    always @(posedge clk) begin
        run_finder_stage2_at3_hits <= run_finder_stage2_at3_reach;
        if (run_finder_stage2_marker_d1) begin
            run_finder_stage2_at3_place <= 8'd1;
        end
        else if (run_finder_stage2_at3_hits) begin
            run_finder_stage2_at3_place <= run_finder_stage2_at3_place + 8'd1;
        end
        run_finder_stage2_at3_enough <= run_finder_stage2_at3_reaching | (run_finder_stage2_at3_enough &
            ~run_finder_stage2_marker_d2);
    end

    // run_finder_stage3: takes over the result so far
    always @(posedge clk) begin
        if (run_finder_stage3_marker) begin
            run_finder_stage3_prefix <= run_finder_stage2_found;
        end
    end

    // run_finder_stage3: finds bits 3:2 of the result
    assign run_finder_stage3_decided = run_finder_stage3_was_decided | (run_finder_stage3_was_lead ^
        run_finder_stage3_prefix[1]);
    assign run_finder_stage3_lead = (run_finder_stage3_decided & run_finder_stage3_was_lead) |
        (~run_finder_stage3_decided & run_finder_stage3_plane4);
    assign run_finder_stage3_decided_2 = run_finder_stage3_decided | (run_finder_stage3_lead ^
        run_finder_stage3_prefix[0]);
    assign run_finder_stage3_lead_2 = (run_finder_stage3_decided_2 & run_finder_stage3_lead) |
        (~run_finder_stage3_decided_2 & run_finder_stage3_plane3);
    assign run_finder_stage3_half = run_finder_stage3_at2_enough ? run_finder_stage3_at3_enough :
        run_finder_stage3_at1_enough;
    always @(posedge clk) begin
        run_finder_stage3_marker_d1 <= run_finder_stage3_marker;
        run_finder_stage3_marker_d2 <= run_finder_stage3_marker_d1;
        if (run_finder_stage3_marker_d1) begin
            run_finder_stage3_held_prefix <= run_finder_stage3_prefix;
        end
        if (run_finder_stage3_marker_d2) begin
            run_finder_stage3_held_prefix_2 <= run_finder_stage3_held_prefix;
        end
    end

    // run_finder_stage3_at1: do enough samples reach digit 1?
    assign run_finder_stage3_at1_from1_bit1 = run_finder_stage3_lead_2 | run_finder_stage3_plane2;
    assign run_finder_stage3_at1_reach = (run_finder_stage3_decided_2 & run_finder_stage3_lead_2) |
        (~run_finder_stage3_decided_2 & run_finder_stage3_at1_from1_bit1);
    assign run_finder_stage3_at1_one_short = run_finder_stage3_at1_place == desk_setting[15:8];
    assign run_finder_stage3_at1_reaching = run_finder_stage3_at1_hits & run_finder_stage3_at1_one_short;
    always @(posedge clk) begin
        run_finder_stage3_at1_hits <= run_finder_stage3_at1_reach;
        if (run_finder_stage3_marker_d1) begin
            run_finder_stage3_at1_place <= 8'd1;
        end
        else if (run_finder_stage3_at1_hits) begin
            run_finder_stage3_at1_place <= run_finder_stage3_at1_place + 8'd1;
        end
        run_finder_stage3_at1_enough <= run_finder_stage3_at1_reaching | (run_finder_stage3_at1_enough &
            ~run_finder_stage3_marker_d2);
    end

    // run_finder_stage3_at2: do enough samples reach digit 2?
    assign run_finder_stage3_at2_one_short = run_finder_stage3_at2_place == desk_setting[15:8];
    assign run_finder_stage3_at2_reaching = run_finder_stage3_at2_hits & run_finder_stage3_at2_one_short;
    always @(posedge clk) begin
        run_finder_stage3_at2_hits <= run_finder_stage3_lead_2;
        if (run_finder_stage3_marker_d1) begin
            run_finder_stage3_at2_place <= 8'd1;
        end
        else if (run_finder_stage3_at2_hits) begin
            run_finder_stage3_at2_place <= run_finder_stage3_at2_place + 8'd1;
        end
        run_finder_stage3_at2_enough <= run_finder_stage3_at2_reaching | (run_finder_stage3_at2_enough &
            ~run_finder_stage3_marker_d2);
    end

    // run_finder_stage3_at3: do enough samples reach digit 3?
    assign run_finder_stage3_at3_from3_bit1 = run_finder_stage3_lead_2 & run_finder_stage3_plane2;
    assign run_finder_stage3_at3_reach = (run_finder_stage3_decided_2 & run_finder_stage3_lead_2) |
        (~run_finder_stage3_decided_2 & run_finder_stage3_at3_from3_bit1);
    assign run_finder_stage3_at3_one_short = run_finder_stage3_at3_place == desk_setting[15:8];
    assign run_finder_stage3_at3_reaching = run_finder_stage3_at3_hits & run_finder_stage3_at3_one_short;
    always @(posedge clk) begin
        run_finder_stage3_at3_hits <= run_finder_stage3_at3_reach;
        if (run_finder_stage3_marker_d1) begin
            run_finder_stage3_at3_place <= 8'd1;
        end
        else if (run_finder_stage3_at3_hits) begin
            run_finder_stage3_at3_place <= run_finder_stage3_at3_place + 8'd1;
        end
        run_finder_stage3_at3_enough <= run_finder_stage3_at3_reaching | (run_finder_stage3_at3_enough &
            ~run_finder_stage3_marker_d2);
    end

    // run_finder_stage4: takes over the result so far
    always @(posedge clk) begin
        if (run_finder_stage4_marker) begin
            run_finder_stage4_prefix <= run_finder_stage3_found;
        end
    end

    // run_finder_stage4: finds bits 1:0 of the result
    assign run_finder_stage4_decided = run_finder_stage4_was_decided | (run_finder_stage4_was_lead ^
        run_finder_stage4_prefix[1]);
    assign run_finder_stage4_lead = (run_finder_stage4_decided & run_finder_stage4_was_lead) |
        (~run_finder_stage4_decided & run_finder_stage4_plane2);
    assign run_finder_stage4_decided_2 = run_finder_stage4_decided | (run_finder_stage4_lead ^
        run_finder_stage4_prefix[0]);
    assign run_finder_stage4_lead_2 = (run_finder_stage4_decided_2 & run_finder_stage4_lead) |
        (~run_finder_stage4_decided_2 & run_finder_stage4_plane1);
    assign run_finder_stage4_half = run_finder_stage4_at2_enough ? run_finder_stage4_at3_enough :
        run_finder_stage4_at1_enough;
    always @(posedge clk) begin
        run_finder_stage4_marker_d1 <= run_finder_stage4_marker;
        run_finder_stage4_marker_d2 <= run_finder_stage4_marker_d1;
        if (run_finder_stage4_marker_d1) begin
            run_finder_stage4_held_prefix <= run_finder_stage4_prefix;
        end
        if (run_finder_stage4_marker_d2) begin
            run_finder_stage4_held_prefix_2 <= run_finder_stage4_held_prefix;
        end
    end

    // run_finder_stage4_at1: do enough samples reach digit 1?
    assign run_finder_stage4_at1_from1_bit1 = run_finder_stage4_lead_2 | run_finder_stage4_plane0;
    assign run_finder_stage4_at1_reach = (run_finder_stage4_decided_2 & run_finder_stage4_lead_2) |
        (~run_finder_stage4_decided_2 & run_finder_stage4_at1_from1_bit1);
    assign run_finder_stage4_at1_one_short = run_finder_stage4_at1_place == desk_setting[15:8];
    assign run_finder_stage4_at1_reaching = run_finder_stage4_at1_hits & run_finder_stage4_at1_one_short;
    always @(posedge clk) begin
        run_finder_stage4_at1_hits <= run_finder_stage4_at1_reach;
        if (run_finder_stage4_marker_d1) begin
            run_finder_stage4_at1_place <= 8'd1;
        end
        else if (run_finder_stage4_at1_hits) begin
            run_finder_stage4_at1_place <= run_finder_stage4_at1_place + 8'd1;
        end
        run_finder_stage4_at1_enough <= run_finder_stage4_at1_reaching | (run_finder_stage4_at1_enough &
            ~run_finder_stage4_marker_d2);
    end

    // run_finder_stage4_at2: do enough samples reach digit 2?
    assign run_finder_stage4_at2_one_short = run_finder_stage4_at2_place == desk_setting[15:8];
    assign run_finder_stage4_at2_reaching = run_finder_stage4_at2_hits & run_finder_stage4_at2_one_short;
    always @(posedge clk) begin
        run_finder_stage4_at2_hits <= run_finder_stage4_lead_2;
        if (run_finder_stage4_marker_d1) begin
            run_finder_stage4_at2_place <= 8'd1;
        end
        else if (run_finder_stage4_at2_hits) begin
            run_finder_stage4_at2_place <= run_finder_stage4_at2_place + 8'd1;
        end
        run_finder_stage4_at2_enough <= run_finder_stage4_at2_reaching | (run_finder_stage4_at2_enough &
            ~run_finder_stage4_marker_d2);
    end

    // run_finder_stage4_at3: do enough samples reach digit 3?
    assign run_finder_stage4_at3_from3_bit1 = run_finder_stage4_lead_2 & run_finder_stage4_plane0;
    assign run_finder_stage4_at3_reach = (run_finder_stage4_decided_2 & run_finder_stage4_lead_2) |
        (~run_finder_stage4_decided_2 & run_finder_stage4_at3_from3_bit1);
    assign run_finder_stage4_at3_one_short = run_finder_stage4_at3_place == desk_setting[15:8];
    assign run_finder_stage4_at3_reaching = run_finder_stage4_at3_hits & run_finder_stage4_at3_one_short;
    always @(posedge clk) begin
        run_finder_stage4_at3_hits <= run_finder_stage4_at3_reach;
        if (run_finder_stage4_marker_d1) begin
            run_finder_stage4_at3_place <= 8'd1;
        end
        else if (run_finder_stage4_at3_hits) begin
            run_finder_stage4_at3_place <= run_finder_stage4_at3_place + 8'd1;
        end
        run_finder_stage4_at3_enough <= run_finder_stage4_at3_reaching | (run_finder_stage4_at3_enough &
            ~run_finder_stage4_marker_d2);
    end

    // run_finder_done: takes over the result so far
    always @(posedge clk) begin
        if (run_finder_done_marker) begin
            run_finder_done_prefix <= run_finder_stage4_found;
        end
    end

    // run_finder_pipe: every delay line of this length, side by side
    assign run_finder_pipe_at_end = run_finder_pipe_read_address == desk_setting[7:0];
    assign run_finder_pipe_fresh_markers = run_finder_pipe_primed ? run_finder_pipe_word[3:0] : 4'd0;
    assign run_finder_stage2_marker = run_finder_pipe_markers_d1[0];
    assign run_finder_stage3_marker = run_finder_pipe_markers_d1[1];
    assign run_finder_stage4_marker = run_finder_pipe_markers_d1[2];
    assign run_finder_done_marker = run_finder_pipe_markers_d1[3];
    assign run_finder_stage2_plane0 = run_finder_pipe_data_d1[0];
    assign run_finder_stage2_plane1 = run_finder_pipe_data_d1[1];
    assign run_finder_stage2_plane2 = run_finder_pipe_data_d1[2];
    assign run_finder_stage2_plane3 = run_finder_pipe_data_d1[3];
    assign run_finder_stage2_plane4 = run_finder_pipe_data_d1[4];
    assign run_finder_stage2_plane5 = run_finder_pipe_data_d1[5];
    assign run_finder_stage2_plane6 = run_finder_pipe_data_d1[6];
    assign run_finder_stage2_plane7 = run_finder_pipe_data_d1[7];
    assign run_finder_stage3_plane0 = run_finder_pipe_data_d1[8];
    assign run_finder_stage3_plane1 = run_finder_pipe_data_d1[9];
    assign run_finder_stage3_plane2 = run_finder_pipe_data_d1[10];
    assign run_finder_stage3_plane3 = run_finder_pipe_data_d1[11];
    assign run_finder_stage3_plane4 = run_finder_pipe_data_d1[12];
    assign run_finder_stage3_plane5 = run_finder_pipe_data_d1[13];
    assign run_finder_stage3_plane6 = run_finder_pipe_data_d1[14];
    assign run_finder_stage3_plane7 = run_finder_pipe_data_d1[15];
    assign run_finder_stage3_was_decided = run_finder_pipe_data_d1[16];
    assign run_finder_stage3_was_lead = run_finder_pipe_data_d1[17];
    assign run_finder_stage4_plane0 = run_finder_pipe_data_d1[18];
    assign run_finder_stage4_plane1 = run_finder_pipe_data_d1[19];
    assign run_finder_stage4_plane2 = run_finder_pipe_data_d1[20];
    assign run_finder_stage4_plane3 = run_finder_pipe_data_d1[21];
    assign run_finder_stage4_plane4 = run_finder_pipe_data_d1[22];
    assign run_finder_stage4_plane5 = run_finder_pipe_data_d1[23];
    assign run_finder_stage4_plane6 = run_finder_pipe_data_d1[24];
    assign run_finder_stage4_plane7 = run_finder_pipe_data_d1[25];
    assign run_finder_stage4_was_decided = run_finder_pipe_data_d1[26];
    assign run_finder_stage4_was_lead = run_finder_pipe_data_d1[27];
    assign run_finder_done_plane0 = run_finder_pipe_data_d1[28];
    assign run_finder_done_plane1 = run_finder_pipe_data_d1[29];
    assign run_finder_done_plane2 = run_finder_pipe_data_d1[30];
    assign run_finder_done_plane3 = run_finder_pipe_data_d1[31];
    assign run_finder_done_plane4 = run_finder_pipe_data_d1[32];
    assign run_finder_done_plane5 = run_finder_pipe_data_d1[33];
    assign run_finder_done_plane6 = run_finder_pipe_data_d1[34];
    assign run_finder_done_plane7 = run_finder_pipe_data_d1[35];
    always @(posedge clk) begin
        if (run_stopped) begin
            run_finder_pipe_read_address <= 8'd1;
            run_finder_pipe_write_address <= 8'd0;
            run_finder_pipe_lapped <= 1'b0;
        end
        else begin
            run_finder_pipe_read_address <= run_finder_pipe_at_end ? 8'd0 : (run_finder_pipe_read_address +
                8'd1);
            run_finder_pipe_write_address <= run_finder_pipe_read_address;
            run_finder_pipe_lapped <= run_finder_pipe_at_end;
        end
        run_finder_pipe_words[run_finder_pipe_write_address] <= run_finder_pipe_input;
        run_finder_pipe_word <= run_finder_pipe_words[run_finder_pipe_read_address];
        if (run_stopped) begin
            run_finder_pipe_primed <= 1'b0;
            run_finder_pipe_markers_d1 <= 4'd0;
        end
        else begin
            if (run_finder_pipe_lapped) begin
                run_finder_pipe_primed <= 1'b1;
            end
            run_finder_pipe_markers_d1 <= run_finder_pipe_fresh_markers;
        end
        run_finder_pipe_data_d1 <= run_finder_pipe_word[39:4];
    end

    // run_finder_done
    always @(posedge clk) begin
        if (run_stopped) begin
            run_finder_done_valid <= 1'b0;
        end
        else begin
            run_finder_done_valid <= run_finder_done_marker;
        end
    end

    // run_sink: the output RAM, which records every clock
    assign run_sink_meant = run_sink_fresh ? run_sink_found : 16'd0;
    assign run_sink_at_last = run_sink_address == 11'h7f0;
    assign run_sink_has_room = ~run_sink_full;
    assign run_sink_write = run_sink_due_d6 & run_sink_has_room;
    always @(posedge clk) begin
        if (run_stopped) begin
            run_sink_fresh <= 1'b0;
        end
        else if (run_finder_done_valid) begin
            run_sink_fresh <= 1'b1;
        end
        run_sink_given <= run_sink_given_2;
        run_sink_found <= run_sink_found_2;
        run_sink_record <= {run_sink_meant, run_sink_given};
        if (run_stopped) begin
            run_sink_due_d1 <= 1'b0;
            run_sink_due_d2 <= 1'b0;
            run_sink_due_d3 <= 1'b0;
            run_sink_due_d4 <= 1'b0;
            run_sink_due_d5 <= 1'b0;
            run_sink_due_d6 <= 1'b0;
            run_sink_address <= 11'd0;
            run_sink_full <= 1'b0;
        end
        else begin
            run_sink_due_d1 <= 1'b1;
            run_sink_due_d2 <= run_sink_due_d1;
            run_sink_due_d3 <= run_sink_due_d2;
            run_sink_due_d4 <= run_sink_due_d3;
            run_sink_due_d5 <= run_sink_due_d4;
            run_sink_due_d6 <= run_sink_due_d5;
            if (run_sink_due_d6) begin
                run_sink_address <= run_sink_address + 11'd1;
            end
            if (run_sink_at_last) begin
                run_sink_full <= 1'b1;
            end
        end
        if (run_sink_write) begin
            run_sink_words[run_sink_address] <= run_sink_record;
        end
        if (desk_fetch) begin
            run_sink_word <= run_sink_words[request_body[26:16]];
        end
        run_sink_fetched <= run_sink_word;
    end

    // reply_uart
    assign reply_uart_idle = ~reply_active;
    assign reply_uart_in_start = reply_uart_place == 4'd0;
    assign reply_uart_in_stop = reply_uart_place == 4'd9;
    assign reply_uart_stopped = reply_uart_tick & reply_uart_in_stop;
    assign reply_uart_next_byte = reply_uart_idle | reply_uart_stopped;
    assign reply_uart_restart = reply_uart_next_byte;
    assign reply_uart_in_frame = reply_uart_in_start | reply_uart_in_stop;
    assign reply_uart_in_data = ~reply_uart_in_frame;
    assign reply_uart_bit_ends = reply_uart_tick & reply_uart_in_data;
    assign reply_uart_ends = reply_uart_tick & reply_uart_in_stop;
    always @(posedge clk) begin
        reply_uart_tick <= ~reply_uart_idle & (reply_uart_clocks == 9'h1b0);
        if (reply_uart_idle) begin
            reply_uart_clocks <= 9'd0;
        end
        else if (reply_uart_tick) begin
            reply_uart_clocks <= 9'd0;
        end
        else begin
            reply_uart_clocks <= reply_uart_clocks + 9'd1;
        end
        if (reply_uart_restart) begin
            reply_uart_place <= 4'd0;
        end
        else if (reply_uart_tick) begin
            reply_uart_place <= reply_uart_place + 4'd1;
        end
        reply_uart_line <= ((rst | reply_uart_idle) | reply_uart_in_stop) | (reply_bit &
            ~reply_uart_in_start);
    end

    // reply: puts replies on the line
    assign reply_next_bit = reply_in_body ? reply_body[0] : reply_crc[0];
    assign reply_bit = reply_next_bit;
    assign reply_done = (reply_active & reply_uart_ends) & reply_in_last_byte;
    always @(posedge clk) begin
        if (desk_send) begin
            reply_bytes <= 3'd0;
        end
        else if (reply_uart_ends) begin
            reply_bytes <= reply_bytes + 3'd1;
        end
        reply_in_body <= reply_bytes < 3'd6;
        reply_in_last_byte <= reply_bytes == 3'd7;
        if (desk_send) begin
            reply_crc <= 16'hffff;
        end
        else if (reply_uart_bit_ends) begin
            reply_crc <= (reply_crc[0] ^ reply_bit) ? ({1'b0, reply_crc[15:1]} ^ 16'h8408) : {1'b0,
                reply_crc[15:1]};
        end
        reply_active <= (~rst & ~reply_done) & (reply_active | desk_send);
        if (desk_send) begin
            reply_body <= desk_next_reply;
        end
        else if (reply_uart_bit_ends) begin
            reply_body <= {1'b0, reply_body[47:1]};
        end
        if (rst) begin
            reply_sending <= 1'b0;
        end
        else begin
            reply_sending <= reply_active;
        end
    end

    // outputs
    assign tx = reply_uart_line;
    assign sending = reply_sending;
    assign fault = desk_fault;

endmodule
