"""Finding the objective's sum among the words around it."""

from __future__ import annotations

import re
from collections.abc import Container
from typing import NamedTuple

from exactlp.formats.textbook.asides import Aside
from exactlp.formats.textbook.lines import has_relation, is_heading, is_prose
from exactlp.formats.textbook.original import Original
from exactlp.formats.textbook.tokens import Line, Token, shape
from exactlp.formats.textbook.vocabulary import DOMAINS, SENSES
from exactlp.formats.textbook.words import Words, is_wordlike

_SUM = re.compile(r"[-+]|0\*?n")
_NAMING = re.compile(r"[=:]|[nsk(][nsk(),.?]*(?:\*?=|0?:)")
"""What may stand before the sum: `z =`, `total profit:` or `f(x, y) =`."""
_DEFINITION = re.compile(r"n(?:\([n,]*\))?=[^<=]*(?:s|$)")
_CONNECTORS = ("→", "=>", "=", "(", ",", ";", ":", "-", "–", "—")


class TypedObjective(NamedTuple):
    sense: Token
    name: Token | None
    sum: Line
    before: list[Line]
    after: list[Line]
    """The constraints come before the objective, after it, or both."""


def find_objective(words: Words, original: Original) -> TypedObjective:
    """The sense opens the objective, as in `max z = 3x`, or closes it, as in `z = 3x → max`."""
    before, (line, *after) = list(words.before), words.lines
    at = next((i for i, token in enumerate(line) if token.kind in SENSES), None)
    if at is None:
        raise original.error("maximize or minimize stands in a remark here", line[0])
    sense, lead, tail = line[at], line[:at], line[at + 1 :]
    head, rest = _cut(tail)
    if not _SUM.search(shape(head)) and _has_sum(before, lead, head, after):
        body = _sum_before(before, lead)
        _refuse_other_words(head, body, original)
        after = [rest, *after] if rest else after
    else:
        _pass_over_lead(lead, words, original)
        tail, below = _without_subscript(tail, original)
        body, after = _gathered([tail, *after], words.usage.variables)
        body, after = _without_second_sense(body, sense, original), after + below
    name, total = _named_sum(body, words, original)
    if not total:
        raise original.error("expected the objective after this", sense)
    return TypedObjective(sense, name, total, before, after)


def _has_sum(before: list[Line], lead: Line, head: Line, after: list[Line]) -> bool:
    """Whether the sum stands before the sense, on its line or on the one above."""
    if re.search("[+=].", shape(lead)) or (len(lead) > 1 and lead[-1].text in ("→", "=>")):
        return True
    if not before or not _SUM.search(shape(before[-1])) or "<" in shape(before[-1]):
        return False
    if lead:
        return lead[0].kind == "-" or lead[0].text == "→"
    names = [token.text for token in head if token.kind == "name"]
    is_last = not names and (
        not after or is_heading(after[0]) or re.search("[s<]", shape(after[0]))
    )
    return bool(_DEFINITION.match(shape(before[-1])) and (is_last or names == [before[-1][0].text]))


def _sum_before(before: list[Line], lead: Line) -> Line:
    """The lines that it starts on are taken from `before`."""
    body = lead[:-1] if lead and lead[-1].text in _CONNECTORS else lead
    while before and "<" not in shape(before[-1]):
        if body and body[0].kind not in ("+", "-") and before[-1][-1].kind not in ("+", "-"):
            break
        body = before.pop() + body
    return body


def _refuse_other_words(head: Line, body: Line, original: Original) -> None:
    """After a closing sense, only the objective's name may come."""
    for token in head:
        if token.kind in SENSES:
            raise original.error("a problem has one objective, to maximize or to minimize", token)
        if token.text not in (*"()/!,.:", *(t.text for t in body[:1] + body[-1:])):
            raise original.error("expected the constraints after the objective", token)


def _without_second_sense(body: Line, sense: Token, original: Original) -> Line:
    """The sense may be said twice, as in `maximize F = 3x → max` or `maximize: max z = 3x`."""
    at = next((i for i, token in enumerate(body) if token.kind in SENSES), None)
    if at is None:
        return body
    if body[at].kind != sense.kind:
        raise original.error("a problem has one objective, to maximize or to minimize", body[at])
    if not _SUM.search(shape(body[:at])):
        return body[at + 1 :] if shape(body[at + 1 : at + 2]) != "(" else body
    _refuse_other_words(body[at + 1 :], [], original)
    return _sum_before([], body[:at])


def _pass_over_lead(lead: Line, words: Words, original: Original) -> None:
    """The words before the sense, as in `(P) Find x and y to maximize`."""
    if lead and lead[-1].kind in ("-", "+", "*"):
        raise original.error("nothing may be calculated with the optimum itself", lead[-1])
    _pass_over(lead[:-1] if shape(lead[-1:]) == "=" else lead, words)


