"""Decimals in an author's sentences take the course's mark, as those in maths and values do."""

import re
from functools import lru_cache

from exercises.schema import Text

# Maths, values, code and addresses come first, so that what is left is prose. 1,250 and 1.250 could be thousands.
_PIECE = re.compile(
    r"\\.|\$\$[^$]*\$\$|\$[^$]*\$|\{[^{}]*\}|`[^`]*`|\]\([^()]*\)"
    r"|(?<![\w.,/])(?P<number>0[.,]\d+|[1-9]\d*[.,]\d\d?)(?![\w(]|[.,]\d)"
)
# After these words, a number names something: Table 6.5, SIA 262, 4.3, bolts of grade 8.8, Punkte 1,2.
_NAMES_SOMETHING = re.compile(
    r"(?:\b(?:annex|bolt|chapter|class|clause|eq|equation|exercise|fig|figure|grade|node|page|paragraph|part|point"
    r"|question|section|see|step|table|task|version|abschnitt|aufgabe|knoten|punkte?|schritte?|teile?)s?\.?"
    r"|§|(?-i:\b[A-Z]+ ?\d[\d:-]*),?)\s*\(?(?:[\d.]+(?:,|–| and| or| to)\s*)*$",
    re.IGNORECASE,
)
_LOOK_BACK = 60


@lru_cache(maxsize=8192)
def _with_mark(source: str, written: str, wanted: str) -> str:
    def change(found: re.Match[str]) -> str:
        number, start = found["number"], found.start()
        if not number or (number[0] != "0" and _NAMES_SOMETHING.search(source, max(0, start - _LOOK_BACK), start)):
            return found[0]
        return number.replace(written, wanted)

    return _PIECE.sub(change, source)


def prose(text: Text | str, language: str, decimal: str) -> str:
    """The text's source in this language. Only that language's own mark is taken for a decimal mark."""
    source = text if isinstance(text, str) else text.get(language)
    german = language.startswith("de")
    if isinstance(text, Text) and not (text.en and text.de):
        german = bool(text.de)
    written, wanted = "," if german else ".", "," if decimal == "comma" else "."
    return source if written == wanted else _with_mark(source, written, wanted)
