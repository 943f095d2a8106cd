"""Check an exactlp certificate:  python checker.py [--limit NAME=N] CERTIFICATE

Exits with 0 if the certificate proves its claim, else with 1, naming the condition that fails.
This file needs only the standard library, and has three parts. The mathematics is that of
proofs/README.md, condition by condition. The arithmetic is vectors and a matrix, and the format
is JSON.
"""

from __future__ import annotations

import importlib
import json
import math
import os
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from itertools import accumulate, compress, count, islice, pairwise
from operator import mul, sub
from typing import Any, NamedTuple

Exact = Any  # An int or a Fraction, or a faster equal of either. Never a float.


class RejectedError(Exception):
    """The certificate is malformed, or does not prove its claim."""


def require(condition: object, failure: str) -> None:
    if not condition:
        raise RejectedError(failure)


# 1. The mathematics


class Bounds(NamedTuple):
    """ℓ and u for the kind "variable", or a and b for the kind "row". An infinite one is None."""

    kind: str
    names: Sequence[str]
    lower: list[Exact]
    upper: list[Exact]


class Model(NamedTuple):
    """Optimise cᵀx + constant subject to a ≤ Ax ≤ b and ℓ ≤ x ≤ u."""

    sense: str
    constant: Exact
    c: Vector
    A: Matrix
    variables: Bounds
    rows: Bounds
    integers: frozenset[int] = frozenset()  # The positions of the integer variables.


class Proof(NamedTuple):
    """Evidence that the claim does not need is zero, or None."""

    model: Model
    claim: str
    objective: Exact
    point: Vector
    multipliers: Vector
    ray: Vector
    crossed: tuple[str, str] | None  # A kind and a name.
    branching: Branching | None = None  # In an integer program, this stands in for the multipliers.


def verify(proof: Proof) -> None:
    """Raise RejectedError unless the proof is valid."""
    model, x, y, r = proof.model, proof.point, proof.multipliers, proof.ray
    c, s = model.c, {"max": 1, "min": -1}[model.sense]
    if proof.claim == "optimal":
        value = c.dot(x)
        require_feasible(model, x)
        require(proof.objective - model.constant == value, "the objective is not the point's value")
        if proof.branching:
            require_branching(model, proof.branching, c.times(s), s * value)
        else:
            require(
                xi(model, y.times(s), c.times(s)) == s * value,
                "the multipliers do not bound the objective at the point's value",
            )
    elif proof.claim == "infeasible" and proof.branching:
        require_branching(model, proof.branching, c.times(0), -1)
    elif proof.claim == "infeasible" and proof.crossed:
        require_crossed(model, *proof.crossed)
    elif proof.claim == "infeasible":
        require(xi(model, y, c.times(0)) < 0, "the multipliers give no contradiction")
    elif proof.claim == "unbounded":
        require_feasible(model, x)
        require_open(model.variables, r)
        require_open(model.rows, model.A.times(r))
        require(s * c.dot(r) > 0, "the ray does not improve the objective")
    else:
        raise RejectedError("the claim is unknown")


def require_feasible(model: Model, x: Vector) -> None:
    """ℓ ≤ x ≤ u and a ≤ Ax ≤ b, and each integer variable is an integer."""
    for j in sorted(model.integers):
        if x.tops[j] % x.bottom:
            raise RejectedError(f"the point's {model.variables.names[j]!r} is no integer")
    for bounds, v in (model.variables, x), (model.rows, model.A.times(x)):
        for name, lower, upper, top in zip(*bounds[1:], v.tops, strict=True):
            # Where either number is 0, only the other's sign matters.
            is_below = lower is not None and top < (lower * v.bottom if lower and top else lower)
            is_above = upper is not None and top > (upper * v.bottom if upper and top else upper)
            if is_below or is_above:
                raise RejectedError(f"the point violates a bound of {bounds.kind} {name!r}")


def xi(model: Model, y: Vector, c: Vector) -> Fraction:
    """ξ(y, c) = bᵀy⁺ − aᵀy⁻ + uᵀz⁻ − ℓᵀz⁺, where z = Aᵀy − c. No feasible x has a greater cᵀx."""
    minus_z = c.minus(model.A.transposed_times(y))
    return greatest(y, model.rows) + greatest(minus_z, model.variables)


