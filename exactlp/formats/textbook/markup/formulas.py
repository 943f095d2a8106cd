"""Fractions, indices and accents, written on one line so that they keep their meaning."""

from __future__ import annotations

import re
import unicodedata

from exactlp.formats.textbook.markup.page import Phrase, Place
from exactlp.formats.textbook.mixed_numbers import COUNT, improper

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_ATOM = re.compile(rf"{_NUMBER}|[^\W\d]\w*'*")
_LAST_INTEGER = re.compile(r"(?<![\w.,/^])[0-9]{1,18}$")
_LAST_DECIMAL = re.compile(r"(?<![\w.,/^])([0-9]{1,9})[.,]([0-9]{0,9})$")
_LOOK_BACK = 24


def write_fraction(run: Phrase, top: Phrase, bottom: Phrase, place: Place) -> None:
    if not _write_mixed_number(run, str(top), str(bottom), place):
        is_operand = run.tail() in ("/", "^")
        starts_term = not (run.tail().isalnum() or run.tail() == ")")
        if is_operand:
            run.write("(", place)
        run.is_word_ended = True
        _write_operand(run, top, place, may_have_sign=starts_term)
        run.write("/", place)
        _write_operand(run, bottom, place)
        if is_operand:
            run.write(")", place)
    run.is_word_ended = True


def _write_mixed_number(run: Phrase, top: str, bottom: str, place: Place) -> bool:
    """A proper fraction right after an integer is added to it."""
    whole = _LAST_INTEGER.search(run.tail(_LOOK_BACK))
    if not (whole and run.gap < 2 and (mixed := improper(whole[0], top, bottom))):
        return False
    run.erase(len(whole[0]))
    run.write(mixed, place)
    return True


def _write_operand(run: Phrase, operand: Phrase, place: Place, may_have_sign: bool = False) -> None:
    text = str(operand)
    if _ATOM.fullmatch(text.removeprefix("-") if may_have_sign else text):
        run.extend(operand)
    else:
        _write_enclosed(run, operand, place)


def _write_enclosed(run: Phrase, inner: Phrase, place: Place) -> None:
    run.write("(", place)
    run.extend(inner)
    run.attach()
    run.write(")", place)


def write_subscript(run: Phrase, index: Phrase, place: Place) -> None:
    """x₁ is x1, x₁,₂ is x1_2 and xⱼ is x_j. What is no index keeps its underscore."""
    text, name = str(index).replace(" ", ""), run.tail(2)
    run.attach()
    if re.fullmatch("[0-9][eE]", name):  # 2e1 would be twenty.
        start = run.places[-1]
        run.erase(1)
        run.space()
        run.write(name[1], start)
    primes = "'" * (len(name) - len(name.rstrip("'")))
    if primes and len(run.characters) > len(primes):
        run.erase(len(primes))
    is_after_letter = run.tail().isalpha() or unicodedata.combining(run.tail() or " ") > 0
    if re.fullmatch(r"\w+(?:,\w+)*|[0-9]+,?(?:\.{2,3}|…),?\w+", text):
        text = re.sub(r",?(\.{2,3}|…),?", "...", text).replace(",", "_")
        run.write(text if is_after_letter and text[0].isdigit() else f"_{text}", place)
    elif text in ("+", "-", "++"):
        run.write(f"_{text}", place)
    elif text:
        run.write("_", place)
        _write_enclosed(run, index, place)
    run.write(primes, place)
    run.is_word_ended = True


def write_superscript(run: Phrase, power: Phrase, place: Place) -> None:
    text = str(power)
    run.attach()
    if not text.strip("'*"):
        run.extend(power)
    elif text in ("+", "-"):
        run.write(f"^{text}", place)
    else:
        run.write("^", place)
        _write_operand(run, power, place)
    run.is_word_ended = True


def write_accented(run: Phrase, base: Phrase, accent: str, place: Place) -> None:
    """A bar also marks the digits that recur in a decimal, and the range 1, …, n."""
    text = str(base)
    decimal = _LAST_DECIMAL.search(run.tail(_LOOK_BACK))
    if accent == "\u0304" and decimal and COUNT.fullmatch(text):
        digits, nines = decimal[1] + decimal[2], 10 ** len(text) - 1
        run.erase(len(decimal[0]))
        run.write(f"{int(digits) * nines + int(text)}/{nines * 10 ** len(decimal[2])}", place)
        run.is_word_ended = True
    elif accent == "\u0304" and (ends := re.fullmatch(r"([0-9]+) ?(?:[,;]|\.+) ?(\w+)", text)):
        run.write(f"{ends[1]}, ..., {ends[2]}", place)
    else:
        run.write(unicodedata.normalize("NFC", text[:1] + accent + text[1:]), place)
