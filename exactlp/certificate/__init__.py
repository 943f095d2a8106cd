"""Certificates: making, storing and exporting the proofs that `exactlp.checker` judges."""
