// Any kind, fed anything at all. The only assertions are those of `checked_ram`.
module addresses (input wire clk);
    `include "common.vh"

    // A finder's size changes only in reset.
    reg [$bits(size)-1:0] old_size;
    always @(posedge clk) old_size <= size;
    always @* if (SIZE_LIMIT) assume (1 <= size && size <= SIZE_LIMIT && (rst || size == old_size));
endmodule
