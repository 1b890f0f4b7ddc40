// Module finder_runtime
//
// Finds the rank-th highest of each set of up to 250 8-bit unsigned samples, 1 a clock. Sets follow back to
// back or with any gap.
//
// Latency: 9 + 4 * size clocks (1009 at most) from in_first to out_valid.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate finder --passthrough --size 250 --runtime-size --rank runtime --ram block --name finder_runtime
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     size        in     8  beats in a set, 1 to 250; change it in reset
//     rank        in     8  M, for the M-th highest: 1 (the maximum) to 250; a change spoils only the sets
//                           in flight
//     in_first    in     1  high with a set's first beat; the other beats follow on the next clocks
//     in_data     in     8  one beat: a sample
//     out_valid   out    1  high for one clock for each in_first, with that set's result
//     out_result  out    8  the result, from out_valid until the next out_valid
//     out_data    out    8  in_data again, with a set's first beat beside out_valid
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    finder_runtime u_finder_runtime (
        .clk(clk),
        .rst(rst),
        .size(size),
        .rank(rank),
        .in_first(in_first),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result),
        .out_data(out_data)
    );
*/

module finder_runtime (
    input  wire clk,
    input  wire rst,
    input  wire [7:0] size,
    input  wire [7:0] rank,
    input  wire in_first,
    input  wire [7:0] in_data,
    output wire out_valid,
    output wire [7:0] out_result,
    output wire [7:0] out_data
);

    reg  [7:0] beat;

    reg  stage1_marker_d1;
    reg  stage1_marker_d2;
    wire stage1_half;

    wire stage1_at1_from1_bit1;
    wire stage1_at1_reach;
    reg  stage1_at1_hits;
    reg  [7:0] stage1_at1_place;
    wire stage1_at1_one_short;
    wire stage1_at1_reaching;
    reg  stage1_at1_enough;

    reg  stage1_at2_hits;
    reg  [7:0] stage1_at2_place;
    wire stage1_at2_one_short;
    wire stage1_at2_reaching;
    reg  stage1_at2_enough;

    wire stage1_at3_from3_bit1;
    wire stage1_at3_reach;
    reg  stage1_at3_hits;
    reg  [7:0] stage1_at3_place;
    wire stage1_at3_one_short;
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

    reg  stage2_marker_d1;
    reg  stage2_marker_d2;
    wire stage2_decided;
    wire stage2_lead;
    wire stage2_decided_2;
    wire stage2_lead_2;
    wire stage2_half;
    reg  [1:0] stage2_held_prefix;
    reg  [1:0] stage2_held_prefix_2;

    wire stage2_at1_from1_bit1;
    wire stage2_at1_reach;
    reg  stage2_at1_hits;
    reg  [7:0] stage2_at1_place;
    wire stage2_at1_one_short;
    wire stage2_at1_reaching;
    reg  stage2_at1_enough;

    reg  stage2_at2_hits;
    reg  [7:0] stage2_at2_place;
    wire stage2_at2_one_short;
    wire stage2_at2_reaching;
    reg  stage2_at2_enough;

    wire stage2_at3_from3_bit1;
    wire stage2_at3_reach;
    reg  stage2_at3_hits;
    reg  [7:0] stage2_at3_place;
    wire stage2_at3_one_short;
    wire stage2_at3_reaching;
    reg  stage2_at3_enough;

    wire stage3_marker;
    reg  [3:0] stage3_prefix;
    wire stage3_plane0;
    wire stage3_plane1;
    wire stage3_plane2;
    wire stage3_plane3;
    wire stage3_plane4;
    wire stage3_plane5;
    wire stage3_plane6;
    wire stage3_plane7;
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
    reg  [3:0] stage3_held_prefix_2;

    wire stage3_at1_from1_bit1;
    wire stage3_at1_reach;
    reg  stage3_at1_hits;
    reg  [7:0] stage3_at1_place;
    wire stage3_at1_one_short;
    wire stage3_at1_reaching;
    reg  stage3_at1_enough;

    reg  stage3_at2_hits;
    reg  [7:0] stage3_at2_place;
    wire stage3_at2_one_short;
    wire stage3_at2_reaching;
    reg  stage3_at2_enough;

    wire stage3_at3_from3_bit1;
    wire stage3_at3_reach;
    reg  stage3_at3_hits;
    reg  [7:0] stage3_at3_place;
    wire stage3_at3_one_short;
    wire stage3_at3_reaching;
    reg  stage3_at3_enough;

    wire stage4_marker;
    reg  [5:0] stage4_prefix;
    wire stage4_plane0;
    wire stage4_plane1;
    wire stage4_plane2;
    wire stage4_plane3;
    wire stage4_plane4;
    wire stage4_plane5;
    wire stage4_plane6;
    wire stage4_plane7;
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
    reg  [5:0] stage4_held_prefix_2;

    wire stage4_at1_from1_bit1;
    wire stage4_at1_reach;
    reg  stage4_at1_hits;
    reg  [7:0] stage4_at1_place;
    wire stage4_at1_one_short;
    wire stage4_at1_reaching;
    reg  stage4_at1_enough;

    reg  stage4_at2_hits;
    reg  [7:0] stage4_at2_place;
    wire stage4_at2_one_short;
    wire stage4_at2_reaching;
    reg  stage4_at2_enough;

    wire stage4_at3_from3_bit1;
    wire stage4_at3_reach;
    reg  stage4_at3_hits;
    reg  [7:0] stage4_at3_place;
    wire stage4_at3_one_short;
    wire stage4_at3_reaching;
    reg  stage4_at3_enough;

    wire done_marker;
    reg  [7:0] done_prefix;
    wire done_plane0;
    wire done_plane1;
    wire done_plane2;
    wire done_plane3;
    wire done_plane4;
    wire done_plane5;
    wire done_plane6;
    wire done_plane7;

    reg  [7:0] pipe_read_address;
    wire pipe_at_end;
    reg  [7:0] pipe_write_address;
    reg  pipe_lapped;
    (* ram_style = "block", ramstyle = "M10K, no_rw_check", no_rw_check *)
    reg  [39:0] pipe_words [0:255];
    reg  [39:0] pipe_word;
    reg  pipe_primed;
    wire [3:0] pipe_fresh_markers;
    reg  [3:0] pipe_markers_d1;
    reg  [35:0] pipe_data_d1;

    reg  done_valid;

    wire [3:0] stage2_found = {stage2_held_prefix_2, stage2_at2_enough, stage2_half};
    wire [5:0] stage3_found = {stage3_held_prefix_2, stage3_at2_enough, stage3_half};
    wire [7:0] stage4_found = {stage4_held_prefix_2, stage4_at2_enough, stage4_half};
    wire [39:0] pipe_input = {stage4_plane7, stage4_plane6, stage4_plane5, stage4_plane4, stage4_plane3,
        stage4_plane2, stage4_plane1, stage4_plane0, stage3_lead_2, stage3_decided_2, stage3_plane7,
        stage3_plane6, stage3_plane5, stage3_plane4, stage3_plane3, stage3_plane2, stage3_plane1,
        stage3_plane0, stage2_lead_2, stage2_decided_2, stage2_plane7, stage2_plane6, stage2_plane5,
        stage2_plane4, stage2_plane3, stage2_plane2, stage2_plane1, stage2_plane0, beat, stage4_marker,
        stage3_marker, stage2_marker, in_first};
    wire [7:0] sample0 = {done_plane7, done_plane6, done_plane5, done_plane4, done_plane3, done_plane2,
        done_plane1, done_plane0};

    always @(posedge clk) begin
        beat <= in_data;
    end

    // stage1: finds bits 7:6 of the result
    assign stage1_half = stage1_at2_enough ? stage1_at3_enough : stage1_at1_enough;
    always @(posedge clk) begin
        stage1_marker_d1 <= in_first;
        stage1_marker_d2 <= stage1_marker_d1;
    end

    // stage1_at1: do enough samples reach digit 1?
    assign stage1_at1_from1_bit1 = beat[7] | beat[6];
    assign stage1_at1_reach = stage1_at1_from1_bit1;
    assign stage1_at1_one_short = stage1_at1_place == rank;
    assign stage1_at1_reaching = stage1_at1_hits & stage1_at1_one_short;
    always @(posedge clk) begin
        stage1_at1_hits <= stage1_at1_reach;
        if (stage1_marker_d1) begin
            stage1_at1_place <= 8'd1;
        end
        else if (stage1_at1_hits) begin
            stage1_at1_place <= stage1_at1_place + 8'd1;
        end
        stage1_at1_enough <= stage1_at1_reaching | (stage1_at1_enough & ~stage1_marker_d2);
    end

    // stage1_at2: do enough samples reach digit 2?
    assign stage1_at2_one_short = stage1_at2_place == rank;
    assign stage1_at2_reaching = stage1_at2_hits & stage1_at2_one_short;
    always @(posedge clk) begin
        stage1_at2_hits <= beat[7];
        if (stage1_marker_d1) begin
            stage1_at2_place <= 8'd1;
        end
        else if (stage1_at2_hits) begin
            stage1_at2_place <= stage1_at2_place + 8'd1;
        end
        stage1_at2_enough <= stage1_at2_reaching | (stage1_at2_enough & ~stage1_marker_d2);
    end

    // stage1_at3: do enough samples reach digit 3?
    assign stage1_at3_from3_bit1 = beat[7] & beat[6];
    assign stage1_at3_reach = stage1_at3_from3_bit1;
    assign stage1_at3_one_short = stage1_at3_place == rank;
    assign stage1_at3_reaching = stage1_at3_hits & stage1_at3_one_short;
    always @(posedge clk) begin
        stage1_at3_hits <= stage1_at3_reach;
        if (stage1_marker_d1) begin
            stage1_at3_place <= 8'd1;
        end
        else if (stage1_at3_hits) begin
            stage1_at3_place <= stage1_at3_place + 8'd1;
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
        if (stage2_marker_d1) begin
            stage2_held_prefix <= stage2_prefix;
        end
        if (stage2_marker_d2) begin
            stage2_held_prefix_2 <= stage2_held_prefix;
        end
    end

    // stage2_at1: do enough samples reach digit 1?
    assign stage2_at1_from1_bit1 = stage2_lead_2 | stage2_plane4;
    assign stage2_at1_reach = (stage2_decided_2 & stage2_lead_2) | (~stage2_decided_2 &
        stage2_at1_from1_bit1);
    assign stage2_at1_one_short = stage2_at1_place == rank;
    assign stage2_at1_reaching = stage2_at1_hits & stage2_at1_one_short;
    always @(posedge clk) begin
        stage2_at1_hits <= stage2_at1_reach;
        if (stage2_marker_d1) begin
            stage2_at1_place <= 8'd1;
        end
        else if (stage2_at1_hits) begin
            stage2_at1_place <= stage2_at1_place + 8'd1;
        end
        stage2_at1_enough <= stage2_at1_reaching | (stage2_at1_enough & ~stage2_marker_d2);
    end

    // stage2_at2: do enough samples reach digit 2?
    assign stage2_at2_one_short = stage2_at2_place == rank;
    assign stage2_at2_reaching = stage2_at2_hits & stage2_at2_one_short;
    always @(posedge clk) begin
        stage2_at2_hits <= stage2_lead_2;
        if (stage2_marker_d1) begin
            stage2_at2_place <= 8'd1;
        end
        else if (stage2_at2_hits) begin
            stage2_at2_place <= stage2_at2_place + 8'd1;
        end
        stage2_at2_enough <= stage2_at2_reaching | (stage2_at2_enough & ~stage2_marker_d2);
    end

    // stage2_at3: do enough samples reach digit 3?
    assign stage2_at3_from3_bit1 = stage2_lead_2 & stage2_plane4;
    assign stage2_at3_reach = (stage2_decided_2 & stage2_lead_2) | (~stage2_decided_2 &
        stage2_at3_from3_bit1);
    assign stage2_at3_one_short = stage2_at3_place == rank;
    assign stage2_at3_reaching = stage2_at3_hits & stage2_at3_one_short;
    always @(posedge clk) begin
        stage2_at3_hits <= stage2_at3_reach;
        if (stage2_marker_d1) begin
            stage2_at3_place <= 8'd1;
        end
        else if (stage2_at3_hits) begin
            stage2_at3_place <= stage2_at3_place + 8'd1;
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
        if (stage3_marker_d1) begin
            stage3_held_prefix <= stage3_prefix;
        end
        if (stage3_marker_d2) begin
            stage3_held_prefix_2 <= stage3_held_prefix;
        end
    end

    // stage3_at1: do enough samples reach digit 1?
    assign stage3_at1_from1_bit1 = stage3_lead_2 | stage3_plane2;
    assign stage3_at1_reach = (stage3_decided_2 & stage3_lead_2) | (~stage3_decided_2 &
        stage3_at1_from1_bit1);
    assign stage3_at1_one_short = stage3_at1_place == rank;
    assign stage3_at1_reaching = stage3_at1_hits & stage3_at1_one_short;
    always @(posedge clk) begin
        stage3_at1_hits <= stage3_at1_reach;
        if (stage3_marker_d1) begin
            stage3_at1_place <= 8'd1;
        end
        else if (stage3_at1_hits) begin
            stage3_at1_place <= stage3_at1_place + 8'd1;
        end
        stage3_at1_enough <= stage3_at1_reaching | (stage3_at1_enough & ~stage3_marker_d2);
    end

    // stage3_at2: do enough samples reach digit 2?
    assign stage3_at2_one_short = stage3_at2_place == rank;
    assign stage3_at2_reaching = stage3_at2_hits & stage3_at2_one_short;
    always @(posedge clk) begin
        stage3_at2_hits <= stage3_lead_2;
        if (stage3_marker_d1) begin
            stage3_at2_place <= 8'd1;
        end
        else if (stage3_at2_hits) begin
            stage3_at2_place <= stage3_at2_place + 8'd1;
        end
        stage3_at2_enough <= stage3_at2_reaching | (stage3_at2_enough & ~stage3_marker_d2);
    end

    // stage3_at3: do enough samples reach digit 3?
    assign stage3_at3_from3_bit1 = stage3_lead_2 & stage3_plane2;
    assign stage3_at3_reach = (stage3_decided_2 & stage3_lead_2) | (~stage3_decided_2 &
        stage3_at3_from3_bit1);
    assign stage3_at3_one_short = stage3_at3_place == rank;
    assign stage3_at3_reaching = stage3_at3_hits & stage3_at3_one_short;
    always @(posedge clk) begin
        stage3_at3_hits <= stage3_at3_reach;
        if (stage3_marker_d1) begin
            stage3_at3_place <= 8'd1;
        end
        else if (stage3_at3_hits) begin
            stage3_at3_place <= stage3_at3_place + 8'd1;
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
        if (stage4_marker_d1) begin
            stage4_held_prefix <= stage4_prefix;
        end
        if (stage4_marker_d2) begin
            stage4_held_prefix_2 <= stage4_held_prefix;
        end
    end

    // stage4_at1: do enough samples reach digit 1?
    assign stage4_at1_from1_bit1 = stage4_lead_2 | stage4_plane0;
    assign stage4_at1_reach = (stage4_decided_2 & stage4_lead_2) | (~stage4_decided_2 &
        stage4_at1_from1_bit1);
    assign stage4_at1_one_short = stage4_at1_place == rank;
    assign stage4_at1_reaching = stage4_at1_hits & stage4_at1_one_short;
    always @(posedge clk) begin
        stage4_at1_hits <= stage4_at1_reach;
        if (stage4_marker_d1) begin
            stage4_at1_place <= 8'd1;
        end
        else if (stage4_at1_hits) begin
            stage4_at1_place <= stage4_at1_place + 8'd1;
        end
        stage4_at1_enough <= stage4_at1_reaching | (stage4_at1_enough & ~stage4_marker_d2);
    end

    // stage4_at2: do enough samples reach digit 2?
    assign stage4_at2_one_short = stage4_at2_place == rank;
    assign stage4_at2_reaching = stage4_at2_hits & stage4_at2_one_short;
    always @(posedge clk) begin
        stage4_at2_hits <= stage4_lead_2;
        if (stage4_marker_d1) begin
            stage4_at2_place <= 8'd1;
        end
        else if (stage4_at2_hits) begin
            stage4_at2_place <= stage4_at2_place + 8'd1;
        end
        stage4_at2_enough <= stage4_at2_reaching | (stage4_at2_enough & ~stage4_marker_d2);
    end

    // stage4_at3: do enough samples reach digit 3?
    assign stage4_at3_from3_bit1 = stage4_lead_2 & stage4_plane0;
    assign stage4_at3_reach = (stage4_decided_2 & stage4_lead_2) | (~stage4_decided_2 &
        stage4_at3_from3_bit1);
    assign stage4_at3_one_short = stage4_at3_place == rank;
    assign stage4_at3_reaching = stage4_at3_hits & stage4_at3_one_short;
    always @(posedge clk) begin
        stage4_at3_hits <= stage4_at3_reach;
        if (stage4_marker_d1) begin
            stage4_at3_place <= 8'd1;
        end
        else if (stage4_at3_hits) begin
            stage4_at3_place <= stage4_at3_place + 8'd1;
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
    assign pipe_at_end = pipe_read_address == size;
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
    assign stage3_plane0 = pipe_data_d1[8];
    assign stage3_plane1 = pipe_data_d1[9];
    assign stage3_plane2 = pipe_data_d1[10];
    assign stage3_plane3 = pipe_data_d1[11];
    assign stage3_plane4 = pipe_data_d1[12];
    assign stage3_plane5 = pipe_data_d1[13];
    assign stage3_plane6 = pipe_data_d1[14];
    assign stage3_plane7 = pipe_data_d1[15];
    assign stage3_was_decided = pipe_data_d1[16];
    assign stage3_was_lead = pipe_data_d1[17];
    assign stage4_plane0 = pipe_data_d1[18];
    assign stage4_plane1 = pipe_data_d1[19];
    assign stage4_plane2 = pipe_data_d1[20];
    assign stage4_plane3 = pipe_data_d1[21];
    assign stage4_plane4 = pipe_data_d1[22];
    assign stage4_plane5 = pipe_data_d1[23];
    assign stage4_plane6 = pipe_data_d1[24];
    assign stage4_plane7 = pipe_data_d1[25];
    assign stage4_was_decided = pipe_data_d1[26];
    assign stage4_was_lead = pipe_data_d1[27];
    assign done_plane0 = pipe_data_d1[28];
    assign done_plane1 = pipe_data_d1[29];
    assign done_plane2 = pipe_data_d1[30];
    assign done_plane3 = pipe_data_d1[31];
    assign done_plane4 = pipe_data_d1[32];
    assign done_plane5 = pipe_data_d1[33];
    assign done_plane6 = pipe_data_d1[34];
    assign done_plane7 = pipe_data_d1[35];
    always @(posedge clk) begin
        if (rst) begin
            pipe_read_address <= 8'd1;
            pipe_write_address <= 8'd0;
            pipe_lapped <= 1'b0;
        end
        else begin
            pipe_read_address <= pipe_at_end ? 8'd0 : (pipe_read_address + 8'd1);
            pipe_write_address <= pipe_read_address;
            pipe_lapped <= pipe_at_end;
        end
        pipe_words[pipe_write_address] <= pipe_input;
        pipe_word <= pipe_words[pipe_read_address];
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
        pipe_data_d1 <= pipe_word[39:4];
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
    assign out_data = sample0;

endmodule
