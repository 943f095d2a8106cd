"""The nodes of a proof's tree, in the words of proofs/README.md."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpq, mpz


def split(of: str, at: int | mpz) -> str:
    return f"split {of} {mpz(at)}"


def crossed(of: str) -> str:
    return f"crossed {of}"


def leaf(claim: str, rows: Iterable[int], tops: Iterable[int | mpz], bottom: int | mpz) -> str:
    """The claim is "bound" or "empty". The multipliers of these rows are tops / bottom."""
    pairs = [f"{i}:{top}" for i, top in zip(rows, tops, strict=True) if top]
    return " ".join([claim, str(bottom), *pairs])


def leaf_of(claim: str, multipliers: Mapping[int, mpq]) -> str:
    return leaf(claim, multipliers, *Dense.of(list(multipliers.values())).integral())
