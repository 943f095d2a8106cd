"""The options that several commands share: how each is declared, and what it then means."""

from __future__ import annotations

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from typing import Any

from exactlp.formats.infinity import threshold
from exactlp.formats.read import FORMATS, load
from exactlp.formats.reading import Options
from exactlp.model.problem import Problem
from exactlp.support.limits import Limits


def add_json(command: ArgumentParser) -> None:
    command.add_argument("--json", action="store_true", help="print JSON, with numbers as strings")


def add_basis(command: ArgumentParser) -> None:
    command.add_argument("--basis", metavar="FILE", help="start from any solver's basis file")


def add_tolerance(command: ArgumentParser) -> None:
    command.add_argument(
        "--tolerance",
        metavar="T",
        default="1e-6",
        help="the relative error that the solver is allowed (default: 1e-6)",
    )


def add_workers(command: ArgumentParser) -> None:
    command.add_argument(
        "--jobs", metavar="N", type=positive, default=1, help="work on N models at a time"
    )
    command.add_argument("--scheduler", metavar="ADDRESS", help="work on this Dask cluster")


def add_time_limit(command: ArgumentParser) -> None:
    command.add_argument(
        "--time-limit", metavar="S", type=float, help="give a model up after S seconds"
    )


def add_reading(command: ArgumentParser) -> None:
    group = command.add_argument_group("reading a model")
    group.add_argument(
        "--format", choices=FORMATS.values(), help="default: by extension, else by content"
    )
    group.add_argument("--relax", action="store_true", help="take integer variables as continuous")
    group.add_argument(
        "--nonnegative",
        action="store_true",
        help="in textbook notation, take variables without a stated sign as >= 0, not free",
    )
    group.add_argument(
        "--infinity",
        metavar="N",
        help="in MPS and LP, bounds this large are infinite (default: only markers, such as 1e30)",
    )
    add_limits(group)


def add_limits(group: Any) -> None:
    group.add_argument(
        "--limit",
        metavar="NAME=N",
        type=_limit,
        action="append",
        default=[],
        help=f"change a cap on input: {', '.join(Limits._fields)}",
    )


def positive(text: str) -> int:
    if not text.isdecimal() or not int(text):
        raise ArgumentTypeError("expected a positive whole number")
    return int(text)


def items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


def _limit(text: str) -> tuple[str, int]:
    name, _, value = text.partition("=")
    if name not in Limits._fields or not value.isdecimal():
        raise ArgumentTypeError(f"expected NAME=N, with NAME one of {', '.join(Limits._fields)}")
    return name, int(value)


def limits(options: Namespace) -> Limits:
    return Limits(**dict(options.limit))


def reading(options: Namespace) -> Options:
    infinity = threshold(options.infinity)
    return Options(options.relax, infinity, limits(options), nonnegative=options.nonnegative)


def read_model(path: str, options: Namespace) -> Problem:
    return load(path, options.format, reading(options)).problem()
