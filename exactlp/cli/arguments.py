"""Every command's arguments, in a function whose docstring is its summary and its examples."""

from __future__ import annotations

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from collections.abc import Container

import exactlp
from exactlp.cli.options import (
    add_basis,
    add_json,
    add_limits,
    add_reading,
    add_time_limit,
    add_tolerance,
    add_workers,
    items,
    positive,
)
from exactlp.formats.read import FORMATS
from exactlp.simplex.rules import RULES
from exactlp.solving.solve import METHODS

_MODEL = "an MPS, LP or textbook file, possibly compressed; - for standard input"
_CHANGE = (
    "cost:NAME=N, a variable's bound:NAME=N or a row's side:NAME=N; for two limits, "
    "NAME=LOWER:UPPER, in which an empty part stays"
)
_CERTIFICATE = "a file that solve --certificate has saved"


_OVERVIEW = """\
examples:
  exactlp solve model.mps
  exactlp steps problem.txt --layout tableau
  exactlp verify homework.md

`exactlp COMMAND --help` has the options of a command, and more examples.

exit status:
  0 done; 1 the thing checked is wrong; 2 bad input; 3 a limit ended the run
"""


def parser(only: Container[str] | None = None) -> ArgumentParser:
    """The arguments of every command or, far sooner, `only` those of the commands named."""
    top = ArgumentParser(
        prog="exactlp",
        description="Exact linear and integer programming, with a checked proof of every answer.",
        epilog=_OVERVIEW,
        formatter_class=RawDescriptionHelpFormatter,
    )
    top.add_argument("--version", action="version", version=f"exactlp {exactlp.__version__}")
    commands = top.add_subparsers(
        title="commands", dest="command", metavar="COMMAND", required=True
    )
    for name, declare in _COMMANDS.items():
        summary, *examples = map(str.strip, (declare.__doc__ or "").strip().split("\n"))
        command = commands.add_parser(
            name,
            help=summary,
            description=summary,
            epilog="\n  ".join(["examples:", *filter(None, examples)]),
            formatter_class=RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        if only is None or name in only:
            declare(command)
    return top


def _solve(command: ArgumentParser) -> None:
    """give the exact answer, and check its proof

    exactlp solve model.mps --certificate proof.json
    exactlp solve *.lp --json --jobs 4 --time-limit 60
    """
    command.usage = "%(prog)s MODEL... [options]"
    command.add_argument("models", metavar="MODEL", nargs="+", help=_MODEL)
    command.add_argument(
        "--method",
        choices=METHODS,
        default="auto",
        help="primal and dual touch no float; guided lets floats guess (default: auto)",
    )
    command.add_argument("--rule", choices=RULES, help="the pivot rule of exact steps")
    command.add_argument("--certificate", metavar="FILE", help="save the proof")
    command.add_argument(
        "--tolerance",
        metavar="T",
        help="for rounded data: move the sides outward by this share, such as 1e-9",
    )
    command.add_argument(
        "--full", action="store_true", help="every value, dual and reduced cost, with every digit"
    )
    add_basis(command)
    add_time_limit(command)
    add_workers(command)
    add_json(command)
    add_reading(command)


def _check(command: ArgumentParser) -> None:
    """check a certificate

    exactlp check proof.json --model model.mps
    """
    command.usage = "%(prog)s CERTIFICATE [options]"
    command.add_argument("certificate", metavar="CERTIFICATE", help=_CERTIFICATE)
    command.add_argument("--model", help="also check that it is about this model")
    add_json(command)
    add_reading(command)


def _steps(command: ArgumentParser) -> None:
    """show every dictionary, tableau or node, with the reasons

    exactlp steps problem.txt
    exactlp steps problem.txt --start big-m --convention cj-zj -o handout.tex
    exactlp steps problem.txt --layout tableau --pivots x1:s2,x2
    """
    command.usage = "%(prog)s MODEL [options]"
    command.add_argument("model", metavar="MODEL", help=_MODEL)
    command.add_argument(
        "--method",
        choices=("primal", "dual"),
        default="primal",
        help="which simplex method (default: primal)",
    )
    command.add_argument(
        "--rule",
        choices=RULES,
        default="largest",
        help="the pivot rule: largest coefficient (default), Bland's, greatest improvement or "
        "steepest edge",
    )
    command.add_argument(
        "--layout",
        choices=("general", "slack", "tableau", "revised"),
        help="general is dictionaries with bounds; slack is CLRS's slack forms; tableau is the "
        "full tableau; revised has the basis, its inverse and the multipliers (default: general, "
        "but tableau with any of the next four options)",
    )
    command.add_argument(
        "--start",
        choices=("two-phase", "big-m"),
        help="how to use artificial variables (default for tableaux: two-phase, if any is needed)",
    )
    command.add_argument(
        "--convention",
        choices=("z-c", "c-z", "cj-zj"),
        help="a tableau's objective row: z-c as in Taha, Hillier and Winston (default); c-z as in "
        "Bertsimas; cj-zj with rows cj and zj and a column cB",
    )
    command.add_argument(
        "--objective-row",
        choices=("first", "last"),
        help="that row's place in a tableau (default: first, but last for cj-zj)",
    )
    command.add_argument(
        "--cuts",
        action="store_true",
        help="for an integer program, Gomory's cuts in tableaux instead of branch and bound",
    )
    command.add_argument(
        "--pivots",
        metavar="IN:OUT,...",
        type=items,
        default=[],
        help="pivot by hand before the rule goes on; the ratio test fills in a missing name",
    )
    command.add_argument("--basis", metavar="NAME,...", type=items, help="start from this basis")
    command.add_argument(
        "--at-upper",
        metavar="NAME,...",
        type=items,
        default=[],
        help="start these nonbasic variables at their upper bounds",
    )
    command.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write a .txt, .md, .tex or .html transcript, or the .svg picture",
    )
    add_json(command)
    add_reading(command)


