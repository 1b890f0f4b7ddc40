// Module sliding_5x5
//
// Finds the median of the 25 8-bit unsigned samples in a sliding 5x5 window, on every clock. Architecture:
// transposed.
//
// Latency: 69 clocks from a window's last column to its result.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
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
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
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

module sliding_5x5 (
    input  wire clk,
    input  wire rst,
    input  wire [39:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result
);

    reg  [39:0] column;
    reg  [4:0] plane7_d1;
    reg  [4:0] plane7_d2;
    reg  [4:0] plane7_d3;
    reg  [4:0] plane6_d1;
    reg  [4:0] plane6_d2;
    reg  [4:0] plane6_d3;
    reg  [4:0] plane5_d1;
    reg  [4:0] plane5_d2;
    reg  [4:0] plane4_d1;
    reg  [4:0] plane4_d2;
    reg  [4:0] plane3_d1;
    reg  [4:0] plane2_d1;

    wire [4:0] stage1_at1_from1_bit1;
    wire [4:0] stage1_at1_from1_bit2;
    reg  [4:0] stage1_at1_hits;
    wire stage1_at1_bit;
    wire stage1_at1_carry;
    reg  [1:0] stage1_at1_sum_of3;
    reg  stage1_at1_waiting;
    reg  stage1_at1_waiting_2;
    wire stage1_at1_bit_2;
    wire stage1_at1_carry_2;
    wire stage1_at1_bit_3;
    wire stage1_at1_carry_3;
    reg  [2:0] stage1_at1_sum_of5;
    reg  [2:0] stage1_at1_column_count_d1;
    reg  [3:0] stage1_at1_sum_of10;
    reg  [3:0] stage1_at1_sum_of10_d1;
    reg  [3:0] stage1_at1_sum_of10_d2;
    reg  [4:0] stage1_at1_sum_of20;
    reg  [4:0] stage1_at1_sum_of25;

    wire [4:0] stage1_at2_from2_bit2;
    reg  [4:0] stage1_at2_hits;
    wire stage1_at2_bit;
    wire stage1_at2_carry;
    reg  [1:0] stage1_at2_sum_of3;
    reg  stage1_at2_waiting;
    reg  stage1_at2_waiting_2;
    wire stage1_at2_bit_2;
    wire stage1_at2_carry_2;
    wire stage1_at2_bit_3;
    wire stage1_at2_carry_3;
    reg  [2:0] stage1_at2_sum_of5;
    reg  [2:0] stage1_at2_column_count_d1;
    reg  [3:0] stage1_at2_sum_of10;
    reg  [3:0] stage1_at2_sum_of10_d1;
    reg  [3:0] stage1_at2_sum_of10_d2;
    reg  [4:0] stage1_at2_sum_of20;
    reg  [4:0] stage1_at2_sum_of25;

    wire [4:0] stage1_at3_from3_bit1;
    wire [4:0] stage1_at3_from3_bit2;
    reg  [4:0] stage1_at3_hits;
    wire stage1_at3_bit;
    wire stage1_at3_carry;
    reg  [1:0] stage1_at3_sum_of3;
    reg  stage1_at3_waiting;
    reg  stage1_at3_waiting_2;
    wire stage1_at3_bit_2;
    wire stage1_at3_carry_2;
    wire stage1_at3_bit_3;
    wire stage1_at3_carry_3;
    reg  [2:0] stage1_at3_sum_of5;
    reg  [2:0] stage1_at3_column_count_d1;
    reg  [3:0] stage1_at3_sum_of10;
    reg  [3:0] stage1_at3_sum_of10_d1;
    reg  [3:0] stage1_at3_sum_of10_d2;
    reg  [4:0] stage1_at3_sum_of20;
    reg  [4:0] stage1_at3_sum_of25;

    reg  [4:0] stage1_at4_hits;
    wire stage1_at4_bit;
    wire stage1_at4_carry;
    reg  [1:0] stage1_at4_sum_of3;
    reg  stage1_at4_waiting;
    reg  stage1_at4_waiting_2;
    wire stage1_at4_bit_2;
    wire stage1_at4_carry_2;
    wire stage1_at4_bit_3;
    wire stage1_at4_carry_3;
    reg  [2:0] stage1_at4_sum_of5;
    reg  [2:0] stage1_at4_column_count_d1;
    reg  [3:0] stage1_at4_sum_of10;
    reg  [3:0] stage1_at4_sum_of10_d1;
    reg  [3:0] stage1_at4_sum_of10_d2;
    reg  [4:0] stage1_at4_sum_of20;
    reg  [4:0] stage1_at4_sum_of25;

    wire [4:0] stage1_at5_from5_bit1;
    wire [4:0] stage1_at5_from5_bit2;
    reg  [4:0] stage1_at5_hits;
    wire stage1_at5_bit;
    wire stage1_at5_carry;
    reg  [1:0] stage1_at5_sum_of3;
    reg  stage1_at5_waiting;
    reg  stage1_at5_waiting_2;
    wire stage1_at5_bit_2;
    wire stage1_at5_carry_2;
    wire stage1_at5_bit_3;
    wire stage1_at5_carry_3;
    reg  [2:0] stage1_at5_sum_of5;
    reg  [2:0] stage1_at5_column_count_d1;
    reg  [3:0] stage1_at5_sum_of10;
    reg  [3:0] stage1_at5_sum_of10_d1;
    reg  [3:0] stage1_at5_sum_of10_d2;
    reg  [4:0] stage1_at5_sum_of20;
    reg  [4:0] stage1_at5_sum_of25;

    wire [4:0] stage1_at6_from6_bit2;
    reg  [4:0] stage1_at6_hits;
    wire stage1_at6_bit;
    wire stage1_at6_carry;
    reg  [1:0] stage1_at6_sum_of3;
    reg  stage1_at6_waiting;
    reg  stage1_at6_waiting_2;
    wire stage1_at6_bit_2;
    wire stage1_at6_carry_2;
    wire stage1_at6_bit_3;
    wire stage1_at6_carry_3;
    reg  [2:0] stage1_at6_sum_of5;
    reg  [2:0] stage1_at6_column_count_d1;
    reg  [3:0] stage1_at6_sum_of10;
    reg  [3:0] stage1_at6_sum_of10_d1;
    reg  [3:0] stage1_at6_sum_of10_d2;
    reg  [4:0] stage1_at6_sum_of20;
    reg  [4:0] stage1_at6_sum_of25;

    wire [4:0] stage1_at7_from7_bit1;
    wire [4:0] stage1_at7_from7_bit2;
    reg  [4:0] stage1_at7_hits;
    wire stage1_at7_bit;
    wire stage1_at7_carry;
    reg  [1:0] stage1_at7_sum_of3;
    reg  stage1_at7_waiting;
    reg  stage1_at7_waiting_2;
    wire stage1_at7_bit_2;
    wire stage1_at7_carry_2;
    wire stage1_at7_bit_3;
    wire stage1_at7_carry_3;
    reg  [2:0] stage1_at7_sum_of5;
    reg  [2:0] stage1_at7_column_count_d1;
    reg  [3:0] stage1_at7_sum_of10;
    reg  [3:0] stage1_at7_sum_of10_d1;
    reg  [3:0] stage1_at7_sum_of10_d2;
    reg  [4:0] stage1_at7_sum_of20;
    reg  [4:0] stage1_at7_sum_of25;

    wire stage1_from13_bit1;
    wire stage1_from13_bit2;
    wire stage1_from13_bit3;
    wire stage1_from13_bit4;
    wire stage1_from13_bit1_2;
    wire stage1_from13_bit2_2;
    wire stage1_from13_bit3_2;
    wire stage1_from13_bit4_2;
    wire stage1_from13_bit1_3;
    wire stage1_from13_bit2_3;
    wire stage1_from13_bit3_3;
    wire stage1_from13_bit4_3;
    wire stage1_from13_bit1_4;
    wire stage1_from13_bit2_4;
    wire stage1_from13_bit3_4;
    wire stage1_from13_bit4_4;
    wire stage1_from13_bit1_5;
    wire stage1_from13_bit2_5;
    wire stage1_from13_bit3_5;
    wire stage1_from13_bit4_5;
    wire stage1_from13_bit1_6;
    wire stage1_from13_bit2_6;
    wire stage1_from13_bit3_6;
    wire stage1_from13_bit4_6;
    wire stage1_from13_bit1_7;
    wire stage1_from13_bit2_7;
    wire stage1_from13_bit3_7;
    wire stage1_from13_bit4_7;
    wire stage1_half;
    wire stage1_half_2;
    wire stage1_half_3;
    wire stage1_half_4;
    reg  [2:0] stage1_digit;
    reg  stage1_found_d1;
    reg  stage1_found_d2;
    reg  stage1_found_d3;
    reg  stage1_found_d4;
    reg  stage1_found_d1_2;
    reg  stage1_found_d2_2;
    reg  stage1_found_d3_2;
    reg  stage1_found_d4_2;
    reg  stage1_found_d5;
    reg  stage1_found_d1_3;
    reg  stage1_found_d2_3;
    reg  stage1_found_d3_3;
    reg  stage1_found_d4_3;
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
    reg  stage1_found_d11;
    reg  stage1_found_d12;
    reg  stage1_found_d13;
    reg  stage1_found_d14;
    reg  stage1_found_d15;
    reg  stage1_found_d16;
    reg  stage1_found_d10_2;
    reg  stage1_found_d11_2;
    reg  stage1_found_d12_2;
    reg  stage1_found_d13_2;
    reg  stage1_found_d14_2;
    reg  stage1_found_d15_2;
    reg  stage1_found_d16_2;
    reg  stage1_found_d17;
    reg  stage1_found_d10_3;
    reg  stage1_found_d11_3;
    reg  stage1_found_d12_3;
    reg  stage1_found_d13_3;
    reg  stage1_found_d14_3;
    reg  stage1_found_d15_3;
    reg  stage1_found_d16_3;
    reg  stage1_found_d17_2;
    reg  stage1_found_d17_3;
    reg  stage1_found_d18;
    reg  stage1_found_d18_2;
    reg  stage1_found_d18_3;
    reg  stage1_found_d19;
    reg  stage1_found_d19_2;
    reg  stage1_found_d19_3;
    reg  stage1_found_d20;
    reg  stage1_found_d20_2;
    reg  stage1_found_d20_3;
    reg  stage1_found_d21;
    reg  stage1_found_d21_2;
    reg  stage1_found_d21_3;
    reg  stage1_found_d22;
    reg  stage1_found_d23;
    reg  stage1_found_d24;
    reg  stage1_found_d25;
    reg  stage1_found_d26;
    reg  stage1_found_d27;
    reg  stage1_found_d28;
    reg  stage1_found_d22_2;
    reg  stage1_found_d23_2;
    reg  stage1_found_d24_2;
    reg  stage1_found_d25_2;
    reg  stage1_found_d26_2;
    reg  stage1_found_d27_2;
    reg  stage1_found_d28_2;
    reg  stage1_found_d29;
    reg  stage1_found_d22_3;
    reg  stage1_found_d23_3;
    reg  stage1_found_d24_3;
    reg  stage1_found_d25_3;
    reg  stage1_found_d26_3;
    reg  stage1_found_d27_3;
    reg  stage1_found_d28_3;
    reg  stage1_found_d29_2;
    reg  stage1_found_d29_3;
    reg  stage1_found_d30;
    reg  stage1_found_d30_2;
    reg  stage1_found_d30_3;
    reg  stage1_found_d31;
    reg  stage1_found_d31_2;
    reg  stage1_found_d31_3;
    reg  stage1_found_d32;
    reg  stage1_found_d32_2;
    reg  stage1_found_d32_3;
    reg  stage1_found_d33;
    reg  stage1_found_d33_2;
    reg  stage1_found_d33_3;
    reg  stage1_found_d34;
    reg  stage1_found_d35;
    reg  stage1_found_d36;
    reg  stage1_found_d37;
    reg  stage1_found_d38;
    reg  stage1_found_d39;
    reg  stage1_found_d40;
    reg  stage1_found_d34_2;
    reg  stage1_found_d35_2;
    reg  stage1_found_d36_2;
    reg  stage1_found_d37_2;
    reg  stage1_found_d38_2;
    reg  stage1_found_d39_2;
    reg  stage1_found_d40_2;
    reg  stage1_found_d41;
    reg  stage1_found_d34_3;
    reg  stage1_found_d35_3;
    reg  stage1_found_d36_3;
    reg  stage1_found_d37_3;
    reg  stage1_found_d38_3;
    reg  stage1_found_d39_3;
    reg  stage1_found_d40_3;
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
    reg  stage1_found_d46_2;
    reg  stage1_found_d47_2;
    reg  stage1_found_d48_2;
    reg  stage1_found_d49_2;
    reg  stage1_found_d50_2;
    reg  stage1_found_d51_2;
    reg  stage1_found_d52_2;
    reg  stage1_found_d53;
    reg  stage1_found_d46_3;
    reg  stage1_found_d47_3;
    reg  stage1_found_d48_3;
    reg  stage1_found_d49_3;
    reg  stage1_found_d50_3;
    reg  stage1_found_d51_3;
    reg  stage1_found_d52_3;
    reg  stage1_found_d53_2;
    reg  stage1_found_d53_3;
    reg  stage1_found_d54;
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
    reg  stage1_found_d59;
    reg  stage1_found_d60;
    reg  stage1_found_d61;
    reg  stage1_found_d62;
    reg  stage1_found_d58_2;
    reg  stage1_found_d59_2;
    reg  stage1_found_d60_2;
    reg  stage1_found_d61_2;
    reg  stage1_found_d62_2;
    reg  stage1_found_d58_3;
    reg  stage1_found_d59_3;
    reg  stage1_found_d60_3;
    reg  stage1_found_d61_3;
    reg  stage1_found_d62_3;

    wire [4:0] stage2_plane7;
    wire [4:0] stage2_plane6;
    wire [4:0] stage2_plane5;
    wire [4:0] stage2_plane4;
    wire [4:0] stage2_plane3;
    wire [4:0] stage2_plane2;
    wire [4:0] stage2_plane1;
    wire [4:0] stage2_plane0;
    wire [4:0] stage2_age4_ahead;
    reg  [4:0] stage2_age4_carry;
    wire [4:0] stage2_age4_ahead_2;
    wire [4:0] stage2_age4_ahead_3;
    reg  [4:0] stage2_age4_hits;
    wire [4:0] stage2_age3_ahead;
    reg  [4:0] stage2_age3_carry;
    wire [4:0] stage2_age3_ahead_2;
    wire [4:0] stage2_age3_ahead_3;
    reg  [4:0] stage2_age3_hits;
    wire [4:0] stage2_age2_ahead;
    reg  [4:0] stage2_age2_carry;
    wire [4:0] stage2_age2_ahead_2;
    wire [4:0] stage2_age2_ahead_3;
    reg  [4:0] stage2_age2_hits;
    wire [4:0] stage2_age1_ahead;
    reg  [4:0] stage2_age1_carry;
    wire [4:0] stage2_age1_ahead_2;
    wire [4:0] stage2_age1_ahead_3;
    reg  [4:0] stage2_age1_hits;
    wire [4:0] stage2_age0_ahead;
    reg  [4:0] stage2_age0_carry;
    wire [4:0] stage2_age0_ahead_2;
    wire [4:0] stage2_age0_ahead_3;
    reg  [4:0] stage2_age0_hits;
    wire stage2_bit;
    wire stage2_carry;
    reg  [1:0] stage2_sum_of3;
    reg  stage2_waiting;
    reg  stage2_waiting_2;
    wire stage2_bit_2;
    wire stage2_carry_2;
    reg  [1:0] stage2_sum_of3_2;
    wire stage2_bit_3;
    wire stage2_carry_3;
    reg  [1:0] stage2_sum_of3_3;
    reg  [1:0] stage2_waiting_3;
    reg  stage2_waiting_4;
    wire stage2_bit_4;
    wire stage2_carry_4;
    wire stage2_bit_5;
    wire stage2_carry_5;
    reg  [2:0] stage2_sum_of7;
    wire stage2_bit_6;
    wire stage2_carry_6;
    reg  [1:0] stage2_sum_of3_4;
    reg  [1:0] stage2_waiting_5;
    reg  stage2_waiting_6;
    reg  stage2_waiting_7;
    wire stage2_bit_7;
    wire stage2_carry_7;
    wire stage2_bit_8;
    wire stage2_carry_8;
    reg  [2:0] stage2_sum_of7_2;
    wire stage2_bit_9;
    wire stage2_carry_9;
    reg  [1:0] stage2_sum_of3_5;
    wire stage2_bit_10;
    wire stage2_carry_10;
    reg  [1:0] stage2_sum_of3_6;
    reg  [2:0] stage2_waiting_8;
    wire stage2_bit_11;
    wire stage2_carry_11;
    wire stage2_bit_12;
    wire stage2_carry_12;
    reg  [2:0] stage2_sum_of7_3;
    reg  [3:0] stage2_sum_of15;
    wire stage2_bit_13;
    wire stage2_carry_13;
    reg  [1:0] stage2_sum_of3_7;
    reg  [3:0] stage2_sum_of10;
    reg  [3:0] stage2_waiting_9;
    reg  [4:0] stage2_sum_of25;
    wire stage2_from13_bit1;
    wire stage2_from13_bit2;
    wire stage2_from13_bit3;
    wire stage2_from13_bit4;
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

    wire [4:0] stage3_plane7;
    wire [4:0] stage3_plane6;
    wire [4:0] stage3_plane5;
    wire [4:0] stage3_plane4;
    wire [4:0] stage3_plane3;
    wire [4:0] stage3_plane2;
    wire [4:0] stage3_plane1;
    wire [4:0] stage3_plane0;
    reg  [4:0] stage3_plane3_d1;
    wire [4:0] stage3_age4_ahead;
    wire [4:0] stage3_age4_ahead_2;
    reg  [4:0] stage3_age4_carry;
    wire [4:0] stage3_age4_ahead_3;
    wire [4:0] stage3_age4_ahead_4;
    reg  [4:0] stage3_age4_hits;
    wire [4:0] stage3_age3_ahead;
    wire [4:0] stage3_age3_ahead_2;
    reg  [4:0] stage3_age3_carry;
    wire [4:0] stage3_age3_ahead_3;
    wire [4:0] stage3_age3_ahead_4;
    reg  [4:0] stage3_age3_hits;
    wire [4:0] stage3_age2_ahead;
    wire [4:0] stage3_age2_ahead_2;
    reg  [4:0] stage3_age2_carry;
    wire [4:0] stage3_age2_ahead_3;
    wire [4:0] stage3_age2_ahead_4;
    reg  [4:0] stage3_age2_hits;
    wire [4:0] stage3_age1_ahead;
    wire [4:0] stage3_age1_ahead_2;
    reg  [4:0] stage3_age1_carry;
    wire [4:0] stage3_age1_ahead_3;
    wire [4:0] stage3_age1_ahead_4;
    reg  [4:0] stage3_age1_hits;
    wire [4:0] stage3_age0_ahead;
    wire [4:0] stage3_age0_ahead_2;
    reg  [4:0] stage3_age0_carry;
    wire [4:0] stage3_age0_ahead_3;
    wire [4:0] stage3_age0_ahead_4;
    reg  [4:0] stage3_age0_hits;
    wire stage3_bit;
    wire stage3_carry;
    reg  [1:0] stage3_sum_of3;
    reg  stage3_waiting;
    reg  stage3_waiting_2;
    wire stage3_bit_2;
    wire stage3_carry_2;
    reg  [1:0] stage3_sum_of3_2;
    wire stage3_bit_3;
    wire stage3_carry_3;
    reg  [1:0] stage3_sum_of3_3;
    reg  [1:0] stage3_waiting_3;
    reg  stage3_waiting_4;
    wire stage3_bit_4;
    wire stage3_carry_4;
    wire stage3_bit_5;
    wire stage3_carry_5;
    reg  [2:0] stage3_sum_of7;
    wire stage3_bit_6;
    wire stage3_carry_6;
    reg  [1:0] stage3_sum_of3_4;
    reg  [1:0] stage3_waiting_5;
    reg  stage3_waiting_6;
    reg  stage3_waiting_7;
    wire stage3_bit_7;
    wire stage3_carry_7;
    wire stage3_bit_8;
    wire stage3_carry_8;
    reg  [2:0] stage3_sum_of7_2;
    wire stage3_bit_9;
    wire stage3_carry_9;
    reg  [1:0] stage3_sum_of3_5;
    wire stage3_bit_10;
    wire stage3_carry_10;
    reg  [1:0] stage3_sum_of3_6;
    reg  [2:0] stage3_waiting_8;
    wire stage3_bit_11;
    wire stage3_carry_11;
    wire stage3_bit_12;
    wire stage3_carry_12;
    reg  [2:0] stage3_sum_of7_3;
    reg  [3:0] stage3_sum_of15;
    wire stage3_bit_13;
    wire stage3_carry_13;
    reg  [1:0] stage3_sum_of3_7;
    reg  [3:0] stage3_sum_of10;
    reg  [3:0] stage3_waiting_9;
    reg  [4:0] stage3_sum_of25;
    wire stage3_from13_bit1;
    wire stage3_from13_bit2;
    wire stage3_from13_bit3;
    wire stage3_from13_bit4;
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

    wire [4:0] stage4_plane7;
    wire [4:0] stage4_plane6;
    wire [4:0] stage4_plane5;
    wire [4:0] stage4_plane4;
    wire [4:0] stage4_plane3;
    wire [4:0] stage4_plane2;
    wire [4:0] stage4_plane1;
    wire [4:0] stage4_plane0;
    wire [4:0] stage4_age4_ahead;
    reg  [4:0] stage4_age4_carry;
    wire [4:0] stage4_age4_ahead_2;
    wire [4:0] stage4_age4_ahead_3;
    reg  [4:0] stage4_age4_carry_2;
    wire [4:0] stage4_age4_ahead_4;
    wire [4:0] stage4_age4_ahead_5;
    reg  [4:0] stage4_age4_hits;
    wire [4:0] stage4_age3_ahead;
    reg  [4:0] stage4_age3_carry;
    wire [4:0] stage4_age3_ahead_2;
    wire [4:0] stage4_age3_ahead_3;
    reg  [4:0] stage4_age3_carry_2;
    wire [4:0] stage4_age3_ahead_4;
    wire [4:0] stage4_age3_ahead_5;
    reg  [4:0] stage4_age3_hits;
    wire [4:0] stage4_age2_ahead;
    reg  [4:0] stage4_age2_carry;
    wire [4:0] stage4_age2_ahead_2;
    wire [4:0] stage4_age2_ahead_3;
    reg  [4:0] stage4_age2_carry_2;
    wire [4:0] stage4_age2_ahead_4;
    wire [4:0] stage4_age2_ahead_5;
    reg  [4:0] stage4_age2_hits;
    wire [4:0] stage4_age1_ahead;
    reg  [4:0] stage4_age1_carry;
    wire [4:0] stage4_age1_ahead_2;
    wire [4:0] stage4_age1_ahead_3;
    reg  [4:0] stage4_age1_carry_2;
    wire [4:0] stage4_age1_ahead_4;
    wire [4:0] stage4_age1_ahead_5;
    reg  [4:0] stage4_age1_hits;
    wire [4:0] stage4_age0_ahead;
    reg  [4:0] stage4_age0_carry;
    wire [4:0] stage4_age0_ahead_2;
    wire [4:0] stage4_age0_ahead_3;
    reg  [4:0] stage4_age0_carry_2;
    wire [4:0] stage4_age0_ahead_4;
    wire [4:0] stage4_age0_ahead_5;
    reg  [4:0] stage4_age0_hits;
    wire stage4_bit;
    wire stage4_carry;
    reg  [1:0] stage4_sum_of3;
    reg  stage4_waiting;
    reg  stage4_waiting_2;
    wire stage4_bit_2;
    wire stage4_carry_2;
    reg  [1:0] stage4_sum_of3_2;
    wire stage4_bit_3;
    wire stage4_carry_3;
    reg  [1:0] stage4_sum_of3_3;
    reg  [1:0] stage4_waiting_3;
    reg  stage4_waiting_4;
    wire stage4_bit_4;
    wire stage4_carry_4;
    wire stage4_bit_5;
    wire stage4_carry_5;
    reg  [2:0] stage4_sum_of7;
    wire stage4_bit_6;
    wire stage4_carry_6;
    reg  [1:0] stage4_sum_of3_4;
    reg  [1:0] stage4_waiting_5;
    reg  stage4_waiting_6;
    reg  stage4_waiting_7;
    wire stage4_bit_7;
    wire stage4_carry_7;
    wire stage4_bit_8;
    wire stage4_carry_8;
    reg  [2:0] stage4_sum_of7_2;
    wire stage4_bit_9;
    wire stage4_carry_9;
    reg  [1:0] stage4_sum_of3_5;
    wire stage4_bit_10;
    wire stage4_carry_10;
    reg  [1:0] stage4_sum_of3_6;
    reg  [2:0] stage4_waiting_8;
    wire stage4_bit_11;
    wire stage4_carry_11;
    wire stage4_bit_12;
    wire stage4_carry_12;
    reg  [2:0] stage4_sum_of7_3;
    reg  [3:0] stage4_sum_of15;
    wire stage4_bit_13;
    wire stage4_carry_13;
    reg  [1:0] stage4_sum_of3_7;
    reg  [3:0] stage4_sum_of10;
    reg  [3:0] stage4_waiting_9;
    reg  [4:0] stage4_sum_of25;
    wire stage4_from13_bit1;
    wire stage4_from13_bit2;
    wire stage4_from13_bit3;
    wire stage4_from13_bit4;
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

    wire [4:0] stage5_plane7;
    wire [4:0] stage5_plane6;
    wire [4:0] stage5_plane5;
    wire [4:0] stage5_plane4;
    wire [4:0] stage5_plane3;
    wire [4:0] stage5_plane2;
    wire [4:0] stage5_plane1;
    wire [4:0] stage5_plane0;
    reg  [4:0] stage5_plane1_d1;
    wire [4:0] stage5_age4_ahead;
    wire [4:0] stage5_age4_ahead_2;
    reg  [4:0] stage5_age4_carry;
    wire [4:0] stage5_age4_ahead_3;
    wire [4:0] stage5_age4_ahead_4;
    reg  [4:0] stage5_age4_carry_2;
    wire [4:0] stage5_age4_ahead_5;
    wire [4:0] stage5_age4_ahead_6;
    reg  [4:0] stage5_age4_hits;
    wire [4:0] stage5_age3_ahead;
    wire [4:0] stage5_age3_ahead_2;
    reg  [4:0] stage5_age3_carry;
    wire [4:0] stage5_age3_ahead_3;
    wire [4:0] stage5_age3_ahead_4;
    reg  [4:0] stage5_age3_carry_2;
    wire [4:0] stage5_age3_ahead_5;
    wire [4:0] stage5_age3_ahead_6;
    reg  [4:0] stage5_age3_hits;
    wire [4:0] stage5_age2_ahead;
    wire [4:0] stage5_age2_ahead_2;
    reg  [4:0] stage5_age2_carry;
    wire [4:0] stage5_age2_ahead_3;
    wire [4:0] stage5_age2_ahead_4;
    reg  [4:0] stage5_age2_carry_2;
    wire [4:0] stage5_age2_ahead_5;
    wire [4:0] stage5_age2_ahead_6;
    reg  [4:0] stage5_age2_hits;
    wire [4:0] stage5_age1_ahead;
    wire [4:0] stage5_age1_ahead_2;
    reg  [4:0] stage5_age1_carry;
    wire [4:0] stage5_age1_ahead_3;
    wire [4:0] stage5_age1_ahead_4;
    reg  [4:0] stage5_age1_carry_2;
    wire [4:0] stage5_age1_ahead_5;
    wire [4:0] stage5_age1_ahead_6;
    reg  [4:0] stage5_age1_hits;
    wire [4:0] stage5_age0_ahead;
    wire [4:0] stage5_age0_ahead_2;
    reg  [4:0] stage5_age0_carry;
    wire [4:0] stage5_age0_ahead_3;
    wire [4:0] stage5_age0_ahead_4;
    reg  [4:0] stage5_age0_carry_2;
    wire [4:0] stage5_age0_ahead_5;
    wire [4:0] stage5_age0_ahead_6;
    reg  [4:0] stage5_age0_hits;
    wire stage5_bit;
    wire stage5_carry;
    reg  [1:0] stage5_sum_of3;
    reg  stage5_waiting;
    reg  stage5_waiting_2;
    wire stage5_bit_2;
    wire stage5_carry_2;
    reg  [1:0] stage5_sum_of3_2;
    wire stage5_bit_3;
    wire stage5_carry_3;
    reg  [1:0] stage5_sum_of3_3;
    reg  [1:0] stage5_waiting_3;
    reg  stage5_waiting_4;
    wire stage5_bit_4;
    wire stage5_carry_4;
    wire stage5_bit_5;
    wire stage5_carry_5;
    reg  [2:0] stage5_sum_of7;
    wire stage5_bit_6;
    wire stage5_carry_6;
    reg  [1:0] stage5_sum_of3_4;
    reg  [1:0] stage5_waiting_5;
    reg  stage5_waiting_6;
    reg  stage5_waiting_7;
    wire stage5_bit_7;
    wire stage5_carry_7;
    wire stage5_bit_8;
    wire stage5_carry_8;
    reg  [2:0] stage5_sum_of7_2;
    wire stage5_bit_9;
    wire stage5_carry_9;
    reg  [1:0] stage5_sum_of3_5;
    wire stage5_bit_10;
    wire stage5_carry_10;
    reg  [1:0] stage5_sum_of3_6;
    reg  [2:0] stage5_waiting_8;
    wire stage5_bit_11;
    wire stage5_carry_11;
    wire stage5_bit_12;
    wire stage5_carry_12;
    reg  [2:0] stage5_sum_of7_3;
    reg  [3:0] stage5_sum_of15;
    wire stage5_bit_13;
    wire stage5_carry_13;
    reg  [1:0] stage5_sum_of3_7;
    reg  [3:0] stage5_sum_of10;
    reg  [3:0] stage5_waiting_9;
    reg  [4:0] stage5_sum_of25;
    wire stage5_from13_bit1;
    wire stage5_from13_bit2;
    wire stage5_from13_bit3;
    wire stage5_from13_bit4;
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

    wire [4:0] stage6_plane7;
    wire [4:0] stage6_plane6;
    wire [4:0] stage6_plane5;
    wire [4:0] stage6_plane4;
    wire [4:0] stage6_plane3;
    wire [4:0] stage6_plane2;
    wire [4:0] stage6_plane1;
    wire [4:0] stage6_plane0;
    wire [4:0] stage6_age4_ahead;
    reg  [4:0] stage6_age4_carry;
    wire [4:0] stage6_age4_ahead_2;
    wire [4:0] stage6_age4_ahead_3;
    reg  [4:0] stage6_age4_carry_2;
    wire [4:0] stage6_age4_ahead_4;
    wire [4:0] stage6_age4_ahead_5;
    reg  [4:0] stage6_age4_carry_3;
    wire [4:0] stage6_age4_ahead_6;
    wire [4:0] stage6_age4_ahead_7;
    reg  [4:0] stage6_age4_hits;
    wire [4:0] stage6_age3_ahead;
    reg  [4:0] stage6_age3_carry;
    wire [4:0] stage6_age3_ahead_2;
    wire [4:0] stage6_age3_ahead_3;
    reg  [4:0] stage6_age3_carry_2;
    wire [4:0] stage6_age3_ahead_4;
    wire [4:0] stage6_age3_ahead_5;
    reg  [4:0] stage6_age3_carry_3;
    wire [4:0] stage6_age3_ahead_6;
    wire [4:0] stage6_age3_ahead_7;
    reg  [4:0] stage6_age3_hits;
    wire [4:0] stage6_age2_ahead;
    reg  [4:0] stage6_age2_carry;
    wire [4:0] stage6_age2_ahead_2;
    wire [4:0] stage6_age2_ahead_3;
    reg  [4:0] stage6_age2_carry_2;
    wire [4:0] stage6_age2_ahead_4;
    wire [4:0] stage6_age2_ahead_5;
    reg  [4:0] stage6_age2_carry_3;
    wire [4:0] stage6_age2_ahead_6;
    wire [4:0] stage6_age2_ahead_7;
    reg  [4:0] stage6_age2_hits;
    wire [4:0] stage6_age1_ahead;
    reg  [4:0] stage6_age1_carry;
    wire [4:0] stage6_age1_ahead_2;
    wire [4:0] stage6_age1_ahead_3;
    reg  [4:0] stage6_age1_carry_2;
    wire [4:0] stage6_age1_ahead_4;
    wire [4:0] stage6_age1_ahead_5;
    reg  [4:0] stage6_age1_carry_3;
    wire [4:0] stage6_age1_ahead_6;
    wire [4:0] stage6_age1_ahead_7;
    reg  [4:0] stage6_age1_hits;
    wire [4:0] stage6_age0_ahead;
    reg  [4:0] stage6_age0_carry;
    wire [4:0] stage6_age0_ahead_2;
    wire [4:0] stage6_age0_ahead_3;
    reg  [4:0] stage6_age0_carry_2;
    wire [4:0] stage6_age0_ahead_4;
    wire [4:0] stage6_age0_ahead_5;
    reg  [4:0] stage6_age0_carry_3;
    wire [4:0] stage6_age0_ahead_6;
    wire [4:0] stage6_age0_ahead_7;
    reg  [4:0] stage6_age0_hits;
    wire stage6_bit;
    wire stage6_carry;
    reg  [1:0] stage6_sum_of3;
    reg  stage6_waiting;
    reg  stage6_waiting_2;
    wire stage6_bit_2;
    wire stage6_carry_2;
    reg  [1:0] stage6_sum_of3_2;
    wire stage6_bit_3;
    wire stage6_carry_3;
    reg  [1:0] stage6_sum_of3_3;
    reg  [1:0] stage6_waiting_3;
    reg  stage6_waiting_4;
    wire stage6_bit_4;
    wire stage6_carry_4;
    wire stage6_bit_5;
    wire stage6_carry_5;
    reg  [2:0] stage6_sum_of7;
    wire stage6_bit_6;
    wire stage6_carry_6;
    reg  [1:0] stage6_sum_of3_4;
    reg  [1:0] stage6_waiting_5;
    reg  stage6_waiting_6;
    reg  stage6_waiting_7;
    wire stage6_bit_7;
    wire stage6_carry_7;
    wire stage6_bit_8;
    wire stage6_carry_8;
    reg  [2:0] stage6_sum_of7_2;
    wire stage6_bit_9;
    wire stage6_carry_9;
    reg  [1:0] stage6_sum_of3_5;
    wire stage6_bit_10;
    wire stage6_carry_10;
    reg  [1:0] stage6_sum_of3_6;
    reg  [2:0] stage6_waiting_8;
    wire stage6_bit_11;
    wire stage6_carry_11;
    wire stage6_bit_12;
    wire stage6_carry_12;
    reg  [2:0] stage6_sum_of7_3;
    reg  [3:0] stage6_sum_of15;
    wire stage6_bit_13;
    wire stage6_carry_13;
    reg  [1:0] stage6_sum_of3_7;
    reg  [3:0] stage6_sum_of10;
    reg  [3:0] stage6_waiting_9;
    reg  [4:0] stage6_sum_of25;
    wire stage6_from13_bit1;
    wire stage6_from13_bit2;
    wire stage6_from13_bit3;
    wire stage6_from13_bit4;
    reg  stage6_digit;

    reg  [4:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    (* ram_style = "block", ramstyle = "no_rw_check", no_rw_check *)
    reg  [199:0] pipe_words [0:15];
    reg  [199:0] pipe_word;
    reg  [199:0] pipe_data_d1;

    reg  [6:0] start_lfsr;
    wire start_feedback;
    wire start_counted;
    reg  start_over;

    wire [4:0] plane7 = {column[39], column[31], column[23], column[15], column[7]};
    wire [4:0] plane6 = {column[38], column[30], column[22], column[14], column[6]};
    wire [4:0] plane5 = {column[37], column[29], column[21], column[13], column[5]};
    wire [4:0] plane4 = {column[36], column[28], column[20], column[12], column[4]};
    wire [4:0] plane3 = {column[35], column[27], column[19], column[11], column[3]};
    wire [4:0] plane2 = {column[34], column[26], column[18], column[10], column[2]};
    wire [2:0] stage1_at1_bits = {stage1_at1_carry_3, stage1_at1_bit_3, stage1_at1_bit_2};
    wire [2:0] stage1_at2_bits = {stage1_at2_carry_3, stage1_at2_bit_3, stage1_at2_bit_2};
    wire [2:0] stage1_at3_bits = {stage1_at3_carry_3, stage1_at3_bit_3, stage1_at3_bit_2};
    wire [2:0] stage1_at4_bits = {stage1_at4_carry_3, stage1_at4_bit_3, stage1_at4_bit_2};
    wire [2:0] stage1_at5_bits = {stage1_at5_carry_3, stage1_at5_bit_3, stage1_at5_bit_2};
    wire [2:0] stage1_at6_bits = {stage1_at6_carry_3, stage1_at6_bit_3, stage1_at6_bit_2};
    wire [2:0] stage1_at7_bits = {stage1_at7_carry_3, stage1_at7_bit_3, stage1_at7_bit_2};
    wire [2:0] stage1_digit_2 = {stage1_from13_bit4_4, stage1_half_2, stage1_half_4};
    wire [2:0] stage2_bits = {stage2_carry_5, stage2_bit_5, stage2_bit_4};
    wire [2:0] stage2_bits_2 = {stage2_carry_8, stage2_bit_8, stage2_bit_7};
    wire [2:0] stage2_bits_3 = {stage2_carry_12, stage2_bit_12, stage2_bit_11};
    wire [2:0] stage3_bits = {stage3_carry_5, stage3_bit_5, stage3_bit_4};
    wire [2:0] stage3_bits_2 = {stage3_carry_8, stage3_bit_8, stage3_bit_7};
    wire [2:0] stage3_bits_3 = {stage3_carry_12, stage3_bit_12, stage3_bit_11};
    wire [2:0] stage4_bits = {stage4_carry_5, stage4_bit_5, stage4_bit_4};
    wire [2:0] stage4_bits_2 = {stage4_carry_8, stage4_bit_8, stage4_bit_7};
    wire [2:0] stage4_bits_3 = {stage4_carry_12, stage4_bit_12, stage4_bit_11};
    wire [2:0] stage5_bits = {stage5_carry_5, stage5_bit_5, stage5_bit_4};
    wire [2:0] stage5_bits_2 = {stage5_carry_8, stage5_bit_8, stage5_bit_7};
    wire [2:0] stage5_bits_3 = {stage5_carry_12, stage5_bit_12, stage5_bit_11};
    wire [2:0] stage6_bits = {stage6_carry_5, stage6_bit_5, stage6_bit_4};
    wire [2:0] stage6_bits_2 = {stage6_carry_8, stage6_bit_8, stage6_bit_7};
    wire [2:0] stage6_bits_3 = {stage6_carry_12, stage6_bit_12, stage6_bit_11};
    wire [199:0] pipe_input = {stage5_plane0, stage5_plane1, stage5_plane2, stage5_plane3, stage5_plane4,
        stage5_plane5, stage5_plane6, stage5_plane7, stage4_plane0, stage4_plane1, stage4_plane2,
        stage4_plane3, stage4_plane4, stage4_plane5, stage4_plane6, stage4_plane7, stage3_plane0,
        stage3_plane1, stage3_plane2, stage3_plane3, stage3_plane4, stage3_plane5, stage3_plane6,
        stage3_plane7, stage2_plane0, stage2_plane1, stage2_plane2, stage2_plane3, stage2_plane4,
        stage2_plane5, stage2_plane6, stage2_plane7, column[32], column[24], column[16], column[8], column[0],
        column[33], column[25], column[17], column[9], column[1], plane2_d1, plane3_d1, plane4_d2, plane5_d2,
        plane6_d3, plane7_d3};
    wire [7:0] result = {stage1_found_d62_3, stage1_found_d62_2, stage1_found_d62, stage2_found_d48,
        stage3_found_d36, stage4_found_d24, stage5_found_d12, stage6_digit};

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
    assign stage1_at1_bit = (stage1_at1_hits[4] ^ stage1_at1_hits[3]) ^ stage1_at1_hits[2];
    assign stage1_at1_carry = (stage1_at1_hits[4] & stage1_at1_hits[3]) | (stage1_at1_hits[2] &
        (stage1_at1_hits[4] | stage1_at1_hits[3]));
    assign stage1_at1_bit_2 = (stage1_at1_sum_of3[0] ^ stage1_at1_waiting) ^ stage1_at1_waiting_2;
    assign stage1_at1_carry_2 = (stage1_at1_sum_of3[0] & stage1_at1_waiting) | (stage1_at1_waiting_2 &
        (stage1_at1_sum_of3[0] | stage1_at1_waiting));
    assign stage1_at1_bit_3 = stage1_at1_sum_of3[1] ^ stage1_at1_carry_2;
    assign stage1_at1_carry_3 = stage1_at1_carry_2 & stage1_at1_sum_of3[1];
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_from1_bit2;
        stage1_at1_sum_of3 <= {stage1_at1_carry, stage1_at1_bit};
        stage1_at1_waiting <= stage1_at1_hits[0];
        stage1_at1_waiting_2 <= stage1_at1_hits[1];
        stage1_at1_sum_of5 <= stage1_at1_bits;
        stage1_at1_column_count_d1 <= stage1_at1_sum_of5;
        stage1_at1_sum_of10 <= {1'b0, stage1_at1_column_count_d1} + {1'b0, stage1_at1_sum_of5};
        stage1_at1_sum_of10_d1 <= stage1_at1_sum_of10;
        stage1_at1_sum_of10_d2 <= stage1_at1_sum_of10_d1;
        stage1_at1_sum_of20 <= {1'b0, stage1_at1_sum_of10_d2} + {1'b0, stage1_at1_sum_of10};
        stage1_at1_sum_of25 <= stage1_at1_sum_of20 + {2'd0, stage1_at1_column_count_d1};
    end

    // stage1_at2: how many samples reach digit 2?
    assign stage1_at2_from2_bit2 = plane7 | plane6;
    assign stage1_at2_bit = (stage1_at2_hits[4] ^ stage1_at2_hits[3]) ^ stage1_at2_hits[2];
    assign stage1_at2_carry = (stage1_at2_hits[4] & stage1_at2_hits[3]) | (stage1_at2_hits[2] &
        (stage1_at2_hits[4] | stage1_at2_hits[3]));
    assign stage1_at2_bit_2 = (stage1_at2_sum_of3[0] ^ stage1_at2_waiting) ^ stage1_at2_waiting_2;
    assign stage1_at2_carry_2 = (stage1_at2_sum_of3[0] & stage1_at2_waiting) | (stage1_at2_waiting_2 &
        (stage1_at2_sum_of3[0] | stage1_at2_waiting));
    assign stage1_at2_bit_3 = stage1_at2_sum_of3[1] ^ stage1_at2_carry_2;
    assign stage1_at2_carry_3 = stage1_at2_carry_2 & stage1_at2_sum_of3[1];
    always @(posedge clk) begin
        stage1_at2_hits <= stage1_at2_from2_bit2;
        stage1_at2_sum_of3 <= {stage1_at2_carry, stage1_at2_bit};
        stage1_at2_waiting <= stage1_at2_hits[0];
        stage1_at2_waiting_2 <= stage1_at2_hits[1];
        stage1_at2_sum_of5 <= stage1_at2_bits;
        stage1_at2_column_count_d1 <= stage1_at2_sum_of5;
        stage1_at2_sum_of10 <= {1'b0, stage1_at2_column_count_d1} + {1'b0, stage1_at2_sum_of5};
        stage1_at2_sum_of10_d1 <= stage1_at2_sum_of10;
        stage1_at2_sum_of10_d2 <= stage1_at2_sum_of10_d1;
        stage1_at2_sum_of20 <= {1'b0, stage1_at2_sum_of10_d2} + {1'b0, stage1_at2_sum_of10};
        stage1_at2_sum_of25 <= stage1_at2_sum_of20 + {2'd0, stage1_at2_column_count_d1};
    end

    // stage1_at3: how many samples reach digit 3?
    assign stage1_at3_from3_bit1 = plane6 & plane5;
    assign stage1_at3_from3_bit2 = plane7 | stage1_at3_from3_bit1;
    assign stage1_at3_bit = (stage1_at3_hits[4] ^ stage1_at3_hits[3]) ^ stage1_at3_hits[2];
    assign stage1_at3_carry = (stage1_at3_hits[4] & stage1_at3_hits[3]) | (stage1_at3_hits[2] &
        (stage1_at3_hits[4] | stage1_at3_hits[3]));
    assign stage1_at3_bit_2 = (stage1_at3_sum_of3[0] ^ stage1_at3_waiting) ^ stage1_at3_waiting_2;
    assign stage1_at3_carry_2 = (stage1_at3_sum_of3[0] & stage1_at3_waiting) | (stage1_at3_waiting_2 &
        (stage1_at3_sum_of3[0] | stage1_at3_waiting));
    assign stage1_at3_bit_3 = stage1_at3_sum_of3[1] ^ stage1_at3_carry_2;
    assign stage1_at3_carry_3 = stage1_at3_carry_2 & stage1_at3_sum_of3[1];
    always @(posedge clk) begin
        stage1_at3_hits <= stage1_at3_from3_bit2;
        stage1_at3_sum_of3 <= {stage1_at3_carry, stage1_at3_bit};
        stage1_at3_waiting <= stage1_at3_hits[0];
        stage1_at3_waiting_2 <= stage1_at3_hits[1];
        stage1_at3_sum_of5 <= stage1_at3_bits;
        stage1_at3_column_count_d1 <= stage1_at3_sum_of5;
        stage1_at3_sum_of10 <= {1'b0, stage1_at3_column_count_d1} + {1'b0, stage1_at3_sum_of5};
        stage1_at3_sum_of10_d1 <= stage1_at3_sum_of10;
        stage1_at3_sum_of10_d2 <= stage1_at3_sum_of10_d1;
        stage1_at3_sum_of20 <= {1'b0, stage1_at3_sum_of10_d2} + {1'b0, stage1_at3_sum_of10};
        stage1_at3_sum_of25 <= stage1_at3_sum_of20 + {2'd0, stage1_at3_column_count_d1};
    end

    // stage1_at4: how many samples reach digit 4?
    assign stage1_at4_bit = (stage1_at4_hits[4] ^ stage1_at4_hits[3]) ^ stage1_at4_hits[2];
    assign stage1_at4_carry = (stage1_at4_hits[4] & stage1_at4_hits[3]) | (stage1_at4_hits[2] &
        (stage1_at4_hits[4] | stage1_at4_hits[3]));
    assign stage1_at4_bit_2 = (stage1_at4_sum_of3[0] ^ stage1_at4_waiting) ^ stage1_at4_waiting_2;
    assign stage1_at4_carry_2 = (stage1_at4_sum_of3[0] & stage1_at4_waiting) | (stage1_at4_waiting_2 &
        (stage1_at4_sum_of3[0] | stage1_at4_waiting));
    assign stage1_at4_bit_3 = stage1_at4_sum_of3[1] ^ stage1_at4_carry_2;
    assign stage1_at4_carry_3 = stage1_at4_carry_2 & stage1_at4_sum_of3[1];
    always @(posedge clk) begin
        stage1_at4_hits <= plane7;
        stage1_at4_sum_of3 <= {stage1_at4_carry, stage1_at4_bit};
        stage1_at4_waiting <= stage1_at4_hits[0];
        stage1_at4_waiting_2 <= stage1_at4_hits[1];
        stage1_at4_sum_of5 <= stage1_at4_bits;
        stage1_at4_column_count_d1 <= stage1_at4_sum_of5;
        stage1_at4_sum_of10 <= {1'b0, stage1_at4_column_count_d1} + {1'b0, stage1_at4_sum_of5};
        stage1_at4_sum_of10_d1 <= stage1_at4_sum_of10;
        stage1_at4_sum_of10_d2 <= stage1_at4_sum_of10_d1;
        stage1_at4_sum_of20 <= {1'b0, stage1_at4_sum_of10_d2} + {1'b0, stage1_at4_sum_of10};
        stage1_at4_sum_of25 <= stage1_at4_sum_of20 + {2'd0, stage1_at4_column_count_d1};
    end

    // stage1_at5: how many samples reach digit 5?
    assign stage1_at5_from5_bit1 = plane6 | plane5;
    assign stage1_at5_from5_bit2 = plane7 & stage1_at5_from5_bit1;
    assign stage1_at5_bit = (stage1_at5_hits[4] ^ stage1_at5_hits[3]) ^ stage1_at5_hits[2];
    assign stage1_at5_carry = (stage1_at5_hits[4] & stage1_at5_hits[3]) | (stage1_at5_hits[2] &
        (stage1_at5_hits[4] | stage1_at5_hits[3]));
    assign stage1_at5_bit_2 = (stage1_at5_sum_of3[0] ^ stage1_at5_waiting) ^ stage1_at5_waiting_2;
    assign stage1_at5_carry_2 = (stage1_at5_sum_of3[0] & stage1_at5_waiting) | (stage1_at5_waiting_2 &
        (stage1_at5_sum_of3[0] | stage1_at5_waiting));
    assign stage1_at5_bit_3 = stage1_at5_sum_of3[1] ^ stage1_at5_carry_2;
    assign stage1_at5_carry_3 = stage1_at5_carry_2 & stage1_at5_sum_of3[1];
    always @(posedge clk) begin
        stage1_at5_hits <= stage1_at5_from5_bit2;
        stage1_at5_sum_of3 <= {stage1_at5_carry, stage1_at5_bit};
        stage1_at5_waiting <= stage1_at5_hits[0];
        stage1_at5_waiting_2 <= stage1_at5_hits[1];
        stage1_at5_sum_of5 <= stage1_at5_bits;
        stage1_at5_column_count_d1 <= stage1_at5_sum_of5;
        stage1_at5_sum_of10 <= {1'b0, stage1_at5_column_count_d1} + {1'b0, stage1_at5_sum_of5};
        stage1_at5_sum_of10_d1 <= stage1_at5_sum_of10;
        stage1_at5_sum_of10_d2 <= stage1_at5_sum_of10_d1;
        stage1_at5_sum_of20 <= {1'b0, stage1_at5_sum_of10_d2} + {1'b0, stage1_at5_sum_of10};
        stage1_at5_sum_of25 <= stage1_at5_sum_of20 + {2'd0, stage1_at5_column_count_d1};
    end

    // stage1_at6: how many samples reach digit 6?
    assign stage1_at6_from6_bit2 = plane7 & plane6;
    assign stage1_at6_bit = (stage1_at6_hits[4] ^ stage1_at6_hits[3]) ^ stage1_at6_hits[2];
    assign stage1_at6_carry = (stage1_at6_hits[4] & stage1_at6_hits[3]) | (stage1_at6_hits[2] &
        (stage1_at6_hits[4] | stage1_at6_hits[3]));
    assign stage1_at6_bit_2 = (stage1_at6_sum_of3[0] ^ stage1_at6_waiting) ^ stage1_at6_waiting_2;
    assign stage1_at6_carry_2 = (stage1_at6_sum_of3[0] & stage1_at6_waiting) | (stage1_at6_waiting_2 &
        (stage1_at6_sum_of3[0] | stage1_at6_waiting));
    assign stage1_at6_bit_3 = stage1_at6_sum_of3[1] ^ stage1_at6_carry_2;
    assign stage1_at6_carry_3 = stage1_at6_carry_2 & stage1_at6_sum_of3[1];
    always @(posedge clk) begin
        stage1_at6_hits <= stage1_at6_from6_bit2;
        stage1_at6_sum_of3 <= {stage1_at6_carry, stage1_at6_bit};
        stage1_at6_waiting <= stage1_at6_hits[0];
        stage1_at6_waiting_2 <= stage1_at6_hits[1];
        stage1_at6_sum_of5 <= stage1_at6_bits;
        stage1_at6_column_count_d1 <= stage1_at6_sum_of5;
        stage1_at6_sum_of10 <= {1'b0, stage1_at6_column_count_d1} + {1'b0, stage1_at6_sum_of5};
        stage1_at6_sum_of10_d1 <= stage1_at6_sum_of10;
        stage1_at6_sum_of10_d2 <= stage1_at6_sum_of10_d1;
        stage1_at6_sum_of20 <= {1'b0, stage1_at6_sum_of10_d2} + {1'b0, stage1_at6_sum_of10};
        stage1_at6_sum_of25 <= stage1_at6_sum_of20 + {2'd0, stage1_at6_column_count_d1};
    end

    // stage1_at7: how many samples reach digit 7?
    assign stage1_at7_from7_bit1 = plane6 & plane5;
    assign stage1_at7_from7_bit2 = plane7 & stage1_at7_from7_bit1;
    assign stage1_at7_bit = (stage1_at7_hits[4] ^ stage1_at7_hits[3]) ^ stage1_at7_hits[2];
    assign stage1_at7_carry = (stage1_at7_hits[4] & stage1_at7_hits[3]) | (stage1_at7_hits[2] &
        (stage1_at7_hits[4] | stage1_at7_hits[3]));
    assign stage1_at7_bit_2 = (stage1_at7_sum_of3[0] ^ stage1_at7_waiting) ^ stage1_at7_waiting_2;
    assign stage1_at7_carry_2 = (stage1_at7_sum_of3[0] & stage1_at7_waiting) | (stage1_at7_waiting_2 &
        (stage1_at7_sum_of3[0] | stage1_at7_waiting));
    assign stage1_at7_bit_3 = stage1_at7_sum_of3[1] ^ stage1_at7_carry_2;
    assign stage1_at7_carry_3 = stage1_at7_carry_2 & stage1_at7_sum_of3[1];
    always @(posedge clk) begin
        stage1_at7_hits <= stage1_at7_from7_bit2;
        stage1_at7_sum_of3 <= {stage1_at7_carry, stage1_at7_bit};
        stage1_at7_waiting <= stage1_at7_hits[0];
        stage1_at7_waiting_2 <= stage1_at7_hits[1];
        stage1_at7_sum_of5 <= stage1_at7_bits;
        stage1_at7_column_count_d1 <= stage1_at7_sum_of5;
        stage1_at7_sum_of10 <= {1'b0, stage1_at7_column_count_d1} + {1'b0, stage1_at7_sum_of5};
        stage1_at7_sum_of10_d1 <= stage1_at7_sum_of10;
        stage1_at7_sum_of10_d2 <= stage1_at7_sum_of10_d1;
        stage1_at7_sum_of20 <= {1'b0, stage1_at7_sum_of10_d2} + {1'b0, stage1_at7_sum_of10};
        stage1_at7_sum_of25 <= stage1_at7_sum_of20 + {2'd0, stage1_at7_column_count_d1};
    end

    // stage1: finds the top 3 bits; its thresholds are constants, so windows share their counts
    assign stage1_from13_bit1 = stage1_at1_sum_of25[1] | stage1_at1_sum_of25[0];
    assign stage1_from13_bit2 = stage1_at1_sum_of25[2] & stage1_from13_bit1;
    assign stage1_from13_bit3 = stage1_at1_sum_of25[3] & stage1_from13_bit2;
    assign stage1_from13_bit4 = stage1_at1_sum_of25[4] | stage1_from13_bit3;
    assign stage1_from13_bit1_2 = stage1_at2_sum_of25[1] | stage1_at2_sum_of25[0];
    assign stage1_from13_bit2_2 = stage1_at2_sum_of25[2] & stage1_from13_bit1_2;
    assign stage1_from13_bit3_2 = stage1_at2_sum_of25[3] & stage1_from13_bit2_2;
    assign stage1_from13_bit4_2 = stage1_at2_sum_of25[4] | stage1_from13_bit3_2;
    assign stage1_from13_bit1_3 = stage1_at3_sum_of25[1] | stage1_at3_sum_of25[0];
    assign stage1_from13_bit2_3 = stage1_at3_sum_of25[2] & stage1_from13_bit1_3;
    assign stage1_from13_bit3_3 = stage1_at3_sum_of25[3] & stage1_from13_bit2_3;
    assign stage1_from13_bit4_3 = stage1_at3_sum_of25[4] | stage1_from13_bit3_3;
    assign stage1_from13_bit1_4 = stage1_at4_sum_of25[1] | stage1_at4_sum_of25[0];
    assign stage1_from13_bit2_4 = stage1_at4_sum_of25[2] & stage1_from13_bit1_4;
    assign stage1_from13_bit3_4 = stage1_at4_sum_of25[3] & stage1_from13_bit2_4;
    assign stage1_from13_bit4_4 = stage1_at4_sum_of25[4] | stage1_from13_bit3_4;
    assign stage1_from13_bit1_5 = stage1_at5_sum_of25[1] | stage1_at5_sum_of25[0];
    assign stage1_from13_bit2_5 = stage1_at5_sum_of25[2] & stage1_from13_bit1_5;
    assign stage1_from13_bit3_5 = stage1_at5_sum_of25[3] & stage1_from13_bit2_5;
    assign stage1_from13_bit4_5 = stage1_at5_sum_of25[4] | stage1_from13_bit3_5;
    assign stage1_from13_bit1_6 = stage1_at6_sum_of25[1] | stage1_at6_sum_of25[0];
    assign stage1_from13_bit2_6 = stage1_at6_sum_of25[2] & stage1_from13_bit1_6;
    assign stage1_from13_bit3_6 = stage1_at6_sum_of25[3] & stage1_from13_bit2_6;
    assign stage1_from13_bit4_6 = stage1_at6_sum_of25[4] | stage1_from13_bit3_6;
    assign stage1_from13_bit1_7 = stage1_at7_sum_of25[1] | stage1_at7_sum_of25[0];
    assign stage1_from13_bit2_7 = stage1_at7_sum_of25[2] & stage1_from13_bit1_7;
    assign stage1_from13_bit3_7 = stage1_at7_sum_of25[3] & stage1_from13_bit2_7;
    assign stage1_from13_bit4_7 = stage1_at7_sum_of25[4] | stage1_from13_bit3_7;
    assign stage1_half = stage1_from13_bit4_4 ? stage1_from13_bit4_5 : stage1_from13_bit4;
    assign stage1_half_2 = stage1_from13_bit4_4 ? stage1_from13_bit4_6 : stage1_from13_bit4_2;
    assign stage1_half_3 = stage1_from13_bit4_4 ? stage1_from13_bit4_7 : stage1_from13_bit4_3;
    assign stage1_half_4 = stage1_half_2 ? stage1_half_3 : stage1_half;
    always @(posedge clk) begin
        stage1_digit <= stage1_digit_2;
        stage1_found_d1 <= stage1_digit[0];
        stage1_found_d2 <= stage1_found_d1;
        stage1_found_d3 <= stage1_found_d2;
        stage1_found_d4 <= stage1_found_d3;
        stage1_found_d1_2 <= stage1_digit[1];
        stage1_found_d2_2 <= stage1_found_d1_2;
        stage1_found_d3_2 <= stage1_found_d2_2;
        stage1_found_d4_2 <= stage1_found_d3_2;
        stage1_found_d5 <= stage1_found_d4_2;
        stage1_found_d1_3 <= stage1_digit[2];
        stage1_found_d2_3 <= stage1_found_d1_3;
        stage1_found_d3_3 <= stage1_found_d2_3;
        stage1_found_d4_3 <= stage1_found_d3_3;
        stage1_found_d5_2 <= stage1_found_d4_3;
        stage1_found_d5_3 <= stage1_found_d4;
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
        stage1_found_d10 <= stage1_found_d9_3;
        stage1_found_d11 <= stage1_found_d10;
        stage1_found_d12 <= stage1_found_d11;
        stage1_found_d13 <= stage1_found_d12;
        stage1_found_d14 <= stage1_found_d13;
        stage1_found_d15 <= stage1_found_d14;
        stage1_found_d16 <= stage1_found_d15;
        stage1_found_d10_2 <= stage1_found_d9;
        stage1_found_d11_2 <= stage1_found_d10_2;
        stage1_found_d12_2 <= stage1_found_d11_2;
        stage1_found_d13_2 <= stage1_found_d12_2;
        stage1_found_d14_2 <= stage1_found_d13_2;
        stage1_found_d15_2 <= stage1_found_d14_2;
        stage1_found_d16_2 <= stage1_found_d15_2;
        stage1_found_d17 <= stage1_found_d16_2;
        stage1_found_d10_3 <= stage1_found_d9_2;
        stage1_found_d11_3 <= stage1_found_d10_3;
        stage1_found_d12_3 <= stage1_found_d11_3;
        stage1_found_d13_3 <= stage1_found_d12_3;
        stage1_found_d14_3 <= stage1_found_d13_3;
        stage1_found_d15_3 <= stage1_found_d14_3;
        stage1_found_d16_3 <= stage1_found_d15_3;
        stage1_found_d17_2 <= stage1_found_d16_3;
        stage1_found_d17_3 <= stage1_found_d16;
        stage1_found_d18 <= stage1_found_d17;
        stage1_found_d18_2 <= stage1_found_d17_2;
        stage1_found_d18_3 <= stage1_found_d17_3;
        stage1_found_d19 <= stage1_found_d18;
        stage1_found_d19_2 <= stage1_found_d18_2;
        stage1_found_d19_3 <= stage1_found_d18_3;
        stage1_found_d20 <= stage1_found_d19;
        stage1_found_d20_2 <= stage1_found_d19_2;
        stage1_found_d20_3 <= stage1_found_d19_3;
        stage1_found_d21 <= stage1_found_d20;
        stage1_found_d21_2 <= stage1_found_d20_2;
        stage1_found_d21_3 <= stage1_found_d20_3;
        stage1_found_d22 <= stage1_found_d21_3;
        stage1_found_d23 <= stage1_found_d22;
        stage1_found_d24 <= stage1_found_d23;
        stage1_found_d25 <= stage1_found_d24;
        stage1_found_d26 <= stage1_found_d25;
        stage1_found_d27 <= stage1_found_d26;
        stage1_found_d28 <= stage1_found_d27;
        stage1_found_d22_2 <= stage1_found_d21;
        stage1_found_d23_2 <= stage1_found_d22_2;
        stage1_found_d24_2 <= stage1_found_d23_2;
        stage1_found_d25_2 <= stage1_found_d24_2;
        stage1_found_d26_2 <= stage1_found_d25_2;
        stage1_found_d27_2 <= stage1_found_d26_2;
        stage1_found_d28_2 <= stage1_found_d27_2;
        stage1_found_d29 <= stage1_found_d28_2;
        stage1_found_d22_3 <= stage1_found_d21_2;
        stage1_found_d23_3 <= stage1_found_d22_3;
        stage1_found_d24_3 <= stage1_found_d23_3;
        stage1_found_d25_3 <= stage1_found_d24_3;
        stage1_found_d26_3 <= stage1_found_d25_3;
        stage1_found_d27_3 <= stage1_found_d26_3;
        stage1_found_d28_3 <= stage1_found_d27_3;
        stage1_found_d29_2 <= stage1_found_d28_3;
        stage1_found_d29_3 <= stage1_found_d28;
        stage1_found_d30 <= stage1_found_d29;
        stage1_found_d30_2 <= stage1_found_d29_2;
        stage1_found_d30_3 <= stage1_found_d29_3;
        stage1_found_d31 <= stage1_found_d30;
        stage1_found_d31_2 <= stage1_found_d30_2;
        stage1_found_d31_3 <= stage1_found_d30_3;
        stage1_found_d32 <= stage1_found_d31;
        stage1_found_d32_2 <= stage1_found_d31_2;
        stage1_found_d32_3 <= stage1_found_d31_3;
        stage1_found_d33 <= stage1_found_d32;
        stage1_found_d33_2 <= stage1_found_d32_2;
        stage1_found_d33_3 <= stage1_found_d32_3;
        stage1_found_d34 <= stage1_found_d33_3;
        stage1_found_d35 <= stage1_found_d34;
        stage1_found_d36 <= stage1_found_d35;
        stage1_found_d37 <= stage1_found_d36;
        stage1_found_d38 <= stage1_found_d37;
        stage1_found_d39 <= stage1_found_d38;
        stage1_found_d40 <= stage1_found_d39;
        stage1_found_d34_2 <= stage1_found_d33;
        stage1_found_d35_2 <= stage1_found_d34_2;
        stage1_found_d36_2 <= stage1_found_d35_2;
        stage1_found_d37_2 <= stage1_found_d36_2;
        stage1_found_d38_2 <= stage1_found_d37_2;
        stage1_found_d39_2 <= stage1_found_d38_2;
        stage1_found_d40_2 <= stage1_found_d39_2;
        stage1_found_d41 <= stage1_found_d40_2;
        stage1_found_d34_3 <= stage1_found_d33_2;
        stage1_found_d35_3 <= stage1_found_d34_3;
        stage1_found_d36_3 <= stage1_found_d35_3;
        stage1_found_d37_3 <= stage1_found_d36_3;
        stage1_found_d38_3 <= stage1_found_d37_3;
        stage1_found_d39_3 <= stage1_found_d38_3;
        stage1_found_d40_3 <= stage1_found_d39_3;
        stage1_found_d41_2 <= stage1_found_d40_3;
        stage1_found_d41_3 <= stage1_found_d40;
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
        stage1_found_d46_2 <= stage1_found_d45;
        stage1_found_d47_2 <= stage1_found_d46_2;
        stage1_found_d48_2 <= stage1_found_d47_2;
        stage1_found_d49_2 <= stage1_found_d48_2;
        stage1_found_d50_2 <= stage1_found_d49_2;
        stage1_found_d51_2 <= stage1_found_d50_2;
        stage1_found_d52_2 <= stage1_found_d51_2;
        stage1_found_d53 <= stage1_found_d52_2;
        stage1_found_d46_3 <= stage1_found_d45_2;
        stage1_found_d47_3 <= stage1_found_d46_3;
        stage1_found_d48_3 <= stage1_found_d47_3;
        stage1_found_d49_3 <= stage1_found_d48_3;
        stage1_found_d50_3 <= stage1_found_d49_3;
        stage1_found_d51_3 <= stage1_found_d50_3;
        stage1_found_d52_3 <= stage1_found_d51_3;
        stage1_found_d53_2 <= stage1_found_d52_3;
        stage1_found_d53_3 <= stage1_found_d52;
        stage1_found_d54 <= stage1_found_d53;
        stage1_found_d54_2 <= stage1_found_d53_2;
        stage1_found_d54_3 <= stage1_found_d53_3;
        stage1_found_d55 <= stage1_found_d54;
        stage1_found_d55_2 <= stage1_found_d54_2;
        stage1_found_d55_3 <= stage1_found_d54_3;
        stage1_found_d56 <= stage1_found_d55;
        stage1_found_d56_2 <= stage1_found_d55_2;
        stage1_found_d56_3 <= stage1_found_d55_3;
        stage1_found_d57 <= stage1_found_d56;
        stage1_found_d57_2 <= stage1_found_d56_2;
        stage1_found_d57_3 <= stage1_found_d56_3;
        stage1_found_d58 <= stage1_found_d57_3;
        stage1_found_d59 <= stage1_found_d58;
        stage1_found_d60 <= stage1_found_d59;
        stage1_found_d61 <= stage1_found_d60;
        stage1_found_d62 <= stage1_found_d61;
        stage1_found_d58_2 <= stage1_found_d57;
        stage1_found_d59_2 <= stage1_found_d58_2;
        stage1_found_d60_2 <= stage1_found_d59_2;
        stage1_found_d61_2 <= stage1_found_d60_2;
        stage1_found_d62_2 <= stage1_found_d61_2;
        stage1_found_d58_3 <= stage1_found_d57_2;
        stage1_found_d59_3 <= stage1_found_d58_3;
        stage1_found_d60_3 <= stage1_found_d59_3;
        stage1_found_d61_3 <= stage1_found_d60_3;
        stage1_found_d62_3 <= stage1_found_d61_3;
    end

    // stage2: finds bits 4:4
    assign stage2_age4_ahead = (stage2_plane5 & ~{5{stage1_found_d4}}) | (stage2_plane4 & (stage2_plane5 |
        ~{5{stage1_found_d4}}));
    assign stage2_age4_ahead_2 = (stage2_plane6 & ~{5{stage1_found_d5}}) | (stage2_age4_carry & (stage2_plane6
        | ~{5{stage1_found_d5}}));
    assign stage2_age4_ahead_3 = (stage2_plane7 & ~{5{stage1_found_d5_2}}) | (stage2_age4_ahead_2 &
        (stage2_plane7 | ~{5{stage1_found_d5_2}}));
    assign stage2_age3_ahead = (stage2_plane5 & ~{5{stage1_found_d5_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{5{stage1_found_d5_3}}));
    assign stage2_age3_ahead_2 = (stage2_plane6 & ~{5{stage1_found_d6}}) | (stage2_age3_carry & (stage2_plane6
        | ~{5{stage1_found_d6}}));
    assign stage2_age3_ahead_3 = (stage2_plane7 & ~{5{stage1_found_d6_2}}) | (stage2_age3_ahead_2 &
        (stage2_plane7 | ~{5{stage1_found_d6_2}}));
    assign stage2_age2_ahead = (stage2_plane5 & ~{5{stage1_found_d6_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{5{stage1_found_d6_3}}));
    assign stage2_age2_ahead_2 = (stage2_plane6 & ~{5{stage1_found_d7}}) | (stage2_age2_carry & (stage2_plane6
        | ~{5{stage1_found_d7}}));
    assign stage2_age2_ahead_3 = (stage2_plane7 & ~{5{stage1_found_d7_2}}) | (stage2_age2_ahead_2 &
        (stage2_plane7 | ~{5{stage1_found_d7_2}}));
    assign stage2_age1_ahead = (stage2_plane5 & ~{5{stage1_found_d7_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{5{stage1_found_d7_3}}));
    assign stage2_age1_ahead_2 = (stage2_plane6 & ~{5{stage1_found_d8}}) | (stage2_age1_carry & (stage2_plane6
        | ~{5{stage1_found_d8}}));
    assign stage2_age1_ahead_3 = (stage2_plane7 & ~{5{stage1_found_d8_2}}) | (stage2_age1_ahead_2 &
        (stage2_plane7 | ~{5{stage1_found_d8_2}}));
    assign stage2_age0_ahead = (stage2_plane5 & ~{5{stage1_found_d8_3}}) | (stage2_plane4 & (stage2_plane5 |
        ~{5{stage1_found_d8_3}}));
    assign stage2_age0_ahead_2 = (stage2_plane6 & ~{5{stage1_found_d9}}) | (stage2_age0_carry & (stage2_plane6
        | ~{5{stage1_found_d9}}));
    assign stage2_age0_ahead_3 = (stage2_plane7 & ~{5{stage1_found_d9_2}}) | (stage2_age0_ahead_2 &
        (stage2_plane7 | ~{5{stage1_found_d9_2}}));
    assign stage2_bit = (stage2_age4_hits[4] ^ stage2_age4_hits[3]) ^ stage2_age4_hits[2];
    assign stage2_carry = (stage2_age4_hits[4] & stage2_age4_hits[3]) | (stage2_age4_hits[2] &
        (stage2_age4_hits[4] | stage2_age4_hits[3]));
    assign stage2_bit_2 = (stage2_waiting_2 ^ stage2_waiting) ^ stage2_age3_hits[4];
    assign stage2_carry_2 = (stage2_waiting_2 & stage2_waiting) | (stage2_age3_hits[4] & (stage2_waiting_2 |
        stage2_waiting));
    assign stage2_bit_3 = (stage2_age3_hits[3] ^ stage2_age3_hits[2]) ^ stage2_age3_hits[1];
    assign stage2_carry_3 = (stage2_age3_hits[3] & stage2_age3_hits[2]) | (stage2_age3_hits[1] &
        (stage2_age3_hits[3] | stage2_age3_hits[2]));
    assign stage2_bit_4 = (stage2_sum_of3_2[0] ^ stage2_sum_of3_3[0]) ^ stage2_age2_hits[0];
    assign stage2_carry_4 = (stage2_sum_of3_2[0] & stage2_sum_of3_3[0]) | (stage2_age2_hits[0] &
        (stage2_sum_of3_2[0] | stage2_sum_of3_3[0]));
    assign stage2_bit_5 = (stage2_sum_of3_2[1] ^ stage2_sum_of3_3[1]) ^ stage2_carry_4;
    assign stage2_carry_5 = (stage2_sum_of3_2[1] & stage2_sum_of3_3[1]) | (stage2_carry_4 &
        (stage2_sum_of3_2[1] | stage2_sum_of3_3[1]));
    assign stage2_bit_6 = (stage2_waiting_4 ^ stage2_age2_hits[4]) ^ stage2_age2_hits[3];
    assign stage2_carry_6 = (stage2_waiting_4 & stage2_age2_hits[4]) | (stage2_age2_hits[3] &
        (stage2_waiting_4 | stage2_age2_hits[4]));
    assign stage2_bit_7 = (stage2_sum_of3_4[0] ^ stage2_waiting_5[0]) ^ stage2_age1_hits[0];
    assign stage2_carry_7 = (stage2_sum_of3_4[0] & stage2_waiting_5[0]) | (stage2_age1_hits[0] &
        (stage2_sum_of3_4[0] | stage2_waiting_5[0]));
    assign stage2_bit_8 = (stage2_sum_of3_4[1] ^ stage2_waiting_5[1]) ^ stage2_carry_7;
    assign stage2_carry_8 = (stage2_sum_of3_4[1] & stage2_waiting_5[1]) | (stage2_carry_7 &
        (stage2_sum_of3_4[1] | stage2_waiting_5[1]));
    assign stage2_bit_9 = (stage2_waiting_7 ^ stage2_waiting_6) ^ stage2_age1_hits[4];
    assign stage2_carry_9 = (stage2_waiting_7 & stage2_waiting_6) | (stage2_age1_hits[4] & (stage2_waiting_7 |
        stage2_waiting_6));
    assign stage2_bit_10 = (stage2_age1_hits[3] ^ stage2_age1_hits[2]) ^ stage2_age1_hits[1];
    assign stage2_carry_10 = (stage2_age1_hits[3] & stage2_age1_hits[2]) | (stage2_age1_hits[1] &
        (stage2_age1_hits[3] | stage2_age1_hits[2]));
    assign stage2_bit_11 = (stage2_sum_of3_5[0] ^ stage2_sum_of3_6[0]) ^ stage2_age0_hits[0];
    assign stage2_carry_11 = (stage2_sum_of3_5[0] & stage2_sum_of3_6[0]) | (stage2_age0_hits[0] &
        (stage2_sum_of3_5[0] | stage2_sum_of3_6[0]));
    assign stage2_bit_12 = (stage2_sum_of3_5[1] ^ stage2_sum_of3_6[1]) ^ stage2_carry_11;
    assign stage2_carry_12 = (stage2_sum_of3_5[1] & stage2_sum_of3_6[1]) | (stage2_carry_11 &
        (stage2_sum_of3_5[1] | stage2_sum_of3_6[1]));
    assign stage2_bit_13 = (stage2_age0_hits[4] ^ stage2_age0_hits[3]) ^ stage2_age0_hits[2];
    assign stage2_carry_13 = (stage2_age0_hits[4] & stage2_age0_hits[3]) | (stage2_age0_hits[2] &
        (stage2_age0_hits[4] | stage2_age0_hits[3]));
    assign stage2_from13_bit1 = stage2_sum_of25[1] | stage2_sum_of25[0];
    assign stage2_from13_bit2 = stage2_sum_of25[2] & stage2_from13_bit1;
    assign stage2_from13_bit3 = stage2_sum_of25[3] & stage2_from13_bit2;
    assign stage2_from13_bit4 = stage2_sum_of25[4] | stage2_from13_bit3;
    always @(posedge clk) begin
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
        stage2_waiting <= stage2_age4_hits[0];
        stage2_waiting_2 <= stage2_age4_hits[1];
        stage2_sum_of3_2 <= {stage2_carry_2, stage2_bit_2};
        stage2_sum_of3_3 <= {stage2_carry_3, stage2_bit_3};
        stage2_waiting_3 <= stage2_sum_of3;
        stage2_waiting_4 <= stage2_age3_hits[0];
        stage2_sum_of7 <= stage2_bits;
        stage2_sum_of3_4 <= {stage2_carry_6, stage2_bit_6};
        stage2_waiting_5 <= stage2_waiting_3;
        stage2_waiting_6 <= stage2_age2_hits[1];
        stage2_waiting_7 <= stage2_age2_hits[2];
        stage2_sum_of7_2 <= stage2_bits_2;
        stage2_sum_of3_5 <= {stage2_carry_9, stage2_bit_9};
        stage2_sum_of3_6 <= {stage2_carry_10, stage2_bit_10};
        stage2_waiting_8 <= stage2_sum_of7;
        stage2_sum_of7_3 <= stage2_bits_3;
        stage2_sum_of15 <= ({1'b0, stage2_sum_of7_2} + {1'b0, stage2_waiting_8}) + {3'd0,
            stage2_age0_hits[1]};
        stage2_sum_of3_7 <= {stage2_carry_13, stage2_bit_13};
        stage2_sum_of10 <= {2'd0, stage2_sum_of3_7} + {1'b0, stage2_sum_of7_3};
        stage2_waiting_9 <= stage2_sum_of15;
        stage2_sum_of25 <= {1'b0, stage2_sum_of10} + {1'b0, stage2_waiting_9};
        stage2_digit <= stage2_from13_bit4;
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
    end

    // stage3: finds bits 3:3
    assign stage3_age4_ahead = (stage3_plane4 & ~{5{stage2_found_d2}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{5{stage2_found_d2}}));
    assign stage3_age4_ahead_2 = (stage3_plane5 & ~{5{stage1_found_d16}}) | (stage3_age4_ahead &
        (stage3_plane5 | ~{5{stage1_found_d16}}));
    assign stage3_age4_ahead_3 = (stage3_plane6 & ~{5{stage1_found_d17}}) | (stage3_age4_carry &
        (stage3_plane6 | ~{5{stage1_found_d17}}));
    assign stage3_age4_ahead_4 = (stage3_plane7 & ~{5{stage1_found_d17_2}}) | (stage3_age4_ahead_3 &
        (stage3_plane7 | ~{5{stage1_found_d17_2}}));
    assign stage3_age3_ahead = (stage3_plane4 & ~{5{stage2_found_d3}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{5{stage2_found_d3}}));
    assign stage3_age3_ahead_2 = (stage3_plane5 & ~{5{stage1_found_d17_3}}) | (stage3_age3_ahead &
        (stage3_plane5 | ~{5{stage1_found_d17_3}}));
    assign stage3_age3_ahead_3 = (stage3_plane6 & ~{5{stage1_found_d18}}) | (stage3_age3_carry &
        (stage3_plane6 | ~{5{stage1_found_d18}}));
    assign stage3_age3_ahead_4 = (stage3_plane7 & ~{5{stage1_found_d18_2}}) | (stage3_age3_ahead_3 &
        (stage3_plane7 | ~{5{stage1_found_d18_2}}));
    assign stage3_age2_ahead = (stage3_plane4 & ~{5{stage2_found_d4}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{5{stage2_found_d4}}));
    assign stage3_age2_ahead_2 = (stage3_plane5 & ~{5{stage1_found_d18_3}}) | (stage3_age2_ahead &
        (stage3_plane5 | ~{5{stage1_found_d18_3}}));
    assign stage3_age2_ahead_3 = (stage3_plane6 & ~{5{stage1_found_d19}}) | (stage3_age2_carry &
        (stage3_plane6 | ~{5{stage1_found_d19}}));
    assign stage3_age2_ahead_4 = (stage3_plane7 & ~{5{stage1_found_d19_2}}) | (stage3_age2_ahead_3 &
        (stage3_plane7 | ~{5{stage1_found_d19_2}}));
    assign stage3_age1_ahead = (stage3_plane4 & ~{5{stage2_found_d5}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{5{stage2_found_d5}}));
    assign stage3_age1_ahead_2 = (stage3_plane5 & ~{5{stage1_found_d19_3}}) | (stage3_age1_ahead &
        (stage3_plane5 | ~{5{stage1_found_d19_3}}));
    assign stage3_age1_ahead_3 = (stage3_plane6 & ~{5{stage1_found_d20}}) | (stage3_age1_carry &
        (stage3_plane6 | ~{5{stage1_found_d20}}));
    assign stage3_age1_ahead_4 = (stage3_plane7 & ~{5{stage1_found_d20_2}}) | (stage3_age1_ahead_3 &
        (stage3_plane7 | ~{5{stage1_found_d20_2}}));
    assign stage3_age0_ahead = (stage3_plane4 & ~{5{stage2_found_d6}}) | (stage3_plane3_d1 & (stage3_plane4 |
        ~{5{stage2_found_d6}}));
    assign stage3_age0_ahead_2 = (stage3_plane5 & ~{5{stage1_found_d20_3}}) | (stage3_age0_ahead &
        (stage3_plane5 | ~{5{stage1_found_d20_3}}));
    assign stage3_age0_ahead_3 = (stage3_plane6 & ~{5{stage1_found_d21}}) | (stage3_age0_carry &
        (stage3_plane6 | ~{5{stage1_found_d21}}));
    assign stage3_age0_ahead_4 = (stage3_plane7 & ~{5{stage1_found_d21_2}}) | (stage3_age0_ahead_3 &
        (stage3_plane7 | ~{5{stage1_found_d21_2}}));
    assign stage3_bit = (stage3_age4_hits[4] ^ stage3_age4_hits[3]) ^ stage3_age4_hits[2];
    assign stage3_carry = (stage3_age4_hits[4] & stage3_age4_hits[3]) | (stage3_age4_hits[2] &
        (stage3_age4_hits[4] | stage3_age4_hits[3]));
    assign stage3_bit_2 = (stage3_waiting_2 ^ stage3_waiting) ^ stage3_age3_hits[4];
    assign stage3_carry_2 = (stage3_waiting_2 & stage3_waiting) | (stage3_age3_hits[4] & (stage3_waiting_2 |
        stage3_waiting));
    assign stage3_bit_3 = (stage3_age3_hits[3] ^ stage3_age3_hits[2]) ^ stage3_age3_hits[1];
    assign stage3_carry_3 = (stage3_age3_hits[3] & stage3_age3_hits[2]) | (stage3_age3_hits[1] &
        (stage3_age3_hits[3] | stage3_age3_hits[2]));
    assign stage3_bit_4 = (stage3_sum_of3_2[0] ^ stage3_sum_of3_3[0]) ^ stage3_age2_hits[0];
    assign stage3_carry_4 = (stage3_sum_of3_2[0] & stage3_sum_of3_3[0]) | (stage3_age2_hits[0] &
        (stage3_sum_of3_2[0] | stage3_sum_of3_3[0]));
    assign stage3_bit_5 = (stage3_sum_of3_2[1] ^ stage3_sum_of3_3[1]) ^ stage3_carry_4;
    assign stage3_carry_5 = (stage3_sum_of3_2[1] & stage3_sum_of3_3[1]) | (stage3_carry_4 &
        (stage3_sum_of3_2[1] | stage3_sum_of3_3[1]));
    assign stage3_bit_6 = (stage3_waiting_4 ^ stage3_age2_hits[4]) ^ stage3_age2_hits[3];
    assign stage3_carry_6 = (stage3_waiting_4 & stage3_age2_hits[4]) | (stage3_age2_hits[3] &
        (stage3_waiting_4 | stage3_age2_hits[4]));
    assign stage3_bit_7 = (stage3_sum_of3_4[0] ^ stage3_waiting_5[0]) ^ stage3_age1_hits[0];
    assign stage3_carry_7 = (stage3_sum_of3_4[0] & stage3_waiting_5[0]) | (stage3_age1_hits[0] &
        (stage3_sum_of3_4[0] | stage3_waiting_5[0]));
    assign stage3_bit_8 = (stage3_sum_of3_4[1] ^ stage3_waiting_5[1]) ^ stage3_carry_7;
    assign stage3_carry_8 = (stage3_sum_of3_4[1] & stage3_waiting_5[1]) | (stage3_carry_7 &
        (stage3_sum_of3_4[1] | stage3_waiting_5[1]));
    assign stage3_bit_9 = (stage3_waiting_7 ^ stage3_waiting_6) ^ stage3_age1_hits[4];
    assign stage3_carry_9 = (stage3_waiting_7 & stage3_waiting_6) | (stage3_age1_hits[4] & (stage3_waiting_7 |
        stage3_waiting_6));
    assign stage3_bit_10 = (stage3_age1_hits[3] ^ stage3_age1_hits[2]) ^ stage3_age1_hits[1];
    assign stage3_carry_10 = (stage3_age1_hits[3] & stage3_age1_hits[2]) | (stage3_age1_hits[1] &
        (stage3_age1_hits[3] | stage3_age1_hits[2]));
    assign stage3_bit_11 = (stage3_sum_of3_5[0] ^ stage3_sum_of3_6[0]) ^ stage3_age0_hits[0];
    assign stage3_carry_11 = (stage3_sum_of3_5[0] & stage3_sum_of3_6[0]) | (stage3_age0_hits[0] &
        (stage3_sum_of3_5[0] | stage3_sum_of3_6[0]));
    assign stage3_bit_12 = (stage3_sum_of3_5[1] ^ stage3_sum_of3_6[1]) ^ stage3_carry_11;
    assign stage3_carry_12 = (stage3_sum_of3_5[1] & stage3_sum_of3_6[1]) | (stage3_carry_11 &
        (stage3_sum_of3_5[1] | stage3_sum_of3_6[1]));
    assign stage3_bit_13 = (stage3_age0_hits[4] ^ stage3_age0_hits[3]) ^ stage3_age0_hits[2];
    assign stage3_carry_13 = (stage3_age0_hits[4] & stage3_age0_hits[3]) | (stage3_age0_hits[2] &
        (stage3_age0_hits[4] | stage3_age0_hits[3]));
    assign stage3_from13_bit1 = stage3_sum_of25[1] | stage3_sum_of25[0];
    assign stage3_from13_bit2 = stage3_sum_of25[2] & stage3_from13_bit1;
    assign stage3_from13_bit3 = stage3_sum_of25[3] & stage3_from13_bit2;
    assign stage3_from13_bit4 = stage3_sum_of25[4] | stage3_from13_bit3;
    always @(posedge clk) begin
        stage3_plane3_d1 <= stage3_plane3;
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
        stage3_waiting <= stage3_age4_hits[0];
        stage3_waiting_2 <= stage3_age4_hits[1];
        stage3_sum_of3_2 <= {stage3_carry_2, stage3_bit_2};
        stage3_sum_of3_3 <= {stage3_carry_3, stage3_bit_3};
        stage3_waiting_3 <= stage3_sum_of3;
        stage3_waiting_4 <= stage3_age3_hits[0];
        stage3_sum_of7 <= stage3_bits;
        stage3_sum_of3_4 <= {stage3_carry_6, stage3_bit_6};
        stage3_waiting_5 <= stage3_waiting_3;
        stage3_waiting_6 <= stage3_age2_hits[1];
        stage3_waiting_7 <= stage3_age2_hits[2];
        stage3_sum_of7_2 <= stage3_bits_2;
        stage3_sum_of3_5 <= {stage3_carry_9, stage3_bit_9};
        stage3_sum_of3_6 <= {stage3_carry_10, stage3_bit_10};
        stage3_waiting_8 <= stage3_sum_of7;
        stage3_sum_of7_3 <= stage3_bits_3;
        stage3_sum_of15 <= ({1'b0, stage3_sum_of7_2} + {1'b0, stage3_waiting_8}) + {3'd0,
            stage3_age0_hits[1]};
        stage3_sum_of3_7 <= {stage3_carry_13, stage3_bit_13};
        stage3_sum_of10 <= {2'd0, stage3_sum_of3_7} + {1'b0, stage3_sum_of7_3};
        stage3_waiting_9 <= stage3_sum_of15;
        stage3_sum_of25 <= {1'b0, stage3_sum_of10} + {1'b0, stage3_waiting_9};
        stage3_digit <= stage3_from13_bit4;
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
    end

    // stage4: finds bits 2:2
    assign stage4_age4_ahead = (stage4_plane3 & ~{5{stage3_found_d1}}) | (stage4_plane2 & (stage4_plane3 |
        ~{5{stage3_found_d1}}));
    assign stage4_age4_ahead_2 = (stage4_plane4 & ~{5{stage2_found_d14}}) | (stage4_age4_carry &
        (stage4_plane4 | ~{5{stage2_found_d14}}));
    assign stage4_age4_ahead_3 = (stage4_plane5 & ~{5{stage1_found_d28}}) | (stage4_age4_ahead_2 &
        (stage4_plane5 | ~{5{stage1_found_d28}}));
    assign stage4_age4_ahead_4 = (stage4_plane6 & ~{5{stage1_found_d29}}) | (stage4_age4_carry_2 &
        (stage4_plane6 | ~{5{stage1_found_d29}}));
    assign stage4_age4_ahead_5 = (stage4_plane7 & ~{5{stage1_found_d29_2}}) | (stage4_age4_ahead_4 &
        (stage4_plane7 | ~{5{stage1_found_d29_2}}));
    assign stage4_age3_ahead = (stage4_plane3 & ~{5{stage3_found_d2}}) | (stage4_plane2 & (stage4_plane3 |
        ~{5{stage3_found_d2}}));
    assign stage4_age3_ahead_2 = (stage4_plane4 & ~{5{stage2_found_d15}}) | (stage4_age3_carry &
        (stage4_plane4 | ~{5{stage2_found_d15}}));
    assign stage4_age3_ahead_3 = (stage4_plane5 & ~{5{stage1_found_d29_3}}) | (stage4_age3_ahead_2 &
        (stage4_plane5 | ~{5{stage1_found_d29_3}}));
    assign stage4_age3_ahead_4 = (stage4_plane6 & ~{5{stage1_found_d30}}) | (stage4_age3_carry_2 &
        (stage4_plane6 | ~{5{stage1_found_d30}}));
    assign stage4_age3_ahead_5 = (stage4_plane7 & ~{5{stage1_found_d30_2}}) | (stage4_age3_ahead_4 &
        (stage4_plane7 | ~{5{stage1_found_d30_2}}));
    assign stage4_age2_ahead = (stage4_plane3 & ~{5{stage3_found_d3}}) | (stage4_plane2 & (stage4_plane3 |
        ~{5{stage3_found_d3}}));
    assign stage4_age2_ahead_2 = (stage4_plane4 & ~{5{stage2_found_d16}}) | (stage4_age2_carry &
        (stage4_plane4 | ~{5{stage2_found_d16}}));
    assign stage4_age2_ahead_3 = (stage4_plane5 & ~{5{stage1_found_d30_3}}) | (stage4_age2_ahead_2 &
        (stage4_plane5 | ~{5{stage1_found_d30_3}}));
    assign stage4_age2_ahead_4 = (stage4_plane6 & ~{5{stage1_found_d31}}) | (stage4_age2_carry_2 &
        (stage4_plane6 | ~{5{stage1_found_d31}}));
    assign stage4_age2_ahead_5 = (stage4_plane7 & ~{5{stage1_found_d31_2}}) | (stage4_age2_ahead_4 &
        (stage4_plane7 | ~{5{stage1_found_d31_2}}));
    assign stage4_age1_ahead = (stage4_plane3 & ~{5{stage3_found_d4}}) | (stage4_plane2 & (stage4_plane3 |
        ~{5{stage3_found_d4}}));
    assign stage4_age1_ahead_2 = (stage4_plane4 & ~{5{stage2_found_d17}}) | (stage4_age1_carry &
        (stage4_plane4 | ~{5{stage2_found_d17}}));
    assign stage4_age1_ahead_3 = (stage4_plane5 & ~{5{stage1_found_d31_3}}) | (stage4_age1_ahead_2 &
        (stage4_plane5 | ~{5{stage1_found_d31_3}}));
    assign stage4_age1_ahead_4 = (stage4_plane6 & ~{5{stage1_found_d32}}) | (stage4_age1_carry_2 &
        (stage4_plane6 | ~{5{stage1_found_d32}}));
    assign stage4_age1_ahead_5 = (stage4_plane7 & ~{5{stage1_found_d32_2}}) | (stage4_age1_ahead_4 &
        (stage4_plane7 | ~{5{stage1_found_d32_2}}));
    assign stage4_age0_ahead = (stage4_plane3 & ~{5{stage3_found_d5}}) | (stage4_plane2 & (stage4_plane3 |
        ~{5{stage3_found_d5}}));
    assign stage4_age0_ahead_2 = (stage4_plane4 & ~{5{stage2_found_d18}}) | (stage4_age0_carry &
        (stage4_plane4 | ~{5{stage2_found_d18}}));
    assign stage4_age0_ahead_3 = (stage4_plane5 & ~{5{stage1_found_d32_3}}) | (stage4_age0_ahead_2 &
        (stage4_plane5 | ~{5{stage1_found_d32_3}}));
    assign stage4_age0_ahead_4 = (stage4_plane6 & ~{5{stage1_found_d33}}) | (stage4_age0_carry_2 &
        (stage4_plane6 | ~{5{stage1_found_d33}}));
    assign stage4_age0_ahead_5 = (stage4_plane7 & ~{5{stage1_found_d33_2}}) | (stage4_age0_ahead_4 &
        (stage4_plane7 | ~{5{stage1_found_d33_2}}));
    assign stage4_bit = (stage4_age4_hits[4] ^ stage4_age4_hits[3]) ^ stage4_age4_hits[2];
    assign stage4_carry = (stage4_age4_hits[4] & stage4_age4_hits[3]) | (stage4_age4_hits[2] &
        (stage4_age4_hits[4] | stage4_age4_hits[3]));
    assign stage4_bit_2 = (stage4_waiting_2 ^ stage4_waiting) ^ stage4_age3_hits[4];
    assign stage4_carry_2 = (stage4_waiting_2 & stage4_waiting) | (stage4_age3_hits[4] & (stage4_waiting_2 |
        stage4_waiting));
    assign stage4_bit_3 = (stage4_age3_hits[3] ^ stage4_age3_hits[2]) ^ stage4_age3_hits[1];
    assign stage4_carry_3 = (stage4_age3_hits[3] & stage4_age3_hits[2]) | (stage4_age3_hits[1] &
        (stage4_age3_hits[3] | stage4_age3_hits[2]));
    assign stage4_bit_4 = (stage4_sum_of3_2[0] ^ stage4_sum_of3_3[0]) ^ stage4_age2_hits[0];
    assign stage4_carry_4 = (stage4_sum_of3_2[0] & stage4_sum_of3_3[0]) | (stage4_age2_hits[0] &
        (stage4_sum_of3_2[0] | stage4_sum_of3_3[0]));
    assign stage4_bit_5 = (stage4_sum_of3_2[1] ^ stage4_sum_of3_3[1]) ^ stage4_carry_4;
    assign stage4_carry_5 = (stage4_sum_of3_2[1] & stage4_sum_of3_3[1]) | (stage4_carry_4 &
        (stage4_sum_of3_2[1] | stage4_sum_of3_3[1]));
    assign stage4_bit_6 = (stage4_waiting_4 ^ stage4_age2_hits[4]) ^ stage4_age2_hits[3];
    assign stage4_carry_6 = (stage4_waiting_4 & stage4_age2_hits[4]) | (stage4_age2_hits[3] &
        (stage4_waiting_4 | stage4_age2_hits[4]));
    assign stage4_bit_7 = (stage4_sum_of3_4[0] ^ stage4_waiting_5[0]) ^ stage4_age1_hits[0];
    assign stage4_carry_7 = (stage4_sum_of3_4[0] & stage4_waiting_5[0]) | (stage4_age1_hits[0] &
        (stage4_sum_of3_4[0] | stage4_waiting_5[0]));
    assign stage4_bit_8 = (stage4_sum_of3_4[1] ^ stage4_waiting_5[1]) ^ stage4_carry_7;
    assign stage4_carry_8 = (stage4_sum_of3_4[1] & stage4_waiting_5[1]) | (stage4_carry_7 &
        (stage4_sum_of3_4[1] | stage4_waiting_5[1]));
    assign stage4_bit_9 = (stage4_waiting_7 ^ stage4_waiting_6) ^ stage4_age1_hits[4];
    assign stage4_carry_9 = (stage4_waiting_7 & stage4_waiting_6) | (stage4_age1_hits[4] & (stage4_waiting_7 |
        stage4_waiting_6));
    assign stage4_bit_10 = (stage4_age1_hits[3] ^ stage4_age1_hits[2]) ^ stage4_age1_hits[1];
    assign stage4_carry_10 = (stage4_age1_hits[3] & stage4_age1_hits[2]) | (stage4_age1_hits[1] &
        (stage4_age1_hits[3] | stage4_age1_hits[2]));
    assign stage4_bit_11 = (stage4_sum_of3_5[0] ^ stage4_sum_of3_6[0]) ^ stage4_age0_hits[0];
    assign stage4_carry_11 = (stage4_sum_of3_5[0] & stage4_sum_of3_6[0]) | (stage4_age0_hits[0] &
        (stage4_sum_of3_5[0] | stage4_sum_of3_6[0]));
    assign stage4_bit_12 = (stage4_sum_of3_5[1] ^ stage4_sum_of3_6[1]) ^ stage4_carry_11;
    assign stage4_carry_12 = (stage4_sum_of3_5[1] & stage4_sum_of3_6[1]) | (stage4_carry_11 &
        (stage4_sum_of3_5[1] | stage4_sum_of3_6[1]));
    assign stage4_bit_13 = (stage4_age0_hits[4] ^ stage4_age0_hits[3]) ^ stage4_age0_hits[2];
    assign stage4_carry_13 = (stage4_age0_hits[4] & stage4_age0_hits[3]) | (stage4_age0_hits[2] &
        (stage4_age0_hits[4] | stage4_age0_hits[3]));
    assign stage4_from13_bit1 = stage4_sum_of25[1] | stage4_sum_of25[0];
    assign stage4_from13_bit2 = stage4_sum_of25[2] & stage4_from13_bit1;
    assign stage4_from13_bit3 = stage4_sum_of25[3] & stage4_from13_bit2;
    assign stage4_from13_bit4 = stage4_sum_of25[4] | stage4_from13_bit3;
    always @(posedge clk) begin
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
        stage4_waiting <= stage4_age4_hits[0];
        stage4_waiting_2 <= stage4_age4_hits[1];
        stage4_sum_of3_2 <= {stage4_carry_2, stage4_bit_2};
        stage4_sum_of3_3 <= {stage4_carry_3, stage4_bit_3};
        stage4_waiting_3 <= stage4_sum_of3;
        stage4_waiting_4 <= stage4_age3_hits[0];
        stage4_sum_of7 <= stage4_bits;
        stage4_sum_of3_4 <= {stage4_carry_6, stage4_bit_6};
        stage4_waiting_5 <= stage4_waiting_3;
        stage4_waiting_6 <= stage4_age2_hits[1];
        stage4_waiting_7 <= stage4_age2_hits[2];
        stage4_sum_of7_2 <= stage4_bits_2;
        stage4_sum_of3_5 <= {stage4_carry_9, stage4_bit_9};
        stage4_sum_of3_6 <= {stage4_carry_10, stage4_bit_10};
        stage4_waiting_8 <= stage4_sum_of7;
        stage4_sum_of7_3 <= stage4_bits_3;
        stage4_sum_of15 <= ({1'b0, stage4_sum_of7_2} + {1'b0, stage4_waiting_8}) + {3'd0,
            stage4_age0_hits[1]};
        stage4_sum_of3_7 <= {stage4_carry_13, stage4_bit_13};
        stage4_sum_of10 <= {2'd0, stage4_sum_of3_7} + {1'b0, stage4_sum_of7_3};
        stage4_waiting_9 <= stage4_sum_of15;
        stage4_sum_of25 <= {1'b0, stage4_sum_of10} + {1'b0, stage4_waiting_9};
        stage4_digit <= stage4_from13_bit4;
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
    end

    // stage5: finds bits 1:1
    assign stage5_age4_ahead = (stage5_plane2 & ~{5{stage4_found_d1}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{5{stage4_found_d1}}));
    assign stage5_age4_ahead_2 = (stage5_plane3 & ~{5{stage3_found_d13}}) | (stage5_age4_ahead &
        (stage5_plane3 | ~{5{stage3_found_d13}}));
    assign stage5_age4_ahead_3 = (stage5_plane4 & ~{5{stage2_found_d26}}) | (stage5_age4_carry &
        (stage5_plane4 | ~{5{stage2_found_d26}}));
    assign stage5_age4_ahead_4 = (stage5_plane5 & ~{5{stage1_found_d40}}) | (stage5_age4_ahead_3 &
        (stage5_plane5 | ~{5{stage1_found_d40}}));
    assign stage5_age4_ahead_5 = (stage5_plane6 & ~{5{stage1_found_d41}}) | (stage5_age4_carry_2 &
        (stage5_plane6 | ~{5{stage1_found_d41}}));
    assign stage5_age4_ahead_6 = (stage5_plane7 & ~{5{stage1_found_d41_2}}) | (stage5_age4_ahead_5 &
        (stage5_plane7 | ~{5{stage1_found_d41_2}}));
    assign stage5_age3_ahead = (stage5_plane2 & ~{5{stage4_found_d2}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{5{stage4_found_d2}}));
    assign stage5_age3_ahead_2 = (stage5_plane3 & ~{5{stage3_found_d14}}) | (stage5_age3_ahead &
        (stage5_plane3 | ~{5{stage3_found_d14}}));
    assign stage5_age3_ahead_3 = (stage5_plane4 & ~{5{stage2_found_d27}}) | (stage5_age3_carry &
        (stage5_plane4 | ~{5{stage2_found_d27}}));
    assign stage5_age3_ahead_4 = (stage5_plane5 & ~{5{stage1_found_d41_3}}) | (stage5_age3_ahead_3 &
        (stage5_plane5 | ~{5{stage1_found_d41_3}}));
    assign stage5_age3_ahead_5 = (stage5_plane6 & ~{5{stage1_found_d42}}) | (stage5_age3_carry_2 &
        (stage5_plane6 | ~{5{stage1_found_d42}}));
    assign stage5_age3_ahead_6 = (stage5_plane7 & ~{5{stage1_found_d42_2}}) | (stage5_age3_ahead_5 &
        (stage5_plane7 | ~{5{stage1_found_d42_2}}));
    assign stage5_age2_ahead = (stage5_plane2 & ~{5{stage4_found_d3}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{5{stage4_found_d3}}));
    assign stage5_age2_ahead_2 = (stage5_plane3 & ~{5{stage3_found_d15}}) | (stage5_age2_ahead &
        (stage5_plane3 | ~{5{stage3_found_d15}}));
    assign stage5_age2_ahead_3 = (stage5_plane4 & ~{5{stage2_found_d28}}) | (stage5_age2_carry &
        (stage5_plane4 | ~{5{stage2_found_d28}}));
    assign stage5_age2_ahead_4 = (stage5_plane5 & ~{5{stage1_found_d42_3}}) | (stage5_age2_ahead_3 &
        (stage5_plane5 | ~{5{stage1_found_d42_3}}));
    assign stage5_age2_ahead_5 = (stage5_plane6 & ~{5{stage1_found_d43}}) | (stage5_age2_carry_2 &
        (stage5_plane6 | ~{5{stage1_found_d43}}));
    assign stage5_age2_ahead_6 = (stage5_plane7 & ~{5{stage1_found_d43_2}}) | (stage5_age2_ahead_5 &
        (stage5_plane7 | ~{5{stage1_found_d43_2}}));
    assign stage5_age1_ahead = (stage5_plane2 & ~{5{stage4_found_d4}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{5{stage4_found_d4}}));
    assign stage5_age1_ahead_2 = (stage5_plane3 & ~{5{stage3_found_d16}}) | (stage5_age1_ahead &
        (stage5_plane3 | ~{5{stage3_found_d16}}));
    assign stage5_age1_ahead_3 = (stage5_plane4 & ~{5{stage2_found_d29}}) | (stage5_age1_carry &
        (stage5_plane4 | ~{5{stage2_found_d29}}));
    assign stage5_age1_ahead_4 = (stage5_plane5 & ~{5{stage1_found_d43_3}}) | (stage5_age1_ahead_3 &
        (stage5_plane5 | ~{5{stage1_found_d43_3}}));
    assign stage5_age1_ahead_5 = (stage5_plane6 & ~{5{stage1_found_d44}}) | (stage5_age1_carry_2 &
        (stage5_plane6 | ~{5{stage1_found_d44}}));
    assign stage5_age1_ahead_6 = (stage5_plane7 & ~{5{stage1_found_d44_2}}) | (stage5_age1_ahead_5 &
        (stage5_plane7 | ~{5{stage1_found_d44_2}}));
    assign stage5_age0_ahead = (stage5_plane2 & ~{5{stage4_found_d5}}) | (stage5_plane1_d1 & (stage5_plane2 |
        ~{5{stage4_found_d5}}));
    assign stage5_age0_ahead_2 = (stage5_plane3 & ~{5{stage3_found_d17}}) | (stage5_age0_ahead &
        (stage5_plane3 | ~{5{stage3_found_d17}}));
    assign stage5_age0_ahead_3 = (stage5_plane4 & ~{5{stage2_found_d30}}) | (stage5_age0_carry &
        (stage5_plane4 | ~{5{stage2_found_d30}}));
    assign stage5_age0_ahead_4 = (stage5_plane5 & ~{5{stage1_found_d44_3}}) | (stage5_age0_ahead_3 &
        (stage5_plane5 | ~{5{stage1_found_d44_3}}));
    assign stage5_age0_ahead_5 = (stage5_plane6 & ~{5{stage1_found_d45}}) | (stage5_age0_carry_2 &
        (stage5_plane6 | ~{5{stage1_found_d45}}));
    assign stage5_age0_ahead_6 = (stage5_plane7 & ~{5{stage1_found_d45_2}}) | (stage5_age0_ahead_5 &
        (stage5_plane7 | ~{5{stage1_found_d45_2}}));
    assign stage5_bit = (stage5_age4_hits[4] ^ stage5_age4_hits[3]) ^ stage5_age4_hits[2];
    assign stage5_carry = (stage5_age4_hits[4] & stage5_age4_hits[3]) | (stage5_age4_hits[2] &
        (stage5_age4_hits[4] | stage5_age4_hits[3]));
    assign stage5_bit_2 = (stage5_waiting_2 ^ stage5_waiting) ^ stage5_age3_hits[4];
    assign stage5_carry_2 = (stage5_waiting_2 & stage5_waiting) | (stage5_age3_hits[4] & (stage5_waiting_2 |
        stage5_waiting));
    assign stage5_bit_3 = (stage5_age3_hits[3] ^ stage5_age3_hits[2]) ^ stage5_age3_hits[1];
    assign stage5_carry_3 = (stage5_age3_hits[3] & stage5_age3_hits[2]) | (stage5_age3_hits[1] &
        (stage5_age3_hits[3] | stage5_age3_hits[2]));
    assign stage5_bit_4 = (stage5_sum_of3_2[0] ^ stage5_sum_of3_3[0]) ^ stage5_age2_hits[0];
    assign stage5_carry_4 = (stage5_sum_of3_2[0] & stage5_sum_of3_3[0]) | (stage5_age2_hits[0] &
        (stage5_sum_of3_2[0] | stage5_sum_of3_3[0]));
    assign stage5_bit_5 = (stage5_sum_of3_2[1] ^ stage5_sum_of3_3[1]) ^ stage5_carry_4;
    assign stage5_carry_5 = (stage5_sum_of3_2[1] & stage5_sum_of3_3[1]) | (stage5_carry_4 &
        (stage5_sum_of3_2[1] | stage5_sum_of3_3[1]));
    assign stage5_bit_6 = (stage5_waiting_4 ^ stage5_age2_hits[4]) ^ stage5_age2_hits[3];
    assign stage5_carry_6 = (stage5_waiting_4 & stage5_age2_hits[4]) | (stage5_age2_hits[3] &
        (stage5_waiting_4 | stage5_age2_hits[4]));
    assign stage5_bit_7 = (stage5_sum_of3_4[0] ^ stage5_waiting_5[0]) ^ stage5_age1_hits[0];
    assign stage5_carry_7 = (stage5_sum_of3_4[0] & stage5_waiting_5[0]) | (stage5_age1_hits[0] &
        (stage5_sum_of3_4[0] | stage5_waiting_5[0]));
    assign stage5_bit_8 = (stage5_sum_of3_4[1] ^ stage5_waiting_5[1]) ^ stage5_carry_7;
    assign stage5_carry_8 = (stage5_sum_of3_4[1] & stage5_waiting_5[1]) | (stage5_carry_7 &
        (stage5_sum_of3_4[1] | stage5_waiting_5[1]));
    assign stage5_bit_9 = (stage5_waiting_7 ^ stage5_waiting_6) ^ stage5_age1_hits[4];
    assign stage5_carry_9 = (stage5_waiting_7 & stage5_waiting_6) | (stage5_age1_hits[4] & (stage5_waiting_7 |
        stage5_waiting_6));
    assign stage5_bit_10 = (stage5_age1_hits[3] ^ stage5_age1_hits[2]) ^ stage5_age1_hits[1];
    assign stage5_carry_10 = (stage5_age1_hits[3] & stage5_age1_hits[2]) | (stage5_age1_hits[1] &
        (stage5_age1_hits[3] | stage5_age1_hits[2]));
    assign stage5_bit_11 = (stage5_sum_of3_5[0] ^ stage5_sum_of3_6[0]) ^ stage5_age0_hits[0];
    assign stage5_carry_11 = (stage5_sum_of3_5[0] & stage5_sum_of3_6[0]) | (stage5_age0_hits[0] &
        (stage5_sum_of3_5[0] | stage5_sum_of3_6[0]));
    assign stage5_bit_12 = (stage5_sum_of3_5[1] ^ stage5_sum_of3_6[1]) ^ stage5_carry_11;
    assign stage5_carry_12 = (stage5_sum_of3_5[1] & stage5_sum_of3_6[1]) | (stage5_carry_11 &
        (stage5_sum_of3_5[1] | stage5_sum_of3_6[1]));
    assign stage5_bit_13 = (stage5_age0_hits[4] ^ stage5_age0_hits[3]) ^ stage5_age0_hits[2];
    assign stage5_carry_13 = (stage5_age0_hits[4] & stage5_age0_hits[3]) | (stage5_age0_hits[2] &
        (stage5_age0_hits[4] | stage5_age0_hits[3]));
    assign stage5_from13_bit1 = stage5_sum_of25[1] | stage5_sum_of25[0];
    assign stage5_from13_bit2 = stage5_sum_of25[2] & stage5_from13_bit1;
    assign stage5_from13_bit3 = stage5_sum_of25[3] & stage5_from13_bit2;
    assign stage5_from13_bit4 = stage5_sum_of25[4] | stage5_from13_bit3;
    always @(posedge clk) begin
        stage5_plane1_d1 <= stage5_plane1;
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
        stage5_waiting <= stage5_age4_hits[0];
        stage5_waiting_2 <= stage5_age4_hits[1];
        stage5_sum_of3_2 <= {stage5_carry_2, stage5_bit_2};
        stage5_sum_of3_3 <= {stage5_carry_3, stage5_bit_3};
        stage5_waiting_3 <= stage5_sum_of3;
        stage5_waiting_4 <= stage5_age3_hits[0];
        stage5_sum_of7 <= stage5_bits;
        stage5_sum_of3_4 <= {stage5_carry_6, stage5_bit_6};
        stage5_waiting_5 <= stage5_waiting_3;
        stage5_waiting_6 <= stage5_age2_hits[1];
        stage5_waiting_7 <= stage5_age2_hits[2];
        stage5_sum_of7_2 <= stage5_bits_2;
        stage5_sum_of3_5 <= {stage5_carry_9, stage5_bit_9};
        stage5_sum_of3_6 <= {stage5_carry_10, stage5_bit_10};
        stage5_waiting_8 <= stage5_sum_of7;
        stage5_sum_of7_3 <= stage5_bits_3;
        stage5_sum_of15 <= ({1'b0, stage5_sum_of7_2} + {1'b0, stage5_waiting_8}) + {3'd0,
            stage5_age0_hits[1]};
        stage5_sum_of3_7 <= {stage5_carry_13, stage5_bit_13};
        stage5_sum_of10 <= {2'd0, stage5_sum_of3_7} + {1'b0, stage5_sum_of7_3};
        stage5_waiting_9 <= stage5_sum_of15;
        stage5_sum_of25 <= {1'b0, stage5_sum_of10} + {1'b0, stage5_waiting_9};
        stage5_digit <= stage5_from13_bit4;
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
    end

    // stage6: finds bits 0:0
    assign stage6_age4_ahead = (stage6_plane1 & ~{5{stage5_digit}}) | (stage6_plane0 & (stage6_plane1 |
        ~{5{stage5_digit}}));
    assign stage6_age4_ahead_2 = (stage6_plane2 & ~{5{stage4_found_d13}}) | (stage6_age4_carry &
        (stage6_plane2 | ~{5{stage4_found_d13}}));
    assign stage6_age4_ahead_3 = (stage6_plane3 & ~{5{stage3_found_d25}}) | (stage6_age4_ahead_2 &
        (stage6_plane3 | ~{5{stage3_found_d25}}));
    assign stage6_age4_ahead_4 = (stage6_plane4 & ~{5{stage2_found_d38}}) | (stage6_age4_carry_2 &
        (stage6_plane4 | ~{5{stage2_found_d38}}));
    assign stage6_age4_ahead_5 = (stage6_plane5 & ~{5{stage1_found_d52}}) | (stage6_age4_ahead_4 &
        (stage6_plane5 | ~{5{stage1_found_d52}}));
    assign stage6_age4_ahead_6 = (stage6_plane6 & ~{5{stage1_found_d53}}) | (stage6_age4_carry_3 &
        (stage6_plane6 | ~{5{stage1_found_d53}}));
    assign stage6_age4_ahead_7 = (stage6_plane7 & ~{5{stage1_found_d53_2}}) | (stage6_age4_ahead_6 &
        (stage6_plane7 | ~{5{stage1_found_d53_2}}));
    assign stage6_age3_ahead = (stage6_plane1 & ~{5{stage5_found_d1}}) | (stage6_plane0 & (stage6_plane1 |
        ~{5{stage5_found_d1}}));
    assign stage6_age3_ahead_2 = (stage6_plane2 & ~{5{stage4_found_d14}}) | (stage6_age3_carry &
        (stage6_plane2 | ~{5{stage4_found_d14}}));
    assign stage6_age3_ahead_3 = (stage6_plane3 & ~{5{stage3_found_d26}}) | (stage6_age3_ahead_2 &
        (stage6_plane3 | ~{5{stage3_found_d26}}));
    assign stage6_age3_ahead_4 = (stage6_plane4 & ~{5{stage2_found_d39}}) | (stage6_age3_carry_2 &
        (stage6_plane4 | ~{5{stage2_found_d39}}));
    assign stage6_age3_ahead_5 = (stage6_plane5 & ~{5{stage1_found_d53_3}}) | (stage6_age3_ahead_4 &
        (stage6_plane5 | ~{5{stage1_found_d53_3}}));
    assign stage6_age3_ahead_6 = (stage6_plane6 & ~{5{stage1_found_d54}}) | (stage6_age3_carry_3 &
        (stage6_plane6 | ~{5{stage1_found_d54}}));
    assign stage6_age3_ahead_7 = (stage6_plane7 & ~{5{stage1_found_d54_2}}) | (stage6_age3_ahead_6 &
        (stage6_plane7 | ~{5{stage1_found_d54_2}}));
    assign stage6_age2_ahead = (stage6_plane1 & ~{5{stage5_found_d2}}) | (stage6_plane0 & (stage6_plane1 |
        ~{5{stage5_found_d2}}));
    assign stage6_age2_ahead_2 = (stage6_plane2 & ~{5{stage4_found_d15}}) | (stage6_age2_carry &
        (stage6_plane2 | ~{5{stage4_found_d15}}));
    assign stage6_age2_ahead_3 = (stage6_plane3 & ~{5{stage3_found_d27}}) | (stage6_age2_ahead_2 &
        (stage6_plane3 | ~{5{stage3_found_d27}}));
    assign stage6_age2_ahead_4 = (stage6_plane4 & ~{5{stage2_found_d40}}) | (stage6_age2_carry_2 &
        (stage6_plane4 | ~{5{stage2_found_d40}}));
    assign stage6_age2_ahead_5 = (stage6_plane5 & ~{5{stage1_found_d54_3}}) | (stage6_age2_ahead_4 &
        (stage6_plane5 | ~{5{stage1_found_d54_3}}));
    assign stage6_age2_ahead_6 = (stage6_plane6 & ~{5{stage1_found_d55}}) | (stage6_age2_carry_3 &
        (stage6_plane6 | ~{5{stage1_found_d55}}));
    assign stage6_age2_ahead_7 = (stage6_plane7 & ~{5{stage1_found_d55_2}}) | (stage6_age2_ahead_6 &
        (stage6_plane7 | ~{5{stage1_found_d55_2}}));
    assign stage6_age1_ahead = (stage6_plane1 & ~{5{stage5_found_d3}}) | (stage6_plane0 & (stage6_plane1 |
        ~{5{stage5_found_d3}}));
    assign stage6_age1_ahead_2 = (stage6_plane2 & ~{5{stage4_found_d16}}) | (stage6_age1_carry &
        (stage6_plane2 | ~{5{stage4_found_d16}}));
    assign stage6_age1_ahead_3 = (stage6_plane3 & ~{5{stage3_found_d28}}) | (stage6_age1_ahead_2 &
        (stage6_plane3 | ~{5{stage3_found_d28}}));
    assign stage6_age1_ahead_4 = (stage6_plane4 & ~{5{stage2_found_d41}}) | (stage6_age1_carry_2 &
        (stage6_plane4 | ~{5{stage2_found_d41}}));
    assign stage6_age1_ahead_5 = (stage6_plane5 & ~{5{stage1_found_d55_3}}) | (stage6_age1_ahead_4 &
        (stage6_plane5 | ~{5{stage1_found_d55_3}}));
    assign stage6_age1_ahead_6 = (stage6_plane6 & ~{5{stage1_found_d56}}) | (stage6_age1_carry_3 &
        (stage6_plane6 | ~{5{stage1_found_d56}}));
    assign stage6_age1_ahead_7 = (stage6_plane7 & ~{5{stage1_found_d56_2}}) | (stage6_age1_ahead_6 &
        (stage6_plane7 | ~{5{stage1_found_d56_2}}));
    assign stage6_age0_ahead = (stage6_plane1 & ~{5{stage5_found_d4}}) | (stage6_plane0 & (stage6_plane1 |
        ~{5{stage5_found_d4}}));
    assign stage6_age0_ahead_2 = (stage6_plane2 & ~{5{stage4_found_d17}}) | (stage6_age0_carry &
        (stage6_plane2 | ~{5{stage4_found_d17}}));
    assign stage6_age0_ahead_3 = (stage6_plane3 & ~{5{stage3_found_d29}}) | (stage6_age0_ahead_2 &
        (stage6_plane3 | ~{5{stage3_found_d29}}));
    assign stage6_age0_ahead_4 = (stage6_plane4 & ~{5{stage2_found_d42}}) | (stage6_age0_carry_2 &
        (stage6_plane4 | ~{5{stage2_found_d42}}));
    assign stage6_age0_ahead_5 = (stage6_plane5 & ~{5{stage1_found_d56_3}}) | (stage6_age0_ahead_4 &
        (stage6_plane5 | ~{5{stage1_found_d56_3}}));
    assign stage6_age0_ahead_6 = (stage6_plane6 & ~{5{stage1_found_d57}}) | (stage6_age0_carry_3 &
        (stage6_plane6 | ~{5{stage1_found_d57}}));
    assign stage6_age0_ahead_7 = (stage6_plane7 & ~{5{stage1_found_d57_2}}) | (stage6_age0_ahead_6 &
        (stage6_plane7 | ~{5{stage1_found_d57_2}}));
    assign stage6_bit = (stage6_age4_hits[4] ^ stage6_age4_hits[3]) ^ stage6_age4_hits[2];
    assign stage6_carry = (stage6_age4_hits[4] & stage6_age4_hits[3]) | (stage6_age4_hits[2] &
        (stage6_age4_hits[4] | stage6_age4_hits[3]));
    assign stage6_bit_2 = (stage6_waiting_2 ^ stage6_waiting) ^ stage6_age3_hits[4];
    assign stage6_carry_2 = (stage6_waiting_2 & stage6_waiting) | (stage6_age3_hits[4] & (stage6_waiting_2 |
        stage6_waiting));
    assign stage6_bit_3 = (stage6_age3_hits[3] ^ stage6_age3_hits[2]) ^ stage6_age3_hits[1];
    assign stage6_carry_3 = (stage6_age3_hits[3] & stage6_age3_hits[2]) | (stage6_age3_hits[1] &
        (stage6_age3_hits[3] | stage6_age3_hits[2]));
    assign stage6_bit_4 = (stage6_sum_of3_2[0] ^ stage6_sum_of3_3[0]) ^ stage6_age2_hits[0];
    assign stage6_carry_4 = (stage6_sum_of3_2[0] & stage6_sum_of3_3[0]) | (stage6_age2_hits[0] &
        (stage6_sum_of3_2[0] | stage6_sum_of3_3[0]));
    assign stage6_bit_5 = (stage6_sum_of3_2[1] ^ stage6_sum_of3_3[1]) ^ stage6_carry_4;
    assign stage6_carry_5 = (stage6_sum_of3_2[1] & stage6_sum_of3_3[1]) | (stage6_carry_4 &
        (stage6_sum_of3_2[1] | stage6_sum_of3_3[1]));
    assign stage6_bit_6 = (stage6_waiting_4 ^ stage6_age2_hits[4]) ^ stage6_age2_hits[3];
    assign stage6_carry_6 = (stage6_waiting_4 & stage6_age2_hits[4]) | (stage6_age2_hits[3] &
        (stage6_waiting_4 | stage6_age2_hits[4]));
    assign stage6_bit_7 = (stage6_sum_of3_4[0] ^ stage6_waiting_5[0]) ^ stage6_age1_hits[0];
    assign stage6_carry_7 = (stage6_sum_of3_4[0] & stage6_waiting_5[0]) | (stage6_age1_hits[0] &
        (stage6_sum_of3_4[0] | stage6_waiting_5[0]));
    assign stage6_bit_8 = (stage6_sum_of3_4[1] ^ stage6_waiting_5[1]) ^ stage6_carry_7;
    assign stage6_carry_8 = (stage6_sum_of3_4[1] & stage6_waiting_5[1]) | (stage6_carry_7 &
        (stage6_sum_of3_4[1] | stage6_waiting_5[1]));
    assign stage6_bit_9 = (stage6_waiting_7 ^ stage6_waiting_6) ^ stage6_age1_hits[4];
    assign stage6_carry_9 = (stage6_waiting_7 & stage6_waiting_6) | (stage6_age1_hits[4] & (stage6_waiting_7 |
        stage6_waiting_6));
    assign stage6_bit_10 = (stage6_age1_hits[3] ^ stage6_age1_hits[2]) ^ stage6_age1_hits[1];
    assign stage6_carry_10 = (stage6_age1_hits[3] & stage6_age1_hits[2]) | (stage6_age1_hits[1] &
        (stage6_age1_hits[3] | stage6_age1_hits[2]));
    assign stage6_bit_11 = (stage6_sum_of3_5[0] ^ stage6_sum_of3_6[0]) ^ stage6_age0_hits[0];
    assign stage6_carry_11 = (stage6_sum_of3_5[0] & stage6_sum_of3_6[0]) | (stage6_age0_hits[0] &
        (stage6_sum_of3_5[0] | stage6_sum_of3_6[0]));
    assign stage6_bit_12 = (stage6_sum_of3_5[1] ^ stage6_sum_of3_6[1]) ^ stage6_carry_11;
    assign stage6_carry_12 = (stage6_sum_of3_5[1] & stage6_sum_of3_6[1]) | (stage6_carry_11 &
        (stage6_sum_of3_5[1] | stage6_sum_of3_6[1]));
    assign stage6_bit_13 = (stage6_age0_hits[4] ^ stage6_age0_hits[3]) ^ stage6_age0_hits[2];
    assign stage6_carry_13 = (stage6_age0_hits[4] & stage6_age0_hits[3]) | (stage6_age0_hits[2] &
        (stage6_age0_hits[4] | stage6_age0_hits[3]));
    assign stage6_from13_bit1 = stage6_sum_of25[1] | stage6_sum_of25[0];
    assign stage6_from13_bit2 = stage6_sum_of25[2] & stage6_from13_bit1;
    assign stage6_from13_bit3 = stage6_sum_of25[3] & stage6_from13_bit2;
    assign stage6_from13_bit4 = stage6_sum_of25[4] | stage6_from13_bit3;
    always @(posedge clk) begin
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
        stage6_waiting <= stage6_age4_hits[0];
        stage6_waiting_2 <= stage6_age4_hits[1];
        stage6_sum_of3_2 <= {stage6_carry_2, stage6_bit_2};
        stage6_sum_of3_3 <= {stage6_carry_3, stage6_bit_3};
        stage6_waiting_3 <= stage6_sum_of3;
        stage6_waiting_4 <= stage6_age3_hits[0];
        stage6_sum_of7 <= stage6_bits;
        stage6_sum_of3_4 <= {stage6_carry_6, stage6_bit_6};
        stage6_waiting_5 <= stage6_waiting_3;
        stage6_waiting_6 <= stage6_age2_hits[1];
        stage6_waiting_7 <= stage6_age2_hits[2];
        stage6_sum_of7_2 <= stage6_bits_2;
        stage6_sum_of3_5 <= {stage6_carry_9, stage6_bit_9};
        stage6_sum_of3_6 <= {stage6_carry_10, stage6_bit_10};
        stage6_waiting_8 <= stage6_sum_of7;
        stage6_sum_of7_3 <= stage6_bits_3;
        stage6_sum_of15 <= ({1'b0, stage6_sum_of7_2} + {1'b0, stage6_waiting_8}) + {3'd0,
            stage6_age0_hits[1]};
        stage6_sum_of3_7 <= {stage6_carry_13, stage6_bit_13};
        stage6_sum_of10 <= {2'd0, stage6_sum_of3_7} + {1'b0, stage6_sum_of7_3};
        stage6_waiting_9 <= stage6_sum_of15;
        stage6_sum_of25 <= {1'b0, stage6_sum_of10} + {1'b0, stage6_waiting_9};
        stage6_digit <= stage6_from13_bit4;
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[3] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[2:0] == 3'd3;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign stage2_plane7 = pipe_data_d1[4:0];
    assign stage2_plane6 = pipe_data_d1[9:5];
    assign stage2_plane5 = pipe_data_d1[14:10];
    assign stage2_plane4 = pipe_data_d1[19:15];
    assign stage2_plane3 = pipe_data_d1[24:20];
    assign stage2_plane2 = pipe_data_d1[29:25];
    assign stage2_plane1 = pipe_data_d1[34:30];
    assign stage2_plane0 = pipe_data_d1[39:35];
    assign stage3_plane7 = pipe_data_d1[44:40];
    assign stage3_plane6 = pipe_data_d1[49:45];
    assign stage3_plane5 = pipe_data_d1[54:50];
    assign stage3_plane4 = pipe_data_d1[59:55];
    assign stage3_plane3 = pipe_data_d1[64:60];
    assign stage3_plane2 = pipe_data_d1[69:65];
    assign stage3_plane1 = pipe_data_d1[74:70];
    assign stage3_plane0 = pipe_data_d1[79:75];
    assign stage4_plane7 = pipe_data_d1[84:80];
    assign stage4_plane6 = pipe_data_d1[89:85];
    assign stage4_plane5 = pipe_data_d1[94:90];
    assign stage4_plane4 = pipe_data_d1[99:95];
    assign stage4_plane3 = pipe_data_d1[104:100];
    assign stage4_plane2 = pipe_data_d1[109:105];
    assign stage4_plane1 = pipe_data_d1[114:110];
    assign stage4_plane0 = pipe_data_d1[119:115];
    assign stage5_plane7 = pipe_data_d1[124:120];
    assign stage5_plane6 = pipe_data_d1[129:125];
    assign stage5_plane5 = pipe_data_d1[134:130];
    assign stage5_plane4 = pipe_data_d1[139:135];
    assign stage5_plane3 = pipe_data_d1[144:140];
    assign stage5_plane2 = pipe_data_d1[149:145];
    assign stage5_plane1 = pipe_data_d1[154:150];
    assign stage5_plane0 = pipe_data_d1[159:155];
    assign stage6_plane7 = pipe_data_d1[164:160];
    assign stage6_plane6 = pipe_data_d1[169:165];
    assign stage6_plane5 = pipe_data_d1[174:170];
    assign stage6_plane4 = pipe_data_d1[179:175];
    assign stage6_plane3 = pipe_data_d1[184:180];
    assign stage6_plane2 = pipe_data_d1[189:185];
    assign stage6_plane1 = pipe_data_d1[194:190];
    assign stage6_plane0 = pipe_data_d1[199:195];
    always @(posedge clk) begin
        if (rst) begin
            pipe_addresses <= 5'd6;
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
    assign start_counted = {start_lfsr[6:5], start_lfsr[3:1]} == 5'd21;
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
