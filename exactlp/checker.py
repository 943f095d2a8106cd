"""Check an exactlp certificate:  python checker.py [--limit NAME=N] CERTIFICATE

Exits with 0 if the certificate proves its claim, else with 1, naming the condition that fails.
This file needs only the standard library. `verify` is the mathematics; `read` is the format.

For  a ≤ Ax ≤ b,  ℓ ≤ x ≤ u  and any multipliers y, with z = Aᵀy − c and ∞·0 = 0,
every feasible x has

    cᵀx = yᵀAx − zᵀx  ≤  bᵀy⁺ − aᵀy⁻ + uᵀz⁻ − ℓᵀz⁺  =:  ξ(y, c).

A feasible x that attains ξ is thus a maximum, and ξ(y, 0) < 0 leaves no feasible x at all.
"""

from __future__ import annotations

import importlib
import json
import math
import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

Exact = Any  # An int or a Fraction, or a faster equal of either. Never a float.


class RejectedError(Exception):
    """The certificate is malformed, or does not prove its claim."""


class Model(NamedTuple):
    sense: str
    constant: Exact
    # An infinite bound is None.
    variables: Sequence[tuple[str, Exact, Exact, Exact]]  # name, cost, lower, upper
    rows: Sequence[tuple[str, Exact, Exact, Mapping[str, Exact]]]  # name, lower, upper, terms


class Vector(NamedTuple):
    """Entries over one positive denominator, which spares long gcds. Omitted entries are 0."""

    numerators: Mapping[str, Exact] = {}
    denominator: Exact = 1


class Proof(NamedTuple):
    model: Model
    claim: str
    objective: Exact = None
    point: Vector = Vector()
    multipliers: Vector = Vector()
    ray: Vector = Vector()
    crossed: tuple[str, str] | None = None  # "variable" or "row", and its name


def require(condition: object, failure: str) -> None:
    if not condition:
        raise RejectedError(failure)


def plain(number: Exact) -> Exact:
    """The same number, as an integer if it is one."""
    return number.numerator if number.denominator == 1 else number


# The mathematics


def verify(proof: Proof, pulse: Callable[[], None] = lambda: None) -> None:
    """Raise RejectedError unless the proof is valid. `pulse` lets a caller keep time."""
    model, x, y, r = proof.model, proof.point, proof.multipliers, proof.ray
    require(min(x.denominator, y.denominator, r.denominator) > 0, "a denominator is not positive")
    s = {"max": 1, "min": -1}[model.sense]
    # L·a for each object a among the coefficients. Any L > 0 is correct; one that gives integers
    # is quick.
    objects = {id(a): a for *_, terms in model.rows for a in terms.values()}
    L = 1
    for d in sorted({a.denominator for a in objects.values()}):
        L = math.lcm(L, d) if L < 2**200 and d < 2**200 else L
    scaled = {key: plain(a * L) for key, a in objects.items()}

    def entries(v: Vector) -> Iterator[tuple[str, str, Exact, Exact, Exact, Exact]]:
        """Each entry of v and of Av: kind, name, lower bound, upper bound, top, bottom."""
        top, bottom = v.numerators, v.denominator * L
        for name, _, lower, upper in model.variables:
            yield "variable", name, lower, upper, top.get(name, 0), v.denominator
        for name, lower, upper, terms in model.rows:
            pulse()
            total = sum([scaled[id(a)] * top[j] for j, a in terms.items() if j in top])
            yield "row", name, lower, upper, total, bottom

    def require_feasible(v: Vector) -> None:
        for kind, name, lower, upper, top, bottom in entries(v):
            below = lower is not None and top < (lower * bottom if lower else 0)
            if below or (upper is not None and top > upper * bottom):
                raise RejectedError(f"the point violates a bound of {kind} {name!r}")

    def cost(v: Vector) -> Exact:
        """cᵀv, times v's denominator."""
        return sum(c * v.numerators.get(name, 0) for name, c, _, _ in model.variables if c)

    def greatest(weight: Exact, lower: Exact, upper: Exact, name: str) -> Exact:
        """The greatest value of weight·t for lower ≤ t ≤ upper, which must be finite."""
        if weight == 0:
            return 0
        end = upper if weight > 0 else lower
        if end is None:
            raise RejectedError(f"the multipliers need a bound that {name!r} does not have")
        return end * weight if end else 0

    def xi(sy: int, sc: int) -> Exact:
        """ξ(sy·y, sc·c), times L and y's denominator."""
        total, combined = 0, {name: 0 for name, *_ in model.variables}
        for name, lower, upper, terms in model.rows:
            if weight := sy * y.numerators.get(name, 0):
                pulse()
                total += greatest(weight * L, lower, upper, name)
                for j, a in terms.items():
                    combined[j] += scaled[id(a)] * weight
        scale = sc * L * y.denominator
        for name, c, lower, upper in model.variables:
            total += greatest((c * scale if c else 0) - combined[name], lower, upper, name)
        return total

    if proof.claim == "optimal":
        require_feasible(x)
        value = proof.objective - model.constant
        require(cost(x) == value * x.denominator, "the objective is not the point's value")
        require(
            xi(s, s) == s * value * L * y.denominator,
            "the multipliers do not bound the objective at the point's value",
        )
    elif proof.claim == "infeasible" and proof.crossed:
        pairs = [
            (lo, up)
            for kind, name, lo, up, *_ in entries(Vector())
            if (kind, name) == proof.crossed
        ]
        require(
            any(lo is not None and up is not None and lo > up for lo, up in pairs),
            f"the model has no {proof.crossed[0]} {proof.crossed[1]!r} with crossed bounds",
        )
    elif proof.claim == "infeasible":
        require(xi(1, 0) < 0, "the multipliers give no contradiction")
    else:
        require(proof.claim == "unbounded", "the claim is unknown")
        require_feasible(x)
        for kind, name, lower, upper, top, _ in entries(r):
            if (top < 0 and lower is not None) or (top > 0 and upper is not None):
                raise RejectedError(f"the ray runs into a bound of {kind} {name!r}")
        require(s * cost(r) > 0, "the ray does not improve the objective")


