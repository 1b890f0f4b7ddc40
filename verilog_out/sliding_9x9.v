// Module sliding_9x9
//
// Finds the median of the 81 8-bit unsigned samples in a sliding 9x9 window, on every clock. Architecture:
// transposed.
//
// Latency: 95 clocks from a window's last column to its result.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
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
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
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

module sliding_9x9 (
    input  wire clk,
    input  wire rst,
    input  wire [71:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result
);

    reg  [71:0] column;
    reg  [8:0] plane7_d1;
    reg  [8:0] plane7_d2;
    reg  [8:0] plane7_d3;
    reg  [8:0] plane6_d1;
    reg  [8:0] plane6_d2;
    reg  [8:0] plane6_d3;
    reg  [8:0] plane5_d1;
    reg  [8:0] plane5_d2;
    reg  [8:0] plane4_d1;
    reg  [8:0] plane4_d2;
    reg  [8:0] plane3_d1;
    reg  [8:0] plane2_d1;

    wire [8:0] stage1_at1_from1_bit1;
    wire [8:0] stage1_at1_from1_bit2;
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
    reg  [3:0] stage1_at1_column_count_d1;
    reg  [4:0] stage1_at1_sum_of18;
    reg  [4:0] stage1_at1_sum_of18_d1;
    reg  [4:0] stage1_at1_sum_of18_d2;
    reg  [5:0] stage1_at1_sum_of36;
    reg  [5:0] stage1_at1_sum_of36_d1;
    reg  [5:0] stage1_at1_sum_of36_d2;
    reg  [5:0] stage1_at1_sum_of36_d3;
    reg  [5:0] stage1_at1_sum_of36_d4;
    reg  [6:0] stage1_at1_sum_of72;
    reg  [3:0] stage1_at1_column_count_d2;
    reg  [6:0] stage1_at1_sum_of81;

    wire [8:0] stage1_at2_from2_bit2;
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
    reg  [3:0] stage1_at2_column_count_d1;
    reg  [4:0] stage1_at2_sum_of18;
    reg  [4:0] stage1_at2_sum_of18_d1;
    reg  [4:0] stage1_at2_sum_of18_d2;
    reg  [5:0] stage1_at2_sum_of36;
    reg  [5:0] stage1_at2_sum_of36_d1;
    reg  [5:0] stage1_at2_sum_of36_d2;
    reg  [5:0] stage1_at2_sum_of36_d3;
    reg  [5:0] stage1_at2_sum_of36_d4;
    reg  [6:0] stage1_at2_sum_of72;
    reg  [3:0] stage1_at2_column_count_d2;
    reg  [6:0] stage1_at2_sum_of81;

    wire [8:0] stage1_at3_from3_bit1;
    wire [8:0] stage1_at3_from3_bit2;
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
    reg  [3:0] stage1_at3_column_count_d1;
    reg  [4:0] stage1_at3_sum_of18;
    reg  [4:0] stage1_at3_sum_of18_d1;
    reg  [4:0] stage1_at3_sum_of18_d2;
    reg  [5:0] stage1_at3_sum_of36;
    reg  [5:0] stage1_at3_sum_of36_d1;
    reg  [5:0] stage1_at3_sum_of36_d2;
    reg  [5:0] stage1_at3_sum_of36_d3;
    reg  [5:0] stage1_at3_sum_of36_d4;
    reg  [6:0] stage1_at3_sum_of72;
    reg  [3:0] stage1_at3_column_count_d2;
    reg  [6:0] stage1_at3_sum_of81;

    reg  [8:0] stage1_at4_hits;
    wire stage1_at4_bit;
    wire stage1_at4_carry;
    reg  [1:0] stage1_at4_sum_of3;
    wire stage1_at4_bit_2;
    wire stage1_at4_carry_2;
    reg  [1:0] stage1_at4_sum_of3_2;
    wire stage1_at4_bit_3;
    wire stage1_at4_carry_3;
    reg  [1:0] stage1_at4_sum_of3_3;
    wire stage1_at4_bit_4;
    wire stage1_at4_carry_4;
    wire stage1_at4_bit_5;
    wire stage1_at4_carry_5;
    reg  [2:0] stage1_at4_sum_of6;
    reg  [1:0] stage1_at4_waiting;
    reg  [3:0] stage1_at4_sum_of9;
    reg  [3:0] stage1_at4_column_count_d1;
    reg  [4:0] stage1_at4_sum_of18;
    reg  [4:0] stage1_at4_sum_of18_d1;
    reg  [4:0] stage1_at4_sum_of18_d2;
    reg  [5:0] stage1_at4_sum_of36;
    reg  [5:0] stage1_at4_sum_of36_d1;
    reg  [5:0] stage1_at4_sum_of36_d2;
    reg  [5:0] stage1_at4_sum_of36_d3;
    reg  [5:0] stage1_at4_sum_of36_d4;
    reg  [6:0] stage1_at4_sum_of72;
    reg  [3:0] stage1_at4_column_count_d2;
    reg  [6:0] stage1_at4_sum_of81;

    wire [8:0] stage1_at5_from5_bit1;
    wire [8:0] stage1_at5_from5_bit2;
    reg  [8:0] stage1_at5_hits;
    wire stage1_at5_bit;
    wire stage1_at5_carry;
    reg  [1:0] stage1_at5_sum_of3;
    wire stage1_at5_bit_2;
    wire stage1_at5_carry_2;
    reg  [1:0] stage1_at5_sum_of3_2;
    wire stage1_at5_bit_3;
    wire stage1_at5_carry_3;
    reg  [1:0] stage1_at5_sum_of3_3;
    wire stage1_at5_bit_4;
    wire stage1_at5_carry_4;
    wire stage1_at5_bit_5;
    wire stage1_at5_carry_5;
    reg  [2:0] stage1_at5_sum_of6;
    reg  [1:0] stage1_at5_waiting;
    reg  [3:0] stage1_at5_sum_of9;
    reg  [3:0] stage1_at5_column_count_d1;
    reg  [4:0] stage1_at5_sum_of18;
    reg  [4:0] stage1_at5_sum_of18_d1;
    reg  [4:0] stage1_at5_sum_of18_d2;
    reg  [5:0] stage1_at5_sum_of36;
    reg  [5:0] stage1_at5_sum_of36_d1;
    reg  [5:0] stage1_at5_sum_of36_d2;
    reg  [5:0] stage1_at5_sum_of36_d3;
    reg  [5:0] stage1_at5_sum_of36_d4;
    reg  [6:0] stage1_at5_sum_of72;
    reg  [3:0] stage1_at5_column_count_d2;
    reg  [6:0] stage1_at5_sum_of81;

    wire [8:0] stage1_at6_from6_bit2;
    reg  [8:0] stage1_at6_hits;
    wire stage1_at6_bit;
    wire stage1_at6_carry;
    reg  [1:0] stage1_at6_sum_of3;
    wire stage1_at6_bit_2;
    wire stage1_at6_carry_2;
    reg  [1:0] stage1_at6_sum_of3_2;
    wire stage1_at6_bit_3;
    wire stage1_at6_carry_3;
    reg  [1:0] stage1_at6_sum_of3_3;
    wire stage1_at6_bit_4;
    wire stage1_at6_carry_4;
    wire stage1_at6_bit_5;
    wire stage1_at6_carry_5;
    reg  [2:0] stage1_at6_sum_of6;
    reg  [1:0] stage1_at6_waiting;
    reg  [3:0] stage1_at6_sum_of9;
    reg  [3:0] stage1_at6_column_count_d1;
    reg  [4:0] stage1_at6_sum_of18;
    reg  [4:0] stage1_at6_sum_of18_d1;
    reg  [4:0] stage1_at6_sum_of18_d2;
    reg  [5:0] stage1_at6_sum_of36;
    reg  [5:0] stage1_at6_sum_of36_d1;
    reg  [5:0] stage1_at6_sum_of36_d2;
    reg  [5:0] stage1_at6_sum_of36_d3;
    reg  [5:0] stage1_at6_sum_of36_d4;
    reg  [6:0] stage1_at6_sum_of72;
    reg  [3:0] stage1_at6_column_count_d2;
    reg  [6:0] stage1_at6_sum_of81;

    wire [8:0] stage1_at7_from7_bit1;
    wire [8:0] stage1_at7_from7_bit2;
    reg  [8:0] stage1_at7_hits;
    wire stage1_at7_bit;
    wire stage1_at7_carry;
    reg  [1:0] stage1_at7_sum_of3;
    wire stage1_at7_bit_2;
    wire stage1_at7_carry_2;
    reg  [1:0] stage1_at7_sum_of3_2;
    wire stage1_at7_bit_3;
    wire stage1_at7_carry_3;
    reg  [1:0] stage1_at7_sum_of3_3;
    wire stage1_at7_bit_4;
    wire stage1_at7_carry_4;
    wire stage1_at7_bit_5;
    wire stage1_at7_carry_5;
    reg  [2:0] stage1_at7_sum_of6;
    reg  [1:0] stage1_at7_waiting;
    reg  [3:0] stage1_at7_sum_of9;
    reg  [3:0] stage1_at7_column_count_d1;
    reg  [4:0] stage1_at7_sum_of18;
    reg  [4:0] stage1_at7_sum_of18_d1;
    reg  [4:0] stage1_at7_sum_of18_d2;
    reg  [5:0] stage1_at7_sum_of36;
    reg  [5:0] stage1_at7_sum_of36_d1;
    reg  [5:0] stage1_at7_sum_of36_d2;
    reg  [5:0] stage1_at7_sum_of36_d3;
    reg  [5:0] stage1_at7_sum_of36_d4;
    reg  [6:0] stage1_at7_sum_of72;
    reg  [3:0] stage1_at7_column_count_d2;
    reg  [6:0] stage1_at7_sum_of81;

    wire stage1_from41_bit1;
    wire stage1_from41_bit2;
    wire stage1_from41_bit3;
    wire stage1_from41_bit4;
    wire stage1_from41_bit5;
    wire stage1_from41_bit6;
    wire stage1_from41_bit1_2;
    wire stage1_from41_bit2_2;
    wire stage1_from41_bit3_2;
    wire stage1_from41_bit4_2;
    wire stage1_from41_bit5_2;
    wire stage1_from41_bit6_2;
    wire stage1_from41_bit1_3;
    wire stage1_from41_bit2_3;
    wire stage1_from41_bit3_3;
    wire stage1_from41_bit4_3;
    wire stage1_from41_bit5_3;
    wire stage1_from41_bit6_3;
    wire stage1_from41_bit1_4;
    wire stage1_from41_bit2_4;
    wire stage1_from41_bit3_4;
    wire stage1_from41_bit4_4;
    wire stage1_from41_bit5_4;
    wire stage1_from41_bit6_4;
    wire stage1_from41_bit1_5;
    wire stage1_from41_bit2_5;
    wire stage1_from41_bit3_5;
    wire stage1_from41_bit4_5;
    wire stage1_from41_bit5_5;
    wire stage1_from41_bit6_5;
    wire stage1_from41_bit1_6;
    wire stage1_from41_bit2_6;
    wire stage1_from41_bit3_6;
    wire stage1_from41_bit4_6;
    wire stage1_from41_bit5_6;
    wire stage1_from41_bit6_6;
    wire stage1_from41_bit1_7;
    wire stage1_from41_bit2_7;
    wire stage1_from41_bit3_7;
    wire stage1_from41_bit4_7;
    wire stage1_from41_bit5_7;
    wire stage1_from41_bit6_7;
    reg  stage1_enough_d1;
    reg  stage1_enough_d1_2;
    reg  stage1_enough_d1_3;
    reg  stage1_enough_d1_4;
    reg  stage1_enough_d1_5;
    reg  stage1_enough_d1_6;
    reg  stage1_enough_d1_7;
    wire stage1_half;
    wire stage1_half_2;
    wire stage1_half_3;
    wire stage1_half_4;
    reg  [2:0] stage1_digit;
    reg  stage1_found_d1;
    reg  stage1_found_d2;
    reg  stage1_found_d1_2;
    reg  stage1_found_d2_2;
    reg  stage1_found_d3;
    reg  stage1_found_d1_3;
    reg  stage1_found_d2_3;
    reg  stage1_found_d3_2;
    reg  stage1_found_d3_3;
    reg  stage1_found_d4;
    reg  stage1_found_d4_2;
    reg  stage1_found_d4_3;
    reg  stage1_found_d5;
    reg  stage1_found_d5_2;
    reg  stage1_found_d5_3;
    reg  stage1_found_d6;
    reg  stage1_found_d6_2;
    reg  stage1_found_d6_3;
    reg  stage1_found_d7;
    reg  stage1_found_d7_2;
    reg  stage1_found_d7_3;
    reg  stage1_found_d8;
    reg  stage1_found_d8_2;
    reg  stage1_found_d8_3;
    reg  stage1_found_d9;
    reg  stage1_found_d9_2;
    reg  stage1_found_d9_3;
    reg  stage1_found_d10;
    reg  stage1_found_d10_2;
    reg  stage1_found_d10_3;
    reg  stage1_found_d11;
    reg  stage1_found_d11_2;
    reg  stage1_found_d11_3;
    reg  stage1_found_d12;
    reg  stage1_found_d13;
    reg  stage1_found_d14;
    reg  stage1_found_d15;
    reg  stage1_found_d16;
    reg  stage1_found_d17;
    reg  stage1_found_d18;
    reg  stage1_found_d19;
    reg  stage1_found_d12_2;
    reg  stage1_found_d13_2;
    reg  stage1_found_d14_2;
    reg  stage1_found_d15_2;
    reg  stage1_found_d16_2;
    reg  stage1_found_d17_2;
    reg  stage1_found_d18_2;
    reg  stage1_found_d19_2;
    reg  stage1_found_d20;
    reg  stage1_found_d12_3;
    reg  stage1_found_d13_3;
    reg  stage1_found_d14_3;
    reg  stage1_found_d15_3;
    reg  stage1_found_d16_3;
    reg  stage1_found_d17_3;
    reg  stage1_found_d18_3;
    reg  stage1_found_d19_3;
    reg  stage1_found_d20_2;
    reg  stage1_found_d20_3;
    reg  stage1_found_d21;
    reg  stage1_found_d21_2;
    reg  stage1_found_d21_3;
    reg  stage1_found_d22;
    reg  stage1_found_d22_2;
    reg  stage1_found_d22_3;
    reg  stage1_found_d23;
    reg  stage1_found_d23_2;
    reg  stage1_found_d23_3;
    reg  stage1_found_d24;
    reg  stage1_found_d24_2;
    reg  stage1_found_d24_3;
    reg  stage1_found_d25;
    reg  stage1_found_d25_2;
    reg  stage1_found_d25_3;
    reg  stage1_found_d26;
    reg  stage1_found_d26_2;
    reg  stage1_found_d26_3;
    reg  stage1_found_d27;
    reg  stage1_found_d27_2;
    reg  stage1_found_d27_3;
    reg  stage1_found_d28;
    reg  stage1_found_d28_2;
    reg  stage1_found_d28_3;
    reg  stage1_found_d29;
    reg  stage1_found_d30;
    reg  stage1_found_d31;
    reg  stage1_found_d32;
    reg  stage1_found_d33;
    reg  stage1_found_d34;
    reg  stage1_found_d35;
    reg  stage1_found_d36;
    reg  stage1_found_d29_2;
    reg  stage1_found_d30_2;
    reg  stage1_found_d31_2;
    reg  stage1_found_d32_2;
    reg  stage1_found_d33_2;
    reg  stage1_found_d34_2;
    reg  stage1_found_d35_2;
    reg  stage1_found_d36_2;
    reg  stage1_found_d37;
    reg  stage1_found_d29_3;
    reg  stage1_found_d30_3;
    reg  stage1_found_d31_3;
    reg  stage1_found_d32_3;
    reg  stage1_found_d33_3;
    reg  stage1_found_d34_3;
    reg  stage1_found_d35_3;
    reg  stage1_found_d36_3;
    reg  stage1_found_d37_2;
    reg  stage1_found_d37_3;
    reg  stage1_found_d38;
    reg  stage1_found_d38_2;
    reg  stage1_found_d38_3;
    reg  stage1_found_d39;
    reg  stage1_found_d39_2;
    reg  stage1_found_d39_3;
    reg  stage1_found_d40;
    reg  stage1_found_d40_2;
    reg  stage1_found_d40_3;
    reg  stage1_found_d41;
    reg  stage1_found_d41_2;
    reg  stage1_found_d41_3;
    reg  stage1_found_d42;
    reg  stage1_found_d42_2;
    reg  stage1_found_d42_3;
    reg  stage1_found_d43;
    reg  stage1_found_d43_2;
    reg  stage1_found_d43_3;
    reg  stage1_found_d44;
    reg  stage1_found_d44_2;
    reg  stage1_found_d44_3;
    reg  stage1_found_d45;
    reg  stage1_found_d45_2;
    reg  stage1_found_d45_3;
    reg  stage1_found_d46;
    reg  stage1_found_d47;
    reg  stage1_found_d48;
    reg  stage1_found_d49;
    reg  stage1_found_d50;
    reg  stage1_found_d51;
    reg  stage1_found_d52;
    reg  stage1_found_d53;
    reg  stage1_found_d46_2;
    reg  stage1_found_d47_2;
    reg  stage1_found_d48_2;
    reg  stage1_found_d49_2;
    reg  stage1_found_d50_2;
    reg  stage1_found_d51_2;
    reg  stage1_found_d52_2;
    reg  stage1_found_d53_2;
    reg  stage1_found_d54;
    reg  stage1_found_d46_3;
    reg  stage1_found_d47_3;
    reg  stage1_found_d48_3;
    reg  stage1_found_d49_3;
    reg  stage1_found_d50_3;
    reg  stage1_found_d51_3;
    reg  stage1_found_d52_3;
    reg  stage1_found_d53_3;
    reg  stage1_found_d54_2;
    reg  stage1_found_d54_3;
    reg  stage1_found_d55;
    reg  stage1_found_d55_2;
    reg  stage1_found_d55_3;
    reg  stage1_found_d56;
    reg  stage1_found_d56_2;
    reg  stage1_found_d56_3;
    reg  stage1_found_d57;
    reg  stage1_found_d57_2;
    reg  stage1_found_d57_3;
    reg  stage1_found_d58;
    reg  stage1_found_d58_2;
    reg  stage1_found_d58_3;
    reg  stage1_found_d59;
    reg  stage1_found_d59_2;
    reg  stage1_found_d59_3;
    reg  stage1_found_d60;
    reg  stage1_found_d60_2;
    reg  stage1_found_d60_3;
    reg  stage1_found_d61;
    reg  stage1_found_d61_2;
    reg  stage1_found_d61_3;
    reg  stage1_found_d62;
    reg  stage1_found_d62_2;
    reg  stage1_found_d62_3;
    reg  stage1_found_d63;
    reg  stage1_found_d64;
    reg  stage1_found_d65;
    reg  stage1_found_d66;
    reg  stage1_found_d67;
    reg  stage1_found_d68;
    reg  stage1_found_d69;
    reg  stage1_found_d70;
    reg  stage1_found_d63_2;
    reg  stage1_found_d64_2;
    reg  stage1_found_d65_2;
    reg  stage1_found_d66_2;
    reg  stage1_found_d67_2;
    reg  stage1_found_d68_2;
    reg  stage1_found_d69_2;
    reg  stage1_found_d70_2;
    reg  stage1_found_d71;
    reg  stage1_found_d63_3;
    reg  stage1_found_d64_3;
    reg  stage1_found_d65_3;
    reg  stage1_found_d66_3;
    reg  stage1_found_d67_3;
    reg  stage1_found_d68_3;
    reg  stage1_found_d69_3;
    reg  stage1_found_d70_3;
    reg  stage1_found_d71_2;
    reg  stage1_found_d71_3;
    reg  stage1_found_d72;
    reg  stage1_found_d72_2;
    reg  stage1_found_d72_3;
    reg  stage1_found_d73;
    reg  stage1_found_d73_2;
    reg  stage1_found_d73_3;
    reg  stage1_found_d74;
    reg  stage1_found_d74_2;
    reg  stage1_found_d74_3;
    reg  stage1_found_d75;
    reg  stage1_found_d75_2;
    reg  stage1_found_d75_3;
    reg  stage1_found_d76;
    reg  stage1_found_d76_2;
    reg  stage1_found_d76_3;
    reg  stage1_found_d77;
    reg  stage1_found_d77_2;
    reg  stage1_found_d77_3;
    reg  stage1_found_d78;
    reg  stage1_found_d78_2;
    reg  stage1_found_d78_3;
    reg  stage1_found_d79;
    reg  stage1_found_d79_2;
    reg  stage1_found_d79_3;
    reg  stage1_found_d80;
    reg  stage1_found_d81;
    reg  stage1_found_d82;
    reg  stage1_found_d83;
    reg  stage1_found_d84;
    reg  stage1_found_d85;
    reg  stage1_found_d80_2;
    reg  stage1_found_d81_2;
    reg  stage1_found_d82_2;
    reg  stage1_found_d83_2;
    reg  stage1_found_d84_2;
    reg  stage1_found_d85_2;
    reg  stage1_found_d80_3;
    reg  stage1_found_d81_3;
    reg  stage1_found_d82_3;
    reg  stage1_found_d83_3;
    reg  stage1_found_d84_3;
    reg  stage1_found_d85_3;

    wire [8:0] stage2_plane7;
    wire [8:0] stage2_plane6;
    wire [8:0] stage2_plane5;
    wire [8:0] stage2_plane4;
    wire [8:0] stage2_plane3;
    wire [8:0] stage2_plane2;
    wire [8:0] stage2_plane1;
    wire [8:0] stage2_plane0;
    wire [8:0] stage2_age8_ahead;
    reg  [8:0] stage2_age8_carry;
    wire [8:0] stage2_age8_ahead_2;
    wire [8:0] stage2_age8_ahead_3;
    reg  [8:0] stage2_age8_hits;
    wire [8:0] stage2_age7_ahead;
    reg  [8:0] stage2_age7_carry;
    wire [8:0] stage2_age7_ahead_2;
    wire [8:0] stage2_age7_ahead_3;
    reg  [8:0] stage2_age7_hits;
    wire [8:0] stage2_age6_ahead;
    reg  [8:0] stage2_age6_carry;
    wire [8:0] stage2_age6_ahead_2;
    wire [8:0] stage2_age6_ahead_3;
    reg  [8:0] stage2_age6_hits;
    wire [8:0] stage2_age5_ahead;
    reg  [8:0] stage2_age5_carry;
    wire [8:0] stage2_age5_ahead_2;
    wire [8:0] stage2_age5_ahead_3;
    reg  [8:0] stage2_age5_hits;
    wire [8:0] stage2_age4_ahead;
    reg  [8:0] stage2_age4_carry;
    wire [8:0] stage2_age4_ahead_2;
    wire [8:0] stage2_age4_ahead_3;
    reg  [8:0] stage2_age4_hits;
    wire [8:0] stage2_age3_ahead;
    reg  [8:0] stage2_age3_carry;
    wire [8:0] stage2_age3_ahead_2;
    wire [8:0] stage2_age3_ahead_3;
    reg  [8:0] stage2_age3_hits;
    wire [8:0] stage2_age2_ahead;
    reg  [8:0] stage2_age2_carry;
    wire [8:0] stage2_age2_ahead_2;
    wire [8:0] stage2_age2_ahead_3;
    reg  [8:0] stage2_age2_hits;
    wire [8:0] stage2_age1_ahead;
    reg  [8:0] stage2_age1_carry;
    wire [8:0] stage2_age1_ahead_2;
    wire [8:0] stage2_age1_ahead_3;
    reg  [8:0] stage2_age1_hits;
    wire [8:0] stage2_age0_ahead;
    reg  [8:0] stage2_age0_carry;
    wire [8:0] stage2_age0_ahead_2;
    wire [8:0] stage2_age0_ahead_3;
    reg  [8:0] stage2_age0_hits;
    wire stage2_bit;
    wire stage2_carry;
    reg  [1:0] stage2_sum_of3;
    wire stage2_bit_2;
    wire stage2_carry_2;
    reg  [1:0] stage2_sum_of3_2;
    wire stage2_bit_3;
    wire stage2_carry_3;
    reg  [1:0] stage2_sum_of3_3;
    wire stage2_bit_4;
    wire stage2_carry_4;
    wire stage2_bit_5;
    wire stage2_carry_5;
    reg  [2:0] stage2_sum_of7;
    wire stage2_bit_6;
    wire stage2_carry_6;
    reg  [1:0] stage2_sum_of3_4;
    wire stage2_bit_7;
    wire stage2_carry_7;
    reg  [1:0] stage2_sum_of3_5;
    reg  [1:0] stage2_waiting;
    reg  stage2_waiting_2;
    reg  stage2_waiting_3;
    wire stage2_bit_8;
    wire stage2_carry_8;
    wire stage2_bit_9;
    wire stage2_carry_9;
    reg  [2:0] stage2_sum_of7_2;
    wire stage2_bit_10;
    wire stage2_carry_10;
    reg  [1:0] stage2_sum_of3_6;
    wire stage2_bit_11;
    wire stage2_carry_11;
    reg  [1:0] stage2_sum_of3_7;
    wire stage2_bit_12;
    wire stage2_carry_12;
    reg  [1:0] stage2_sum_of3_8;
    reg  [1:0] stage2_waiting_4;
    reg  [2:0] stage2_waiting_5;
    reg  stage2_waiting_6;
    wire stage2_bit_13;
    wire stage2_carry_13;
    wire stage2_bit_14;
    wire stage2_carry_14;
    reg  [2:0] stage2_sum_of7_3;
    wire stage2_bit_15;
    wire stage2_carry_15;
    wire stage2_bit_16;
    wire stage2_carry_16;
    reg  [2:0] stage2_sum_of7_4;
    reg  [3:0] stage2_sum_of15;
    wire stage2_bit_17;
    wire stage2_carry_17;
    reg  [1:0] stage2_sum_of3_9;
    wire stage2_bit_18;
    wire stage2_carry_18;
    reg  [1:0] stage2_sum_of3_10;
    reg  stage2_waiting_7;
    wire stage2_bit_19;
    wire stage2_carry_19;
    wire stage2_bit_20;
    wire stage2_carry_20;
    reg  [2:0] stage2_sum_of7_5;
    reg  [3:0] stage2_sum_of15_2;
    wire stage2_bit_21;
    wire stage2_carry_21;
    reg  [1:0] stage2_sum_of3_11;
    wire stage2_bit_22;
    wire stage2_carry_22;
    reg  [1:0] stage2_sum_of3_12;
    reg  [3:0] stage2_waiting_8;
    reg  stage2_waiting_9;
    reg  stage2_waiting_10;
    wire stage2_bit_23;
    wire stage2_carry_23;
    wire stage2_bit_24;
    wire stage2_carry_24;
    reg  [2:0] stage2_sum_of7_6;
    reg  [4:0] stage2_sum_of31;
    wire stage2_bit_25;
    wire stage2_carry_25;
    reg  [1:0] stage2_sum_of3_13;
    wire stage2_bit_26;
    wire stage2_carry_26;
    reg  [1:0] stage2_sum_of3_14;
    wire stage2_bit_27;
    wire stage2_carry_27;
    reg  [1:0] stage2_sum_of3_15;
    reg  [2:0] stage2_waiting_11;
    wire stage2_bit_28;
    wire stage2_carry_28;
    wire stage2_bit_29;
    wire stage2_carry_29;
    reg  [2:0] stage2_sum_of7_7;
    reg  [3:0] stage2_sum_of15_3;
    wire stage2_bit_30;
    wire stage2_carry_30;
    reg  [1:0] stage2_sum_of3_16;
    wire stage2_bit_31;
    wire stage2_carry_31;
    reg  [1:0] stage2_sum_of3_17;
    reg  [1:0] stage2_waiting_12;
    reg  [4:0] stage2_waiting_13;
    reg  stage2_waiting_14;
    wire stage2_bit_32;
    wire stage2_carry_32;
    wire stage2_bit_33;
    wire stage2_carry_33;
    reg  [2:0] stage2_sum_of7_8;
    wire stage2_bit_34;
    wire stage2_carry_34;
    reg  [1:0] stage2_sum_of3_18;
    wire stage2_bit_35;
    wire stage2_carry_35;
    reg  [1:0] stage2_sum_of3_19;
    wire stage2_bit_36;
    wire stage2_carry_36;
    reg  [1:0] stage2_sum_of3_20;
    reg  [1:0] stage2_waiting_15;
    reg  [2:0] stage2_waiting_16;
    reg  [3:0] stage2_waiting_17;
    reg  [4:0] stage2_waiting_18;
    wire stage2_bit_37;
    wire stage2_carry_37;
    wire stage2_bit_38;
    wire stage2_carry_38;
    reg  [2:0] stage2_sum_of7_9;
    wire stage2_bit_39;
    wire stage2_carry_39;
    wire stage2_bit_40;
    wire stage2_carry_40;
    reg  [2:0] stage2_sum_of7_10;
    reg  [3:0] stage2_sum_of15_4;
    reg  [5:0] stage2_sum_of47;
    wire stage2_bit_41;
    wire stage2_carry_41;
    reg  [1:0] stage2_sum_of3_21;
    reg  stage2_waiting_19;
    reg  stage2_waiting_20;
    reg  [3:0] stage2_sum_of11;
    reg  [4:0] stage2_sum_of23;
    reg  [5:0] stage2_waiting_21;
    reg  [5:0] stage2_sum_of34;
    reg  [5:0] stage2_waiting_22;
    reg  [6:0] stage2_sum_of81;
    wire stage2_from41_bit1;
    wire stage2_from41_bit2;
    wire stage2_from41_bit3;
    wire stage2_from41_bit4;
    wire stage2_from41_bit5;
    wire stage2_from41_bit6;
    reg  stage2_digit;
    reg  stage2_found_d1;
    reg  stage2_found_d2;
    reg  stage2_found_d3;
    reg  stage2_found_d4;
    reg  stage2_found_d5;
    reg  stage2_found_d6;
    reg  stage2_found_d7;
    reg  stage2_found_d8;
    reg  stage2_found_d9;
    reg  stage2_found_d10;
    reg  stage2_found_d11;
    reg  stage2_found_d12;
    reg  stage2_found_d13;
    reg  stage2_found_d14;
    reg  stage2_found_d15;
    reg  stage2_found_d16;
    reg  stage2_found_d17;
    reg  stage2_found_d18;
    reg  stage2_found_d19;
    reg  stage2_found_d20;
    reg  stage2_found_d21;
    reg  stage2_found_d22;
    reg  stage2_found_d23;
    reg  stage2_found_d24;
    reg  stage2_found_d25;
    reg  stage2_found_d26;
    reg  stage2_found_d27;
    reg  stage2_found_d28;
    reg  stage2_found_d29;
    reg  stage2_found_d30;
    reg  stage2_found_d31;
    reg  stage2_found_d32;
    reg  stage2_found_d33;
    reg  stage2_found_d34;
    reg  stage2_found_d35;
    reg  stage2_found_d36;
    reg  stage2_found_d37;
    reg  stage2_found_d38;
    reg  stage2_found_d39;
    reg  stage2_found_d40;
    reg  stage2_found_d41;
    reg  stage2_found_d42;
    reg  stage2_found_d43;
    reg  stage2_found_d44;
    reg  stage2_found_d45;
    reg  stage2_found_d46;
    reg  stage2_found_d47;
    reg  stage2_found_d48;
    reg  stage2_found_d49;
    reg  stage2_found_d50;
    reg  stage2_found_d51;
    reg  stage2_found_d52;
    reg  stage2_found_d53;
    reg  stage2_found_d54;
    reg  stage2_found_d55;
    reg  stage2_found_d56;
    reg  stage2_found_d57;
    reg  stage2_found_d58;
    reg  stage2_found_d59;
    reg  stage2_found_d60;
    reg  stage2_found_d61;
    reg  stage2_found_d62;
    reg  stage2_found_d63;
    reg  stage2_found_d64;
    reg  stage2_found_d65;
    reg  stage2_found_d66;
    reg  stage2_found_d67;
    reg  stage2_found_d68;

    wire [8:0] stage3_plane7;
    wire [8:0] stage3_plane6;
    wire [8:0] stage3_plane5;
    wire [8:0] stage3_plane4;
    wire [8:0] stage3_plane3;
    wire [8:0] stage3_plane2;
    wire [8:0] stage3_plane1;
    wire [8:0] stage3_plane0;
    reg  [8:0] stage3_plane3_d1;
    wire [8:0] stage3_age8_ahead;
    wire [8:0] stage3_age8_ahead_2;
    reg  [8:0] stage3_age8_carry;
    wire [8:0] stage3_age8_ahead_3;
    wire [8:0] stage3_age8_ahead_4;
    reg  [8:0] stage3_age8_hits;
    wire [8:0] stage3_age7_ahead;
    wire [8:0] stage3_age7_ahead_2;
    reg  [8:0] stage3_age7_carry;
    wire [8:0] stage3_age7_ahead_3;
    wire [8:0] stage3_age7_ahead_4;
    reg  [8:0] stage3_age7_hits;
    wire [8:0] stage3_age6_ahead;
    wire [8:0] stage3_age6_ahead_2;
    reg  [8:0] stage3_age6_carry;
    wire [8:0] stage3_age6_ahead_3;
    wire [8:0] stage3_age6_ahead_4;
    reg  [8:0] stage3_age6_hits;
    wire [8:0] stage3_age5_ahead;
    wire [8:0] stage3_age5_ahead_2;
    reg  [8:0] stage3_age5_carry;
    wire [8:0] stage3_age5_ahead_3;
    wire [8:0] stage3_age5_ahead_4;
    reg  [8:0] stage3_age5_hits;
    wire [8:0] stage3_age4_ahead;
    wire [8:0] stage3_age4_ahead_2;
    reg  [8:0] stage3_age4_carry;
    wire [8:0] stage3_age4_ahead_3;
    wire [8:0] stage3_age4_ahead_4;
    reg  [8:0] stage3_age4_hits;
    wire [8:0] stage3_age3_ahead;
    wire [8:0] stage3_age3_ahead_2;
    reg  [8:0] stage3_age3_carry;
    wire [8:0] stage3_age3_ahead_3;
    wire [8:0] stage3_age3_ahead_4;
    reg  [8:0] stage3_age3_hits;
    wire [8:0] stage3_age2_ahead;
    wire [8:0] stage3_age2_ahead_2;
    reg  [8:0] stage3_age2_carry;
    wire [8:0] stage3_age2_ahead_3;
    wire [8:0] stage3_age2_ahead_4;
    reg  [8:0] stage3_age2_hits;
    wire [8:0] stage3_age1_ahead;
    wire [8:0] stage3_age1_ahead_2;
    reg  [8:0] stage3_age1_carry;
    wire [8:0] stage3_age1_ahead_3;
    wire [8:0] stage3_age1_ahead_4;
    reg  [8:0] stage3_age1_hits;
    wire [8:0] stage3_age0_ahead;
    wire [8:0] stage3_age0_ahead_2;
    reg  [8:0] stage3_age0_carry;
    wire [8:0] stage3_age0_ahead_3;
    wire [8:0] stage3_age0_ahead_4;
    reg  [8:0] stage3_age0_hits;
    wire stage3_bit;
    wire stage3_carry;
    reg  [1:0] stage3_sum_of3;
    wire stage3_bit_2;
    wire stage3_carry_2;
    reg  [1:0] stage3_sum_of3_2;
    wire stage3_bit_3;
    wire stage3_carry_3;
    reg  [1:0] stage3_sum_of3_3;
    wire stage3_bit_4;
    wire stage3_carry_4;
    wire stage3_bit_5;
    wire stage3_carry_5;
    reg  [2:0] stage3_sum_of7;
    wire stage3_bit_6;
    wire stage3_carry_6;
    reg  [1:0] stage3_sum_of3_4;
    wire stage3_bit_7;
    wire stage3_carry_7;
    reg  [1:0] stage3_sum_of3_5;
    reg  [1:0] stage3_waiting;
    reg  stage3_waiting_2;
    reg  stage3_waiting_3;
    wire stage3_bit_8;
    wire stage3_carry_8;
    wire stage3_bit_9;
    wire stage3_carry_9;
    reg  [2:0] stage3_sum_of7_2;
    wire stage3_bit_10;
    wire stage3_carry_10;
    reg  [1:0] stage3_sum_of3_6;
    wire stage3_bit_11;
    wire stage3_carry_11;
    reg  [1:0] stage3_sum_of3_7;
    wire stage3_bit_12;
    wire stage3_carry_12;
    reg  [1:0] stage3_sum_of3_8;
    reg  [1:0] stage3_waiting_4;
    reg  [2:0] stage3_waiting_5;
    reg  stage3_waiting_6;
    wire stage3_bit_13;
    wire stage3_carry_13;
    wire stage3_bit_14;
    wire stage3_carry_14;
    reg  [2:0] stage3_sum_of7_3;
    wire stage3_bit_15;
    wire stage3_carry_15;
    wire stage3_bit_16;
    wire stage3_carry_16;
    reg  [2:0] stage3_sum_of7_4;
    reg  [3:0] stage3_sum_of15;
    wire stage3_bit_17;
    wire stage3_carry_17;
    reg  [1:0] stage3_sum_of3_9;
    wire stage3_bit_18;
    wire stage3_carry_18;
    reg  [1:0] stage3_sum_of3_10;
    reg  stage3_waiting_7;
    wire stage3_bit_19;
    wire stage3_carry_19;
    wire stage3_bit_20;
    wire stage3_carry_20;
    reg  [2:0] stage3_sum_of7_5;
    reg  [3:0] stage3_sum_of15_2;
    wire stage3_bit_21;
    wire stage3_carry_21;
    reg  [1:0] stage3_sum_of3_11;
    wire stage3_bit_22;
    wire stage3_carry_22;
    reg  [1:0] stage3_sum_of3_12;
    reg  [3:0] stage3_waiting_8;
    reg  stage3_waiting_9;
    reg  stage3_waiting_10;
    wire stage3_bit_23;
    wire stage3_carry_23;
    wire stage3_bit_24;
    wire stage3_carry_24;
    reg  [2:0] stage3_sum_of7_6;
    reg  [4:0] stage3_sum_of31;
    wire stage3_bit_25;
    wire stage3_carry_25;
    reg  [1:0] stage3_sum_of3_13;
    wire stage3_bit_26;
    wire stage3_carry_26;
    reg  [1:0] stage3_sum_of3_14;
    wire stage3_bit_27;
    wire stage3_carry_27;
    reg  [1:0] stage3_sum_of3_15;
    reg  [2:0] stage3_waiting_11;
    wire stage3_bit_28;
    wire stage3_carry_28;
    wire stage3_bit_29;
    wire stage3_carry_29;
    reg  [2:0] stage3_sum_of7_7;
    reg  [3:0] stage3_sum_of15_3;
    wire stage3_bit_30;
    wire stage3_carry_30;
    reg  [1:0] stage3_sum_of3_16;
    wire stage3_bit_31;
    wire stage3_carry_31;
    reg  [1:0] stage3_sum_of3_17;
    reg  [1:0] stage3_waiting_12;
    reg  [4:0] stage3_waiting_13;
    reg  stage3_waiting_14;
    wire stage3_bit_32;
    wire stage3_carry_32;
    wire stage3_bit_33;
    wire stage3_carry_33;
    reg  [2:0] stage3_sum_of7_8;
    wire stage3_bit_34;
    wire stage3_carry_34;
    reg  [1:0] stage3_sum_of3_18;
    wire stage3_bit_35;
    wire stage3_carry_35;
    reg  [1:0] stage3_sum_of3_19;
    wire stage3_bit_36;
    wire stage3_carry_36;
    reg  [1:0] stage3_sum_of3_20;
    reg  [1:0] stage3_waiting_15;
    reg  [2:0] stage3_waiting_16;
    reg  [3:0] stage3_waiting_17;
    reg  [4:0] stage3_waiting_18;
    wire stage3_bit_37;
    wire stage3_carry_37;
    wire stage3_bit_38;
    wire stage3_carry_38;
    reg  [2:0] stage3_sum_of7_9;
    wire stage3_bit_39;
    wire stage3_carry_39;
    wire stage3_bit_40;
    wire stage3_carry_40;
    reg  [2:0] stage3_sum_of7_10;
    reg  [3:0] stage3_sum_of15_4;
    reg  [5:0] stage3_sum_of47;
    wire stage3_bit_41;
    wire stage3_carry_41;
    reg  [1:0] stage3_sum_of3_21;
    reg  stage3_waiting_19;
    reg  stage3_waiting_20;
    reg  [3:0] stage3_sum_of11;
    reg  [4:0] stage3_sum_of23;
    reg  [5:0] stage3_waiting_21;
    reg  [5:0] stage3_sum_of34;
    reg  [5:0] stage3_waiting_22;
    reg  [6:0] stage3_sum_of81;
    wire stage3_from41_bit1;
    wire stage3_from41_bit2;
    wire stage3_from41_bit3;
    wire stage3_from41_bit4;
    wire stage3_from41_bit5;
    wire stage3_from41_bit6;
    reg  stage3_digit;
    reg  stage3_found_d1;
    reg  stage3_found_d2;
    reg  stage3_found_d3;
    reg  stage3_found_d4;
    reg  stage3_found_d5;
    reg  stage3_found_d6;
    reg  stage3_found_d7;
    reg  stage3_found_d8;
    reg  stage3_found_d9;
    reg  stage3_found_d10;
    reg  stage3_found_d11;
    reg  stage3_found_d12;
    reg  stage3_found_d13;
    reg  stage3_found_d14;
    reg  stage3_found_d15;
    reg  stage3_found_d16;
    reg  stage3_found_d17;
    reg  stage3_found_d18;
    reg  stage3_found_d19;
    reg  stage3_found_d20;
    reg  stage3_found_d21;
    reg  stage3_found_d22;
    reg  stage3_found_d23;
    reg  stage3_found_d24;
    reg  stage3_found_d25;
    reg  stage3_found_d26;
    reg  stage3_found_d27;
    reg  stage3_found_d28;
    reg  stage3_found_d29;
    reg  stage3_found_d30;
    reg  stage3_found_d31;
    reg  stage3_found_d32;
    reg  stage3_found_d33;
    reg  stage3_found_d34;
    reg  stage3_found_d35;
    reg  stage3_found_d36;
    reg  stage3_found_d37;
    reg  stage3_found_d38;
    reg  stage3_found_d39;
    reg  stage3_found_d40;
    reg  stage3_found_d41;
    reg  stage3_found_d42;
    reg  stage3_found_d43;
    reg  stage3_found_d44;
    reg  stage3_found_d45;
    reg  stage3_found_d46;
    reg  stage3_found_d47;
    reg  stage3_found_d48;
    reg  stage3_found_d49;
    reg  stage3_found_d50;
    reg  stage3_found_d51;

    wire [8:0] stage4_plane7;
    wire [8:0] stage4_plane6;
    wire [8:0] stage4_plane5;
    wire [8:0] stage4_plane4;
    wire [8:0] stage4_plane3;
    wire [8:0] stage4_plane2;
    wire [8:0] stage4_plane1;
    wire [8:0] stage4_plane0;
    wire [8:0] stage4_age8_ahead;
    reg  [8:0] stage4_age8_carry;
    wire [8:0] stage4_age8_ahead_2;
    wire [8:0] stage4_age8_ahead_3;
    reg  [8:0] stage4_age8_carry_2;
    wire [8:0] stage4_age8_ahead_4;
    wire [8:0] stage4_age8_ahead_5;
    reg  [8:0] stage4_age8_hits;
    wire [8:0] stage4_age7_ahead;
    reg  [8:0] stage4_age7_carry;
    wire [8:0] stage4_age7_ahead_2;
    wire [8:0] stage4_age7_ahead_3;
    reg  [8:0] stage4_age7_carry_2;
    wire [8:0] stage4_age7_ahead_4;
    wire [8:0] stage4_age7_ahead_5;
    reg  [8:0] stage4_age7_hits;
    wire [8:0] stage4_age6_ahead;
    reg  [8:0] stage4_age6_carry;
    wire [8:0] stage4_age6_ahead_2;
    wire [8:0] stage4_age6_ahead_3;
    reg  [8:0] stage4_age6_carry_2;
    wire [8:0] stage4_age6_ahead_4;
    wire [8:0] stage4_age6_ahead_5;
    reg  [8:0] stage4_age6_hits;
    wire [8:0] stage4_age5_ahead;
    reg  [8:0] stage4_age5_carry;
    wire [8:0] stage4_age5_ahead_2;
    wire [8:0] stage4_age5_ahead_3;
    reg  [8:0] stage4_age5_carry_2;
    wire [8:0] stage4_age5_ahead_4;
    wire [8:0] stage4_age5_ahead_5;
    reg  [8:0] stage4_age5_hits;
    wire [8:0] stage4_age4_ahead;
    reg  [8:0] stage4_age4_carry;
    wire [8:0] stage4_age4_ahead_2;
    wire [8:0] stage4_age4_ahead_3;
    reg  [8:0] stage4_age4_carry_2;
    wire [8:0] stage4_age4_ahead_4;
    wire [8:0] stage4_age4_ahead_5;
    reg  [8:0] stage4_age4_hits;
    wire [8:0] stage4_age3_ahead;
    reg  [8:0] stage4_age3_carry;
    wire [8:0] stage4_age3_ahead_2;
    wire [8:0] stage4_age3_ahead_3;
    reg  [8:0] stage4_age3_carry_2;
    wire [8:0] stage4_age3_ahead_4;
    wire [8:0] stage4_age3_ahead_5;
    reg  [8:0] stage4_age3_hits;
    wire [8:0] stage4_age2_ahead;
    reg  [8:0] stage4_age2_carry;
    wire [8:0] stage4_age2_ahead_2;
    wire [8:0] stage4_age2_ahead_3;
    reg  [8:0] stage4_age2_carry_2;
    wire [8:0] stage4_age2_ahead_4;
    wire [8:0] stage4_age2_ahead_5;
    reg  [8:0] stage4_age2_hits;
    wire [8:0] stage4_age1_ahead;
    reg  [8:0] stage4_age1_carry;
    wire [8:0] stage4_age1_ahead_2;
    wire [8:0] stage4_age1_ahead_3;
    reg  [8:0] stage4_age1_carry_2;
    wire [8:0] stage4_age1_ahead_4;
    wire [8:0] stage4_age1_ahead_5;
    reg  [8:0] stage4_age1_hits;
    wire [8:0] stage4_age0_ahead;
    reg  [8:0] stage4_age0_carry;
    wire [8:0] stage4_age0_ahead_2;
    wire [8:0] stage4_age0_ahead_3;
    reg  [8:0] stage4_age0_carry_2;
    wire [8:0] stage4_age0_ahead_4;
    wire [8:0] stage4_age0_ahead_5;
    reg  [8:0] stage4_age0_hits;
    wire stage4_bit;
    wire stage4_carry;
    reg  [1:0] stage4_sum_of3;
    wire stage4_bit_2;
    wire stage4_carry_2;
    reg  [1:0] stage4_sum_of3_2;
    wire stage4_bit_3;
    wire stage4_carry_3;
    reg  [1:0] stage4_sum_of3_3;
    wire stage4_bit_4;
    wire stage4_carry_4;
    wire stage4_bit_5;
    wire stage4_carry_5;
    reg  [2:0] stage4_sum_of7;
    wire stage4_bit_6;
    wire stage4_carry_6;
    reg  [1:0] stage4_sum_of3_4;
    wire stage4_bit_7;
    wire stage4_carry_7;
    reg  [1:0] stage4_sum_of3_5;
    reg  [1:0] stage4_waiting;
    reg  stage4_waiting_2;
    reg  stage4_waiting_3;
    wire stage4_bit_8;
    wire stage4_carry_8;
    wire stage4_bit_9;
    wire stage4_carry_9;
    reg  [2:0] stage4_sum_of7_2;
    wire stage4_bit_10;
    wire stage4_carry_10;
    reg  [1:0] stage4_sum_of3_6;
    wire stage4_bit_11;
    wire stage4_carry_11;
    reg  [1:0] stage4_sum_of3_7;
    wire stage4_bit_12;
    wire stage4_carry_12;
    reg  [1:0] stage4_sum_of3_8;
    reg  [1:0] stage4_waiting_4;
    reg  [2:0] stage4_waiting_5;
    reg  stage4_waiting_6;
    wire stage4_bit_13;
    wire stage4_carry_13;
    wire stage4_bit_14;
    wire stage4_carry_14;
    reg  [2:0] stage4_sum_of7_3;
    wire stage4_bit_15;
    wire stage4_carry_15;
    wire stage4_bit_16;
    wire stage4_carry_16;
    reg  [2:0] stage4_sum_of7_4;
    reg  [3:0] stage4_sum_of15;
    wire stage4_bit_17;
    wire stage4_carry_17;
    reg  [1:0] stage4_sum_of3_9;
    wire stage4_bit_18;
    wire stage4_carry_18;
    reg  [1:0] stage4_sum_of3_10;
    reg  stage4_waiting_7;
    wire stage4_bit_19;
    wire stage4_carry_19;
    wire stage4_bit_20;
    wire stage4_carry_20;
    reg  [2:0] stage4_sum_of7_5;
    reg  [3:0] stage4_sum_of15_2;
    wire stage4_bit_21;
    wire stage4_carry_21;
    reg  [1:0] stage4_sum_of3_11;
    wire stage4_bit_22;
    wire stage4_carry_22;
    reg  [1:0] stage4_sum_of3_12;
    reg  [3:0] stage4_waiting_8;
    reg  stage4_waiting_9;
    reg  stage4_waiting_10;
    wire stage4_bit_23;
    wire stage4_carry_23;
    wire stage4_bit_24;
    wire stage4_carry_24;
    reg  [2:0] stage4_sum_of7_6;
    reg  [4:0] stage4_sum_of31;
    wire stage4_bit_25;
    wire stage4_carry_25;
    reg  [1:0] stage4_sum_of3_13;
    wire stage4_bit_26;
    wire stage4_carry_26;
    reg  [1:0] stage4_sum_of3_14;
    wire stage4_bit_27;
    wire stage4_carry_27;
    reg  [1:0] stage4_sum_of3_15;
    reg  [2:0] stage4_waiting_11;
    wire stage4_bit_28;
    wire stage4_carry_28;
    wire stage4_bit_29;
    wire stage4_carry_29;
    reg  [2:0] stage4_sum_of7_7;
    reg  [3:0] stage4_sum_of15_3;
    wire stage4_bit_30;
    wire stage4_carry_30;
    reg  [1:0] stage4_sum_of3_16;
    wire stage4_bit_31;
    wire stage4_carry_31;
    reg  [1:0] stage4_sum_of3_17;
    reg  [1:0] stage4_waiting_12;
    reg  [4:0] stage4_waiting_13;
    reg  stage4_waiting_14;
    wire stage4_bit_32;
    wire stage4_carry_32;
    wire stage4_bit_33;
    wire stage4_carry_33;
    reg  [2:0] stage4_sum_of7_8;
    wire stage4_bit_34;
    wire stage4_carry_34;
    reg  [1:0] stage4_sum_of3_18;
    wire stage4_bit_35;
    wire stage4_carry_35;
    reg  [1:0] stage4_sum_of3_19;
    wire stage4_bit_36;
    wire stage4_carry_36;
    reg  [1:0] stage4_sum_of3_20;
    reg  [1:0] stage4_waiting_15;
    reg  [2:0] stage4_waiting_16;
    reg  [3:0] stage4_waiting_17;
    reg  [4:0] stage4_waiting_18;
    wire stage4_bit_37;
    wire stage4_carry_37;
    wire stage4_bit_38;
    wire stage4_carry_38;
    reg  [2:0] stage4_sum_of7_9;
    wire stage4_bit_39;
    wire stage4_carry_39;
    wire stage4_bit_40;
    wire stage4_carry_40;
    reg  [2:0] stage4_sum_of7_10;
    reg  [3:0] stage4_sum_of15_4;
    reg  [5:0] stage4_sum_of47;
    wire stage4_bit_41;
    wire stage4_carry_41;
    reg  [1:0] stage4_sum_of3_21;
    reg  stage4_waiting_19;
    reg  stage4_waiting_20;
    reg  [3:0] stage4_sum_of11;
    reg  [4:0] stage4_sum_of23;
    reg  [5:0] stage4_waiting_21;
    reg  [5:0] stage4_sum_of34;
    reg  [5:0] stage4_waiting_22;
    reg  [6:0] stage4_sum_of81;
    wire stage4_from41_bit1;
    wire stage4_from41_bit2;
    wire stage4_from41_bit3;
    wire stage4_from41_bit4;
    wire stage4_from41_bit5;
    wire stage4_from41_bit6;
    reg  stage4_digit;
    reg  stage4_found_d1;
    reg  stage4_found_d2;
    reg  stage4_found_d3;
    reg  stage4_found_d4;
    reg  stage4_found_d5;
    reg  stage4_found_d6;
    reg  stage4_found_d7;
    reg  stage4_found_d8;
    reg  stage4_found_d9;
    reg  stage4_found_d10;
    reg  stage4_found_d11;
    reg  stage4_found_d12;
    reg  stage4_found_d13;
    reg  stage4_found_d14;
    reg  stage4_found_d15;
    reg  stage4_found_d16;
    reg  stage4_found_d17;
    reg  stage4_found_d18;
    reg  stage4_found_d19;
    reg  stage4_found_d20;
    reg  stage4_found_d21;
    reg  stage4_found_d22;
    reg  stage4_found_d23;
    reg  stage4_found_d24;
    reg  stage4_found_d25;
    reg  stage4_found_d26;
    reg  stage4_found_d27;
    reg  stage4_found_d28;
    reg  stage4_found_d29;
    reg  stage4_found_d30;
    reg  stage4_found_d31;
    reg  stage4_found_d32;
    reg  stage4_found_d33;
    reg  stage4_found_d34;

    wire [8:0] stage5_plane7;
    wire [8:0] stage5_plane6;
    wire [8:0] stage5_plane5;
    wire [8:0] stage5_plane4;
    wire [8:0] stage5_plane3;
    wire [8:0] stage5_plane2;
    wire [8:0] stage5_plane1;
    wire [8:0] stage5_plane0;
    reg  [8:0] stage5_plane1_d1;
    wire [8:0] stage5_age8_ahead;
    wire [8:0] stage5_age8_ahead_2;
    reg  [8:0] stage5_age8_carry;
    wire [8:0] stage5_age8_ahead_3;
    wire [8:0] stage5_age8_ahead_4;
    reg  [8:0] stage5_age8_carry_2;
    wire [8:0] stage5_age8_ahead_5;
    wire [8:0] stage5_age8_ahead_6;
    reg  [8:0] stage5_age8_hits;
    wire [8:0] stage5_age7_ahead;
    wire [8:0] stage5_age7_ahead_2;
    reg  [8:0] stage5_age7_carry;
    wire [8:0] stage5_age7_ahead_3;
    wire [8:0] stage5_age7_ahead_4;
    reg  [8:0] stage5_age7_carry_2;
    wire [8:0] stage5_age7_ahead_5;
    wire [8:0] stage5_age7_ahead_6;
    reg  [8:0] stage5_age7_hits;
    wire [8:0] stage5_age6_ahead;
    wire [8:0] stage5_age6_ahead_2;
    reg  [8:0] stage5_age6_carry;
    wire [8:0] stage5_age6_ahead_3;
    wire [8:0] stage5_age6_ahead_4;
    reg  [8:0] stage5_age6_carry_2;
    wire [8:0] stage5_age6_ahead_5;
    wire [8:0] stage5_age6_ahead_6;
    reg  [8:0] stage5_age6_hits;
    wire [8:0] stage5_age5_ahead;
    wire [8:0] stage5_age5_ahead_2;
    reg  [8:0] stage5_age5_carry;
    wire [8:0] stage5_age5_ahead_3;
    wire [8:0] stage5_age5_ahead_4;
    reg  [8:0] stage5_age5_carry_2;
    wire [8:0] stage5_age5_ahead_5;
    wire [8:0] stage5_age5_ahead_6;
    reg  [8:0] stage5_age5_hits;
    wire [8:0] stage5_age4_ahead;
    wire [8:0] stage5_age4_ahead_2;
    reg  [8:0] stage5_age4_carry;
    wire [8:0] stage5_age4_ahead_3;
    wire [8:0] stage5_age4_ahead_4;
    reg  [8:0] stage5_age4_carry_2;
    wire [8:0] stage5_age4_ahead_5;
    wire [8:0] stage5_age4_ahead_6;
    reg  [8:0] stage5_age4_hits;
    wire [8:0] stage5_age3_ahead;
    wire [8:0] stage5_age3_ahead_2;
    reg  [8:0] stage5_age3_carry;
    wire [8:0] stage5_age3_ahead_3;
    wire [8:0] stage5_age3_ahead_4;
    reg  [8:0] stage5_age3_carry_2;
    wire [8:0] stage5_age3_ahead_5;
    wire [8:0] stage5_age3_ahead_6;
    reg  [8:0] stage5_age3_hits;
    wire [8:0] stage5_age2_ahead;
    wire [8:0] stage5_age2_ahead_2;
    reg  [8:0] stage5_age2_carry;
    wire [8:0] stage5_age2_ahead_3;
    wire [8:0] stage5_age2_ahead_4;
    reg  [8:0] stage5_age2_carry_2;
    wire [8:0] stage5_age2_ahead_5;
    wire [8:0] stage5_age2_ahead_6;
    reg  [8:0] stage5_age2_hits;
    wire [8:0] stage5_age1_ahead;
    wire [8:0] stage5_age1_ahead_2;
    reg  [8:0] stage5_age1_carry;
    wire [8:0] stage5_age1_ahead_3;
    wire [8:0] stage5_age1_ahead_4;
    reg  [8:0] stage5_age1_carry_2;
    wire [8:0] stage5_age1_ahead_5;
    wire [8:0] stage5_age1_ahead_6;
    reg  [8:0] stage5_age1_hits;
    wire [8:0] stage5_age0_ahead;
    wire [8:0] stage5_age0_ahead_2;
    reg  [8:0] stage5_age0_carry;
    wire [8:0] stage5_age0_ahead_3;
    wire [8:0] stage5_age0_ahead_4;
    reg  [8:0] stage5_age0_carry_2;
    wire [8:0] stage5_age0_ahead_5;
    wire [8:0] stage5_age0_ahead_6;
    reg  [8:0] stage5_age0_hits;
    wire stage5_bit;
    wire stage5_carry;
    reg  [1:0] stage5_sum_of3;
    wire stage5_bit_2;
    wire stage5_carry_2;
    reg  [1:0] stage5_sum_of3_2;
    wire stage5_bit_3;
    wire stage5_carry_3;
    reg  [1:0] stage5_sum_of3_3;
    wire stage5_bit_4;
    wire stage5_carry_4;
    wire stage5_bit_5;
    wire stage5_carry_5;
    reg  [2:0] stage5_sum_of7;
    wire stage5_bit_6;
    wire stage5_carry_6;
    reg  [1:0] stage5_sum_of3_4;
    wire stage5_bit_7;
    wire stage5_carry_7;
    reg  [1:0] stage5_sum_of3_5;
    reg  [1:0] stage5_waiting;
    reg  stage5_waiting_2;
    reg  stage5_waiting_3;
    wire stage5_bit_8;
    wire stage5_carry_8;
    wire stage5_bit_9;
    wire stage5_carry_9;
    reg  [2:0] stage5_sum_of7_2;
    wire stage5_bit_10;
    wire stage5_carry_10;
    reg  [1:0] stage5_sum_of3_6;
    wire stage5_bit_11;
    wire stage5_carry_11;
    reg  [1:0] stage5_sum_of3_7;
    wire stage5_bit_12;
    wire stage5_carry_12;
    reg  [1:0] stage5_sum_of3_8;
    reg  [1:0] stage5_waiting_4;
    reg  [2:0] stage5_waiting_5;
    reg  stage5_waiting_6;
    wire stage5_bit_13;
    wire stage5_carry_13;
    wire stage5_bit_14;
    wire stage5_carry_14;
    reg  [2:0] stage5_sum_of7_3;
    wire stage5_bit_15;
    wire stage5_carry_15;
    wire stage5_bit_16;
    wire stage5_carry_16;
    reg  [2:0] stage5_sum_of7_4;
    reg  [3:0] stage5_sum_of15;
    wire stage5_bit_17;
    wire stage5_carry_17;
    reg  [1:0] stage5_sum_of3_9;
    wire stage5_bit_18;
    wire stage5_carry_18;
    reg  [1:0] stage5_sum_of3_10;
    reg  stage5_waiting_7;
    wire stage5_bit_19;
    wire stage5_carry_19;
    wire stage5_bit_20;
    wire stage5_carry_20;
    reg  [2:0] stage5_sum_of7_5;
    reg  [3:0] stage5_sum_of15_2;
    wire stage5_bit_21;
    wire stage5_carry_21;
    reg  [1:0] stage5_sum_of3_11;
    wire stage5_bit_22;
    wire stage5_carry_22;
    reg  [1:0] stage5_sum_of3_12;
    reg  [3:0] stage5_waiting_8;
    reg  stage5_waiting_9;
    reg  stage5_waiting_10;
    wire stage5_bit_23;
    wire stage5_carry_23;
    wire stage5_bit_24;
    wire stage5_carry_24;
    reg  [2:0] stage5_sum_of7_6;
    reg  [4:0] stage5_sum_of31;
    wire stage5_bit_25;
    wire stage5_carry_25;
    reg  [1:0] stage5_sum_of3_13;
    wire stage5_bit_26;
    wire stage5_carry_26;
    reg  [1:0] stage5_sum_of3_14;
    wire stage5_bit_27;
    wire stage5_carry_27;
    reg  [1:0] stage5_sum_of3_15;
    reg  [2:0] stage5_waiting_11;
    wire stage5_bit_28;
    wire stage5_carry_28;
    wire stage5_bit_29;
    wire stage5_carry_29;
    reg  [2:0] stage5_sum_of7_7;
    reg  [3:0] stage5_sum_of15_3;
    wire stage5_bit_30;
    wire stage5_carry_30;
    reg  [1:0] stage5_sum_of3_16;
    wire stage5_bit_31;
    wire stage5_carry_31;
    reg  [1:0] stage5_sum_of3_17;
    reg  [1:0] stage5_waiting_12;
    reg  [4:0] stage5_waiting_13;
    reg  stage5_waiting_14;
    wire stage5_bit_32;
    wire stage5_carry_32;
    wire stage5_bit_33;
    wire stage5_carry_33;
    reg  [2:0] stage5_sum_of7_8;
    wire stage5_bit_34;
    wire stage5_carry_34;
    reg  [1:0] stage5_sum_of3_18;
    wire stage5_bit_35;
    wire stage5_carry_35;
    reg  [1:0] stage5_sum_of3_19;
    wire stage5_bit_36;
    wire stage5_carry_36;
    reg  [1:0] stage5_sum_of3_20;
    reg  [1:0] stage5_waiting_15;
    reg  [2:0] stage5_waiting_16;
    reg  [3:0] stage5_waiting_17;
    reg  [4:0] stage5_waiting_18;
    wire stage5_bit_37;
    wire stage5_carry_37;
    wire stage5_bit_38;
    wire stage5_carry_38;
    reg  [2:0] stage5_sum_of7_9;
    wire stage5_bit_39;
    wire stage5_carry_39;
    wire stage5_bit_40;
    wire stage5_carry_40;
    reg  [2:0] stage5_sum_of7_10;
    reg  [3:0] stage5_sum_of15_4;
    reg  [5:0] stage5_sum_of47;
    wire stage5_bit_41;
    wire stage5_carry_41;
    reg  [1:0] stage5_sum_of3_21;
    reg  stage5_waiting_19;
    reg  stage5_waiting_20;
    reg  [3:0] stage5_sum_of11;
    reg  [4:0] stage5_sum_of23;
    reg  [5:0] stage5_waiting_21;
    reg  [5:0] stage5_sum_of34;
    reg  [5:0] stage5_waiting_22;
    reg  [6:0] stage5_sum_of81;
    wire stage5_from41_bit1;
    wire stage5_from41_bit2;
    wire stage5_from41_bit3;
    wire stage5_from41_bit4;
    wire stage5_from41_bit5;
    wire stage5_from41_bit6;
    reg  stage5_digit;
    reg  stage5_found_d1;
    reg  stage5_found_d2;
    reg  stage5_found_d3;
    reg  stage5_found_d4;
    reg  stage5_found_d5;
    reg  stage5_found_d6;
    reg  stage5_found_d7;
    reg  stage5_found_d8;
    reg  stage5_found_d9;
    reg  stage5_found_d10;
    reg  stage5_found_d11;
    reg  stage5_found_d12;
    reg  stage5_found_d13;
    reg  stage5_found_d14;
    reg  stage5_found_d15;
    reg  stage5_found_d16;
    reg  stage5_found_d17;

    wire [8:0] stage6_plane7;
    wire [8:0] stage6_plane6;
    wire [8:0] stage6_plane5;
    wire [8:0] stage6_plane4;
    wire [8:0] stage6_plane3;
    wire [8:0] stage6_plane2;
    wire [8:0] stage6_plane1;
    wire [8:0] stage6_plane0;
    wire [8:0] stage6_age8_ahead;
    reg  [8:0] stage6_age8_carry;
    wire [8:0] stage6_age8_ahead_2;
    wire [8:0] stage6_age8_ahead_3;
    reg  [8:0] stage6_age8_carry_2;
    wire [8:0] stage6_age8_ahead_4;
    wire [8:0] stage6_age8_ahead_5;
    reg  [8:0] stage6_age8_carry_3;
    wire [8:0] stage6_age8_ahead_6;
    wire [8:0] stage6_age8_ahead_7;
    reg  [8:0] stage6_age8_hits;
    wire [8:0] stage6_age7_ahead;
    reg  [8:0] stage6_age7_carry;
    wire [8:0] stage6_age7_ahead_2;
    wire [8:0] stage6_age7_ahead_3;
    reg  [8:0] stage6_age7_carry_2;
    wire [8:0] stage6_age7_ahead_4;
    wire [8:0] stage6_age7_ahead_5;
    reg  [8:0] stage6_age7_carry_3;
    wire [8:0] stage6_age7_ahead_6;
    wire [8:0] stage6_age7_ahead_7;
    reg  [8:0] stage6_age7_hits;
    wire [8:0] stage6_age6_ahead;
    reg  [8:0] stage6_age6_carry;
    wire [8:0] stage6_age6_ahead_2;
    wire [8:0] stage6_age6_ahead_3;
    reg  [8:0] stage6_age6_carry_2;
    wire [8:0] stage6_age6_ahead_4;
    wire [8:0] stage6_age6_ahead_5;
    reg  [8:0] stage6_age6_carry_3;
    wire [8:0] stage6_age6_ahead_6;
    wire [8:0] stage6_age6_ahead_7;
    reg  [8:0] stage6_age6_hits;
    wire [8:0] stage6_age5_ahead;
    reg  [8:0] stage6_age5_carry;
    wire [8:0] stage6_age5_ahead_2;
    wire [8:0] stage6_age5_ahead_3;
    reg  [8:0] stage6_age5_carry_2;
    wire [8:0] stage6_age5_ahead_4;
    wire [8:0] stage6_age5_ahead_5;
    reg  [8:0] stage6_age5_carry_3;
    wire [8:0] stage6_age5_ahead_6;
    wire [8:0] stage6_age5_ahead_7;
    reg  [8:0] stage6_age5_hits;
    wire [8:0] stage6_age4_ahead;
    reg  [8:0] stage6_age4_carry;
    wire [8:0] stage6_age4_ahead_2;
    wire [8:0] stage6_age4_ahead_3;
    reg  [8:0] stage6_age4_carry_2;
    wire [8:0] stage6_age4_ahead_4;
    wire [8:0] stage6_age4_ahead_5;
    reg  [8:0] stage6_age4_carry_3;
    wire [8:0] stage6_age4_ahead_6;
    wire [8:0] stage6_age4_ahead_7;
    reg  [8:0] stage6_age4_hits;
    wire [8:0] stage6_age3_ahead;
    reg  [8:0] stage6_age3_carry;
    wire [8:0] stage6_age3_ahead_2;
    wire [8:0] stage6_age3_ahead_3;
    reg  [8:0] stage6_age3_carry_2;
    wire [8:0] stage6_age3_ahead_4;
    wire [8:0] stage6_age3_ahead_5;
    reg  [8:0] stage6_age3_carry_3;
    wire [8:0] stage6_age3_ahead_6;
    wire [8:0] stage6_age3_ahead_7;
    reg  [8:0] stage6_age3_hits;
    wire [8:0] stage6_age2_ahead;
    reg  [8:0] stage6_age2_carry;
    wire [8:0] stage6_age2_ahead_2;
    wire [8:0] stage6_age2_ahead_3;
    reg  [8:0] stage6_age2_carry_2;
    wire [8:0] stage6_age2_ahead_4;
    wire [8:0] stage6_age2_ahead_5;
    reg  [8:0] stage6_age2_carry_3;
    wire [8:0] stage6_age2_ahead_6;
    wire [8:0] stage6_age2_ahead_7;
    reg  [8:0] stage6_age2_hits;
    wire [8:0] stage6_age1_ahead;
    reg  [8:0] stage6_age1_carry;
    wire [8:0] stage6_age1_ahead_2;
    wire [8:0] stage6_age1_ahead_3;
    reg  [8:0] stage6_age1_carry_2;
    wire [8:0] stage6_age1_ahead_4;
    wire [8:0] stage6_age1_ahead_5;
    reg  [8:0] stage6_age1_carry_3;
    wire [8:0] stage6_age1_ahead_6;
    wire [8:0] stage6_age1_ahead_7;
    reg  [8:0] stage6_age1_hits;
    wire [8:0] stage6_age0_ahead;
    reg  [8:0] stage6_age0_carry;
    wire [8:0] stage6_age0_ahead_2;
    wire [8:0] stage6_age0_ahead_3;
    reg  [8:0] stage6_age0_carry_2;
    wire [8:0] stage6_age0_ahead_4;
    wire [8:0] stage6_age0_ahead_5;
    reg  [8:0] stage6_age0_carry_3;
    wire [8:0] stage6_age0_ahead_6;
    wire [8:0] stage6_age0_ahead_7;
    reg  [8:0] stage6_age0_hits;
    wire stage6_bit;
    wire stage6_carry;
    reg  [1:0] stage6_sum_of3;
    wire stage6_bit_2;
    wire stage6_carry_2;
    reg  [1:0] stage6_sum_of3_2;
    wire stage6_bit_3;
    wire stage6_carry_3;
    reg  [1:0] stage6_sum_of3_3;
    wire stage6_bit_4;
    wire stage6_carry_4;
    wire stage6_bit_5;
    wire stage6_carry_5;
    reg  [2:0] stage6_sum_of7;
    wire stage6_bit_6;
    wire stage6_carry_6;
    reg  [1:0] stage6_sum_of3_4;
    wire stage6_bit_7;
    wire stage6_carry_7;
    reg  [1:0] stage6_sum_of3_5;
    reg  [1:0] stage6_waiting;
    reg  stage6_waiting_2;
    reg  stage6_waiting_3;
    wire stage6_bit_8;
    wire stage6_carry_8;
    wire stage6_bit_9;
    wire stage6_carry_9;
    reg  [2:0] stage6_sum_of7_2;
    wire stage6_bit_10;
    wire stage6_carry_10;
    reg  [1:0] stage6_sum_of3_6;
    wire stage6_bit_11;
    wire stage6_carry_11;
    reg  [1:0] stage6_sum_of3_7;
    wire stage6_bit_12;
    wire stage6_carry_12;
    reg  [1:0] stage6_sum_of3_8;
    reg  [1:0] stage6_waiting_4;
    reg  [2:0] stage6_waiting_5;
    reg  stage6_waiting_6;
    wire stage6_bit_13;
    wire stage6_carry_13;
    wire stage6_bit_14;
    wire stage6_carry_14;
    reg  [2:0] stage6_sum_of7_3;
    wire stage6_bit_15;
    wire stage6_carry_15;
    wire stage6_bit_16;
    wire stage6_carry_16;
    reg  [2:0] stage6_sum_of7_4;
    reg  [3:0] stage6_sum_of15;
    wire stage6_bit_17;
    wire stage6_carry_17;
    reg  [1:0] stage6_sum_of3_9;
    wire stage6_bit_18;
    wire stage6_carry_18;
    reg  [1:0] stage6_sum_of3_10;
    reg  stage6_waiting_7;
    wire stage6_bit_19;
    wire stage6_carry_19;
    wire stage6_bit_20;
    wire stage6_carry_20;
    reg  [2:0] stage6_sum_of7_5;
    reg  [3:0] stage6_sum_of15_2;
    wire stage6_bit_21;
    wire stage6_carry_21;
    reg  [1:0] stage6_sum_of3_11;
    wire stage6_bit_22;
    wire stage6_carry_22;
    reg  [1:0] stage6_sum_of3_12;
    reg  [3:0] stage6_waiting_8;
    reg  stage6_waiting_9;
    reg  stage6_waiting_10;
    wire stage6_bit_23;
    wire stage6_carry_23;
    wire stage6_bit_24;
    wire stage6_carry_24;
    reg  [2:0] stage6_sum_of7_6;
    reg  [4:0] stage6_sum_of31;
    wire stage6_bit_25;
    wire stage6_carry_25;
    reg  [1:0] stage6_sum_of3_13;
    wire stage6_bit_26;
    wire stage6_carry_26;
    reg  [1:0] stage6_sum_of3_14;
    wire stage6_bit_27;
    wire stage6_carry_27;
    reg  [1:0] stage6_sum_of3_15;
    reg  [2:0] stage6_waiting_11;
    wire stage6_bit_28;
    wire stage6_carry_28;
    wire stage6_bit_29;
    wire stage6_carry_29;
    reg  [2:0] stage6_sum_of7_7;
    reg  [3:0] stage6_sum_of15_3;
    wire stage6_bit_30;
    wire stage6_carry_30;
    reg  [1:0] stage6_sum_of3_16;
    wire stage6_bit_31;
    wire stage6_carry_31;
    reg  [1:0] stage6_sum_of3_17;
    reg  [1:0] stage6_waiting_12;
    reg  [4:0] stage6_waiting_13;
    reg  stage6_waiting_14;
    wire stage6_bit_32;
    wire stage6_carry_32;
    wire stage6_bit_33;
    wire stage6_carry_33;
    reg  [2:0] stage6_sum_of7_8;
    wire stage6_bit_34;
    wire stage6_carry_34;
    reg  [1:0] stage6_sum_of3_18;
    wire stage6_bit_35;
    wire stage6_carry_35;
    reg  [1:0] stage6_sum_of3_19;
    wire stage6_bit_36;
    wire stage6_carry_36;
    reg  [1:0] stage6_sum_of3_20;
    reg  [1:0] stage6_waiting_15;
    reg  [2:0] stage6_waiting_16;
    reg  [3:0] stage6_waiting_17;
    reg  [4:0] stage6_waiting_18;
    wire stage6_bit_37;
    wire stage6_carry_37;
    wire stage6_bit_38;
    wire stage6_carry_38;
    reg  [2:0] stage6_sum_of7_9;
    wire stage6_bit_39;
    wire stage6_carry_39;
    wire stage6_bit_40;
    wire stage6_carry_40;
    reg  [2:0] stage6_sum_of7_10;
    reg  [3:0] stage6_sum_of15_4;
    reg  [5:0] stage6_sum_of47;
    wire stage6_bit_41;
    wire stage6_carry_41;
    reg  [1:0] stage6_sum_of3_21;
    reg  stage6_waiting_19;
    reg  stage6_waiting_20;
    reg  [3:0] stage6_sum_of11;
    reg  [4:0] stage6_sum_of23;
    reg  [5:0] stage6_waiting_21;
    reg  [5:0] stage6_sum_of34;
    reg  [5:0] stage6_waiting_22;
    reg  [6:0] stage6_sum_of81;
    wire stage6_from41_bit1;
    wire stage6_from41_bit2;
    wire stage6_from41_bit3;
    wire stage6_from41_bit4;
    wire stage6_from41_bit5;
    wire stage6_from41_bit6;
    reg  stage6_digit;

    reg  [4:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [359:0] pipe_words [0:15];
    reg  [359:0] pipe_word;
    reg  [359:0] pipe_data_d1;

    reg  [6:0] start_lfsr;
    wire start_feedback;
    wire start_counted;
    reg  start_over;

    wire [8:0] plane7 = {column[71], column[63], column[55], column[47], column[39], column[31], column[23],
        column[15], column[7]};
    wire [8:0] plane6 = {column[70], column[62], column[54], column[46], column[38], column[30], column[22],
        column[14], column[6]};
    wire [8:0] plane5 = {column[69], column[61], column[53], column[45], column[37], column[29], column[21],
        column[13], column[5]};
    wire [8:0] plane4 = {column[68], column[60], column[52], column[44], column[36], column[28], column[20],
        column[12], column[4]};
    wire [8:0] plane3 = {column[67], column[59], column[51], column[43], column[35], column[27], column[19],
        column[11], column[3]};
    wire [8:0] plane2 = {column[66], column[58], column[50], column[42], column[34], column[26], column[18],
        column[10], column[2]};
    wire [2:0] stage1_at1_bits = {stage1_at1_carry_5, stage1_at1_bit_5, stage1_at1_bit_4};
    wire [2:0] stage1_at2_bits = {stage1_at2_carry_5, stage1_at2_bit_5, stage1_at2_bit_4};
    wire [2:0] stage1_at3_bits = {stage1_at3_carry_5, stage1_at3_bit_5, stage1_at3_bit_4};
    wire [2:0] stage1_at4_bits = {stage1_at4_carry_5, stage1_at4_bit_5, stage1_at4_bit_4};
    wire [2:0] stage1_at5_bits = {stage1_at5_carry_5, stage1_at5_bit_5, stage1_at5_bit_4};
    wire [2:0] stage1_at6_bits = {stage1_at6_carry_5, stage1_at6_bit_5, stage1_at6_bit_4};
    wire [2:0] stage1_at7_bits = {stage1_at7_carry_5, stage1_at7_bit_5, stage1_at7_bit_4};
    wire [2:0] stage1_digit_2 = {stage1_enough_d1_4, stage1_half_2, stage1_half_4};
    wire [2:0] stage2_bits = {stage2_carry_5, stage2_bit_5, stage2_bit_4};
    wire [2:0] stage2_bits_2 = {stage2_carry_9, stage2_bit_9, stage2_bit_8};
    wire [2:0] stage2_bits_3 = {stage2_carry_14, stage2_bit_14, stage2_bit_13};
    wire [2:0] stage2_bits_4 = {stage2_carry_16, stage2_bit_16, stage2_bit_15};
    wire [2:0] stage2_bits_5 = {stage2_carry_20, stage2_bit_20, stage2_bit_19};
    wire [2:0] stage2_bits_6 = {stage2_carry_24, stage2_bit_24, stage2_bit_23};
    wire [2:0] stage2_bits_7 = {stage2_carry_29, stage2_bit_29, stage2_bit_28};
    wire [2:0] stage2_bits_8 = {stage2_carry_33, stage2_bit_33, stage2_bit_32};
    wire [2:0] stage2_bits_9 = {stage2_carry_38, stage2_bit_38, stage2_bit_37};
    wire [2:0] stage2_bits_10 = {stage2_carry_40, stage2_bit_40, stage2_bit_39};
    wire [2:0] stage3_bits = {stage3_carry_5, stage3_bit_5, stage3_bit_4};
    wire [2:0] stage3_bits_2 = {stage3_carry_9, stage3_bit_9, stage3_bit_8};
    wire [2:0] stage3_bits_3 = {stage3_carry_14, stage3_bit_14, stage3_bit_13};
    wire [2:0] stage3_bits_4 = {stage3_carry_16, stage3_bit_16, stage3_bit_15};
    wire [2:0] stage3_bits_5 = {stage3_carry_20, stage3_bit_20, stage3_bit_19};
    wire [2:0] stage3_bits_6 = {stage3_carry_24, stage3_bit_24, stage3_bit_23};
    wire [2:0] stage3_bits_7 = {stage3_carry_29, stage3_bit_29, stage3_bit_28};
    wire [2:0] stage3_bits_8 = {stage3_carry_33, stage3_bit_33, stage3_bit_32};
    wire [2:0] stage3_bits_9 = {stage3_carry_38, stage3_bit_38, stage3_bit_37};
    wire [2:0] stage3_bits_10 = {stage3_carry_40, stage3_bit_40, stage3_bit_39};
    wire [2:0] stage4_bits = {stage4_carry_5, stage4_bit_5, stage4_bit_4};
    wire [2:0] stage4_bits_2 = {stage4_carry_9, stage4_bit_9, stage4_bit_8};
    wire [2:0] stage4_bits_3 = {stage4_carry_14, stage4_bit_14, stage4_bit_13};
    wire [2:0] stage4_bits_4 = {stage4_carry_16, stage4_bit_16, stage4_bit_15};
    wire [2:0] stage4_bits_5 = {stage4_carry_20, stage4_bit_20, stage4_bit_19};
    wire [2:0] stage4_bits_6 = {stage4_carry_24, stage4_bit_24, stage4_bit_23};
    wire [2:0] stage4_bits_7 = {stage4_carry_29, stage4_bit_29, stage4_bit_28};
    wire [2:0] stage4_bits_8 = {stage4_carry_33, stage4_bit_33, stage4_bit_32};
    wire [2:0] stage4_bits_9 = {stage4_carry_38, stage4_bit_38, stage4_bit_37};
    wire [2:0] stage4_bits_10 = {stage4_carry_40, stage4_bit_40, stage4_bit_39};
    wire [2:0] stage5_bits = {stage5_carry_5, stage5_bit_5, stage5_bit_4};
    wire [2:0] stage5_bits_2 = {stage5_carry_9, stage5_bit_9, stage5_bit_8};
    wire [2:0] stage5_bits_3 = {stage5_carry_14, stage5_bit_14, stage5_bit_13};
    wire [2:0] stage5_bits_4 = {stage5_carry_16, stage5_bit_16, stage5_bit_15};
    wire [2:0] stage5_bits_5 = {stage5_carry_20, stage5_bit_20, stage5_bit_19};
    wire [2:0] stage5_bits_6 = {stage5_carry_24, stage5_bit_24, stage5_bit_23};
    wire [2:0] stage5_bits_7 = {stage5_carry_29, stage5_bit_29, stage5_bit_28};
    wire [2:0] stage5_bits_8 = {stage5_carry_33, stage5_bit_33, stage5_bit_32};
    wire [2:0] stage5_bits_9 = {stage5_carry_38, stage5_bit_38, stage5_bit_37};
    wire [2:0] stage5_bits_10 = {stage5_carry_40, stage5_bit_40, stage5_bit_39};
    wire [2:0] stage6_bits = {stage6_carry_5, stage6_bit_5, stage6_bit_4};
    wire [2:0] stage6_bits_2 = {stage6_carry_9, stage6_bit_9, stage6_bit_8};
    wire [2:0] stage6_bits_3 = {stage6_carry_14, stage6_bit_14, stage6_bit_13};
    wire [2:0] stage6_bits_4 = {stage6_carry_16, stage6_bit_16, stage6_bit_15};
    wire [2:0] stage6_bits_5 = {stage6_carry_20, stage6_bit_20, stage6_bit_19};
    wire [2:0] stage6_bits_6 = {stage6_carry_24, stage6_bit_24, stage6_bit_23};
    wire [2:0] stage6_bits_7 = {stage6_carry_29, stage6_bit_29, stage6_bit_28};
    wire [2:0] stage6_bits_8 = {stage6_carry_33, stage6_bit_33, stage6_bit_32};
    wire [2:0] stage6_bits_9 = {stage6_carry_38, stage6_bit_38, stage6_bit_37};
    wire [2:0] stage6_bits_10 = {stage6_carry_40, stage6_bit_40, stage6_bit_39};
    wire [359:0] pipe_input = {stage5_plane0, stage5_plane1, stage5_plane2, stage5_plane3, stage5_plane4,
        stage5_plane5, stage5_plane6, stage5_plane7, stage4_plane0, stage4_plane1, stage4_plane2,
        stage4_plane3, stage4_plane4, stage4_plane5, stage4_plane6, stage4_plane7, stage3_plane0,
        stage3_plane1, stage3_plane2, stage3_plane3, stage3_plane4, stage3_plane5, stage3_plane6,
        stage3_plane7, stage2_plane0, stage2_plane1, stage2_plane2, stage2_plane3, stage2_plane4,
        stage2_plane5, stage2_plane6, stage2_plane7, column[64], column[56], column[48], column[40],
        column[32], column[24], column[16], column[8], column[0], column[65], column[57], column[49],
        column[41], column[33], column[25], column[17], column[9], column[1], plane2_d1, plane3_d1, plane4_d2,
        plane5_d2, plane6_d3, plane7_d3};
    wire [7:0] result = {stage1_found_d85_3, stage1_found_d85_2, stage1_found_d85, stage2_found_d68,
        stage3_found_d51, stage4_found_d34, stage5_found_d17, stage6_digit};

    always @(posedge clk) begin
        column <= in_data;
        plane7_d1 <= plane7;
        plane7_d2 <= plane7_d1;
        plane7_d3 <= plane7_d2;
        plane6_d1 <= plane6;
        plane6_d2 <= plane6_d1;
        plane6_d3 <= plane6_d2;
        plane5_d1 <= plane5;
        plane5_d2 <= plane5_d1;
        plane4_d1 <= plane4;
        plane4_d2 <= plane4_d1;
        plane3_d1 <= plane3;
        plane2_d1 <= plane2;
    end

    // stage1_at1: how many samples reach digit 1?
    assign stage1_at1_from1_bit1 = plane6 | plane5;
    assign stage1_at1_from1_bit2 = plane7 | stage1_at1_from1_bit1;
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
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_from1_bit2;
        stage1_at1_sum_of3 <= {stage1_at1_carry, stage1_at1_bit};
        stage1_at1_sum_of3_2 <= {stage1_at1_carry_2, stage1_at1_bit_2};
        stage1_at1_sum_of3_3 <= {stage1_at1_carry_3, stage1_at1_bit_3};
        stage1_at1_sum_of6 <= stage1_at1_bits;
        stage1_at1_waiting <= stage1_at1_sum_of3_3;
        stage1_at1_sum_of9 <= {2'd0, stage1_at1_waiting} + {1'b0, stage1_at1_sum_of6};
        stage1_at1_column_count_d1 <= stage1_at1_sum_of9;
        stage1_at1_sum_of18 <= {1'b0, stage1_at1_column_count_d1} + {1'b0, stage1_at1_sum_of9};
        stage1_at1_sum_of18_d1 <= stage1_at1_sum_of18;
        stage1_at1_sum_of18_d2 <= stage1_at1_sum_of18_d1;
        stage1_at1_sum_of36 <= {1'b0, stage1_at1_sum_of18_d2} + {1'b0, stage1_at1_sum_of18};
        stage1_at1_sum_of36_d1 <= stage1_at1_sum_of36;
        stage1_at1_sum_of36_d2 <= stage1_at1_sum_of36_d1;
        stage1_at1_sum_of36_d3 <= stage1_at1_sum_of36_d2;
        stage1_at1_sum_of36_d4 <= stage1_at1_sum_of36_d3;
        stage1_at1_sum_of72 <= {1'b0, stage1_at1_sum_of36_d4} + {1'b0, stage1_at1_sum_of36};
        stage1_at1_column_count_d2 <= stage1_at1_column_count_d1;
        stage1_at1_sum_of81 <= stage1_at1_sum_of72 + {3'd0, stage1_at1_column_count_d2};
    end

    // stage1_at2: how many samples reach digit 2?
    assign stage1_at2_from2_bit2 = plane7 | plane6;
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
    always @(posedge clk) begin
        stage1_at2_hits <= stage1_at2_from2_bit2;
        stage1_at2_sum_of3 <= {stage1_at2_carry, stage1_at2_bit};
        stage1_at2_sum_of3_2 <= {stage1_at2_carry_2, stage1_at2_bit_2};
        stage1_at2_sum_of3_3 <= {stage1_at2_carry_3, stage1_at2_bit_3};
        stage1_at2_sum_of6 <= stage1_at2_bits;
        stage1_at2_waiting <= stage1_at2_sum_of3_3;
        stage1_at2_sum_of9 <= {2'd0, stage1_at2_waiting} + {1'b0, stage1_at2_sum_of6};
        stage1_at2_column_count_d1 <= stage1_at2_sum_of9;
        stage1_at2_sum_of18 <= {1'b0, stage1_at2_column_count_d1} + {1'b0, stage1_at2_sum_of9};
        stage1_at2_sum_of18_d1 <= stage1_at2_sum_of18;
        stage1_at2_sum_of18_d2 <= stage1_at2_sum_of18_d1;
        stage1_at2_sum_of36 <= {1'b0, stage1_at2_sum_of18_d2} + {1'b0, stage1_at2_sum_of18};
        stage1_at2_sum_of36_d1 <= stage1_at2_sum_of36;
        stage1_at2_sum_of36_d2 <= stage1_at2_sum_of36_d1;
        stage1_at2_sum_of36_d3 <= stage1_at2_sum_of36_d2;
        stage1_at2_sum_of36_d4 <= stage1_at2_sum_of36_d3;
        stage1_at2_sum_of72 <= {1'b0, stage1_at2_sum_of36_d4} + {1'b0, stage1_at2_sum_of36};
        stage1_at2_column_count_d2 <= stage1_at2_column_count_d1;
        stage1_at2_sum_of81 <= stage1_at2_sum_of72 + {3'd0, stage1_at2_column_count_d2};
    end

    // stage1_at3: how many samples reach digit 3?
    assign stage1_at3_from3_bit1 = plane6 & plane5;
    assign stage1_at3_from3_bit2 = plane7 | stage1_at3_from3_bit1;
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
    always @(posedge clk) begin
        stage1_at3_hits <= stage1_at3_from3_bit2;
        stage1_at3_sum_of3 <= {stage1_at3_carry, stage1_at3_bit};
        stage1_at3_sum_of3_2 <= {stage1_at3_carry_2, stage1_at3_bit_2};
        stage1_at3_sum_of3_3 <= {stage1_at3_carry_3, stage1_at3_bit_3};
        stage1_at3_sum_of6 <= stage1_at3_bits;
        stage1_at3_waiting <= stage1_at3_sum_of3_3;
        stage1_at3_sum_of9 <= {2'd0, stage1_at3_waiting} + {1'b0, stage1_at3_sum_of6};
        stage1_at3_column_count_d1 <= stage1_at3_sum_of9;
        stage1_at3_sum_of18 <= {1'b0, stage1_at3_column_count_d1} + {1'b0, stage1_at3_sum_of9};
        stage1_at3_sum_of18_d1 <= stage1_at3_sum_of18;
        stage1_at3_sum_of18_d2 <= stage1_at3_sum_of18_d1;
        stage1_at3_sum_of36 <= {1'b0, stage1_at3_sum_of18_d2} + {1'b0, stage1_at3_sum_of18};
        stage1_at3_sum_of36_d1 <= stage1_at3_sum_of36;
        stage1_at3_sum_of36_d2 <= stage1_at3_sum_of36_d1;
        stage1_at3_sum_of36_d3 <= stage1_at3_sum_of36_d2;
        stage1_at3_sum_of36_d4 <= stage1_at3_sum_of36_d3;
        stage1_at3_sum_of72 <= {1'b0, stage1_at3_sum_of36_d4} + {1'b0, stage1_at3_sum_of36};
        stage1_at3_column_count_d2 <= stage1_at3_column_count_d1;
        stage1_at3_sum_of81 <= stage1_at3_sum_of72 + {3'd0, stage1_at3_column_count_d2};
    end

    // stage1_at4: how many samples reach digit 4?
    assign stage1_at4_bit = (stage1_at4_hits[8] ^ stage1_at4_hits[7]) ^ stage1_at4_hits[6];
    assign stage1_at4_carry = (stage1_at4_hits[8] & stage1_at4_hits[7]) | (stage1_at4_hits[6] &
        (stage1_at4_hits[8] | stage1_at4_hits[7]));
    assign stage1_at4_bit_2 = (stage1_at4_hits[5] ^ stage1_at4_hits[4]) ^ stage1_at4_hits[3];
    assign stage1_at4_carry_2 = (stage1_at4_hits[5] & stage1_at4_hits[4]) | (stage1_at4_hits[3] &
        (stage1_at4_hits[5] | stage1_at4_hits[4]));
    assign stage1_at4_bit_3 = (stage1_at4_hits[2] ^ stage1_at4_hits[1]) ^ stage1_at4_hits[0];
    assign stage1_at4_carry_3 = (stage1_at4_hits[2] & stage1_at4_hits[1]) | (stage1_at4_hits[0] &
        (stage1_at4_hits[2] | stage1_at4_hits[1]));
    assign stage1_at4_bit_4 = stage1_at4_sum_of3[0] ^ stage1_at4_sum_of3_2[0];
    assign stage1_at4_carry_4 = stage1_at4_sum_of3[0] & stage1_at4_sum_of3_2[0];
    assign stage1_at4_bit_5 = (stage1_at4_sum_of3[1] ^ stage1_at4_sum_of3_2[1]) ^ stage1_at4_carry_4;
    assign stage1_at4_carry_5 = (stage1_at4_sum_of3[1] & stage1_at4_sum_of3_2[1]) | (stage1_at4_carry_4 &
        (stage1_at4_sum_of3[1] | stage1_at4_sum_of3_2[1]));
    always @(posedge clk) begin
        stage1_at4_hits <= plane7;
        stage1_at4_sum_of3 <= {stage1_at4_carry, stage1_at4_bit};
        stage1_at4_sum_of3_2 <= {stage1_at4_carry_2, stage1_at4_bit_2};
        stage1_at4_sum_of3_3 <= {stage1_at4_carry_3, stage1_at4_bit_3};
        stage1_at4_sum_of6 <= stage1_at4_bits;
        stage1_at4_waiting <= stage1_at4_sum_of3_3;
        stage1_at4_sum_of9 <= {2'd0, stage1_at4_waiting} + {1'b0, stage1_at4_sum_of6};
        stage1_at4_column_count_d1 <= stage1_at4_sum_of9;
        stage1_at4_sum_of18 <= {1'b0, stage1_at4_column_count_d1} + {1'b0, stage1_at4_sum_of9};
        stage1_at4_sum_of18_d1 <= stage1_at4_sum_of18;
        stage1_at4_sum_of18_d2 <= stage1_at4_sum_of18_d1;
        stage1_at4_sum_of36 <= {1'b0, stage1_at4_sum_of18_d2} + {1'b0, stage1_at4_sum_of18};
        stage1_at4_sum_of36_d1 <= stage1_at4_sum_of36;
        stage1_at4_sum_of36_d2 <= stage1_at4_sum_of36_d1;
        stage1_at4_sum_of36_d3 <= stage1_at4_sum_of36_d2;
        stage1_at4_sum_of36_d4 <= stage1_at4_sum_of36_d3;
        stage1_at4_sum_of72 <= {1'b0, stage1_at4_sum_of36_d4} + {1'b0, stage1_at4_sum_of36};
        stage1_at4_column_count_d2 <= stage1_at4_column_count_d1;
        stage1_at4_sum_of81 <= stage1_at4_sum_of72 + {3'd0, stage1_at4_column_count_d2};
    end

    // stage1_at5: how many samples reach digit 5?
    assign stage1_at5_from5_bit1 = plane6 | plane5;
    assign stage1_at5_from5_bit2 = plane7 & stage1_at5_from5_bit1;
    assign stage1_at5_bit = (stage1_at5_hits[8] ^ stage1_at5_hits[7]) ^ stage1_at5_hits[6];
    assign stage1_at5_carry = (stage1_at5_hits[8] & stage1_at5_hits[7]) | (stage1_at5_hits[6] &
        (stage1_at5_hits[8] | stage1_at5_hits[7]));
    assign stage1_at5_bit_2 = (stage1_at5_hits[5] ^ stage1_at5_hits[4]) ^ stage1_at5_hits[3];
    assign stage1_at5_carry_2 = (stage1_at5_hits[5] & stage1_at5_hits[4]) | (stage1_at5_hits[3] &
        (stage1_at5_hits[5] | stage1_at5_hits[4]));
    assign stage1_at5_bit_3 = (stage1_at5_hits[2] ^ stage1_at5_hits[1]) ^ stage1_at5_hits[0];
    assign stage1_at5_carry_3 = (stage1_at5_hits[2] & stage1_at5_hits[1]) | (stage1_at5_hits[0] &
        (stage1_at5_hits[2] | stage1_at5_hits[1]));
    assign stage1_at5_bit_4 = stage1_at5_sum_of3[0] ^ stage1_at5_sum_of3_2[0];
    assign stage1_at5_carry_4 = stage1_at5_sum_of3[0] & stage1_at5_sum_of3_2[0];
    assign stage1_at5_bit_5 = (stage1_at5_sum_of3[1] ^ stage1_at5_sum_of3_2[1]) ^ stage1_at5_carry_4;
    assign stage1_at5_carry_5 = (stage1_at5_sum_of3[1] & stage1_at5_sum_of3_2[1]) | (stage1_at5_carry_4 &
        (stage1_at5_sum_of3[1] | stage1_at5_sum_of3_2[1]));
    always @(posedge clk) begin
        stage1_at5_hits <= stage1_at5_from5_bit2;
        stage1_at5_sum_of3 <= {stage1_at5_carry, stage1_at5_bit};
        stage1_at5_sum_of3_2 <= {stage1_at5_carry_2, stage1_at5_bit_2};
        stage1_at5_sum_of3_3 <= {stage1_at5_carry_3, stage1_at5_bit_3};
        stage1_at5_sum_of6 <= stage1_at5_bits;
        stage1_at5_waiting <= stage1_at5_sum_of3_3;
        stage1_at5_sum_of9 <= {2'd0, stage1_at5_waiting} + {1'b0, stage1_at5_sum_of6};
        stage1_at5_column_count_d1 <= stage1_at5_sum_of9;
        stage1_at5_sum_of18 <= {1'b0, stage1_at5_column_count_d1} + {1'b0, stage1_at5_sum_of9};
        stage1_at5_sum_of18_d1 <= stage1_at5_sum_of18;
        stage1_at5_sum_of18_d2 <= stage1_at5_sum_of18_d1;
        stage1_at5_sum_of36 <= {1'b0, stage1_at5_sum_of18_d2} + {1'b0, stage1_at5_sum_of18};
        stage1_at5_sum_of36_d1 <= stage1_at5_sum_of36;
        stage1_at5_sum_of36_d2 <= stage1_at5_sum_of36_d1;
        stage1_at5_sum_of36_d3 <= stage1_at5_sum_of36_d2;
        stage1_at5_sum_of36_d4 <= stage1_at5_sum_of36_d3;
        stage1_at5_sum_of72 <= {1'b0, stage1_at5_sum_of36_d4} + {1'b0, stage1_at5_sum_of36};
        stage1_at5_column_count_d2 <= stage1_at5_column_count_d1;
        stage1_at5_sum_of81 <= stage1_at5_sum_of72 + {3'd0, stage1_at5_column_count_d2};
    end

    // stage1_at6: how many samples reach digit 6?
    assign stage1_at6_from6_bit2 = plane7 & plane6;
    assign stage1_at6_bit = (stage1_at6_hits[8] ^ stage1_at6_hits[7]) ^ stage1_at6_hits[6];
    assign stage1_at6_carry = (stage1_at6_hits[8] & stage1_at6_hits[7]) | (stage1_at6_hits[6] &
        (stage1_at6_hits[8] | stage1_at6_hits[7]));
    assign stage1_at6_bit_2 = (stage1_at6_hits[5] ^ stage1_at6_hits[4]) ^ stage1_at6_hits[3];
    assign stage1_at6_carry_2 = (stage1_at6_hits[5] & stage1_at6_hits[4]) | (stage1_at6_hits[3] &
        (stage1_at6_hits[5] | stage1_at6_hits[4]));
    assign stage1_at6_bit_3 = (stage1_at6_hits[2] ^ stage1_at6_hits[1]) ^ stage1_at6_hits[0];
    assign stage1_at6_carry_3 = (stage1_at6_hits[2] & stage1_at6_hits[1]) | (stage1_at6_hits[0] &
        (stage1_at6_hits[2] | stage1_at6_hits[1]));
    assign stage1_at6_bit_4 = stage1_at6_sum_of3[0] ^ stage1_at6_sum_of3_2[0];
    assign stage1_at6_carry_4 = stage1_at6_sum_of3[0] & stage1_at6_sum_of3_2[0];
    assign stage1_at6_bit_5 = (stage1_at6_sum_of3[1] ^ stage1_at6_sum_of3_2[1]) ^ stage1_at6_carry_4;
    assign stage1_at6_carry_5 = (stage1_at6_sum_of3[1] & stage1_at6_sum_of3_2[1]) | (stage1_at6_carry_4 &
        (stage1_at6_sum_of3[1] | stage1_at6_sum_of3_2[1]));
    always @(posedge clk) begin
        stage1_at6_hits <= stage1_at6_from6_bit2;
        stage1_at6_sum_of3 <= {stage1_at6_carry, stage1_at6_bit};
        stage1_at6_sum_of3_2 <= {stage1_at6_carry_2, stage1_at6_bit_2};
        stage1_at6_sum_of3_3 <= {stage1_at6_carry_3, stage1_at6_bit_3};
        stage1_at6_sum_of6 <= stage1_at6_bits;
        stage1_at6_waiting <= stage1_at6_sum_of3_3;
        stage1_at6_sum_of9 <= {2'd0, stage1_at6_waiting} + {1'b0, stage1_at6_sum_of6};
        stage1_at6_column_count_d1 <= stage1_at6_sum_of9;
        stage1_at6_sum_of18 <= {1'b0, stage1_at6_column_count_d1} + {1'b0, stage1_at6_sum_of9};
        stage1_at6_sum_of18_d1 <= stage1_at6_sum_of18;
        stage1_at6_sum_of18_d2 <= stage1_at6_sum_of18_d1;
        stage1_at6_sum_of36 <= {1'b0, stage1_at6_sum_of18_d2} + {1'b0, stage1_at6_sum_of18};
        stage1_at6_sum_of36_d1 <= stage1_at6_sum_of36;
        stage1_at6_sum_of36_d2 <= stage1_at6_sum_of36_d1;
        stage1_at6_sum_of36_d3 <= stage1_at6_sum_of36_d2;
        stage1_at6_sum_of36_d4 <= stage1_at6_sum_of36_d3;
        stage1_at6_sum_of72 <= {1'b0, stage1_at6_sum_of36_d4} + {1'b0, stage1_at6_sum_of36};
        stage1_at6_column_count_d2 <= stage1_at6_column_count_d1;
        stage1_at6_sum_of81 <= stage1_at6_sum_of72 + {3'd0, stage1_at6_column_count_d2};
    end

    // stage1_at7: how many samples reach digit 7?
    assign stage1_at7_from7_bit1 = plane6 & plane5;
    assign stage1_at7_from7_bit2 = plane7 & stage1_at7_from7_bit1;
    assign stage1_at7_bit = (stage1_at7_hits[8] ^ stage1_at7_hits[7]) ^ stage1_at7_hits[6];
    assign stage1_at7_carry = (stage1_at7_hits[8] & stage1_at7_hits[7]) | (stage1_at7_hits[6] &
        (stage1_at7_hits[8] | stage1_at7_hits[7]));
    assign stage1_at7_bit_2 = (stage1_at7_hits[5] ^ stage1_at7_hits[4]) ^ stage1_at7_hits[3];
    assign stage1_at7_carry_2 = (stage1_at7_hits[5] & stage1_at7_hits[4]) | (stage1_at7_hits[3] &
        (stage1_at7_hits[5] | stage1_at7_hits[4]));
    assign stage1_at7_bit_3 = (stage1_at7_hits[2] ^ stage1_at7_hits[1]) ^ stage1_at7_hits[0];
    assign stage1_at7_carry_3 = (stage1_at7_hits[2] & stage1_at7_hits[1]) | (stage1_at7_hits[0] &
        (stage1_at7_hits[2] | stage1_at7_hits[1]));
    assign stage1_at7_bit_4 = stage1_at7_sum_of3[0] ^ stage1_at7_sum_of3_2[0];
    assign stage1_at7_carry_4 = stage1_at7_sum_of3[0] & stage1_at7_sum_of3_2[0];
    assign stage1_at7_bit_5 = (stage1_at7_sum_of3[1] ^ stage1_at7_sum_of3_2[1]) ^ stage1_at7_carry_4;
    assign stage1_at7_carry_5 = (stage1_at7_sum_of3[1] & stage1_at7_sum_of3_2[1]) | (stage1_at7_carry_4 &
        (stage1_at7_sum_of3[1] | stage1_at7_sum_of3_2[1]));
    always @(posedge clk) begin
        stage1_at7_hits <= stage1_at7_from7_bit2;
        stage1_at7_sum_of3 <= {stage1_at7_carry, stage1_at7_bit};
        stage1_at7_sum_of3_2 <= {stage1_at7_carry_2, stage1_at7_bit_2};
        stage1_at7_sum_of3_3 <= {stage1_at7_carry_3, stage1_at7_bit_3};
        stage1_at7_sum_of6 <= stage1_at7_bits;
        stage1_at7_waiting <= stage1_at7_sum_of3_3;
        stage1_at7_sum_of9 <= {2'd0, stage1_at7_waiting} + {1'b0, stage1_at7_sum_of6};
        stage1_at7_column_count_d1 <= stage1_at7_sum_of9;
        stage1_at7_sum_of18 <= {1'b0, stage1_at7_column_count_d1} + {1'b0, stage1_at7_sum_of9};
        stage1_at7_sum_of18_d1 <= stage1_at7_sum_of18;
        stage1_at7_sum_of18_d2 <= stage1_at7_sum_of18_d1;
        stage1_at7_sum_of36 <= {1'b0, stage1_at7_sum_of18_d2} + {1'b0, stage1_at7_sum_of18};
        stage1_at7_sum_of36_d1 <= stage1_at7_sum_of36;
        stage1_at7_sum_of36_d2 <= stage1_at7_sum_of36_d1;
        stage1_at7_sum_of36_d3 <= stage1_at7_sum_of36_d2;
        stage1_at7_sum_of36_d4 <= stage1_at7_sum_of36_d3;
        stage1_at7_sum_of72 <= {1'b0, stage1_at7_sum_of36_d4} + {1'b0, stage1_at7_sum_of36};
        stage1_at7_column_count_d2 <= stage1_at7_column_count_d1;
        stage1_at7_sum_of81 <= stage1_at7_sum_of72 + {3'd0, stage1_at7_column_count_d2};
    end

    // stage1: finds the top 3 bits; its thresholds are constants, so windows share their counts
    assign stage1_from41_bit1 = stage1_at1_sum_of81[1] | stage1_at1_sum_of81[0];
    assign stage1_from41_bit2 = stage1_at1_sum_of81[2] | stage1_from41_bit1;
    assign stage1_from41_bit3 = stage1_at1_sum_of81[3] & stage1_from41_bit2;
    assign stage1_from41_bit4 = stage1_at1_sum_of81[4] | stage1_from41_bit3;
    assign stage1_from41_bit5 = stage1_at1_sum_of81[5] & stage1_from41_bit4;
    assign stage1_from41_bit6 = stage1_at1_sum_of81[6] | stage1_from41_bit5;
    assign stage1_from41_bit1_2 = stage1_at2_sum_of81[1] | stage1_at2_sum_of81[0];
    assign stage1_from41_bit2_2 = stage1_at2_sum_of81[2] | stage1_from41_bit1_2;
    assign stage1_from41_bit3_2 = stage1_at2_sum_of81[3] & stage1_from41_bit2_2;
    assign stage1_from41_bit4_2 = stage1_at2_sum_of81[4] | stage1_from41_bit3_2;
    assign stage1_from41_bit5_2 = stage1_at2_sum_of81[5] & stage1_from41_bit4_2;
    assign stage1_from41_bit6_2 = stage1_at2_sum_of81[6] | stage1_from41_bit5_2;
    assign stage1_from41_bit1_3 = stage1_at3_sum_of81[1] | stage1_at3_sum_of81[0];
    assign stage1_from41_bit2_3 = stage1_at3_sum_of81[2] | stage1_from41_bit1_3;
    assign stage1_from41_bit3_3 = stage1_at3_sum_of81[3] & stage1_from41_bit2_3;
    assign stage1_from41_bit4_3 = stage1_at3_sum_of81[4] | stage1_from41_bit3_3;
    assign stage1_from41_bit5_3 = stage1_at3_sum_of81[5] & stage1_from41_bit4_3;
    assign stage1_from41_bit6_3 = stage1_at3_sum_of81[6] | stage1_from41_bit5_3;
    assign stage1_from41_bit1_4 = stage1_at4_sum_of81[1] | stage1_at4_sum_of81[0];
    assign stage1_from41_bit2_4 = stage1_at4_sum_of81[2] | stage1_from41_bit1_4;
    assign stage1_from41_bit3_4 = stage1_at4_sum_of81[3] & stage1_from41_bit2_4;
    assign stage1_from41_bit4_4 = stage1_at4_sum_of81[4] | stage1_from41_bit3_4;
    assign stage1_from41_bit5_4 = stage1_at4_sum_of81[5] & stage1_from41_bit4_4;
    assign stage1_from41_bit6_4 = stage1_at4_sum_of81[6] | stage1_from41_bit5_4;
    assign stage1_from41_bit1_5 = stage1_at5_sum_of81[1] | stage1_at5_sum_of81[0];
    assign stage1_from41_bit2_5 = stage1_at5_sum_of81[2] | stage1_from41_bit1_5;
    assign stage1_from41_bit3_5 = stage1_at5_sum_of81[3] & stage1_from41_bit2_5;
    assign stage1_from41_bit4_5 = stage1_at5_sum_of81[4] | stage1_from41_bit3_5;
    assign stage1_from41_bit5_5 = stage1_at5_sum_of81[5] & stage1_from41_bit4_5;
    assign stage1_from41_bit6_5 = stage1_at5_sum_of81[6] | stage1_from41_bit5_5;
    assign stage1_from41_bit1_6 = stage1_at6_sum_of81[1] | stage1_at6_sum_of81[0];
    assign stage1_from41_bit2_6 = stage1_at6_sum_of81[2] | stage1_from41_bit1_6;
    assign stage1_from41_bit3_6 = stage1_at6_sum_of81[3] & stage1_from41_bit2_6;
    assign stage1_from41_bit4_6 = stage1_at6_sum_of81[4] | stage1_from41_bit3_6;
    assign stage1_from41_bit5_6 = stage1_at6_sum_of81[5] & stage1_from41_bit4_6;
    assign stage1_from41_bit6_6 = stage1_at6_sum_of81[6] | stage1_from41_bit5_6;
    assign stage1_from41_bit1_7 = stage1_at7_sum_of81[1] | stage1_at7_sum_of81[0];
    assign stage1_from41_bit2_7 = stage1_at7_sum_of81[2] | stage1_from41_bit1_7;
    assign stage1_from41_bit3_7 = stage1_at7_sum_of81[3] & stage1_from41_bit2_7;
    assign stage1_from41_bit4_7 = stage1_at7_sum_of81[4] | stage1_from41_bit3_7;
    assign stage1_from41_bit5_7 = stage1_at7_sum_of81[5] & stage1_from41_bit4_7;
    assign stage1_from41_bit6_7 = stage1_at7_sum_of81[6] | stage1_from41_bit5_7;
    assign stage1_half = stage1_enough_d1_4 ? stage1_enough_d1_5 : stage1_enough_d1;
    assign stage1_half_2 = stage1_enough_d1_4 ? stage1_enough_d1_6 : stage1_enough_d1_2;
    assign stage1_half_3 = stage1_enough_d1_4 ? stage1_enough_d1_7 : stage1_enough_d1_3;
    assign stage1_half_4 = stage1_half_2 ? stage1_half_3 : stage1_half;
    always @(posedge clk) begin
        stage1_enough_d1 <= stage1_from41_bit6;
        stage1_enough_d1_2 <= stage1_from41_bit6_2;
        stage1_enough_d1_3 <= stage1_from41_bit6_3;
        stage1_enough_d1_4 <= stage1_from41_bit6_4;
        stage1_enough_d1_5 <= stage1_from41_bit6_5;
        stage1_enough_d1_6 <= stage1_from41_bit6_6;
        stage1_enough_d1_7 <= stage1_from41_bit6_7;
        stage1_digit <= stage1_digit_2;
        stage1_found_d1 <= stage1_digit[0];
        stage1_found_d2 <= stage1_found_d1;
        stage1_found_d1_2 <= stage1_digit[1];
        stage1_found_d2_2 <= stage1_found_d1_2;
        stage1_found_d3 <= stage1_found_d2_2;
        stage1_found_d1_3 <= stage1_digit[2];
        stage1_found_d2_3 <= stage1_found_d1_3;
        stage1_found_d3_2 <= stage1_found_d2_3;
        stage1_found_d3_3 <= stage1_found_d2;
        stage1_found_d4 <= stage1_found_d3;
        stage1_found_d4_2 <= stage1_found_d3_2;
        stage1_found_d4_3 <= stage1_found_d3_3;
        stage1_found_d5 <= stage1_found_d4;
        stage1_found_d5_2 <= stage1_found_d4_2;
        stage1_found_d5_3 <= stage1_found_d4_3;
        stage1_found_d6 <= stage1_found_d5;
        stage1_found_d6_2 <= stage1_found_d5_2;
        stage1_found_d6_3 <= stage1_found_d5_3;
        stage1_found_d7 <= stage1_found_d6;
        stage1_found_d7_2 <= stage1_found_d6_2;
        stage1_found_d7_3 <= stage1_found_d6_3;
        stage1_found_d8 <= stage1_found_d7;
        stage1_found_d8_2 <= stage1_found_d7_2;
        stage1_found_d8_3 <= stage1_found_d7_3;
        stage1_found_d9 <= stage1_found_d8;
        stage1_found_d9_2 <= stage1_found_d8_2;
        stage1_found_d9_3 <= stage1_found_d8_3;
        stage1_found_d10 <= stage1_found_d9;
        stage1_found_d10_2 <= stage1_found_d9_2;
        stage1_found_d10_3 <= stage1_found_d9_3;
        stage1_found_d11 <= stage1_found_d10;
        stage1_found_d11_2 <= stage1_found_d10_2;
        stage1_found_d11_3 <= stage1_found_d10_3;
        stage1_found_d12 <= stage1_found_d11_3;
        stage1_found_d13 <= stage1_found_d12;
        stage1_found_d14 <= stage1_found_d13;
        stage1_found_d15 <= stage1_found_d14;
        stage1_found_d16 <= stage1_found_d15;
        stage1_found_d17 <= stage1_found_d16;
        stage1_found_d18 <= stage1_found_d17;
        stage1_found_d19 <= stage1_found_d18;
        stage1_found_d12_2 <= stage1_found_d11;
        stage1_found_d13_2 <= stage1_found_d12_2;
        stage1_found_d14_2 <= stage1_found_d13_2;
        stage1_found_d15_2 <= stage1_found_d14_2;
        stage1_found_d16_2 <= stage1_found_d15_2;
        stage1_found_d17_2 <= stage1_found_d16_2;
        stage1_found_d18_2 <= stage1_found_d17_2;
        stage1_found_d19_2 <= stage1_found_d18_2;
        stage1_found_d20 <= stage1_found_d19_2;
        stage1_found_d12_3 <= stage1_found_d11_2;
        stage1_found_d13_3 <= stage1_found_d12_3;
        stage1_found_d14_3 <= stage1_found_d13_3;
        stage1_found_d15_3 <= stage1_found_d14_3;
        stage1_found_d16_3 <= stage1_found_d15_3;
        stage1_found_d17_3 <= stage1_found_d16_3;
        stage1_found_d18_3 <= stage1_found_d17_3;
        stage1_found_d19_3 <= stage1_found_d18_3;
        stage1_found_d20_2 <= stage1_found_d19_3;
        stage1_found_d20_3 <= stage1_found_d19;
        stage1_found_d21 <= stage1_found_d20;
        stage1_found_d21_2 <= stage1_found_d20_2;
        stage1_found_d21_3 <= stage1_found_d20_3;
        stage1_found_d22 <= stage1_found_d21;
        stage1_found_d22_2 <= stage1_found_d21_2;
        stage1_found_d22_3 <= stage1_found_d21_3;
        stage1_found_d23 <= stage1_found_d22;
        stage1_found_d23_2 <= stage1_found_d22_2;
        stage1_found_d23_3 <= stage1_found_d22_3;
        stage1_found_d24 <= stage1_found_d23;
        stage1_found_d24_2 <= stage1_found_d23_2;
        stage1_found_d24_3 <= stage1_found_d23_3;
        stage1_found_d25 <= stage1_found_d24;
        stage1_found_d25_2 <= stage1_found_d24_2;
        stage1_found_d25_3 <= stage1_found_d24_3;
        stage1_found_d26 <= stage1_found_d25;
        stage1_found_d26_2 <= stage1_found_d25_2;
        stage1_found_d26_3 <= stage1_found_d25_3;
        stage1_found_d27 <= stage1_found_d26;
        stage1_found_d27_2 <= stage1_found_d26_2;
        stage1_found_d27_3 <= stage1_found_d26_3;
        stage1_found_d28 <= stage1_found_d27;
        stage1_found_d28_2 <= stage1_found_d27_2;
        stage1_found_d28_3 <= stage1_found_d27_3;
        stage1_found_d29 <= stage1_found_d28_3;
        stage1_found_d30 <= stage1_found_d29;
        stage1_found_d31 <= stage1_found_d30;
        stage1_found_d32 <= stage1_found_d31;
        stage1_found_d33 <= stage1_found_d32;
        stage1_found_d34 <= stage1_found_d33;
        stage1_found_d35 <= stage1_found_d34;
        stage1_found_d36 <= stage1_found_d35;
        stage1_found_d29_2 <= stage1_found_d28;
        stage1_found_d30_2 <= stage1_found_d29_2;
        stage1_found_d31_2 <= stage1_found_d30_2;
        stage1_found_d32_2 <= stage1_found_d31_2;
        stage1_found_d33_2 <= stage1_found_d32_2;
        stage1_found_d34_2 <= stage1_found_d33_2;
        stage1_found_d35_2 <= stage1_found_d34_2;
        stage1_found_d36_2 <= stage1_found_d35_2;
        stage1_found_d37 <= stage1_found_d36_2;
        stage1_found_d29_3 <= stage1_found_d28_2;
        stage1_found_d30_3 <= stage1_found_d29_3;
        stage1_found_d31_3 <= stage1_found_d30_3;
        stage1_found_d32_3 <= stage1_found_d31_3;
        stage1_found_d33_3 <= stage1_found_d32_3;
        stage1_found_d34_3 <= stage1_found_d33_3;
        stage1_found_d35_3 <= stage1_found_d34_3;
        stage1_found_d36_3 <= stage1_found_d35_3;
        stage1_found_d37_2 <= stage1_found_d36_3;
        stage1_found_d37_3 <= stage1_found_d36;
        stage1_found_d38 <= stage1_found_d37;
        stage1_found_d38_2 <= stage1_found_d37_2;
        stage1_found_d38_3 <= stage1_found_d37_3;
        stage1_found_d39 <= stage1_found_d38;
        stage1_found_d39_2 <= stage1_found_d38_2;
        stage1_found_d39_3 <= stage1_found_d38_3;
        stage1_found_d40 <= stage1_found_d39;
        stage1_found_d40_2 <= stage1_found_d39_2;
        stage1_found_d40_3 <= stage1_found_d39_3;
        stage1_found_d41 <= stage1_found_d40;
        stage1_found_d41_2 <= stage1_found_d40_2;
        stage1_found_d41_3 <= stage1_found_d40_3;
        stage1_found_d42 <= stage1_found_d41;
        stage1_found_d42_2 <= stage1_found_d41_2;
        stage1_found_d42_3 <= stage1_found_d41_3;
        stage1_found_d43 <= stage1_found_d42;
        stage1_found_d43_2 <= stage1_found_d42_2;
        stage1_found_d43_3 <= stage1_found_d42_3;
        stage1_found_d44 <= stage1_found_d43;
        stage1_found_d44_2 <= stage1_found_d43_2;
        stage1_found_d44_3 <= stage1_found_d43_3;
        stage1_found_d45 <= stage1_found_d44;
        stage1_found_d45_2 <= stage1_found_d44_2;
        stage1_found_d45_3 <= stage1_found_d44_3;
        stage1_found_d46 <= stage1_found_d45_3;
        stage1_found_d47 <= stage1_found_d46;
        stage1_found_d48 <= stage1_found_d47;
        stage1_found_d49 <= stage1_found_d48;
        stage1_found_d50 <= stage1_found_d49;
        stage1_found_d51 <= stage1_found_d50;
        stage1_found_d52 <= stage1_found_d51;
        stage1_found_d53 <= stage1_found_d52;
        stage1_found_d46_2 <= stage1_found_d45;
        stage1_found_d47_2 <= stage1_found_d46_2;
        stage1_found_d48_2 <= stage1_found_d47_2;
        stage1_found_d49_2 <= stage1_found_d48_2;
        stage1_found_d50_2 <= stage1_found_d49_2;
        stage1_found_d51_2 <= stage1_found_d50_2;
        stage1_found_d52_2 <= stage1_found_d51_2;
        stage1_found_d53_2 <= stage1_found_d52_2;
        stage1_found_d54 <= stage1_found_d53_2;
        stage1_found_d46_3 <= stage1_found_d45_2;
        stage1_found_d47_3 <= stage1_found_d46_3;
        stage1_found_d48_3 <= stage1_found_d47_3;
        stage1_found_d49_3 <= stage1_found_d48_3;
        stage1_found_d50_3 <= stage1_found_d49_3;
        stage1_found_d51_3 <= stage1_found_d50_3;
        stage1_found_d52_3 <= stage1_found_d51_3;
        stage1_found_d53_3 <= stage1_found_d52_3;
        stage1_found_d54_2 <= stage1_found_d53_3;
        stage1_found_d54_3 <= stage1_found_d53;
        stage1_found_d55 <= stage1_found_d54;
        stage1_found_d55_2 <= stage1_found_d54_2;
        stage1_found_d55_3 <= stage1_found_d54_3;
        stage1_found_d56 <= stage1_found_d55;
        stage1_found_d56_2 <= stage1_found_d55_2;
        stage1_found_d56_3 <= stage1_found_d55_3;
        stage1_found_d57 <= stage1_found_d56;
        stage1_found_d57_2 <= stage1_found_d56_2;
        stage1_found_d57_3 <= stage1_found_d56_3;
        stage1_found_d58 <= stage1_found_d57;
        stage1_found_d58_2 <= stage1_found_d57_2;
        stage1_found_d58_3 <= stage1_found_d57_3;
        stage1_found_d59 <= stage1_found_d58;
        stage1_found_d59_2 <= stage1_found_d58_2;
        stage1_found_d59_3 <= stage1_found_d58_3;
        stage1_found_d60 <= stage1_found_d59;
        stage1_found_d60_2 <= stage1_found_d59_2;
        stage1_found_d60_3 <= stage1_found_d59_3;
        stage1_found_d61 <= stage1_found_d60;
        stage1_found_d61_2 <= stage1_found_d60_2;
        stage1_found_d61_3 <= stage1_found_d60_3;
        stage1_found_d62 <= stage1_found_d61;
        stage1_found_d62_2 <= stage1_found_d61_2;
        stage1_found_d62_3 <= stage1_found_d61_3;
        stage1_found_d63 <= stage1_found_d62_3;
        stage1_found_d64 <= stage1_found_d63;
        stage1_found_d65 <= stage1_found_d64;
        stage1_found_d66 <= stage1_found_d65;
        stage1_found_d67 <= stage1_found_d66;
        stage1_found_d68 <= stage1_found_d67;
        stage1_found_d69 <= stage1_found_d68;
        stage1_found_d70 <= stage1_found_d69;
        stage1_found_d63_2 <= stage1_found_d62;
        stage1_found_d64_2 <= stage1_found_d63_2;
        stage1_found_d65_2 <= stage1_found_d64_2;
        stage1_found_d66_2 <= stage1_found_d65_2;
        stage1_found_d67_2 <= stage1_found_d66_2;
        stage1_found_d68_2 <= stage1_found_d67_2;
        stage1_found_d69_2 <= stage1_found_d68_2;
        stage1_found_d70_2 <= stage1_found_d69_2;
        stage1_found_d71 <= stage1_found_d70_2;
        stage1_found_d63_3 <= stage1_found_d62_2;
        stage1_found_d64_3 <= stage1_found_d63_3;
        stage1_found_d65_3 <= stage1_found_d64_3;
        stage1_found_d66_3 <= stage1_found_d65_3;
        stage1_found_d67_3 <= stage1_found_d66_3;
        stage1_found_d68_3 <= stage1_found_d67_3;
        stage1_found_d69_3 <= stage1_found_d68_3;
        stage1_found_d70_3 <= stage1_found_d69_3;
        stage1_found_d71_2 <= stage1_found_d70_3;
        stage1_found_d71_3 <= stage1_found_d70;
        stage1_found_d72 <= stage1_found_d71;
        stage1_found_d72_2 <= stage1_found_d71_2;
        stage1_found_d72_3 <= stage1_found_d71_3;
        stage1_found_d73 <= stage1_found_d72;
        stage1_found_d73_2 <= stage1_found_d72_2;
        stage1_found_d73_3 <= stage1_found_d72_3;
        stage1_found_d74 <= stage1_found_d73;
        stage1_found_d74_2 <= stage1_found_d73_2;
        stage1_found_d74_3 <= stage1_found_d73_3;
        stage1_found_d75 <= stage1_found_d74;
        stage1_found_d75_2 <= stage1_found_d74_2;
        stage1_found_d75_3 <= stage1_found_d74_3;
        stage1_found_d76 <= stage1_found_d75;
        stage1_found_d76_2 <= stage1_found_d75_2;
        stage1_found_d76_3 <= stage1_found_d75_3;
        stage1_found_d77 <= stage1_found_d76;
        stage1_found_d77_2 <= stage1_found_d76_2;
        stage1_found_d77_3 <= stage1_found_d76_3;
        stage1_found_d78 <= stage1_found_d77;
        stage1_found_d78_2 <= stage1_found_d77_2;
        stage1_found_d78_3 <= stage1_found_d77_3;
        stage1_found_d79 <= stage1_found_d78;
        stage1_found_d79_2 <= stage1_found_d78_2;
        stage1_found_d79_3 <= stage1_found_d78_3;
        stage1_found_d80 <= stage1_found_d79_3;
        stage1_found_d81 <= stage1_found_d80;
        stage1_found_d82 <= stage1_found_d81;
        stage1_found_d83 <= stage1_found_d82;
        stage1_found_d84 <= stage1_found_d83;
        stage1_found_d85 <= stage1_found_d84;
        stage1_found_d80_2 <= stage1_found_d79;
        stage1_found_d81_2 <= stage1_found_d80_2;
        stage1_found_d82_2 <= stage1_found_d81_2;
        stage1_found_d83_2 <= stage1_found_d82_2;
        stage1_found_d84_2 <= stage1_found_d83_2;
        stage1_found_d85_2 <= stage1_found_d84_2;
        stage1_found_d80_3 <= stage1_found_d79_2;
        stage1_found_d81_3 <= stage1_found_d80_3;
        stage1_found_d82_3 <= stage1_found_d81_3;
        stage1_found_d83_3 <= stage1_found_d82_3;
        stage1_found_d84_3 <= stage1_found_d83_3;
        stage1_found_d85_3 <= stage1_found_d84_3;
    end

    // stage2: finds bits 4:4
    assign stage2_age8_ahead = (stage2_plane5 & ~{9{stage1_found_d2}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d2}}));
    assign stage2_age8_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d3}}) | (stage2_age8_carry & (stage2_plane6
        | ~{9{stage1_found_d3}}));
    assign stage2_age8_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d3_2}}) | (stage2_age8_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d3_2}}));
    assign stage2_age7_ahead = (stage2_plane5 & ~{9{stage1_found_d3_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d3_3}}));
    assign stage2_age7_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d4}}) | (stage2_age7_carry & (stage2_plane6
        | ~{9{stage1_found_d4}}));
    assign stage2_age7_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d4_2}}) | (stage2_age7_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d4_2}}));
    assign stage2_age6_ahead = (stage2_plane5 & ~{9{stage1_found_d4_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d4_3}}));
    assign stage2_age6_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d5}}) | (stage2_age6_carry & (stage2_plane6
        | ~{9{stage1_found_d5}}));
    assign stage2_age6_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d5_2}}) | (stage2_age6_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d5_2}}));
    assign stage2_age5_ahead = (stage2_plane5 & ~{9{stage1_found_d5_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d5_3}}));
    assign stage2_age5_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d6}}) | (stage2_age5_carry & (stage2_plane6
        | ~{9{stage1_found_d6}}));
    assign stage2_age5_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d6_2}}) | (stage2_age5_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d6_2}}));
    assign stage2_age4_ahead = (stage2_plane5 & ~{9{stage1_found_d6_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d6_3}}));
    assign stage2_age4_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d7}}) | (stage2_age4_carry & (stage2_plane6
        | ~{9{stage1_found_d7}}));
    assign stage2_age4_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d7_2}}) | (stage2_age4_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d7_2}}));
    assign stage2_age3_ahead = (stage2_plane5 & ~{9{stage1_found_d7_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d7_3}}));
    assign stage2_age3_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d8}}) | (stage2_age3_carry & (stage2_plane6
        | ~{9{stage1_found_d8}}));
    assign stage2_age3_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d8_2}}) | (stage2_age3_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d8_2}}));
    assign stage2_age2_ahead = (stage2_plane5 & ~{9{stage1_found_d8_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d8_3}}));
    assign stage2_age2_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d9}}) | (stage2_age2_carry & (stage2_plane6
        | ~{9{stage1_found_d9}}));
    assign stage2_age2_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d9_2}}) | (stage2_age2_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d9_2}}));
    assign stage2_age1_ahead = (stage2_plane5 & ~{9{stage1_found_d9_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d9_3}}));
    assign stage2_age1_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d10}}) | (stage2_age1_carry &
        (stage2_plane6 | ~{9{stage1_found_d10}}));
    assign stage2_age1_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d10_2}}) | (stage2_age1_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d10_2}}));
    assign stage2_age0_ahead = (stage2_plane5 & ~{9{stage1_found_d10_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{9{stage1_found_d10_3}}));
    assign stage2_age0_ahead_2 = (stage2_plane6 & ~{9{stage1_found_d11}}) | (stage2_age0_carry &
        (stage2_plane6 | ~{9{stage1_found_d11}}));
    assign stage2_age0_ahead_3 = (stage2_plane7 & ~{9{stage1_found_d11_2}}) | (stage2_age0_ahead_2 &
        (stage2_plane7 | ~{9{stage1_found_d11_2}}));
    assign stage2_bit = (stage2_age8_hits[8] ^ stage2_age8_hits[7]) ^ stage2_age8_hits[6];
    assign stage2_carry = (stage2_age8_hits[8] & stage2_age8_hits[7]) | (stage2_age8_hits[6] &
        (stage2_age8_hits[8] | stage2_age8_hits[7]));
    assign stage2_bit_2 = (stage2_age8_hits[5] ^ stage2_age8_hits[4]) ^ stage2_age8_hits[3];
    assign stage2_carry_2 = (stage2_age8_hits[5] & stage2_age8_hits[4]) | (stage2_age8_hits[3] &
        (stage2_age8_hits[5] | stage2_age8_hits[4]));
    assign stage2_bit_3 = (stage2_age8_hits[2] ^ stage2_age8_hits[1]) ^ stage2_age8_hits[0];
    assign stage2_carry_3 = (stage2_age8_hits[2] & stage2_age8_hits[1]) | (stage2_age8_hits[0] &
        (stage2_age8_hits[2] | stage2_age8_hits[1]));
    assign stage2_bit_4 = (stage2_sum_of3[0] ^ stage2_sum_of3_2[0]) ^ stage2_age7_hits[0];
    assign stage2_carry_4 = (stage2_sum_of3[0] & stage2_sum_of3_2[0]) | (stage2_age7_hits[0] &
        (stage2_sum_of3[0] | stage2_sum_of3_2[0]));
    assign stage2_bit_5 = (stage2_sum_of3[1] ^ stage2_sum_of3_2[1]) ^ stage2_carry_4;
    assign stage2_carry_5 = (stage2_sum_of3[1] & stage2_sum_of3_2[1]) | (stage2_carry_4 & (stage2_sum_of3[1] |
        stage2_sum_of3_2[1]));
    assign stage2_bit_6 = (stage2_age7_hits[8] ^ stage2_age7_hits[7]) ^ stage2_age7_hits[6];
    assign stage2_carry_6 = (stage2_age7_hits[8] & stage2_age7_hits[7]) | (stage2_age7_hits[6] &
        (stage2_age7_hits[8] | stage2_age7_hits[7]));
    assign stage2_bit_7 = (stage2_age7_hits[5] ^ stage2_age7_hits[4]) ^ stage2_age7_hits[3];
    assign stage2_carry_7 = (stage2_age7_hits[5] & stage2_age7_hits[4]) | (stage2_age7_hits[3] &
        (stage2_age7_hits[5] | stage2_age7_hits[4]));
    assign stage2_bit_8 = (stage2_sum_of3_4[0] ^ stage2_sum_of3_5[0]) ^ stage2_age6_hits[0];
    assign stage2_carry_8 = (stage2_sum_of3_4[0] & stage2_sum_of3_5[0]) | (stage2_age6_hits[0] &
        (stage2_sum_of3_4[0] | stage2_sum_of3_5[0]));
    assign stage2_bit_9 = (stage2_sum_of3_4[1] ^ stage2_sum_of3_5[1]) ^ stage2_carry_8;
    assign stage2_carry_9 = (stage2_sum_of3_4[1] & stage2_sum_of3_5[1]) | (stage2_carry_8 &
        (stage2_sum_of3_4[1] | stage2_sum_of3_5[1]));
    assign stage2_bit_10 = (stage2_waiting_3 ^ stage2_waiting_2) ^ stage2_age6_hits[8];
    assign stage2_carry_10 = (stage2_waiting_3 & stage2_waiting_2) | (stage2_age6_hits[8] & (stage2_waiting_3
        | stage2_waiting_2));
    assign stage2_bit_11 = (stage2_age6_hits[7] ^ stage2_age6_hits[6]) ^ stage2_age6_hits[5];
    assign stage2_carry_11 = (stage2_age6_hits[7] & stage2_age6_hits[6]) | (stage2_age6_hits[5] &
        (stage2_age6_hits[7] | stage2_age6_hits[6]));
    assign stage2_bit_12 = (stage2_age6_hits[4] ^ stage2_age6_hits[3]) ^ stage2_age6_hits[2];
    assign stage2_carry_12 = (stage2_age6_hits[4] & stage2_age6_hits[3]) | (stage2_age6_hits[2] &
        (stage2_age6_hits[4] | stage2_age6_hits[3]));
    assign stage2_bit_13 = (stage2_waiting_4[0] ^ stage2_sum_of3_6[0]) ^ stage2_age5_hits[0];
    assign stage2_carry_13 = (stage2_waiting_4[0] & stage2_sum_of3_6[0]) | (stage2_age5_hits[0] &
        (stage2_waiting_4[0] | stage2_sum_of3_6[0]));
    assign stage2_bit_14 = (stage2_waiting_4[1] ^ stage2_sum_of3_6[1]) ^ stage2_carry_13;
    assign stage2_carry_14 = (stage2_waiting_4[1] & stage2_sum_of3_6[1]) | (stage2_carry_13 &
        (stage2_waiting_4[1] | stage2_sum_of3_6[1]));
    assign stage2_bit_15 = (stage2_sum_of3_7[0] ^ stage2_sum_of3_8[0]) ^ stage2_age5_hits[1];
    assign stage2_carry_15 = (stage2_sum_of3_7[0] & stage2_sum_of3_8[0]) | (stage2_age5_hits[1] &
        (stage2_sum_of3_7[0] | stage2_sum_of3_8[0]));
    assign stage2_bit_16 = (stage2_sum_of3_7[1] ^ stage2_sum_of3_8[1]) ^ stage2_carry_15;
    assign stage2_carry_16 = (stage2_sum_of3_7[1] & stage2_sum_of3_8[1]) | (stage2_carry_15 &
        (stage2_sum_of3_7[1] | stage2_sum_of3_8[1]));
    assign stage2_bit_17 = (stage2_waiting_6 ^ stage2_age5_hits[8]) ^ stage2_age5_hits[7];
    assign stage2_carry_17 = (stage2_waiting_6 & stage2_age5_hits[8]) | (stage2_age5_hits[7] &
        (stage2_waiting_6 | stage2_age5_hits[8]));
    assign stage2_bit_18 = (stage2_age5_hits[6] ^ stage2_age5_hits[5]) ^ stage2_age5_hits[4];
    assign stage2_carry_18 = (stage2_age5_hits[6] & stage2_age5_hits[5]) | (stage2_age5_hits[4] &
        (stage2_age5_hits[6] | stage2_age5_hits[5]));
    assign stage2_bit_19 = (stage2_sum_of3_9[0] ^ stage2_sum_of3_10[0]) ^ stage2_age4_hits[0];
    assign stage2_carry_19 = (stage2_sum_of3_9[0] & stage2_sum_of3_10[0]) | (stage2_age4_hits[0] &
        (stage2_sum_of3_9[0] | stage2_sum_of3_10[0]));
    assign stage2_bit_20 = (stage2_sum_of3_9[1] ^ stage2_sum_of3_10[1]) ^ stage2_carry_19;
    assign stage2_carry_20 = (stage2_sum_of3_9[1] & stage2_sum_of3_10[1]) | (stage2_carry_19 &
        (stage2_sum_of3_9[1] | stage2_sum_of3_10[1]));
    assign stage2_bit_21 = (stage2_waiting_7 ^ stage2_age4_hits[8]) ^ stage2_age4_hits[7];
    assign stage2_carry_21 = (stage2_waiting_7 & stage2_age4_hits[8]) | (stage2_age4_hits[7] &
        (stage2_waiting_7 | stage2_age4_hits[8]));
    assign stage2_bit_22 = (stage2_age4_hits[6] ^ stage2_age4_hits[5]) ^ stage2_age4_hits[4];
    assign stage2_carry_22 = (stage2_age4_hits[6] & stage2_age4_hits[5]) | (stage2_age4_hits[4] &
        (stage2_age4_hits[6] | stage2_age4_hits[5]));
    assign stage2_bit_23 = (stage2_sum_of3_11[0] ^ stage2_sum_of3_12[0]) ^ stage2_age3_hits[0];
    assign stage2_carry_23 = (stage2_sum_of3_11[0] & stage2_sum_of3_12[0]) | (stage2_age3_hits[0] &
        (stage2_sum_of3_11[0] | stage2_sum_of3_12[0]));
    assign stage2_bit_24 = (stage2_sum_of3_11[1] ^ stage2_sum_of3_12[1]) ^ stage2_carry_23;
    assign stage2_carry_24 = (stage2_sum_of3_11[1] & stage2_sum_of3_12[1]) | (stage2_carry_23 &
        (stage2_sum_of3_11[1] | stage2_sum_of3_12[1]));
    assign stage2_bit_25 = (stage2_waiting_10 ^ stage2_waiting_9) ^ stage2_age3_hits[8];
    assign stage2_carry_25 = (stage2_waiting_10 & stage2_waiting_9) | (stage2_age3_hits[8] &
        (stage2_waiting_10 | stage2_waiting_9));
    assign stage2_bit_26 = (stage2_age3_hits[7] ^ stage2_age3_hits[6]) ^ stage2_age3_hits[5];
    assign stage2_carry_26 = (stage2_age3_hits[7] & stage2_age3_hits[6]) | (stage2_age3_hits[5] &
        (stage2_age3_hits[7] | stage2_age3_hits[6]));
    assign stage2_bit_27 = (stage2_age3_hits[4] ^ stage2_age3_hits[3]) ^ stage2_age3_hits[2];
    assign stage2_carry_27 = (stage2_age3_hits[4] & stage2_age3_hits[3]) | (stage2_age3_hits[2] &
        (stage2_age3_hits[4] | stage2_age3_hits[3]));
    assign stage2_bit_28 = (stage2_sum_of3_13[0] ^ stage2_sum_of3_14[0]) ^ stage2_age2_hits[0];
    assign stage2_carry_28 = (stage2_sum_of3_13[0] & stage2_sum_of3_14[0]) | (stage2_age2_hits[0] &
        (stage2_sum_of3_13[0] | stage2_sum_of3_14[0]));
    assign stage2_bit_29 = (stage2_sum_of3_13[1] ^ stage2_sum_of3_14[1]) ^ stage2_carry_28;
    assign stage2_carry_29 = (stage2_sum_of3_13[1] & stage2_sum_of3_14[1]) | (stage2_carry_28 &
        (stage2_sum_of3_13[1] | stage2_sum_of3_14[1]));
    assign stage2_bit_30 = (stage2_age2_hits[8] ^ stage2_age2_hits[7]) ^ stage2_age2_hits[6];
    assign stage2_carry_30 = (stage2_age2_hits[8] & stage2_age2_hits[7]) | (stage2_age2_hits[6] &
        (stage2_age2_hits[8] | stage2_age2_hits[7]));
    assign stage2_bit_31 = (stage2_age2_hits[5] ^ stage2_age2_hits[4]) ^ stage2_age2_hits[3];
    assign stage2_carry_31 = (stage2_age2_hits[5] & stage2_age2_hits[4]) | (stage2_age2_hits[3] &
        (stage2_age2_hits[5] | stage2_age2_hits[4]));
    assign stage2_bit_32 = (stage2_waiting_12[0] ^ stage2_sum_of3_16[0]) ^ stage2_age1_hits[0];
    assign stage2_carry_32 = (stage2_waiting_12[0] & stage2_sum_of3_16[0]) | (stage2_age1_hits[0] &
        (stage2_waiting_12[0] | stage2_sum_of3_16[0]));
    assign stage2_bit_33 = (stage2_waiting_12[1] ^ stage2_sum_of3_16[1]) ^ stage2_carry_32;
    assign stage2_carry_33 = (stage2_waiting_12[1] & stage2_sum_of3_16[1]) | (stage2_carry_32 &
        (stage2_waiting_12[1] | stage2_sum_of3_16[1]));
    assign stage2_bit_34 = (stage2_waiting_14 ^ stage2_age1_hits[8]) ^ stage2_age1_hits[7];
    assign stage2_carry_34 = (stage2_waiting_14 & stage2_age1_hits[8]) | (stage2_age1_hits[7] &
        (stage2_waiting_14 | stage2_age1_hits[8]));
    assign stage2_bit_35 = (stage2_age1_hits[6] ^ stage2_age1_hits[5]) ^ stage2_age1_hits[4];
    assign stage2_carry_35 = (stage2_age1_hits[6] & stage2_age1_hits[5]) | (stage2_age1_hits[4] &
        (stage2_age1_hits[6] | stage2_age1_hits[5]));
    assign stage2_bit_36 = (stage2_age1_hits[3] ^ stage2_age1_hits[2]) ^ stage2_age1_hits[1];
    assign stage2_carry_36 = (stage2_age1_hits[3] & stage2_age1_hits[2]) | (stage2_age1_hits[1] &
        (stage2_age1_hits[3] | stage2_age1_hits[2]));
    assign stage2_bit_37 = (stage2_waiting_15[0] ^ stage2_sum_of3_18[0]) ^ stage2_age0_hits[0];
    assign stage2_carry_37 = (stage2_waiting_15[0] & stage2_sum_of3_18[0]) | (stage2_age0_hits[0] &
        (stage2_waiting_15[0] | stage2_sum_of3_18[0]));
    assign stage2_bit_38 = (stage2_waiting_15[1] ^ stage2_sum_of3_18[1]) ^ stage2_carry_37;
    assign stage2_carry_38 = (stage2_waiting_15[1] & stage2_sum_of3_18[1]) | (stage2_carry_37 &
        (stage2_waiting_15[1] | stage2_sum_of3_18[1]));
    assign stage2_bit_39 = (stage2_sum_of3_19[0] ^ stage2_sum_of3_20[0]) ^ stage2_age0_hits[1];
    assign stage2_carry_39 = (stage2_sum_of3_19[0] & stage2_sum_of3_20[0]) | (stage2_age0_hits[1] &
        (stage2_sum_of3_19[0] | stage2_sum_of3_20[0]));
    assign stage2_bit_40 = (stage2_sum_of3_19[1] ^ stage2_sum_of3_20[1]) ^ stage2_carry_39;
    assign stage2_carry_40 = (stage2_sum_of3_19[1] & stage2_sum_of3_20[1]) | (stage2_carry_39 &
        (stage2_sum_of3_19[1] | stage2_sum_of3_20[1]));
    assign stage2_bit_41 = (stage2_age0_hits[8] ^ stage2_age0_hits[7]) ^ stage2_age0_hits[6];
    assign stage2_carry_41 = (stage2_age0_hits[8] & stage2_age0_hits[7]) | (stage2_age0_hits[6] &
        (stage2_age0_hits[8] | stage2_age0_hits[7]));
    assign stage2_from41_bit1 = stage2_sum_of81[1] | stage2_sum_of81[0];
    assign stage2_from41_bit2 = stage2_sum_of81[2] | stage2_from41_bit1;
    assign stage2_from41_bit3 = stage2_sum_of81[3] & stage2_from41_bit2;
    assign stage2_from41_bit4 = stage2_sum_of81[4] | stage2_from41_bit3;
    assign stage2_from41_bit5 = stage2_sum_of81[5] & stage2_from41_bit4;
    assign stage2_from41_bit6 = stage2_sum_of81[6] | stage2_from41_bit5;
    always @(posedge clk) begin
        stage2_age8_carry <= stage2_age8_ahead;
        stage2_age8_hits <= stage2_age8_ahead_3;
        stage2_age7_carry <= stage2_age7_ahead;
        stage2_age7_hits <= stage2_age7_ahead_3;
        stage2_age6_carry <= stage2_age6_ahead;
        stage2_age6_hits <= stage2_age6_ahead_3;
        stage2_age5_carry <= stage2_age5_ahead;
        stage2_age5_hits <= stage2_age5_ahead_3;
        stage2_age4_carry <= stage2_age4_ahead;
        stage2_age4_hits <= stage2_age4_ahead_3;
        stage2_age3_carry <= stage2_age3_ahead;
        stage2_age3_hits <= stage2_age3_ahead_3;
        stage2_age2_carry <= stage2_age2_ahead;
        stage2_age2_hits <= stage2_age2_ahead_3;
        stage2_age1_carry <= stage2_age1_ahead;
        stage2_age1_hits <= stage2_age1_ahead_3;
        stage2_age0_carry <= stage2_age0_ahead;
        stage2_age0_hits <= stage2_age0_ahead_3;
        stage2_sum_of3 <= {stage2_carry, stage2_bit};
        stage2_sum_of3_2 <= {stage2_carry_2, stage2_bit_2};
        stage2_sum_of3_3 <= {stage2_carry_3, stage2_bit_3};
        stage2_sum_of7 <= stage2_bits;
        stage2_sum_of3_4 <= {stage2_carry_6, stage2_bit_6};
        stage2_sum_of3_5 <= {stage2_carry_7, stage2_bit_7};
        stage2_waiting <= stage2_sum_of3_3;
        stage2_waiting_2 <= stage2_age7_hits[1];
        stage2_waiting_3 <= stage2_age7_hits[2];
        stage2_sum_of7_2 <= stage2_bits_2;
        stage2_sum_of3_6 <= {stage2_carry_10, stage2_bit_10};
        stage2_sum_of3_7 <= {stage2_carry_11, stage2_bit_11};
        stage2_sum_of3_8 <= {stage2_carry_12, stage2_bit_12};
        stage2_waiting_4 <= stage2_waiting;
        stage2_waiting_5 <= stage2_sum_of7;
        stage2_waiting_6 <= stage2_age6_hits[1];
        stage2_sum_of7_3 <= stage2_bits_3;
        stage2_sum_of7_4 <= stage2_bits_4;
        stage2_sum_of15 <= ({1'b0, stage2_sum_of7_2} + {1'b0, stage2_waiting_5}) + {3'd0,
            stage2_age5_hits[2]};
        stage2_sum_of3_9 <= {stage2_carry_17, stage2_bit_17};
        stage2_sum_of3_10 <= {stage2_carry_18, stage2_bit_18};
        stage2_waiting_7 <= stage2_age5_hits[3];
        stage2_sum_of7_5 <= stage2_bits_5;
        stage2_sum_of15_2 <= ({1'b0, stage2_sum_of7_3} + {1'b0, stage2_sum_of7_4}) + {3'd0,
            stage2_age4_hits[1]};
        stage2_sum_of3_11 <= {stage2_carry_21, stage2_bit_21};
        stage2_sum_of3_12 <= {stage2_carry_22, stage2_bit_22};
        stage2_waiting_8 <= stage2_sum_of15;
        stage2_waiting_9 <= stage2_age4_hits[2];
        stage2_waiting_10 <= stage2_age4_hits[3];
        stage2_sum_of7_6 <= stage2_bits_6;
        stage2_sum_of31 <= ({1'b0, stage2_sum_of15_2} + {1'b0, stage2_waiting_8}) + {4'd0,
            stage2_age3_hits[1]};
        stage2_sum_of3_13 <= {stage2_carry_25, stage2_bit_25};
        stage2_sum_of3_14 <= {stage2_carry_26, stage2_bit_26};
        stage2_sum_of3_15 <= {stage2_carry_27, stage2_bit_27};
        stage2_waiting_11 <= stage2_sum_of7_5;
        stage2_sum_of7_7 <= stage2_bits_7;
        stage2_sum_of15_3 <= ({1'b0, stage2_sum_of7_6} + {1'b0, stage2_waiting_11}) + {3'd0,
            stage2_age2_hits[1]};
        stage2_sum_of3_16 <= {stage2_carry_30, stage2_bit_30};
        stage2_sum_of3_17 <= {stage2_carry_31, stage2_bit_31};
        stage2_waiting_12 <= stage2_sum_of3_15;
        stage2_waiting_13 <= stage2_sum_of31;
        stage2_waiting_14 <= stage2_age2_hits[2];
        stage2_sum_of7_8 <= stage2_bits_8;
        stage2_sum_of3_18 <= {stage2_carry_34, stage2_bit_34};
        stage2_sum_of3_19 <= {stage2_carry_35, stage2_bit_35};
        stage2_sum_of3_20 <= {stage2_carry_36, stage2_bit_36};
        stage2_waiting_15 <= stage2_sum_of3_17;
        stage2_waiting_16 <= stage2_sum_of7_7;
        stage2_waiting_17 <= stage2_sum_of15_3;
        stage2_waiting_18 <= stage2_waiting_13;
        stage2_sum_of7_9 <= stage2_bits_9;
        stage2_sum_of7_10 <= stage2_bits_10;
        stage2_sum_of15_4 <= ({1'b0, stage2_sum_of7_8} + {1'b0, stage2_waiting_16}) + {3'd0,
            stage2_age0_hits[2]};
        stage2_sum_of47 <= ({2'd0, stage2_waiting_17} + {1'b0, stage2_waiting_18}) + {5'd0,
            stage2_age0_hits[3]};
        stage2_sum_of3_21 <= {stage2_carry_41, stage2_bit_41};
        stage2_waiting_19 <= stage2_age0_hits[4];
        stage2_waiting_20 <= stage2_age0_hits[5];
        stage2_sum_of11 <= ({2'd0, stage2_sum_of3_21} + {1'b0, stage2_sum_of7_9}) + {3'd0, stage2_waiting_19};
        stage2_sum_of23 <= ({2'd0, stage2_sum_of7_10} + {1'b0, stage2_sum_of15_4}) + {4'd0,
            stage2_waiting_20};
        stage2_waiting_21 <= stage2_sum_of47;
        stage2_sum_of34 <= {2'd0, stage2_sum_of11} + {1'b0, stage2_sum_of23};
        stage2_waiting_22 <= stage2_waiting_21;
        stage2_sum_of81 <= {1'b0, stage2_sum_of34} + {1'b0, stage2_waiting_22};
        stage2_digit <= stage2_from41_bit6;
        stage2_found_d1 <= stage2_digit;
        stage2_found_d2 <= stage2_found_d1;
        stage2_found_d3 <= stage2_found_d2;
        stage2_found_d4 <= stage2_found_d3;
        stage2_found_d5 <= stage2_found_d4;
        stage2_found_d6 <= stage2_found_d5;
        stage2_found_d7 <= stage2_found_d6;
        stage2_found_d8 <= stage2_found_d7;
        stage2_found_d9 <= stage2_found_d8;
        stage2_found_d10 <= stage2_found_d9;
        stage2_found_d11 <= stage2_found_d10;
        stage2_found_d12 <= stage2_found_d11;
        stage2_found_d13 <= stage2_found_d12;
        stage2_found_d14 <= stage2_found_d13;
        stage2_found_d15 <= stage2_found_d14;
        stage2_found_d16 <= stage2_found_d15;
        stage2_found_d17 <= stage2_found_d16;
        stage2_found_d18 <= stage2_found_d17;
        stage2_found_d19 <= stage2_found_d18;
        stage2_found_d20 <= stage2_found_d19;
        stage2_found_d21 <= stage2_found_d20;
        stage2_found_d22 <= stage2_found_d21;
        stage2_found_d23 <= stage2_found_d22;
        stage2_found_d24 <= stage2_found_d23;
        stage2_found_d25 <= stage2_found_d24;
        stage2_found_d26 <= stage2_found_d25;
        stage2_found_d27 <= stage2_found_d26;
        stage2_found_d28 <= stage2_found_d27;
        stage2_found_d29 <= stage2_found_d28;
        stage2_found_d30 <= stage2_found_d29;
        stage2_found_d31 <= stage2_found_d30;
        stage2_found_d32 <= stage2_found_d31;
        stage2_found_d33 <= stage2_found_d32;
        stage2_found_d34 <= stage2_found_d33;
        stage2_found_d35 <= stage2_found_d34;
        stage2_found_d36 <= stage2_found_d35;
        stage2_found_d37 <= stage2_found_d36;
        stage2_found_d38 <= stage2_found_d37;
        stage2_found_d39 <= stage2_found_d38;
        stage2_found_d40 <= stage2_found_d39;
        stage2_found_d41 <= stage2_found_d40;
        stage2_found_d42 <= stage2_found_d41;
        stage2_found_d43 <= stage2_found_d42;
        stage2_found_d44 <= stage2_found_d43;
        stage2_found_d45 <= stage2_found_d44;
        stage2_found_d46 <= stage2_found_d45;
        stage2_found_d47 <= stage2_found_d46;
        stage2_found_d48 <= stage2_found_d47;
        stage2_found_d49 <= stage2_found_d48;
        stage2_found_d50 <= stage2_found_d49;
        stage2_found_d51 <= stage2_found_d50;
        stage2_found_d52 <= stage2_found_d51;
        stage2_found_d53 <= stage2_found_d52;
        stage2_found_d54 <= stage2_found_d53;
        stage2_found_d55 <= stage2_found_d54;
        stage2_found_d56 <= stage2_found_d55;
        stage2_found_d57 <= stage2_found_d56;
        stage2_found_d58 <= stage2_found_d57;
        stage2_found_d59 <= stage2_found_d58;
        stage2_found_d60 <= stage2_found_d59;
        stage2_found_d61 <= stage2_found_d60;
        stage2_found_d62 <= stage2_found_d61;
        stage2_found_d63 <= stage2_found_d62;
        stage2_found_d64 <= stage2_found_d63;
        stage2_found_d65 <= stage2_found_d64;
        stage2_found_d66 <= stage2_found_d65;
        stage2_found_d67 <= stage2_found_d66;
        stage2_found_d68 <= stage2_found_d67;
    end

    // stage3: finds bits 3:3
    assign stage3_age8_ahead = (stage3_plane4 & ~{9{stage2_found_d2}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d2}}));
    assign stage3_age8_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d19}}) | (stage3_age8_ahead &
        (stage3_plane5 | ~{9{stage1_found_d19}}));
    assign stage3_age8_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d20}}) | (stage3_age8_carry &
        (stage3_plane6 | ~{9{stage1_found_d20}}));
    assign stage3_age8_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d20_2}}) | (stage3_age8_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d20_2}}));
    assign stage3_age7_ahead = (stage3_plane4 & ~{9{stage2_found_d3}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d3}}));
    assign stage3_age7_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d20_3}}) | (stage3_age7_ahead &
        (stage3_plane5 | ~{9{stage1_found_d20_3}}));
    assign stage3_age7_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d21}}) | (stage3_age7_carry &
        (stage3_plane6 | ~{9{stage1_found_d21}}));
    assign stage3_age7_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d21_2}}) | (stage3_age7_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d21_2}}));
    assign stage3_age6_ahead = (stage3_plane4 & ~{9{stage2_found_d4}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d4}}));
    assign stage3_age6_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d21_3}}) | (stage3_age6_ahead &
        (stage3_plane5 | ~{9{stage1_found_d21_3}}));
    assign stage3_age6_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d22}}) | (stage3_age6_carry &
        (stage3_plane6 | ~{9{stage1_found_d22}}));
    assign stage3_age6_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d22_2}}) | (stage3_age6_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d22_2}}));
    assign stage3_age5_ahead = (stage3_plane4 & ~{9{stage2_found_d5}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d5}}));
    assign stage3_age5_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d22_3}}) | (stage3_age5_ahead &
        (stage3_plane5 | ~{9{stage1_found_d22_3}}));
    assign stage3_age5_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d23}}) | (stage3_age5_carry &
        (stage3_plane6 | ~{9{stage1_found_d23}}));
    assign stage3_age5_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d23_2}}) | (stage3_age5_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d23_2}}));
    assign stage3_age4_ahead = (stage3_plane4 & ~{9{stage2_found_d6}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d6}}));
    assign stage3_age4_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d23_3}}) | (stage3_age4_ahead &
        (stage3_plane5 | ~{9{stage1_found_d23_3}}));
    assign stage3_age4_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d24}}) | (stage3_age4_carry &
        (stage3_plane6 | ~{9{stage1_found_d24}}));
    assign stage3_age4_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d24_2}}) | (stage3_age4_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d24_2}}));
    assign stage3_age3_ahead = (stage3_plane4 & ~{9{stage2_found_d7}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d7}}));
    assign stage3_age3_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d24_3}}) | (stage3_age3_ahead &
        (stage3_plane5 | ~{9{stage1_found_d24_3}}));
    assign stage3_age3_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d25}}) | (stage3_age3_carry &
        (stage3_plane6 | ~{9{stage1_found_d25}}));
    assign stage3_age3_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d25_2}}) | (stage3_age3_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d25_2}}));
    assign stage3_age2_ahead = (stage3_plane4 & ~{9{stage2_found_d8}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d8}}));
    assign stage3_age2_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d25_3}}) | (stage3_age2_ahead &
        (stage3_plane5 | ~{9{stage1_found_d25_3}}));
    assign stage3_age2_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d26}}) | (stage3_age2_carry &
        (stage3_plane6 | ~{9{stage1_found_d26}}));
    assign stage3_age2_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d26_2}}) | (stage3_age2_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d26_2}}));
    assign stage3_age1_ahead = (stage3_plane4 & ~{9{stage2_found_d9}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d9}}));
    assign stage3_age1_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d26_3}}) | (stage3_age1_ahead &
        (stage3_plane5 | ~{9{stage1_found_d26_3}}));
    assign stage3_age1_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d27}}) | (stage3_age1_carry &
        (stage3_plane6 | ~{9{stage1_found_d27}}));
    assign stage3_age1_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d27_2}}) | (stage3_age1_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d27_2}}));
    assign stage3_age0_ahead = (stage3_plane4 & ~{9{stage2_found_d10}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{9{stage2_found_d10}}));
    assign stage3_age0_ahead_2 = (stage3_plane5 & ~{9{stage1_found_d27_3}}) | (stage3_age0_ahead &
        (stage3_plane5 | ~{9{stage1_found_d27_3}}));
    assign stage3_age0_ahead_3 = (stage3_plane6 & ~{9{stage1_found_d28}}) | (stage3_age0_carry &
        (stage3_plane6 | ~{9{stage1_found_d28}}));
    assign stage3_age0_ahead_4 = (stage3_plane7 & ~{9{stage1_found_d28_2}}) | (stage3_age0_ahead_3 &
        (stage3_plane7 | ~{9{stage1_found_d28_2}}));
    assign stage3_bit = (stage3_age8_hits[8] ^ stage3_age8_hits[7]) ^ stage3_age8_hits[6];
    assign stage3_carry = (stage3_age8_hits[8] & stage3_age8_hits[7]) | (stage3_age8_hits[6] &
        (stage3_age8_hits[8] | stage3_age8_hits[7]));
    assign stage3_bit_2 = (stage3_age8_hits[5] ^ stage3_age8_hits[4]) ^ stage3_age8_hits[3];
    assign stage3_carry_2 = (stage3_age8_hits[5] & stage3_age8_hits[4]) | (stage3_age8_hits[3] &
        (stage3_age8_hits[5] | stage3_age8_hits[4]));
    assign stage3_bit_3 = (stage3_age8_hits[2] ^ stage3_age8_hits[1]) ^ stage3_age8_hits[0];
    assign stage3_carry_3 = (stage3_age8_hits[2] & stage3_age8_hits[1]) | (stage3_age8_hits[0] &
        (stage3_age8_hits[2] | stage3_age8_hits[1]));
    assign stage3_bit_4 = (stage3_sum_of3[0] ^ stage3_sum_of3_2[0]) ^ stage3_age7_hits[0];
    assign stage3_carry_4 = (stage3_sum_of3[0] & stage3_sum_of3_2[0]) | (stage3_age7_hits[0] &
        (stage3_sum_of3[0] | stage3_sum_of3_2[0]));
    assign stage3_bit_5 = (stage3_sum_of3[1] ^ stage3_sum_of3_2[1]) ^ stage3_carry_4;
    assign stage3_carry_5 = (stage3_sum_of3[1] & stage3_sum_of3_2[1]) | (stage3_carry_4 & (stage3_sum_of3[1] |
        stage3_sum_of3_2[1]));
    assign stage3_bit_6 = (stage3_age7_hits[8] ^ stage3_age7_hits[7]) ^ stage3_age7_hits[6];
    assign stage3_carry_6 = (stage3_age7_hits[8] & stage3_age7_hits[7]) | (stage3_age7_hits[6] &
        (stage3_age7_hits[8] | stage3_age7_hits[7]));
    assign stage3_bit_7 = (stage3_age7_hits[5] ^ stage3_age7_hits[4]) ^ stage3_age7_hits[3];
    assign stage3_carry_7 = (stage3_age7_hits[5] & stage3_age7_hits[4]) | (stage3_age7_hits[3] &
        (stage3_age7_hits[5] | stage3_age7_hits[4]));
    assign stage3_bit_8 = (stage3_sum_of3_4[0] ^ stage3_sum_of3_5[0]) ^ stage3_age6_hits[0];
    assign stage3_carry_8 = (stage3_sum_of3_4[0] & stage3_sum_of3_5[0]) | (stage3_age6_hits[0] &
        (stage3_sum_of3_4[0] | stage3_sum_of3_5[0]));
    assign stage3_bit_9 = (stage3_sum_of3_4[1] ^ stage3_sum_of3_5[1]) ^ stage3_carry_8;
    assign stage3_carry_9 = (stage3_sum_of3_4[1] & stage3_sum_of3_5[1]) | (stage3_carry_8 &
        (stage3_sum_of3_4[1] | stage3_sum_of3_5[1]));
    assign stage3_bit_10 = (stage3_waiting_3 ^ stage3_waiting_2) ^ stage3_age6_hits[8];
    assign stage3_carry_10 = (stage3_waiting_3 & stage3_waiting_2) | (stage3_age6_hits[8] & (stage3_waiting_3
        | stage3_waiting_2));
    assign stage3_bit_11 = (stage3_age6_hits[7] ^ stage3_age6_hits[6]) ^ stage3_age6_hits[5];
    assign stage3_carry_11 = (stage3_age6_hits[7] & stage3_age6_hits[6]) | (stage3_age6_hits[5] &
        (stage3_age6_hits[7] | stage3_age6_hits[6]));
    assign stage3_bit_12 = (stage3_age6_hits[4] ^ stage3_age6_hits[3]) ^ stage3_age6_hits[2];
    assign stage3_carry_12 = (stage3_age6_hits[4] & stage3_age6_hits[3]) | (stage3_age6_hits[2] &
        (stage3_age6_hits[4] | stage3_age6_hits[3]));
    assign stage3_bit_13 = (stage3_waiting_4[0] ^ stage3_sum_of3_6[0]) ^ stage3_age5_hits[0];
    assign stage3_carry_13 = (stage3_waiting_4[0] & stage3_sum_of3_6[0]) | (stage3_age5_hits[0] &
        (stage3_waiting_4[0] | stage3_sum_of3_6[0]));
    assign stage3_bit_14 = (stage3_waiting_4[1] ^ stage3_sum_of3_6[1]) ^ stage3_carry_13;
    assign stage3_carry_14 = (stage3_waiting_4[1] & stage3_sum_of3_6[1]) | (stage3_carry_13 &
        (stage3_waiting_4[1] | stage3_sum_of3_6[1]));
    assign stage3_bit_15 = (stage3_sum_of3_7[0] ^ stage3_sum_of3_8[0]) ^ stage3_age5_hits[1];
    assign stage3_carry_15 = (stage3_sum_of3_7[0] & stage3_sum_of3_8[0]) | (stage3_age5_hits[1] &
        (stage3_sum_of3_7[0] | stage3_sum_of3_8[0]));
    assign stage3_bit_16 = (stage3_sum_of3_7[1] ^ stage3_sum_of3_8[1]) ^ stage3_carry_15;
    assign stage3_carry_16 = (stage3_sum_of3_7[1] & stage3_sum_of3_8[1]) | (stage3_carry_15 &
        (stage3_sum_of3_7[1] | stage3_sum_of3_8[1]));
    assign stage3_bit_17 = (stage3_waiting_6 ^ stage3_age5_hits[8]) ^ stage3_age5_hits[7];
    assign stage3_carry_17 = (stage3_waiting_6 & stage3_age5_hits[8]) | (stage3_age5_hits[7] &
        (stage3_waiting_6 | stage3_age5_hits[8]));
    assign stage3_bit_18 = (stage3_age5_hits[6] ^ stage3_age5_hits[5]) ^ stage3_age5_hits[4];
    assign stage3_carry_18 = (stage3_age5_hits[6] & stage3_age5_hits[5]) | (stage3_age5_hits[4] &
        (stage3_age5_hits[6] | stage3_age5_hits[5]));
    assign stage3_bit_19 = (stage3_sum_of3_9[0] ^ stage3_sum_of3_10[0]) ^ stage3_age4_hits[0];
    assign stage3_carry_19 = (stage3_sum_of3_9[0] & stage3_sum_of3_10[0]) | (stage3_age4_hits[0] &
        (stage3_sum_of3_9[0] | stage3_sum_of3_10[0]));
    assign stage3_bit_20 = (stage3_sum_of3_9[1] ^ stage3_sum_of3_10[1]) ^ stage3_carry_19;
    assign stage3_carry_20 = (stage3_sum_of3_9[1] & stage3_sum_of3_10[1]) | (stage3_carry_19 &
        (stage3_sum_of3_9[1] | stage3_sum_of3_10[1]));
    assign stage3_bit_21 = (stage3_waiting_7 ^ stage3_age4_hits[8]) ^ stage3_age4_hits[7];
    assign stage3_carry_21 = (stage3_waiting_7 & stage3_age4_hits[8]) | (stage3_age4_hits[7] &
        (stage3_waiting_7 | stage3_age4_hits[8]));
    assign stage3_bit_22 = (stage3_age4_hits[6] ^ stage3_age4_hits[5]) ^ stage3_age4_hits[4];
    assign stage3_carry_22 = (stage3_age4_hits[6] & stage3_age4_hits[5]) | (stage3_age4_hits[4] &
        (stage3_age4_hits[6] | stage3_age4_hits[5]));
    assign stage3_bit_23 = (stage3_sum_of3_11[0] ^ stage3_sum_of3_12[0]) ^ stage3_age3_hits[0];
    assign stage3_carry_23 = (stage3_sum_of3_11[0] & stage3_sum_of3_12[0]) | (stage3_age3_hits[0] &
        (stage3_sum_of3_11[0] | stage3_sum_of3_12[0]));
    assign stage3_bit_24 = (stage3_sum_of3_11[1] ^ stage3_sum_of3_12[1]) ^ stage3_carry_23;
    assign stage3_carry_24 = (stage3_sum_of3_11[1] & stage3_sum_of3_12[1]) | (stage3_carry_23 &
        (stage3_sum_of3_11[1] | stage3_sum_of3_12[1]));
    assign stage3_bit_25 = (stage3_waiting_10 ^ stage3_waiting_9) ^ stage3_age3_hits[8];
    assign stage3_carry_25 = (stage3_waiting_10 & stage3_waiting_9) | (stage3_age3_hits[8] &
        (stage3_waiting_10 | stage3_waiting_9));
    assign stage3_bit_26 = (stage3_age3_hits[7] ^ stage3_age3_hits[6]) ^ stage3_age3_hits[5];
    assign stage3_carry_26 = (stage3_age3_hits[7] & stage3_age3_hits[6]) | (stage3_age3_hits[5] &
        (stage3_age3_hits[7] | stage3_age3_hits[6]));
    assign stage3_bit_27 = (stage3_age3_hits[4] ^ stage3_age3_hits[3]) ^ stage3_age3_hits[2];
    assign stage3_carry_27 = (stage3_age3_hits[4] & stage3_age3_hits[3]) | (stage3_age3_hits[2] &
        (stage3_age3_hits[4] | stage3_age3_hits[3]));
    assign stage3_bit_28 = (stage3_sum_of3_13[0] ^ stage3_sum_of3_14[0]) ^ stage3_age2_hits[0];
    assign stage3_carry_28 = (stage3_sum_of3_13[0] & stage3_sum_of3_14[0]) | (stage3_age2_hits[0] &
        (stage3_sum_of3_13[0] | stage3_sum_of3_14[0]));
    assign stage3_bit_29 = (stage3_sum_of3_13[1] ^ stage3_sum_of3_14[1]) ^ stage3_carry_28;
    assign stage3_carry_29 = (stage3_sum_of3_13[1] & stage3_sum_of3_14[1]) | (stage3_carry_28 &
        (stage3_sum_of3_13[1] | stage3_sum_of3_14[1]));
    assign stage3_bit_30 = (stage3_age2_hits[8] ^ stage3_age2_hits[7]) ^ stage3_age2_hits[6];
    assign stage3_carry_30 = (stage3_age2_hits[8] & stage3_age2_hits[7]) | (stage3_age2_hits[6] &
        (stage3_age2_hits[8] | stage3_age2_hits[7]));
    assign stage3_bit_31 = (stage3_age2_hits[5] ^ stage3_age2_hits[4]) ^ stage3_age2_hits[3];
    assign stage3_carry_31 = (stage3_age2_hits[5] & stage3_age2_hits[4]) | (stage3_age2_hits[3] &
        (stage3_age2_hits[5] | stage3_age2_hits[4]));
    assign stage3_bit_32 = (stage3_waiting_12[0] ^ stage3_sum_of3_16[0]) ^ stage3_age1_hits[0];
    assign stage3_carry_32 = (stage3_waiting_12[0] & stage3_sum_of3_16[0]) | (stage3_age1_hits[0] &
        (stage3_waiting_12[0] | stage3_sum_of3_16[0]));
    assign stage3_bit_33 = (stage3_waiting_12[1] ^ stage3_sum_of3_16[1]) ^ stage3_carry_32;
    assign stage3_carry_33 = (stage3_waiting_12[1] & stage3_sum_of3_16[1]) | (stage3_carry_32 &
        (stage3_waiting_12[1] | stage3_sum_of3_16[1]));
    assign stage3_bit_34 = (stage3_waiting_14 ^ stage3_age1_hits[8]) ^ stage3_age1_hits[7];
    assign stage3_carry_34 = (stage3_waiting_14 & stage3_age1_hits[8]) | (stage3_age1_hits[7] &
        (stage3_waiting_14 | stage3_age1_hits[8]));
    assign stage3_bit_35 = (stage3_age1_hits[6] ^ stage3_age1_hits[5]) ^ stage3_age1_hits[4];
    assign stage3_carry_35 = (stage3_age1_hits[6] & stage3_age1_hits[5]) | (stage3_age1_hits[4] &
        (stage3_age1_hits[6] | stage3_age1_hits[5]));
    assign stage3_bit_36 = (stage3_age1_hits[3] ^ stage3_age1_hits[2]) ^ stage3_age1_hits[1];
    assign stage3_carry_36 = (stage3_age1_hits[3] & stage3_age1_hits[2]) | (stage3_age1_hits[1] &
        (stage3_age1_hits[3] | stage3_age1_hits[2]));
    assign stage3_bit_37 = (stage3_waiting_15[0] ^ stage3_sum_of3_18[0]) ^ stage3_age0_hits[0];
    assign stage3_carry_37 = (stage3_waiting_15[0] & stage3_sum_of3_18[0]) | (stage3_age0_hits[0] &
        (stage3_waiting_15[0] | stage3_sum_of3_18[0]));
    assign stage3_bit_38 = (stage3_waiting_15[1] ^ stage3_sum_of3_18[1]) ^ stage3_carry_37;
    assign stage3_carry_38 = (stage3_waiting_15[1] & stage3_sum_of3_18[1]) | (stage3_carry_37 &
        (stage3_waiting_15[1] | stage3_sum_of3_18[1]));
    assign stage3_bit_39 = (stage3_sum_of3_19[0] ^ stage3_sum_of3_20[0]) ^ stage3_age0_hits[1];
    assign stage3_carry_39 = (stage3_sum_of3_19[0] & stage3_sum_of3_20[0]) | (stage3_age0_hits[1] &
        (stage3_sum_of3_19[0] | stage3_sum_of3_20[0]));
    assign stage3_bit_40 = (stage3_sum_of3_19[1] ^ stage3_sum_of3_20[1]) ^ stage3_carry_39;
    assign stage3_carry_40 = (stage3_sum_of3_19[1] & stage3_sum_of3_20[1]) | (stage3_carry_39 &
        (stage3_sum_of3_19[1] | stage3_sum_of3_20[1]));
    assign stage3_bit_41 = (stage3_age0_hits[8] ^ stage3_age0_hits[7]) ^ stage3_age0_hits[6];
    assign stage3_carry_41 = (stage3_age0_hits[8] & stage3_age0_hits[7]) | (stage3_age0_hits[6] &
        (stage3_age0_hits[8] | stage3_age0_hits[7]));
    assign stage3_from41_bit1 = stage3_sum_of81[1] | stage3_sum_of81[0];
    assign stage3_from41_bit2 = stage3_sum_of81[2] | stage3_from41_bit1;
    assign stage3_from41_bit3 = stage3_sum_of81[3] & stage3_from41_bit2;
    assign stage3_from41_bit4 = stage3_sum_of81[4] | stage3_from41_bit3;
    assign stage3_from41_bit5 = stage3_sum_of81[5] & stage3_from41_bit4;
    assign stage3_from41_bit6 = stage3_sum_of81[6] | stage3_from41_bit5;
    always @(posedge clk) begin
        stage3_plane3_d1 <= stage3_plane3;
        stage3_age8_carry <= stage3_age8_ahead_2;
        stage3_age8_hits <= stage3_age8_ahead_4;
        stage3_age7_carry <= stage3_age7_ahead_2;
        stage3_age7_hits <= stage3_age7_ahead_4;
        stage3_age6_carry <= stage3_age6_ahead_2;
        stage3_age6_hits <= stage3_age6_ahead_4;
        stage3_age5_carry <= stage3_age5_ahead_2;
        stage3_age5_hits <= stage3_age5_ahead_4;
        stage3_age4_carry <= stage3_age4_ahead_2;
        stage3_age4_hits <= stage3_age4_ahead_4;
        stage3_age3_carry <= stage3_age3_ahead_2;
        stage3_age3_hits <= stage3_age3_ahead_4;
        stage3_age2_carry <= stage3_age2_ahead_2;
        stage3_age2_hits <= stage3_age2_ahead_4;
        stage3_age1_carry <= stage3_age1_ahead_2;
        stage3_age1_hits <= stage3_age1_ahead_4;
        stage3_age0_carry <= stage3_age0_ahead_2;
        stage3_age0_hits <= stage3_age0_ahead_4;
        stage3_sum_of3 <= {stage3_carry, stage3_bit};
        stage3_sum_of3_2 <= {stage3_carry_2, stage3_bit_2};
        stage3_sum_of3_3 <= {stage3_carry_3, stage3_bit_3};
        stage3_sum_of7 <= stage3_bits;
        stage3_sum_of3_4 <= {stage3_carry_6, stage3_bit_6};
        stage3_sum_of3_5 <= {stage3_carry_7, stage3_bit_7};
        stage3_waiting <= stage3_sum_of3_3;
        stage3_waiting_2 <= stage3_age7_hits[1];
        stage3_waiting_3 <= stage3_age7_hits[2];
        stage3_sum_of7_2 <= stage3_bits_2;
        stage3_sum_of3_6 <= {stage3_carry_10, stage3_bit_10};
        stage3_sum_of3_7 <= {stage3_carry_11, stage3_bit_11};
        stage3_sum_of3_8 <= {stage3_carry_12, stage3_bit_12};
        stage3_waiting_4 <= stage3_waiting;
        stage3_waiting_5 <= stage3_sum_of7;
        stage3_waiting_6 <= stage3_age6_hits[1];
        stage3_sum_of7_3 <= stage3_bits_3;
        stage3_sum_of7_4 <= stage3_bits_4;
        stage3_sum_of15 <= ({1'b0, stage3_sum_of7_2} + {1'b0, stage3_waiting_5}) + {3'd0,
            stage3_age5_hits[2]};
        stage3_sum_of3_9 <= {stage3_carry_17, stage3_bit_17};
        stage3_sum_of3_10 <= {stage3_carry_18, stage3_bit_18};
        stage3_waiting_7 <= stage3_age5_hits[3];
        stage3_sum_of7_5 <= stage3_bits_5;
        stage3_sum_of15_2 <= ({1'b0, stage3_sum_of7_3} + {1'b0, stage3_sum_of7_4}) + {3'd0,
            stage3_age4_hits[1]};
        stage3_sum_of3_11 <= {stage3_carry_21, stage3_bit_21};
        stage3_sum_of3_12 <= {stage3_carry_22, stage3_bit_22};
        stage3_waiting_8 <= stage3_sum_of15;
        stage3_waiting_9 <= stage3_age4_hits[2];
        stage3_waiting_10 <= stage3_age4_hits[3];
        stage3_sum_of7_6 <= stage3_bits_6;
        stage3_sum_of31 <= ({1'b0, stage3_sum_of15_2} + {1'b0, stage3_waiting_8}) + {4'd0,
            stage3_age3_hits[1]};
        stage3_sum_of3_13 <= {stage3_carry_25, stage3_bit_25};
        stage3_sum_of3_14 <= {stage3_carry_26, stage3_bit_26};
        stage3_sum_of3_15 <= {stage3_carry_27, stage3_bit_27};
        stage3_waiting_11 <= stage3_sum_of7_5;
        stage3_sum_of7_7 <= stage3_bits_7;
        stage3_sum_of15_3 <= ({1'b0, stage3_sum_of7_6} + {1'b0, stage3_waiting_11}) + {3'd0,
            stage3_age2_hits[1]};
        stage3_sum_of3_16 <= {stage3_carry_30, stage3_bit_30};
        stage3_sum_of3_17 <= {stage3_carry_31, stage3_bit_31};
        stage3_waiting_12 <= stage3_sum_of3_15;
        stage3_waiting_13 <= stage3_sum_of31;
        stage3_waiting_14 <= stage3_age2_hits[2];
        stage3_sum_of7_8 <= stage3_bits_8;
        stage3_sum_of3_18 <= {stage3_carry_34, stage3_bit_34};
        stage3_sum_of3_19 <= {stage3_carry_35, stage3_bit_35};
        stage3_sum_of3_20 <= {stage3_carry_36, stage3_bit_36};
        stage3_waiting_15 <= stage3_sum_of3_17;
        stage3_waiting_16 <= stage3_sum_of7_7;
        stage3_waiting_17 <= stage3_sum_of15_3;
        stage3_waiting_18 <= stage3_waiting_13;
        stage3_sum_of7_9 <= stage3_bits_9;
        stage3_sum_of7_10 <= stage3_bits_10;
        stage3_sum_of15_4 <= ({1'b0, stage3_sum_of7_8} + {1'b0, stage3_waiting_16}) + {3'd0,
            stage3_age0_hits[2]};
        stage3_sum_of47 <= ({2'd0, stage3_waiting_17} + {1'b0, stage3_waiting_18}) + {5'd0,
            stage3_age0_hits[3]};
        stage3_sum_of3_21 <= {stage3_carry_41, stage3_bit_41};
        stage3_waiting_19 <= stage3_age0_hits[4];
        stage3_waiting_20 <= stage3_age0_hits[5];
        stage3_sum_of11 <= ({2'd0, stage3_sum_of3_21} + {1'b0, stage3_sum_of7_9}) + {3'd0, stage3_waiting_19};
        stage3_sum_of23 <= ({2'd0, stage3_sum_of7_10} + {1'b0, stage3_sum_of15_4}) + {4'd0,
            stage3_waiting_20};
        stage3_waiting_21 <= stage3_sum_of47;
        stage3_sum_of34 <= {2'd0, stage3_sum_of11} + {1'b0, stage3_sum_of23};
        stage3_waiting_22 <= stage3_waiting_21;
        stage3_sum_of81 <= {1'b0, stage3_sum_of34} + {1'b0, stage3_waiting_22};
        stage3_digit <= stage3_from41_bit6;
        stage3_found_d1 <= stage3_digit;
        stage3_found_d2 <= stage3_found_d1;
        stage3_found_d3 <= stage3_found_d2;
        stage3_found_d4 <= stage3_found_d3;
        stage3_found_d5 <= stage3_found_d4;
        stage3_found_d6 <= stage3_found_d5;
        stage3_found_d7 <= stage3_found_d6;
        stage3_found_d8 <= stage3_found_d7;
        stage3_found_d9 <= stage3_found_d8;
        stage3_found_d10 <= stage3_found_d9;
        stage3_found_d11 <= stage3_found_d10;
        stage3_found_d12 <= stage3_found_d11;
        stage3_found_d13 <= stage3_found_d12;
        stage3_found_d14 <= stage3_found_d13;
        stage3_found_d15 <= stage3_found_d14;
        stage3_found_d16 <= stage3_found_d15;
        stage3_found_d17 <= stage3_found_d16;
        stage3_found_d18 <= stage3_found_d17;
        stage3_found_d19 <= stage3_found_d18;
        stage3_found_d20 <= stage3_found_d19;
        stage3_found_d21 <= stage3_found_d20;
        stage3_found_d22 <= stage3_found_d21;
        stage3_found_d23 <= stage3_found_d22;
        stage3_found_d24 <= stage3_found_d23;
        stage3_found_d25 <= stage3_found_d24;
        stage3_found_d26 <= stage3_found_d25;
        stage3_found_d27 <= stage3_found_d26;
        stage3_found_d28 <= stage3_found_d27;
        stage3_found_d29 <= stage3_found_d28;
        stage3_found_d30 <= stage3_found_d29;
        stage3_found_d31 <= stage3_found_d30;
        stage3_found_d32 <= stage3_found_d31;
        stage3_found_d33 <= stage3_found_d32;
        stage3_found_d34 <= stage3_found_d33;
        stage3_found_d35 <= stage3_found_d34;
        stage3_found_d36 <= stage3_found_d35;
        stage3_found_d37 <= stage3_found_d36;
        stage3_found_d38 <= stage3_found_d37;
        stage3_found_d39 <= stage3_found_d38;
        stage3_found_d40 <= stage3_found_d39;
        stage3_found_d41 <= stage3_found_d40;
        stage3_found_d42 <= stage3_found_d41;
        stage3_found_d43 <= stage3_found_d42;
        stage3_found_d44 <= stage3_found_d43;
        stage3_found_d45 <= stage3_found_d44;
        stage3_found_d46 <= stage3_found_d45;
        stage3_found_d47 <= stage3_found_d46;
        stage3_found_d48 <= stage3_found_d47;
        stage3_found_d49 <= stage3_found_d48;
        stage3_found_d50 <= stage3_found_d49;
        stage3_found_d51 <= stage3_found_d50;
    end

    // stage4: finds bits 2:2
    assign stage4_age8_ahead = (stage4_plane3 & ~{9{stage3_found_d1}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d1}}));
    assign stage4_age8_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d19}}) | (stage4_age8_carry &
        (stage4_plane4 | ~{9{stage2_found_d19}}));
    assign stage4_age8_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d36}}) | (stage4_age8_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d36}}));
    assign stage4_age8_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d37}}) | (stage4_age8_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d37}}));
    assign stage4_age8_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d37_2}}) | (stage4_age8_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d37_2}}));
    assign stage4_age7_ahead = (stage4_plane3 & ~{9{stage3_found_d2}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d2}}));
    assign stage4_age7_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d20}}) | (stage4_age7_carry &
        (stage4_plane4 | ~{9{stage2_found_d20}}));
    assign stage4_age7_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d37_3}}) | (stage4_age7_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d37_3}}));
    assign stage4_age7_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d38}}) | (stage4_age7_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d38}}));
    assign stage4_age7_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d38_2}}) | (stage4_age7_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d38_2}}));
    assign stage4_age6_ahead = (stage4_plane3 & ~{9{stage3_found_d3}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d3}}));
    assign stage4_age6_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d21}}) | (stage4_age6_carry &
        (stage4_plane4 | ~{9{stage2_found_d21}}));
    assign stage4_age6_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d38_3}}) | (stage4_age6_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d38_3}}));
    assign stage4_age6_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d39}}) | (stage4_age6_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d39}}));
    assign stage4_age6_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d39_2}}) | (stage4_age6_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d39_2}}));
    assign stage4_age5_ahead = (stage4_plane3 & ~{9{stage3_found_d4}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d4}}));
    assign stage4_age5_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d22}}) | (stage4_age5_carry &
        (stage4_plane4 | ~{9{stage2_found_d22}}));
    assign stage4_age5_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d39_3}}) | (stage4_age5_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d39_3}}));
    assign stage4_age5_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d40}}) | (stage4_age5_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d40}}));
    assign stage4_age5_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d40_2}}) | (stage4_age5_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d40_2}}));
    assign stage4_age4_ahead = (stage4_plane3 & ~{9{stage3_found_d5}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d5}}));
    assign stage4_age4_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d23}}) | (stage4_age4_carry &
        (stage4_plane4 | ~{9{stage2_found_d23}}));
    assign stage4_age4_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d40_3}}) | (stage4_age4_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d40_3}}));
    assign stage4_age4_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d41}}) | (stage4_age4_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d41}}));
    assign stage4_age4_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d41_2}}) | (stage4_age4_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d41_2}}));
    assign stage4_age3_ahead = (stage4_plane3 & ~{9{stage3_found_d6}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d6}}));
    assign stage4_age3_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d24}}) | (stage4_age3_carry &
        (stage4_plane4 | ~{9{stage2_found_d24}}));
    assign stage4_age3_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d41_3}}) | (stage4_age3_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d41_3}}));
    assign stage4_age3_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d42}}) | (stage4_age3_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d42}}));
    assign stage4_age3_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d42_2}}) | (stage4_age3_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d42_2}}));
    assign stage4_age2_ahead = (stage4_plane3 & ~{9{stage3_found_d7}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d7}}));
    assign stage4_age2_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d25}}) | (stage4_age2_carry &
        (stage4_plane4 | ~{9{stage2_found_d25}}));
    assign stage4_age2_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d42_3}}) | (stage4_age2_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d42_3}}));
    assign stage4_age2_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d43}}) | (stage4_age2_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d43}}));
    assign stage4_age2_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d43_2}}) | (stage4_age2_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d43_2}}));
    assign stage4_age1_ahead = (stage4_plane3 & ~{9{stage3_found_d8}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d8}}));
    assign stage4_age1_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d26}}) | (stage4_age1_carry &
        (stage4_plane4 | ~{9{stage2_found_d26}}));
    assign stage4_age1_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d43_3}}) | (stage4_age1_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d43_3}}));
    assign stage4_age1_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d44}}) | (stage4_age1_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d44}}));
    assign stage4_age1_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d44_2}}) | (stage4_age1_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d44_2}}));
    assign stage4_age0_ahead = (stage4_plane3 & ~{9{stage3_found_d9}}) | (stage4_plane2 & (stage4_plane3 |
        ~{9{stage3_found_d9}}));
    assign stage4_age0_ahead_2 = (stage4_plane4 & ~{9{stage2_found_d27}}) | (stage4_age0_carry &
        (stage4_plane4 | ~{9{stage2_found_d27}}));
    assign stage4_age0_ahead_3 = (stage4_plane5 & ~{9{stage1_found_d44_3}}) | (stage4_age0_ahead_2 &
        (stage4_plane5 | ~{9{stage1_found_d44_3}}));
    assign stage4_age0_ahead_4 = (stage4_plane6 & ~{9{stage1_found_d45}}) | (stage4_age0_carry_2 &
        (stage4_plane6 | ~{9{stage1_found_d45}}));
    assign stage4_age0_ahead_5 = (stage4_plane7 & ~{9{stage1_found_d45_2}}) | (stage4_age0_ahead_4 &
        (stage4_plane7 | ~{9{stage1_found_d45_2}}));
    assign stage4_bit = (stage4_age8_hits[8] ^ stage4_age8_hits[7]) ^ stage4_age8_hits[6];
    assign stage4_carry = (stage4_age8_hits[8] & stage4_age8_hits[7]) | (stage4_age8_hits[6] &
        (stage4_age8_hits[8] | stage4_age8_hits[7]));
    assign stage4_bit_2 = (stage4_age8_hits[5] ^ stage4_age8_hits[4]) ^ stage4_age8_hits[3];
    assign stage4_carry_2 = (stage4_age8_hits[5] & stage4_age8_hits[4]) | (stage4_age8_hits[3] &
        (stage4_age8_hits[5] | stage4_age8_hits[4]));
    assign stage4_bit_3 = (stage4_age8_hits[2] ^ stage4_age8_hits[1]) ^ stage4_age8_hits[0];
    assign stage4_carry_3 = (stage4_age8_hits[2] & stage4_age8_hits[1]) | (stage4_age8_hits[0] &
        (stage4_age8_hits[2] | stage4_age8_hits[1]));
    assign stage4_bit_4 = (stage4_sum_of3[0] ^ stage4_sum_of3_2[0]) ^ stage4_age7_hits[0];
    assign stage4_carry_4 = (stage4_sum_of3[0] & stage4_sum_of3_2[0]) | (stage4_age7_hits[0] &
        (stage4_sum_of3[0] | stage4_sum_of3_2[0]));
    assign stage4_bit_5 = (stage4_sum_of3[1] ^ stage4_sum_of3_2[1]) ^ stage4_carry_4;
    assign stage4_carry_5 = (stage4_sum_of3[1] & stage4_sum_of3_2[1]) | (stage4_carry_4 & (stage4_sum_of3[1] |
        stage4_sum_of3_2[1]));
    assign stage4_bit_6 = (stage4_age7_hits[8] ^ stage4_age7_hits[7]) ^ stage4_age7_hits[6];
    assign stage4_carry_6 = (stage4_age7_hits[8] & stage4_age7_hits[7]) | (stage4_age7_hits[6] &
        (stage4_age7_hits[8] | stage4_age7_hits[7]));
    assign stage4_bit_7 = (stage4_age7_hits[5] ^ stage4_age7_hits[4]) ^ stage4_age7_hits[3];
    assign stage4_carry_7 = (stage4_age7_hits[5] & stage4_age7_hits[4]) | (stage4_age7_hits[3] &
        (stage4_age7_hits[5] | stage4_age7_hits[4]));
    assign stage4_bit_8 = (stage4_sum_of3_4[0] ^ stage4_sum_of3_5[0]) ^ stage4_age6_hits[0];
    assign stage4_carry_8 = (stage4_sum_of3_4[0] & stage4_sum_of3_5[0]) | (stage4_age6_hits[0] &
        (stage4_sum_of3_4[0] | stage4_sum_of3_5[0]));
    assign stage4_bit_9 = (stage4_sum_of3_4[1] ^ stage4_sum_of3_5[1]) ^ stage4_carry_8;
    assign stage4_carry_9 = (stage4_sum_of3_4[1] & stage4_sum_of3_5[1]) | (stage4_carry_8 &
        (stage4_sum_of3_4[1] | stage4_sum_of3_5[1]));
    assign stage4_bit_10 = (stage4_waiting_3 ^ stage4_waiting_2) ^ stage4_age6_hits[8];
    assign stage4_carry_10 = (stage4_waiting_3 & stage4_waiting_2) | (stage4_age6_hits[8] & (stage4_waiting_3
        | stage4_waiting_2));
    assign stage4_bit_11 = (stage4_age6_hits[7] ^ stage4_age6_hits[6]) ^ stage4_age6_hits[5];
    assign stage4_carry_11 = (stage4_age6_hits[7] & stage4_age6_hits[6]) | (stage4_age6_hits[5] &
        (stage4_age6_hits[7] | stage4_age6_hits[6]));
    assign stage4_bit_12 = (stage4_age6_hits[4] ^ stage4_age6_hits[3]) ^ stage4_age6_hits[2];
    assign stage4_carry_12 = (stage4_age6_hits[4] & stage4_age6_hits[3]) | (stage4_age6_hits[2] &
        (stage4_age6_hits[4] | stage4_age6_hits[3]));
    assign stage4_bit_13 = (stage4_waiting_4[0] ^ stage4_sum_of3_6[0]) ^ stage4_age5_hits[0];
    assign stage4_carry_13 = (stage4_waiting_4[0] & stage4_sum_of3_6[0]) | (stage4_age5_hits[0] &
        (stage4_waiting_4[0] | stage4_sum_of3_6[0]));
    assign stage4_bit_14 = (stage4_waiting_4[1] ^ stage4_sum_of3_6[1]) ^ stage4_carry_13;
    assign stage4_carry_14 = (stage4_waiting_4[1] & stage4_sum_of3_6[1]) | (stage4_carry_13 &
        (stage4_waiting_4[1] | stage4_sum_of3_6[1]));
    assign stage4_bit_15 = (stage4_sum_of3_7[0] ^ stage4_sum_of3_8[0]) ^ stage4_age5_hits[1];
    assign stage4_carry_15 = (stage4_sum_of3_7[0] & stage4_sum_of3_8[0]) | (stage4_age5_hits[1] &
        (stage4_sum_of3_7[0] | stage4_sum_of3_8[0]));
    assign stage4_bit_16 = (stage4_sum_of3_7[1] ^ stage4_sum_of3_8[1]) ^ stage4_carry_15;
    assign stage4_carry_16 = (stage4_sum_of3_7[1] & stage4_sum_of3_8[1]) | (stage4_carry_15 &
        (stage4_sum_of3_7[1] | stage4_sum_of3_8[1]));
    assign stage4_bit_17 = (stage4_waiting_6 ^ stage4_age5_hits[8]) ^ stage4_age5_hits[7];
    assign stage4_carry_17 = (stage4_waiting_6 & stage4_age5_hits[8]) | (stage4_age5_hits[7] &
        (stage4_waiting_6 | stage4_age5_hits[8]));
    assign stage4_bit_18 = (stage4_age5_hits[6] ^ stage4_age5_hits[5]) ^ stage4_age5_hits[4];
    assign stage4_carry_18 = (stage4_age5_hits[6] & stage4_age5_hits[5]) | (stage4_age5_hits[4] &
        (stage4_age5_hits[6] | stage4_age5_hits[5]));
    assign stage4_bit_19 = (stage4_sum_of3_9[0] ^ stage4_sum_of3_10[0]) ^ stage4_age4_hits[0];
    assign stage4_carry_19 = (stage4_sum_of3_9[0] & stage4_sum_of3_10[0]) | (stage4_age4_hits[0] &
        (stage4_sum_of3_9[0] | stage4_sum_of3_10[0]));
    assign stage4_bit_20 = (stage4_sum_of3_9[1] ^ stage4_sum_of3_10[1]) ^ stage4_carry_19;
    assign stage4_carry_20 = (stage4_sum_of3_9[1] & stage4_sum_of3_10[1]) | (stage4_carry_19 &
        (stage4_sum_of3_9[1] | stage4_sum_of3_10[1]));
    assign stage4_bit_21 = (stage4_waiting_7 ^ stage4_age4_hits[8]) ^ stage4_age4_hits[7];
    assign stage4_carry_21 = (stage4_waiting_7 & stage4_age4_hits[8]) | (stage4_age4_hits[7] &
        (stage4_waiting_7 | stage4_age4_hits[8]));
    assign stage4_bit_22 = (stage4_age4_hits[6] ^ stage4_age4_hits[5]) ^ stage4_age4_hits[4];
    assign stage4_carry_22 = (stage4_age4_hits[6] & stage4_age4_hits[5]) | (stage4_age4_hits[4] &
        (stage4_age4_hits[6] | stage4_age4_hits[5]));
    assign stage4_bit_23 = (stage4_sum_of3_11[0] ^ stage4_sum_of3_12[0]) ^ stage4_age3_hits[0];
    assign stage4_carry_23 = (stage4_sum_of3_11[0] & stage4_sum_of3_12[0]) | (stage4_age3_hits[0] &
        (stage4_sum_of3_11[0] | stage4_sum_of3_12[0]));
    assign stage4_bit_24 = (stage4_sum_of3_11[1] ^ stage4_sum_of3_12[1]) ^ stage4_carry_23;
    assign stage4_carry_24 = (stage4_sum_of3_11[1] & stage4_sum_of3_12[1]) | (stage4_carry_23 &
        (stage4_sum_of3_11[1] | stage4_sum_of3_12[1]));
    assign stage4_bit_25 = (stage4_waiting_10 ^ stage4_waiting_9) ^ stage4_age3_hits[8];
    assign stage4_carry_25 = (stage4_waiting_10 & stage4_waiting_9) | (stage4_age3_hits[8] &
        (stage4_waiting_10 | stage4_waiting_9));
    assign stage4_bit_26 = (stage4_age3_hits[7] ^ stage4_age3_hits[6]) ^ stage4_age3_hits[5];
    assign stage4_carry_26 = (stage4_age3_hits[7] & stage4_age3_hits[6]) | (stage4_age3_hits[5] &
        (stage4_age3_hits[7] | stage4_age3_hits[6]));
    assign stage4_bit_27 = (stage4_age3_hits[4] ^ stage4_age3_hits[3]) ^ stage4_age3_hits[2];
    assign stage4_carry_27 = (stage4_age3_hits[4] & stage4_age3_hits[3]) | (stage4_age3_hits[2] &
        (stage4_age3_hits[4] | stage4_age3_hits[3]));
    assign stage4_bit_28 = (stage4_sum_of3_13[0] ^ stage4_sum_of3_14[0]) ^ stage4_age2_hits[0];
    assign stage4_carry_28 = (stage4_sum_of3_13[0] & stage4_sum_of3_14[0]) | (stage4_age2_hits[0] &
        (stage4_sum_of3_13[0] | stage4_sum_of3_14[0]));
    assign stage4_bit_29 = (stage4_sum_of3_13[1] ^ stage4_sum_of3_14[1]) ^ stage4_carry_28;
    assign stage4_carry_29 = (stage4_sum_of3_13[1] & stage4_sum_of3_14[1]) | (stage4_carry_28 &
        (stage4_sum_of3_13[1] | stage4_sum_of3_14[1]));
    assign stage4_bit_30 = (stage4_age2_hits[8] ^ stage4_age2_hits[7]) ^ stage4_age2_hits[6];
    assign stage4_carry_30 = (stage4_age2_hits[8] & stage4_age2_hits[7]) | (stage4_age2_hits[6] &
        (stage4_age2_hits[8] | stage4_age2_hits[7]));
    assign stage4_bit_31 = (stage4_age2_hits[5] ^ stage4_age2_hits[4]) ^ stage4_age2_hits[3];
    assign stage4_carry_31 = (stage4_age2_hits[5] & stage4_age2_hits[4]) | (stage4_age2_hits[3] &
        (stage4_age2_hits[5] | stage4_age2_hits[4]));
    assign stage4_bit_32 = (stage4_waiting_12[0] ^ stage4_sum_of3_16[0]) ^ stage4_age1_hits[0];
    assign stage4_carry_32 = (stage4_waiting_12[0] & stage4_sum_of3_16[0]) | (stage4_age1_hits[0] &
        (stage4_waiting_12[0] | stage4_sum_of3_16[0]));
    assign stage4_bit_33 = (stage4_waiting_12[1] ^ stage4_sum_of3_16[1]) ^ stage4_carry_32;
    assign stage4_carry_33 = (stage4_waiting_12[1] & stage4_sum_of3_16[1]) | (stage4_carry_32 &
        (stage4_waiting_12[1] | stage4_sum_of3_16[1]));
    assign stage4_bit_34 = (stage4_waiting_14 ^ stage4_age1_hits[8]) ^ stage4_age1_hits[7];
    assign stage4_carry_34 = (stage4_waiting_14 & stage4_age1_hits[8]) | (stage4_age1_hits[7] &
        (stage4_waiting_14 | stage4_age1_hits[8]));
    assign stage4_bit_35 = (stage4_age1_hits[6] ^ stage4_age1_hits[5]) ^ stage4_age1_hits[4];
    assign stage4_carry_35 = (stage4_age1_hits[6] & stage4_age1_hits[5]) | (stage4_age1_hits[4] &
        (stage4_age1_hits[6] | stage4_age1_hits[5]));
    assign stage4_bit_36 = (stage4_age1_hits[3] ^ stage4_age1_hits[2]) ^ stage4_age1_hits[1];
    assign stage4_carry_36 = (stage4_age1_hits[3] & stage4_age1_hits[2]) | (stage4_age1_hits[1] &
        (stage4_age1_hits[3] | stage4_age1_hits[2]));
    assign stage4_bit_37 = (stage4_waiting_15[0] ^ stage4_sum_of3_18[0]) ^ stage4_age0_hits[0];
    assign stage4_carry_37 = (stage4_waiting_15[0] & stage4_sum_of3_18[0]) | (stage4_age0_hits[0] &
        (stage4_waiting_15[0] | stage4_sum_of3_18[0]));
    assign stage4_bit_38 = (stage4_waiting_15[1] ^ stage4_sum_of3_18[1]) ^ stage4_carry_37;
    assign stage4_carry_38 = (stage4_waiting_15[1] & stage4_sum_of3_18[1]) | (stage4_carry_37 &
        (stage4_waiting_15[1] | stage4_sum_of3_18[1]));
    assign stage4_bit_39 = (stage4_sum_of3_19[0] ^ stage4_sum_of3_20[0]) ^ stage4_age0_hits[1];
    assign stage4_carry_39 = (stage4_sum_of3_19[0] & stage4_sum_of3_20[0]) | (stage4_age0_hits[1] &
        (stage4_sum_of3_19[0] | stage4_sum_of3_20[0]));
    assign stage4_bit_40 = (stage4_sum_of3_19[1] ^ stage4_sum_of3_20[1]) ^ stage4_carry_39;
    assign stage4_carry_40 = (stage4_sum_of3_19[1] & stage4_sum_of3_20[1]) | (stage4_carry_39 &
        (stage4_sum_of3_19[1] | stage4_sum_of3_20[1]));
    assign stage4_bit_41 = (stage4_age0_hits[8] ^ stage4_age0_hits[7]) ^ stage4_age0_hits[6];
    assign stage4_carry_41 = (stage4_age0_hits[8] & stage4_age0_hits[7]) | (stage4_age0_hits[6] &
        (stage4_age0_hits[8] | stage4_age0_hits[7]));
    assign stage4_from41_bit1 = stage4_sum_of81[1] | stage4_sum_of81[0];
    assign stage4_from41_bit2 = stage4_sum_of81[2] | stage4_from41_bit1;
    assign stage4_from41_bit3 = stage4_sum_of81[3] & stage4_from41_bit2;
    assign stage4_from41_bit4 = stage4_sum_of81[4] | stage4_from41_bit3;
    assign stage4_from41_bit5 = stage4_sum_of81[5] & stage4_from41_bit4;
    assign stage4_from41_bit6 = stage4_sum_of81[6] | stage4_from41_bit5;
    always @(posedge clk) begin
        stage4_age8_carry <= stage4_age8_ahead;
        stage4_age8_carry_2 <= stage4_age8_ahead_3;
        stage4_age8_hits <= stage4_age8_ahead_5;
        stage4_age7_carry <= stage4_age7_ahead;
        stage4_age7_carry_2 <= stage4_age7_ahead_3;
        stage4_age7_hits <= stage4_age7_ahead_5;
        stage4_age6_carry <= stage4_age6_ahead;
        stage4_age6_carry_2 <= stage4_age6_ahead_3;
        stage4_age6_hits <= stage4_age6_ahead_5;
        stage4_age5_carry <= stage4_age5_ahead;
        stage4_age5_carry_2 <= stage4_age5_ahead_3;
        stage4_age5_hits <= stage4_age5_ahead_5;
        stage4_age4_carry <= stage4_age4_ahead;
        stage4_age4_carry_2 <= stage4_age4_ahead_3;
        stage4_age4_hits <= stage4_age4_ahead_5;
        stage4_age3_carry <= stage4_age3_ahead;
        stage4_age3_carry_2 <= stage4_age3_ahead_3;
        stage4_age3_hits <= stage4_age3_ahead_5;
        stage4_age2_carry <= stage4_age2_ahead;
        stage4_age2_carry_2 <= stage4_age2_ahead_3;
        stage4_age2_hits <= stage4_age2_ahead_5;
        stage4_age1_carry <= stage4_age1_ahead;
        stage4_age1_carry_2 <= stage4_age1_ahead_3;
        stage4_age1_hits <= stage4_age1_ahead_5;
        stage4_age0_carry <= stage4_age0_ahead;
        stage4_age0_carry_2 <= stage4_age0_ahead_3;
        stage4_age0_hits <= stage4_age0_ahead_5;
        stage4_sum_of3 <= {stage4_carry, stage4_bit};
        stage4_sum_of3_2 <= {stage4_carry_2, stage4_bit_2};
        stage4_sum_of3_3 <= {stage4_carry_3, stage4_bit_3};
        stage4_sum_of7 <= stage4_bits;
        stage4_sum_of3_4 <= {stage4_carry_6, stage4_bit_6};
        stage4_sum_of3_5 <= {stage4_carry_7, stage4_bit_7};
        stage4_waiting <= stage4_sum_of3_3;
        stage4_waiting_2 <= stage4_age7_hits[1];
        stage4_waiting_3 <= stage4_age7_hits[2];
        stage4_sum_of7_2 <= stage4_bits_2;
        stage4_sum_of3_6 <= {stage4_carry_10, stage4_bit_10};
        stage4_sum_of3_7 <= {stage4_carry_11, stage4_bit_11};
        stage4_sum_of3_8 <= {stage4_carry_12, stage4_bit_12};
        stage4_waiting_4 <= stage4_waiting;
        stage4_waiting_5 <= stage4_sum_of7;
        stage4_waiting_6 <= stage4_age6_hits[1];
        stage4_sum_of7_3 <= stage4_bits_3;
        stage4_sum_of7_4 <= stage4_bits_4;
        stage4_sum_of15 <= ({1'b0, stage4_sum_of7_2} + {1'b0, stage4_waiting_5}) + {3'd0,
            stage4_age5_hits[2]};
        stage4_sum_of3_9 <= {stage4_carry_17, stage4_bit_17};
        stage4_sum_of3_10 <= {stage4_carry_18, stage4_bit_18};
        stage4_waiting_7 <= stage4_age5_hits[3];
        stage4_sum_of7_5 <= stage4_bits_5;
        stage4_sum_of15_2 <= ({1'b0, stage4_sum_of7_3} + {1'b0, stage4_sum_of7_4}) + {3'd0,
            stage4_age4_hits[1]};
        stage4_sum_of3_11 <= {stage4_carry_21, stage4_bit_21};
        stage4_sum_of3_12 <= {stage4_carry_22, stage4_bit_22};
        stage4_waiting_8 <= stage4_sum_of15;
        stage4_waiting_9 <= stage4_age4_hits[2];
        stage4_waiting_10 <= stage4_age4_hits[3];
        stage4_sum_of7_6 <= stage4_bits_6;
        stage4_sum_of31 <= ({1'b0, stage4_sum_of15_2} + {1'b0, stage4_waiting_8}) + {4'd0,
            stage4_age3_hits[1]};
        stage4_sum_of3_13 <= {stage4_carry_25, stage4_bit_25};
        stage4_sum_of3_14 <= {stage4_carry_26, stage4_bit_26};
        stage4_sum_of3_15 <= {stage4_carry_27, stage4_bit_27};
        stage4_waiting_11 <= stage4_sum_of7_5;
        stage4_sum_of7_7 <= stage4_bits_7;
        stage4_sum_of15_3 <= ({1'b0, stage4_sum_of7_6} + {1'b0, stage4_waiting_11}) + {3'd0,
            stage4_age2_hits[1]};
        stage4_sum_of3_16 <= {stage4_carry_30, stage4_bit_30};
        stage4_sum_of3_17 <= {stage4_carry_31, stage4_bit_31};
        stage4_waiting_12 <= stage4_sum_of3_15;
        stage4_waiting_13 <= stage4_sum_of31;
        stage4_waiting_14 <= stage4_age2_hits[2];
        stage4_sum_of7_8 <= stage4_bits_8;
        stage4_sum_of3_18 <= {stage4_carry_34, stage4_bit_34};
        stage4_sum_of3_19 <= {stage4_carry_35, stage4_bit_35};
        stage4_sum_of3_20 <= {stage4_carry_36, stage4_bit_36};
        stage4_waiting_15 <= stage4_sum_of3_17;
        stage4_waiting_16 <= stage4_sum_of7_7;
        stage4_waiting_17 <= stage4_sum_of15_3;
        stage4_waiting_18 <= stage4_waiting_13;
        stage4_sum_of7_9 <= stage4_bits_9;
        stage4_sum_of7_10 <= stage4_bits_10;
        stage4_sum_of15_4 <= ({1'b0, stage4_sum_of7_8} + {1'b0, stage4_waiting_16}) + {3'd0,
            stage4_age0_hits[2]};
        stage4_sum_of47 <= ({2'd0, stage4_waiting_17} + {1'b0, stage4_waiting_18}) + {5'd0,
            stage4_age0_hits[3]};
        stage4_sum_of3_21 <= {stage4_carry_41, stage4_bit_41};
        stage4_waiting_19 <= stage4_age0_hits[4];
        stage4_waiting_20 <= stage4_age0_hits[5];
        stage4_sum_of11 <= ({2'd0, stage4_sum_of3_21} + {1'b0, stage4_sum_of7_9}) + {3'd0, stage4_waiting_19};
        stage4_sum_of23 <= ({2'd0, stage4_sum_of7_10} + {1'b0, stage4_sum_of15_4}) + {4'd0,
            stage4_waiting_20};
        stage4_waiting_21 <= stage4_sum_of47;
        stage4_sum_of34 <= {2'd0, stage4_sum_of11} + {1'b0, stage4_sum_of23};
        stage4_waiting_22 <= stage4_waiting_21;
        stage4_sum_of81 <= {1'b0, stage4_sum_of34} + {1'b0, stage4_waiting_22};
        stage4_digit <= stage4_from41_bit6;
        stage4_found_d1 <= stage4_digit;
        stage4_found_d2 <= stage4_found_d1;
        stage4_found_d3 <= stage4_found_d2;
        stage4_found_d4 <= stage4_found_d3;
        stage4_found_d5 <= stage4_found_d4;
        stage4_found_d6 <= stage4_found_d5;
        stage4_found_d7 <= stage4_found_d6;
        stage4_found_d8 <= stage4_found_d7;
        stage4_found_d9 <= stage4_found_d8;
        stage4_found_d10 <= stage4_found_d9;
        stage4_found_d11 <= stage4_found_d10;
        stage4_found_d12 <= stage4_found_d11;
        stage4_found_d13 <= stage4_found_d12;
        stage4_found_d14 <= stage4_found_d13;
        stage4_found_d15 <= stage4_found_d14;
        stage4_found_d16 <= stage4_found_d15;
        stage4_found_d17 <= stage4_found_d16;
        stage4_found_d18 <= stage4_found_d17;
        stage4_found_d19 <= stage4_found_d18;
        stage4_found_d20 <= stage4_found_d19;
        stage4_found_d21 <= stage4_found_d20;
        stage4_found_d22 <= stage4_found_d21;
        stage4_found_d23 <= stage4_found_d22;
        stage4_found_d24 <= stage4_found_d23;
        stage4_found_d25 <= stage4_found_d24;
        stage4_found_d26 <= stage4_found_d25;
        stage4_found_d27 <= stage4_found_d26;
        stage4_found_d28 <= stage4_found_d27;
        stage4_found_d29 <= stage4_found_d28;
        stage4_found_d30 <= stage4_found_d29;
        stage4_found_d31 <= stage4_found_d30;
        stage4_found_d32 <= stage4_found_d31;
        stage4_found_d33 <= stage4_found_d32;
        stage4_found_d34 <= stage4_found_d33;
    end

    // stage5: finds bits 1:1
    assign stage5_age8_ahead = (stage5_plane2 & ~{9{stage4_found_d1}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d1}}));
    assign stage5_age8_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d18}}) | (stage5_age8_ahead &
        (stage5_plane3 | ~{9{stage3_found_d18}}));
    assign stage5_age8_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d36}}) | (stage5_age8_carry &
        (stage5_plane4 | ~{9{stage2_found_d36}}));
    assign stage5_age8_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d53}}) | (stage5_age8_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d53}}));
    assign stage5_age8_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d54}}) | (stage5_age8_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d54}}));
    assign stage5_age8_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d54_2}}) | (stage5_age8_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d54_2}}));
    assign stage5_age7_ahead = (stage5_plane2 & ~{9{stage4_found_d2}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d2}}));
    assign stage5_age7_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d19}}) | (stage5_age7_ahead &
        (stage5_plane3 | ~{9{stage3_found_d19}}));
    assign stage5_age7_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d37}}) | (stage5_age7_carry &
        (stage5_plane4 | ~{9{stage2_found_d37}}));
    assign stage5_age7_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d54_3}}) | (stage5_age7_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d54_3}}));
    assign stage5_age7_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d55}}) | (stage5_age7_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d55}}));
    assign stage5_age7_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d55_2}}) | (stage5_age7_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d55_2}}));
    assign stage5_age6_ahead = (stage5_plane2 & ~{9{stage4_found_d3}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d3}}));
    assign stage5_age6_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d20}}) | (stage5_age6_ahead &
        (stage5_plane3 | ~{9{stage3_found_d20}}));
    assign stage5_age6_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d38}}) | (stage5_age6_carry &
        (stage5_plane4 | ~{9{stage2_found_d38}}));
    assign stage5_age6_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d55_3}}) | (stage5_age6_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d55_3}}));
    assign stage5_age6_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d56}}) | (stage5_age6_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d56}}));
    assign stage5_age6_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d56_2}}) | (stage5_age6_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d56_2}}));
    assign stage5_age5_ahead = (stage5_plane2 & ~{9{stage4_found_d4}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d4}}));
    assign stage5_age5_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d21}}) | (stage5_age5_ahead &
        (stage5_plane3 | ~{9{stage3_found_d21}}));
    assign stage5_age5_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d39}}) | (stage5_age5_carry &
        (stage5_plane4 | ~{9{stage2_found_d39}}));
    assign stage5_age5_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d56_3}}) | (stage5_age5_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d56_3}}));
    assign stage5_age5_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d57}}) | (stage5_age5_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d57}}));
    assign stage5_age5_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d57_2}}) | (stage5_age5_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d57_2}}));
    assign stage5_age4_ahead = (stage5_plane2 & ~{9{stage4_found_d5}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d5}}));
    assign stage5_age4_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d22}}) | (stage5_age4_ahead &
        (stage5_plane3 | ~{9{stage3_found_d22}}));
    assign stage5_age4_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d40}}) | (stage5_age4_carry &
        (stage5_plane4 | ~{9{stage2_found_d40}}));
    assign stage5_age4_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d57_3}}) | (stage5_age4_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d57_3}}));
    assign stage5_age4_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d58}}) | (stage5_age4_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d58}}));
    assign stage5_age4_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d58_2}}) | (stage5_age4_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d58_2}}));
    assign stage5_age3_ahead = (stage5_plane2 & ~{9{stage4_found_d6}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d6}}));
    assign stage5_age3_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d23}}) | (stage5_age3_ahead &
        (stage5_plane3 | ~{9{stage3_found_d23}}));
    assign stage5_age3_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d41}}) | (stage5_age3_carry &
        (stage5_plane4 | ~{9{stage2_found_d41}}));
    assign stage5_age3_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d58_3}}) | (stage5_age3_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d58_3}}));
    assign stage5_age3_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d59}}) | (stage5_age3_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d59}}));
    assign stage5_age3_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d59_2}}) | (stage5_age3_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d59_2}}));
    assign stage5_age2_ahead = (stage5_plane2 & ~{9{stage4_found_d7}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d7}}));
    assign stage5_age2_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d24}}) | (stage5_age2_ahead &
        (stage5_plane3 | ~{9{stage3_found_d24}}));
    assign stage5_age2_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d42}}) | (stage5_age2_carry &
        (stage5_plane4 | ~{9{stage2_found_d42}}));
    assign stage5_age2_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d59_3}}) | (stage5_age2_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d59_3}}));
    assign stage5_age2_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d60}}) | (stage5_age2_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d60}}));
    assign stage5_age2_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d60_2}}) | (stage5_age2_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d60_2}}));
    assign stage5_age1_ahead = (stage5_plane2 & ~{9{stage4_found_d8}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d8}}));
    assign stage5_age1_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d25}}) | (stage5_age1_ahead &
        (stage5_plane3 | ~{9{stage3_found_d25}}));
    assign stage5_age1_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d43}}) | (stage5_age1_carry &
        (stage5_plane4 | ~{9{stage2_found_d43}}));
    assign stage5_age1_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d60_3}}) | (stage5_age1_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d60_3}}));
    assign stage5_age1_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d61}}) | (stage5_age1_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d61}}));
    assign stage5_age1_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d61_2}}) | (stage5_age1_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d61_2}}));
    assign stage5_age0_ahead = (stage5_plane2 & ~{9{stage4_found_d9}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{9{stage4_found_d9}}));
    assign stage5_age0_ahead_2 = (stage5_plane3 & ~{9{stage3_found_d26}}) | (stage5_age0_ahead &
        (stage5_plane3 | ~{9{stage3_found_d26}}));
    assign stage5_age0_ahead_3 = (stage5_plane4 & ~{9{stage2_found_d44}}) | (stage5_age0_carry &
        (stage5_plane4 | ~{9{stage2_found_d44}}));
    assign stage5_age0_ahead_4 = (stage5_plane5 & ~{9{stage1_found_d61_3}}) | (stage5_age0_ahead_3 &
        (stage5_plane5 | ~{9{stage1_found_d61_3}}));
    assign stage5_age0_ahead_5 = (stage5_plane6 & ~{9{stage1_found_d62}}) | (stage5_age0_carry_2 &
        (stage5_plane6 | ~{9{stage1_found_d62}}));
    assign stage5_age0_ahead_6 = (stage5_plane7 & ~{9{stage1_found_d62_2}}) | (stage5_age0_ahead_5 &
        (stage5_plane7 | ~{9{stage1_found_d62_2}}));
    assign stage5_bit = (stage5_age8_hits[8] ^ stage5_age8_hits[7]) ^ stage5_age8_hits[6];
    assign stage5_carry = (stage5_age8_hits[8] & stage5_age8_hits[7]) | (stage5_age8_hits[6] &
        (stage5_age8_hits[8] | stage5_age8_hits[7]));
    assign stage5_bit_2 = (stage5_age8_hits[5] ^ stage5_age8_hits[4]) ^ stage5_age8_hits[3];
    assign stage5_carry_2 = (stage5_age8_hits[5] & stage5_age8_hits[4]) | (stage5_age8_hits[3] &
        (stage5_age8_hits[5] | stage5_age8_hits[4]));
    assign stage5_bit_3 = (stage5_age8_hits[2] ^ stage5_age8_hits[1]) ^ stage5_age8_hits[0];
    assign stage5_carry_3 = (stage5_age8_hits[2] & stage5_age8_hits[1]) | (stage5_age8_hits[0] &
        (stage5_age8_hits[2] | stage5_age8_hits[1]));
    assign stage5_bit_4 = (stage5_sum_of3[0] ^ stage5_sum_of3_2[0]) ^ stage5_age7_hits[0];
    assign stage5_carry_4 = (stage5_sum_of3[0] & stage5_sum_of3_2[0]) | (stage5_age7_hits[0] &
        (stage5_sum_of3[0] | stage5_sum_of3_2[0]));
    assign stage5_bit_5 = (stage5_sum_of3[1] ^ stage5_sum_of3_2[1]) ^ stage5_carry_4;
    assign stage5_carry_5 = (stage5_sum_of3[1] & stage5_sum_of3_2[1]) | (stage5_carry_4 & (stage5_sum_of3[1] |
        stage5_sum_of3_2[1]));
    assign stage5_bit_6 = (stage5_age7_hits[8] ^ stage5_age7_hits[7]) ^ stage5_age7_hits[6];
    assign stage5_carry_6 = (stage5_age7_hits[8] & stage5_age7_hits[7]) | (stage5_age7_hits[6] &
        (stage5_age7_hits[8] | stage5_age7_hits[7]));
    assign stage5_bit_7 = (stage5_age7_hits[5] ^ stage5_age7_hits[4]) ^ stage5_age7_hits[3];
    assign stage5_carry_7 = (stage5_age7_hits[5] & stage5_age7_hits[4]) | (stage5_age7_hits[3] &
        (stage5_age7_hits[5] | stage5_age7_hits[4]));
    assign stage5_bit_8 = (stage5_sum_of3_4[0] ^ stage5_sum_of3_5[0]) ^ stage5_age6_hits[0];
    assign stage5_carry_8 = (stage5_sum_of3_4[0] & stage5_sum_of3_5[0]) | (stage5_age6_hits[0] &
        (stage5_sum_of3_4[0] | stage5_sum_of3_5[0]));
    assign stage5_bit_9 = (stage5_sum_of3_4[1] ^ stage5_sum_of3_5[1]) ^ stage5_carry_8;
    assign stage5_carry_9 = (stage5_sum_of3_4[1] & stage5_sum_of3_5[1]) | (stage5_carry_8 &
        (stage5_sum_of3_4[1] | stage5_sum_of3_5[1]));
    assign stage5_bit_10 = (stage5_waiting_3 ^ stage5_waiting_2) ^ stage5_age6_hits[8];
    assign stage5_carry_10 = (stage5_waiting_3 & stage5_waiting_2) | (stage5_age6_hits[8] & (stage5_waiting_3
        | stage5_waiting_2));
    assign stage5_bit_11 = (stage5_age6_hits[7] ^ stage5_age6_hits[6]) ^ stage5_age6_hits[5];
    assign stage5_carry_11 = (stage5_age6_hits[7] & stage5_age6_hits[6]) | (stage5_age6_hits[5] &
        (stage5_age6_hits[7] | stage5_age6_hits[6]));
    assign stage5_bit_12 = (stage5_age6_hits[4] ^ stage5_age6_hits[3]) ^ stage5_age6_hits[2];
    assign stage5_carry_12 = (stage5_age6_hits[4] & stage5_age6_hits[3]) | (stage5_age6_hits[2] &
        (stage5_age6_hits[4] | stage5_age6_hits[3]));
    assign stage5_bit_13 = (stage5_waiting_4[0] ^ stage5_sum_of3_6[0]) ^ stage5_age5_hits[0];
    assign stage5_carry_13 = (stage5_waiting_4[0] & stage5_sum_of3_6[0]) | (stage5_age5_hits[0] &
        (stage5_waiting_4[0] | stage5_sum_of3_6[0]));
    assign stage5_bit_14 = (stage5_waiting_4[1] ^ stage5_sum_of3_6[1]) ^ stage5_carry_13;
    assign stage5_carry_14 = (stage5_waiting_4[1] & stage5_sum_of3_6[1]) | (stage5_carry_13 &
        (stage5_waiting_4[1] | stage5_sum_of3_6[1]));
    assign stage5_bit_15 = (stage5_sum_of3_7[0] ^ stage5_sum_of3_8[0]) ^ stage5_age5_hits[1];
    assign stage5_carry_15 = (stage5_sum_of3_7[0] & stage5_sum_of3_8[0]) | (stage5_age5_hits[1] &
        (stage5_sum_of3_7[0] | stage5_sum_of3_8[0]));
    assign stage5_bit_16 = (stage5_sum_of3_7[1] ^ stage5_sum_of3_8[1]) ^ stage5_carry_15;
    assign stage5_carry_16 = (stage5_sum_of3_7[1] & stage5_sum_of3_8[1]) | (stage5_carry_15 &
        (stage5_sum_of3_7[1] | stage5_sum_of3_8[1]));
    assign stage5_bit_17 = (stage5_waiting_6 ^ stage5_age5_hits[8]) ^ stage5_age5_hits[7];
    assign stage5_carry_17 = (stage5_waiting_6 & stage5_age5_hits[8]) | (stage5_age5_hits[7] &
        (stage5_waiting_6 | stage5_age5_hits[8]));
    assign stage5_bit_18 = (stage5_age5_hits[6] ^ stage5_age5_hits[5]) ^ stage5_age5_hits[4];
    assign stage5_carry_18 = (stage5_age5_hits[6] & stage5_age5_hits[5]) | (stage5_age5_hits[4] &
        (stage5_age5_hits[6] | stage5_age5_hits[5]));
    assign stage5_bit_19 = (stage5_sum_of3_9[0] ^ stage5_sum_of3_10[0]) ^ stage5_age4_hits[0];
    assign stage5_carry_19 = (stage5_sum_of3_9[0] & stage5_sum_of3_10[0]) | (stage5_age4_hits[0] &
        (stage5_sum_of3_9[0] | stage5_sum_of3_10[0]));
    assign stage5_bit_20 = (stage5_sum_of3_9[1] ^ stage5_sum_of3_10[1]) ^ stage5_carry_19;
    assign stage5_carry_20 = (stage5_sum_of3_9[1] & stage5_sum_of3_10[1]) | (stage5_carry_19 &
        (stage5_sum_of3_9[1] | stage5_sum_of3_10[1]));
    assign stage5_bit_21 = (stage5_waiting_7 ^ stage5_age4_hits[8]) ^ stage5_age4_hits[7];
    assign stage5_carry_21 = (stage5_waiting_7 & stage5_age4_hits[8]) | (stage5_age4_hits[7] &
        (stage5_waiting_7 | stage5_age4_hits[8]));
    assign stage5_bit_22 = (stage5_age4_hits[6] ^ stage5_age4_hits[5]) ^ stage5_age4_hits[4];
    assign stage5_carry_22 = (stage5_age4_hits[6] & stage5_age4_hits[5]) | (stage5_age4_hits[4] &
        (stage5_age4_hits[6] | stage5_age4_hits[5]));
    assign stage5_bit_23 = (stage5_sum_of3_11[0] ^ stage5_sum_of3_12[0]) ^ stage5_age3_hits[0];
    assign stage5_carry_23 = (stage5_sum_of3_11[0] & stage5_sum_of3_12[0]) | (stage5_age3_hits[0] &
        (stage5_sum_of3_11[0] | stage5_sum_of3_12[0]));
    assign stage5_bit_24 = (stage5_sum_of3_11[1] ^ stage5_sum_of3_12[1]) ^ stage5_carry_23;
    assign stage5_carry_24 = (stage5_sum_of3_11[1] & stage5_sum_of3_12[1]) | (stage5_carry_23 &
        (stage5_sum_of3_11[1] | stage5_sum_of3_12[1]));
    assign stage5_bit_25 = (stage5_waiting_10 ^ stage5_waiting_9) ^ stage5_age3_hits[8];
    assign stage5_carry_25 = (stage5_waiting_10 & stage5_waiting_9) | (stage5_age3_hits[8] &
        (stage5_waiting_10 | stage5_waiting_9));
    assign stage5_bit_26 = (stage5_age3_hits[7] ^ stage5_age3_hits[6]) ^ stage5_age3_hits[5];
    assign stage5_carry_26 = (stage5_age3_hits[7] & stage5_age3_hits[6]) | (stage5_age3_hits[5] &
        (stage5_age3_hits[7] | stage5_age3_hits[6]));
    assign stage5_bit_27 = (stage5_age3_hits[4] ^ stage5_age3_hits[3]) ^ stage5_age3_hits[2];
    assign stage5_carry_27 = (stage5_age3_hits[4] & stage5_age3_hits[3]) | (stage5_age3_hits[2] &
        (stage5_age3_hits[4] | stage5_age3_hits[3]));
    assign stage5_bit_28 = (stage5_sum_of3_13[0] ^ stage5_sum_of3_14[0]) ^ stage5_age2_hits[0];
    assign stage5_carry_28 = (stage5_sum_of3_13[0] & stage5_sum_of3_14[0]) | (stage5_age2_hits[0] &
        (stage5_sum_of3_13[0] | stage5_sum_of3_14[0]));
    assign stage5_bit_29 = (stage5_sum_of3_13[1] ^ stage5_sum_of3_14[1]) ^ stage5_carry_28;
    assign stage5_carry_29 = (stage5_sum_of3_13[1] & stage5_sum_of3_14[1]) | (stage5_carry_28 &
        (stage5_sum_of3_13[1] | stage5_sum_of3_14[1]));
    assign stage5_bit_30 = (stage5_age2_hits[8] ^ stage5_age2_hits[7]) ^ stage5_age2_hits[6];
    assign stage5_carry_30 = (stage5_age2_hits[8] & stage5_age2_hits[7]) | (stage5_age2_hits[6] &
        (stage5_age2_hits[8] | stage5_age2_hits[7]));
    assign stage5_bit_31 = (stage5_age2_hits[5] ^ stage5_age2_hits[4]) ^ stage5_age2_hits[3];
    assign stage5_carry_31 = (stage5_age2_hits[5] & stage5_age2_hits[4]) | (stage5_age2_hits[3] &
        (stage5_age2_hits[5] | stage5_age2_hits[4]));
    assign stage5_bit_32 = (stage5_waiting_12[0] ^ stage5_sum_of3_16[0]) ^ stage5_age1_hits[0];
    assign stage5_carry_32 = (stage5_waiting_12[0] & stage5_sum_of3_16[0]) | (stage5_age1_hits[0] &
        (stage5_waiting_12[0] | stage5_sum_of3_16[0]));
    assign stage5_bit_33 = (stage5_waiting_12[1] ^ stage5_sum_of3_16[1]) ^ stage5_carry_32;
    assign stage5_carry_33 = (stage5_waiting_12[1] & stage5_sum_of3_16[1]) | (stage5_carry_32 &
        (stage5_waiting_12[1] | stage5_sum_of3_16[1]));
    assign stage5_bit_34 = (stage5_waiting_14 ^ stage5_age1_hits[8]) ^ stage5_age1_hits[7];
    assign stage5_carry_34 = (stage5_waiting_14 & stage5_age1_hits[8]) | (stage5_age1_hits[7] &
        (stage5_waiting_14 | stage5_age1_hits[8]));
    assign stage5_bit_35 = (stage5_age1_hits[6] ^ stage5_age1_hits[5]) ^ stage5_age1_hits[4];
    assign stage5_carry_35 = (stage5_age1_hits[6] & stage5_age1_hits[5]) | (stage5_age1_hits[4] &
        (stage5_age1_hits[6] | stage5_age1_hits[5]));
    assign stage5_bit_36 = (stage5_age1_hits[3] ^ stage5_age1_hits[2]) ^ stage5_age1_hits[1];
    assign stage5_carry_36 = (stage5_age1_hits[3] & stage5_age1_hits[2]) | (stage5_age1_hits[1] &
        (stage5_age1_hits[3] | stage5_age1_hits[2]));
    assign stage5_bit_37 = (stage5_waiting_15[0] ^ stage5_sum_of3_18[0]) ^ stage5_age0_hits[0];
    assign stage5_carry_37 = (stage5_waiting_15[0] & stage5_sum_of3_18[0]) | (stage5_age0_hits[0] &
        (stage5_waiting_15[0] | stage5_sum_of3_18[0]));
    assign stage5_bit_38 = (stage5_waiting_15[1] ^ stage5_sum_of3_18[1]) ^ stage5_carry_37;
    assign stage5_carry_38 = (stage5_waiting_15[1] & stage5_sum_of3_18[1]) | (stage5_carry_37 &
        (stage5_waiting_15[1] | stage5_sum_of3_18[1]));
    assign stage5_bit_39 = (stage5_sum_of3_19[0] ^ stage5_sum_of3_20[0]) ^ stage5_age0_hits[1];
    assign stage5_carry_39 = (stage5_sum_of3_19[0] & stage5_sum_of3_20[0]) | (stage5_age0_hits[1] &
        (stage5_sum_of3_19[0] | stage5_sum_of3_20[0]));
    assign stage5_bit_40 = (stage5_sum_of3_19[1] ^ stage5_sum_of3_20[1]) ^ stage5_carry_39;
    assign stage5_carry_40 = (stage5_sum_of3_19[1] & stage5_sum_of3_20[1]) | (stage5_carry_39 &
        (stage5_sum_of3_19[1] | stage5_sum_of3_20[1]));
    assign stage5_bit_41 = (stage5_age0_hits[8] ^ stage5_age0_hits[7]) ^ stage5_age0_hits[6];
    assign stage5_carry_41 = (stage5_age0_hits[8] & stage5_age0_hits[7]) | (stage5_age0_hits[6] &
        (stage5_age0_hits[8] | stage5_age0_hits[7]));
    assign stage5_from41_bit1 = stage5_sum_of81[1] | stage5_sum_of81[0];
    assign stage5_from41_bit2 = stage5_sum_of81[2] | stage5_from41_bit1;
    assign stage5_from41_bit3 = stage5_sum_of81[3] & stage5_from41_bit2;
    assign stage5_from41_bit4 = stage5_sum_of81[4] | stage5_from41_bit3;
    assign stage5_from41_bit5 = stage5_sum_of81[5] & stage5_from41_bit4;
    assign stage5_from41_bit6 = stage5_sum_of81[6] | stage5_from41_bit5;
    always @(posedge clk) begin
        stage5_plane1_d1 <= stage5_plane1;
        stage5_age8_carry <= stage5_age8_ahead_2;
        stage5_age8_carry_2 <= stage5_age8_ahead_4;
        stage5_age8_hits <= stage5_age8_ahead_6;
        stage5_age7_carry <= stage5_age7_ahead_2;
        stage5_age7_carry_2 <= stage5_age7_ahead_4;
        stage5_age7_hits <= stage5_age7_ahead_6;
        stage5_age6_carry <= stage5_age6_ahead_2;
        stage5_age6_carry_2 <= stage5_age6_ahead_4;
        stage5_age6_hits <= stage5_age6_ahead_6;
        stage5_age5_carry <= stage5_age5_ahead_2;
        stage5_age5_carry_2 <= stage5_age5_ahead_4;
        stage5_age5_hits <= stage5_age5_ahead_6;
        stage5_age4_carry <= stage5_age4_ahead_2;
        stage5_age4_carry_2 <= stage5_age4_ahead_4;
        stage5_age4_hits <= stage5_age4_ahead_6;
        stage5_age3_carry <= stage5_age3_ahead_2;
        stage5_age3_carry_2 <= stage5_age3_ahead_4;
        stage5_age3_hits <= stage5_age3_ahead_6;
        stage5_age2_carry <= stage5_age2_ahead_2;
        stage5_age2_carry_2 <= stage5_age2_ahead_4;
        stage5_age2_hits <= stage5_age2_ahead_6;
        stage5_age1_carry <= stage5_age1_ahead_2;
        stage5_age1_carry_2 <= stage5_age1_ahead_4;
        stage5_age1_hits <= stage5_age1_ahead_6;
        stage5_age0_carry <= stage5_age0_ahead_2;
        stage5_age0_carry_2 <= stage5_age0_ahead_4;
        stage5_age0_hits <= stage5_age0_ahead_6;
        stage5_sum_of3 <= {stage5_carry, stage5_bit};
        stage5_sum_of3_2 <= {stage5_carry_2, stage5_bit_2};
        stage5_sum_of3_3 <= {stage5_carry_3, stage5_bit_3};
        stage5_sum_of7 <= stage5_bits;
        stage5_sum_of3_4 <= {stage5_carry_6, stage5_bit_6};
        stage5_sum_of3_5 <= {stage5_carry_7, stage5_bit_7};
        stage5_waiting <= stage5_sum_of3_3;
        stage5_waiting_2 <= stage5_age7_hits[1];
        stage5_waiting_3 <= stage5_age7_hits[2];
        stage5_sum_of7_2 <= stage5_bits_2;
        stage5_sum_of3_6 <= {stage5_carry_10, stage5_bit_10};
        stage5_sum_of3_7 <= {stage5_carry_11, stage5_bit_11};
        stage5_sum_of3_8 <= {stage5_carry_12, stage5_bit_12};
        stage5_waiting_4 <= stage5_waiting;
        stage5_waiting_5 <= stage5_sum_of7;
        stage5_waiting_6 <= stage5_age6_hits[1];
        stage5_sum_of7_3 <= stage5_bits_3;
        stage5_sum_of7_4 <= stage5_bits_4;
        stage5_sum_of15 <= ({1'b0, stage5_sum_of7_2} + {1'b0, stage5_waiting_5}) + {3'd0,
            stage5_age5_hits[2]};
        stage5_sum_of3_9 <= {stage5_carry_17, stage5_bit_17};
        stage5_sum_of3_10 <= {stage5_carry_18, stage5_bit_18};
        stage5_waiting_7 <= stage5_age5_hits[3];
        stage5_sum_of7_5 <= stage5_bits_5;
        stage5_sum_of15_2 <= ({1'b0, stage5_sum_of7_3} + {1'b0, stage5_sum_of7_4}) + {3'd0,
            stage5_age4_hits[1]};
        stage5_sum_of3_11 <= {stage5_carry_21, stage5_bit_21};
        stage5_sum_of3_12 <= {stage5_carry_22, stage5_bit_22};
        stage5_waiting_8 <= stage5_sum_of15;
        stage5_waiting_9 <= stage5_age4_hits[2];
        stage5_waiting_10 <= stage5_age4_hits[3];
        stage5_sum_of7_6 <= stage5_bits_6;
        stage5_sum_of31 <= ({1'b0, stage5_sum_of15_2} + {1'b0, stage5_waiting_8}) + {4'd0,
            stage5_age3_hits[1]};
        stage5_sum_of3_13 <= {stage5_carry_25, stage5_bit_25};
        stage5_sum_of3_14 <= {stage5_carry_26, stage5_bit_26};
        stage5_sum_of3_15 <= {stage5_carry_27, stage5_bit_27};
        stage5_waiting_11 <= stage5_sum_of7_5;
        stage5_sum_of7_7 <= stage5_bits_7;
        stage5_sum_of15_3 <= ({1'b0, stage5_sum_of7_6} + {1'b0, stage5_waiting_11}) + {3'd0,
            stage5_age2_hits[1]};
        stage5_sum_of3_16 <= {stage5_carry_30, stage5_bit_30};
        stage5_sum_of3_17 <= {stage5_carry_31, stage5_bit_31};
        stage5_waiting_12 <= stage5_sum_of3_15;
        stage5_waiting_13 <= stage5_sum_of31;
        stage5_waiting_14 <= stage5_age2_hits[2];
        stage5_sum_of7_8 <= stage5_bits_8;
        stage5_sum_of3_18 <= {stage5_carry_34, stage5_bit_34};
        stage5_sum_of3_19 <= {stage5_carry_35, stage5_bit_35};
        stage5_sum_of3_20 <= {stage5_carry_36, stage5_bit_36};
        stage5_waiting_15 <= stage5_sum_of3_17;
        stage5_waiting_16 <= stage5_sum_of7_7;
        stage5_waiting_17 <= stage5_sum_of15_3;
        stage5_waiting_18 <= stage5_waiting_13;
        stage5_sum_of7_9 <= stage5_bits_9;
        stage5_sum_of7_10 <= stage5_bits_10;
        stage5_sum_of15_4 <= ({1'b0, stage5_sum_of7_8} + {1'b0, stage5_waiting_16}) + {3'd0,
            stage5_age0_hits[2]};
        stage5_sum_of47 <= ({2'd0, stage5_waiting_17} + {1'b0, stage5_waiting_18}) + {5'd0,
            stage5_age0_hits[3]};
        stage5_sum_of3_21 <= {stage5_carry_41, stage5_bit_41};
        stage5_waiting_19 <= stage5_age0_hits[4];
        stage5_waiting_20 <= stage5_age0_hits[5];
        stage5_sum_of11 <= ({2'd0, stage5_sum_of3_21} + {1'b0, stage5_sum_of7_9}) + {3'd0, stage5_waiting_19};
        stage5_sum_of23 <= ({2'd0, stage5_sum_of7_10} + {1'b0, stage5_sum_of15_4}) + {4'd0,
            stage5_waiting_20};
        stage5_waiting_21 <= stage5_sum_of47;
        stage5_sum_of34 <= {2'd0, stage5_sum_of11} + {1'b0, stage5_sum_of23};
        stage5_waiting_22 <= stage5_waiting_21;
        stage5_sum_of81 <= {1'b0, stage5_sum_of34} + {1'b0, stage5_waiting_22};
        stage5_digit <= stage5_from41_bit6;
        stage5_found_d1 <= stage5_digit;
        stage5_found_d2 <= stage5_found_d1;
        stage5_found_d3 <= stage5_found_d2;
        stage5_found_d4 <= stage5_found_d3;
        stage5_found_d5 <= stage5_found_d4;
        stage5_found_d6 <= stage5_found_d5;
        stage5_found_d7 <= stage5_found_d6;
        stage5_found_d8 <= stage5_found_d7;
        stage5_found_d9 <= stage5_found_d8;
        stage5_found_d10 <= stage5_found_d9;
        stage5_found_d11 <= stage5_found_d10;
        stage5_found_d12 <= stage5_found_d11;
        stage5_found_d13 <= stage5_found_d12;
        stage5_found_d14 <= stage5_found_d13;
        stage5_found_d15 <= stage5_found_d14;
        stage5_found_d16 <= stage5_found_d15;
        stage5_found_d17 <= stage5_found_d16;
    end

    // stage6: finds bits 0:0
    assign stage6_age8_ahead = (stage6_plane1 & ~{9{stage5_digit}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_digit}}));
    assign stage6_age8_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d18}}) | (stage6_age8_carry &
        (stage6_plane2 | ~{9{stage4_found_d18}}));
    assign stage6_age8_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d35}}) | (stage6_age8_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d35}}));
    assign stage6_age8_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d53}}) | (stage6_age8_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d53}}));
    assign stage6_age8_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d70}}) | (stage6_age8_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d70}}));
    assign stage6_age8_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d71}}) | (stage6_age8_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d71}}));
    assign stage6_age8_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d71_2}}) | (stage6_age8_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d71_2}}));
    assign stage6_age7_ahead = (stage6_plane1 & ~{9{stage5_found_d1}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d1}}));
    assign stage6_age7_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d19}}) | (stage6_age7_carry &
        (stage6_plane2 | ~{9{stage4_found_d19}}));
    assign stage6_age7_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d36}}) | (stage6_age7_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d36}}));
    assign stage6_age7_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d54}}) | (stage6_age7_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d54}}));
    assign stage6_age7_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d71_3}}) | (stage6_age7_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d71_3}}));
    assign stage6_age7_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d72}}) | (stage6_age7_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d72}}));
    assign stage6_age7_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d72_2}}) | (stage6_age7_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d72_2}}));
    assign stage6_age6_ahead = (stage6_plane1 & ~{9{stage5_found_d2}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d2}}));
    assign stage6_age6_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d20}}) | (stage6_age6_carry &
        (stage6_plane2 | ~{9{stage4_found_d20}}));
    assign stage6_age6_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d37}}) | (stage6_age6_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d37}}));
    assign stage6_age6_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d55}}) | (stage6_age6_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d55}}));
    assign stage6_age6_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d72_3}}) | (stage6_age6_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d72_3}}));
    assign stage6_age6_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d73}}) | (stage6_age6_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d73}}));
    assign stage6_age6_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d73_2}}) | (stage6_age6_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d73_2}}));
    assign stage6_age5_ahead = (stage6_plane1 & ~{9{stage5_found_d3}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d3}}));
    assign stage6_age5_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d21}}) | (stage6_age5_carry &
        (stage6_plane2 | ~{9{stage4_found_d21}}));
    assign stage6_age5_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d38}}) | (stage6_age5_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d38}}));
    assign stage6_age5_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d56}}) | (stage6_age5_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d56}}));
    assign stage6_age5_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d73_3}}) | (stage6_age5_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d73_3}}));
    assign stage6_age5_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d74}}) | (stage6_age5_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d74}}));
    assign stage6_age5_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d74_2}}) | (stage6_age5_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d74_2}}));
    assign stage6_age4_ahead = (stage6_plane1 & ~{9{stage5_found_d4}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d4}}));
    assign stage6_age4_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d22}}) | (stage6_age4_carry &
        (stage6_plane2 | ~{9{stage4_found_d22}}));
    assign stage6_age4_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d39}}) | (stage6_age4_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d39}}));
    assign stage6_age4_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d57}}) | (stage6_age4_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d57}}));
    assign stage6_age4_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d74_3}}) | (stage6_age4_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d74_3}}));
    assign stage6_age4_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d75}}) | (stage6_age4_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d75}}));
    assign stage6_age4_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d75_2}}) | (stage6_age4_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d75_2}}));
    assign stage6_age3_ahead = (stage6_plane1 & ~{9{stage5_found_d5}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d5}}));
    assign stage6_age3_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d23}}) | (stage6_age3_carry &
        (stage6_plane2 | ~{9{stage4_found_d23}}));
    assign stage6_age3_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d40}}) | (stage6_age3_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d40}}));
    assign stage6_age3_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d58}}) | (stage6_age3_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d58}}));
    assign stage6_age3_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d75_3}}) | (stage6_age3_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d75_3}}));
    assign stage6_age3_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d76}}) | (stage6_age3_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d76}}));
    assign stage6_age3_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d76_2}}) | (stage6_age3_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d76_2}}));
    assign stage6_age2_ahead = (stage6_plane1 & ~{9{stage5_found_d6}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d6}}));
    assign stage6_age2_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d24}}) | (stage6_age2_carry &
        (stage6_plane2 | ~{9{stage4_found_d24}}));
    assign stage6_age2_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d41}}) | (stage6_age2_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d41}}));
    assign stage6_age2_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d59}}) | (stage6_age2_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d59}}));
    assign stage6_age2_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d76_3}}) | (stage6_age2_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d76_3}}));
    assign stage6_age2_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d77}}) | (stage6_age2_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d77}}));
    assign stage6_age2_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d77_2}}) | (stage6_age2_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d77_2}}));
    assign stage6_age1_ahead = (stage6_plane1 & ~{9{stage5_found_d7}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d7}}));
    assign stage6_age1_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d25}}) | (stage6_age1_carry &
        (stage6_plane2 | ~{9{stage4_found_d25}}));
    assign stage6_age1_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d42}}) | (stage6_age1_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d42}}));
    assign stage6_age1_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d60}}) | (stage6_age1_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d60}}));
    assign stage6_age1_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d77_3}}) | (stage6_age1_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d77_3}}));
    assign stage6_age1_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d78}}) | (stage6_age1_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d78}}));
    assign stage6_age1_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d78_2}}) | (stage6_age1_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d78_2}}));
    assign stage6_age0_ahead = (stage6_plane1 & ~{9{stage5_found_d8}}) | (stage6_plane0 & (stage6_plane1 |
        ~{9{stage5_found_d8}}));
    assign stage6_age0_ahead_2 = (stage6_plane2 & ~{9{stage4_found_d26}}) | (stage6_age0_carry &
        (stage6_plane2 | ~{9{stage4_found_d26}}));
    assign stage6_age0_ahead_3 = (stage6_plane3 & ~{9{stage3_found_d43}}) | (stage6_age0_ahead_2 &
        (stage6_plane3 | ~{9{stage3_found_d43}}));
    assign stage6_age0_ahead_4 = (stage6_plane4 & ~{9{stage2_found_d61}}) | (stage6_age0_carry_2 &
        (stage6_plane4 | ~{9{stage2_found_d61}}));
    assign stage6_age0_ahead_5 = (stage6_plane5 & ~{9{stage1_found_d78_3}}) | (stage6_age0_ahead_4 &
        (stage6_plane5 | ~{9{stage1_found_d78_3}}));
    assign stage6_age0_ahead_6 = (stage6_plane6 & ~{9{stage1_found_d79}}) | (stage6_age0_carry_3 &
        (stage6_plane6 | ~{9{stage1_found_d79}}));
    assign stage6_age0_ahead_7 = (stage6_plane7 & ~{9{stage1_found_d79_2}}) | (stage6_age0_ahead_6 &
        (stage6_plane7 | ~{9{stage1_found_d79_2}}));
    assign stage6_bit = (stage6_age8_hits[8] ^ stage6_age8_hits[7]) ^ stage6_age8_hits[6];
    assign stage6_carry = (stage6_age8_hits[8] & stage6_age8_hits[7]) | (stage6_age8_hits[6] &
        (stage6_age8_hits[8] | stage6_age8_hits[7]));
    assign stage6_bit_2 = (stage6_age8_hits[5] ^ stage6_age8_hits[4]) ^ stage6_age8_hits[3];
    assign stage6_carry_2 = (stage6_age8_hits[5] & stage6_age8_hits[4]) | (stage6_age8_hits[3] &
        (stage6_age8_hits[5] | stage6_age8_hits[4]));
    assign stage6_bit_3 = (stage6_age8_hits[2] ^ stage6_age8_hits[1]) ^ stage6_age8_hits[0];
    assign stage6_carry_3 = (stage6_age8_hits[2] & stage6_age8_hits[1]) | (stage6_age8_hits[0] &
        (stage6_age8_hits[2] | stage6_age8_hits[1]));
    assign stage6_bit_4 = (stage6_sum_of3[0] ^ stage6_sum_of3_2[0]) ^ stage6_age7_hits[0];
    assign stage6_carry_4 = (stage6_sum_of3[0] & stage6_sum_of3_2[0]) | (stage6_age7_hits[0] &
        (stage6_sum_of3[0] | stage6_sum_of3_2[0]));
    assign stage6_bit_5 = (stage6_sum_of3[1] ^ stage6_sum_of3_2[1]) ^ stage6_carry_4;
    assign stage6_carry_5 = (stage6_sum_of3[1] & stage6_sum_of3_2[1]) | (stage6_carry_4 & (stage6_sum_of3[1] |
        stage6_sum_of3_2[1]));
    assign stage6_bit_6 = (stage6_age7_hits[8] ^ stage6_age7_hits[7]) ^ stage6_age7_hits[6];
    assign stage6_carry_6 = (stage6_age7_hits[8] & stage6_age7_hits[7]) | (stage6_age7_hits[6] &
        (stage6_age7_hits[8] | stage6_age7_hits[7]));
    assign stage6_bit_7 = (stage6_age7_hits[5] ^ stage6_age7_hits[4]) ^ stage6_age7_hits[3];
    assign stage6_carry_7 = (stage6_age7_hits[5] & stage6_age7_hits[4]) | (stage6_age7_hits[3] &
        (stage6_age7_hits[5] | stage6_age7_hits[4]));
    assign stage6_bit_8 = (stage6_sum_of3_4[0] ^ stage6_sum_of3_5[0]) ^ stage6_age6_hits[0];
    assign stage6_carry_8 = (stage6_sum_of3_4[0] & stage6_sum_of3_5[0]) | (stage6_age6_hits[0] &
        (stage6_sum_of3_4[0] | stage6_sum_of3_5[0]));
    assign stage6_bit_9 = (stage6_sum_of3_4[1] ^ stage6_sum_of3_5[1]) ^ stage6_carry_8;
    assign stage6_carry_9 = (stage6_sum_of3_4[1] & stage6_sum_of3_5[1]) | (stage6_carry_8 &
        (stage6_sum_of3_4[1] | stage6_sum_of3_5[1]));
    assign stage6_bit_10 = (stage6_waiting_3 ^ stage6_waiting_2) ^ stage6_age6_hits[8];
    assign stage6_carry_10 = (stage6_waiting_3 & stage6_waiting_2) | (stage6_age6_hits[8] & (stage6_waiting_3
        | stage6_waiting_2));
    assign stage6_bit_11 = (stage6_age6_hits[7] ^ stage6_age6_hits[6]) ^ stage6_age6_hits[5];
    assign stage6_carry_11 = (stage6_age6_hits[7] & stage6_age6_hits[6]) | (stage6_age6_hits[5] &
        (stage6_age6_hits[7] | stage6_age6_hits[6]));
    assign stage6_bit_12 = (stage6_age6_hits[4] ^ stage6_age6_hits[3]) ^ stage6_age6_hits[2];
    assign stage6_carry_12 = (stage6_age6_hits[4] & stage6_age6_hits[3]) | (stage6_age6_hits[2] &
        (stage6_age6_hits[4] | stage6_age6_hits[3]));
    assign stage6_bit_13 = (stage6_waiting_4[0] ^ stage6_sum_of3_6[0]) ^ stage6_age5_hits[0];
    assign stage6_carry_13 = (stage6_waiting_4[0] & stage6_sum_of3_6[0]) | (stage6_age5_hits[0] &
        (stage6_waiting_4[0] | stage6_sum_of3_6[0]));
    assign stage6_bit_14 = (stage6_waiting_4[1] ^ stage6_sum_of3_6[1]) ^ stage6_carry_13;
    assign stage6_carry_14 = (stage6_waiting_4[1] & stage6_sum_of3_6[1]) | (stage6_carry_13 &
        (stage6_waiting_4[1] | stage6_sum_of3_6[1]));
    assign stage6_bit_15 = (stage6_sum_of3_7[0] ^ stage6_sum_of3_8[0]) ^ stage6_age5_hits[1];
    assign stage6_carry_15 = (stage6_sum_of3_7[0] & stage6_sum_of3_8[0]) | (stage6_age5_hits[1] &
        (stage6_sum_of3_7[0] | stage6_sum_of3_8[0]));
    assign stage6_bit_16 = (stage6_sum_of3_7[1] ^ stage6_sum_of3_8[1]) ^ stage6_carry_15;
    assign stage6_carry_16 = (stage6_sum_of3_7[1] & stage6_sum_of3_8[1]) | (stage6_carry_15 &
        (stage6_sum_of3_7[1] | stage6_sum_of3_8[1]));
    assign stage6_bit_17 = (stage6_waiting_6 ^ stage6_age5_hits[8]) ^ stage6_age5_hits[7];
    assign stage6_carry_17 = (stage6_waiting_6 & stage6_age5_hits[8]) | (stage6_age5_hits[7] &
        (stage6_waiting_6 | stage6_age5_hits[8]));
    assign stage6_bit_18 = (stage6_age5_hits[6] ^ stage6_age5_hits[5]) ^ stage6_age5_hits[4];
    assign stage6_carry_18 = (stage6_age5_hits[6] & stage6_age5_hits[5]) | (stage6_age5_hits[4] &
        (stage6_age5_hits[6] | stage6_age5_hits[5]));
    assign stage6_bit_19 = (stage6_sum_of3_9[0] ^ stage6_sum_of3_10[0]) ^ stage6_age4_hits[0];
    assign stage6_carry_19 = (stage6_sum_of3_9[0] & stage6_sum_of3_10[0]) | (stage6_age4_hits[0] &
        (stage6_sum_of3_9[0] | stage6_sum_of3_10[0]));
    assign stage6_bit_20 = (stage6_sum_of3_9[1] ^ stage6_sum_of3_10[1]) ^ stage6_carry_19;
    assign stage6_carry_20 = (stage6_sum_of3_9[1] & stage6_sum_of3_10[1]) | (stage6_carry_19 &
        (stage6_sum_of3_9[1] | stage6_sum_of3_10[1]));
    assign stage6_bit_21 = (stage6_waiting_7 ^ stage6_age4_hits[8]) ^ stage6_age4_hits[7];
    assign stage6_carry_21 = (stage6_waiting_7 & stage6_age4_hits[8]) | (stage6_age4_hits[7] &
        (stage6_waiting_7 | stage6_age4_hits[8]));
    assign stage6_bit_22 = (stage6_age4_hits[6] ^ stage6_age4_hits[5]) ^ stage6_age4_hits[4];
    assign stage6_carry_22 = (stage6_age4_hits[6] & stage6_age4_hits[5]) | (stage6_age4_hits[4] &
        (stage6_age4_hits[6] | stage6_age4_hits[5]));
    assign stage6_bit_23 = (stage6_sum_of3_11[0] ^ stage6_sum_of3_12[0]) ^ stage6_age3_hits[0];
    assign stage6_carry_23 = (stage6_sum_of3_11[0] & stage6_sum_of3_12[0]) | (stage6_age3_hits[0] &
        (stage6_sum_of3_11[0] | stage6_sum_of3_12[0]));
    assign stage6_bit_24 = (stage6_sum_of3_11[1] ^ stage6_sum_of3_12[1]) ^ stage6_carry_23;
    assign stage6_carry_24 = (stage6_sum_of3_11[1] & stage6_sum_of3_12[1]) | (stage6_carry_23 &
        (stage6_sum_of3_11[1] | stage6_sum_of3_12[1]));
    assign stage6_bit_25 = (stage6_waiting_10 ^ stage6_waiting_9) ^ stage6_age3_hits[8];
    assign stage6_carry_25 = (stage6_waiting_10 & stage6_waiting_9) | (stage6_age3_hits[8] &
        (stage6_waiting_10 | stage6_waiting_9));
    assign stage6_bit_26 = (stage6_age3_hits[7] ^ stage6_age3_hits[6]) ^ stage6_age3_hits[5];
    assign stage6_carry_26 = (stage6_age3_hits[7] & stage6_age3_hits[6]) | (stage6_age3_hits[5] &
        (stage6_age3_hits[7] | stage6_age3_hits[6]));
    assign stage6_bit_27 = (stage6_age3_hits[4] ^ stage6_age3_hits[3]) ^ stage6_age3_hits[2];
    assign stage6_carry_27 = (stage6_age3_hits[4] & stage6_age3_hits[3]) | (stage6_age3_hits[2] &
        (stage6_age3_hits[4] | stage6_age3_hits[3]));
    assign stage6_bit_28 = (stage6_sum_of3_13[0] ^ stage6_sum_of3_14[0]) ^ stage6_age2_hits[0];
    assign stage6_carry_28 = (stage6_sum_of3_13[0] & stage6_sum_of3_14[0]) | (stage6_age2_hits[0] &
        (stage6_sum_of3_13[0] | stage6_sum_of3_14[0]));
    assign stage6_bit_29 = (stage6_sum_of3_13[1] ^ stage6_sum_of3_14[1]) ^ stage6_carry_28;
    assign stage6_carry_29 = (stage6_sum_of3_13[1] & stage6_sum_of3_14[1]) | (stage6_carry_28 &
        (stage6_sum_of3_13[1] | stage6_sum_of3_14[1]));
    assign stage6_bit_30 = (stage6_age2_hits[8] ^ stage6_age2_hits[7]) ^ stage6_age2_hits[6];
    assign stage6_carry_30 = (stage6_age2_hits[8] & stage6_age2_hits[7]) | (stage6_age2_hits[6] &
        (stage6_age2_hits[8] | stage6_age2_hits[7]));
    assign stage6_bit_31 = (stage6_age2_hits[5] ^ stage6_age2_hits[4]) ^ stage6_age2_hits[3];
    assign stage6_carry_31 = (stage6_age2_hits[5] & stage6_age2_hits[4]) | (stage6_age2_hits[3] &
        (stage6_age2_hits[5] | stage6_age2_hits[4]));
    assign stage6_bit_32 = (stage6_waiting_12[0] ^ stage6_sum_of3_16[0]) ^ stage6_age1_hits[0];
    assign stage6_carry_32 = (stage6_waiting_12[0] & stage6_sum_of3_16[0]) | (stage6_age1_hits[0] &
        (stage6_waiting_12[0] | stage6_sum_of3_16[0]));
    assign stage6_bit_33 = (stage6_waiting_12[1] ^ stage6_sum_of3_16[1]) ^ stage6_carry_32;
    assign stage6_carry_33 = (stage6_waiting_12[1] & stage6_sum_of3_16[1]) | (stage6_carry_32 &
        (stage6_waiting_12[1] | stage6_sum_of3_16[1]));
    assign stage6_bit_34 = (stage6_waiting_14 ^ stage6_age1_hits[8]) ^ stage6_age1_hits[7];
    assign stage6_carry_34 = (stage6_waiting_14 & stage6_age1_hits[8]) | (stage6_age1_hits[7] &
        (stage6_waiting_14 | stage6_age1_hits[8]));
    assign stage6_bit_35 = (stage6_age1_hits[6] ^ stage6_age1_hits[5]) ^ stage6_age1_hits[4];
    assign stage6_carry_35 = (stage6_age1_hits[6] & stage6_age1_hits[5]) | (stage6_age1_hits[4] &
        (stage6_age1_hits[6] | stage6_age1_hits[5]));
    assign stage6_bit_36 = (stage6_age1_hits[3] ^ stage6_age1_hits[2]) ^ stage6_age1_hits[1];
    assign stage6_carry_36 = (stage6_age1_hits[3] & stage6_age1_hits[2]) | (stage6_age1_hits[1] &
        (stage6_age1_hits[3] | stage6_age1_hits[2]));
    assign stage6_bit_37 = (stage6_waiting_15[0] ^ stage6_sum_of3_18[0]) ^ stage6_age0_hits[0];
    assign stage6_carry_37 = (stage6_waiting_15[0] & stage6_sum_of3_18[0]) | (stage6_age0_hits[0] &
        (stage6_waiting_15[0] | stage6_sum_of3_18[0]));
    assign stage6_bit_38 = (stage6_waiting_15[1] ^ stage6_sum_of3_18[1]) ^ stage6_carry_37;
    assign stage6_carry_38 = (stage6_waiting_15[1] & stage6_sum_of3_18[1]) | (stage6_carry_37 &
        (stage6_waiting_15[1] | stage6_sum_of3_18[1]));
    assign stage6_bit_39 = (stage6_sum_of3_19[0] ^ stage6_sum_of3_20[0]) ^ stage6_age0_hits[1];
    assign stage6_carry_39 = (stage6_sum_of3_19[0] & stage6_sum_of3_20[0]) | (stage6_age0_hits[1] &
        (stage6_sum_of3_19[0] | stage6_sum_of3_20[0]));
    assign stage6_bit_40 = (stage6_sum_of3_19[1] ^ stage6_sum_of3_20[1]) ^ stage6_carry_39;
    assign stage6_carry_40 = (stage6_sum_of3_19[1] & stage6_sum_of3_20[1]) | (stage6_carry_39 &
        (stage6_sum_of3_19[1] | stage6_sum_of3_20[1]));
    assign stage6_bit_41 = (stage6_age0_hits[8] ^ stage6_age0_hits[7]) ^ stage6_age0_hits[6];
    assign stage6_carry_41 = (stage6_age0_hits[8] & stage6_age0_hits[7]) | (stage6_age0_hits[6] &
        (stage6_age0_hits[8] | stage6_age0_hits[7]));
    assign stage6_from41_bit1 = stage6_sum_of81[1] | stage6_sum_of81[0];
    assign stage6_from41_bit2 = stage6_sum_of81[2] | stage6_from41_bit1;
    assign stage6_from41_bit3 = stage6_sum_of81[3] & stage6_from41_bit2;
    assign stage6_from41_bit4 = stage6_sum_of81[4] | stage6_from41_bit3;
    assign stage6_from41_bit5 = stage6_sum_of81[5] & stage6_from41_bit4;
    assign stage6_from41_bit6 = stage6_sum_of81[6] | stage6_from41_bit5;
    always @(posedge clk) begin
        stage6_age8_carry <= stage6_age8_ahead;
        stage6_age8_carry_2 <= stage6_age8_ahead_3;
        stage6_age8_carry_3 <= stage6_age8_ahead_5;
        stage6_age8_hits <= stage6_age8_ahead_7;
        stage6_age7_carry <= stage6_age7_ahead;
        stage6_age7_carry_2 <= stage6_age7_ahead_3;
        stage6_age7_carry_3 <= stage6_age7_ahead_5;
        stage6_age7_hits <= stage6_age7_ahead_7;
        stage6_age6_carry <= stage6_age6_ahead;
        stage6_age6_carry_2 <= stage6_age6_ahead_3;
        stage6_age6_carry_3 <= stage6_age6_ahead_5;
        stage6_age6_hits <= stage6_age6_ahead_7;
        stage6_age5_carry <= stage6_age5_ahead;
        stage6_age5_carry_2 <= stage6_age5_ahead_3;
        stage6_age5_carry_3 <= stage6_age5_ahead_5;
        stage6_age5_hits <= stage6_age5_ahead_7;
        stage6_age4_carry <= stage6_age4_ahead;
        stage6_age4_carry_2 <= stage6_age4_ahead_3;
        stage6_age4_carry_3 <= stage6_age4_ahead_5;
        stage6_age4_hits <= stage6_age4_ahead_7;
        stage6_age3_carry <= stage6_age3_ahead;
        stage6_age3_carry_2 <= stage6_age3_ahead_3;
        stage6_age3_carry_3 <= stage6_age3_ahead_5;
        stage6_age3_hits <= stage6_age3_ahead_7;
        stage6_age2_carry <= stage6_age2_ahead;
        stage6_age2_carry_2 <= stage6_age2_ahead_3;
        stage6_age2_carry_3 <= stage6_age2_ahead_5;
        stage6_age2_hits <= stage6_age2_ahead_7;
        stage6_age1_carry <= stage6_age1_ahead;
        stage6_age1_carry_2 <= stage6_age1_ahead_3;
        stage6_age1_carry_3 <= stage6_age1_ahead_5;
        stage6_age1_hits <= stage6_age1_ahead_7;
        stage6_age0_carry <= stage6_age0_ahead;
        stage6_age0_carry_2 <= stage6_age0_ahead_3;
        stage6_age0_carry_3 <= stage6_age0_ahead_5;
        stage6_age0_hits <= stage6_age0_ahead_7;
        stage6_sum_of3 <= {stage6_carry, stage6_bit};
        stage6_sum_of3_2 <= {stage6_carry_2, stage6_bit_2};
        stage6_sum_of3_3 <= {stage6_carry_3, stage6_bit_3};
        stage6_sum_of7 <= stage6_bits;
        stage6_sum_of3_4 <= {stage6_carry_6, stage6_bit_6};
        stage6_sum_of3_5 <= {stage6_carry_7, stage6_bit_7};
        stage6_waiting <= stage6_sum_of3_3;
        stage6_waiting_2 <= stage6_age7_hits[1];
        stage6_waiting_3 <= stage6_age7_hits[2];
        stage6_sum_of7_2 <= stage6_bits_2;
        stage6_sum_of3_6 <= {stage6_carry_10, stage6_bit_10};
        stage6_sum_of3_7 <= {stage6_carry_11, stage6_bit_11};
        stage6_sum_of3_8 <= {stage6_carry_12, stage6_bit_12};
        stage6_waiting_4 <= stage6_waiting;
        stage6_waiting_5 <= stage6_sum_of7;
        stage6_waiting_6 <= stage6_age6_hits[1];
        stage6_sum_of7_3 <= stage6_bits_3;
        stage6_sum_of7_4 <= stage6_bits_4;
        stage6_sum_of15 <= ({1'b0, stage6_sum_of7_2} + {1'b0, stage6_waiting_5}) + {3'd0,
            stage6_age5_hits[2]};
        stage6_sum_of3_9 <= {stage6_carry_17, stage6_bit_17};
        stage6_sum_of3_10 <= {stage6_carry_18, stage6_bit_18};
        stage6_waiting_7 <= stage6_age5_hits[3];
        stage6_sum_of7_5 <= stage6_bits_5;
        stage6_sum_of15_2 <= ({1'b0, stage6_sum_of7_3} + {1'b0, stage6_sum_of7_4}) + {3'd0,
            stage6_age4_hits[1]};
        stage6_sum_of3_11 <= {stage6_carry_21, stage6_bit_21};
        stage6_sum_of3_12 <= {stage6_carry_22, stage6_bit_22};
        stage6_waiting_8 <= stage6_sum_of15;
        stage6_waiting_9 <= stage6_age4_hits[2];
        stage6_waiting_10 <= stage6_age4_hits[3];
        stage6_sum_of7_6 <= stage6_bits_6;
        stage6_sum_of31 <= ({1'b0, stage6_sum_of15_2} + {1'b0, stage6_waiting_8}) + {4'd0,
            stage6_age3_hits[1]};
        stage6_sum_of3_13 <= {stage6_carry_25, stage6_bit_25};
        stage6_sum_of3_14 <= {stage6_carry_26, stage6_bit_26};
        stage6_sum_of3_15 <= {stage6_carry_27, stage6_bit_27};
        stage6_waiting_11 <= stage6_sum_of7_5;
        stage6_sum_of7_7 <= stage6_bits_7;
        stage6_sum_of15_3 <= ({1'b0, stage6_sum_of7_6} + {1'b0, stage6_waiting_11}) + {3'd0,
            stage6_age2_hits[1]};
        stage6_sum_of3_16 <= {stage6_carry_30, stage6_bit_30};
        stage6_sum_of3_17 <= {stage6_carry_31, stage6_bit_31};
        stage6_waiting_12 <= stage6_sum_of3_15;
        stage6_waiting_13 <= stage6_sum_of31;
        stage6_waiting_14 <= stage6_age2_hits[2];
        stage6_sum_of7_8 <= stage6_bits_8;
        stage6_sum_of3_18 <= {stage6_carry_34, stage6_bit_34};
        stage6_sum_of3_19 <= {stage6_carry_35, stage6_bit_35};
        stage6_sum_of3_20 <= {stage6_carry_36, stage6_bit_36};
        stage6_waiting_15 <= stage6_sum_of3_17;
        stage6_waiting_16 <= stage6_sum_of7_7;
        stage6_waiting_17 <= stage6_sum_of15_3;
        stage6_waiting_18 <= stage6_waiting_13;
        stage6_sum_of7_9 <= stage6_bits_9;
        stage6_sum_of7_10 <= stage6_bits_10;
        stage6_sum_of15_4 <= ({1'b0, stage6_sum_of7_8} + {1'b0, stage6_waiting_16}) + {3'd0,
            stage6_age0_hits[2]};
        stage6_sum_of47 <= ({2'd0, stage6_waiting_17} + {1'b0, stage6_waiting_18}) + {5'd0,
            stage6_age0_hits[3]};
        stage6_sum_of3_21 <= {stage6_carry_41, stage6_bit_41};
        stage6_waiting_19 <= stage6_age0_hits[4];
        stage6_waiting_20 <= stage6_age0_hits[5];
        stage6_sum_of11 <= ({2'd0, stage6_sum_of3_21} + {1'b0, stage6_sum_of7_9}) + {3'd0, stage6_waiting_19};
        stage6_sum_of23 <= ({2'd0, stage6_sum_of7_10} + {1'b0, stage6_sum_of15_4}) + {4'd0,
            stage6_waiting_20};
        stage6_waiting_21 <= stage6_sum_of47;
        stage6_sum_of34 <= {2'd0, stage6_sum_of11} + {1'b0, stage6_sum_of23};
        stage6_waiting_22 <= stage6_waiting_21;
        stage6_sum_of81 <= {1'b0, stage6_sum_of34} + {1'b0, stage6_waiting_22};
        stage6_digit <= stage6_from41_bit6;
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[3] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[2:0] == 3'd7;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign stage2_plane7 = pipe_data_d1[8:0];
    assign stage2_plane6 = pipe_data_d1[17:9];
    assign stage2_plane5 = pipe_data_d1[26:18];
    assign stage2_plane4 = pipe_data_d1[35:27];
    assign stage2_plane3 = pipe_data_d1[44:36];
    assign stage2_plane2 = pipe_data_d1[53:45];
    assign stage2_plane1 = pipe_data_d1[62:54];
    assign stage2_plane0 = pipe_data_d1[71:63];
    assign stage3_plane7 = pipe_data_d1[80:72];
    assign stage3_plane6 = pipe_data_d1[89:81];
    assign stage3_plane5 = pipe_data_d1[98:90];
    assign stage3_plane4 = pipe_data_d1[107:99];
    assign stage3_plane3 = pipe_data_d1[116:108];
    assign stage3_plane2 = pipe_data_d1[125:117];
    assign stage3_plane1 = pipe_data_d1[134:126];
    assign stage3_plane0 = pipe_data_d1[143:135];
    assign stage4_plane7 = pipe_data_d1[152:144];
    assign stage4_plane6 = pipe_data_d1[161:153];
    assign stage4_plane5 = pipe_data_d1[170:162];
    assign stage4_plane4 = pipe_data_d1[179:171];
    assign stage4_plane3 = pipe_data_d1[188:180];
    assign stage4_plane2 = pipe_data_d1[197:189];
    assign stage4_plane1 = pipe_data_d1[206:198];
    assign stage4_plane0 = pipe_data_d1[215:207];
    assign stage5_plane7 = pipe_data_d1[224:216];
    assign stage5_plane6 = pipe_data_d1[233:225];
    assign stage5_plane5 = pipe_data_d1[242:234];
    assign stage5_plane4 = pipe_data_d1[251:243];
    assign stage5_plane3 = pipe_data_d1[260:252];
    assign stage5_plane2 = pipe_data_d1[269:261];
    assign stage5_plane1 = pipe_data_d1[278:270];
    assign stage5_plane0 = pipe_data_d1[287:279];
    assign stage6_plane7 = pipe_data_d1[296:288];
    assign stage6_plane6 = pipe_data_d1[305:297];
    assign stage6_plane5 = pipe_data_d1[314:306];
    assign stage6_plane4 = pipe_data_d1[323:315];
    assign stage6_plane3 = pipe_data_d1[332:324];
    assign stage6_plane2 = pipe_data_d1[341:333];
    assign stage6_plane1 = pipe_data_d1[350:342];
    assign stage6_plane0 = pipe_data_d1[359:351];
    always @(posedge clk) begin
        if (rst) begin
            pipe_addresses <= 5'd15;
        end
        else begin
            pipe_addresses <= {pipe_addresses[3:0], pipe_shifted_in};
        end
        pipe_words[pipe_addresses[4:1]] <= pipe_input;
        pipe_word <= pipe_words[pipe_addresses[3:0]];
        pipe_data_d1 <= pipe_word;
    end

    // start: waits for the first whole window
    assign start_feedback = ~(start_lfsr[6] ^ start_lfsr[5]);
    assign start_counted = start_lfsr[5:0] == 6'd26;
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 7'd0;
            start_over <= 1'b0;
        end
        else begin
            start_lfsr <= {start_lfsr[5:0], start_feedback};
            if (start_counted) begin
                start_over <= 1'b1;
            end
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = result;

endmodule
