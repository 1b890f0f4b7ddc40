// Module sliding_5x5_chains
//
// Finds the median of the 25 8-bit unsigned samples in a sliding 5x5 window, on every clock. Architecture:
// chains.
//
// Latency: 52 clocks from a window's last column to its result.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate sliding --window 5x5 --architecture chains --name sliding_5x5_chains
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_data     in    40  a column of 5, the top row in the low bits
//     out_valid   out    1  rises with the first whole window after reset, and stays high
//     out_result  out    8  a result on every clock
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    sliding_5x5_chains u_sliding_5x5_chains (
        .clk(clk),
        .rst(rst),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

module sliding_5x5_chains (
    input  wire clk,
    input  wire rst,
    input  wire [39:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result
);

    wire [4:0] turn;
    reg  [4:0] whose_turn;
    reg  [39:0] beat;

    reg  [4:0] stage1_marker_d1;
    reg  [4:0] stage1_marker_d2;
    reg  [4:0] stage1_marker_d3;
    reg  [4:0] stage1_marker_d4;

    wire [4:0] stage1_chain0_at1_from1_bit1;
    wire [4:0] stage1_chain0_at1_reach;
    reg  [4:0] stage1_chain0_at1_hits;
    wire stage1_chain0_at1_bit;
    wire stage1_chain0_at1_carry;
    reg  [1:0] stage1_chain0_at1_sum_of3;
    reg  stage1_chain0_at1_waiting;
    reg  stage1_chain0_at1_waiting_2;
    wire stage1_chain0_at1_bit_2;
    wire stage1_chain0_at1_carry_2;
    wire stage1_chain0_at1_bit_3;
    wire stage1_chain0_at1_carry_3;
    reg  [2:0] stage1_chain0_at1_sum_of5;
    reg  [3:0] stage1_chain0_at1_counter;
    wire [4:0] stage1_chain0_at1_total;
    reg  stage1_chain0_at1_enough;

    reg  [4:0] stage1_chain0_at2_hits;
    wire stage1_chain0_at2_bit;
    wire stage1_chain0_at2_carry;
    reg  [1:0] stage1_chain0_at2_sum_of3;
    reg  stage1_chain0_at2_waiting;
    reg  stage1_chain0_at2_waiting_2;
    wire stage1_chain0_at2_bit_2;
    wire stage1_chain0_at2_carry_2;
    wire stage1_chain0_at2_bit_3;
    wire stage1_chain0_at2_carry_3;
    reg  [2:0] stage1_chain0_at2_sum_of5;
    reg  [3:0] stage1_chain0_at2_counter;
    wire [4:0] stage1_chain0_at2_total;
    reg  stage1_chain0_at2_enough;

    wire [4:0] stage1_chain0_at3_from3_bit1;
    wire [4:0] stage1_chain0_at3_reach;
    reg  [4:0] stage1_chain0_at3_hits;
    wire stage1_chain0_at3_bit;
    wire stage1_chain0_at3_carry;
    reg  [1:0] stage1_chain0_at3_sum_of3;
    reg  stage1_chain0_at3_waiting;
    reg  stage1_chain0_at3_waiting_2;
    wire stage1_chain0_at3_bit_2;
    wire stage1_chain0_at3_carry_2;
    wire stage1_chain0_at3_bit_3;
    wire stage1_chain0_at3_carry_3;
    reg  [2:0] stage1_chain0_at3_sum_of5;
    reg  [3:0] stage1_chain0_at3_counter;
    wire [4:0] stage1_chain0_at3_total;
    reg  stage1_chain0_at3_enough;

    wire stage1_chain0_half;

    reg  [1:0] stage2_chain0_prefix;

    wire [4:0] stage1_chain1_at1_from1_bit1;
    wire [4:0] stage1_chain1_at1_reach;
    reg  [4:0] stage1_chain1_at1_hits;
    wire stage1_chain1_at1_bit;
    wire stage1_chain1_at1_carry;
    reg  [1:0] stage1_chain1_at1_sum_of3;
    reg  stage1_chain1_at1_waiting;
    reg  stage1_chain1_at1_waiting_2;
    wire stage1_chain1_at1_bit_2;
    wire stage1_chain1_at1_carry_2;
    wire stage1_chain1_at1_bit_3;
    wire stage1_chain1_at1_carry_3;
    reg  [2:0] stage1_chain1_at1_sum_of5;
    reg  [3:0] stage1_chain1_at1_counter;
    wire [4:0] stage1_chain1_at1_total;
    reg  stage1_chain1_at1_enough;

    reg  [4:0] stage1_chain1_at2_hits;
    wire stage1_chain1_at2_bit;
    wire stage1_chain1_at2_carry;
    reg  [1:0] stage1_chain1_at2_sum_of3;
    reg  stage1_chain1_at2_waiting;
    reg  stage1_chain1_at2_waiting_2;
    wire stage1_chain1_at2_bit_2;
    wire stage1_chain1_at2_carry_2;
    wire stage1_chain1_at2_bit_3;
    wire stage1_chain1_at2_carry_3;
    reg  [2:0] stage1_chain1_at2_sum_of5;
    reg  [3:0] stage1_chain1_at2_counter;
    wire [4:0] stage1_chain1_at2_total;
    reg  stage1_chain1_at2_enough;

    wire [4:0] stage1_chain1_at3_from3_bit1;
    wire [4:0] stage1_chain1_at3_reach;
    reg  [4:0] stage1_chain1_at3_hits;
    wire stage1_chain1_at3_bit;
    wire stage1_chain1_at3_carry;
    reg  [1:0] stage1_chain1_at3_sum_of3;
    reg  stage1_chain1_at3_waiting;
    reg  stage1_chain1_at3_waiting_2;
    wire stage1_chain1_at3_bit_2;
    wire stage1_chain1_at3_carry_2;
    wire stage1_chain1_at3_bit_3;
    wire stage1_chain1_at3_carry_3;
    reg  [2:0] stage1_chain1_at3_sum_of5;
    reg  [3:0] stage1_chain1_at3_counter;
    wire [4:0] stage1_chain1_at3_total;
    reg  stage1_chain1_at3_enough;

    wire stage1_chain1_half;

    reg  [1:0] stage2_chain1_prefix;

    wire [4:0] stage1_chain2_at1_from1_bit1;
    wire [4:0] stage1_chain2_at1_reach;
    reg  [4:0] stage1_chain2_at1_hits;
    wire stage1_chain2_at1_bit;
    wire stage1_chain2_at1_carry;
    reg  [1:0] stage1_chain2_at1_sum_of3;
    reg  stage1_chain2_at1_waiting;
    reg  stage1_chain2_at1_waiting_2;
    wire stage1_chain2_at1_bit_2;
    wire stage1_chain2_at1_carry_2;
    wire stage1_chain2_at1_bit_3;
    wire stage1_chain2_at1_carry_3;
    reg  [2:0] stage1_chain2_at1_sum_of5;
    reg  [3:0] stage1_chain2_at1_counter;
    wire [4:0] stage1_chain2_at1_total;
    reg  stage1_chain2_at1_enough;

    reg  [4:0] stage1_chain2_at2_hits;
    wire stage1_chain2_at2_bit;
    wire stage1_chain2_at2_carry;
    reg  [1:0] stage1_chain2_at2_sum_of3;
    reg  stage1_chain2_at2_waiting;
    reg  stage1_chain2_at2_waiting_2;
    wire stage1_chain2_at2_bit_2;
    wire stage1_chain2_at2_carry_2;
    wire stage1_chain2_at2_bit_3;
    wire stage1_chain2_at2_carry_3;
    reg  [2:0] stage1_chain2_at2_sum_of5;
    reg  [3:0] stage1_chain2_at2_counter;
    wire [4:0] stage1_chain2_at2_total;
    reg  stage1_chain2_at2_enough;

    wire [4:0] stage1_chain2_at3_from3_bit1;
    wire [4:0] stage1_chain2_at3_reach;
    reg  [4:0] stage1_chain2_at3_hits;
    wire stage1_chain2_at3_bit;
    wire stage1_chain2_at3_carry;
    reg  [1:0] stage1_chain2_at3_sum_of3;
    reg  stage1_chain2_at3_waiting;
    reg  stage1_chain2_at3_waiting_2;
    wire stage1_chain2_at3_bit_2;
    wire stage1_chain2_at3_carry_2;
    wire stage1_chain2_at3_bit_3;
    wire stage1_chain2_at3_carry_3;
    reg  [2:0] stage1_chain2_at3_sum_of5;
    reg  [3:0] stage1_chain2_at3_counter;
    wire [4:0] stage1_chain2_at3_total;
    reg  stage1_chain2_at3_enough;

    wire stage1_chain2_half;

    reg  [1:0] stage2_chain2_prefix;

    wire [4:0] stage1_chain3_at1_from1_bit1;
    wire [4:0] stage1_chain3_at1_reach;
    reg  [4:0] stage1_chain3_at1_hits;
    wire stage1_chain3_at1_bit;
    wire stage1_chain3_at1_carry;
    reg  [1:0] stage1_chain3_at1_sum_of3;
    reg  stage1_chain3_at1_waiting;
    reg  stage1_chain3_at1_waiting_2;
    wire stage1_chain3_at1_bit_2;
    wire stage1_chain3_at1_carry_2;
    wire stage1_chain3_at1_bit_3;
    wire stage1_chain3_at1_carry_3;
    reg  [2:0] stage1_chain3_at1_sum_of5;
    reg  [3:0] stage1_chain3_at1_counter;
    wire [4:0] stage1_chain3_at1_total;
    reg  stage1_chain3_at1_enough;

    reg  [4:0] stage1_chain3_at2_hits;
    wire stage1_chain3_at2_bit;
    wire stage1_chain3_at2_carry;
    reg  [1:0] stage1_chain3_at2_sum_of3;
    reg  stage1_chain3_at2_waiting;
    reg  stage1_chain3_at2_waiting_2;
    wire stage1_chain3_at2_bit_2;
    wire stage1_chain3_at2_carry_2;
    wire stage1_chain3_at2_bit_3;
    wire stage1_chain3_at2_carry_3;
    reg  [2:0] stage1_chain3_at2_sum_of5;
    reg  [3:0] stage1_chain3_at2_counter;
    wire [4:0] stage1_chain3_at2_total;
    reg  stage1_chain3_at2_enough;

    wire [4:0] stage1_chain3_at3_from3_bit1;
    wire [4:0] stage1_chain3_at3_reach;
    reg  [4:0] stage1_chain3_at3_hits;
    wire stage1_chain3_at3_bit;
    wire stage1_chain3_at3_carry;
    reg  [1:0] stage1_chain3_at3_sum_of3;
    reg  stage1_chain3_at3_waiting;
    reg  stage1_chain3_at3_waiting_2;
    wire stage1_chain3_at3_bit_2;
    wire stage1_chain3_at3_carry_2;
    wire stage1_chain3_at3_bit_3;
    wire stage1_chain3_at3_carry_3;
    reg  [2:0] stage1_chain3_at3_sum_of5;
    reg  [3:0] stage1_chain3_at3_counter;
    wire [4:0] stage1_chain3_at3_total;
    reg  stage1_chain3_at3_enough;

    wire stage1_chain3_half;

    reg  [1:0] stage2_chain3_prefix;

    wire [4:0] stage1_chain4_at1_from1_bit1;
    wire [4:0] stage1_chain4_at1_reach;
    reg  [4:0] stage1_chain4_at1_hits;
    wire stage1_chain4_at1_bit;
    wire stage1_chain4_at1_carry;
    reg  [1:0] stage1_chain4_at1_sum_of3;
    reg  stage1_chain4_at1_waiting;
    reg  stage1_chain4_at1_waiting_2;
    wire stage1_chain4_at1_bit_2;
    wire stage1_chain4_at1_carry_2;
    wire stage1_chain4_at1_bit_3;
    wire stage1_chain4_at1_carry_3;
    reg  [2:0] stage1_chain4_at1_sum_of5;
    reg  [3:0] stage1_chain4_at1_counter;
    wire [4:0] stage1_chain4_at1_total;
    reg  stage1_chain4_at1_enough;

    reg  [4:0] stage1_chain4_at2_hits;
    wire stage1_chain4_at2_bit;
    wire stage1_chain4_at2_carry;
    reg  [1:0] stage1_chain4_at2_sum_of3;
    reg  stage1_chain4_at2_waiting;
    reg  stage1_chain4_at2_waiting_2;
    wire stage1_chain4_at2_bit_2;
    wire stage1_chain4_at2_carry_2;
    wire stage1_chain4_at2_bit_3;
    wire stage1_chain4_at2_carry_3;
    reg  [2:0] stage1_chain4_at2_sum_of5;
    reg  [3:0] stage1_chain4_at2_counter;
    wire [4:0] stage1_chain4_at2_total;
    reg  stage1_chain4_at2_enough;

    wire [4:0] stage1_chain4_at3_from3_bit1;
    wire [4:0] stage1_chain4_at3_reach;
    reg  [4:0] stage1_chain4_at3_hits;
    wire stage1_chain4_at3_bit;
    wire stage1_chain4_at3_carry;
    reg  [1:0] stage1_chain4_at3_sum_of3;
    reg  stage1_chain4_at3_waiting;
    reg  stage1_chain4_at3_waiting_2;
    wire stage1_chain4_at3_bit_2;
    wire stage1_chain4_at3_carry_2;
    wire stage1_chain4_at3_bit_3;
    wire stage1_chain4_at3_carry_3;
    reg  [2:0] stage1_chain4_at3_sum_of5;
    reg  [3:0] stage1_chain4_at3_counter;
    wire [4:0] stage1_chain4_at3_total;
    reg  stage1_chain4_at3_enough;

    wire stage1_chain4_half;

    reg  [1:0] stage2_chain4_prefix;

    reg  [4:0] stage2_marker_d1;
    reg  [4:0] stage2_marker_d2;
    reg  [4:0] stage2_marker_d3;
    reg  [4:0] stage2_marker_d4;

    wire [4:0] stage2_chain0_decided;
    wire [4:0] stage2_chain0_lead;
    wire [4:0] stage2_chain0_decided_2;
    wire [4:0] stage2_chain0_lead_2;
    wire stage2_chain0_half;
    reg  [1:0] stage2_chain0_held_prefix;

    wire [4:0] stage2_chain0_at1_from1_bit1;
    wire [4:0] stage2_chain0_at1_reach;
    reg  [4:0] stage2_chain0_at1_hits;
    wire stage2_chain0_at1_bit;
    wire stage2_chain0_at1_carry;
    reg  [1:0] stage2_chain0_at1_sum_of3;
    reg  stage2_chain0_at1_waiting;
    reg  stage2_chain0_at1_waiting_2;
    wire stage2_chain0_at1_bit_2;
    wire stage2_chain0_at1_carry_2;
    wire stage2_chain0_at1_bit_3;
    wire stage2_chain0_at1_carry_3;
    reg  [2:0] stage2_chain0_at1_sum_of5;
    reg  [3:0] stage2_chain0_at1_counter;
    wire [4:0] stage2_chain0_at1_total;
    reg  stage2_chain0_at1_enough;

    reg  [4:0] stage2_chain0_at2_hits;
    wire stage2_chain0_at2_bit;
    wire stage2_chain0_at2_carry;
    reg  [1:0] stage2_chain0_at2_sum_of3;
    reg  stage2_chain0_at2_waiting;
    reg  stage2_chain0_at2_waiting_2;
    wire stage2_chain0_at2_bit_2;
    wire stage2_chain0_at2_carry_2;
    wire stage2_chain0_at2_bit_3;
    wire stage2_chain0_at2_carry_3;
    reg  [2:0] stage2_chain0_at2_sum_of5;
    reg  [3:0] stage2_chain0_at2_counter;
    wire [4:0] stage2_chain0_at2_total;
    reg  stage2_chain0_at2_enough;

    wire [4:0] stage2_chain0_at3_from3_bit1;
    wire [4:0] stage2_chain0_at3_reach;
    reg  [4:0] stage2_chain0_at3_hits;
    wire stage2_chain0_at3_bit;
    wire stage2_chain0_at3_carry;
    reg  [1:0] stage2_chain0_at3_sum_of3;
    reg  stage2_chain0_at3_waiting;
    reg  stage2_chain0_at3_waiting_2;
    wire stage2_chain0_at3_bit_2;
    wire stage2_chain0_at3_carry_2;
    wire stage2_chain0_at3_bit_3;
    wire stage2_chain0_at3_carry_3;
    reg  [2:0] stage2_chain0_at3_sum_of5;
    reg  [3:0] stage2_chain0_at3_counter;
    wire [4:0] stage2_chain0_at3_total;
    reg  stage2_chain0_at3_enough;

    reg  [3:0] stage3_chain0_prefix;

    wire [4:0] stage2_chain1_decided;
    wire [4:0] stage2_chain1_lead;
    wire [4:0] stage2_chain1_decided_2;
    wire [4:0] stage2_chain1_lead_2;
    wire stage2_chain1_half;
    reg  [1:0] stage2_chain1_held_prefix;

    wire [4:0] stage2_chain1_at1_from1_bit1;
    wire [4:0] stage2_chain1_at1_reach;
    reg  [4:0] stage2_chain1_at1_hits;
    wire stage2_chain1_at1_bit;
    wire stage2_chain1_at1_carry;
    reg  [1:0] stage2_chain1_at1_sum_of3;
    reg  stage2_chain1_at1_waiting;
    reg  stage2_chain1_at1_waiting_2;
    wire stage2_chain1_at1_bit_2;
    wire stage2_chain1_at1_carry_2;
    wire stage2_chain1_at1_bit_3;
    wire stage2_chain1_at1_carry_3;
    reg  [2:0] stage2_chain1_at1_sum_of5;
    reg  [3:0] stage2_chain1_at1_counter;
    wire [4:0] stage2_chain1_at1_total;
    reg  stage2_chain1_at1_enough;

    reg  [4:0] stage2_chain1_at2_hits;
    wire stage2_chain1_at2_bit;
    wire stage2_chain1_at2_carry;
    reg  [1:0] stage2_chain1_at2_sum_of3;
    reg  stage2_chain1_at2_waiting;
    reg  stage2_chain1_at2_waiting_2;
    wire stage2_chain1_at2_bit_2;
    wire stage2_chain1_at2_carry_2;
    wire stage2_chain1_at2_bit_3;
    wire stage2_chain1_at2_carry_3;
    reg  [2:0] stage2_chain1_at2_sum_of5;
    reg  [3:0] stage2_chain1_at2_counter;
    wire [4:0] stage2_chain1_at2_total;
    reg  stage2_chain1_at2_enough;

    wire [4:0] stage2_chain1_at3_from3_bit1;
    wire [4:0] stage2_chain1_at3_reach;
    reg  [4:0] stage2_chain1_at3_hits;
    wire stage2_chain1_at3_bit;
    wire stage2_chain1_at3_carry;
    reg  [1:0] stage2_chain1_at3_sum_of3;
    reg  stage2_chain1_at3_waiting;
    reg  stage2_chain1_at3_waiting_2;
    wire stage2_chain1_at3_bit_2;
    wire stage2_chain1_at3_carry_2;
    wire stage2_chain1_at3_bit_3;
    wire stage2_chain1_at3_carry_3;
    reg  [2:0] stage2_chain1_at3_sum_of5;
    reg  [3:0] stage2_chain1_at3_counter;
    wire [4:0] stage2_chain1_at3_total;
    reg  stage2_chain1_at3_enough;

    reg  [3:0] stage3_chain1_prefix;

    wire [4:0] stage2_chain2_decided;
    wire [4:0] stage2_chain2_lead;
    wire [4:0] stage2_chain2_decided_2;
    wire [4:0] stage2_chain2_lead_2;
    wire stage2_chain2_half;
    reg  [1:0] stage2_chain2_held_prefix;

    wire [4:0] stage2_chain2_at1_from1_bit1;
    wire [4:0] stage2_chain2_at1_reach;
    reg  [4:0] stage2_chain2_at1_hits;
    wire stage2_chain2_at1_bit;
    wire stage2_chain2_at1_carry;
    reg  [1:0] stage2_chain2_at1_sum_of3;
    reg  stage2_chain2_at1_waiting;
    reg  stage2_chain2_at1_waiting_2;
    wire stage2_chain2_at1_bit_2;
    wire stage2_chain2_at1_carry_2;
    wire stage2_chain2_at1_bit_3;
    wire stage2_chain2_at1_carry_3;
    reg  [2:0] stage2_chain2_at1_sum_of5;
    reg  [3:0] stage2_chain2_at1_counter;
    wire [4:0] stage2_chain2_at1_total;
    reg  stage2_chain2_at1_enough;

    reg  [4:0] stage2_chain2_at2_hits;
    wire stage2_chain2_at2_bit;
    wire stage2_chain2_at2_carry;
    reg  [1:0] stage2_chain2_at2_sum_of3;
    reg  stage2_chain2_at2_waiting;
    reg  stage2_chain2_at2_waiting_2;
    wire stage2_chain2_at2_bit_2;
    wire stage2_chain2_at2_carry_2;
    wire stage2_chain2_at2_bit_3;
    wire stage2_chain2_at2_carry_3;
    reg  [2:0] stage2_chain2_at2_sum_of5;
    reg  [3:0] stage2_chain2_at2_counter;
    wire [4:0] stage2_chain2_at2_total;
    reg  stage2_chain2_at2_enough;

    wire [4:0] stage2_chain2_at3_from3_bit1;
    wire [4:0] stage2_chain2_at3_reach;
    reg  [4:0] stage2_chain2_at3_hits;
    wire stage2_chain2_at3_bit;
    wire stage2_chain2_at3_carry;
    reg  [1:0] stage2_chain2_at3_sum_of3;
    reg  stage2_chain2_at3_waiting;
    reg  stage2_chain2_at3_waiting_2;
    wire stage2_chain2_at3_bit_2;
    wire stage2_chain2_at3_carry_2;
    wire stage2_chain2_at3_bit_3;
    wire stage2_chain2_at3_carry_3;
    reg  [2:0] stage2_chain2_at3_sum_of5;
    reg  [3:0] stage2_chain2_at3_counter;
    wire [4:0] stage2_chain2_at3_total;
    reg  stage2_chain2_at3_enough;

    reg  [3:0] stage3_chain2_prefix;

    wire [4:0] stage2_chain3_decided;
    wire [4:0] stage2_chain3_lead;
    wire [4:0] stage2_chain3_decided_2;
    wire [4:0] stage2_chain3_lead_2;
    wire stage2_chain3_half;
    reg  [1:0] stage2_chain3_held_prefix;

    wire [4:0] stage2_chain3_at1_from1_bit1;
    wire [4:0] stage2_chain3_at1_reach;
    reg  [4:0] stage2_chain3_at1_hits;
    wire stage2_chain3_at1_bit;
    wire stage2_chain3_at1_carry;
    reg  [1:0] stage2_chain3_at1_sum_of3;
    reg  stage2_chain3_at1_waiting;
    reg  stage2_chain3_at1_waiting_2;
    wire stage2_chain3_at1_bit_2;
    wire stage2_chain3_at1_carry_2;
    wire stage2_chain3_at1_bit_3;
    wire stage2_chain3_at1_carry_3;
    reg  [2:0] stage2_chain3_at1_sum_of5;
    reg  [3:0] stage2_chain3_at1_counter;
    wire [4:0] stage2_chain3_at1_total;
    reg  stage2_chain3_at1_enough;

    reg  [4:0] stage2_chain3_at2_hits;
    wire stage2_chain3_at2_bit;
    wire stage2_chain3_at2_carry;
    reg  [1:0] stage2_chain3_at2_sum_of3;
    reg  stage2_chain3_at2_waiting;
    reg  stage2_chain3_at2_waiting_2;
    wire stage2_chain3_at2_bit_2;
    wire stage2_chain3_at2_carry_2;
    wire stage2_chain3_at2_bit_3;
    wire stage2_chain3_at2_carry_3;
    reg  [2:0] stage2_chain3_at2_sum_of5;
    reg  [3:0] stage2_chain3_at2_counter;
    wire [4:0] stage2_chain3_at2_total;
    reg  stage2_chain3_at2_enough;

    wire [4:0] stage2_chain3_at3_from3_bit1;
    wire [4:0] stage2_chain3_at3_reach;
    reg  [4:0] stage2_chain3_at3_hits;
    wire stage2_chain3_at3_bit;
    wire stage2_chain3_at3_carry;
    reg  [1:0] stage2_chain3_at3_sum_of3;
    reg  stage2_chain3_at3_waiting;
    reg  stage2_chain3_at3_waiting_2;
    wire stage2_chain3_at3_bit_2;
    wire stage2_chain3_at3_carry_2;
    wire stage2_chain3_at3_bit_3;
    wire stage2_chain3_at3_carry_3;
    reg  [2:0] stage2_chain3_at3_sum_of5;
    reg  [3:0] stage2_chain3_at3_counter;
    wire [4:0] stage2_chain3_at3_total;
    reg  stage2_chain3_at3_enough;

    reg  [3:0] stage3_chain3_prefix;

    wire [4:0] stage2_chain4_decided;
    wire [4:0] stage2_chain4_lead;
    wire [4:0] stage2_chain4_decided_2;
    wire [4:0] stage2_chain4_lead_2;
    wire stage2_chain4_half;
    reg  [1:0] stage2_chain4_held_prefix;

    wire [4:0] stage2_chain4_at1_from1_bit1;
    wire [4:0] stage2_chain4_at1_reach;
    reg  [4:0] stage2_chain4_at1_hits;
    wire stage2_chain4_at1_bit;
    wire stage2_chain4_at1_carry;
    reg  [1:0] stage2_chain4_at1_sum_of3;
    reg  stage2_chain4_at1_waiting;
    reg  stage2_chain4_at1_waiting_2;
    wire stage2_chain4_at1_bit_2;
    wire stage2_chain4_at1_carry_2;
    wire stage2_chain4_at1_bit_3;
    wire stage2_chain4_at1_carry_3;
    reg  [2:0] stage2_chain4_at1_sum_of5;
    reg  [3:0] stage2_chain4_at1_counter;
    wire [4:0] stage2_chain4_at1_total;
    reg  stage2_chain4_at1_enough;

    reg  [4:0] stage2_chain4_at2_hits;
    wire stage2_chain4_at2_bit;
    wire stage2_chain4_at2_carry;
    reg  [1:0] stage2_chain4_at2_sum_of3;
    reg  stage2_chain4_at2_waiting;
    reg  stage2_chain4_at2_waiting_2;
    wire stage2_chain4_at2_bit_2;
    wire stage2_chain4_at2_carry_2;
    wire stage2_chain4_at2_bit_3;
    wire stage2_chain4_at2_carry_3;
    reg  [2:0] stage2_chain4_at2_sum_of5;
    reg  [3:0] stage2_chain4_at2_counter;
    wire [4:0] stage2_chain4_at2_total;
    reg  stage2_chain4_at2_enough;

    wire [4:0] stage2_chain4_at3_from3_bit1;
    wire [4:0] stage2_chain4_at3_reach;
    reg  [4:0] stage2_chain4_at3_hits;
    wire stage2_chain4_at3_bit;
    wire stage2_chain4_at3_carry;
    reg  [1:0] stage2_chain4_at3_sum_of3;
    reg  stage2_chain4_at3_waiting;
    reg  stage2_chain4_at3_waiting_2;
    wire stage2_chain4_at3_bit_2;
    wire stage2_chain4_at3_carry_2;
    wire stage2_chain4_at3_bit_3;
    wire stage2_chain4_at3_carry_3;
    reg  [2:0] stage2_chain4_at3_sum_of5;
    reg  [3:0] stage2_chain4_at3_counter;
    wire [4:0] stage2_chain4_at3_total;
    reg  stage2_chain4_at3_enough;

    reg  [3:0] stage3_chain4_prefix;

    reg  [4:0] stage3_marker_d1;
    reg  [4:0] stage3_marker_d2;
    reg  [4:0] stage3_marker_d3;
    reg  [4:0] stage3_marker_d4;

    wire [4:0] stage3_chain0_decided;
    wire [4:0] stage3_chain0_lead;
    wire [4:0] stage3_chain0_decided_2;
    wire [4:0] stage3_chain0_lead_2;
    reg  [3:0] stage3_chain0_held_prefix;

    reg  [4:0] stage3_chain0_at1_hits;
    wire stage3_chain0_at1_bit;
    wire stage3_chain0_at1_carry;
    reg  [1:0] stage3_chain0_at1_sum_of3;
    reg  stage3_chain0_at1_waiting;
    reg  stage3_chain0_at1_waiting_2;
    wire stage3_chain0_at1_bit_2;
    wire stage3_chain0_at1_carry_2;
    wire stage3_chain0_at1_bit_3;
    wire stage3_chain0_at1_carry_3;
    reg  [2:0] stage3_chain0_at1_sum_of5;
    reg  [3:0] stage3_chain0_at1_counter;
    wire [4:0] stage3_chain0_at1_total;
    reg  stage3_chain0_at1_enough;

    reg  [4:0] stage4_chain0_prefix;

    wire [4:0] stage3_chain1_decided;
    wire [4:0] stage3_chain1_lead;
    wire [4:0] stage3_chain1_decided_2;
    wire [4:0] stage3_chain1_lead_2;
    reg  [3:0] stage3_chain1_held_prefix;

    reg  [4:0] stage3_chain1_at1_hits;
    wire stage3_chain1_at1_bit;
    wire stage3_chain1_at1_carry;
    reg  [1:0] stage3_chain1_at1_sum_of3;
    reg  stage3_chain1_at1_waiting;
    reg  stage3_chain1_at1_waiting_2;
    wire stage3_chain1_at1_bit_2;
    wire stage3_chain1_at1_carry_2;
    wire stage3_chain1_at1_bit_3;
    wire stage3_chain1_at1_carry_3;
    reg  [2:0] stage3_chain1_at1_sum_of5;
    reg  [3:0] stage3_chain1_at1_counter;
    wire [4:0] stage3_chain1_at1_total;
    reg  stage3_chain1_at1_enough;

    reg  [4:0] stage4_chain1_prefix;

    wire [4:0] stage3_chain2_decided;
    wire [4:0] stage3_chain2_lead;
    wire [4:0] stage3_chain2_decided_2;
    wire [4:0] stage3_chain2_lead_2;
    reg  [3:0] stage3_chain2_held_prefix;

    reg  [4:0] stage3_chain2_at1_hits;
    wire stage3_chain2_at1_bit;
    wire stage3_chain2_at1_carry;
    reg  [1:0] stage3_chain2_at1_sum_of3;
    reg  stage3_chain2_at1_waiting;
    reg  stage3_chain2_at1_waiting_2;
    wire stage3_chain2_at1_bit_2;
    wire stage3_chain2_at1_carry_2;
    wire stage3_chain2_at1_bit_3;
    wire stage3_chain2_at1_carry_3;
    reg  [2:0] stage3_chain2_at1_sum_of5;
    reg  [3:0] stage3_chain2_at1_counter;
    wire [4:0] stage3_chain2_at1_total;
    reg  stage3_chain2_at1_enough;

    reg  [4:0] stage4_chain2_prefix;

    wire [4:0] stage3_chain3_decided;
    wire [4:0] stage3_chain3_lead;
    wire [4:0] stage3_chain3_decided_2;
    wire [4:0] stage3_chain3_lead_2;
    reg  [3:0] stage3_chain3_held_prefix;

    reg  [4:0] stage3_chain3_at1_hits;
    wire stage3_chain3_at1_bit;
    wire stage3_chain3_at1_carry;
    reg  [1:0] stage3_chain3_at1_sum_of3;
    reg  stage3_chain3_at1_waiting;
    reg  stage3_chain3_at1_waiting_2;
    wire stage3_chain3_at1_bit_2;
    wire stage3_chain3_at1_carry_2;
    wire stage3_chain3_at1_bit_3;
    wire stage3_chain3_at1_carry_3;
    reg  [2:0] stage3_chain3_at1_sum_of5;
    reg  [3:0] stage3_chain3_at1_counter;
    wire [4:0] stage3_chain3_at1_total;
    reg  stage3_chain3_at1_enough;

    reg  [4:0] stage4_chain3_prefix;

    wire [4:0] stage3_chain4_decided;
    wire [4:0] stage3_chain4_lead;
    wire [4:0] stage3_chain4_decided_2;
    wire [4:0] stage3_chain4_lead_2;
    reg  [3:0] stage3_chain4_held_prefix;

    reg  [4:0] stage3_chain4_at1_hits;
    wire stage3_chain4_at1_bit;
    wire stage3_chain4_at1_carry;
    reg  [1:0] stage3_chain4_at1_sum_of3;
    reg  stage3_chain4_at1_waiting;
    reg  stage3_chain4_at1_waiting_2;
    wire stage3_chain4_at1_bit_2;
    wire stage3_chain4_at1_carry_2;
    wire stage3_chain4_at1_bit_3;
    wire stage3_chain4_at1_carry_3;
    reg  [2:0] stage3_chain4_at1_sum_of5;
    reg  [3:0] stage3_chain4_at1_counter;
    wire [4:0] stage3_chain4_at1_total;
    reg  stage3_chain4_at1_enough;

    reg  [4:0] stage4_chain4_prefix;

    reg  [4:0] stage4_marker_d1;
    reg  [4:0] stage4_marker_d2;
    reg  [4:0] stage4_marker_d3;
    reg  [4:0] stage4_marker_d4;

    wire [4:0] stage4_chain0_decided;
    wire [4:0] stage4_chain0_lead;
    reg  [4:0] stage4_chain0_held_prefix;

    reg  [4:0] stage4_chain0_at1_hits;
    wire stage4_chain0_at1_bit;
    wire stage4_chain0_at1_carry;
    reg  [1:0] stage4_chain0_at1_sum_of3;
    reg  stage4_chain0_at1_waiting;
    reg  stage4_chain0_at1_waiting_2;
    wire stage4_chain0_at1_bit_2;
    wire stage4_chain0_at1_carry_2;
    wire stage4_chain0_at1_bit_3;
    wire stage4_chain0_at1_carry_3;
    reg  [2:0] stage4_chain0_at1_sum_of5;
    reg  [3:0] stage4_chain0_at1_counter;
    wire [4:0] stage4_chain0_at1_total;
    reg  stage4_chain0_at1_enough;

    reg  [5:0] stage5_chain0_prefix;

    wire [4:0] stage4_chain1_decided;
    wire [4:0] stage4_chain1_lead;
    reg  [4:0] stage4_chain1_held_prefix;

    reg  [4:0] stage4_chain1_at1_hits;
    wire stage4_chain1_at1_bit;
    wire stage4_chain1_at1_carry;
    reg  [1:0] stage4_chain1_at1_sum_of3;
    reg  stage4_chain1_at1_waiting;
    reg  stage4_chain1_at1_waiting_2;
    wire stage4_chain1_at1_bit_2;
    wire stage4_chain1_at1_carry_2;
    wire stage4_chain1_at1_bit_3;
    wire stage4_chain1_at1_carry_3;
    reg  [2:0] stage4_chain1_at1_sum_of5;
    reg  [3:0] stage4_chain1_at1_counter;
    wire [4:0] stage4_chain1_at1_total;
    reg  stage4_chain1_at1_enough;

    reg  [5:0] stage5_chain1_prefix;

    wire [4:0] stage4_chain2_decided;
    wire [4:0] stage4_chain2_lead;
    reg  [4:0] stage4_chain2_held_prefix;

    reg  [4:0] stage4_chain2_at1_hits;
    wire stage4_chain2_at1_bit;
    wire stage4_chain2_at1_carry;
    reg  [1:0] stage4_chain2_at1_sum_of3;
    reg  stage4_chain2_at1_waiting;
    reg  stage4_chain2_at1_waiting_2;
    wire stage4_chain2_at1_bit_2;
    wire stage4_chain2_at1_carry_2;
    wire stage4_chain2_at1_bit_3;
    wire stage4_chain2_at1_carry_3;
    reg  [2:0] stage4_chain2_at1_sum_of5;
    reg  [3:0] stage4_chain2_at1_counter;
    wire [4:0] stage4_chain2_at1_total;
    reg  stage4_chain2_at1_enough;

    reg  [5:0] stage5_chain2_prefix;

    wire [4:0] stage4_chain3_decided;
    wire [4:0] stage4_chain3_lead;
    reg  [4:0] stage4_chain3_held_prefix;

    reg  [4:0] stage4_chain3_at1_hits;
    wire stage4_chain3_at1_bit;
    wire stage4_chain3_at1_carry;
    reg  [1:0] stage4_chain3_at1_sum_of3;
    reg  stage4_chain3_at1_waiting;
    reg  stage4_chain3_at1_waiting_2;
    wire stage4_chain3_at1_bit_2;
    wire stage4_chain3_at1_carry_2;
    wire stage4_chain3_at1_bit_3;
    wire stage4_chain3_at1_carry_3;
    reg  [2:0] stage4_chain3_at1_sum_of5;
    reg  [3:0] stage4_chain3_at1_counter;
    wire [4:0] stage4_chain3_at1_total;
    reg  stage4_chain3_at1_enough;

    reg  [5:0] stage5_chain3_prefix;

    wire [4:0] stage4_chain4_decided;
    wire [4:0] stage4_chain4_lead;
    reg  [4:0] stage4_chain4_held_prefix;

    reg  [4:0] stage4_chain4_at1_hits;
    wire stage4_chain4_at1_bit;
    wire stage4_chain4_at1_carry;
    reg  [1:0] stage4_chain4_at1_sum_of3;
    reg  stage4_chain4_at1_waiting;
    reg  stage4_chain4_at1_waiting_2;
    wire stage4_chain4_at1_bit_2;
    wire stage4_chain4_at1_carry_2;
    wire stage4_chain4_at1_bit_3;
    wire stage4_chain4_at1_carry_3;
    reg  [2:0] stage4_chain4_at1_sum_of5;
    reg  [3:0] stage4_chain4_at1_counter;
    wire [4:0] stage4_chain4_at1_total;
    reg  stage4_chain4_at1_enough;

    reg  [5:0] stage5_chain4_prefix;

    reg  [4:0] stage5_marker_d1;
    reg  [4:0] stage5_marker_d2;
    reg  [4:0] stage5_marker_d3;
    reg  [4:0] stage5_marker_d4;

    wire [4:0] stage5_chain0_decided;
    wire [4:0] stage5_chain0_lead;
    reg  [5:0] stage5_chain0_held_prefix;

    reg  [4:0] stage5_chain0_at1_hits;
    wire stage5_chain0_at1_bit;
    wire stage5_chain0_at1_carry;
    reg  [1:0] stage5_chain0_at1_sum_of3;
    reg  stage5_chain0_at1_waiting;
    reg  stage5_chain0_at1_waiting_2;
    wire stage5_chain0_at1_bit_2;
    wire stage5_chain0_at1_carry_2;
    wire stage5_chain0_at1_bit_3;
    wire stage5_chain0_at1_carry_3;
    reg  [2:0] stage5_chain0_at1_sum_of5;
    reg  [3:0] stage5_chain0_at1_counter;
    wire [4:0] stage5_chain0_at1_total;
    reg  stage5_chain0_at1_enough;

    reg  [6:0] stage6_chain0_prefix;

    wire [4:0] stage5_chain1_decided;
    wire [4:0] stage5_chain1_lead;
    reg  [5:0] stage5_chain1_held_prefix;

    reg  [4:0] stage5_chain1_at1_hits;
    wire stage5_chain1_at1_bit;
    wire stage5_chain1_at1_carry;
    reg  [1:0] stage5_chain1_at1_sum_of3;
    reg  stage5_chain1_at1_waiting;
    reg  stage5_chain1_at1_waiting_2;
    wire stage5_chain1_at1_bit_2;
    wire stage5_chain1_at1_carry_2;
    wire stage5_chain1_at1_bit_3;
    wire stage5_chain1_at1_carry_3;
    reg  [2:0] stage5_chain1_at1_sum_of5;
    reg  [3:0] stage5_chain1_at1_counter;
    wire [4:0] stage5_chain1_at1_total;
    reg  stage5_chain1_at1_enough;

    reg  [6:0] stage6_chain1_prefix;

    wire [4:0] stage5_chain2_decided;
    wire [4:0] stage5_chain2_lead;
    reg  [5:0] stage5_chain2_held_prefix;

    reg  [4:0] stage5_chain2_at1_hits;
    wire stage5_chain2_at1_bit;
    wire stage5_chain2_at1_carry;
    reg  [1:0] stage5_chain2_at1_sum_of3;
    reg  stage5_chain2_at1_waiting;
    reg  stage5_chain2_at1_waiting_2;
    wire stage5_chain2_at1_bit_2;
    wire stage5_chain2_at1_carry_2;
    wire stage5_chain2_at1_bit_3;
    wire stage5_chain2_at1_carry_3;
    reg  [2:0] stage5_chain2_at1_sum_of5;
    reg  [3:0] stage5_chain2_at1_counter;
    wire [4:0] stage5_chain2_at1_total;
    reg  stage5_chain2_at1_enough;

    reg  [6:0] stage6_chain2_prefix;

    wire [4:0] stage5_chain3_decided;
    wire [4:0] stage5_chain3_lead;
    reg  [5:0] stage5_chain3_held_prefix;

    reg  [4:0] stage5_chain3_at1_hits;
    wire stage5_chain3_at1_bit;
    wire stage5_chain3_at1_carry;
    reg  [1:0] stage5_chain3_at1_sum_of3;
    reg  stage5_chain3_at1_waiting;
    reg  stage5_chain3_at1_waiting_2;
    wire stage5_chain3_at1_bit_2;
    wire stage5_chain3_at1_carry_2;
    wire stage5_chain3_at1_bit_3;
    wire stage5_chain3_at1_carry_3;
    reg  [2:0] stage5_chain3_at1_sum_of5;
    reg  [3:0] stage5_chain3_at1_counter;
    wire [4:0] stage5_chain3_at1_total;
    reg  stage5_chain3_at1_enough;

    reg  [6:0] stage6_chain3_prefix;

    wire [4:0] stage5_chain4_decided;
    wire [4:0] stage5_chain4_lead;
    reg  [5:0] stage5_chain4_held_prefix;

    reg  [4:0] stage5_chain4_at1_hits;
    wire stage5_chain4_at1_bit;
    wire stage5_chain4_at1_carry;
    reg  [1:0] stage5_chain4_at1_sum_of3;
    reg  stage5_chain4_at1_waiting;
    reg  stage5_chain4_at1_waiting_2;
    wire stage5_chain4_at1_bit_2;
    wire stage5_chain4_at1_carry_2;
    wire stage5_chain4_at1_bit_3;
    wire stage5_chain4_at1_carry_3;
    reg  [2:0] stage5_chain4_at1_sum_of5;
    reg  [3:0] stage5_chain4_at1_counter;
    wire [4:0] stage5_chain4_at1_total;
    reg  stage5_chain4_at1_enough;

    reg  [6:0] stage6_chain4_prefix;

    reg  [4:0] stage6_marker_d1;
    reg  [4:0] stage6_marker_d2;
    reg  [4:0] stage6_marker_d3;
    reg  [4:0] stage6_marker_d4;

    wire [4:0] stage6_chain0_decided;
    wire [4:0] stage6_chain0_lead;
    reg  [6:0] stage6_chain0_held_prefix;

    reg  [4:0] stage6_chain0_at1_hits;
    wire stage6_chain0_at1_bit;
    wire stage6_chain0_at1_carry;
    reg  [1:0] stage6_chain0_at1_sum_of3;
    reg  stage6_chain0_at1_waiting;
    reg  stage6_chain0_at1_waiting_2;
    wire stage6_chain0_at1_bit_2;
    wire stage6_chain0_at1_carry_2;
    wire stage6_chain0_at1_bit_3;
    wire stage6_chain0_at1_carry_3;
    reg  [2:0] stage6_chain0_at1_sum_of5;
    reg  [3:0] stage6_chain0_at1_counter;
    wire [4:0] stage6_chain0_at1_total;
    reg  stage6_chain0_at1_enough;

    reg  [7:0] done_chain0_prefix;

    wire [4:0] stage6_chain1_decided;
    wire [4:0] stage6_chain1_lead;
    reg  [6:0] stage6_chain1_held_prefix;

    reg  [4:0] stage6_chain1_at1_hits;
    wire stage6_chain1_at1_bit;
    wire stage6_chain1_at1_carry;
    reg  [1:0] stage6_chain1_at1_sum_of3;
    reg  stage6_chain1_at1_waiting;
    reg  stage6_chain1_at1_waiting_2;
    wire stage6_chain1_at1_bit_2;
    wire stage6_chain1_at1_carry_2;
    wire stage6_chain1_at1_bit_3;
    wire stage6_chain1_at1_carry_3;
    reg  [2:0] stage6_chain1_at1_sum_of5;
    reg  [3:0] stage6_chain1_at1_counter;
    wire [4:0] stage6_chain1_at1_total;
    reg  stage6_chain1_at1_enough;

    reg  [7:0] done_chain1_prefix;

    wire [4:0] stage6_chain2_decided;
    wire [4:0] stage6_chain2_lead;
    reg  [6:0] stage6_chain2_held_prefix;

    reg  [4:0] stage6_chain2_at1_hits;
    wire stage6_chain2_at1_bit;
    wire stage6_chain2_at1_carry;
    reg  [1:0] stage6_chain2_at1_sum_of3;
    reg  stage6_chain2_at1_waiting;
    reg  stage6_chain2_at1_waiting_2;
    wire stage6_chain2_at1_bit_2;
    wire stage6_chain2_at1_carry_2;
    wire stage6_chain2_at1_bit_3;
    wire stage6_chain2_at1_carry_3;
    reg  [2:0] stage6_chain2_at1_sum_of5;
    reg  [3:0] stage6_chain2_at1_counter;
    wire [4:0] stage6_chain2_at1_total;
    reg  stage6_chain2_at1_enough;

    reg  [7:0] done_chain2_prefix;

    wire [4:0] stage6_chain3_decided;
    wire [4:0] stage6_chain3_lead;
    reg  [6:0] stage6_chain3_held_prefix;

    reg  [4:0] stage6_chain3_at1_hits;
    wire stage6_chain3_at1_bit;
    wire stage6_chain3_at1_carry;
    reg  [1:0] stage6_chain3_at1_sum_of3;
    reg  stage6_chain3_at1_waiting;
    reg  stage6_chain3_at1_waiting_2;
    wire stage6_chain3_at1_bit_2;
    wire stage6_chain3_at1_carry_2;
    wire stage6_chain3_at1_bit_3;
    wire stage6_chain3_at1_carry_3;
    reg  [2:0] stage6_chain3_at1_sum_of5;
    reg  [3:0] stage6_chain3_at1_counter;
    wire [4:0] stage6_chain3_at1_total;
    reg  stage6_chain3_at1_enough;

    reg  [7:0] done_chain3_prefix;

    wire [4:0] stage6_chain4_decided;
    wire [4:0] stage6_chain4_lead;
    reg  [6:0] stage6_chain4_held_prefix;

    reg  [4:0] stage6_chain4_at1_hits;
    wire stage6_chain4_at1_bit;
    wire stage6_chain4_at1_carry;
    reg  [1:0] stage6_chain4_at1_sum_of3;
    reg  stage6_chain4_at1_waiting;
    reg  stage6_chain4_at1_waiting_2;
    wire stage6_chain4_at1_bit_2;
    wire stage6_chain4_at1_carry_2;
    wire stage6_chain4_at1_bit_3;
    wire stage6_chain4_at1_carry_3;
    reg  [2:0] stage6_chain4_at1_sum_of5;
    reg  [3:0] stage6_chain4_at1_counter;
    wire [4:0] stage6_chain4_at1_total;
    reg  stage6_chain4_at1_enough;

    reg  [7:0] done_chain4_prefix;

    reg  [3:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    wire pipe_lapped;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [324:0] pipe_words [0:7];
    reg  [324:0] pipe_word;
    reg  pipe_primed;
    wire [29:0] pipe_fresh_markers;
    reg  [29:0] pipe_markers_d1;
    reg  [294:0] pipe_data_d1;

    reg  [4:0] done_valid;

    wire [7:0] merge_offer;
    wire [7:0] merge_offer_2;
    wire [7:0] merge_offer_3;
    wire [7:0] merge_offer_4;
    wire [7:0] merge_offer_5;
    wire merge_bit_part;
    wire merge_bit;
    wire merge_bit_part_2;
    wire merge_bit_2;
    wire merge_bit_part_3;
    wire merge_bit_3;
    wire merge_bit_part_4;
    wire merge_bit_4;
    wire merge_bit_part_5;
    wire merge_bit_5;
    wire merge_bit_part_6;
    wire merge_bit_6;
    wire merge_bit_part_7;
    wire merge_bit_7;
    wire merge_bit_part_8;
    wire merge_bit_8;
    reg  [7:0] merge_result;

    reg  [5:0] start_lfsr;
    wire start_feedback;
    wire start_counted;
    reg  start_over;

    wire [4:0] stage2_marker;
    wire [4:0] stage2_plane0;
    wire [4:0] stage2_plane1;
    wire [4:0] stage2_plane2;
    wire [4:0] stage2_plane3;
    wire [4:0] stage2_plane4;
    wire [4:0] stage2_plane5;
    wire [4:0] stage2_plane6;
    wire [4:0] stage2_plane7;

    wire [4:0] stage3_marker;
    wire [4:0] stage3_plane0;
    wire [4:0] stage3_plane1;
    wire [4:0] stage3_plane2;
    wire [4:0] stage3_plane3;
    wire [4:0] stage3_plane4;
    wire [4:0] stage3_chain0_was_decided;
    wire [4:0] stage3_chain0_was_lead;
    wire [4:0] stage3_chain1_was_decided;
    wire [4:0] stage3_chain1_was_lead;
    wire [4:0] stage3_chain2_was_decided;
    wire [4:0] stage3_chain2_was_lead;
    wire [4:0] stage3_chain3_was_decided;
    wire [4:0] stage3_chain3_was_lead;
    wire [4:0] stage3_chain4_was_decided;
    wire [4:0] stage3_chain4_was_lead;

    wire [4:0] stage4_marker;
    wire [4:0] stage4_plane0;
    wire [4:0] stage4_plane1;
    wire [4:0] stage4_plane2;
    wire [4:0] stage4_chain0_was_decided;
    wire [4:0] stage4_chain0_was_lead;
    wire [4:0] stage4_chain1_was_decided;
    wire [4:0] stage4_chain1_was_lead;
    wire [4:0] stage4_chain2_was_decided;
    wire [4:0] stage4_chain2_was_lead;
    wire [4:0] stage4_chain3_was_decided;
    wire [4:0] stage4_chain3_was_lead;
    wire [4:0] stage4_chain4_was_decided;
    wire [4:0] stage4_chain4_was_lead;

    wire [4:0] stage5_marker;
    wire [4:0] stage5_plane0;
    wire [4:0] stage5_plane1;
    wire [4:0] stage5_chain0_was_decided;
    wire [4:0] stage5_chain0_was_lead;
    wire [4:0] stage5_chain1_was_decided;
    wire [4:0] stage5_chain1_was_lead;
    wire [4:0] stage5_chain2_was_decided;
    wire [4:0] stage5_chain2_was_lead;
    wire [4:0] stage5_chain3_was_decided;
    wire [4:0] stage5_chain3_was_lead;
    wire [4:0] stage5_chain4_was_decided;
    wire [4:0] stage5_chain4_was_lead;

    wire [4:0] stage6_marker;
    wire [4:0] stage6_plane0;
    wire [4:0] stage6_chain0_was_decided;
    wire [4:0] stage6_chain0_was_lead;
    wire [4:0] stage6_chain1_was_decided;
    wire [4:0] stage6_chain1_was_lead;
    wire [4:0] stage6_chain2_was_decided;
    wire [4:0] stage6_chain2_was_lead;
    wire [4:0] stage6_chain3_was_decided;
    wire [4:0] stage6_chain3_was_lead;
    wire [4:0] stage6_chain4_was_decided;
    wire [4:0] stage6_chain4_was_lead;

    wire [4:0] done_marker;

    wire [4:0] plane7 = {beat[39], beat[31], beat[23], beat[15], beat[7]};
    wire [4:0] plane6 = {beat[38], beat[30], beat[22], beat[14], beat[6]};
    wire [2:0] stage1_chain0_at1_bits = {stage1_chain0_at1_carry_3, stage1_chain0_at1_bit_3,
        stage1_chain0_at1_bit_2};
    wire [2:0] stage1_chain0_at2_bits = {stage1_chain0_at2_carry_3, stage1_chain0_at2_bit_3,
        stage1_chain0_at2_bit_2};
    wire [2:0] stage1_chain0_at3_bits = {stage1_chain0_at3_carry_3, stage1_chain0_at3_bit_3,
        stage1_chain0_at3_bit_2};
    wire [2:0] stage1_chain1_at1_bits = {stage1_chain1_at1_carry_3, stage1_chain1_at1_bit_3,
        stage1_chain1_at1_bit_2};
    wire [2:0] stage1_chain1_at2_bits = {stage1_chain1_at2_carry_3, stage1_chain1_at2_bit_3,
        stage1_chain1_at2_bit_2};
    wire [2:0] stage1_chain1_at3_bits = {stage1_chain1_at3_carry_3, stage1_chain1_at3_bit_3,
        stage1_chain1_at3_bit_2};
    wire [2:0] stage1_chain2_at1_bits = {stage1_chain2_at1_carry_3, stage1_chain2_at1_bit_3,
        stage1_chain2_at1_bit_2};
    wire [2:0] stage1_chain2_at2_bits = {stage1_chain2_at2_carry_3, stage1_chain2_at2_bit_3,
        stage1_chain2_at2_bit_2};
    wire [2:0] stage1_chain2_at3_bits = {stage1_chain2_at3_carry_3, stage1_chain2_at3_bit_3,
        stage1_chain2_at3_bit_2};
    wire [2:0] stage1_chain3_at1_bits = {stage1_chain3_at1_carry_3, stage1_chain3_at1_bit_3,
        stage1_chain3_at1_bit_2};
    wire [2:0] stage1_chain3_at2_bits = {stage1_chain3_at2_carry_3, stage1_chain3_at2_bit_3,
        stage1_chain3_at2_bit_2};
    wire [2:0] stage1_chain3_at3_bits = {stage1_chain3_at3_carry_3, stage1_chain3_at3_bit_3,
        stage1_chain3_at3_bit_2};
    wire [2:0] stage1_chain4_at1_bits = {stage1_chain4_at1_carry_3, stage1_chain4_at1_bit_3,
        stage1_chain4_at1_bit_2};
    wire [2:0] stage1_chain4_at2_bits = {stage1_chain4_at2_carry_3, stage1_chain4_at2_bit_3,
        stage1_chain4_at2_bit_2};
    wire [2:0] stage1_chain4_at3_bits = {stage1_chain4_at3_carry_3, stage1_chain4_at3_bit_3,
        stage1_chain4_at3_bit_2};
    wire [2:0] stage2_chain0_at1_bits = {stage2_chain0_at1_carry_3, stage2_chain0_at1_bit_3,
        stage2_chain0_at1_bit_2};
    wire [2:0] stage2_chain0_at2_bits = {stage2_chain0_at2_carry_3, stage2_chain0_at2_bit_3,
        stage2_chain0_at2_bit_2};
    wire [2:0] stage2_chain0_at3_bits = {stage2_chain0_at3_carry_3, stage2_chain0_at3_bit_3,
        stage2_chain0_at3_bit_2};
    wire [3:0] stage2_chain0_found = {stage2_chain0_held_prefix, stage2_chain0_at2_enough,
        stage2_chain0_half};
    wire [2:0] stage2_chain1_at1_bits = {stage2_chain1_at1_carry_3, stage2_chain1_at1_bit_3,
        stage2_chain1_at1_bit_2};
    wire [2:0] stage2_chain1_at2_bits = {stage2_chain1_at2_carry_3, stage2_chain1_at2_bit_3,
        stage2_chain1_at2_bit_2};
    wire [2:0] stage2_chain1_at3_bits = {stage2_chain1_at3_carry_3, stage2_chain1_at3_bit_3,
        stage2_chain1_at3_bit_2};
    wire [3:0] stage2_chain1_found = {stage2_chain1_held_prefix, stage2_chain1_at2_enough,
        stage2_chain1_half};
    wire [2:0] stage2_chain2_at1_bits = {stage2_chain2_at1_carry_3, stage2_chain2_at1_bit_3,
        stage2_chain2_at1_bit_2};
    wire [2:0] stage2_chain2_at2_bits = {stage2_chain2_at2_carry_3, stage2_chain2_at2_bit_3,
        stage2_chain2_at2_bit_2};
    wire [2:0] stage2_chain2_at3_bits = {stage2_chain2_at3_carry_3, stage2_chain2_at3_bit_3,
        stage2_chain2_at3_bit_2};
    wire [3:0] stage2_chain2_found = {stage2_chain2_held_prefix, stage2_chain2_at2_enough,
        stage2_chain2_half};
    wire [2:0] stage2_chain3_at1_bits = {stage2_chain3_at1_carry_3, stage2_chain3_at1_bit_3,
        stage2_chain3_at1_bit_2};
    wire [2:0] stage2_chain3_at2_bits = {stage2_chain3_at2_carry_3, stage2_chain3_at2_bit_3,
        stage2_chain3_at2_bit_2};
    wire [2:0] stage2_chain3_at3_bits = {stage2_chain3_at3_carry_3, stage2_chain3_at3_bit_3,
        stage2_chain3_at3_bit_2};
    wire [3:0] stage2_chain3_found = {stage2_chain3_held_prefix, stage2_chain3_at2_enough,
        stage2_chain3_half};
    wire [2:0] stage2_chain4_at1_bits = {stage2_chain4_at1_carry_3, stage2_chain4_at1_bit_3,
        stage2_chain4_at1_bit_2};
    wire [2:0] stage2_chain4_at2_bits = {stage2_chain4_at2_carry_3, stage2_chain4_at2_bit_3,
        stage2_chain4_at2_bit_2};
    wire [2:0] stage2_chain4_at3_bits = {stage2_chain4_at3_carry_3, stage2_chain4_at3_bit_3,
        stage2_chain4_at3_bit_2};
    wire [3:0] stage2_chain4_found = {stage2_chain4_held_prefix, stage2_chain4_at2_enough,
        stage2_chain4_half};
    wire [2:0] stage3_chain0_at1_bits = {stage3_chain0_at1_carry_3, stage3_chain0_at1_bit_3,
        stage3_chain0_at1_bit_2};
    wire [2:0] stage3_chain1_at1_bits = {stage3_chain1_at1_carry_3, stage3_chain1_at1_bit_3,
        stage3_chain1_at1_bit_2};
    wire [2:0] stage3_chain2_at1_bits = {stage3_chain2_at1_carry_3, stage3_chain2_at1_bit_3,
        stage3_chain2_at1_bit_2};
    wire [2:0] stage3_chain3_at1_bits = {stage3_chain3_at1_carry_3, stage3_chain3_at1_bit_3,
        stage3_chain3_at1_bit_2};
    wire [2:0] stage3_chain4_at1_bits = {stage3_chain4_at1_carry_3, stage3_chain4_at1_bit_3,
        stage3_chain4_at1_bit_2};
    wire [2:0] stage4_chain0_at1_bits = {stage4_chain0_at1_carry_3, stage4_chain0_at1_bit_3,
        stage4_chain0_at1_bit_2};
    wire [2:0] stage4_chain1_at1_bits = {stage4_chain1_at1_carry_3, stage4_chain1_at1_bit_3,
        stage4_chain1_at1_bit_2};
    wire [2:0] stage4_chain2_at1_bits = {stage4_chain2_at1_carry_3, stage4_chain2_at1_bit_3,
        stage4_chain2_at1_bit_2};
    wire [2:0] stage4_chain3_at1_bits = {stage4_chain3_at1_carry_3, stage4_chain3_at1_bit_3,
        stage4_chain3_at1_bit_2};
    wire [2:0] stage4_chain4_at1_bits = {stage4_chain4_at1_carry_3, stage4_chain4_at1_bit_3,
        stage4_chain4_at1_bit_2};
    wire [2:0] stage5_chain0_at1_bits = {stage5_chain0_at1_carry_3, stage5_chain0_at1_bit_3,
        stage5_chain0_at1_bit_2};
    wire [2:0] stage5_chain1_at1_bits = {stage5_chain1_at1_carry_3, stage5_chain1_at1_bit_3,
        stage5_chain1_at1_bit_2};
    wire [2:0] stage5_chain2_at1_bits = {stage5_chain2_at1_carry_3, stage5_chain2_at1_bit_3,
        stage5_chain2_at1_bit_2};
    wire [2:0] stage5_chain3_at1_bits = {stage5_chain3_at1_carry_3, stage5_chain3_at1_bit_3,
        stage5_chain3_at1_bit_2};
    wire [2:0] stage5_chain4_at1_bits = {stage5_chain4_at1_carry_3, stage5_chain4_at1_bit_3,
        stage5_chain4_at1_bit_2};
    wire [2:0] stage6_chain0_at1_bits = {stage6_chain0_at1_carry_3, stage6_chain0_at1_bit_3,
        stage6_chain0_at1_bit_2};
    wire [2:0] stage6_chain1_at1_bits = {stage6_chain1_at1_carry_3, stage6_chain1_at1_bit_3,
        stage6_chain1_at1_bit_2};
    wire [2:0] stage6_chain2_at1_bits = {stage6_chain2_at1_carry_3, stage6_chain2_at1_bit_3,
        stage6_chain2_at1_bit_2};
    wire [2:0] stage6_chain3_at1_bits = {stage6_chain3_at1_carry_3, stage6_chain3_at1_bit_3,
        stage6_chain3_at1_bit_2};
    wire [2:0] stage6_chain4_at1_bits = {stage6_chain4_at1_carry_3, stage6_chain4_at1_bit_3,
        stage6_chain4_at1_bit_2};
    wire [324:0] pipe_input = {stage5_chain4_lead, stage5_chain4_decided, stage5_chain3_lead,
        stage5_chain3_decided, stage5_chain2_lead, stage5_chain2_decided, stage5_chain1_lead,
        stage5_chain1_decided, stage5_chain0_lead, stage5_chain0_decided, stage5_plane0, stage4_chain4_lead,
        stage4_chain4_decided, stage4_chain3_lead, stage4_chain3_decided, stage4_chain2_lead,
        stage4_chain2_decided, stage4_chain1_lead, stage4_chain1_decided, stage4_chain0_lead,
        stage4_chain0_decided, stage4_plane1, stage4_plane0, stage3_chain4_lead_2, stage3_chain4_decided_2,
        stage3_chain3_lead_2, stage3_chain3_decided_2, stage3_chain2_lead_2, stage3_chain2_decided_2,
        stage3_chain1_lead_2, stage3_chain1_decided_2, stage3_chain0_lead_2, stage3_chain0_decided_2,
        stage3_plane2, stage3_plane1, stage3_plane0, stage2_chain4_lead_2, stage2_chain4_decided_2,
        stage2_chain3_lead_2, stage2_chain3_decided_2, stage2_chain2_lead_2, stage2_chain2_decided_2,
        stage2_chain1_lead_2, stage2_chain1_decided_2, stage2_chain0_lead_2, stage2_chain0_decided_2,
        stage2_plane4, stage2_plane3, stage2_plane2, stage2_plane1, stage2_plane0, beat[39], beat[31],
        beat[23], beat[15], beat[7], beat[38], beat[30], beat[22], beat[14], beat[6], beat[37], beat[29],
        beat[21], beat[13], beat[5], beat[36], beat[28], beat[20], beat[12], beat[4], beat[35], beat[27],
        beat[19], beat[11], beat[3], beat[34], beat[26], beat[18], beat[10], beat[2], beat[33], beat[25],
        beat[17], beat[9], beat[1], beat[32], beat[24], beat[16], beat[8], beat[0], stage6_marker,
        stage5_marker, stage4_marker, stage3_marker, stage2_marker, turn};
    wire [7:0] merge_bits = {merge_bit_8, merge_bit_7, merge_bit_6, merge_bit_5, merge_bit_4, merge_bit_3,
        merge_bit_2, merge_bit};

    assign turn = whose_turn;
    always @(posedge clk) begin
        if (rst) begin
            whose_turn <= 5'd1;
        end
        else begin
            whose_turn <= {turn[3:0], turn[4]};
        end
        beat <= in_data;
    end

    // stage1: finds bits 7:6 of the result
    always @(posedge clk) begin
        stage1_marker_d1 <= turn;
        stage1_marker_d2 <= stage1_marker_d1;
        stage1_marker_d3 <= stage1_marker_d2;
        stage1_marker_d4 <= stage1_marker_d3;
    end

    // stage1_chain0_at1: do enough samples reach digit 1?
    assign stage1_chain0_at1_from1_bit1 = plane7 | plane6;
    assign stage1_chain0_at1_reach = stage1_chain0_at1_from1_bit1;
    assign stage1_chain0_at1_bit = (stage1_chain0_at1_hits[4] ^ stage1_chain0_at1_hits[3]) ^
        stage1_chain0_at1_hits[2];
    assign stage1_chain0_at1_carry = (stage1_chain0_at1_hits[4] & stage1_chain0_at1_hits[3]) |
        (stage1_chain0_at1_hits[2] & (stage1_chain0_at1_hits[4] | stage1_chain0_at1_hits[3]));
    assign stage1_chain0_at1_bit_2 = (stage1_chain0_at1_sum_of3[0] ^ stage1_chain0_at1_waiting) ^
        stage1_chain0_at1_waiting_2;
    assign stage1_chain0_at1_carry_2 = (stage1_chain0_at1_sum_of3[0] & stage1_chain0_at1_waiting) |
        (stage1_chain0_at1_waiting_2 & (stage1_chain0_at1_sum_of3[0] | stage1_chain0_at1_waiting));
    assign stage1_chain0_at1_bit_3 = stage1_chain0_at1_sum_of3[1] ^ stage1_chain0_at1_carry_2;
    assign stage1_chain0_at1_carry_3 = stage1_chain0_at1_carry_2 & stage1_chain0_at1_sum_of3[1];
    assign stage1_chain0_at1_total = {1'b0, stage1_chain0_at1_counter} + {2'd0, stage1_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage1_chain0_at1_hits <= stage1_chain0_at1_reach;
        stage1_chain0_at1_sum_of3 <= {stage1_chain0_at1_carry, stage1_chain0_at1_bit};
        stage1_chain0_at1_waiting <= stage1_chain0_at1_hits[0];
        stage1_chain0_at1_waiting_2 <= stage1_chain0_at1_hits[1];
        stage1_chain0_at1_sum_of5 <= stage1_chain0_at1_bits;
        stage1_chain0_at1_counter <= stage1_marker_d3[0] ? 4'd3 : stage1_chain0_at1_total[3:0];
        stage1_chain0_at1_enough <= stage1_chain0_at1_total[4] | (stage1_chain0_at1_enough &
            ~stage1_marker_d4[0]);
    end

    // stage1_chain0_at2: do enough samples reach digit 2?
    assign stage1_chain0_at2_bit = (stage1_chain0_at2_hits[4] ^ stage1_chain0_at2_hits[3]) ^
        stage1_chain0_at2_hits[2];
    assign stage1_chain0_at2_carry = (stage1_chain0_at2_hits[4] & stage1_chain0_at2_hits[3]) |
        (stage1_chain0_at2_hits[2] & (stage1_chain0_at2_hits[4] | stage1_chain0_at2_hits[3]));
    assign stage1_chain0_at2_bit_2 = (stage1_chain0_at2_sum_of3[0] ^ stage1_chain0_at2_waiting) ^
        stage1_chain0_at2_waiting_2;
    assign stage1_chain0_at2_carry_2 = (stage1_chain0_at2_sum_of3[0] & stage1_chain0_at2_waiting) |
        (stage1_chain0_at2_waiting_2 & (stage1_chain0_at2_sum_of3[0] | stage1_chain0_at2_waiting));
    assign stage1_chain0_at2_bit_3 = stage1_chain0_at2_sum_of3[1] ^ stage1_chain0_at2_carry_2;
    assign stage1_chain0_at2_carry_3 = stage1_chain0_at2_carry_2 & stage1_chain0_at2_sum_of3[1];
    assign stage1_chain0_at2_total = {1'b0, stage1_chain0_at2_counter} + {2'd0, stage1_chain0_at2_sum_of5};
    always @(posedge clk) begin
        stage1_chain0_at2_hits <= plane7;
        stage1_chain0_at2_sum_of3 <= {stage1_chain0_at2_carry, stage1_chain0_at2_bit};
        stage1_chain0_at2_waiting <= stage1_chain0_at2_hits[0];
        stage1_chain0_at2_waiting_2 <= stage1_chain0_at2_hits[1];
        stage1_chain0_at2_sum_of5 <= stage1_chain0_at2_bits;
        stage1_chain0_at2_counter <= stage1_marker_d3[0] ? 4'd3 : stage1_chain0_at2_total[3:0];
        stage1_chain0_at2_enough <= stage1_chain0_at2_total[4] | (stage1_chain0_at2_enough &
            ~stage1_marker_d4[0]);
    end

    // stage1_chain0_at3: do enough samples reach digit 3?
    assign stage1_chain0_at3_from3_bit1 = plane7 & plane6;
    assign stage1_chain0_at3_reach = stage1_chain0_at3_from3_bit1;
    assign stage1_chain0_at3_bit = (stage1_chain0_at3_hits[4] ^ stage1_chain0_at3_hits[3]) ^
        stage1_chain0_at3_hits[2];
    assign stage1_chain0_at3_carry = (stage1_chain0_at3_hits[4] & stage1_chain0_at3_hits[3]) |
        (stage1_chain0_at3_hits[2] & (stage1_chain0_at3_hits[4] | stage1_chain0_at3_hits[3]));
    assign stage1_chain0_at3_bit_2 = (stage1_chain0_at3_sum_of3[0] ^ stage1_chain0_at3_waiting) ^
        stage1_chain0_at3_waiting_2;
    assign stage1_chain0_at3_carry_2 = (stage1_chain0_at3_sum_of3[0] & stage1_chain0_at3_waiting) |
        (stage1_chain0_at3_waiting_2 & (stage1_chain0_at3_sum_of3[0] | stage1_chain0_at3_waiting));
    assign stage1_chain0_at3_bit_3 = stage1_chain0_at3_sum_of3[1] ^ stage1_chain0_at3_carry_2;
    assign stage1_chain0_at3_carry_3 = stage1_chain0_at3_carry_2 & stage1_chain0_at3_sum_of3[1];
    assign stage1_chain0_at3_total = {1'b0, stage1_chain0_at3_counter} + {2'd0, stage1_chain0_at3_sum_of5};
    always @(posedge clk) begin
        stage1_chain0_at3_hits <= stage1_chain0_at3_reach;
        stage1_chain0_at3_sum_of3 <= {stage1_chain0_at3_carry, stage1_chain0_at3_bit};
        stage1_chain0_at3_waiting <= stage1_chain0_at3_hits[0];
        stage1_chain0_at3_waiting_2 <= stage1_chain0_at3_hits[1];
        stage1_chain0_at3_sum_of5 <= stage1_chain0_at3_bits;
        stage1_chain0_at3_counter <= stage1_marker_d3[0] ? 4'd3 : stage1_chain0_at3_total[3:0];
        stage1_chain0_at3_enough <= stage1_chain0_at3_total[4] | (stage1_chain0_at3_enough &
            ~stage1_marker_d4[0]);
    end

    // stage1_chain0
    assign stage1_chain0_half = stage1_chain0_at2_enough ? stage1_chain0_at3_enough :
        stage1_chain0_at1_enough;

    // stage2_chain0
    always @(posedge clk) begin
        if (stage2_marker[0]) begin
            stage2_chain0_prefix <= {stage1_chain0_at2_enough, stage1_chain0_half};
        end
    end

    // stage1_chain1_at1: do enough samples reach digit 1?
    assign stage1_chain1_at1_from1_bit1 = plane7 | plane6;
    assign stage1_chain1_at1_reach = stage1_chain1_at1_from1_bit1;
    assign stage1_chain1_at1_bit = (stage1_chain1_at1_hits[4] ^ stage1_chain1_at1_hits[3]) ^
        stage1_chain1_at1_hits[2];
    assign stage1_chain1_at1_carry = (stage1_chain1_at1_hits[4] & stage1_chain1_at1_hits[3]) |
        (stage1_chain1_at1_hits[2] & (stage1_chain1_at1_hits[4] | stage1_chain1_at1_hits[3]));
    assign stage1_chain1_at1_bit_2 = (stage1_chain1_at1_sum_of3[0] ^ stage1_chain1_at1_waiting) ^
        stage1_chain1_at1_waiting_2;
    assign stage1_chain1_at1_carry_2 = (stage1_chain1_at1_sum_of3[0] & stage1_chain1_at1_waiting) |
        (stage1_chain1_at1_waiting_2 & (stage1_chain1_at1_sum_of3[0] | stage1_chain1_at1_waiting));
    assign stage1_chain1_at1_bit_3 = stage1_chain1_at1_sum_of3[1] ^ stage1_chain1_at1_carry_2;
    assign stage1_chain1_at1_carry_3 = stage1_chain1_at1_carry_2 & stage1_chain1_at1_sum_of3[1];
    assign stage1_chain1_at1_total = {1'b0, stage1_chain1_at1_counter} + {2'd0, stage1_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage1_chain1_at1_hits <= stage1_chain1_at1_reach;
        stage1_chain1_at1_sum_of3 <= {stage1_chain1_at1_carry, stage1_chain1_at1_bit};
        stage1_chain1_at1_waiting <= stage1_chain1_at1_hits[0];
        stage1_chain1_at1_waiting_2 <= stage1_chain1_at1_hits[1];
        stage1_chain1_at1_sum_of5 <= stage1_chain1_at1_bits;
        stage1_chain1_at1_counter <= stage1_marker_d3[1] ? 4'd3 : stage1_chain1_at1_total[3:0];
        stage1_chain1_at1_enough <= stage1_chain1_at1_total[4] | (stage1_chain1_at1_enough &
            ~stage1_marker_d4[1]);
    end

    // stage1_chain1_at2: do enough samples reach digit 2?
    assign stage1_chain1_at2_bit = (stage1_chain1_at2_hits[4] ^ stage1_chain1_at2_hits[3]) ^
        stage1_chain1_at2_hits[2];
    assign stage1_chain1_at2_carry = (stage1_chain1_at2_hits[4] & stage1_chain1_at2_hits[3]) |
        (stage1_chain1_at2_hits[2] & (stage1_chain1_at2_hits[4] | stage1_chain1_at2_hits[3]));
    assign stage1_chain1_at2_bit_2 = (stage1_chain1_at2_sum_of3[0] ^ stage1_chain1_at2_waiting) ^
        stage1_chain1_at2_waiting_2;
    assign stage1_chain1_at2_carry_2 = (stage1_chain1_at2_sum_of3[0] & stage1_chain1_at2_waiting) |
        (stage1_chain1_at2_waiting_2 & (stage1_chain1_at2_sum_of3[0] | stage1_chain1_at2_waiting));
    assign stage1_chain1_at2_bit_3 = stage1_chain1_at2_sum_of3[1] ^ stage1_chain1_at2_carry_2;
    assign stage1_chain1_at2_carry_3 = stage1_chain1_at2_carry_2 & stage1_chain1_at2_sum_of3[1];
    assign stage1_chain1_at2_total = {1'b0, stage1_chain1_at2_counter} + {2'd0, stage1_chain1_at2_sum_of5};
    always @(posedge clk) begin
        stage1_chain1_at2_hits <= plane7;
        stage1_chain1_at2_sum_of3 <= {stage1_chain1_at2_carry, stage1_chain1_at2_bit};
        stage1_chain1_at2_waiting <= stage1_chain1_at2_hits[0];
        stage1_chain1_at2_waiting_2 <= stage1_chain1_at2_hits[1];
        stage1_chain1_at2_sum_of5 <= stage1_chain1_at2_bits;
        stage1_chain1_at2_counter <= stage1_marker_d3[1] ? 4'd3 : stage1_chain1_at2_total[3:0];
        stage1_chain1_at2_enough <= stage1_chain1_at2_total[4] | (stage1_chain1_at2_enough &
            ~stage1_marker_d4[1]);
    end

    // stage1_chain1_at3: do enough samples reach digit 3?
    assign stage1_chain1_at3_from3_bit1 = plane7 & plane6;
    assign stage1_chain1_at3_reach = stage1_chain1_at3_from3_bit1;
    assign stage1_chain1_at3_bit = (stage1_chain1_at3_hits[4] ^ stage1_chain1_at3_hits[3]) ^
        stage1_chain1_at3_hits[2];
    assign stage1_chain1_at3_carry = (stage1_chain1_at3_hits[4] & stage1_chain1_at3_hits[3]) |
        (stage1_chain1_at3_hits[2] & (stage1_chain1_at3_hits[4] | stage1_chain1_at3_hits[3]));
    assign stage1_chain1_at3_bit_2 = (stage1_chain1_at3_sum_of3[0] ^ stage1_chain1_at3_waiting) ^
        stage1_chain1_at3_waiting_2;
    assign stage1_chain1_at3_carry_2 = (stage1_chain1_at3_sum_of3[0] & stage1_chain1_at3_waiting) |
        (stage1_chain1_at3_waiting_2 & (stage1_chain1_at3_sum_of3[0] | stage1_chain1_at3_waiting));
    assign stage1_chain1_at3_bit_3 = stage1_chain1_at3_sum_of3[1] ^ stage1_chain1_at3_carry_2;
    assign stage1_chain1_at3_carry_3 = stage1_chain1_at3_carry_2 & stage1_chain1_at3_sum_of3[1];
    assign stage1_chain1_at3_total = {1'b0, stage1_chain1_at3_counter} + {2'd0, stage1_chain1_at3_sum_of5};
    always @(posedge clk) begin
        stage1_chain1_at3_hits <= stage1_chain1_at3_reach;
        stage1_chain1_at3_sum_of3 <= {stage1_chain1_at3_carry, stage1_chain1_at3_bit};
        stage1_chain1_at3_waiting <= stage1_chain1_at3_hits[0];
        stage1_chain1_at3_waiting_2 <= stage1_chain1_at3_hits[1];
        stage1_chain1_at3_sum_of5 <= stage1_chain1_at3_bits;
        stage1_chain1_at3_counter <= stage1_marker_d3[1] ? 4'd3 : stage1_chain1_at3_total[3:0];
        stage1_chain1_at3_enough <= stage1_chain1_at3_total[4] | (stage1_chain1_at3_enough &
            ~stage1_marker_d4[1]);
    end

    // stage1_chain1
    assign stage1_chain1_half = stage1_chain1_at2_enough ? stage1_chain1_at3_enough :
        stage1_chain1_at1_enough;

    // stage2_chain1
    always @(posedge clk) begin
        if (stage2_marker[1]) begin
            stage2_chain1_prefix <= {stage1_chain1_at2_enough, stage1_chain1_half};
        end
    end

    // stage1_chain2_at1: do enough samples reach digit 1?
    assign stage1_chain2_at1_from1_bit1 = plane7 | plane6;
    assign stage1_chain2_at1_reach = stage1_chain2_at1_from1_bit1;
    assign stage1_chain2_at1_bit = (stage1_chain2_at1_hits[4] ^ stage1_chain2_at1_hits[3]) ^
        stage1_chain2_at1_hits[2];
    assign stage1_chain2_at1_carry = (stage1_chain2_at1_hits[4] & stage1_chain2_at1_hits[3]) |
        (stage1_chain2_at1_hits[2] & (stage1_chain2_at1_hits[4] | stage1_chain2_at1_hits[3]));
    assign stage1_chain2_at1_bit_2 = (stage1_chain2_at1_sum_of3[0] ^ stage1_chain2_at1_waiting) ^
        stage1_chain2_at1_waiting_2;
    assign stage1_chain2_at1_carry_2 = (stage1_chain2_at1_sum_of3[0] & stage1_chain2_at1_waiting) |
        (stage1_chain2_at1_waiting_2 & (stage1_chain2_at1_sum_of3[0] | stage1_chain2_at1_waiting));
    assign stage1_chain2_at1_bit_3 = stage1_chain2_at1_sum_of3[1] ^ stage1_chain2_at1_carry_2;
    assign stage1_chain2_at1_carry_3 = stage1_chain2_at1_carry_2 & stage1_chain2_at1_sum_of3[1];
    assign stage1_chain2_at1_total = {1'b0, stage1_chain2_at1_counter} + {2'd0, stage1_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage1_chain2_at1_hits <= stage1_chain2_at1_reach;
        stage1_chain2_at1_sum_of3 <= {stage1_chain2_at1_carry, stage1_chain2_at1_bit};
        stage1_chain2_at1_waiting <= stage1_chain2_at1_hits[0];
        stage1_chain2_at1_waiting_2 <= stage1_chain2_at1_hits[1];
        stage1_chain2_at1_sum_of5 <= stage1_chain2_at1_bits;
        stage1_chain2_at1_counter <= stage1_marker_d3[2] ? 4'd3 : stage1_chain2_at1_total[3:0];
        stage1_chain2_at1_enough <= stage1_chain2_at1_total[4] | (stage1_chain2_at1_enough &
            ~stage1_marker_d4[2]);
    end

    // stage1_chain2_at2: do enough samples reach digit 2?
    assign stage1_chain2_at2_bit = (stage1_chain2_at2_hits[4] ^ stage1_chain2_at2_hits[3]) ^
        stage1_chain2_at2_hits[2];
    assign stage1_chain2_at2_carry = (stage1_chain2_at2_hits[4] & stage1_chain2_at2_hits[3]) |
        (stage1_chain2_at2_hits[2] & (stage1_chain2_at2_hits[4] | stage1_chain2_at2_hits[3]));
    assign stage1_chain2_at2_bit_2 = (stage1_chain2_at2_sum_of3[0] ^ stage1_chain2_at2_waiting) ^
        stage1_chain2_at2_waiting_2;
    assign stage1_chain2_at2_carry_2 = (stage1_chain2_at2_sum_of3[0] & stage1_chain2_at2_waiting) |
        (stage1_chain2_at2_waiting_2 & (stage1_chain2_at2_sum_of3[0] | stage1_chain2_at2_waiting));
    assign stage1_chain2_at2_bit_3 = stage1_chain2_at2_sum_of3[1] ^ stage1_chain2_at2_carry_2;
    assign stage1_chain2_at2_carry_3 = stage1_chain2_at2_carry_2 & stage1_chain2_at2_sum_of3[1];
    assign stage1_chain2_at2_total = {1'b0, stage1_chain2_at2_counter} + {2'd0, stage1_chain2_at2_sum_of5};
    always @(posedge clk) begin
        stage1_chain2_at2_hits <= plane7;
        stage1_chain2_at2_sum_of3 <= {stage1_chain2_at2_carry, stage1_chain2_at2_bit};
        stage1_chain2_at2_waiting <= stage1_chain2_at2_hits[0];
        stage1_chain2_at2_waiting_2 <= stage1_chain2_at2_hits[1];
        stage1_chain2_at2_sum_of5 <= stage1_chain2_at2_bits;
        stage1_chain2_at2_counter <= stage1_marker_d3[2] ? 4'd3 : stage1_chain2_at2_total[3:0];
        stage1_chain2_at2_enough <= stage1_chain2_at2_total[4] | (stage1_chain2_at2_enough &
            ~stage1_marker_d4[2]);
    end

    // stage1_chain2_at3: do enough samples reach digit 3?
    assign stage1_chain2_at3_from3_bit1 = plane7 & plane6;
    assign stage1_chain2_at3_reach = stage1_chain2_at3_from3_bit1;
    assign stage1_chain2_at3_bit = (stage1_chain2_at3_hits[4] ^ stage1_chain2_at3_hits[3]) ^
        stage1_chain2_at3_hits[2];
    assign stage1_chain2_at3_carry = (stage1_chain2_at3_hits[4] & stage1_chain2_at3_hits[3]) |
        (stage1_chain2_at3_hits[2] & (stage1_chain2_at3_hits[4] | stage1_chain2_at3_hits[3]));
    assign stage1_chain2_at3_bit_2 = (stage1_chain2_at3_sum_of3[0] ^ stage1_chain2_at3_waiting) ^
        stage1_chain2_at3_waiting_2;
    assign stage1_chain2_at3_carry_2 = (stage1_chain2_at3_sum_of3[0] & stage1_chain2_at3_waiting) |
        (stage1_chain2_at3_waiting_2 & (stage1_chain2_at3_sum_of3[0] | stage1_chain2_at3_waiting));
    assign stage1_chain2_at3_bit_3 = stage1_chain2_at3_sum_of3[1] ^ stage1_chain2_at3_carry_2;
    assign stage1_chain2_at3_carry_3 = stage1_chain2_at3_carry_2 & stage1_chain2_at3_sum_of3[1];
    assign stage1_chain2_at3_total = {1'b0, stage1_chain2_at3_counter} + {2'd0, stage1_chain2_at3_sum_of5};
    always @(posedge clk) begin
        stage1_chain2_at3_hits <= stage1_chain2_at3_reach;
        stage1_chain2_at3_sum_of3 <= {stage1_chain2_at3_carry, stage1_chain2_at3_bit};
        stage1_chain2_at3_waiting <= stage1_chain2_at3_hits[0];
        stage1_chain2_at3_waiting_2 <= stage1_chain2_at3_hits[1];
        stage1_chain2_at3_sum_of5 <= stage1_chain2_at3_bits;
        stage1_chain2_at3_counter <= stage1_marker_d3[2] ? 4'd3 : stage1_chain2_at3_total[3:0];
        stage1_chain2_at3_enough <= stage1_chain2_at3_total[4] | (stage1_chain2_at3_enough &
            ~stage1_marker_d4[2]);
    end

    // stage1_chain2
    assign stage1_chain2_half = stage1_chain2_at2_enough ? stage1_chain2_at3_enough :
        stage1_chain2_at1_enough;

    // stage2_chain2
    always @(posedge clk) begin
        if (stage2_marker[2]) begin
            stage2_chain2_prefix <= {stage1_chain2_at2_enough, stage1_chain2_half};
        end
    end

    // stage1_chain3_at1: do enough samples reach digit 1?
    assign stage1_chain3_at1_from1_bit1 = plane7 | plane6;
    assign stage1_chain3_at1_reach = stage1_chain3_at1_from1_bit1;
    assign stage1_chain3_at1_bit = (stage1_chain3_at1_hits[4] ^ stage1_chain3_at1_hits[3]) ^
        stage1_chain3_at1_hits[2];
    assign stage1_chain3_at1_carry = (stage1_chain3_at1_hits[4] & stage1_chain3_at1_hits[3]) |
        (stage1_chain3_at1_hits[2] & (stage1_chain3_at1_hits[4] | stage1_chain3_at1_hits[3]));
    assign stage1_chain3_at1_bit_2 = (stage1_chain3_at1_sum_of3[0] ^ stage1_chain3_at1_waiting) ^
        stage1_chain3_at1_waiting_2;
    assign stage1_chain3_at1_carry_2 = (stage1_chain3_at1_sum_of3[0] & stage1_chain3_at1_waiting) |
        (stage1_chain3_at1_waiting_2 & (stage1_chain3_at1_sum_of3[0] | stage1_chain3_at1_waiting));
    assign stage1_chain3_at1_bit_3 = stage1_chain3_at1_sum_of3[1] ^ stage1_chain3_at1_carry_2;
    assign stage1_chain3_at1_carry_3 = stage1_chain3_at1_carry_2 & stage1_chain3_at1_sum_of3[1];
    assign stage1_chain3_at1_total = {1'b0, stage1_chain3_at1_counter} + {2'd0, stage1_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage1_chain3_at1_hits <= stage1_chain3_at1_reach;
        stage1_chain3_at1_sum_of3 <= {stage1_chain3_at1_carry, stage1_chain3_at1_bit};
        stage1_chain3_at1_waiting <= stage1_chain3_at1_hits[0];
        stage1_chain3_at1_waiting_2 <= stage1_chain3_at1_hits[1];
        stage1_chain3_at1_sum_of5 <= stage1_chain3_at1_bits;
        stage1_chain3_at1_counter <= stage1_marker_d3[3] ? 4'd3 : stage1_chain3_at1_total[3:0];
        stage1_chain3_at1_enough <= stage1_chain3_at1_total[4] | (stage1_chain3_at1_enough &
            ~stage1_marker_d4[3]);
    end

    // stage1_chain3_at2: do enough samples reach digit 2?
    assign stage1_chain3_at2_bit = (stage1_chain3_at2_hits[4] ^ stage1_chain3_at2_hits[3]) ^
        stage1_chain3_at2_hits[2];
    assign stage1_chain3_at2_carry = (stage1_chain3_at2_hits[4] & stage1_chain3_at2_hits[3]) |
        (stage1_chain3_at2_hits[2] & (stage1_chain3_at2_hits[4] | stage1_chain3_at2_hits[3]));
    assign stage1_chain3_at2_bit_2 = (stage1_chain3_at2_sum_of3[0] ^ stage1_chain3_at2_waiting) ^
        stage1_chain3_at2_waiting_2;
    assign stage1_chain3_at2_carry_2 = (stage1_chain3_at2_sum_of3[0] & stage1_chain3_at2_waiting) |
        (stage1_chain3_at2_waiting_2 & (stage1_chain3_at2_sum_of3[0] | stage1_chain3_at2_waiting));
    assign stage1_chain3_at2_bit_3 = stage1_chain3_at2_sum_of3[1] ^ stage1_chain3_at2_carry_2;
    assign stage1_chain3_at2_carry_3 = stage1_chain3_at2_carry_2 & stage1_chain3_at2_sum_of3[1];
    assign stage1_chain3_at2_total = {1'b0, stage1_chain3_at2_counter} + {2'd0, stage1_chain3_at2_sum_of5};
    always @(posedge clk) begin
        stage1_chain3_at2_hits <= plane7;
        stage1_chain3_at2_sum_of3 <= {stage1_chain3_at2_carry, stage1_chain3_at2_bit};
        stage1_chain3_at2_waiting <= stage1_chain3_at2_hits[0];
        stage1_chain3_at2_waiting_2 <= stage1_chain3_at2_hits[1];
        stage1_chain3_at2_sum_of5 <= stage1_chain3_at2_bits;
        stage1_chain3_at2_counter <= stage1_marker_d3[3] ? 4'd3 : stage1_chain3_at2_total[3:0];
        stage1_chain3_at2_enough <= stage1_chain3_at2_total[4] | (stage1_chain3_at2_enough &
            ~stage1_marker_d4[3]);
    end

    // stage1_chain3_at3: do enough samples reach digit 3?
    assign stage1_chain3_at3_from3_bit1 = plane7 & plane6;
    assign stage1_chain3_at3_reach = stage1_chain3_at3_from3_bit1;
    assign stage1_chain3_at3_bit = (stage1_chain3_at3_hits[4] ^ stage1_chain3_at3_hits[3]) ^
        stage1_chain3_at3_hits[2];
    assign stage1_chain3_at3_carry = (stage1_chain3_at3_hits[4] & stage1_chain3_at3_hits[3]) |
        (stage1_chain3_at3_hits[2] & (stage1_chain3_at3_hits[4] | stage1_chain3_at3_hits[3]));
    assign stage1_chain3_at3_bit_2 = (stage1_chain3_at3_sum_of3[0] ^ stage1_chain3_at3_waiting) ^
        stage1_chain3_at3_waiting_2;
    assign stage1_chain3_at3_carry_2 = (stage1_chain3_at3_sum_of3[0] & stage1_chain3_at3_waiting) |
        (stage1_chain3_at3_waiting_2 & (stage1_chain3_at3_sum_of3[0] | stage1_chain3_at3_waiting));
    assign stage1_chain3_at3_bit_3 = stage1_chain3_at3_sum_of3[1] ^ stage1_chain3_at3_carry_2;
    assign stage1_chain3_at3_carry_3 = stage1_chain3_at3_carry_2 & stage1_chain3_at3_sum_of3[1];
    assign stage1_chain3_at3_total = {1'b0, stage1_chain3_at3_counter} + {2'd0, stage1_chain3_at3_sum_of5};
    always @(posedge clk) begin
        stage1_chain3_at3_hits <= stage1_chain3_at3_reach;
        stage1_chain3_at3_sum_of3 <= {stage1_chain3_at3_carry, stage1_chain3_at3_bit};
        stage1_chain3_at3_waiting <= stage1_chain3_at3_hits[0];
        stage1_chain3_at3_waiting_2 <= stage1_chain3_at3_hits[1];
        stage1_chain3_at3_sum_of5 <= stage1_chain3_at3_bits;
        stage1_chain3_at3_counter <= stage1_marker_d3[3] ? 4'd3 : stage1_chain3_at3_total[3:0];
        stage1_chain3_at3_enough <= stage1_chain3_at3_total[4] | (stage1_chain3_at3_enough &
            ~stage1_marker_d4[3]);
    end

    // stage1_chain3
    assign stage1_chain3_half = stage1_chain3_at2_enough ? stage1_chain3_at3_enough :
        stage1_chain3_at1_enough;

    // stage2_chain3
    always @(posedge clk) begin
        if (stage2_marker[3]) begin
            stage2_chain3_prefix <= {stage1_chain3_at2_enough, stage1_chain3_half};
        end
    end

    // stage1_chain4_at1: do enough samples reach digit 1?
    assign stage1_chain4_at1_from1_bit1 = plane7 | plane6;
    assign stage1_chain4_at1_reach = stage1_chain4_at1_from1_bit1;
    assign stage1_chain4_at1_bit = (stage1_chain4_at1_hits[4] ^ stage1_chain4_at1_hits[3]) ^
        stage1_chain4_at1_hits[2];
    assign stage1_chain4_at1_carry = (stage1_chain4_at1_hits[4] & stage1_chain4_at1_hits[3]) |
        (stage1_chain4_at1_hits[2] & (stage1_chain4_at1_hits[4] | stage1_chain4_at1_hits[3]));
    assign stage1_chain4_at1_bit_2 = (stage1_chain4_at1_sum_of3[0] ^ stage1_chain4_at1_waiting) ^
        stage1_chain4_at1_waiting_2;
    assign stage1_chain4_at1_carry_2 = (stage1_chain4_at1_sum_of3[0] & stage1_chain4_at1_waiting) |
        (stage1_chain4_at1_waiting_2 & (stage1_chain4_at1_sum_of3[0] | stage1_chain4_at1_waiting));
    assign stage1_chain4_at1_bit_3 = stage1_chain4_at1_sum_of3[1] ^ stage1_chain4_at1_carry_2;
    assign stage1_chain4_at1_carry_3 = stage1_chain4_at1_carry_2 & stage1_chain4_at1_sum_of3[1];
    assign stage1_chain4_at1_total = {1'b0, stage1_chain4_at1_counter} + {2'd0, stage1_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage1_chain4_at1_hits <= stage1_chain4_at1_reach;
        stage1_chain4_at1_sum_of3 <= {stage1_chain4_at1_carry, stage1_chain4_at1_bit};
        stage1_chain4_at1_waiting <= stage1_chain4_at1_hits[0];
        stage1_chain4_at1_waiting_2 <= stage1_chain4_at1_hits[1];
        stage1_chain4_at1_sum_of5 <= stage1_chain4_at1_bits;
        stage1_chain4_at1_counter <= stage1_marker_d3[4] ? 4'd3 : stage1_chain4_at1_total[3:0];
        stage1_chain4_at1_enough <= stage1_chain4_at1_total[4] | (stage1_chain4_at1_enough &
            ~stage1_marker_d4[4]);
    end

    // stage1_chain4_at2: do enough samples reach digit 2?
    assign stage1_chain4_at2_bit = (stage1_chain4_at2_hits[4] ^ stage1_chain4_at2_hits[3]) ^
        stage1_chain4_at2_hits[2];
    assign stage1_chain4_at2_carry = (stage1_chain4_at2_hits[4] & stage1_chain4_at2_hits[3]) |
        (stage1_chain4_at2_hits[2] & (stage1_chain4_at2_hits[4] | stage1_chain4_at2_hits[3]));
    assign stage1_chain4_at2_bit_2 = (stage1_chain4_at2_sum_of3[0] ^ stage1_chain4_at2_waiting) ^
        stage1_chain4_at2_waiting_2;
    assign stage1_chain4_at2_carry_2 = (stage1_chain4_at2_sum_of3[0] & stage1_chain4_at2_waiting) |
        (stage1_chain4_at2_waiting_2 & (stage1_chain4_at2_sum_of3[0] | stage1_chain4_at2_waiting));
    assign stage1_chain4_at2_bit_3 = stage1_chain4_at2_sum_of3[1] ^ stage1_chain4_at2_carry_2;
    assign stage1_chain4_at2_carry_3 = stage1_chain4_at2_carry_2 & stage1_chain4_at2_sum_of3[1];
    assign stage1_chain4_at2_total = {1'b0, stage1_chain4_at2_counter} + {2'd0, stage1_chain4_at2_sum_of5};
    always @(posedge clk) begin
        stage1_chain4_at2_hits <= plane7;
        stage1_chain4_at2_sum_of3 <= {stage1_chain4_at2_carry, stage1_chain4_at2_bit};
        stage1_chain4_at2_waiting <= stage1_chain4_at2_hits[0];
        stage1_chain4_at2_waiting_2 <= stage1_chain4_at2_hits[1];
        stage1_chain4_at2_sum_of5 <= stage1_chain4_at2_bits;
        stage1_chain4_at2_counter <= stage1_marker_d3[4] ? 4'd3 : stage1_chain4_at2_total[3:0];
        stage1_chain4_at2_enough <= stage1_chain4_at2_total[4] | (stage1_chain4_at2_enough &
            ~stage1_marker_d4[4]);
    end

    // stage1_chain4_at3: do enough samples reach digit 3?
    assign stage1_chain4_at3_from3_bit1 = plane7 & plane6;
    assign stage1_chain4_at3_reach = stage1_chain4_at3_from3_bit1;
    assign stage1_chain4_at3_bit = (stage1_chain4_at3_hits[4] ^ stage1_chain4_at3_hits[3]) ^
        stage1_chain4_at3_hits[2];
    assign stage1_chain4_at3_carry = (stage1_chain4_at3_hits[4] & stage1_chain4_at3_hits[3]) |
        (stage1_chain4_at3_hits[2] & (stage1_chain4_at3_hits[4] | stage1_chain4_at3_hits[3]));
    assign stage1_chain4_at3_bit_2 = (stage1_chain4_at3_sum_of3[0] ^ stage1_chain4_at3_waiting) ^
        stage1_chain4_at3_waiting_2;
    assign stage1_chain4_at3_carry_2 = (stage1_chain4_at3_sum_of3[0] & stage1_chain4_at3_waiting) |
        (stage1_chain4_at3_waiting_2 & (stage1_chain4_at3_sum_of3[0] | stage1_chain4_at3_waiting));
    assign stage1_chain4_at3_bit_3 = stage1_chain4_at3_sum_of3[1] ^ stage1_chain4_at3_carry_2;
    assign stage1_chain4_at3_carry_3 = stage1_chain4_at3_carry_2 & stage1_chain4_at3_sum_of3[1];
    assign stage1_chain4_at3_total = {1'b0, stage1_chain4_at3_counter} + {2'd0, stage1_chain4_at3_sum_of5};
    always @(posedge clk) begin
        stage1_chain4_at3_hits <= stage1_chain4_at3_reach;
        stage1_chain4_at3_sum_of3 <= {stage1_chain4_at3_carry, stage1_chain4_at3_bit};
        stage1_chain4_at3_waiting <= stage1_chain4_at3_hits[0];
        stage1_chain4_at3_waiting_2 <= stage1_chain4_at3_hits[1];
        stage1_chain4_at3_sum_of5 <= stage1_chain4_at3_bits;
        stage1_chain4_at3_counter <= stage1_marker_d3[4] ? 4'd3 : stage1_chain4_at3_total[3:0];
        stage1_chain4_at3_enough <= stage1_chain4_at3_total[4] | (stage1_chain4_at3_enough &
            ~stage1_marker_d4[4]);
    end

    // stage1_chain4
    assign stage1_chain4_half = stage1_chain4_at2_enough ? stage1_chain4_at3_enough :
        stage1_chain4_at1_enough;

    // stage2_chain4
    always @(posedge clk) begin
        if (stage2_marker[4]) begin
            stage2_chain4_prefix <= {stage1_chain4_at2_enough, stage1_chain4_half};
        end
    end

    // stage2: finds bits 5:4 of the result
    always @(posedge clk) begin
        stage2_marker_d1 <= stage2_marker;
        stage2_marker_d2 <= stage2_marker_d1;
        stage2_marker_d3 <= stage2_marker_d2;
        stage2_marker_d4 <= stage2_marker_d3;
    end

    // stage2_chain0
    assign stage2_chain0_decided = stage2_plane7 ^ {5{stage2_chain0_prefix[1]}};
    assign stage2_chain0_lead = (stage2_chain0_decided & stage2_plane7) | (~stage2_chain0_decided &
        stage2_plane6);
    assign stage2_chain0_decided_2 = stage2_chain0_decided | (stage2_chain0_lead ^
        {5{stage2_chain0_prefix[0]}});
    assign stage2_chain0_lead_2 = (stage2_chain0_decided_2 & stage2_chain0_lead) | (~stage2_chain0_decided_2 &
        stage2_plane5);
    assign stage2_chain0_half = stage2_chain0_at2_enough ? stage2_chain0_at3_enough :
        stage2_chain0_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d4[0]) begin
            stage2_chain0_held_prefix <= stage2_chain0_prefix;
        end
    end

    // stage2_chain0_at1: do enough samples reach digit 1?
    assign stage2_chain0_at1_from1_bit1 = stage2_chain0_lead_2 | stage2_plane4;
    assign stage2_chain0_at1_reach = (stage2_chain0_decided_2 & stage2_chain0_lead_2) |
        (~stage2_chain0_decided_2 & stage2_chain0_at1_from1_bit1);
    assign stage2_chain0_at1_bit = (stage2_chain0_at1_hits[4] ^ stage2_chain0_at1_hits[3]) ^
        stage2_chain0_at1_hits[2];
    assign stage2_chain0_at1_carry = (stage2_chain0_at1_hits[4] & stage2_chain0_at1_hits[3]) |
        (stage2_chain0_at1_hits[2] & (stage2_chain0_at1_hits[4] | stage2_chain0_at1_hits[3]));
    assign stage2_chain0_at1_bit_2 = (stage2_chain0_at1_sum_of3[0] ^ stage2_chain0_at1_waiting) ^
        stage2_chain0_at1_waiting_2;
    assign stage2_chain0_at1_carry_2 = (stage2_chain0_at1_sum_of3[0] & stage2_chain0_at1_waiting) |
        (stage2_chain0_at1_waiting_2 & (stage2_chain0_at1_sum_of3[0] | stage2_chain0_at1_waiting));
    assign stage2_chain0_at1_bit_3 = stage2_chain0_at1_sum_of3[1] ^ stage2_chain0_at1_carry_2;
    assign stage2_chain0_at1_carry_3 = stage2_chain0_at1_carry_2 & stage2_chain0_at1_sum_of3[1];
    assign stage2_chain0_at1_total = {1'b0, stage2_chain0_at1_counter} + {2'd0, stage2_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage2_chain0_at1_hits <= stage2_chain0_at1_reach;
        stage2_chain0_at1_sum_of3 <= {stage2_chain0_at1_carry, stage2_chain0_at1_bit};
        stage2_chain0_at1_waiting <= stage2_chain0_at1_hits[0];
        stage2_chain0_at1_waiting_2 <= stage2_chain0_at1_hits[1];
        stage2_chain0_at1_sum_of5 <= stage2_chain0_at1_bits;
        stage2_chain0_at1_counter <= stage2_marker_d3[0] ? 4'd3 : stage2_chain0_at1_total[3:0];
        stage2_chain0_at1_enough <= stage2_chain0_at1_total[4] | (stage2_chain0_at1_enough &
            ~stage2_marker_d4[0]);
    end

    // stage2_chain0_at2: do enough samples reach digit 2?
    assign stage2_chain0_at2_bit = (stage2_chain0_at2_hits[4] ^ stage2_chain0_at2_hits[3]) ^
        stage2_chain0_at2_hits[2];
    assign stage2_chain0_at2_carry = (stage2_chain0_at2_hits[4] & stage2_chain0_at2_hits[3]) |
        (stage2_chain0_at2_hits[2] & (stage2_chain0_at2_hits[4] | stage2_chain0_at2_hits[3]));
    assign stage2_chain0_at2_bit_2 = (stage2_chain0_at2_sum_of3[0] ^ stage2_chain0_at2_waiting) ^
        stage2_chain0_at2_waiting_2;
    assign stage2_chain0_at2_carry_2 = (stage2_chain0_at2_sum_of3[0] & stage2_chain0_at2_waiting) |
        (stage2_chain0_at2_waiting_2 & (stage2_chain0_at2_sum_of3[0] | stage2_chain0_at2_waiting));
    assign stage2_chain0_at2_bit_3 = stage2_chain0_at2_sum_of3[1] ^ stage2_chain0_at2_carry_2;
    assign stage2_chain0_at2_carry_3 = stage2_chain0_at2_carry_2 & stage2_chain0_at2_sum_of3[1];
    assign stage2_chain0_at2_total = {1'b0, stage2_chain0_at2_counter} + {2'd0, stage2_chain0_at2_sum_of5};
    always @(posedge clk) begin
        stage2_chain0_at2_hits <= stage2_chain0_lead_2;
        stage2_chain0_at2_sum_of3 <= {stage2_chain0_at2_carry, stage2_chain0_at2_bit};
        stage2_chain0_at2_waiting <= stage2_chain0_at2_hits[0];
        stage2_chain0_at2_waiting_2 <= stage2_chain0_at2_hits[1];
        stage2_chain0_at2_sum_of5 <= stage2_chain0_at2_bits;
        stage2_chain0_at2_counter <= stage2_marker_d3[0] ? 4'd3 : stage2_chain0_at2_total[3:0];
        stage2_chain0_at2_enough <= stage2_chain0_at2_total[4] | (stage2_chain0_at2_enough &
            ~stage2_marker_d4[0]);
    end

    // stage2_chain0_at3: do enough samples reach digit 3?
    assign stage2_chain0_at3_from3_bit1 = stage2_chain0_lead_2 & stage2_plane4;
    assign stage2_chain0_at3_reach = (stage2_chain0_decided_2 & stage2_chain0_lead_2) |
        (~stage2_chain0_decided_2 & stage2_chain0_at3_from3_bit1);
    assign stage2_chain0_at3_bit = (stage2_chain0_at3_hits[4] ^ stage2_chain0_at3_hits[3]) ^
        stage2_chain0_at3_hits[2];
    assign stage2_chain0_at3_carry = (stage2_chain0_at3_hits[4] & stage2_chain0_at3_hits[3]) |
        (stage2_chain0_at3_hits[2] & (stage2_chain0_at3_hits[4] | stage2_chain0_at3_hits[3]));
    assign stage2_chain0_at3_bit_2 = (stage2_chain0_at3_sum_of3[0] ^ stage2_chain0_at3_waiting) ^
        stage2_chain0_at3_waiting_2;
    assign stage2_chain0_at3_carry_2 = (stage2_chain0_at3_sum_of3[0] & stage2_chain0_at3_waiting) |
        (stage2_chain0_at3_waiting_2 & (stage2_chain0_at3_sum_of3[0] | stage2_chain0_at3_waiting));
    assign stage2_chain0_at3_bit_3 = stage2_chain0_at3_sum_of3[1] ^ stage2_chain0_at3_carry_2;
    assign stage2_chain0_at3_carry_3 = stage2_chain0_at3_carry_2 & stage2_chain0_at3_sum_of3[1];
    assign stage2_chain0_at3_total = {1'b0, stage2_chain0_at3_counter} + {2'd0, stage2_chain0_at3_sum_of5};
    always @(posedge clk) begin
        stage2_chain0_at3_hits <= stage2_chain0_at3_reach;
        stage2_chain0_at3_sum_of3 <= {stage2_chain0_at3_carry, stage2_chain0_at3_bit};
        stage2_chain0_at3_waiting <= stage2_chain0_at3_hits[0];
        stage2_chain0_at3_waiting_2 <= stage2_chain0_at3_hits[1];
        stage2_chain0_at3_sum_of5 <= stage2_chain0_at3_bits;
        stage2_chain0_at3_counter <= stage2_marker_d3[0] ? 4'd3 : stage2_chain0_at3_total[3:0];
        stage2_chain0_at3_enough <= stage2_chain0_at3_total[4] | (stage2_chain0_at3_enough &
            ~stage2_marker_d4[0]);
    end

    // stage3_chain0
    always @(posedge clk) begin
        if (stage3_marker[0]) begin
            stage3_chain0_prefix <= stage2_chain0_found;
        end
    end

    // stage2_chain1
    assign stage2_chain1_decided = stage2_plane7 ^ {5{stage2_chain1_prefix[1]}};
    assign stage2_chain1_lead = (stage2_chain1_decided & stage2_plane7) | (~stage2_chain1_decided &
        stage2_plane6);
    assign stage2_chain1_decided_2 = stage2_chain1_decided | (stage2_chain1_lead ^
        {5{stage2_chain1_prefix[0]}});
    assign stage2_chain1_lead_2 = (stage2_chain1_decided_2 & stage2_chain1_lead) | (~stage2_chain1_decided_2 &
        stage2_plane5);
    assign stage2_chain1_half = stage2_chain1_at2_enough ? stage2_chain1_at3_enough :
        stage2_chain1_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d4[1]) begin
            stage2_chain1_held_prefix <= stage2_chain1_prefix;
        end
    end

    // stage2_chain1_at1: do enough samples reach digit 1?
    assign stage2_chain1_at1_from1_bit1 = stage2_chain1_lead_2 | stage2_plane4;
    assign stage2_chain1_at1_reach = (stage2_chain1_decided_2 & stage2_chain1_lead_2) |
        (~stage2_chain1_decided_2 & stage2_chain1_at1_from1_bit1);
    assign stage2_chain1_at1_bit = (stage2_chain1_at1_hits[4] ^ stage2_chain1_at1_hits[3]) ^
        stage2_chain1_at1_hits[2];
    assign stage2_chain1_at1_carry = (stage2_chain1_at1_hits[4] & stage2_chain1_at1_hits[3]) |
        (stage2_chain1_at1_hits[2] & (stage2_chain1_at1_hits[4] | stage2_chain1_at1_hits[3]));
    assign stage2_chain1_at1_bit_2 = (stage2_chain1_at1_sum_of3[0] ^ stage2_chain1_at1_waiting) ^
        stage2_chain1_at1_waiting_2;
    assign stage2_chain1_at1_carry_2 = (stage2_chain1_at1_sum_of3[0] & stage2_chain1_at1_waiting) |
        (stage2_chain1_at1_waiting_2 & (stage2_chain1_at1_sum_of3[0] | stage2_chain1_at1_waiting));
    assign stage2_chain1_at1_bit_3 = stage2_chain1_at1_sum_of3[1] ^ stage2_chain1_at1_carry_2;
    assign stage2_chain1_at1_carry_3 = stage2_chain1_at1_carry_2 & stage2_chain1_at1_sum_of3[1];
    assign stage2_chain1_at1_total = {1'b0, stage2_chain1_at1_counter} + {2'd0, stage2_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage2_chain1_at1_hits <= stage2_chain1_at1_reach;
        stage2_chain1_at1_sum_of3 <= {stage2_chain1_at1_carry, stage2_chain1_at1_bit};
        stage2_chain1_at1_waiting <= stage2_chain1_at1_hits[0];
        stage2_chain1_at1_waiting_2 <= stage2_chain1_at1_hits[1];
        stage2_chain1_at1_sum_of5 <= stage2_chain1_at1_bits;
        stage2_chain1_at1_counter <= stage2_marker_d3[1] ? 4'd3 : stage2_chain1_at1_total[3:0];
        stage2_chain1_at1_enough <= stage2_chain1_at1_total[4] | (stage2_chain1_at1_enough &
            ~stage2_marker_d4[1]);
    end

    // stage2_chain1_at2: do enough samples reach digit 2?
    assign stage2_chain1_at2_bit = (stage2_chain1_at2_hits[4] ^ stage2_chain1_at2_hits[3]) ^
        stage2_chain1_at2_hits[2];
    assign stage2_chain1_at2_carry = (stage2_chain1_at2_hits[4] & stage2_chain1_at2_hits[3]) |
        (stage2_chain1_at2_hits[2] & (stage2_chain1_at2_hits[4] | stage2_chain1_at2_hits[3]));
    assign stage2_chain1_at2_bit_2 = (stage2_chain1_at2_sum_of3[0] ^ stage2_chain1_at2_waiting) ^
        stage2_chain1_at2_waiting_2;
    assign stage2_chain1_at2_carry_2 = (stage2_chain1_at2_sum_of3[0] & stage2_chain1_at2_waiting) |
        (stage2_chain1_at2_waiting_2 & (stage2_chain1_at2_sum_of3[0] | stage2_chain1_at2_waiting));
    assign stage2_chain1_at2_bit_3 = stage2_chain1_at2_sum_of3[1] ^ stage2_chain1_at2_carry_2;
    assign stage2_chain1_at2_carry_3 = stage2_chain1_at2_carry_2 & stage2_chain1_at2_sum_of3[1];
    assign stage2_chain1_at2_total = {1'b0, stage2_chain1_at2_counter} + {2'd0, stage2_chain1_at2_sum_of5};
    always @(posedge clk) begin
        stage2_chain1_at2_hits <= stage2_chain1_lead_2;
        stage2_chain1_at2_sum_of3 <= {stage2_chain1_at2_carry, stage2_chain1_at2_bit};
        stage2_chain1_at2_waiting <= stage2_chain1_at2_hits[0];
        stage2_chain1_at2_waiting_2 <= stage2_chain1_at2_hits[1];
        stage2_chain1_at2_sum_of5 <= stage2_chain1_at2_bits;
        stage2_chain1_at2_counter <= stage2_marker_d3[1] ? 4'd3 : stage2_chain1_at2_total[3:0];
        stage2_chain1_at2_enough <= stage2_chain1_at2_total[4] | (stage2_chain1_at2_enough &
            ~stage2_marker_d4[1]);
    end

    // stage2_chain1_at3: do enough samples reach digit 3?
    assign stage2_chain1_at3_from3_bit1 = stage2_chain1_lead_2 & stage2_plane4;
    assign stage2_chain1_at3_reach = (stage2_chain1_decided_2 & stage2_chain1_lead_2) |
        (~stage2_chain1_decided_2 & stage2_chain1_at3_from3_bit1);
    assign stage2_chain1_at3_bit = (stage2_chain1_at3_hits[4] ^ stage2_chain1_at3_hits[3]) ^
        stage2_chain1_at3_hits[2];
    assign stage2_chain1_at3_carry = (stage2_chain1_at3_hits[4] & stage2_chain1_at3_hits[3]) |
        (stage2_chain1_at3_hits[2] & (stage2_chain1_at3_hits[4] | stage2_chain1_at3_hits[3]));
    assign stage2_chain1_at3_bit_2 = (stage2_chain1_at3_sum_of3[0] ^ stage2_chain1_at3_waiting) ^
        stage2_chain1_at3_waiting_2;
    assign stage2_chain1_at3_carry_2 = (stage2_chain1_at3_sum_of3[0] & stage2_chain1_at3_waiting) |
        (stage2_chain1_at3_waiting_2 & (stage2_chain1_at3_sum_of3[0] | stage2_chain1_at3_waiting));
    assign stage2_chain1_at3_bit_3 = stage2_chain1_at3_sum_of3[1] ^ stage2_chain1_at3_carry_2;
    assign stage2_chain1_at3_carry_3 = stage2_chain1_at3_carry_2 & stage2_chain1_at3_sum_of3[1];
    assign stage2_chain1_at3_total = {1'b0, stage2_chain1_at3_counter} + {2'd0, stage2_chain1_at3_sum_of5};
    always @(posedge clk) begin
        stage2_chain1_at3_hits <= stage2_chain1_at3_reach;
        stage2_chain1_at3_sum_of3 <= {stage2_chain1_at3_carry, stage2_chain1_at3_bit};
        stage2_chain1_at3_waiting <= stage2_chain1_at3_hits[0];
        stage2_chain1_at3_waiting_2 <= stage2_chain1_at3_hits[1];
        stage2_chain1_at3_sum_of5 <= stage2_chain1_at3_bits;
        stage2_chain1_at3_counter <= stage2_marker_d3[1] ? 4'd3 : stage2_chain1_at3_total[3:0];
        stage2_chain1_at3_enough <= stage2_chain1_at3_total[4] | (stage2_chain1_at3_enough &
            ~stage2_marker_d4[1]);
    end

    // stage3_chain1
    always @(posedge clk) begin
        if (stage3_marker[1]) begin
            stage3_chain1_prefix <= stage2_chain1_found;
        end
    end

    // stage2_chain2
    assign stage2_chain2_decided = stage2_plane7 ^ {5{stage2_chain2_prefix[1]}};
    assign stage2_chain2_lead = (stage2_chain2_decided & stage2_plane7) | (~stage2_chain2_decided &
        stage2_plane6);
    assign stage2_chain2_decided_2 = stage2_chain2_decided | (stage2_chain2_lead ^
        {5{stage2_chain2_prefix[0]}});
    assign stage2_chain2_lead_2 = (stage2_chain2_decided_2 & stage2_chain2_lead) | (~stage2_chain2_decided_2 &
        stage2_plane5);
    assign stage2_chain2_half = stage2_chain2_at2_enough ? stage2_chain2_at3_enough :
        stage2_chain2_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d4[2]) begin
            stage2_chain2_held_prefix <= stage2_chain2_prefix;
        end
    end

    // stage2_chain2_at1: do enough samples reach digit 1?
    assign stage2_chain2_at1_from1_bit1 = stage2_chain2_lead_2 | stage2_plane4;
    assign stage2_chain2_at1_reach = (stage2_chain2_decided_2 & stage2_chain2_lead_2) |
        (~stage2_chain2_decided_2 & stage2_chain2_at1_from1_bit1);
    assign stage2_chain2_at1_bit = (stage2_chain2_at1_hits[4] ^ stage2_chain2_at1_hits[3]) ^
        stage2_chain2_at1_hits[2];
    assign stage2_chain2_at1_carry = (stage2_chain2_at1_hits[4] & stage2_chain2_at1_hits[3]) |
        (stage2_chain2_at1_hits[2] & (stage2_chain2_at1_hits[4] | stage2_chain2_at1_hits[3]));
    assign stage2_chain2_at1_bit_2 = (stage2_chain2_at1_sum_of3[0] ^ stage2_chain2_at1_waiting) ^
        stage2_chain2_at1_waiting_2;
    assign stage2_chain2_at1_carry_2 = (stage2_chain2_at1_sum_of3[0] & stage2_chain2_at1_waiting) |
        (stage2_chain2_at1_waiting_2 & (stage2_chain2_at1_sum_of3[0] | stage2_chain2_at1_waiting));
    assign stage2_chain2_at1_bit_3 = stage2_chain2_at1_sum_of3[1] ^ stage2_chain2_at1_carry_2;
    assign stage2_chain2_at1_carry_3 = stage2_chain2_at1_carry_2 & stage2_chain2_at1_sum_of3[1];
    assign stage2_chain2_at1_total = {1'b0, stage2_chain2_at1_counter} + {2'd0, stage2_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage2_chain2_at1_hits <= stage2_chain2_at1_reach;
        stage2_chain2_at1_sum_of3 <= {stage2_chain2_at1_carry, stage2_chain2_at1_bit};
        stage2_chain2_at1_waiting <= stage2_chain2_at1_hits[0];
        stage2_chain2_at1_waiting_2 <= stage2_chain2_at1_hits[1];
        stage2_chain2_at1_sum_of5 <= stage2_chain2_at1_bits;
        stage2_chain2_at1_counter <= stage2_marker_d3[2] ? 4'd3 : stage2_chain2_at1_total[3:0];
        stage2_chain2_at1_enough <= stage2_chain2_at1_total[4] | (stage2_chain2_at1_enough &
            ~stage2_marker_d4[2]);
    end

    // stage2_chain2_at2: do enough samples reach digit 2?
    assign stage2_chain2_at2_bit = (stage2_chain2_at2_hits[4] ^ stage2_chain2_at2_hits[3]) ^
        stage2_chain2_at2_hits[2];
    assign stage2_chain2_at2_carry = (stage2_chain2_at2_hits[4] & stage2_chain2_at2_hits[3]) |
        (stage2_chain2_at2_hits[2] & (stage2_chain2_at2_hits[4] | stage2_chain2_at2_hits[3]));
    assign stage2_chain2_at2_bit_2 = (stage2_chain2_at2_sum_of3[0] ^ stage2_chain2_at2_waiting) ^
        stage2_chain2_at2_waiting_2;
    assign stage2_chain2_at2_carry_2 = (stage2_chain2_at2_sum_of3[0] & stage2_chain2_at2_waiting) |
        (stage2_chain2_at2_waiting_2 & (stage2_chain2_at2_sum_of3[0] | stage2_chain2_at2_waiting));
    assign stage2_chain2_at2_bit_3 = stage2_chain2_at2_sum_of3[1] ^ stage2_chain2_at2_carry_2;
    assign stage2_chain2_at2_carry_3 = stage2_chain2_at2_carry_2 & stage2_chain2_at2_sum_of3[1];
    assign stage2_chain2_at2_total = {1'b0, stage2_chain2_at2_counter} + {2'd0, stage2_chain2_at2_sum_of5};
    always @(posedge clk) begin
        stage2_chain2_at2_hits <= stage2_chain2_lead_2;
        stage2_chain2_at2_sum_of3 <= {stage2_chain2_at2_carry, stage2_chain2_at2_bit};
        stage2_chain2_at2_waiting <= stage2_chain2_at2_hits[0];
        stage2_chain2_at2_waiting_2 <= stage2_chain2_at2_hits[1];
        stage2_chain2_at2_sum_of5 <= stage2_chain2_at2_bits;
        stage2_chain2_at2_counter <= stage2_marker_d3[2] ? 4'd3 : stage2_chain2_at2_total[3:0];
        stage2_chain2_at2_enough <= stage2_chain2_at2_total[4] | (stage2_chain2_at2_enough &
            ~stage2_marker_d4[2]);
    end

    // stage2_chain2_at3: do enough samples reach digit 3?
    assign stage2_chain2_at3_from3_bit1 = stage2_chain2_lead_2 & stage2_plane4;
    assign stage2_chain2_at3_reach = (stage2_chain2_decided_2 & stage2_chain2_lead_2) |
        (~stage2_chain2_decided_2 & stage2_chain2_at3_from3_bit1);
    assign stage2_chain2_at3_bit = (stage2_chain2_at3_hits[4] ^ stage2_chain2_at3_hits[3]) ^
        stage2_chain2_at3_hits[2];
    assign stage2_chain2_at3_carry = (stage2_chain2_at3_hits[4] & stage2_chain2_at3_hits[3]) |
        (stage2_chain2_at3_hits[2] & (stage2_chain2_at3_hits[4] | stage2_chain2_at3_hits[3]));
    assign stage2_chain2_at3_bit_2 = (stage2_chain2_at3_sum_of3[0] ^ stage2_chain2_at3_waiting) ^
        stage2_chain2_at3_waiting_2;
    assign stage2_chain2_at3_carry_2 = (stage2_chain2_at3_sum_of3[0] & stage2_chain2_at3_waiting) |
        (stage2_chain2_at3_waiting_2 & (stage2_chain2_at3_sum_of3[0] | stage2_chain2_at3_waiting));
    assign stage2_chain2_at3_bit_3 = stage2_chain2_at3_sum_of3[1] ^ stage2_chain2_at3_carry_2;
    assign stage2_chain2_at3_carry_3 = stage2_chain2_at3_carry_2 & stage2_chain2_at3_sum_of3[1];
    assign stage2_chain2_at3_total = {1'b0, stage2_chain2_at3_counter} + {2'd0, stage2_chain2_at3_sum_of5};
    always @(posedge clk) begin
        stage2_chain2_at3_hits <= stage2_chain2_at3_reach;
        stage2_chain2_at3_sum_of3 <= {stage2_chain2_at3_carry, stage2_chain2_at3_bit};
        stage2_chain2_at3_waiting <= stage2_chain2_at3_hits[0];
        stage2_chain2_at3_waiting_2 <= stage2_chain2_at3_hits[1];
        stage2_chain2_at3_sum_of5 <= stage2_chain2_at3_bits;
        stage2_chain2_at3_counter <= stage2_marker_d3[2] ? 4'd3 : stage2_chain2_at3_total[3:0];
        stage2_chain2_at3_enough <= stage2_chain2_at3_total[4] | (stage2_chain2_at3_enough &
            ~stage2_marker_d4[2]);
    end

    // stage3_chain2
    always @(posedge clk) begin
        if (stage3_marker[2]) begin
            stage3_chain2_prefix <= stage2_chain2_found;
        end
    end

    // stage2_chain3
    assign stage2_chain3_decided = stage2_plane7 ^ {5{stage2_chain3_prefix[1]}};
    assign stage2_chain3_lead = (stage2_chain3_decided & stage2_plane7) | (~stage2_chain3_decided &
        stage2_plane6);
    assign stage2_chain3_decided_2 = stage2_chain3_decided | (stage2_chain3_lead ^
        {5{stage2_chain3_prefix[0]}});
    assign stage2_chain3_lead_2 = (stage2_chain3_decided_2 & stage2_chain3_lead) | (~stage2_chain3_decided_2 &
        stage2_plane5);
    assign stage2_chain3_half = stage2_chain3_at2_enough ? stage2_chain3_at3_enough :
        stage2_chain3_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d4[3]) begin
            stage2_chain3_held_prefix <= stage2_chain3_prefix;
        end
    end

    // stage2_chain3_at1: do enough samples reach digit 1?
    assign stage2_chain3_at1_from1_bit1 = stage2_chain3_lead_2 | stage2_plane4;
    assign stage2_chain3_at1_reach = (stage2_chain3_decided_2 & stage2_chain3_lead_2) |
        (~stage2_chain3_decided_2 & stage2_chain3_at1_from1_bit1);
    assign stage2_chain3_at1_bit = (stage2_chain3_at1_hits[4] ^ stage2_chain3_at1_hits[3]) ^
        stage2_chain3_at1_hits[2];
    assign stage2_chain3_at1_carry = (stage2_chain3_at1_hits[4] & stage2_chain3_at1_hits[3]) |
        (stage2_chain3_at1_hits[2] & (stage2_chain3_at1_hits[4] | stage2_chain3_at1_hits[3]));
    assign stage2_chain3_at1_bit_2 = (stage2_chain3_at1_sum_of3[0] ^ stage2_chain3_at1_waiting) ^
        stage2_chain3_at1_waiting_2;
    assign stage2_chain3_at1_carry_2 = (stage2_chain3_at1_sum_of3[0] & stage2_chain3_at1_waiting) |
        (stage2_chain3_at1_waiting_2 & (stage2_chain3_at1_sum_of3[0] | stage2_chain3_at1_waiting));
    assign stage2_chain3_at1_bit_3 = stage2_chain3_at1_sum_of3[1] ^ stage2_chain3_at1_carry_2;
    assign stage2_chain3_at1_carry_3 = stage2_chain3_at1_carry_2 & stage2_chain3_at1_sum_of3[1];
    assign stage2_chain3_at1_total = {1'b0, stage2_chain3_at1_counter} + {2'd0, stage2_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage2_chain3_at1_hits <= stage2_chain3_at1_reach;
        stage2_chain3_at1_sum_of3 <= {stage2_chain3_at1_carry, stage2_chain3_at1_bit};
        stage2_chain3_at1_waiting <= stage2_chain3_at1_hits[0];
        stage2_chain3_at1_waiting_2 <= stage2_chain3_at1_hits[1];
        stage2_chain3_at1_sum_of5 <= stage2_chain3_at1_bits;
        stage2_chain3_at1_counter <= stage2_marker_d3[3] ? 4'd3 : stage2_chain3_at1_total[3:0];
        stage2_chain3_at1_enough <= stage2_chain3_at1_total[4] | (stage2_chain3_at1_enough &
            ~stage2_marker_d4[3]);
    end

    // stage2_chain3_at2: do enough samples reach digit 2?
    assign stage2_chain3_at2_bit = (stage2_chain3_at2_hits[4] ^ stage2_chain3_at2_hits[3]) ^
        stage2_chain3_at2_hits[2];
    assign stage2_chain3_at2_carry = (stage2_chain3_at2_hits[4] & stage2_chain3_at2_hits[3]) |
        (stage2_chain3_at2_hits[2] & (stage2_chain3_at2_hits[4] | stage2_chain3_at2_hits[3]));
    assign stage2_chain3_at2_bit_2 = (stage2_chain3_at2_sum_of3[0] ^ stage2_chain3_at2_waiting) ^
        stage2_chain3_at2_waiting_2;
    assign stage2_chain3_at2_carry_2 = (stage2_chain3_at2_sum_of3[0] & stage2_chain3_at2_waiting) |
        (stage2_chain3_at2_waiting_2 & (stage2_chain3_at2_sum_of3[0] | stage2_chain3_at2_waiting));
    assign stage2_chain3_at2_bit_3 = stage2_chain3_at2_sum_of3[1] ^ stage2_chain3_at2_carry_2;
    assign stage2_chain3_at2_carry_3 = stage2_chain3_at2_carry_2 & stage2_chain3_at2_sum_of3[1];
    assign stage2_chain3_at2_total = {1'b0, stage2_chain3_at2_counter} + {2'd0, stage2_chain3_at2_sum_of5};
    always @(posedge clk) begin
        stage2_chain3_at2_hits <= stage2_chain3_lead_2;
        stage2_chain3_at2_sum_of3 <= {stage2_chain3_at2_carry, stage2_chain3_at2_bit};
        stage2_chain3_at2_waiting <= stage2_chain3_at2_hits[0];
        stage2_chain3_at2_waiting_2 <= stage2_chain3_at2_hits[1];
        stage2_chain3_at2_sum_of5 <= stage2_chain3_at2_bits;
        stage2_chain3_at2_counter <= stage2_marker_d3[3] ? 4'd3 : stage2_chain3_at2_total[3:0];
        stage2_chain3_at2_enough <= stage2_chain3_at2_total[4] | (stage2_chain3_at2_enough &
            ~stage2_marker_d4[3]);
    end

    // stage2_chain3_at3: do enough samples reach digit 3?
    assign stage2_chain3_at3_from3_bit1 = stage2_chain3_lead_2 & stage2_plane4;
    assign stage2_chain3_at3_reach = (stage2_chain3_decided_2 & stage2_chain3_lead_2) |
        (~stage2_chain3_decided_2 & stage2_chain3_at3_from3_bit1);
    assign stage2_chain3_at3_bit = (stage2_chain3_at3_hits[4] ^ stage2_chain3_at3_hits[3]) ^
        stage2_chain3_at3_hits[2];
    assign stage2_chain3_at3_carry = (stage2_chain3_at3_hits[4] & stage2_chain3_at3_hits[3]) |
        (stage2_chain3_at3_hits[2] & (stage2_chain3_at3_hits[4] | stage2_chain3_at3_hits[3]));
    assign stage2_chain3_at3_bit_2 = (stage2_chain3_at3_sum_of3[0] ^ stage2_chain3_at3_waiting) ^
        stage2_chain3_at3_waiting_2;
    assign stage2_chain3_at3_carry_2 = (stage2_chain3_at3_sum_of3[0] & stage2_chain3_at3_waiting) |
        (stage2_chain3_at3_waiting_2 & (stage2_chain3_at3_sum_of3[0] | stage2_chain3_at3_waiting));
    assign stage2_chain3_at3_bit_3 = stage2_chain3_at3_sum_of3[1] ^ stage2_chain3_at3_carry_2;
    assign stage2_chain3_at3_carry_3 = stage2_chain3_at3_carry_2 & stage2_chain3_at3_sum_of3[1];
    assign stage2_chain3_at3_total = {1'b0, stage2_chain3_at3_counter} + {2'd0, stage2_chain3_at3_sum_of5};
    always @(posedge clk) begin
        stage2_chain3_at3_hits <= stage2_chain3_at3_reach;
        stage2_chain3_at3_sum_of3 <= {stage2_chain3_at3_carry, stage2_chain3_at3_bit};
        stage2_chain3_at3_waiting <= stage2_chain3_at3_hits[0];
        stage2_chain3_at3_waiting_2 <= stage2_chain3_at3_hits[1];
        stage2_chain3_at3_sum_of5 <= stage2_chain3_at3_bits;
        stage2_chain3_at3_counter <= stage2_marker_d3[3] ? 4'd3 : stage2_chain3_at3_total[3:0];
        stage2_chain3_at3_enough <= stage2_chain3_at3_total[4] | (stage2_chain3_at3_enough &
            ~stage2_marker_d4[3]);
    end

    // stage3_chain3
    always @(posedge clk) begin
        if (stage3_marker[3]) begin
            stage3_chain3_prefix <= stage2_chain3_found;
        end
    end

    // stage2_chain4
    assign stage2_chain4_decided = stage2_plane7 ^ {5{stage2_chain4_prefix[1]}};
    assign stage2_chain4_lead = (stage2_chain4_decided & stage2_plane7) | (~stage2_chain4_decided &
        stage2_plane6);
    assign stage2_chain4_decided_2 = stage2_chain4_decided | (stage2_chain4_lead ^
        {5{stage2_chain4_prefix[0]}});
    assign stage2_chain4_lead_2 = (stage2_chain4_decided_2 & stage2_chain4_lead) | (~stage2_chain4_decided_2 &
        stage2_plane5);
    assign stage2_chain4_half = stage2_chain4_at2_enough ? stage2_chain4_at3_enough :
        stage2_chain4_at1_enough;
    always @(posedge clk) begin
        if (stage2_marker_d4[4]) begin
            stage2_chain4_held_prefix <= stage2_chain4_prefix;
        end
    end

    // stage2_chain4_at1: do enough samples reach digit 1?
    assign stage2_chain4_at1_from1_bit1 = stage2_chain4_lead_2 | stage2_plane4;
    assign stage2_chain4_at1_reach = (stage2_chain4_decided_2 & stage2_chain4_lead_2) |
        (~stage2_chain4_decided_2 & stage2_chain4_at1_from1_bit1);
    assign stage2_chain4_at1_bit = (stage2_chain4_at1_hits[4] ^ stage2_chain4_at1_hits[3]) ^
        stage2_chain4_at1_hits[2];
    assign stage2_chain4_at1_carry = (stage2_chain4_at1_hits[4] & stage2_chain4_at1_hits[3]) |
        (stage2_chain4_at1_hits[2] & (stage2_chain4_at1_hits[4] | stage2_chain4_at1_hits[3]));
    assign stage2_chain4_at1_bit_2 = (stage2_chain4_at1_sum_of3[0] ^ stage2_chain4_at1_waiting) ^
        stage2_chain4_at1_waiting_2;
    assign stage2_chain4_at1_carry_2 = (stage2_chain4_at1_sum_of3[0] & stage2_chain4_at1_waiting) |
        (stage2_chain4_at1_waiting_2 & (stage2_chain4_at1_sum_of3[0] | stage2_chain4_at1_waiting));
    assign stage2_chain4_at1_bit_3 = stage2_chain4_at1_sum_of3[1] ^ stage2_chain4_at1_carry_2;
    assign stage2_chain4_at1_carry_3 = stage2_chain4_at1_carry_2 & stage2_chain4_at1_sum_of3[1];
    assign stage2_chain4_at1_total = {1'b0, stage2_chain4_at1_counter} + {2'd0, stage2_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage2_chain4_at1_hits <= stage2_chain4_at1_reach;
        stage2_chain4_at1_sum_of3 <= {stage2_chain4_at1_carry, stage2_chain4_at1_bit};
        stage2_chain4_at1_waiting <= stage2_chain4_at1_hits[0];
        stage2_chain4_at1_waiting_2 <= stage2_chain4_at1_hits[1];
        stage2_chain4_at1_sum_of5 <= stage2_chain4_at1_bits;
        stage2_chain4_at1_counter <= stage2_marker_d3[4] ? 4'd3 : stage2_chain4_at1_total[3:0];
        stage2_chain4_at1_enough <= stage2_chain4_at1_total[4] | (stage2_chain4_at1_enough &
            ~stage2_marker_d4[4]);
    end

    // stage2_chain4_at2: do enough samples reach digit 2?
    assign stage2_chain4_at2_bit = (stage2_chain4_at2_hits[4] ^ stage2_chain4_at2_hits[3]) ^
        stage2_chain4_at2_hits[2];
    assign stage2_chain4_at2_carry = (stage2_chain4_at2_hits[4] & stage2_chain4_at2_hits[3]) |
        (stage2_chain4_at2_hits[2] & (stage2_chain4_at2_hits[4] | stage2_chain4_at2_hits[3]));
    assign stage2_chain4_at2_bit_2 = (stage2_chain4_at2_sum_of3[0] ^ stage2_chain4_at2_waiting) ^
        stage2_chain4_at2_waiting_2;
    assign stage2_chain4_at2_carry_2 = (stage2_chain4_at2_sum_of3[0] & stage2_chain4_at2_waiting) |
        (stage2_chain4_at2_waiting_2 & (stage2_chain4_at2_sum_of3[0] | stage2_chain4_at2_waiting));
    assign stage2_chain4_at2_bit_3 = stage2_chain4_at2_sum_of3[1] ^ stage2_chain4_at2_carry_2;
    assign stage2_chain4_at2_carry_3 = stage2_chain4_at2_carry_2 & stage2_chain4_at2_sum_of3[1];
    assign stage2_chain4_at2_total = {1'b0, stage2_chain4_at2_counter} + {2'd0, stage2_chain4_at2_sum_of5};
    always @(posedge clk) begin
        stage2_chain4_at2_hits <= stage2_chain4_lead_2;
        stage2_chain4_at2_sum_of3 <= {stage2_chain4_at2_carry, stage2_chain4_at2_bit};
        stage2_chain4_at2_waiting <= stage2_chain4_at2_hits[0];
        stage2_chain4_at2_waiting_2 <= stage2_chain4_at2_hits[1];
        stage2_chain4_at2_sum_of5 <= stage2_chain4_at2_bits;
        stage2_chain4_at2_counter <= stage2_marker_d3[4] ? 4'd3 : stage2_chain4_at2_total[3:0];
        stage2_chain4_at2_enough <= stage2_chain4_at2_total[4] | (stage2_chain4_at2_enough &
            ~stage2_marker_d4[4]);
    end

    // stage2_chain4_at3: do enough samples reach digit 3?
    assign stage2_chain4_at3_from3_bit1 = stage2_chain4_lead_2 & stage2_plane4;
    assign stage2_chain4_at3_reach = (stage2_chain4_decided_2 & stage2_chain4_lead_2) |
        (~stage2_chain4_decided_2 & stage2_chain4_at3_from3_bit1);
    assign stage2_chain4_at3_bit = (stage2_chain4_at3_hits[4] ^ stage2_chain4_at3_hits[3]) ^
        stage2_chain4_at3_hits[2];
    assign stage2_chain4_at3_carry = (stage2_chain4_at3_hits[4] & stage2_chain4_at3_hits[3]) |
        (stage2_chain4_at3_hits[2] & (stage2_chain4_at3_hits[4] | stage2_chain4_at3_hits[3]));
    assign stage2_chain4_at3_bit_2 = (stage2_chain4_at3_sum_of3[0] ^ stage2_chain4_at3_waiting) ^
        stage2_chain4_at3_waiting_2;
    assign stage2_chain4_at3_carry_2 = (stage2_chain4_at3_sum_of3[0] & stage2_chain4_at3_waiting) |
        (stage2_chain4_at3_waiting_2 & (stage2_chain4_at3_sum_of3[0] | stage2_chain4_at3_waiting));
    assign stage2_chain4_at3_bit_3 = stage2_chain4_at3_sum_of3[1] ^ stage2_chain4_at3_carry_2;
    assign stage2_chain4_at3_carry_3 = stage2_chain4_at3_carry_2 & stage2_chain4_at3_sum_of3[1];
    assign stage2_chain4_at3_total = {1'b0, stage2_chain4_at3_counter} + {2'd0, stage2_chain4_at3_sum_of5};
    always @(posedge clk) begin
        stage2_chain4_at3_hits <= stage2_chain4_at3_reach;
        stage2_chain4_at3_sum_of3 <= {stage2_chain4_at3_carry, stage2_chain4_at3_bit};
        stage2_chain4_at3_waiting <= stage2_chain4_at3_hits[0];
        stage2_chain4_at3_waiting_2 <= stage2_chain4_at3_hits[1];
        stage2_chain4_at3_sum_of5 <= stage2_chain4_at3_bits;
        stage2_chain4_at3_counter <= stage2_marker_d3[4] ? 4'd3 : stage2_chain4_at3_total[3:0];
        stage2_chain4_at3_enough <= stage2_chain4_at3_total[4] | (stage2_chain4_at3_enough &
            ~stage2_marker_d4[4]);
    end

    // stage3_chain4
    always @(posedge clk) begin
        if (stage3_marker[4]) begin
            stage3_chain4_prefix <= stage2_chain4_found;
        end
    end

    // stage3: finds bits 3:3 of the result
    always @(posedge clk) begin
        stage3_marker_d1 <= stage3_marker;
        stage3_marker_d2 <= stage3_marker_d1;
        stage3_marker_d3 <= stage3_marker_d2;
        stage3_marker_d4 <= stage3_marker_d3;
    end

    // stage3_chain0
    assign stage3_chain0_decided = stage3_chain0_was_decided | (stage3_chain0_was_lead ^
        {5{stage3_chain0_prefix[1]}});
    assign stage3_chain0_lead = (stage3_chain0_decided & stage3_chain0_was_lead) | (~stage3_chain0_decided &
        stage3_plane4);
    assign stage3_chain0_decided_2 = stage3_chain0_decided | (stage3_chain0_lead ^
        {5{stage3_chain0_prefix[0]}});
    assign stage3_chain0_lead_2 = (stage3_chain0_decided_2 & stage3_chain0_lead) | (~stage3_chain0_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d4[0]) begin
            stage3_chain0_held_prefix <= stage3_chain0_prefix;
        end
    end

    // stage3_chain0_at1: do enough samples reach digit 1?
    assign stage3_chain0_at1_bit = (stage3_chain0_at1_hits[4] ^ stage3_chain0_at1_hits[3]) ^
        stage3_chain0_at1_hits[2];
    assign stage3_chain0_at1_carry = (stage3_chain0_at1_hits[4] & stage3_chain0_at1_hits[3]) |
        (stage3_chain0_at1_hits[2] & (stage3_chain0_at1_hits[4] | stage3_chain0_at1_hits[3]));
    assign stage3_chain0_at1_bit_2 = (stage3_chain0_at1_sum_of3[0] ^ stage3_chain0_at1_waiting) ^
        stage3_chain0_at1_waiting_2;
    assign stage3_chain0_at1_carry_2 = (stage3_chain0_at1_sum_of3[0] & stage3_chain0_at1_waiting) |
        (stage3_chain0_at1_waiting_2 & (stage3_chain0_at1_sum_of3[0] | stage3_chain0_at1_waiting));
    assign stage3_chain0_at1_bit_3 = stage3_chain0_at1_sum_of3[1] ^ stage3_chain0_at1_carry_2;
    assign stage3_chain0_at1_carry_3 = stage3_chain0_at1_carry_2 & stage3_chain0_at1_sum_of3[1];
    assign stage3_chain0_at1_total = {1'b0, stage3_chain0_at1_counter} + {2'd0, stage3_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage3_chain0_at1_hits <= stage3_chain0_lead_2;
        stage3_chain0_at1_sum_of3 <= {stage3_chain0_at1_carry, stage3_chain0_at1_bit};
        stage3_chain0_at1_waiting <= stage3_chain0_at1_hits[0];
        stage3_chain0_at1_waiting_2 <= stage3_chain0_at1_hits[1];
        stage3_chain0_at1_sum_of5 <= stage3_chain0_at1_bits;
        stage3_chain0_at1_counter <= stage3_marker_d3[0] ? 4'd3 : stage3_chain0_at1_total[3:0];
        stage3_chain0_at1_enough <= stage3_chain0_at1_total[4] | (stage3_chain0_at1_enough &
            ~stage3_marker_d4[0]);
    end

    // stage4_chain0
    always @(posedge clk) begin
        if (stage4_marker[0]) begin
            stage4_chain0_prefix <= {stage3_chain0_held_prefix, stage3_chain0_at1_enough};
        end
    end

    // stage3_chain1
    assign stage3_chain1_decided = stage3_chain1_was_decided | (stage3_chain1_was_lead ^
        {5{stage3_chain1_prefix[1]}});
    assign stage3_chain1_lead = (stage3_chain1_decided & stage3_chain1_was_lead) | (~stage3_chain1_decided &
        stage3_plane4);
    assign stage3_chain1_decided_2 = stage3_chain1_decided | (stage3_chain1_lead ^
        {5{stage3_chain1_prefix[0]}});
    assign stage3_chain1_lead_2 = (stage3_chain1_decided_2 & stage3_chain1_lead) | (~stage3_chain1_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d4[1]) begin
            stage3_chain1_held_prefix <= stage3_chain1_prefix;
        end
    end

    // stage3_chain1_at1: do enough samples reach digit 1?
    assign stage3_chain1_at1_bit = (stage3_chain1_at1_hits[4] ^ stage3_chain1_at1_hits[3]) ^
        stage3_chain1_at1_hits[2];
    assign stage3_chain1_at1_carry = (stage3_chain1_at1_hits[4] & stage3_chain1_at1_hits[3]) |
        (stage3_chain1_at1_hits[2] & (stage3_chain1_at1_hits[4] | stage3_chain1_at1_hits[3]));
    assign stage3_chain1_at1_bit_2 = (stage3_chain1_at1_sum_of3[0] ^ stage3_chain1_at1_waiting) ^
        stage3_chain1_at1_waiting_2;
    assign stage3_chain1_at1_carry_2 = (stage3_chain1_at1_sum_of3[0] & stage3_chain1_at1_waiting) |
        (stage3_chain1_at1_waiting_2 & (stage3_chain1_at1_sum_of3[0] | stage3_chain1_at1_waiting));
    assign stage3_chain1_at1_bit_3 = stage3_chain1_at1_sum_of3[1] ^ stage3_chain1_at1_carry_2;
    assign stage3_chain1_at1_carry_3 = stage3_chain1_at1_carry_2 & stage3_chain1_at1_sum_of3[1];
    assign stage3_chain1_at1_total = {1'b0, stage3_chain1_at1_counter} + {2'd0, stage3_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage3_chain1_at1_hits <= stage3_chain1_lead_2;
        stage3_chain1_at1_sum_of3 <= {stage3_chain1_at1_carry, stage3_chain1_at1_bit};
        stage3_chain1_at1_waiting <= stage3_chain1_at1_hits[0];
        stage3_chain1_at1_waiting_2 <= stage3_chain1_at1_hits[1];
        stage3_chain1_at1_sum_of5 <= stage3_chain1_at1_bits;
        stage3_chain1_at1_counter <= stage3_marker_d3[1] ? 4'd3 : stage3_chain1_at1_total[3:0];
        stage3_chain1_at1_enough <= stage3_chain1_at1_total[4] | (stage3_chain1_at1_enough &
            ~stage3_marker_d4[1]);
    end

    // stage4_chain1
    always @(posedge clk) begin
        if (stage4_marker[1]) begin
            stage4_chain1_prefix <= {stage3_chain1_held_prefix, stage3_chain1_at1_enough};
        end
    end

    // stage3_chain2
    assign stage3_chain2_decided = stage3_chain2_was_decided | (stage3_chain2_was_lead ^
        {5{stage3_chain2_prefix[1]}});
    assign stage3_chain2_lead = (stage3_chain2_decided & stage3_chain2_was_lead) | (~stage3_chain2_decided &
        stage3_plane4);
    assign stage3_chain2_decided_2 = stage3_chain2_decided | (stage3_chain2_lead ^
        {5{stage3_chain2_prefix[0]}});
    assign stage3_chain2_lead_2 = (stage3_chain2_decided_2 & stage3_chain2_lead) | (~stage3_chain2_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d4[2]) begin
            stage3_chain2_held_prefix <= stage3_chain2_prefix;
        end
    end

    // stage3_chain2_at1: do enough samples reach digit 1?
    assign stage3_chain2_at1_bit = (stage3_chain2_at1_hits[4] ^ stage3_chain2_at1_hits[3]) ^
        stage3_chain2_at1_hits[2];
    assign stage3_chain2_at1_carry = (stage3_chain2_at1_hits[4] & stage3_chain2_at1_hits[3]) |
        (stage3_chain2_at1_hits[2] & (stage3_chain2_at1_hits[4] | stage3_chain2_at1_hits[3]));
    assign stage3_chain2_at1_bit_2 = (stage3_chain2_at1_sum_of3[0] ^ stage3_chain2_at1_waiting) ^
        stage3_chain2_at1_waiting_2;
    assign stage3_chain2_at1_carry_2 = (stage3_chain2_at1_sum_of3[0] & stage3_chain2_at1_waiting) |
        (stage3_chain2_at1_waiting_2 & (stage3_chain2_at1_sum_of3[0] | stage3_chain2_at1_waiting));
    assign stage3_chain2_at1_bit_3 = stage3_chain2_at1_sum_of3[1] ^ stage3_chain2_at1_carry_2;
    assign stage3_chain2_at1_carry_3 = stage3_chain2_at1_carry_2 & stage3_chain2_at1_sum_of3[1];
    assign stage3_chain2_at1_total = {1'b0, stage3_chain2_at1_counter} + {2'd0, stage3_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage3_chain2_at1_hits <= stage3_chain2_lead_2;
        stage3_chain2_at1_sum_of3 <= {stage3_chain2_at1_carry, stage3_chain2_at1_bit};
        stage3_chain2_at1_waiting <= stage3_chain2_at1_hits[0];
        stage3_chain2_at1_waiting_2 <= stage3_chain2_at1_hits[1];
        stage3_chain2_at1_sum_of5 <= stage3_chain2_at1_bits;
        stage3_chain2_at1_counter <= stage3_marker_d3[2] ? 4'd3 : stage3_chain2_at1_total[3:0];
        stage3_chain2_at1_enough <= stage3_chain2_at1_total[4] | (stage3_chain2_at1_enough &
            ~stage3_marker_d4[2]);
    end

    // stage4_chain2
    always @(posedge clk) begin
        if (stage4_marker[2]) begin
            stage4_chain2_prefix <= {stage3_chain2_held_prefix, stage3_chain2_at1_enough};
        end
    end

    // stage3_chain3
    assign stage3_chain3_decided = stage3_chain3_was_decided | (stage3_chain3_was_lead ^
        {5{stage3_chain3_prefix[1]}});
    assign stage3_chain3_lead = (stage3_chain3_decided & stage3_chain3_was_lead) | (~stage3_chain3_decided &
        stage3_plane4);
    assign stage3_chain3_decided_2 = stage3_chain3_decided | (stage3_chain3_lead ^
        {5{stage3_chain3_prefix[0]}});
    assign stage3_chain3_lead_2 = (stage3_chain3_decided_2 & stage3_chain3_lead) | (~stage3_chain3_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d4[3]) begin
            stage3_chain3_held_prefix <= stage3_chain3_prefix;
        end
    end

    // stage3_chain3_at1: do enough samples reach digit 1?
    assign stage3_chain3_at1_bit = (stage3_chain3_at1_hits[4] ^ stage3_chain3_at1_hits[3]) ^
        stage3_chain3_at1_hits[2];
    assign stage3_chain3_at1_carry = (stage3_chain3_at1_hits[4] & stage3_chain3_at1_hits[3]) |
        (stage3_chain3_at1_hits[2] & (stage3_chain3_at1_hits[4] | stage3_chain3_at1_hits[3]));
    assign stage3_chain3_at1_bit_2 = (stage3_chain3_at1_sum_of3[0] ^ stage3_chain3_at1_waiting) ^
        stage3_chain3_at1_waiting_2;
    assign stage3_chain3_at1_carry_2 = (stage3_chain3_at1_sum_of3[0] & stage3_chain3_at1_waiting) |
        (stage3_chain3_at1_waiting_2 & (stage3_chain3_at1_sum_of3[0] | stage3_chain3_at1_waiting));
    assign stage3_chain3_at1_bit_3 = stage3_chain3_at1_sum_of3[1] ^ stage3_chain3_at1_carry_2;
    assign stage3_chain3_at1_carry_3 = stage3_chain3_at1_carry_2 & stage3_chain3_at1_sum_of3[1];
    assign stage3_chain3_at1_total = {1'b0, stage3_chain3_at1_counter} + {2'd0, stage3_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage3_chain3_at1_hits <= stage3_chain3_lead_2;
        stage3_chain3_at1_sum_of3 <= {stage3_chain3_at1_carry, stage3_chain3_at1_bit};
        stage3_chain3_at1_waiting <= stage3_chain3_at1_hits[0];
        stage3_chain3_at1_waiting_2 <= stage3_chain3_at1_hits[1];
        stage3_chain3_at1_sum_of5 <= stage3_chain3_at1_bits;
        stage3_chain3_at1_counter <= stage3_marker_d3[3] ? 4'd3 : stage3_chain3_at1_total[3:0];
        stage3_chain3_at1_enough <= stage3_chain3_at1_total[4] | (stage3_chain3_at1_enough &
            ~stage3_marker_d4[3]);
    end

    // stage4_chain3
    always @(posedge clk) begin
        if (stage4_marker[3]) begin
            stage4_chain3_prefix <= {stage3_chain3_held_prefix, stage3_chain3_at1_enough};
        end
    end

    // stage3_chain4
    assign stage3_chain4_decided = stage3_chain4_was_decided | (stage3_chain4_was_lead ^
        {5{stage3_chain4_prefix[1]}});
    assign stage3_chain4_lead = (stage3_chain4_decided & stage3_chain4_was_lead) | (~stage3_chain4_decided &
        stage3_plane4);
    assign stage3_chain4_decided_2 = stage3_chain4_decided | (stage3_chain4_lead ^
        {5{stage3_chain4_prefix[0]}});
    assign stage3_chain4_lead_2 = (stage3_chain4_decided_2 & stage3_chain4_lead) | (~stage3_chain4_decided_2 &
        stage3_plane3);
    always @(posedge clk) begin
        if (stage3_marker_d4[4]) begin
            stage3_chain4_held_prefix <= stage3_chain4_prefix;
        end
    end

    // stage3_chain4_at1: do enough samples reach digit 1?
    assign stage3_chain4_at1_bit = (stage3_chain4_at1_hits[4] ^ stage3_chain4_at1_hits[3]) ^
        stage3_chain4_at1_hits[2];
    assign stage3_chain4_at1_carry = (stage3_chain4_at1_hits[4] & stage3_chain4_at1_hits[3]) |
        (stage3_chain4_at1_hits[2] & (stage3_chain4_at1_hits[4] | stage3_chain4_at1_hits[3]));
    assign stage3_chain4_at1_bit_2 = (stage3_chain4_at1_sum_of3[0] ^ stage3_chain4_at1_waiting) ^
        stage3_chain4_at1_waiting_2;
    assign stage3_chain4_at1_carry_2 = (stage3_chain4_at1_sum_of3[0] & stage3_chain4_at1_waiting) |
        (stage3_chain4_at1_waiting_2 & (stage3_chain4_at1_sum_of3[0] | stage3_chain4_at1_waiting));
    assign stage3_chain4_at1_bit_3 = stage3_chain4_at1_sum_of3[1] ^ stage3_chain4_at1_carry_2;
    assign stage3_chain4_at1_carry_3 = stage3_chain4_at1_carry_2 & stage3_chain4_at1_sum_of3[1];
    assign stage3_chain4_at1_total = {1'b0, stage3_chain4_at1_counter} + {2'd0, stage3_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage3_chain4_at1_hits <= stage3_chain4_lead_2;
        stage3_chain4_at1_sum_of3 <= {stage3_chain4_at1_carry, stage3_chain4_at1_bit};
        stage3_chain4_at1_waiting <= stage3_chain4_at1_hits[0];
        stage3_chain4_at1_waiting_2 <= stage3_chain4_at1_hits[1];
        stage3_chain4_at1_sum_of5 <= stage3_chain4_at1_bits;
        stage3_chain4_at1_counter <= stage3_marker_d3[4] ? 4'd3 : stage3_chain4_at1_total[3:0];
        stage3_chain4_at1_enough <= stage3_chain4_at1_total[4] | (stage3_chain4_at1_enough &
            ~stage3_marker_d4[4]);
    end

    // stage4_chain4
    always @(posedge clk) begin
        if (stage4_marker[4]) begin
            stage4_chain4_prefix <= {stage3_chain4_held_prefix, stage3_chain4_at1_enough};
        end
    end

    // stage4: finds bits 2:2 of the result
    always @(posedge clk) begin
        stage4_marker_d1 <= stage4_marker;
        stage4_marker_d2 <= stage4_marker_d1;
        stage4_marker_d3 <= stage4_marker_d2;
        stage4_marker_d4 <= stage4_marker_d3;
    end

    // stage4_chain0
    assign stage4_chain0_decided = stage4_chain0_was_decided | (stage4_chain0_was_lead ^
        {5{stage4_chain0_prefix[0]}});
    assign stage4_chain0_lead = (stage4_chain0_decided & stage4_chain0_was_lead) | (~stage4_chain0_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d4[0]) begin
            stage4_chain0_held_prefix <= stage4_chain0_prefix;
        end
    end

    // stage4_chain0_at1: do enough samples reach digit 1?
    assign stage4_chain0_at1_bit = (stage4_chain0_at1_hits[4] ^ stage4_chain0_at1_hits[3]) ^
        stage4_chain0_at1_hits[2];
    assign stage4_chain0_at1_carry = (stage4_chain0_at1_hits[4] & stage4_chain0_at1_hits[3]) |
        (stage4_chain0_at1_hits[2] & (stage4_chain0_at1_hits[4] | stage4_chain0_at1_hits[3]));
    assign stage4_chain0_at1_bit_2 = (stage4_chain0_at1_sum_of3[0] ^ stage4_chain0_at1_waiting) ^
        stage4_chain0_at1_waiting_2;
    assign stage4_chain0_at1_carry_2 = (stage4_chain0_at1_sum_of3[0] & stage4_chain0_at1_waiting) |
        (stage4_chain0_at1_waiting_2 & (stage4_chain0_at1_sum_of3[0] | stage4_chain0_at1_waiting));
    assign stage4_chain0_at1_bit_3 = stage4_chain0_at1_sum_of3[1] ^ stage4_chain0_at1_carry_2;
    assign stage4_chain0_at1_carry_3 = stage4_chain0_at1_carry_2 & stage4_chain0_at1_sum_of3[1];
    assign stage4_chain0_at1_total = {1'b0, stage4_chain0_at1_counter} + {2'd0, stage4_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage4_chain0_at1_hits <= stage4_chain0_lead;
        stage4_chain0_at1_sum_of3 <= {stage4_chain0_at1_carry, stage4_chain0_at1_bit};
        stage4_chain0_at1_waiting <= stage4_chain0_at1_hits[0];
        stage4_chain0_at1_waiting_2 <= stage4_chain0_at1_hits[1];
        stage4_chain0_at1_sum_of5 <= stage4_chain0_at1_bits;
        stage4_chain0_at1_counter <= stage4_marker_d3[0] ? 4'd3 : stage4_chain0_at1_total[3:0];
        stage4_chain0_at1_enough <= stage4_chain0_at1_total[4] | (stage4_chain0_at1_enough &
            ~stage4_marker_d4[0]);
    end

    // stage5_chain0
    always @(posedge clk) begin
        if (stage5_marker[0]) begin
            stage5_chain0_prefix <= {stage4_chain0_held_prefix, stage4_chain0_at1_enough};
        end
    end

    // stage4_chain1
    assign stage4_chain1_decided = stage4_chain1_was_decided | (stage4_chain1_was_lead ^
        {5{stage4_chain1_prefix[0]}});
    assign stage4_chain1_lead = (stage4_chain1_decided & stage4_chain1_was_lead) | (~stage4_chain1_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d4[1]) begin
            stage4_chain1_held_prefix <= stage4_chain1_prefix;
        end
    end

    // stage4_chain1_at1: do enough samples reach digit 1?
    assign stage4_chain1_at1_bit = (stage4_chain1_at1_hits[4] ^ stage4_chain1_at1_hits[3]) ^
        stage4_chain1_at1_hits[2];
    assign stage4_chain1_at1_carry = (stage4_chain1_at1_hits[4] & stage4_chain1_at1_hits[3]) |
        (stage4_chain1_at1_hits[2] & (stage4_chain1_at1_hits[4] | stage4_chain1_at1_hits[3]));
    assign stage4_chain1_at1_bit_2 = (stage4_chain1_at1_sum_of3[0] ^ stage4_chain1_at1_waiting) ^
        stage4_chain1_at1_waiting_2;
    assign stage4_chain1_at1_carry_2 = (stage4_chain1_at1_sum_of3[0] & stage4_chain1_at1_waiting) |
        (stage4_chain1_at1_waiting_2 & (stage4_chain1_at1_sum_of3[0] | stage4_chain1_at1_waiting));
    assign stage4_chain1_at1_bit_3 = stage4_chain1_at1_sum_of3[1] ^ stage4_chain1_at1_carry_2;
    assign stage4_chain1_at1_carry_3 = stage4_chain1_at1_carry_2 & stage4_chain1_at1_sum_of3[1];
    assign stage4_chain1_at1_total = {1'b0, stage4_chain1_at1_counter} + {2'd0, stage4_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage4_chain1_at1_hits <= stage4_chain1_lead;
        stage4_chain1_at1_sum_of3 <= {stage4_chain1_at1_carry, stage4_chain1_at1_bit};
        stage4_chain1_at1_waiting <= stage4_chain1_at1_hits[0];
        stage4_chain1_at1_waiting_2 <= stage4_chain1_at1_hits[1];
        stage4_chain1_at1_sum_of5 <= stage4_chain1_at1_bits;
        stage4_chain1_at1_counter <= stage4_marker_d3[1] ? 4'd3 : stage4_chain1_at1_total[3:0];
        stage4_chain1_at1_enough <= stage4_chain1_at1_total[4] | (stage4_chain1_at1_enough &
            ~stage4_marker_d4[1]);
    end

    // stage5_chain1
    always @(posedge clk) begin
        if (stage5_marker[1]) begin
            stage5_chain1_prefix <= {stage4_chain1_held_prefix, stage4_chain1_at1_enough};
        end
    end

    // stage4_chain2
    assign stage4_chain2_decided = stage4_chain2_was_decided | (stage4_chain2_was_lead ^
        {5{stage4_chain2_prefix[0]}});
    assign stage4_chain2_lead = (stage4_chain2_decided & stage4_chain2_was_lead) | (~stage4_chain2_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d4[2]) begin
            stage4_chain2_held_prefix <= stage4_chain2_prefix;
        end
    end

    // stage4_chain2_at1: do enough samples reach digit 1?
    assign stage4_chain2_at1_bit = (stage4_chain2_at1_hits[4] ^ stage4_chain2_at1_hits[3]) ^
        stage4_chain2_at1_hits[2];
    assign stage4_chain2_at1_carry = (stage4_chain2_at1_hits[4] & stage4_chain2_at1_hits[3]) |
        (stage4_chain2_at1_hits[2] & (stage4_chain2_at1_hits[4] | stage4_chain2_at1_hits[3]));
    assign stage4_chain2_at1_bit_2 = (stage4_chain2_at1_sum_of3[0] ^ stage4_chain2_at1_waiting) ^
        stage4_chain2_at1_waiting_2;
    assign stage4_chain2_at1_carry_2 = (stage4_chain2_at1_sum_of3[0] & stage4_chain2_at1_waiting) |
        (stage4_chain2_at1_waiting_2 & (stage4_chain2_at1_sum_of3[0] | stage4_chain2_at1_waiting));
    assign stage4_chain2_at1_bit_3 = stage4_chain2_at1_sum_of3[1] ^ stage4_chain2_at1_carry_2;
    assign stage4_chain2_at1_carry_3 = stage4_chain2_at1_carry_2 & stage4_chain2_at1_sum_of3[1];
    assign stage4_chain2_at1_total = {1'b0, stage4_chain2_at1_counter} + {2'd0, stage4_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage4_chain2_at1_hits <= stage4_chain2_lead;
        stage4_chain2_at1_sum_of3 <= {stage4_chain2_at1_carry, stage4_chain2_at1_bit};
        stage4_chain2_at1_waiting <= stage4_chain2_at1_hits[0];
        stage4_chain2_at1_waiting_2 <= stage4_chain2_at1_hits[1];
        stage4_chain2_at1_sum_of5 <= stage4_chain2_at1_bits;
        stage4_chain2_at1_counter <= stage4_marker_d3[2] ? 4'd3 : stage4_chain2_at1_total[3:0];
        stage4_chain2_at1_enough <= stage4_chain2_at1_total[4] | (stage4_chain2_at1_enough &
            ~stage4_marker_d4[2]);
    end

    // stage5_chain2
    always @(posedge clk) begin
        if (stage5_marker[2]) begin
            stage5_chain2_prefix <= {stage4_chain2_held_prefix, stage4_chain2_at1_enough};
        end
    end

    // stage4_chain3
    assign stage4_chain3_decided = stage4_chain3_was_decided | (stage4_chain3_was_lead ^
        {5{stage4_chain3_prefix[0]}});
    assign stage4_chain3_lead = (stage4_chain3_decided & stage4_chain3_was_lead) | (~stage4_chain3_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d4[3]) begin
            stage4_chain3_held_prefix <= stage4_chain3_prefix;
        end
    end

    // stage4_chain3_at1: do enough samples reach digit 1?
    assign stage4_chain3_at1_bit = (stage4_chain3_at1_hits[4] ^ stage4_chain3_at1_hits[3]) ^
        stage4_chain3_at1_hits[2];
    assign stage4_chain3_at1_carry = (stage4_chain3_at1_hits[4] & stage4_chain3_at1_hits[3]) |
        (stage4_chain3_at1_hits[2] & (stage4_chain3_at1_hits[4] | stage4_chain3_at1_hits[3]));
    assign stage4_chain3_at1_bit_2 = (stage4_chain3_at1_sum_of3[0] ^ stage4_chain3_at1_waiting) ^
        stage4_chain3_at1_waiting_2;
    assign stage4_chain3_at1_carry_2 = (stage4_chain3_at1_sum_of3[0] & stage4_chain3_at1_waiting) |
        (stage4_chain3_at1_waiting_2 & (stage4_chain3_at1_sum_of3[0] | stage4_chain3_at1_waiting));
    assign stage4_chain3_at1_bit_3 = stage4_chain3_at1_sum_of3[1] ^ stage4_chain3_at1_carry_2;
    assign stage4_chain3_at1_carry_3 = stage4_chain3_at1_carry_2 & stage4_chain3_at1_sum_of3[1];
    assign stage4_chain3_at1_total = {1'b0, stage4_chain3_at1_counter} + {2'd0, stage4_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage4_chain3_at1_hits <= stage4_chain3_lead;
        stage4_chain3_at1_sum_of3 <= {stage4_chain3_at1_carry, stage4_chain3_at1_bit};
        stage4_chain3_at1_waiting <= stage4_chain3_at1_hits[0];
        stage4_chain3_at1_waiting_2 <= stage4_chain3_at1_hits[1];
        stage4_chain3_at1_sum_of5 <= stage4_chain3_at1_bits;
        stage4_chain3_at1_counter <= stage4_marker_d3[3] ? 4'd3 : stage4_chain3_at1_total[3:0];
        stage4_chain3_at1_enough <= stage4_chain3_at1_total[4] | (stage4_chain3_at1_enough &
            ~stage4_marker_d4[3]);
    end

    // stage5_chain3
    always @(posedge clk) begin
        if (stage5_marker[3]) begin
            stage5_chain3_prefix <= {stage4_chain3_held_prefix, stage4_chain3_at1_enough};
        end
    end

    // stage4_chain4
    assign stage4_chain4_decided = stage4_chain4_was_decided | (stage4_chain4_was_lead ^
        {5{stage4_chain4_prefix[0]}});
    assign stage4_chain4_lead = (stage4_chain4_decided & stage4_chain4_was_lead) | (~stage4_chain4_decided &
        stage4_plane2);
    always @(posedge clk) begin
        if (stage4_marker_d4[4]) begin
            stage4_chain4_held_prefix <= stage4_chain4_prefix;
        end
    end

    // stage4_chain4_at1: do enough samples reach digit 1?
    assign stage4_chain4_at1_bit = (stage4_chain4_at1_hits[4] ^ stage4_chain4_at1_hits[3]) ^
        stage4_chain4_at1_hits[2];
    assign stage4_chain4_at1_carry = (stage4_chain4_at1_hits[4] & stage4_chain4_at1_hits[3]) |
        (stage4_chain4_at1_hits[2] & (stage4_chain4_at1_hits[4] | stage4_chain4_at1_hits[3]));
    assign stage4_chain4_at1_bit_2 = (stage4_chain4_at1_sum_of3[0] ^ stage4_chain4_at1_waiting) ^
        stage4_chain4_at1_waiting_2;
    assign stage4_chain4_at1_carry_2 = (stage4_chain4_at1_sum_of3[0] & stage4_chain4_at1_waiting) |
        (stage4_chain4_at1_waiting_2 & (stage4_chain4_at1_sum_of3[0] | stage4_chain4_at1_waiting));
    assign stage4_chain4_at1_bit_3 = stage4_chain4_at1_sum_of3[1] ^ stage4_chain4_at1_carry_2;
    assign stage4_chain4_at1_carry_3 = stage4_chain4_at1_carry_2 & stage4_chain4_at1_sum_of3[1];
    assign stage4_chain4_at1_total = {1'b0, stage4_chain4_at1_counter} + {2'd0, stage4_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage4_chain4_at1_hits <= stage4_chain4_lead;
        stage4_chain4_at1_sum_of3 <= {stage4_chain4_at1_carry, stage4_chain4_at1_bit};
        stage4_chain4_at1_waiting <= stage4_chain4_at1_hits[0];
        stage4_chain4_at1_waiting_2 <= stage4_chain4_at1_hits[1];
        stage4_chain4_at1_sum_of5 <= stage4_chain4_at1_bits;
        stage4_chain4_at1_counter <= stage4_marker_d3[4] ? 4'd3 : stage4_chain4_at1_total[3:0];
        stage4_chain4_at1_enough <= stage4_chain4_at1_total[4] | (stage4_chain4_at1_enough &
            ~stage4_marker_d4[4]);
    end

    // stage5_chain4
    always @(posedge clk) begin
        if (stage5_marker[4]) begin
            stage5_chain4_prefix <= {stage4_chain4_held_prefix, stage4_chain4_at1_enough};
        end
    end

    // stage5: finds bits 1:1 of the result
    always @(posedge clk) begin
        stage5_marker_d1 <= stage5_marker;
        stage5_marker_d2 <= stage5_marker_d1;
        stage5_marker_d3 <= stage5_marker_d2;
        stage5_marker_d4 <= stage5_marker_d3;
    end

    // stage5_chain0
    assign stage5_chain0_decided = stage5_chain0_was_decided | (stage5_chain0_was_lead ^
        {5{stage5_chain0_prefix[0]}});
    assign stage5_chain0_lead = (stage5_chain0_decided & stage5_chain0_was_lead) | (~stage5_chain0_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d4[0]) begin
            stage5_chain0_held_prefix <= stage5_chain0_prefix;
        end
    end

    // stage5_chain0_at1: do enough samples reach digit 1?
    assign stage5_chain0_at1_bit = (stage5_chain0_at1_hits[4] ^ stage5_chain0_at1_hits[3]) ^
        stage5_chain0_at1_hits[2];
    assign stage5_chain0_at1_carry = (stage5_chain0_at1_hits[4] & stage5_chain0_at1_hits[3]) |
        (stage5_chain0_at1_hits[2] & (stage5_chain0_at1_hits[4] | stage5_chain0_at1_hits[3]));
    assign stage5_chain0_at1_bit_2 = (stage5_chain0_at1_sum_of3[0] ^ stage5_chain0_at1_waiting) ^
        stage5_chain0_at1_waiting_2;
    assign stage5_chain0_at1_carry_2 = (stage5_chain0_at1_sum_of3[0] & stage5_chain0_at1_waiting) |
        (stage5_chain0_at1_waiting_2 & (stage5_chain0_at1_sum_of3[0] | stage5_chain0_at1_waiting));
    assign stage5_chain0_at1_bit_3 = stage5_chain0_at1_sum_of3[1] ^ stage5_chain0_at1_carry_2;
    assign stage5_chain0_at1_carry_3 = stage5_chain0_at1_carry_2 & stage5_chain0_at1_sum_of3[1];
    assign stage5_chain0_at1_total = {1'b0, stage5_chain0_at1_counter} + {2'd0, stage5_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage5_chain0_at1_hits <= stage5_chain0_lead;
        stage5_chain0_at1_sum_of3 <= {stage5_chain0_at1_carry, stage5_chain0_at1_bit};
        stage5_chain0_at1_waiting <= stage5_chain0_at1_hits[0];
        stage5_chain0_at1_waiting_2 <= stage5_chain0_at1_hits[1];
        stage5_chain0_at1_sum_of5 <= stage5_chain0_at1_bits;
        stage5_chain0_at1_counter <= stage5_marker_d3[0] ? 4'd3 : stage5_chain0_at1_total[3:0];
        stage5_chain0_at1_enough <= stage5_chain0_at1_total[4] | (stage5_chain0_at1_enough &
            ~stage5_marker_d4[0]);
    end

    // stage6_chain0
    always @(posedge clk) begin
        if (stage6_marker[0]) begin
            stage6_chain0_prefix <= {stage5_chain0_held_prefix, stage5_chain0_at1_enough};
        end
    end

    // stage5_chain1
    assign stage5_chain1_decided = stage5_chain1_was_decided | (stage5_chain1_was_lead ^
        {5{stage5_chain1_prefix[0]}});
    assign stage5_chain1_lead = (stage5_chain1_decided & stage5_chain1_was_lead) | (~stage5_chain1_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d4[1]) begin
            stage5_chain1_held_prefix <= stage5_chain1_prefix;
        end
    end

    // stage5_chain1_at1: do enough samples reach digit 1?
    assign stage5_chain1_at1_bit = (stage5_chain1_at1_hits[4] ^ stage5_chain1_at1_hits[3]) ^
        stage5_chain1_at1_hits[2];
    assign stage5_chain1_at1_carry = (stage5_chain1_at1_hits[4] & stage5_chain1_at1_hits[3]) |
        (stage5_chain1_at1_hits[2] & (stage5_chain1_at1_hits[4] | stage5_chain1_at1_hits[3]));
    assign stage5_chain1_at1_bit_2 = (stage5_chain1_at1_sum_of3[0] ^ stage5_chain1_at1_waiting) ^
        stage5_chain1_at1_waiting_2;
    assign stage5_chain1_at1_carry_2 = (stage5_chain1_at1_sum_of3[0] & stage5_chain1_at1_waiting) |
        (stage5_chain1_at1_waiting_2 & (stage5_chain1_at1_sum_of3[0] | stage5_chain1_at1_waiting));
    assign stage5_chain1_at1_bit_3 = stage5_chain1_at1_sum_of3[1] ^ stage5_chain1_at1_carry_2;
    assign stage5_chain1_at1_carry_3 = stage5_chain1_at1_carry_2 & stage5_chain1_at1_sum_of3[1];
    assign stage5_chain1_at1_total = {1'b0, stage5_chain1_at1_counter} + {2'd0, stage5_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage5_chain1_at1_hits <= stage5_chain1_lead;
        stage5_chain1_at1_sum_of3 <= {stage5_chain1_at1_carry, stage5_chain1_at1_bit};
        stage5_chain1_at1_waiting <= stage5_chain1_at1_hits[0];
        stage5_chain1_at1_waiting_2 <= stage5_chain1_at1_hits[1];
        stage5_chain1_at1_sum_of5 <= stage5_chain1_at1_bits;
        stage5_chain1_at1_counter <= stage5_marker_d3[1] ? 4'd3 : stage5_chain1_at1_total[3:0];
        stage5_chain1_at1_enough <= stage5_chain1_at1_total[4] | (stage5_chain1_at1_enough &
            ~stage5_marker_d4[1]);
    end

    // stage6_chain1
    always @(posedge clk) begin
        if (stage6_marker[1]) begin
            stage6_chain1_prefix <= {stage5_chain1_held_prefix, stage5_chain1_at1_enough};
        end
    end

    // stage5_chain2
    assign stage5_chain2_decided = stage5_chain2_was_decided | (stage5_chain2_was_lead ^
        {5{stage5_chain2_prefix[0]}});
    assign stage5_chain2_lead = (stage5_chain2_decided & stage5_chain2_was_lead) | (~stage5_chain2_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d4[2]) begin
            stage5_chain2_held_prefix <= stage5_chain2_prefix;
        end
    end

    // stage5_chain2_at1: do enough samples reach digit 1?
    assign stage5_chain2_at1_bit = (stage5_chain2_at1_hits[4] ^ stage5_chain2_at1_hits[3]) ^
        stage5_chain2_at1_hits[2];
    assign stage5_chain2_at1_carry = (stage5_chain2_at1_hits[4] & stage5_chain2_at1_hits[3]) |
        (stage5_chain2_at1_hits[2] & (stage5_chain2_at1_hits[4] | stage5_chain2_at1_hits[3]));
    assign stage5_chain2_at1_bit_2 = (stage5_chain2_at1_sum_of3[0] ^ stage5_chain2_at1_waiting) ^
        stage5_chain2_at1_waiting_2;
    assign stage5_chain2_at1_carry_2 = (stage5_chain2_at1_sum_of3[0] & stage5_chain2_at1_waiting) |
        (stage5_chain2_at1_waiting_2 & (stage5_chain2_at1_sum_of3[0] | stage5_chain2_at1_waiting));
    assign stage5_chain2_at1_bit_3 = stage5_chain2_at1_sum_of3[1] ^ stage5_chain2_at1_carry_2;
    assign stage5_chain2_at1_carry_3 = stage5_chain2_at1_carry_2 & stage5_chain2_at1_sum_of3[1];
    assign stage5_chain2_at1_total = {1'b0, stage5_chain2_at1_counter} + {2'd0, stage5_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage5_chain2_at1_hits <= stage5_chain2_lead;
        stage5_chain2_at1_sum_of3 <= {stage5_chain2_at1_carry, stage5_chain2_at1_bit};
        stage5_chain2_at1_waiting <= stage5_chain2_at1_hits[0];
        stage5_chain2_at1_waiting_2 <= stage5_chain2_at1_hits[1];
        stage5_chain2_at1_sum_of5 <= stage5_chain2_at1_bits;
        stage5_chain2_at1_counter <= stage5_marker_d3[2] ? 4'd3 : stage5_chain2_at1_total[3:0];
        stage5_chain2_at1_enough <= stage5_chain2_at1_total[4] | (stage5_chain2_at1_enough &
            ~stage5_marker_d4[2]);
    end

    // stage6_chain2
    always @(posedge clk) begin
        if (stage6_marker[2]) begin
            stage6_chain2_prefix <= {stage5_chain2_held_prefix, stage5_chain2_at1_enough};
        end
    end

    // stage5_chain3
    assign stage5_chain3_decided = stage5_chain3_was_decided | (stage5_chain3_was_lead ^
        {5{stage5_chain3_prefix[0]}});
    assign stage5_chain3_lead = (stage5_chain3_decided & stage5_chain3_was_lead) | (~stage5_chain3_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d4[3]) begin
            stage5_chain3_held_prefix <= stage5_chain3_prefix;
        end
    end

    // stage5_chain3_at1: do enough samples reach digit 1?
    assign stage5_chain3_at1_bit = (stage5_chain3_at1_hits[4] ^ stage5_chain3_at1_hits[3]) ^
        stage5_chain3_at1_hits[2];
    assign stage5_chain3_at1_carry = (stage5_chain3_at1_hits[4] & stage5_chain3_at1_hits[3]) |
        (stage5_chain3_at1_hits[2] & (stage5_chain3_at1_hits[4] | stage5_chain3_at1_hits[3]));
    assign stage5_chain3_at1_bit_2 = (stage5_chain3_at1_sum_of3[0] ^ stage5_chain3_at1_waiting) ^
        stage5_chain3_at1_waiting_2;
    assign stage5_chain3_at1_carry_2 = (stage5_chain3_at1_sum_of3[0] & stage5_chain3_at1_waiting) |
        (stage5_chain3_at1_waiting_2 & (stage5_chain3_at1_sum_of3[0] | stage5_chain3_at1_waiting));
    assign stage5_chain3_at1_bit_3 = stage5_chain3_at1_sum_of3[1] ^ stage5_chain3_at1_carry_2;
    assign stage5_chain3_at1_carry_3 = stage5_chain3_at1_carry_2 & stage5_chain3_at1_sum_of3[1];
    assign stage5_chain3_at1_total = {1'b0, stage5_chain3_at1_counter} + {2'd0, stage5_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage5_chain3_at1_hits <= stage5_chain3_lead;
        stage5_chain3_at1_sum_of3 <= {stage5_chain3_at1_carry, stage5_chain3_at1_bit};
        stage5_chain3_at1_waiting <= stage5_chain3_at1_hits[0];
        stage5_chain3_at1_waiting_2 <= stage5_chain3_at1_hits[1];
        stage5_chain3_at1_sum_of5 <= stage5_chain3_at1_bits;
        stage5_chain3_at1_counter <= stage5_marker_d3[3] ? 4'd3 : stage5_chain3_at1_total[3:0];
        stage5_chain3_at1_enough <= stage5_chain3_at1_total[4] | (stage5_chain3_at1_enough &
            ~stage5_marker_d4[3]);
    end

    // stage6_chain3
    always @(posedge clk) begin
        if (stage6_marker[3]) begin
            stage6_chain3_prefix <= {stage5_chain3_held_prefix, stage5_chain3_at1_enough};
        end
    end

    // stage5_chain4
    assign stage5_chain4_decided = stage5_chain4_was_decided | (stage5_chain4_was_lead ^
        {5{stage5_chain4_prefix[0]}});
    assign stage5_chain4_lead = (stage5_chain4_decided & stage5_chain4_was_lead) | (~stage5_chain4_decided &
        stage5_plane1);
    always @(posedge clk) begin
        if (stage5_marker_d4[4]) begin
            stage5_chain4_held_prefix <= stage5_chain4_prefix;
        end
    end

    // stage5_chain4_at1: do enough samples reach digit 1?
    assign stage5_chain4_at1_bit = (stage5_chain4_at1_hits[4] ^ stage5_chain4_at1_hits[3]) ^
        stage5_chain4_at1_hits[2];
    assign stage5_chain4_at1_carry = (stage5_chain4_at1_hits[4] & stage5_chain4_at1_hits[3]) |
        (stage5_chain4_at1_hits[2] & (stage5_chain4_at1_hits[4] | stage5_chain4_at1_hits[3]));
    assign stage5_chain4_at1_bit_2 = (stage5_chain4_at1_sum_of3[0] ^ stage5_chain4_at1_waiting) ^
        stage5_chain4_at1_waiting_2;
    assign stage5_chain4_at1_carry_2 = (stage5_chain4_at1_sum_of3[0] & stage5_chain4_at1_waiting) |
        (stage5_chain4_at1_waiting_2 & (stage5_chain4_at1_sum_of3[0] | stage5_chain4_at1_waiting));
    assign stage5_chain4_at1_bit_3 = stage5_chain4_at1_sum_of3[1] ^ stage5_chain4_at1_carry_2;
    assign stage5_chain4_at1_carry_3 = stage5_chain4_at1_carry_2 & stage5_chain4_at1_sum_of3[1];
    assign stage5_chain4_at1_total = {1'b0, stage5_chain4_at1_counter} + {2'd0, stage5_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage5_chain4_at1_hits <= stage5_chain4_lead;
        stage5_chain4_at1_sum_of3 <= {stage5_chain4_at1_carry, stage5_chain4_at1_bit};
        stage5_chain4_at1_waiting <= stage5_chain4_at1_hits[0];
        stage5_chain4_at1_waiting_2 <= stage5_chain4_at1_hits[1];
        stage5_chain4_at1_sum_of5 <= stage5_chain4_at1_bits;
        stage5_chain4_at1_counter <= stage5_marker_d3[4] ? 4'd3 : stage5_chain4_at1_total[3:0];
        stage5_chain4_at1_enough <= stage5_chain4_at1_total[4] | (stage5_chain4_at1_enough &
            ~stage5_marker_d4[4]);
    end

    // stage6_chain4
    always @(posedge clk) begin
        if (stage6_marker[4]) begin
            stage6_chain4_prefix <= {stage5_chain4_held_prefix, stage5_chain4_at1_enough};
        end
    end

    // stage6: finds bits 0:0 of the result
    always @(posedge clk) begin
        stage6_marker_d1 <= stage6_marker;
        stage6_marker_d2 <= stage6_marker_d1;
        stage6_marker_d3 <= stage6_marker_d2;
        stage6_marker_d4 <= stage6_marker_d3;
    end

    // stage6_chain0
    assign stage6_chain0_decided = stage6_chain0_was_decided | (stage6_chain0_was_lead ^
        {5{stage6_chain0_prefix[0]}});
    assign stage6_chain0_lead = (stage6_chain0_decided & stage6_chain0_was_lead) | (~stage6_chain0_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d4[0]) begin
            stage6_chain0_held_prefix <= stage6_chain0_prefix;
        end
    end

    // stage6_chain0_at1: do enough samples reach digit 1?
    assign stage6_chain0_at1_bit = (stage6_chain0_at1_hits[4] ^ stage6_chain0_at1_hits[3]) ^
        stage6_chain0_at1_hits[2];
    assign stage6_chain0_at1_carry = (stage6_chain0_at1_hits[4] & stage6_chain0_at1_hits[3]) |
        (stage6_chain0_at1_hits[2] & (stage6_chain0_at1_hits[4] | stage6_chain0_at1_hits[3]));
    assign stage6_chain0_at1_bit_2 = (stage6_chain0_at1_sum_of3[0] ^ stage6_chain0_at1_waiting) ^
        stage6_chain0_at1_waiting_2;
    assign stage6_chain0_at1_carry_2 = (stage6_chain0_at1_sum_of3[0] & stage6_chain0_at1_waiting) |
        (stage6_chain0_at1_waiting_2 & (stage6_chain0_at1_sum_of3[0] | stage6_chain0_at1_waiting));
    assign stage6_chain0_at1_bit_3 = stage6_chain0_at1_sum_of3[1] ^ stage6_chain0_at1_carry_2;
    assign stage6_chain0_at1_carry_3 = stage6_chain0_at1_carry_2 & stage6_chain0_at1_sum_of3[1];
    assign stage6_chain0_at1_total = {1'b0, stage6_chain0_at1_counter} + {2'd0, stage6_chain0_at1_sum_of5};
    always @(posedge clk) begin
        stage6_chain0_at1_hits <= stage6_chain0_lead;
        stage6_chain0_at1_sum_of3 <= {stage6_chain0_at1_carry, stage6_chain0_at1_bit};
        stage6_chain0_at1_waiting <= stage6_chain0_at1_hits[0];
        stage6_chain0_at1_waiting_2 <= stage6_chain0_at1_hits[1];
        stage6_chain0_at1_sum_of5 <= stage6_chain0_at1_bits;
        stage6_chain0_at1_counter <= stage6_marker_d3[0] ? 4'd3 : stage6_chain0_at1_total[3:0];
        stage6_chain0_at1_enough <= stage6_chain0_at1_total[4] | (stage6_chain0_at1_enough &
            ~stage6_marker_d4[0]);
    end

    // done_chain0
    always @(posedge clk) begin
        if (done_marker[0]) begin
            done_chain0_prefix <= {stage6_chain0_held_prefix, stage6_chain0_at1_enough};
        end
    end

    // stage6_chain1
    assign stage6_chain1_decided = stage6_chain1_was_decided | (stage6_chain1_was_lead ^
        {5{stage6_chain1_prefix[0]}});
    assign stage6_chain1_lead = (stage6_chain1_decided & stage6_chain1_was_lead) | (~stage6_chain1_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d4[1]) begin
            stage6_chain1_held_prefix <= stage6_chain1_prefix;
        end
    end

    // stage6_chain1_at1: do enough samples reach digit 1?
    assign stage6_chain1_at1_bit = (stage6_chain1_at1_hits[4] ^ stage6_chain1_at1_hits[3]) ^
        stage6_chain1_at1_hits[2];
    assign stage6_chain1_at1_carry = (stage6_chain1_at1_hits[4] & stage6_chain1_at1_hits[3]) |
        (stage6_chain1_at1_hits[2] & (stage6_chain1_at1_hits[4] | stage6_chain1_at1_hits[3]));
    assign stage6_chain1_at1_bit_2 = (stage6_chain1_at1_sum_of3[0] ^ stage6_chain1_at1_waiting) ^
        stage6_chain1_at1_waiting_2;
    assign stage6_chain1_at1_carry_2 = (stage6_chain1_at1_sum_of3[0] & stage6_chain1_at1_waiting) |
        (stage6_chain1_at1_waiting_2 & (stage6_chain1_at1_sum_of3[0] | stage6_chain1_at1_waiting));
    assign stage6_chain1_at1_bit_3 = stage6_chain1_at1_sum_of3[1] ^ stage6_chain1_at1_carry_2;
    assign stage6_chain1_at1_carry_3 = stage6_chain1_at1_carry_2 & stage6_chain1_at1_sum_of3[1];
    assign stage6_chain1_at1_total = {1'b0, stage6_chain1_at1_counter} + {2'd0, stage6_chain1_at1_sum_of5};
    always @(posedge clk) begin
        stage6_chain1_at1_hits <= stage6_chain1_lead;
        stage6_chain1_at1_sum_of3 <= {stage6_chain1_at1_carry, stage6_chain1_at1_bit};
        stage6_chain1_at1_waiting <= stage6_chain1_at1_hits[0];
        stage6_chain1_at1_waiting_2 <= stage6_chain1_at1_hits[1];
        stage6_chain1_at1_sum_of5 <= stage6_chain1_at1_bits;
        stage6_chain1_at1_counter <= stage6_marker_d3[1] ? 4'd3 : stage6_chain1_at1_total[3:0];
        stage6_chain1_at1_enough <= stage6_chain1_at1_total[4] | (stage6_chain1_at1_enough &
            ~stage6_marker_d4[1]);
    end

    // done_chain1
    always @(posedge clk) begin
        if (done_marker[1]) begin
            done_chain1_prefix <= {stage6_chain1_held_prefix, stage6_chain1_at1_enough};
        end
    end

    // stage6_chain2
    assign stage6_chain2_decided = stage6_chain2_was_decided | (stage6_chain2_was_lead ^
        {5{stage6_chain2_prefix[0]}});
    assign stage6_chain2_lead = (stage6_chain2_decided & stage6_chain2_was_lead) | (~stage6_chain2_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d4[2]) begin
            stage6_chain2_held_prefix <= stage6_chain2_prefix;
        end
    end

    // stage6_chain2_at1: do enough samples reach digit 1?
    assign stage6_chain2_at1_bit = (stage6_chain2_at1_hits[4] ^ stage6_chain2_at1_hits[3]) ^
        stage6_chain2_at1_hits[2];
    assign stage6_chain2_at1_carry = (stage6_chain2_at1_hits[4] & stage6_chain2_at1_hits[3]) |
        (stage6_chain2_at1_hits[2] & (stage6_chain2_at1_hits[4] | stage6_chain2_at1_hits[3]));
    assign stage6_chain2_at1_bit_2 = (stage6_chain2_at1_sum_of3[0] ^ stage6_chain2_at1_waiting) ^
        stage6_chain2_at1_waiting_2;
    assign stage6_chain2_at1_carry_2 = (stage6_chain2_at1_sum_of3[0] & stage6_chain2_at1_waiting) |
        (stage6_chain2_at1_waiting_2 & (stage6_chain2_at1_sum_of3[0] | stage6_chain2_at1_waiting));
    assign stage6_chain2_at1_bit_3 = stage6_chain2_at1_sum_of3[1] ^ stage6_chain2_at1_carry_2;
    assign stage6_chain2_at1_carry_3 = stage6_chain2_at1_carry_2 & stage6_chain2_at1_sum_of3[1];
    assign stage6_chain2_at1_total = {1'b0, stage6_chain2_at1_counter} + {2'd0, stage6_chain2_at1_sum_of5};
    always @(posedge clk) begin
        stage6_chain2_at1_hits <= stage6_chain2_lead;
        stage6_chain2_at1_sum_of3 <= {stage6_chain2_at1_carry, stage6_chain2_at1_bit};
        stage6_chain2_at1_waiting <= stage6_chain2_at1_hits[0];
        stage6_chain2_at1_waiting_2 <= stage6_chain2_at1_hits[1];
        stage6_chain2_at1_sum_of5 <= stage6_chain2_at1_bits;
        stage6_chain2_at1_counter <= stage6_marker_d3[2] ? 4'd3 : stage6_chain2_at1_total[3:0];
        stage6_chain2_at1_enough <= stage6_chain2_at1_total[4] | (stage6_chain2_at1_enough &
            ~stage6_marker_d4[2]);
    end

    // done_chain2
    always @(posedge clk) begin
        if (done_marker[2]) begin
            done_chain2_prefix <= {stage6_chain2_held_prefix, stage6_chain2_at1_enough};
        end
    end

    // stage6_chain3
    assign stage6_chain3_decided = stage6_chain3_was_decided | (stage6_chain3_was_lead ^
        {5{stage6_chain3_prefix[0]}});
    assign stage6_chain3_lead = (stage6_chain3_decided & stage6_chain3_was_lead) | (~stage6_chain3_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d4[3]) begin
            stage6_chain3_held_prefix <= stage6_chain3_prefix;
        end
    end

    // stage6_chain3_at1: do enough samples reach digit 1?
    assign stage6_chain3_at1_bit = (stage6_chain3_at1_hits[4] ^ stage6_chain3_at1_hits[3]) ^
        stage6_chain3_at1_hits[2];
    assign stage6_chain3_at1_carry = (stage6_chain3_at1_hits[4] & stage6_chain3_at1_hits[3]) |
        (stage6_chain3_at1_hits[2] & (stage6_chain3_at1_hits[4] | stage6_chain3_at1_hits[3]));
    assign stage6_chain3_at1_bit_2 = (stage6_chain3_at1_sum_of3[0] ^ stage6_chain3_at1_waiting) ^
        stage6_chain3_at1_waiting_2;
    assign stage6_chain3_at1_carry_2 = (stage6_chain3_at1_sum_of3[0] & stage6_chain3_at1_waiting) |
        (stage6_chain3_at1_waiting_2 & (stage6_chain3_at1_sum_of3[0] | stage6_chain3_at1_waiting));
    assign stage6_chain3_at1_bit_3 = stage6_chain3_at1_sum_of3[1] ^ stage6_chain3_at1_carry_2;
    assign stage6_chain3_at1_carry_3 = stage6_chain3_at1_carry_2 & stage6_chain3_at1_sum_of3[1];
    assign stage6_chain3_at1_total = {1'b0, stage6_chain3_at1_counter} + {2'd0, stage6_chain3_at1_sum_of5};
    always @(posedge clk) begin
        stage6_chain3_at1_hits <= stage6_chain3_lead;
        stage6_chain3_at1_sum_of3 <= {stage6_chain3_at1_carry, stage6_chain3_at1_bit};
        stage6_chain3_at1_waiting <= stage6_chain3_at1_hits[0];
        stage6_chain3_at1_waiting_2 <= stage6_chain3_at1_hits[1];
        stage6_chain3_at1_sum_of5 <= stage6_chain3_at1_bits;
        stage6_chain3_at1_counter <= stage6_marker_d3[3] ? 4'd3 : stage6_chain3_at1_total[3:0];
        stage6_chain3_at1_enough <= stage6_chain3_at1_total[4] | (stage6_chain3_at1_enough &
            ~stage6_marker_d4[3]);
    end

    // done_chain3
    always @(posedge clk) begin
        if (done_marker[3]) begin
            done_chain3_prefix <= {stage6_chain3_held_prefix, stage6_chain3_at1_enough};
        end
    end

    // stage6_chain4
    assign stage6_chain4_decided = stage6_chain4_was_decided | (stage6_chain4_was_lead ^
        {5{stage6_chain4_prefix[0]}});
    assign stage6_chain4_lead = (stage6_chain4_decided & stage6_chain4_was_lead) | (~stage6_chain4_decided &
        stage6_plane0);
    always @(posedge clk) begin
        if (stage6_marker_d4[4]) begin
            stage6_chain4_held_prefix <= stage6_chain4_prefix;
        end
    end

    // stage6_chain4_at1: do enough samples reach digit 1?
    assign stage6_chain4_at1_bit = (stage6_chain4_at1_hits[4] ^ stage6_chain4_at1_hits[3]) ^
        stage6_chain4_at1_hits[2];
    assign stage6_chain4_at1_carry = (stage6_chain4_at1_hits[4] & stage6_chain4_at1_hits[3]) |
        (stage6_chain4_at1_hits[2] & (stage6_chain4_at1_hits[4] | stage6_chain4_at1_hits[3]));
    assign stage6_chain4_at1_bit_2 = (stage6_chain4_at1_sum_of3[0] ^ stage6_chain4_at1_waiting) ^
        stage6_chain4_at1_waiting_2;
    assign stage6_chain4_at1_carry_2 = (stage6_chain4_at1_sum_of3[0] & stage6_chain4_at1_waiting) |
        (stage6_chain4_at1_waiting_2 & (stage6_chain4_at1_sum_of3[0] | stage6_chain4_at1_waiting));
    assign stage6_chain4_at1_bit_3 = stage6_chain4_at1_sum_of3[1] ^ stage6_chain4_at1_carry_2;
    assign stage6_chain4_at1_carry_3 = stage6_chain4_at1_carry_2 & stage6_chain4_at1_sum_of3[1];
    assign stage6_chain4_at1_total = {1'b0, stage6_chain4_at1_counter} + {2'd0, stage6_chain4_at1_sum_of5};
    always @(posedge clk) begin
        stage6_chain4_at1_hits <= stage6_chain4_lead;
        stage6_chain4_at1_sum_of3 <= {stage6_chain4_at1_carry, stage6_chain4_at1_bit};
        stage6_chain4_at1_waiting <= stage6_chain4_at1_hits[0];
        stage6_chain4_at1_waiting_2 <= stage6_chain4_at1_hits[1];
        stage6_chain4_at1_sum_of5 <= stage6_chain4_at1_bits;
        stage6_chain4_at1_counter <= stage6_marker_d3[4] ? 4'd3 : stage6_chain4_at1_total[3:0];
        stage6_chain4_at1_enough <= stage6_chain4_at1_total[4] | (stage6_chain4_at1_enough &
            ~stage6_marker_d4[4]);
    end

    // done_chain4
    always @(posedge clk) begin
        if (done_marker[4]) begin
            done_chain4_prefix <= {stage6_chain4_held_prefix, stage6_chain4_at1_enough};
        end
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[2] ^ pipe_addresses[1]);
    assign pipe_turning = pipe_addresses[1:0] == 2'd3;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign pipe_lapped = pipe_addresses[2:0] == 3'd3;
    assign pipe_fresh_markers = pipe_primed ? pipe_word[29:0] : 30'd0;
    assign stage2_marker = pipe_markers_d1[4:0];
    assign stage3_marker = pipe_markers_d1[9:5];
    assign stage4_marker = pipe_markers_d1[14:10];
    assign stage5_marker = pipe_markers_d1[19:15];
    assign stage6_marker = pipe_markers_d1[24:20];
    assign done_marker = pipe_markers_d1[29:25];
    assign stage2_plane0 = pipe_data_d1[4:0];
    assign stage2_plane1 = pipe_data_d1[9:5];
    assign stage2_plane2 = pipe_data_d1[14:10];
    assign stage2_plane3 = pipe_data_d1[19:15];
    assign stage2_plane4 = pipe_data_d1[24:20];
    assign stage2_plane5 = pipe_data_d1[29:25];
    assign stage2_plane6 = pipe_data_d1[34:30];
    assign stage2_plane7 = pipe_data_d1[39:35];
    assign stage3_plane0 = pipe_data_d1[44:40];
    assign stage3_plane1 = pipe_data_d1[49:45];
    assign stage3_plane2 = pipe_data_d1[54:50];
    assign stage3_plane3 = pipe_data_d1[59:55];
    assign stage3_plane4 = pipe_data_d1[64:60];
    assign stage3_chain0_was_decided = pipe_data_d1[69:65];
    assign stage3_chain0_was_lead = pipe_data_d1[74:70];
    assign stage3_chain1_was_decided = pipe_data_d1[79:75];
    assign stage3_chain1_was_lead = pipe_data_d1[84:80];
    assign stage3_chain2_was_decided = pipe_data_d1[89:85];
    assign stage3_chain2_was_lead = pipe_data_d1[94:90];
    assign stage3_chain3_was_decided = pipe_data_d1[99:95];
    assign stage3_chain3_was_lead = pipe_data_d1[104:100];
    assign stage3_chain4_was_decided = pipe_data_d1[109:105];
    assign stage3_chain4_was_lead = pipe_data_d1[114:110];
    assign stage4_plane0 = pipe_data_d1[119:115];
    assign stage4_plane1 = pipe_data_d1[124:120];
    assign stage4_plane2 = pipe_data_d1[129:125];
    assign stage4_chain0_was_decided = pipe_data_d1[134:130];
    assign stage4_chain0_was_lead = pipe_data_d1[139:135];
    assign stage4_chain1_was_decided = pipe_data_d1[144:140];
    assign stage4_chain1_was_lead = pipe_data_d1[149:145];
    assign stage4_chain2_was_decided = pipe_data_d1[154:150];
    assign stage4_chain2_was_lead = pipe_data_d1[159:155];
    assign stage4_chain3_was_decided = pipe_data_d1[164:160];
    assign stage4_chain3_was_lead = pipe_data_d1[169:165];
    assign stage4_chain4_was_decided = pipe_data_d1[174:170];
    assign stage4_chain4_was_lead = pipe_data_d1[179:175];
    assign stage5_plane0 = pipe_data_d1[184:180];
    assign stage5_plane1 = pipe_data_d1[189:185];
    assign stage5_chain0_was_decided = pipe_data_d1[194:190];
    assign stage5_chain0_was_lead = pipe_data_d1[199:195];
    assign stage5_chain1_was_decided = pipe_data_d1[204:200];
    assign stage5_chain1_was_lead = pipe_data_d1[209:205];
    assign stage5_chain2_was_decided = pipe_data_d1[214:210];
    assign stage5_chain2_was_lead = pipe_data_d1[219:215];
    assign stage5_chain3_was_decided = pipe_data_d1[224:220];
    assign stage5_chain3_was_lead = pipe_data_d1[229:225];
    assign stage5_chain4_was_decided = pipe_data_d1[234:230];
    assign stage5_chain4_was_lead = pipe_data_d1[239:235];
    assign stage6_plane0 = pipe_data_d1[244:240];
    assign stage6_chain0_was_decided = pipe_data_d1[249:245];
    assign stage6_chain0_was_lead = pipe_data_d1[254:250];
    assign stage6_chain1_was_decided = pipe_data_d1[259:255];
    assign stage6_chain1_was_lead = pipe_data_d1[264:260];
    assign stage6_chain2_was_decided = pipe_data_d1[269:265];
    assign stage6_chain2_was_lead = pipe_data_d1[274:270];
    assign stage6_chain3_was_decided = pipe_data_d1[279:275];
    assign stage6_chain3_was_lead = pipe_data_d1[284:280];
    assign stage6_chain4_was_decided = pipe_data_d1[289:285];
    assign stage6_chain4_was_lead = pipe_data_d1[294:290];
    always @(posedge clk) begin
        if (rst) begin
            pipe_addresses <= 4'd7;
        end
        else begin
            pipe_addresses <= {pipe_addresses[2:0], pipe_shifted_in};
        end
        pipe_words[pipe_addresses[3:1]] <= pipe_input;
        pipe_word <= pipe_words[pipe_addresses[2:0]];
        if (rst) begin
            pipe_primed <= 1'b0;
            pipe_markers_d1 <= 30'd0;
        end
        else begin
            if (pipe_lapped) begin
                pipe_primed <= 1'b1;
            end
            pipe_markers_d1 <= pipe_fresh_markers;
        end
        pipe_data_d1 <= pipe_word[324:30];
    end

    // done
    always @(posedge clk) begin
        if (rst) begin
            done_valid <= 5'd0;
        end
        else begin
            done_valid <= done_marker;
        end
    end

    // merge: one chain finishes on each clock
    assign merge_offer = done_valid[0] ? done_chain0_prefix : 8'd0;
    assign merge_offer_2 = done_valid[1] ? done_chain1_prefix : 8'd0;
    assign merge_offer_3 = done_valid[2] ? done_chain2_prefix : 8'd0;
    assign merge_offer_4 = done_valid[3] ? done_chain3_prefix : 8'd0;
    assign merge_offer_5 = done_valid[4] ? done_chain4_prefix : 8'd0;
    assign merge_bit_part = ((merge_offer[0] | merge_offer_2[0]) | merge_offer_3[0]) | merge_offer_4[0];
    assign merge_bit = merge_offer_5[0] | merge_bit_part;
    assign merge_bit_part_2 = ((merge_offer[1] | merge_offer_2[1]) | merge_offer_3[1]) | merge_offer_4[1];
    assign merge_bit_2 = merge_offer_5[1] | merge_bit_part_2;
    assign merge_bit_part_3 = ((merge_offer[2] | merge_offer_2[2]) | merge_offer_3[2]) | merge_offer_4[2];
    assign merge_bit_3 = merge_offer_5[2] | merge_bit_part_3;
    assign merge_bit_part_4 = ((merge_offer[3] | merge_offer_2[3]) | merge_offer_3[3]) | merge_offer_4[3];
    assign merge_bit_4 = merge_offer_5[3] | merge_bit_part_4;
    assign merge_bit_part_5 = ((merge_offer[4] | merge_offer_2[4]) | merge_offer_3[4]) | merge_offer_4[4];
    assign merge_bit_5 = merge_offer_5[4] | merge_bit_part_5;
    assign merge_bit_part_6 = ((merge_offer[5] | merge_offer_2[5]) | merge_offer_3[5]) | merge_offer_4[5];
    assign merge_bit_6 = merge_offer_5[5] | merge_bit_part_6;
    assign merge_bit_part_7 = ((merge_offer[6] | merge_offer_2[6]) | merge_offer_3[6]) | merge_offer_4[6];
    assign merge_bit_7 = merge_offer_5[6] | merge_bit_part_7;
    assign merge_bit_part_8 = ((merge_offer[7] | merge_offer_2[7]) | merge_offer_3[7]) | merge_offer_4[7];
    assign merge_bit_8 = merge_offer_5[7] | merge_bit_part_8;
    always @(posedge clk) begin
        merge_result <= merge_bits;
    end

    // start: waits for the first whole window
    assign start_feedback = ~(start_lfsr[5] ^ start_lfsr[4]);
    assign start_counted = start_lfsr == 6'd37;
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 6'd0;
            start_over <= 1'b0;
        end
        else begin
            start_lfsr <= {start_lfsr[4:0], start_feedback};
            if (start_counted) begin
                start_over <= 1'b1;
            end
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = merge_result;

endmodule
