"""The binary expansion of the solution of Bx = b, for an integer matrix B, and its fractions.

Each round solves for the residual r in floats, rounds 2^k times that solution to integer digits d,
and updates r ← 2^k·r − B·d in exact integers. So the digits spell out the true solution, whatever
the float errors were; those only limit k.

The residual is held modulo 2^64, where overflow on the way is harmless. If it can outgrow 63 bits,
a float copy says how many times 2^64 is missing.
"""

from __future__ import annotations

import math
import random
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from exactlp.linalg.euclid import ContinuedFraction, small_multiplier
from exactlp.linalg.integer_system import IntegerSystem
from exactlp.linalg.kernel import Array, UnsuitableError
from exactlp.linalg.vector import Dense
from exactlp.support.gmp import mpz
from exactlp.support.watch import checkpoint

_DIGIT_BITS = 46  # Digits leave a few of a double's 53 bits to the float solver's errors.
_WIDEST_ROW = 96
_LEAST_GAIN = 4
_ERROR_BITS = 40  # How far from the truth a sum of expansions may be, in its last places.
_GUARD_BITS = 160
_BATCH = 64
_LIMB = 2**32 - 1


class Orientation:
    """One orientation of a system, as arrays. `widths` has the bits of each row's absolute sum."""

    solve: Callable[[Array], Array]

    def __init__(self, system: IntegerSystem) -> None:
        self.system, self._firsts = system, system.starts[:-1]
        table, codes = system.used()
        if max(max(table), -min(table)).bit_length() > _WIDEST_ROW:
            raise UnsuitableError
        self.floats = np.array(table, dtype=float)[codes]
        self.widths = np.frexp(np.add.reduceat(abs(self.floats), self._firsts))[1].astype(np.int64)
        width = int(self.widths.max())
        if width > _WIDEST_ROW or max(system.scales).bit_length() > 500:
            raise UnsuitableError
        self.is_wide = width > 56
        if width > 52:
            words = [value & (2**64 - 1) for value in table]
            self.words = np.array(words, dtype=np.uint64).view(np.int64)[codes]
        else:
            self.words = self.floats.astype(np.int64)
        # The float copy of B·d must be right to within 2^62.
        self.digit_bits = min(_DIGIT_BITS, 112 - width)

    def times(self, entries: Array, digits: Array) -> Array:
        return np.add.reduceat(entries * digits.take(self.system.columns), self._firsts)


@lru_cache(maxsize=4)
def noise(count: int, seed: int) -> Array:
    """Random integers from 1 to 2^11, the same on every run."""
    data = random.Random(seed).randbytes(2 * count)
    return np.frombuffer(data, dtype="<u2").astype(np.int64) // 32 + 1


class Residual:
    """What the digits so far leave of the right-hand side."""

    def __init__(self, side: Orientation, start: Array) -> None:
        self._side, self._exact, self._rough = side, start, start.astype(float)
        self._slow_rounds = 0

    def next_digits(self, fraction: Array | None = None) -> tuple[Array, int]:
        """The next digits, and how many places they gain. A fraction is added to the residual."""
        x = self._side.solve(self._rough if fraction is None else self._rough + fraction)
        size = abs(x).max()
        gain = self._side.digit_bits - max(math.frexp(size)[1], 0)
        self._slow_rounds = self._slow_rounds + 1 if gain < _LEAST_GAIN else 0
        if gain < 0 or self._slow_rounds > 4 or not math.isfinite(size):
            raise UnsuitableError
        return np.rint(x * 2.0**gain).astype(np.int64), gain

    def subtract(self, digits: Array, gain: int, fed: Array | None = None) -> None:
        """Move on by `gain` places, with these digits, and these places of the right-hand side."""
        side = self._side
        exact = (self._exact << gain) - side.times(side.words, digits)
        if fed is not None:
            exact += fed
        rough = exact.astype(float)
        if side.is_wide:
            estimate = self._rough * 2.0**gain - side.times(side.floats, digits.astype(float))
            rough += np.rint((estimate - rough) * 2.0**-64) * 2.0**64
        self._exact, self._rough = exact, rough


