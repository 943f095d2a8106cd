"""What the words of a sentence assert. Only English is understood; other words are passed over."""

from __future__ import annotations

import re
from collections.abc import Iterator

from exactlp.status import Status
from exactlp.textbook.verifying.sentences.formulas import Formula

_OPTIMUM = r"(?:[oó]ptim\w*|m[aá]x(?:im\w*)?|m[ií]n(?:im\w*)?|answer|best)"
_NEGATION = re.compile(r"\b(?:not?|non|if|whether|until|n?either|nor|for)\b|n't", re.IGNORECASE)
_PART = re.compile(r"[,:]|\b(?:so|hence|thus|therefore|and|but|because|since)\b", re.IGNORECASE)
_INFINITE = r"\b[zZ]\*? ?[=→] ?[-−+]?∞"
_STATUSES = {
    Status.INFEASIBLE: r"(?:^\W*|\b(?:problem|lp|program(?:me)?|model|it) is )infeasible\b"
    r"|\b(?:problem|lp|program(?:me)?|model) is not feasible\b"
    r"|\bno feasible (?:solution|point)s?\b(?! does)|\b(?:region|set) is empty",
    Status.UNBOUNDED: r"(?:^\W*|\b(?:problem|lp|program(?:me)?|model|objective|optimum|it|z) is )"
    rf"unbounded\b|{_INFINITE}",
    "without an optimum": rf"\bno (?:finite )?{_OPTIMUM}|\b(?:problem|lp) has no solution",
}
_NAME = r"([^\W\d][\w']*)"
_MOVES = {
    "enters": rf"{_NAME} (?:enters|replaces|is the entering)"
    rf"|entering(?: variable)?(?: is|:| =) {_NAME}|(?<!\w )\bin: {_NAME}",
    "leaves": rf"{_NAME} (?:leaves|exits|is the (?:leaving|departing))|replaces {_NAME}"
    rf"|(?:leaving|departing)(?: variable)?(?: is|:| =) {_NAME}|(?<!\w )\bout: {_NAME}",
}
_INDICES = re.compile(r"\b([ij]) ?= ?[01](?:(?: ?[,.…]+ ?)+\w+)+")
_J = r"_?[j0-9]"
_ENTRY = re.compile(
    rf"\(?\b(?:[cC]{_J} ?[-−] ?[zZ]{_J}|[zZ]{_J} ?[-−] ?[cC]{_J})\b\)?"
    rf"|[Δδ]{_J}?|[cC][\u0302-\u0305]{_J}|\b[a-zA-Z]_[ij]\b|\b[a-dxyzA-DXYZ]j\b"
)
"""A name for any entry of a row: cj − zj, Δj, c̄2, bi."""
_BASIS = re.compile(
    r"(?<![\w-])(?:basis|basic variables)(?: is| are| ?[:=])+\W*(.*)", re.IGNORECASE
)
_EQUALS = re.compile(
    r"(?<=[\w*')]) (?:is|equals|becomes)(?: now| still)?(?: equal to)?(?= +[-−]?\.?[0-9])"
)
_LABEL = re.compile(
    r"(?:step|it[eé]ra|dic[ct]ion|tabe?l|phas?|pivot|constraint|row|column|line|page|equation|rule"
    r"|part|case|exercise|problem|example|figure|section|chapter|round|stage"
    r"|[eé]tap|pass?o|fase|schritt|quadro|ligne|zeile|fila|linha|riga|rengl|colu|colo|spalte"
    r"|ejempl|exempl|esempi|ejerci|exerc|eserci|aufgabe|beispiel|tabla|restri|шаг|итераци|таблиц|строк|столб)\w*"
)
_PIVOT_AT = re.compile(
    r"\bpivot\w*(?:\b(?:element|entry|position|\w\w\w?)\b|[ :])*"
    r"(?:\(\w+, ?\w+\)|a_?[0-9]_?[0-9]\b)(?: *=)?|(\bpivot\b.*)(?:\(|\bwith )value\b",
    re.IGNORECASE,
)
"""Where the pivot stands, which may come between that word and its size."""
_AT_POINT = re.compile(r"\b([^\W\d])(\([-−0-9./ ]+(?:, [-−0-9./ ]+)+\))(?= *=)")
_ORNAMENTS = re.compile(
    r"^\W*[0-9]+(?:\.[0-9]+){2,}"  # The number of a section.
    r"|(?<=min|max)_\((?:[^()]|\([^()]*\))*\)"  # What it is taken over.
    r"|(?<=\b[zZfFwW])\*? ?\( ?[^\W\d][\w*, ]*\)(?!\w)"  # The arguments of an objective.
)
_SUPERSCRIPT = re.compile(r"(?<=[^\W\d])\^\(?([0-9]{1,2})\)?")
"""It counts the steps, as in x⁽¹⁾ and c⁰."""
_NO_RATIO = re.compile(r"(?<![\w.])[0-9.]+ ?/ ?0 ?= ?(?:∞|inf\w*)")
_PHASE_ONE = re.compile(r"\b(?:(?:ph|f)ase[- ](?:1|i|one)\b|first phase|auxiliar)", re.IGNORECASE)
_LINKING = ("is", "of", "are", "equals", "was", "be", "value", "function")
_SUPPOSING = re.compile(r"\b(?:would|if|taking|setting|suppose|were|when)\b", re.IGNORECASE)


