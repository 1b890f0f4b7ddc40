// Module signal_25
//
// A running filter on AXI4-Stream. For each 8-bit unsigned sample it gives the median of that sample and the
// 24 before it, which are zeros after reset. It takes a sample on every clock. The last result needs no
// further input.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate signal --size 25 --name signal_25
//
// Ports
//
//     clk            in     1  the clock; everything happens on its rising edge
//     rst            in     1  synchronous reset, active high; one clock is enough
//     s_axis_tdata   in     8  a sample
//     s_axis_tvalid  in     1  the source offers a beat
//     s_axis_tready  out    1  the filter takes it
//     s_axis_tlast   in     1  travels with its sample
//     m_axis_tdata   out    8  the results, laid out the same
//     m_axis_tvalid  out    1  the filter offers a beat
//     m_axis_tready  in     1  the sink takes it
//     m_axis_tlast   out    1  travels with its sample
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    signal_25 u_signal_25 (
        .clk(clk),
        .rst(rst),
        .s_axis_tdata(s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .s_axis_tlast(s_axis_tlast),
        .m_axis_tdata(m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready),
        .m_axis_tlast(m_axis_tlast)
    );
*/

module signal_25 (
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk CLK", X_INTERFACE_PARAMETER = "ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET rst" *)
    input  wire clk,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst RST", X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
    input  wire rst,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TDATA" *)
    input  wire [7:0] s_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TVALID" *)
    input  wire s_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TREADY" *)
    output wire s_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 s_axis TLAST" *)
    input  wire s_axis_tlast,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TDATA" *)
    output wire [7:0] m_axis_tdata,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TVALID" *)
    output wire m_axis_tvalid,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TREADY" *)
    input  wire m_axis_tready,
    (* X_INTERFACE_INFO = "xilinx.com:interface:axis:1.0 m_axis TLAST" *)
    output wire m_axis_tlast
);

    reg  flow_holds1;
    reg  flow_holds2;
    reg  flow_holds3;
    wire flow_wanted;
    wire flow_room;
    wire flow_stepping;
    reg  flow_step;
    wire flow_push;
    wire flow_pop;
    reg  [8:0] flow_queue_d1;
    reg  [8:0] flow_queue_d2;
    reg  [8:0] flow_queue_d3;
    wire [8:0] flow_oldest;
    wire [8:0] flow_oldest_2;

    reg  valid_d1;
    reg  last_d1;

    reg  taken_offered;
    reg  taken_valid;
    reg  [8:0] taken_offer;
    reg  [8:0] taken_word;

    wire sorted_taking;
    wire [7:0] sorted_earlier;
    wire [7:0] sorted_cell0;
    wire [7:0] sorted_cell1;
    wire [7:0] sorted_cell2;
    wire [7:0] sorted_cell3;
    wire [7:0] sorted_cell4;
    wire [7:0] sorted_cell5;
    wire [7:0] sorted_cell6;
    wire [7:0] sorted_cell7;
    wire [7:0] sorted_cell8;
    wire [7:0] sorted_cell9;
    wire [7:0] sorted_cell10;
    wire [7:0] sorted_cell11;
    wire [7:0] sorted_cell12;
    wire [7:0] sorted_cell13;
    wire [7:0] sorted_cell14;
    wire [7:0] sorted_cell15;
    wire [7:0] sorted_cell16;
    wire [7:0] sorted_cell17;
    wire [7:0] sorted_cell18;
    wire [7:0] sorted_cell19;
    wire [7:0] sorted_cell20;
    wire [7:0] sorted_cell21;
    wire [7:0] sorted_cell22;
    wire [7:0] sorted_cell23;
    wire [7:0] sorted_cell24;
    wire sorted_over_new0_at0;
    wire sorted_over_new0_at0_2;
    wire sorted_over_new0_at2;
    wire sorted_over_new0_at2_2;
    wire sorted_over_new0_level2;
    wire sorted_over_new0_to2;
    wire sorted_over_new0_at4;
    wire sorted_over_new0_at4_2;
    wire sorted_over_new0_level4;
    wire sorted_over_new0_to4;
    wire sorted_over_new0_at6;
    wire sorted_over_new0_at6_2;
    wire sorted_over_new0_level6;
    wire sorted_over_new0_to6;
    wire sorted_over_new1_at0;
    wire sorted_over_new1_at0_2;
    wire sorted_over_new1_at2;
    wire sorted_over_new1_at2_2;
    wire sorted_over_new1_level2;
    wire sorted_over_new1_to2;
    wire sorted_over_new1_at4;
    wire sorted_over_new1_at4_2;
    wire sorted_over_new1_level4;
    wire sorted_over_new1_to4;
    wire sorted_over_new1_at6;
    wire sorted_over_new1_at6_2;
    wire sorted_over_new1_level6;
    wire sorted_over_new1_to6;
    wire sorted_over_new2_at0;
    wire sorted_over_new2_at0_2;
    wire sorted_over_new2_at2;
    wire sorted_over_new2_at2_2;
    wire sorted_over_new2_level2;
    wire sorted_over_new2_to2;
    wire sorted_over_new2_at4;
    wire sorted_over_new2_at4_2;
    wire sorted_over_new2_level4;
    wire sorted_over_new2_to4;
    wire sorted_over_new2_at6;
    wire sorted_over_new2_at6_2;
    wire sorted_over_new2_level6;
    wire sorted_over_new2_to6;
    wire sorted_over_new3_at0;
    wire sorted_over_new3_at0_2;
    wire sorted_over_new3_at2;
    wire sorted_over_new3_at2_2;
    wire sorted_over_new3_level2;
    wire sorted_over_new3_to2;
    wire sorted_over_new3_at4;
    wire sorted_over_new3_at4_2;
    wire sorted_over_new3_level4;
    wire sorted_over_new3_to4;
    wire sorted_over_new3_at6;
    wire sorted_over_new3_at6_2;
    wire sorted_over_new3_level6;
    wire sorted_over_new3_to6;
    wire sorted_over_new4_at0;
    wire sorted_over_new4_at0_2;
    wire sorted_over_new4_at2;
    wire sorted_over_new4_at2_2;
    wire sorted_over_new4_level2;
    wire sorted_over_new4_to2;
    wire sorted_over_new4_at4;
    wire sorted_over_new4_at4_2;
    wire sorted_over_new4_level4;
    wire sorted_over_new4_to4;
    wire sorted_over_new4_at6;
    wire sorted_over_new4_at6_2;
    wire sorted_over_new4_level6;
    wire sorted_over_new4_to6;
    wire sorted_over_new5_at0;
    wire sorted_over_new5_at0_2;
    wire sorted_over_new5_at2;
    wire sorted_over_new5_at2_2;
    wire sorted_over_new5_level2;
    wire sorted_over_new5_to2;
    wire sorted_over_new5_at4;
    wire sorted_over_new5_at4_2;
    wire sorted_over_new5_level4;
    wire sorted_over_new5_to4;
    wire sorted_over_new5_at6;
    wire sorted_over_new5_at6_2;
    wire sorted_over_new5_level6;
    wire sorted_over_new5_to6;
    wire sorted_over_new6_at0;
    wire sorted_over_new6_at0_2;
    wire sorted_over_new6_at2;
    wire sorted_over_new6_at2_2;
    wire sorted_over_new6_level2;
    wire sorted_over_new6_to2;
    wire sorted_over_new6_at4;
    wire sorted_over_new6_at4_2;
    wire sorted_over_new6_level4;
    wire sorted_over_new6_to4;
    wire sorted_over_new6_at6;
    wire sorted_over_new6_at6_2;
    wire sorted_over_new6_level6;
    wire sorted_over_new6_to6;
    wire sorted_over_new7_at0;
    wire sorted_over_new7_at0_2;
    wire sorted_over_new7_at2;
    wire sorted_over_new7_at2_2;
    wire sorted_over_new7_level2;
    wire sorted_over_new7_to2;
    wire sorted_over_new7_at4;
    wire sorted_over_new7_at4_2;
    wire sorted_over_new7_level4;
    wire sorted_over_new7_to4;
    wire sorted_over_new7_at6;
    wire sorted_over_new7_at6_2;
    wire sorted_over_new7_level6;
    wire sorted_over_new7_to6;
    wire sorted_over_new8_at0;
    wire sorted_over_new8_at0_2;
    wire sorted_over_new8_at2;
    wire sorted_over_new8_at2_2;
    wire sorted_over_new8_level2;
    wire sorted_over_new8_to2;
    wire sorted_over_new8_at4;
    wire sorted_over_new8_at4_2;
    wire sorted_over_new8_level4;
    wire sorted_over_new8_to4;
    wire sorted_over_new8_at6;
    wire sorted_over_new8_at6_2;
    wire sorted_over_new8_level6;
    wire sorted_over_new8_to6;
    wire sorted_over_new9_at0;
    wire sorted_over_new9_at0_2;
    wire sorted_over_new9_at2;
    wire sorted_over_new9_at2_2;
    wire sorted_over_new9_level2;
    wire sorted_over_new9_to2;
    wire sorted_over_new9_at4;
    wire sorted_over_new9_at4_2;
    wire sorted_over_new9_level4;
    wire sorted_over_new9_to4;
    wire sorted_over_new9_at6;
    wire sorted_over_new9_at6_2;
    wire sorted_over_new9_level6;
    wire sorted_over_new9_to6;
    wire sorted_over_new10_at0;
    wire sorted_over_new10_at0_2;
    wire sorted_over_new10_at2;
    wire sorted_over_new10_at2_2;
    wire sorted_over_new10_level2;
    wire sorted_over_new10_to2;
    wire sorted_over_new10_at4;
    wire sorted_over_new10_at4_2;
    wire sorted_over_new10_level4;
    wire sorted_over_new10_to4;
    wire sorted_over_new10_at6;
    wire sorted_over_new10_at6_2;
    wire sorted_over_new10_level6;
    wire sorted_over_new10_to6;
    wire sorted_over_new11_at0;
    wire sorted_over_new11_at0_2;
    wire sorted_over_new11_at2;
    wire sorted_over_new11_at2_2;
    wire sorted_over_new11_level2;
    wire sorted_over_new11_to2;
    wire sorted_over_new11_at4;
    wire sorted_over_new11_at4_2;
    wire sorted_over_new11_level4;
    wire sorted_over_new11_to4;
    wire sorted_over_new11_at6;
    wire sorted_over_new11_at6_2;
    wire sorted_over_new11_level6;
    wire sorted_over_new11_to6;
    wire sorted_over_new12_at0;
    wire sorted_over_new12_at0_2;
    wire sorted_over_new12_at2;
    wire sorted_over_new12_at2_2;
    wire sorted_over_new12_level2;
    wire sorted_over_new12_to2;
    wire sorted_over_new12_at4;
    wire sorted_over_new12_at4_2;
    wire sorted_over_new12_level4;
    wire sorted_over_new12_to4;
    wire sorted_over_new12_at6;
    wire sorted_over_new12_at6_2;
    wire sorted_over_new12_level6;
    wire sorted_over_new12_to6;
    wire sorted_over_new13_at0;
    wire sorted_over_new13_at0_2;
    wire sorted_over_new13_at2;
    wire sorted_over_new13_at2_2;
    wire sorted_over_new13_level2;
    wire sorted_over_new13_to2;
    wire sorted_over_new13_at4;
    wire sorted_over_new13_at4_2;
    wire sorted_over_new13_level4;
    wire sorted_over_new13_to4;
    wire sorted_over_new13_at6;
    wire sorted_over_new13_at6_2;
    wire sorted_over_new13_level6;
    wire sorted_over_new13_to6;
    wire sorted_over_new14_at0;
    wire sorted_over_new14_at0_2;
    wire sorted_over_new14_at2;
    wire sorted_over_new14_at2_2;
    wire sorted_over_new14_level2;
    wire sorted_over_new14_to2;
    wire sorted_over_new14_at4;
    wire sorted_over_new14_at4_2;
    wire sorted_over_new14_level4;
    wire sorted_over_new14_to4;
    wire sorted_over_new14_at6;
    wire sorted_over_new14_at6_2;
    wire sorted_over_new14_level6;
    wire sorted_over_new14_to6;
    wire sorted_over_new15_at0;
    wire sorted_over_new15_at0_2;
    wire sorted_over_new15_at2;
    wire sorted_over_new15_at2_2;
    wire sorted_over_new15_level2;
    wire sorted_over_new15_to2;
    wire sorted_over_new15_at4;
    wire sorted_over_new15_at4_2;
    wire sorted_over_new15_level4;
    wire sorted_over_new15_to4;
    wire sorted_over_new15_at6;
    wire sorted_over_new15_at6_2;
    wire sorted_over_new15_level6;
    wire sorted_over_new15_to6;
    wire sorted_over_new16_at0;
    wire sorted_over_new16_at0_2;
    wire sorted_over_new16_at2;
    wire sorted_over_new16_at2_2;
    wire sorted_over_new16_level2;
    wire sorted_over_new16_to2;
    wire sorted_over_new16_at4;
    wire sorted_over_new16_at4_2;
    wire sorted_over_new16_level4;
    wire sorted_over_new16_to4;
    wire sorted_over_new16_at6;
    wire sorted_over_new16_at6_2;
    wire sorted_over_new16_level6;
    wire sorted_over_new16_to6;
    wire sorted_over_new17_at0;
    wire sorted_over_new17_at0_2;
    wire sorted_over_new17_at2;
    wire sorted_over_new17_at2_2;
    wire sorted_over_new17_level2;
    wire sorted_over_new17_to2;
    wire sorted_over_new17_at4;
    wire sorted_over_new17_at4_2;
    wire sorted_over_new17_level4;
    wire sorted_over_new17_to4;
    wire sorted_over_new17_at6;
    wire sorted_over_new17_at6_2;
    wire sorted_over_new17_level6;
    wire sorted_over_new17_to6;
    wire sorted_over_new18_at0;
    wire sorted_over_new18_at0_2;
    wire sorted_over_new18_at2;
    wire sorted_over_new18_at2_2;
    wire sorted_over_new18_level2;
    wire sorted_over_new18_to2;
    wire sorted_over_new18_at4;
    wire sorted_over_new18_at4_2;
    wire sorted_over_new18_level4;
    wire sorted_over_new18_to4;
    wire sorted_over_new18_at6;
    wire sorted_over_new18_at6_2;
    wire sorted_over_new18_level6;
    wire sorted_over_new18_to6;
    wire sorted_over_new19_at0;
    wire sorted_over_new19_at0_2;
    wire sorted_over_new19_at2;
    wire sorted_over_new19_at2_2;
    wire sorted_over_new19_level2;
    wire sorted_over_new19_to2;
    wire sorted_over_new19_at4;
    wire sorted_over_new19_at4_2;
    wire sorted_over_new19_level4;
    wire sorted_over_new19_to4;
    wire sorted_over_new19_at6;
    wire sorted_over_new19_at6_2;
    wire sorted_over_new19_level6;
    wire sorted_over_new19_to6;
    wire sorted_over_new20_at0;
    wire sorted_over_new20_at0_2;
    wire sorted_over_new20_at2;
    wire sorted_over_new20_at2_2;
    wire sorted_over_new20_level2;
    wire sorted_over_new20_to2;
    wire sorted_over_new20_at4;
    wire sorted_over_new20_at4_2;
    wire sorted_over_new20_level4;
    wire sorted_over_new20_to4;
    wire sorted_over_new20_at6;
    wire sorted_over_new20_at6_2;
    wire sorted_over_new20_level6;
    wire sorted_over_new20_to6;
    wire sorted_over_new21_at0;
    wire sorted_over_new21_at0_2;
    wire sorted_over_new21_at2;
    wire sorted_over_new21_at2_2;
    wire sorted_over_new21_level2;
    wire sorted_over_new21_to2;
    wire sorted_over_new21_at4;
    wire sorted_over_new21_at4_2;
    wire sorted_over_new21_level4;
    wire sorted_over_new21_to4;
    wire sorted_over_new21_at6;
    wire sorted_over_new21_at6_2;
    wire sorted_over_new21_level6;
    wire sorted_over_new21_to6;
    wire sorted_over_new22_at0;
    wire sorted_over_new22_at0_2;
    wire sorted_over_new22_at2;
    wire sorted_over_new22_at2_2;
    wire sorted_over_new22_level2;
    wire sorted_over_new22_to2;
    wire sorted_over_new22_at4;
    wire sorted_over_new22_at4_2;
    wire sorted_over_new22_level4;
    wire sorted_over_new22_to4;
    wire sorted_over_new22_at6;
    wire sorted_over_new22_at6_2;
    wire sorted_over_new22_level6;
    wire sorted_over_new22_to6;
    wire sorted_over_new23_at0;
    wire sorted_over_new23_at0_2;
    wire sorted_over_new23_at2;
    wire sorted_over_new23_at2_2;
    wire sorted_over_new23_level2;
    wire sorted_over_new23_to2;
    wire sorted_over_new23_at4;
    wire sorted_over_new23_at4_2;
    wire sorted_over_new23_level4;
    wire sorted_over_new23_to4;
    wire sorted_over_new23_at6;
    wire sorted_over_new23_at6_2;
    wire sorted_over_new23_level6;
    wire sorted_over_new23_to6;
    wire sorted_over_new24_at0;
    wire sorted_over_new24_at0_2;
    wire sorted_over_new24_at2;
    wire sorted_over_new24_at2_2;
    wire sorted_over_new24_level2;
    wire sorted_over_new24_to2;
    wire sorted_over_new24_at4;
    wire sorted_over_new24_at4_2;
    wire sorted_over_new24_level4;
    wire sorted_over_new24_to4;
    wire sorted_over_new24_at6;
    wire sorted_over_new24_at6_2;
    wire sorted_over_new24_level6;
    wire sorted_over_new24_to6;
    wire sorted_under_old0_at0;
    wire sorted_under_old0_at0_2;
    wire sorted_under_old0_at2;
    wire sorted_under_old0_at2_2;
    wire sorted_under_old0_level2;
    wire sorted_under_old0_to2;
    wire sorted_under_old0_at4;
    wire sorted_under_old0_at4_2;
    wire sorted_under_old0_level4;
    wire sorted_under_old0_to4;
    wire sorted_under_old0_at6;
    wire sorted_under_old0_at6_2;
    wire sorted_under_old0_level6;
    wire sorted_under_old0_to6;
    wire sorted_under_old1_at0;
    wire sorted_under_old1_at0_2;
    wire sorted_under_old1_at2;
    wire sorted_under_old1_at2_2;
    wire sorted_under_old1_level2;
    wire sorted_under_old1_to2;
    wire sorted_under_old1_at4;
    wire sorted_under_old1_at4_2;
    wire sorted_under_old1_level4;
    wire sorted_under_old1_to4;
    wire sorted_under_old1_at6;
    wire sorted_under_old1_at6_2;
    wire sorted_under_old1_level6;
    wire sorted_under_old1_to6;
    wire sorted_under_old2_at0;
    wire sorted_under_old2_at0_2;
    wire sorted_under_old2_at2;
    wire sorted_under_old2_at2_2;
    wire sorted_under_old2_level2;
    wire sorted_under_old2_to2;
    wire sorted_under_old2_at4;
    wire sorted_under_old2_at4_2;
    wire sorted_under_old2_level4;
    wire sorted_under_old2_to4;
    wire sorted_under_old2_at6;
    wire sorted_under_old2_at6_2;
    wire sorted_under_old2_level6;
    wire sorted_under_old2_to6;
    wire sorted_under_old3_at0;
    wire sorted_under_old3_at0_2;
    wire sorted_under_old3_at2;
    wire sorted_under_old3_at2_2;
    wire sorted_under_old3_level2;
    wire sorted_under_old3_to2;
    wire sorted_under_old3_at4;
    wire sorted_under_old3_at4_2;
    wire sorted_under_old3_level4;
    wire sorted_under_old3_to4;
    wire sorted_under_old3_at6;
    wire sorted_under_old3_at6_2;
    wire sorted_under_old3_level6;
    wire sorted_under_old3_to6;
    wire sorted_under_old4_at0;
    wire sorted_under_old4_at0_2;
    wire sorted_under_old4_at2;
    wire sorted_under_old4_at2_2;
    wire sorted_under_old4_level2;
    wire sorted_under_old4_to2;
    wire sorted_under_old4_at4;
    wire sorted_under_old4_at4_2;
    wire sorted_under_old4_level4;
    wire sorted_under_old4_to4;
    wire sorted_under_old4_at6;
    wire sorted_under_old4_at6_2;
    wire sorted_under_old4_level6;
    wire sorted_under_old4_to6;
    wire sorted_under_old5_at0;
    wire sorted_under_old5_at0_2;
    wire sorted_under_old5_at2;
    wire sorted_under_old5_at2_2;
    wire sorted_under_old5_level2;
    wire sorted_under_old5_to2;
    wire sorted_under_old5_at4;
    wire sorted_under_old5_at4_2;
    wire sorted_under_old5_level4;
    wire sorted_under_old5_to4;
    wire sorted_under_old5_at6;
    wire sorted_under_old5_at6_2;
    wire sorted_under_old5_level6;
    wire sorted_under_old5_to6;
    wire sorted_under_old6_at0;
    wire sorted_under_old6_at0_2;
    wire sorted_under_old6_at2;
    wire sorted_under_old6_at2_2;
    wire sorted_under_old6_level2;
    wire sorted_under_old6_to2;
    wire sorted_under_old6_at4;
    wire sorted_under_old6_at4_2;
    wire sorted_under_old6_level4;
    wire sorted_under_old6_to4;
    wire sorted_under_old6_at6;
    wire sorted_under_old6_at6_2;
    wire sorted_under_old6_level6;
    wire sorted_under_old6_to6;
    wire sorted_under_old7_at0;
    wire sorted_under_old7_at0_2;
    wire sorted_under_old7_at2;
    wire sorted_under_old7_at2_2;
    wire sorted_under_old7_level2;
    wire sorted_under_old7_to2;
    wire sorted_under_old7_at4;
    wire sorted_under_old7_at4_2;
    wire sorted_under_old7_level4;
    wire sorted_under_old7_to4;
    wire sorted_under_old7_at6;
    wire sorted_under_old7_at6_2;
    wire sorted_under_old7_level6;
    wire sorted_under_old7_to6;
    wire sorted_under_old8_at0;
    wire sorted_under_old8_at0_2;
    wire sorted_under_old8_at2;
    wire sorted_under_old8_at2_2;
    wire sorted_under_old8_level2;
    wire sorted_under_old8_to2;
    wire sorted_under_old8_at4;
    wire sorted_under_old8_at4_2;
    wire sorted_under_old8_level4;
    wire sorted_under_old8_to4;
    wire sorted_under_old8_at6;
    wire sorted_under_old8_at6_2;
    wire sorted_under_old8_level6;
    wire sorted_under_old8_to6;
    wire sorted_under_old9_at0;
    wire sorted_under_old9_at0_2;
    wire sorted_under_old9_at2;
    wire sorted_under_old9_at2_2;
    wire sorted_under_old9_level2;
    wire sorted_under_old9_to2;
    wire sorted_under_old9_at4;
    wire sorted_under_old9_at4_2;
    wire sorted_under_old9_level4;
    wire sorted_under_old9_to4;
    wire sorted_under_old9_at6;
    wire sorted_under_old9_at6_2;
    wire sorted_under_old9_level6;
    wire sorted_under_old9_to6;
    wire sorted_under_old10_at0;
    wire sorted_under_old10_at0_2;
    wire sorted_under_old10_at2;
    wire sorted_under_old10_at2_2;
    wire sorted_under_old10_level2;
    wire sorted_under_old10_to2;
    wire sorted_under_old10_at4;
    wire sorted_under_old10_at4_2;
    wire sorted_under_old10_level4;
    wire sorted_under_old10_to4;
    wire sorted_under_old10_at6;
    wire sorted_under_old10_at6_2;
    wire sorted_under_old10_level6;
    wire sorted_under_old10_to6;
    wire sorted_under_old11_at0;
    wire sorted_under_old11_at0_2;
    wire sorted_under_old11_at2;
    wire sorted_under_old11_at2_2;
    wire sorted_under_old11_level2;
    wire sorted_under_old11_to2;
    wire sorted_under_old11_at4;
    wire sorted_under_old11_at4_2;
    wire sorted_under_old11_level4;
    wire sorted_under_old11_to4;
    wire sorted_under_old11_at6;
    wire sorted_under_old11_at6_2;
    wire sorted_under_old11_level6;
    wire sorted_under_old11_to6;
    wire sorted_under_old12_at0;
    wire sorted_under_old12_at0_2;
    wire sorted_under_old12_at2;
    wire sorted_under_old12_at2_2;
    wire sorted_under_old12_level2;
    wire sorted_under_old12_to2;
    wire sorted_under_old12_at4;
    wire sorted_under_old12_at4_2;
    wire sorted_under_old12_level4;
    wire sorted_under_old12_to4;
    wire sorted_under_old12_at6;
    wire sorted_under_old12_at6_2;
    wire sorted_under_old12_level6;
    wire sorted_under_old12_to6;
    wire sorted_under_old13_at0;
    wire sorted_under_old13_at0_2;
    wire sorted_under_old13_at2;
    wire sorted_under_old13_at2_2;
    wire sorted_under_old13_level2;
    wire sorted_under_old13_to2;
    wire sorted_under_old13_at4;
    wire sorted_under_old13_at4_2;
    wire sorted_under_old13_level4;
    wire sorted_under_old13_to4;
    wire sorted_under_old13_at6;
    wire sorted_under_old13_at6_2;
    wire sorted_under_old13_level6;
    wire sorted_under_old13_to6;
    wire sorted_under_old14_at0;
    wire sorted_under_old14_at0_2;
    wire sorted_under_old14_at2;
    wire sorted_under_old14_at2_2;
    wire sorted_under_old14_level2;
    wire sorted_under_old14_to2;
    wire sorted_under_old14_at4;
    wire sorted_under_old14_at4_2;
    wire sorted_under_old14_level4;
    wire sorted_under_old14_to4;
    wire sorted_under_old14_at6;
    wire sorted_under_old14_at6_2;
    wire sorted_under_old14_level6;
    wire sorted_under_old14_to6;
    wire sorted_under_old15_at0;
    wire sorted_under_old15_at0_2;
    wire sorted_under_old15_at2;
    wire sorted_under_old15_at2_2;
    wire sorted_under_old15_level2;
    wire sorted_under_old15_to2;
    wire sorted_under_old15_at4;
    wire sorted_under_old15_at4_2;
    wire sorted_under_old15_level4;
    wire sorted_under_old15_to4;
    wire sorted_under_old15_at6;
    wire sorted_under_old15_at6_2;
    wire sorted_under_old15_level6;
    wire sorted_under_old15_to6;
    wire sorted_under_old16_at0;
    wire sorted_under_old16_at0_2;
    wire sorted_under_old16_at2;
    wire sorted_under_old16_at2_2;
    wire sorted_under_old16_level2;
    wire sorted_under_old16_to2;
    wire sorted_under_old16_at4;
    wire sorted_under_old16_at4_2;
    wire sorted_under_old16_level4;
    wire sorted_under_old16_to4;
    wire sorted_under_old16_at6;
    wire sorted_under_old16_at6_2;
    wire sorted_under_old16_level6;
    wire sorted_under_old16_to6;
    wire sorted_under_old17_at0;
    wire sorted_under_old17_at0_2;
    wire sorted_under_old17_at2;
    wire sorted_under_old17_at2_2;
    wire sorted_under_old17_level2;
    wire sorted_under_old17_to2;
    wire sorted_under_old17_at4;
    wire sorted_under_old17_at4_2;
    wire sorted_under_old17_level4;
    wire sorted_under_old17_to4;
    wire sorted_under_old17_at6;
    wire sorted_under_old17_at6_2;
    wire sorted_under_old17_level6;
    wire sorted_under_old17_to6;
    wire sorted_under_old18_at0;
    wire sorted_under_old18_at0_2;
    wire sorted_under_old18_at2;
    wire sorted_under_old18_at2_2;
    wire sorted_under_old18_level2;
    wire sorted_under_old18_to2;
    wire sorted_under_old18_at4;
    wire sorted_under_old18_at4_2;
    wire sorted_under_old18_level4;
    wire sorted_under_old18_to4;
    wire sorted_under_old18_at6;
    wire sorted_under_old18_at6_2;
    wire sorted_under_old18_level6;
    wire sorted_under_old18_to6;
    wire sorted_under_old19_at0;
    wire sorted_under_old19_at0_2;
    wire sorted_under_old19_at2;
    wire sorted_under_old19_at2_2;
    wire sorted_under_old19_level2;
    wire sorted_under_old19_to2;
    wire sorted_under_old19_at4;
    wire sorted_under_old19_at4_2;
    wire sorted_under_old19_level4;
    wire sorted_under_old19_to4;
    wire sorted_under_old19_at6;
    wire sorted_under_old19_at6_2;
    wire sorted_under_old19_level6;
    wire sorted_under_old19_to6;
    wire sorted_under_old20_at0;
    wire sorted_under_old20_at0_2;
    wire sorted_under_old20_at2;
    wire sorted_under_old20_at2_2;
    wire sorted_under_old20_level2;
    wire sorted_under_old20_to2;
    wire sorted_under_old20_at4;
    wire sorted_under_old20_at4_2;
    wire sorted_under_old20_level4;
    wire sorted_under_old20_to4;
    wire sorted_under_old20_at6;
    wire sorted_under_old20_at6_2;
    wire sorted_under_old20_level6;
    wire sorted_under_old20_to6;
    wire sorted_under_old21_at0;
    wire sorted_under_old21_at0_2;
    wire sorted_under_old21_at2;
    wire sorted_under_old21_at2_2;
    wire sorted_under_old21_level2;
    wire sorted_under_old21_to2;
    wire sorted_under_old21_at4;
    wire sorted_under_old21_at4_2;
    wire sorted_under_old21_level4;
    wire sorted_under_old21_to4;
    wire sorted_under_old21_at6;
    wire sorted_under_old21_at6_2;
    wire sorted_under_old21_level6;
    wire sorted_under_old21_to6;
    wire sorted_under_old22_at0;
    wire sorted_under_old22_at0_2;
    wire sorted_under_old22_at2;
    wire sorted_under_old22_at2_2;
    wire sorted_under_old22_level2;
    wire sorted_under_old22_to2;
    wire sorted_under_old22_at4;
    wire sorted_under_old22_at4_2;
    wire sorted_under_old22_level4;
    wire sorted_under_old22_to4;
    wire sorted_under_old22_at6;
    wire sorted_under_old22_at6_2;
    wire sorted_under_old22_level6;
    wire sorted_under_old22_to6;
    wire sorted_under_old23_at0;
    wire sorted_under_old23_at0_2;
    wire sorted_under_old23_at2;
    wire sorted_under_old23_at2_2;
    wire sorted_under_old23_level2;
    wire sorted_under_old23_to2;
    wire sorted_under_old23_at4;
    wire sorted_under_old23_at4_2;
    wire sorted_under_old23_level4;
    wire sorted_under_old23_to4;
    wire sorted_under_old23_at6;
    wire sorted_under_old23_at6_2;
    wire sorted_under_old23_level6;
    wire sorted_under_old23_to6;
    wire [7:0] sorted_from_above0;
    wire sorted_stays0;
    wire sorted_moves0;
    reg  [7:0] sorted_place0;
    wire [7:0] sorted_from_above1;
    wire [7:0] sorted_source1;
    wire sorted_from_old;
    wire sorted_stays1;
    wire sorted_moves1;
    reg  [7:0] sorted_place1;
    wire [7:0] sorted_from_above2;
    wire [7:0] sorted_source2;
    wire sorted_from_old_2;
    wire sorted_stays2;
    wire sorted_moves2;
    reg  [7:0] sorted_place2;
    wire [7:0] sorted_from_above3;
    wire [7:0] sorted_source3;
    wire sorted_from_old_3;
    wire sorted_stays3;
    wire sorted_moves3;
    reg  [7:0] sorted_place3;
    wire [7:0] sorted_from_above4;
    wire [7:0] sorted_source4;
    wire sorted_from_old_4;
    wire sorted_stays4;
    wire sorted_moves4;
    reg  [7:0] sorted_place4;
    wire [7:0] sorted_from_above5;
    wire [7:0] sorted_source5;
    wire sorted_from_old_5;
    wire sorted_stays5;
    wire sorted_moves5;
    reg  [7:0] sorted_place5;
    wire [7:0] sorted_from_above6;
    wire [7:0] sorted_source6;
    wire sorted_from_old_6;
    wire sorted_stays6;
    wire sorted_moves6;
    reg  [7:0] sorted_place6;
    wire [7:0] sorted_from_above7;
    wire [7:0] sorted_source7;
    wire sorted_from_old_7;
    wire sorted_stays7;
    wire sorted_moves7;
    reg  [7:0] sorted_place7;
    wire [7:0] sorted_from_above8;
    wire [7:0] sorted_source8;
    wire sorted_from_old_8;
    wire sorted_stays8;
    wire sorted_moves8;
    reg  [7:0] sorted_place8;
    wire [7:0] sorted_from_above9;
    wire [7:0] sorted_source9;
    wire sorted_from_old_9;
    wire sorted_stays9;
    wire sorted_moves9;
    reg  [7:0] sorted_place9;
    wire [7:0] sorted_from_above10;
    wire [7:0] sorted_source10;
    wire sorted_from_old_10;
    wire sorted_stays10;
    wire sorted_moves10;
    reg  [7:0] sorted_place10;
    wire [7:0] sorted_from_above11;
    wire [7:0] sorted_source11;
    wire sorted_from_old_11;
    wire sorted_stays11;
    wire sorted_moves11;
    reg  [7:0] sorted_place11;
    wire [7:0] sorted_from_above12;
    wire [7:0] sorted_source12;
    wire sorted_from_old_12;
    wire sorted_stays12;
    wire sorted_moves12;
    reg  [7:0] sorted_place12;
    wire [7:0] sorted_from_above13;
    wire [7:0] sorted_source13;
    wire sorted_from_old_13;
    wire sorted_stays13;
    wire sorted_moves13;
    reg  [7:0] sorted_place13;
    wire [7:0] sorted_from_above14;
    wire [7:0] sorted_source14;
    wire sorted_from_old_14;
    wire sorted_stays14;
    wire sorted_moves14;
    reg  [7:0] sorted_place14;
    wire [7:0] sorted_from_above15;
    wire [7:0] sorted_source15;
    wire sorted_from_old_15;
    wire sorted_stays15;
    wire sorted_moves15;
    reg  [7:0] sorted_place15;
    wire [7:0] sorted_from_above16;
    wire [7:0] sorted_source16;
    wire sorted_from_old_16;
    wire sorted_stays16;
    wire sorted_moves16;
    reg  [7:0] sorted_place16;
    wire [7:0] sorted_from_above17;
    wire [7:0] sorted_source17;
    wire sorted_from_old_17;
    wire sorted_stays17;
    wire sorted_moves17;
    reg  [7:0] sorted_place17;
    wire [7:0] sorted_from_above18;
    wire [7:0] sorted_source18;
    wire sorted_from_old_18;
    wire sorted_stays18;
    wire sorted_moves18;
    reg  [7:0] sorted_place18;
    wire [7:0] sorted_from_above19;
    wire [7:0] sorted_source19;
    wire sorted_from_old_19;
    wire sorted_stays19;
    wire sorted_moves19;
    reg  [7:0] sorted_place19;
    wire [7:0] sorted_from_above20;
    wire [7:0] sorted_source20;
    wire sorted_from_old_20;
    wire sorted_stays20;
    wire sorted_moves20;
    reg  [7:0] sorted_place20;
    wire [7:0] sorted_from_above21;
    wire [7:0] sorted_source21;
    wire sorted_from_old_21;
    wire sorted_stays21;
    wire sorted_moves21;
    reg  [7:0] sorted_place21;
    wire [7:0] sorted_from_above22;
    wire [7:0] sorted_source22;
    wire sorted_from_old_22;
    wire sorted_stays22;
    wire sorted_moves22;
    reg  [7:0] sorted_place22;
    wire [7:0] sorted_from_above23;
    wire [7:0] sorted_source23;
    wire sorted_from_old_23;
    wire sorted_stays23;
    wire sorted_moves23;
    reg  [7:0] sorted_place23;
    wire [7:0] sorted_source24;
    wire sorted_from_old_24;
    wire sorted_stays24;
    wire sorted_moves24;
    reg  [7:0] sorted_place24;

    reg  [5:0] sorted_earlier_pipe_addresses;
    wire sorted_earlier_pipe_feedback;
    wire sorted_earlier_pipe_turning;
    wire sorted_earlier_pipe_shifted_in;
    wire sorted_earlier_pipe_lapped;
    (* ram_style = "auto", ramstyle = "no_rw_check", no_rw_check *)
    reg  [7:0] sorted_earlier_pipe_words [0:31];
    reg  [7:0] sorted_earlier_pipe_word;
    reg  sorted_earlier_pipe_primed;
    wire [7:0] sorted_earlier_pipe_fresh_markers;
    reg  [7:0] sorted_earlier_pipe_markers_d1;

    // flow: paces the filter, and queues its results
    assign flow_room = ~flow_holds2;
    assign flow_stepping = flow_room & flow_wanted;
    assign flow_push = flow_step & valid_d1;
    assign flow_pop = flow_holds1 & m_axis_tready;
    assign flow_oldest = flow_holds2 ? flow_queue_d2 : flow_queue_d1;
    assign flow_oldest_2 = flow_holds3 ? flow_queue_d3 : flow_oldest;
    always @(posedge clk) begin
        if (rst) begin
            flow_step <= 1'b0;
            flow_holds1 <= 1'b0;
            flow_holds2 <= 1'b0;
            flow_holds3 <= 1'b0;
        end
        else begin
            flow_step <= flow_stepping;
            if (flow_push != flow_pop) begin
                flow_holds1 <= flow_push ? 1'b1 : flow_holds2;
                flow_holds2 <= flow_push ? flow_holds1 : flow_holds3;
                flow_holds3 <= flow_push ? flow_holds2 : 1'b0;
            end
        end
        if (flow_push) begin
            flow_queue_d1 <= {last_d1, sorted_cell12};
            flow_queue_d2 <= flow_queue_d1;
            flow_queue_d3 <= flow_queue_d2;
        end
    end

    assign flow_wanted = 1'b1;
    always @(posedge clk) begin
        if (rst) begin
            valid_d1 <= 1'b0;
        end
        else if (flow_step) begin
            valid_d1 <= taken_valid;
        end
        if (flow_step) begin
            last_d1 <= taken_word[8];
        end
    end

    // taken: the input register
    always @(posedge clk) begin
        taken_offered <= s_axis_tvalid;
        if (rst) begin
            taken_valid <= 1'b0;
        end
        else if (flow_step) begin
            taken_valid <= taken_offered;
        end
        taken_offer <= {s_axis_tlast, s_axis_tdata};
        if (flow_step) begin
            taken_word <= taken_offer;
        end
    end

    // sorted: the window's samples in order; one leaves as one enters
    assign sorted_taking = flow_step & taken_valid;
    assign sorted_over_new0_at0 = sorted_cell0[0] & ~taken_word[0];
    assign sorted_over_new0_at0_2 = (sorted_cell0[1] & ~taken_word[1]) | (sorted_over_new0_at0 &
        (sorted_cell0[1] | ~taken_word[1]));
    assign sorted_over_new0_at2 = sorted_cell0[2] & ~taken_word[2];
    assign sorted_over_new0_at2_2 = (sorted_cell0[3] & ~taken_word[3]) | (sorted_over_new0_at2 &
        (sorted_cell0[3] | ~taken_word[3]));
    assign sorted_over_new0_level2 = sorted_cell0[3:2] == taken_word[3:2];
    assign sorted_over_new0_to2 = sorted_over_new0_level2 ? sorted_over_new0_at0_2 : sorted_over_new0_at2_2;
    assign sorted_over_new0_at4 = sorted_cell0[4] & ~taken_word[4];
    assign sorted_over_new0_at4_2 = (sorted_cell0[5] & ~taken_word[5]) | (sorted_over_new0_at4 &
        (sorted_cell0[5] | ~taken_word[5]));
    assign sorted_over_new0_level4 = sorted_cell0[5:4] == taken_word[5:4];
    assign sorted_over_new0_to4 = sorted_over_new0_level4 ? sorted_over_new0_to2 : sorted_over_new0_at4_2;
    assign sorted_over_new0_at6 = sorted_cell0[6] & ~taken_word[6];
    assign sorted_over_new0_at6_2 = (sorted_cell0[7] & ~taken_word[7]) | (sorted_over_new0_at6 &
        (sorted_cell0[7] | ~taken_word[7]));
    assign sorted_over_new0_level6 = sorted_cell0[7:6] == taken_word[7:6];
    assign sorted_over_new0_to6 = sorted_over_new0_level6 ? sorted_over_new0_to4 : sorted_over_new0_at6_2;
    assign sorted_over_new1_at0 = sorted_cell1[0] & ~taken_word[0];
    assign sorted_over_new1_at0_2 = (sorted_cell1[1] & ~taken_word[1]) | (sorted_over_new1_at0 &
        (sorted_cell1[1] | ~taken_word[1]));
    assign sorted_over_new1_at2 = sorted_cell1[2] & ~taken_word[2];
    assign sorted_over_new1_at2_2 = (sorted_cell1[3] & ~taken_word[3]) | (sorted_over_new1_at2 &
        (sorted_cell1[3] | ~taken_word[3]));
    assign sorted_over_new1_level2 = sorted_cell1[3:2] == taken_word[3:2];
    assign sorted_over_new1_to2 = sorted_over_new1_level2 ? sorted_over_new1_at0_2 : sorted_over_new1_at2_2;
    assign sorted_over_new1_at4 = sorted_cell1[4] & ~taken_word[4];
    assign sorted_over_new1_at4_2 = (sorted_cell1[5] & ~taken_word[5]) | (sorted_over_new1_at4 &
        (sorted_cell1[5] | ~taken_word[5]));
    assign sorted_over_new1_level4 = sorted_cell1[5:4] == taken_word[5:4];
    assign sorted_over_new1_to4 = sorted_over_new1_level4 ? sorted_over_new1_to2 : sorted_over_new1_at4_2;
    assign sorted_over_new1_at6 = sorted_cell1[6] & ~taken_word[6];
    assign sorted_over_new1_at6_2 = (sorted_cell1[7] & ~taken_word[7]) | (sorted_over_new1_at6 &
        (sorted_cell1[7] | ~taken_word[7]));
    assign sorted_over_new1_level6 = sorted_cell1[7:6] == taken_word[7:6];
    assign sorted_over_new1_to6 = sorted_over_new1_level6 ? sorted_over_new1_to4 : sorted_over_new1_at6_2;
    assign sorted_over_new2_at0 = sorted_cell2[0] & ~taken_word[0];
    assign sorted_over_new2_at0_2 = (sorted_cell2[1] & ~taken_word[1]) | (sorted_over_new2_at0 &
        (sorted_cell2[1] | ~taken_word[1]));
    assign sorted_over_new2_at2 = sorted_cell2[2] & ~taken_word[2];
    assign sorted_over_new2_at2_2 = (sorted_cell2[3] & ~taken_word[3]) | (sorted_over_new2_at2 &
        (sorted_cell2[3] | ~taken_word[3]));
    assign sorted_over_new2_level2 = sorted_cell2[3:2] == taken_word[3:2];
    assign sorted_over_new2_to2 = sorted_over_new2_level2 ? sorted_over_new2_at0_2 : sorted_over_new2_at2_2;
    assign sorted_over_new2_at4 = sorted_cell2[4] & ~taken_word[4];
    assign sorted_over_new2_at4_2 = (sorted_cell2[5] & ~taken_word[5]) | (sorted_over_new2_at4 &
        (sorted_cell2[5] | ~taken_word[5]));
    assign sorted_over_new2_level4 = sorted_cell2[5:4] == taken_word[5:4];
    assign sorted_over_new2_to4 = sorted_over_new2_level4 ? sorted_over_new2_to2 : sorted_over_new2_at4_2;
    assign sorted_over_new2_at6 = sorted_cell2[6] & ~taken_word[6];
    assign sorted_over_new2_at6_2 = (sorted_cell2[7] & ~taken_word[7]) | (sorted_over_new2_at6 &
        (sorted_cell2[7] | ~taken_word[7]));
    assign sorted_over_new2_level6 = sorted_cell2[7:6] == taken_word[7:6];
    assign sorted_over_new2_to6 = sorted_over_new2_level6 ? sorted_over_new2_to4 : sorted_over_new2_at6_2;
    assign sorted_over_new3_at0 = sorted_cell3[0] & ~taken_word[0];
    assign sorted_over_new3_at0_2 = (sorted_cell3[1] & ~taken_word[1]) | (sorted_over_new3_at0 &
        (sorted_cell3[1] | ~taken_word[1]));
    assign sorted_over_new3_at2 = sorted_cell3[2] & ~taken_word[2];
    assign sorted_over_new3_at2_2 = (sorted_cell3[3] & ~taken_word[3]) | (sorted_over_new3_at2 &
        (sorted_cell3[3] | ~taken_word[3]));
    assign sorted_over_new3_level2 = sorted_cell3[3:2] == taken_word[3:2];
    assign sorted_over_new3_to2 = sorted_over_new3_level2 ? sorted_over_new3_at0_2 : sorted_over_new3_at2_2;
    assign sorted_over_new3_at4 = sorted_cell3[4] & ~taken_word[4];
    assign sorted_over_new3_at4_2 = (sorted_cell3[5] & ~taken_word[5]) | (sorted_over_new3_at4 &
        (sorted_cell3[5] | ~taken_word[5]));
    assign sorted_over_new3_level4 = sorted_cell3[5:4] == taken_word[5:4];
    assign sorted_over_new3_to4 = sorted_over_new3_level4 ? sorted_over_new3_to2 : sorted_over_new3_at4_2;
    assign sorted_over_new3_at6 = sorted_cell3[6] & ~taken_word[6];
    assign sorted_over_new3_at6_2 = (sorted_cell3[7] & ~taken_word[7]) | (sorted_over_new3_at6 &
        (sorted_cell3[7] | ~taken_word[7]));
    assign sorted_over_new3_level6 = sorted_cell3[7:6] == taken_word[7:6];
    assign sorted_over_new3_to6 = sorted_over_new3_level6 ? sorted_over_new3_to4 : sorted_over_new3_at6_2;
    assign sorted_over_new4_at0 = sorted_cell4[0] & ~taken_word[0];
    assign sorted_over_new4_at0_2 = (sorted_cell4[1] & ~taken_word[1]) | (sorted_over_new4_at0 &
        (sorted_cell4[1] | ~taken_word[1]));
    assign sorted_over_new4_at2 = sorted_cell4[2] & ~taken_word[2];
    assign sorted_over_new4_at2_2 = (sorted_cell4[3] & ~taken_word[3]) | (sorted_over_new4_at2 &
        (sorted_cell4[3] | ~taken_word[3]));
    assign sorted_over_new4_level2 = sorted_cell4[3:2] == taken_word[3:2];
    assign sorted_over_new4_to2 = sorted_over_new4_level2 ? sorted_over_new4_at0_2 : sorted_over_new4_at2_2;
    assign sorted_over_new4_at4 = sorted_cell4[4] & ~taken_word[4];
    assign sorted_over_new4_at4_2 = (sorted_cell4[5] & ~taken_word[5]) | (sorted_over_new4_at4 &
        (sorted_cell4[5] | ~taken_word[5]));
    assign sorted_over_new4_level4 = sorted_cell4[5:4] == taken_word[5:4];
    assign sorted_over_new4_to4 = sorted_over_new4_level4 ? sorted_over_new4_to2 : sorted_over_new4_at4_2;
    assign sorted_over_new4_at6 = sorted_cell4[6] & ~taken_word[6];
    assign sorted_over_new4_at6_2 = (sorted_cell4[7] & ~taken_word[7]) | (sorted_over_new4_at6 &
        (sorted_cell4[7] | ~taken_word[7]));
    assign sorted_over_new4_level6 = sorted_cell4[7:6] == taken_word[7:6];
    assign sorted_over_new4_to6 = sorted_over_new4_level6 ? sorted_over_new4_to4 : sorted_over_new4_at6_2;
    assign sorted_over_new5_at0 = sorted_cell5[0] & ~taken_word[0];
    assign sorted_over_new5_at0_2 = (sorted_cell5[1] & ~taken_word[1]) | (sorted_over_new5_at0 &
        (sorted_cell5[1] | ~taken_word[1]));
    assign sorted_over_new5_at2 = sorted_cell5[2] & ~taken_word[2];
    assign sorted_over_new5_at2_2 = (sorted_cell5[3] & ~taken_word[3]) | (sorted_over_new5_at2 &
        (sorted_cell5[3] | ~taken_word[3]));
    assign sorted_over_new5_level2 = sorted_cell5[3:2] == taken_word[3:2];
    assign sorted_over_new5_to2 = sorted_over_new5_level2 ? sorted_over_new5_at0_2 : sorted_over_new5_at2_2;
    assign sorted_over_new5_at4 = sorted_cell5[4] & ~taken_word[4];
    assign sorted_over_new5_at4_2 = (sorted_cell5[5] & ~taken_word[5]) | (sorted_over_new5_at4 &
        (sorted_cell5[5] | ~taken_word[5]));
    assign sorted_over_new5_level4 = sorted_cell5[5:4] == taken_word[5:4];
    assign sorted_over_new5_to4 = sorted_over_new5_level4 ? sorted_over_new5_to2 : sorted_over_new5_at4_2;
    assign sorted_over_new5_at6 = sorted_cell5[6] & ~taken_word[6];
    assign sorted_over_new5_at6_2 = (sorted_cell5[7] & ~taken_word[7]) | (sorted_over_new5_at6 &
        (sorted_cell5[7] | ~taken_word[7]));
    assign sorted_over_new5_level6 = sorted_cell5[7:6] == taken_word[7:6];
    assign sorted_over_new5_to6 = sorted_over_new5_level6 ? sorted_over_new5_to4 : sorted_over_new5_at6_2;
    assign sorted_over_new6_at0 = sorted_cell6[0] & ~taken_word[0];
    assign sorted_over_new6_at0_2 = (sorted_cell6[1] & ~taken_word[1]) | (sorted_over_new6_at0 &
        (sorted_cell6[1] | ~taken_word[1]));
    assign sorted_over_new6_at2 = sorted_cell6[2] & ~taken_word[2];
    assign sorted_over_new6_at2_2 = (sorted_cell6[3] & ~taken_word[3]) | (sorted_over_new6_at2 &
        (sorted_cell6[3] | ~taken_word[3]));
    assign sorted_over_new6_level2 = sorted_cell6[3:2] == taken_word[3:2];
    assign sorted_over_new6_to2 = sorted_over_new6_level2 ? sorted_over_new6_at0_2 : sorted_over_new6_at2_2;
    assign sorted_over_new6_at4 = sorted_cell6[4] & ~taken_word[4];
    assign sorted_over_new6_at4_2 = (sorted_cell6[5] & ~taken_word[5]) | (sorted_over_new6_at4 &
        (sorted_cell6[5] | ~taken_word[5]));
    assign sorted_over_new6_level4 = sorted_cell6[5:4] == taken_word[5:4];
    assign sorted_over_new6_to4 = sorted_over_new6_level4 ? sorted_over_new6_to2 : sorted_over_new6_at4_2;
    assign sorted_over_new6_at6 = sorted_cell6[6] & ~taken_word[6];
    assign sorted_over_new6_at6_2 = (sorted_cell6[7] & ~taken_word[7]) | (sorted_over_new6_at6 &
        (sorted_cell6[7] | ~taken_word[7]));
    assign sorted_over_new6_level6 = sorted_cell6[7:6] == taken_word[7:6];
    assign sorted_over_new6_to6 = sorted_over_new6_level6 ? sorted_over_new6_to4 : sorted_over_new6_at6_2;
    assign sorted_over_new7_at0 = sorted_cell7[0] & ~taken_word[0];
    assign sorted_over_new7_at0_2 = (sorted_cell7[1] & ~taken_word[1]) | (sorted_over_new7_at0 &
        (sorted_cell7[1] | ~taken_word[1]));
    assign sorted_over_new7_at2 = sorted_cell7[2] & ~taken_word[2];
    assign sorted_over_new7_at2_2 = (sorted_cell7[3] & ~taken_word[3]) | (sorted_over_new7_at2 &
        (sorted_cell7[3] | ~taken_word[3]));
    assign sorted_over_new7_level2 = sorted_cell7[3:2] == taken_word[3:2];
    assign sorted_over_new7_to2 = sorted_over_new7_level2 ? sorted_over_new7_at0_2 : sorted_over_new7_at2_2;
    assign sorted_over_new7_at4 = sorted_cell7[4] & ~taken_word[4];
    assign sorted_over_new7_at4_2 = (sorted_cell7[5] & ~taken_word[5]) | (sorted_over_new7_at4 &
        (sorted_cell7[5] | ~taken_word[5]));
    assign sorted_over_new7_level4 = sorted_cell7[5:4] == taken_word[5:4];
    assign sorted_over_new7_to4 = sorted_over_new7_level4 ? sorted_over_new7_to2 : sorted_over_new7_at4_2;
    assign sorted_over_new7_at6 = sorted_cell7[6] & ~taken_word[6];
    assign sorted_over_new7_at6_2 = (sorted_cell7[7] & ~taken_word[7]) | (sorted_over_new7_at6 &
        (sorted_cell7[7] | ~taken_word[7]));
    assign sorted_over_new7_level6 = sorted_cell7[7:6] == taken_word[7:6];
    assign sorted_over_new7_to6 = sorted_over_new7_level6 ? sorted_over_new7_to4 : sorted_over_new7_at6_2;
    assign sorted_over_new8_at0 = sorted_cell8[0] & ~taken_word[0];
    assign sorted_over_new8_at0_2 = (sorted_cell8[1] & ~taken_word[1]) | (sorted_over_new8_at0 &
        (sorted_cell8[1] | ~taken_word[1]));
    assign sorted_over_new8_at2 = sorted_cell8[2] & ~taken_word[2];
    assign sorted_over_new8_at2_2 = (sorted_cell8[3] & ~taken_word[3]) | (sorted_over_new8_at2 &
        (sorted_cell8[3] | ~taken_word[3]));
    assign sorted_over_new8_level2 = sorted_cell8[3:2] == taken_word[3:2];
    assign sorted_over_new8_to2 = sorted_over_new8_level2 ? sorted_over_new8_at0_2 : sorted_over_new8_at2_2;
    assign sorted_over_new8_at4 = sorted_cell8[4] & ~taken_word[4];
    assign sorted_over_new8_at4_2 = (sorted_cell8[5] & ~taken_word[5]) | (sorted_over_new8_at4 &
        (sorted_cell8[5] | ~taken_word[5]));
    assign sorted_over_new8_level4 = sorted_cell8[5:4] == taken_word[5:4];
    assign sorted_over_new8_to4 = sorted_over_new8_level4 ? sorted_over_new8_to2 : sorted_over_new8_at4_2;
    assign sorted_over_new8_at6 = sorted_cell8[6] & ~taken_word[6];
    assign sorted_over_new8_at6_2 = (sorted_cell8[7] & ~taken_word[7]) | (sorted_over_new8_at6 &
        (sorted_cell8[7] | ~taken_word[7]));
    assign sorted_over_new8_level6 = sorted_cell8[7:6] == taken_word[7:6];
    assign sorted_over_new8_to6 = sorted_over_new8_level6 ? sorted_over_new8_to4 : sorted_over_new8_at6_2;
    assign sorted_over_new9_at0 = sorted_cell9[0] & ~taken_word[0];
    assign sorted_over_new9_at0_2 = (sorted_cell9[1] & ~taken_word[1]) | (sorted_over_new9_at0 &
        (sorted_cell9[1] | ~taken_word[1]));
    assign sorted_over_new9_at2 = sorted_cell9[2] & ~taken_word[2];
    assign sorted_over_new9_at2_2 = (sorted_cell9[3] & ~taken_word[3]) | (sorted_over_new9_at2 &
        (sorted_cell9[3] | ~taken_word[3]));
    assign sorted_over_new9_level2 = sorted_cell9[3:2] == taken_word[3:2];
    assign sorted_over_new9_to2 = sorted_over_new9_level2 ? sorted_over_new9_at0_2 : sorted_over_new9_at2_2;
    assign sorted_over_new9_at4 = sorted_cell9[4] & ~taken_word[4];
    assign sorted_over_new9_at4_2 = (sorted_cell9[5] & ~taken_word[5]) | (sorted_over_new9_at4 &
        (sorted_cell9[5] | ~taken_word[5]));
    assign sorted_over_new9_level4 = sorted_cell9[5:4] == taken_word[5:4];
    assign sorted_over_new9_to4 = sorted_over_new9_level4 ? sorted_over_new9_to2 : sorted_over_new9_at4_2;
    assign sorted_over_new9_at6 = sorted_cell9[6] & ~taken_word[6];
    assign sorted_over_new9_at6_2 = (sorted_cell9[7] & ~taken_word[7]) | (sorted_over_new9_at6 &
        (sorted_cell9[7] | ~taken_word[7]));
    assign sorted_over_new9_level6 = sorted_cell9[7:6] == taken_word[7:6];
    assign sorted_over_new9_to6 = sorted_over_new9_level6 ? sorted_over_new9_to4 : sorted_over_new9_at6_2;
    assign sorted_over_new10_at0 = sorted_cell10[0] & ~taken_word[0];
    assign sorted_over_new10_at0_2 = (sorted_cell10[1] & ~taken_word[1]) | (sorted_over_new10_at0 &
        (sorted_cell10[1] | ~taken_word[1]));
    assign sorted_over_new10_at2 = sorted_cell10[2] & ~taken_word[2];
    assign sorted_over_new10_at2_2 = (sorted_cell10[3] & ~taken_word[3]) | (sorted_over_new10_at2 &
        (sorted_cell10[3] | ~taken_word[3]));
    assign sorted_over_new10_level2 = sorted_cell10[3:2] == taken_word[3:2];
    assign sorted_over_new10_to2 = sorted_over_new10_level2 ? sorted_over_new10_at0_2 :
        sorted_over_new10_at2_2;
    assign sorted_over_new10_at4 = sorted_cell10[4] & ~taken_word[4];
    assign sorted_over_new10_at4_2 = (sorted_cell10[5] & ~taken_word[5]) | (sorted_over_new10_at4 &
        (sorted_cell10[5] | ~taken_word[5]));
    assign sorted_over_new10_level4 = sorted_cell10[5:4] == taken_word[5:4];
    assign sorted_over_new10_to4 = sorted_over_new10_level4 ? sorted_over_new10_to2 : sorted_over_new10_at4_2;
    assign sorted_over_new10_at6 = sorted_cell10[6] & ~taken_word[6];
    assign sorted_over_new10_at6_2 = (sorted_cell10[7] & ~taken_word[7]) | (sorted_over_new10_at6 &
        (sorted_cell10[7] | ~taken_word[7]));
    assign sorted_over_new10_level6 = sorted_cell10[7:6] == taken_word[7:6];
    assign sorted_over_new10_to6 = sorted_over_new10_level6 ? sorted_over_new10_to4 : sorted_over_new10_at6_2;
    assign sorted_over_new11_at0 = sorted_cell11[0] & ~taken_word[0];
    assign sorted_over_new11_at0_2 = (sorted_cell11[1] & ~taken_word[1]) | (sorted_over_new11_at0 &
        (sorted_cell11[1] | ~taken_word[1]));
    assign sorted_over_new11_at2 = sorted_cell11[2] & ~taken_word[2];
    assign sorted_over_new11_at2_2 = (sorted_cell11[3] & ~taken_word[3]) | (sorted_over_new11_at2 &
        (sorted_cell11[3] | ~taken_word[3]));
    assign sorted_over_new11_level2 = sorted_cell11[3:2] == taken_word[3:2];
    assign sorted_over_new11_to2 = sorted_over_new11_level2 ? sorted_over_new11_at0_2 :
        sorted_over_new11_at2_2;
    assign sorted_over_new11_at4 = sorted_cell11[4] & ~taken_word[4];
    assign sorted_over_new11_at4_2 = (sorted_cell11[5] & ~taken_word[5]) | (sorted_over_new11_at4 &
        (sorted_cell11[5] | ~taken_word[5]));
    assign sorted_over_new11_level4 = sorted_cell11[5:4] == taken_word[5:4];
    assign sorted_over_new11_to4 = sorted_over_new11_level4 ? sorted_over_new11_to2 : sorted_over_new11_at4_2;
    assign sorted_over_new11_at6 = sorted_cell11[6] & ~taken_word[6];
    assign sorted_over_new11_at6_2 = (sorted_cell11[7] & ~taken_word[7]) | (sorted_over_new11_at6 &
        (sorted_cell11[7] | ~taken_word[7]));
    assign sorted_over_new11_level6 = sorted_cell11[7:6] == taken_word[7:6];
    assign sorted_over_new11_to6 = sorted_over_new11_level6 ? sorted_over_new11_to4 : sorted_over_new11_at6_2;
    assign sorted_over_new12_at0 = sorted_cell12[0] & ~taken_word[0];
    assign sorted_over_new12_at0_2 = (sorted_cell12[1] & ~taken_word[1]) | (sorted_over_new12_at0 &
        (sorted_cell12[1] | ~taken_word[1]));
    assign sorted_over_new12_at2 = sorted_cell12[2] & ~taken_word[2];
    assign sorted_over_new12_at2_2 = (sorted_cell12[3] & ~taken_word[3]) | (sorted_over_new12_at2 &
        (sorted_cell12[3] | ~taken_word[3]));
    assign sorted_over_new12_level2 = sorted_cell12[3:2] == taken_word[3:2];
    assign sorted_over_new12_to2 = sorted_over_new12_level2 ? sorted_over_new12_at0_2 :
        sorted_over_new12_at2_2;
    assign sorted_over_new12_at4 = sorted_cell12[4] & ~taken_word[4];
    assign sorted_over_new12_at4_2 = (sorted_cell12[5] & ~taken_word[5]) | (sorted_over_new12_at4 &
        (sorted_cell12[5] | ~taken_word[5]));
    assign sorted_over_new12_level4 = sorted_cell12[5:4] == taken_word[5:4];
    assign sorted_over_new12_to4 = sorted_over_new12_level4 ? sorted_over_new12_to2 : sorted_over_new12_at4_2;
    assign sorted_over_new12_at6 = sorted_cell12[6] & ~taken_word[6];
    assign sorted_over_new12_at6_2 = (sorted_cell12[7] & ~taken_word[7]) | (sorted_over_new12_at6 &
        (sorted_cell12[7] | ~taken_word[7]));
    assign sorted_over_new12_level6 = sorted_cell12[7:6] == taken_word[7:6];
    assign sorted_over_new12_to6 = sorted_over_new12_level6 ? sorted_over_new12_to4 : sorted_over_new12_at6_2;
    assign sorted_over_new13_at0 = sorted_cell13[0] & ~taken_word[0];
    assign sorted_over_new13_at0_2 = (sorted_cell13[1] & ~taken_word[1]) | (sorted_over_new13_at0 &
        (sorted_cell13[1] | ~taken_word[1]));
    assign sorted_over_new13_at2 = sorted_cell13[2] & ~taken_word[2];
    assign sorted_over_new13_at2_2 = (sorted_cell13[3] & ~taken_word[3]) | (sorted_over_new13_at2 &
        (sorted_cell13[3] | ~taken_word[3]));
    assign sorted_over_new13_level2 = sorted_cell13[3:2] == taken_word[3:2];
    assign sorted_over_new13_to2 = sorted_over_new13_level2 ? sorted_over_new13_at0_2 :
        sorted_over_new13_at2_2;
    assign sorted_over_new13_at4 = sorted_cell13[4] & ~taken_word[4];
    assign sorted_over_new13_at4_2 = (sorted_cell13[5] & ~taken_word[5]) | (sorted_over_new13_at4 &
        (sorted_cell13[5] | ~taken_word[5]));
    assign sorted_over_new13_level4 = sorted_cell13[5:4] == taken_word[5:4];
    assign sorted_over_new13_to4 = sorted_over_new13_level4 ? sorted_over_new13_to2 : sorted_over_new13_at4_2;
    assign sorted_over_new13_at6 = sorted_cell13[6] & ~taken_word[6];
    assign sorted_over_new13_at6_2 = (sorted_cell13[7] & ~taken_word[7]) | (sorted_over_new13_at6 &
        (sorted_cell13[7] | ~taken_word[7]));
    assign sorted_over_new13_level6 = sorted_cell13[7:6] == taken_word[7:6];
    assign sorted_over_new13_to6 = sorted_over_new13_level6 ? sorted_over_new13_to4 : sorted_over_new13_at6_2;
    assign sorted_over_new14_at0 = sorted_cell14[0] & ~taken_word[0];
    assign sorted_over_new14_at0_2 = (sorted_cell14[1] & ~taken_word[1]) | (sorted_over_new14_at0 &
        (sorted_cell14[1] | ~taken_word[1]));
    assign sorted_over_new14_at2 = sorted_cell14[2] & ~taken_word[2];
    assign sorted_over_new14_at2_2 = (sorted_cell14[3] & ~taken_word[3]) | (sorted_over_new14_at2 &
        (sorted_cell14[3] | ~taken_word[3]));
    assign sorted_over_new14_level2 = sorted_cell14[3:2] == taken_word[3:2];
    assign sorted_over_new14_to2 = sorted_over_new14_level2 ? sorted_over_new14_at0_2 :
        sorted_over_new14_at2_2;
    assign sorted_over_new14_at4 = sorted_cell14[4] & ~taken_word[4];
    assign sorted_over_new14_at4_2 = (sorted_cell14[5] & ~taken_word[5]) | (sorted_over_new14_at4 &
        (sorted_cell14[5] | ~taken_word[5]));
    assign sorted_over_new14_level4 = sorted_cell14[5:4] == taken_word[5:4];
    assign sorted_over_new14_to4 = sorted_over_new14_level4 ? sorted_over_new14_to2 : sorted_over_new14_at4_2;
    assign sorted_over_new14_at6 = sorted_cell14[6] & ~taken_word[6];
    assign sorted_over_new14_at6_2 = (sorted_cell14[7] & ~taken_word[7]) | (sorted_over_new14_at6 &
        (sorted_cell14[7] | ~taken_word[7]));
    assign sorted_over_new14_level6 = sorted_cell14[7:6] == taken_word[7:6];
    assign sorted_over_new14_to6 = sorted_over_new14_level6 ? sorted_over_new14_to4 : sorted_over_new14_at6_2;
    assign sorted_over_new15_at0 = sorted_cell15[0] & ~taken_word[0];
    assign sorted_over_new15_at0_2 = (sorted_cell15[1] & ~taken_word[1]) | (sorted_over_new15_at0 &
        (sorted_cell15[1] | ~taken_word[1]));
    assign sorted_over_new15_at2 = sorted_cell15[2] & ~taken_word[2];
    assign sorted_over_new15_at2_2 = (sorted_cell15[3] & ~taken_word[3]) | (sorted_over_new15_at2 &
        (sorted_cell15[3] | ~taken_word[3]));
    assign sorted_over_new15_level2 = sorted_cell15[3:2] == taken_word[3:2];
    assign sorted_over_new15_to2 = sorted_over_new15_level2 ? sorted_over_new15_at0_2 :
        sorted_over_new15_at2_2;
    assign sorted_over_new15_at4 = sorted_cell15[4] & ~taken_word[4];
    assign sorted_over_new15_at4_2 = (sorted_cell15[5] & ~taken_word[5]) | (sorted_over_new15_at4 &
        (sorted_cell15[5] | ~taken_word[5]));
    assign sorted_over_new15_level4 = sorted_cell15[5:4] == taken_word[5:4];
    assign sorted_over_new15_to4 = sorted_over_new15_level4 ? sorted_over_new15_to2 : sorted_over_new15_at4_2;
    assign sorted_over_new15_at6 = sorted_cell15[6] & ~taken_word[6];
    assign sorted_over_new15_at6_2 = (sorted_cell15[7] & ~taken_word[7]) | (sorted_over_new15_at6 &
        (sorted_cell15[7] | ~taken_word[7]));
    assign sorted_over_new15_level6 = sorted_cell15[7:6] == taken_word[7:6];
    assign sorted_over_new15_to6 = sorted_over_new15_level6 ? sorted_over_new15_to4 : sorted_over_new15_at6_2;
    assign sorted_over_new16_at0 = sorted_cell16[0] & ~taken_word[0];
    assign sorted_over_new16_at0_2 = (sorted_cell16[1] & ~taken_word[1]) | (sorted_over_new16_at0 &
        (sorted_cell16[1] | ~taken_word[1]));
    assign sorted_over_new16_at2 = sorted_cell16[2] & ~taken_word[2];
    assign sorted_over_new16_at2_2 = (sorted_cell16[3] & ~taken_word[3]) | (sorted_over_new16_at2 &
        (sorted_cell16[3] | ~taken_word[3]));
    assign sorted_over_new16_level2 = sorted_cell16[3:2] == taken_word[3:2];
    assign sorted_over_new16_to2 = sorted_over_new16_level2 ? sorted_over_new16_at0_2 :
        sorted_over_new16_at2_2;
    assign sorted_over_new16_at4 = sorted_cell16[4] & ~taken_word[4];
    assign sorted_over_new16_at4_2 = (sorted_cell16[5] & ~taken_word[5]) | (sorted_over_new16_at4 &
        (sorted_cell16[5] | ~taken_word[5]));
    assign sorted_over_new16_level4 = sorted_cell16[5:4] == taken_word[5:4];
    assign sorted_over_new16_to4 = sorted_over_new16_level4 ? sorted_over_new16_to2 : sorted_over_new16_at4_2;
    assign sorted_over_new16_at6 = sorted_cell16[6] & ~taken_word[6];
    assign sorted_over_new16_at6_2 = (sorted_cell16[7] & ~taken_word[7]) | (sorted_over_new16_at6 &
        (sorted_cell16[7] | ~taken_word[7]));
    assign sorted_over_new16_level6 = sorted_cell16[7:6] == taken_word[7:6];
    assign sorted_over_new16_to6 = sorted_over_new16_level6 ? sorted_over_new16_to4 : sorted_over_new16_at6_2;
    assign sorted_over_new17_at0 = sorted_cell17[0] & ~taken_word[0];
    assign sorted_over_new17_at0_2 = (sorted_cell17[1] & ~taken_word[1]) | (sorted_over_new17_at0 &
        (sorted_cell17[1] | ~taken_word[1]));
    assign sorted_over_new17_at2 = sorted_cell17[2] & ~taken_word[2];
    assign sorted_over_new17_at2_2 = (sorted_cell17[3] & ~taken_word[3]) | (sorted_over_new17_at2 &
        (sorted_cell17[3] | ~taken_word[3]));
    assign sorted_over_new17_level2 = sorted_cell17[3:2] == taken_word[3:2];
    assign sorted_over_new17_to2 = sorted_over_new17_level2 ? sorted_over_new17_at0_2 :
        sorted_over_new17_at2_2;
    assign sorted_over_new17_at4 = sorted_cell17[4] & ~taken_word[4];
    assign sorted_over_new17_at4_2 = (sorted_cell17[5] & ~taken_word[5]) | (sorted_over_new17_at4 &
        (sorted_cell17[5] | ~taken_word[5]));
    assign sorted_over_new17_level4 = sorted_cell17[5:4] == taken_word[5:4];
    assign sorted_over_new17_to4 = sorted_over_new17_level4 ? sorted_over_new17_to2 : sorted_over_new17_at4_2;
    assign sorted_over_new17_at6 = sorted_cell17[6] & ~taken_word[6];
    assign sorted_over_new17_at6_2 = (sorted_cell17[7] & ~taken_word[7]) | (sorted_over_new17_at6 &
        (sorted_cell17[7] | ~taken_word[7]));
    assign sorted_over_new17_level6 = sorted_cell17[7:6] == taken_word[7:6];
    assign sorted_over_new17_to6 = sorted_over_new17_level6 ? sorted_over_new17_to4 : sorted_over_new17_at6_2;
    assign sorted_over_new18_at0 = sorted_cell18[0] & ~taken_word[0];
    assign sorted_over_new18_at0_2 = (sorted_cell18[1] & ~taken_word[1]) | (sorted_over_new18_at0 &
        (sorted_cell18[1] | ~taken_word[1]));
    assign sorted_over_new18_at2 = sorted_cell18[2] & ~taken_word[2];
    assign sorted_over_new18_at2_2 = (sorted_cell18[3] & ~taken_word[3]) | (sorted_over_new18_at2 &
        (sorted_cell18[3] | ~taken_word[3]));
    assign sorted_over_new18_level2 = sorted_cell18[3:2] == taken_word[3:2];
    assign sorted_over_new18_to2 = sorted_over_new18_level2 ? sorted_over_new18_at0_2 :
        sorted_over_new18_at2_2;
    assign sorted_over_new18_at4 = sorted_cell18[4] & ~taken_word[4];
    assign sorted_over_new18_at4_2 = (sorted_cell18[5] & ~taken_word[5]) | (sorted_over_new18_at4 &
        (sorted_cell18[5] | ~taken_word[5]));
    assign sorted_over_new18_level4 = sorted_cell18[5:4] == taken_word[5:4];
    assign sorted_over_new18_to4 = sorted_over_new18_level4 ? sorted_over_new18_to2 : sorted_over_new18_at4_2;
    assign sorted_over_new18_at6 = sorted_cell18[6] & ~taken_word[6];
    assign sorted_over_new18_at6_2 = (sorted_cell18[7] & ~taken_word[7]) | (sorted_over_new18_at6 &
        (sorted_cell18[7] | ~taken_word[7]));
    assign sorted_over_new18_level6 = sorted_cell18[7:6] == taken_word[7:6];
    assign sorted_over_new18_to6 = sorted_over_new18_level6 ? sorted_over_new18_to4 : sorted_over_new18_at6_2;
    assign sorted_over_new19_at0 = sorted_cell19[0] & ~taken_word[0];
    assign sorted_over_new19_at0_2 = (sorted_cell19[1] & ~taken_word[1]) | (sorted_over_new19_at0 &
        (sorted_cell19[1] | ~taken_word[1]));
    assign sorted_over_new19_at2 = sorted_cell19[2] & ~taken_word[2];
    assign sorted_over_new19_at2_2 = (sorted_cell19[3] & ~taken_word[3]) | (sorted_over_new19_at2 &
        (sorted_cell19[3] | ~taken_word[3]));
    assign sorted_over_new19_level2 = sorted_cell19[3:2] == taken_word[3:2];
    assign sorted_over_new19_to2 = sorted_over_new19_level2 ? sorted_over_new19_at0_2 :
        sorted_over_new19_at2_2;
    assign sorted_over_new19_at4 = sorted_cell19[4] & ~taken_word[4];
    assign sorted_over_new19_at4_2 = (sorted_cell19[5] & ~taken_word[5]) | (sorted_over_new19_at4 &
        (sorted_cell19[5] | ~taken_word[5]));
    assign sorted_over_new19_level4 = sorted_cell19[5:4] == taken_word[5:4];
    assign sorted_over_new19_to4 = sorted_over_new19_level4 ? sorted_over_new19_to2 : sorted_over_new19_at4_2;
    assign sorted_over_new19_at6 = sorted_cell19[6] & ~taken_word[6];
    assign sorted_over_new19_at6_2 = (sorted_cell19[7] & ~taken_word[7]) | (sorted_over_new19_at6 &
        (sorted_cell19[7] | ~taken_word[7]));
    assign sorted_over_new19_level6 = sorted_cell19[7:6] == taken_word[7:6];
    assign sorted_over_new19_to6 = sorted_over_new19_level6 ? sorted_over_new19_to4 : sorted_over_new19_at6_2;
    assign sorted_over_new20_at0 = sorted_cell20[0] & ~taken_word[0];
    assign sorted_over_new20_at0_2 = (sorted_cell20[1] & ~taken_word[1]) | (sorted_over_new20_at0 &
        (sorted_cell20[1] | ~taken_word[1]));
    assign sorted_over_new20_at2 = sorted_cell20[2] & ~taken_word[2];
    assign sorted_over_new20_at2_2 = (sorted_cell20[3] & ~taken_word[3]) | (sorted_over_new20_at2 &
        (sorted_cell20[3] | ~taken_word[3]));
    assign sorted_over_new20_level2 = sorted_cell20[3:2] == taken_word[3:2];
    assign sorted_over_new20_to2 = sorted_over_new20_level2 ? sorted_over_new20_at0_2 :
        sorted_over_new20_at2_2;
    assign sorted_over_new20_at4 = sorted_cell20[4] & ~taken_word[4];
    assign sorted_over_new20_at4_2 = (sorted_cell20[5] & ~taken_word[5]) | (sorted_over_new20_at4 &
        (sorted_cell20[5] | ~taken_word[5]));
    assign sorted_over_new20_level4 = sorted_cell20[5:4] == taken_word[5:4];
    assign sorted_over_new20_to4 = sorted_over_new20_level4 ? sorted_over_new20_to2 : sorted_over_new20_at4_2;
    assign sorted_over_new20_at6 = sorted_cell20[6] & ~taken_word[6];
    assign sorted_over_new20_at6_2 = (sorted_cell20[7] & ~taken_word[7]) | (sorted_over_new20_at6 &
        (sorted_cell20[7] | ~taken_word[7]));
    assign sorted_over_new20_level6 = sorted_cell20[7:6] == taken_word[7:6];
    assign sorted_over_new20_to6 = sorted_over_new20_level6 ? sorted_over_new20_to4 : sorted_over_new20_at6_2;
    assign sorted_over_new21_at0 = sorted_cell21[0] & ~taken_word[0];
    assign sorted_over_new21_at0_2 = (sorted_cell21[1] & ~taken_word[1]) | (sorted_over_new21_at0 &
        (sorted_cell21[1] | ~taken_word[1]));
    assign sorted_over_new21_at2 = sorted_cell21[2] & ~taken_word[2];
    assign sorted_over_new21_at2_2 = (sorted_cell21[3] & ~taken_word[3]) | (sorted_over_new21_at2 &
        (sorted_cell21[3] | ~taken_word[3]));
    assign sorted_over_new21_level2 = sorted_cell21[3:2] == taken_word[3:2];
    assign sorted_over_new21_to2 = sorted_over_new21_level2 ? sorted_over_new21_at0_2 :
        sorted_over_new21_at2_2;
    assign sorted_over_new21_at4 = sorted_cell21[4] & ~taken_word[4];
    assign sorted_over_new21_at4_2 = (sorted_cell21[5] & ~taken_word[5]) | (sorted_over_new21_at4 &
        (sorted_cell21[5] | ~taken_word[5]));
    assign sorted_over_new21_level4 = sorted_cell21[5:4] == taken_word[5:4];
    assign sorted_over_new21_to4 = sorted_over_new21_level4 ? sorted_over_new21_to2 : sorted_over_new21_at4_2;
    assign sorted_over_new21_at6 = sorted_cell21[6] & ~taken_word[6];
    assign sorted_over_new21_at6_2 = (sorted_cell21[7] & ~taken_word[7]) | (sorted_over_new21_at6 &
        (sorted_cell21[7] | ~taken_word[7]));
    assign sorted_over_new21_level6 = sorted_cell21[7:6] == taken_word[7:6];
    assign sorted_over_new21_to6 = sorted_over_new21_level6 ? sorted_over_new21_to4 : sorted_over_new21_at6_2;
    assign sorted_over_new22_at0 = sorted_cell22[0] & ~taken_word[0];
    assign sorted_over_new22_at0_2 = (sorted_cell22[1] & ~taken_word[1]) | (sorted_over_new22_at0 &
        (sorted_cell22[1] | ~taken_word[1]));
    assign sorted_over_new22_at2 = sorted_cell22[2] & ~taken_word[2];
    assign sorted_over_new22_at2_2 = (sorted_cell22[3] & ~taken_word[3]) | (sorted_over_new22_at2 &
        (sorted_cell22[3] | ~taken_word[3]));
    assign sorted_over_new22_level2 = sorted_cell22[3:2] == taken_word[3:2];
    assign sorted_over_new22_to2 = sorted_over_new22_level2 ? sorted_over_new22_at0_2 :
        sorted_over_new22_at2_2;
    assign sorted_over_new22_at4 = sorted_cell22[4] & ~taken_word[4];
    assign sorted_over_new22_at4_2 = (sorted_cell22[5] & ~taken_word[5]) | (sorted_over_new22_at4 &
        (sorted_cell22[5] | ~taken_word[5]));
    assign sorted_over_new22_level4 = sorted_cell22[5:4] == taken_word[5:4];
    assign sorted_over_new22_to4 = sorted_over_new22_level4 ? sorted_over_new22_to2 : sorted_over_new22_at4_2;
    assign sorted_over_new22_at6 = sorted_cell22[6] & ~taken_word[6];
    assign sorted_over_new22_at6_2 = (sorted_cell22[7] & ~taken_word[7]) | (sorted_over_new22_at6 &
        (sorted_cell22[7] | ~taken_word[7]));
    assign sorted_over_new22_level6 = sorted_cell22[7:6] == taken_word[7:6];
    assign sorted_over_new22_to6 = sorted_over_new22_level6 ? sorted_over_new22_to4 : sorted_over_new22_at6_2;
    assign sorted_over_new23_at0 = sorted_cell23[0] & ~taken_word[0];
    assign sorted_over_new23_at0_2 = (sorted_cell23[1] & ~taken_word[1]) | (sorted_over_new23_at0 &
        (sorted_cell23[1] | ~taken_word[1]));
    assign sorted_over_new23_at2 = sorted_cell23[2] & ~taken_word[2];
    assign sorted_over_new23_at2_2 = (sorted_cell23[3] & ~taken_word[3]) | (sorted_over_new23_at2 &
        (sorted_cell23[3] | ~taken_word[3]));
    assign sorted_over_new23_level2 = sorted_cell23[3:2] == taken_word[3:2];
    assign sorted_over_new23_to2 = sorted_over_new23_level2 ? sorted_over_new23_at0_2 :
        sorted_over_new23_at2_2;
    assign sorted_over_new23_at4 = sorted_cell23[4] & ~taken_word[4];
    assign sorted_over_new23_at4_2 = (sorted_cell23[5] & ~taken_word[5]) | (sorted_over_new23_at4 &
        (sorted_cell23[5] | ~taken_word[5]));
    assign sorted_over_new23_level4 = sorted_cell23[5:4] == taken_word[5:4];
    assign sorted_over_new23_to4 = sorted_over_new23_level4 ? sorted_over_new23_to2 : sorted_over_new23_at4_2;
    assign sorted_over_new23_at6 = sorted_cell23[6] & ~taken_word[6];
    assign sorted_over_new23_at6_2 = (sorted_cell23[7] & ~taken_word[7]) | (sorted_over_new23_at6 &
        (sorted_cell23[7] | ~taken_word[7]));
    assign sorted_over_new23_level6 = sorted_cell23[7:6] == taken_word[7:6];
    assign sorted_over_new23_to6 = sorted_over_new23_level6 ? sorted_over_new23_to4 : sorted_over_new23_at6_2;
    assign sorted_over_new24_at0 = sorted_cell24[0] & ~taken_word[0];
    assign sorted_over_new24_at0_2 = (sorted_cell24[1] & ~taken_word[1]) | (sorted_over_new24_at0 &
        (sorted_cell24[1] | ~taken_word[1]));
    assign sorted_over_new24_at2 = sorted_cell24[2] & ~taken_word[2];
    assign sorted_over_new24_at2_2 = (sorted_cell24[3] & ~taken_word[3]) | (sorted_over_new24_at2 &
        (sorted_cell24[3] | ~taken_word[3]));
    assign sorted_over_new24_level2 = sorted_cell24[3:2] == taken_word[3:2];
    assign sorted_over_new24_to2 = sorted_over_new24_level2 ? sorted_over_new24_at0_2 :
        sorted_over_new24_at2_2;
    assign sorted_over_new24_at4 = sorted_cell24[4] & ~taken_word[4];
    assign sorted_over_new24_at4_2 = (sorted_cell24[5] & ~taken_word[5]) | (sorted_over_new24_at4 &
        (sorted_cell24[5] | ~taken_word[5]));
    assign sorted_over_new24_level4 = sorted_cell24[5:4] == taken_word[5:4];
    assign sorted_over_new24_to4 = sorted_over_new24_level4 ? sorted_over_new24_to2 : sorted_over_new24_at4_2;
    assign sorted_over_new24_at6 = sorted_cell24[6] & ~taken_word[6];
    assign sorted_over_new24_at6_2 = (sorted_cell24[7] & ~taken_word[7]) | (sorted_over_new24_at6 &
        (sorted_cell24[7] | ~taken_word[7]));
    assign sorted_over_new24_level6 = sorted_cell24[7:6] == taken_word[7:6];
    assign sorted_over_new24_to6 = sorted_over_new24_level6 ? sorted_over_new24_to4 : sorted_over_new24_at6_2;
    assign sorted_under_old0_at0 = sorted_earlier[0] & ~sorted_cell0[0];
    assign sorted_under_old0_at0_2 = (sorted_earlier[1] & ~sorted_cell0[1]) | (sorted_under_old0_at0 &
        (sorted_earlier[1] | ~sorted_cell0[1]));
    assign sorted_under_old0_at2 = sorted_earlier[2] & ~sorted_cell0[2];
    assign sorted_under_old0_at2_2 = (sorted_earlier[3] & ~sorted_cell0[3]) | (sorted_under_old0_at2 &
        (sorted_earlier[3] | ~sorted_cell0[3]));
    assign sorted_under_old0_level2 = sorted_earlier[3:2] == sorted_cell0[3:2];
    assign sorted_under_old0_to2 = sorted_under_old0_level2 ? sorted_under_old0_at0_2 :
        sorted_under_old0_at2_2;
    assign sorted_under_old0_at4 = sorted_earlier[4] & ~sorted_cell0[4];
    assign sorted_under_old0_at4_2 = (sorted_earlier[5] & ~sorted_cell0[5]) | (sorted_under_old0_at4 &
        (sorted_earlier[5] | ~sorted_cell0[5]));
    assign sorted_under_old0_level4 = sorted_earlier[5:4] == sorted_cell0[5:4];
    assign sorted_under_old0_to4 = sorted_under_old0_level4 ? sorted_under_old0_to2 : sorted_under_old0_at4_2;
    assign sorted_under_old0_at6 = sorted_earlier[6] & ~sorted_cell0[6];
    assign sorted_under_old0_at6_2 = (sorted_earlier[7] & ~sorted_cell0[7]) | (sorted_under_old0_at6 &
        (sorted_earlier[7] | ~sorted_cell0[7]));
    assign sorted_under_old0_level6 = sorted_earlier[7:6] == sorted_cell0[7:6];
    assign sorted_under_old0_to6 = sorted_under_old0_level6 ? sorted_under_old0_to4 : sorted_under_old0_at6_2;
    assign sorted_under_old1_at0 = sorted_earlier[0] & ~sorted_cell1[0];
    assign sorted_under_old1_at0_2 = (sorted_earlier[1] & ~sorted_cell1[1]) | (sorted_under_old1_at0 &
        (sorted_earlier[1] | ~sorted_cell1[1]));
    assign sorted_under_old1_at2 = sorted_earlier[2] & ~sorted_cell1[2];
    assign sorted_under_old1_at2_2 = (sorted_earlier[3] & ~sorted_cell1[3]) | (sorted_under_old1_at2 &
        (sorted_earlier[3] | ~sorted_cell1[3]));
    assign sorted_under_old1_level2 = sorted_earlier[3:2] == sorted_cell1[3:2];
    assign sorted_under_old1_to2 = sorted_under_old1_level2 ? sorted_under_old1_at0_2 :
        sorted_under_old1_at2_2;
    assign sorted_under_old1_at4 = sorted_earlier[4] & ~sorted_cell1[4];
    assign sorted_under_old1_at4_2 = (sorted_earlier[5] & ~sorted_cell1[5]) | (sorted_under_old1_at4 &
        (sorted_earlier[5] | ~sorted_cell1[5]));
    assign sorted_under_old1_level4 = sorted_earlier[5:4] == sorted_cell1[5:4];
    assign sorted_under_old1_to4 = sorted_under_old1_level4 ? sorted_under_old1_to2 : sorted_under_old1_at4_2;
    assign sorted_under_old1_at6 = sorted_earlier[6] & ~sorted_cell1[6];
    assign sorted_under_old1_at6_2 = (sorted_earlier[7] & ~sorted_cell1[7]) | (sorted_under_old1_at6 &
        (sorted_earlier[7] | ~sorted_cell1[7]));
    assign sorted_under_old1_level6 = sorted_earlier[7:6] == sorted_cell1[7:6];
    assign sorted_under_old1_to6 = sorted_under_old1_level6 ? sorted_under_old1_to4 : sorted_under_old1_at6_2;
    assign sorted_under_old2_at0 = sorted_earlier[0] & ~sorted_cell2[0];
    assign sorted_under_old2_at0_2 = (sorted_earlier[1] & ~sorted_cell2[1]) | (sorted_under_old2_at0 &
        (sorted_earlier[1] | ~sorted_cell2[1]));
    assign sorted_under_old2_at2 = sorted_earlier[2] & ~sorted_cell2[2];
    assign sorted_under_old2_at2_2 = (sorted_earlier[3] & ~sorted_cell2[3]) | (sorted_under_old2_at2 &
        (sorted_earlier[3] | ~sorted_cell2[3]));
    assign sorted_under_old2_level2 = sorted_earlier[3:2] == sorted_cell2[3:2];
    assign sorted_under_old2_to2 = sorted_under_old2_level2 ? sorted_under_old2_at0_2 :
        sorted_under_old2_at2_2;
    assign sorted_under_old2_at4 = sorted_earlier[4] & ~sorted_cell2[4];
    assign sorted_under_old2_at4_2 = (sorted_earlier[5] & ~sorted_cell2[5]) | (sorted_under_old2_at4 &
        (sorted_earlier[5] | ~sorted_cell2[5]));
    assign sorted_under_old2_level4 = sorted_earlier[5:4] == sorted_cell2[5:4];
    assign sorted_under_old2_to4 = sorted_under_old2_level4 ? sorted_under_old2_to2 : sorted_under_old2_at4_2;
    assign sorted_under_old2_at6 = sorted_earlier[6] & ~sorted_cell2[6];
    assign sorted_under_old2_at6_2 = (sorted_earlier[7] & ~sorted_cell2[7]) | (sorted_under_old2_at6 &
        (sorted_earlier[7] | ~sorted_cell2[7]));
    assign sorted_under_old2_level6 = sorted_earlier[7:6] == sorted_cell2[7:6];
    assign sorted_under_old2_to6 = sorted_under_old2_level6 ? sorted_under_old2_to4 : sorted_under_old2_at6_2;
    assign sorted_under_old3_at0 = sorted_earlier[0] & ~sorted_cell3[0];
    assign sorted_under_old3_at0_2 = (sorted_earlier[1] & ~sorted_cell3[1]) | (sorted_under_old3_at0 &
        (sorted_earlier[1] | ~sorted_cell3[1]));
    assign sorted_under_old3_at2 = sorted_earlier[2] & ~sorted_cell3[2];
    assign sorted_under_old3_at2_2 = (sorted_earlier[3] & ~sorted_cell3[3]) | (sorted_under_old3_at2 &
        (sorted_earlier[3] | ~sorted_cell3[3]));
    assign sorted_under_old3_level2 = sorted_earlier[3:2] == sorted_cell3[3:2];
    assign sorted_under_old3_to2 = sorted_under_old3_level2 ? sorted_under_old3_at0_2 :
        sorted_under_old3_at2_2;
    assign sorted_under_old3_at4 = sorted_earlier[4] & ~sorted_cell3[4];
    assign sorted_under_old3_at4_2 = (sorted_earlier[5] & ~sorted_cell3[5]) | (sorted_under_old3_at4 &
        (sorted_earlier[5] | ~sorted_cell3[5]));
    assign sorted_under_old3_level4 = sorted_earlier[5:4] == sorted_cell3[5:4];
    assign sorted_under_old3_to4 = sorted_under_old3_level4 ? sorted_under_old3_to2 : sorted_under_old3_at4_2;
    assign sorted_under_old3_at6 = sorted_earlier[6] & ~sorted_cell3[6];
    assign sorted_under_old3_at6_2 = (sorted_earlier[7] & ~sorted_cell3[7]) | (sorted_under_old3_at6 &
        (sorted_earlier[7] | ~sorted_cell3[7]));
    assign sorted_under_old3_level6 = sorted_earlier[7:6] == sorted_cell3[7:6];
    assign sorted_under_old3_to6 = sorted_under_old3_level6 ? sorted_under_old3_to4 : sorted_under_old3_at6_2;
    assign sorted_under_old4_at0 = sorted_earlier[0] & ~sorted_cell4[0];
    assign sorted_under_old4_at0_2 = (sorted_earlier[1] & ~sorted_cell4[1]) | (sorted_under_old4_at0 &
        (sorted_earlier[1] | ~sorted_cell4[1]));
    assign sorted_under_old4_at2 = sorted_earlier[2] & ~sorted_cell4[2];
    assign sorted_under_old4_at2_2 = (sorted_earlier[3] & ~sorted_cell4[3]) | (sorted_under_old4_at2 &
        (sorted_earlier[3] | ~sorted_cell4[3]));
    assign sorted_under_old4_level2 = sorted_earlier[3:2] == sorted_cell4[3:2];
    assign sorted_under_old4_to2 = sorted_under_old4_level2 ? sorted_under_old4_at0_2 :
        sorted_under_old4_at2_2;
    assign sorted_under_old4_at4 = sorted_earlier[4] & ~sorted_cell4[4];
    assign sorted_under_old4_at4_2 = (sorted_earlier[5] & ~sorted_cell4[5]) | (sorted_under_old4_at4 &
        (sorted_earlier[5] | ~sorted_cell4[5]));
    assign sorted_under_old4_level4 = sorted_earlier[5:4] == sorted_cell4[5:4];
    assign sorted_under_old4_to4 = sorted_under_old4_level4 ? sorted_under_old4_to2 : sorted_under_old4_at4_2;
    assign sorted_under_old4_at6 = sorted_earlier[6] & ~sorted_cell4[6];
    assign sorted_under_old4_at6_2 = (sorted_earlier[7] & ~sorted_cell4[7]) | (sorted_under_old4_at6 &
        (sorted_earlier[7] | ~sorted_cell4[7]));
    assign sorted_under_old4_level6 = sorted_earlier[7:6] == sorted_cell4[7:6];
    assign sorted_under_old4_to6 = sorted_under_old4_level6 ? sorted_under_old4_to4 : sorted_under_old4_at6_2;
    assign sorted_under_old5_at0 = sorted_earlier[0] & ~sorted_cell5[0];
    assign sorted_under_old5_at0_2 = (sorted_earlier[1] & ~sorted_cell5[1]) | (sorted_under_old5_at0 &
        (sorted_earlier[1] | ~sorted_cell5[1]));
    assign sorted_under_old5_at2 = sorted_earlier[2] & ~sorted_cell5[2];
    assign sorted_under_old5_at2_2 = (sorted_earlier[3] & ~sorted_cell5[3]) | (sorted_under_old5_at2 &
        (sorted_earlier[3] | ~sorted_cell5[3]));
    assign sorted_under_old5_level2 = sorted_earlier[3:2] == sorted_cell5[3:2];
    assign sorted_under_old5_to2 = sorted_under_old5_level2 ? sorted_under_old5_at0_2 :
        sorted_under_old5_at2_2;
    assign sorted_under_old5_at4 = sorted_earlier[4] & ~sorted_cell5[4];
    assign sorted_under_old5_at4_2 = (sorted_earlier[5] & ~sorted_cell5[5]) | (sorted_under_old5_at4 &
        (sorted_earlier[5] | ~sorted_cell5[5]));
    assign sorted_under_old5_level4 = sorted_earlier[5:4] == sorted_cell5[5:4];
    assign sorted_under_old5_to4 = sorted_under_old5_level4 ? sorted_under_old5_to2 : sorted_under_old5_at4_2;
    assign sorted_under_old5_at6 = sorted_earlier[6] & ~sorted_cell5[6];
    assign sorted_under_old5_at6_2 = (sorted_earlier[7] & ~sorted_cell5[7]) | (sorted_under_old5_at6 &
        (sorted_earlier[7] | ~sorted_cell5[7]));
    assign sorted_under_old5_level6 = sorted_earlier[7:6] == sorted_cell5[7:6];
    assign sorted_under_old5_to6 = sorted_under_old5_level6 ? sorted_under_old5_to4 : sorted_under_old5_at6_2;
    assign sorted_under_old6_at0 = sorted_earlier[0] & ~sorted_cell6[0];
    assign sorted_under_old6_at0_2 = (sorted_earlier[1] & ~sorted_cell6[1]) | (sorted_under_old6_at0 &
        (sorted_earlier[1] | ~sorted_cell6[1]));
    assign sorted_under_old6_at2 = sorted_earlier[2] & ~sorted_cell6[2];
    assign sorted_under_old6_at2_2 = (sorted_earlier[3] & ~sorted_cell6[3]) | (sorted_under_old6_at2 &
        (sorted_earlier[3] | ~sorted_cell6[3]));
    assign sorted_under_old6_level2 = sorted_earlier[3:2] == sorted_cell6[3:2];
    assign sorted_under_old6_to2 = sorted_under_old6_level2 ? sorted_under_old6_at0_2 :
        sorted_under_old6_at2_2;
    assign sorted_under_old6_at4 = sorted_earlier[4] & ~sorted_cell6[4];
    assign sorted_under_old6_at4_2 = (sorted_earlier[5] & ~sorted_cell6[5]) | (sorted_under_old6_at4 &
        (sorted_earlier[5] | ~sorted_cell6[5]));
    assign sorted_under_old6_level4 = sorted_earlier[5:4] == sorted_cell6[5:4];
    assign sorted_under_old6_to4 = sorted_under_old6_level4 ? sorted_under_old6_to2 : sorted_under_old6_at4_2;
    assign sorted_under_old6_at6 = sorted_earlier[6] & ~sorted_cell6[6];
    assign sorted_under_old6_at6_2 = (sorted_earlier[7] & ~sorted_cell6[7]) | (sorted_under_old6_at6 &
        (sorted_earlier[7] | ~sorted_cell6[7]));
    assign sorted_under_old6_level6 = sorted_earlier[7:6] == sorted_cell6[7:6];
    assign sorted_under_old6_to6 = sorted_under_old6_level6 ? sorted_under_old6_to4 : sorted_under_old6_at6_2;
    assign sorted_under_old7_at0 = sorted_earlier[0] & ~sorted_cell7[0];
    assign sorted_under_old7_at0_2 = (sorted_earlier[1] & ~sorted_cell7[1]) | (sorted_under_old7_at0 &
        (sorted_earlier[1] | ~sorted_cell7[1]));
    assign sorted_under_old7_at2 = sorted_earlier[2] & ~sorted_cell7[2];
    assign sorted_under_old7_at2_2 = (sorted_earlier[3] & ~sorted_cell7[3]) | (sorted_under_old7_at2 &
        (sorted_earlier[3] | ~sorted_cell7[3]));
    assign sorted_under_old7_level2 = sorted_earlier[3:2] == sorted_cell7[3:2];
    assign sorted_under_old7_to2 = sorted_under_old7_level2 ? sorted_under_old7_at0_2 :
        sorted_under_old7_at2_2;
    assign sorted_under_old7_at4 = sorted_earlier[4] & ~sorted_cell7[4];
    assign sorted_under_old7_at4_2 = (sorted_earlier[5] & ~sorted_cell7[5]) | (sorted_under_old7_at4 &
        (sorted_earlier[5] | ~sorted_cell7[5]));
    assign sorted_under_old7_level4 = sorted_earlier[5:4] == sorted_cell7[5:4];
    assign sorted_under_old7_to4 = sorted_under_old7_level4 ? sorted_under_old7_to2 : sorted_under_old7_at4_2;
    assign sorted_under_old7_at6 = sorted_earlier[6] & ~sorted_cell7[6];
    assign sorted_under_old7_at6_2 = (sorted_earlier[7] & ~sorted_cell7[7]) | (sorted_under_old7_at6 &
        (sorted_earlier[7] | ~sorted_cell7[7]));
    assign sorted_under_old7_level6 = sorted_earlier[7:6] == sorted_cell7[7:6];
    assign sorted_under_old7_to6 = sorted_under_old7_level6 ? sorted_under_old7_to4 : sorted_under_old7_at6_2;
    assign sorted_under_old8_at0 = sorted_earlier[0] & ~sorted_cell8[0];
    assign sorted_under_old8_at0_2 = (sorted_earlier[1] & ~sorted_cell8[1]) | (sorted_under_old8_at0 &
        (sorted_earlier[1] | ~sorted_cell8[1]));
    assign sorted_under_old8_at2 = sorted_earlier[2] & ~sorted_cell8[2];
    assign sorted_under_old8_at2_2 = (sorted_earlier[3] & ~sorted_cell8[3]) | (sorted_under_old8_at2 &
        (sorted_earlier[3] | ~sorted_cell8[3]));
    assign sorted_under_old8_level2 = sorted_earlier[3:2] == sorted_cell8[3:2];
    assign sorted_under_old8_to2 = sorted_under_old8_level2 ? sorted_under_old8_at0_2 :
        sorted_under_old8_at2_2;
    assign sorted_under_old8_at4 = sorted_earlier[4] & ~sorted_cell8[4];
    assign sorted_under_old8_at4_2 = (sorted_earlier[5] & ~sorted_cell8[5]) | (sorted_under_old8_at4 &
        (sorted_earlier[5] | ~sorted_cell8[5]));
    assign sorted_under_old8_level4 = sorted_earlier[5:4] == sorted_cell8[5:4];
    assign sorted_under_old8_to4 = sorted_under_old8_level4 ? sorted_under_old8_to2 : sorted_under_old8_at4_2;
    assign sorted_under_old8_at6 = sorted_earlier[6] & ~sorted_cell8[6];
    assign sorted_under_old8_at6_2 = (sorted_earlier[7] & ~sorted_cell8[7]) | (sorted_under_old8_at6 &
        (sorted_earlier[7] | ~sorted_cell8[7]));
    assign sorted_under_old8_level6 = sorted_earlier[7:6] == sorted_cell8[7:6];
    assign sorted_under_old8_to6 = sorted_under_old8_level6 ? sorted_under_old8_to4 : sorted_under_old8_at6_2;
    assign sorted_under_old9_at0 = sorted_earlier[0] & ~sorted_cell9[0];
    assign sorted_under_old9_at0_2 = (sorted_earlier[1] & ~sorted_cell9[1]) | (sorted_under_old9_at0 &
        (sorted_earlier[1] | ~sorted_cell9[1]));
    assign sorted_under_old9_at2 = sorted_earlier[2] & ~sorted_cell9[2];
    assign sorted_under_old9_at2_2 = (sorted_earlier[3] & ~sorted_cell9[3]) | (sorted_under_old9_at2 &
        (sorted_earlier[3] | ~sorted_cell9[3]));
    assign sorted_under_old9_level2 = sorted_earlier[3:2] == sorted_cell9[3:2];
    assign sorted_under_old9_to2 = sorted_under_old9_level2 ? sorted_under_old9_at0_2 :
        sorted_under_old9_at2_2;
    assign sorted_under_old9_at4 = sorted_earlier[4] & ~sorted_cell9[4];
    assign sorted_under_old9_at4_2 = (sorted_earlier[5] & ~sorted_cell9[5]) | (sorted_under_old9_at4 &
        (sorted_earlier[5] | ~sorted_cell9[5]));
    assign sorted_under_old9_level4 = sorted_earlier[5:4] == sorted_cell9[5:4];
    assign sorted_under_old9_to4 = sorted_under_old9_level4 ? sorted_under_old9_to2 : sorted_under_old9_at4_2;
    assign sorted_under_old9_at6 = sorted_earlier[6] & ~sorted_cell9[6];
    assign sorted_under_old9_at6_2 = (sorted_earlier[7] & ~sorted_cell9[7]) | (sorted_under_old9_at6 &
        (sorted_earlier[7] | ~sorted_cell9[7]));
    assign sorted_under_old9_level6 = sorted_earlier[7:6] == sorted_cell9[7:6];
    assign sorted_under_old9_to6 = sorted_under_old9_level6 ? sorted_under_old9_to4 : sorted_under_old9_at6_2;
    assign sorted_under_old10_at0 = sorted_earlier[0] & ~sorted_cell10[0];
    assign sorted_under_old10_at0_2 = (sorted_earlier[1] & ~sorted_cell10[1]) | (sorted_under_old10_at0 &
        (sorted_earlier[1] | ~sorted_cell10[1]));
    assign sorted_under_old10_at2 = sorted_earlier[2] & ~sorted_cell10[2];
    assign sorted_under_old10_at2_2 = (sorted_earlier[3] & ~sorted_cell10[3]) | (sorted_under_old10_at2 &
        (sorted_earlier[3] | ~sorted_cell10[3]));
    assign sorted_under_old10_level2 = sorted_earlier[3:2] == sorted_cell10[3:2];
    assign sorted_under_old10_to2 = sorted_under_old10_level2 ? sorted_under_old10_at0_2 :
        sorted_under_old10_at2_2;
    assign sorted_under_old10_at4 = sorted_earlier[4] & ~sorted_cell10[4];
    assign sorted_under_old10_at4_2 = (sorted_earlier[5] & ~sorted_cell10[5]) | (sorted_under_old10_at4 &
        (sorted_earlier[5] | ~sorted_cell10[5]));
    assign sorted_under_old10_level4 = sorted_earlier[5:4] == sorted_cell10[5:4];
    assign sorted_under_old10_to4 = sorted_under_old10_level4 ? sorted_under_old10_to2 :
        sorted_under_old10_at4_2;
    assign sorted_under_old10_at6 = sorted_earlier[6] & ~sorted_cell10[6];
    assign sorted_under_old10_at6_2 = (sorted_earlier[7] & ~sorted_cell10[7]) | (sorted_under_old10_at6 &
        (sorted_earlier[7] | ~sorted_cell10[7]));
    assign sorted_under_old10_level6 = sorted_earlier[7:6] == sorted_cell10[7:6];
    assign sorted_under_old10_to6 = sorted_under_old10_level6 ? sorted_under_old10_to4 :
        sorted_under_old10_at6_2;
    assign sorted_under_old11_at0 = sorted_earlier[0] & ~sorted_cell11[0];
    assign sorted_under_old11_at0_2 = (sorted_earlier[1] & ~sorted_cell11[1]) | (sorted_under_old11_at0 &
        (sorted_earlier[1] | ~sorted_cell11[1]));
    assign sorted_under_old11_at2 = sorted_earlier[2] & ~sorted_cell11[2];
    assign sorted_under_old11_at2_2 = (sorted_earlier[3] & ~sorted_cell11[3]) | (sorted_under_old11_at2 &
        (sorted_earlier[3] | ~sorted_cell11[3]));
    assign sorted_under_old11_level2 = sorted_earlier[3:2] == sorted_cell11[3:2];
    assign sorted_under_old11_to2 = sorted_under_old11_level2 ? sorted_under_old11_at0_2 :
        sorted_under_old11_at2_2;
    assign sorted_under_old11_at4 = sorted_earlier[4] & ~sorted_cell11[4];
    assign sorted_under_old11_at4_2 = (sorted_earlier[5] & ~sorted_cell11[5]) | (sorted_under_old11_at4 &
        (sorted_earlier[5] | ~sorted_cell11[5]));
    assign sorted_under_old11_level4 = sorted_earlier[5:4] == sorted_cell11[5:4];
    assign sorted_under_old11_to4 = sorted_under_old11_level4 ? sorted_under_old11_to2 :
        sorted_under_old11_at4_2;
    assign sorted_under_old11_at6 = sorted_earlier[6] & ~sorted_cell11[6];
    assign sorted_under_old11_at6_2 = (sorted_earlier[7] & ~sorted_cell11[7]) | (sorted_under_old11_at6 &
        (sorted_earlier[7] | ~sorted_cell11[7]));
    assign sorted_under_old11_level6 = sorted_earlier[7:6] == sorted_cell11[7:6];
    assign sorted_under_old11_to6 = sorted_under_old11_level6 ? sorted_under_old11_to4 :
        sorted_under_old11_at6_2;
    assign sorted_under_old12_at0 = sorted_earlier[0] & ~sorted_cell12[0];
    assign sorted_under_old12_at0_2 = (sorted_earlier[1] & ~sorted_cell12[1]) | (sorted_under_old12_at0 &
        (sorted_earlier[1] | ~sorted_cell12[1]));
    assign sorted_under_old12_at2 = sorted_earlier[2] & ~sorted_cell12[2];
    assign sorted_under_old12_at2_2 = (sorted_earlier[3] & ~sorted_cell12[3]) | (sorted_under_old12_at2 &
        (sorted_earlier[3] | ~sorted_cell12[3]));
    assign sorted_under_old12_level2 = sorted_earlier[3:2] == sorted_cell12[3:2];
    assign sorted_under_old12_to2 = sorted_under_old12_level2 ? sorted_under_old12_at0_2 :
        sorted_under_old12_at2_2;
    assign sorted_under_old12_at4 = sorted_earlier[4] & ~sorted_cell12[4];
    assign sorted_under_old12_at4_2 = (sorted_earlier[5] & ~sorted_cell12[5]) | (sorted_under_old12_at4 &
        (sorted_earlier[5] | ~sorted_cell12[5]));
    assign sorted_under_old12_level4 = sorted_earlier[5:4] == sorted_cell12[5:4];
    assign sorted_under_old12_to4 = sorted_under_old12_level4 ? sorted_under_old12_to2 :
        sorted_under_old12_at4_2;
    assign sorted_under_old12_at6 = sorted_earlier[6] & ~sorted_cell12[6];
    assign sorted_under_old12_at6_2 = (sorted_earlier[7] & ~sorted_cell12[7]) | (sorted_under_old12_at6 &
        (sorted_earlier[7] | ~sorted_cell12[7]));
    assign sorted_under_old12_level6 = sorted_earlier[7:6] == sorted_cell12[7:6];
    assign sorted_under_old12_to6 = sorted_under_old12_level6 ? sorted_under_old12_to4 :
        sorted_under_old12_at6_2;
    assign sorted_under_old13_at0 = sorted_earlier[0] & ~sorted_cell13[0];
    assign sorted_under_old13_at0_2 = (sorted_earlier[1] & ~sorted_cell13[1]) | (sorted_under_old13_at0 &
        (sorted_earlier[1] | ~sorted_cell13[1]));
    assign sorted_under_old13_at2 = sorted_earlier[2] & ~sorted_cell13[2];
    assign sorted_under_old13_at2_2 = (sorted_earlier[3] & ~sorted_cell13[3]) | (sorted_under_old13_at2 &
        (sorted_earlier[3] | ~sorted_cell13[3]));
    assign sorted_under_old13_level2 = sorted_earlier[3:2] == sorted_cell13[3:2];
    assign sorted_under_old13_to2 = sorted_under_old13_level2 ? sorted_under_old13_at0_2 :
        sorted_under_old13_at2_2;
    assign sorted_under_old13_at4 = sorted_earlier[4] & ~sorted_cell13[4];
    assign sorted_under_old13_at4_2 = (sorted_earlier[5] & ~sorted_cell13[5]) | (sorted_under_old13_at4 &
        (sorted_earlier[5] | ~sorted_cell13[5]));
    assign sorted_under_old13_level4 = sorted_earlier[5:4] == sorted_cell13[5:4];
    assign sorted_under_old13_to4 = sorted_under_old13_level4 ? sorted_under_old13_to2 :
        sorted_under_old13_at4_2;
    assign sorted_under_old13_at6 = sorted_earlier[6] & ~sorted_cell13[6];
    assign sorted_under_old13_at6_2 = (sorted_earlier[7] & ~sorted_cell13[7]) | (sorted_under_old13_at6 &
        (sorted_earlier[7] | ~sorted_cell13[7]));
    assign sorted_under_old13_level6 = sorted_earlier[7:6] == sorted_cell13[7:6];
    assign sorted_under_old13_to6 = sorted_under_old13_level6 ? sorted_under_old13_to4 :
        sorted_under_old13_at6_2;
    assign sorted_under_old14_at0 = sorted_earlier[0] & ~sorted_cell14[0];
    assign sorted_under_old14_at0_2 = (sorted_earlier[1] & ~sorted_cell14[1]) | (sorted_under_old14_at0 &
        (sorted_earlier[1] | ~sorted_cell14[1]));
    assign sorted_under_old14_at2 = sorted_earlier[2] & ~sorted_cell14[2];
    assign sorted_under_old14_at2_2 = (sorted_earlier[3] & ~sorted_cell14[3]) | (sorted_under_old14_at2 &
        (sorted_earlier[3] | ~sorted_cell14[3]));
    assign sorted_under_old14_level2 = sorted_earlier[3:2] == sorted_cell14[3:2];
    assign sorted_under_old14_to2 = sorted_under_old14_level2 ? sorted_under_old14_at0_2 :
        sorted_under_old14_at2_2;
    assign sorted_under_old14_at4 = sorted_earlier[4] & ~sorted_cell14[4];
    assign sorted_under_old14_at4_2 = (sorted_earlier[5] & ~sorted_cell14[5]) | (sorted_under_old14_at4 &
        (sorted_earlier[5] | ~sorted_cell14[5]));
    assign sorted_under_old14_level4 = sorted_earlier[5:4] == sorted_cell14[5:4];
    assign sorted_under_old14_to4 = sorted_under_old14_level4 ? sorted_under_old14_to2 :
        sorted_under_old14_at4_2;
    assign sorted_under_old14_at6 = sorted_earlier[6] & ~sorted_cell14[6];
    assign sorted_under_old14_at6_2 = (sorted_earlier[7] & ~sorted_cell14[7]) | (sorted_under_old14_at6 &
        (sorted_earlier[7] | ~sorted_cell14[7]));
    assign sorted_under_old14_level6 = sorted_earlier[7:6] == sorted_cell14[7:6];
    assign sorted_under_old14_to6 = sorted_under_old14_level6 ? sorted_under_old14_to4 :
        sorted_under_old14_at6_2;
    assign sorted_under_old15_at0 = sorted_earlier[0] & ~sorted_cell15[0];
    assign sorted_under_old15_at0_2 = (sorted_earlier[1] & ~sorted_cell15[1]) | (sorted_under_old15_at0 &
        (sorted_earlier[1] | ~sorted_cell15[1]));
    assign sorted_under_old15_at2 = sorted_earlier[2] & ~sorted_cell15[2];
    assign sorted_under_old15_at2_2 = (sorted_earlier[3] & ~sorted_cell15[3]) | (sorted_under_old15_at2 &
        (sorted_earlier[3] | ~sorted_cell15[3]));
    assign sorted_under_old15_level2 = sorted_earlier[3:2] == sorted_cell15[3:2];
    assign sorted_under_old15_to2 = sorted_under_old15_level2 ? sorted_under_old15_at0_2 :
        sorted_under_old15_at2_2;
    assign sorted_under_old15_at4 = sorted_earlier[4] & ~sorted_cell15[4];
    assign sorted_under_old15_at4_2 = (sorted_earlier[5] & ~sorted_cell15[5]) | (sorted_under_old15_at4 &
        (sorted_earlier[5] | ~sorted_cell15[5]));
    assign sorted_under_old15_level4 = sorted_earlier[5:4] == sorted_cell15[5:4];
    assign sorted_under_old15_to4 = sorted_under_old15_level4 ? sorted_under_old15_to2 :
        sorted_under_old15_at4_2;
    assign sorted_under_old15_at6 = sorted_earlier[6] & ~sorted_cell15[6];
    assign sorted_under_old15_at6_2 = (sorted_earlier[7] & ~sorted_cell15[7]) | (sorted_under_old15_at6 &
        (sorted_earlier[7] | ~sorted_cell15[7]));
    assign sorted_under_old15_level6 = sorted_earlier[7:6] == sorted_cell15[7:6];
    assign sorted_under_old15_to6 = sorted_under_old15_level6 ? sorted_under_old15_to4 :
        sorted_under_old15_at6_2;
    assign sorted_under_old16_at0 = sorted_earlier[0] & ~sorted_cell16[0];
    assign sorted_under_old16_at0_2 = (sorted_earlier[1] & ~sorted_cell16[1]) | (sorted_under_old16_at0 &
        (sorted_earlier[1] | ~sorted_cell16[1]));
    assign sorted_under_old16_at2 = sorted_earlier[2] & ~sorted_cell16[2];
    assign sorted_under_old16_at2_2 = (sorted_earlier[3] & ~sorted_cell16[3]) | (sorted_under_old16_at2 &
        (sorted_earlier[3] | ~sorted_cell16[3]));
    assign sorted_under_old16_level2 = sorted_earlier[3:2] == sorted_cell16[3:2];
    assign sorted_under_old16_to2 = sorted_under_old16_level2 ? sorted_under_old16_at0_2 :
        sorted_under_old16_at2_2;
    assign sorted_under_old16_at4 = sorted_earlier[4] & ~sorted_cell16[4];
    assign sorted_under_old16_at4_2 = (sorted_earlier[5] & ~sorted_cell16[5]) | (sorted_under_old16_at4 &
        (sorted_earlier[5] | ~sorted_cell16[5]));
    assign sorted_under_old16_level4 = sorted_earlier[5:4] == sorted_cell16[5:4];
    assign sorted_under_old16_to4 = sorted_under_old16_level4 ? sorted_under_old16_to2 :
        sorted_under_old16_at4_2;
    assign sorted_under_old16_at6 = sorted_earlier[6] & ~sorted_cell16[6];
    assign sorted_under_old16_at6_2 = (sorted_earlier[7] & ~sorted_cell16[7]) | (sorted_under_old16_at6 &
        (sorted_earlier[7] | ~sorted_cell16[7]));
    assign sorted_under_old16_level6 = sorted_earlier[7:6] == sorted_cell16[7:6];
    assign sorted_under_old16_to6 = sorted_under_old16_level6 ? sorted_under_old16_to4 :
        sorted_under_old16_at6_2;
    assign sorted_under_old17_at0 = sorted_earlier[0] & ~sorted_cell17[0];
    assign sorted_under_old17_at0_2 = (sorted_earlier[1] & ~sorted_cell17[1]) | (sorted_under_old17_at0 &
        (sorted_earlier[1] | ~sorted_cell17[1]));
    assign sorted_under_old17_at2 = sorted_earlier[2] & ~sorted_cell17[2];
    assign sorted_under_old17_at2_2 = (sorted_earlier[3] & ~sorted_cell17[3]) | (sorted_under_old17_at2 &
        (sorted_earlier[3] | ~sorted_cell17[3]));
    assign sorted_under_old17_level2 = sorted_earlier[3:2] == sorted_cell17[3:2];
    assign sorted_under_old17_to2 = sorted_under_old17_level2 ? sorted_under_old17_at0_2 :
        sorted_under_old17_at2_2;
    assign sorted_under_old17_at4 = sorted_earlier[4] & ~sorted_cell17[4];
    assign sorted_under_old17_at4_2 = (sorted_earlier[5] & ~sorted_cell17[5]) | (sorted_under_old17_at4 &
        (sorted_earlier[5] | ~sorted_cell17[5]));
    assign sorted_under_old17_level4 = sorted_earlier[5:4] == sorted_cell17[5:4];
    assign sorted_under_old17_to4 = sorted_under_old17_level4 ? sorted_under_old17_to2 :
        sorted_under_old17_at4_2;
    assign sorted_under_old17_at6 = sorted_earlier[6] & ~sorted_cell17[6];
    assign sorted_under_old17_at6_2 = (sorted_earlier[7] & ~sorted_cell17[7]) | (sorted_under_old17_at6 &
        (sorted_earlier[7] | ~sorted_cell17[7]));
    assign sorted_under_old17_level6 = sorted_earlier[7:6] == sorted_cell17[7:6];
    assign sorted_under_old17_to6 = sorted_under_old17_level6 ? sorted_under_old17_to4 :
        sorted_under_old17_at6_2;
    assign sorted_under_old18_at0 = sorted_earlier[0] & ~sorted_cell18[0];
    assign sorted_under_old18_at0_2 = (sorted_earlier[1] & ~sorted_cell18[1]) | (sorted_under_old18_at0 &
        (sorted_earlier[1] | ~sorted_cell18[1]));
    assign sorted_under_old18_at2 = sorted_earlier[2] & ~sorted_cell18[2];
    assign sorted_under_old18_at2_2 = (sorted_earlier[3] & ~sorted_cell18[3]) | (sorted_under_old18_at2 &
        (sorted_earlier[3] | ~sorted_cell18[3]));
    assign sorted_under_old18_level2 = sorted_earlier[3:2] == sorted_cell18[3:2];
    assign sorted_under_old18_to2 = sorted_under_old18_level2 ? sorted_under_old18_at0_2 :
        sorted_under_old18_at2_2;
    assign sorted_under_old18_at4 = sorted_earlier[4] & ~sorted_cell18[4];
    assign sorted_under_old18_at4_2 = (sorted_earlier[5] & ~sorted_cell18[5]) | (sorted_under_old18_at4 &
        (sorted_earlier[5] | ~sorted_cell18[5]));
    assign sorted_under_old18_level4 = sorted_earlier[5:4] == sorted_cell18[5:4];
    assign sorted_under_old18_to4 = sorted_under_old18_level4 ? sorted_under_old18_to2 :
        sorted_under_old18_at4_2;
    assign sorted_under_old18_at6 = sorted_earlier[6] & ~sorted_cell18[6];
    assign sorted_under_old18_at6_2 = (sorted_earlier[7] & ~sorted_cell18[7]) | (sorted_under_old18_at6 &
        (sorted_earlier[7] | ~sorted_cell18[7]));
    assign sorted_under_old18_level6 = sorted_earlier[7:6] == sorted_cell18[7:6];
    assign sorted_under_old18_to6 = sorted_under_old18_level6 ? sorted_under_old18_to4 :
        sorted_under_old18_at6_2;
    assign sorted_under_old19_at0 = sorted_earlier[0] & ~sorted_cell19[0];
    assign sorted_under_old19_at0_2 = (sorted_earlier[1] & ~sorted_cell19[1]) | (sorted_under_old19_at0 &
        (sorted_earlier[1] | ~sorted_cell19[1]));
    assign sorted_under_old19_at2 = sorted_earlier[2] & ~sorted_cell19[2];
    assign sorted_under_old19_at2_2 = (sorted_earlier[3] & ~sorted_cell19[3]) | (sorted_under_old19_at2 &
        (sorted_earlier[3] | ~sorted_cell19[3]));
    assign sorted_under_old19_level2 = sorted_earlier[3:2] == sorted_cell19[3:2];
    assign sorted_under_old19_to2 = sorted_under_old19_level2 ? sorted_under_old19_at0_2 :
        sorted_under_old19_at2_2;
    assign sorted_under_old19_at4 = sorted_earlier[4] & ~sorted_cell19[4];
    assign sorted_under_old19_at4_2 = (sorted_earlier[5] & ~sorted_cell19[5]) | (sorted_under_old19_at4 &
        (sorted_earlier[5] | ~sorted_cell19[5]));
    assign sorted_under_old19_level4 = sorted_earlier[5:4] == sorted_cell19[5:4];
    assign sorted_under_old19_to4 = sorted_under_old19_level4 ? sorted_under_old19_to2 :
        sorted_under_old19_at4_2;
    assign sorted_under_old19_at6 = sorted_earlier[6] & ~sorted_cell19[6];
    assign sorted_under_old19_at6_2 = (sorted_earlier[7] & ~sorted_cell19[7]) | (sorted_under_old19_at6 &
        (sorted_earlier[7] | ~sorted_cell19[7]));
    assign sorted_under_old19_level6 = sorted_earlier[7:6] == sorted_cell19[7:6];
    assign sorted_under_old19_to6 = sorted_under_old19_level6 ? sorted_under_old19_to4 :
        sorted_under_old19_at6_2;
    assign sorted_under_old20_at0 = sorted_earlier[0] & ~sorted_cell20[0];
    assign sorted_under_old20_at0_2 = (sorted_earlier[1] & ~sorted_cell20[1]) | (sorted_under_old20_at0 &
        (sorted_earlier[1] | ~sorted_cell20[1]));
    assign sorted_under_old20_at2 = sorted_earlier[2] & ~sorted_cell20[2];
    assign sorted_under_old20_at2_2 = (sorted_earlier[3] & ~sorted_cell20[3]) | (sorted_under_old20_at2 &
        (sorted_earlier[3] | ~sorted_cell20[3]));
    assign sorted_under_old20_level2 = sorted_earlier[3:2] == sorted_cell20[3:2];
    assign sorted_under_old20_to2 = sorted_under_old20_level2 ? sorted_under_old20_at0_2 :
        sorted_under_old20_at2_2;
    assign sorted_under_old20_at4 = sorted_earlier[4] & ~sorted_cell20[4];
    assign sorted_under_old20_at4_2 = (sorted_earlier[5] & ~sorted_cell20[5]) | (sorted_under_old20_at4 &
        (sorted_earlier[5] | ~sorted_cell20[5]));
    assign sorted_under_old20_level4 = sorted_earlier[5:4] == sorted_cell20[5:4];
    assign sorted_under_old20_to4 = sorted_under_old20_level4 ? sorted_under_old20_to2 :
        sorted_under_old20_at4_2;
    assign sorted_under_old20_at6 = sorted_earlier[6] & ~sorted_cell20[6];
    assign sorted_under_old20_at6_2 = (sorted_earlier[7] & ~sorted_cell20[7]) | (sorted_under_old20_at6 &
        (sorted_earlier[7] | ~sorted_cell20[7]));
    assign sorted_under_old20_level6 = sorted_earlier[7:6] == sorted_cell20[7:6];
    assign sorted_under_old20_to6 = sorted_under_old20_level6 ? sorted_under_old20_to4 :
        sorted_under_old20_at6_2;
    assign sorted_under_old21_at0 = sorted_earlier[0] & ~sorted_cell21[0];
    assign sorted_under_old21_at0_2 = (sorted_earlier[1] & ~sorted_cell21[1]) | (sorted_under_old21_at0 &
        (sorted_earlier[1] | ~sorted_cell21[1]));
    assign sorted_under_old21_at2 = sorted_earlier[2] & ~sorted_cell21[2];
    assign sorted_under_old21_at2_2 = (sorted_earlier[3] & ~sorted_cell21[3]) | (sorted_under_old21_at2 &
        (sorted_earlier[3] | ~sorted_cell21[3]));
    assign sorted_under_old21_level2 = sorted_earlier[3:2] == sorted_cell21[3:2];
    assign sorted_under_old21_to2 = sorted_under_old21_level2 ? sorted_under_old21_at0_2 :
        sorted_under_old21_at2_2;
    assign sorted_under_old21_at4 = sorted_earlier[4] & ~sorted_cell21[4];
    assign sorted_under_old21_at4_2 = (sorted_earlier[5] & ~sorted_cell21[5]) | (sorted_under_old21_at4 &
        (sorted_earlier[5] | ~sorted_cell21[5]));
    assign sorted_under_old21_level4 = sorted_earlier[5:4] == sorted_cell21[5:4];
    assign sorted_under_old21_to4 = sorted_under_old21_level4 ? sorted_under_old21_to2 :
        sorted_under_old21_at4_2;
    assign sorted_under_old21_at6 = sorted_earlier[6] & ~sorted_cell21[6];
    assign sorted_under_old21_at6_2 = (sorted_earlier[7] & ~sorted_cell21[7]) | (sorted_under_old21_at6 &
        (sorted_earlier[7] | ~sorted_cell21[7]));
    assign sorted_under_old21_level6 = sorted_earlier[7:6] == sorted_cell21[7:6];
    assign sorted_under_old21_to6 = sorted_under_old21_level6 ? sorted_under_old21_to4 :
        sorted_under_old21_at6_2;
    assign sorted_under_old22_at0 = sorted_earlier[0] & ~sorted_cell22[0];
    assign sorted_under_old22_at0_2 = (sorted_earlier[1] & ~sorted_cell22[1]) | (sorted_under_old22_at0 &
        (sorted_earlier[1] | ~sorted_cell22[1]));
    assign sorted_under_old22_at2 = sorted_earlier[2] & ~sorted_cell22[2];
    assign sorted_under_old22_at2_2 = (sorted_earlier[3] & ~sorted_cell22[3]) | (sorted_under_old22_at2 &
        (sorted_earlier[3] | ~sorted_cell22[3]));
    assign sorted_under_old22_level2 = sorted_earlier[3:2] == sorted_cell22[3:2];
    assign sorted_under_old22_to2 = sorted_under_old22_level2 ? sorted_under_old22_at0_2 :
        sorted_under_old22_at2_2;
    assign sorted_under_old22_at4 = sorted_earlier[4] & ~sorted_cell22[4];
    assign sorted_under_old22_at4_2 = (sorted_earlier[5] & ~sorted_cell22[5]) | (sorted_under_old22_at4 &
        (sorted_earlier[5] | ~sorted_cell22[5]));
    assign sorted_under_old22_level4 = sorted_earlier[5:4] == sorted_cell22[5:4];
    assign sorted_under_old22_to4 = sorted_under_old22_level4 ? sorted_under_old22_to2 :
        sorted_under_old22_at4_2;
    assign sorted_under_old22_at6 = sorted_earlier[6] & ~sorted_cell22[6];
    assign sorted_under_old22_at6_2 = (sorted_earlier[7] & ~sorted_cell22[7]) | (sorted_under_old22_at6 &
        (sorted_earlier[7] | ~sorted_cell22[7]));
    assign sorted_under_old22_level6 = sorted_earlier[7:6] == sorted_cell22[7:6];
    assign sorted_under_old22_to6 = sorted_under_old22_level6 ? sorted_under_old22_to4 :
        sorted_under_old22_at6_2;
    assign sorted_under_old23_at0 = sorted_earlier[0] & ~sorted_cell23[0];
    assign sorted_under_old23_at0_2 = (sorted_earlier[1] & ~sorted_cell23[1]) | (sorted_under_old23_at0 &
        (sorted_earlier[1] | ~sorted_cell23[1]));
    assign sorted_under_old23_at2 = sorted_earlier[2] & ~sorted_cell23[2];
    assign sorted_under_old23_at2_2 = (sorted_earlier[3] & ~sorted_cell23[3]) | (sorted_under_old23_at2 &
        (sorted_earlier[3] | ~sorted_cell23[3]));
    assign sorted_under_old23_level2 = sorted_earlier[3:2] == sorted_cell23[3:2];
    assign sorted_under_old23_to2 = sorted_under_old23_level2 ? sorted_under_old23_at0_2 :
        sorted_under_old23_at2_2;
    assign sorted_under_old23_at4 = sorted_earlier[4] & ~sorted_cell23[4];
    assign sorted_under_old23_at4_2 = (sorted_earlier[5] & ~sorted_cell23[5]) | (sorted_under_old23_at4 &
        (sorted_earlier[5] | ~sorted_cell23[5]));
    assign sorted_under_old23_level4 = sorted_earlier[5:4] == sorted_cell23[5:4];
    assign sorted_under_old23_to4 = sorted_under_old23_level4 ? sorted_under_old23_to2 :
        sorted_under_old23_at4_2;
    assign sorted_under_old23_at6 = sorted_earlier[6] & ~sorted_cell23[6];
    assign sorted_under_old23_at6_2 = (sorted_earlier[7] & ~sorted_cell23[7]) | (sorted_under_old23_at6 &
        (sorted_earlier[7] | ~sorted_cell23[7]));
    assign sorted_under_old23_level6 = sorted_earlier[7:6] == sorted_cell23[7:6];
    assign sorted_under_old23_to6 = sorted_under_old23_level6 ? sorted_under_old23_to4 :
        sorted_under_old23_at6_2;
    assign sorted_from_above0 = sorted_over_new1_to6 ? taken_word[7:0] : sorted_cell1;
    assign sorted_stays0 = sorted_over_new0_to6 ? 1'b0 : sorted_under_old0_to6;
    assign sorted_moves0 = ~sorted_stays0;
    assign sorted_cell0 = sorted_place0;
    assign sorted_from_above1 = sorted_over_new2_to6 ? taken_word[7:0] : sorted_cell2;
    assign sorted_source1 = sorted_over_new0_to6 ? sorted_cell0 : sorted_from_above1;
    assign sorted_from_old = ~sorted_under_old0_to6;
    assign sorted_stays1 = sorted_over_new1_to6 ? sorted_from_old : sorted_under_old1_to6;
    assign sorted_moves1 = ~sorted_stays1;
    assign sorted_cell1 = sorted_place1;
    assign sorted_from_above2 = sorted_over_new3_to6 ? taken_word[7:0] : sorted_cell3;
    assign sorted_source2 = sorted_over_new1_to6 ? sorted_cell1 : sorted_from_above2;
    assign sorted_from_old_2 = ~sorted_under_old1_to6;
    assign sorted_stays2 = sorted_over_new2_to6 ? sorted_from_old_2 : sorted_under_old2_to6;
    assign sorted_moves2 = ~sorted_stays2;
    assign sorted_cell2 = sorted_place2;
    assign sorted_from_above3 = sorted_over_new4_to6 ? taken_word[7:0] : sorted_cell4;
    assign sorted_source3 = sorted_over_new2_to6 ? sorted_cell2 : sorted_from_above3;
    assign sorted_from_old_3 = ~sorted_under_old2_to6;
    assign sorted_stays3 = sorted_over_new3_to6 ? sorted_from_old_3 : sorted_under_old3_to6;
    assign sorted_moves3 = ~sorted_stays3;
    assign sorted_cell3 = sorted_place3;
    assign sorted_from_above4 = sorted_over_new5_to6 ? taken_word[7:0] : sorted_cell5;
    assign sorted_source4 = sorted_over_new3_to6 ? sorted_cell3 : sorted_from_above4;
    assign sorted_from_old_4 = ~sorted_under_old3_to6;
    assign sorted_stays4 = sorted_over_new4_to6 ? sorted_from_old_4 : sorted_under_old4_to6;
    assign sorted_moves4 = ~sorted_stays4;
    assign sorted_cell4 = sorted_place4;
    assign sorted_from_above5 = sorted_over_new6_to6 ? taken_word[7:0] : sorted_cell6;
    assign sorted_source5 = sorted_over_new4_to6 ? sorted_cell4 : sorted_from_above5;
    assign sorted_from_old_5 = ~sorted_under_old4_to6;
    assign sorted_stays5 = sorted_over_new5_to6 ? sorted_from_old_5 : sorted_under_old5_to6;
    assign sorted_moves5 = ~sorted_stays5;
    assign sorted_cell5 = sorted_place5;
    assign sorted_from_above6 = sorted_over_new7_to6 ? taken_word[7:0] : sorted_cell7;
    assign sorted_source6 = sorted_over_new5_to6 ? sorted_cell5 : sorted_from_above6;
    assign sorted_from_old_6 = ~sorted_under_old5_to6;
    assign sorted_stays6 = sorted_over_new6_to6 ? sorted_from_old_6 : sorted_under_old6_to6;
    assign sorted_moves6 = ~sorted_stays6;
    assign sorted_cell6 = sorted_place6;
    assign sorted_from_above7 = sorted_over_new8_to6 ? taken_word[7:0] : sorted_cell8;
    assign sorted_source7 = sorted_over_new6_to6 ? sorted_cell6 : sorted_from_above7;
    assign sorted_from_old_7 = ~sorted_under_old6_to6;
    assign sorted_stays7 = sorted_over_new7_to6 ? sorted_from_old_7 : sorted_under_old7_to6;
    assign sorted_moves7 = ~sorted_stays7;
    assign sorted_cell7 = sorted_place7;
    assign sorted_from_above8 = sorted_over_new9_to6 ? taken_word[7:0] : sorted_cell9;
    assign sorted_source8 = sorted_over_new7_to6 ? sorted_cell7 : sorted_from_above8;
    assign sorted_from_old_8 = ~sorted_under_old7_to6;
    assign sorted_stays8 = sorted_over_new8_to6 ? sorted_from_old_8 : sorted_under_old8_to6;
    assign sorted_moves8 = ~sorted_stays8;
    assign sorted_cell8 = sorted_place8;
    assign sorted_from_above9 = sorted_over_new10_to6 ? taken_word[7:0] : sorted_cell10;
    assign sorted_source9 = sorted_over_new8_to6 ? sorted_cell8 : sorted_from_above9;
    assign sorted_from_old_9 = ~sorted_under_old8_to6;
    assign sorted_stays9 = sorted_over_new9_to6 ? sorted_from_old_9 : sorted_under_old9_to6;
    assign sorted_moves9 = ~sorted_stays9;
    assign sorted_cell9 = sorted_place9;
    assign sorted_from_above10 = sorted_over_new11_to6 ? taken_word[7:0] : sorted_cell11;
    assign sorted_source10 = sorted_over_new9_to6 ? sorted_cell9 : sorted_from_above10;
    assign sorted_from_old_10 = ~sorted_under_old9_to6;
    assign sorted_stays10 = sorted_over_new10_to6 ? sorted_from_old_10 : sorted_under_old10_to6;
    assign sorted_moves10 = ~sorted_stays10;
    assign sorted_cell10 = sorted_place10;
    assign sorted_from_above11 = sorted_over_new12_to6 ? taken_word[7:0] : sorted_cell12;
    assign sorted_source11 = sorted_over_new10_to6 ? sorted_cell10 : sorted_from_above11;
    assign sorted_from_old_11 = ~sorted_under_old10_to6;
    assign sorted_stays11 = sorted_over_new11_to6 ? sorted_from_old_11 : sorted_under_old11_to6;
    assign sorted_moves11 = ~sorted_stays11;
    assign sorted_cell11 = sorted_place11;
    assign sorted_from_above12 = sorted_over_new13_to6 ? taken_word[7:0] : sorted_cell13;
    assign sorted_source12 = sorted_over_new11_to6 ? sorted_cell11 : sorted_from_above12;
    assign sorted_from_old_12 = ~sorted_under_old11_to6;
    assign sorted_stays12 = sorted_over_new12_to6 ? sorted_from_old_12 : sorted_under_old12_to6;
    assign sorted_moves12 = ~sorted_stays12;
    assign sorted_cell12 = sorted_place12;
    assign sorted_from_above13 = sorted_over_new14_to6 ? taken_word[7:0] : sorted_cell14;
    assign sorted_source13 = sorted_over_new12_to6 ? sorted_cell12 : sorted_from_above13;
    assign sorted_from_old_13 = ~sorted_under_old12_to6;
    assign sorted_stays13 = sorted_over_new13_to6 ? sorted_from_old_13 : sorted_under_old13_to6;
    assign sorted_moves13 = ~sorted_stays13;
    assign sorted_cell13 = sorted_place13;
    assign sorted_from_above14 = sorted_over_new15_to6 ? taken_word[7:0] : sorted_cell15;
    assign sorted_source14 = sorted_over_new13_to6 ? sorted_cell13 : sorted_from_above14;
    assign sorted_from_old_14 = ~sorted_under_old13_to6;
    assign sorted_stays14 = sorted_over_new14_to6 ? sorted_from_old_14 : sorted_under_old14_to6;
    assign sorted_moves14 = ~sorted_stays14;
    assign sorted_cell14 = sorted_place14;
    assign sorted_from_above15 = sorted_over_new16_to6 ? taken_word[7:0] : sorted_cell16;
    assign sorted_source15 = sorted_over_new14_to6 ? sorted_cell14 : sorted_from_above15;
    assign sorted_from_old_15 = ~sorted_under_old14_to6;
    assign sorted_stays15 = sorted_over_new15_to6 ? sorted_from_old_15 : sorted_under_old15_to6;
    assign sorted_moves15 = ~sorted_stays15;
    assign sorted_cell15 = sorted_place15;
    assign sorted_from_above16 = sorted_over_new17_to6 ? taken_word[7:0] : sorted_cell17;
    assign sorted_source16 = sorted_over_new15_to6 ? sorted_cell15 : sorted_from_above16;
    assign sorted_from_old_16 = ~sorted_under_old15_to6;
    assign sorted_stays16 = sorted_over_new16_to6 ? sorted_from_old_16 : sorted_under_old16_to6;
    assign sorted_moves16 = ~sorted_stays16;
    assign sorted_cell16 = sorted_place16;
    assign sorted_from_above17 = sorted_over_new18_to6 ? taken_word[7:0] : sorted_cell18;
    assign sorted_source17 = sorted_over_new16_to6 ? sorted_cell16 : sorted_from_above17;
    assign sorted_from_old_17 = ~sorted_under_old16_to6;
    assign sorted_stays17 = sorted_over_new17_to6 ? sorted_from_old_17 : sorted_under_old17_to6;
    assign sorted_moves17 = ~sorted_stays17;
    assign sorted_cell17 = sorted_place17;
    assign sorted_from_above18 = sorted_over_new19_to6 ? taken_word[7:0] : sorted_cell19;
    assign sorted_source18 = sorted_over_new17_to6 ? sorted_cell17 : sorted_from_above18;
    assign sorted_from_old_18 = ~sorted_under_old17_to6;
    assign sorted_stays18 = sorted_over_new18_to6 ? sorted_from_old_18 : sorted_under_old18_to6;
    assign sorted_moves18 = ~sorted_stays18;
    assign sorted_cell18 = sorted_place18;
    assign sorted_from_above19 = sorted_over_new20_to6 ? taken_word[7:0] : sorted_cell20;
    assign sorted_source19 = sorted_over_new18_to6 ? sorted_cell18 : sorted_from_above19;
    assign sorted_from_old_19 = ~sorted_under_old18_to6;
    assign sorted_stays19 = sorted_over_new19_to6 ? sorted_from_old_19 : sorted_under_old19_to6;
    assign sorted_moves19 = ~sorted_stays19;
    assign sorted_cell19 = sorted_place19;
    assign sorted_from_above20 = sorted_over_new21_to6 ? taken_word[7:0] : sorted_cell21;
    assign sorted_source20 = sorted_over_new19_to6 ? sorted_cell19 : sorted_from_above20;
    assign sorted_from_old_20 = ~sorted_under_old19_to6;
    assign sorted_stays20 = sorted_over_new20_to6 ? sorted_from_old_20 : sorted_under_old20_to6;
    assign sorted_moves20 = ~sorted_stays20;
    assign sorted_cell20 = sorted_place20;
    assign sorted_from_above21 = sorted_over_new22_to6 ? taken_word[7:0] : sorted_cell22;
    assign sorted_source21 = sorted_over_new20_to6 ? sorted_cell20 : sorted_from_above21;
    assign sorted_from_old_21 = ~sorted_under_old20_to6;
    assign sorted_stays21 = sorted_over_new21_to6 ? sorted_from_old_21 : sorted_under_old21_to6;
    assign sorted_moves21 = ~sorted_stays21;
    assign sorted_cell21 = sorted_place21;
    assign sorted_from_above22 = sorted_over_new23_to6 ? taken_word[7:0] : sorted_cell23;
    assign sorted_source22 = sorted_over_new21_to6 ? sorted_cell21 : sorted_from_above22;
    assign sorted_from_old_22 = ~sorted_under_old21_to6;
    assign sorted_stays22 = sorted_over_new22_to6 ? sorted_from_old_22 : sorted_under_old22_to6;
    assign sorted_moves22 = ~sorted_stays22;
    assign sorted_cell22 = sorted_place22;
    assign sorted_from_above23 = sorted_over_new24_to6 ? taken_word[7:0] : sorted_cell24;
    assign sorted_source23 = sorted_over_new22_to6 ? sorted_cell22 : sorted_from_above23;
    assign sorted_from_old_23 = ~sorted_under_old22_to6;
    assign sorted_stays23 = sorted_over_new23_to6 ? sorted_from_old_23 : sorted_under_old23_to6;
    assign sorted_moves23 = ~sorted_stays23;
    assign sorted_cell23 = sorted_place23;
    assign sorted_source24 = sorted_over_new23_to6 ? sorted_cell23 : taken_word[7:0];
    assign sorted_from_old_24 = ~sorted_under_old23_to6;
    assign sorted_stays24 = sorted_over_new24_to6 ? sorted_from_old_24 : 1'b0;
    assign sorted_moves24 = ~sorted_stays24;
    assign sorted_cell24 = sorted_place24;
    always @(posedge clk) begin
        if (rst) begin
            sorted_place0 <= 8'd0;
            sorted_place1 <= 8'd0;
            sorted_place2 <= 8'd0;
            sorted_place3 <= 8'd0;
            sorted_place4 <= 8'd0;
            sorted_place5 <= 8'd0;
            sorted_place6 <= 8'd0;
            sorted_place7 <= 8'd0;
            sorted_place8 <= 8'd0;
            sorted_place9 <= 8'd0;
            sorted_place10 <= 8'd0;
            sorted_place11 <= 8'd0;
            sorted_place12 <= 8'd0;
            sorted_place13 <= 8'd0;
            sorted_place14 <= 8'd0;
            sorted_place15 <= 8'd0;
            sorted_place16 <= 8'd0;
            sorted_place17 <= 8'd0;
            sorted_place18 <= 8'd0;
            sorted_place19 <= 8'd0;
            sorted_place20 <= 8'd0;
            sorted_place21 <= 8'd0;
            sorted_place22 <= 8'd0;
            sorted_place23 <= 8'd0;
            sorted_place24 <= 8'd0;
        end
        else begin
            if (sorted_taking & sorted_moves0) begin
                sorted_place0 <= sorted_from_above0;
            end
            if (sorted_taking & sorted_moves1) begin
                sorted_place1 <= sorted_source1;
            end
            if (sorted_taking & sorted_moves2) begin
                sorted_place2 <= sorted_source2;
            end
            if (sorted_taking & sorted_moves3) begin
                sorted_place3 <= sorted_source3;
            end
            if (sorted_taking & sorted_moves4) begin
                sorted_place4 <= sorted_source4;
            end
            if (sorted_taking & sorted_moves5) begin
                sorted_place5 <= sorted_source5;
            end
            if (sorted_taking & sorted_moves6) begin
                sorted_place6 <= sorted_source6;
            end
            if (sorted_taking & sorted_moves7) begin
                sorted_place7 <= sorted_source7;
            end
            if (sorted_taking & sorted_moves8) begin
                sorted_place8 <= sorted_source8;
            end
            if (sorted_taking & sorted_moves9) begin
                sorted_place9 <= sorted_source9;
            end
            if (sorted_taking & sorted_moves10) begin
                sorted_place10 <= sorted_source10;
            end
            if (sorted_taking & sorted_moves11) begin
                sorted_place11 <= sorted_source11;
            end
            if (sorted_taking & sorted_moves12) begin
                sorted_place12 <= sorted_source12;
            end
            if (sorted_taking & sorted_moves13) begin
                sorted_place13 <= sorted_source13;
            end
            if (sorted_taking & sorted_moves14) begin
                sorted_place14 <= sorted_source14;
            end
            if (sorted_taking & sorted_moves15) begin
                sorted_place15 <= sorted_source15;
            end
            if (sorted_taking & sorted_moves16) begin
                sorted_place16 <= sorted_source16;
            end
            if (sorted_taking & sorted_moves17) begin
                sorted_place17 <= sorted_source17;
            end
            if (sorted_taking & sorted_moves18) begin
                sorted_place18 <= sorted_source18;
            end
            if (sorted_taking & sorted_moves19) begin
                sorted_place19 <= sorted_source19;
            end
            if (sorted_taking & sorted_moves20) begin
                sorted_place20 <= sorted_source20;
            end
            if (sorted_taking & sorted_moves21) begin
                sorted_place21 <= sorted_source21;
            end
            if (sorted_taking & sorted_moves22) begin
                sorted_place22 <= sorted_source22;
            end
            if (sorted_taking & sorted_moves23) begin
                sorted_place23 <= sorted_source23;
            end
            if (sorted_taking & sorted_moves24) begin
                sorted_place24 <= sorted_source24;
            end
        end
    end

    // sorted_earlier_pipe: every delay line of this length, side by side
    assign sorted_earlier_pipe_feedback = ~(sorted_earlier_pipe_addresses[4] ^
        sorted_earlier_pipe_addresses[2]);
    assign sorted_earlier_pipe_turning = sorted_earlier_pipe_addresses[3:0] == 4'd3;
    assign sorted_earlier_pipe_shifted_in = sorted_earlier_pipe_feedback ^ sorted_earlier_pipe_turning;
    assign sorted_earlier_pipe_lapped = sorted_earlier_pipe_addresses[3:0] == 4'd3;
    assign sorted_earlier_pipe_fresh_markers = sorted_earlier_pipe_primed ? sorted_earlier_pipe_word : 8'd0;
    assign sorted_earlier = sorted_earlier_pipe_markers_d1;
    always @(posedge clk) begin
        if (rst) begin
            sorted_earlier_pipe_addresses <= 6'd39;
        end
        else if (sorted_taking) begin
            sorted_earlier_pipe_addresses <= {sorted_earlier_pipe_addresses[4:0],
                sorted_earlier_pipe_shifted_in};
        end
        if (sorted_taking) begin
            sorted_earlier_pipe_words[sorted_earlier_pipe_addresses[5:1]] <= taken_word[7:0];
            sorted_earlier_pipe_word <= sorted_earlier_pipe_words[sorted_earlier_pipe_addresses[4:0]];
        end
        if (rst) begin
            sorted_earlier_pipe_primed <= 1'b0;
            sorted_earlier_pipe_markers_d1 <= 8'd0;
        end
        else begin
            if (sorted_taking & sorted_earlier_pipe_lapped) begin
                sorted_earlier_pipe_primed <= 1'b1;
            end
            if (sorted_taking) begin
                sorted_earlier_pipe_markers_d1 <= sorted_earlier_pipe_fresh_markers;
            end
        end
    end

    // outputs
    assign s_axis_tready = flow_room;
    assign m_axis_tdata = flow_oldest_2[7:0];
    assign m_axis_tvalid = flow_holds1;
    assign m_axis_tlast = flow_oldest_2[8];

endmodule
