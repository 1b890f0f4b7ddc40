"""Small blocks that the cores share. Each takes a scope and wires, and returns wires."""
