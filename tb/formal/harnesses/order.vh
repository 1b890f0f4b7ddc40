// One beat comes out for each that goes in, in order and in time. Follows one beat, which the solver picks.
// The harness supplies `may_pick`, and `may_wait` for the clocks on which the core lacks input.
reg [3:0] inside_core = 0, ahead = 0;
reg was_picked = 0, watching = 0;
(* anyseq *) wire pick;
wire picked = pick && may_pick && taken && !was_picked;
wire due = was_reset && watching && ahead == 0 && m_axis_tvalid;

always @(posedge clk)
    if (rst) {inside_core, was_picked, watching} <= 0;
    else begin
        inside_core <= inside_core + taken - given;
        if (picked || watching && ahead != 0) ahead <= (picked ? inside_core : ahead) - given;
        if (picked) {was_picked, watching} <= 2'b11;
        if (due && given) watching <= 0;
    end

// A bit for each clock in a row on which the core has work, and neither takes a beat nor offers one.
reg [PATIENCE-1:0] stalled = 0;
wire has_work = s_axis_tvalid || inside_core != 0 && !may_wait;
always @(posedge clk) stalled <= rst || taken || m_axis_tvalid || !has_work ? 0 : {stalled, 1'b1};

always @*
    if (was_reset) begin
        no_beat_made_up: assert (!m_axis_tvalid || inside_core != 0);
        no_beat_swallowed: assert (inside_core != 15);
        no_stall: assert (!stalled[PATIENCE-1]);
    end
