"""Reinforcement as engineers write it: Ø16, 4Ø22, Ø16@200."""

import re
from collections.abc import Iterable

from grading.marking.parsing.errors import Unreadable
from solver.values import Row, Table

# The patterns see lower-case text with single spaces. Single letters are British and Australian bar marks.
_NAMED = r"(?:ø(?:_?s)?|d(?:_?s)?|dia(?:m|meter)?\.?|dm\.?|durchmesser|phi|fi)(?: ?=)? ?"
_SIGN = rf"(?:{_NAMED}|[hd]?[thybnro] ?)"
_SIZE = r"(?:(?P<mm>\d{1,3}(?:[.,]0(?!\d))?)(?!\d)(?: ?mm|er)?|(?P<cm>\d(?:[.,]\d)?) ?cm)"
_BAR_WORD = r"(?:bars?|stab|stäbe|staebe|eisen|stirrups?|links?|bügel|bü\.?)"
_BAR = rf"(?:{_SIGN})?{_SIZE}(?: ?(?:ø|dia\.?))?(?: {_BAR_WORD})?"
_COUNT = r"(?P<count>\d{1,3})"
_PIECES = rf"(?:stk\.?|stck\.?|st\.?|stück|pcs\.?|no\.?|nos\.?|nr\.?|{_BAR_WORD})"
_TIMES = rf" ?(?:{_PIECES}(?: ?(?:of|à|a|mit|[,x*]))?|[x*à]|of|mal|-? ?(?={_SIGN})) ?"
_CENTRES = r"(?:c/c|cc|ctc|crs\.?|ctrs\.?|centres|centers|o\.? ?c\.?|spacing|abstand|teilung)"
_AT = rf"(?: ?[/@,;-] ?| |(?=[a-zà]))(?:(?:[stea]|à|at|every|alle|im abstand(?: von)?|{_CENTRES}) ?[=:]? ?)?"
_SPACING = r"(?P<spacing>\d{1,4}(?:[.,]\d{1,3})?)(?P<half>\^\(5\))? ?(?P<unit>mm|cm|m)?"

_FORMS = {
    "bar": [re.compile(rf"(?:{_BAR_WORD} )?{_BAR}")],
    "bars": [
        re.compile(rf"(?:n ?= ?)?{_COUNT}(?:[,;] ?(?={_SIGN})|{_TIMES}){_BAR}"),
        # The diameter may come first only where a sign or unit marks it.
        re.compile(rf"(?={_SIGN}|\d+ ?mm){_BAR}(?: ?[x*] ?|[,;]? n ?= ?|[,;]? (?=\d+ ?[a-z*])){_COUNT}"
                   rf"(?: ?(?:{_PIECES}|[x*]))?"),
    ],
    "bars_per_metre": [
        re.compile(rf"(?:{_BAR_WORD} ?)?{_BAR}{_AT}{_SPACING}(?: ?{_CENTRES})?"),
        re.compile(rf"{_COUNT}{_TIMES}{_BAR} ?(?:/|per|pro|je) ?(?:m'?|lfm|meter|metre)"),
    ],
}  # fmt: skip
_MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}

TABLE_NAMES = frozenset(_FORMS)


def read_bars(texts: Iterable[str], table: Table) -> Row:
    """The row for the first of `texts` that has the form of this table's entries."""
    for text in texts:
        spelled = " ".join(text.lower().split())
        for form in _FORMS[table.name]:
            if match := form.fullmatch(spelled):
                return _row(match.groupdict(), table)
    raise Unreadable("not_a_bar" if table.name == "bar" else f"not_{table.name}")


def _row(parts: dict[str, str], table: Table) -> Row:
    dia = _float(parts["mm"]) if parts["mm"] else _float(parts["cm"]) * 10
    name = f"Ø{dia:g}"
    checks = [("no_such_bar", "dia", dia)]
    if table.name == "bars":
        name = f"{int(parts['count'])}{name}"
        checks.append(("no_such_count", "count", int(parts["count"])))
    elif table.name == "bars_per_metre":
        spacing = _spacing(parts)
        name = f"{name}@{spacing:g}"
        checks.append(("no_such_spacing", "spacing", spacing))
    if name in table.rows:
        return table.rows[name]
    for code, column, size in checks:
        options = sorted({round(row[column] / table.columns[column].factor) for row in table.rows.values()})
        if round(size, 6) not in options:
            raise Unreadable(code, size=f"{size:.4g}", options=_listed(options))
    raise Unreadable("no_such_row", text=name, options=next(iter(table.rows)))


def _spacing(parts: dict[str, str]) -> float:
    """In millimetres."""
    if "count" in parts:
        if not int(parts["count"]):
            raise Unreadable("not_bars_per_metre")
        return 1000 / int(parts["count"])
    spacing = _float(parts["spacing"]) + (0.5 if parts["half"] else 0)  # German drawings write 12⁵ for 12.5 cm
    # Usual spacings in m, cm and mm do not overlap, so Ø12/0.15, Ø12/15 and Ø12/150 each have one meaning.
    unit = parts["unit"] or ("m" if spacing < 1 else "cm" if spacing < 50 else "mm")
    return spacing * _MILLIMETRES[unit]


def _float(digits: str) -> float:
    return float(digits.replace(",", "."))


def _listed(options: list[int]) -> str:
    if len(options) > 4 and options == list(range(options[0], options[-1] + 1, options[1] - options[0])):
        return f"{options[0]}, {options[1]}, … {options[-1]}"
    return ", ".join(map(str, options))