def greatest(w: Vector, bounds: Bounds) -> Fraction:
    """upperᵀw⁺ − lowerᵀw⁻, the greatest wᵀt within the bounds. It must be finite, with ∞·0 = 0."""
    total = 0
    for k in w.support():
        end = bounds.upper[k] if w.tops[k] > 0 else bounds.lower[k]
        if end is None:
            name = bounds.names[k]
            raise RejectedError(f"the multipliers need a bound that {name!r} does not have")
        if end:
            total += end * w.tops[k]
    return quotient(total, w.bottom)


def require_open(bounds: Bounds, v: Vector) -> None:
    """No entry is positive where the upper bound is finite, or negative where the lower one is."""
    for name, lower, upper, top in zip(*bounds[1:], v.tops, strict=True):
        if (top > 0 and upper is not None) or (top < 0 and lower is not None):
            raise RejectedError(f"the ray runs into a bound of {bounds.kind} {name!r}")


def require_crossed(model: Model, kind: str, name: str) -> None:
    """Its lower bound exceeds its upper bound."""
    failure = f"the model has no {kind} {name!r} with crossed bounds"
    bounds = model.rows if kind == "row" else model.variables
    require(kind == bounds.kind and name in bounds.names, failure)
    position = bounds.names.index(name)
    lower, upper = bounds.lower[position], bounds.upper[position]
    require(lower is not None and upper is not None and lower > upper, failure)


# Integer programs


class Lemma(NamedTuple):
    """A new "lower" or "upper" bound of a variable or row, such as "row 7", with its proof."""

    of: str
    side: str
    limit: Exact
    step: Exact
    tree: Sequence[str]


class Branching(NamedTuple):
    """Rows without bounds, by position; lemmas; and the step and tree of the claim itself."""

    forms: Sequence[Mapping[int, Exact]]
    lemmas: Sequence[Lemma]
    step: Exact
    tree: Sequence[str]


class Split(NamedTuple):
    """A variable or row is at most `at` in the first branch, and at least at + 1 in the second."""

    of: str
    at: int


class Leaf(NamedTuple):
    """Multipliers that "bound" the goal, or that show the branch to be "empty"."""

    claim: str
    y: Vector


class Crossed(NamedTuple):
    of: str


class Branch(NamedTuple):
    """Where the k-th variable or row of `bounds` is between `lower` and `upper`."""

    bounds: Bounds
    k: int
    lower: Exact
    upper: Exact

    def enter(self) -> None:
        self.bounds.lower[self.k], self.bounds.upper[self.k] = self.lower, self.upper


def require_branching(model: Model, branching: Branching, goal: Vector, limit: Exact) -> None:
    """Every feasible x has goalᵀx ≤ limit."""
    model = with_forms(model, branching.forms)
    for lemma in branching.lemmas:
        bounds, k = locate(model, lemma.of)
        s, ends = {"upper": (1, bounds.upper), "lower": (-1, bounds.lower)}[lemma.side]
        form = form_of(model, lemma.of).times(s)
        require_tree(model, lemma.tree, form, s * lemma.limit, lemma.step)
        ends[k] = plain(lemma.limit)
    require_tree(model, branching.tree, goal, limit, branching.step)


def require_tree(
    model: Model, tree: Iterable[str], goal: Vector, limit: Exact, step: Exact
) -> None:
    """Every feasible x has goalᵀx ≤ limit, and any step but 0 divides goalᵀx."""
    require(step == 0 or is_multiple(model, goal, step), "a rounding is not justified")
    zero = goal.times(0)
    for leaf in leaves(model, tree):
        if isinstance(leaf, Crossed):
            bounds, k = locate(model, leaf.of)
            lower, upper = bounds.lower[k], bounds.upper[k]
            is_closed = lower is not None and upper is not None and lower > upper
        elif leaf.claim == "empty":
            is_closed = xi(model, leaf.y, zero) < 0
        else:
            is_closed = round_down(xi(model, leaf.y, goal), step) <= limit
        require(is_closed, "a leaf does not close its branch")