# The format

LIMITS = {"digits": 1_000_000, "size": 128 << 20}
COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZ": "bz2", b"\xfd7": "lzma"}
NUMBER = re.compile(r"(-?)([0-9]+)(?:/([0-9]+))?")


def long_int(digits: str) -> int:
    """`int`, by halves, since Python refuses to convert over 4,300 digits at once."""
    half = len(digits) // 2
    if half < 300:
        return int(digits)
    return long_int(digits[:-half]) * int(10**half) + long_int(digits[-half:])


def read(
    text: str,
    digits: int = LIMITS["digits"],
    integer: Callable[[str], Exact] = long_int,
    rational: Callable[[Exact, Exact], Exact] = Fraction,
) -> Proof:
    """Parse a certificate, or raise RejectedError. A caller may supply faster number types."""
    integers: dict[str, Exact] = {}
    numbers: dict[str, Exact] = {}

    def unique(pairs: Sequence[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                raise RejectedError(f"the name or key {key[:40]!r} occurs twice")
            found[key] = value
        return found

    def fields(value: Any, what: str, *keys: str) -> list[Any]:
        if not isinstance(value, dict) or value.keys() != set(keys):
            raise RejectedError(f"{what} must have exactly the fields {', '.join(keys)}")
        return [value[key] for key in keys]

    def named(items: Any, kind: str, *keys: str) -> dict[str, list[Any]]:
        require(isinstance(items, list), f"the {kind}s must be a list")
        records = [fields(item, f"each {kind}", "name", *keys) for item in items]
        require(all(isinstance(r[0], str) and r[0] for r in records), f"a {kind} has no name")
        return unique([(r[0], r[1:]) for r in records])

    def ratio(value: Any) -> tuple[Exact, Exact]:
        match = NUMBER.fullmatch(value) if isinstance(value, str) else None
        if match is None:
            raise RejectedError(f'{value!r:.40} is not a finite number in a string, like "-7/2"')
        sign, top, bottom = match.groups("1")
        if max(len(top), len(bottom)) > digits:
            raise RejectedError(f"a number has over {digits:,} digits; --limit digits=N allows it")
        if bottom not in integers:
            integers[bottom] = integer(bottom)
            require(integers[bottom], "a denominator is zero")
        return -integer(top) if sign else integer(top), integers[bottom]

    def number(value: Any, infinity: str | None = None) -> Exact:
        if infinity and value == infinity:
            return None
        if not isinstance(value, str) or value not in numbers:
            numbers[value] = rational(*ratio(value))
        return numbers[value]

    def keyed(value: Any, what: str, names: Mapping[str, Any]) -> Any:
        require(isinstance(value, dict), f"the {what} must be an object")
        if unknown := [name for name in value if name not in names]:
            raise RejectedError(f"an unknown name in the {what}: {unknown[0][:40]!r}")
        return value.items()

    def vector(what: str, names: Mapping[str, Any]) -> Vector:
        ratios = {name: ratio(value) for name, value in keyed(document[what], what, names)}
        # Any denominator is correct here; a long one that many entries share is quick.
        counts = Counter(bottom for _, bottom in ratios.values())
        common = max((d for d, count in counts.items() if 20 * count > len(ratios)), default=1)
        tops = {
            name: top if d == common else plain(rational(top * common, d))
            for name, (top, d) in ratios.items()
        }
        return Vector(tops, common)

    try:
        document = json.loads(text, object_pairs_hook=unique)
    except RecursionError:
        raise RejectedError("the JSON is nested too deeply") from None
    except ValueError as error:
        raise RejectedError(f"not JSON: {error}") from None
    require(isinstance(document, dict), "a certificate is a JSON object")
    require(document.get("format") == "exactlp-certificate", "this is not an exactlp certificate")
    require(repr(document.get("version")) == "1", "the version is not 1")
    claim = document.get("claim")
    require(claim in ("optimal", "infeasible", "unbounded"), "the claim is unknown")
    evidence = {
        "optimal": ("objective", "point", "multipliers"),
        "infeasible": ("crossed",) if "crossed" in document else ("multipliers",),
        "unbounded": ("point", "ray"),
    }[claim]
    fields(document, "this certificate", "format", "version", "problem", "claim", *evidence)

    sense, constant, variables, rows = fields(
        document["problem"], "the problem", "sense", "constant", "variables", "rows"
    )
    require(sense in ("max", "min"), "the sense must be max or min")
    variables = named(variables, "variable", "cost", "lower", "upper")
    rows = named(rows, "row", "lower", "upper", "terms")
    model = Model(
        sense,
        number(constant),
        [
            (j, number(c), number(lo, "-inf"), number(up, "inf"))
            for j, (c, lo, up) in variables.items()
        ],
        [
            (
                i,
                number(lo, "-inf"),
                number(up, "inf"),
                {j: number(a) for j, a in keyed(terms, "terms", variables)},
            )
            for i, (lo, up, terms) in rows.items()
        ],
    )
    if claim == "optimal":
        objective = number(document["objective"])
        return Proof(
            model, claim, objective, vector("point", variables), vector("multipliers", rows)
        )
    if claim == "unbounded":
        return Proof(model, claim, point=vector("point", variables), ray=vector("ray", variables))
    if "multipliers" in document:
        return Proof(model, claim, multipliers=vector("multipliers", rows))
    crossed = document["crossed"]
    kind = "row" if isinstance(crossed, dict) and "row" in crossed else "variable"
    (name,) = fields(crossed, "crossed", kind)
    require(isinstance(name, str), "crossed must give a name")
    return Proof(model, claim, crossed=(kind, name))


def load(path: str, size: int) -> str:
    """The text of a file, or of standard input for "-". It may be compressed."""
    with open(0 if path == "-" else path, "rb") as file:
        size = max(size, os.fstat(file.fileno()).st_size)
        module = COMPRESSIONS.get(file.peek(2)[:2])
        data = (importlib.import_module(module).open(file) if module else file).read(size + 1)
    require(len(data) <= size, f"the text has over {size:,} bytes; --limit size=N allows it")
    return data.decode(json.detect_encoding(data))


def main(arguments: list[str]) -> int:
    limits = dict(LIMITS)
    try:
        while len(arguments) > 2 and arguments[0] == "--limit":
            name, _, value = arguments[1].partition("=")
            require(name in limits, "the limits are digits and size")
            limits[name], arguments = int(value), arguments[2:]
        require(len(arguments) == 1, "usage: python checker.py [--limit NAME=N] CERTIFICATE")
        proof = read(load(arguments[0], limits["size"]), limits["digits"])
        verify(proof)
    except Exception as error:  # Whatever goes wrong, the claim is not proved.
        print("rejected:", (str(error) or repr(error)).encode("ascii", "backslashreplace").decode())
        return 1
    print("accepted:", proof.claim)
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