def _verify(command: ArgumentParser) -> None:
    """check a worked solution, or a claimed optimum

    exactlp verify homework.md
    exactlp verify class/*.txt --complete --rounded
    exactlp verify problem.txt --point x1=3,x2=1/2
    """
    command.usage = "%(prog)s WORKED... [options]"
    command.add_argument(
        "worked", metavar="WORKED", nargs="+", help="a problem followed by tableaux or dictionaries"
    )
    command.add_argument(
        "--point", metavar="x1=3,...", type=items, help="check this point of the problem instead"
    )
    command.add_argument("--complete", action="store_true", help="unfinished work is a fault too")
    command.add_argument(
        "--rounded", action="store_true", help="a correctly rounded decimal is no fault"
    )
    add_json(command)
    add_reading(command)


def _convert(command: ArgumentParser) -> None:
    """write a model in another form or file format

    exactlp convert problem.txt --to compact-dual
    exactlp convert model.lp -o model.mps
    """
    command.usage = "%(prog)s MODEL [options]"
    command.add_argument("model", metavar="MODEL", help=_MODEL)
    command.add_argument(
        "--to",
        metavar="FORM,...",
        type=items,
        action="extend",
        default=[],
        help="standard (or canonical), slack, matrix, compact-dual (the dual of most books), dual "
        "(that of the general form) or piecewise-dual; several apply in turn",
    )
    command.add_argument(
        "--show-steps", action="store_true", help="show each step to standard form"
    )
    command.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="write a .mps, .lp or .txt model, or a .bas file of its optimal basis",
    )
    command.add_argument(
        "--output-format",
        choices=[*FORMATS.values(), "basis"],
        help="default: by extension, else textbook",
    )
    add_reading(command)


def _audit(command: ArgumentParser) -> None:
    """judge a floating-point solver's answer

    exactlp audit model.mps answer.sol
    """
    command.usage = "%(prog)s MODEL SOLUTION... [options]"
    command.add_argument("model", metavar="MODEL", help=_MODEL)
    command.add_argument(
        "solutions",
        metavar="SOLUTION",
        nargs="+",
        help="any major solver's solution or basis files",
    )
    command.add_argument(
        "--floats",
        choices=("binary", "decimal"),
        default="binary",
        help="judge the doubles that the solver saw (default), or the model as written",
    )
    command.add_argument(
        "--certificate",
        metavar="FILE",
        help="save the proof of the true answer to the model as judged",
    )
    add_tolerance(command)
    command.add_argument(
        "--gap",
        metavar="G",
        default="1e-4",
        help="an integer optimum that is missed by this share is borderline (default: 1e-4)",
    )
    add_time_limit(command)
    add_json(command)
    add_reading(command)


