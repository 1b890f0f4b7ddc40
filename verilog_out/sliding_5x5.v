// Module sliding_5x5
//
// Finds the median of the 25 8-bit unsigned samples in a sliding 5x5 window, on every clock.
//
// Latency: 36 clocks from a window's last column to its result.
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
//     tiny-median generate sliding --window 5x5 --name sliding_5x5
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_data     in    40  a column of 5, the top row in the low bits
//     out_valid   out    1  rises with the first whole window after reset, and stays high
//     out_result  out    8  a result on every clock
//
// The generator grew out of Jinyuan Wu's Tiny Median Filter. Its output is free to use under the MIT licence.
//
/* To instantiate:

    sliding_5x5 u_sliding_5x5 (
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
module sliding_5x5 (
    // Clock and reset
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    // Input
    input  wire [39:0] in_data,
    // Output
    output wire out_valid,
    output wire [7:0] out_result
);

    // Whether a count reaches the rank. As gates: a carry chain so short would waste its ends.
    function automatic reaches_rank(input [4:0] count);
        reaches_rank = count[4] | (count[3] & count[2] & (count[1] | count[0]));
    endfunction

    // These are read above the part that drives them.
    wire [4:0] stage1_at2_from2_bit2, stage1_at3_from3_bit2, stage1_at5_from5_bit2, stage1_at6_from6_bit2,
        stage1_at7_from7_bit2;
    wire stage1_digit_bit0, stage1_digit_bit1_option1;
    reg  [20:0] wait10_pipe_word;
    reg  [100:0] wait5_pipe_word;
    reg  [5:0] wait15_pipe_word, wait20_pipe_word;
    reg  [7:0] wait25_pipe_word;
    reg  [4:0] wait30_pipe_word;

    // The result is found from the top, a digit in each stage, by counting the samples that reach it. A
    // plane holds one bit of each sample of a column.
    reg  [39:0] column;
    always @(posedge clk) column <= in_data;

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
    sliding_5x5__window_count u_stage1_at1_count (.clk(clk), .hits(stage1_at1_hits),
        .sum_of25(stage1_at1_count));
    sliding_5x5__window_count u_stage1_at2_count (.clk(clk), .hits(stage1_at2_hits),
        .sum_of25(stage1_at2_count));
    sliding_5x5__window_count u_stage1_at3_count (.clk(clk), .hits(stage1_at3_hits),
        .sum_of25(stage1_at3_count));
    sliding_5x5__window_count u_stage1_at4_count (.clk(clk), .hits(stage1_at4_hits),
        .sum_of25(stage1_at4_count));
    sliding_5x5__window_count u_stage1_at5_count (.clk(clk), .hits(stage1_at5_hits),
        .sum_of25(stage1_at5_count));
    sliding_5x5__window_count u_stage1_at6_count (.clk(clk), .hits(stage1_at6_hits),
        .sum_of25(stage1_at6_count));
    sliding_5x5__window_count u_stage1_at7_count (.clk(clk), .hits(stage1_at7_hits),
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
    always @(posedge clk) begin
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
    always @(posedge clk) begin
        stage2_plane7_delay <= {stage2_plane7_delay[14:0], stage2_plane7};
        stage2_plane6_delay <= {stage2_plane6_delay[14:0], stage2_plane6};
        stage2_plane5_delay <= {stage2_plane5_delay[14:0], stage2_plane5};
        stage2_plane4_delay <= {stage2_plane4_delay[39:0], stage2_plane4};
    end
    sliding_5x5__stage u_stage2_next (.clk(clk), .candidates(stage2_matching_plane5),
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
    always @(posedge clk) stage3_plane3_delay <= {stage3_plane3_delay[39:0], stage3_plane3};
    sliding_5x5__stage u_stage3_next (.clk(clk), .candidates(stage3_matching_plane4),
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
    always @(posedge clk) stage4_plane2_delay <= {stage4_plane2_delay[39:0], stage4_plane2};
    sliding_5x5__stage u_stage4_next (.clk(clk), .candidates(stage4_matching_plane3),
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
    always @(posedge clk) stage5_plane1_delay <= {stage5_plane1_delay[39:0], stage5_plane1};
    sliding_5x5__stage u_stage5_next (.clk(clk), .candidates(stage5_matching_plane2),
        .minus_rank(stage4_next_counter), .planes0({stage5_plane1_delay[19:0], stage5_plane1}),
        .digit(stage5_next_digit), .counter(stage5_next_counter));

    // stage6: finds bit 0 of the result
    wire stage6_next_digit;
    wire [3:0] stage6_next_counter;
    reg  [19:0] stage6_plane0_delay;  // 4 words of 5 bits, the newest lowest
    // the candidates that match the result in bit 1 too
    wire [24:0] stage6_matching_plane1 = stage5_passed
        & ~(stage5_plane1_delay[44:20] ^ {25{stage5_next_digit}});
    always @(posedge clk) stage6_plane0_delay <= {stage6_plane0_delay[14:0], wait30_pipe_word};
    sliding_5x5__stage u_stage6_next (.clk(clk), .candidates(stage6_matching_plane1),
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
        else wait30_pipe_addresses <= {wait30_pipe_addresses[4:0], wait30_pipe_shifted_in};
        wait30_pipe_words[wait30_pipe_addresses[5:1]] <=
            {column[32], column[24], column[16], column[8], column[0]};
        wait30_pipe_word <= wait30_pipe_words[wait30_pipe_addresses[4:0]];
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
        else wait25_pipe_addresses <= {wait25_pipe_addresses[4:0], wait25_pipe_shifted_in};
    end

    // A word of wait25_pipe_words holds [2:0] found, [7:3] stage5_plane1.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [7:0] wait25_pipe_words [0:31];
    always @(posedge clk) begin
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
        else wait20_pipe_addresses <= {wait20_pipe_addresses[4:0], wait20_pipe_shifted_in};
    end

    // A word of wait20_pipe_words holds [0] stage2_found, [5:1] stage4_plane2.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [5:0] wait20_pipe_words [0:31];
    always @(posedge clk) begin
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
        else wait15_pipe_addresses <= {wait15_pipe_addresses[3:0], wait15_pipe_feedback};
    end

    // A word of wait15_pipe_words holds [4:0] stage3_plane3, [5] stage3_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [5:0] wait15_pipe_words [0:15];
    always @(posedge clk) begin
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
        else wait10_pipe_addresses <= {wait10_pipe_addresses[3:0], wait10_pipe_shifted_in};
    end

    // A word of wait10_pipe_words holds [4:0] stage2_plane7, [9:5] stage2_plane6, [14:10] stage2_plane5,
    // [19:15] stage2_plane4, [20] stage4_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [20:0] wait10_pipe_words [0:15];
    wire [20:0] wait10_pipe_input = {stage4_next_digit, column[36], column[28], column[20], column[12],
        column[4], column[37], column[29], column[21], column[13], column[5], column[38], column[30],
        column[22], column[14], column[6], column[39], column[31], column[23], column[15], column[7]};
    always @(posedge clk) begin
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
        else wait5_pipe_addresses <= {wait5_pipe_addresses[2:0], wait5_pipe_shifted_in};
    end

    // A word of wait5_pipe_words holds [24:0] stage2_passed, [49:25] stage3_passed, [74:50]
    // stage4_passed, [99:75] stage5_passed, [100] stage5_found.
    (* ram_style = "auto", ramstyle = "MLAB, no_rw_check", no_rw_check *)
    reg  [100:0] wait5_pipe_words [0:7];
    always @(posedge clk) begin
        wait5_pipe_words[wait5_pipe_addresses[3:1]] <=
            {stage5_next_digit, stage5_matching_plane2, stage4_matching_plane3, stage3_matching_plane4,
            stage2_matching_plane5};
        wait5_pipe_word <= wait5_pipe_words[wait5_pipe_addresses[2:0]];
    end

    // start: waits for the first whole window
    // 39 steps of the LFSR x^6 + x^5 + 1, with XNOR feedback, from the seed 0 lead to 101101. No earlier
    // state matches it in bits 5, 4, 3, 1, 0
    localparam [4:0] START_COUNTED_AT = 5'd21;
    reg  [5:0] start_lfsr;  // counts to 39; an LFSR needs one LUT in all, not one a bit
    reg  start_over;
    wire start_feedback = ~(start_lfsr[5] ^ start_lfsr[4]);
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 6'd0;
            start_over <= 1'b0;
        end else begin
            start_lfsr <= {start_lfsr[4:0], start_feedback};
            if ({start_lfsr[5:3], start_lfsr[1:0]} == START_COUNTED_AT) start_over <= 1'b1;
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = {wait25_pipe_word[2:0], wait20_pipe_word[0], wait15_pipe_word[5],
        wait10_pipe_word[20], wait5_pipe_word[100], stage6_next_digit};

    // Bits that this configuration has no use for. They cost no logic.
    wire unused_bits = ^{stage6_next_counter, stage1_at7_count_d1[4], stage1_at6_count_d1[4],
        stage1_at5_count_d1[4], stage1_at4_count_d1[4], stage1_at3_count_d1[4], stage1_at2_count_d1[4],
        stage1_at1_count_d1[4]};

endmodule

// verilator lint_off DECLFILENAME

// Takes a column's hits, and counts the window's. Each column is counted once, and each run summed
// once.
(* altera_attribute = "-name AUTO_SHIFT_REGISTER_RECOGNITION OFF" *)
module sliding_5x5__window_count (
    input  wire clk,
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
    always @(posedge clk) begin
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
module sliding_5x5__count25 (
    input  wire clk,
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
    always @(posedge clk) begin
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
module sliding_5x5__stage (
    input  wire clk,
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
    always @(posedge clk) begin
        hits <= candidates & planes0;
        minus_rank_delay <= {minus_rank_delay[11:0], minus_rank};
        total <= {1'b0, minus_rank_delay[11:8]} + count;
        counter <= total[4] ? minus_rank_delay[15:12] : total[3:0];
    end
    sliding_5x5__count25 u_count (.clk(clk), .flags(hits), .ones(count));

    assign digit = total[4];

endmodule

// verilator lint_restore
`default_nettype wire
