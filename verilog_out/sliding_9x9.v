// Module sliding_9x9
//
// Finds the median of the 81 8-bit unsigned samples in a sliding 9x9 window, on every clock.
//
// Latency: 50 clocks from a window's last column to its result.
//
// Architecture: transposed. As in Jinyuan Wu's Tiny Median Filter, the result is found from its top bits
// down, a digit in each stage, by counting the samples that reach each possible digit. The first stage
// counts each column once, for all the windows that hold it.
//
// Its steps, by the clock on which each is done. Clocks count from the one that brings it a window's last
// column, with no stall:
//
//         1  take the samples into a register
//         9  count, and find bits 7:5 of the result
//        22  count, and find bit 4 of the result
//        29  count, and find bit 3 of the result
//        36  count, and find bit 2 of the result
//        43  count, and find bit 1 of the result
//        50  count, and find bit 0 of the result
//
// Made by tiny-median 0.3.0. Do not edit; make it again with
//
//     tiny-median generate sliding --window 9x9 --name sliding_9x9
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_data     in    72  a column of 9, the top row in the low bits
//     out_valid   out    1  rises with the first whole window after reset, and stays high
//     out_result  out    8  a result on every clock
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
//
/* To instantiate:

    sliding_9x9 u_sliding_9x9 (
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
module sliding_9x9 (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Input
    input  wire [71:0] in_data,
    // Output
    output wire out_valid,
    output wire [7:0] out_result
);

    // Whether a count reaches the rank. As gates: a carry chain so short would waste its ends.
    function automatic reaches_rank(input [6:0] count);
        reg from41_bit5;
        begin
            from41_bit5 = count[5] & (count[4] | (count[3] & (count[2] | count[1] | count[0])));
            reaches_rank = count[6] | from41_bit5;
        end
    endfunction

    // These are read above the part that drives them.
    wire [8:0] stage1_at2_from2_bit2, stage1_at3_from3_bit2, stage1_at5_from5_bit2, stage1_at6_from6_bit2,
        stage1_at7_from7_bit2;
    wire stage1_digit_bit0, stage1_digit_bit1_option1;
    reg  [45:0] wait14_pipe_word;
    reg  [245:0] wait7_pipe_word;
    reg  [9:0] wait21_pipe_word;
    reg  [30:0] wait28_pipe_word;
    reg  [90:0] wait7_bank2_pipe_word;

    // The result is found from the top, a digit in each stage, by counting the samples that reach it. A
    // plane holds one bit of each sample of a column.
    reg  [71:0] column;
    always @(posedge clk) column <= in_data;

    // stage1_at1
    wire [8:0] plane6 = {column[70], column[62], column[54], column[46], column[38], column[30], column[22],
        column[14], column[6]};
    wire [8:0] plane5 = {column[69], column[61], column[53], column[45], column[37], column[29], column[21],
        column[13], column[5]};
    wire [8:0] plane7 = {column[71], column[63], column[55], column[47], column[39], column[31], column[23],
        column[15], column[7]};
    wire [8:0] stage1_at1_from1_bit2 = plane7 | plane6 | plane5;

    // stage1: finds the top 3 bits: it counts the samples that reach each of their values
    wire [6:0] stage1_at1_count, stage1_at2_count, stage1_at3_count, stage1_at4_count, stage1_at5_count,
        stage1_at6_count, stage1_at7_count;
    reg  [8:0] stage1_at1_hits, stage1_at2_hits, stage1_at3_hits, stage1_at4_hits, stage1_at5_hits,
        stage1_at6_hits, stage1_at7_hits;
    reg  stage1_enough_at1_d1, stage1_enough_at2_d1, stage1_enough_at3_d1, stage1_enough_at4_d1,
        stage1_enough_at5_d1, stage1_enough_at6_d1, stage1_enough_at7_d1;
    reg  [2:0] stage1_digit;
    reg  [6:0] stage1_at1_count_d1, stage1_at1_count_d2, stage1_at2_count_d1, stage1_at2_count_d2,
        stage1_at3_count_d1, stage1_at3_count_d2, stage1_at4_count_d1, stage1_at4_count_d2,
        stage1_at5_count_d1, stage1_at5_count_d2, stage1_at6_count_d1, stage1_at6_count_d2,
        stage1_at7_count_d1, stage1_at7_count_d2;
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_from1_bit2;
        stage1_at2_hits <= stage1_at2_from2_bit2;
        stage1_at3_hits <= stage1_at3_from3_bit2;
        stage1_at4_hits <= plane7;
        stage1_at5_hits <= stage1_at5_from5_bit2;
        stage1_at6_hits <= stage1_at6_from6_bit2;
        stage1_at7_hits <= stage1_at7_from7_bit2;
        stage1_enough_at1_d1 <= reaches_rank(stage1_at1_count);
        stage1_enough_at2_d1 <= reaches_rank(stage1_at2_count);
        stage1_enough_at3_d1 <= reaches_rank(stage1_at3_count);
        stage1_enough_at4_d1 <= reaches_rank(stage1_at4_count);
        stage1_enough_at5_d1 <= reaches_rank(stage1_at5_count);
        stage1_enough_at6_d1 <= reaches_rank(stage1_at6_count);
        stage1_enough_at7_d1 <= reaches_rank(stage1_at7_count);
        stage1_digit <= {stage1_enough_at4_d1, stage1_digit_bit1_option1, stage1_digit_bit0};
        stage1_at1_count_d1 <= stage1_at1_count;
        stage1_at1_count_d2 <= stage1_at1_count_d1;
        stage1_at2_count_d1 <= stage1_at2_count;
        stage1_at2_count_d2 <= stage1_at2_count_d1;
        stage1_at3_count_d1 <= stage1_at3_count;
        stage1_at3_count_d2 <= stage1_at3_count_d1;
        stage1_at4_count_d1 <= stage1_at4_count;
        stage1_at4_count_d2 <= stage1_at4_count_d1;
        stage1_at5_count_d1 <= stage1_at5_count;
        stage1_at5_count_d2 <= stage1_at5_count_d1;
        stage1_at6_count_d1 <= stage1_at6_count;
        stage1_at6_count_d2 <= stage1_at6_count_d1;
        stage1_at7_count_d1 <= stage1_at7_count;
        stage1_at7_count_d2 <= stage1_at7_count_d1;
    end
    sliding_9x9__window_count u_stage1_at1_count (.clk(clk), .hits(stage1_at1_hits),
        .sum_of81(stage1_at1_count));
    sliding_9x9__window_count u_stage1_at2_count (.clk(clk), .hits(stage1_at2_hits),
        .sum_of81(stage1_at2_count));
    sliding_9x9__window_count u_stage1_at3_count (.clk(clk), .hits(stage1_at3_hits),
        .sum_of81(stage1_at3_count));
    sliding_9x9__window_count u_stage1_at4_count (.clk(clk), .hits(stage1_at4_hits),
        .sum_of81(stage1_at4_count));
    sliding_9x9__window_count u_stage1_at5_count (.clk(clk), .hits(stage1_at5_hits),
        .sum_of81(stage1_at5_count));
    sliding_9x9__window_count u_stage1_at6_count (.clk(clk), .hits(stage1_at6_hits),
        .sum_of81(stage1_at6_count));
    sliding_9x9__window_count u_stage1_at7_count (.clk(clk), .hits(stage1_at7_hits),
        .sum_of81(stage1_at7_count));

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
    assign stage1_digit_bit1_option1 = stage1_enough_at4_d1 ? stage1_enough_at6_d1 : stage1_enough_at2_d1;
    wire stage1_digit_bit1_option2 = stage1_enough_at4_d1 ? stage1_enough_at7_d1 : stage1_enough_at3_d1;
    assign stage1_digit_bit0 = stage1_digit_bit1_option1 ? stage1_digit_bit1_option2 : stage1_enough_at4_d1
        ? stage1_enough_at5_d1 : stage1_enough_at1_d1;

    // The rank that is left after the first digit.
    reg  [5:0] above, minus_rank;
    reg  [17:0] first_digit_delay;  // 6 words of 3 bits, the newest lowest
    reg  [29:0] minus_rank_delay;  // 5 words of 6 bits, the newest lowest
    wire [5:0] above_next_from2_of2 = stage1_digit[0] ? stage1_at4_count_d2[5:0] : stage1_at3_count_d2[5:0];
    wire [5:0] above_next_from6_of2 = stage1_digit[0] ? 6'd0 : stage1_at7_count_d2[5:0];
    wire [5:0] above_next_from0_of4 = stage1_digit[1] ? above_next_from2_of2 : stage1_digit[0]
        ? stage1_at2_count_d2[5:0] : stage1_at1_count_d2[5:0];
    wire [5:0] above_next_from4_of4 = stage1_digit[1] ? above_next_from6_of2 : stage1_digit[0]
        ? stage1_at6_count_d2[5:0] : stage1_at5_count_d2[5:0];
    always @(posedge clk) begin
        above <= stage1_digit[2] ? above_next_from4_of4 : above_next_from0_of4;
        minus_rank <= above - 6'd41;
        first_digit_delay <= {first_digit_delay[14:0], stage1_digit};
        minus_rank_delay <= {minus_rank_delay[23:0], minus_rank};
    end

    // stage2: finds bit 4 of the result
    wire stage2_next_digit;
    wire [5:0] stage2_next_counter;
    reg  [71:0] stage2_plane7_delay;  // 8 words of 9 bits, the newest lowest
    reg  [71:0] stage2_plane6_delay;  // 8 words of 9 bits, the newest lowest
    reg  [71:0] stage2_plane5_delay;  // 8 words of 9 bits, the newest lowest
    reg  [134:0] stage2_plane4_delay;  // 15 words of 9 bits, the newest lowest
    wire [8:0] stage2_plane7 = wait14_pipe_word[8:0];
    wire [8:0] stage2_plane6 = wait14_pipe_word[17:9];
    wire [8:0] stage2_plane5 = wait14_pipe_word[26:18];
    wire [8:0] stage2_plane4 = wait14_pipe_word[35:27];
    wire [80:0] stage2_passed = wait7_pipe_word[83:3];
    // the candidates that match the result in bit 7 too
    wire [80:0] stage2_matching_plane7 =
        ~({stage2_plane7_delay, stage2_plane7} ^ {81{first_digit_delay[17]}});
    // the candidates that match the result in bit 6 too
    wire [80:0] stage2_matching_plane6 = stage2_matching_plane7
        & ~({stage2_plane6_delay, stage2_plane6} ^ {81{first_digit_delay[16]}});
    // the candidates that match the result in bit 5 too
    wire [80:0] stage2_matching_plane5 = stage2_matching_plane6
        & ~({stage2_plane5_delay, stage2_plane5} ^ {81{first_digit_delay[15]}});
    always @(posedge clk) begin
        stage2_plane7_delay <= {stage2_plane7_delay[62:0], stage2_plane7};
        stage2_plane6_delay <= {stage2_plane6_delay[62:0], stage2_plane6};
        stage2_plane5_delay <= {stage2_plane5_delay[62:0], stage2_plane5};
        stage2_plane4_delay <= {stage2_plane4_delay[125:0], stage2_plane4};
    end
    sliding_9x9__stage u_stage2_next (.clk(clk), .candidates(stage2_matching_plane5),
        .minus_rank(minus_rank_delay[29:24]), .planes0({stage2_plane4_delay[71:0], stage2_plane4}),
        .digit(stage2_next_digit), .counter(stage2_next_counter));

    // stage3: finds bit 3 of the result
    wire stage3_next_digit;
    wire [5:0] stage3_next_counter;
    reg  [134:0] stage3_plane3_delay;  // 15 words of 9 bits, the newest lowest
    wire [8:0] stage3_plane3 = wait21_pipe_word[8:0];
    wire [80:0] stage3_passed = wait7_pipe_word[164:84];
    // the candidates that match the result in bit 4 too
    wire [80:0] stage3_matching_plane4 = stage2_passed
        & ~(stage2_plane4_delay[134:54] ^ {81{stage2_next_digit}});
    always @(posedge clk) stage3_plane3_delay <= {stage3_plane3_delay[125:0], stage3_plane3};
    sliding_9x9__stage u_stage3_next (.clk(clk), .candidates(stage3_matching_plane4),
        .minus_rank(stage2_next_counter), .planes0({stage3_plane3_delay[71:0], stage3_plane3}),
        .digit(stage3_next_digit), .counter(stage3_next_counter));

    // stage4: finds bit 2 of the result
    wire stage4_next_digit;
    wire [5:0] stage4_next_counter;
    reg  [134:0] stage4_plane2_delay;  // 15 words of 9 bits, the newest lowest
    wire [8:0] stage4_plane2 = wait28_pipe_word[12:4];
    wire [80:0] stage4_passed = wait7_pipe_word[245:165];
    // the candidates that match the result in bit 3 too
    wire [80:0] stage4_matching_plane3 = stage3_passed
        & ~(stage3_plane3_delay[134:54] ^ {81{stage3_next_digit}});
    always @(posedge clk) stage4_plane2_delay <= {stage4_plane2_delay[125:0], stage4_plane2};
    sliding_9x9__stage u_stage4_next (.clk(clk), .candidates(stage4_matching_plane3),
        .minus_rank(stage3_next_counter), .planes0({stage4_plane2_delay[71:0], stage4_plane2}),
        .digit(stage4_next_digit), .counter(stage4_next_counter));

    // stage5: finds bit 1 of the result
    wire stage5_next_digit;
    wire [5:0] stage5_next_counter;
    reg  [134:0] stage5_plane1_delay;  // 15 words of 9 bits, the newest lowest
    wire [8:0] stage5_plane1 = wait7_bank2_pipe_word[8:0];
    wire [80:0] stage5_passed = wait7_bank2_pipe_word[89:9];
    // the candidates that match the result in bit 2 too
    wire [80:0] stage5_matching_plane2 = stage4_passed
        & ~(stage4_plane2_delay[134:54] ^ {81{stage4_next_digit}});
    always @(posedge clk) stage5_plane1_delay <= {stage5_plane1_delay[125:0], stage5_plane1};
    sliding_9x9__stage u_stage5_next (.clk(clk), .candidates(stage5_matching_plane2),
        .minus_rank(stage4_next_counter), .planes0({stage5_plane1_delay[71:0], stage5_plane1}),
        .digit(stage5_next_digit), .counter(stage5_next_counter));

    // stage6: finds bit 0 of the result
    wire stage6_next_digit;
    wire [5:0] stage6_next_counter;
    reg  [71:0] stage6_plane0_delay;  // 8 words of 9 bits, the newest lowest
    wire [8:0] stage6_plane0 = wait14_pipe_word[45:37];
    // the candidates that match the result in bit 1 too
    wire [80:0] stage6_matching_plane1 = stage5_passed
        & ~(stage5_plane1_delay[134:54] ^ {81{stage5_next_digit}});
    always @(posedge clk) stage6_plane0_delay <= {stage6_plane0_delay[62:0], stage6_plane0};
    sliding_9x9__stage u_stage6_next (.clk(clk), .candidates(stage6_matching_plane1),
        .minus_rank(stage5_next_counter), .planes0({stage6_plane0_delay, stage6_plane0}),
        .digit(stage6_next_digit), .counter(stage6_next_counter));

    // wait28_pipe: 5 delays of 28 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 26 returns to it after 28 steps
    localparam [3:0] WAIT28_PIPE_TURN_AT = 4'd13;
    localparam [5:0] WAIT28_PIPE_START = 6'd58;
    // 28 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 26: reads below, writes one
    // bit up
    reg  [5:0] wait28_pipe_addresses;
    wire wait28_pipe_shifted_in = ~(wait28_pipe_addresses[4] ^ wait28_pipe_addresses[2])
        ^ (wait28_pipe_addresses[3:0] == WAIT28_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait28_pipe_addresses <= WAIT28_PIPE_START;
        else wait28_pipe_addresses <= {wait28_pipe_addresses[4:0], wait28_pipe_shifted_in};
    end

    // A word of wait28_pipe_words holds [2:0] found_due7, [3] stage2_found, [12:4] stage4_plane2,
    // [21:13] stage5_plane1_due7, [30:22] stage6_plane0_due14.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [30:0] wait28_pipe_words [0:31];
    wire [30:0] wait28_pipe_input = {column[64], column[56], column[48], column[40], column[32], column[24],
        column[16], column[8], column[0], column[65], column[57], column[49], column[41], column[33],
        column[25], column[17], column[9], column[1], column[66], column[58], column[50], column[42],
        column[34], column[26], column[18], column[10], column[2], stage2_next_digit,
        first_digit_delay[17:15]};
    always @(posedge clk) begin
        wait28_pipe_words[wait28_pipe_addresses[5:1]] <= wait28_pipe_input;
        wait28_pipe_word <= wait28_pipe_words[wait28_pipe_addresses[4:0]];
    end

    // wait21_pipe: 2 delays of 21 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^5 + x^3 + 1, with XNOR feedback,
    // from the seed 20 returns to it after 21 steps
    localparam [3:0] WAIT21_PIPE_TURN_AT = 4'd10;
    localparam [5:0] WAIT21_PIPE_START = 6'd20;
    // 21 states of the LFSR x^5 + x^3 + 1, with XNOR feedback, from the seed 20: reads below, writes one
    // bit up
    reg  [5:0] wait21_pipe_addresses;
    wire wait21_pipe_shifted_in = ~(wait21_pipe_addresses[4] ^ wait21_pipe_addresses[2])
        ^ (wait21_pipe_addresses[3:0] == WAIT21_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait21_pipe_addresses <= WAIT21_PIPE_START;
        else wait21_pipe_addresses <= {wait21_pipe_addresses[4:0], wait21_pipe_shifted_in};
    end

    // A word of wait21_pipe_words holds [8:0] stage3_plane3, [9] stage3_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [9:0] wait21_pipe_words [0:31];
    wire [9:0] wait21_pipe_input = {stage3_next_digit, column[67], column[59], column[51], column[43],
        column[35], column[27], column[19], column[11], column[3]};
    always @(posedge clk) begin
        wait21_pipe_words[wait21_pipe_addresses[5:1]] <= wait21_pipe_input;
        wait21_pipe_word <= wait21_pipe_words[wait21_pipe_addresses[4:0]];
    end

    // wait14_pipe: 6 delays of 14 steps, side by side
    // in these low bits the feedback is inverted, so that the LFSR x^4 + x^3 + 1, with XNOR feedback,
    // from the seed 1 returns to it after 14 steps
    localparam [2:0] WAIT14_PIPE_TURN_AT = 3'd0;
    localparam [4:0] WAIT14_PIPE_START = 5'd17;
    // 14 states of the LFSR x^4 + x^3 + 1, with XNOR feedback, from the seed 1: reads below, writes one
    // bit up
    reg  [4:0] wait14_pipe_addresses;
    wire wait14_pipe_shifted_in = ~(wait14_pipe_addresses[3] ^ wait14_pipe_addresses[2])
        ^ (wait14_pipe_addresses[2:0] == WAIT14_PIPE_TURN_AT);
    always @(posedge clk) begin
        if (rst) wait14_pipe_addresses <= WAIT14_PIPE_START;
        else wait14_pipe_addresses <= {wait14_pipe_addresses[3:0], wait14_pipe_shifted_in};
    end

    // A word of wait14_pipe_words holds [8:0] stage2_plane7, [17:9] stage2_plane6, [26:18]
    // stage2_plane5, [35:27] stage2_plane4, [36] stage4_found, [45:37] stage6_plane0.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [45:0] wait14_pipe_words [0:15];
    wire [45:0] wait14_pipe_input = {wait28_pipe_word[30:22], stage4_next_digit, column[68], column[60],
        column[52], column[44], column[36], column[28], column[20], column[12], column[4], column[69],
        column[61], column[53], column[45], column[37], column[29], column[21], column[13], column[5],
        column[70], column[62], column[54], column[46], column[38], column[30], column[22], column[14],
        column[6], column[71], column[63], column[55], column[47], column[39], column[31], column[23],
        column[15], column[7]};
    always @(posedge clk) begin
        wait14_pipe_words[wait14_pipe_addresses[4:1]] <= wait14_pipe_input;
        wait14_pipe_word <= wait14_pipe_words[wait14_pipe_addresses[3:0]];
    end

    // wait7_pipe: 4 delays of 7 steps, side by side
    localparam [3:0] WAIT7_PIPE_START = 4'd8;
    // 7 states of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 0: reads below, writes one
    // bit up
    reg  [3:0] wait7_pipe_addresses;
    wire wait7_pipe_feedback = ~(wait7_pipe_addresses[2] ^ wait7_pipe_addresses[1]);
    always @(posedge clk) begin
        if (rst) wait7_pipe_addresses <= WAIT7_PIPE_START;
        else wait7_pipe_addresses <= {wait7_pipe_addresses[2:0], wait7_pipe_feedback};
    end

    // A word of wait7_pipe_words holds [2:0] found, [83:3] stage2_passed, [164:84] stage3_passed,
    // [245:165] stage4_passed.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [245:0] wait7_pipe_words [0:7];
    always @(posedge clk) begin
        wait7_pipe_words[wait7_pipe_addresses[3:1]] <=
            {stage4_matching_plane3, stage3_matching_plane4, stage2_matching_plane5, wait28_pipe_word[2:0]};
        wait7_pipe_word <= wait7_pipe_words[wait7_pipe_addresses[2:0]];
    end

    // wait7_bank2_pipe: 3 delays of 7 steps, side by side
    localparam [3:0] WAIT7_BANK2_PIPE_START = 4'd8;
    // 7 states of the LFSR x^3 + x^2 + 1, with XNOR feedback, from the seed 0: reads below, writes one
    // bit up
    reg  [3:0] wait7_bank2_pipe_addresses;
    wire wait7_bank2_pipe_feedback = ~(wait7_bank2_pipe_addresses[2] ^ wait7_bank2_pipe_addresses[1]);
    always @(posedge clk) begin
        if (rst) wait7_bank2_pipe_addresses <= WAIT7_BANK2_PIPE_START;
        else wait7_bank2_pipe_addresses <= {wait7_bank2_pipe_addresses[2:0], wait7_bank2_pipe_feedback};
    end

    // A word of wait7_bank2_pipe_words holds [8:0] stage5_plane1, [89:9] stage5_passed, [90]
    // stage5_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [90:0] wait7_bank2_pipe_words [0:7];
    always @(posedge clk) begin
        wait7_bank2_pipe_words[wait7_bank2_pipe_addresses[3:1]] <=
            {stage5_next_digit, stage5_matching_plane2, wait28_pipe_word[21:13]};
        wait7_bank2_pipe_word <= wait7_bank2_pipe_words[wait7_bank2_pipe_addresses[2:0]];
    end

    // start: waits for the first whole window
    // 57 steps of the LFSR x^6 + x^5 + 1, with XNOR feedback, from the seed 0 lead to 010101. No earlier
    // state matches it in bits 5, 4, 3, 2, 1
    localparam [4:0] START_COUNTED_AT = 5'd10;
    reg  [5:0] start_lfsr;  // counts to 57; an LFSR needs one LUT in all, not one a bit
    reg  start_over;
    wire start_feedback = ~(start_lfsr[5] ^ start_lfsr[4]);
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 6'd0;
            start_over <= 1'b0;
        end else begin
            start_lfsr <= {start_lfsr[4:0], start_feedback};
            if (start_lfsr[5:1] == START_COUNTED_AT) start_over <= 1'b1;
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = {wait7_pipe_word[2:0], wait28_pipe_word[3], wait21_pipe_word[9], wait14_pipe_word[36],
        wait7_bank2_pipe_word[90], stage6_next_digit};

    // Bits that this configuration has no use for. They cost no logic.
    wire unused_bits = ^{stage6_next_counter, stage1_at7_count_d2[6], stage1_at6_count_d2[6],
        stage1_at5_count_d2[6], stage1_at4_count_d2[6], stage1_at3_count_d2[6], stage1_at2_count_d2[6],
        stage1_at1_count_d2[6]};

endmodule

// verilator lint_off DECLFILENAME

// How many of 9 flags were set, 2 clocks before.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_9x9__count9 (
    input  wire clk,
    input  wire [8:0] flags,
    output reg  [3:0] ones
);

    // How many of 4 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [2:0] count4(input [3:0] flags_2);
        reg sum_1s_0, carry_1s_0, sum_1s_1, carry_1s_1, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = flags_2[0] ^ flags_2[1] ^ flags_2[2];
            carry_1s_0 = (flags_2[0] & flags_2[1]) | (flags_2[2] & (flags_2[0] | flags_2[1]));
            sum_1s_1 = flags_2[3] ^ sum_1s_0;
            carry_1s_1 = flags_2[3] & sum_1s_0;
            sum_2s_0 = carry_1s_0 ^ carry_1s_1;
            carry_2s_0 = carry_1s_0 & carry_1s_1;
            count4 = {carry_2s_0, sum_2s_0, sum_1s_1};
        end
    endfunction

    reg  [2:0] ones_in0to3, ones_in4to7;
    reg  ones_in8_d1;
    always @(posedge clk) begin
        ones_in0to3 <= count4(flags[3:0]);
        ones_in4to7 <= count4(flags[7:4]);
        ones_in8_d1 <= flags[8];
        ones <= {1'b0, ones_in0to3} + {1'b0, ones_in4to7} + {3'd0, ones_in8_d1};
    end

endmodule

// Takes a column's hits, and counts the window's. Each column is counted once, and each run summed
// once.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_9x9__window_count (
    input  wire clk,
    input  wire [8:0] hits,
    output reg  [6:0] sum_of81
);

    wire [3:0] column_count;
    reg  [3:0] column_count_d1, column_count_d2;
    reg  [4:0] sum_of18, sum_of18_d1, sum_of18_d2;
    reg  [5:0] sum_of36;
    reg  [23:0] sum_of36_delay;  // 4 words of 6 bits, the newest lowest
    reg  [6:0] sum_of72;
    always @(posedge clk) begin
        column_count_d1 <= column_count;
        sum_of18 <= {1'b0, column_count_d1} + {1'b0, column_count};
        sum_of18_d1 <= sum_of18;
        sum_of18_d2 <= sum_of18_d1;
        sum_of36 <= {1'b0, sum_of18_d2} + {1'b0, sum_of18};
        sum_of36_delay <= {sum_of36_delay[17:0], sum_of36};
        sum_of72 <= {1'b0, sum_of36_delay[23:18]} + {1'b0, sum_of36};
        column_count_d2 <= column_count_d1;
        sum_of81 <= sum_of72 + {3'd0, column_count_d2};
    end
    sliding_9x9__count9 u_column_count (.clk(clk), .flags(hits), .ones(column_count));

endmodule

// How many of 81 flags were set, 5 clocks before.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_9x9__count81 (
    input  wire clk,
    input  wire [80:0] flags,
    output reg  [6:0] ones
);

    // How many of 4 flags are set. As gates: a carry chain so short would waste its ends.
    function automatic [2:0] count4(input [3:0] flags_2);
        reg sum_1s_0, carry_1s_0, sum_1s_1, carry_1s_1, sum_2s_0, carry_2s_0;
        begin
            sum_1s_0 = flags_2[0] ^ flags_2[1] ^ flags_2[2];
            carry_1s_0 = (flags_2[0] & flags_2[1]) | (flags_2[2] & (flags_2[0] | flags_2[1]));
            sum_1s_1 = flags_2[3] ^ sum_1s_0;
            carry_1s_1 = flags_2[3] & sum_1s_0;
            sum_2s_0 = carry_1s_0 ^ carry_1s_1;
            carry_2s_0 = carry_1s_0 & carry_1s_1;
            count4 = {carry_2s_0, sum_2s_0, sum_1s_1};
        end
    endfunction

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

    reg  [2:0] ones_in0to3, ones_in4to8, ones_in10to14, ones_in15to19, ones_in22to26, ones_in27to31,
        ones_in33to37, ones_in33to37_d1, ones_in40to43, ones_in44to48, ones_in50to54, ones_in55to59,
        ones_in62to66, ones_in67to71, ones_in73to77, ones_in73to77_d1;
    reg  ones_in9_d1, ones_in20_d1, ones_in32_d1, ones_in49_d1, ones_in60_d1, ones_in72_d1;
    reg  [3:0] ones_in0to9, ones_in10to20, ones_in22to32, ones_in40to49, ones_in50to60, ones_in62to72;
    reg  [2:1] ones_in21_d, ones_in38_d, ones_in61_d, ones_in78_d;
    reg  [4:0] ones_in0to21, ones_in22to38, ones_in40to61, ones_in62to78;
    reg  [3:1] ones_in39_d, ones_in79_d;
    reg  [5:0] ones_in0to39, ones_in40to79;
    reg  [4:1] ones_in80_d;
    always @(posedge clk) begin
        ones_in0to3 <= count4(flags[3:0]);
        ones_in4to8 <= count5(flags[8:4]);
        ones_in9_d1 <= flags[9];
        ones_in0to9 <= {1'b0, ones_in0to3} + {1'b0, ones_in4to8} + {3'd0, ones_in9_d1};
        ones_in10to14 <= count5(flags[14:10]);
        ones_in15to19 <= count5(flags[19:15]);
        ones_in20_d1 <= flags[20];
        ones_in10to20 <= {1'b0, ones_in10to14} + {1'b0, ones_in15to19} + {3'd0, ones_in20_d1};
        ones_in21_d <= {ones_in21_d[1], flags[21]};
        ones_in0to21 <= {1'b0, ones_in0to9} + {1'b0, ones_in10to20} + {4'd0, ones_in21_d[2]};
        ones_in22to26 <= count5(flags[26:22]);
        ones_in27to31 <= count5(flags[31:27]);
        ones_in32_d1 <= flags[32];
        ones_in22to32 <= {1'b0, ones_in22to26} + {1'b0, ones_in27to31} + {3'd0, ones_in32_d1};
        ones_in33to37 <= count5(flags[37:33]);
        ones_in33to37_d1 <= ones_in33to37;
        ones_in38_d <= {ones_in38_d[1], flags[38]};
        ones_in22to38 <= {1'b0, ones_in22to32} + {2'd0, ones_in33to37_d1} + {4'd0, ones_in38_d[2]};
        ones_in39_d <= {ones_in39_d[2:1], flags[39]};
        ones_in0to39 <= {1'b0, ones_in0to21} + {1'b0, ones_in22to38} + {5'd0, ones_in39_d[3]};
        ones_in40to43 <= count4(flags[43:40]);
        ones_in44to48 <= count5(flags[48:44]);
        ones_in49_d1 <= flags[49];
        ones_in40to49 <= {1'b0, ones_in40to43} + {1'b0, ones_in44to48} + {3'd0, ones_in49_d1};
        ones_in50to54 <= count5(flags[54:50]);
        ones_in55to59 <= count5(flags[59:55]);
        ones_in60_d1 <= flags[60];
        ones_in50to60 <= {1'b0, ones_in50to54} + {1'b0, ones_in55to59} + {3'd0, ones_in60_d1};
        ones_in61_d <= {ones_in61_d[1], flags[61]};
        ones_in40to61 <= {1'b0, ones_in40to49} + {1'b0, ones_in50to60} + {4'd0, ones_in61_d[2]};
        ones_in62to66 <= count5(flags[66:62]);
        ones_in67to71 <= count5(flags[71:67]);
        ones_in72_d1 <= flags[72];
        ones_in62to72 <= {1'b0, ones_in62to66} + {1'b0, ones_in67to71} + {3'd0, ones_in72_d1};
        ones_in73to77 <= count5(flags[77:73]);
        ones_in73to77_d1 <= ones_in73to77;
        ones_in78_d <= {ones_in78_d[1], flags[78]};
        ones_in62to78 <= {1'b0, ones_in62to72} + {2'd0, ones_in73to77_d1} + {4'd0, ones_in78_d[2]};
        ones_in79_d <= {ones_in79_d[2:1], flags[79]};
        ones_in40to79 <= {1'b0, ones_in40to61} + {1'b0, ones_in62to78} + {5'd0, ones_in79_d[3]};
        ones_in80_d <= {ones_in80_d[3:1], flags[80]};
        ones <= {1'b0, ones_in0to39} + {1'b0, ones_in40to79} + {6'd0, ones_in80_d[4]};
    end

endmodule

// Finds a digit of the result in 7 clocks: do the candidates that reach it make up the rank that is
// left? If not, they lie above the result, and count against that rank. `minus_rank` and `counter`
// are a clock late.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_9x9__stage (
    input  wire clk,
    input  wire [80:0] candidates,
    input  wire [5:0] minus_rank,
    input  wire [80:0] planes0,
    output wire digit,
    output reg  [5:0] counter
);

    wire [6:0] count;
    reg  [80:0] hits;
    reg  [35:0] minus_rank_delay;  // 6 words of 6 bits, the newest lowest
    reg  [6:0] total;
    always @(posedge clk) begin
        hits <= candidates & planes0;
        minus_rank_delay <= {minus_rank_delay[29:0], minus_rank};
        total <= {1'b0, minus_rank_delay[29:24]} + count;
        counter <= total[6] ? minus_rank_delay[35:30] : total[5:0];
    end
    sliding_9x9__count81 u_count (.clk(clk), .flags(hits), .ones(count));

    assign digit = total[6];

endmodule

// verilator lint_restore
`default_nettype wire
