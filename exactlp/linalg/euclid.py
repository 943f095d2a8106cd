"""Recognising a fraction from its expansion, binary or p-adic, by Euclid's algorithm."""

from __future__ import annotations

from exactlp.support.gmp import mpz
from exactlp.support.watch import checkpoint

_MARGIN = 24  # A random residue passes for a fraction about once in 2^24 times.
_GUARD = 16
_LEAF = 96

_Row = tuple[mpz, mpz, mpz]


def small_multiplier(residue: mpz, modulus: mpz, slack: int = 0) -> mpz | None:
    """The q > 0 for which q and q·residue mod modulus are both remarkably small, if any.

    The remainder may be 2^slack times the size of q.

    >>> small_multiplier(mpz(2**100 * 3 // 7), mpz(2**100))
    mpz(7)
    """
    return ContinuedFraction().small_multiplier(residue % modulus, modulus, slack)


class ContinuedFraction:
    """That of one number, known ever more closely. Each call goes on where the last one stopped."""

    def __init__(self) -> None:
        self._rows = (mpz(1), mpz(0)), (mpz(0), mpz(1))

    def small_multiplier(self, residue: mpz, modulus: mpz, slack: int) -> mpz | None:
        """As the function of this name, for a residue/modulus that approximates the number."""
        b, a = _in_order(*((s * modulus + t * residue, s, t) for s, t in self._rows))
        _, remainder, e, f, g, h = _reduce(a[0], b[0], (modulus.bit_length() + slack) // 2)
        self._rows = (
            (e * a[1] + f * b[1], e * a[2] + f * b[2]),
            (g * a[1] + h * b[1], g * a[2] + h * b[2]),
        )
        q = self._rows[1][1]
        length = max(remainder.bit_length(), slack) + q.bit_length()
        return abs(q) if length + _MARGIN < modulus.bit_length() else None


def _in_order(*rows: _Row) -> list[_Row]:
    """Rows of a remainder and its two cofactors, with positive remainders, the smallest first."""
    return sorted(row if row[0] >= 0 else (-row[0], -row[1], -row[2]) for row in rows)


def _reduce(a: mpz, b: mpz, bits: int) -> tuple[mpz, mpz, mpz, mpz, mpz, mpz]:
    """Take Euclid's steps from a ≥ b ≥ 0 until b has at most `bits` bits.

    Returns the new a and b, and the rows (s, t) and (u, v) that make them of the old ones.
    The next g bits of progress depend on the leading 2g bits only, so most steps are taken on
    short numbers and applied to the long ones in bulk (Lehmer's idea, recursively).
    """
    s, t, u, v = mpz(1), mpz(0), mpz(0), mpz(1)
    while (length := a.bit_length()) > 8 * _LEAF and b.bit_length() > bits:
        checkpoint()
        gain = min(length // 8, length - bits - _GUARD)
        if gain >= _LEAF and length - b.bit_length() < gain // 2:
            cut = length - 2 * gain - _GUARD
            _, _, e, f, g, h = _reduce(a >> cut, b >> cut, gain + _GUARD)
            first = e * a + f * b, e * s + f * u, e * t + f * v
            second = g * a + h * b, g * s + h * u, g * t + h * v
            # The last short step may be off by one; any unimodular step is harmless, though.
            (b, u, v), (a, s, t) = _in_order(first, second)
            if b.bit_length() <= bits:
                break
        q, r = divmod(a, b)
        a, b, s, t, u, v = b, r, u, v, s - q * u, t - q * v
    limit = mpz(1) << bits
    while b >= limit:
        q, r = divmod(a, b)
        a, b, s, t, u, v = b, r, u, v, s - q * u, t - q * v
    return a, b, s, t, u, v
