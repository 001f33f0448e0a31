"""Turns typed or pasted text into one plain spelling, without changing what it says."""

import re
import unicodedata
from functools import lru_cache

from grading.marking.parsing.errors import Unreadable

MAX_LENGTH = 200
MAX_BRACKETS = 8

_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\u2061\u2066\u2068\u2069\ufe0e\ufe0f\ufeff"
# The private-use characters are Word's Symbol font, as it arrives on the clipboard.
_SPELLINGS = {
    "": _INVISIBLE + "\u00ad",
    "-": "‐‑‒–—―−﹘﹣－˗⁃➖\uf02d",
    "+": "➕\uf02b",
    "*": "·⋅∙•×✕⨯∗・\u2062\uf0d7\uf0b4",
    "/": "⁄∕÷",
    "'": "’‘´`′ʼ",
    '"': "“”„«»",
    "°": "º˚∘\uf0b0",
    "Ø": "ø⌀∅Φφϕɸ⊘Фф\uf0c6\uf066\uf046",
    "≈": "~∼≃≅\uf0bb",
    "=": "≙≔\uf03d",
    "e": "ᴇ⏨",
    "^": "ˆ",
    "Δ": "∆",
    "Σ": "∑",
    # Two spaces, so that neighbouring cells or lines never join into one grouped number.
    "  ": "\t\n\r\v\f\x85\u2028\u2029",
}
_PLAIN = {character: plain for plain, characters in _SPELLINGS.items() for character in characters}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¯", "0123456789+--")
_POWER = re.compile(r"\^?((?:[-−–⁺⁻¯])?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
# PDFs give a soft hyphen for a minus sign, and an override shows digits in another order than they are stored.
_DECEPTIVE = re.compile(r"\u00ad(?=\W*\d)|[\u202b\u202d\u202e\u2067]")
_LATEX = (
    (re.compile(r"^\$+(.*?)\$+$"), r"\1"),
    (re.compile(r"\\(?:text|mathrm)\{([^{}]*)\}"), r" \1"),
    (re.compile(r"\\(?:cdot|times)"), "*"),
    (re.compile(r"\^\{?\\circ\}?"), "°"),
    (re.compile(r"\\approx"), "≈"),
    (re.compile(r"\\[,;: ]"), " "),
    (re.compile(r"\{([,.])\}"), r"\1"),
    (re.compile(r"\\%"), "%"),
)


@lru_cache(maxsize=2048)
def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    if character.isspace():
        return " "
    # NFKC on the whole text would turn 10⁹ into 109 and 1½ into 11/2.
    folded = unicodedata.normalize("NFKC", character)
    kind = unicodedata.decomposition(character).partition(" ")[0]
    if kind == "<fraction>":
        return " " + folded.replace("⁄", "/") + " "
    if kind == "<sub>":
        return "_" + folded
    if kind in ("<super>", "<circle>") or folded[0].isdigit():
        return character
    return "".join(_PLAIN.get(c, c) for c in folded)


def is_blank(text: str) -> bool:
    """Whether a field looks empty: it holds only spaces and invisible characters."""
    return not text.strip() or all(c.isspace() or c in _INVISIBLE for c in text)


def clean(text: str) -> str:
    """The text in its plain spelling. Raised digits become `^(n)`, so that they never join a neighbour."""
    text = text.strip()
    if len(text) > MAX_LENGTH:
        raise Unreadable("too_long", limit=str(MAX_LENGTH))
    if not (text.isascii() and text.isprintable()) or "`" in text or "~" in text:
        if hidden := _DECEPTIVE.search(text):
            raise Unreadable("hidden_character", character=f"U+{ord(hidden[0]):04X}")
        text = unicodedata.normalize("NFC", "".join(c for c in text if c not in _INVISIBLE))
        text = _POWER.sub(lambda power: f"^({power[1].translate(_RAISED)})", text)
        text = "".join(map(_plain, text)).strip()
    if text.count("(") + text.count("[") + text.count("{") > MAX_BRACKETS:
        raise Unreadable("too_nested")
    if "\\" in text or "$" in text or "{" in text:
        for pattern, plain in _LATEX:
            text = pattern.sub(plain, text)
    if len(text) > 2 and text[0] == text[-1] and text[0] in "\"'":
        text = text[1:-1]
    if not (text := text.strip()):
        raise Unreadable("blank")
    return text
