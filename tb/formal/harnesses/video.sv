// Video, fed well-formed frames: one beat out for each beat in, and each pixel is the rank of its window.
module video (input wire clk);
    `include "common.vh"
    `include "frames.vh"

    reg [2:0] in_y, in_x;
    wire between_frames = {in_y, in_x} == 0;
    always @(posedge clk)
        if (rst) {in_y, in_x} <= 0;
        else if (taken) {in_y, in_x} <= after(in_y, in_x);
    always @*
        if (was_reset && s_axis_tvalid)
            assume (s_axis_tuser == between_frames && s_axis_tlast == (in_x == BEATS - 1));

    // The watched beat is a frame's first.
    wire may_pick = between_frames, may_wait = !between_frames;
    `include "order.vh"

    reg coming_in, going_out;
    wire in_frame = picked || coming_in && !between_frames;
    wire out_frame = due || was_reset && going_out && {out_y, out_x} != 0;
    always @(posedge clk) {coming_in, going_out} <= rst ? 0 : {in_frame, out_frame};

    // The pixel to check.
    (* anyconst *) wire [2:0] y, x;
    always @* assume (y < HEIGHT && x < WIDTH);

    // WEIGHTS tells how often each pixel of the frame lies in each pixel's window, borders included.
    reg [3:0] reaching, more_reaching;
    reg [$bits(rank)-1:0] watched_rank;
    wire [4*WIDTH*HEIGHT-1:0] weights = WEIGHTS >> 4 * WIDTH * HEIGHT * (y * WIDTH + x);
    always @* begin
        more_reaching = !picked ? reaching : reaches(BORDER_VALUE) ? OUTSIDE >> 4 * (y * WIDTH + x) : 0;
        for (int lane = 0; lane < PER_BEAT; lane++)
            if (reaches(s_axis_tdata[lane*BITS +: BITS]))
                more_reaching += weights >> 4 * (in_y * WIDTH + in_x * PER_BEAT + lane);
    end
    always @(posedge clk) begin
        if (taken && in_frame) reaching <= more_reaching;
        if (picked) watched_rank <= rank;
    end

    wire shown = out_frame && m_axis_tvalid && out_y == y && out_x == x / PER_BEAT;
    wire defined = shown && 1 <= watched_rank && watched_rank <= SIZE;
    wire [BITS-1:0] result = m_axis_tdata >> x % PER_BEAT * BITS;
    always @* begin
        if (was_reset) no_false_alarm: assert (!frame_error);
        if (defined) result_is_rank: assert (reaches(result) == (reaching >= watched_rank));
        high_result: cover (defined && reaches(result) && result != 0 && was_interrupted);
        last_pixel: cover (defined && !reaches(result) && after(out_y, out_x) == 0);
    end
endmodule
