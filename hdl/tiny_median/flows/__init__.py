"""Ways into the users' own tool flows."""
