import json
import random
from fractions import Fraction
from itertools import pairwise
from xml.etree import ElementTree

import pytest
import sympy

from exactlp import INF, InputError, parse, solve
from exactlp.analysis import change, parametric, parse_parametric
from exactlp.textbook import check_point
from tests.support import ROOT, random_problem, slides

TINY = Fraction(1, 10**9)


def at(problem, rates, t):
    def moved(items, pairs):
        return {
            i.name: (i.lower + t * pairs[i.name][0], i.upper + t * pairs[i.name][1]) for i in items
        }

    if "costs" in rates:
        return change(
            problem, costs={v.name: v.cost + t * rates["costs"][v.name] for v in problem.variables}
        )
    return change(
        problem,
        bounds=moved(problem.variables, rates["bounds"]),
        sides=moved(problem.rows, rates["sides"]),
    )


@pytest.mark.parametrize("kind", ["costs", "sides"])
@pytest.mark.parametrize(("size", "count"), [(3, 120), (9, 25)])
@pytest.mark.parametrize("guided", [False, True])
def test_each_piece_agrees_with_solving_inside_it_and_at_its_ends(
    kind, size, count, guided, monkeypatch
):
    if guided:
        monkeypatch.setattr("exactlp.solving.prepared.is_small", lambda _: False)
    for seed in range(count // (1 + 2 * guided)):
        problem, rng = random_problem(seed, size // 2 + 2, size), random.Random(seed)
        pairs = [
            {i.name: rng.choice([(0, 0), (1, 1), (-1, -1), (0, 1), (2, 1)]) for i in p}
            for p in problem.parts
        ]
        rates = (
            {"bounds": pairs[0], "sides": pairs[1]}
            if kind == "sides"
            else {"costs": {v.name: rng.randint(-2, 2) for v in problem.variables}}
        )
        solution = parametric(problem, **rates)
        pieces, formula = solution.pieces, solution.piecewise()
        assert (pieces[0].lower, pieces[-1].upper) == (-INF, INF)
        assert all(a.upper == b.lower and (a.closed[1] or b.closed[0]) for a, b in pairwise(pieces))
        for t in {
            -(10**6),
            0,
            10**6,
            *(p.upper + step for p in pieces[:-1] for step in (-TINY, 0, TINY)),
        }:
            fixed = at(problem, rates, t)
            truth = solve(fixed, "primal")
            worst = {"unbounded": sympy.oo, "infeasible": -sympy.oo}.get(truth.status)
            assert formula.subs("t", t) == (
                truth.objective if worst is None else problem.sign * worst
            )
            for piece in (piece for piece in pieces if t in piece):
                assert (piece.status, piece.objective and piece.objective(t)) == (
                    truth.status,
                    truth.objective,
                )
                piece.certificate(t).check(fixed)
                assert (
                    not piece.objective
                    or check_point(fixed, {n: v(t) for n, v in piece.values.items()}).optimal
                )
        ElementTree.fromstring(solution._repr_svg_())


def test_a_single_feasible_value():
    solution = parse_parametric("parameter a\nmax x\n 2x = a\n x = 1 + a\n x free")
    assert [line.split("  ")[0] for line in str(solution).split("\n")[1:]] == [
        "a < -2",
        "a = -2",
        "a > -2",
    ]
    assert (solution.breakpoints, solution.piece(-2).objective(-2)) == ([-2], -1)


def test_notation_and_rates_agree():
    text = str(slides()).replace("3x1 - x2", "(3 + 2t)x1 - x2 + t x2/2") + "\nparameter t"
    assert str(parse_parametric(text)) == str(parametric(slides(), costs={"x1": 2, "x2": 0.5}))
    text = str(slides()).replace("x2 <= 6", "x2 <= 6 - t").replace("<= 0", "<= t") + "\nparameter t"
    assert str(parse_parametric(text)) == str(
        parametric(slides(), sides={"w3": 1}, bounds={"x2": (0, -1)})
    )


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("max t t x\n x <= 0", "itself"),
        ("max x/t\n x <= 0", "dividing"),
        ("max x\n t x <= 1\n x >= 0", "in a row"),
        ("max t x\n x <= t\n x >= 0", "not in both"),
        ("max x\n x >= 0\n t <= x <= 5", "second bound"),
    ],
)
def test_what_is_not_affine_is_refused(body, message):
    with pytest.raises(InputError, match=message):
        parse_parametric(f"parameter t\n{body}")
    with pytest.raises(InputError, match="exactlp explain"):
        parse(f"parameter t\n{body}")


def test_the_command(cli, tmp_path):
    model = ROOT / "proofs/examples/general-primal/model.txt"
    fields = json.loads(
        cli("explain", model, "--vary", "side:w3=1", "--json", "-o", tmp_path / "p.svg")[1]
    )
    assert fields["pieces"][0] == {
        "lower": "-inf",
        "upper": "-6",
        "closed": [False, False],
        "status": "infeasible",
        "objective": None,
        "values": None,
    }
    assert "infeasible" in (tmp_path / "p.svg").read_text(encoding="utf-8")
