"""Symbols in the reader's language: on a German page, a_s,req is a_s,erf."""

import re
from collections.abc import Iterator, Mapping
from typing import Any
from weakref import WeakKeyDictionary

from exercises.exercise import Exercise
from exercises.schema import Symbol
from exercises.typeset.boxes import Box, upright
from exercises.typeset.symbols import symbol_of
from exercises.typeset.tex import read_tex

# Only words with one meaning. Those that German standards use as they are, such as max, eff and tot, stay.
GERMAN = {
    "req": "erf",
    "prov": "vorh",
    "est": "gesch",
    "top": "oben",
    "bot": "unten",
    "left": "links",
    "right": "rechts",
    "span": "Feld",
    "edge": "Rand",
    "corner": "Ecke",
    "web": "Steg",
    "chord": "Gurt",
    "strut": "Strebe",
    "tie": "Zugband",
    "slab": "Platte",
    "beam": "Träger",
    "mesh": "Netz",
    "leg": "Schenkel",
    "crack": "Riss",
    "reach": "Grenze",
    "peak": "Spitze",
    "bottom": "unten",
    "inner": "innen",
    "outer": "außen",
    "mid": "Mitte",
    "axis": "Achse",
    "main": "Haupt",
    "rect": "Rechteck",
    "tri": "Dreieck",
    "panel": "Schubfeld",
    "stirrup": "Bügel",
    "stirrups": "Bügel",
    "soil": "Erde",
    "wet": "frisch",
}

_MATHS = re.compile(r"\$\$[^$]*\$\$|\$[^$]*\$")
_WORD = re.compile(r"(?<![\\A-Za-z])[A-Za-z]+")
_TRANSLATED: WeakKeyDictionary[Exercise, Mapping[str, str]] = WeakKeyDictionary()


def _figure_texts(raw: Any) -> Iterator[str]:
    if isinstance(raw, str):
        yield raw
    elif isinstance(raw, dict) and raw.get("de"):
        yield from _figure_texts(raw["de"])
    else:
        for each in raw.values() if isinstance(raw, dict) else raw:
            yield from _figure_texts(each)


def _german_maths(exercise: Exercise) -> Iterator[str]:
    texts = [
        exercise.task,
        *(given.label for given in exercise.givens.values()),
        *(text for part in exercise.parts for text in (part.text, part.solution)),
        *(text for step in exercise.steps.values() for _, text, _ in step.texts()),
    ]
    for source in (*(text.get("de") for text in texts), *_figure_texts(list(exercise.figures.values()))):
        yield from _MATHS.findall(source)


def _translations(exercise: Exercise) -> Mapping[str, str]:
    """An index that the author's own German maths uses stays, so that one thing has one symbol on a page."""
    if exercise not in _TRANSLATED:
        in_german = exercise.title.de not in ("", exercise.title.en)
        kept = {word for maths in _german_maths(exercise) for word in _WORD.findall(maths)}
        _TRANSLATED[exercise] = {word: german for word, german in GERMAN.items() if in_german and word not in kept}
    return _TRANSLATED[exercise]


def _spelled(index: Box) -> str | None:
    """An index as text, if it is only letters, digits and commas."""
    if index.tag in ("mrow", "mstyle"):
        pieces = [_spelled(child) for child in index.children]
        return None if None in pieces else "".join(map(str, pieces))
    return index.text if index.tag in ("mi", "mn", "mo", "mtext") else None


def _translated(box: Box, words: Mapping[str, str]) -> Box:
    children = [_translated(child, words) for child in box.children]
    if box.tag in ("msub", "msubsup") and (index := _spelled(children[1])):
        german = ",".join(words.get(word, word) for word in index.split(","))
        children[1] = children[1] if german == index else upright(german)
    return box._replace(children=tuple(children))


def translated(exercise: Exercise, language: str, box: Box) -> Box:
    return _translated(box, _translations(exercise)) if language.startswith("de") else box


def local_symbol(exercise: Exercise, language: str, written: Symbol, key: str = "") -> Box:
    """The symbol that an author wrote, or else the one that `key` makes."""
    box = read_tex(written.get(language)) if written else symbol_of(key)
    return box if written.de else translated(exercise, language, box)
