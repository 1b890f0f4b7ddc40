// Module scanner_5x5
//
// Reads a frame of 1024 by 768 8-bit unsigned pixels from your RAM, and gives the median of each pixel's 5x5
// window. Border: nearest. Write the results to another RAM, as each pixel is read many times.
//
// Latency: 116 clocks from start to the first out_valid. Then a result comes every 25 clocks, and a frame
// takes 19660892 from start to start.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate scanner --window 5x5 --width 1024 --height 768 --name scanner_5x5
//
// Ports
//
//     clk           in     1  the clock; everything happens on its rising edge
//     rst           in     1  synchronous reset, active high; one clock is enough
//     start         in     1  starts a frame; ignored while busy
//     busy          out    1  high from the clock after start to the one with out_last
//     read_enable   out    1  high when read_address asks for a pixel
//     read_address  out   20  y * 1024 + x; anything without read_enable
//     read_data     in     8  the pixel at read_address, 1 clock later
//     out_valid     out    1  high for one clock for each result, in reading order
//     out_address   out   20  with out_valid: the address of the result's pixel
//     out_result    out    8  the result, from out_valid until the next out_valid
//     out_last      out    1  high with the out_valid of a frame's last result
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    scanner_5x5 u_scanner_5x5 (
        .clk(clk),
        .rst(rst),
        .start(start),
        .busy(busy),
        .read_enable(read_enable),
        .read_address(read_address),
        .read_data(read_data),
        .out_valid(out_valid),
        .out_address(out_address),
        .out_result(out_result),
        .out_last(out_last)
    );
*/