def _hunt(command: ArgumentParser) -> None:
    """search for problems that a solver gets wrong

    exactlp hunt --solver highs --count 200
    exactlp hunt --solver 'mysolver {model} {solution}' my-models/
    """
    command.usage = "%(prog)s --solver NAME [FOLDER] [options]"
    command.add_argument(
        "--solver",
        required=True,
        metavar="NAME",
        help="highs, scipy, glpsol, clp, cbc, module:function, or a command with {model} and "
        "{solution}",
    )
    command.add_argument(
        "files", metavar="FOLDER", nargs="?", help="try these models instead of generated ones"
    )
    command.add_argument(
        "--count",
        metavar="N",
        type=positive,
        default=1100,
        help="problems to generate (default: 1100)",
    )
    command.add_argument(
        "--seed", metavar="N", type=int, default=0, help="the first seed (default: 0)"
    )
    command.add_argument(
        "--family",
        metavar="NAME,...",
        type=items,
        action="extend",
        help="the kinds of problem, such as degenerate (default: all linear ones)",
    )
    command.add_argument(
        "--integers", action="store_true", help="take the families of integer programs instead"
    )
    command.add_argument(
        "--size", metavar="N", type=positive, help="variables in each (default: 3 to 12)"
    )
    command.add_argument(
        "--timeout",
        metavar="S",
        type=float,
        default=10,
        help="seconds before a solver counts as hung (default: 10)",
    )
    command.add_argument(
        "-o",
        "--output",
        metavar="FOLDER",
        default="findings",
        help="where failures are saved (default: findings)",
    )
    command.add_argument(
        "--borderline", action="store_true", help="shrink and save borderline answers too"
    )
    add_tolerance(command)
    add_workers(command)
    add_json(command)
    add_reading(command)


def _site(command: ArgumentParser) -> None:
    """write the practice page, which runs in a browser

    exactlp site practice --serve
    """
    command.usage = "%(prog)s DIR [options]"
    command.add_argument("folder", metavar="DIR", help="where its files go")
    command.add_argument(
        "--pyodide",
        metavar="PATH",
        help="include this folder of the npm package pyodide; the page then needs no network",
    )
    command.add_argument(
        "--serve", action="store_true", help="also serve it, to this machine alone"
    )
    command.add_argument("--port", type=int, default=0, help="for --serve (default: a free one)")


def _export(command: ArgumentParser) -> None:
    """write a certificate for VIPR or Coq to check

    exactlp export proof.json -o proof.vipr
    exactlp export proof.json -o Proof.v
    """
    command.usage = "%(prog)s CERTIFICATE -o FILE [options]"
    command.add_argument("certificate", metavar="CERTIFICATE", help=_CERTIFICATE)
    command.add_argument("-o", "--output", metavar="FILE", required=True, help="a .vipr or .v file")
    add_limits(command)


def _explain(command: ArgumentParser) -> None:
    """show prices and ranges, a conflict, a ray, or what if

    exactlp explain model.lp
    exactlp explain model.lp --set cost:x=3 --set side:oven=20
    exactlp explain model.lp --vary side:oven=1 -o plot.svg
    """
    command.usage = "%(prog)s MODEL [options]"
    command.add_argument("model", metavar="MODEL", help=_MODEL)
    command.add_argument(
        "--names",
        metavar="NAME,...",
        type=items,
        action="extend",
        help="show the ranges of only these rows and variables",
    )
    command.add_argument("--full", action="store_true", help="every line, with every digit")
    command.add_argument(
        "-o",
        "--output",
        metavar="FILE",
        help="save the conflict as a model, or the parameter's plot as .svg",
    )
    command.add_argument(
        "--certificate", metavar="FILE", help="save the proof: of the conflict, if there is one"
    )
    add_basis(command)
    add_time_limit(command)
    add_json(command)
    group = command.add_argument_group("what if (each may be repeated)")
    for flag, metavar, meaning in (
        ("--set", "WHAT", _CHANGE),
        ("--add-row", "ROW", "in textbook notation, as in 'cut: x + y <= 4'"),
        ("--add-column", "COLUMN", "a nonnegative variable, as in 'z: cost=3, flour=2'"),
        (
            "--vary",
            "WHAT",
            "as --set, but add t times the number (to both limits, if only one is "
            "given), for every t",
        ),
    ):
        group.add_argument(flag, metavar=metavar, action="append", default=[], help=meaning)
    add_reading(command)


_COMMANDS = {
    declare.__name__[1:]: declare
    for declare in (
        _solve,
        _check,
        _explain,
        _steps,
        _verify,
        _convert,
        _audit,
        _hunt,
        _export,
        _site,
    )
}