def _pass_over(tokens: Line, words: Words) -> None:
    """Words on the objective's line are as free as a title's, unless they speak of a domain."""
    if tokens:
        has_domain = any(token.kind in DOMAINS for token in tokens)
        words.asides.append(Aside("phrase" if has_domain else "title", tokens))


def _without_subscript(tail: Line, original: Original) -> tuple[Line, list[Line]]:
    """What stands under the sense is a constraint, or just names the variables."""
    if shape(tail[:1]) != "(" or original.lines[tail[0].line - 1][tail[0].column - 1] != "_":
        return tail, []
    group = re.match(r"\((?:[^()]|\([^()]*\))*\)", shape(tail))
    end = group.end() - 1 if group else 0
    return tail[end + 1 :], [tail[1:end]] if has_relation(tail[1:end]) else []


def _cut(line: Line) -> tuple[Line, Line]:
    """A line up to where the constraints start on it, and the rest."""
    form, depth = shape(line), 0
    begun = _SUM.search(form)
    for at, token in enumerate(line):
        depth += (token.kind == "(") - (token.kind == ")")
        if token.kind in ("st", ";"):
            return line[:at], line[at:]
        if begun is None or at < begun.end() or depth > 0:
            continue
        if token.text in (",", ":", "|"):
            return line[:at], line[at + 1 :]
        if token.kind == "and" or (form[at - 1 : at + 1] == "n0" and "<" in form[at:]):
            return line[:at], line[at:]
    return line, []


def _gathered(lines: list[Line], variables: Container[str]) -> tuple[Line, list[Line]]:
    """The objective, up to `subject to` or a line with a relation, and what follows."""
    body: Line = []
    has_sum = False
    for index, line in enumerate(lines):
        head, rest = _cut(line)
        has_begun = has_sum or _has_begun(body, variables)
        if index and not has_begun and _DEFINITION.fullmatch(shape(head)):
            body.append(line[0]._replace(kind=":", text=":"))  # The words so far name it.
        elif body and body[-1].kind not in ("+", "-", "*", "/", "(", "=", ":"):
            starts_anew = has_sum and line[0].kind == "name" and body[-1].kind == "name"
            is_over = starts_anew or (has_begun and is_prose(line, variables))
            if is_over or has_relation(head) or is_heading(line) or line[0].kind == "label":
                return body, lines[index:]
        body += head
        has_sum = has_sum or _SUM.search(re.split("[=:]", shape(head))[-1]) is not None
        if rest:
            return body, [rest, *lines[index + 1 :]]
    return body, []


def _has_begun(body: Line, variables: Container[str]) -> bool:
    """Whether there is more than words. A name is more, if it stands alone."""
    core = re.split("[=:]", shape(body))[-1]
    if core == "n":
        return body[-1].text in variables or not is_wordlike(body[-1])
    return re.search("[-+0]", core) is not None


def _named_sum(body: Line, words: Words, original: Original) -> tuple[Token | None, Line]:
    """Take off `z =`, `f(x, y) =`, `total profit`, a closing `= z` and a closing remark."""
    name = None
    if closing := re.match(r"[)\]]", shape(body[:1])):  # What is left of `(max)`.
        body = body[closing.end() :]
    if re.fullmatch(r"\(n=[^()]*\)", shape(body)):
        body = body[1:-1]
    while match := _NAMING.match(shape(body)):
        naming, body = body[: match.end() - 1], body[match.end() :]
        outer = match[0].partition("(")[0].rfind("n")
        if name is None and match[0][-1] == "=" and outer >= 0:
            name = naming[outer]
        _pass_over(naming, words)
    if name is None and re.search(".=n$", shape(body)):
        name, body = body[-1], body[:-2]
    return name, _without_words(body, words, original)


def _without_words(body: Line, words: Words, original: Original) -> Line:
    """As in `maximize total profit 3x + 2y dollars`."""
    variables = words.usage.variables
    form = "".join(
        "w" if t.kind == "name" and t.text not in variables else shape([t]) for t in body
    )
    start = lead.end() if (lead := re.match("w+(?=[0n])", form)) else 0
    tail = re.search(r"(?<=n)w[wk]*$", form)
    end = tail.start() if tail and is_wordlike(body[tail.start()]) else len(body)
    if start and form[start] == "n" and not is_wordlike(body[0]):
        start = 0
    if end < len(body) and not original.gap(body[end]):
        end = len(body)
    words.asides.extend(Aside("phrase", part) for part in (body[:start], body[end:]) if part)
    return body[start:end]
