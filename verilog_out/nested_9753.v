// Module nested_9753
//
// Takes sets of 9 columns of 8-bit unsigned samples, back to back or with any gap. Finds, in windows with
// one centre: the median of 9x9; the median of 7x7; the median of 5x5; the median of 3x3.
//
// Latency: 85 clocks from in_first to out_valid.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate nested --name nested_9753
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_first    in     1  high with a set's first beat; the other beats follow on the next clocks
//     in_data     in    72  a column of 9, the top row in the low bits
//     out_valid   out    1  high for one clock for each in_first, with that set's result
//     out_result  out   32  a result for each window, the first in the low bits
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    nested_9753 u_nested_9753 (
        .clk(clk),
        .rst(rst),
        .in_first(in_first),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

module nested_9753 (
    input  wire clk,
    input  wire rst,
    input  wire in_first,
    input  wire [71:0] in_data,
    output wire out_valid,
    output wire [31:0] out_result
);

    wire enables_to_beat2;
    reg  enables_beat2;
    wire enables_to_beat3;
    reg  enables_beat3;
    wire enables_to_beat4;
    reg  enables_beat4;
    wire enables_to_beat5;
    reg  enables_beat5;
    wire enables_to_beat6;
    reg  enables_beat6;
    wire enables_to_beat7;
    reg  enables_beat7;
    wire enables_to_beat8;
    reg  enables_beat8;
    wire enables_later;
    wire enables_early;
    wire enables_margin1;
    wire enables_early_2;
    wire enables_margin2;
    wire enables_early_3;
    wire enables_margin3;

    reg  [71:0] beat;
    reg  enabled1;
    reg  enabled2;
    reg  enabled3;

    reg  stage1_marker_d1;
    reg  stage1_marker_d2;
    reg  stage1_marker_d3;
    reg  stage1_marker_d4;
    reg  stage1_marker_d5;

    wire [8:0] stage1_w9x9_at1_from1_bit1;
    wire [8:0] stage1_w9x9_at1_reach;
    reg  [8:0] stage1_w9x9_at1_hits;
    wire stage1_w9x9_at1_bit;
    wire stage1_w9x9_at1_carry;
    reg  [1:0] stage1_w9x9_at1_sum_of3;
    wire stage1_w9x9_at1_bit_2;
    wire stage1_w9x9_at1_carry_2;
    reg  [1:0] stage1_w9x9_at1_sum_of3_2;
    wire stage1_w9x9_at1_bit_3;
    wire stage1_w9x9_at1_carry_3;
    reg  [1:0] stage1_w9x9_at1_sum_of3_3;
    wire stage1_w9x9_at1_bit_4;
    wire stage1_w9x9_at1_carry_4;
    wire stage1_w9x9_at1_bit_5;
    wire stage1_w9x9_at1_carry_5;
    reg  [2:0] stage1_w9x9_at1_sum_of6;
    reg  [1:0] stage1_w9x9_at1_waiting;
    reg  [3:0] stage1_w9x9_at1_sum_of9;
    reg  [5:0] stage1_w9x9_at1_counter;
    wire [6:0] stage1_w9x9_at1_total;
    reg  stage1_w9x9_at1_enough;

    reg  [8:0] stage1_w9x9_at2_hits;
    wire stage1_w9x9_at2_bit;
    wire stage1_w9x9_at2_carry;
    reg  [1:0] stage1_w9x9_at2_sum_of3;
    wire stage1_w9x9_at2_bit_2;
    wire stage1_w9x9_at2_carry_2;
    reg  [1:0] stage1_w9x9_at2_sum_of3_2;
    wire stage1_w9x9_at2_bit_3;
    wire stage1_w9x9_at2_carry_3;
    reg  [1:0] stage1_w9x9_at2_sum_of3_3;
    wire stage1_w9x9_at2_bit_4;
    wire stage1_w9x9_at2_carry_4;
    wire stage1_w9x9_at2_bit_5;
    wire stage1_w9x9_at2_carry_5;
    reg  [2:0] stage1_w9x9_at2_sum_of6;
    reg  [1:0] stage1_w9x9_at2_waiting;
    reg  [3:0] stage1_w9x9_at2_sum_of9;
    reg  [5:0] stage1_w9x9_at2_counter;
    wire [6:0] stage1_w9x9_at2_total;
    reg  stage1_w9x9_at2_enough;

    wire [8:0] stage1_w9x9_at3_from3_bit1;
    wire [8:0] stage1_w9x9_at3_reach;
    reg  [8:0] stage1_w9x9_at3_hits;
    wire stage1_w9x9_at3_bit;
    wire stage1_w9x9_at3_carry;
    reg  [1:0] stage1_w9x9_at3_sum_of3;
    wire stage1_w9x9_at3_bit_2;
    wire stage1_w9x9_at3_carry_2;
    reg  [1:0] stage1_w9x9_at3_sum_of3_2;
    wire stage1_w9x9_at3_bit_3;
    wire stage1_w9x9_at3_carry_3;
    reg  [1:0] stage1_w9x9_at3_sum_of3_3;
    wire stage1_w9x9_at3_bit_4;
    wire stage1_w9x9_at3_carry_4;
    wire stage1_w9x9_at3_bit_5;
    wire stage1_w9x9_at3_carry_5;
    reg  [2:0] stage1_w9x9_at3_sum_of6;
    reg  [1:0] stage1_w9x9_at3_waiting;
    reg  [3:0] stage1_w9x9_at3_sum_of9;
    reg  [5:0] stage1_w9x9_at3_counter;
    wire [6:0] stage1_w9x9_at3_total;
    reg  stage1_w9x9_at3_enough;

    wire stage1_w9x9_half;

    reg  [1:0] stage2_w9x9_prefix;

    wire [6:0] stage1_w7x7_skipped;
    wire [6:0] stage1_w7x7_lead;
    wire stage1_w7x7_half;

    wire [6:0] stage1_w7x7_at1_from1_bit1;
    wire [6:0] stage1_w7x7_at1_reach;
    reg  [6:0] stage1_w7x7_at1_hits;
    wire stage1_w7x7_at1_bit;
    wire stage1_w7x7_at1_carry;
    reg  [1:0] stage1_w7x7_at1_sum_of3;
    wire stage1_w7x7_at1_bit_2;
    wire stage1_w7x7_at1_carry_2;
    reg  [1:0] stage1_w7x7_at1_sum_of3_2;
    reg  stage1_w7x7_at1_waiting;
    wire stage1_w7x7_at1_bit_3;
    wire stage1_w7x7_at1_carry_3;
    wire stage1_w7x7_at1_bit_4;
    wire stage1_w7x7_at1_carry_4;
    reg  [2:0] stage1_w7x7_at1_sum_of7;
    reg  [2:0] stage1_w7x7_at1_waiting_2;
    reg  [4:0] stage1_w7x7_at1_counter;
    wire [5:0] stage1_w7x7_at1_total;
    reg  stage1_w7x7_at1_enough;

    reg  [6:0] stage1_w7x7_at2_hits;
    wire stage1_w7x7_at2_bit;
    wire stage1_w7x7_at2_carry;
    reg  [1:0] stage1_w7x7_at2_sum_of3;
    wire stage1_w7x7_at2_bit_2;
    wire stage1_w7x7_at2_carry_2;
    reg  [1:0] stage1_w7x7_at2_sum_of3_2;
    reg  stage1_w7x7_at2_waiting;
    wire stage1_w7x7_at2_bit_3;
    wire stage1_w7x7_at2_carry_3;
    wire stage1_w7x7_at2_bit_4;
    wire stage1_w7x7_at2_carry_4;
    reg  [2:0] stage1_w7x7_at2_sum_of7;
    reg  [2:0] stage1_w7x7_at2_waiting_2;
    reg  [4:0] stage1_w7x7_at2_counter;
    wire [5:0] stage1_w7x7_at2_total;
    reg  stage1_w7x7_at2_enough;

    wire [6:0] stage1_w7x7_at3_from3_bit1;
    wire [6:0] stage1_w7x7_at3_reach;
    reg  [6:0] stage1_w7x7_at3_hits;
    wire stage1_w7x7_at3_bit;
    wire stage1_w7x7_at3_carry;
    reg  [1:0] stage1_w7x7_at3_sum_of3;
    wire stage1_w7x7_at3_bit_2;
    wire stage1_w7x7_at3_carry_2;
    reg  [1:0] stage1_w7x7_at3_sum_of3_2;
    reg  stage1_w7x7_at3_waiting;
    wire stage1_w7x7_at3_bit_3;
    wire stage1_w7x7_at3_carry_3;
    wire stage1_w7x7_at3_bit_4;
    wire stage1_w7x7_at3_carry_4;
    reg  [2:0] stage1_w7x7_at3_sum_of7;
    reg  [2:0] stage1_w7x7_at3_waiting_2;
    reg  [4:0] stage1_w7x7_at3_counter;
    wire [5:0] stage1_w7x7_at3_total;
    reg  stage1_w7x7_at3_enough;

    reg  [1:0] stage2_w7x7_prefix;

    wire [4:0] stage1_w5x5_skipped;
    wire [4:0] stage1_w5x5_lead;
    wire stage1_w5x5_half;

    wire [4:0] stage1_w5x5_at1_from1_bit1;
    wire [4:0] stage1_w5x5_at1_reach;
    reg  [4:0] stage1_w5x5_at1_hits;
    wire stage1_w5x5_at1_bit;
    wire stage1_w5x5_at1_carry;
    reg  [1:0] stage1_w5x5_at1_sum_of3;
    reg  stage1_w5x5_at1_waiting;
    reg  stage1_w5x5_at1_waiting_2;
    wire stage1_w5x5_at1_bit_2;
    wire stage1_w5x5_at1_carry_2;
    wire stage1_w5x5_at1_bit_3;
    wire stage1_w5x5_at1_carry_3;
    reg  [2:0] stage1_w5x5_at1_sum_of5;
    reg  [2:0] stage1_w5x5_at1_waiting_3;
    reg  [3:0] stage1_w5x5_at1_counter;
    wire [4:0] stage1_w5x5_at1_total;
    reg  stage1_w5x5_at1_enough;

    reg  [4:0] stage1_w5x5_at2_hits;
    wire stage1_w5x5_at2_bit;
    wire stage1_w5x5_at2_carry;
    reg  [1:0] stage1_w5x5_at2_sum_of3;
    reg  stage1_w5x5_at2_waiting;
    reg  stage1_w5x5_at2_waiting_2;
    wire stage1_w5x5_at2_bit_2;
    wire stage1_w5x5_at2_carry_2;
    wire stage1_w5x5_at2_bit_3;
    wire stage1_w5x5_at2_carry_3;
    reg  [2:0] stage1_w5x5_at2_sum_of5;
    reg  [2:0] stage1_w5x5_at2_waiting_3;
    reg  [3:0] stage1_w5x5_at2_counter;
    wire [4:0] stage1_w5x5_at2_total;
    reg  stage1_w5x5_at2_enough;

    wire [4:0] stage1_w5x5_at3_from3_bit1;
    wire [4:0] stage1_w5x5_at3_reach;
    reg  [4:0] stage1_w5x5_at3_hits;
    wire stage1_w5x5_at3_bit;
    wire stage1_w5x5_at3_carry;
    reg  [1:0] stage1_w5x5_at3_sum_of3;
    reg  stage1_w5x5_at3_waiting;
    reg  stage1_w5x5_at3_waiting_2;
    wire stage1_w5x5_at3_bit_2;
    wire stage1_w5x5_at3_carry_2;
    wire stage1_w5x5_at3_bit_3;
    wire stage1_w5x5_at3_carry_3;
    reg  [2:0] stage1_w5x5_at3_sum_of5;
    reg  [2:0] stage1_w5x5_at3_waiting_3;
    reg  [3:0] stage1_w5x5_at3_counter;
    wire [4:0] stage1_w5x5_at3_total;
    reg  stage1_w5x5_at3_enough;

    reg  [1:0] stage2_w5x5_prefix;

    wire [2:0] stage1_w3x3_skipped;
    wire [2:0] stage1_w3x3_lead;
    wire stage1_w3x3_half;

    wire [2:0] stage1_w3x3_at1_from1_bit1;
    wire [2:0] stage1_w3x3_at1_reach;
    reg  [2:0] stage1_w3x3_at1_hits;
    wire stage1_w3x3_at1_bit;
    wire stage1_w3x3_at1_carry;
    reg  [1:0] stage1_w3x3_at1_sum_of3;
    reg  [1:0] stage1_w3x3_at1_waiting;
    reg  [1:0] stage1_w3x3_at1_waiting_2;
    reg  [2:0] stage1_w3x3_at1_counter;
    wire [3:0] stage1_w3x3_at1_total;
    reg  stage1_w3x3_at1_enough;

    reg  [2:0] stage1_w3x3_at2_hits;
    wire stage1_w3x3_at2_bit;
    wire stage1_w3x3_at2_carry;
    reg  [1:0] stage1_w3x3_at2_sum_of3;
    reg  [1:0] stage1_w3x3_at2_waiting;
    reg  [1:0] stage1_w3x3_at2_waiting_2;
    reg  [2:0] stage1_w3x3_at2_counter;
    wire [3:0] stage1_w3x3_at2_total;
    reg  stage1_w3x3_at2_enough;

    wire [2:0] stage1_w3x3_at3_from3_bit1;
    wire [2:0] stage1_w3x3_at3_reach;
    reg  [2:0] stage1_w3x3_at3_hits;
    wire stage1_w3x3_at3_bit;
    wire stage1_w3x3_at3_carry;
    reg  [1:0] stage1_w3x3_at3_sum_of3;
    reg  [1:0] stage1_w3x3_at3_waiting;
    reg  [1:0] stage1_w3x3_at3_waiting_2;
    reg  [2:0] stage1_w3x3_at3_counter;
    wire [3:0] stage1_w3x3_at3_total;
    reg  stage1_w3x3_at3_enough;

    reg  [1:0] stage2_w3x3_prefix;

    reg  stage2_marker_d1;
    reg  stage2_marker_d2;
    reg  stage2_marker_d3;
    reg  stage2_marker_d4;
    reg  stage2_marker_d5;

    wire [8:0] stage2_w9x9_decided;
    wire [8:0] stage2_w9x9_lead;
    wire [8:0] stage2_w9x9_decided_2;
    wire [8:0] stage2_w9x9_lead_2;
    wire stage2_w9x9_half;
    reg  [1:0] stage2_w9x9_held_prefix;

    wire [8:0] stage2_w9x9_at1_from1_bit1;
    wire [8:0] stage2_w9x9_at1_reach;
    reg  [8:0] stage2_w9x9_at1_hits;
    wire stage2_w9x9_at1_bit;
    wire stage2_w9x9_at1_carry;
    reg  [1:0] stage2_w9x9_at1_sum_of3;
    wire stage2_w9x9_at1_bit_2;
    wire stage2_w9x9_at1_carry_2;
    reg  [1:0] stage2_w9x9_at1_sum_of3_2;
    wire stage2_w9x9_at1_bit_3;
    wire stage2_w9x9_at1_carry_3;
    reg  [1:0] stage2_w9x9_at1_sum_of3_3;
    wire stage2_w9x9_at1_bit_4;
    wire stage2_w9x9_at1_carry_4;
    wire stage2_w9x9_at1_bit_5;
    wire stage2_w9x9_at1_carry_5;
    reg  [2:0] stage2_w9x9_at1_sum_of6;
    reg  [1:0] stage2_w9x9_at1_waiting;
    reg  [3:0] stage2_w9x9_at1_sum_of9;
    reg  [5:0] stage2_w9x9_at1_counter;
    wire [6:0] stage2_w9x9_at1_total;
    reg  stage2_w9x9_at1_enough;

    reg  [8:0] stage2_w9x9_at2_hits;
    wire stage2_w9x9_at2_bit;
    wire stage2_w9x9_at2_carry;
    reg  [1:0] stage2_w9x9_at2_sum_of3;
    wire stage2_w9x9_at2_bit_2;
    wire stage2_w9x9_at2_carry_2;
    reg  [1:0] stage2_w9x9_at2_sum_of3_2;
    wire stage2_w9x9_at2_bit_3;
    wire stage2_w9x9_at2_carry_3;
    reg  [1:0] stage2_w9x9_at2_sum_of3_3;
    wire stage2_w9x9_at2_bit_4;
    wire stage2_w9x9_at2_carry_4;
    wire stage2_w9x9_at2_bit_5;
    wire stage2_w9x9_at2_carry_5;
    reg  [2:0] stage2_w9x9_at2_sum_of6;
    reg  [1:0] stage2_w9x9_at2_waiting;
    reg  [3:0] stage2_w9x9_at2_sum_of9;
    reg  [5:0] stage2_w9x9_at2_counter;
    wire [6:0] stage2_w9x9_at2_total;
    reg  stage2_w9x9_at2_enough;

    wire [8:0] stage2_w9x9_at3_from3_bit1;
    wire [8:0] stage2_w9x9_at3_reach;
    reg  [8:0] stage2_w9x9_at3_hits;
    wire stage2_w9x9_at3_bit;
    wire stage2_w9x9_at3_carry;
    reg  [1:0] stage2_w9x9_at3_sum_of3;
    wire stage2_w9x9_at3_bit_2;
    wire stage2_w9x9_at3_carry_2;
    reg  [1:0] stage2_w9x9_at3_sum_of3_2;
    wire stage2_w9x9_at3_bit_3;
    wire stage2_w9x9_at3_carry_3;
    reg  [1:0] stage2_w9x9_at3_sum_of3_3;
    wire stage2_w9x9_at3_bit_4;
    wire stage2_w9x9_at3_carry_4;
    wire stage2_w9x9_at3_bit_5;
    wire stage2_w9x9_at3_carry_5;
    reg  [2:0] stage2_w9x9_at3_sum_of6;
    reg  [1:0] stage2_w9x9_at3_waiting;
    reg  [3:0] stage2_w9x9_at3_sum_of9;
    reg  [5:0] stage2_w9x9_at3_counter;
    wire [6:0] stage2_w9x9_at3_total;
    reg  stage2_w9x9_at3_enough;

    reg  [3:0] stage3_w9x9_prefix;

    wire [6:0] stage2_w7x7_skipped;
    wire [6:0] stage2_w7x7_lead;
    wire [6:0] stage2_w7x7_decided;
    wire [6:0] stage2_w7x7_lead_2;
    wire [6:0] stage2_w7x7_decided_2;
    wire [6:0] stage2_w7x7_lead_3;
    wire stage2_w7x7_half;
    reg  [1:0] stage2_w7x7_held_prefix;

    wire [6:0] stage2_w7x7_at1_from1_bit1;
    wire [6:0] stage2_w7x7_at1_reach;
    reg  [6:0] stage2_w7x7_at1_hits;
    wire stage2_w7x7_at1_bit;
    wire stage2_w7x7_at1_carry;
    reg  [1:0] stage2_w7x7_at1_sum_of3;
    wire stage2_w7x7_at1_bit_2;
    wire stage2_w7x7_at1_carry_2;
    reg  [1:0] stage2_w7x7_at1_sum_of3_2;
    reg  stage2_w7x7_at1_waiting;
    wire stage2_w7x7_at1_bit_3;
    wire stage2_w7x7_at1_carry_3;
    wire stage2_w7x7_at1_bit_4;
    wire stage2_w7x7_at1_carry_4;
    reg  [2:0] stage2_w7x7_at1_sum_of7;
    reg  [2:0] stage2_w7x7_at1_waiting_2;
    reg  [4:0] stage2_w7x7_at1_counter;
    wire [5:0] stage2_w7x7_at1_total;
    reg  stage2_w7x7_at1_enough;

    reg  [6:0] stage2_w7x7_at2_hits;
    wire stage2_w7x7_at2_bit;
    wire stage2_w7x7_at2_carry;
    reg  [1:0] stage2_w7x7_at2_sum_of3;
    wire stage2_w7x7_at2_bit_2;
    wire stage2_w7x7_at2_carry_2;
    reg  [1:0] stage2_w7x7_at2_sum_of3_2;
    reg  stage2_w7x7_at2_waiting;
    wire stage2_w7x7_at2_bit_3;
    wire stage2_w7x7_at2_carry_3;
    wire stage2_w7x7_at2_bit_4;
    wire stage2_w7x7_at2_carry_4;
    reg  [2:0] stage2_w7x7_at2_sum_of7;
    reg  [2:0] stage2_w7x7_at2_waiting_2;
    reg  [4:0] stage2_w7x7_at2_counter;
    wire [5:0] stage2_w7x7_at2_total;
    reg  stage2_w7x7_at2_enough;

    wire [6:0] stage2_w7x7_at3_from3_bit1;
    wire [6:0] stage2_w7x7_at3_reach;
    reg  [6:0] stage2_w7x7_at3_hits;
    wire stage2_w7x7_at3_bit;
    wire stage2_w7x7_at3_carry;
    reg  [1:0] stage2_w7x7_at3_sum_of3;
    wire stage2_w7x7_at3_bit_2;
    wire stage2_w7x7_at3_carry_2;
    reg  [1:0] stage2_w7x7_at3_sum_of3_2;
    reg  stage2_w7x7_at3_waiting;
    wire stage2_w7x7_at3_bit_3;
    wire stage2_w7x7_at3_carry_3;
    wire stage2_w7x7_at3_bit_4;
    wire stage2_w7x7_at3_carry_4;
    reg  [2:0] stage2_w7x7_at3_sum_of7;
    reg  [2:0] stage2_w7x7_at3_waiting_2;
    reg  [4:0] stage2_w7x7_at3_counter;
    wire [5:0] stage2_w7x7_at3_total;
    reg  stage2_w7x7_at3_enough;

    reg  [3:0] stage3_w7x7_prefix;

    wire [4:0] stage2_w5x5_skipped;
    wire [4:0] stage2_w5x5_lead;
    wire [4:0] stage2_w5x5_decided;
    wire [4:0] stage2_w5x5_lead_2;
    wire [4:0] stage2_w5x5_decided_2;
    wire [4:0] stage2_w5x5_lead_3;
    wire stage2_w5x5_half;
    reg  [1:0] stage2_w5x5_held_prefix;

    wire [4:0] stage2_w5x5_at1_from1_bit1;
    wire [4:0] stage2_w5x5_at1_reach;
    reg  [4:0] stage2_w5x5_at1_hits;
    wire stage2_w5x5_at1_bit;
    wire stage2_w5x5_at1_carry;
    reg  [1:0] stage2_w5x5_at1_sum_of3;
    reg  stage2_w5x5_at1_waiting;
    reg  stage2_w5x5_at1_waiting_2;
    wire stage2_w5x5_at1_bit_2;
    wire stage2_w5x5_at1_carry_2;
    wire stage2_w5x5_at1_bit_3;
    wire stage2_w5x5_at1_carry_3;
    reg  [2:0] stage2_w5x5_at1_sum_of5;
    reg  [2:0] stage2_w5x5_at1_waiting_3;
    reg  [3:0] stage2_w5x5_at1_counter;
    wire [4:0] stage2_w5x5_at1_total;
    reg  stage2_w5x5_at1_enough;

    reg  [4:0] stage2_w5x5_at2_hits;
    wire stage2_w5x5_at2_bit;
    wire stage2_w5x5_at2_carry;
    reg  [1:0] stage2_w5x5_at2_sum_of3;
    reg  stage2_w5x5_at2_waiting;
    reg  stage2_w5x5_at2_waiting_2;
    wire stage2_w5x5_at2_bit_2;
    wire stage2_w5x5_at2_carry_2;
    wire stage2_w5x5_at2_bit_3;
    wire stage2_w5x5_at2_carry_3;
    reg  [2:0] stage2_w5x5_at2_sum_of5;
    reg  [2:0] stage2_w5x5_at2_waiting_3;
    reg  [3:0] stage2_w5x5_at2_counter;
    wire [4:0] stage2_w5x5_at2_total;
    reg  stage2_w5x5_at2_enough;

    wire [4:0] stage2_w5x5_at3_from3_bit1;
    wire [4:0] stage2_w5x5_at3_reach;
    reg  [4:0] stage2_w5x5_at3_hits;
    wire stage2_w5x5_at3_bit;
    wire stage2_w5x5_at3_carry;
    reg  [1:0] stage2_w5x5_at3_sum_of3;
    reg  stage2_w5x5_at3_waiting;
    reg  stage2_w5x5_at3_waiting_2;
    wire stage2_w5x5_at3_bit_2;
    wire stage2_w5x5_at3_carry_2;
    wire stage2_w5x5_at3_bit_3;
    wire stage2_w5x5_at3_carry_3;
    reg  [2:0] stage2_w5x5_at3_sum_of5;
    reg  [2:0] stage2_w5x5_at3_waiting_3;
    reg  [3:0] stage2_w5x5_at3_counter;
    wire [4:0] stage2_w5x5_at3_total;
    reg  stage2_w5x5_at3_enough;

    reg  [3:0] stage3_w5x5_prefix;

    wire [2:0] stage2_w3x3_skipped;
    wire [2:0] stage2_w3x3_lead;
    wire [2:0] stage2_w3x3_decided;
    wire [2:0] stage2_w3x3_lead_2;
    wire [2:0] stage2_w3x3_decided_2;
    wire [2:0] stage2_w3x3_lead_3;
    wire stage2_w3x3_half;
    reg  [1:0] stage2_w3x3_held_prefix;

    wire [2:0] stage2_w3x3_at1_from1_bit1;
    wire [2:0] stage2_w3x3_at1_reach;
    reg  [2:0] stage2_w3x3_at1_hits;
    wire stage2_w3x3_at1_bit;
    wire stage2_w3x3_at1_carry;
    reg  [1:0] stage2_w3x3_at1_sum_of3;
    reg  [1:0] stage2_w3x3_at1_waiting;
    reg  [1:0] stage2_w3x3_at1_waiting_2;
    reg  [2:0] stage2_w3x3_at1_counter;
    wire [3:0] stage2_w3x3_at1_total;
    reg  stage2_w3x3_at1_enough;

    reg  [2:0] stage2_w3x3_at2_hits;
    wire stage2_w3x3_at2_bit;
    wire stage2_w3x3_at2_carry;
    reg  [1:0] stage2_w3x3_at2_sum_of3;
    reg  [1:0] stage2_w3x3_at2_waiting;
    reg  [1:0] stage2_w3x3_at2_waiting_2;
    reg  [2:0] stage2_w3x3_at2_counter;
    wire [3:0] stage2_w3x3_at2_total;
    reg  stage2_w3x3_at2_enough;

    wire [2:0] stage2_w3x3_at3_from3_bit1;
    wire [2:0] stage2_w3x3_at3_reach;
    reg  [2:0] stage2_w3x3_at3_hits;
    wire stage2_w3x3_at3_bit;
    wire stage2_w3x3_at3_carry;
    reg  [1:0] stage2_w3x3_at3_sum_of3;
    reg  [1:0] stage2_w3x3_at3_waiting;
    reg  [1:0] stage2_w3x3_at3_waiting_2;
    reg  [2:0] stage2_w3x3_at3_counter;
    wire [3:0] stage2_w3x3_at3_total;
    reg  stage2_w3x3_at3_enough;

    reg  [3:0] stage3_w3x3_prefix;

    reg  stage3_marker_d1;
    reg  stage3_marker_d2;
    reg  stage3_marker_d3;
    reg  stage3_marker_d4;
    reg  stage3_marker_d5;

    wire [8:0] stage3_w9x9_decided;
    wire [8:0] stage3_w9x9_lead;
    wire [8:0] stage3_w9x9_decided_2;
    wire [8:0] stage3_w9x9_lead_2;
    reg  [3:0] stage3_w9x9_held_prefix;

    reg  [8:0] stage3_w9x9_at1_hits;
    wire stage3_w9x9_at1_bit;
    wire stage3_w9x9_at1_carry;
    reg  [1:0] stage3_w9x9_at1_sum_of3;
    wire stage3_w9x9_at1_bit_2;
    wire stage3_w9x9_at1_carry_2;
    reg  [1:0] stage3_w9x9_at1_sum_of3_2;
    wire stage3_w9x9_at1_bit_3;
    wire stage3_w9x9_at1_carry_3;
    reg  [1:0] stage3_w9x9_at1_sum_of3_3;
    wire stage3_w9x9_at1_bit_4;
    wire stage3_w9x9_at1_carry_4;
    wire stage3_w9x9_at1_bit_5;
    wire stage3_w9x9_at1_carry_5;
    reg  [2:0] stage3_w9x9_at1_sum_of6;
    reg  [1:0] stage3_w9x9_at1_waiting;
    reg  [3:0] stage3_w9x9_at1_sum_of9;
    reg  [5:0] stage3_w9x9_at1_counter;
    wire [6:0] stage3_w9x9_at1_total;
    reg  stage3_w9x9_at1_enough;

    reg  [4:0] stage4_w9x9_prefix;

    wire [6:0] stage3_w7x7_decided;
    wire [6:0] stage3_w7x7_lead;
    wire [6:0] stage3_w7x7_decided_2;
    wire [6:0] stage3_w7x7_lead_2;
    reg  [3:0] stage3_w7x7_held_prefix;

    reg  [6:0] stage3_w7x7_at1_hits;
    wire stage3_w7x7_at1_bit;
    wire stage3_w7x7_at1_carry;
    reg  [1:0] stage3_w7x7_at1_sum_of3;
    wire stage3_w7x7_at1_bit_2;
    wire stage3_w7x7_at1_carry_2;
    reg  [1:0] stage3_w7x7_at1_sum_of3_2;
    reg  stage3_w7x7_at1_waiting;
    wire stage3_w7x7_at1_bit_3;
    wire stage3_w7x7_at1_carry_3;
    wire stage3_w7x7_at1_bit_4;
    wire stage3_w7x7_at1_carry_4;
    reg  [2:0] stage3_w7x7_at1_sum_of7;
    reg  [2:0] stage3_w7x7_at1_waiting_2;
    reg  [4:0] stage3_w7x7_at1_counter;
    wire [5:0] stage3_w7x7_at1_total;
    reg  stage3_w7x7_at1_enough;

    reg  [4:0] stage4_w7x7_prefix;

    wire [4:0] stage3_w5x5_decided;
    wire [4:0] stage3_w5x5_lead;
    wire [4:0] stage3_w5x5_decided_2;
    wire [4:0] stage3_w5x5_lead_2;
    reg  [3:0] stage3_w5x5_held_prefix;

    reg  [4:0] stage3_w5x5_at1_hits;
    wire stage3_w5x5_at1_bit;
    wire stage3_w5x5_at1_carry;
    reg  [1:0] stage3_w5x5_at1_sum_of3;
    reg  stage3_w5x5_at1_waiting;
    reg  stage3_w5x5_at1_waiting_2;
    wire stage3_w5x5_at1_bit_2;
    wire stage3_w5x5_at1_carry_2;
    wire stage3_w5x5_at1_bit_3;
    wire stage3_w5x5_at1_carry_3;
    reg  [2:0] stage3_w5x5_at1_sum_of5;
    reg  [2:0] stage3_w5x5_at1_waiting_3;
    reg  [3:0] stage3_w5x5_at1_counter;
    wire [4:0] stage3_w5x5_at1_total;
    reg  stage3_w5x5_at1_enough;

    reg  [4:0] stage4_w5x5_prefix;

    wire [2:0] stage3_w3x3_decided;
    wire [2:0] stage3_w3x3_lead;
    wire [2:0] stage3_w3x3_decided_2;
    wire [2:0] stage3_w3x3_lead_2;
    reg  [3:0] stage3_w3x3_held_prefix;

    reg  [2:0] stage3_w3x3_at1_hits;
    wire stage3_w3x3_at1_bit;
    wire stage3_w3x3_at1_carry;
    reg  [1:0] stage3_w3x3_at1_sum_of3;
    reg  [1:0] stage3_w3x3_at1_waiting;
    reg  [1:0] stage3_w3x3_at1_waiting_2;
    reg  [2:0] stage3_w3x3_at1_counter;
    wire [3:0] stage3_w3x3_at1_total;
    reg  stage3_w3x3_at1_enough;

    reg  [4:0] stage4_w3x3_prefix;

    reg  stage4_marker_d1;
    reg  stage4_marker_d2;
    reg  stage4_marker_d3;
    reg  stage4_marker_d4;
    reg  stage4_marker_d5;

    wire [8:0] stage4_w9x9_decided;
    wire [8:0] stage4_w9x9_lead;
    reg  [4:0] stage4_w9x9_held_prefix;

    reg  [8:0] stage4_w9x9_at1_hits;
    wire stage4_w9x9_at1_bit;
    wire stage4_w9x9_at1_carry;
    reg  [1:0] stage4_w9x9_at1_sum_of3;
    wire stage4_w9x9_at1_bit_2;
    wire stage4_w9x9_at1_carry_2;
    reg  [1:0] stage4_w9x9_at1_sum_of3_2;
    wire stage4_w9x9_at1_bit_3;
    wire stage4_w9x9_at1_carry_3;
    reg  [1:0] stage4_w9x9_at1_sum_of3_3;
    wire stage4_w9x9_at1_bit_4;
    wire stage4_w9x9_at1_carry_4;
    wire stage4_w9x9_at1_bit_5;
    wire stage4_w9x9_at1_carry_5;
    reg  [2:0] stage4_w9x9_at1_sum_of6;
    reg  [1:0] stage4_w9x9_at1_waiting;
    reg  [3:0] stage4_w9x9_at1_sum_of9;
    reg  [5:0] stage4_w9x9_at1_counter;
    wire [6:0] stage4_w9x9_at1_total;
    reg  stage4_w9x9_at1_enough;

    reg  [5:0] stage5_w9x9_prefix;

    wire [6:0] stage4_w7x7_decided;
    wire [6:0] stage4_w7x7_lead;
    reg  [4:0] stage4_w7x7_held_prefix;

    reg  [6:0] stage4_w7x7_at1_hits;
    wire stage4_w7x7_at1_bit;
    wire stage4_w7x7_at1_carry;
    reg  [1:0] stage4_w7x7_at1_sum_of3;
    wire stage4_w7x7_at1_bit_2;
    wire stage4_w7x7_at1_carry_2;
    reg  [1:0] stage4_w7x7_at1_sum_of3_2;
    reg  stage4_w7x7_at1_waiting;
    wire stage4_w7x7_at1_bit_3;
    wire stage4_w7x7_at1_carry_3;
    wire stage4_w7x7_at1_bit_4;
    wire stage4_w7x7_at1_carry_4;
    reg  [2:0] stage4_w7x7_at1_sum_of7;
    reg  [2:0] stage4_w7x7_at1_waiting_2;
    reg  [4:0] stage4_w7x7_at1_counter;
    wire [5:0] stage4_w7x7_at1_total;
    reg  stage4_w7x7_at1_enough;

    reg  [5:0] stage5_w7x7_prefix;

    wire [4:0] stage4_w5x5_decided;
    wire [4:0] stage4_w5x5_lead;
    reg  [4:0] stage4_w5x5_held_prefix;

    reg  [4:0] stage4_w5x5_at1_hits;
    wire stage4_w5x5_at1_bit;
    wire stage4_w5x5_at1_carry;
    reg  [1:0] stage4_w5x5_at1_sum_of3;
    reg  stage4_w5x5_at1_waiting;
    reg  stage4_w5x5_at1_waiting_2;
    wire stage4_w5x5_at1_bit_2;
    wire stage4_w5x5_at1_carry_2;
    wire stage4_w5x5_at1_bit_3;
    wire stage4_w5x5_at1_carry_3;
    reg  [2:0] stage4_w5x5_at1_sum_of5;
    reg  [2:0] stage4_w5x5_at1_waiting_3;
    reg  [3:0] stage4_w5x5_at1_counter;
    wire [4:0] stage4_w5x5_at1_total;
    reg  stage4_w5x5_at1_enough;

    reg  [5:0] stage5_w5x5_prefix;

    wire [2:0] stage4_w3x3_decided;
    wire [2:0] stage4_w3x3_lead;
    reg  [4:0] stage4_w3x3_held_prefix;

    reg  [2:0] stage4_w3x3_at1_hits;
    wire stage4_w3x3_at1_bit;
    wire stage4_w3x3_at1_carry;
    reg  [1:0] stage4_w3x3_at1_sum_of3;
    reg  [1:0] stage4_w3x3_at1_waiting;
    reg  [1:0] stage4_w3x3_at1_waiting_2;
    reg  [2:0] stage4_w3x3_at1_counter;
    wire [3:0] stage4_w3x3_at1_total;
    reg  stage4_w3x3_at1_enough;

    reg  [5:0] stage5_w3x3_prefix;

    reg  stage5_marker_d1;
    reg  stage5_marker_d2;
    reg  stage5_marker_d3;
    reg  stage5_marker_d4;
    reg  stage5_marker_d5;

    wire [8:0] stage5_w9x9_decided;
    wire [8:0] stage5_w9x9_lead;
    reg  [5:0] stage5_w9x9_held_prefix;

    reg  [8:0] stage5_w9x9_at1_hits;
    wire stage5_w9x9_at1_bit;
    wire stage5_w9x9_at1_carry;
    reg  [1:0] stage5_w9x9_at1_sum_of3;
    wire stage5_w9x9_at1_bit_2;
    wire stage5_w9x9_at1_carry_2;
    reg  [1:0] stage5_w9x9_at1_sum_of3_2;
    wire stage5_w9x9_at1_bit_3;
    wire stage5_w9x9_at1_carry_3;
    reg  [1:0] stage5_w9x9_at1_sum_of3_3;
    wire stage5_w9x9_at1_bit_4;
    wire stage5_w9x9_at1_carry_4;
    wire stage5_w9x9_at1_bit_5;
    wire stage5_w9x9_at1_carry_5;
    reg  [2:0] stage5_w9x9_at1_sum_of6;
    reg  [1:0] stage5_w9x9_at1_waiting;
    reg  [3:0] stage5_w9x9_at1_sum_of9;
    reg  [5:0] stage5_w9x9_at1_counter;
    wire [6:0] stage5_w9x9_at1_total;
    reg  stage5_w9x9_at1_enough;

    reg  [6:0] stage6_w9x9_prefix;

    wire [6:0] stage5_w7x7_decided;
    wire [6:0] stage5_w7x7_lead;
    reg  [5:0] stage5_w7x7_held_prefix;

    reg  [6:0] stage5_w7x7_at1_hits;
    wire stage5_w7x7_at1_bit;
    wire stage5_w7x7_at1_carry;
    reg  [1:0] stage5_w7x7_at1_sum_of3;
    wire stage5_w7x7_at1_bit_2;
    wire stage5_w7x7_at1_carry_2;
    reg  [1:0] stage5_w7x7_at1_sum_of3_2;
    reg  stage5_w7x7_at1_waiting;
    wire stage5_w7x7_at1_bit_3;
    wire stage5_w7x7_at1_carry_3;
    wire stage5_w7x7_at1_bit_4;
    wire stage5_w7x7_at1_carry_4;
    reg  [2:0] stage5_w7x7_at1_sum_of7;
    reg  [2:0] stage5_w7x7_at1_waiting_2;
    reg  [4:0] stage5_w7x7_at1_counter;
    wire [5:0] stage5_w7x7_at1_total;
    reg  stage5_w7x7_at1_enough;

    reg  [6:0] stage6_w7x7_prefix;

    wire [4:0] stage5_w5x5_decided;
    wire [4:0] stage5_w5x5_lead;
    reg  [5:0] stage5_w5x5_held_prefix;

    reg  [4:0] stage5_w5x5_at1_hits;
    wire stage5_w5x5_at1_bit;
    wire stage5_w5x5_at1_carry;
    reg  [1:0] stage5_w5x5_at1_sum_of3;
    reg  stage5_w5x5_at1_waiting;
    reg  stage5_w5x5_at1_waiting_2;
    wire stage5_w5x5_at1_bit_2;
    wire stage5_w5x5_at1_carry_2;
    wire stage5_w5x5_at1_bit_3;
    wire stage5_w5x5_at1_carry_3;
    reg  [2:0] stage5_w5x5_at1_sum_of5;
    reg  [2:0] stage5_w5x5_at1_waiting_3;
    reg  [3:0] stage5_w5x5_at1_counter;
    wire [4:0] stage5_w5x5_at1_total;
    reg  stage5_w5x5_at1_enough;

    reg  [6:0] stage6_w5x5_prefix;

    wire [2:0] stage5_w3x3_decided;
    wire [2:0] stage5_w3x3_lead;
    reg  [5:0] stage5_w3x3_held_prefix;

    reg  [2:0] stage5_w3x3_at1_hits;
    wire stage5_w3x3_at1_bit;
    wire stage5_w3x3_at1_carry;
    reg  [1:0] stage5_w3x3_at1_sum_of3;
    reg  [1:0] stage5_w3x3_at1_waiting;
    reg  [1:0] stage5_w3x3_at1_waiting_2;
    reg  [2:0] stage5_w3x3_at1_counter;
    wire [3:0] stage5_w3x3_at1_total;
    reg  stage5_w3x3_at1_enough;

    reg  [6:0] stage6_w3x3_prefix;

    reg  stage6_marker_d1;
    reg  stage6_marker_d2;
    reg  stage6_marker_d3;
    reg  stage6_marker_d4;
    reg  stage6_marker_d5;

    wire [8:0] stage6_w9x9_decided;
    wire [8:0] stage6_w9x9_lead;
    reg  [6:0] stage6_w9x9_held_prefix;

    reg  [8:0] stage6_w9x9_at1_hits;
    wire stage6_w9x9_at1_bit;
    wire stage6_w9x9_at1_carry;
    reg  [1:0] stage6_w9x9_at1_sum_of3;
    wire stage6_w9x9_at1_bit_2;
    wire stage6_w9x9_at1_carry_2;
    reg  [1:0] stage6_w9x9_at1_sum_of3_2;
    wire stage6_w9x9_at1_bit_3;
    wire stage6_w9x9_at1_carry_3;
    reg  [1:0] stage6_w9x9_at1_sum_of3_3;
    wire stage6_w9x9_at1_bit_4;
    wire stage6_w9x9_at1_carry_4;
    wire stage6_w9x9_at1_bit_5;
    wire stage6_w9x9_at1_carry_5;
    reg  [2:0] stage6_w9x9_at1_sum_of6;
    reg  [1:0] stage6_w9x9_at1_waiting;
    reg  [3:0] stage6_w9x9_at1_sum_of9;
    reg  [5:0] stage6_w9x9_at1_counter;
    wire [6:0] stage6_w9x9_at1_total;
    reg  stage6_w9x9_at1_enough;

    reg  [7:0] done_w9x9_prefix;

    wire [6:0] stage6_w7x7_decided;
    wire [6:0] stage6_w7x7_lead;
    reg  [6:0] stage6_w7x7_held_prefix;

    reg  [6:0] stage6_w7x7_at1_hits;
    wire stage6_w7x7_at1_bit;
    wire stage6_w7x7_at1_carry;
    reg  [1:0] stage6_w7x7_at1_sum_of3;
    wire stage6_w7x7_at1_bit_2;
    wire stage6_w7x7_at1_carry_2;
    reg  [1:0] stage6_w7x7_at1_sum_of3_2;
    reg  stage6_w7x7_at1_waiting;
    wire stage6_w7x7_at1_bit_3;
    wire stage6_w7x7_at1_carry_3;
    wire stage6_w7x7_at1_bit_4;
    wire stage6_w7x7_at1_carry_4;
    reg  [2:0] stage6_w7x7_at1_sum_of7;
    reg  [2:0] stage6_w7x7_at1_waiting_2;
    reg  [4:0] stage6_w7x7_at1_counter;
    wire [5:0] stage6_w7x7_at1_total;
    reg  stage6_w7x7_at1_enough;

    reg  [7:0] done_w7x7_prefix;

    wire [4:0] stage6_w5x5_decided;
    wire [4:0] stage6_w5x5_lead;
    reg  [6:0] stage6_w5x5_held_prefix;

    reg  [4:0] stage6_w5x5_at1_hits;
    wire stage6_w5x5_at1_bit;
    wire stage6_w5x5_at1_carry;
    reg  [1:0] stage6_w5x5_at1_sum_of3;
    reg  stage6_w5x5_at1_waiting;
    reg  stage6_w5x5_at1_waiting_2;
    wire stage6_w5x5_at1_bit_2;
    wire stage6_w5x5_at1_carry_2;
    wire stage6_w5x5_at1_bit_3;
    wire stage6_w5x5_at1_carry_3;
    reg  [2:0] stage6_w5x5_at1_sum_of5;
    reg  [2:0] stage6_w5x5_at1_waiting_3;
    reg  [3:0] stage6_w5x5_at1_counter;
    wire [4:0] stage6_w5x5_at1_total;
    reg  stage6_w5x5_at1_enough;

    reg  [7:0] done_w5x5_prefix;

    wire [2:0] stage6_w3x3_decided;
    wire [2:0] stage6_w3x3_lead;
    reg  [6:0] stage6_w3x3_held_prefix;

    reg  [2:0] stage6_w3x3_at1_hits;
    wire stage6_w3x3_at1_bit;
    wire stage6_w3x3_at1_carry;
    reg  [1:0] stage6_w3x3_at1_sum_of3;
    reg  [1:0] stage6_w3x3_at1_waiting;
    reg  [1:0] stage6_w3x3_at1_waiting_2;
    reg  [2:0] stage6_w3x3_at1_counter;
    wire [3:0] stage6_w3x3_at1_total;
    reg  stage6_w3x3_at1_enough;

    reg  [7:0] done_w3x3_prefix;

    reg  [4:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    wire pipe_lapped;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [371:0] pipe_words [0:15];
    reg  [371:0] pipe_word;
    reg  pipe_primed;
    wire [5:0] pipe_fresh_markers;
    reg  [5:0] pipe_markers_d1;
    reg  [365:0] pipe_data_d1;

    reg  done_valid;

    wire stage2_marker;
    wire [8:0] stage2_plane0;
    wire [8:0] stage2_plane1;
    wire [8:0] stage2_plane2;
    wire [8:0] stage2_plane3;
    wire [8:0] stage2_plane4;
    wire [8:0] stage2_plane5;
    wire [8:0] stage2_plane6;
    wire [8:0] stage2_plane7;
    wire stage2_enabled;
    wire stage2_enabled_2;
    wire stage2_enabled_3;

    wire stage3_marker;
    wire [8:0] stage3_plane0;
    wire [8:0] stage3_plane1;
    wire [8:0] stage3_plane2;
    wire [8:0] stage3_plane3;
    wire [8:0] stage3_plane4;
    wire [8:0] stage3_w9x9_was_decided;
    wire [8:0] stage3_w9x9_was_lead;
    wire [6:0] stage3_w7x7_was_decided;
    wire [6:0] stage3_w7x7_was_lead;
    wire [4:0] stage3_w5x5_was_decided;
    wire [4:0] stage3_w5x5_was_lead;
    wire [2:0] stage3_w3x3_was_decided;
    wire [2:0] stage3_w3x3_was_lead;

    wire stage4_marker;
    wire [8:0] stage4_plane0;
    wire [8:0] stage4_plane1;
    wire [8:0] stage4_plane2;
    wire [8:0] stage4_w9x9_was_decided;
    wire [8:0] stage4_w9x9_was_lead;
    wire [6:0] stage4_w7x7_was_decided;
    wire [6:0] stage4_w7x7_was_lead;
    wire [4:0] stage4_w5x5_was_decided;
    wire [4:0] stage4_w5x5_was_lead;
    wire [2:0] stage4_w3x3_was_decided;
    wire [2:0] stage4_w3x3_was_lead;

    wire stage5_marker;
    wire [8:0] stage5_plane0;
    wire [8:0] stage5_plane1;
    wire [8:0] stage5_w9x9_was_decided;
    wire [8:0] stage5_w9x9_was_lead;
    wire [6:0] stage5_w7x7_was_decided;
    wire [6:0] stage5_w7x7_was_lead;
    wire [4:0] stage5_w5x5_was_decided;
    wire [4:0] stage5_w5x5_was_lead;
    wire [2:0] stage5_w3x3_was_decided;
    wire [2:0] stage5_w3x3_was_lead;

    wire stage6_marker;
    wire [8:0] stage6_plane0;
    wire [8:0] stage6_w9x9_was_decided;
    wire [8:0] stage6_w9x9_was_lead;
    wire [6:0] stage6_w7x7_was_decided;
    wire [6:0] stage6_w7x7_was_lead;
    wire [4:0] stage6_w5x5_was_decided;
    wire [4:0] stage6_w5x5_was_lead;
    wire [2:0] stage6_w3x3_was_decided;
    wire [2:0] stage6_w3x3_was_lead;

    wire done_marker;

    wire [8:0] plane7 = {beat[71], beat[63], beat[55], beat[47], beat[39], beat[31], beat[23], beat[15],
        beat[7]};
    wire [8:0] plane6 = {beat[70], beat[62], beat[54], beat[46], beat[38], beat[30], beat[22], beat[14],
        beat[6]};
    wire [2:0] stage1_w9x9_at1_bits = {stage1_w9x9_at1_carry_5, stage1_w9x9_at1_bit_5, stage1_w9x9_at1_bit_4};
    wire [2:0] stage1_w9x9_at2_bits = {stage1_w9x9_at2_carry_5, stage1_w9x9_at2_bit_5, stage1_w9x9_at2_bit_4};
    wire [2:0] stage1_w9x9_at3_bits = {stage1_w9x9_at3_carry_5, stage1_w9x9_at3_bit_5, stage1_w9x9_at3_bit_4};
    wire [6:0] plane7_from1 = {beat[63], beat[55], beat[47], beat[39], beat[31], beat[23], beat[15]};
    wire [6:0] plane6_from1 = {beat[62], beat[54], beat[46], beat[38], beat[30], beat[22], beat[14]};
    wire [2:0] stage1_w7x7_at1_bits = {stage1_w7x7_at1_carry_4, stage1_w7x7_at1_bit_4, stage1_w7x7_at1_bit_3};
    wire [2:0] stage1_w7x7_at2_bits = {stage1_w7x7_at2_carry_4, stage1_w7x7_at2_bit_4, stage1_w7x7_at2_bit_3};
    wire [2:0] stage1_w7x7_at3_bits = {stage1_w7x7_at3_carry_4, stage1_w7x7_at3_bit_4, stage1_w7x7_at3_bit_3};
    wire [4:0] plane7_from2 = {beat[55], beat[47], beat[39], beat[31], beat[23]};
    wire [4:0] plane6_from2 = {beat[54], beat[46], beat[38], beat[30], beat[22]};
    wire [2:0] stage1_w5x5_at1_bits = {stage1_w5x5_at1_carry_3, stage1_w5x5_at1_bit_3, stage1_w5x5_at1_bit_2};
    wire [2:0] stage1_w5x5_at2_bits = {stage1_w5x5_at2_carry_3, stage1_w5x5_at2_bit_3, stage1_w5x5_at2_bit_2};
    wire [2:0] stage1_w5x5_at3_bits = {stage1_w5x5_at3_carry_3, stage1_w5x5_at3_bit_3, stage1_w5x5_at3_bit_2};
    wire [2:0] plane7_from3 = {beat[47], beat[39], beat[31]};
    wire [2:0] plane6_from3 = {beat[46], beat[38], beat[30]};
    wire [2:0] stage2_w9x9_at1_bits = {stage2_w9x9_at1_carry_5, stage2_w9x9_at1_bit_5, stage2_w9x9_at1_bit_4};
    wire [2:0] stage2_w9x9_at2_bits = {stage2_w9x9_at2_carry_5, stage2_w9x9_at2_bit_5, stage2_w9x9_at2_bit_4};
    wire [2:0] stage2_w9x9_at3_bits = {stage2_w9x9_at3_carry_5, stage2_w9x9_at3_bit_5, stage2_w9x9_at3_bit_4};
    wire [3:0] stage2_w9x9_found = {stage2_w9x9_held_prefix, stage2_w9x9_at2_enough, stage2_w9x9_half};
    wire [2:0] stage2_w7x7_at1_bits = {stage2_w7x7_at1_carry_4, stage2_w7x7_at1_bit_4, stage2_w7x7_at1_bit_3};
    wire [2:0] stage2_w7x7_at2_bits = {stage2_w7x7_at2_carry_4, stage2_w7x7_at2_bit_4, stage2_w7x7_at2_bit_3};
    wire [2:0] stage2_w7x7_at3_bits = {stage2_w7x7_at3_carry_4, stage2_w7x7_at3_bit_4, stage2_w7x7_at3_bit_3};
    wire [3:0] stage2_w7x7_found = {stage2_w7x7_held_prefix, stage2_w7x7_at2_enough, stage2_w7x7_half};
    wire [2:0] stage2_w5x5_at1_bits = {stage2_w5x5_at1_carry_3, stage2_w5x5_at1_bit_3, stage2_w5x5_at1_bit_2};
    wire [2:0] stage2_w5x5_at2_bits = {stage2_w5x5_at2_carry_3, stage2_w5x5_at2_bit_3, stage2_w5x5_at2_bit_2};
    wire [2:0] stage2_w5x5_at3_bits = {stage2_w5x5_at3_carry_3, stage2_w5x5_at3_bit_3, stage2_w5x5_at3_bit_2};
    wire [3:0] stage2_w5x5_found = {stage2_w5x5_held_prefix, stage2_w5x5_at2_enough, stage2_w5x5_half};
    wire [3:0] stage2_w3x3_found = {stage2_w3x3_held_prefix, stage2_w3x3_at2_enough, stage2_w3x3_half};
    wire [2:0] stage3_w9x9_at1_bits = {stage3_w9x9_at1_carry_5, stage3_w9x9_at1_bit_5, stage3_w9x9_at1_bit_4};
    wire [2:0] stage3_w7x7_at1_bits = {stage3_w7x7_at1_carry_4, stage3_w7x7_at1_bit_4, stage3_w7x7_at1_bit_3};
    wire [2:0] stage3_w5x5_at1_bits = {stage3_w5x5_at1_carry_3, stage3_w5x5_at1_bit_3, stage3_w5x5_at1_bit_2};
    wire [2:0] stage4_w9x9_at1_bits = {stage4_w9x9_at1_carry_5, stage4_w9x9_at1_bit_5, stage4_w9x9_at1_bit_4};
    wire [2:0] stage4_w7x7_at1_bits = {stage4_w7x7_at1_carry_4, stage4_w7x7_at1_bit_4, stage4_w7x7_at1_bit_3};
    wire [2:0] stage4_w5x5_at1_bits = {stage4_w5x5_at1_carry_3, stage4_w5x5_at1_bit_3, stage4_w5x5_at1_bit_2};
    wire [2:0] stage5_w9x9_at1_bits = {stage5_w9x9_at1_carry_5, stage5_w9x9_at1_bit_5, stage5_w9x9_at1_bit_4};
    wire [2:0] stage5_w7x7_at1_bits = {stage5_w7x7_at1_carry_4, stage5_w7x7_at1_bit_4, stage5_w7x7_at1_bit_3};
    wire [2:0] stage5_w5x5_at1_bits = {stage5_w5x5_at1_carry_3, stage5_w5x5_at1_bit_3, stage5_w5x5_at1_bit_2};
    wire [2:0] stage6_w9x9_at1_bits = {stage6_w9x9_at1_carry_5, stage6_w9x9_at1_bit_5, stage6_w9x9_at1_bit_4};
    wire [2:0] stage6_w7x7_at1_bits = {stage6_w7x7_at1_carry_4, stage6_w7x7_at1_bit_4, stage6_w7x7_at1_bit_3};
    wire [2:0] stage6_w5x5_at1_bits = {stage6_w5x5_at1_carry_3, stage6_w5x5_at1_bit_3, stage6_w5x5_at1_bit_2};
    wire [371:0] pipe_input = {stage5_w3x3_lead, stage5_w3x3_decided, stage5_w5x5_lead, stage5_w5x5_decided,
        stage5_w7x7_lead, stage5_w7x7_decided, stage5_w9x9_lead, stage5_w9x9_decided, stage5_plane0,
        stage4_w3x3_lead, stage4_w3x3_decided, stage4_w5x5_lead, stage4_w5x5_decided, stage4_w7x7_lead,
        stage4_w7x7_decided, stage4_w9x9_lead, stage4_w9x9_decided, stage4_plane1, stage4_plane0,
        stage3_w3x3_lead_2, stage3_w3x3_decided_2, stage3_w5x5_lead_2, stage3_w5x5_decided_2,
        stage3_w7x7_lead_2, stage3_w7x7_decided_2, stage3_w9x9_lead_2, stage3_w9x9_decided_2, stage3_plane2,
        stage3_plane1, stage3_plane0, stage2_w3x3_lead_3, stage2_w3x3_decided_2, stage2_w5x5_lead_3,
        stage2_w5x5_decided_2, stage2_w7x7_lead_3, stage2_w7x7_decided_2, stage2_w9x9_lead_2,
        stage2_w9x9_decided_2, stage2_plane4, stage2_plane3, stage2_plane2, stage2_plane1, stage2_plane0,
        enabled3, enabled2, enabled1, beat[71], beat[63], beat[55], beat[47], beat[39], beat[31], beat[23],
        beat[15], beat[7], beat[70], beat[62], beat[54], beat[46], beat[38], beat[30], beat[22], beat[14],
        beat[6], beat[69], beat[61], beat[53], beat[45], beat[37], beat[29], beat[21], beat[13], beat[5],
        beat[68], beat[60], beat[52], beat[44], beat[36], beat[28], beat[20], beat[12], beat[4], beat[67],
        beat[59], beat[51], beat[43], beat[35], beat[27], beat[19], beat[11], beat[3], beat[66], beat[58],
        beat[50], beat[42], beat[34], beat[26], beat[18], beat[10], beat[2], beat[65], beat[57], beat[49],
        beat[41], beat[33], beat[25], beat[17], beat[9], beat[1], beat[64], beat[56], beat[48], beat[40],
        beat[32], beat[24], beat[16], beat[8], beat[0], stage6_marker, stage5_marker, stage4_marker,
        stage3_marker, stage2_marker, in_first};
    wire [31:0] answer = {done_w3x3_prefix, done_w5x5_prefix, done_w7x7_prefix, done_w9x9_prefix};

    // enables: which columns each inner window counts
    assign enables_to_beat2 = in_first ? 1'b0 : 1'b1;
    assign enables_to_beat3 = in_first ? 1'b0 : enables_beat2;
    assign enables_to_beat4 = in_first ? 1'b0 : enables_beat3;
    assign enables_to_beat5 = in_first ? 1'b0 : enables_beat4;
    assign enables_to_beat6 = in_first ? 1'b0 : enables_beat5;
    assign enables_to_beat7 = in_first ? 1'b0 : enables_beat6;
    assign enables_to_beat8 = in_first ? 1'b0 : enables_beat7;
    assign enables_later = ~in_first;
    assign enables_early = ~enables_beat8;
    assign enables_margin1 = enables_later & enables_early;
    assign enables_early_2 = ~enables_beat7;
    assign enables_margin2 = (enables_later & enables_beat2) & enables_early_2;
    assign enables_early_3 = ~enables_beat6;
    assign enables_margin3 = (enables_later & enables_beat3) & enables_early_3;
    always @(posedge clk) begin
        enables_beat2 <= enables_to_beat2;
        enables_beat3 <= enables_to_beat3;
        enables_beat4 <= enables_to_beat4;
        enables_beat5 <= enables_to_beat5;
        enables_beat6 <= enables_to_beat6;
        enables_beat7 <= enables_to_beat7;
        enables_beat8 <= enables_to_beat8;
    end

    always @(posedge clk) begin
        beat <= in_data;
        enabled1 <= enables_margin1;
        enabled2 <= enables_margin2;
        enabled3 <= enables_margin3;
    end

    // stage1: finds bits 7:6 of the result
    always @(posedge clk) begin
        stage1_marker_d1 <= in_first;
        stage1_marker_d2 <= stage1_marker_d1;
        stage1_marker_d3 <= stage1_marker_d2;
        stage1_marker_d4 <= stage1_marker_d3;
        stage1_marker_d5 <= stage1_marker_d4;
    end

    // stage1_w9x9_at1: do enough samples reach digit 1?
    assign stage1_w9x9_at1_from1_bit1 = plane7 | plane6;
    assign stage1_w9x9_at1_reach = stage1_w9x9_at1_from1_bit1;
    assign stage1_w9x9_at1_bit = (stage1_w9x9_at1_hits[8] ^ stage1_w9x9_at1_hits[7]) ^
        stage1_w9x9_at1_hits[6];
    assign stage1_w9x9_at1_carry = (stage1_w9x9_at1_hits[8] & stage1_w9x9_at1_hits[7]) |
        (stage1_w9x9_at1_hits[6] & (stage1_w9x9_at1_hits[8] | stage1_w9x9_at1_hits[7]));
    assign stage1_w9x9_at1_bit_2 = (stage1_w9x9_at1_hits[5] ^ stage1_w9x9_at1_hits[4]) ^
        stage1_w9x9_at1_hits[3];
    assign stage1_w9x9_at1_carry_2 = (stage1_w9x9_at1_hits[5] & stage1_w9x9_at1_hits[4]) |
        (stage1_w9x9_at1_hits[3] & (stage1_w9x9_at1_hits[5] | stage1_w9x9_at1_hits[4]));
    assign stage1_w9x9_at1_bit_3 = (stage1_w9x9_at1_hits[2] ^ stage1_w9x9_at1_hits[1]) ^
        stage1_w9x9_at1_hits[0];
    assign stage1_w9x9_at1_carry_3 = (stage1_w9x9_at1_hits[2] & stage1_w9x9_at1_hits[1]) |
        (stage1_w9x9_at1_hits[0] & (stage1_w9x9_at1_hits[2] | stage1_w9x9_at1_hits[1]));
    assign stage1_w9x9_at1_bit_4 = stage1_w9x9_at1_sum_of3[0] ^ stage1_w9x9_at1_sum_of3_2[0];
    assign stage1_w9x9_at1_carry_4 = stage1_w9x9_at1_sum_of3[0] & stage1_w9x9_at1_sum_of3_2[0];
    assign stage1_w9x9_at1_bit_5 = (stage1_w9x9_at1_sum_of3[1] ^ stage1_w9x9_at1_sum_of3_2[1]) ^
        stage1_w9x9_at1_carry_4;
    assign stage1_w9x9_at1_carry_5 = (stage1_w9x9_at1_sum_of3[1] & stage1_w9x9_at1_sum_of3_2[1]) |
        (stage1_w9x9_at1_carry_4 & (stage1_w9x9_at1_sum_of3[1] | stage1_w9x9_at1_sum_of3_2[1]));
    assign stage1_w9x9_at1_total = {1'b0, stage1_w9x9_at1_counter} + {3'd0, stage1_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage1_w9x9_at1_hits <= stage1_w9x9_at1_reach;
        stage1_w9x9_at1_sum_of3 <= {stage1_w9x9_at1_carry, stage1_w9x9_at1_bit};
        stage1_w9x9_at1_sum_of3_2 <= {stage1_w9x9_at1_carry_2, stage1_w9x9_at1_bit_2};
        stage1_w9x9_at1_sum_of3_3 <= {stage1_w9x9_at1_carry_3, stage1_w9x9_at1_bit_3};
        stage1_w9x9_at1_sum_of6 <= stage1_w9x9_at1_bits;
        stage1_w9x9_at1_waiting <= stage1_w9x9_at1_sum_of3_3;
        stage1_w9x9_at1_sum_of9 <= {2'd0, stage1_w9x9_at1_waiting} + {1'b0, stage1_w9x9_at1_sum_of6};
        stage1_w9x9_at1_counter <= stage1_marker_d4 ? 6'd23 : stage1_w9x9_at1_total[5:0];
        stage1_w9x9_at1_enough <= stage1_w9x9_at1_total[6] | (stage1_w9x9_at1_enough & ~stage1_marker_d5);
    end

    // stage1_w9x9_at2: do enough samples reach digit 2?
    assign stage1_w9x9_at2_bit = (stage1_w9x9_at2_hits[8] ^ stage1_w9x9_at2_hits[7]) ^
        stage1_w9x9_at2_hits[6];
    assign stage1_w9x9_at2_carry = (stage1_w9x9_at2_hits[8] & stage1_w9x9_at2_hits[7]) |
        (stage1_w9x9_at2_hits[6] & (stage1_w9x9_at2_hits[8] | stage1_w9x9_at2_hits[7]));
    assign stage1_w9x9_at2_bit_2 = (stage1_w9x9_at2_hits[5] ^ stage1_w9x9_at2_hits[4]) ^
        stage1_w9x9_at2_hits[3];
    assign stage1_w9x9_at2_carry_2 = (stage1_w9x9_at2_hits[5] & stage1_w9x9_at2_hits[4]) |
        (stage1_w9x9_at2_hits[3] & (stage1_w9x9_at2_hits[5] | stage1_w9x9_at2_hits[4]));
    assign stage1_w9x9_at2_bit_3 = (stage1_w9x9_at2_hits[2] ^ stage1_w9x9_at2_hits[1]) ^
        stage1_w9x9_at2_hits[0];
    assign stage1_w9x9_at2_carry_3 = (stage1_w9x9_at2_hits[2] & stage1_w9x9_at2_hits[1]) |
        (stage1_w9x9_at2_hits[0] & (stage1_w9x9_at2_hits[2] | stage1_w9x9_at2_hits[1]));
    assign stage1_w9x9_at2_bit_4 = stage1_w9x9_at2_sum_of3[0] ^ stage1_w9x9_at2_sum_of3_2[0];
    assign stage1_w9x9_at2_carry_4 = stage1_w9x9_at2_sum_of3[0] & stage1_w9x9_at2_sum_of3_2[0];
    assign stage1_w9x9_at2_bit_5 = (stage1_w9x9_at2_sum_of3[1] ^ stage1_w9x9_at2_sum_of3_2[1]) ^
        stage1_w9x9_at2_carry_4;
    assign stage1_w9x9_at2_carry_5 = (stage1_w9x9_at2_sum_of3[1] & stage1_w9x9_at2_sum_of3_2[1]) |
        (stage1_w9x9_at2_carry_4 & (stage1_w9x9_at2_sum_of3[1] | stage1_w9x9_at2_sum_of3_2[1]));
    assign stage1_w9x9_at2_total = {1'b0, stage1_w9x9_at2_counter} + {3'd0, stage1_w9x9_at2_sum_of9};
    always @(posedge clk) begin
        stage1_w9x9_at2_hits <= plane7;
        stage1_w9x9_at2_sum_of3 <= {stage1_w9x9_at2_carry, stage1_w9x9_at2_bit};
        stage1_w9x9_at2_sum_of3_2 <= {stage1_w9x9_at2_carry_2, stage1_w9x9_at2_bit_2};
        stage1_w9x9_at2_sum_of3_3 <= {stage1_w9x9_at2_carry_3, stage1_w9x9_at2_bit_3};
        stage1_w9x9_at2_sum_of6 <= stage1_w9x9_at2_bits;
        stage1_w9x9_at2_waiting <= stage1_w9x9_at2_sum_of3_3;
        stage1_w9x9_at2_sum_of9 <= {2'd0, stage1_w9x9_at2_waiting} + {1'b0, stage1_w9x9_at2_sum_of6};
        stage1_w9x9_at2_counter <= stage1_marker_d4 ? 6'd23 : stage1_w9x9_at2_total[5:0];
        stage1_w9x9_at2_enough <= stage1_w9x9_at2_total[6] | (stage1_w9x9_at2_enough & ~stage1_marker_d5);
    end

    // stage1_w9x9_at3: do enough samples reach digit 3?
    assign stage1_w9x9_at3_from3_bit1 = plane7 & plane6;
    assign stage1_w9x9_at3_reach = stage1_w9x9_at3_from3_bit1;
    assign stage1_w9x9_at3_bit = (stage1_w9x9_at3_hits[8] ^ stage1_w9x9_at3_hits[7]) ^
        stage1_w9x9_at3_hits[6];
    assign stage1_w9x9_at3_carry = (stage1_w9x9_at3_hits[8] & stage1_w9x9_at3_hits[7]) |
        (stage1_w9x9_at3_hits[6] & (stage1_w9x9_at3_hits[8] | stage1_w9x9_at3_hits[7]));
    assign stage1_w9x9_at3_bit_2 = (stage1_w9x9_at3_hits[5] ^ stage1_w9x9_at3_hits[4]) ^
        stage1_w9x9_at3_hits[3];
    assign stage1_w9x9_at3_carry_2 = (stage1_w9x9_at3_hits[5] & stage1_w9x9_at3_hits[4]) |
        (stage1_w9x9_at3_hits[3] & (stage1_w9x9_at3_hits[5] | stage1_w9x9_at3_hits[4]));
    assign stage1_w9x9_at3_bit_3 = (stage1_w9x9_at3_hits[2] ^ stage1_w9x9_at3_hits[1]) ^
        stage1_w9x9_at3_hits[0];
    assign stage1_w9x9_at3_carry_3 = (stage1_w9x9_at3_hits[2] & stage1_w9x9_at3_hits[1]) |
        (stage1_w9x9_at3_hits[0] & (stage1_w9x9_at3_hits[2] | stage1_w9x9_at3_hits[1]));
    assign stage1_w9x9_at3_bit_4 = stage1_w9x9_at3_sum_of3[0] ^ stage1_w9x9_at3_sum_of3_2[0];
    assign stage1_w9x9_at3_carry_4 = stage1_w9x9_at3_sum_of3[0] & stage1_w9x9_at3_sum_of3_2[0];
    assign stage1_w9x9_at3_bit_5 = (stage1_w9x9_at3_sum_of3[1] ^ stage1_w9x9_at3_sum_of3_2[1]) ^
        stage1_w9x9_at3_carry_4;
    assign stage1_w9x9_at3_carry_5 = (stage1_w9x9_at3_sum_of3[1] & stage1_w9x9_at3_sum_of3_2[1]) |
        (stage1_w9x9_at3_carry_4 & (stage1_w9x9_at3_sum_of3[1] | stage1_w9x9_at3_sum_of3_2[1]));
    assign stage1_w9x9_at3_total = {1'b0, stage1_w9x9_at3_counter} + {3'd0, stage1_w9x9_at3_sum_of9};
    always @(posedge clk) begin
        stage1_w9x9_at3_hits <= stage1_w9x9_at3_reach;
        stage1_w9x9_at3_sum_of3 <= {stage1_w9x9_at3_carry, stage1_w9x9_at3_bit};
        stage1_w9x9_at3_sum_of3_2 <= {stage1_w9x9_at3_carry_2, stage1_w9x9_at3_bit_2};
        stage1_w9x9_at3_sum_of3_3 <= {stage1_w9x9_at3_carry_3, stage1_w9x9_at3_bit_3};
        stage1_w9x9_at3_sum_of6 <= stage1_w9x9_at3_bits;
        stage1_w9x9_at3_waiting <= stage1_w9x9_at3_sum_of3_3;
        stage1_w9x9_at3_sum_of9 <= {2'd0, stage1_w9x9_at3_waiting} + {1'b0, stage1_w9x9_at3_sum_of6};
        stage1_w9x9_at3_counter <= stage1_marker_d4 ? 6'd23 : stage1_w9x9_at3_total[5:0];
        stage1_w9x9_at3_enough <= stage1_w9x9_at3_total[6] | (stage1_w9x9_at3_enough & ~stage1_marker_d5);
    end

    // stage1_w9x9
    assign stage1_w9x9_half = stage1_w9x9_at2_enough ? stage1_w9x9_at3_enough : stage1_w9x9_at1_enough;

    // stage2_w9x9
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_w9x9_prefix <= {stage1_w9x9_at2_enough, stage1_w9x9_half};
        end
    end

    // stage1_w7x7
    assign stage1_w7x7_skipped = ~{7{enabled1}};
    assign stage1_w7x7_lead = plane7_from1 & {7{enabled1}};
    assign stage1_w7x7_half = stage1_w7x7_at2_enough ? stage1_w7x7_at3_enough : stage1_w7x7_at1_enough;

    // stage1_w7x7_at1: do enough samples reach digit 1?
    assign stage1_w7x7_at1_from1_bit1 = stage1_w7x7_lead | plane6_from1;
    assign stage1_w7x7_at1_reach = (stage1_w7x7_skipped & stage1_w7x7_lead) | (~stage1_w7x7_skipped &
        stage1_w7x7_at1_from1_bit1);
    assign stage1_w7x7_at1_bit = (stage1_w7x7_at1_hits[6] ^ stage1_w7x7_at1_hits[5]) ^
        stage1_w7x7_at1_hits[4];
    assign stage1_w7x7_at1_carry = (stage1_w7x7_at1_hits[6] & stage1_w7x7_at1_hits[5]) |
        (stage1_w7x7_at1_hits[4] & (stage1_w7x7_at1_hits[6] | stage1_w7x7_at1_hits[5]));
    assign stage1_w7x7_at1_bit_2 = (stage1_w7x7_at1_hits[3] ^ stage1_w7x7_at1_hits[2]) ^
        stage1_w7x7_at1_hits[1];
    assign stage1_w7x7_at1_carry_2 = (stage1_w7x7_at1_hits[3] & stage1_w7x7_at1_hits[2]) |
        (stage1_w7x7_at1_hits[1] & (stage1_w7x7_at1_hits[3] | stage1_w7x7_at1_hits[2]));
    assign stage1_w7x7_at1_bit_3 = (stage1_w7x7_at1_sum_of3[0] ^ stage1_w7x7_at1_sum_of3_2[0]) ^
        stage1_w7x7_at1_waiting;
    assign stage1_w7x7_at1_carry_3 = (stage1_w7x7_at1_sum_of3[0] & stage1_w7x7_at1_sum_of3_2[0]) |
        (stage1_w7x7_at1_waiting & (stage1_w7x7_at1_sum_of3[0] | stage1_w7x7_at1_sum_of3_2[0]));
    assign stage1_w7x7_at1_bit_4 = (stage1_w7x7_at1_sum_of3[1] ^ stage1_w7x7_at1_sum_of3_2[1]) ^
        stage1_w7x7_at1_carry_3;
    assign stage1_w7x7_at1_carry_4 = (stage1_w7x7_at1_sum_of3[1] & stage1_w7x7_at1_sum_of3_2[1]) |
        (stage1_w7x7_at1_carry_3 & (stage1_w7x7_at1_sum_of3[1] | stage1_w7x7_at1_sum_of3_2[1]));
    assign stage1_w7x7_at1_total = {1'b0, stage1_w7x7_at1_counter} + {3'd0, stage1_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage1_w7x7_at1_hits <= stage1_w7x7_at1_reach;
        stage1_w7x7_at1_sum_of3 <= {stage1_w7x7_at1_carry, stage1_w7x7_at1_bit};
        stage1_w7x7_at1_sum_of3_2 <= {stage1_w7x7_at1_carry_2, stage1_w7x7_at1_bit_2};
        stage1_w7x7_at1_waiting <= stage1_w7x7_at1_hits[0];
        stage1_w7x7_at1_sum_of7 <= stage1_w7x7_at1_bits;
        stage1_w7x7_at1_waiting_2 <= stage1_w7x7_at1_sum_of7;
        stage1_w7x7_at1_counter <= stage1_marker_d4 ? 5'd7 : stage1_w7x7_at1_total[4:0];
        stage1_w7x7_at1_enough <= stage1_w7x7_at1_total[5] | (stage1_w7x7_at1_enough & ~stage1_marker_d5);
    end

    // stage1_w7x7_at2: do enough samples reach digit 2?
    assign stage1_w7x7_at2_bit = (stage1_w7x7_at2_hits[6] ^ stage1_w7x7_at2_hits[5]) ^
        stage1_w7x7_at2_hits[4];
    assign stage1_w7x7_at2_carry = (stage1_w7x7_at2_hits[6] & stage1_w7x7_at2_hits[5]) |
        (stage1_w7x7_at2_hits[4] & (stage1_w7x7_at2_hits[6] | stage1_w7x7_at2_hits[5]));
    assign stage1_w7x7_at2_bit_2 = (stage1_w7x7_at2_hits[3] ^ stage1_w7x7_at2_hits[2]) ^
        stage1_w7x7_at2_hits[1];
    assign stage1_w7x7_at2_carry_2 = (stage1_w7x7_at2_hits[3] & stage1_w7x7_at2_hits[2]) |
        (stage1_w7x7_at2_hits[1] & (stage1_w7x7_at2_hits[3] | stage1_w7x7_at2_hits[2]));
    assign stage1_w7x7_at2_bit_3 = (stage1_w7x7_at2_sum_of3[0] ^ stage1_w7x7_at2_sum_of3_2[0]) ^
        stage1_w7x7_at2_waiting;
    assign stage1_w7x7_at2_carry_3 = (stage1_w7x7_at2_sum_of3[0] & stage1_w7x7_at2_sum_of3_2[0]) |
        (stage1_w7x7_at2_waiting & (stage1_w7x7_at2_sum_of3[0] | stage1_w7x7_at2_sum_of3_2[0]));
    assign stage1_w7x7_at2_bit_4 = (stage1_w7x7_at2_sum_of3[1] ^ stage1_w7x7_at2_sum_of3_2[1]) ^
        stage1_w7x7_at2_carry_3;
    assign stage1_w7x7_at2_carry_4 = (stage1_w7x7_at2_sum_of3[1] & stage1_w7x7_at2_sum_of3_2[1]) |
        (stage1_w7x7_at2_carry_3 & (stage1_w7x7_at2_sum_of3[1] | stage1_w7x7_at2_sum_of3_2[1]));
    assign stage1_w7x7_at2_total = {1'b0, stage1_w7x7_at2_counter} + {3'd0, stage1_w7x7_at2_waiting_2};
    always @(posedge clk) begin
        stage1_w7x7_at2_hits <= stage1_w7x7_lead;
        stage1_w7x7_at2_sum_of3 <= {stage1_w7x7_at2_carry, stage1_w7x7_at2_bit};
        stage1_w7x7_at2_sum_of3_2 <= {stage1_w7x7_at2_carry_2, stage1_w7x7_at2_bit_2};
        stage1_w7x7_at2_waiting <= stage1_w7x7_at2_hits[0];
        stage1_w7x7_at2_sum_of7 <= stage1_w7x7_at2_bits;
        stage1_w7x7_at2_waiting_2 <= stage1_w7x7_at2_sum_of7;
        stage1_w7x7_at2_counter <= stage1_marker_d4 ? 5'd7 : stage1_w7x7_at2_total[4:0];
        stage1_w7x7_at2_enough <= stage1_w7x7_at2_total[5] | (stage1_w7x7_at2_enough & ~stage1_marker_d5);
    end

    // stage1_w7x7_at3: do enough samples reach digit 3?
    assign stage1_w7x7_at3_from3_bit1 = stage1_w7x7_lead & plane6_from1;
    assign stage1_w7x7_at3_reach = (stage1_w7x7_skipped & stage1_w7x7_lead) | (~stage1_w7x7_skipped &
        stage1_w7x7_at3_from3_bit1);
    assign stage1_w7x7_at3_bit = (stage1_w7x7_at3_hits[6] ^ stage1_w7x7_at3_hits[5]) ^
        stage1_w7x7_at3_hits[4];
    assign stage1_w7x7_at3_carry = (stage1_w7x7_at3_hits[6] & stage1_w7x7_at3_hits[5]) |
        (stage1_w7x7_at3_hits[4] & (stage1_w7x7_at3_hits[6] | stage1_w7x7_at3_hits[5]));
    assign stage1_w7x7_at3_bit_2 = (stage1_w7x7_at3_hits[3] ^ stage1_w7x7_at3_hits[2]) ^
        stage1_w7x7_at3_hits[1];
    assign stage1_w7x7_at3_carry_2 = (stage1_w7x7_at3_hits[3] & stage1_w7x7_at3_hits[2]) |
        (stage1_w7x7_at3_hits[1] & (stage1_w7x7_at3_hits[3] | stage1_w7x7_at3_hits[2]));
    assign stage1_w7x7_at3_bit_3 = (stage1_w7x7_at3_sum_of3[0] ^ stage1_w7x7_at3_sum_of3_2[0]) ^
        stage1_w7x7_at3_waiting;
    assign stage1_w7x7_at3_carry_3 = (stage1_w7x7_at3_sum_of3[0] & stage1_w7x7_at3_sum_of3_2[0]) |
        (stage1_w7x7_at3_waiting & (stage1_w7x7_at3_sum_of3[0] | stage1_w7x7_at3_sum_of3_2[0]));
    assign stage1_w7x7_at3_bit_4 = (stage1_w7x7_at3_sum_of3[1] ^ stage1_w7x7_at3_sum_of3_2[1]) ^
        stage1_w7x7_at3_carry_3;
    assign stage1_w7x7_at3_carry_4 = (stage1_w7x7_at3_sum_of3[1] & stage1_w7x7_at3_sum_of3_2[1]) |
        (stage1_w7x7_at3_carry_3 & (stage1_w7x7_at3_sum_of3[1] | stage1_w7x7_at3_sum_of3_2[1]));
    assign stage1_w7x7_at3_total = {1'b0, stage1_w7x7_at3_counter} + {3'd0, stage1_w7x7_at3_waiting_2};
    always @(posedge clk) begin
        stage1_w7x7_at3_hits <= stage1_w7x7_at3_reach;
        stage1_w7x7_at3_sum_of3 <= {stage1_w7x7_at3_carry, stage1_w7x7_at3_bit};
        stage1_w7x7_at3_sum_of3_2 <= {stage1_w7x7_at3_carry_2, stage1_w7x7_at3_bit_2};
        stage1_w7x7_at3_waiting <= stage1_w7x7_at3_hits[0];
        stage1_w7x7_at3_sum_of7 <= stage1_w7x7_at3_bits;
        stage1_w7x7_at3_waiting_2 <= stage1_w7x7_at3_sum_of7;
        stage1_w7x7_at3_counter <= stage1_marker_d4 ? 5'd7 : stage1_w7x7_at3_total[4:0];
        stage1_w7x7_at3_enough <= stage1_w7x7_at3_total[5] | (stage1_w7x7_at3_enough & ~stage1_marker_d5);
    end

    // stage2_w7x7
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_w7x7_prefix <= {stage1_w7x7_at2_enough, stage1_w7x7_half};
        end
    end

    // stage1_w5x5
    assign stage1_w5x5_skipped = ~{5{enabled2}};
    assign stage1_w5x5_lead = plane7_from2 & {5{enabled2}};
    assign stage1_w5x5_half = stage1_w5x5_at2_enough ? stage1_w5x5_at3_enough : stage1_w5x5_at1_enough;

    // stage1_w5x5_at1: do enough samples reach digit 1?
    assign stage1_w5x5_at1_from1_bit1 = stage1_w5x5_lead | plane6_from2;
    assign stage1_w5x5_at1_reach = (stage1_w5x5_skipped & stage1_w5x5_lead) | (~stage1_w5x5_skipped &
        stage1_w5x5_at1_from1_bit1);
    assign stage1_w5x5_at1_bit = (stage1_w5x5_at1_hits[4] ^ stage1_w5x5_at1_hits[3]) ^
        stage1_w5x5_at1_hits[2];
    assign stage1_w5x5_at1_carry = (stage1_w5x5_at1_hits[4] & stage1_w5x5_at1_hits[3]) |
        (stage1_w5x5_at1_hits[2] & (stage1_w5x5_at1_hits[4] | stage1_w5x5_at1_hits[3]));
    assign stage1_w5x5_at1_bit_2 = (stage1_w5x5_at1_sum_of3[0] ^ stage1_w5x5_at1_waiting) ^
        stage1_w5x5_at1_waiting_2;
    assign stage1_w5x5_at1_carry_2 = (stage1_w5x5_at1_sum_of3[0] & stage1_w5x5_at1_waiting) |
        (stage1_w5x5_at1_waiting_2 & (stage1_w5x5_at1_sum_of3[0] | stage1_w5x5_at1_waiting));
    assign stage1_w5x5_at1_bit_3 = stage1_w5x5_at1_sum_of3[1] ^ stage1_w5x5_at1_carry_2;
    assign stage1_w5x5_at1_carry_3 = stage1_w5x5_at1_carry_2 & stage1_w5x5_at1_sum_of3[1];
    assign stage1_w5x5_at1_total = {1'b0, stage1_w5x5_at1_counter} + {2'd0, stage1_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage1_w5x5_at1_hits <= stage1_w5x5_at1_reach;
        stage1_w5x5_at1_sum_of3 <= {stage1_w5x5_at1_carry, stage1_w5x5_at1_bit};
        stage1_w5x5_at1_waiting <= stage1_w5x5_at1_hits[0];
        stage1_w5x5_at1_waiting_2 <= stage1_w5x5_at1_hits[1];
        stage1_w5x5_at1_sum_of5 <= stage1_w5x5_at1_bits;
        stage1_w5x5_at1_waiting_3 <= stage1_w5x5_at1_sum_of5;
        stage1_w5x5_at1_counter <= stage1_marker_d4 ? 4'd3 : stage1_w5x5_at1_total[3:0];
        stage1_w5x5_at1_enough <= stage1_w5x5_at1_total[4] | (stage1_w5x5_at1_enough & ~stage1_marker_d5);
    end

    // stage1_w5x5_at2: do enough samples reach digit 2?
    assign stage1_w5x5_at2_bit = (stage1_w5x5_at2_hits[4] ^ stage1_w5x5_at2_hits[3]) ^
        stage1_w5x5_at2_hits[2];
    assign stage1_w5x5_at2_carry = (stage1_w5x5_at2_hits[4] & stage1_w5x5_at2_hits[3]) |
        (stage1_w5x5_at2_hits[2] & (stage1_w5x5_at2_hits[4] | stage1_w5x5_at2_hits[3]));
    assign stage1_w5x5_at2_bit_2 = (stage1_w5x5_at2_sum_of3[0] ^ stage1_w5x5_at2_waiting) ^
        stage1_w5x5_at2_waiting_2;
    assign stage1_w5x5_at2_carry_2 = (stage1_w5x5_at2_sum_of3[0] & stage1_w5x5_at2_waiting) |
        (stage1_w5x5_at2_waiting_2 & (stage1_w5x5_at2_sum_of3[0] | stage1_w5x5_at2_waiting));
    assign stage1_w5x5_at2_bit_3 = stage1_w5x5_at2_sum_of3[1] ^ stage1_w5x5_at2_carry_2;
    assign stage1_w5x5_at2_carry_3 = stage1_w5x5_at2_carry_2 & stage1_w5x5_at2_sum_of3[1];
    assign stage1_w5x5_at2_total = {1'b0, stage1_w5x5_at2_counter} + {2'd0, stage1_w5x5_at2_waiting_3};
    always @(posedge clk) begin
        stage1_w5x5_at2_hits <= stage1_w5x5_lead;
        stage1_w5x5_at2_sum_of3 <= {stage1_w5x5_at2_carry, stage1_w5x5_at2_bit};
        stage1_w5x5_at2_waiting <= stage1_w5x5_at2_hits[0];
        stage1_w5x5_at2_waiting_2 <= stage1_w5x5_at2_hits[1];
        stage1_w5x5_at2_sum_of5 <= stage1_w5x5_at2_bits;
        stage1_w5x5_at2_waiting_3 <= stage1_w5x5_at2_sum_of5;
        stage1_w5x5_at2_counter <= stage1_marker_d4 ? 4'd3 : stage1_w5x5_at2_total[3:0];
        stage1_w5x5_at2_enough <= stage1_w5x5_at2_total[4] | (stage1_w5x5_at2_enough & ~stage1_marker_d5);
    end

    // stage1_w5x5_at3: do enough samples reach digit 3?
    assign stage1_w5x5_at3_from3_bit1 = stage1_w5x5_lead & plane6_from2;
    assign stage1_w5x5_at3_reach = (stage1_w5x5_skipped & stage1_w5x5_lead) | (~stage1_w5x5_skipped &
        stage1_w5x5_at3_from3_bit1);
    assign stage1_w5x5_at3_bit = (stage1_w5x5_at3_hits[4] ^ stage1_w5x5_at3_hits[3]) ^
        stage1_w5x5_at3_hits[2];
    assign stage1_w5x5_at3_carry = (stage1_w5x5_at3_hits[4] & stage1_w5x5_at3_hits[3]) |
        (stage1_w5x5_at3_hits[2] & (stage1_w5x5_at3_hits[4] | stage1_w5x5_at3_hits[3]));
    assign stage1_w5x5_at3_bit_2 = (stage1_w5x5_at3_sum_of3[0] ^ stage1_w5x5_at3_waiting) ^
        stage1_w5x5_at3_waiting_2;
    assign stage1_w5x5_at3_carry_2 = (stage1_w5x5_at3_sum_of3[0] & stage1_w5x5_at3_waiting) |
        (stage1_w5x5_at3_waiting_2 & (stage1_w5x5_at3_sum_of3[0] | stage1_w5x5_at3_waiting));
    assign stage1_w5x5_at3_bit_3 = stage1_w5x5_at3_sum_of3[1] ^ stage1_w5x5_at3_carry_2;
    assign stage1_w5x5_at3_carry_3 = stage1_w5x5_at3_carry_2 & stage1_w5x5_at3_sum_of3[1];
    assign stage1_w5x5_at3_total = {1'b0, stage1_w5x5_at3_counter} + {2'd0, stage1_w5x5_at3_waiting_3};
    always @(posedge clk) begin
        stage1_w5x5_at3_hits <= stage1_w5x5_at3_reach;
        stage1_w5x5_at3_sum_of3 <= {stage1_w5x5_at3_carry, stage1_w5x5_at3_bit};
        stage1_w5x5_at3_waiting <= stage1_w5x5_at3_hits[0];
        stage1_w5x5_at3_waiting_2 <= stage1_w5x5_at3_hits[1];
        stage1_w5x5_at3_sum_of5 <= stage1_w5x5_at3_bits;
        stage1_w5x5_at3_waiting_3 <= stage1_w5x5_at3_sum_of5;
        stage1_w5x5_at3_counter <= stage1_marker_d4 ? 4'd3 : stage1_w5x5_at3_total[3:0];
        stage1_w5x5_at3_enough <= stage1_w5x5_at3_total[4] | (stage1_w5x5_at3_enough & ~stage1_marker_d5);
    end

    // stage2_w5x5
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_w5x5_prefix <= {stage1_w5x5_at2_enough, stage1_w5x5_half};
        end
    end

    // stage1_w3x3
    assign stage1_w3x3_skipped = ~{3{enabled3}};
    assign stage1_w3x3_lead = plane7_from3 & {3{enabled3}};
    assign stage1_w3x3_half = stage1_w3x3_at2_enough ? stage1_w3x3_at3_enough : stage1_w3x3_at1_enough;

    // stage1_w3x3_at1: do enough samples reach digit 1?
    assign stage1_w3x3_at1_from1_bit1 = stage1_w3x3_lead | plane6_from3;
    assign stage1_w3x3_at1_reach = (stage1_w3x3_skipped & stage1_w3x3_lead) | (~stage1_w3x3_skipped &
        stage1_w3x3_at1_from1_bit1);
    assign stage1_w3x3_at1_bit = (stage1_w3x3_at1_hits[2] ^ stage1_w3x3_at1_hits[1]) ^
        stage1_w3x3_at1_hits[0];
    assign stage1_w3x3_at1_carry = (stage1_w3x3_at1_hits[2] & stage1_w3x3_at1_hits[1]) |
        (stage1_w3x3_at1_hits[0] & (stage1_w3x3_at1_hits[2] | stage1_w3x3_at1_hits[1]));
    assign stage1_w3x3_at1_total = {1'b0, stage1_w3x3_at1_counter} + {2'd0, stage1_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage1_w3x3_at1_hits <= stage1_w3x3_at1_reach;
        stage1_w3x3_at1_sum_of3 <= {stage1_w3x3_at1_carry, stage1_w3x3_at1_bit};
        stage1_w3x3_at1_waiting <= stage1_w3x3_at1_sum_of3;
        stage1_w3x3_at1_waiting_2 <= stage1_w3x3_at1_waiting;
        stage1_w3x3_at1_counter <= stage1_marker_d4 ? 3'd3 : stage1_w3x3_at1_total[2:0];
        stage1_w3x3_at1_enough <= stage1_w3x3_at1_total[3] | (stage1_w3x3_at1_enough & ~stage1_marker_d5);
    end

    // stage1_w3x3_at2: do enough samples reach digit 2?
    assign stage1_w3x3_at2_bit = (stage1_w3x3_at2_hits[2] ^ stage1_w3x3_at2_hits[1]) ^
        stage1_w3x3_at2_hits[0];
    assign stage1_w3x3_at2_carry = (stage1_w3x3_at2_hits[2] & stage1_w3x3_at2_hits[1]) |
        (stage1_w3x3_at2_hits[0] & (stage1_w3x3_at2_hits[2] | stage1_w3x3_at2_hits[1]));
    assign stage1_w3x3_at2_total = {1'b0, stage1_w3x3_at2_counter} + {2'd0, stage1_w3x3_at2_waiting_2};
    always @(posedge clk) begin
        stage1_w3x3_at2_hits <= stage1_w3x3_lead;
        stage1_w3x3_at2_sum_of3 <= {stage1_w3x3_at2_carry, stage1_w3x3_at2_bit};
        stage1_w3x3_at2_waiting <= stage1_w3x3_at2_sum_of3;
        stage1_w3x3_at2_waiting_2 <= stage1_w3x3_at2_waiting;
        stage1_w3x3_at2_counter <= stage1_marker_d4 ? 3'd3 : stage1_w3x3_at2_total[2:0];
        stage1_w3x3_at2_enough <= stage1_w3x3_at2_total[3] | (stage1_w3x3_at2_enough & ~stage1_marker_d5);
    end

    // stage1_w3x3_at3: do enough samples reach digit 3?
    assign stage1_w3x3_at3_from3_bit1 = stage1_w3x3_lead & plane6_from3;
    assign stage1_w3x3_at3_reach = (stage1_w3x3_skipped & stage1_w3x3_lead) | (~stage1_w3x3_skipped &
        stage1_w3x3_at3_from3_bit1);
    assign stage1_w3x3_at3_bit = (stage1_w3x3_at3_hits[2] ^ stage1_w3x3_at3_hits[1]) ^
        stage1_w3x3_at3_hits[0];
    assign stage1_w3x3_at3_carry = (stage1_w3x3_at3_hits[2] & stage1_w3x3_at3_hits[1]) |
        (stage1_w3x3_at3_hits[0] & (stage1_w3x3_at3_hits[2] | stage1_w3x3_at3_hits[1]));
    assign stage1_w3x3_at3_total = {1'b0, stage1_w3x3_at3_counter} + {2'd0, stage1_w3x3_at3_waiting_2};
    always @(posedge clk) begin
        stage1_w3x3_at3_hits <= stage1_w3x3_at3_reach;
        stage1_w3x3_at3_sum_of3 <= {stage1_w3x3_at3_carry, stage1_w3x3_at3_bit};
        stage1_w3x3_at3_waiting <= stage1_w3x3_at3_sum_of3;
        stage1_w3x3_at3_waiting_2 <= stage1_w3x3_at3_waiting;
        stage1_w3x3_at3_counter <= stage1_marker_d4 ? 3'd3 : stage1_w3x3_at3_total[2:0];
        stage1_w3x3_at3_enough <= stage1_w3x3_at3_total[3] | (stage1_w3x3_at3_enough & ~stage1_marker_d5);
    end

    // stage2_w3x3
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_w3x3_prefix <= {stage1_w3x3_at2_enough, stage1_w3x3_half};
        end
    end

    // stage2: finds bits 5:4 of the result
    always @(posedge clk) begin
        stage2_marker_d1 <= stage2_marker;
        stage2_marker_d2 <= stage2_marker_d1;
        stage2_marker_d3 <= stage2_marker_d2;
        stage2_marker_d4 <= stage2_marker_d3;
        stage2_marker_d5 <= stage2_marker_d4;
    end

    // stage2_w9x9
    assign stage2_w9x9_decided = stage2_plane7 ^ {9{stage2_w9x9_prefix[1]}};
    assign stage2_w9x9_lead = (stage2_w9x9_decided & stage2_plane7) | (~stage2_w9x9_decided & stage2_plane6);
    assign stage2_w9x9_decided_2 = stage2_w9x9_decided | (stage2_w9x9_lead ^ {9{stage2_w9x9_prefix[0]}});
    assign stage2_w9x9_lead_2 = (stage2_w9x9_decided_2 & stage2_w9x9_lead) | (~stage2_w9x9_decided_2 &
        stage2_plane5);
    assign stage2_w9x9_half = stage2_w9x9_at2_enough ? stage2_w9x9_at3_enough : stage2_w9x9_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d5) begin
            stage2_w9x9_held_prefix <= stage2_w9x9_prefix;
        end
    end

    // stage2_w9x9_at1: do enough samples reach digit 1?
    assign stage2_w9x9_at1_from1_bit1 = stage2_w9x9_lead_2 | stage2_plane4;
    assign stage2_w9x9_at1_reach = (stage2_w9x9_decided_2 & stage2_w9x9_lead_2) | (~stage2_w9x9_decided_2 &
        stage2_w9x9_at1_from1_bit1);
    assign stage2_w9x9_at1_bit = (stage2_w9x9_at1_hits[8] ^ stage2_w9x9_at1_hits[7]) ^
        stage2_w9x9_at1_hits[6];
    assign stage2_w9x9_at1_carry = (stage2_w9x9_at1_hits[8] & stage2_w9x9_at1_hits[7]) |
        (stage2_w9x9_at1_hits[6] & (stage2_w9x9_at1_hits[8] | stage2_w9x9_at1_hits[7]));
    assign stage2_w9x9_at1_bit_2 = (stage2_w9x9_at1_hits[5] ^ stage2_w9x9_at1_hits[4]) ^
        stage2_w9x9_at1_hits[3];
    assign stage2_w9x9_at1_carry_2 = (stage2_w9x9_at1_hits[5] & stage2_w9x9_at1_hits[4]) |
        (stage2_w9x9_at1_hits[3] & (stage2_w9x9_at1_hits[5] | stage2_w9x9_at1_hits[4]));
    assign stage2_w9x9_at1_bit_3 = (stage2_w9x9_at1_hits[2] ^ stage2_w9x9_at1_hits[1]) ^
        stage2_w9x9_at1_hits[0];
    assign stage2_w9x9_at1_carry_3 = (stage2_w9x9_at1_hits[2] & stage2_w9x9_at1_hits[1]) |
        (stage2_w9x9_at1_hits[0] & (stage2_w9x9_at1_hits[2] | stage2_w9x9_at1_hits[1]));
    assign stage2_w9x9_at1_bit_4 = stage2_w9x9_at1_sum_of3[0] ^ stage2_w9x9_at1_sum_of3_2[0];
    assign stage2_w9x9_at1_carry_4 = stage2_w9x9_at1_sum_of3[0] & stage2_w9x9_at1_sum_of3_2[0];
    assign stage2_w9x9_at1_bit_5 = (stage2_w9x9_at1_sum_of3[1] ^ stage2_w9x9_at1_sum_of3_2[1]) ^
        stage2_w9x9_at1_carry_4;
    assign stage2_w9x9_at1_carry_5 = (stage2_w9x9_at1_sum_of3[1] & stage2_w9x9_at1_sum_of3_2[1]) |
        (stage2_w9x9_at1_carry_4 & (stage2_w9x9_at1_sum_of3[1] | stage2_w9x9_at1_sum_of3_2[1]));
    assign stage2_w9x9_at1_total = {1'b0, stage2_w9x9_at1_counter} + {3'd0, stage2_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage2_w9x9_at1_hits <= stage2_w9x9_at1_reach;
        stage2_w9x9_at1_sum_of3 <= {stage2_w9x9_at1_carry, stage2_w9x9_at1_bit};
        stage2_w9x9_at1_sum_of3_2 <= {stage2_w9x9_at1_carry_2, stage2_w9x9_at1_bit_2};
        stage2_w9x9_at1_sum_of3_3 <= {stage2_w9x9_at1_carry_3, stage2_w9x9_at1_bit_3};
        stage2_w9x9_at1_sum_of6 <= stage2_w9x9_at1_bits;
        stage2_w9x9_at1_waiting <= stage2_w9x9_at1_sum_of3_3;
        stage2_w9x9_at1_sum_of9 <= {2'd0, stage2_w9x9_at1_waiting} + {1'b0, stage2_w9x9_at1_sum_of6};
        stage2_w9x9_at1_counter <= stage2_marker_d4 ? 6'd23 : stage2_w9x9_at1_total[5:0];
        stage2_w9x9_at1_enough <= stage2_w9x9_at1_total[6] | (stage2_w9x9_at1_enough & ~stage2_marker_d5);
    end

    // stage2_w9x9_at2: do enough samples reach digit 2?
    assign stage2_w9x9_at2_bit = (stage2_w9x9_at2_hits[8] ^ stage2_w9x9_at2_hits[7]) ^
        stage2_w9x9_at2_hits[6];
    assign stage2_w9x9_at2_carry = (stage2_w9x9_at2_hits[8] & stage2_w9x9_at2_hits[7]) |
        (stage2_w9x9_at2_hits[6] & (stage2_w9x9_at2_hits[8] | stage2_w9x9_at2_hits[7]));
    assign stage2_w9x9_at2_bit_2 = (stage2_w9x9_at2_hits[5] ^ stage2_w9x9_at2_hits[4]) ^
        stage2_w9x9_at2_hits[3];
    assign stage2_w9x9_at2_carry_2 = (stage2_w9x9_at2_hits[5] & stage2_w9x9_at2_hits[4]) |
        (stage2_w9x9_at2_hits[3] & (stage2_w9x9_at2_hits[5] | stage2_w9x9_at2_hits[4]));
    assign stage2_w9x9_at2_bit_3 = (stage2_w9x9_at2_hits[2] ^ stage2_w9x9_at2_hits[1]) ^
        stage2_w9x9_at2_hits[0];
    assign stage2_w9x9_at2_carry_3 = (stage2_w9x9_at2_hits[2] & stage2_w9x9_at2_hits[1]) |
        (stage2_w9x9_at2_hits[0] & (stage2_w9x9_at2_hits[2] | stage2_w9x9_at2_hits[1]));
    assign stage2_w9x9_at2_bit_4 = stage2_w9x9_at2_sum_of3[0] ^ stage2_w9x9_at2_sum_of3_2[0];
    assign stage2_w9x9_at2_carry_4 = stage2_w9x9_at2_sum_of3[0] & stage2_w9x9_at2_sum_of3_2[0];
    assign stage2_w9x9_at2_bit_5 = (stage2_w9x9_at2_sum_of3[1] ^ stage2_w9x9_at2_sum_of3_2[1]) ^
        stage2_w9x9_at2_carry_4;
    assign stage2_w9x9_at2_carry_5 = (stage2_w9x9_at2_sum_of3[1] & stage2_w9x9_at2_sum_of3_2[1]) |
        (stage2_w9x9_at2_carry_4 & (stage2_w9x9_at2_sum_of3[1] | stage2_w9x9_at2_sum_of3_2[1]));
    assign stage2_w9x9_at2_total = {1'b0, stage2_w9x9_at2_counter} + {3'd0, stage2_w9x9_at2_sum_of9};
    always @(posedge clk) begin
        stage2_w9x9_at2_hits <= stage2_w9x9_lead_2;
        stage2_w9x9_at2_sum_of3 <= {stage2_w9x9_at2_carry, stage2_w9x9_at2_bit};
        stage2_w9x9_at2_sum_of3_2 <= {stage2_w9x9_at2_carry_2, stage2_w9x9_at2_bit_2};
        stage2_w9x9_at2_sum_of3_3 <= {stage2_w9x9_at2_carry_3, stage2_w9x9_at2_bit_3};
        stage2_w9x9_at2_sum_of6 <= stage2_w9x9_at2_bits;
        stage2_w9x9_at2_waiting <= stage2_w9x9_at2_sum_of3_3;
        stage2_w9x9_at2_sum_of9 <= {2'd0, stage2_w9x9_at2_waiting} + {1'b0, stage2_w9x9_at2_sum_of6};
        stage2_w9x9_at2_counter <= stage2_marker_d4 ? 6'd23 : stage2_w9x9_at2_total[5:0];
        stage2_w9x9_at2_enough <= stage2_w9x9_at2_total[6] | (stage2_w9x9_at2_enough & ~stage2_marker_d5);
    end

    // stage2_w9x9_at3: do enough samples reach digit 3?
    assign stage2_w9x9_at3_from3_bit1 = stage2_w9x9_lead_2 & stage2_plane4;
    assign stage2_w9x9_at3_reach = (stage2_w9x9_decided_2 & stage2_w9x9_lead_2) | (~stage2_w9x9_decided_2 &
        stage2_w9x9_at3_from3_bit1);
    assign stage2_w9x9_at3_bit = (stage2_w9x9_at3_hits[8] ^ stage2_w9x9_at3_hits[7]) ^
        stage2_w9x9_at3_hits[6];
    assign stage2_w9x9_at3_carry = (stage2_w9x9_at3_hits[8] & stage2_w9x9_at3_hits[7]) |
        (stage2_w9x9_at3_hits[6] & (stage2_w9x9_at3_hits[8] | stage2_w9x9_at3_hits[7]));
    assign stage2_w9x9_at3_bit_2 = (stage2_w9x9_at3_hits[5] ^ stage2_w9x9_at3_hits[4]) ^
        stage2_w9x9_at3_hits[3];
    assign stage2_w9x9_at3_carry_2 = (stage2_w9x9_at3_hits[5] & stage2_w9x9_at3_hits[4]) |
        (stage2_w9x9_at3_hits[3] & (stage2_w9x9_at3_hits[5] | stage2_w9x9_at3_hits[4]));
    assign stage2_w9x9_at3_bit_3 = (stage2_w9x9_at3_hits[2] ^ stage2_w9x9_at3_hits[1]) ^
        stage2_w9x9_at3_hits[0];
    assign stage2_w9x9_at3_carry_3 = (stage2_w9x9_at3_hits[2] & stage2_w9x9_at3_hits[1]) |
        (stage2_w9x9_at3_hits[0] & (stage2_w9x9_at3_hits[2] | stage2_w9x9_at3_hits[1]));
    assign stage2_w9x9_at3_bit_4 = stage2_w9x9_at3_sum_of3[0] ^ stage2_w9x9_at3_sum_of3_2[0];
    assign stage2_w9x9_at3_carry_4 = stage2_w9x9_at3_sum_of3[0] & stage2_w9x9_at3_sum_of3_2[0];
    assign stage2_w9x9_at3_bit_5 = (stage2_w9x9_at3_sum_of3[1] ^ stage2_w9x9_at3_sum_of3_2[1]) ^
        stage2_w9x9_at3_carry_4;
    assign stage2_w9x9_at3_carry_5 = (stage2_w9x9_at3_sum_of3[1] & stage2_w9x9_at3_sum_of3_2[1]) |
        (stage2_w9x9_at3_carry_4 & (stage2_w9x9_at3_sum_of3[1] | stage2_w9x9_at3_sum_of3_2[1]));
    assign stage2_w9x9_at3_total = {1'b0, stage2_w9x9_at3_counter} + {3'd0, stage2_w9x9_at3_sum_of9};
    always @(posedge clk) begin
        stage2_w9x9_at3_hits <= stage2_w9x9_at3_reach;
        stage2_w9x9_at3_sum_of3 <= {stage2_w9x9_at3_carry, stage2_w9x9_at3_bit};
        stage2_w9x9_at3_sum_of3_2 <= {stage2_w9x9_at3_carry_2, stage2_w9x9_at3_bit_2};
        stage2_w9x9_at3_sum_of3_3 <= {stage2_w9x9_at3_carry_3, stage2_w9x9_at3_bit_3};
        stage2_w9x9_at3_sum_of6 <= stage2_w9x9_at3_bits;
        stage2_w9x9_at3_waiting <= stage2_w9x9_at3_sum_of3_3;
        stage2_w9x9_at3_sum_of9 <= {2'd0, stage2_w9x9_at3_waiting} + {1'b0, stage2_w9x9_at3_sum_of6};
        stage2_w9x9_at3_counter <= stage2_marker_d4 ? 6'd23 : stage2_w9x9_at3_total[5:0];
        stage2_w9x9_at3_enough <= stage2_w9x9_at3_total[6] | (stage2_w9x9_at3_enough & ~stage2_marker_d5);
    end

    // stage3_w9x9
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_w9x9_prefix <= stage2_w9x9_found;
        end
    end

    // stage2_w7x7
    assign stage2_w7x7_skipped = ~{7{stage2_enabled}};
    assign stage2_w7x7_lead = stage2_plane7[7:1] & {7{stage2_enabled}};
    assign stage2_w7x7_decided = stage2_w7x7_skipped | (stage2_w7x7_lead ^ {7{stage2_w7x7_prefix[1]}});
    assign stage2_w7x7_lead_2 = (stage2_w7x7_decided & stage2_w7x7_lead) | (~stage2_w7x7_decided &
        stage2_plane6[7:1]);
    assign stage2_w7x7_decided_2 = stage2_w7x7_decided | (stage2_w7x7_lead_2 ^ {7{stage2_w7x7_prefix[0]}});
    assign stage2_w7x7_lead_3 = (stage2_w7x7_decided_2 & stage2_w7x7_lead_2) | (~stage2_w7x7_decided_2 &
        stage2_plane5[7:1]);
    assign stage2_w7x7_half = stage2_w7x7_at2_enough ? stage2_w7x7_at3_enough : stage2_w7x7_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d5) begin
            stage2_w7x7_held_prefix <= stage2_w7x7_prefix;
        end
    end

    // stage2_w7x7_at1: do enough samples reach digit 1?
    assign stage2_w7x7_at1_from1_bit1 = stage2_w7x7_lead_3 | stage2_plane4[7:1];
    assign stage2_w7x7_at1_reach = (stage2_w7x7_decided_2 & stage2_w7x7_lead_3) | (~stage2_w7x7_decided_2 &
        stage2_w7x7_at1_from1_bit1);
    assign stage2_w7x7_at1_bit = (stage2_w7x7_at1_hits[6] ^ stage2_w7x7_at1_hits[5]) ^
        stage2_w7x7_at1_hits[4];
    assign stage2_w7x7_at1_carry = (stage2_w7x7_at1_hits[6] & stage2_w7x7_at1_hits[5]) |
        (stage2_w7x7_at1_hits[4] & (stage2_w7x7_at1_hits[6] | stage2_w7x7_at1_hits[5]));
    assign stage2_w7x7_at1_bit_2 = (stage2_w7x7_at1_hits[3] ^ stage2_w7x7_at1_hits[2]) ^
        stage2_w7x7_at1_hits[1];
    assign stage2_w7x7_at1_carry_2 = (stage2_w7x7_at1_hits[3] & stage2_w7x7_at1_hits[2]) |
        (stage2_w7x7_at1_hits[1] & (stage2_w7x7_at1_hits[3] | stage2_w7x7_at1_hits[2]));
    assign stage2_w7x7_at1_bit_3 = (stage2_w7x7_at1_sum_of3[0] ^ stage2_w7x7_at1_sum_of3_2[0]) ^
        stage2_w7x7_at1_waiting;
    assign stage2_w7x7_at1_carry_3 = (stage2_w7x7_at1_sum_of3[0] & stage2_w7x7_at1_sum_of3_2[0]) |
        (stage2_w7x7_at1_waiting & (stage2_w7x7_at1_sum_of3[0] | stage2_w7x7_at1_sum_of3_2[0]));
    assign stage2_w7x7_at1_bit_4 = (stage2_w7x7_at1_sum_of3[1] ^ stage2_w7x7_at1_sum_of3_2[1]) ^
        stage2_w7x7_at1_carry_3;
    assign stage2_w7x7_at1_carry_4 = (stage2_w7x7_at1_sum_of3[1] & stage2_w7x7_at1_sum_of3_2[1]) |
        (stage2_w7x7_at1_carry_3 & (stage2_w7x7_at1_sum_of3[1] | stage2_w7x7_at1_sum_of3_2[1]));
    assign stage2_w7x7_at1_total = {1'b0, stage2_w7x7_at1_counter} + {3'd0, stage2_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage2_w7x7_at1_hits <= stage2_w7x7_at1_reach;
        stage2_w7x7_at1_sum_of3 <= {stage2_w7x7_at1_carry, stage2_w7x7_at1_bit};
        stage2_w7x7_at1_sum_of3_2 <= {stage2_w7x7_at1_carry_2, stage2_w7x7_at1_bit_2};
        stage2_w7x7_at1_waiting <= stage2_w7x7_at1_hits[0];
        stage2_w7x7_at1_sum_of7 <= stage2_w7x7_at1_bits;
        stage2_w7x7_at1_waiting_2 <= stage2_w7x7_at1_sum_of7;
        stage2_w7x7_at1_counter <= stage2_marker_d4 ? 5'd7 : stage2_w7x7_at1_total[4:0];
        stage2_w7x7_at1_enough <= stage2_w7x7_at1_total[5] | (stage2_w7x7_at1_enough & ~stage2_marker_d5);
    end

    // stage2_w7x7_at2: do enough samples reach digit 2?
    assign stage2_w7x7_at2_bit = (stage2_w7x7_at2_hits[6] ^ stage2_w7x7_at2_hits[5]) ^
        stage2_w7x7_at2_hits[4];
    assign stage2_w7x7_at2_carry = (stage2_w7x7_at2_hits[6] & stage2_w7x7_at2_hits[5]) |
        (stage2_w7x7_at2_hits[4] & (stage2_w7x7_at2_hits[6] | stage2_w7x7_at2_hits[5]));
    assign stage2_w7x7_at2_bit_2 = (stage2_w7x7_at2_hits[3] ^ stage2_w7x7_at2_hits[2]) ^
        stage2_w7x7_at2_hits[1];
    assign stage2_w7x7_at2_carry_2 = (stage2_w7x7_at2_hits[3] & stage2_w7x7_at2_hits[2]) |
        (stage2_w7x7_at2_hits[1] & (stage2_w7x7_at2_hits[3] | stage2_w7x7_at2_hits[2]));
    assign stage2_w7x7_at2_bit_3 = (stage2_w7x7_at2_sum_of3[0] ^ stage2_w7x7_at2_sum_of3_2[0]) ^
        stage2_w7x7_at2_waiting;
    assign stage2_w7x7_at2_carry_3 = (stage2_w7x7_at2_sum_of3[0] & stage2_w7x7_at2_sum_of3_2[0]) |
        (stage2_w7x7_at2_waiting & (stage2_w7x7_at2_sum_of3[0] | stage2_w7x7_at2_sum_of3_2[0]));
    assign stage2_w7x7_at2_bit_4 = (stage2_w7x7_at2_sum_of3[1] ^ stage2_w7x7_at2_sum_of3_2[1]) ^
        stage2_w7x7_at2_carry_3;
    assign stage2_w7x7_at2_carry_4 = (stage2_w7x7_at2_sum_of3[1] & stage2_w7x7_at2_sum_of3_2[1]) |
        (stage2_w7x7_at2_carry_3 & (stage2_w7x7_at2_sum_of3[1] | stage2_w7x7_at2_sum_of3_2[1]));
    assign stage2_w7x7_at2_total = {1'b0, stage2_w7x7_at2_counter} + {3'd0, stage2_w7x7_at2_waiting_2};
    always @(posedge clk) begin
        stage2_w7x7_at2_hits <= stage2_w7x7_lead_3;
        stage2_w7x7_at2_sum_of3 <= {stage2_w7x7_at2_carry, stage2_w7x7_at2_bit};
        stage2_w7x7_at2_sum_of3_2 <= {stage2_w7x7_at2_carry_2, stage2_w7x7_at2_bit_2};
        stage2_w7x7_at2_waiting <= stage2_w7x7_at2_hits[0];
        stage2_w7x7_at2_sum_of7 <= stage2_w7x7_at2_bits;
        stage2_w7x7_at2_waiting_2 <= stage2_w7x7_at2_sum_of7;
        stage2_w7x7_at2_counter <= stage2_marker_d4 ? 5'd7 : stage2_w7x7_at2_total[4:0];
        stage2_w7x7_at2_enough <= stage2_w7x7_at2_total[5] | (stage2_w7x7_at2_enough & ~stage2_marker_d5);
    end

    // stage2_w7x7_at3: do enough samples reach digit 3?
    assign stage2_w7x7_at3_from3_bit1 = stage2_w7x7_lead_3 & stage2_plane4[7:1];
    assign stage2_w7x7_at3_reach = (stage2_w7x7_decided_2 & stage2_w7x7_lead_3) | (~stage2_w7x7_decided_2 &
        stage2_w7x7_at3_from3_bit1);
    assign stage2_w7x7_at3_bit = (stage2_w7x7_at3_hits[6] ^ stage2_w7x7_at3_hits[5]) ^
        stage2_w7x7_at3_hits[4];
    assign stage2_w7x7_at3_carry = (stage2_w7x7_at3_hits[6] & stage2_w7x7_at3_hits[5]) |
        (stage2_w7x7_at3_hits[4] & (stage2_w7x7_at3_hits[6] | stage2_w7x7_at3_hits[5]));
    assign stage2_w7x7_at3_bit_2 = (stage2_w7x7_at3_hits[3] ^ stage2_w7x7_at3_hits[2]) ^
        stage2_w7x7_at3_hits[1];
    assign stage2_w7x7_at3_carry_2 = (stage2_w7x7_at3_hits[3] & stage2_w7x7_at3_hits[2]) |
        (stage2_w7x7_at3_hits[1] & (stage2_w7x7_at3_hits[3] | stage2_w7x7_at3_hits[2]));
    assign stage2_w7x7_at3_bit_3 = (stage2_w7x7_at3_sum_of3[0] ^ stage2_w7x7_at3_sum_of3_2[0]) ^
        stage2_w7x7_at3_waiting;
    assign stage2_w7x7_at3_carry_3 = (stage2_w7x7_at3_sum_of3[0] & stage2_w7x7_at3_sum_of3_2[0]) |
        (stage2_w7x7_at3_waiting & (stage2_w7x7_at3_sum_of3[0] | stage2_w7x7_at3_sum_of3_2[0]));
    assign stage2_w7x7_at3_bit_4 = (stage2_w7x7_at3_sum_of3[1] ^ stage2_w7x7_at3_sum_of3_2[1]) ^
        stage2_w7x7_at3_carry_3;
    assign stage2_w7x7_at3_carry_4 = (stage2_w7x7_at3_sum_of3[1] & stage2_w7x7_at3_sum_of3_2[1]) |
        (stage2_w7x7_at3_carry_3 & (stage2_w7x7_at3_sum_of3[1] | stage2_w7x7_at3_sum_of3_2[1]));
    assign stage2_w7x7_at3_total = {1'b0, stage2_w7x7_at3_counter} + {3'd0, stage2_w7x7_at3_waiting_2};
    always @(posedge clk) begin
        stage2_w7x7_at3_hits <= stage2_w7x7_at3_reach;
        stage2_w7x7_at3_sum_of3 <= {stage2_w7x7_at3_carry, stage2_w7x7_at3_bit};
        stage2_w7x7_at3_sum_of3_2 <= {stage2_w7x7_at3_carry_2, stage2_w7x7_at3_bit_2};
        stage2_w7x7_at3_waiting <= stage2_w7x7_at3_hits[0];
        stage2_w7x7_at3_sum_of7 <= stage2_w7x7_at3_bits;
        stage2_w7x7_at3_waiting_2 <= stage2_w7x7_at3_sum_of7;
        stage2_w7x7_at3_counter <= stage2_marker_d4 ? 5'd7 : stage2_w7x7_at3_total[4:0];
        stage2_w7x7_at3_enough <= stage2_w7x7_at3_total[5] | (stage2_w7x7_at3_enough & ~stage2_marker_d5);
    end

    // stage3_w7x7
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_w7x7_prefix <= stage2_w7x7_found;
        end
    end

    // stage2_w5x5
    assign stage2_w5x5_skipped = ~{5{stage2_enabled_2}};
    assign stage2_w5x5_lead = stage2_plane7[6:2] & {5{stage2_enabled_2}};
    assign stage2_w5x5_decided = stage2_w5x5_skipped | (stage2_w5x5_lead ^ {5{stage2_w5x5_prefix[1]}});
    assign stage2_w5x5_lead_2 = (stage2_w5x5_decided & stage2_w5x5_lead) | (~stage2_w5x5_decided &
        stage2_plane6[6:2]);
    assign stage2_w5x5_decided_2 = stage2_w5x5_decided | (stage2_w5x5_lead_2 ^ {5{stage2_w5x5_prefix[0]}});
    assign stage2_w5x5_lead_3 = (stage2_w5x5_decided_2 & stage2_w5x5_lead_2) | (~stage2_w5x5_decided_2 &
        stage2_plane5[6:2]);
    assign stage2_w5x5_half = stage2_w5x5_at2_enough ? stage2_w5x5_at3_enough : stage2_w5x5_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d5) begin
            stage2_w5x5_held_prefix <= stage2_w5x5_prefix;
        end
    end

    // stage2_w5x5_at1: do enough samples reach digit 1?
    assign stage2_w5x5_at1_from1_bit1 = stage2_w5x5_lead_3 | stage2_plane4[6:2];
    assign stage2_w5x5_at1_reach = (stage2_w5x5_decided_2 & stage2_w5x5_lead_3) | (~stage2_w5x5_decided_2 &
        stage2_w5x5_at1_from1_bit1);
    assign stage2_w5x5_at1_bit = (stage2_w5x5_at1_hits[4] ^ stage2_w5x5_at1_hits[3]) ^
        stage2_w5x5_at1_hits[2];
    assign stage2_w5x5_at1_carry = (stage2_w5x5_at1_hits[4] & stage2_w5x5_at1_hits[3]) |
        (stage2_w5x5_at1_hits[2] & (stage2_w5x5_at1_hits[4] | stage2_w5x5_at1_hits[3]));
    assign stage2_w5x5_at1_bit_2 = (stage2_w5x5_at1_sum_of3[0] ^ stage2_w5x5_at1_waiting) ^
        stage2_w5x5_at1_waiting_2;
    assign stage2_w5x5_at1_carry_2 = (stage2_w5x5_at1_sum_of3[0] & stage2_w5x5_at1_waiting) |
        (stage2_w5x5_at1_waiting_2 & (stage2_w5x5_at1_sum_of3[0] | stage2_w5x5_at1_waiting));
    assign stage2_w5x5_at1_bit_3 = stage2_w5x5_at1_sum_of3[1] ^ stage2_w5x5_at1_carry_2;
    assign stage2_w5x5_at1_carry_3 = stage2_w5x5_at1_carry_2 & stage2_w5x5_at1_sum_of3[1];
    assign stage2_w5x5_at1_total = {1'b0, stage2_w5x5_at1_counter} + {2'd0, stage2_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage2_w5x5_at1_hits <= stage2_w5x5_at1_reach;
        stage2_w5x5_at1_sum_of3 <= {stage2_w5x5_at1_carry, stage2_w5x5_at1_bit};
        stage2_w5x5_at1_waiting <= stage2_w5x5_at1_hits[0];
        stage2_w5x5_at1_waiting_2 <= stage2_w5x5_at1_hits[1];
        stage2_w5x5_at1_sum_of5 <= stage2_w5x5_at1_bits;
        stage2_w5x5_at1_waiting_3 <= stage2_w5x5_at1_sum_of5;
        stage2_w5x5_at1_counter <= stage2_marker_d4 ? 4'd3 : stage2_w5x5_at1_total[3:0];
        stage2_w5x5_at1_enough <= stage2_w5x5_at1_total[4] | (stage2_w5x5_at1_enough & ~stage2_marker_d5);
    end

    // stage2_w5x5_at2: do enough samples reach digit 2?
    assign stage2_w5x5_at2_bit = (stage2_w5x5_at2_hits[4] ^ stage2_w5x5_at2_hits[3]) ^
        stage2_w5x5_at2_hits[2];
    assign stage2_w5x5_at2_carry = (stage2_w5x5_at2_hits[4] & stage2_w5x5_at2_hits[3]) |
        (stage2_w5x5_at2_hits[2] & (stage2_w5x5_at2_hits[4] | stage2_w5x5_at2_hits[3]));
    assign stage2_w5x5_at2_bit_2 = (stage2_w5x5_at2_sum_of3[0] ^ stage2_w5x5_at2_waiting) ^
        stage2_w5x5_at2_waiting_2;
    assign stage2_w5x5_at2_carry_2 = (stage2_w5x5_at2_sum_of3[0] & stage2_w5x5_at2_waiting) |
        (stage2_w5x5_at2_waiting_2 & (stage2_w5x5_at2_sum_of3[0] | stage2_w5x5_at2_waiting));
    assign stage2_w5x5_at2_bit_3 = stage2_w5x5_at2_sum_of3[1] ^ stage2_w5x5_at2_carry_2;
    assign stage2_w5x5_at2_carry_3 = stage2_w5x5_at2_carry_2 & stage2_w5x5_at2_sum_of3[1];
    assign stage2_w5x5_at2_total = {1'b0, stage2_w5x5_at2_counter} + {2'd0, stage2_w5x5_at2_waiting_3};
    always @(posedge clk) begin
        stage2_w5x5_at2_hits <= stage2_w5x5_lead_3;
        stage2_w5x5_at2_sum_of3 <= {stage2_w5x5_at2_carry, stage2_w5x5_at2_bit};
        stage2_w5x5_at2_waiting <= stage2_w5x5_at2_hits[0];
        stage2_w5x5_at2_waiting_2 <= stage2_w5x5_at2_hits[1];
        stage2_w5x5_at2_sum_of5 <= stage2_w5x5_at2_bits;
        stage2_w5x5_at2_waiting_3 <= stage2_w5x5_at2_sum_of5;
        stage2_w5x5_at2_counter <= stage2_marker_d4 ? 4'd3 : stage2_w5x5_at2_total[3:0];
        stage2_w5x5_at2_enough <= stage2_w5x5_at2_total[4] | (stage2_w5x5_at2_enough & ~stage2_marker_d5);
    end

    // stage2_w5x5_at3: do enough samples reach digit 3?
    assign stage2_w5x5_at3_from3_bit1 = stage2_w5x5_lead_3 & stage2_plane4[6:2];
    assign stage2_w5x5_at3_reach = (stage2_w5x5_decided_2 & stage2_w5x5_lead_3) | (~stage2_w5x5_decided_2 &
        stage2_w5x5_at3_from3_bit1);
    assign stage2_w5x5_at3_bit = (stage2_w5x5_at3_hits[4] ^ stage2_w5x5_at3_hits[3]) ^
        stage2_w5x5_at3_hits[2];
    assign stage2_w5x5_at3_carry = (stage2_w5x5_at3_hits[4] & stage2_w5x5_at3_hits[3]) |
        (stage2_w5x5_at3_hits[2] & (stage2_w5x5_at3_hits[4] | stage2_w5x5_at3_hits[3]));
    assign stage2_w5x5_at3_bit_2 = (stage2_w5x5_at3_sum_of3[0] ^ stage2_w5x5_at3_waiting) ^
        stage2_w5x5_at3_waiting_2;
    assign stage2_w5x5_at3_carry_2 = (stage2_w5x5_at3_sum_of3[0] & stage2_w5x5_at3_waiting) |
        (stage2_w5x5_at3_waiting_2 & (stage2_w5x5_at3_sum_of3[0] | stage2_w5x5_at3_waiting));
    assign stage2_w5x5_at3_bit_3 = stage2_w5x5_at3_sum_of3[1] ^ stage2_w5x5_at3_carry_2;
    assign stage2_w5x5_at3_carry_3 = stage2_w5x5_at3_carry_2 & stage2_w5x5_at3_sum_of3[1];
    assign stage2_w5x5_at3_total = {1'b0, stage2_w5x5_at3_counter} + {2'd0, stage2_w5x5_at3_waiting_3};
    always @(posedge clk) begin
        stage2_w5x5_at3_hits <= stage2_w5x5_at3_reach;
        stage2_w5x5_at3_sum_of3 <= {stage2_w5x5_at3_carry, stage2_w5x5_at3_bit};
        stage2_w5x5_at3_waiting <= stage2_w5x5_at3_hits[0];
        stage2_w5x5_at3_waiting_2 <= stage2_w5x5_at3_hits[1];
        stage2_w5x5_at3_sum_of5 <= stage2_w5x5_at3_bits;
        stage2_w5x5_at3_waiting_3 <= stage2_w5x5_at3_sum_of5;
        stage2_w5x5_at3_counter <= stage2_marker_d4 ? 4'd3 : stage2_w5x5_at3_total[3:0];
        stage2_w5x5_at3_enough <= stage2_w5x5_at3_total[4] | (stage2_w5x5_at3_enough & ~stage2_marker_d5);
    end

    // stage3_w5x5
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_w5x5_prefix <= stage2_w5x5_found;
        end
    end

    // stage2_w3x3
    assign stage2_w3x3_skipped = ~{3{stage2_enabled_3}};
    assign stage2_w3x3_lead = stage2_plane7[5:3] & {3{stage2_enabled_3}};
    assign stage2_w3x3_decided = stage2_w3x3_skipped | (stage2_w3x3_lead ^ {3{stage2_w3x3_prefix[1]}});
    assign stage2_w3x3_lead_2 = (stage2_w3x3_decided & stage2_w3x3_lead) | (~stage2_w3x3_decided &
        stage2_plane6[5:3]);
    assign stage2_w3x3_decided_2 = stage2_w3x3_decided | (stage2_w3x3_lead_2 ^ {3{stage2_w3x3_prefix[0]}});
    assign stage2_w3x3_lead_3 = (stage2_w3x3_decided_2 & stage2_w3x3_lead_2) | (~stage2_w3x3_decided_2 &
        stage2_plane5[5:3]);
    assign stage2_w3x3_half = stage2_w3x3_at2_enough ? stage2_w3x3_at3_enough : stage2_w3x3_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d5) begin
            stage2_w3x3_held_prefix <= stage2_w3x3_prefix;
        end
    end

    // stage2_w3x3_at1: do enough samples reach digit 1?
    assign stage2_w3x3_at1_from1_bit1 = stage2_w3x3_lead_3 | stage2_plane4[5:3];
    assign stage2_w3x3_at1_reach = (stage2_w3x3_decided_2 & stage2_w3x3_lead_3) | (~stage2_w3x3_decided_2 &
        stage2_w3x3_at1_from1_bit1);
    assign stage2_w3x3_at1_bit = (stage2_w3x3_at1_hits[2] ^ stage2_w3x3_at1_hits[1]) ^
        stage2_w3x3_at1_hits[0];
    assign stage2_w3x3_at1_carry = (stage2_w3x3_at1_hits[2] & stage2_w3x3_at1_hits[1]) |
        (stage2_w3x3_at1_hits[0] & (stage2_w3x3_at1_hits[2] | stage2_w3x3_at1_hits[1]));
    assign stage2_w3x3_at1_total = {1'b0, stage2_w3x3_at1_counter} + {2'd0, stage2_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage2_w3x3_at1_hits <= stage2_w3x3_at1_reach;
        stage2_w3x3_at1_sum_of3 <= {stage2_w3x3_at1_carry, stage2_w3x3_at1_bit};
        stage2_w3x3_at1_waiting <= stage2_w3x3_at1_sum_of3;
        stage2_w3x3_at1_waiting_2 <= stage2_w3x3_at1_waiting;
        stage2_w3x3_at1_counter <= stage2_marker_d4 ? 3'd3 : stage2_w3x3_at1_total[2:0];
        stage2_w3x3_at1_enough <= stage2_w3x3_at1_total[3] | (stage2_w3x3_at1_enough & ~stage2_marker_d5);
    end

    // stage2_w3x3_at2: do enough samples reach digit 2?
    assign stage2_w3x3_at2_bit = (stage2_w3x3_at2_hits[2] ^ stage2_w3x3_at2_hits[1]) ^
        stage2_w3x3_at2_hits[0];
    assign stage2_w3x3_at2_carry = (stage2_w3x3_at2_hits[2] & stage2_w3x3_at2_hits[1]) |
        (stage2_w3x3_at2_hits[0] & (stage2_w3x3_at2_hits[2] | stage2_w3x3_at2_hits[1]));
    assign stage2_w3x3_at2_total = {1'b0, stage2_w3x3_at2_counter} + {2'd0, stage2_w3x3_at2_waiting_2};
    always @(posedge clk) begin
        stage2_w3x3_at2_hits <= stage2_w3x3_lead_3;
        stage2_w3x3_at2_sum_of3 <= {stage2_w3x3_at2_carry, stage2_w3x3_at2_bit};
        stage2_w3x3_at2_waiting <= stage2_w3x3_at2_sum_of3;
        stage2_w3x3_at2_waiting_2 <= stage2_w3x3_at2_waiting;
        stage2_w3x3_at2_counter <= stage2_marker_d4 ? 3'd3 : stage2_w3x3_at2_total[2:0];
        stage2_w3x3_at2_enough <= stage2_w3x3_at2_total[3] | (stage2_w3x3_at2_enough & ~stage2_marker_d5);
    end

    // stage2_w3x3_at3: do enough samples reach digit 3?
    assign stage2_w3x3_at3_from3_bit1 = stage2_w3x3_lead_3 & stage2_plane4[5:3];
    assign stage2_w3x3_at3_reach = (stage2_w3x3_decided_2 & stage2_w3x3_lead_3) | (~stage2_w3x3_decided_2 &
        stage2_w3x3_at3_from3_bit1);
    assign stage2_w3x3_at3_bit = (stage2_w3x3_at3_hits[2] ^ stage2_w3x3_at3_hits[1]) ^
        stage2_w3x3_at3_hits[0];
    assign stage2_w3x3_at3_carry = (stage2_w3x3_at3_hits[2] & stage2_w3x3_at3_hits[1]) |
        (stage2_w3x3_at3_hits[0] & (stage2_w3x3_at3_hits[2] | stage2_w3x3_at3_hits[1]));
    assign stage2_w3x3_at3_total = {1'b0, stage2_w3x3_at3_counter} + {2'd0, stage2_w3x3_at3_waiting_2};
    always @(posedge clk) begin
        stage2_w3x3_at3_hits <= stage2_w3x3_at3_reach;
        stage2_w3x3_at3_sum_of3 <= {stage2_w3x3_at3_carry, stage2_w3x3_at3_bit};
        stage2_w3x3_at3_waiting <= stage2_w3x3_at3_sum_of3;
        stage2_w3x3_at3_waiting_2 <= stage2_w3x3_at3_waiting;
        stage2_w3x3_at3_counter <= stage2_marker_d4 ? 3'd3 : stage2_w3x3_at3_total[2:0];
        stage2_w3x3_at3_enough <= stage2_w3x3_at3_total[3] | (stage2_w3x3_at3_enough & ~stage2_marker_d5);
    end

    // stage3_w3x3
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_w3x3_prefix <= stage2_w3x3_found;
        end
    end

    // stage3: finds bits 3:3 of the result
    always @(posedge clk) begin
        stage3_marker_d1 <= stage3_marker;
        stage3_marker_d2 <= stage3_marker_d1;
        stage3_marker_d3 <= stage3_marker_d2;
        stage3_marker_d4 <= stage3_marker_d3;
        stage3_marker_d5 <= stage3_marker_d4;
    end

    // stage3_w9x9
    assign stage3_w9x9_decided = stage3_w9x9_was_decided | (stage3_w9x9_was_lead ^
        {9{stage3_w9x9_prefix[1]}});
    assign stage3_w9x9_lead = (stage3_w9x9_decided & stage3_w9x9_was_lead) | (~stage3_w9x9_decided &
        stage3_plane4);
    assign stage3_w9x9_decided_2 = stage3_w9x9_decided | (stage3_w9x9_lead ^ {9{stage3_w9x9_prefix[0]}});
    assign stage3_w9x9_lead_2 = (stage3_w9x9_decided_2 & stage3_w9x9_lead) | (~stage3_w9x9_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d5) begin
            stage3_w9x9_held_prefix <= stage3_w9x9_prefix;
        end
    end

    // stage3_w9x9_at1: do enough samples reach digit 1?
    assign stage3_w9x9_at1_bit = (stage3_w9x9_at1_hits[8] ^ stage3_w9x9_at1_hits[7]) ^
        stage3_w9x9_at1_hits[6];
    assign stage3_w9x9_at1_carry = (stage3_w9x9_at1_hits[8] & stage3_w9x9_at1_hits[7]) |
        (stage3_w9x9_at1_hits[6] & (stage3_w9x9_at1_hits[8] | stage3_w9x9_at1_hits[7]));
    assign stage3_w9x9_at1_bit_2 = (stage3_w9x9_at1_hits[5] ^ stage3_w9x9_at1_hits[4]) ^
        stage3_w9x9_at1_hits[3];
    assign stage3_w9x9_at1_carry_2 = (stage3_w9x9_at1_hits[5] & stage3_w9x9_at1_hits[4]) |
        (stage3_w9x9_at1_hits[3] & (stage3_w9x9_at1_hits[5] | stage3_w9x9_at1_hits[4]));
    assign stage3_w9x9_at1_bit_3 = (stage3_w9x9_at1_hits[2] ^ stage3_w9x9_at1_hits[1]) ^
        stage3_w9x9_at1_hits[0];
    assign stage3_w9x9_at1_carry_3 = (stage3_w9x9_at1_hits[2] & stage3_w9x9_at1_hits[1]) |
        (stage3_w9x9_at1_hits[0] & (stage3_w9x9_at1_hits[2] | stage3_w9x9_at1_hits[1]));
    assign stage3_w9x9_at1_bit_4 = stage3_w9x9_at1_sum_of3[0] ^ stage3_w9x9_at1_sum_of3_2[0];
    assign stage3_w9x9_at1_carry_4 = stage3_w9x9_at1_sum_of3[0] & stage3_w9x9_at1_sum_of3_2[0];
    assign stage3_w9x9_at1_bit_5 = (stage3_w9x9_at1_sum_of3[1] ^ stage3_w9x9_at1_sum_of3_2[1]) ^
        stage3_w9x9_at1_carry_4;
    assign stage3_w9x9_at1_carry_5 = (stage3_w9x9_at1_sum_of3[1] & stage3_w9x9_at1_sum_of3_2[1]) |
        (stage3_w9x9_at1_carry_4 & (stage3_w9x9_at1_sum_of3[1] | stage3_w9x9_at1_sum_of3_2[1]));
    assign stage3_w9x9_at1_total = {1'b0, stage3_w9x9_at1_counter} + {3'd0, stage3_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage3_w9x9_at1_hits <= stage3_w9x9_lead_2;
        stage3_w9x9_at1_sum_of3 <= {stage3_w9x9_at1_carry, stage3_w9x9_at1_bit};
        stage3_w9x9_at1_sum_of3_2 <= {stage3_w9x9_at1_carry_2, stage3_w9x9_at1_bit_2};
        stage3_w9x9_at1_sum_of3_3 <= {stage3_w9x9_at1_carry_3, stage3_w9x9_at1_bit_3};
        stage3_w9x9_at1_sum_of6 <= stage3_w9x9_at1_bits;
        stage3_w9x9_at1_waiting <= stage3_w9x9_at1_sum_of3_3;
        stage3_w9x9_at1_sum_of9 <= {2'd0, stage3_w9x9_at1_waiting} + {1'b0, stage3_w9x9_at1_sum_of6};
        stage3_w9x9_at1_counter <= stage3_marker_d4 ? 6'd23 : stage3_w9x9_at1_total[5:0];
        stage3_w9x9_at1_enough <= stage3_w9x9_at1_total[6] | (stage3_w9x9_at1_enough & ~stage3_marker_d5);
    end

    // stage4_w9x9
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_w9x9_prefix <= {stage3_w9x9_held_prefix, stage3_w9x9_at1_enough};
        end
    end

    // stage3_w7x7
    assign stage3_w7x7_decided = stage3_w7x7_was_decided | (stage3_w7x7_was_lead ^
        {7{stage3_w7x7_prefix[1]}});
    assign stage3_w7x7_lead = (stage3_w7x7_decided & stage3_w7x7_was_lead) | (~stage3_w7x7_decided &
        stage3_plane4[7:1]);
    assign stage3_w7x7_decided_2 = stage3_w7x7_decided | (stage3_w7x7_lead ^ {7{stage3_w7x7_prefix[0]}});
    assign stage3_w7x7_lead_2 = (stage3_w7x7_decided_2 & stage3_w7x7_lead) | (~stage3_w7x7_decided_2 &
        stage3_plane3[7:1]);
    always @(posedge clk) begin
        if (stage3_marker_d5) begin
            stage3_w7x7_held_prefix <= stage3_w7x7_prefix;
        end
    end

    // stage3_w7x7_at1: do enough samples reach digit 1?
    assign stage3_w7x7_at1_bit = (stage3_w7x7_at1_hits[6] ^ stage3_w7x7_at1_hits[5]) ^
        stage3_w7x7_at1_hits[4];
    assign stage3_w7x7_at1_carry = (stage3_w7x7_at1_hits[6] & stage3_w7x7_at1_hits[5]) |
        (stage3_w7x7_at1_hits[4] & (stage3_w7x7_at1_hits[6] | stage3_w7x7_at1_hits[5]));
    assign stage3_w7x7_at1_bit_2 = (stage3_w7x7_at1_hits[3] ^ stage3_w7x7_at1_hits[2]) ^
        stage3_w7x7_at1_hits[1];
    assign stage3_w7x7_at1_carry_2 = (stage3_w7x7_at1_hits[3] & stage3_w7x7_at1_hits[2]) |
        (stage3_w7x7_at1_hits[1] & (stage3_w7x7_at1_hits[3] | stage3_w7x7_at1_hits[2]));
    assign stage3_w7x7_at1_bit_3 = (stage3_w7x7_at1_sum_of3[0] ^ stage3_w7x7_at1_sum_of3_2[0]) ^
        stage3_w7x7_at1_waiting;
    assign stage3_w7x7_at1_carry_3 = (stage3_w7x7_at1_sum_of3[0] & stage3_w7x7_at1_sum_of3_2[0]) |
        (stage3_w7x7_at1_waiting & (stage3_w7x7_at1_sum_of3[0] | stage3_w7x7_at1_sum_of3_2[0]));
    assign stage3_w7x7_at1_bit_4 = (stage3_w7x7_at1_sum_of3[1] ^ stage3_w7x7_at1_sum_of3_2[1]) ^
        stage3_w7x7_at1_carry_3;
    assign stage3_w7x7_at1_carry_4 = (stage3_w7x7_at1_sum_of3[1] & stage3_w7x7_at1_sum_of3_2[1]) |
        (stage3_w7x7_at1_carry_3 & (stage3_w7x7_at1_sum_of3[1] | stage3_w7x7_at1_sum_of3_2[1]));
    assign stage3_w7x7_at1_total = {1'b0, stage3_w7x7_at1_counter} + {3'd0, stage3_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage3_w7x7_at1_hits <= stage3_w7x7_lead_2;
        stage3_w7x7_at1_sum_of3 <= {stage3_w7x7_at1_carry, stage3_w7x7_at1_bit};
        stage3_w7x7_at1_sum_of3_2 <= {stage3_w7x7_at1_carry_2, stage3_w7x7_at1_bit_2};
        stage3_w7x7_at1_waiting <= stage3_w7x7_at1_hits[0];
        stage3_w7x7_at1_sum_of7 <= stage3_w7x7_at1_bits;
        stage3_w7x7_at1_waiting_2 <= stage3_w7x7_at1_sum_of7;
        stage3_w7x7_at1_counter <= stage3_marker_d4 ? 5'd7 : stage3_w7x7_at1_total[4:0];
        stage3_w7x7_at1_enough <= stage3_w7x7_at1_total[5] | (stage3_w7x7_at1_enough & ~stage3_marker_d5);
    end

    // stage4_w7x7
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_w7x7_prefix <= {stage3_w7x7_held_prefix, stage3_w7x7_at1_enough};
        end
    end

    // stage3_w5x5
    assign stage3_w5x5_decided = stage3_w5x5_was_decided | (stage3_w5x5_was_lead ^
        {5{stage3_w5x5_prefix[1]}});
    assign stage3_w5x5_lead = (stage3_w5x5_decided & stage3_w5x5_was_lead) | (~stage3_w5x5_decided &
        stage3_plane4[6:2]);
    assign stage3_w5x5_decided_2 = stage3_w5x5_decided | (stage3_w5x5_lead ^ {5{stage3_w5x5_prefix[0]}});
    assign stage3_w5x5_lead_2 = (stage3_w5x5_decided_2 & stage3_w5x5_lead) | (~stage3_w5x5_decided_2 &
        stage3_plane3[6:2]);
    always @(posedge clk) begin
        if (stage3_marker_d5) begin
            stage3_w5x5_held_prefix <= stage3_w5x5_prefix;
        end
    end

    // stage3_w5x5_at1: do enough samples reach digit 1?
    assign stage3_w5x5_at1_bit = (stage3_w5x5_at1_hits[4] ^ stage3_w5x5_at1_hits[3]) ^
        stage3_w5x5_at1_hits[2];
    assign stage3_w5x5_at1_carry = (stage3_w5x5_at1_hits[4] & stage3_w5x5_at1_hits[3]) |
        (stage3_w5x5_at1_hits[2] & (stage3_w5x5_at1_hits[4] | stage3_w5x5_at1_hits[3]));
    assign stage3_w5x5_at1_bit_2 = (stage3_w5x5_at1_sum_of3[0] ^ stage3_w5x5_at1_waiting) ^
        stage3_w5x5_at1_waiting_2;
    assign stage3_w5x5_at1_carry_2 = (stage3_w5x5_at1_sum_of3[0] & stage3_w5x5_at1_waiting) |
        (stage3_w5x5_at1_waiting_2 & (stage3_w5x5_at1_sum_of3[0] | stage3_w5x5_at1_waiting));
    assign stage3_w5x5_at1_bit_3 = stage3_w5x5_at1_sum_of3[1] ^ stage3_w5x5_at1_carry_2;
    assign stage3_w5x5_at1_carry_3 = stage3_w5x5_at1_carry_2 & stage3_w5x5_at1_sum_of3[1];
    assign stage3_w5x5_at1_total = {1'b0, stage3_w5x5_at1_counter} + {2'd0, stage3_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage3_w5x5_at1_hits <= stage3_w5x5_lead_2;
        stage3_w5x5_at1_sum_of3 <= {stage3_w5x5_at1_carry, stage3_w5x5_at1_bit};
        stage3_w5x5_at1_waiting <= stage3_w5x5_at1_hits[0];
        stage3_w5x5_at1_waiting_2 <= stage3_w5x5_at1_hits[1];
        stage3_w5x5_at1_sum_of5 <= stage3_w5x5_at1_bits;
        stage3_w5x5_at1_waiting_3 <= stage3_w5x5_at1_sum_of5;
        stage3_w5x5_at1_counter <= stage3_marker_d4 ? 4'd3 : stage3_w5x5_at1_total[3:0];
        stage3_w5x5_at1_enough <= stage3_w5x5_at1_total[4] | (stage3_w5x5_at1_enough & ~stage3_marker_d5);
    end

    // stage4_w5x5
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_w5x5_prefix <= {stage3_w5x5_held_prefix, stage3_w5x5_at1_enough};
        end
    end

    // stage3_w3x3
    assign stage3_w3x3_decided = stage3_w3x3_was_decided | (stage3_w3x3_was_lead ^
        {3{stage3_w3x3_prefix[1]}});
    assign stage3_w3x3_lead = (stage3_w3x3_decided & stage3_w3x3_was_lead) | (~stage3_w3x3_decided &
        stage3_plane4[5:3]);
    assign stage3_w3x3_decided_2 = stage3_w3x3_decided | (stage3_w3x3_lead ^ {3{stage3_w3x3_prefix[0]}});
    assign stage3_w3x3_lead_2 = (stage3_w3x3_decided_2 & stage3_w3x3_lead) | (~stage3_w3x3_decided_2 &
        stage3_plane3[5:3]);
    always @(posedge clk) begin
        if (stage3_marker_d5) begin
            stage3_w3x3_held_prefix <= stage3_w3x3_prefix;
        end
    end

    // stage3_w3x3_at1: do enough samples reach digit 1?
    assign stage3_w3x3_at1_bit = (stage3_w3x3_at1_hits[2] ^ stage3_w3x3_at1_hits[1]) ^
        stage3_w3x3_at1_hits[0];
    assign stage3_w3x3_at1_carry = (stage3_w3x3_at1_hits[2] & stage3_w3x3_at1_hits[1]) |
        (stage3_w3x3_at1_hits[0] & (stage3_w3x3_at1_hits[2] | stage3_w3x3_at1_hits[1]));
    assign stage3_w3x3_at1_total = {1'b0, stage3_w3x3_at1_counter} + {2'd0, stage3_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage3_w3x3_at1_hits <= stage3_w3x3_lead_2;
        stage3_w3x3_at1_sum_of3 <= {stage3_w3x3_at1_carry, stage3_w3x3_at1_bit};
        stage3_w3x3_at1_waiting <= stage3_w3x3_at1_sum_of3;
        stage3_w3x3_at1_waiting_2 <= stage3_w3x3_at1_waiting;
        stage3_w3x3_at1_counter <= stage3_marker_d4 ? 3'd3 : stage3_w3x3_at1_total[2:0];
        stage3_w3x3_at1_enough <= stage3_w3x3_at1_total[3] | (stage3_w3x3_at1_enough & ~stage3_marker_d5);
    end

    // stage4_w3x3
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_w3x3_prefix <= {stage3_w3x3_held_prefix, stage3_w3x3_at1_enough};
        end
    end

    // stage4: finds bits 2:2 of the result
    always @(posedge clk) begin
        stage4_marker_d1 <= stage4_marker;
        stage4_marker_d2 <= stage4_marker_d1;
        stage4_marker_d3 <= stage4_marker_d2;
        stage4_marker_d4 <= stage4_marker_d3;
        stage4_marker_d5 <= stage4_marker_d4;
    end

    // stage4_w9x9
    assign stage4_w9x9_decided = stage4_w9x9_was_decided | (stage4_w9x9_was_lead ^
        {9{stage4_w9x9_prefix[0]}});
    assign stage4_w9x9_lead = (stage4_w9x9_decided & stage4_w9x9_was_lead) | (~stage4_w9x9_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d5) begin
            stage4_w9x9_held_prefix <= stage4_w9x9_prefix;
        end
    end

    // stage4_w9x9_at1: do enough samples reach digit 1?
    assign stage4_w9x9_at1_bit = (stage4_w9x9_at1_hits[8] ^ stage4_w9x9_at1_hits[7]) ^
        stage4_w9x9_at1_hits[6];
    assign stage4_w9x9_at1_carry = (stage4_w9x9_at1_hits[8] & stage4_w9x9_at1_hits[7]) |
        (stage4_w9x9_at1_hits[6] & (stage4_w9x9_at1_hits[8] | stage4_w9x9_at1_hits[7]));
    assign stage4_w9x9_at1_bit_2 = (stage4_w9x9_at1_hits[5] ^ stage4_w9x9_at1_hits[4]) ^
        stage4_w9x9_at1_hits[3];
    assign stage4_w9x9_at1_carry_2 = (stage4_w9x9_at1_hits[5] & stage4_w9x9_at1_hits[4]) |
        (stage4_w9x9_at1_hits[3] & (stage4_w9x9_at1_hits[5] | stage4_w9x9_at1_hits[4]));
    assign stage4_w9x9_at1_bit_3 = (stage4_w9x9_at1_hits[2] ^ stage4_w9x9_at1_hits[1]) ^
        stage4_w9x9_at1_hits[0];
    assign stage4_w9x9_at1_carry_3 = (stage4_w9x9_at1_hits[2] & stage4_w9x9_at1_hits[1]) |
        (stage4_w9x9_at1_hits[0] & (stage4_w9x9_at1_hits[2] | stage4_w9x9_at1_hits[1]));
    assign stage4_w9x9_at1_bit_4 = stage4_w9x9_at1_sum_of3[0] ^ stage4_w9x9_at1_sum_of3_2[0];
    assign stage4_w9x9_at1_carry_4 = stage4_w9x9_at1_sum_of3[0] & stage4_w9x9_at1_sum_of3_2[0];
    assign stage4_w9x9_at1_bit_5 = (stage4_w9x9_at1_sum_of3[1] ^ stage4_w9x9_at1_sum_of3_2[1]) ^
        stage4_w9x9_at1_carry_4;
    assign stage4_w9x9_at1_carry_5 = (stage4_w9x9_at1_sum_of3[1] & stage4_w9x9_at1_sum_of3_2[1]) |
        (stage4_w9x9_at1_carry_4 & (stage4_w9x9_at1_sum_of3[1] | stage4_w9x9_at1_sum_of3_2[1]));
    assign stage4_w9x9_at1_total = {1'b0, stage4_w9x9_at1_counter} + {3'd0, stage4_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage4_w9x9_at1_hits <= stage4_w9x9_lead;
        stage4_w9x9_at1_sum_of3 <= {stage4_w9x9_at1_carry, stage4_w9x9_at1_bit};
        stage4_w9x9_at1_sum_of3_2 <= {stage4_w9x9_at1_carry_2, stage4_w9x9_at1_bit_2};
        stage4_w9x9_at1_sum_of3_3 <= {stage4_w9x9_at1_carry_3, stage4_w9x9_at1_bit_3};
        stage4_w9x9_at1_sum_of6 <= stage4_w9x9_at1_bits;
        stage4_w9x9_at1_waiting <= stage4_w9x9_at1_sum_of3_3;
        stage4_w9x9_at1_sum_of9 <= {2'd0, stage4_w9x9_at1_waiting} + {1'b0, stage4_w9x9_at1_sum_of6};
        stage4_w9x9_at1_counter <= stage4_marker_d4 ? 6'd23 : stage4_w9x9_at1_total[5:0];
        stage4_w9x9_at1_enough <= stage4_w9x9_at1_total[6] | (stage4_w9x9_at1_enough & ~stage4_marker_d5);
    end

    // stage5_w9x9
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_w9x9_prefix <= {stage4_w9x9_held_prefix, stage4_w9x9_at1_enough};
        end
    end

    // stage4_w7x7
    assign stage4_w7x7_decided = stage4_w7x7_was_decided | (stage4_w7x7_was_lead ^
        {7{stage4_w7x7_prefix[0]}});
    assign stage4_w7x7_lead = (stage4_w7x7_decided & stage4_w7x7_was_lead) | (~stage4_w7x7_decided &
        stage4_plane2[7:1]);
    always @(posedge clk) begin
        if (stage4_marker_d5) begin
            stage4_w7x7_held_prefix <= stage4_w7x7_prefix;
        end
    end

    // stage4_w7x7_at1: do enough samples reach digit 1?
    assign stage4_w7x7_at1_bit = (stage4_w7x7_at1_hits[6] ^ stage4_w7x7_at1_hits[5]) ^
        stage4_w7x7_at1_hits[4];
    assign stage4_w7x7_at1_carry = (stage4_w7x7_at1_hits[6] & stage4_w7x7_at1_hits[5]) |
        (stage4_w7x7_at1_hits[4] & (stage4_w7x7_at1_hits[6] | stage4_w7x7_at1_hits[5]));
    assign stage4_w7x7_at1_bit_2 = (stage4_w7x7_at1_hits[3] ^ stage4_w7x7_at1_hits[2]) ^
        stage4_w7x7_at1_hits[1];
    assign stage4_w7x7_at1_carry_2 = (stage4_w7x7_at1_hits[3] & stage4_w7x7_at1_hits[2]) |
        (stage4_w7x7_at1_hits[1] & (stage4_w7x7_at1_hits[3] | stage4_w7x7_at1_hits[2]));
    assign stage4_w7x7_at1_bit_3 = (stage4_w7x7_at1_sum_of3[0] ^ stage4_w7x7_at1_sum_of3_2[0]) ^
        stage4_w7x7_at1_waiting;
    assign stage4_w7x7_at1_carry_3 = (stage4_w7x7_at1_sum_of3[0] & stage4_w7x7_at1_sum_of3_2[0]) |
        (stage4_w7x7_at1_waiting & (stage4_w7x7_at1_sum_of3[0] | stage4_w7x7_at1_sum_of3_2[0]));
    assign stage4_w7x7_at1_bit_4 = (stage4_w7x7_at1_sum_of3[1] ^ stage4_w7x7_at1_sum_of3_2[1]) ^
        stage4_w7x7_at1_carry_3;
    assign stage4_w7x7_at1_carry_4 = (stage4_w7x7_at1_sum_of3[1] & stage4_w7x7_at1_sum_of3_2[1]) |
        (stage4_w7x7_at1_carry_3 & (stage4_w7x7_at1_sum_of3[1] | stage4_w7x7_at1_sum_of3_2[1]));
    assign stage4_w7x7_at1_total = {1'b0, stage4_w7x7_at1_counter} + {3'd0, stage4_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage4_w7x7_at1_hits <= stage4_w7x7_lead;
        stage4_w7x7_at1_sum_of3 <= {stage4_w7x7_at1_carry, stage4_w7x7_at1_bit};
        stage4_w7x7_at1_sum_of3_2 <= {stage4_w7x7_at1_carry_2, stage4_w7x7_at1_bit_2};
        stage4_w7x7_at1_waiting <= stage4_w7x7_at1_hits[0];
        stage4_w7x7_at1_sum_of7 <= stage4_w7x7_at1_bits;
        stage4_w7x7_at1_waiting_2 <= stage4_w7x7_at1_sum_of7;
        stage4_w7x7_at1_counter <= stage4_marker_d4 ? 5'd7 : stage4_w7x7_at1_total[4:0];
        stage4_w7x7_at1_enough <= stage4_w7x7_at1_total[5] | (stage4_w7x7_at1_enough & ~stage4_marker_d5);
    end

    // stage5_w7x7
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_w7x7_prefix <= {stage4_w7x7_held_prefix, stage4_w7x7_at1_enough};
        end
    end

    // stage4_w5x5
    assign stage4_w5x5_decided = stage4_w5x5_was_decided | (stage4_w5x5_was_lead ^
        {5{stage4_w5x5_prefix[0]}});
    assign stage4_w5x5_lead = (stage4_w5x5_decided & stage4_w5x5_was_lead) | (~stage4_w5x5_decided &
        stage4_plane2[6:2]);
    always @(posedge clk) begin
        if (stage4_marker_d5) begin
            stage4_w5x5_held_prefix <= stage4_w5x5_prefix;
        end
    end

    // stage4_w5x5_at1: do enough samples reach digit 1?
    assign stage4_w5x5_at1_bit = (stage4_w5x5_at1_hits[4] ^ stage4_w5x5_at1_hits[3]) ^
        stage4_w5x5_at1_hits[2];
    assign stage4_w5x5_at1_carry = (stage4_w5x5_at1_hits[4] & stage4_w5x5_at1_hits[3]) |
        (stage4_w5x5_at1_hits[2] & (stage4_w5x5_at1_hits[4] | stage4_w5x5_at1_hits[3]));
    assign stage4_w5x5_at1_bit_2 = (stage4_w5x5_at1_sum_of3[0] ^ stage4_w5x5_at1_waiting) ^
        stage4_w5x5_at1_waiting_2;
    assign stage4_w5x5_at1_carry_2 = (stage4_w5x5_at1_sum_of3[0] & stage4_w5x5_at1_waiting) |
        (stage4_w5x5_at1_waiting_2 & (stage4_w5x5_at1_sum_of3[0] | stage4_w5x5_at1_waiting));
    assign stage4_w5x5_at1_bit_3 = stage4_w5x5_at1_sum_of3[1] ^ stage4_w5x5_at1_carry_2;
    assign stage4_w5x5_at1_carry_3 = stage4_w5x5_at1_carry_2 & stage4_w5x5_at1_sum_of3[1];
    assign stage4_w5x5_at1_total = {1'b0, stage4_w5x5_at1_counter} + {2'd0, stage4_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage4_w5x5_at1_hits <= stage4_w5x5_lead;
        stage4_w5x5_at1_sum_of3 <= {stage4_w5x5_at1_carry, stage4_w5x5_at1_bit};
        stage4_w5x5_at1_waiting <= stage4_w5x5_at1_hits[0];
        stage4_w5x5_at1_waiting_2 <= stage4_w5x5_at1_hits[1];
        stage4_w5x5_at1_sum_of5 <= stage4_w5x5_at1_bits;
        stage4_w5x5_at1_waiting_3 <= stage4_w5x5_at1_sum_of5;
        stage4_w5x5_at1_counter <= stage4_marker_d4 ? 4'd3 : stage4_w5x5_at1_total[3:0];
        stage4_w5x5_at1_enough <= stage4_w5x5_at1_total[4] | (stage4_w5x5_at1_enough & ~stage4_marker_d5);
    end

    // stage5_w5x5
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_w5x5_prefix <= {stage4_w5x5_held_prefix, stage4_w5x5_at1_enough};
        end
    end

    // stage4_w3x3
    assign stage4_w3x3_decided = stage4_w3x3_was_decided | (stage4_w3x3_was_lead ^
        {3{stage4_w3x3_prefix[0]}});
    assign stage4_w3x3_lead = (stage4_w3x3_decided & stage4_w3x3_was_lead) | (~stage4_w3x3_decided &
        stage4_plane2[5:3]);
    always @(posedge clk) begin
        if (stage4_marker_d5) begin
            stage4_w3x3_held_prefix <= stage4_w3x3_prefix;
        end
    end

    // stage4_w3x3_at1: do enough samples reach digit 1?
    assign stage4_w3x3_at1_bit = (stage4_w3x3_at1_hits[2] ^ stage4_w3x3_at1_hits[1]) ^
        stage4_w3x3_at1_hits[0];
    assign stage4_w3x3_at1_carry = (stage4_w3x3_at1_hits[2] & stage4_w3x3_at1_hits[1]) |
        (stage4_w3x3_at1_hits[0] & (stage4_w3x3_at1_hits[2] | stage4_w3x3_at1_hits[1]));
    assign stage4_w3x3_at1_total = {1'b0, stage4_w3x3_at1_counter} + {2'd0, stage4_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage4_w3x3_at1_hits <= stage4_w3x3_lead;
        stage4_w3x3_at1_sum_of3 <= {stage4_w3x3_at1_carry, stage4_w3x3_at1_bit};
        stage4_w3x3_at1_waiting <= stage4_w3x3_at1_sum_of3;
        stage4_w3x3_at1_waiting_2 <= stage4_w3x3_at1_waiting;
        stage4_w3x3_at1_counter <= stage4_marker_d4 ? 3'd3 : stage4_w3x3_at1_total[2:0];
        stage4_w3x3_at1_enough <= stage4_w3x3_at1_total[3] | (stage4_w3x3_at1_enough & ~stage4_marker_d5);
    end

    // stage5_w3x3
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_w3x3_prefix <= {stage4_w3x3_held_prefix, stage4_w3x3_at1_enough};
        end
    end

    // stage5: finds bits 1:1 of the result
    always @(posedge clk) begin
        stage5_marker_d1 <= stage5_marker;
        stage5_marker_d2 <= stage5_marker_d1;
        stage5_marker_d3 <= stage5_marker_d2;
        stage5_marker_d4 <= stage5_marker_d3;
        stage5_marker_d5 <= stage5_marker_d4;
    end

    // stage5_w9x9
    assign stage5_w9x9_decided = stage5_w9x9_was_decided | (stage5_w9x9_was_lead ^
        {9{stage5_w9x9_prefix[0]}});
    assign stage5_w9x9_lead = (stage5_w9x9_decided & stage5_w9x9_was_lead) | (~stage5_w9x9_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d5) begin
            stage5_w9x9_held_prefix <= stage5_w9x9_prefix;
        end
    end

    // stage5_w9x9_at1: do enough samples reach digit 1?
    assign stage5_w9x9_at1_bit = (stage5_w9x9_at1_hits[8] ^ stage5_w9x9_at1_hits[7]) ^
        stage5_w9x9_at1_hits[6];
    assign stage5_w9x9_at1_carry = (stage5_w9x9_at1_hits[8] & stage5_w9x9_at1_hits[7]) |
        (stage5_w9x9_at1_hits[6] & (stage5_w9x9_at1_hits[8] | stage5_w9x9_at1_hits[7]));
    assign stage5_w9x9_at1_bit_2 = (stage5_w9x9_at1_hits[5] ^ stage5_w9x9_at1_hits[4]) ^
        stage5_w9x9_at1_hits[3];
    assign stage5_w9x9_at1_carry_2 = (stage5_w9x9_at1_hits[5] & stage5_w9x9_at1_hits[4]) |
        (stage5_w9x9_at1_hits[3] & (stage5_w9x9_at1_hits[5] | stage5_w9x9_at1_hits[4]));
    assign stage5_w9x9_at1_bit_3 = (stage5_w9x9_at1_hits[2] ^ stage5_w9x9_at1_hits[1]) ^
        stage5_w9x9_at1_hits[0];
    assign stage5_w9x9_at1_carry_3 = (stage5_w9x9_at1_hits[2] & stage5_w9x9_at1_hits[1]) |
        (stage5_w9x9_at1_hits[0] & (stage5_w9x9_at1_hits[2] | stage5_w9x9_at1_hits[1]));
    assign stage5_w9x9_at1_bit_4 = stage5_w9x9_at1_sum_of3[0] ^ stage5_w9x9_at1_sum_of3_2[0];
    assign stage5_w9x9_at1_carry_4 = stage5_w9x9_at1_sum_of3[0] & stage5_w9x9_at1_sum_of3_2[0];
    assign stage5_w9x9_at1_bit_5 = (stage5_w9x9_at1_sum_of3[1] ^ stage5_w9x9_at1_sum_of3_2[1]) ^
        stage5_w9x9_at1_carry_4;
    assign stage5_w9x9_at1_carry_5 = (stage5_w9x9_at1_sum_of3[1] & stage5_w9x9_at1_sum_of3_2[1]) |
        (stage5_w9x9_at1_carry_4 & (stage5_w9x9_at1_sum_of3[1] | stage5_w9x9_at1_sum_of3_2[1]));
    assign stage5_w9x9_at1_total = {1'b0, stage5_w9x9_at1_counter} + {3'd0, stage5_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage5_w9x9_at1_hits <= stage5_w9x9_lead;
        stage5_w9x9_at1_sum_of3 <= {stage5_w9x9_at1_carry, stage5_w9x9_at1_bit};
        stage5_w9x9_at1_sum_of3_2 <= {stage5_w9x9_at1_carry_2, stage5_w9x9_at1_bit_2};
        stage5_w9x9_at1_sum_of3_3 <= {stage5_w9x9_at1_carry_3, stage5_w9x9_at1_bit_3};
        stage5_w9x9_at1_sum_of6 <= stage5_w9x9_at1_bits;
        stage5_w9x9_at1_waiting <= stage5_w9x9_at1_sum_of3_3;
        stage5_w9x9_at1_sum_of9 <= {2'd0, stage5_w9x9_at1_waiting} + {1'b0, stage5_w9x9_at1_sum_of6};
        stage5_w9x9_at1_counter <= stage5_marker_d4 ? 6'd23 : stage5_w9x9_at1_total[5:0];
        stage5_w9x9_at1_enough <= stage5_w9x9_at1_total[6] | (stage5_w9x9_at1_enough & ~stage5_marker_d5);
    end

    // stage6_w9x9
    always @(posedge clk) begin
        if (stage6_marker) begin
            stage6_w9x9_prefix <= {stage5_w9x9_held_prefix, stage5_w9x9_at1_enough};
        end
    end

    // stage5_w7x7
    assign stage5_w7x7_decided = stage5_w7x7_was_decided | (stage5_w7x7_was_lead ^
        {7{stage5_w7x7_prefix[0]}});
    assign stage5_w7x7_lead = (stage5_w7x7_decided & stage5_w7x7_was_lead) | (~stage5_w7x7_decided &
        stage5_plane1[7:1]);
    always @(posedge clk) begin
        if (stage5_marker_d5) begin
            stage5_w7x7_held_prefix <= stage5_w7x7_prefix;
        end
    end

    // stage5_w7x7_at1: do enough samples reach digit 1?
    assign stage5_w7x7_at1_bit = (stage5_w7x7_at1_hits[6] ^ stage5_w7x7_at1_hits[5]) ^
        stage5_w7x7_at1_hits[4];
    assign stage5_w7x7_at1_carry = (stage5_w7x7_at1_hits[6] & stage5_w7x7_at1_hits[5]) |
        (stage5_w7x7_at1_hits[4] & (stage5_w7x7_at1_hits[6] | stage5_w7x7_at1_hits[5]));
    assign stage5_w7x7_at1_bit_2 = (stage5_w7x7_at1_hits[3] ^ stage5_w7x7_at1_hits[2]) ^
        stage5_w7x7_at1_hits[1];
    assign stage5_w7x7_at1_carry_2 = (stage5_w7x7_at1_hits[3] & stage5_w7x7_at1_hits[2]) |
        (stage5_w7x7_at1_hits[1] & (stage5_w7x7_at1_hits[3] | stage5_w7x7_at1_hits[2]));
    assign stage5_w7x7_at1_bit_3 = (stage5_w7x7_at1_sum_of3[0] ^ stage5_w7x7_at1_sum_of3_2[0]) ^
        stage5_w7x7_at1_waiting;
    assign stage5_w7x7_at1_carry_3 = (stage5_w7x7_at1_sum_of3[0] & stage5_w7x7_at1_sum_of3_2[0]) |
        (stage5_w7x7_at1_waiting & (stage5_w7x7_at1_sum_of3[0] | stage5_w7x7_at1_sum_of3_2[0]));
    assign stage5_w7x7_at1_bit_4 = (stage5_w7x7_at1_sum_of3[1] ^ stage5_w7x7_at1_sum_of3_2[1]) ^
        stage5_w7x7_at1_carry_3;
    assign stage5_w7x7_at1_carry_4 = (stage5_w7x7_at1_sum_of3[1] & stage5_w7x7_at1_sum_of3_2[1]) |
        (stage5_w7x7_at1_carry_3 & (stage5_w7x7_at1_sum_of3[1] | stage5_w7x7_at1_sum_of3_2[1]));
    assign stage5_w7x7_at1_total = {1'b0, stage5_w7x7_at1_counter} + {3'd0, stage5_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage5_w7x7_at1_hits <= stage5_w7x7_lead;
        stage5_w7x7_at1_sum_of3 <= {stage5_w7x7_at1_carry, stage5_w7x7_at1_bit};
        stage5_w7x7_at1_sum_of3_2 <= {stage5_w7x7_at1_carry_2, stage5_w7x7_at1_bit_2};
        stage5_w7x7_at1_waiting <= stage5_w7x7_at1_hits[0];
        stage5_w7x7_at1_sum_of7 <= stage5_w7x7_at1_bits;
        stage5_w7x7_at1_waiting_2 <= stage5_w7x7_at1_sum_of7;
        stage5_w7x7_at1_counter <= stage5_marker_d4 ? 5'd7 : stage5_w7x7_at1_total[4:0];
        stage5_w7x7_at1_enough <= stage5_w7x7_at1_total[5] | (stage5_w7x7_at1_enough & ~stage5_marker_d5);
    end

    // stage6_w7x7
    always @(posedge clk) begin
        if (stage6_marker) begin
            stage6_w7x7_prefix <= {stage5_w7x7_held_prefix, stage5_w7x7_at1_enough};
        end
    end

    // stage5_w5x5
    assign stage5_w5x5_decided = stage5_w5x5_was_decided | (stage5_w5x5_was_lead ^
        {5{stage5_w5x5_prefix[0]}});
    assign stage5_w5x5_lead = (stage5_w5x5_decided & stage5_w5x5_was_lead) | (~stage5_w5x5_decided &
        stage5_plane1[6:2]);
    always @(posedge clk) begin
        if (stage5_marker_d5) begin
            stage5_w5x5_held_prefix <= stage5_w5x5_prefix;
        end
    end

    // stage5_w5x5_at1: do enough samples reach digit 1?
    assign stage5_w5x5_at1_bit = (stage5_w5x5_at1_hits[4] ^ stage5_w5x5_at1_hits[3]) ^
        stage5_w5x5_at1_hits[2];
    assign stage5_w5x5_at1_carry = (stage5_w5x5_at1_hits[4] & stage5_w5x5_at1_hits[3]) |
        (stage5_w5x5_at1_hits[2] & (stage5_w5x5_at1_hits[4] | stage5_w5x5_at1_hits[3]));
    assign stage5_w5x5_at1_bit_2 = (stage5_w5x5_at1_sum_of3[0] ^ stage5_w5x5_at1_waiting) ^
        stage5_w5x5_at1_waiting_2;
    assign stage5_w5x5_at1_carry_2 = (stage5_w5x5_at1_sum_of3[0] & stage5_w5x5_at1_waiting) |
        (stage5_w5x5_at1_waiting_2 & (stage5_w5x5_at1_sum_of3[0] | stage5_w5x5_at1_waiting));
    assign stage5_w5x5_at1_bit_3 = stage5_w5x5_at1_sum_of3[1] ^ stage5_w5x5_at1_carry_2;
    assign stage5_w5x5_at1_carry_3 = stage5_w5x5_at1_carry_2 & stage5_w5x5_at1_sum_of3[1];
    assign stage5_w5x5_at1_total = {1'b0, stage5_w5x5_at1_counter} + {2'd0, stage5_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage5_w5x5_at1_hits <= stage5_w5x5_lead;
        stage5_w5x5_at1_sum_of3 <= {stage5_w5x5_at1_carry, stage5_w5x5_at1_bit};
        stage5_w5x5_at1_waiting <= stage5_w5x5_at1_hits[0];
        stage5_w5x5_at1_waiting_2 <= stage5_w5x5_at1_hits[1];
        stage5_w5x5_at1_sum_of5 <= stage5_w5x5_at1_bits;
        stage5_w5x5_at1_waiting_3 <= stage5_w5x5_at1_sum_of5;
        stage5_w5x5_at1_counter <= stage5_marker_d4 ? 4'd3 : stage5_w5x5_at1_total[3:0];
        stage5_w5x5_at1_enough <= stage5_w5x5_at1_total[4] | (stage5_w5x5_at1_enough & ~stage5_marker_d5);
    end

    // stage6_w5x5
    always @(posedge clk) begin
        if (stage6_marker) begin
            stage6_w5x5_prefix <= {stage5_w5x5_held_prefix, stage5_w5x5_at1_enough};
        end
    end

    // stage5_w3x3
    assign stage5_w3x3_decided = stage5_w3x3_was_decided | (stage5_w3x3_was_lead ^
        {3{stage5_w3x3_prefix[0]}});
    assign stage5_w3x3_lead = (stage5_w3x3_decided & stage5_w3x3_was_lead) | (~stage5_w3x3_decided &
        stage5_plane1[5:3]);
    always @(posedge clk) begin
        if (stage5_marker_d5) begin
            stage5_w3x3_held_prefix <= stage5_w3x3_prefix;
        end
    end

    // stage5_w3x3_at1: do enough samples reach digit 1?
    assign stage5_w3x3_at1_bit = (stage5_w3x3_at1_hits[2] ^ stage5_w3x3_at1_hits[1]) ^
        stage5_w3x3_at1_hits[0];
    assign stage5_w3x3_at1_carry = (stage5_w3x3_at1_hits[2] & stage5_w3x3_at1_hits[1]) |
        (stage5_w3x3_at1_hits[0] & (stage5_w3x3_at1_hits[2] | stage5_w3x3_at1_hits[1]));
    assign stage5_w3x3_at1_total = {1'b0, stage5_w3x3_at1_counter} + {2'd0, stage5_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage5_w3x3_at1_hits <= stage5_w3x3_lead;
        stage5_w3x3_at1_sum_of3 <= {stage5_w3x3_at1_carry, stage5_w3x3_at1_bit};
        stage5_w3x3_at1_waiting <= stage5_w3x3_at1_sum_of3;
        stage5_w3x3_at1_waiting_2 <= stage5_w3x3_at1_waiting;
        stage5_w3x3_at1_counter <= stage5_marker_d4 ? 3'd3 : stage5_w3x3_at1_total[2:0];
        stage5_w3x3_at1_enough <= stage5_w3x3_at1_total[3] | (stage5_w3x3_at1_enough & ~stage5_marker_d5);
    end

    // stage6_w3x3
    always @(posedge clk) begin
        if (stage6_marker) begin
            stage6_w3x3_prefix <= {stage5_w3x3_held_prefix, stage5_w3x3_at1_enough};
        end
    end

    // stage6: finds bits 0:0 of the result
    always @(posedge clk) begin
        stage6_marker_d1 <= stage6_marker;
        stage6_marker_d2 <= stage6_marker_d1;
        stage6_marker_d3 <= stage6_marker_d2;
        stage6_marker_d4 <= stage6_marker_d3;
        stage6_marker_d5 <= stage6_marker_d4;
    end

    // stage6_w9x9
    assign stage6_w9x9_decided = stage6_w9x9_was_decided | (stage6_w9x9_was_lead ^
        {9{stage6_w9x9_prefix[0]}});
    assign stage6_w9x9_lead = (stage6_w9x9_decided & stage6_w9x9_was_lead) | (~stage6_w9x9_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d5) begin
            stage6_w9x9_held_prefix <= stage6_w9x9_prefix;
        end
    end

    // stage6_w9x9_at1: do enough samples reach digit 1?
    assign stage6_w9x9_at1_bit = (stage6_w9x9_at1_hits[8] ^ stage6_w9x9_at1_hits[7]) ^
        stage6_w9x9_at1_hits[6];
    assign stage6_w9x9_at1_carry = (stage6_w9x9_at1_hits[8] & stage6_w9x9_at1_hits[7]) |
        (stage6_w9x9_at1_hits[6] & (stage6_w9x9_at1_hits[8] | stage6_w9x9_at1_hits[7]));
    assign stage6_w9x9_at1_bit_2 = (stage6_w9x9_at1_hits[5] ^ stage6_w9x9_at1_hits[4]) ^
        stage6_w9x9_at1_hits[3];
    assign stage6_w9x9_at1_carry_2 = (stage6_w9x9_at1_hits[5] & stage6_w9x9_at1_hits[4]) |
        (stage6_w9x9_at1_hits[3] & (stage6_w9x9_at1_hits[5] | stage6_w9x9_at1_hits[4]));
    assign stage6_w9x9_at1_bit_3 = (stage6_w9x9_at1_hits[2] ^ stage6_w9x9_at1_hits[1]) ^
        stage6_w9x9_at1_hits[0];
    assign stage6_w9x9_at1_carry_3 = (stage6_w9x9_at1_hits[2] & stage6_w9x9_at1_hits[1]) |
        (stage6_w9x9_at1_hits[0] & (stage6_w9x9_at1_hits[2] | stage6_w9x9_at1_hits[1]));
    assign stage6_w9x9_at1_bit_4 = stage6_w9x9_at1_sum_of3[0] ^ stage6_w9x9_at1_sum_of3_2[0];
    assign stage6_w9x9_at1_carry_4 = stage6_w9x9_at1_sum_of3[0] & stage6_w9x9_at1_sum_of3_2[0];
    assign stage6_w9x9_at1_bit_5 = (stage6_w9x9_at1_sum_of3[1] ^ stage6_w9x9_at1_sum_of3_2[1]) ^
        stage6_w9x9_at1_carry_4;
    assign stage6_w9x9_at1_carry_5 = (stage6_w9x9_at1_sum_of3[1] & stage6_w9x9_at1_sum_of3_2[1]) |
        (stage6_w9x9_at1_carry_4 & (stage6_w9x9_at1_sum_of3[1] | stage6_w9x9_at1_sum_of3_2[1]));
    assign stage6_w9x9_at1_total = {1'b0, stage6_w9x9_at1_counter} + {3'd0, stage6_w9x9_at1_sum_of9};
    always @(posedge clk) begin
        stage6_w9x9_at1_hits <= stage6_w9x9_lead;
        stage6_w9x9_at1_sum_of3 <= {stage6_w9x9_at1_carry, stage6_w9x9_at1_bit};
        stage6_w9x9_at1_sum_of3_2 <= {stage6_w9x9_at1_carry_2, stage6_w9x9_at1_bit_2};
        stage6_w9x9_at1_sum_of3_3 <= {stage6_w9x9_at1_carry_3, stage6_w9x9_at1_bit_3};
        stage6_w9x9_at1_sum_of6 <= stage6_w9x9_at1_bits;
        stage6_w9x9_at1_waiting <= stage6_w9x9_at1_sum_of3_3;
        stage6_w9x9_at1_sum_of9 <= {2'd0, stage6_w9x9_at1_waiting} + {1'b0, stage6_w9x9_at1_sum_of6};
        stage6_w9x9_at1_counter <= stage6_marker_d4 ? 6'd23 : stage6_w9x9_at1_total[5:0];
        stage6_w9x9_at1_enough <= stage6_w9x9_at1_total[6] | (stage6_w9x9_at1_enough & ~stage6_marker_d5);
    end

    // done_w9x9
    always @(posedge clk) begin
        if (done_marker) begin
            done_w9x9_prefix <= {stage6_w9x9_held_prefix, stage6_w9x9_at1_enough};
        end
    end

    // stage6_w7x7
    assign stage6_w7x7_decided = stage6_w7x7_was_decided | (stage6_w7x7_was_lead ^
        {7{stage6_w7x7_prefix[0]}});
    assign stage6_w7x7_lead = (stage6_w7x7_decided & stage6_w7x7_was_lead) | (~stage6_w7x7_decided &
        stage6_plane0[7:1]);
    always @(posedge clk) begin
        if (stage6_marker_d5) begin
            stage6_w7x7_held_prefix <= stage6_w7x7_prefix;
        end
    end

    // stage6_w7x7_at1: do enough samples reach digit 1?
    assign stage6_w7x7_at1_bit = (stage6_w7x7_at1_hits[6] ^ stage6_w7x7_at1_hits[5]) ^
        stage6_w7x7_at1_hits[4];
    assign stage6_w7x7_at1_carry = (stage6_w7x7_at1_hits[6] & stage6_w7x7_at1_hits[5]) |
        (stage6_w7x7_at1_hits[4] & (stage6_w7x7_at1_hits[6] | stage6_w7x7_at1_hits[5]));
    assign stage6_w7x7_at1_bit_2 = (stage6_w7x7_at1_hits[3] ^ stage6_w7x7_at1_hits[2]) ^
        stage6_w7x7_at1_hits[1];
    assign stage6_w7x7_at1_carry_2 = (stage6_w7x7_at1_hits[3] & stage6_w7x7_at1_hits[2]) |
        (stage6_w7x7_at1_hits[1] & (stage6_w7x7_at1_hits[3] | stage6_w7x7_at1_hits[2]));
    assign stage6_w7x7_at1_bit_3 = (stage6_w7x7_at1_sum_of3[0] ^ stage6_w7x7_at1_sum_of3_2[0]) ^
        stage6_w7x7_at1_waiting;
    assign stage6_w7x7_at1_carry_3 = (stage6_w7x7_at1_sum_of3[0] & stage6_w7x7_at1_sum_of3_2[0]) |
        (stage6_w7x7_at1_waiting & (stage6_w7x7_at1_sum_of3[0] | stage6_w7x7_at1_sum_of3_2[0]));
    assign stage6_w7x7_at1_bit_4 = (stage6_w7x7_at1_sum_of3[1] ^ stage6_w7x7_at1_sum_of3_2[1]) ^
        stage6_w7x7_at1_carry_3;
    assign stage6_w7x7_at1_carry_4 = (stage6_w7x7_at1_sum_of3[1] & stage6_w7x7_at1_sum_of3_2[1]) |
        (stage6_w7x7_at1_carry_3 & (stage6_w7x7_at1_sum_of3[1] | stage6_w7x7_at1_sum_of3_2[1]));
    assign stage6_w7x7_at1_total = {1'b0, stage6_w7x7_at1_counter} + {3'd0, stage6_w7x7_at1_waiting_2};
    always @(posedge clk) begin
        stage6_w7x7_at1_hits <= stage6_w7x7_lead;
        stage6_w7x7_at1_sum_of3 <= {stage6_w7x7_at1_carry, stage6_w7x7_at1_bit};
        stage6_w7x7_at1_sum_of3_2 <= {stage6_w7x7_at1_carry_2, stage6_w7x7_at1_bit_2};
        stage6_w7x7_at1_waiting <= stage6_w7x7_at1_hits[0];
        stage6_w7x7_at1_sum_of7 <= stage6_w7x7_at1_bits;
        stage6_w7x7_at1_waiting_2 <= stage6_w7x7_at1_sum_of7;
        stage6_w7x7_at1_counter <= stage6_marker_d4 ? 5'd7 : stage6_w7x7_at1_total[4:0];
        stage6_w7x7_at1_enough <= stage6_w7x7_at1_total[5] | (stage6_w7x7_at1_enough & ~stage6_marker_d5);
    end

    // done_w7x7
    always @(posedge clk) begin
        if (done_marker) begin
            done_w7x7_prefix <= {stage6_w7x7_held_prefix, stage6_w7x7_at1_enough};
        end
    end

    // stage6_w5x5
    assign stage6_w5x5_decided = stage6_w5x5_was_decided | (stage6_w5x5_was_lead ^
        {5{stage6_w5x5_prefix[0]}});
    assign stage6_w5x5_lead = (stage6_w5x5_decided & stage6_w5x5_was_lead) | (~stage6_w5x5_decided &
        stage6_plane0[6:2]);
    always @(posedge clk) begin
        if (stage6_marker_d5) begin
            stage6_w5x5_held_prefix <= stage6_w5x5_prefix;
        end
    end

    // stage6_w5x5_at1: do enough samples reach digit 1?
    assign stage6_w5x5_at1_bit = (stage6_w5x5_at1_hits[4] ^ stage6_w5x5_at1_hits[3]) ^
        stage6_w5x5_at1_hits[2];
    assign stage6_w5x5_at1_carry = (stage6_w5x5_at1_hits[4] & stage6_w5x5_at1_hits[3]) |
        (stage6_w5x5_at1_hits[2] & (stage6_w5x5_at1_hits[4] | stage6_w5x5_at1_hits[3]));
    assign stage6_w5x5_at1_bit_2 = (stage6_w5x5_at1_sum_of3[0] ^ stage6_w5x5_at1_waiting) ^
        stage6_w5x5_at1_waiting_2;
    assign stage6_w5x5_at1_carry_2 = (stage6_w5x5_at1_sum_of3[0] & stage6_w5x5_at1_waiting) |
        (stage6_w5x5_at1_waiting_2 & (stage6_w5x5_at1_sum_of3[0] | stage6_w5x5_at1_waiting));
    assign stage6_w5x5_at1_bit_3 = stage6_w5x5_at1_sum_of3[1] ^ stage6_w5x5_at1_carry_2;
    assign stage6_w5x5_at1_carry_3 = stage6_w5x5_at1_carry_2 & stage6_w5x5_at1_sum_of3[1];
    assign stage6_w5x5_at1_total = {1'b0, stage6_w5x5_at1_counter} + {2'd0, stage6_w5x5_at1_waiting_3};
    always @(posedge clk) begin
        stage6_w5x5_at1_hits <= stage6_w5x5_lead;
        stage6_w5x5_at1_sum_of3 <= {stage6_w5x5_at1_carry, stage6_w5x5_at1_bit};
        stage6_w5x5_at1_waiting <= stage6_w5x5_at1_hits[0];
        stage6_w5x5_at1_waiting_2 <= stage6_w5x5_at1_hits[1];
        stage6_w5x5_at1_sum_of5 <= stage6_w5x5_at1_bits;
        stage6_w5x5_at1_waiting_3 <= stage6_w5x5_at1_sum_of5;
        stage6_w5x5_at1_counter <= stage6_marker_d4 ? 4'd3 : stage6_w5x5_at1_total[3:0];
        stage6_w5x5_at1_enough <= stage6_w5x5_at1_total[4] | (stage6_w5x5_at1_enough & ~stage6_marker_d5);
    end

    // done_w5x5
    always @(posedge clk) begin
        if (done_marker) begin
            done_w5x5_prefix <= {stage6_w5x5_held_prefix, stage6_w5x5_at1_enough};
        end
    end

    // stage6_w3x3
    assign stage6_w3x3_decided = stage6_w3x3_was_decided | (stage6_w3x3_was_lead ^
        {3{stage6_w3x3_prefix[0]}});
    assign stage6_w3x3_lead = (stage6_w3x3_decided & stage6_w3x3_was_lead) | (~stage6_w3x3_decided &
        stage6_plane0[5:3]);
    always @(posedge clk) begin
        if (stage6_marker_d5) begin
            stage6_w3x3_held_prefix <= stage6_w3x3_prefix;
        end
    end

    // stage6_w3x3_at1: do enough samples reach digit 1?
    assign stage6_w3x3_at1_bit = (stage6_w3x3_at1_hits[2] ^ stage6_w3x3_at1_hits[1]) ^
        stage6_w3x3_at1_hits[0];
    assign stage6_w3x3_at1_carry = (stage6_w3x3_at1_hits[2] & stage6_w3x3_at1_hits[1]) |
        (stage6_w3x3_at1_hits[0] & (stage6_w3x3_at1_hits[2] | stage6_w3x3_at1_hits[1]));
    assign stage6_w3x3_at1_total = {1'b0, stage6_w3x3_at1_counter} + {2'd0, stage6_w3x3_at1_waiting_2};
    always @(posedge clk) begin
        stage6_w3x3_at1_hits <= stage6_w3x3_lead;
        stage6_w3x3_at1_sum_of3 <= {stage6_w3x3_at1_carry, stage6_w3x3_at1_bit};
        stage6_w3x3_at1_waiting <= stage6_w3x3_at1_sum_of3;
        stage6_w3x3_at1_waiting_2 <= stage6_w3x3_at1_waiting;
        stage6_w3x3_at1_counter <= stage6_marker_d4 ? 3'd3 : stage6_w3x3_at1_total[2:0];
        stage6_w3x3_at1_enough <= stage6_w3x3_at1_total[3] | (stage6_w3x3_at1_enough & ~stage6_marker_d5);
    end

    // done_w3x3
    always @(posedge clk) begin
        if (done_marker) begin
            done_w3x3_prefix <= {stage6_w3x3_held_prefix, stage6_w3x3_at1_enough};
        end
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[3] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[2:0] == 3'd2;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign pipe_lapped = pipe_addresses[2:0] == 3'd2;
    assign pipe_fresh_markers = pipe_primed ? pipe_word[5:0] : 6'd0;
    assign stage2_marker = pipe_markers_d1[0];
    assign stage3_marker = pipe_markers_d1[1];
    assign stage4_marker = pipe_markers_d1[2];
    assign stage5_marker = pipe_markers_d1[3];
    assign stage6_marker = pipe_markers_d1[4];
    assign done_marker = pipe_markers_d1[5];
    assign stage2_plane0 = pipe_data_d1[8:0];
    assign stage2_plane1 = pipe_data_d1[17:9];
    assign stage2_plane2 = pipe_data_d1[26:18];
    assign stage2_plane3 = pipe_data_d1[35:27];
    assign stage2_plane4 = pipe_data_d1[44:36];
    assign stage2_plane5 = pipe_data_d1[53:45];
    assign stage2_plane6 = pipe_data_d1[62:54];
    assign stage2_plane7 = pipe_data_d1[71:63];
    assign stage2_enabled = pipe_data_d1[72];
    assign stage2_enabled_2 = pipe_data_d1[73];
    assign stage2_enabled_3 = pipe_data_d1[74];
    assign stage3_plane0 = pipe_data_d1[83:75];
    assign stage3_plane1 = pipe_data_d1[92:84];
    assign stage3_plane2 = pipe_data_d1[101:93];
    assign stage3_plane3 = pipe_data_d1[110:102];
    assign stage3_plane4 = pipe_data_d1[119:111];
    assign stage3_w9x9_was_decided = pipe_data_d1[128:120];
    assign stage3_w9x9_was_lead = pipe_data_d1[137:129];
    assign stage3_w7x7_was_decided = pipe_data_d1[144:138];
    assign stage3_w7x7_was_lead = pipe_data_d1[151:145];
    assign stage3_w5x5_was_decided = pipe_data_d1[156:152];
    assign stage3_w5x5_was_lead = pipe_data_d1[161:157];
    assign stage3_w3x3_was_decided = pipe_data_d1[164:162];
    assign stage3_w3x3_was_lead = pipe_data_d1[167:165];
    assign stage4_plane0 = pipe_data_d1[176:168];
    assign stage4_plane1 = pipe_data_d1[185:177];
    assign stage4_plane2 = pipe_data_d1[194:186];
    assign stage4_w9x9_was_decided = pipe_data_d1[203:195];
    assign stage4_w9x9_was_lead = pipe_data_d1[212:204];
    assign stage4_w7x7_was_decided = pipe_data_d1[219:213];
    assign stage4_w7x7_was_lead = pipe_data_d1[226:220];
    assign stage4_w5x5_was_decided = pipe_data_d1[231:227];
    assign stage4_w5x5_was_lead = pipe_data_d1[236:232];
    assign stage4_w3x3_was_decided = pipe_data_d1[239:237];
    assign stage4_w3x3_was_lead = pipe_data_d1[242:240];
    assign stage5_plane0 = pipe_data_d1[251:243];
    assign stage5_plane1 = pipe_data_d1[260:252];
    assign stage5_w9x9_was_decided = pipe_data_d1[269:261];
    assign stage5_w9x9_was_lead = pipe_data_d1[278:270];
    assign stage5_w7x7_was_decided = pipe_data_d1[285:279];
    assign stage5_w7x7_was_lead = pipe_data_d1[292:286];
    assign stage5_w5x5_was_decided = pipe_data_d1[297:293];
    assign stage5_w5x5_was_lead = pipe_data_d1[302:298];
    assign stage5_w3x3_was_decided = pipe_data_d1[305:303];
    assign stage5_w3x3_was_lead = pipe_data_d1[308:306];
    assign stage6_plane0 = pipe_data_d1[317:309];
    assign stage6_w9x9_was_decided = pipe_data_d1[326:318];
    assign stage6_w9x9_was_lead = pipe_data_d1[335:327];
    assign stage6_w7x7_was_decided = pipe_data_d1[342:336];
    assign stage6_w7x7_was_lead = pipe_data_d1[349:343];
    assign stage6_w5x5_was_decided = pipe_data_d1[354:350];
    assign stage6_w5x5_was_lead = pipe_data_d1[359:355];
    assign stage6_w3x3_was_decided = pipe_data_d1[362:360];
    assign stage6_w3x3_was_lead = pipe_data_d1[365:363];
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
            pipe_markers_d1 <= 6'd0;
        end
        else begin
            if (pipe_lapped) begin
                pipe_primed <= 1'b1;
            end
            pipe_markers_d1 <= pipe_fresh_markers;
        end
        pipe_data_d1 <= pipe_word[371:6];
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
    assign out_result = answer;

endmodule