def leaves(model: Model, tree: Iterable[str]) -> Iterator[Leaf | Crossed]:
    """Each leaf in turn, while the model has the bounds of that leaf's branch."""
    nodes = (read_node(text, len(model.rows.names)) for text in tree)
    # What is still to do, with the next thing last: to enter a branch, or for None to read a tree.
    pending: list[Branch | None] = [None]
    while pending:
        if branch := pending.pop():
            branch.enter()
            continue
        node = next(nodes, None)
        if node is None:
            raise RejectedError("a branch is missing")
        if isinstance(node, Split):
            bounds, k = locate(model, node.of)
            is_integer = k in model.integers
            if bounds is model.rows:
                is_integer = is_multiple(model, form_of(model, node.of), 1)
            require(is_integer, f"a branch is on {bounds.names[k]!r}, which need not be an integer")
            whole = Branch(bounds, k, bounds.lower[k], bounds.upper[k])
            first = Branch(bounds, k, whole.lower, upper=node.at)
            second = Branch(bounds, k, lower=node.at + 1, upper=whole.upper)
            pending += reversed([first, None, second, None, whole])
        else:
            yield node
    require(next(nodes, None) is None, "a tree goes on after its last leaf")


def is_multiple(model: Model, form: Vector, step: Exact) -> bool:
    """Whether the form has only integer variables, and only multiples of the step."""
    unit = step * form.bottom
    return step > 0 and all(j in model.integers and not form.tops[j] % unit for j in form.support())


def round_down(value: Exact, step: Exact) -> Exact:
    return value // step * step if step else value


def with_forms(model: Model, forms: Sequence[Mapping[int, Exact]]) -> Model:
    """The model with these further rows, which have no bounds. Its bounds may be changed."""
    variables, rows, none = model.variables, model.rows, [None] * len(forms)
    names = [*rows.names, *(f"form {k}" for k in range(len(forms)))]
    return model._replace(
        A=model.A.above(forms),
        variables=variables._replace(lower=plains(variables.lower), upper=plains(variables.upper)),
        rows=Bounds("row", names, plains(rows.lower) + none, plains(rows.upper) + none),
    )


def form_of(model: Model, of: str) -> Vector:
    """A variable or row, in terms of the variables."""
    bounds, k = locate(model, of)
    unit = Vector([0] * k + [1] + [0] * (len(bounds.names) - k - 1), 1)
    return model.A.transposed_times(unit) if bounds is model.rows else unit


# 2. The arithmetic
#
# With long numbers the time goes into gcds. So the entries of a vector share one denominator, and
# so do those of the matrix; the rest is arithmetic on numerators. Any positive denominator gives
# the right result, since a numerator may be a fraction. One that leaves integers is merely quick.


