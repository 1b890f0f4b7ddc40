// Removes spikes from an ADC that gives a sample on every clock. FuseSoC generates median5.
module despike (
    input  wire        clk,
    input  wire        rst,
    input  wire [11:0] adc,
    output wire [11:0] clean,
    output wire        clean_valid
);
    wire [15:0] padded;
    assign clean = padded[11:0];

    median5 filter (
        .clk(clk),
        .rst(rst),
        .s_axis_tdata({4'd0, adc}),
        .s_axis_tvalid(1'b1),
        .s_axis_tready(),
        .s_axis_tlast(1'b0),
        .m_axis_tdata(padded),
        .m_axis_tvalid(clean_valid),
        .m_axis_tready(1'b1),
        .m_axis_tlast()
    );
endmodule
