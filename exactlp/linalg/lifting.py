"""Numeric-symbolic lifting: an exact solution from a floating-point factorisation.

Each round solves for the residual r in floats, rounds 2^k times that solution to integer digits d,
and updates r ← 2^k·r − B·d in exact integers. So the digits spell out the binary expansion of the
true solution, whatever the float errors were; those only limit k. A continued fraction then finds
the denominator, and the result is accepted only if it solves the system exactly.

The residual is held modulo 2^64, where overflow on the way is harmless. If it can outgrow 63 bits,
a float copy says how many times 2^64 is missing.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable

import numpy as np
from gmpy2 import mpz

from exactlp.linalg.euclid import small_multiplier
from exactlp.linalg.integer_system import IntegerSystem
from exactlp.linalg.kernel import Array, FloatFactor, UnsuitableError
from exactlp.linalg.vector import Matrix, Vector
from exactlp.watch import checkpoint

_DIGIT_BITS = 46  # Digits leave a few of a double's 53 bits to the float solver's errors.
_LEAST_GAIN = 4
_ERROR_BITS = 64  # How far from the truth a sum of expansions may be, in its last places.
_SPARE_BITS = 256
_LIMB = 2**32 - 1


class Lifting:
    """Solves with a square matrix and its transpose from one float factorisation.

    `budget` caps the bits in the expansion of a whole solution.
    """

    def __init__(
        self, rows: Matrix, columns: Matrix, factor: FloatFactor, budget: float = math.inf
    ) -> None:
        plain, transposed = IntegerSystem(rows, columns), IntegerSystem(columns, rows)
        scales = plain.scales + transposed.scales
        if max(plain.widths + transposed.widths) > 96 or max(scales).bit_length() > 500:
            raise UnsuitableError
        # The float solver gets the rational matrix, equilibrated.
        values = np.array(plain.values, dtype=float)
        by_row = 1 / np.maximum.reduceat(abs(values), plain.starts[:-1])
        values *= np.repeat(by_row, np.diff(plain.starts))
        by_column = np.zeros(len(columns))
        np.maximum.at(by_column, plain.indices, abs(values))
        by_column = 1 / by_column
        solve = factor(plain.starts, plain.indices, values * by_column[plain.indices])
        if solve is None:
            raise UnsuitableError
        out = by_row * np.array(plain.scales, dtype=float)
        into = by_column / np.array(transposed.scales, dtype=float)
        self._sides = (
            _Side(plain, lambda r: _normalised(solve, r * by_row, False) * by_column),
            _Side(transposed, lambda r: _normalised(solve, r * into, True) * out),
        )
        # Solutions of both systems have nearly the same denominator, a divisor of the determinant.
        self._hint, self._budget = mpz(1), budget
        # A singular system may be solvable for our right-hand side, but not for a random one.
        noise = random.Random(0)
        probe = [mpz(noise.getrandbits(width)) for width in plain.widths]
        _Expansion(self._sides[0], probe).extend(128)

    def solve(self, rhs: Vector, transposed: bool) -> Vector:
        side = self._sides[transposed]
        rhs = rhs.integral()
        b = side.system.scaled(rhs)
        expansion = _Expansion(side, b)
        hint = self._hint
        bits = _SPARE_BITS
        # By Hadamard's inequality no denominator has more than sum(widths) bits.
        while bits < 4 * (sum(side.system.widths) + hint.bit_length() + _SPARE_BITS):
            if (bits + max(b).bit_length()) * len(b) > self._budget:
                break
            expansion.extend(bits)
            known = hint if expansion.bits >= hint.bit_length() + _SPARE_BITS else mpz(1)
            found = expansion.recognise(known)
            if found is not None and (x := side.system.solution(*found, b)) is not None:
                x = x.reduced()
                self._hint = max(hint, x.denominator)
                return Vector(x.numerators, x.denominator * rhs.denominator)
            if known == 1 < hint:
                bits = min(4 * bits, hint.bit_length() + _SPARE_BITS)
            else:
                bits += max(128, (bits - known.bit_length()) // 4)
        raise UnsuitableError


def _normalised(solve: Callable[[Array, bool], Array], rhs: Array, transposed: bool) -> Array:
    """Solve at a magnitude where the float solver takes no entry for noise."""
    scale = 2.0**30 / (abs(rhs).max() or 1.0)
    return solve(rhs * scale, transposed) / scale


class _Side:
    """One orientation of the system, as arrays."""

    def __init__(self, system: IntegerSystem, solve: Callable[[Array], Array]) -> None:
        self.system, self.solve = system, solve
        width = max(system.widths)
        self.floats = np.array(system.values, dtype=float) if width > 56 else None
        self.words = _words(system.values) if width > 56 else np.array(system.values, np.int64)
        # The float copy of B·d must be right to within 2^62.
        self.digit_bits = min(_DIGIT_BITS, 112 - width)

    def times(self, entries: Array, digits: Array) -> Array:
        return np.add.reduceat(entries * digits[self.system.indices], self.system.starts[:-1])


def _words(integers: list[int]) -> Array:
    """The integers modulo 2^64."""
    return np.array([value & (2**64 - 1) for value in integers], dtype=np.uint64).view(np.int64)


class _Expansion:
    """The solution of Bx = b to ever more binary places: x ≈ Σ digits·2^−place.

    The places start below zero, where all of b·2^place is still a fraction; its bits join the
    integer residual as the places pass them. So b may have any length.
    """

    def __init__(self, side: _Side, b: list[mpz]) -> None:
        self._side, self._pending = side, b
        self.bits = -max(value.bit_length() for value in b) - 8
        self._exact, self._rough = np.zeros(len(b), dtype=np.int64), np.zeros(len(b))
        # Column j of the limbs is entry j in base 2^32; limb i has the unit 2^−(origin + 32i).
        self._origin = self.bits - 96
        self._limbs = np.zeros((0, len(b)), dtype=np.int64)

    def extend(self, bits: int) -> None:
        """Lift until `bits` places after the point are known."""
        side = self._side
        if (needed := (bits - self._origin) // 32 + 5) > len(self._limbs):
            room = np.zeros((3 * needed, len(self._pending)), dtype=np.int64)
            room[: len(self._limbs)] = self._limbs
            self._limbs = room
        slow_rounds = 0
        while self.bits < bits:
            checkpoint(f"lifting: {max(self.bits, 0):,} bits")
            x = side.solve(self._rough + self._fraction() if self.bits < 0 else self._rough)
            size = abs(x).max()
            gain = side.digit_bits - max(math.frexp(size)[1], 0)
            slow_rounds = slow_rounds + 1 if gain < _LEAST_GAIN else 0
            if gain < 0 or slow_rounds > 4 or not math.isfinite(size):
                raise UnsuitableError
            self._subtract(np.rint(x * 2.0**gain), gain)

    def _fraction(self) -> Array:
        return np.array([float((v << 120) >> -self.bits) for v in self._pending]) * 2.0**-120

    def _feed(self, shift: int) -> Array:
        """Take the nearest integers to pending·2^shift out of what is pending."""
        if shift >= 0:
            return np.array([int(value << shift) for value in self._pending])
        half = mpz(1) << (-shift - 1)
        whole = [(value + half) >> -shift for value in self._pending]
        self._pending = [v - (w << -shift) for v, w in zip(self._pending, whole, strict=True)]
        return np.array(list(map(int, whole)))

    def _subtract(self, rounded: Array, gain: int) -> None:
        """Move on by `gain` places, with these digits."""
        side, digits = self._side, rounded.astype(np.int64)
        fed = self._feed(self.bits + gain) if self.bits < 0 else 0
        exact = (self._exact << gain) + fed - side.times(side.words, digits)
        rough = exact.astype(float)
        if side.floats is not None:
            estimate = self._rough * 2.0**gain + fed - side.times(side.floats, rounded)
            rough += np.rint((estimate - rough) * 2.0**-64) * 2.0**64
        self._exact, self._rough = exact, rough
        self.bits += gain
        limb, inside = divmod(self.bits - self._origin, 32)
        self._limbs[limb] += digits >> inside
        self._limbs[limb + 1] += (digits & ((1 << inside) - 1)) << (32 - inside)

    def recognise(self, known: mpz) -> tuple[list[mpz], mpz] | None:
        """Guess numerators and their denominator, a multiple of `known`."""
        # A random combination of the entries most likely has their whole denominator.
        noise = random.Random(self.bits).randbytes(2 * len(self._pending))
        weights = np.frombuffer(noise, dtype="<u2").astype(np.int64) // 32 + 1
        limbs, places = self._leading(self.bits)
        high, low = (limbs >> 32) @ weights, (limbs & _LIMB) @ weights
        combined = (_join(high.tolist()) << 32) + _join(low.tolist())
        factor = _missing_factor(combined * known, places, known.bit_length())
        if factor is None:
            return None
        denominator = known * factor
        # What it misses is small, so a few bits beyond the denominator's length settle the rest.
        limbs, places = self._leading(min(self.bits, denominator.bit_length() + _SPARE_BITS))
        data = _carried(limbs).T.astype(">u4", order="C")
        half = mpz(1) << (places - 1)
        tops: list[mpz] = []
        for entry in data:
            checkpoint()
            product = mpz(int.from_bytes(entry.tobytes(), "big", signed=True)) * denominator
            top = (product + half) >> places
            if (product - (top << places)).bit_length() > denominator.bit_length() + _ERROR_BITS:
                factor = _missing_factor(product, places, denominator.bit_length())
                if factor is None:
                    return None
                denominator *= factor
                tops = [earlier * factor for earlier in tops]
                top = (product * factor + half) >> places
            tops.append(top)
        return tops, denominator

    def _leading(self, bits: int) -> tuple[Array, int]:
        """The limbs that hold at most `bits` places, and how many they do hold."""
        last = (bits - self._origin) // 32
        return self._limbs[: last + 1], self._origin + 32 * last


def _carried(limbs: Array) -> Array:
    """The same numbers with every limb but the first in [0, 2^32)."""
    limbs = limbs.copy()
    for i in range(len(limbs) - 1, 0, -1):
        limbs[i - 1] += limbs[i] >> 32
    limbs[1:] &= _LIMB
    return limbs


def _join(limbs: list[int]) -> mpz:
    """The number with these digits in base 2^32, which may be negative or too large."""
    if len(limbs) <= 16:
        return sum((mpz(limb) << 32 * i for i, limb in enumerate(reversed(limbs))), mpz(0))
    half = len(limbs) // 2
    return (_join(limbs[:-half]) << 32 * half) + _join(limbs[-half:])


def _missing_factor(value: mpz, places: int, scaled_by: int) -> mpz | None:
    """The q that makes q·value/2^places an integer, up to an error already 2^scaled_by-fold."""
    return small_multiplier(value, mpz(1) << places, scaled_by + _ERROR_BITS)