class Vector:
    """Entry i is tops[i] / bottom."""

    def __init__(self, tops: Sequence[Exact], bottom: Exact) -> None:
        require(bottom > 0, "a denominator is not positive")
        self.tops, self.bottom = tops, bottom

    @staticmethod
    def of(numbers: Sequence[Exact]) -> Vector:
        denominators = sorted({number.denominator for number in numbers})
        if denominators == [1]:
            return Vector(list(map(int, numbers)), 1)
        bottom, typical = 1, denominators[len(denominators) // 2] if denominators else 1
        for denominator in denominators:
            bottom = math.lcm(bottom, denominator)
            if bottom.bit_length() > 512 + 3 * typical.bit_length():
                return Vector(numbers, 1)
        factors = {denominator: bottom // denominator for denominator in denominators}
        return Vector([int(a.numerator * factors[a.denominator]) for a in numbers], bottom)

    def support(self) -> Iterator[int]:
        """The positions of the nonzero entries."""
        return compress(count(), self.tops)

    def times(self, factor: Exact) -> Vector:
        if factor == 1:
            return self
        return Vector([top and top * factor for top in self.tops], self.bottom)

    def minus(self, other: Vector) -> Vector:
        tops = map(sub, self.times(other.bottom).tops, other.times(self.bottom).tops)
        return Vector(list(tops), self.bottom * other.bottom)

    def dot(self, other: Vector) -> Fraction:
        return quotient(sum(map(mul, self.tops, other.tops)), self.bottom * other.bottom)


class Matrix:
    """Row i has the entries k from starts[i] up to starts[i + 1]: numbers[codes[k]] in columns[k].

    `pulse` is called now and then in a product, so that a caller can keep time.
    """

    def __init__(
        self,
        width: int,
        starts: Sequence[int],
        columns: Sequence[int],
        codes: Sequence[int],
        numbers: Sequence[Exact],
        pulse: Callable[[], None] = lambda: None,
    ) -> None:
        table = Vector.of(numbers)
        self.width, self.starts, self.columns, self.pulse = width, starts, columns, pulse
        self.lengths = [end - start for start, end in pairwise(starts)]
        self.tops, self.bottom = list(map(table.tops.__getitem__, codes)), table.bottom

    def times(self, x: Vector) -> Vector:
        """Ax."""
        products = map(mul, self.tops, map(x.tops.__getitem__, self.columns))
        totals: list[Exact] = []
        for first in range(0, len(self.lengths), 64):
            self.pulse()
            totals += [sum(islice(products, length)) for length in self.lengths[first : first + 64]]
        return Vector(totals, self.bottom * x.bottom)

    def transposed_times(self, y: Vector) -> Vector:
        """Aᵀy."""
        totals, starts, columns, tops = [0] * self.width, self.starts, self.columns, self.tops
        for i in y.support():
            self.pulse()
            weight = y.tops[i]
            for k in range(starts[i], starts[i + 1]):
                totals[columns[k]] += tops[k] * weight
        return Vector(totals, self.bottom * y.bottom)

    def above(self, rows: Sequence[Mapping[int, Exact]]) -> Matrix:
        """This matrix, with these rows below it."""
        starts = list(accumulate([*self.lengths, *map(len, rows)], initial=0))
        columns = [*self.columns, *(j for row in rows for j in row)]
        tops = [*self.tops, *(a * self.bottom for row in rows for a in row.values())]
        result = Matrix(self.width, starts, columns, range(len(tops)), tops, self.pulse)
        result.bottom *= self.bottom
        return result


def plain(number: Exact) -> Exact:
    """The same number, as an integer if it is one."""
    return int(number) if number.denominator == 1 else number


def plains(ends: Iterable[Exact]) -> list[Exact]:
    return [end if end is None else plain(end) for end in ends]


def quotient(top: Exact, bottom: Exact) -> Fraction:
    return Fraction(int(top.numerator), int(top.denominator * bottom))


# 3. The format

FORMAT = "exactlp-certificate"
LIMITS = {"digits": 1_000_000, "size": 128 << 20}
COMPRESSIONS = {b"\x1f\x8b": "gzip", b"BZ": "bz2", b"\xfd7": "lzma"}
NUMBER = re.compile(r"(-?)([0-9]+)(?:/([0-9]+))?")
PLACE = "(?:variable|row) [0-9]{1,9}"
NODE = re.compile(
    f"split ({PLACE}) (-?[0-9]+)|crossed ({PLACE})|(bound|empty) ([0-9]+(?: [0-9]+:-?[0-9]+)*)"
)


def long_int(digits: str) -> int:
    """`int`, by halves, since Python refuses to convert over 4,300 digits at once."""
    half = len(digits) // 2
    if half < 300:
        return int(digits)
    return long_int(digits[:-half]) * int(10**half) + long_int(digits[-half:])


def integers(words: list[str]) -> list[int]:
    try:
        return list(map(int, words))
    except ValueError:  # One of them is long.
        return [-long_int(word[1:]) if word[0] == "-" else long_int(word) for word in words]


def locate(model: Model, of: str) -> tuple[Bounds, int]:
    """The bounds and the position of something like "row 7"."""
    kind, position = of.split()
    bounds = model.rows if kind == "row" else model.variables
    require(0 <= int(position) < len(bounds.names), f"there is no {of}")
    return bounds, int(position)


def read_node(text: str, rows: int) -> Split | Leaf | Crossed:
    match = NODE.fullmatch(text)
    if match is None:
        raise RejectedError(f"{text!r:.40} is no split at an integer, and no leaf")
    split, at, crossed, claim, multipliers = match.groups()
    if split:
        return Split(split, *integers([at]))
    if crossed:
        return Crossed(crossed)
    bottom, *pairs = integers(multipliers.replace(":", " ").split())
    require(max(pairs[::2], default=-1) < rows, "a leaf names a row that is not there")
    tops = [0] * rows
    for i, top in zip(pairs[::2], pairs[1::2], strict=True):
        tops[i] += top
    return Leaf(claim, Vector(tops, bottom))


def unique(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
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


def items(value: Any, kind: type, what: str) -> list[Any]:
    is_list = isinstance(value, list) and all(isinstance(item, kind) for item in value)
    require(is_list, f"the {what} must be a list of {'strings' if kind is str else 'objects'}")
    return list(value)


def records(items: Any, kind: str, *keys: str) -> tuple[dict[str, int], list[list[Any]]]:
    """The position of each name in a list of variables or rows, and a list for each field."""
    require(isinstance(items, list), f"the {kind}s must be a list")
    table = [fields(item, f"each {kind}", "name", *keys) for item in items]
    names, *columns = ([record[k] for record in table] for k in range(len(keys) + 1))
    require(all(isinstance(name, str) and name for name in names), f"a {kind} has no name")
    return unique((name, position) for position, name in enumerate(names)), columns


def by_position(value: Any, what: str, positions: Mapping[str, int]) -> dict[int, Any]:
    require(isinstance(value, dict), f"the {what} must be an object")
    if unknown := [name for name in value if name not in positions]:
        raise RejectedError(f"an unknown name in the {what}: {unknown[0][:40]!r}")
    return {positions[name]: entry for name, entry in value.items()}


class Reader:
    """Parses a certificate, or raises RejectedError. A caller may supply faster number types."""

    def __init__(
        self,
        digits: int = LIMITS["digits"],
        integer: Callable[[str], Exact] = long_int,
        rational: Callable[[Exact, Exact], Exact] = Fraction,
    ) -> None:
        self.digits, self.integer, self.rational = digits, cache(integer), rational
        self.numbers: dict[str, Exact] = {}

    def proof(self, text: str) -> Proof:
        try:
            document = json.loads(text, object_pairs_hook=unique)
        except RecursionError:
            raise RejectedError("the JSON is nested too deeply") from None
        except ValueError as error:
            raise RejectedError(f"not JSON: {error}") from None
        require(isinstance(document, dict), "a certificate is a JSON object")
        require(document.get("format") == FORMAT, "this is not an exactlp certificate")
        version = repr(document.get("version"))
        require(version in ("1", "2"), "the version is not 1 or 2")
        claim = document.get("claim")
        require(claim in ("optimal", "infeasible", "unbounded"), "the claim is unknown")
        why: tuple[str, ...] = ("multipliers",) if version == "1" else Branching._fields
        evidence = {
            "optimal": ("objective", "point", *why),
            "infeasible": ("crossed",) if version == "1" and "crossed" in document else why,
            "unbounded": ("point", "ray"),
        }[claim]
        fields(document, "this certificate", "format", "version", "problem", "claim", *evidence)
        model = self.model(document["problem"], has_integers=version == "2")
        return Proof(
            model,
            claim,
            self.number(document["objective"]) if "objective" in evidence else None,
            self.vector(document.get("point", {}), "point", self.variables),
            self.vector(document.get("multipliers", {}), "multipliers", self.rows),
            self.vector(document.get("ray", {}), "ray", self.variables),
            self.crossed(document["crossed"]) if "crossed" in evidence else None,
            self.branching(document) if "tree" in evidence else None,
        )

    def model(self, problem: Any, has_integers: bool = False) -> Model:
        parts = ["sense", "constant", "variables", "rows"]
        if has_integers:
            parts.append("integers")
        sense, constant, variables, rows, *_ = fields(problem, "the problem", *parts)
        require(sense in ("max", "min"), "the sense must be max or min")
        self.variables, (costs, lower, upper) = records(
            variables, "variable", "cost", "lower", "upper"
        )
        self.rows, (a, b, terms) = records(rows, "row", "lower", "upper", "terms")
        return Model(
            sense,
            self.number(constant),
            Vector.of([self.number(cost) for cost in costs]),
            self.matrix(terms),
            self.bounds("variable", self.variables, lower, upper),
            self.bounds("row", self.rows, a, b),
            self.integers(problem["integers"]) if has_integers else frozenset(),
        )

    def integers(self, names: Any) -> frozenset[int]:
        require(items(names, str, "integers"), "a certificate of version 2 needs an integer")
        named = unique((name, None) for name in names)
        return frozenset(by_position(named, "integers", self.variables))

    def branching(self, document: Any) -> Branching:
        forms = [
            {j: self.number(a) for j, a in by_position(form, "forms", self.variables).items()}
            for form in items(document["forms"], dict, "forms")
        ]
        lemmas = list(map(self.lemma, items(document["lemmas"], dict, "lemmas")))
        return Branching(forms, lemmas, self.number(document["step"]), self.tree(document["tree"]))

    def lemma(self, value: Any) -> Lemma:
        of, side, limit, step, tree = fields(value, "each lemma", *Lemma._fields)
        require(isinstance(of, str) and re.fullmatch(PLACE, of), 'a lemma is of such as "row 7"')
        require(side in ("lower", "upper"), "a lemma's side is lower or upper")
        return Lemma(of, side, self.number(limit), self.number(step), self.tree(tree))

    def tree(self, value: Any) -> list[str]:
        for node in items(value, str, "tree"):
            if len(node) > self.digits:
                self.require_short(*re.findall("[0-9]+", node))
        return list(value)

    def require_short(self, *numerals: str) -> None:
        if max(map(len, numerals), default=0) > self.digits:
            cause = f"a number has over {self.digits:,} digits; --limit digits=N allows it"
            raise RejectedError(cause)

    def bounds(self, kind: str, names: Iterable[str], lower: list[Any], upper: list[Any]) -> Bounds:
        return Bounds(
            kind,
            list(names),
            [None if end == "-inf" else self.number(end) for end in lower],
            [None if end == "inf" else self.number(end) for end in upper],
        )

    def matrix(self, rows: list[Any]) -> Matrix:
        columns, codes, numbers = [], [], []
        known: dict[str, int] = {}
        for terms in rows:
            for j, text in by_position(terms, "terms", self.variables).items():
                if not isinstance(text, str) or text not in known:
                    numbers.append(self.number(text))
                    known[text] = len(known)
                columns.append(j)
                codes.append(known[text])
        starts = list(accumulate(map(len, rows), initial=0))
        return Matrix(len(self.variables), starts, columns, codes, numbers)

    def vector(self, value: Any, what: str, positions: Mapping[str, int]) -> Vector:
        ratios = {i: self.ratio(entry) for i, entry in by_position(value, what, positions).items()}
        # Any denominator is correct here; a long one that many entries share is quick.
        counts = Counter(bottom for _, bottom in ratios.values())
        common = max((d for d, uses in counts.items() if 20 * uses > len(ratios)), default=1)
        tops = [0] * len(positions)
        for i, (top, bottom) in ratios.items():
            tops[i] = top if bottom == common else plain(self.rational(top * common, bottom))
        return Vector(tops, common)

    def crossed(self, value: Any) -> tuple[str, str]:
        kind = "row" if isinstance(value, dict) and "row" in value else "variable"
        (name,) = fields(value, "crossed", kind)
        require(isinstance(name, str), "crossed must give a name")
        return kind, name

    def number(self, value: Any) -> Exact:
        if not isinstance(value, str) or value not in self.numbers:
            self.numbers[value] = self.rational(*self.ratio(value))
        return self.numbers[value]

    def ratio(self, value: Any) -> tuple[Exact, Exact]:
        match = NUMBER.fullmatch(value) if isinstance(value, str) else None
        if match is None:
            raise RejectedError(f'{value!r:.40} is not a finite number in a string, like "-7/2"')
        sign, top, bottom = match.groups("1")
        self.require_short(top, bottom)
        require(self.integer(bottom), "a denominator is zero")
        return -self.integer(top) if sign else self.integer(top), self.integer(bottom)


def read(text: str, digits: int = LIMITS["digits"]) -> Proof:
    return Reader(digits).proof(text)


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