def in_signs(clause: str, names: set[str]) -> str:
    """`x is 3` as `x = 3`, and `z_max` as `z`."""
    clause = _SUPERSCRIPT.sub(r"_at\1", _ORNAMENTS.sub(" ", clause))
    clause = re.sub(r"-+>|==>", " → ", clause)
    clause = re.sub(r"(?<=\w)\*(?= *=)", "", clause)
    clause = _NO_RATIO.sub(" ", clause)
    clause = _INDICES.sub(lambda match: match[0] if match[1] in names else " ", clause)
    clause = _ENTRY.sub(lambda match: match[0] if _has_any(match[0], names) else " entry ", clause)
    clause = re.sub(r"(?:θ|\btheta\b)\w*\*? *=", " ratio ", clause) if "θ" not in names else clause
    clause = _PIVOT_AT.sub(lambda match: f"{match[1] or ''} pivot element ", clause)
    clause = _AT_POINT.sub(r"at \2 has \1", clause)
    clause = re.sub(r"(?i)\b(min|max) *\(([^(),]+=[^(),]+)\)", r"\1 \2", clause)
    clause = re.sub(r"\b(is|equals) zero\b", r"\1 0", clause)
    clause = re.sub(r"\b(\w)_?\{?(?:max|min|opt)\}?(?= *=)", r"optimal \1", clause)

    def sign(match: re.Match[str]) -> str:
        subject = clause[: match.start()].split()[-1].rstrip("*")
        return " =" if subject in names else match[0]

    return _EQUALS.sub(sign, clause)


def _has_any(text: str, names: set[str]) -> bool:
    return not names.isdisjoint(re.findall(_NAME, text))


def _asserted(clause: str, pattern: str) -> bool:
    """Whether the clause has these words, with no negation or condition before them in its part."""
    for part in _PART.split(clause):
        match = re.search(pattern, part, re.IGNORECASE)
        if match and not _NEGATION.search(part[: match.start()]):
            return True
    return False


def status(clause: str) -> str | None:
    """That the problem is "infeasible", "unbounded" or "without an optimum"."""
    return next((word for word, pattern in _STATUSES.items() if _asserted(clause, pattern)), None)


def speaks_of_optimum(clause: str) -> bool:
    return _asserted(clause, rf"\b{_OPTIMUM}\b(?! ratio)") and not _PHASE_ONE.search(clause)


def calls_optimal(clause: str) -> bool:
    return _asserted(clause, r"\b(?:this|it|dictionary|tableau|basis|solution) is (?:now )?optimal")


def is_supposed(clause: str) -> bool:
    return bool(_SUPPOSING.search(clause))


def moves(clause: str) -> Iterator[tuple[str, str]]:
    """Each name that is said to enter or leave, with "enters" or "leaves"."""
    for verb, pattern in _MOVES.items():
        for match in () if is_supposed(clause) else re.finditer(pattern, clause, re.IGNORECASE):
            yield match[match.lastindex or 0], verb


def basis(clause: str, names: set[str]) -> set[str]:
    """The variables that are listed as the basis."""
    match = _BASIS.search(clause)
    listed = set(re.findall(_NAME, match[1])) - {"and"} if match else set()
    return listed if listed <= names else set()


def is_label(formula: Formula) -> bool:
    """Whether a lone number numbers or counts something, as in `Step 2` and `3 pivots`."""
    last = formula.before[-1] if formula.before else ""
    if "/" in [token.kind for token in formula.tokens] or "." in formula.tokens[-1].text:
        return bool(_LABEL.fullmatch(last))
    return bool(_LABEL.fullmatch(last) or _LABEL.fullmatch(formula.after))


def is_count(formula: Formula, most: int) -> bool:
    """Whether a small whole number ends a few words, as it does in a heading of any language."""
    text = formula.tokens[-1].text
    is_small = len(formula.tokens) == 1 and text.isdecimal() and len(text) < 3 and int(text) <= most
    is_of_a_value = not set(formula.before).isdisjoint((*_LINKING, "entry", "element"))
    return is_small and 0 < len(formula.before) < 4 and not is_of_a_value


def is_pivot(formula: Formula) -> bool:
    """Whether the words before a number say that it is the pivot."""
    words = " ".join(formula.before[-4:])
    return "make" not in formula.before and bool(
        re.search(r"\bpivot (?:element|entry|number|is)(?: is)?$", words)
    )


def is_objective_value(formula: Formula) -> bool:
    """Whether the words before a number say that it is the objective's value."""
    words = [word for word in formula.before if word not in _LINKING]
    if not words:
        return "value" in formula.before
    return bool(re.fullmatch(rf"{_OPTIMUM}|objective|profit|cost", words[-1]))


def is_earlier(formula: Formula) -> bool:
    """As in `up from z = 9`."""
    return formula.before[-1:] in (["from"], ["was"], ["than"], ["previously"])


def is_extreme(formula: Formula) -> bool:
    """Whether a minimum or maximum is spoken of, which amid the work is that of a ratio test."""
    return any(re.fullmatch(r"m[aáií][xn](?:im\w*)?", word) for word in formula.before)


def without_infinite_value(clause: str) -> str:
    """`z = ∞` is a status, and no formula."""
    return re.sub(_INFINITE, " ", clause)
