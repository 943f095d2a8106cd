"""Exact sparse linear systems. Rows and columns are keyed by name."""
