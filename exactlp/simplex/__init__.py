"""Dictionaries, and the primal and dual simplex method over them."""
