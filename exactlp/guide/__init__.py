"""Guessers: inexact arithmetic proposes a basis, which `exactlp.solving` evaluates exactly."""