class _Bits:
    """Integers of any length, from which NumPy takes a few binary places at a time."""

    def __init__(self, integers: list[mpz]) -> None:
        self._count = len(integers)
        self._nonzero = np.flatnonzero(np.fromiter(map(bool, integers), bool, len(integers)))
        values = list(map(int, filter(None, integers)))
        self.length = max(map(int.bit_length, values), default=0)
        size = self.length // 8 + 16
        data = b"".join([abs(value).to_bytes(size, "little") for value in values])
        self._bytes = np.frombuffer(data, np.uint8).reshape(len(values), size)
        self._signs = np.array([1 if value > 0 else -1 for value in values], np.int64)

    def between(self, low: int, high: int) -> Array:
        """The at most 56 places from 2^low up to below 2^high, as integers with their signs."""
        first = max(low, 0)
        words = self._bytes[:, first // 8 : first // 8 + 8].copy().view("<i8")[:, 0]
        window = (words >> first % 8) & ((1 << (high - first)) - 1)
        result = np.zeros(self._count, np.int64)
        result[self._nonzero] = (window << (first - low)) * self._signs
        return result


class Expansion:
    """The solution of Bx = b to ever more binary places: x ≈ Σ digits·2^−place.

    The places start below zero, where all of b·2^place is still a fraction; its bits join the
    integer residual as the places pass them. So b may have any length.
    """

    def __init__(self, side: Orientation, b: list[mpz]) -> None:
        self._b, self._residual = _Bits(b), Residual(side, np.zeros(len(b), dtype=np.int64))
        self.whole_bits = self._b.length + 8
        self.bits = -self.whole_bits
        # Column j of the limbs is entry j in base 2^32; limb i has the unit 2^−(origin + 32i).
        self._origin = self.bits - 96
        self._limbs = np.zeros((0, len(b)), dtype=np.int64)
        self._weights = noise(len(b), 1)
        self._combined: list[int] = []
        self._fractions: dict[mpz, ContinuedFraction] = defaultdict(ContinuedFraction)

    def extend(self, bits: int) -> None:
        """Lift until `bits` places after the point are known."""
        if (needed := (bits - self._origin) // 32 + 4) > len(self._limbs):
            room = np.zeros((2 * needed, self._limbs.shape[1]), dtype=np.int64)
            room[: len(self._limbs)] = self._limbs
            self._limbs = room
        while self.bits < bits:
            checkpoint(f"lifting: {max(self.bits, 0):,} bits")
            if (unfed := -self.bits) > 0:
                digits, gain = self._residual.next_digits(
                    self._b.between(unfed - 56, unfed) / 2**56
                )
                self._residual.subtract(digits, gain, self._b.between(unfed - gain, unfed))
            else:
                digits, gain = self._residual.next_digits()
                self._residual.subtract(digits, gain)
            self.bits += gain
            limb, inside = divmod(self.bits - self._origin, 32)
            self._limbs[limb] += digits >> inside
            self._limbs[limb + 1] += (digits & ((1 << inside) - 1)) << (32 - inside)

    def recognise(self, known: mpz) -> Dense | None:
        """Guess the solution, whose denominator is taken to be a multiple of `known`."""
        # A random combination of the entries most likely has their whole denominator.
        limbs, places = self._leading(self.bits)
        fresh = limbs[len(self._combined) :]
        high, low = ((part @ self._weights).tolist() for part in (fresh >> 32, fresh & _LIMB))
        self._combined += [(a << 32) + b for a, b in zip(high, low, strict=True)]
        combined = _join(self._combined)
        del self._combined[-1]  # The next digits may still add to the last limb.
        factor = self._fractions[known].small_multiplier(
            combined * known, mpz(1) << places, known.bit_length() + _ERROR_BITS
        )
        return None if factor is None else self._over(known * factor)

    def _over(self, denominator: mpz) -> Dense | None:
        """The entries over this denominator, or over a small multiple that some of them need."""
        limbs, places = self._leading(min(self.bits, denominator.bit_length() + _GUARD_BITS))
        # An entry whose places are all zero, but for the errors of the last two limbs, is zero.
        limbs = _carried(limbs)
        is_tiny = (limbs[1:-2] == (limbs[0] & _LIMB)).all(axis=0) & (abs(2 * limbs[0] + 1) == 1)
        is_tiny &= places - 64 > denominator.bit_length()
        positions = np.flatnonzero(~is_tiny)
        data, size = limbs[:, positions].T.astype(">u4").tobytes(), 4 * len(limbs)
        entries = [
            int.from_bytes(data[k : k + size], "big", signed=True)
            for k in range(0, len(data), size)
        ]
        tops: list[mpz] = []
        while len(tops) < len(entries):
            checkpoint()
            # With 2^error added, an integer that is off by less than that has no bits in between.
            error = denominator.bit_length() + _ERROR_BITS
            offset, between = mpz(1) << error, (mpz(1) << places) - (mpz(2) << error)
            products = [
                denominator * entry + offset for entry in entries[len(tops) : len(tops) + _BATCH]
            ]
            stray = next((product for product in products if product & between), None)
            if stray is None:
                tops += [product >> places for product in products]
                continue
            factor = _missing_factor(stray - offset, places, denominator.bit_length())
            if factor is None or factor == 1:
                return None
            denominator *= factor
            tops = [top * factor for top in tops]
        return Dense(tops, denominator).spread(positions.tolist(), len(is_tiny))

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
    if len(limbs) > 32:
        half = len(limbs) // 2
        return (_join(limbs[:-half]) << 32 * half) + _join(limbs[-half:])
    total = 0
    for limb in limbs:
        total = (total << 32) + limb
    return mpz(total)


def _missing_factor(value: mpz, places: int, scaled_by: int) -> mpz | None:
    """The q that makes q·value/2^places an integer, up to an error already 2^scaled_by-fold."""
    return small_multiplier(value, mpz(1) << places, scaled_by + _ERROR_BITS)