module scanner_5x5 (
    input  wire clk,
    input  wire rst,
    input  wire start,
    output wire busy,
    output wire read_enable,
    output wire [19:0] read_address,
    input  wire [7:0] read_data,
    output wire out_valid,
    output wire [19:0] out_address,
    output wire [7:0] out_result,
    output wire out_last
);

    reg  scan_busy;
    reg  scan_reading;
    wire scan_idle;
    wire scan_last;
    wire scan_go;
    reg  scan_launched;

    wire cell_restart;
    reg  [4:0] cell_number;
    wire cell_at_last;
    wire cell_back_to_start;
    reg  [2:0] cell_row;
    reg  [2:0] cell_column;
    wire cell_at_first;
    reg  cell_opening;
    reg  cell_closing;

    wire x_moving;
    wire x_restart;
    reg  [2:0] x_place;
    wire x_in_middle;
    wire x_at_edge;
    reg  [9:0] x_lfsr;
    wire x_feedback;
    wire x_counted;
    wire x_leaving;
    wire x_in_last_place;
    reg  x_at_end_d1;
    wire x_wrapping;
    reg  x_leaving_d1;
    wire x_step_out;
    wire x_back_to_start;
    reg  [2:0] x_source;

    wire y_moving;
    wire y_restart;
    reg  [2:0] y_place;
    wire y_in_middle;
    wire y_at_edge;
    reg  [9:0] y_lfsr;
    wire y_feedback;
    wire y_counted;
    wire y_leaving;
    wire y_in_last_place;
    reg  y_at_end_d1;
    wire y_wrapping;
    reg  y_leaving_d1;
    wire y_step_out;
    wire y_back_to_start;
    reg  [2:0] y_source;

    reg  fetch_reading;
    reg  fetch_wanted_d1;
    reg  fetch_wanted_d2;
    reg  fetch_wanted_d3;
    wire fetch_first;
    reg  fetch_first_d1;
    reg  fetch_first_d2;
    reg  fetch_first_d3;
    reg  fetch_first_d4;
    reg  fetch_first_d5;
    wire fetch_final;
    reg  fetch_final_d1;
    reg  fetch_final_d2;
    reg  fetch_final_d3;
    reg  fetch_final_d4;

    reg  [7:0] beat;

    reg  stage1_marker_d1;
    reg  stage1_marker_d2;
    wire stage1_half;

    wire stage1_at1_from1_bit1;
    wire stage1_at1_reach;
    reg  stage1_at1_hits;
    reg  [3:0] stage1_at1_lfsr;
    wire stage1_at1_feedback;
    wire stage1_at1_counted;
    wire stage1_at1_reaching;
    reg  stage1_at1_enough;

    reg  stage1_at2_hits;
    reg  [3:0] stage1_at2_lfsr;
    wire stage1_at2_feedback;
    wire stage1_at2_counted;
    wire stage1_at2_reaching;
    reg  stage1_at2_enough;

    wire stage1_at3_from3_bit1;
    wire stage1_at3_reach;
    reg  stage1_at3_hits;
    reg  [3:0] stage1_at3_lfsr;
    wire stage1_at3_feedback;
    wire stage1_at3_counted;
    wire stage1_at3_reaching;
    reg  stage1_at3_enough;

    wire stage2_marker;
    reg  [1:0] stage2_prefix;
    wire stage2_plane0;
    wire stage2_plane1;
    wire stage2_plane2;
    wire stage2_plane3;
    wire stage2_plane4;
    wire stage2_plane5;
    wire stage2_plane6;
    wire stage2_plane7;
    wire stage2_tag;

    reg  stage2_marker_d1;
    reg  stage2_marker_d2;
    wire stage2_decided;
    wire stage2_lead;
    wire stage2_decided_2;
    wire stage2_lead_2;
    wire stage2_half;
    reg  [1:0] stage2_held_prefix;

    wire stage2_at1_from1_bit1;
    wire stage2_at1_reach;
    reg  stage2_at1_hits;
    reg  [3:0] stage2_at1_lfsr;
    wire stage2_at1_feedback;
    wire stage2_at1_counted;
    wire stage2_at1_reaching;
    reg  stage2_at1_enough;

    reg  stage2_at2_hits;
    reg  [3:0] stage2_at2_lfsr;
    wire stage2_at2_feedback;
    wire stage2_at2_counted;
    wire stage2_at2_reaching;
    reg  stage2_at2_enough;

    wire stage2_at3_from3_bit1;
    wire stage2_at3_reach;
    reg  stage2_at3_hits;
    reg  [3:0] stage2_at3_lfsr;
    wire stage2_at3_feedback;
    wire stage2_at3_counted;
    wire stage2_at3_reaching;
    reg  stage2_at3_enough;

    wire stage3_marker;
    reg  [3:0] stage3_prefix;
    wire stage3_plane0;
    wire stage3_plane1;
    wire stage3_plane2;
    wire stage3_plane3;
    wire stage3_plane4;
    wire stage3_tag;
    wire stage3_was_decided;
    wire stage3_was_lead;

    reg  stage3_marker_d1;
    reg  stage3_marker_d2;
    wire stage3_decided;
    wire stage3_lead;
    wire stage3_decided_2;
    wire stage3_lead_2;
    wire stage3_half;
    reg  [3:0] stage3_held_prefix;

    wire stage3_at1_from1_bit1;
    wire stage3_at1_reach;
    reg  stage3_at1_hits;
    reg  [3:0] stage3_at1_lfsr;
    wire stage3_at1_feedback;
    wire stage3_at1_counted;
    wire stage3_at1_reaching;
    reg  stage3_at1_enough;

    reg  stage3_at2_hits;
    reg  [3:0] stage3_at2_lfsr;
    wire stage3_at2_feedback;
    wire stage3_at2_counted;
    wire stage3_at2_reaching;
    reg  stage3_at2_enough;

    wire stage3_at3_from3_bit1;
    wire stage3_at3_reach;
    reg  stage3_at3_hits;
    reg  [3:0] stage3_at3_lfsr;
    wire stage3_at3_feedback;
    wire stage3_at3_counted;
    wire stage3_at3_reaching;
    reg  stage3_at3_enough;

    wire stage4_marker;
    reg  [5:0] stage4_prefix;
    wire stage4_plane0;
    wire stage4_plane1;
    wire stage4_plane2;
    wire stage4_tag;
    wire stage4_was_decided;
    wire stage4_was_lead;

    reg  stage4_marker_d1;
    reg  stage4_marker_d2;
    wire stage4_decided;
    wire stage4_lead;
    wire stage4_decided_2;
    wire stage4_lead_2;
    wire stage4_half;
    reg  [5:0] stage4_held_prefix;

    wire stage4_at1_from1_bit1;
    wire stage4_at1_reach;
    reg  stage4_at1_hits;
    reg  [3:0] stage4_at1_lfsr;
    wire stage4_at1_feedback;
    wire stage4_at1_counted;
    wire stage4_at1_reaching;
    reg  stage4_at1_enough;

    reg  stage4_at2_hits;
    reg  [3:0] stage4_at2_lfsr;
    wire stage4_at2_feedback;
    wire stage4_at2_counted;
    wire stage4_at2_reaching;
    reg  stage4_at2_enough;

    wire stage4_at3_from3_bit1;
    wire stage4_at3_reach;
    reg  stage4_at3_hits;
    reg  [3:0] stage4_at3_lfsr;
    wire stage4_at3_feedback;
    wire stage4_at3_counted;
    wire stage4_at3_reaching;
    reg  stage4_at3_enough;

    wire done_marker;
    reg  [7:0] done_prefix;
    wire done_tag;

    reg  [5:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    wire pipe_lapped;
    (* ram_style = "auto", ramstyle = "no_rw_check", no_rw_check *)
    reg  [27:0] pipe_words [0:31];
    reg  [27:0] pipe_word;
    reg  pipe_primed;
    wire [3:0] pipe_fresh_markers;
    reg  [3:0] pipe_markers_d1;
    reg  [23:0] pipe_data_d1;

    reg  done_valid;
    reg  done_tag_out;

    reg  address_closing_d1;
    reg  address_closing_d2;
    reg  address_closing_d3;
    reg  [19:0] address_pixel;
    reg  [12:0] address_row_start;
    reg  [2:0] address_column;
    reg  [12:0] address_distance;
    reg  [19:0] address_sum;

    wire [3:0] stage2_found = {stage2_held_prefix, stage2_at2_enough, stage2_half};
    wire [5:0] stage3_found = {stage3_held_prefix, stage3_at2_enough, stage3_half};
    wire [7:0] stage4_found = {stage4_held_prefix, stage4_at2_enough, stage4_half};
    wire [27:0] pipe_input = {stage4_tag, stage3_lead_2, stage3_decided_2, stage3_tag, stage3_plane2,
        stage3_plane1, stage3_plane0, stage2_lead_2, stage2_decided_2, stage2_tag, stage2_plane4,
        stage2_plane3, stage2_plane2, stage2_plane1, stage2_plane0, fetch_final_d4, beat, stage4_marker,
        stage3_marker, stage2_marker, fetch_first_d5};

    // scan: starts and ends a frame
    assign scan_idle = ~scan_busy;
    assign scan_last = done_valid & done_tag_out;
    assign scan_go = start & scan_idle;
    always @(posedge clk) begin
        if (rst) begin
            scan_launched <= 1'b0;
        end
        else begin
            scan_launched <= scan_go;
        end
        scan_busy <= (~rst & ~scan_last) & (scan_busy | start);
        scan_reading <= ~rst & (scan_launched | (scan_reading & ~y_wrapping));
    end

    // cell: goes round the window
    assign cell_at_last = cell_number == 5'd24;
    assign cell_back_to_start = scan_idle | cell_at_last;
    assign cell_restart = cell_back_to_start;
    assign cell_at_first = cell_number == 5'd0;
    always @(posedge clk) begin
        if (cell_restart) begin
            cell_number <= 5'd0;
        end
        else begin
            cell_number <= cell_number + 5'd1;
        end
        case (cell_number)
            0: cell_row <= 0;
            1: cell_row <= 0;
            2: cell_row <= 0;
            3: cell_row <= 0;
            4: cell_row <= 0;
            5: cell_row <= 1;
            6: cell_row <= 1;
            7: cell_row <= 1;
            8: cell_row <= 1;
            9: cell_row <= 1;
            10: cell_row <= 2;
            11: cell_row <= 2;
            12: cell_row <= 2;
            13: cell_row <= 2;
            14: cell_row <= 2;
            15: cell_row <= 3;
            16: cell_row <= 3;
            17: cell_row <= 3;
            18: cell_row <= 3;
            19: cell_row <= 3;
            20: cell_row <= 4;
            21: cell_row <= 4;
            22: cell_row <= 4;
            23: cell_row <= 4;
            24: cell_row <= 4;
            25: cell_row <= 4;
            26: cell_row <= 4;
            27: cell_row <= 4;
            28: cell_row <= 4;
            29: cell_row <= 4;
            30: cell_row <= 4;
            default: cell_row <= 4;
        endcase
        case (cell_number)
            0: cell_column <= 0;
            1: cell_column <= 1;
            2: cell_column <= 2;
            3: cell_column <= 3;
            4: cell_column <= 4;
            5: cell_column <= 0;
            6: cell_column <= 1;
            7: cell_column <= 2;
            8: cell_column <= 3;
            9: cell_column <= 4;
            10: cell_column <= 0;
            11: cell_column <= 1;
            12: cell_column <= 2;
            13: cell_column <= 3;
            14: cell_column <= 4;
            15: cell_column <= 0;
            16: cell_column <= 1;
            17: cell_column <= 2;
            18: cell_column <= 3;
            19: cell_column <= 4;
            20: cell_column <= 0;
            21: cell_column <= 1;
            22: cell_column <= 2;
            23: cell_column <= 3;
            24: cell_column <= 4;
            25: cell_column <= 4;
            26: cell_column <= 4;
            27: cell_column <= 4;
            28: cell_column <= 4;
            29: cell_column <= 4;
            30: cell_column <= 4;
            default: cell_column <= 4;
        endcase
        cell_opening <= cell_at_first;
        if (scan_idle) begin
            cell_closing <= 1'b0;
        end
        else begin
            cell_closing <= cell_at_last;
        end
    end

    // x: the way along a line
    assign x_in_middle = x_place == 3'd2;
    assign x_at_edge = ~x_in_middle;
    assign x_feedback = ~(x_lfsr[9] ^ x_lfsr[6]);
    assign x_counted = {x_lfsr[9], x_lfsr[7:0]} == 9'h100;
    assign x_leaving = x_at_edge | x_counted;
    assign x_in_last_place = x_place == 3'd4;
    assign x_wrapping = cell_closing & x_at_end_d1;
    assign x_step_out = cell_closing & x_leaving_d1;
    assign x_moving = x_step_out;
    assign x_back_to_start = scan_idle | x_wrapping;
    assign x_restart = x_back_to_start;
    always @(posedge clk) begin
        if (x_restart) begin
            x_place <= 3'd0;
            x_lfsr <= 10'd0;
        end
        else begin
            if (x_moving) begin
                x_place <= x_place + 3'd1;
            end
            if (cell_closing) begin
                x_lfsr <= {x_lfsr[8:0], x_feedback};
            end
        end
        x_at_end_d1 <= x_in_last_place;
        x_leaving_d1 <= x_leaving;
        case ({x_place, cell_column})
            0: x_source <= 2;
            1: x_source <= 2;
            2: x_source <= 2;
            3: x_source <= 3;
            4: x_source <= 4;
            5: x_source <= 4;
            6: x_source <= 4;
            7: x_source <= 4;
            8: x_source <= 1;
            9: x_source <= 1;
            10: x_source <= 2;
            11: x_source <= 3;
            12: x_source <= 4;
            13: x_source <= 4;
            14: x_source <= 4;
            15: x_source <= 4;
            16: x_source <= 0;
            17: x_source <= 1;
            18: x_source <= 2;
            19: x_source <= 3;
            20: x_source <= 4;
            21: x_source <= 4;
            22: x_source <= 4;
            23: x_source <= 4;
            24: x_source <= 0;
            25: x_source <= 1;
            26: x_source <= 2;
            27: x_source <= 3;
            28: x_source <= 3;
            29: x_source <= 3;
            30: x_source <= 3;
            31: x_source <= 3;
            32: x_source <= 0;
            33: x_source <= 1;
            34: x_source <= 2;
            35: x_source <= 2;
            36: x_source <= 2;
            37: x_source <= 2;
            38: x_source <= 2;
            39: x_source <= 2;
            40: x_source <= 2;
            41: x_source <= 2;
            42: x_source <= 2;
            43: x_source <= 2;
            44: x_source <= 2;
            45: x_source <= 2;
            46: x_source <= 2;
            47: x_source <= 2;
            48: x_source <= 2;
            49: x_source <= 2;
            50: x_source <= 2;
            51: x_source <= 2;
            52: x_source <= 2;
            53: x_source <= 2;
            54: x_source <= 2;
            55: x_source <= 2;
            56: x_source <= 2;
            57: x_source <= 2;
            58: x_source <= 2;
            59: x_source <= 2;
            60: x_source <= 2;
            61: x_source <= 2;
            62: x_source <= 2;
            default: x_source <= 2;
        endcase
    end

    // y: the way down the frame
    assign y_in_middle = y_place == 3'd2;
    assign y_at_edge = ~y_in_middle;
    assign y_feedback = ~(y_lfsr[9] ^ y_lfsr[6]);
    assign y_counted = y_lfsr[8:0] == 9'd135;
    assign y_leaving = y_at_edge | y_counted;
    assign y_in_last_place = y_place == 3'd4;
    assign y_wrapping = x_wrapping & y_at_end_d1;
    assign y_step_out = x_wrapping & y_leaving_d1;
    assign y_moving = y_step_out;
    assign y_back_to_start = scan_idle | y_wrapping;
    assign y_restart = y_back_to_start;
    always @(posedge clk) begin
        if (y_restart) begin
            y_place <= 3'd0;
            y_lfsr <= 10'd0;
        end
        else begin
            if (y_moving) begin
                y_place <= y_place + 3'd1;
            end
            if (x_wrapping) begin
                y_lfsr <= {y_lfsr[8:0], y_feedback};
            end
        end
        y_at_end_d1 <= y_in_last_place;
        y_leaving_d1 <= y_leaving;
        case ({y_place, cell_row})
            0: y_source <= 2;
            1: y_source <= 2;
            2: y_source <= 2;
            3: y_source <= 3;
            4: y_source <= 4;
            5: y_source <= 4;
            6: y_source <= 4;
            7: y_source <= 4;
            8: y_source <= 1;
            9: y_source <= 1;
            10: y_source <= 2;
            11: y_source <= 3;
            12: y_source <= 4;
            13: y_source <= 4;
            14: y_source <= 4;
            15: y_source <= 4;
            16: y_source <= 0;
            17: y_source <= 1;
            18: y_source <= 2;
            19: y_source <= 3;
            20: y_source <= 4;
            21: y_source <= 4;
            22: y_source <= 4;
            23: y_source <= 4;
            24: y_source <= 0;
            25: y_source <= 1;
            26: y_source <= 2;
            27: y_source <= 3;
            28: y_source <= 3;
            29: y_source <= 3;
            30: y_source <= 3;
            31: y_source <= 3;
            32: y_source <= 0;
            33: y_source <= 1;
            34: y_source <= 2;
            35: y_source <= 2;
            36: y_source <= 2;
            37: y_source <= 2;
            38: y_source <= 2;
            39: y_source <= 2;
            40: y_source <= 2;
            41: y_source <= 2;
            42: y_source <= 2;
            43: y_source <= 2;
            44: y_source <= 2;
            45: y_source <= 2;
            46: y_source <= 2;
            47: y_source <= 2;
            48: y_source <= 2;
            49: y_source <= 2;
            50: y_source <= 2;
            51: y_source <= 2;
            52: y_source <= 2;
            53: y_source <= 2;
            54: y_source <= 2;
            55: y_source <= 2;
            56: y_source <= 2;
            57: y_source <= 2;
            58: y_source <= 2;
            59: y_source <= 2;
            60: y_source <= 2;
            61: y_source <= 2;
            62: y_source <= 2;
            default: y_source <= 2;
        endcase
    end

    // fetch: keeps the flags in step with the frame RAM
    assign fetch_first = scan_reading & cell_opening;
    assign fetch_final = x_at_end_d1 & y_at_end_d1;
    always @(posedge clk) begin
        if (rst) begin
            fetch_reading <= 1'b0;
            fetch_wanted_d1 <= 1'b0;
            fetch_wanted_d2 <= 1'b0;
            fetch_wanted_d3 <= 1'b0;
            fetch_first_d1 <= 1'b0;
            fetch_first_d2 <= 1'b0;
            fetch_first_d3 <= 1'b0;
            fetch_first_d4 <= 1'b0;
            fetch_first_d5 <= 1'b0;
        end
        else begin
            fetch_reading <= scan_reading;
            fetch_wanted_d1 <= fetch_reading;
            fetch_wanted_d2 <= fetch_wanted_d1;
            fetch_wanted_d3 <= fetch_wanted_d2;
            fetch_first_d1 <= fetch_first;
            fetch_first_d2 <= fetch_first_d1;
            fetch_first_d3 <= fetch_first_d2;
            fetch_first_d4 <= fetch_first_d3;
            fetch_first_d5 <= fetch_first_d4;
        end
        fetch_final_d1 <= fetch_final;
        fetch_final_d2 <= fetch_final_d1;
        fetch_final_d3 <= fetch_final_d2;
        fetch_final_d4 <= fetch_final_d3;
    end

    always @(posedge clk) begin
        beat <= read_data;
    end

    // stage1: finds bits 7:6 of the result
    assign stage1_half = stage1_at2_enough ? stage1_at3_enough : stage1_at1_enough;
    always @(posedge clk) begin
        stage1_marker_d1 <= fetch_first_d5;
        stage1_marker_d2 <= stage1_marker_d1;
    end

    // stage1_at1: do enough samples reach digit 1?
    assign stage1_at1_from1_bit1 = beat[7] | beat[6];
    assign stage1_at1_reach = stage1_at1_from1_bit1;
    assign stage1_at1_feedback = ~(stage1_at1_lfsr[3] ^ stage1_at1_lfsr[2]);
    assign stage1_at1_counted = {stage1_at1_lfsr[3:2], stage1_at1_lfsr[0]} == 3'd4;
    assign stage1_at1_reaching = stage1_at1_hits & stage1_at1_counted;
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_reach;
        if (stage1_marker_d1) begin
            stage1_at1_lfsr <= 4'd0;
        end
        else if (stage1_at1_hits) begin
            stage1_at1_lfsr <= {stage1_at1_lfsr[2:0], stage1_at1_feedback};
        end
        stage1_at1_enough <= stage1_at1_reaching | (stage1_at1_enough & ~stage1_marker_d2);
    end

    // stage1_at2: do enough samples reach digit 2?
    assign stage1_at2_feedback = ~(stage1_at2_lfsr[3] ^ stage1_at2_lfsr[2]);
    assign stage1_at2_counted = {stage1_at2_lfsr[3:2], stage1_at2_lfsr[0]} == 3'd4;
    assign stage1_at2_reaching = stage1_at2_hits & stage1_at2_counted;
    always @(posedge clk) begin
        stage1_at2_hits <= beat[7];
        if (stage1_marker_d1) begin
            stage1_at2_lfsr <= 4'd0;
        end
        else if (stage1_at2_hits) begin
            stage1_at2_lfsr <= {stage1_at2_lfsr[2:0], stage1_at2_feedback};
        end
        stage1_at2_enough <= stage1_at2_reaching | (stage1_at2_enough & ~stage1_marker_d2);
    end

    // stage1_at3: do enough samples reach digit 3?
    assign stage1_at3_from3_bit1 = beat[7] & beat[6];
    assign stage1_at3_reach = stage1_at3_from3_bit1;
    assign stage1_at3_feedback = ~(stage1_at3_lfsr[3] ^ stage1_at3_lfsr[2]);
    assign stage1_at3_counted = {stage1_at3_lfsr[3:2], stage1_at3_lfsr[0]} == 3'd4;
    assign stage1_at3_reaching = stage1_at3_hits & stage1_at3_counted;
    always @(posedge clk) begin
        stage1_at3_hits <= stage1_at3_reach;
        if (stage1_marker_d1) begin
            stage1_at3_lfsr <= 4'd0;
        end
        else if (stage1_at3_hits) begin
            stage1_at3_lfsr <= {stage1_at3_lfsr[2:0], stage1_at3_feedback};
        end
        stage1_at3_enough <= stage1_at3_reaching | (stage1_at3_enough & ~stage1_marker_d2);
    end

    // stage2: takes over the result so far
    always @(posedge clk) begin
        if (stage2_marker) begin
            stage2_prefix <= {stage1_at2_enough, stage1_half};
        end
    end

    // stage2: finds bits 5:4 of the result
    assign stage2_decided = stage2_plane7 ^ stage2_prefix[1];
    assign stage2_lead = (stage2_decided & stage2_plane7) | (~stage2_decided & stage2_plane6);
    assign stage2_decided_2 = stage2_decided | (stage2_lead ^ stage2_prefix[0]);
    assign stage2_lead_2 = (stage2_decided_2 & stage2_lead) | (~stage2_decided_2 & stage2_plane5);
    assign stage2_half = stage2_at2_enough ? stage2_at3_enough : stage2_at1_enough;
    always @(posedge clk) begin
        stage2_marker_d1 <= stage2_marker;
        stage2_marker_d2 <= stage2_marker_d1;
        if (stage2_marker_d2) begin
            stage2_held_prefix <= stage2_prefix;
        end
    end

    // stage2_at1: do enough samples reach digit 1?
    assign stage2_at1_from1_bit1 = stage2_lead_2 | stage2_plane4;
    assign stage2_at1_reach = (stage2_decided_2 & stage2_lead_2) | (~stage2_decided_2 &
        stage2_at1_from1_bit1);
    assign stage2_at1_feedback = ~(stage2_at1_lfsr[3] ^ stage2_at1_lfsr[2]);
    assign stage2_at1_counted = {stage2_at1_lfsr[3:2], stage2_at1_lfsr[0]} == 3'd4;
    assign stage2_at1_reaching = stage2_at1_hits & stage2_at1_counted;
    always @(posedge clk) begin
        stage2_at1_hits <= stage2_at1_reach;
        if (stage2_marker_d1) begin
            stage2_at1_lfsr <= 4'd0;
        end
        else if (stage2_at1_hits) begin
            stage2_at1_lfsr <= {stage2_at1_lfsr[2:0], stage2_at1_feedback};
        end
        stage2_at1_enough <= stage2_at1_reaching | (stage2_at1_enough & ~stage2_marker_d2);
    end

    // stage2_at2: do enough samples reach digit 2?
    assign stage2_at2_feedback = ~(stage2_at2_lfsr[3] ^ stage2_at2_lfsr[2]);
    assign stage2_at2_counted = {stage2_at2_lfsr[3:2], stage2_at2_lfsr[0]} == 3'd4;
    assign stage2_at2_reaching = stage2_at2_hits & stage2_at2_counted;
    always @(posedge clk) begin
        stage2_at2_hits <= stage2_lead_2;
        if (stage2_marker_d1) begin
            stage2_at2_lfsr <= 4'd0;
        end
        else if (stage2_at2_hits) begin
            stage2_at2_lfsr <= {stage2_at2_lfsr[2:0], stage2_at2_feedback};
        end
        stage2_at2_enough <= stage2_at2_reaching | (stage2_at2_enough & ~stage2_marker_d2);
    end

    // stage2_at3: do enough samples reach digit 3?
    assign stage2_at3_from3_bit1 = stage2_lead_2 & stage2_plane4;
    assign stage2_at3_reach = (stage2_decided_2 & stage2_lead_2) | (~stage2_decided_2 &
        stage2_at3_from3_bit1);
    assign stage2_at3_feedback = ~(stage2_at3_lfsr[3] ^ stage2_at3_lfsr[2]);
    assign stage2_at3_counted = {stage2_at3_lfsr[3:2], stage2_at3_lfsr[0]} == 3'd4;
    assign stage2_at3_reaching = stage2_at3_hits & stage2_at3_counted;
    always @(posedge clk) begin
        stage2_at3_hits <= stage2_at3_reach;
        if (stage2_marker_d1) begin
            stage2_at3_lfsr <= 4'd0;
        end
        else if (stage2_at3_hits) begin
            stage2_at3_lfsr <= {stage2_at3_lfsr[2:0], stage2_at3_feedback};
        end
        stage2_at3_enough <= stage2_at3_reaching | (stage2_at3_enough & ~stage2_marker_d2);
    end

    // stage3: takes over the result so far
    always @(posedge clk) begin
        if (stage3_marker) begin
            stage3_prefix <= stage2_found;
        end
    end

    // stage3: finds bits 3:2 of the result
    assign stage3_decided = stage3_was_decided | (stage3_was_lead ^ stage3_prefix[1]);
    assign stage3_lead = (stage3_decided & stage3_was_lead) | (~stage3_decided & stage3_plane4);
    assign stage3_decided_2 = stage3_decided | (stage3_lead ^ stage3_prefix[0]);
    assign stage3_lead_2 = (stage3_decided_2 & stage3_lead) | (~stage3_decided_2 & stage3_plane3);
    assign stage3_half = stage3_at2_enough ? stage3_at3_enough : stage3_at1_enough;
    always @(posedge clk) begin
        stage3_marker_d1 <= stage3_marker;
        stage3_marker_d2 <= stage3_marker_d1;
        if (stage3_marker_d2) begin
            stage3_held_prefix <= stage3_prefix;
        end
    end

    // stage3_at1: do enough samples reach digit 1?
    assign stage3_at1_from1_bit1 = stage3_lead_2 | stage3_plane2;
    assign stage3_at1_reach = (stage3_decided_2 & stage3_lead_2) | (~stage3_decided_2 &
        stage3_at1_from1_bit1);
    assign stage3_at1_feedback = ~(stage3_at1_lfsr[3] ^ stage3_at1_lfsr[2]);
    assign stage3_at1_counted = {stage3_at1_lfsr[3:2], stage3_at1_lfsr[0]} == 3'd4;
    assign stage3_at1_reaching = stage3_at1_hits & stage3_at1_counted;
    always @(posedge clk) begin
        stage3_at1_hits <= stage3_at1_reach;
        if (stage3_marker_d1) begin
            stage3_at1_lfsr <= 4'd0;
        end
        else if (stage3_at1_hits) begin
            stage3_at1_lfsr <= {stage3_at1_lfsr[2:0], stage3_at1_feedback};
        end
        stage3_at1_enough <= stage3_at1_reaching | (stage3_at1_enough & ~stage3_marker_d2);
    end

    // stage3_at2: do enough samples reach digit 2?
    assign stage3_at2_feedback = ~(stage3_at2_lfsr[3] ^ stage3_at2_lfsr[2]);
    assign stage3_at2_counted = {stage3_at2_lfsr[3:2], stage3_at2_lfsr[0]} == 3'd4;
    assign stage3_at2_reaching = stage3_at2_hits & stage3_at2_counted;
    always @(posedge clk) begin
        stage3_at2_hits <= stage3_lead_2;
        if (stage3_marker_d1) begin
            stage3_at2_lfsr <= 4'd0;
        end
        else if (stage3_at2_hits) begin
            stage3_at2_lfsr <= {stage3_at2_lfsr[2:0], stage3_at2_feedback};
        end
        stage3_at2_enough <= stage3_at2_reaching | (stage3_at2_enough & ~stage3_marker_d2);
    end

    // stage3_at3: do enough samples reach digit 3?
    assign stage3_at3_from3_bit1 = stage3_lead_2 & stage3_plane2;
    assign stage3_at3_reach = (stage3_decided_2 & stage3_lead_2) | (~stage3_decided_2 &
        stage3_at3_from3_bit1);
    assign stage3_at3_feedback = ~(stage3_at3_lfsr[3] ^ stage3_at3_lfsr[2]);
    assign stage3_at3_counted = {stage3_at3_lfsr[3:2], stage3_at3_lfsr[0]} == 3'd4;
    assign stage3_at3_reaching = stage3_at3_hits & stage3_at3_counted;
    always @(posedge clk) begin
        stage3_at3_hits <= stage3_at3_reach;
        if (stage3_marker_d1) begin
            stage3_at3_lfsr <= 4'd0;
        end
        else if (stage3_at3_hits) begin
            stage3_at3_lfsr <= {stage3_at3_lfsr[2:0], stage3_at3_feedback};
        end
        stage3_at3_enough <= stage3_at3_reaching | (stage3_at3_enough & ~stage3_marker_d2);
    end

    // stage4: takes over the result so far
    always @(posedge clk) begin
        if (stage4_marker) begin
            stage4_prefix <= stage3_found;
        end
    end

    // stage4: finds bits 1:0 of the result
    assign stage4_decided = stage4_was_decided | (stage4_was_lead ^ stage4_prefix[1]);
    assign stage4_lead = (stage4_decided & stage4_was_lead) | (~stage4_decided & stage4_plane2);
    assign stage4_decided_2 = stage4_decided | (stage4_lead ^ stage4_prefix[0]);
    assign stage4_lead_2 = (stage4_decided_2 & stage4_lead) | (~stage4_decided_2 & stage4_plane1);
    assign stage4_half = stage4_at2_enough ? stage4_at3_enough : stage4_at1_enough;
    always @(posedge clk) begin
        stage4_marker_d1 <= stage4_marker;
        stage4_marker_d2 <= stage4_marker_d1;
        if (stage4_marker_d2) begin
            stage4_held_prefix <= stage4_prefix;
        end
    end

    // stage4_at1: do enough samples reach digit 1?
    assign stage4_at1_from1_bit1 = stage4_lead_2 | stage4_plane0;
    assign stage4_at1_reach = (stage4_decided_2 & stage4_lead_2) | (~stage4_decided_2 &
        stage4_at1_from1_bit1);
    assign stage4_at1_feedback = ~(stage4_at1_lfsr[3] ^ stage4_at1_lfsr[2]);
    assign stage4_at1_counted = {stage4_at1_lfsr[3:2], stage4_at1_lfsr[0]} == 3'd4;
    assign stage4_at1_reaching = stage4_at1_hits & stage4_at1_counted;
    always @(posedge clk) begin
        stage4_at1_hits <= stage4_at1_reach;
        if (stage4_marker_d1) begin
            stage4_at1_lfsr <= 4'd0;
        end
        else if (stage4_at1_hits) begin
            stage4_at1_lfsr <= {stage4_at1_lfsr[2:0], stage4_at1_feedback};
        end
        stage4_at1_enough <= stage4_at1_reaching | (stage4_at1_enough & ~stage4_marker_d2);
    end

    // stage4_at2: do enough samples reach digit 2?
    assign stage4_at2_feedback = ~(stage4_at2_lfsr[3] ^ stage4_at2_lfsr[2]);
    assign stage4_at2_counted = {stage4_at2_lfsr[3:2], stage4_at2_lfsr[0]} == 3'd4;
    assign stage4_at2_reaching = stage4_at2_hits & stage4_at2_counted;
    always @(posedge clk) begin
        stage4_at2_hits <= stage4_lead_2;
        if (stage4_marker_d1) begin
            stage4_at2_lfsr <= 4'd0;
        end
        else if (stage4_at2_hits) begin
            stage4_at2_lfsr <= {stage4_at2_lfsr[2:0], stage4_at2_feedback};
        end
        stage4_at2_enough <= stage4_at2_reaching | (stage4_at2_enough & ~stage4_marker_d2);
    end

    // stage4_at3: do enough samples reach digit 3?
    assign stage4_at3_from3_bit1 = stage4_lead_2 & stage4_plane0;
    assign stage4_at3_reach = (stage4_decided_2 & stage4_lead_2) | (~stage4_decided_2 &
        stage4_at3_from3_bit1);
    assign stage4_at3_feedback = ~(stage4_at3_lfsr[3] ^ stage4_at3_lfsr[2]);
    assign stage4_at3_counted = {stage4_at3_lfsr[3:2], stage4_at3_lfsr[0]} == 3'd4;
    assign stage4_at3_reaching = stage4_at3_hits & stage4_at3_counted;
    always @(posedge clk) begin
        stage4_at3_hits <= stage4_at3_reach;
        if (stage4_marker_d1) begin
            stage4_at3_lfsr <= 4'd0;
        end
        else if (stage4_at3_hits) begin
            stage4_at3_lfsr <= {stage4_at3_lfsr[2:0], stage4_at3_feedback};
        end
        stage4_at3_enough <= stage4_at3_reaching | (stage4_at3_enough & ~stage4_marker_d2);
    end

    // done: takes over the result so far
    always @(posedge clk) begin
        if (done_marker) begin
            done_prefix <= stage4_found;
        end
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[4] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[3:0] == 4'd11;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign pipe_lapped = {pipe_addresses[3], pipe_addresses[1:0]} == 3'd7;
    assign pipe_fresh_markers = pipe_primed ? pipe_word[3:0] : 4'd0;
    assign stage2_marker = pipe_markers_d1[0];
    assign stage3_marker = pipe_markers_d1[1];
    assign stage4_marker = pipe_markers_d1[2];
    assign done_marker = pipe_markers_d1[3];
    assign stage2_plane0 = pipe_data_d1[0];
    assign stage2_plane1 = pipe_data_d1[1];
    assign stage2_plane2 = pipe_data_d1[2];
    assign stage2_plane3 = pipe_data_d1[3];
    assign stage2_plane4 = pipe_data_d1[4];
    assign stage2_plane5 = pipe_data_d1[5];
    assign stage2_plane6 = pipe_data_d1[6];
    assign stage2_plane7 = pipe_data_d1[7];
    assign stage2_tag = pipe_data_d1[8];
    assign stage3_plane0 = pipe_data_d1[9];
    assign stage3_plane1 = pipe_data_d1[10];
    assign stage3_plane2 = pipe_data_d1[11];
    assign stage3_plane3 = pipe_data_d1[12];
    assign stage3_plane4 = pipe_data_d1[13];
    assign stage3_tag = pipe_data_d1[14];
    assign stage3_was_decided = pipe_data_d1[15];
    assign stage3_was_lead = pipe_data_d1[16];
    assign stage4_plane0 = pipe_data_d1[17];
    assign stage4_plane1 = pipe_data_d1[18];
    assign stage4_plane2 = pipe_data_d1[19];
    assign stage4_tag = pipe_data_d1[20];
    assign stage4_was_decided = pipe_data_d1[21];
    assign stage4_was_lead = pipe_data_d1[22];
    assign done_tag = pipe_data_d1[23];
    always @(posedge clk) begin
        if (rst) begin
            pipe_addresses <= 6'd22;
        end
        else begin
            pipe_addresses <= {pipe_addresses[4:0], pipe_shifted_in};
        end
        pipe_words[pipe_addresses[5:1]] <= pipe_input;
        pipe_word <= pipe_words[pipe_addresses[4:0]];
        if (rst) begin
            pipe_primed <= 1'b0;
            pipe_markers_d1 <= 4'd0;
        end
        else begin
            if (pipe_lapped) begin
                pipe_primed <= 1'b1;
            end
            pipe_markers_d1 <= pipe_fresh_markers;
        end
        pipe_data_d1 <= pipe_word[27:4];
    end

    // done
    always @(posedge clk) begin
        if (rst) begin
            done_valid <= 1'b0;
        end
        else begin
            done_valid <= done_marker;
        end
        done_tag_out <= done_tag;
    end

    // address: the pixel's address, plus the sample's distance from it
    always @(posedge clk) begin
        if (scan_idle) begin
            address_closing_d1 <= 1'b0;
            address_closing_d2 <= 1'b0;
            address_closing_d3 <= 1'b0;
            address_pixel <= 20'hffffc;
        end
        else begin
            address_closing_d1 <= cell_closing;
            address_closing_d2 <= address_closing_d1;
            address_closing_d3 <= address_closing_d2;
            if (address_closing_d3) begin
                address_pixel <= address_pixel + 20'd1;
            end
        end
        case (y_source)
            0: address_row_start <= 6146;
            1: address_row_start <= 7170;
            2: address_row_start <= 2;
            3: address_row_start <= 1026;
            4: address_row_start <= 2050;
            5: address_row_start <= 3074;
            6: address_row_start <= 3074;
            default: address_row_start <= 3074;
        endcase
        address_column <= x_source;
        address_distance <= address_row_start + {10'd0, address_column};
        address_sum <= address_pixel + {address_distance[12], address_distance[12], address_distance[12],
            address_distance[12], address_distance[12], address_distance[12], address_distance[12],
            address_distance};
    end

    // outputs
    assign busy = scan_busy;
    assign read_enable = fetch_wanted_d3;
    assign read_address = address_sum;
    assign out_valid = done_valid;
    assign out_address = address_pixel;
    assign out_result = done_prefix;
    assign out_last = scan_last;

endmodule
