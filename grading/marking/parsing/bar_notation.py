"""Reinforcement as engineers write it: Ø16, 4Ø22, Ø16@200, several of these, and words around them."""

import re
from functools import lru_cache
from typing import NamedTuple

from grading.marking.parsing.bar_remarks import Remarks, take_remarks
from grading.marking.parsing.errors import Unreadable
from solver.tables.layouts import Group

# The patterns see lower-case text with single spaces. Single letters are British and Australian bar marks.
_NAMED = r"(?:ø(?:_?s)?|d(?:_?s)?|dia(?:m|meter)?\.?|dm\.?|durchmesser|phi|fi)(?: ?=)? ?"
_SIGN = rf"(?:{_NAMED}|[hd]?[thybnro] ?)"
_SIZE = r"(?:(?P<mm>\d{1,3}(?:[.,]0(?!\d))?)(?!\d)(?: ?mm|er)?|(?P<cm>\d(?:[.,]\d)?) ?cm)"
_BAR_WORD = r"(?:bars?|stab|stäbe|staebe|eisen|stirrups?|links?|bügel|bü\.?|legs?|schenkel|studs?|dübel)"
_BAR = rf"(?:{_SIGN})?{_SIZE}(?: ?(?:ø|dia\.?))?(?: {_BAR_WORD})?"
_COUNT = r"(?P<count>\d{1,3})"
_PIECES = rf"(?:stk\.?|stck\.?|st\.?|stück|pcs\.?|no\.?|nos\.?|nr\.?|{_BAR_WORD})"
_TIMES = rf" ?(?:{_PIECES}(?: ?(?:of|à|a|mit|[,x*]))?|[x*à]|of|mal|-? ?(?={_SIGN})) ?"
_CENTRES = r"(?:c/c|cc|ctc|crs\.?|ctrs\.?|centres|centers|o\.? ?c\.?|spacing|abstand|teilung)"
_AT = rf"(?: ?[/@,;-] ?| |(?=[a-zà]))(?:(?:[stea]|à|at|every|alle|im abstand(?: von)?|{_CENTRES}) ?[=:]? ?)?"
_SPACING = r"(?P<spacing>\d{1,4}(?:[.,]\d{1,3})?)(?P<half>\^\(5\))? ?(?P<unit>mm|cm|m)?"
_COPIES = rf"(?P<copies>\d{{1,2}})(?: ?[x*] ?| ?(?={_SIGN}))"
_SPACED = rf"{_BAR}{_AT}{_SPACING}(?: ?{_CENTRES})?"

_FORMS = {
    "bar": [rf"(?:{_BAR_WORD} )?{_BAR}"],
    "bars": [
        rf"(?:n ?= ?)?{_COUNT}(?:[,;] ?(?={_SIGN})|{_TIMES}){_BAR}",
        # The diameter may come first only where a sign or unit marks it.
        rf"(?={_SIGN}|\d+ ?mm){_BAR}(?: ?[x*] ?|[,;]? n ?= ?|[,;]? (?=\d+ ?[a-z*])){_COUNT}(?: ?(?:{_PIECES}|[x*]))?",
        rf"(?P<copies>\d{{1,2}}) ?[x*] ?{_COUNT}{_TIMES}{_BAR}",
    ],
    "bars_per_metre": [
        rf"(?:{_BAR_WORD} ?)?{_SPACED}",
        rf"{_COUNT}{_TIMES}{_BAR} ?(?:/|per|pro|je) ?(?:m'?|lfm|meter|metre)",
        rf"{_COPIES}{_SPACED}",
        rf"{_BAR} ?\([stea] ?= ?{_SPACING}\)",
    ],
}
# Words around the bars hold no digit, apart from a label such as "A_s1 =" or "Point 2:". "d12 a =" is no label.
_LETTER = r"[^\W\d_ø]"
_WORDS = rf"(?:{_LETTER}|[ .,;:()\[\]'\"!✓✔→&-])*?"
_LABEL = (
    r"(?:[^\W\d](?:[^\Wø]|[., ]|ø(?! ?\d))*)?:|(?![^=]*(?:\d\d|[ ø]\d[^=]*\w ?=|\d\W*[stea] ?=))(?:[^\W\d][\w., ]*)?="
)
_BEFORE = rf"(?P<before>|(?:{_LABEL}) *|[(\[]?{_LETTER}{_WORDS}[ (\[:]|[(\[] ?)"
_AFTER = rf"(?P<after>(?:[ .,;()\[\]!✓✔]{_WORDS})?)"
_ALONE = {name: [re.compile(form) for form in forms] for name, forms in _FORMS.items()}
_IN_WORDS = {name: [re.compile(f"{_BEFORE}(?:{form}){_AFTER}") for form in forms] for name, forms in _FORMS.items()}
_PLUS = re.compile(r" ?[+&] ?| (?:and|und|plus|with|mit) (?=\D*\d)")
_BARE_NUMBER = re.compile(r"[\d.,]+ ?[cm]?m?")
_STIRRUPS = re.compile(r"stirrup|link|bü")
_MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}

MAX_GROUPS = 4


class Written(NamedTuple):
    """One size of bars, as it is typed."""

    group: Group  # without `copies`
    copies: int  # the 2 of 2Ø12@150 and of 2x3Ø20
    words: str


class Entry(NamedTuple):
    bars: tuple[Written, ...]
    remarks: Remarks = Remarks()

    @property
    def words(self) -> str:
        return " ".join(each.words for each in self.bars).strip()

    @property
    def is_plain(self) -> bool:
        return len(self.bars) == 1 and self.bars[0].copies == 1 and not self.words and self.remarks == Remarks()


@lru_cache(maxsize=4096)
def parse_bars(text: str, table: str) -> Entry | None:
    """What a cleaned text says, if it has the form of this table's entries. It may still make no sense."""
    text = " ".join(text.lower().split())
    for form in _ALONE[table]:
        if match := form.fullmatch(text):
            return Entry((_written(match, table),))
    text, remarks = take_remarks(text)
    if single := _in_words(text, table):
        return Entry((single,), remarks)
    pieces = _PLUS.split(text)
    if table == "bar" or len(pieces) == 1:
        return None
    if len(pieces) > MAX_GROUPS:
        raise Unreadable("too_many_sizes", limit=str(MAX_GROUPS))
    bars = tuple(found for piece in pieces if (found := _in_words(piece.strip(), table)))
    return Entry(bars, remarks) if len(bars) == len(pieces) else None


def _in_words(text: str, table: str) -> Written | None:
    # As little as possible is taken for words: in "use d 20 x 6", the d belongs to the bars.
    matches = filter(None, (form.fullmatch(text) for form in _IN_WORDS[table]))
    match = min(matches, key=lambda match: len(match["before"]), default=None)
    # Words alone do not make a bar of a number: "s = 20" is a spacing.
    if not match or (match["before"] and _BARE_NUMBER.fullmatch(text, match.end("before"), match.start("after"))):
        return None
    return _written(match, table)


def _written(match: re.Match[str], table: str) -> Written:
    parts = match.groupdict()
    dia = _float(parts["mm"]) if parts["mm"] else round(_float(parts["cm"]) * 10, 6)
    if table == "bars_per_metre":
        group = Group(1, dia, round(_spacing(parts), 1))
    else:
        group = Group(int(parts.get("count", 1)), dia)
    words = [parts.get("before", ""), parts.get("after", "")]
    if _STIRRUPS.search(match.string, len(words[0]), len(match.string) - len(words[1])):
        words.append("bügel" if "bü" in match.string else "stirrups")
    return Written(group, int(parts.get("copies", 1)), " ".join(words).strip())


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
