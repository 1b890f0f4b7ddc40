// Module sliding_7x7
//
// Finds the median of the 49 8-bit unsigned samples in a sliding 7x7 window, on every clock.
//
// Latency: 43 clocks from a window's last column to its result.
//
// Architecture: transposed. As in Jinyuan Wu's Tiny Median Filter, the result is found from its top bits
// down, a digit in each stage, by counting the samples that reach each possible digit. The first stage
// counts each column once, for all the windows that hold it.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a window's last
// column, with no stall:
//
//         1  take the samples into a register
//         7  count, and find bits 7:5 of the result
//        19  count, and find bit 4 of the result
//        25  count, and find bit 3 of the result
//        31  count, and find bit 2 of the result
//        37  count, and find bit 1 of the result
//        43  count, and find bit 0 of the result
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
//
//     tiny-median generate sliding --window 7x7 --name sliding_7x7
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_data     in    56  a column of 7, the top row in the low bits
//     out_valid   out    1  rises with the first whole window after reset, and stays high
//     out_result  out    8  a result on every clock
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
//
/* To instantiate:

    sliding_7x7 u_sliding_7x7 (
        .clk(clk),
        .rst(rst),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

// There are no delays here, and so no `timescale. If your other files have one, Vivado's xelab needs
// --timescale 1ns/1ps or --relax.
`default_nettype none
// verilator lint_save
// verilator lint_off TIMESCALEMOD
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_7x7 (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Input
    input  wire [55:0] in_data,
    // Output
    output wire out_valid,
    output wire [7:0] out_result
);

    // Whether a count reaches the rank. As gates: a carry chain so short would waste its ends.
    function automatic reaches_rank(input [5:0] count);
        reaches_rank = count[5] | (count[4] & count[3] & (count[2] | count[1] | count[0]));
    endfunction

    // These are read above the part that drives them.
    wire [6:0] stage1_at2_from2_bit2, stage1_at3_from3_bit2, stage1_at5_from5_bit2, stage1_at6_from6_bit2,
        stage1_at7_from7_bit2;
    wire stage1_digit_bit0, stage1_digit_bit1_option1;
    reg  [28:0] wait12_pipe_word;
    reg  [203:0] wait6_pipe_word;
    reg  [7:0] wait18_pipe_word, wait24_pipe_word;
    reg  [16:0] wait30_pipe_word;

    // The result is found from the top, a digit in each stage, by counting the samples that reach it. A
    // plane holds one bit of each sample of a column.
    reg  [55:0] column;
    always @(posedge clk) column <= in_data;

    // stage1_at1
    wire [6:0] plane6 = {column[54], column[46], column[38], column[30], column[22], column[14], column[6]};
    wire [6:0] plane5 = {column[53], column[45], column[37], column[29], column[21], column[13], column[5]};
    wire [6:0] plane7 = {column[55], column[47], column[39], column[31], column[23], column[15], column[7]};
    wire [6:0] stage1_at1_from1_bit2 = plane7 | plane6 | plane5;

    // stage1: finds the top 3 bits: it counts the samples that reach each of their values
    wire [5:0] stage1_at1_count, stage1_at2_count, stage1_at3_count, stage1_at4_count, stage1_at5_count,
        stage1_at6_count, stage1_at7_count;
    reg  [6:0] stage1_at1_hits, stage1_at2_hits, stage1_at3_hits, stage1_at4_hits, stage1_at5_hits,
        stage1_at6_hits, stage1_at7_hits;
    reg  [2:0] stage1_digit;
    reg  [5:0] stage1_at1_count_d1, stage1_at2_count_d1, stage1_at3_count_d1, stage1_at4_count_d1,
        stage1_at5_count_d1, stage1_at6_count_d1, stage1_at7_count_d1;
    wire stage1_enough_at4 = reaches_rank(stage1_at4_count);
    wire stage1_enough_at1 = reaches_rank(stage1_at1_count);
    wire stage1_enough_at2 = reaches_rank(stage1_at2_count);
    wire stage1_enough_at3 = reaches_rank(stage1_at3_count);
    wire stage1_enough_at5 = reaches_rank(stage1_at5_count);
    wire stage1_enough_at6 = reaches_rank(stage1_at6_count);
    wire stage1_enough_at7 = reaches_rank(stage1_at7_count);
    always @(posedge clk) begin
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
    sliding_7x7__window_count u_stage1_at1_count (.clk(clk), .hits(stage1_at1_hits),
        .sum_of49(stage1_at1_count));
    sliding_7x7__window_count u_stage1_at2_count (.clk(clk), .hits(stage1_at2_hits),
        .sum_of49(stage1_at2_count));
    sliding_7x7__window_count u_stage1_at3_count (.clk(clk), .hits(stage1_at3_hits),
        .sum_of49(stage1_at3_count));
    sliding_7x7__window_count u_stage1_at4_count (.clk(clk), .hits(stage1_at4_hits),
        .sum_of49(stage1_at4_count));
    sliding_7x7__window_count u_stage1_at5_count (.clk(clk), .hits(stage1_at5_hits),
        .sum_of49(stage1_at5_count));
    sliding_7x7__window_count u_stage1_at6_count (.clk(clk), .hits(stage1_at6_hits),
        .sum_of49(stage1_at6_count));
    sliding_7x7__window_count u_stage1_at7_count (.clk(clk), .hits(stage1_at7_hits),
        .sum_of49(stage1_at7_count));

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
    reg  [4:0] above, minus_rank;
    reg  [17:0] first_digit_delay;  // 6 words of 3 bits, the newest lowest
    reg  [24:0] minus_rank_delay;  // 5 words of 5 bits, the newest lowest
    wire [4:0] above_next_from2_of2 = stage1_digit[0] ? stage1_at4_count_d1[4:0] : stage1_at3_count_d1[4:0];
    wire [4:0] above_next_from6_of2 = stage1_digit[0] ? 5'd0 : stage1_at7_count_d1[4:0];
    wire [4:0] above_next_from0_of4 = stage1_digit[1] ? above_next_from2_of2 : stage1_digit[0]
        ? stage1_at2_count_d1[4:0] : stage1_at1_count_d1[4:0];
    wire [4:0] above_next_from4_of4 = stage1_digit[1] ? above_next_from6_of2 : stage1_digit[0]
        ? stage1_at6_count_d1[4:0] : stage1_at5_count_d1[4:0];
    always @(posedge clk) begin
        above <= stage1_digit[2] ? above_next_from4_of4 : above_next_from0_of4;
        minus_rank <= above - 5'd25;
        first_digit_delay <= {first_digit_delay[14:0], stage1_digit};
        minus_rank_delay <= {minus_rank_delay[19:0], minus_rank};
    end

    // stage2: finds bit 4 of the result
    wire stage2_next_digit;
    wire [4:0] stage2_next_counter;
    reg  [41:0] stage2_plane7_delay;  // 6 words of 7 bits, the newest lowest
    reg  [41:0] stage2_plane6_delay;  // 6 words of 7 bits, the newest lowest
    reg  [41:0] stage2_plane5_delay;  // 6 words of 7 bits, the newest lowest
    reg  [83:0] stage2_plane4_delay;  // 12 words of 7 bits, the newest lowest
    wire [6:0] stage2_plane7 = wait12_pipe_word[6:0];
    wire [6:0] stage2_plane6 = wait12_pipe_word[13:7];
    wire [6:0] stage2_plane5 = wait12_pipe_word[20:14];
    wire [6:0] stage2_plane4 = wait12_pipe_word[27:21];
    wire [48:0] stage2_passed = wait6_pipe_word[48:0];
    // the candidates that match the result in bit 7 too
    wire [48:0] stage2_matching_plane7 =
        ~({stage2_plane7_delay, stage2_plane7} ^ {49{first_digit_delay[17]}});
    // the candidates that match the result in bit 6 too
    wire [48:0] stage2_matching_plane6 = stage2_matching_plane7
        & ~({stage2_plane6_delay, stage2_plane6} ^ {49{first_digit_delay[16]}});
    // the candidates that match the result in bit 5 too
    wire [48:0] stage2_matching_plane5 = stage2_matching_plane6
        & ~({stage2_plane5_delay, stage2_plane5} ^ {49{first_digit_delay[15]}});
    always @(posedge clk) begin
        stage2_plane7_delay <= {stage2_plane7_delay[34:0], stage2_plane7};
        stage2_plane6_delay <= {stage2_plane6_delay[34:0], stage2_plane6};
        stage2_plane5_delay <= {stage2_plane5_delay[34:0], stage2_plane5};
        stage2_plane4_delay <= {stage2_plane4_delay[76:0], stage2_plane4};
    end
    sliding_7x7__stage u_stage2_next (.clk(clk), .candidates(stage2_matching_plane5),
        .minus_rank(minus_rank_delay[24:20]), .planes0({stage2_plane4_delay[41:0], stage2_plane4}),
        .digit(stage2_next_digit), .counter(stage2_next_counter));

    // stage3: finds bit 3 of the result
    wire stage3_next_digit;
    wire [4:0] stage3_next_counter;
    reg  [83:0] stage3_plane3_delay;  // 12 words of 7 bits, the newest lowest
    wire [6:0] stage3_plane3 = wait18_pipe_word[6:0];
    wire [48:0] stage3_passed = wait6_pipe_word[97:49];
    // the candidates that match the result in bit 4 too
    wire [48:0] stage3_matching_plane4 = stage2_passed
        & ~(stage2_plane4_delay[83:35] ^ {49{stage2_next_digit}});
    always @(posedge clk) stage3_plane3_delay <= {stage3_plane3_delay[76:0], stage3_plane3};
    sliding_7x7__stage u_stage3_next (.clk(clk), .candidates(stage3_matching_plane4),
        .minus_rank(stage2_next_counter), .planes0({stage3_plane3_delay[41:0], stage3_plane3}),
        .digit(stage3_next_digit), .counter(stage3_next_counter));

    // stage4: finds bit 2 of the result
    wire stage4_next_digit;
    wire [4:0] stage4_next_counter;
    reg  [83:0] stage4_plane2_delay;  // 12 words of 7 bits, the newest lowest
    wire [6:0] stage4_plane2 = wait24_pipe_word[7:1];
    wire [48:0] stage4_passed = wait6_pipe_word[146:98];
    // the candidates that match the result in bit 3 too
    wire [48:0] stage4_matching_plane3 = stage3_passed
        & ~(stage3_plane3_delay[83:35] ^ {49{stage3_next_digit}});
    always @(posedge clk) stage4_plane2_delay <= {stage4_plane2_delay[76:0], stage4_plane2};
    sliding_7x7__stage u_stage4_next (.clk(clk), .candidates(stage4_matching_plane3),
        .minus_rank(stage3_next_counter), .planes0({stage4_plane2_delay[41:0], stage4_plane2}),
        .digit(stage4_next_digit), .counter(stage4_next_counter));

    // stage5: finds bit 1 of the result
    wire stage5_next_digit;
    wire [4:0] stage5_next_counter;
    reg  [83:0] stage5_plane1_delay;  // 12 words of 7 bits, the newest lowest
    wire [6:0] stage5_plane1 = wait30_pipe_word[9:3];
    wire [48:0] stage5_passed = wait6_pipe_word[195:147];
    // the candidates that match the result in bit 2 too
    wire [48:0] stage5_matching_plane2 = stage4_passed
        & ~(stage4_plane2_delay[83:35] ^ {49{stage4_next_digit}});
    always @(posedge clk) stage5_plane1_delay <= {stage5_plane1_delay[76:0], stage5_plane1};
    sliding_7x7__stage u_stage5_next (.clk(clk), .candidates(stage5_matching_plane2),
        .minus_rank(stage4_next_counter), .planes0({stage5_plane1_delay[41:0], stage5_plane1}),
        .digit(stage5_next_digit), .counter(stage5_next_counter));

    // stage6: finds bit 0 of the result
    wire stage6_next_digit;
    wire [4:0] stage6_next_counter;
    reg  [41:0] stage6_plane0_delay;  // 6 words of 7 bits, the newest lowest
    wire [6:0] stage6_plane0 = wait6_pipe_word[203:197];
    // the candidates that match the result in bit 1 too
    wire [48:0] stage6_matching_plane1 = stage5_passed
        & ~(stage5_plane1_delay[83:35] ^ {49{stage5_next_digit}});
    always @(posedge clk) stage6_plane0_delay <= {stage6_plane0_delay[34:0], stage6_plane0};
    sliding_7x7__stage u_stage6_next (.clk(clk), .candidates(stage6_matching_plane1),
        .minus_rank(stage5_next_counter), .planes0({stage6_plane0_delay, stage6_plane0}),
        .digit(stage6_next_digit), .counter(stage6_next_counter));

    // wait30_pipe: 3 delays of 30 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 1 returns to it after 30 steps
    localparam [3:0] WAIT30_PIPE_TURN_AT = 4'd0;
    localparam [5:0] WAIT30_PIPE_START = 6'd33;
    // 30 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 1: reads below, writes one
    // bit up
    reg  [5:0] wait30_pipe_addresses;
    wire wait30_pipe_shifted_in = ~(wait30_pipe_addresses[4] ^ wait30_pipe_addresses[2])
        ^ (wait30_pipe_addresses[3:0] == WAIT30_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait30_pipe_addresses <= WAIT30_PIPE_START;
        else wait30_pipe_addresses <= {wait30_pipe_addresses[4:0], wait30_pipe_shifted_in};
    end

    // A word of wait30_pipe_words holds [2:0] found, [9:3] stage5_plane1, [16:10] stage6_plane0_due6.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [16:0] wait30_pipe_words [0:31];
    wire [16:0] wait30_pipe_input = {column[48], column[40], column[32], column[24], column[16], column[8],
        column[0], column[49], column[41], column[33], column[25], column[17], column[9], column[1],
        first_digit_delay[17:15]};
    always @(posedge clk) begin
        wait30_pipe_words[wait30_pipe_addresses[5:1]] <= wait30_pipe_input;
        wait30_pipe_word <= wait30_pipe_words[wait30_pipe_addresses[4:0]];
    end

    // wait24_pipe: 2 delays of 24 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 7 returns to it after 24 steps
    localparam [3:0] WAIT24_PIPE_TURN_AT = 4'd3;
    localparam [5:0] WAIT24_PIPE_START = 6'd39;
    // 24 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 7: reads below, writes one
    // bit up
    reg  [5:0] wait24_pipe_addresses;
    wire wait24_pipe_shifted_in = ~(wait24_pipe_addresses[4] ^ wait24_pipe_addresses[2])
        ^ (wait24_pipe_addresses[3:0] == WAIT24_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait24_pipe_addresses <= WAIT24_PIPE_START;
        else wait24_pipe_addresses <= {wait24_pipe_addresses[4:0], wait24_pipe_shifted_in};
    end

    // A word of wait24_pipe_words holds [0] stage2_found, [7:1] stage4_plane2.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [7:0] wait24_pipe_words [0:31];
    wire [7:0] wait24_pipe_input = {column[50], column[42], column[34], column[26], column[18], column[10],
        column[2], stage2_next_digit};
    always @(posedge clk) begin
        wait24_pipe_words[wait24_pipe_addresses[5:1]] <= wait24_pipe_input;
        wait24_pipe_word <= wait24_pipe_words[wait24_pipe_addresses[4:0]];
    end

    // wait18_pipe: 2 delays of 18 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 15 returns to it after 18 steps
    localparam [3:0] WAIT18_PIPE_TURN_AT = 4'd7;
    localparam [5:0] WAIT18_PIPE_START = 6'd15;
    // 18 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 15: reads below, writes one
    // bit up
    reg  [5:0] wait18_pipe_addresses;
    wire wait18_pipe_shifted_in = ~(wait18_pipe_addresses[4] ^ wait18_pipe_addresses[2])
        ^ (wait18_pipe_addresses[3:0] == WAIT18_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait18_pipe_addresses <= WAIT18_PIPE_START;
        else wait18_pipe_addresses <= {wait18_pipe_addresses[4:0], wait18_pipe_shifted_in};
    end

    // A word of wait18_pipe_words holds [6:0] stage3_plane3, [7] stage3_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [7:0] wait18_pipe_words [0:31];
    wire [7:0] wait18_pipe_input = {stage3_next_digit, column[51], column[43], column[35], column[27],
        column[19], column[11], column[3]};
    always @(posedge clk) begin
        wait18_pipe_words[wait18_pipe_addresses[5:1]] <= wait18_pipe_input;
        wait18_pipe_word <= wait18_pipe_words[wait18_pipe_addresses[4:0]];
    end

    // wait12_pipe: 5 delays of 12 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^4 + x^3 + 1, with XNOR feedback,
    // from the seed 12 returns to it after 12 steps
    localparam [2:0] WAIT12_PIPE_TURN_AT = 3'd6;
    localparam [4:0] WAIT12_PIPE_START = 5'd28;
    // 12 states of the LFSR x^4 + x^3 + 1, with XNOR feedback, from the seed 12: reads below, writes one
    // bit up
    reg  [4:0] wait12_pipe_addresses;
    wire wait12_pipe_shifted_in = ~(wait12_pipe_addresses[3] ^ wait12_pipe_addresses[2])
        ^ (wait12_pipe_addresses[2:0] == WAIT12_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait12_pipe_addresses <= WAIT12_PIPE_START;
        else wait12_pipe_addresses <= {wait12_pipe_addresses[3:0], wait12_pipe_shifted_in};
    end

    // A word of wait12_pipe_words holds [6:0] stage2_plane7, [13:7] stage2_plane6, [20:14]
    // stage2_plane5, [27:21] stage2_plane4, [28] stage4_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [28:0] wait12_pipe_words [0:15];
    wire [28:0] wait12_pipe_input = {stage4_next_digit, column[52], column[44], column[36], column[28],
        column[20], column[12], column[4], column[53], column[45], column[37], column[29], column[21],
        column[13], column[5], column[54], column[46], column[38], column[30], column[22], column[14],
        column[6], column[55], column[47], column[39], column[31], column[23], column[15], column[7]};
    always @(posedge clk) begin
        wait12_pipe_words[wait12_pipe_addresses[4:1]] <= wait12_pipe_input;
        wait12_pipe_word <= wait12_pipe_words[wait12_pipe_addresses[3:0]];
    end

    // wait6_pipe: 6 delays of 6 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^3 + x^2 + 1, with XNOR feedback,
    // from the seed 1 returns to it after 6 steps
    localparam [1:0] WAIT6_PIPE_TURN_AT = 2'd0;
    localparam [3:0] WAIT6_PIPE_START = 4'd9;
    // 6 states of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 1: reads below, writes one
    // bit up
    reg  [3:0] wait6_pipe_addresses;
    wire wait6_pipe_shifted_in = ~(wait6_pipe_addresses[2] ^ wait6_pipe_addresses[1])
        ^ (wait6_pipe_addresses[1:0] == WAIT6_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait6_pipe_addresses <= WAIT6_PIPE_START;
        else wait6_pipe_addresses <= {wait6_pipe_addresses[2:0], wait6_pipe_shifted_in};
    end

    // A word of wait6_pipe_words holds [48:0] stage2_passed, [97:49] stage3_passed, [146:98]
    // stage4_passed, [195:147] stage5_passed, [196] stage5_found, [203:197] stage6_plane0.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [203:0] wait6_pipe_words [0:7];
    always @(posedge clk) begin
        wait6_pipe_words[wait6_pipe_addresses[3:1]] <=
            {wait30_pipe_word[16:10], stage5_next_digit, stage5_matching_plane2, stage4_matching_plane3,
            stage3_matching_plane4, stage2_matching_plane5};
        wait6_pipe_word <= wait6_pipe_words[wait6_pipe_addresses[2:0]];
    end

    // start: waits for the first whole window
    // 48 steps of the LFSR x^6 + x^5 + 1, with XNOR feedback, from the seed 0 lead to 000100. No earlier
    // state matches it in bits 5, 4, 2, 1, 0
    localparam [4:0] START_COUNTED_AT = 5'd4;
    reg  [5:0] start_lfsr;  // counts to 48; an LFSR needs one LUT in all, not one a bit
    reg  start_over;
    wire start_feedback = ~(start_lfsr[5] ^ start_lfsr[4]);
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 6'd0;
            start_over <= 1'b0;
        end else begin
            start_lfsr <= {start_lfsr[4:0], start_feedback};
            if ({start_lfsr[5:4], start_lfsr[2:0]} == START_COUNTED_AT) start_over <= 1'b1;
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = {wait30_pipe_word[2:0], wait24_pipe_word[0], wait18_pipe_word[7],
        wait12_pipe_word[28], wait6_pipe_word[196], stage6_next_digit};

    // Bits that this configuration has no use for. They cost no logic.
    wire unused_bits = ^{stage6_next_counter, stage1_at7_count_d1[5], stage1_at6_count_d1[5],
        stage1_at5_count_d1[5], stage1_at4_count_d1[5], stage1_at3_count_d1[5], stage1_at2_count_d1[5],
        stage1_at1_count_d1[5]};

endmodule

// verilator lint_off DECLFILENAME

// How many of 7 flags were set, 2 clocks before.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_7x7__count7 (
    input  wire clk,
    input  wire [6:0] flags,
    output reg  [2:0] ones
);

    // How many of 3 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [1:0] count3(input [2:0] flags_2);
        reg sum_1s_0, carry_1s_0;
        begin
            sum_1s_0 = flags_2[0] ^ flags_2[1] ^ flags_2[2];
            carry_1s_0 = (flags_2[0] & flags_2[1]) | (flags_2[2] & (flags_2[0] | flags_2[1]));
            count3 = {carry_1s_0, sum_1s_0};
        end
    endfunction

    // A sum, as gates: a carry chain so short would waste its ends.
    function automatic [2:0] add_2_2_1(input [1:0] x0, input [1:0] x1, input x2);
        reg sum_1s_0, carry_1s_0, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = x0[0] ^ x1[0] ^ x2;
            carry_1s_0 = (x0[0] & x1[0]) | (x2 & (x0[0] | x1[0]));
            sum_2s_0 = x0[1] ^ x1[1] ^ carry_1s_0;
            carry_2s_0 = (x0[1] & x1[1]) | (carry_1s_0 & (x0[1] | x1[1]));
            add_2_2_1 = {carry_2s_0, sum_2s_0, sum_1s_0};
        end
    endfunction

    reg  [1:0] ones_in0to2, ones_in3to5;
    reg  ones_in6_d1;
    always @(posedge clk) begin
        ones_in0to2 <= count3(flags[2:0]);
        ones_in3to5 <= count3(flags[5:3]);
        ones_in6_d1 <= flags[6];
        ones <= add_2_2_1(ones_in0to2, ones_in3to5, ones_in6_d1);
    end

endmodule

// Takes a column's hits, and counts the window's. Each column is counted once, and each run summed
// once.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_7x7__window_count (
    input  wire clk,
    input  wire [6:0] hits,
    output reg  [5:0] sum_of49
);

    wire [2:0] column_count;
    reg  [2:0] column_count_d1;
    reg  [3:0] sum_of14, sum_of14_d1, sum_of14_d2;
    reg  [4:0] sum_of28, sum_of21, sum_of28_d1, sum_of28_d2;
    always @(posedge clk) begin
        column_count_d1 <= column_count;
        sum_of14 <= {1'b0, column_count_d1} + {1'b0, column_count};
        sum_of14_d1 <= sum_of14;
        sum_of14_d2 <= sum_of14_d1;
        sum_of28 <= {1'b0, sum_of14_d2} + {1'b0, sum_of14};
        sum_of21 <= {1'b0, sum_of14} + {2'd0, column_count};
        sum_of28_d1 <= sum_of28;
        sum_of28_d2 <= sum_of28_d1;
        sum_of49 <= {1'b0, sum_of28_d2} + {1'b0, sum_of21};
    end
    sliding_7x7__count7 u_column_count (.clk(clk), .flags(hits), .ones(column_count));

endmodule

// How many of 49 flags were set, 4 clocks before.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_7x7__count49 (
    input  wire clk,
    input  wire [48:0] flags,
    output reg  [5:0] ones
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

    reg  [2:0] ones_in0to4, ones_in5to9, ones_in11to15, ones_in16to21, ones_in24to28, ones_in29to33,
        ones_in35to39, ones_in40to45;
    reg  ones_in10_d1, ones_in22_d1, ones_in34_d1, ones_in46_d1;
    reg  [3:0] ones_in0to10, ones_in11to22, ones_in24to34, ones_in35to46;
    reg  [2:1] ones_in23_d, ones_in47_d;
    reg  [4:0] ones_in0to23, ones_in24to47;
    reg  [3:1] ones_in48_d;
    always @(posedge clk) begin
        ones_in0to4 <= count5(flags[4:0]);
        ones_in5to9 <= count5(flags[9:5]);
        ones_in10_d1 <= flags[10];
        ones_in0to10 <= {1'b0, ones_in0to4} + {1'b0, ones_in5to9} + {3'd0, ones_in10_d1};
        ones_in11to15 <= count5(flags[15:11]);
        ones_in16to21 <= count6(flags[21:16]);
        ones_in22_d1 <= flags[22];
        ones_in11to22 <= {1'b0, ones_in11to15} + {1'b0, ones_in16to21} + {3'd0, ones_in22_d1};
        ones_in23_d <= {ones_in23_d[1], flags[23]};
        ones_in0to23 <= {1'b0, ones_in0to10} + {1'b0, ones_in11to22} + {4'd0, ones_in23_d[2]};
        ones_in24to28 <= count5(flags[28:24]);
        ones_in29to33 <= count5(flags[33:29]);
        ones_in34_d1 <= flags[34];
        ones_in24to34 <= {1'b0, ones_in24to28} + {1'b0, ones_in29to33} + {3'd0, ones_in34_d1};
        ones_in35to39 <= count5(flags[39:35]);
        ones_in40to45 <= count6(flags[45:40]);
        ones_in46_d1 <= flags[46];
        ones_in35to46 <= {1'b0, ones_in35to39} + {1'b0, ones_in40to45} + {3'd0, ones_in46_d1};
        ones_in47_d <= {ones_in47_d[1], flags[47]};
        ones_in24to47 <= {1'b0, ones_in24to34} + {1'b0, ones_in35to46} + {4'd0, ones_in47_d[2]};
        ones_in48_d <= {ones_in48_d[2:1], flags[48]};
        ones <= {1'b0, ones_in0to23} + {1'b0, ones_in24to47} + {5'd0, ones_in48_d[3]};
    end

endmodule

// Finds a digit of the result in 6 clocks: do the candidates that reach it make up the rank that is
// left? If not, they lie above the result, and count against that rank. `minus_rank` and `counter`
// are a clock late.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_7x7__stage (
    input  wire clk,
    input  wire [48:0] candidates,
    input  wire [4:0] minus_rank,
    input  wire [48:0] planes0,
    output wire digit,
    output reg  [4:0] counter
);

    wire [5:0] count;
    reg  [48:0] hits;
    reg  [24:0] minus_rank_delay;  // 5 words of 5 bits, the newest lowest
    reg  [5:0] total;
    always @(posedge clk) begin
        hits <= candidates & planes0;
        minus_rank_delay <= {minus_rank_delay[19:0], minus_rank};
        total <= {1'b0, minus_rank_delay[19:15]} + count;
        counter <= total[5] ? minus_rank_delay[24:20] : total[4:0];
    end
    sliding_7x7__count49 u_count (.clk(clk), .flags(hits), .ones(count));

    assign digit = total[5];

endmodule

// verilator lint_restore
`default_nettype wire
