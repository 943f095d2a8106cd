"""Recognising a fraction from its expansion, binary or p-adic, by Euclid's algorithm."""

from __future__ import annotations

from gmpy2 import mpz

from exactlp.watch import checkpoint

_MARGIN = 24  # A random residue passes for a fraction about once in 2^24 times.
_GUARD = 16
_LEAF = 96


def small_multiplier(residue: mpz, modulus: mpz, slack: int = 0) -> mpz | None:
    """The q > 0 for which q and q·residue mod modulus are both remarkably small, if any.

    The remainder may be 2^slack times the size of q.

    >>> small_multiplier(mpz(2**100 * 3 // 7), mpz(2**100))
    mpz(7)
    """
    bits = (modulus.bit_length() + slack) // 2
    _, remainder, _, _, _, q = _reduce(modulus, residue % modulus, bits)
    length = max(remainder.bit_length(), slack) + q.bit_length()
    return abs(q) if length + _MARGIN < modulus.bit_length() else None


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
            signed = [
                row if row[0] >= 0 else (-row[0], -row[1], -row[2]) for row in (first, second)
            ]
            (b, u, v), (a, s, t) = sorted(signed)
            if b.bit_length() <= bits:
                break
        q, r = divmod(a, b)
        a, b, s, t, u, v = b, r, u, v, s - q * u, t - q * v
    limit = mpz(1) << bits
    while b >= limit:
        q, r = divmod(a, b)
        a, b, s, t, u, v = b, r, u, v, s - q * u, t - q * v
    return a, b, s, t, u, v
