// Module sliding_3x3
//
// Finds the median of the 9 8-bit unsigned samples in a sliding 3x3 window, on every clock. Architecture:
// network.
//
// Latency: 7 clocks from a window's last column to its result.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate sliding --window 3x3 --name sliding_3x3
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_data     in    24  a column of 3, the top row in the low bits
//     out_valid   out    1  rises with the first whole window after reset, and stays high
//     out_result  out    8  a result on every clock
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    sliding_3x3 u_sliding_3x3 (
        .clk(clk),
        .rst(rst),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

module sliding_3x3 (
    input  wire clk,
    input  wire rst,
    input  wire [23:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result
);

    reg  [7:0] net_row0;
    reg  [7:0] net_row1;
    reg  [7:0] net_row2;
    wire net_exceeds_at0;
    wire net_exceeds_at0_2;
    wire net_exceeds_at2;
    wire net_exceeds_at2_2;
    wire net_exceeds_level2;
    wire net_exceeds_to2;
    wire net_exceeds_at4;
    wire net_exceeds_at4_2;
    wire net_exceeds_level4;
    wire net_exceeds_to4;
    wire net_exceeds_at6;
    wire net_exceeds_at6_2;
    wire net_exceeds_level6;
    wire net_exceeds_to6;
    reg  net_above;
    wire net_exceeds_at0_3;
    wire net_exceeds_at0_4;
    wire net_exceeds_at2_3;
    wire net_exceeds_at2_4;
    wire net_exceeds_level2_2;
    wire net_exceeds_to2_2;
    wire net_exceeds_at4_3;
    wire net_exceeds_at4_4;
    wire net_exceeds_level4_2;
    wire net_exceeds_to4_2;
    wire net_exceeds_at6_3;
    wire net_exceeds_at6_4;
    wire net_exceeds_level6_2;
    wire net_exceeds_to6_2;
    reg  net_above_2;
    wire net_exceeds_at0_5;
    wire net_exceeds_at0_6;
    wire net_exceeds_at2_5;
    wire net_exceeds_at2_6;
    wire net_exceeds_level2_3;
    wire net_exceeds_to2_3;
    wire net_exceeds_at4_5;
    wire net_exceeds_at4_6;
    wire net_exceeds_level4_3;
    wire net_exceeds_to4_3;
    wire net_exceeds_at6_5;
    wire net_exceeds_at6_6;
    wire net_exceeds_level6_3;
    wire net_exceeds_to6_3;
    reg  net_above_3;
    reg  [7:0] net_row0_d1;
    reg  [7:0] net_row1_d1;
    reg  [7:0] net_row2_d1;
    wire net_take_first;
    wire net_take_second;
    reg  [7:0] net_lowest;
    reg  [7:0] net_lowest_d1;
    wire net_exceeds_at0_7;
    wire net_exceeds_at0_8;
    wire net_exceeds_at2_7;
    wire net_exceeds_at2_8;
    wire net_exceeds_level2_4;
    wire net_exceeds_to2_4;
    wire net_exceeds_at4_7;
    wire net_exceeds_at4_8;
    wire net_exceeds_level4_4;
    wire net_exceeds_to4_4;
    wire net_exceeds_at6_7;
    wire net_exceeds_at6_8;
    wire net_exceeds_level6_4;
    wire net_exceeds_to6_4;
    reg  net_above_4;
    reg  [7:0] net_lowest_d2;
    wire net_exceeds_at0_9;
    wire net_exceeds_at0_10;
    wire net_exceeds_at2_9;
    wire net_exceeds_at2_10;
    wire net_exceeds_level2_5;
    wire net_exceeds_to2_5;
    wire net_exceeds_at4_9;
    wire net_exceeds_at4_10;
    wire net_exceeds_level4_5;
    wire net_exceeds_to4_5;
    wire net_exceeds_at6_9;
    wire net_exceeds_at6_10;
    wire net_exceeds_level6_5;
    wire net_exceeds_to6_5;
    reg  net_above_5;
    reg  [7:0] net_lowest_d3;
    reg  net_above_d1;
    wire net_take_first_2;
    wire net_take_second_2;
    reg  [7:0] net_highest;
    wire net_take_first_3;
    wire net_take_second_3;
    reg  [7:0] net_middle;
    reg  [7:0] net_middle_d1;
    wire net_exceeds_at0_11;
    wire net_exceeds_at0_12;
    wire net_exceeds_at2_11;
    wire net_exceeds_at2_12;
    wire net_exceeds_level2_6;
    wire net_exceeds_to2_6;
    wire net_exceeds_at4_11;
    wire net_exceeds_at4_12;
    wire net_exceeds_level4_6;
    wire net_exceeds_to4_6;
    wire net_exceeds_at6_11;
    wire net_exceeds_at6_12;
    wire net_exceeds_level6_6;
    wire net_exceeds_to6_6;
    reg  net_above_6;
    reg  [7:0] net_middle_d2;
    wire net_exceeds_at0_13;
    wire net_exceeds_at0_14;
    wire net_exceeds_at2_13;
    wire net_exceeds_at2_14;
    wire net_exceeds_level2_7;
    wire net_exceeds_to2_7;
    wire net_exceeds_at4_13;
    wire net_exceeds_at4_14;
    wire net_exceeds_level4_7;
    wire net_exceeds_to4_7;
    wire net_exceeds_at6_13;
    wire net_exceeds_at6_14;
    wire net_exceeds_level6_7;
    wire net_exceeds_to6_7;
    reg  net_above_7;
    reg  [7:0] net_middle_d3;
    reg  net_above_d1_2;
    wire net_take_first_4;
    wire net_take_second_4;
    reg  [7:0] net_middle_2;
    wire net_take_first_5;
    wire net_take_second_5;
    reg  [7:0] net_highest_2;
    reg  [7:0] net_highest_d1;
    wire net_exceeds_at0_15;
    wire net_exceeds_at0_16;
    wire net_exceeds_at2_15;
    wire net_exceeds_at2_16;
    wire net_exceeds_level2_8;
    wire net_exceeds_to2_8;
    wire net_exceeds_at4_15;
    wire net_exceeds_at4_16;
    wire net_exceeds_level4_8;
    wire net_exceeds_to4_8;
    wire net_exceeds_at6_15;
    wire net_exceeds_at6_16;
    wire net_exceeds_level6_8;
    wire net_exceeds_to6_8;
    reg  net_above_8;
    reg  [7:0] net_highest_d2;
    wire net_exceeds_at0_17;
    wire net_exceeds_at0_18;
    wire net_exceeds_at2_17;
    wire net_exceeds_at2_18;
    wire net_exceeds_level2_9;
    wire net_exceeds_to2_9;
    wire net_exceeds_at4_17;
    wire net_exceeds_at4_18;
    wire net_exceeds_level4_9;
    wire net_exceeds_to4_9;
    wire net_exceeds_at6_17;
    wire net_exceeds_at6_18;
    wire net_exceeds_level6_9;
    wire net_exceeds_to6_9;
    reg  net_above_9;
    reg  [7:0] net_highest_d3;
    reg  net_above_d1_3;
    wire net_take_first_6;
    wire net_take_second_6;
    reg  [7:0] net_lowest_2;
    wire net_exceeds_at0_19;
    wire net_exceeds_at0_20;
    wire net_exceeds_at2_19;
    wire net_exceeds_at2_20;
    wire net_exceeds_level2_10;
    wire net_exceeds_to2_10;
    wire net_exceeds_at4_19;
    wire net_exceeds_at4_20;
    wire net_exceeds_level4_10;
    wire net_exceeds_to4_10;
    wire net_exceeds_at6_19;
    wire net_exceeds_at6_20;
    wire net_exceeds_level6_10;
    wire net_exceeds_to6_10;
    reg  net_above_10;
    wire net_exceeds_at0_21;
    wire net_exceeds_at0_22;
    wire net_exceeds_at2_21;
    wire net_exceeds_at2_22;
    wire net_exceeds_level2_11;
    wire net_exceeds_to2_11;
    wire net_exceeds_at4_21;
    wire net_exceeds_at4_22;
    wire net_exceeds_level4_11;
    wire net_exceeds_to4_11;
    wire net_exceeds_at6_21;
    wire net_exceeds_at6_22;
    wire net_exceeds_level6_11;
    wire net_exceeds_to6_11;
    reg  net_above_11;
    wire net_exceeds_at0_23;
    wire net_exceeds_at0_24;
    wire net_exceeds_at2_23;
    wire net_exceeds_at2_24;
    wire net_exceeds_level2_12;
    wire net_exceeds_to2_12;
    wire net_exceeds_at4_23;
    wire net_exceeds_at4_24;
    wire net_exceeds_level4_12;
    wire net_exceeds_to4_12;
    wire net_exceeds_at6_23;
    wire net_exceeds_at6_24;
    wire net_exceeds_level6_12;
    wire net_exceeds_to6_12;
    reg  net_above_12;
    reg  [7:0] net_highest_d1_2;
    reg  [7:0] net_middle_d1_2;
    reg  [7:0] net_lowest_d1_2;
    wire net_take_first_7;
    wire net_take_second_7;
    reg  [7:0] net_middle_3;

    reg  [3:0] start_lfsr;
    wire start_feedback;
    wire start_counted;
    reg  start_over;

    // net: the median of three sorted columns
    assign net_exceeds_at0 = net_row0[0] & ~net_row1[0];
    assign net_exceeds_at0_2 = (net_row0[1] & ~net_row1[1]) | (net_exceeds_at0 & (net_row0[1] |
        ~net_row1[1]));
    assign net_exceeds_at2 = net_row0[2] & ~net_row1[2];
    assign net_exceeds_at2_2 = (net_row0[3] & ~net_row1[3]) | (net_exceeds_at2 & (net_row0[3] |
        ~net_row1[3]));
    assign net_exceeds_level2 = net_row0[3:2] == net_row1[3:2];
    assign net_exceeds_to2 = net_exceeds_level2 ? net_exceeds_at0_2 : net_exceeds_at2_2;
    assign net_exceeds_at4 = net_row0[4] & ~net_row1[4];
    assign net_exceeds_at4_2 = (net_row0[5] & ~net_row1[5]) | (net_exceeds_at4 & (net_row0[5] |
        ~net_row1[5]));
    assign net_exceeds_level4 = net_row0[5:4] == net_row1[5:4];
    assign net_exceeds_to4 = net_exceeds_level4 ? net_exceeds_to2 : net_exceeds_at4_2;
    assign net_exceeds_at6 = net_row0[6] & ~net_row1[6];
    assign net_exceeds_at6_2 = (net_row0[7] & ~net_row1[7]) | (net_exceeds_at6 & (net_row0[7] |
        ~net_row1[7]));
    assign net_exceeds_level6 = net_row0[7:6] == net_row1[7:6];
    assign net_exceeds_to6 = net_exceeds_level6 ? net_exceeds_to4 : net_exceeds_at6_2;
    assign net_exceeds_at0_3 = net_row0[0] & ~net_row2[0];
    assign net_exceeds_at0_4 = (net_row0[1] & ~net_row2[1]) | (net_exceeds_at0_3 & (net_row0[1] |
        ~net_row2[1]));
    assign net_exceeds_at2_3 = net_row0[2] & ~net_row2[2];
    assign net_exceeds_at2_4 = (net_row0[3] & ~net_row2[3]) | (net_exceeds_at2_3 & (net_row0[3] |
        ~net_row2[3]));
    assign net_exceeds_level2_2 = net_row0[3:2] == net_row2[3:2];
    assign net_exceeds_to2_2 = net_exceeds_level2_2 ? net_exceeds_at0_4 : net_exceeds_at2_4;
    assign net_exceeds_at4_3 = net_row0[4] & ~net_row2[4];
    assign net_exceeds_at4_4 = (net_row0[5] & ~net_row2[5]) | (net_exceeds_at4_3 & (net_row0[5] |
        ~net_row2[5]));
    assign net_exceeds_level4_2 = net_row0[5:4] == net_row2[5:4];
    assign net_exceeds_to4_2 = net_exceeds_level4_2 ? net_exceeds_to2_2 : net_exceeds_at4_4;
    assign net_exceeds_at6_3 = net_row0[6] & ~net_row2[6];
    assign net_exceeds_at6_4 = (net_row0[7] & ~net_row2[7]) | (net_exceeds_at6_3 & (net_row0[7] |
        ~net_row2[7]));
    assign net_exceeds_level6_2 = net_row0[7:6] == net_row2[7:6];
    assign net_exceeds_to6_2 = net_exceeds_level6_2 ? net_exceeds_to4_2 : net_exceeds_at6_4;
    assign net_exceeds_at0_5 = net_row1[0] & ~net_row2[0];
    assign net_exceeds_at0_6 = (net_row1[1] & ~net_row2[1]) | (net_exceeds_at0_5 & (net_row1[1] |
        ~net_row2[1]));
    assign net_exceeds_at2_5 = net_row1[2] & ~net_row2[2];
    assign net_exceeds_at2_6 = (net_row1[3] & ~net_row2[3]) | (net_exceeds_at2_5 & (net_row1[3] |
        ~net_row2[3]));
    assign net_exceeds_level2_3 = net_row1[3:2] == net_row2[3:2];
    assign net_exceeds_to2_3 = net_exceeds_level2_3 ? net_exceeds_at0_6 : net_exceeds_at2_6;
    assign net_exceeds_at4_5 = net_row1[4] & ~net_row2[4];
    assign net_exceeds_at4_6 = (net_row1[5] & ~net_row2[5]) | (net_exceeds_at4_5 & (net_row1[5] |
        ~net_row2[5]));
    assign net_exceeds_level4_3 = net_row1[5:4] == net_row2[5:4];
    assign net_exceeds_to4_3 = net_exceeds_level4_3 ? net_exceeds_to2_3 : net_exceeds_at4_6;
    assign net_exceeds_at6_5 = net_row1[6] & ~net_row2[6];
    assign net_exceeds_at6_6 = (net_row1[7] & ~net_row2[7]) | (net_exceeds_at6_5 & (net_row1[7] |
        ~net_row2[7]));
    assign net_exceeds_level6_3 = net_row1[7:6] == net_row2[7:6];
    assign net_exceeds_to6_3 = net_exceeds_level6_3 ? net_exceeds_to4_3 : net_exceeds_at6_6;
    assign net_take_first = ~net_above & ~net_above_2;
    assign net_take_second = ~net_above_3;
    assign net_exceeds_at0_7 = net_lowest_d1[0] & ~net_lowest[0];
    assign net_exceeds_at0_8 = (net_lowest_d1[1] & ~net_lowest[1]) | (net_exceeds_at0_7 & (net_lowest_d1[1] |
        ~net_lowest[1]));
    assign net_exceeds_at2_7 = net_lowest_d1[2] & ~net_lowest[2];
    assign net_exceeds_at2_8 = (net_lowest_d1[3] & ~net_lowest[3]) | (net_exceeds_at2_7 & (net_lowest_d1[3] |
        ~net_lowest[3]));
    assign net_exceeds_level2_4 = net_lowest_d1[3:2] == net_lowest[3:2];
    assign net_exceeds_to2_4 = net_exceeds_level2_4 ? net_exceeds_at0_8 : net_exceeds_at2_8;
    assign net_exceeds_at4_7 = net_lowest_d1[4] & ~net_lowest[4];
    assign net_exceeds_at4_8 = (net_lowest_d1[5] & ~net_lowest[5]) | (net_exceeds_at4_7 & (net_lowest_d1[5] |
        ~net_lowest[5]));
    assign net_exceeds_level4_4 = net_lowest_d1[5:4] == net_lowest[5:4];
    assign net_exceeds_to4_4 = net_exceeds_level4_4 ? net_exceeds_to2_4 : net_exceeds_at4_8;
    assign net_exceeds_at6_7 = net_lowest_d1[6] & ~net_lowest[6];
    assign net_exceeds_at6_8 = (net_lowest_d1[7] & ~net_lowest[7]) | (net_exceeds_at6_7 & (net_lowest_d1[7] |
        ~net_lowest[7]));
    assign net_exceeds_level6_4 = net_lowest_d1[7:6] == net_lowest[7:6];
    assign net_exceeds_to6_4 = net_exceeds_level6_4 ? net_exceeds_to4_4 : net_exceeds_at6_8;
    assign net_exceeds_at0_9 = net_lowest_d2[0] & ~net_lowest[0];
    assign net_exceeds_at0_10 = (net_lowest_d2[1] & ~net_lowest[1]) | (net_exceeds_at0_9 & (net_lowest_d2[1] |
        ~net_lowest[1]));
    assign net_exceeds_at2_9 = net_lowest_d2[2] & ~net_lowest[2];
    assign net_exceeds_at2_10 = (net_lowest_d2[3] & ~net_lowest[3]) | (net_exceeds_at2_9 & (net_lowest_d2[3] |
        ~net_lowest[3]));
    assign net_exceeds_level2_5 = net_lowest_d2[3:2] == net_lowest[3:2];
    assign net_exceeds_to2_5 = net_exceeds_level2_5 ? net_exceeds_at0_10 : net_exceeds_at2_10;
    assign net_exceeds_at4_9 = net_lowest_d2[4] & ~net_lowest[4];
    assign net_exceeds_at4_10 = (net_lowest_d2[5] & ~net_lowest[5]) | (net_exceeds_at4_9 & (net_lowest_d2[5] |
        ~net_lowest[5]));
    assign net_exceeds_level4_5 = net_lowest_d2[5:4] == net_lowest[5:4];
    assign net_exceeds_to4_5 = net_exceeds_level4_5 ? net_exceeds_to2_5 : net_exceeds_at4_10;
    assign net_exceeds_at6_9 = net_lowest_d2[6] & ~net_lowest[6];
    assign net_exceeds_at6_10 = (net_lowest_d2[7] & ~net_lowest[7]) | (net_exceeds_at6_9 & (net_lowest_d2[7] |
        ~net_lowest[7]));
    assign net_exceeds_level6_5 = net_lowest_d2[7:6] == net_lowest[7:6];
    assign net_exceeds_to6_5 = net_exceeds_level6_5 ? net_exceeds_to4_5 : net_exceeds_at6_10;
    assign net_take_first_2 = net_above_d1 & net_above_5;
    assign net_take_second_2 = net_above_4;
    assign net_take_first_3 = net_above ^ net_above_2;
    assign net_take_second_3 = net_above == net_above_3;
    assign net_exceeds_at0_11 = net_middle_d1[0] & ~net_middle[0];
    assign net_exceeds_at0_12 = (net_middle_d1[1] & ~net_middle[1]) | (net_exceeds_at0_11 & (net_middle_d1[1]
        | ~net_middle[1]));
    assign net_exceeds_at2_11 = net_middle_d1[2] & ~net_middle[2];
    assign net_exceeds_at2_12 = (net_middle_d1[3] & ~net_middle[3]) | (net_exceeds_at2_11 & (net_middle_d1[3]
        | ~net_middle[3]));
    assign net_exceeds_level2_6 = net_middle_d1[3:2] == net_middle[3:2];
    assign net_exceeds_to2_6 = net_exceeds_level2_6 ? net_exceeds_at0_12 : net_exceeds_at2_12;
    assign net_exceeds_at4_11 = net_middle_d1[4] & ~net_middle[4];
    assign net_exceeds_at4_12 = (net_middle_d1[5] & ~net_middle[5]) | (net_exceeds_at4_11 & (net_middle_d1[5]
        | ~net_middle[5]));
    assign net_exceeds_level4_6 = net_middle_d1[5:4] == net_middle[5:4];
    assign net_exceeds_to4_6 = net_exceeds_level4_6 ? net_exceeds_to2_6 : net_exceeds_at4_12;
    assign net_exceeds_at6_11 = net_middle_d1[6] & ~net_middle[6];
    assign net_exceeds_at6_12 = (net_middle_d1[7] & ~net_middle[7]) | (net_exceeds_at6_11 & (net_middle_d1[7]
        | ~net_middle[7]));
    assign net_exceeds_level6_6 = net_middle_d1[7:6] == net_middle[7:6];
    assign net_exceeds_to6_6 = net_exceeds_level6_6 ? net_exceeds_to4_6 : net_exceeds_at6_12;
    assign net_exceeds_at0_13 = net_middle_d2[0] & ~net_middle[0];
    assign net_exceeds_at0_14 = (net_middle_d2[1] & ~net_middle[1]) | (net_exceeds_at0_13 & (net_middle_d2[1]
        | ~net_middle[1]));
    assign net_exceeds_at2_13 = net_middle_d2[2] & ~net_middle[2];
    assign net_exceeds_at2_14 = (net_middle_d2[3] & ~net_middle[3]) | (net_exceeds_at2_13 & (net_middle_d2[3]
        | ~net_middle[3]));
    assign net_exceeds_level2_7 = net_middle_d2[3:2] == net_middle[3:2];
    assign net_exceeds_to2_7 = net_exceeds_level2_7 ? net_exceeds_at0_14 : net_exceeds_at2_14;
    assign net_exceeds_at4_13 = net_middle_d2[4] & ~net_middle[4];
    assign net_exceeds_at4_14 = (net_middle_d2[5] & ~net_middle[5]) | (net_exceeds_at4_13 & (net_middle_d2[5]
        | ~net_middle[5]));
    assign net_exceeds_level4_7 = net_middle_d2[5:4] == net_middle[5:4];
    assign net_exceeds_to4_7 = net_exceeds_level4_7 ? net_exceeds_to2_7 : net_exceeds_at4_14;
    assign net_exceeds_at6_13 = net_middle_d2[6] & ~net_middle[6];
    assign net_exceeds_at6_14 = (net_middle_d2[7] & ~net_middle[7]) | (net_exceeds_at6_13 & (net_middle_d2[7]
        | ~net_middle[7]));
    assign net_exceeds_level6_7 = net_middle_d2[7:6] == net_middle[7:6];
    assign net_exceeds_to6_7 = net_exceeds_level6_7 ? net_exceeds_to4_7 : net_exceeds_at6_14;
    assign net_take_first_4 = net_above_d1_2 ^ net_above_7;
    assign net_take_second_4 = net_above_d1_2 == net_above_6;
    assign net_take_first_5 = net_above & net_above_2;
    assign net_take_second_5 = net_above_3;
    assign net_exceeds_at0_15 = net_highest_d1[0] & ~net_highest_2[0];
    assign net_exceeds_at0_16 = (net_highest_d1[1] & ~net_highest_2[1]) | (net_exceeds_at0_15 &
        (net_highest_d1[1] | ~net_highest_2[1]));
    assign net_exceeds_at2_15 = net_highest_d1[2] & ~net_highest_2[2];
    assign net_exceeds_at2_16 = (net_highest_d1[3] & ~net_highest_2[3]) | (net_exceeds_at2_15 &
        (net_highest_d1[3] | ~net_highest_2[3]));
    assign net_exceeds_level2_8 = net_highest_d1[3:2] == net_highest_2[3:2];
    assign net_exceeds_to2_8 = net_exceeds_level2_8 ? net_exceeds_at0_16 : net_exceeds_at2_16;
    assign net_exceeds_at4_15 = net_highest_d1[4] & ~net_highest_2[4];
    assign net_exceeds_at4_16 = (net_highest_d1[5] & ~net_highest_2[5]) | (net_exceeds_at4_15 &
        (net_highest_d1[5] | ~net_highest_2[5]));
    assign net_exceeds_level4_8 = net_highest_d1[5:4] == net_highest_2[5:4];
    assign net_exceeds_to4_8 = net_exceeds_level4_8 ? net_exceeds_to2_8 : net_exceeds_at4_16;
    assign net_exceeds_at6_15 = net_highest_d1[6] & ~net_highest_2[6];
    assign net_exceeds_at6_16 = (net_highest_d1[7] & ~net_highest_2[7]) | (net_exceeds_at6_15 &
        (net_highest_d1[7] | ~net_highest_2[7]));
    assign net_exceeds_level6_8 = net_highest_d1[7:6] == net_highest_2[7:6];
    assign net_exceeds_to6_8 = net_exceeds_level6_8 ? net_exceeds_to4_8 : net_exceeds_at6_16;
    assign net_exceeds_at0_17 = net_highest_d2[0] & ~net_highest_2[0];
    assign net_exceeds_at0_18 = (net_highest_d2[1] & ~net_highest_2[1]) | (net_exceeds_at0_17 &
        (net_highest_d2[1] | ~net_highest_2[1]));
    assign net_exceeds_at2_17 = net_highest_d2[2] & ~net_highest_2[2];
    assign net_exceeds_at2_18 = (net_highest_d2[3] & ~net_highest_2[3]) | (net_exceeds_at2_17 &
        (net_highest_d2[3] | ~net_highest_2[3]));
    assign net_exceeds_level2_9 = net_highest_d2[3:2] == net_highest_2[3:2];
    assign net_exceeds_to2_9 = net_exceeds_level2_9 ? net_exceeds_at0_18 : net_exceeds_at2_18;
    assign net_exceeds_at4_17 = net_highest_d2[4] & ~net_highest_2[4];
    assign net_exceeds_at4_18 = (net_highest_d2[5] & ~net_highest_2[5]) | (net_exceeds_at4_17 &
        (net_highest_d2[5] | ~net_highest_2[5]));
    assign net_exceeds_level4_9 = net_highest_d2[5:4] == net_highest_2[5:4];
    assign net_exceeds_to4_9 = net_exceeds_level4_9 ? net_exceeds_to2_9 : net_exceeds_at4_18;
    assign net_exceeds_at6_17 = net_highest_d2[6] & ~net_highest_2[6];
    assign net_exceeds_at6_18 = (net_highest_d2[7] & ~net_highest_2[7]) | (net_exceeds_at6_17 &
        (net_highest_d2[7] | ~net_highest_2[7]));
    assign net_exceeds_level6_9 = net_highest_d2[7:6] == net_highest_2[7:6];
    assign net_exceeds_to6_9 = net_exceeds_level6_9 ? net_exceeds_to4_9 : net_exceeds_at6_18;
    assign net_take_first_6 = ~net_above_d1_3 & ~net_above_9;
    assign net_take_second_6 = ~net_above_8;
    assign net_exceeds_at0_19 = net_highest[0] & ~net_middle_2[0];
    assign net_exceeds_at0_20 = (net_highest[1] & ~net_middle_2[1]) | (net_exceeds_at0_19 & (net_highest[1] |
        ~net_middle_2[1]));
    assign net_exceeds_at2_19 = net_highest[2] & ~net_middle_2[2];
    assign net_exceeds_at2_20 = (net_highest[3] & ~net_middle_2[3]) | (net_exceeds_at2_19 & (net_highest[3] |
        ~net_middle_2[3]));
    assign net_exceeds_level2_10 = net_highest[3:2] == net_middle_2[3:2];
    assign net_exceeds_to2_10 = net_exceeds_level2_10 ? net_exceeds_at0_20 : net_exceeds_at2_20;
    assign net_exceeds_at4_19 = net_highest[4] & ~net_middle_2[4];
    assign net_exceeds_at4_20 = (net_highest[5] & ~net_middle_2[5]) | (net_exceeds_at4_19 & (net_highest[5] |
        ~net_middle_2[5]));
    assign net_exceeds_level4_10 = net_highest[5:4] == net_middle_2[5:4];
    assign net_exceeds_to4_10 = net_exceeds_level4_10 ? net_exceeds_to2_10 : net_exceeds_at4_20;
    assign net_exceeds_at6_19 = net_highest[6] & ~net_middle_2[6];
    assign net_exceeds_at6_20 = (net_highest[7] & ~net_middle_2[7]) | (net_exceeds_at6_19 & (net_highest[7] |
        ~net_middle_2[7]));
    assign net_exceeds_level6_10 = net_highest[7:6] == net_middle_2[7:6];
    assign net_exceeds_to6_10 = net_exceeds_level6_10 ? net_exceeds_to4_10 : net_exceeds_at6_20;
    assign net_exceeds_at0_21 = net_highest[0] & ~net_lowest_2[0];
    assign net_exceeds_at0_22 = (net_highest[1] & ~net_lowest_2[1]) | (net_exceeds_at0_21 & (net_highest[1] |
        ~net_lowest_2[1]));
    assign net_exceeds_at2_21 = net_highest[2] & ~net_lowest_2[2];
    assign net_exceeds_at2_22 = (net_highest[3] & ~net_lowest_2[3]) | (net_exceeds_at2_21 & (net_highest[3] |
        ~net_lowest_2[3]));
    assign net_exceeds_level2_11 = net_highest[3:2] == net_lowest_2[3:2];
    assign net_exceeds_to2_11 = net_exceeds_level2_11 ? net_exceeds_at0_22 : net_exceeds_at2_22;
    assign net_exceeds_at4_21 = net_highest[4] & ~net_lowest_2[4];
    assign net_exceeds_at4_22 = (net_highest[5] & ~net_lowest_2[5]) | (net_exceeds_at4_21 & (net_highest[5] |
        ~net_lowest_2[5]));
    assign net_exceeds_level4_11 = net_highest[5:4] == net_lowest_2[5:4];
    assign net_exceeds_to4_11 = net_exceeds_level4_11 ? net_exceeds_to2_11 : net_exceeds_at4_22;
    assign net_exceeds_at6_21 = net_highest[6] & ~net_lowest_2[6];
    assign net_exceeds_at6_22 = (net_highest[7] & ~net_lowest_2[7]) | (net_exceeds_at6_21 & (net_highest[7] |
        ~net_lowest_2[7]));
    assign net_exceeds_level6_11 = net_highest[7:6] == net_lowest_2[7:6];
    assign net_exceeds_to6_11 = net_exceeds_level6_11 ? net_exceeds_to4_11 : net_exceeds_at6_22;
    assign net_exceeds_at0_23 = net_middle_2[0] & ~net_lowest_2[0];
    assign net_exceeds_at0_24 = (net_middle_2[1] & ~net_lowest_2[1]) | (net_exceeds_at0_23 & (net_middle_2[1]
        | ~net_lowest_2[1]));
    assign net_exceeds_at2_23 = net_middle_2[2] & ~net_lowest_2[2];
    assign net_exceeds_at2_24 = (net_middle_2[3] & ~net_lowest_2[3]) | (net_exceeds_at2_23 & (net_middle_2[3]
        | ~net_lowest_2[3]));
    assign net_exceeds_level2_12 = net_middle_2[3:2] == net_lowest_2[3:2];
    assign net_exceeds_to2_12 = net_exceeds_level2_12 ? net_exceeds_at0_24 : net_exceeds_at2_24;
    assign net_exceeds_at4_23 = net_middle_2[4] & ~net_lowest_2[4];
    assign net_exceeds_at4_24 = (net_middle_2[5] & ~net_lowest_2[5]) | (net_exceeds_at4_23 & (net_middle_2[5]
        | ~net_lowest_2[5]));
    assign net_exceeds_level4_12 = net_middle_2[5:4] == net_lowest_2[5:4];
    assign net_exceeds_to4_12 = net_exceeds_level4_12 ? net_exceeds_to2_12 : net_exceeds_at4_24;
    assign net_exceeds_at6_23 = net_middle_2[6] & ~net_lowest_2[6];
    assign net_exceeds_at6_24 = (net_middle_2[7] & ~net_lowest_2[7]) | (net_exceeds_at6_23 & (net_middle_2[7]
        | ~net_lowest_2[7]));
    assign net_exceeds_level6_12 = net_middle_2[7:6] == net_lowest_2[7:6];
    assign net_exceeds_to6_12 = net_exceeds_level6_12 ? net_exceeds_to4_12 : net_exceeds_at6_24;
    assign net_take_first_7 = net_above_10 ^ net_above_11;
    assign net_take_second_7 = net_above_10 == net_above_12;
    always @(posedge clk) begin
        net_row0 <= in_data[7:0];
        net_row1 <= in_data[15:8];
        net_row2 <= in_data[23:16];
        net_above <= net_exceeds_to6;
        net_above_2 <= net_exceeds_to6_2;
        net_above_3 <= net_exceeds_to6_3;
        net_row0_d1 <= net_row0;
        net_row1_d1 <= net_row1;
        net_row2_d1 <= net_row2;
        net_lowest <= net_take_first ? net_row0_d1 : (net_take_second ? net_row1_d1 : net_row2_d1);
        net_lowest_d1 <= net_lowest;
        net_above_4 <= net_exceeds_to6_4;
        net_lowest_d2 <= net_lowest_d1;
        net_above_5 <= net_exceeds_to6_5;
        net_lowest_d3 <= net_lowest_d2;
        net_above_d1 <= net_above_4;
        net_highest <= net_take_first_2 ? net_lowest_d3 : (net_take_second_2 ? net_lowest_d2 : net_lowest_d1);
        net_middle <= net_take_first_3 ? net_row0_d1 : (net_take_second_3 ? net_row1_d1 : net_row2_d1);
        net_middle_d1 <= net_middle;
        net_above_6 <= net_exceeds_to6_6;
        net_middle_d2 <= net_middle_d1;
        net_above_7 <= net_exceeds_to6_7;
        net_middle_d3 <= net_middle_d2;
        net_above_d1_2 <= net_above_6;
        net_middle_2 <= net_take_first_4 ? net_middle_d3 : (net_take_second_4 ? net_middle_d2 :
            net_middle_d1);
        net_highest_2 <= net_take_first_5 ? net_row0_d1 : (net_take_second_5 ? net_row1_d1 : net_row2_d1);
        net_highest_d1 <= net_highest_2;
        net_above_8 <= net_exceeds_to6_8;
        net_highest_d2 <= net_highest_d1;
        net_above_9 <= net_exceeds_to6_9;
        net_highest_d3 <= net_highest_d2;
        net_above_d1_3 <= net_above_8;
        net_lowest_2 <= net_take_first_6 ? net_highest_d3 : (net_take_second_6 ? net_highest_d2 :
            net_highest_d1);
        net_above_10 <= net_exceeds_to6_10;
        net_above_11 <= net_exceeds_to6_11;
        net_above_12 <= net_exceeds_to6_12;
        net_highest_d1_2 <= net_highest;
        net_middle_d1_2 <= net_middle_2;
        net_lowest_d1_2 <= net_lowest_2;
        net_middle_3 <= net_take_first_7 ? net_highest_d1_2 : (net_take_second_7 ? net_middle_d1_2 :
            net_lowest_d1_2);
    end

    // start: waits for the first whole window
    assign start_feedback = ~(start_lfsr[3] ^ start_lfsr[2]);
    assign start_counted = {start_lfsr[3], start_lfsr[1:0]} == 3'd4;
    always @(posedge clk) begin
        if (rst) begin
            start_lfsr <= 4'd0;
            start_over <= 1'b0;
        end
        else begin
            start_lfsr <= {start_lfsr[2:0], start_feedback};
            if (start_counted) begin
                start_over <= 1'b1;
            end
        end
    end

    // outputs
    assign out_valid = start_over;
    assign out_result = net_middle_3;

endmodule
