// Module finder_1x9
//
// Finds the median of each set of 81 8-bit unsigned samples, 9 a clock. Sets follow back to back or with any
// gap.
//
// Latency: 99 clocks from in_first to out_valid.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate finder --size 81 --channels 9 --name finder_1x9
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_first    in     1  high with a set's first beat; the other beats follow on the next clocks
//     in_data     in    72  one beat: 9 samples, channel 0 in the low bits
//     out_valid   out    1  high for one clock for each in_first, with that set's result
//     out_result  out    8  the result, from out_valid until the next out_valid
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    finder_1x9 u_finder_1x9 (
        .clk(clk),
        .rst(rst),
        .in_first(in_first),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

module finder_1x9 (
    input  wire clk,
    input  wire rst,
    input  wire in_first,
    input  wire [71:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result
);

    reg  [71:0] beat;

    reg  stage1_marker_d1;
    reg  stage1_marker_d2;
    reg  stage1_marker_d3;
    reg  stage1_marker_d4;
    reg  stage1_marker_d5;
    wire stage1_half;

    wire [8:0] stage1_at1_from1_bit1;
    wire [8:0] stage1_at1_reach;
    reg  [8:0] stage1_at1_hits;
    wire stage1_at1_bit;
    wire stage1_at1_carry;
    reg  [1:0] stage1_at1_sum_of3;
    wire stage1_at1_bit_2;
    wire stage1_at1_carry_2;
    reg  [1:0] stage1_at1_sum_of3_2;
    wire stage1_at1_bit_3;
    wire stage1_at1_carry_3;
    reg  [1:0] stage1_at1_sum_of3_3;
    wire stage1_at1_bit_4;
    wire stage1_at1_carry_4;
    wire stage1_at1_bit_5;
    wire stage1_at1_carry_5;
    reg  [2:0] stage1_at1_sum_of6;
    reg  [1:0] stage1_at1_waiting;
    reg  [3:0] stage1_at1_sum_of9;
    reg  [5:0] stage1_at1_counter;
    wire [6:0] stage1_at1_total;
    reg  stage1_at1_enough;

    reg  [8:0] stage1_at2_hits;
    wire stage1_at2_bit;
    wire stage1_at2_carry;
    reg  [1:0] stage1_at2_sum_of3;
    wire stage1_at2_bit_2;
    wire stage1_at2_carry_2;
    reg  [1:0] stage1_at2_sum_of3_2;
    wire stage1_at2_bit_3;
    wire stage1_at2_carry_3;
    reg  [1:0] stage1_at2_sum_of3_3;
    wire stage1_at2_bit_4;
    wire stage1_at2_carry_4;
    wire stage1_at2_bit_5;
    wire stage1_at2_carry_5;
    reg  [2:0] stage1_at2_sum_of6;
    reg  [1:0] stage1_at2_waiting;
    reg  [3:0] stage1_at2_sum_of9;
    reg  [5:0] stage1_at2_counter;
    wire [6:0] stage1_at2_total;
    reg  stage1_at2_enough;

    wire [8:0] stage1_at3_from3_bit1;
    wire [8:0] stage1_at3_reach;
    reg  [8:0] stage1_at3_hits;
    wire stage1_at3_bit;
    wire stage1_at3_carry;
    reg  [1:0] stage1_at3_sum_of3;
    wire stage1_at3_bit_2;
    wire stage1_at3_carry_2;
    reg  [1:0] stage1_at3_sum_of3_2;
    wire stage1_at3_bit_3;
    wire stage1_at3_carry_3;
    reg  [1:0] stage1_at3_sum_of3_3;
    wire stage1_at3_bit_4;
    wire stage1_at3_carry_4;
    wire stage1_at3_bit_5;
    wire stage1_at3_carry_5;
    reg  [2:0] stage1_at3_sum_of6;
    reg  [1:0] stage1_at3_waiting;
    reg  [3:0] stage1_at3_sum_of9;
    reg  [5:0] stage1_at3_counter;
    wire [6:0] stage1_at3_total;
    reg  stage1_at3_enough;

    wire stage2_marker;
    reg  [1:0] stage2_prefix;
    wire [8:0] stage2_plane0;
    wire [8:0] stage2_plane1;
    wire [8:0] stage2_plane2;
    wire [8:0] stage2_plane3;
    wire [8:0] stage2_plane4;
    wire [8:0] stage2_plane5;
    wire [8:0] stage2_plane6;
    wire [8:0] stage2_plane7;

    reg  stage2_marker_d1;
    reg  stage2_marker_d2;
    reg  stage2_marker_d3;
    reg  stage2_marker_d4;
    reg  stage2_marker_d5;
    wire [8:0] stage2_decided;
    wire [8:0] stage2_lead;
    wire [8:0] stage2_decided_2;
    wire [8:0] stage2_lead_2;
    reg  [1:0] stage2_held_prefix;

    reg  [8:0] stage2_at1_hits;
    wire stage2_at1_bit;
    wire stage2_at1_carry;
    reg  [1:0] stage2_at1_sum_of3;
    wire stage2_at1_bit_2;
    wire stage2_at1_carry_2;
    reg  [1:0] stage2_at1_sum_of3_2;
    wire stage2_at1_bit_3;
    wire stage2_at1_carry_3;
    reg  [1:0] stage2_at1_sum_of3_3;
    wire stage2_at1_bit_4;
    wire stage2_at1_carry_4;
    wire stage2_at1_bit_5;
    wire stage2_at1_carry_5;
    reg  [2:0] stage2_at1_sum_of6;
    reg  [1:0] stage2_at1_waiting;
    reg  [3:0] stage2_at1_sum_of9;
    reg  [5:0] stage2_at1_counter;
    wire [6:0] stage2_at1_total;
    reg  stage2_at1_enough;

    wire stage3_marker;
    reg  [2:0] stage3_prefix;
    wire [8:0] stage3_plane0;
    wire [8:0] stage3_plane1;
    wire [8:0] stage3_plane2;
    wire [8:0] stage3_plane3;
    wire [8:0] stage3_plane4;
    wire [8:0] stage3_was_decided;
    wire [8:0] stage3_was_lead;

    reg  stage3_marker_d1;
    reg  stage3_marker_d2;
    reg  stage3_marker_d3;
    reg  stage3_marker_d4;
    reg  stage3_marker_d5;
    wire [8:0] stage3_decided;
    wire [8:0] stage3_lead;
    reg  [2:0] stage3_held_prefix;

    reg  [8:0] stage3_at1_hits;
    wire stage3_at1_bit;
    wire stage3_at1_carry;
    reg  [1:0] stage3_at1_sum_of3;
    wire stage3_at1_bit_2;
    wire stage3_at1_carry_2;
    reg  [1:0] stage3_at1_sum_of3_2;
    wire stage3_at1_bit_3;
    wire stage3_at1_carry_3;
    reg  [1:0] stage3_at1_sum_of3_3;
    wire stage3_at1_bit_4;
    wire stage3_at1_carry_4;
    wire stage3_at1_bit_5;
    wire stage3_at1_carry_5;
    reg  [2:0] stage3_at1_sum_of6;
    reg  [1:0] stage3_at1_waiting;
    reg  [3:0] stage3_at1_sum_of9;
    reg  [5:0] stage3_at1_counter;
    wire [6:0] stage3_at1_total;
    reg  stage3_at1_enough;

    wire stage4_marker;
    reg  [3:0] stage4_prefix;
    wire [8:0] stage4_plane0;
    wire [8:0] stage4_plane1;
    wire [8:0] stage4_plane2;
    wire [8:0] stage4_plane3;
    wire [8:0] stage4_was_decided;
    wire [8:0] stage4_was_lead;

    reg  stage4_marker_d1;
    reg  stage4_marker_d2;
    reg  stage4_marker_d3;
    reg  stage4_marker_d4;
    reg  stage4_marker_d5;
    wire [8:0] stage4_decided;
    wire [8:0] stage4_lead;
    reg  [3:0] stage4_held_prefix;

    reg  [8:0] stage4_at1_hits;
    wire stage4_at1_bit;
    wire stage4_at1_carry;
    reg  [1:0] stage4_at1_sum_of3;
    wire stage4_at1_bit_2;
    wire stage4_at1_carry_2;
    reg  [1:0] stage4_at1_sum_of3_2;
    wire stage4_at1_bit_3;
    wire stage4_at1_carry_3;
    reg  [1:0] stage4_at1_sum_of3_3;
    wire stage4_at1_bit_4;
    wire stage4_at1_carry_4;
    wire stage4_at1_bit_5;
    wire stage4_at1_carry_5;
    reg  [2:0] stage4_at1_sum_of6;
    reg  [1:0] stage4_at1_waiting;
    reg  [3:0] stage4_at1_sum_of9;
    reg  [5:0] stage4_at1_counter;
    wire [6:0] stage4_at1_total;
    reg  stage4_at1_enough;

    wire stage5_marker;
    reg  [4:0] stage5_prefix;
    wire [8:0] stage5_plane0;
    wire [8:0] stage5_plane1;
    wire [8:0] stage5_plane2;
    wire [8:0] stage5_was_decided;
    wire [8:0] stage5_was_lead;

    reg  stage5_marker_d1;
    reg  stage5_marker_d2;
    reg  stage5_marker_d3;
    reg  stage5_marker_d4;
    reg  stage5_marker_d5;
    wire [8:0] stage5_decided;
    wire [8:0] stage5_lead;
    reg  [4:0] stage5_held_prefix;

    reg  [8:0] stage5_at1_hits;
    wire stage5_at1_bit;
    wire stage5_at1_carry;
    reg  [1:0] stage5_at1_sum_of3;
    wire stage5_at1_bit_2;
    wire stage5_at1_carry_2;
    reg  [1:0] stage5_at1_sum_of3_2;
    wire stage5_at1_bit_3;
    wire stage5_at1_carry_3;
    reg  [1:0] stage5_at1_sum_of3_3;
    wire stage5_at1_bit_4;
    wire stage5_at1_carry_4;
    wire stage5_at1_bit_5;
    wire stage5_at1_carry_5;
    reg  [2:0] stage5_at1_sum_of6;
    reg  [1:0] stage5_at1_waiting;
    reg  [3:0] stage5_at1_sum_of9;
    reg  [5:0] stage5_at1_counter;
    wire [6:0] stage5_at1_total;
    reg  stage5_at1_enough;

    wire stage6_marker;
    reg  [5:0] stage6_prefix;
    wire [8:0] stage6_plane0;
    wire [8:0] stage6_plane1;
    wire [8:0] stage6_was_decided;
    wire [8:0] stage6_was_lead;

    reg  stage6_marker_d1;
    reg  stage6_marker_d2;
    reg  stage6_marker_d3;
    reg  stage6_marker_d4;
    reg  stage6_marker_d5;
    wire [8:0] stage6_decided;
    wire [8:0] stage6_lead;
    reg  [5:0] stage6_held_prefix;

    reg  [8:0] stage6_at1_hits;
    wire stage6_at1_bit;
    wire stage6_at1_carry;
    reg  [1:0] stage6_at1_sum_of3;
    wire stage6_at1_bit_2;
    wire stage6_at1_carry_2;
    reg  [1:0] stage6_at1_sum_of3_2;
    wire stage6_at1_bit_3;
    wire stage6_at1_carry_3;
    reg  [1:0] stage6_at1_sum_of3_3;
    wire stage6_at1_bit_4;
    wire stage6_at1_carry_4;
    wire stage6_at1_bit_5;
    wire stage6_at1_carry_5;
    reg  [2:0] stage6_at1_sum_of6;
    reg  [1:0] stage6_at1_waiting;
    reg  [3:0] stage6_at1_sum_of9;
    reg  [5:0] stage6_at1_counter;
    wire [6:0] stage6_at1_total;
    reg  stage6_at1_enough;

    wire stage7_marker;
    reg  [6:0] stage7_prefix;
    wire [8:0] stage7_plane0;
    wire [8:0] stage7_was_decided;
    wire [8:0] stage7_was_lead;

    reg  stage7_marker_d1;
    reg  stage7_marker_d2;
    reg  stage7_marker_d3;
    reg  stage7_marker_d4;
    reg  stage7_marker_d5;
    wire [8:0] stage7_decided;
    wire [8:0] stage7_lead;
    reg  [6:0] stage7_held_prefix;

    reg  [8:0] stage7_at1_hits;
    wire stage7_at1_bit;
    wire stage7_at1_carry;
    reg  [1:0] stage7_at1_sum_of3;
    wire stage7_at1_bit_2;
    wire stage7_at1_carry_2;
    reg  [1:0] stage7_at1_sum_of3_2;
    wire stage7_at1_bit_3;
    wire stage7_at1_carry_3;
    reg  [1:0] stage7_at1_sum_of3_3;
    wire stage7_at1_bit_4;
    wire stage7_at1_carry_4;
    wire stage7_at1_bit_5;
    wire stage7_at1_carry_5;
    reg  [2:0] stage7_at1_sum_of6;
    reg  [1:0] stage7_at1_waiting;
    reg  [3:0] stage7_at1_sum_of9;
    reg  [5:0] stage7_at1_counter;
    wire [6:0] stage7_at1_total;
    reg  stage7_at1_enough;

    wire done_marker;
    reg  [7:0] done_prefix;

    reg  [4:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    wire pipe_lapped;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [303:0] pipe_words [0:15];
    reg  [303:0] pipe_word;
    reg  pipe_primed;
    wire [6:0] pipe_fresh_markers;
    reg  [6:0] pipe_markers_d1;
    reg  [296:0] pipe_data_d1;

    reg  done_valid;

    wire [8:0] plane7 = {beat[71], beat[63], beat[55], beat[47], beat[39], beat[31], beat[23], beat[15],
        beat[7]};
    wire [8:0] plane6 = {beat[70], beat[62], beat[54], beat[46], beat[38], beat[30], beat[22], beat[14],
        beat[6]};
    wire [2:0] stage1_at1_bits = {stage1_at1_carry_5, stage1_at1_bit_5, stage1_at1_bit_4};
    wire [2:0] stage1_at2_bits = {stage1_at2_carry_5, stage1_at2_bit_5, stage1_at2_bit_4};
    wire [2:0] stage1_at3_bits = {stage1_at3_carry_5, stage1_at3_bit_5, stage1_at3_bit_4};
    wire [2:0] stage2_at1_bits = {stage2_at1_carry_5, stage2_at1_bit_5, stage2_at1_bit_4};
    wire [2:0] stage3_at1_bits = {stage3_at1_carry_5, stage3_at1_bit_5, stage3_at1_bit_4};
    wire [2:0] stage4_at1_bits = {stage4_at1_carry_5, stage4_at1_bit_5, stage4_at1_bit_4};
    wire [2:0] stage5_at1_bits = {stage5_at1_carry_5, stage5_at1_bit_5, stage5_at1_bit_4};
    wire [2:0] stage6_at1_bits = {stage6_at1_carry_5, stage6_at1_bit_5, stage6_at1_bit_4};
    wire [2:0] stage7_at1_bits = {stage7_at1_carry_5, stage7_at1_bit_5, stage7_at1_bit_4};
    wire [303:0] pipe_input = {stage6_lead, stage6_decided, stage6_plane0, stage5_lead, stage5_decided,
        stage5_plane1, stage5_plane0, stage4_lead, stage4_decided, stage4_plane2, stage4_plane1,
        stage4_plane0, stage3_lead, stage3_decided, stage3_plane3, stage3_plane2, stage3_plane1,
        stage3_plane0, stage2_lead_2, stage2_decided_2, stage2_plane4, stage2_plane3, stage2_plane2,
        stage2_plane1, stage2_plane0, beat[71], beat[63], beat[55], beat[47], beat[39], beat[31], beat[23],
        beat[15], beat[7], beat[70], beat[62], beat[54], beat[46], beat[38], beat[30], beat[22], beat[14],
        beat[6], beat[69], beat[61], beat[53], beat[45], beat[37], beat[29], beat[21], beat[13], beat[5],
        beat[68], beat[60], beat[52], beat[44], beat[36], beat[28], beat[20], beat[12], beat[4], beat[67],
        beat[59], beat[51], beat[43], beat[35], beat[27], beat[19], beat[11], beat[3], beat[66], beat[58],
        beat[50], beat[42], beat[34], beat[26], beat[18], beat[10], beat[2], beat[65], beat[57], beat[49],
        beat[41], beat[33], beat[25], beat[17], beat[9], beat[1], beat[64], beat[56], beat[48], beat[40],
        beat[32], beat[24], beat[16], beat[8], beat[0], stage7_marker, stage6_marker, stage5_marker,
        stage4_marker, stage3_marker, stage2_marker, in_first};

    always @(posedge clk) begin
        beat <= in_data;
    end

    // stage1: finds bits 7:6 of the result
    assign stage1_half = stage1_at2_enough ? stage1_at3_enough : stage1_at1_enough;
    always @(posedge clk) begin
        stage1_marker_d1 <= in_first;
        stage1_marker_d2 <= stage1_marker_d1;
        stage1_marker_d3 <= stage1_marker_d2;
        stage1_marker_d4 <= stage1_marker_d3;
        stage1_marker_d5 <= stage1_marker_d4;
    end

    // stage1_at1: do enough samples reach digit 1?
    assign stage1_at1_from1_bit1 = plane7 | plane6;
    assign stage1_at1_reach = stage1_at1_from1_bit1;
    assign stage1_at1_bit = (stage1_at1_hits[8] ^ stage1_at1_hits[7]) ^ stage1_at1_hits[6];
    assign stage1_at1_carry = (stage1_at1_hits[8] & stage1_at1_hits[7]) | (stage1_at1_hits[6] &
        (stage1_at1_hits[8] | stage1_at1_hits[7]));
    assign stage1_at1_bit_2 = (stage1_at1_hits[5] ^ stage1_at1_hits[4]) ^ stage1_at1_hits[3];
    assign stage1_at1_carry_2 = (stage1_at1_hits[5] & stage1_at1_hits[4]) | (stage1_at1_hits[3] &
        (stage1_at1_hits[5] | stage1_at1_hits[4]));
    assign stage1_at1_bit_3 = (stage1_at1_hits[2] ^ stage1_at1_hits[1]) ^ stage1_at1_hits[0];
    assign stage1_at1_carry_3 = (stage1_at1_hits[2] & stage1_at1_hits[1]) | (stage1_at1_hits[0] &
        (stage1_at1_hits[2] | stage1_at1_hits[1]));
    assign stage1_at1_bit_4 = stage1_at1_sum_of3[0] ^ stage1_at1_sum_of3_2[0];
    assign stage1_at1_carry_4 = stage1_at1_sum_of3[0] & stage1_at1_sum_of3_2[0];
    assign stage1_at1_bit_5 = (stage1_at1_sum_of3[1] ^ stage1_at1_sum_of3_2[1]) ^ stage1_at1_carry_4;
    assign stage1_at1_carry_5 = (stage1_at1_sum_of3[1] & stage1_at1_sum_of3_2[1]) | (stage1_at1_carry_4 &
        (stage1_at1_sum_of3[1] | stage1_at1_sum_of3_2[1]));
    assign stage1_at1_total = {1'b0, stage1_at1_counter} + {3'd0, stage1_at1_sum_of9};
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_reach;
        stage1_at1_sum_of3 <= {stage1_at1_carry, stage1_at1_bit};
        stage1_at1_sum_of3_2 <= {stage1_at1_carry_2, stage1_at1_bit_2};
        stage1_at1_sum_of3_3 <= {stage1_at1_carry_3, stage1_at1_bit_3};
        stage1_at1_sum_of6 <= stage1_at1_bits;
        stage1_at1_waiting <= stage1_at1_sum_of3_3;
        stage1_at1_sum_of9 <= {2'd0, stage1_at1_waiting} + {1'b0, stage1_at1_sum_of6};
        stage1_at1_counter <= stage1_marker_d4 ? 6'd23 : stage1_at1_total[5:0];
        stage1_at1_enough <= stage1_at1_total[6] | (stage1_at1_enough & ~stage1_marker_d5);
    end

    // stage1_at2: do enough samples reach digit 2?
    assign stage1_at2_bit = (stage1_at2_hits[8] ^ stage1_at2_hits[7]) ^ stage1_at2_hits[6];
    assign stage1_at2_carry = (stage1_at2_hits[8] & stage1_at2_hits[7]) | (stage1_at2_hits[6] &
        (stage1_at2_hits[8] | stage1_at2_hits[7]));
    assign stage1_at2_bit_2 = (stage1_at2_hits[5] ^ stage1_at2_hits[4]) ^ stage1_at2_hits[3];
    assign stage1_at2_carry_2 = (stage1_at2_hits[5] & stage1_at2_hits[4]) | (stage1_at2_hits[3] &
        (stage1_at2_hits[5] | stage1_at2_hits[4]));
    assign stage1_at2_bit_3 = (stage1_at2_hits[2] ^ stage1_at2_hits[1]) ^ stage1_at2_hits[0];
    assign stage1_at2_carry_3 = (stage1_at2_hits[2] & stage1_at2_hits[1]) | (stage1_at2_hits[0] &
        (stage1_at2_hits[2] | stage1_at2_hits[1]));
    assign stage1_at2_bit_4 = stage1_at2_sum_of3[0] ^ stage1_at2_sum_of3_2[0];
    assign stage1_at2_carry_4 = stage1_at2_sum_of3[0] & stage1_at2_sum_of3_2[0];
    assign stage1_at2_bit_5 = (stage1_at2_sum_of3[1] ^ stage1_at2_sum_of3_2[1]) ^ stage1_at2_carry_4;
    assign stage1_at2_carry_5 = (stage1_at2_sum_of3[1] & stage1_at2_sum_of3_2[1]) | (stage1_at2_carry_4 &
        (stage1_at2_sum_of3[1] | stage1_at2_sum_of3_2[1]));
    assign stage1_at2_total = {1'b0, stage1_at2_counter} + {3'd0, stage1_at2_sum_of9};
    always @(posedge clk) begin
        stage1_at2_hits <= plane7;
        stage1_at2_sum_of3 <= {stage1_at2_carry, stage1_at2_bit};
        stage1_at2_sum_of3_2 <= {stage1_at2_carry_2, stage1_at2_bit_2};
        stage1_at2_sum_of3_3 <= {stage1_at2_carry_3, stage1_at2_bit_3};
        stage1_at2_sum_of6 <= stage1_at2_bits;
        stage1_at2_waiting <= stage1_at2_sum_of3_3;
        stage1_at2_sum_of9 <= {2'd0, stage1_at2_waiting} + {1'b0, stage1_at2_sum_of6};
        stage1_at2_counter <= stage1_marker_d4 ? 6'd23 : stage1_at2_total[5:0];
        stage1_at2_enough <= stage1_at2_total[6] | (stage1_at2_enough & ~stage1_marker_d5);
    end

    // stage1_at3: do enough samples reach digit 3?
    assign stage1_at3_from3_bit1 = plane7 & plane6;
    assign stage1_at3_reach = stage1_at3_from3_bit1;
    assign stage1_at3_bit = (stage1_at3_hits[8] ^ stage1_at3_hits[7]) ^ stage1_at3_hits[6];
    assign stage1_at3_carry = (stage1_at3_hits[8] & stage1_at3_hits[7]) | (stage1_at3_hits[6] &
        (stage1_at3_hits[8] | stage1_at3_hits[7]));
    assign stage1_at3_bit_2 = (stage1_at3_hits[5] ^ stage1_at3_hits[4]) ^ stage1_at3_hits[3];
    assign stage1_at3_carry_2 = (stage1_at3_hits[5] & stage1_at3_hits[4]) | (stage1_at3_hits[3] &
        (stage1_at3_hits[5] | stage1_at3_hits[4]));
    assign stage1_at3_bit_3 = (stage1_at3_hits[2] ^ stage1_at3_hits[1]) ^ stage1_at3_hits[0];
    assign stage1_at3_carry_3 = (stage1_at3_hits[2] & stage1_at3_hits[1]) | (stage1_at3_hits[0] &
        (stage1_at3_hits[2] | stage1_at3_hits[1]));
    assign stage1_at3_bit_4 = stage1_at3_sum_of3[0] ^ stage1_at3_sum_of3_2[0];
    assign stage1_at3_carry_4 = stage1_at3_sum_of3[0] & stage1_at3_sum_of3_2[0];
    assign stage1_at3_bit_5 = (stage1_at3_sum_of3[1] ^ stage1_at3_sum_of3_2[1]) ^ stage1_at3_carry_4;
    assign stage1_at3_carry_5 = (stage1_at3_sum_of3[1] & stage1_at3_sum_of3_2[1]) | (stage1_at3_carry_4 &
        (stage1_at3_sum_of3[1] | stage1_at3_sum_of3_2[1]));
    assign stage1_at3_total = {1'b0, stage1_at3_counter} + {3'd0, stage1_at3_sum_of9};
    always @(posedge clk) begin
        stage1_at3_hits <= stage1_at3_reach;
        stage1_at3_sum_of3 <= {stage1_at3_carry, stage1_at3_bit};
        stage1_at3_sum_of3_2 <= {stage1_at3_carry_2, stage1_at3_bit_2};
        stage1_at3_sum_of3_3 <= {stage1_at3_carry_3, stage1_at3_bit_3};
        stage1_at3_sum_of6 <= stage1_at3_bits;
        stage1_at3_waiting <= stage1_at3_sum_of3_3;
        stage1_at3_sum_of9 <= {2'd0, stage1_at3_waiting} + {1'b0, stage1_at3_sum_of6};
        stage1_at3_counter <= stage1_marker_d4 ? 6'd23 : stage1_at3_total[5:0];
        stage1_at3_enough <= stage1_at3_total[6] | (stage1_at3_enough & ~stage1_marker_d5);
    end

    // stage2: takes over the result so far
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_prefix <= {stage1_at2_enough, stage1_half};
        end
    end

    // stage2: finds bits 5:5 of the result
    assign stage2_decided = stage2_plane7 ^ {9{stage2_prefix[1]}};
    assign stage2_lead = (stage2_decided & stage2_plane7) | (~stage2_decided & stage2_plane6);
    assign stage2_decided_2 = stage2_decided | (stage2_lead ^ {9{stage2_prefix[0]}});
    assign stage2_lead_2 = (stage2_decided_2 & stage2_lead) | (~stage2_decided_2 & stage2_plane5);
    always @(posedge clk) begin
        stage2_marker_d1 <= stage2_marker;
        stage2_marker_d2 <= stage2_marker_d1;
        stage2_marker_d3 <= stage2_marker_d2;
        stage2_marker_d4 <= stage2_marker_d3;
        stage2_marker_d5 <= stage2_marker_d4;
        if (stage2_marker_d5) begin
            stage2_held_prefix <= stage2_prefix;
        end
    end

    // stage2_at1: do enough samples reach digit 1?
    assign stage2_at1_bit = (stage2_at1_hits[8] ^ stage2_at1_hits[7]) ^ stage2_at1_hits[6];
    assign stage2_at1_carry = (stage2_at1_hits[8] & stage2_at1_hits[7]) | (stage2_at1_hits[6] &
        (stage2_at1_hits[8] | stage2_at1_hits[7]));
    assign stage2_at1_bit_2 = (stage2_at1_hits[5] ^ stage2_at1_hits[4]) ^ stage2_at1_hits[3];
    assign stage2_at1_carry_2 = (stage2_at1_hits[5] & stage2_at1_hits[4]) | (stage2_at1_hits[3] &
        (stage2_at1_hits[5] | stage2_at1_hits[4]));
    assign stage2_at1_bit_3 = (stage2_at1_hits[2] ^ stage2_at1_hits[1]) ^ stage2_at1_hits[0];
    assign stage2_at1_carry_3 = (stage2_at1_hits[2] & stage2_at1_hits[1]) | (stage2_at1_hits[0] &
        (stage2_at1_hits[2] | stage2_at1_hits[1]));
    assign stage2_at1_bit_4 = stage2_at1_sum_of3[0] ^ stage2_at1_sum_of3_2[0];
    assign stage2_at1_carry_4 = stage2_at1_sum_of3[0] & stage2_at1_sum_of3_2[0];
    assign stage2_at1_bit_5 = (stage2_at1_sum_of3[1] ^ stage2_at1_sum_of3_2[1]) ^ stage2_at1_carry_4;
    assign stage2_at1_carry_5 = (stage2_at1_sum_of3[1] & stage2_at1_sum_of3_2[1]) | (stage2_at1_carry_4 &
        (stage2_at1_sum_of3[1] | stage2_at1_sum_of3_2[1]));
    assign stage2_at1_total = {1'b0, stage2_at1_counter} + {3'd0, stage2_at1_sum_of9};
    always @(posedge clk) begin
        stage2_at1_hits <= stage2_lead_2;
        stage2_at1_sum_of3 <= {stage2_at1_carry, stage2_at1_bit};
        stage2_at1_sum_of3_2 <= {stage2_at1_carry_2, stage2_at1_bit_2};
        stage2_at1_sum_of3_3 <= {stage2_at1_carry_3, stage2_at1_bit_3};
        stage2_at1_sum_of6 <= stage2_at1_bits;
        stage2_at1_waiting <= stage2_at1_sum_of3_3;
        stage2_at1_sum_of9 <= {2'd0, stage2_at1_waiting} + {1'b0, stage2_at1_sum_of6};
        stage2_at1_counter <= stage2_marker_d4 ? 6'd23 : stage2_at1_total[5:0];
        stage2_at1_enough <= stage2_at1_total[6] | (stage2_at1_enough & ~stage2_marker_d5);
    end

    // stage3: takes over the result so far
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_prefix <= {stage2_held_prefix, stage2_at1_enough};
        end
    end

    // stage3: finds bits 4:4 of the result
    assign stage3_decided = stage3_was_decided | (stage3_was_lead ^ {9{stage3_prefix[0]}});
    assign stage3_lead = (stage3_decided & stage3_was_lead) | (~stage3_decided & stage3_plane4);
    always @(posedge clk) begin
        stage3_marker_d1 <= stage3_marker;
        stage3_marker_d2 <= stage3_marker_d1;
        stage3_marker_d3 <= stage3_marker_d2;
        stage3_marker_d4 <= stage3_marker_d3;
        stage3_marker_d5 <= stage3_marker_d4;
        if (stage3_marker_d5) begin
            stage3_held_prefix <= stage3_prefix;
        end
    end

    // stage3_at1: do enough samples reach digit 1?
    assign stage3_at1_bit = (stage3_at1_hits[8] ^ stage3_at1_hits[7]) ^ stage3_at1_hits[6];
    assign stage3_at1_carry = (stage3_at1_hits[8] & stage3_at1_hits[7]) | (stage3_at1_hits[6] &
        (stage3_at1_hits[8] | stage3_at1_hits[7]));
    assign stage3_at1_bit_2 = (stage3_at1_hits[5] ^ stage3_at1_hits[4]) ^ stage3_at1_hits[3];
    assign stage3_at1_carry_2 = (stage3_at1_hits[5] & stage3_at1_hits[4]) | (stage3_at1_hits[3] &
        (stage3_at1_hits[5] | stage3_at1_hits[4]));
    assign stage3_at1_bit_3 = (stage3_at1_hits[2] ^ stage3_at1_hits[1]) ^ stage3_at1_hits[0];
    assign stage3_at1_carry_3 = (stage3_at1_hits[2] & stage3_at1_hits[1]) | (stage3_at1_hits[0] &
        (stage3_at1_hits[2] | stage3_at1_hits[1]));
    assign stage3_at1_bit_4 = stage3_at1_sum_of3[0] ^ stage3_at1_sum_of3_2[0];
    assign stage3_at1_carry_4 = stage3_at1_sum_of3[0] & stage3_at1_sum_of3_2[0];
    assign stage3_at1_bit_5 = (stage3_at1_sum_of3[1] ^ stage3_at1_sum_of3_2[1]) ^ stage3_at1_carry_4;
    assign stage3_at1_carry_5 = (stage3_at1_sum_of3[1] & stage3_at1_sum_of3_2[1]) | (stage3_at1_carry_4 &
        (stage3_at1_sum_of3[1] | stage3_at1_sum_of3_2[1]));
    assign stage3_at1_total = {1'b0, stage3_at1_counter} + {3'd0, stage3_at1_sum_of9};
    always @(posedge clk) begin
        stage3_at1_hits <= stage3_lead;
        stage3_at1_sum_of3 <= {stage3_at1_carry, stage3_at1_bit};
        stage3_at1_sum_of3_2 <= {stage3_at1_carry_2, stage3_at1_bit_2};
        stage3_at1_sum_of3_3 <= {stage3_at1_carry_3, stage3_at1_bit_3};
        stage3_at1_sum_of6 <= stage3_at1_bits;
        stage3_at1_waiting <= stage3_at1_sum_of3_3;
        stage3_at1_sum_of9 <= {2'd0, stage3_at1_waiting} + {1'b0, stage3_at1_sum_of6};
        stage3_at1_counter <= stage3_marker_d4 ? 6'd23 : stage3_at1_total[5:0];
        stage3_at1_enough <= stage3_at1_total[6] | (stage3_at1_enough & ~stage3_marker_d5);
    end

    // stage4: takes over the result so far
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_prefix <= {stage3_held_prefix, stage3_at1_enough};
        end
    end

    // stage4: finds bits 3:3 of the result
    assign stage4_decided = stage4_was_decided | (stage4_was_lead ^ {9{stage4_prefix[0]}});
    assign stage4_lead = (stage4_decided & stage4_was_lead) | (~stage4_decided & stage4_plane3);
    always @(posedge clk) begin
        stage4_marker_d1 <= stage4_marker;
        stage4_marker_d2 <= stage4_marker_d1;
        stage4_marker_d3 <= stage4_marker_d2;
        stage4_marker_d4 <= stage4_marker_d3;
        stage4_marker_d5 <= stage4_marker_d4;
        if (stage4_marker_d5) begin
            stage4_held_prefix <= stage4_prefix;
        end
    end

    // stage4_at1: do enough samples reach digit 1?
    assign stage4_at1_bit = (stage4_at1_hits[8] ^ stage4_at1_hits[7]) ^ stage4_at1_hits[6];
    assign stage4_at1_carry = (stage4_at1_hits[8] & stage4_at1_hits[7]) | (stage4_at1_hits[6] &
        (stage4_at1_hits[8] | stage4_at1_hits[7]));
    assign stage4_at1_bit_2 = (stage4_at1_hits[5] ^ stage4_at1_hits[4]) ^ stage4_at1_hits[3];
    assign stage4_at1_carry_2 = (stage4_at1_hits[5] & stage4_at1_hits[4]) | (stage4_at1_hits[3] &
        (stage4_at1_hits[5] | stage4_at1_hits[4]));
    assign stage4_at1_bit_3 = (stage4_at1_hits[2] ^ stage4_at1_hits[1]) ^ stage4_at1_hits[0];
    assign stage4_at1_carry_3 = (stage4_at1_hits[2] & stage4_at1_hits[1]) | (stage4_at1_hits[0] &
        (stage4_at1_hits[2] | stage4_at1_hits[1]));
    assign stage4_at1_bit_4 = stage4_at1_sum_of3[0] ^ stage4_at1_sum_of3_2[0];
    assign stage4_at1_carry_4 = stage4_at1_sum_of3[0] & stage4_at1_sum_of3_2[0];
    assign stage4_at1_bit_5 = (stage4_at1_sum_of3[1] ^ stage4_at1_sum_of3_2[1]) ^ stage4_at1_carry_4;
    assign stage4_at1_carry_5 = (stage4_at1_sum_of3[1] & stage4_at1_sum_of3_2[1]) | (stage4_at1_carry_4 &
        (stage4_at1_sum_of3[1] | stage4_at1_sum_of3_2[1]));
    assign stage4_at1_total = {1'b0, stage4_at1_counter} + {3'd0, stage4_at1_sum_of9};
    always @(posedge clk) begin
        stage4_at1_hits <= stage4_lead;
        stage4_at1_sum_of3 <= {stage4_at1_carry, stage4_at1_bit};
        stage4_at1_sum_of3_2 <= {stage4_at1_carry_2, stage4_at1_bit_2};
        stage4_at1_sum_of3_3 <= {stage4_at1_carry_3, stage4_at1_bit_3};
        stage4_at1_sum_of6 <= stage4_at1_bits;
        stage4_at1_waiting <= stage4_at1_sum_of3_3;
        stage4_at1_sum_of9 <= {2'd0, stage4_at1_waiting} + {1'b0, stage4_at1_sum_of6};
        stage4_at1_counter <= stage4_marker_d4 ? 6'd23 : stage4_at1_total[5:0];
        stage4_at1_enough <= stage4_at1_total[6] | (stage4_at1_enough & ~stage4_marker_d5);
    end

    // stage5: takes over the result so far
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_prefix <= {stage4_held_prefix, stage4_at1_enough};
        end
    end

    // stage5: finds bits 2:2 of the result
    assign stage5_decided = stage5_was_decided | (stage5_was_lead ^ {9{stage5_prefix[0]}});
    assign stage5_lead = (stage5_decided & stage5_was_lead) | (~stage5_decided & stage5_plane2);
    always @(posedge clk) begin
        stage5_marker_d1 <= stage5_marker;
        stage5_marker_d2 <= stage5_marker_d1;
        stage5_marker_d3 <= stage5_marker_d2;
        stage5_marker_d4 <= stage5_marker_d3;
        stage5_marker_d5 <= stage5_marker_d4;
        if (stage5_marker_d5) begin
            stage5_held_prefix <= stage5_prefix;
        end
    end

    // stage5_at1: do enough samples reach digit 1?
    assign stage5_at1_bit = (stage5_at1_hits[8] ^ stage5_at1_hits[7]) ^ stage5_at1_hits[6];
    assign stage5_at1_carry = (stage5_at1_hits[8] & stage5_at1_hits[7]) | (stage5_at1_hits[6] &
        (stage5_at1_hits[8] | stage5_at1_hits[7]));
    assign stage5_at1_bit_2 = (stage5_at1_hits[5] ^ stage5_at1_hits[4]) ^ stage5_at1_hits[3];
    assign stage5_at1_carry_2 = (stage5_at1_hits[5] & stage5_at1_hits[4]) | (stage5_at1_hits[3] &
        (stage5_at1_hits[5] | stage5_at1_hits[4]));
    assign stage5_at1_bit_3 = (stage5_at1_hits[2] ^ stage5_at1_hits[1]) ^ stage5_at1_hits[0];
    assign stage5_at1_carry_3 = (stage5_at1_hits[2] & stage5_at1_hits[1]) | (stage5_at1_hits[0] &
        (stage5_at1_hits[2] | stage5_at1_hits[1]));
    assign stage5_at1_bit_4 = stage5_at1_sum_of3[0] ^ stage5_at1_sum_of3_2[0];
    assign stage5_at1_carry_4 = stage5_at1_sum_of3[0] & stage5_at1_sum_of3_2[0];
    assign stage5_at1_bit_5 = (stage5_at1_sum_of3[1] ^ stage5_at1_sum_of3_2[1]) ^ stage5_at1_carry_4;
    assign stage5_at1_carry_5 = (stage5_at1_sum_of3[1] & stage5_at1_sum_of3_2[1]) | (stage5_at1_carry_4 &
        (stage5_at1_sum_of3[1] | stage5_at1_sum_of3_2[1]));
    assign stage5_at1_total = {1'b0, stage5_at1_counter} + {3'd0, stage5_at1_sum_of9};
    always @(posedge clk) begin
        stage5_at1_hits <= stage5_lead;
        stage5_at1_sum_of3 <= {stage5_at1_carry, stage5_at1_bit};
        stage5_at1_sum_of3_2 <= {stage5_at1_carry_2, stage5_at1_bit_2};
        stage5_at1_sum_of3_3 <= {stage5_at1_carry_3, stage5_at1_bit_3};
        stage5_at1_sum_of6 <= stage5_at1_bits;
        stage5_at1_waiting <= stage5_at1_sum_of3_3;
        stage5_at1_sum_of9 <= {2'd0, stage5_at1_waiting} + {1'b0, stage5_at1_sum_of6};
        stage5_at1_counter <= stage5_marker_d4 ? 6'd23 : stage5_at1_total[5:0];
        stage5_at1_enough <= stage5_at1_total[6] | (stage5_at1_enough & ~stage5_marker_d5);
    end

    // stage6: takes over the result so far
    always @(posedge clk) begin
        if (stage6_marker) begin
            stage6_prefix <= {stage5_held_prefix, stage5_at1_enough};
        end
    end

    // stage6: finds bits 1:1 of the result
    assign stage6_decided = stage6_was_decided | (stage6_was_lead ^ {9{stage6_prefix[0]}});
    assign stage6_lead = (stage6_decided & stage6_was_lead) | (~stage6_decided & stage6_plane1);
    always @(posedge clk) begin
        stage6_marker_d1 <= stage6_marker;
        stage6_marker_d2 <= stage6_marker_d1;
        stage6_marker_d3 <= stage6_marker_d2;
        stage6_marker_d4 <= stage6_marker_d3;
        stage6_marker_d5 <= stage6_marker_d4;
        if (stage6_marker_d5) begin
            stage6_held_prefix <= stage6_prefix;
        end
    end

    // stage6_at1: do enough samples reach digit 1?
    assign stage6_at1_bit = (stage6_at1_hits[8] ^ stage6_at1_hits[7]) ^ stage6_at1_hits[6];
    assign stage6_at1_carry = (stage6_at1_hits[8] & stage6_at1_hits[7]) | (stage6_at1_hits[6] &
        (stage6_at1_hits[8] | stage6_at1_hits[7]));
    assign stage6_at1_bit_2 = (stage6_at1_hits[5] ^ stage6_at1_hits[4]) ^ stage6_at1_hits[3];
    assign stage6_at1_carry_2 = (stage6_at1_hits[5] & stage6_at1_hits[4]) | (stage6_at1_hits[3] &
        (stage6_at1_hits[5] | stage6_at1_hits[4]));
    assign stage6_at1_bit_3 = (stage6_at1_hits[2] ^ stage6_at1_hits[1]) ^ stage6_at1_hits[0];
    assign stage6_at1_carry_3 = (stage6_at1_hits[2] & stage6_at1_hits[1]) | (stage6_at1_hits[0] &
        (stage6_at1_hits[2] | stage6_at1_hits[1]));
    assign stage6_at1_bit_4 = stage6_at1_sum_of3[0] ^ stage6_at1_sum_of3_2[0];
    assign stage6_at1_carry_4 = stage6_at1_sum_of3[0] & stage6_at1_sum_of3_2[0];
    assign stage6_at1_bit_5 = (stage6_at1_sum_of3[1] ^ stage6_at1_sum_of3_2[1]) ^ stage6_at1_carry_4;
    assign stage6_at1_carry_5 = (stage6_at1_sum_of3[1] & stage6_at1_sum_of3_2[1]) | (stage6_at1_carry_4 &
        (stage6_at1_sum_of3[1] | stage6_at1_sum_of3_2[1]));
    assign stage6_at1_total = {1'b0, stage6_at1_counter} + {3'd0, stage6_at1_sum_of9};
    always @(posedge clk) begin
        stage6_at1_hits <= stage6_lead;
        stage6_at1_sum_of3 <= {stage6_at1_carry, stage6_at1_bit};
        stage6_at1_sum_of3_2 <= {stage6_at1_carry_2, stage6_at1_bit_2};
        stage6_at1_sum_of3_3 <= {stage6_at1_carry_3, stage6_at1_bit_3};
        stage6_at1_sum_of6 <= stage6_at1_bits;
        stage6_at1_waiting <= stage6_at1_sum_of3_3;
        stage6_at1_sum_of9 <= {2'd0, stage6_at1_waiting} + {1'b0, stage6_at1_sum_of6};
        stage6_at1_counter <= stage6_marker_d4 ? 6'd23 : stage6_at1_total[5:0];
        stage6_at1_enough <= stage6_at1_total[6] | (stage6_at1_enough & ~stage6_marker_d5);
    end

    // stage7: takes over the result so far
    always @(posedge clk) begin
        if (stage7_marker) begin
            stage7_prefix <= {stage6_held_prefix, stage6_at1_enough};
        end
    end

    // stage7: finds bits 0:0 of the result
    assign stage7_decided = stage7_was_decided | (stage7_was_lead ^ {9{stage7_prefix[0]}});
    assign stage7_lead = (stage7_decided & stage7_was_lead) | (~stage7_decided & stage7_plane0);
    always @(posedge clk) begin
        stage7_marker_d1 <= stage7_marker;
        stage7_marker_d2 <= stage7_marker_d1;
        stage7_marker_d3 <= stage7_marker_d2;
        stage7_marker_d4 <= stage7_marker_d3;
        stage7_marker_d5 <= stage7_marker_d4;
        if (stage7_marker_d5) begin
            stage7_held_prefix <= stage7_prefix;
        end
    end

    // stage7_at1: do enough samples reach digit 1?
    assign stage7_at1_bit = (stage7_at1_hits[8] ^ stage7_at1_hits[7]) ^ stage7_at1_hits[6];
    assign stage7_at1_carry = (stage7_at1_hits[8] & stage7_at1_hits[7]) | (stage7_at1_hits[6] &
        (stage7_at1_hits[8] | stage7_at1_hits[7]));
    assign stage7_at1_bit_2 = (stage7_at1_hits[5] ^ stage7_at1_hits[4]) ^ stage7_at1_hits[3];
    assign stage7_at1_carry_2 = (stage7_at1_hits[5] & stage7_at1_hits[4]) | (stage7_at1_hits[3] &
        (stage7_at1_hits[5] | stage7_at1_hits[4]));
    assign stage7_at1_bit_3 = (stage7_at1_hits[2] ^ stage7_at1_hits[1]) ^ stage7_at1_hits[0];
    assign stage7_at1_carry_3 = (stage7_at1_hits[2] & stage7_at1_hits[1]) | (stage7_at1_hits[0] &
        (stage7_at1_hits[2] | stage7_at1_hits[1]));
    assign stage7_at1_bit_4 = stage7_at1_sum_of3[0] ^ stage7_at1_sum_of3_2[0];
    assign stage7_at1_carry_4 = stage7_at1_sum_of3[0] & stage7_at1_sum_of3_2[0];
    assign stage7_at1_bit_5 = (stage7_at1_sum_of3[1] ^ stage7_at1_sum_of3_2[1]) ^ stage7_at1_carry_4;
    assign stage7_at1_carry_5 = (stage7_at1_sum_of3[1] & stage7_at1_sum_of3_2[1]) | (stage7_at1_carry_4 &
        (stage7_at1_sum_of3[1] | stage7_at1_sum_of3_2[1]));
    assign stage7_at1_total = {1'b0, stage7_at1_counter} + {3'd0, stage7_at1_sum_of9};
    always @(posedge clk) begin
        stage7_at1_hits <= stage7_lead;
        stage7_at1_sum_of3 <= {stage7_at1_carry, stage7_at1_bit};
        stage7_at1_sum_of3_2 <= {stage7_at1_carry_2, stage7_at1_bit_2};
        stage7_at1_sum_of3_3 <= {stage7_at1_carry_3, stage7_at1_bit_3};
        stage7_at1_sum_of6 <= stage7_at1_bits;
        stage7_at1_waiting <= stage7_at1_sum_of3_3;
        stage7_at1_sum_of9 <= {2'd0, stage7_at1_waiting} + {1'b0, stage7_at1_sum_of6};
        stage7_at1_counter <= stage7_marker_d4 ? 6'd23 : stage7_at1_total[5:0];
        stage7_at1_enough <= stage7_at1_total[6] | (stage7_at1_enough & ~stage7_marker_d5);
    end

    // done: takes over the result so far
    always @(posedge clk) begin
        if (done_marker) begin
            done_prefix <= {stage7_held_prefix, stage7_at1_enough};
        end
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[3] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[2:0] == 3'd2;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign pipe_lapped = pipe_addresses[2:0] == 3'd2;
    assign pipe_fresh_markers = pipe_primed ? pipe_word[6:0] : 7'd0;
    assign stage2_marker = pipe_markers_d1[0];
    assign stage3_marker = pipe_markers_d1[1];
    assign stage4_marker = pipe_markers_d1[2];
    assign stage5_marker = pipe_markers_d1[3];
    assign stage6_marker = pipe_markers_d1[4];
    assign stage7_marker = pipe_markers_d1[5];
    assign done_marker = pipe_markers_d1[6];
    assign stage2_plane0 = pipe_data_d1[8:0];
    assign stage2_plane1 = pipe_data_d1[17:9];
    assign stage2_plane2 = pipe_data_d1[26:18];
    assign stage2_plane3 = pipe_data_d1[35:27];
    assign stage2_plane4 = pipe_data_d1[44:36];
    assign stage2_plane5 = pipe_data_d1[53:45];
    assign stage2_plane6 = pipe_data_d1[62:54];
    assign stage2_plane7 = pipe_data_d1[71:63];
    assign stage3_plane0 = pipe_data_d1[80:72];
    assign stage3_plane1 = pipe_data_d1[89:81];
    assign stage3_plane2 = pipe_data_d1[98:90];
    assign stage3_plane3 = pipe_data_d1[107:99];
    assign stage3_plane4 = pipe_data_d1[116:108];
    assign stage3_was_decided = pipe_data_d1[125:117];
    assign stage3_was_lead = pipe_data_d1[134:126];
    assign stage4_plane0 = pipe_data_d1[143:135];
    assign stage4_plane1 = pipe_data_d1[152:144];
    assign stage4_plane2 = pipe_data_d1[161:153];
    assign stage4_plane3 = pipe_data_d1[170:162];
    assign stage4_was_decided = pipe_data_d1[179:171];
    assign stage4_was_lead = pipe_data_d1[188:180];
    assign stage5_plane0 = pipe_data_d1[197:189];
    assign stage5_plane1 = pipe_data_d1[206:198];
    assign stage5_plane2 = pipe_data_d1[215:207];
    assign stage5_was_decided = pipe_data_d1[224:216];
    assign stage5_was_lead = pipe_data_d1[233:225];
    assign stage6_plane0 = pipe_data_d1[242:234];
    assign stage6_plane1 = pipe_data_d1[251:243];
    assign stage6_was_decided = pipe_data_d1[260:252];
    assign stage6_was_lead = pipe_data_d1[269:261];
    assign stage7_plane0 = pipe_data_d1[278:270];
    assign stage7_was_decided = pipe_data_d1[287:279];
    assign stage7_was_lead = pipe_data_d1[296:288];
    always @(posedge clk) begin
        if (rst) begin
            pipe_addresses <= 5'd4;
        end
        else begin
            pipe_addresses <= {pipe_addresses[3:0], pipe_shifted_in};
        end
        pipe_words[pipe_addresses[4:1]] <= pipe_input;
        pipe_word <= pipe_words[pipe_addresses[3:0]];
        if (rst) begin
            pipe_primed <= 1'b0;
            pipe_markers_d1 <= 7'd0;
        end
        else begin
            if (pipe_lapped) begin
                pipe_primed <= 1'b1;
            end
            pipe_markers_d1 <= pipe_fresh_markers;
        end
        pipe_data_d1 <= pipe_word[303:7];
    end

    // done
    always @(posedge clk) begin
        if (rst) begin
            done_valid <= 1'b0;
        end
        else begin
            done_valid <= done_marker;
        end
    end

    // outputs
    assign out_valid = done_valid;
    assign out_result = done_prefix;

endmodule
