// Follows one beat, which the solver picks, through a core that has no handshake.
// The harness supplies `delay`, the enabled clocks from that beat to its result.
(* anyseq *) wire pick;
reg watching;
reg [7:0] waited;
wire picked = pick && !watching;
wire [7:0] age = watching ? waited : 0;
wire due = was_reset && watching && age == delay;
wire overdue = was_reset && watching && age > delay;

reg [$bits(rank)-1:0] watched_rank;
reg rank_kept;

always @(posedge clk)
    if (rst) watching <= 0;
    else if (ce && picked) begin
        watching <= 1;
        waited <= 1;
        watched_rank <= rank;
        rank_kept <= 1;
    end else if (ce && age <= delay) begin
        waited <= waited + 1;
        if (age < delay && rank != watched_rank) rank_kept <= 0;
    end

// Enabled clocks since reset, as far as they matter.
reg [7:0] uptime;
always @(posedge clk) uptime <= rst ? 0 : uptime + (ce && uptime < delay);
