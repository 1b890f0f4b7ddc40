// What every harness starts with. The test writes core.vh: the parameters, a wire for each port, and the core.
// Every input is free on every clock, and so is the power-up state of the core's registers and RAMs.
`include "core.vh"

// The first clock is a reset. A bounded proof has no other: as the state before it is arbitrary, it stands for
// a reset at any time, and the solver's work is better spent on depth.
reg was_reset = 0;
always @(posedge clk) was_reset <= 1;
always @* if (!was_reset || BOUNDED) assume (rst == !was_reset);

// For cover statements: a reset has come in the midst of work, if the proof allows one.
reg was_running = 0, was_interrupted = BOUNDED;
always @(posedge clk) begin
    was_running <= !rst;
    if (was_running && rst) was_interrupted <= 1;
end

// The M-th highest sample is at least T exactly when M or more samples are. To prove that for every T is to
// prove the result, with no sorting. The solver picks T, and keeps it.
(* anyconst *) wire [BITS-1:0] threshold;

function reaches(input [BITS-1:0] sample);
    reaches = SIGNED ? $signed(sample) >= $signed(threshold) : sample >= threshold;
endfunction
