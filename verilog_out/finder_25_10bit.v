// Module finder_25_10bit
//
// Finds the median of each set of 25 10-bit unsigned samples, 1 a clock. Sets follow back to back or with
// any gap.
//
// Latency: 136 clocks from in_first to out_valid.
//
// Made by tiny-median 0.1.0. Do not edit; make it again with
//
//     tiny-median generate finder --size 25 --bits 10 --name finder_25_10bit
//
// Ports
//
//     clk         in     1  the clock; everything happens on its rising edge
//     rst         in     1  synchronous reset, active high; one clock is enough
//     in_first    in     1  high with a set's first beat; the other beats follow on the next clocks
//     in_data     in    10  one beat: a sample
//     out_valid   out    1  high for one clock for each in_first, with that set's result
//     out_result  out   10  the result, from out_valid until the next out_valid
//
// After Jinyuan Wu's Tiny Median Filter. The generated code is free to use under the MIT licence.
//
/* To instantiate:

    finder_25_10bit u_finder_25_10bit (
        .clk(clk),
        .rst(rst),
        .in_first(in_first),
        .in_data(in_data),
        .out_valid(out_valid),
        .out_result(out_result)
    );
*/

module finder_25_10bit (
    input  wire clk,
    input  wire rst,
    input  wire in_first,
    input  wire [9:0] in_data,
    output wire out_valid,
    output wire [9:0] out_result
);

    reg  [9:0] beat;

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
    wire stage2_plane8;
    wire stage2_plane9;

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
    wire stage3_plane5;
    wire stage3_plane6;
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
    wire stage4_plane3;
    wire stage4_plane4;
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

    wire stage5_marker;
    reg  [7:0] stage5_prefix;
    wire stage5_plane0;
    wire stage5_plane1;
    wire stage5_plane2;
    wire stage5_was_decided;
    wire stage5_was_lead;

    reg  stage5_marker_d1;
    reg  stage5_marker_d2;
    wire stage5_decided;
    wire stage5_lead;
    wire stage5_decided_2;
    wire stage5_lead_2;
    wire stage5_half;
    reg  [7:0] stage5_held_prefix;

    wire stage5_at1_from1_bit1;
    wire stage5_at1_reach;
    reg  stage5_at1_hits;
    reg  [3:0] stage5_at1_lfsr;
    wire stage5_at1_feedback;
    wire stage5_at1_counted;
    wire stage5_at1_reaching;
    reg  stage5_at1_enough;

    reg  stage5_at2_hits;
    reg  [3:0] stage5_at2_lfsr;
    wire stage5_at2_feedback;
    wire stage5_at2_counted;
    wire stage5_at2_reaching;
    reg  stage5_at2_enough;

    wire stage5_at3_from3_bit1;
    wire stage5_at3_reach;
    reg  stage5_at3_hits;
    reg  [3:0] stage5_at3_lfsr;
    wire stage5_at3_feedback;
    wire stage5_at3_counted;
    wire stage5_at3_reaching;
    reg  stage5_at3_enough;

    wire done_marker;
    reg  [9:0] done_prefix;

    reg  [5:0] pipe_addresses;
    wire pipe_feedback;
    wire pipe_turning;
    wire pipe_shifted_in;
    wire pipe_lapped;
    (* ram_style = "auto", ramstyle = "no_rw_check", no_rw_check *)
    reg  [35:0] pipe_words [0:31];
    reg  [35:0] pipe_word;
    reg  pipe_primed;
    wire [4:0] pipe_fresh_markers;
    reg  [4:0] pipe_markers_d1;
    reg  [30:0] pipe_data_d1;

    reg  done_valid;

    wire [3:0] stage2_found = {stage2_held_prefix, stage2_at2_enough, stage2_half};
    wire [5:0] stage3_found = {stage3_held_prefix, stage3_at2_enough, stage3_half};
    wire [7:0] stage4_found = {stage4_held_prefix, stage4_at2_enough, stage4_half};
    wire [9:0] stage5_found = {stage5_held_prefix, stage5_at2_enough, stage5_half};
    wire [35:0] pipe_input = {stage4_lead_2, stage4_decided_2, stage4_plane2, stage4_plane1, stage4_plane0,
        stage3_lead_2, stage3_decided_2, stage3_plane4, stage3_plane3, stage3_plane2, stage3_plane1,
        stage3_plane0, stage2_lead_2, stage2_decided_2, stage2_plane6, stage2_plane5, stage2_plane4,
        stage2_plane3, stage2_plane2, stage2_plane1, stage2_plane0, beat, stage5_marker, stage4_marker,
        stage3_marker, stage2_marker, in_first};

    always @(posedge clk) begin
        beat <= in_data;
    end

    // stage1: finds bits 9:8 of the result
    assign stage1_half = stage1_at2_enough ? stage1_at3_enough : stage1_at1_enough;
    always @(posedge clk) begin
        stage1_marker_d1 <= in_first;
        stage1_marker_d2 <= stage1_marker_d1;
    end

    // stage1_at1: do enough samples reach digit 1?
    assign stage1_at1_from1_bit1 = beat[9] | beat[8];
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
        stage1_at2_hits <= beat[9];
        if (stage1_marker_d1) begin
            stage1_at2_lfsr <= 4'd0;
        end
        else if (stage1_at2_hits) begin
            stage1_at2_lfsr <= {stage1_at2_lfsr[2:0], stage1_at2_feedback};
        end
        stage1_at2_enough <= stage1_at2_reaching | (stage1_at2_enough & ~stage1_marker_d2);
    end

    // stage1_at3: do enough samples reach digit 3?
    assign stage1_at3_from3_bit1 = beat[9] & beat[8];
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

    // stage2: finds bits 7:6 of the result
    assign stage2_decided = stage2_plane9 ^ stage2_prefix[1];
    assign stage2_lead = (stage2_decided & stage2_plane9) | (~stage2_decided & stage2_plane8);
    assign stage2_decided_2 = stage2_decided | (stage2_lead ^ stage2_prefix[0]);
    assign stage2_lead_2 = (stage2_decided_2 & stage2_lead) | (~stage2_decided_2 & stage2_plane7);
    assign stage2_half = stage2_at2_enough ? stage2_at3_enough : stage2_at1_enough;
    always @(posedge clk) begin
        stage2_marker_d1 <= stage2_marker;
        stage2_marker_d2 <= stage2_marker_d1;
        if (stage2_marker_d2) begin
            stage2_held_prefix <= stage2_prefix;
        end
    end

    // stage2_at1: do enough samples reach digit 1?
    assign stage2_at1_from1_bit1 = stage2_lead_2 | stage2_plane6;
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
    assign stage2_at3_from3_bit1 = stage2_lead_2 & stage2_plane6;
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

    // stage3: finds bits 5:4 of the result
    assign stage3_decided = stage3_was_decided | (stage3_was_lead ^ stage3_prefix[1]);
    assign stage3_lead = (stage3_decided & stage3_was_lead) | (~stage3_decided & stage3_plane6);
    assign stage3_decided_2 = stage3_decided | (stage3_lead ^ stage3_prefix[0]);
    assign stage3_lead_2 = (stage3_decided_2 & stage3_lead) | (~stage3_decided_2 & stage3_plane5);
    assign stage3_half = stage3_at2_enough ? stage3_at3_enough : stage3_at1_enough;
    always @(posedge clk) begin
        stage3_marker_d1 <= stage3_marker;
        stage3_marker_d2 <= stage3_marker_d1;
        if (stage3_marker_d2) begin
            stage3_held_prefix <= stage3_prefix;
        end
    end

    // stage3_at1: do enough samples reach digit 1?
    assign stage3_at1_from1_bit1 = stage3_lead_2 | stage3_plane4;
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
    assign stage3_at3_from3_bit1 = stage3_lead_2 & stage3_plane4;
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

    // stage4: finds bits 3:2 of the result
    assign stage4_decided = stage4_was_decided | (stage4_was_lead ^ stage4_prefix[1]);
    assign stage4_lead = (stage4_decided & stage4_was_lead) | (~stage4_decided & stage4_plane4);
    assign stage4_decided_2 = stage4_decided | (stage4_lead ^ stage4_prefix[0]);
    assign stage4_lead_2 = (stage4_decided_2 & stage4_lead) | (~stage4_decided_2 & stage4_plane3);
    assign stage4_half = stage4_at2_enough ? stage4_at3_enough : stage4_at1_enough;
    always @(posedge clk) begin
        stage4_marker_d1 <= stage4_marker;
        stage4_marker_d2 <= stage4_marker_d1;
        if (stage4_marker_d2) begin
            stage4_held_prefix <= stage4_prefix;
        end
    end

    // stage4_at1: do enough samples reach digit 1?
    assign stage4_at1_from1_bit1 = stage4_lead_2 | stage4_plane2;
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
    assign stage4_at3_from3_bit1 = stage4_lead_2 & stage4_plane2;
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

    // stage5: takes over the result so far
    always @(posedge clk) begin
        if (stage5_marker) begin
            stage5_prefix <= stage4_found;
        end
    end

    // stage5: finds bits 1:0 of the result
    assign stage5_decided = stage5_was_decided | (stage5_was_lead ^ stage5_prefix[1]);
    assign stage5_lead = (stage5_decided & stage5_was_lead) | (~stage5_decided & stage5_plane2);
    assign stage5_decided_2 = stage5_decided | (stage5_lead ^ stage5_prefix[0]);
    assign stage5_lead_2 = (stage5_decided_2 & stage5_lead) | (~stage5_decided_2 & stage5_plane1);
    assign stage5_half = stage5_at2_enough ? stage5_at3_enough : stage5_at1_enough;
    always @(posedge clk) begin
        stage5_marker_d1 <= stage5_marker;
        stage5_marker_d2 <= stage5_marker_d1;
        if (stage5_marker_d2) begin
            stage5_held_prefix <= stage5_prefix;
        end
    end

    // stage5_at1: do enough samples reach digit 1?
    assign stage5_at1_from1_bit1 = stage5_lead_2 | stage5_plane0;
    assign stage5_at1_reach = (stage5_decided_2 & stage5_lead_2) | (~stage5_decided_2 &
        stage5_at1_from1_bit1);
    assign stage5_at1_feedback = ~(stage5_at1_lfsr[3] ^ stage5_at1_lfsr[2]);
    assign stage5_at1_counted = {stage5_at1_lfsr[3:2], stage5_at1_lfsr[0]} == 3'd4;
    assign stage5_at1_reaching = stage5_at1_hits & stage5_at1_counted;
    always @(posedge clk) begin
        stage5_at1_hits <= stage5_at1_reach;
        if (stage5_marker_d1) begin
            stage5_at1_lfsr <= 4'd0;
        end
        else if (stage5_at1_hits) begin
            stage5_at1_lfsr <= {stage5_at1_lfsr[2:0], stage5_at1_feedback};
        end
        stage5_at1_enough <= stage5_at1_reaching | (stage5_at1_enough & ~stage5_marker_d2);
    end

    // stage5_at2: do enough samples reach digit 2?
    assign stage5_at2_feedback = ~(stage5_at2_lfsr[3] ^ stage5_at2_lfsr[2]);
    assign stage5_at2_counted = {stage5_at2_lfsr[3:2], stage5_at2_lfsr[0]} == 3'd4;
    assign stage5_at2_reaching = stage5_at2_hits & stage5_at2_counted;
    always @(posedge clk) begin
        stage5_at2_hits <= stage5_lead_2;
        if (stage5_marker_d1) begin
            stage5_at2_lfsr <= 4'd0;
        end
        else if (stage5_at2_hits) begin
            stage5_at2_lfsr <= {stage5_at2_lfsr[2:0], stage5_at2_feedback};
        end
        stage5_at2_enough <= stage5_at2_reaching | (stage5_at2_enough & ~stage5_marker_d2);
    end

    // stage5_at3: do enough samples reach digit 3?
    assign stage5_at3_from3_bit1 = stage5_lead_2 & stage5_plane0;
    assign stage5_at3_reach = (stage5_decided_2 & stage5_lead_2) | (~stage5_decided_2 &
        stage5_at3_from3_bit1);
    assign stage5_at3_feedback = ~(stage5_at3_lfsr[3] ^ stage5_at3_lfsr[2]);
    assign stage5_at3_counted = {stage5_at3_lfsr[3:2], stage5_at3_lfsr[0]} == 3'd4;
    assign stage5_at3_reaching = stage5_at3_hits & stage5_at3_counted;
    always @(posedge clk) begin
        stage5_at3_hits <= stage5_at3_reach;
        if (stage5_marker_d1) begin
            stage5_at3_lfsr <= 4'd0;
        end
        else if (stage5_at3_hits) begin
            stage5_at3_lfsr <= {stage5_at3_lfsr[2:0], stage5_at3_feedback};
        end
        stage5_at3_enough <= stage5_at3_reaching | (stage5_at3_enough & ~stage5_marker_d2);
    end

    // done: takes over the result so far
    always @(posedge clk) begin
        if (done_marker) begin
            done_prefix <= stage5_found;
        end
    end

    // pipe: every delay line of this length, side by side
    assign pipe_feedback = ~(pipe_addresses[4] ^ pipe_addresses[2]);
    assign pipe_turning = pipe_addresses[3:0] == 4'd11;
    assign pipe_shifted_in = pipe_feedback ^ pipe_turning;
    assign pipe_lapped = {pipe_addresses[3], pipe_addresses[1:0]} == 3'd7;
    assign pipe_fresh_markers = pipe_primed ? pipe_word[4:0] : 5'd0;
    assign stage2_marker = pipe_markers_d1[0];
    assign stage3_marker = pipe_markers_d1[1];
    assign stage4_marker = pipe_markers_d1[2];
    assign stage5_marker = pipe_markers_d1[3];
    assign done_marker = pipe_markers_d1[4];
    assign stage2_plane0 = pipe_data_d1[0];
    assign stage2_plane1 = pipe_data_d1[1];
    assign stage2_plane2 = pipe_data_d1[2];
    assign stage2_plane3 = pipe_data_d1[3];
    assign stage2_plane4 = pipe_data_d1[4];
    assign stage2_plane5 = pipe_data_d1[5];
    assign stage2_plane6 = pipe_data_d1[6];
    assign stage2_plane7 = pipe_data_d1[7];
    assign stage2_plane8 = pipe_data_d1[8];
    assign stage2_plane9 = pipe_data_d1[9];
    assign stage3_plane0 = pipe_data_d1[10];
    assign stage3_plane1 = pipe_data_d1[11];
    assign stage3_plane2 = pipe_data_d1[12];
    assign stage3_plane3 = pipe_data_d1[13];
    assign stage3_plane4 = pipe_data_d1[14];
    assign stage3_plane5 = pipe_data_d1[15];
    assign stage3_plane6 = pipe_data_d1[16];
    assign stage3_was_decided = pipe_data_d1[17];
    assign stage3_was_lead = pipe_data_d1[18];
    assign stage4_plane0 = pipe_data_d1[19];
    assign stage4_plane1 = pipe_data_d1[20];
    assign stage4_plane2 = pipe_data_d1[21];
    assign stage4_plane3 = pipe_data_d1[22];
    assign stage4_plane4 = pipe_data_d1[23];
    assign stage4_was_decided = pipe_data_d1[24];
    assign stage4_was_lead = pipe_data_d1[25];
    assign stage5_plane0 = pipe_data_d1[26];
    assign stage5_plane1 = pipe_data_d1[27];
    assign stage5_plane2 = pipe_data_d1[28];
    assign stage5_was_decided = pipe_data_d1[29];
    assign stage5_was_lead = pipe_data_d1[30];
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
            pipe_markers_d1 <= 5'd0;
        end
        else begin
            if (pipe_lapped) begin
                pipe_primed <= 1'b1;
            end
            pipe_markers_d1 <= pipe_fresh_markers;
        end
        pipe_data_d1 <= pipe_word[35:5];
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

endmodule
