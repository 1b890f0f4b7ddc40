// Module harness_uart
//
// Tests the finder on a board. An input RAM of 1024 8-bit unsigned samples plays sets of up to 250, and an
// output RAM records the finder's ports for 2033 clocks.
//
// The clock must run at 50000000 Hz. `tiny-median board` is the host.
//
// Architecture: counting. As in Jinyuan Wu's Tiny Median Filter, the result is found from its top bits down,
// a digit in each stage, by counting the samples that reach each possible digit. Meanwhile the set waits in
// a pipe for the next stage.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a set's first
// samples, with no stall:
//
//       253  count, and find bits 7:6 of the result
//       505  count, and find bits 5:4 of the result
//       757  count, and find bits 3:2 of the result
//      1009  count, and find bits 1:0 of the result
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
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
//     sending  out    1  for an LED: high while tx carries a reply
//     fault    out    1  for an LED: high from a damaged request until the next valid one
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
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

// There are no delays here, and so no `timescale. If your other files have one, Vivado's xelab needs
// --timescale 1ns/1ps or --relax.
`default_nettype none
// verilator lint_save
// verilator lint_off TIMESCALEMOD
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module harness_uart (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Serial line
    input  wire rx,
    output wire tx,
    // Control
    input  wire [7:0] size,
    input  wire [7:0] rank,
    // Status
    output wire sending,
    output wire fault
);

    // These are read above the part that drives them.
    wire request_quiet_long_enough, reply_done, reply_next_bit;
    reg  run_sink_full, reply_active;
    reg  [3:0] run_finder_pipe_zeroed_d1;
    reg  [35:0] run_finder_pipe_data_d1;
    reg  [39:0] run_finder_pipe_word;
    reg  [25:0] run_sink_word;

    // request_uart: samples the middle of each bit
    localparam [3:0] REQUEST_UART_STOP_BIT = 4'd9;  // after the start bit and 8 data bits
    localparam [8:0] REQUEST_UART_ALMOST = 9'd432;  // a bit takes 434 clocks
    localparam [8:0] REQUEST_UART_START = 9'd217;  // the first tick comes after 217 clocks
    reg  [2:1] request_uart_line_d;  // brings the pin to this clock
    reg  request_uart_has_bit, request_uart_ends, request_uart_bit, request_uart_tick, request_uart_active;
    reg  [3:0] request_uart_place;
    reg  [8:0] request_uart_clocks;
    wire request_uart_idle = ~request_uart_active;
    wire request_uart_in_start = request_uart_place == 4'd0;
    wire request_uart_in_stop = request_uart_place == REQUEST_UART_STOP_BIT;
    always @(posedge clk) begin
        if (rst) begin
            request_uart_line_d <= 2'd3;
            request_uart_has_bit <= 1'b0;
            request_uart_ends <= 1'b0;
        end else begin
            request_uart_line_d <= {request_uart_line_d[1], rx};
            request_uart_has_bit <= request_uart_active & request_uart_tick
                & ~(request_uart_in_start | request_uart_in_stop);
            request_uart_ends <= request_uart_active & request_uart_tick & request_uart_in_stop;
        end
        if (request_uart_idle | (request_uart_tick & request_uart_in_stop)) request_uart_place <= 4'd0;
        else if (request_uart_tick) request_uart_place <= request_uart_place + 4'd1;
        request_uart_bit <= request_uart_line_d[2];
    end
    // A tick for each bit's time.
    always @(posedge clk) begin
        request_uart_tick <= ~request_uart_idle & (request_uart_clocks == REQUEST_UART_ALMOST);
        if (request_uart_idle) request_uart_clocks <= REQUEST_UART_START;
        else if (request_uart_tick) request_uart_clocks <= 9'd0;
        else request_uart_clocks <= request_uart_clocks + 9'd1;
    end
    // Active from a start bit to the stop bit. A start bit that is over by its middle was a glitch.
    always @(posedge clk) begin
        if (rst) request_uart_active <= 1'b0;
        else if (request_uart_idle) request_uart_active <= ~request_uart_line_d[2];
        else if (request_uart_tick)
            request_uart_active <= ~(request_uart_in_stop | (request_uart_in_start & request_uart_line_d[2]));
    end

    // request: takes requests from the line
    localparam [3:0] REQUEST_BODY_BYTES = 4'd8;  // the CRC follows them
    localparam [3:0] REQUEST_LAST_BYTE = 4'd9;
    localparam [15:0] REQUEST_CRC_START = 16'd65535;  // 0xffff
    localparam [15:0] REQUEST_CRC_POLYNOMIAL = 16'd33800;  // 0x8408
    reg  [3:0] request_bytes;
    reg  request_in_body, request_in_last_byte, request_sound, request_begun, request_spoiled,
        request_arrived, request_damaged, request_owing;
    reg  [63:0] request_body;  // from the low bits up: code, tag, address, value
    reg  [15:0] request_crc;
    wire request_restart = rst | request_arrived | request_damaged;
    always @(posedge clk) begin
        if (request_restart) request_bytes <= 4'd0;
        else if (request_uart_ends) request_bytes <= request_bytes + 4'd1;
        request_in_body <= request_bytes < REQUEST_BODY_BYTES;
        request_in_last_byte <= request_bytes == REQUEST_LAST_BYTE;
        request_sound <= request_crc == 16'd0;
        if (request_uart_has_bit & request_in_body)
            request_body <= {request_uart_bit, request_body[63:1]};
    end
    // The CRC, a bit at a time. A message followed by its own CRC leaves 0.
    always @(posedge clk) begin
        if (request_restart) request_crc <= REQUEST_CRC_START;
        else if (request_uart_has_bit)
            request_crc <= (request_crc[0] ^ request_uart_bit)
                ? ({1'b0, request_crc[15:1]} ^ REQUEST_CRC_POLYNOMIAL) : {1'b0, request_crc[15:1]};
    end
    // A whole request with a sound CRC has arrived. After anything else the next one's start is unknown,
    // and only silence tells it again. Until the reply to one has gone, every other counts as damaged.
    always @(posedge clk) begin
        if (request_restart) begin
            request_begun <= 1'b0;
            request_spoiled <= 1'b0;
        end else if (request_uart_ends) begin
            request_begun <= 1'b1;
            request_spoiled <= request_spoiled | ~request_uart_bit | request_in_last_byte;
        end
        request_arrived <= ~request_restart & request_uart_ends & request_in_last_byte & request_uart_bit
            & request_sound & ~request_spoiled & ~request_owing;
        request_damaged <= ~request_restart & request_quiet_long_enough & request_begun & ~request_owing;
        request_owing <= ~rst & ~reply_done & (request_owing | request_arrived | request_damaged);
    end

    // request_quiet: tells when the line has been idle for the timeout
    localparam [8:0] REQUEST_QUIET_ALMOST = 9'd432;  // a bit takes 434 clocks
    localparam [8:0] REQUEST_QUIET_START = 9'd0;  // the first tick comes after 434 clocks
    reg  request_quiet_tick;
    reg  [8:0] request_quiet_clocks;
    reg  [12:0] request_quiet_bits;  // counts up from -2560, so its sign tells the end with no comparator
    wire request_quiet_waiting = request_quiet_bits[12];
    wire request_quiet_restart = rst | request_uart_active;
    assign request_quiet_long_enough = ~request_quiet_waiting;
    // A tick for each bit's time.
    always @(posedge clk) begin
        request_quiet_tick <= ~request_quiet_restart & (request_quiet_clocks == REQUEST_QUIET_ALMOST);
        if (request_quiet_restart) request_quiet_clocks <= REQUEST_QUIET_START;
        else if (request_quiet_tick) request_quiet_clocks <= 9'd0;
        else request_quiet_clocks <= request_quiet_clocks + 9'd1;
    end
    always @(posedge clk) begin
        if (request_quiet_restart) request_quiet_bits <= 13'd5632;
        else if (request_quiet_tick & request_quiet_waiting) request_quiet_bits <= request_quiet_bits + 13'd1;
    end

    // desk: carries out requests
    localparam [7:0] DESK_CODE_IDENTIFY = 8'd73;  // "I"
    localparam [15:0] DESK_LOAD_LIMIT = 16'd1024;  // the first address that is refused
    localparam [7:0] DESK_CODE_LOAD = 8'd76;  // "L"
    localparam [15:0] DESK_RUN_LIMIT = 16'd1025;  // the first address that is refused
    localparam [7:0] DESK_CODE_RUN = 8'd82;  // "R"
    localparam [15:0] DESK_FETCH_LIMIT = 16'd2033;  // the first address that is refused
    localparam [7:0] DESK_CODE_FETCH = 8'd70;  // "F"
    reg  desk_may_identify, desk_load_fits, desk_may_load, desk_run_fits, desk_may_run, desk_fetch_fits,
        desk_may_fetch, desk_identify, desk_load, desk_run, desk_fetch, desk_refused, desk_start;
    always @(posedge clk) begin
        desk_may_identify <= request_body[7:0] == DESK_CODE_IDENTIFY;
        desk_load_fits <= request_body[31:16] < DESK_LOAD_LIMIT;
        desk_may_load <= (request_body[7:0] == DESK_CODE_LOAD) & desk_load_fits;
        desk_run_fits <= request_body[31:16] < DESK_RUN_LIMIT;
        desk_may_run <= (request_body[7:0] == DESK_CODE_RUN) & desk_run_fits;
        desk_fetch_fits <= request_body[31:16] < DESK_FETCH_LIMIT;
        desk_may_fetch <= (request_body[7:0] == DESK_CODE_FETCH) & desk_fetch_fits;
        if (rst) begin
            desk_identify <= 1'b0;
            desk_load <= 1'b0;
            desk_run <= 1'b0;
            desk_fetch <= 1'b0;
            desk_refused <= 1'b0;
            desk_start <= 1'b0;
        end else begin
            desk_identify <= request_arrived & desk_may_identify;
            desk_load <= request_arrived & desk_may_load;
            desk_run <= request_arrived & desk_may_run;
            desk_fetch <= request_arrived & desk_may_fetch;
            desk_refused <= request_arrived
                & ~(desk_may_identify | desk_may_load | desk_may_run | desk_may_fetch);
            desk_start <= desk_run;
        end
    end

    // N and M come from the request, else the switches, else the options: the first whose N is not 0.
    localparam [15:0] DESK_OPTIONS = 16'd32250;  // M = 125 above N = 250
    reg  [15:0] desk_switches_d1, desk_switches_d2, desk_switched, desk_asked, desk_setting;
    reg  [10:0] desk_samples;
    always @(posedge clk) begin
        desk_switches_d1 <= {rank, size};
        desk_switches_d2 <= desk_switches_d1;
        desk_switched <= (desk_switches_d2[7:0] == 8'd0) ? DESK_OPTIONS : desk_switches_d2;
        desk_asked <= (request_body[39:32] == 8'd0) ? desk_switched
            : {request_body[55:48], request_body[39:32]};
        if (desk_run) begin
            desk_setting <= desk_asked;
            desk_samples <= request_body[26:16];
        end
    end

    // run: is on from a request to run until the output RAM is full
    reg  run_stopped, run_running;
    wire run_ending = run_running & run_sink_full;
    always @(posedge clk) begin
        if (rst) run_stopped <= 1'b1;
        else run_stopped <= ~run_running;
        run_running <= ~rst & ~run_ending & (run_running | desk_start);
    end

    // run_source: the input RAM, which plays the burst
    reg  [10:0] run_source_number;
    reg  [2:1] run_source_played_d, run_source_opening_d;
    reg  [3:1] run_source_first_d;
    reg  [7:0] run_source_place, run_source_word, run_source_stored, run_source_sample;
    reg  [9:0] run_source_address;
    `ifdef TINY_MEDIAN_MICROCHIP
    (* syn_ramstyle = "lsram" *)
    `else
    (* syn_ramstyle = "block_ram" *)
    `endif
    (* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)
    reg  [7:0] run_source_words [0:1023];
    reg  run_source_playing, run_source_over;
    wire run_source_set_ends = run_stopped | (run_source_place == desk_setting[7:0]);
    always @(posedge clk) begin
        if (run_stopped) begin
            run_source_number <= 11'd0;
            run_source_played_d <= 2'd0;
            run_source_first_d <= 3'd0;
        end else begin
            run_source_number <= run_source_number + 11'd1;
            run_source_played_d <= {run_source_played_d[1], run_source_playing};
            run_source_first_d <= {run_source_first_d[2:1], run_source_playing & run_source_opening_d[2]};
        end
        if (run_source_set_ends) run_source_place <= 8'd1;
        else run_source_place <= run_source_place + 8'd1;
        run_source_opening_d <= {run_source_opening_d[1], run_source_set_ends};
        run_source_address <= run_source_number[9:0];
        if (desk_load) run_source_words[request_body[25:16]] <= request_body[39:32];
        if (run_source_playing) run_source_word <= run_source_words[run_source_address];
        run_source_stored <= run_source_word;
        run_source_sample <= run_source_played_d[2] ? run_source_stored : 8'd0;
    end
    // The burst plays once.
    always @(posedge clk) begin
        run_source_playing <= ~run_stopped & ~run_source_over & (run_source_number != desk_samples);
        run_source_over <= ~run_stopped & (run_source_over | (run_source_number == desk_samples));
    end

    // The result is found from the top, a digit in each stage. A stage counts the samples that reach the
    // result so far followed by each possible digit. Meanwhile the set waits in the pipe for the next
    // stage, behind a marker that tells where it starts.
    reg  [7:0] run_finder_beat;
    always @(posedge clk) run_finder_beat <= run_source_sample;

    // run_finder_stage1: finds bits 7:6 of the result
    reg  [2:1] run_finder_stage1_marker_d;
    always @(posedge clk)
        run_finder_stage1_marker_d <= {run_finder_stage1_marker_d[1], run_source_first_d[3]};

    // run_finder_stage1_at1: do enough samples reach digit 1?
    wire run_finder_stage1_at1_enough;
    reg  run_finder_stage1_at1_hits;
    always @(posedge clk) run_finder_stage1_at1_hits <= run_finder_beat[7] | run_finder_beat[6];
    harness_uart__tally u_run_finder_stage1_at1_enough (.clk(clk), .hit(run_finder_stage1_at1_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage1_marker_d[1]),
        .first(run_finder_stage1_marker_d[2]), .enough(run_finder_stage1_at1_enough));

    // run_finder_stage1_at2: do enough samples reach digit 2?
    wire run_finder_stage1_at2_enough;
    reg  run_finder_stage1_at2_hits;
    always @(posedge clk) run_finder_stage1_at2_hits <= run_finder_beat[7];
    harness_uart__tally u_run_finder_stage1_at2_enough (.clk(clk), .hit(run_finder_stage1_at2_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage1_marker_d[1]),
        .first(run_finder_stage1_marker_d[2]), .enough(run_finder_stage1_at2_enough));

    // run_finder_stage1_at3: do enough samples reach digit 3?
    wire run_finder_stage1_at3_enough;
    reg  run_finder_stage1_at3_hits;
    always @(posedge clk) run_finder_stage1_at3_hits <= run_finder_beat[7] & run_finder_beat[6];
    harness_uart__tally u_run_finder_stage1_at3_enough (.clk(clk), .hit(run_finder_stage1_at3_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage1_marker_d[1]),
        .first(run_finder_stage1_marker_d[2]), .enough(run_finder_stage1_at3_enough));

    // The digit is the highest one that enough samples reached.
    wire run_finder_stage1_digit_bit0 = run_finder_stage1_at2_enough ? run_finder_stage1_at3_enough
        : run_finder_stage1_at1_enough;

    // run_finder_stage2: takes over the result so far
    reg  [1:0] run_finder_stage2_prefix;
    wire run_finder_stage2_marker = run_finder_pipe_zeroed_d1[0];
    wire run_finder_stage2_plane4 = run_finder_pipe_data_d1[4];
    wire run_finder_stage2_plane5 = run_finder_pipe_data_d1[5];
    wire run_finder_stage2_plane6 = run_finder_pipe_data_d1[6];
    wire run_finder_stage2_plane7 = run_finder_pipe_data_d1[7];
    always @(posedge clk) if (run_finder_stage2_marker)
        run_finder_stage2_prefix <= {run_finder_stage1_at2_enough, run_finder_stage1_digit_bit0};

    // run_finder_stage2: finds bits 5:4 of the result
    reg  [2:1] run_finder_stage2_marker_d;
    reg  [1:0] run_finder_stage2_prefix_at1, run_finder_stage2_prefix_at2;
    // differs from the result, down to bit 7
    wire run_finder_stage2_decided_by7 = run_finder_stage2_plane7 ^ run_finder_stage2_prefix[1];
    // if so, whether it lies above; else its bit 6
    wire run_finder_stage2_lead7 = (run_finder_stage2_decided_by7 & run_finder_stage2_plane7)
        | (~run_finder_stage2_decided_by7 & run_finder_stage2_plane6);
    // differs from the result, down to bit 6
    wire run_finder_stage2_decided_by6 = run_finder_stage2_decided_by7
        | (run_finder_stage2_lead7 ^ run_finder_stage2_prefix[0]);
    // if so, whether it lies above; else its bit 5
    wire run_finder_stage2_lead6 = (run_finder_stage2_decided_by6 & run_finder_stage2_lead7)
        | (~run_finder_stage2_decided_by6 & run_finder_stage2_plane5);
    always @(posedge clk) begin
        run_finder_stage2_marker_d <= {run_finder_stage2_marker_d[1], run_finder_stage2_marker};
        if (run_finder_stage2_marker_d[1]) run_finder_stage2_prefix_at1 <= run_finder_stage2_prefix;
        if (run_finder_stage2_marker_d[2]) run_finder_stage2_prefix_at2 <= run_finder_stage2_prefix_at1;
    end

    // run_finder_stage2_at1: do enough samples reach digit 1?
    wire run_finder_stage2_at1_enough;
    reg  run_finder_stage2_at1_hits;
    always @(posedge clk)
        run_finder_stage2_at1_hits <= (run_finder_stage2_decided_by6 & run_finder_stage2_lead6)
            | (~run_finder_stage2_decided_by6 & (run_finder_stage2_lead6 | run_finder_stage2_plane4));
    harness_uart__tally u_run_finder_stage2_at1_enough (.clk(clk), .hit(run_finder_stage2_at1_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage2_marker_d[1]),
        .first(run_finder_stage2_marker_d[2]), .enough(run_finder_stage2_at1_enough));

    // run_finder_stage2_at2: do enough samples reach digit 2?
    wire run_finder_stage2_at2_enough;
    reg  run_finder_stage2_at2_hits;
    always @(posedge clk) run_finder_stage2_at2_hits <= run_finder_stage2_lead6;
    harness_uart__tally u_run_finder_stage2_at2_enough (.clk(clk), .hit(run_finder_stage2_at2_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage2_marker_d[1]),
        .first(run_finder_stage2_marker_d[2]), .enough(run_finder_stage2_at2_enough));

    // run_finder_stage2_at3: do enough samples reach digit 3?
    wire run_finder_stage2_at3_enough;
    reg  run_finder_stage2_at3_hits;
    always @(posedge clk)
        run_finder_stage2_at3_hits <= (run_finder_stage2_decided_by6 & run_finder_stage2_lead6)
            | (~run_finder_stage2_decided_by6 & run_finder_stage2_lead6 & run_finder_stage2_plane4);
    harness_uart__tally u_run_finder_stage2_at3_enough (.clk(clk), .hit(run_finder_stage2_at3_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage2_marker_d[1]),
        .first(run_finder_stage2_marker_d[2]), .enough(run_finder_stage2_at3_enough));

    // The digit is the highest one that enough samples reached.
    wire run_finder_stage2_digit_bit0 = run_finder_stage2_at2_enough ? run_finder_stage2_at3_enough
        : run_finder_stage2_at1_enough;

    // run_finder_stage3: takes over the result so far
    reg  [3:0] run_finder_stage3_prefix;
    wire run_finder_stage3_marker = run_finder_pipe_zeroed_d1[1];
    wire run_finder_stage3_plane2 = run_finder_pipe_data_d1[10];
    wire run_finder_stage3_plane3 = run_finder_pipe_data_d1[11];
    wire run_finder_stage3_plane4 = run_finder_pipe_data_d1[12];
    wire run_finder_stage3_was_decided = run_finder_pipe_data_d1[16];
    wire run_finder_stage3_was_lead = run_finder_pipe_data_d1[17];
    always @(posedge clk) if (run_finder_stage3_marker)
        run_finder_stage3_prefix <= {run_finder_stage2_prefix_at2, run_finder_stage2_at2_enough,
            run_finder_stage2_digit_bit0};

    // run_finder_stage3: finds bits 3:2 of the result
    reg  [2:1] run_finder_stage3_marker_d;
    reg  [3:0] run_finder_stage3_prefix_at1, run_finder_stage3_prefix_at2;
    // differs from the result, down to bit 5
    wire run_finder_stage3_decided_by5 = run_finder_stage3_was_decided
        | (run_finder_stage3_was_lead ^ run_finder_stage3_prefix[1]);
    // if so, whether it lies above; else its bit 4
    wire run_finder_stage3_lead5 = (run_finder_stage3_decided_by5 & run_finder_stage3_was_lead)
        | (~run_finder_stage3_decided_by5 & run_finder_stage3_plane4);
    // differs from the result, down to bit 4
    wire run_finder_stage3_decided_by4 = run_finder_stage3_decided_by5
        | (run_finder_stage3_lead5 ^ run_finder_stage3_prefix[0]);
    // if so, whether it lies above; else its bit 3
    wire run_finder_stage3_lead4 = (run_finder_stage3_decided_by4 & run_finder_stage3_lead5)
        | (~run_finder_stage3_decided_by4 & run_finder_stage3_plane3);
    always @(posedge clk) begin
        run_finder_stage3_marker_d <= {run_finder_stage3_marker_d[1], run_finder_stage3_marker};
        if (run_finder_stage3_marker_d[1]) run_finder_stage3_prefix_at1 <= run_finder_stage3_prefix;
        if (run_finder_stage3_marker_d[2]) run_finder_stage3_prefix_at2 <= run_finder_stage3_prefix_at1;
    end

    // run_finder_stage3_at1: do enough samples reach digit 1?
    wire run_finder_stage3_at1_enough;
    reg  run_finder_stage3_at1_hits;
    always @(posedge clk)
        run_finder_stage3_at1_hits <= (run_finder_stage3_decided_by4 & run_finder_stage3_lead4)
            | (~run_finder_stage3_decided_by4 & (run_finder_stage3_lead4 | run_finder_stage3_plane2));
    harness_uart__tally u_run_finder_stage3_at1_enough (.clk(clk), .hit(run_finder_stage3_at1_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage3_marker_d[1]),
        .first(run_finder_stage3_marker_d[2]), .enough(run_finder_stage3_at1_enough));

    // run_finder_stage3_at2: do enough samples reach digit 2?
    wire run_finder_stage3_at2_enough;
    reg  run_finder_stage3_at2_hits;
    always @(posedge clk) run_finder_stage3_at2_hits <= run_finder_stage3_lead4;
    harness_uart__tally u_run_finder_stage3_at2_enough (.clk(clk), .hit(run_finder_stage3_at2_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage3_marker_d[1]),
        .first(run_finder_stage3_marker_d[2]), .enough(run_finder_stage3_at2_enough));

    // run_finder_stage3_at3: do enough samples reach digit 3?
    wire run_finder_stage3_at3_enough;
    reg  run_finder_stage3_at3_hits;
    always @(posedge clk)
        run_finder_stage3_at3_hits <= (run_finder_stage3_decided_by4 & run_finder_stage3_lead4)
            | (~run_finder_stage3_decided_by4 & run_finder_stage3_lead4 & run_finder_stage3_plane2);
    harness_uart__tally u_run_finder_stage3_at3_enough (.clk(clk), .hit(run_finder_stage3_at3_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage3_marker_d[1]),
        .first(run_finder_stage3_marker_d[2]), .enough(run_finder_stage3_at3_enough));

    // The digit is the highest one that enough samples reached.
    wire run_finder_stage3_digit_bit0 = run_finder_stage3_at2_enough ? run_finder_stage3_at3_enough
        : run_finder_stage3_at1_enough;

    // run_finder_stage4: takes over the result so far
    reg  [5:0] run_finder_stage4_prefix;
    wire run_finder_stage4_marker = run_finder_pipe_zeroed_d1[2];
    wire run_finder_stage4_plane0 = run_finder_pipe_data_d1[18];
    wire run_finder_stage4_plane1 = run_finder_pipe_data_d1[19];
    wire run_finder_stage4_plane2 = run_finder_pipe_data_d1[20];
    wire run_finder_stage4_was_decided = run_finder_pipe_data_d1[26];
    wire run_finder_stage4_was_lead = run_finder_pipe_data_d1[27];
    always @(posedge clk) if (run_finder_stage4_marker)
        run_finder_stage4_prefix <= {run_finder_stage3_prefix_at2, run_finder_stage3_at2_enough,
            run_finder_stage3_digit_bit0};

    // run_finder_stage4: finds bits 1:0 of the result
    reg  [2:1] run_finder_stage4_marker_d;
    reg  [5:0] run_finder_stage4_prefix_at1, run_finder_stage4_prefix_at2;
    // differs from the result, down to bit 3
    wire run_finder_stage4_decided_by3 = run_finder_stage4_was_decided
        | (run_finder_stage4_was_lead ^ run_finder_stage4_prefix[1]);
    // if so, whether it lies above; else its bit 2
    wire run_finder_stage4_lead3 = (run_finder_stage4_decided_by3 & run_finder_stage4_was_lead)
        | (~run_finder_stage4_decided_by3 & run_finder_stage4_plane2);
    // differs from the result, down to bit 2
    wire run_finder_stage4_decided_by2 = run_finder_stage4_decided_by3
        | (run_finder_stage4_lead3 ^ run_finder_stage4_prefix[0]);
    // if so, whether it lies above; else its bit 1
    wire run_finder_stage4_lead2 = (run_finder_stage4_decided_by2 & run_finder_stage4_lead3)
        | (~run_finder_stage4_decided_by2 & run_finder_stage4_plane1);
    always @(posedge clk) begin
        run_finder_stage4_marker_d <= {run_finder_stage4_marker_d[1], run_finder_stage4_marker};
        if (run_finder_stage4_marker_d[1]) run_finder_stage4_prefix_at1 <= run_finder_stage4_prefix;
        if (run_finder_stage4_marker_d[2]) run_finder_stage4_prefix_at2 <= run_finder_stage4_prefix_at1;
    end

    // run_finder_stage4_at1: do enough samples reach digit 1?
    wire run_finder_stage4_at1_enough;
    reg  run_finder_stage4_at1_hits;
    always @(posedge clk)
        run_finder_stage4_at1_hits <= (run_finder_stage4_decided_by2 & run_finder_stage4_lead2)
            | (~run_finder_stage4_decided_by2 & (run_finder_stage4_lead2 | run_finder_stage4_plane0));
    harness_uart__tally u_run_finder_stage4_at1_enough (.clk(clk), .hit(run_finder_stage4_at1_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage4_marker_d[1]),
        .first(run_finder_stage4_marker_d[2]), .enough(run_finder_stage4_at1_enough));

    // run_finder_stage4_at2: do enough samples reach digit 2?
    wire run_finder_stage4_at2_enough;
    reg  run_finder_stage4_at2_hits;
    always @(posedge clk) run_finder_stage4_at2_hits <= run_finder_stage4_lead2;
    harness_uart__tally u_run_finder_stage4_at2_enough (.clk(clk), .hit(run_finder_stage4_at2_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage4_marker_d[1]),
        .first(run_finder_stage4_marker_d[2]), .enough(run_finder_stage4_at2_enough));

    // run_finder_stage4_at3: do enough samples reach digit 3?
    wire run_finder_stage4_at3_enough;
    reg  run_finder_stage4_at3_hits;
    always @(posedge clk)
        run_finder_stage4_at3_hits <= (run_finder_stage4_decided_by2 & run_finder_stage4_lead2)
            | (~run_finder_stage4_decided_by2 & run_finder_stage4_lead2 & run_finder_stage4_plane0);
    harness_uart__tally u_run_finder_stage4_at3_enough (.clk(clk), .hit(run_finder_stage4_at3_hits),
        .rank(desk_setting[15:8]), .clear(run_finder_stage4_marker_d[1]),
        .first(run_finder_stage4_marker_d[2]), .enough(run_finder_stage4_at3_enough));

    // The digit is the highest one that enough samples reached.
    wire run_finder_stage4_digit_bit0 = run_finder_stage4_at2_enough ? run_finder_stage4_at3_enough
        : run_finder_stage4_at1_enough;

    // run_finder_done: takes over the result so far
    reg  [7:0] run_finder_done_prefix;
    wire run_finder_done_marker = run_finder_pipe_zeroed_d1[3];
    always @(posedge clk) if (run_finder_done_marker)
        run_finder_done_prefix <= {run_finder_stage4_prefix_at2, run_finder_stage4_at2_enough,
            run_finder_stage4_digit_bit0};

    // run_finder_pipe: 40 delays of up to 252 steps, side by side
    reg  [7:0] run_finder_pipe_read_address, run_finder_pipe_write_address;
    reg  run_finder_pipe_lapped;
    reg  run_finder_pipe_primed;  // hides what the RAM held at reset
    wire run_finder_pipe_at_end = run_finder_pipe_read_address == desk_setting[7:0];
    always @(posedge clk) begin
        if (run_stopped) begin
            run_finder_pipe_read_address <= 8'd1;
            run_finder_pipe_write_address <= 8'd0;
            run_finder_pipe_lapped <= 1'b0;
            run_finder_pipe_primed <= 1'b0;
            run_finder_pipe_zeroed_d1 <= 4'd0;
        end else begin
            run_finder_pipe_read_address <= run_finder_pipe_at_end ? 8'd0 : run_finder_pipe_read_address
                + 8'd1;
            run_finder_pipe_write_address <= run_finder_pipe_read_address;
            run_finder_pipe_lapped <= run_finder_pipe_at_end;
            if (run_finder_pipe_lapped) run_finder_pipe_primed <= 1'b1;
            run_finder_pipe_zeroed_d1 <= run_finder_pipe_primed ? run_finder_pipe_word[3:0] : 4'd0;
        end
        run_finder_pipe_data_d1 <= run_finder_pipe_word[39:4];
    end

    // A word of run_finder_pipe_words holds [0] run_finder_stage2_marker, [1] run_finder_stage3_marker,
    // [2] run_finder_stage4_marker, [3] run_finder_done_marker, [4] run_finder_stage2_plane0, [5]
    // run_finder_stage2_plane1, [6] run_finder_stage2_plane2, [7] run_finder_stage2_plane3, [8]
    // run_finder_stage2_plane4, [9] run_finder_stage2_plane5, [10] run_finder_stage2_plane6, [11]
    // run_finder_stage2_plane7, [12] run_finder_stage3_plane0, [13] run_finder_stage3_plane1, [14]
    // run_finder_stage3_plane2, [15] run_finder_stage3_plane3, [16] run_finder_stage3_plane4, [17]
    // run_finder_stage3_plane5, [18] run_finder_stage3_plane6, [19] run_finder_stage3_plane7, [20]
    // run_finder_stage3_was_decided, [21] run_finder_stage3_was_lead, [22] run_finder_stage4_plane0,
    // [23] run_finder_stage4_plane1, [24] run_finder_stage4_plane2, [25] run_finder_stage4_plane3, [26]
    // run_finder_stage4_plane4, [27] run_finder_stage4_plane5, [28] run_finder_stage4_plane6, [29]
    // run_finder_stage4_plane7, [30] run_finder_stage4_was_decided, [31] run_finder_stage4_was_lead,
    // [32] run_finder_done_plane0, [33] run_finder_done_plane1, [34] run_finder_done_plane2, [35]
    // run_finder_done_plane3, [36] run_finder_done_plane4, [37] run_finder_done_plane5, [38]
    // run_finder_done_plane6, [39] run_finder_done_plane7.
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [39:0] run_finder_pipe_words [0:255];
    wire [39:0] run_finder_pipe_input =
        {run_finder_pipe_data_d1[25:21], run_finder_stage4_plane2, run_finder_stage4_plane1,
        run_finder_stage4_plane0, run_finder_stage3_lead4, run_finder_stage3_decided_by4,
        run_finder_pipe_data_d1[15:13], run_finder_stage3_plane4, run_finder_stage3_plane3,
        run_finder_stage3_plane2, run_finder_pipe_data_d1[9:8], run_finder_stage2_lead6,
        run_finder_stage2_decided_by6, run_finder_stage2_plane7, run_finder_stage2_plane6,
        run_finder_stage2_plane5, run_finder_stage2_plane4, run_finder_pipe_data_d1[3:0], run_finder_beat,
        run_finder_stage4_marker, run_finder_stage3_marker, run_finder_stage2_marker, run_source_first_d[3]};
    always @(posedge clk) begin
        run_finder_pipe_words[run_finder_pipe_write_address] <= run_finder_pipe_input;
        run_finder_pipe_word <= run_finder_pipe_words[run_finder_pipe_read_address];
    end

    // run_finder_done: the result is whole
    reg  run_finder_done_valid;
    always @(posedge clk) begin
        if (run_stopped) run_finder_done_valid <= 1'b0;
        else run_finder_done_valid <= run_finder_done_marker;
    end

    // run_sink: the output RAM, which records every clock
    localparam [10:0] RUN_SINK_LAST_ADDRESS = 11'd2032;
    reg  run_sink_fresh;  // until the first result, the finder's outputs are stale and stored as 0
    reg  [6:1] run_sink_due_d;
    reg  [10:0] run_sink_address;
    reg  [9:0] run_sink_given;
    reg  [15:0] run_sink_found;
    reg  [25:0] run_sink_record, run_sink_fetched;
    wire [15:0] run_sink_meant = run_sink_fresh ? run_sink_found : 16'd0;
    wire run_sink_write = run_sink_due_d[6] & ~run_sink_full;
    always @(posedge clk) begin
        if (run_stopped) begin
            run_sink_fresh <= 1'b0;
            run_sink_due_d <= 6'd0;
            run_sink_address <= 11'd0;
            run_sink_full <= 1'b0;
        end else begin
            if (run_finder_done_valid) run_sink_fresh <= 1'b1;
            run_sink_due_d <= {run_sink_due_d[5:1], 1'b1};
            if (run_sink_due_d[6]) run_sink_address <= run_sink_address + 11'd1;
            if (run_sink_address == RUN_SINK_LAST_ADDRESS) run_sink_full <= 1'b1;
        end
        run_sink_given <= {run_source_sample, run_finder_done_valid, run_source_first_d[3]};
        run_sink_found <= {run_finder_done_prefix, run_finder_pipe_data_d1[35:28]};
        run_sink_record <= {run_sink_meant, run_sink_given};
        run_sink_fetched <= run_sink_word;
    end

    // A word of run_sink_words holds [0] first, [1] valid, [9:2] sample, [17:10] data, [25:18] result.
    `ifdef TINY_MEDIAN_MICROCHIP
    (* syn_ramstyle = "lsram" *)
    `else
    (* syn_ramstyle = "block_ram" *)
    `endif
    (* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)
    reg  [25:0] run_sink_words [0:2032];
    always @(posedge clk) begin
        if (run_sink_write) run_sink_words[run_sink_address] <= run_sink_record;
        if (desk_fetch) run_sink_word <= run_sink_words[request_body[26:16]];
    end

    // Each request gets one reply. From the low bits up it holds a code, the tag and a value.
    localparam [7:0] DESK_CODE_DAMAGED = 8'd63;  // "?"
    reg  [2:1] desk_fetched_d;
    reg  desk_ran, desk_send, desk_fault;
    reg  [7:0] desk_tag;
    reg  [47:0] desk_next_reply;
    wire [47:0] desk_run_fields = {8'd0, desk_setting[15:8], 8'd0, desk_setting[7:0], desk_tag, 8'd82};
    wire [47:0] desk_reply_if_identify = desk_identify ? {32'hfd9cf83b, desk_tag, 8'd73}
        : {40'd0, DESK_CODE_DAMAGED};
    wire [47:0] desk_reply_if_load = desk_load ? {32'd0, desk_tag, 8'd76} : desk_reply_if_identify;
    wire [47:0] desk_reply_if_run = desk_ran ? desk_run_fields : desk_reply_if_load;
    wire [47:0] desk_reply_if_fetch = desk_fetched_d[2] ? {6'd0, run_sink_fetched, desk_tag, 8'd70}
        : desk_reply_if_run;
    always @(posedge clk) begin
        if (rst) begin
            desk_fetched_d <= 2'd0;
            desk_ran <= 1'b0;
            desk_send <= 1'b0;
            desk_fault <= 1'b0;
        end else begin
            desk_fetched_d <= {desk_fetched_d[1], desk_fetch};
            desk_ran <= run_ending;
            desk_send <= desk_fetched_d[2] | desk_refused | request_damaged | desk_identify | desk_load
                | desk_ran;
            if (request_arrived | request_damaged) desk_fault <= request_damaged;
        end
        if (request_arrived) desk_tag <= request_body[15:8];
        desk_next_reply <= desk_refused ? {32'd0, desk_tag, 8'd33} : desk_reply_if_fetch;
    end

    // reply_uart: frames each byte with a start bit and a stop bit
    localparam [3:0] REPLY_UART_STOP_BIT = 4'd9;  // after the start bit and 8 data bits
    localparam [8:0] REPLY_UART_ALMOST = 9'd432;  // a bit takes 434 clocks
    localparam [8:0] REPLY_UART_START = 9'd0;  // the first tick comes after 434 clocks
    reg  reply_uart_tick, reply_uart_line;
    reg  [8:0] reply_uart_clocks;
    reg  [3:0] reply_uart_place;
    wire reply_uart_idle = ~reply_active;
    wire reply_uart_in_start = reply_uart_place == 4'd0;
    wire reply_uart_in_stop = reply_uart_place == REPLY_UART_STOP_BIT;
    wire reply_uart_bit_ends = reply_uart_tick & ~(reply_uart_in_start | reply_uart_in_stop);
    wire reply_uart_ends = reply_uart_tick & reply_uart_in_stop;
    // A tick for each bit's time.
    always @(posedge clk) begin
        reply_uart_tick <= ~reply_uart_idle & (reply_uart_clocks == REPLY_UART_ALMOST);
        if (reply_uart_idle) reply_uart_clocks <= REPLY_UART_START;
        else if (reply_uart_tick) reply_uart_clocks <= 9'd0;
        else reply_uart_clocks <= reply_uart_clocks + 9'd1;
    end
    always @(posedge clk) begin
        if (reply_uart_idle | (reply_uart_tick & reply_uart_in_stop)) reply_uart_place <= 4'd0;
        else if (reply_uart_tick) reply_uart_place <= reply_uart_place + 4'd1;
        reply_uart_line <= rst | reply_uart_idle | reply_uart_in_stop
            | (reply_next_bit & ~reply_uart_in_start);
    end

    // reply: puts replies on the line
    localparam [2:0] REPLY_BODY_BYTES = 3'd6;  // the CRC follows them
    localparam [2:0] REPLY_LAST_BYTE = 3'd7;
    localparam [15:0] REPLY_CRC_START = 16'd65535;  // 0xffff
    localparam [15:0] REPLY_CRC_POLYNOMIAL = 16'd33800;  // 0x8408
    reg  [2:0] reply_bytes;
    reg  reply_in_body, reply_in_last_byte, reply_sending;
    reg  [15:0] reply_crc;
    reg  [47:0] reply_body;
    assign reply_next_bit = reply_in_body ? reply_body[0] : reply_crc[0];
    assign reply_done = reply_active & reply_uart_ends & reply_in_last_byte;
    always @(posedge clk) begin
        if (desk_send) reply_bytes <= 3'd0;
        else if (reply_uart_ends) reply_bytes <= reply_bytes + 3'd1;
        reply_in_body <= reply_bytes < REPLY_BODY_BYTES;
        reply_in_last_byte <= reply_bytes == REPLY_LAST_BYTE;
        if (rst) reply_sending <= 1'b0;
        else reply_sending <= reply_active;
    end
    // The CRC, a bit at a time. A message followed by its own CRC leaves 0.
    always @(posedge clk) begin
        if (desk_send) reply_crc <= REPLY_CRC_START;
        else if (reply_uart_bit_ends)
            reply_crc <= (reply_crc[0] ^ reply_next_bit) ? ({1'b0, reply_crc[15:1]} ^ REPLY_CRC_POLYNOMIAL)
                : {1'b0, reply_crc[15:1]};
    end
    // The reply leaves from its lowest bit. Then the CRC, fed its own lowest bit, shifts itself out.
    always @(posedge clk) begin
        reply_active <= ~rst & ~reply_done & (reply_active | desk_send);
        if (desk_send) reply_body <= desk_next_reply;
        else if (reply_uart_bit_ends) reply_body <= {1'b0, reply_body[47:1]};
    end

    // outputs
    assign tx = reply_uart_line;
    assign sending = reply_sending;
    assign fault = desk_fault;

endmodule

// verilator lint_off DECLFILENAME

// Counts a set's hits. `enough` is high on the clock after its last beat if they reached the rank.
// `clear` comes a clock before a set, and `first` with its first beat.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module harness_uart__tally (
    input  wire clk,
    input  wire hit,
    input  wire [7:0] rank,
    input  wire clear,
    input  wire first,
    output reg  enough
);

    reg  [7:0] place;  // the next hit will be this one in the count
    (* keep = "true" *) wire agrees_from5;
    assign agrees_from5 = place[7:5] == rank[7:5];
    (* keep = "true" *) wire agrees_from2;
    assign agrees_from2 = place[4:2] == rank[4:2];
    (* keep = "true" *) wire agrees_from0;
    assign agrees_from0 = hit & (place[1:0] == rank[1:0]);
    always @(posedge clk) begin
        if (clear) place <= 8'd1;
        else if (hit) place <= place + 8'd1;
    end
    // The flag sticks, so the counter is only as wide as the rank, however many samples follow.
    always @(posedge clk) enough <= (agrees_from5 & agrees_from2 & agrees_from0) | (enough & ~first);

endmodule

// verilator lint_restore
`default_nettype wire
