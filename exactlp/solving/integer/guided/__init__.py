"""The search with floats to guide it. A bad guess costs time and nothing else."""

from exactlp.solving.integer.guided.plan import guided_search

__all__ = ["guided_search"]
