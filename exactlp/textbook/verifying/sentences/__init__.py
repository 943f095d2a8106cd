"""Checking what a writer says between and after the steps."""

from exactlp.textbook.verifying.sentences.statements import Statements

__all__ = ["Statements"]
