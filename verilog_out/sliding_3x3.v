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
    wire net_exceeds;
    wire net_exceeds_2;
    wire net_exceeds_3;
    wire net_exceeds_4;
    wire net_exceeds_5;
    wire net_exceeds_6;
    wire net_exceeds_7;
    wire net_exceeds_8;
    reg  net_above;
    wire net_exceeds_9;
    wire net_exceeds_10;
    wire net_exceeds_11;
    wire net_exceeds_12;
    wire net_exceeds_13;
    wire net_exceeds_14;
    wire net_exceeds_15;
    wire net_exceeds_16;
    reg  net_above_2;
    wire net_exceeds_17;
    wire net_exceeds_18;
    wire net_exceeds_19;
    wire net_exceeds_20;
    wire net_exceeds_21;
    wire net_exceeds_22;
    wire net_exceeds_23;
    wire net_exceeds_24;
    reg  net_above_3;
    reg  [7:0] net_row0_d1;
    reg  [7:0] net_row1_d1;
    reg  [7:0] net_row2_d1;
    wire net_take_first;
    wire net_take_second;
    reg  [7:0] net_lowest;
    reg  [7:0] net_lowest_d1;
    wire net_exceeds_25;
    wire net_exceeds_26;
    wire net_exceeds_27;
    wire net_exceeds_28;
    wire net_exceeds_29;
    wire net_exceeds_30;
    wire net_exceeds_31;
    wire net_exceeds_32;
    reg  net_above_4;
    reg  [7:0] net_lowest_d2;
    wire net_exceeds_33;
    wire net_exceeds_34;
    wire net_exceeds_35;
    wire net_exceeds_36;
    wire net_exceeds_37;
    wire net_exceeds_38;
    wire net_exceeds_39;
    wire net_exceeds_40;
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
    wire net_exceeds_41;
    wire net_exceeds_42;
    wire net_exceeds_43;
    wire net_exceeds_44;
    wire net_exceeds_45;
    wire net_exceeds_46;
    wire net_exceeds_47;
    wire net_exceeds_48;
    reg  net_above_6;
    reg  [7:0] net_middle_d2;
    wire net_exceeds_49;
    wire net_exceeds_50;
    wire net_exceeds_51;
    wire net_exceeds_52;
    wire net_exceeds_53;
    wire net_exceeds_54;
    wire net_exceeds_55;
    wire net_exceeds_56;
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
    wire net_exceeds_57;
    wire net_exceeds_58;
    wire net_exceeds_59;
    wire net_exceeds_60;
    wire net_exceeds_61;
    wire net_exceeds_62;
    wire net_exceeds_63;
    wire net_exceeds_64;
    reg  net_above_8;
    reg  [7:0] net_highest_d2;
    wire net_exceeds_65;
    wire net_exceeds_66;
    wire net_exceeds_67;
    wire net_exceeds_68;
    wire net_exceeds_69;
    wire net_exceeds_70;
    wire net_exceeds_71;
    wire net_exceeds_72;
    reg  net_above_9;
    reg  [7:0] net_highest_d3;
    reg  net_above_d1_3;
    wire net_take_first_6;
    wire net_take_second_6;
    reg  [7:0] net_lowest_2;
    wire net_exceeds_73;
    wire net_exceeds_74;
    wire net_exceeds_75;
    wire net_exceeds_76;
    wire net_exceeds_77;
    wire net_exceeds_78;
    wire net_exceeds_79;
    wire net_exceeds_80;
    reg  net_above_10;
    wire net_exceeds_81;
    wire net_exceeds_82;
    wire net_exceeds_83;
    wire net_exceeds_84;
    wire net_exceeds_85;
    wire net_exceeds_86;
    wire net_exceeds_87;
    wire net_exceeds_88;
    reg  net_above_11;
    wire net_exceeds_89;
    wire net_exceeds_90;
    wire net_exceeds_91;
    wire net_exceeds_92;
    wire net_exceeds_93;
    wire net_exceeds_94;
    wire net_exceeds_95;
    wire net_exceeds_96;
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
    assign net_exceeds = net_row0[0] & ~net_row1[0];
    assign net_exceeds_2 = (net_row0[1] & ~net_row1[1]) | (net_exceeds & (net_row0[1] | ~net_row1[1]));
    assign net_exceeds_3 = (net_row0[2] & ~net_row1[2]) | (net_exceeds_2 & (net_row0[2] | ~net_row1[2]));
    assign net_exceeds_4 = (net_row0[3] & ~net_row1[3]) | (net_exceeds_3 & (net_row0[3] | ~net_row1[3]));
    assign net_exceeds_5 = (net_row0[4] & ~net_row1[4]) | (net_exceeds_4 & (net_row0[4] | ~net_row1[4]));
    assign net_exceeds_6 = (net_row0[5] & ~net_row1[5]) | (net_exceeds_5 & (net_row0[5] | ~net_row1[5]));
    assign net_exceeds_7 = (net_row0[6] & ~net_row1[6]) | (net_exceeds_6 & (net_row0[6] | ~net_row1[6]));
    assign net_exceeds_8 = (net_row0[7] & ~net_row1[7]) | (net_exceeds_7 & (net_row0[7] | ~net_row1[7]));
    assign net_exceeds_9 = net_row0[0] & ~net_row2[0];
    assign net_exceeds_10 = (net_row0[1] & ~net_row2[1]) | (net_exceeds_9 & (net_row0[1] | ~net_row2[1]));
    assign net_exceeds_11 = (net_row0[2] & ~net_row2[2]) | (net_exceeds_10 & (net_row0[2] | ~net_row2[2]));
    assign net_exceeds_12 = (net_row0[3] & ~net_row2[3]) | (net_exceeds_11 & (net_row0[3] | ~net_row2[3]));
    assign net_exceeds_13 = (net_row0[4] & ~net_row2[4]) | (net_exceeds_12 & (net_row0[4] | ~net_row2[4]));
    assign net_exceeds_14 = (net_row0[5] & ~net_row2[5]) | (net_exceeds_13 & (net_row0[5] | ~net_row2[5]));
    assign net_exceeds_15 = (net_row0[6] & ~net_row2[6]) | (net_exceeds_14 & (net_row0[6] | ~net_row2[6]));
    assign net_exceeds_16 = (net_row0[7] & ~net_row2[7]) | (net_exceeds_15 & (net_row0[7] | ~net_row2[7]));
    assign net_exceeds_17 = net_row1[0] & ~net_row2[0];
    assign net_exceeds_18 = (net_row1[1] & ~net_row2[1]) | (net_exceeds_17 & (net_row1[1] | ~net_row2[1]));
    assign net_exceeds_19 = (net_row1[2] & ~net_row2[2]) | (net_exceeds_18 & (net_row1[2] | ~net_row2[2]));
    assign net_exceeds_20 = (net_row1[3] & ~net_row2[3]) | (net_exceeds_19 & (net_row1[3] | ~net_row2[3]));
    assign net_exceeds_21 = (net_row1[4] & ~net_row2[4]) | (net_exceeds_20 & (net_row1[4] | ~net_row2[4]));
    assign net_exceeds_22 = (net_row1[5] & ~net_row2[5]) | (net_exceeds_21 & (net_row1[5] | ~net_row2[5]));
    assign net_exceeds_23 = (net_row1[6] & ~net_row2[6]) | (net_exceeds_22 & (net_row1[6] | ~net_row2[6]));
    assign net_exceeds_24 = (net_row1[7] & ~net_row2[7]) | (net_exceeds_23 & (net_row1[7] | ~net_row2[7]));
    assign net_take_first = ~net_above & ~net_above_2;
    assign net_take_second = ~net_above_3;
    assign net_exceeds_25 = net_lowest_d1[0] & ~net_lowest[0];
    assign net_exceeds_26 = (net_lowest_d1[1] & ~net_lowest[1]) | (net_exceeds_25 & (net_lowest_d1[1] |
        ~net_lowest[1]));
    assign net_exceeds_27 = (net_lowest_d1[2] & ~net_lowest[2]) | (net_exceeds_26 & (net_lowest_d1[2] |
        ~net_lowest[2]));
    assign net_exceeds_28 = (net_lowest_d1[3] & ~net_lowest[3]) | (net_exceeds_27 & (net_lowest_d1[3] |
        ~net_lowest[3]));
    assign net_exceeds_29 = (net_lowest_d1[4] & ~net_lowest[4]) | (net_exceeds_28 & (net_lowest_d1[4] |
        ~net_lowest[4]));
    assign net_exceeds_30 = (net_lowest_d1[5] & ~net_lowest[5]) | (net_exceeds_29 & (net_lowest_d1[5] |
        ~net_lowest[5]));
    assign net_exceeds_31 = (net_lowest_d1[6] & ~net_lowest[6]) | (net_exceeds_30 & (net_lowest_d1[6] |
        ~net_lowest[6]));
    assign net_exceeds_32 = (net_lowest_d1[7] & ~net_lowest[7]) | (net_exceeds_31 & (net_lowest_d1[7] |
        ~net_lowest[7]));
    assign net_exceeds_33 = net_lowest_d2[0] & ~net_lowest[0];
    assign net_exceeds_34 = (net_lowest_d2[1] & ~net_lowest[1]) | (net_exceeds_33 & (net_lowest_d2[1] |
        ~net_lowest[1]));
    assign net_exceeds_35 = (net_lowest_d2[2] & ~net_lowest[2]) | (net_exceeds_34 & (net_lowest_d2[2] |
        ~net_lowest[2]));
    assign net_exceeds_36 = (net_lowest_d2[3] & ~net_lowest[3]) | (net_exceeds_35 & (net_lowest_d2[3] |
        ~net_lowest[3]));
    assign net_exceeds_37 = (net_lowest_d2[4] & ~net_lowest[4]) | (net_exceeds_36 & (net_lowest_d2[4] |
        ~net_lowest[4]));
    assign net_exceeds_38 = (net_lowest_d2[5] & ~net_lowest[5]) | (net_exceeds_37 & (net_lowest_d2[5] |
        ~net_lowest[5]));
    assign net_exceeds_39 = (net_lowest_d2[6] & ~net_lowest[6]) | (net_exceeds_38 & (net_lowest_d2[6] |
        ~net_lowest[6]));
    assign net_exceeds_40 = (net_lowest_d2[7] & ~net_lowest[7]) | (net_exceeds_39 & (net_lowest_d2[7] |
        ~net_lowest[7]));
    assign net_take_first_2 = net_above_d1 & net_above_5;
    assign net_take_second_2 = net_above_4;
    assign net_take_first_3 = net_above ^ net_above_2;
    assign net_take_second_3 = net_above == net_above_3;
    assign net_exceeds_41 = net_middle_d1[0] & ~net_middle[0];
    assign net_exceeds_42 = (net_middle_d1[1] & ~net_middle[1]) | (net_exceeds_41 & (net_middle_d1[1] |
        ~net_middle[1]));
    assign net_exceeds_43 = (net_middle_d1[2] & ~net_middle[2]) | (net_exceeds_42 & (net_middle_d1[2] |
        ~net_middle[2]));
    assign net_exceeds_44 = (net_middle_d1[3] & ~net_middle[3]) | (net_exceeds_43 & (net_middle_d1[3] |
        ~net_middle[3]));
    assign net_exceeds_45 = (net_middle_d1[4] & ~net_middle[4]) | (net_exceeds_44 & (net_middle_d1[4] |
        ~net_middle[4]));
    assign net_exceeds_46 = (net_middle_d1[5] & ~net_middle[5]) | (net_exceeds_45 & (net_middle_d1[5] |
        ~net_middle[5]));
    assign net_exceeds_47 = (net_middle_d1[6] & ~net_middle[6]) | (net_exceeds_46 & (net_middle_d1[6] |
        ~net_middle[6]));
    assign net_exceeds_48 = (net_middle_d1[7] & ~net_middle[7]) | (net_exceeds_47 & (net_middle_d1[7] |
        ~net_middle[7]));
    assign net_exceeds_49 = net_middle_d2[0] & ~net_middle[0];
    assign net_exceeds_50 = (net_middle_d2[1] & ~net_middle[1]) | (net_exceeds_49 & (net_middle_d2[1] |
        ~net_middle[1]));
    assign net_exceeds_51 = (net_middle_d2[2] & ~net_middle[2]) | (net_exceeds_50 & (net_middle_d2[2] |
        ~net_middle[2]));
    assign net_exceeds_52 = (net_middle_d2[3] & ~net_middle[3]) | (net_exceeds_51 & (net_middle_d2[3] |
        ~net_middle[3]));
    assign net_exceeds_53 = (net_middle_d2[4] & ~net_middle[4]) | (net_exceeds_52 & (net_middle_d2[4] |
        ~net_middle[4]));
    assign net_exceeds_54 = (net_middle_d2[5] & ~net_middle[5]) | (net_exceeds_53 & (net_middle_d2[5] |
        ~net_middle[5]));
    assign net_exceeds_55 = (net_middle_d2[6] & ~net_middle[6]) | (net_exceeds_54 & (net_middle_d2[6] |
        ~net_middle[6]));
    assign net_exceeds_56 = (net_middle_d2[7] & ~net_middle[7]) | (net_exceeds_55 & (net_middle_d2[7] |
        ~net_middle[7]));
    assign net_take_first_4 = net_above_d1_2 ^ net_above_7;
    assign net_take_second_4 = net_above_d1_2 == net_above_6;
    assign net_take_first_5 = net_above & net_above_2;
    assign net_take_second_5 = net_above_3;
    assign net_exceeds_57 = net_highest_d1[0] & ~net_highest_2[0];
    assign net_exceeds_58 = (net_highest_d1[1] & ~net_highest_2[1]) | (net_exceeds_57 & (net_highest_d1[1] |
        ~net_highest_2[1]));
    assign net_exceeds_59 = (net_highest_d1[2] & ~net_highest_2[2]) | (net_exceeds_58 & (net_highest_d1[2] |
        ~net_highest_2[2]));
    assign net_exceeds_60 = (net_highest_d1[3] & ~net_highest_2[3]) | (net_exceeds_59 & (net_highest_d1[3] |
        ~net_highest_2[3]));
    assign net_exceeds_61 = (net_highest_d1[4] & ~net_highest_2[4]) | (net_exceeds_60 & (net_highest_d1[4] |
        ~net_highest_2[4]));
    assign net_exceeds_62 = (net_highest_d1[5] & ~net_highest_2[5]) | (net_exceeds_61 & (net_highest_d1[5] |
        ~net_highest_2[5]));
    assign net_exceeds_63 = (net_highest_d1[6] & ~net_highest_2[6]) | (net_exceeds_62 & (net_highest_d1[6] |
        ~net_highest_2[6]));
    assign net_exceeds_64 = (net_highest_d1[7] & ~net_highest_2[7]) | (net_exceeds_63 & (net_highest_d1[7] |
        ~net_highest_2[7]));
    assign net_exceeds_65 = net_highest_d2[0] & ~net_highest_2[0];
    assign net_exceeds_66 = (net_highest_d2[1] & ~net_highest_2[1]) | (net_exceeds_65 & (net_highest_d2[1] |
        ~net_highest_2[1]));
    assign net_exceeds_67 = (net_highest_d2[2] & ~net_highest_2[2]) | (net_exceeds_66 & (net_highest_d2[2] |
        ~net_highest_2[2]));
    assign net_exceeds_68 = (net_highest_d2[3] & ~net_highest_2[3]) | (net_exceeds_67 & (net_highest_d2[3] |
        ~net_highest_2[3]));
    assign net_exceeds_69 = (net_highest_d2[4] & ~net_highest_2[4]) | (net_exceeds_68 & (net_highest_d2[4] |
        ~net_highest_2[4]));
    assign net_exceeds_70 = (net_highest_d2[5] & ~net_highest_2[5]) | (net_exceeds_69 & (net_highest_d2[5] |
        ~net_highest_2[5]));
    assign net_exceeds_71 = (net_highest_d2[6] & ~net_highest_2[6]) | (net_exceeds_70 & (net_highest_d2[6] |
        ~net_highest_2[6]));
    assign net_exceeds_72 = (net_highest_d2[7] & ~net_highest_2[7]) | (net_exceeds_71 & (net_highest_d2[7] |
        ~net_highest_2[7]));
    assign net_take_first_6 = ~net_above_d1_3 & ~net_above_9;
    assign net_take_second_6 = ~net_above_8;
    assign net_exceeds_73 = net_highest[0] & ~net_middle_2[0];
    assign net_exceeds_74 = (net_highest[1] & ~net_middle_2[1]) | (net_exceeds_73 & (net_highest[1] |
        ~net_middle_2[1]));
    assign net_exceeds_75 = (net_highest[2] & ~net_middle_2[2]) | (net_exceeds_74 & (net_highest[2] |
        ~net_middle_2[2]));
    assign net_exceeds_76 = (net_highest[3] & ~net_middle_2[3]) | (net_exceeds_75 & (net_highest[3] |
        ~net_middle_2[3]));
    assign net_exceeds_77 = (net_highest[4] & ~net_middle_2[4]) | (net_exceeds_76 & (net_highest[4] |
        ~net_middle_2[4]));
    assign net_exceeds_78 = (net_highest[5] & ~net_middle_2[5]) | (net_exceeds_77 & (net_highest[5] |
        ~net_middle_2[5]));
    assign net_exceeds_79 = (net_highest[6] & ~net_middle_2[6]) | (net_exceeds_78 & (net_highest[6] |
        ~net_middle_2[6]));
    assign net_exceeds_80 = (net_highest[7] & ~net_middle_2[7]) | (net_exceeds_79 & (net_highest[7] |
        ~net_middle_2[7]));
    assign net_exceeds_81 = net_highest[0] & ~net_lowest_2[0];
    assign net_exceeds_82 = (net_highest[1] & ~net_lowest_2[1]) | (net_exceeds_81 & (net_highest[1] |
        ~net_lowest_2[1]));
    assign net_exceeds_83 = (net_highest[2] & ~net_lowest_2[2]) | (net_exceeds_82 & (net_highest[2] |
        ~net_lowest_2[2]));
    assign net_exceeds_84 = (net_highest[3] & ~net_lowest_2[3]) | (net_exceeds_83 & (net_highest[3] |
        ~net_lowest_2[3]));
    assign net_exceeds_85 = (net_highest[4] & ~net_lowest_2[4]) | (net_exceeds_84 & (net_highest[4] |
        ~net_lowest_2[4]));
    assign net_exceeds_86 = (net_highest[5] & ~net_lowest_2[5]) | (net_exceeds_85 & (net_highest[5] |
        ~net_lowest_2[5]));
    assign net_exceeds_87 = (net_highest[6] & ~net_lowest_2[6]) | (net_exceeds_86 & (net_highest[6] |
        ~net_lowest_2[6]));
    assign net_exceeds_88 = (net_highest[7] & ~net_lowest_2[7]) | (net_exceeds_87 & (net_highest[7] |
        ~net_lowest_2[7]));
    assign net_exceeds_89 = net_middle_2[0] & ~net_lowest_2[0];
    assign net_exceeds_90 = (net_middle_2[1] & ~net_lowest_2[1]) | (net_exceeds_89 & (net_middle_2[1] |
        ~net_lowest_2[1]));
    assign net_exceeds_91 = (net_middle_2[2] & ~net_lowest_2[2]) | (net_exceeds_90 & (net_middle_2[2] |
        ~net_lowest_2[2]));
    assign net_exceeds_92 = (net_middle_2[3] & ~net_lowest_2[3]) | (net_exceeds_91 & (net_middle_2[3] |
        ~net_lowest_2[3]));
    assign net_exceeds_93 = (net_middle_2[4] & ~net_lowest_2[4]) | (net_exceeds_92 & (net_middle_2[4] |
        ~net_lowest_2[4]));
    assign net_exceeds_94 = (net_middle_2[5] & ~net_lowest_2[5]) | (net_exceeds_93 & (net_middle_2[5] |
        ~net_lowest_2[5]));
    assign net_exceeds_95 = (net_middle_2[6] & ~net_lowest_2[6]) | (net_exceeds_94 & (net_middle_2[6] |
        ~net_lowest_2[6]));
    assign net_exceeds_96 = (net_middle_2[7] & ~net_lowest_2[7]) | (net_exceeds_95 & (net_middle_2[7] |
        ~net_lowest_2[7]));
    assign net_take_first_7 = net_above_10 ^ net_above_11;
    assign net_take_second_7 = net_above_10 == net_above_12;
    always @(posedge clk) begin
        net_row0 <= in_data[7:0];
        net_row1 <= in_data[15:8];
        net_row2 <= in_data[23:16];
        net_above <= net_exceeds_8;
        net_above_2 <= net_exceeds_16;
        net_above_3 <= net_exceeds_24;
        net_row0_d1 <= net_row0;
        net_row1_d1 <= net_row1;
        net_row2_d1 <= net_row2;
        net_lowest <= net_take_first ? net_row0_d1 : (net_take_second ? net_row1_d1 : net_row2_d1);
        net_lowest_d1 <= net_lowest;
        net_above_4 <= net_exceeds_32;
        net_lowest_d2 <= net_lowest_d1;
        net_above_5 <= net_exceeds_40;
        net_lowest_d3 <= net_lowest_d2;
        net_above_d1 <= net_above_4;
        net_highest <= net_take_first_2 ? net_lowest_d3 : (net_take_second_2 ? net_lowest_d2 : net_lowest_d1);
        net_middle <= net_take_first_3 ? net_row0_d1 : (net_take_second_3 ? net_row1_d1 : net_row2_d1);
        net_middle_d1 <= net_middle;
        net_above_6 <= net_exceeds_48;
        net_middle_d2 <= net_middle_d1;
        net_above_7 <= net_exceeds_56;
        net_middle_d3 <= net_middle_d2;
        net_above_d1_2 <= net_above_6;
        net_middle_2 <= net_take_first_4 ? net_middle_d3 : (net_take_second_4 ? net_middle_d2 :
            net_middle_d1);
        net_highest_2 <= net_take_first_5 ? net_row0_d1 : (net_take_second_5 ? net_row1_d1 : net_row2_d1);
        net_highest_d1 <= net_highest_2;
        net_above_8 <= net_exceeds_64;
        net_highest_d2 <= net_highest_d1;
        net_above_9 <= net_exceeds_72;
        net_highest_d3 <= net_highest_d2;
        net_above_d1_3 <= net_above_8;
        net_lowest_2 <= net_take_first_6 ? net_highest_d3 : (net_take_second_6 ? net_highest_d2 :
            net_highest_d1);
        net_above_10 <= net_exceeds_80;
        net_above_11 <= net_exceeds_88;
        net_above_12 <= net_exceeds_96;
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
