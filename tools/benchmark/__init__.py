"""Measures the cores and two baselines in one run, and writes the manual's page of figures."""
