"""Texts in a figure: lines of runs, each upright or italic and perhaps an index, with an estimate of their size."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from exercises.figures.model import Caption
from exercises.typeset.boxes import RELATIONS, SIGNS, Box, node, operator, plain, row
from exercises.typeset.markdown import MATHS, read_text
from exercises.typeset.symbols import symbol_of
from exercises.typeset.values import Values
from solver.units import Unit
from solver.values import Value

SIZE, SMALL = 13.0, 11.5
LEADING = 1.3
INDEX = 0.76
ITALIC = 1.17  # a serif italic looks smaller than the sans beside it
MAX_RUNS = 60

# In em, rounded up: a text may take less room than was kept for it, but not more.
_WIDTHS = {
    **dict.fromkeys("\u202f\u2009", 0.2),
    **dict.fromkeys(" \xa0.,:;'|!ijlI", 0.28),
    **dict.fromkeys("()[]/-·ftr²³⁴", 0.39),
    **dict.fromkeys("0123456789=+−<>≤≥", 0.6),
    **dict.fromkeys("mwMW@%—…", 0.92),
    "\u0304": 0.0,
}


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # −1 an index, 1 a power
    bold: bool = False

    @property
    def scale(self) -> float:
        return (INDEX if self.level else 1) * (ITALIC if self.italic else 1)

    @property
    def width(self) -> float:
        return _width(self.text) * self.scale * (1.07 if self.bold else 1)


@lru_cache(maxsize=4096)
def _width(text: str) -> float:
    return sum(_WIDTHS.get(c, 1.1 if c > "\u2300" else 0.71 if c.isupper() else 0.56) for c in text)


@dataclass(frozen=True)
class Lettering:
    lines: tuple[tuple[Run, ...], ...]

    @classmethod
    def of(cls, *runs: Run | str) -> "Lettering":
        return cls((tuple(Run(run) if isinstance(run, str) else run for run in runs),))

    def __bool__(self) -> bool:
        return any(run.text.strip() for line in self.lines for run in line)

    def size(self, font: float) -> complex:
        return self._size_in_em * font

    @cached_property
    def _size_in_em(self) -> complex:
        width = max(sum(run.width for run in line) for line in self.lines)
        return complex(width, LEADING * len(self.lines))

    @property
    def text(self) -> str:
        return " ".join("".join(run.text for run in line) for line in self.lines)


def runs_of(box: Box, decimal: str, level: int = 0) -> Iterator[Run]:
    if box.tag in ("msub", "msup", "msubsup"):
        levels = (level, *{"msub": (-1,), "msup": (1,), "msubsup": (-1, 1)}[box.tag])
        for child, at in zip(box.children, levels, strict=True):
            yield from runs_of(child, decimal, level or at)
    elif box.tag == "mfrac":
        above, below = (
            row(operator("("), part, operator(")")) if " " in plain(part) else part for part in box.children
        )
        yield from runs_of(row(above, operator("/"), below), decimal, level)
    elif box.tag in ("mrow", "mstyle", "mpadded"):
        for index, child in enumerate(box.children):
            before = box.children[index - 1].operator if index else "("
            binary = child.operator in RELATIONS or (child.operator in SIGNS and before not in {"(", *RELATIONS})
            yield from [Run(f" {child.text} ")] if binary and not level else runs_of(child, decimal, level)
    elif box.tag == "mspace":
        yield Run("\u2009", level=level)
    else:
        letter = box.children[0] if box.tag == "mover" else box
        italic = letter.tag == "mi" and len(letter.text) == 1 and letter.text.isalpha() and not letter.attributes
        yield Run(box.text if box.tag in ("mo", "mtext") else plain(box, decimal), italic, level)


def equated(symbol: Box | None, value: str, decimal: str) -> list[Run]:
    return [*runs_of(node("mrow", symbol, operator("=")), decimal), Run(value)] if symbol else [Run(value)]


def letter(caption: Caption, values: Values, names: Mapping[str, Value], length_unit: Unit) -> Lettering:
    lines: list[list[Run]] = [[]]
    bold = False
    for token in read_text(values.source(caption.text))[0].children or ():
        if token.type in ("softbreak", "hardbreak"):
            lines.append([])
        elif token.type in ("strong_open", "strong_close"):
            bold = token.nesting > 0
        elif token.type in MATHS:
            lines[-1] += runs_of(token.meta["maths"], values.decimal)
        elif token.type == "value":
            placeholder = token.meta["placeholder"]
            if (key := placeholder.key) in caption.own_types:
                kind = caption.own_types[key]
                filled = values.fill_with(
                    placeholder, names[key], kind, length_unit if kind else None, 4, values.translated(symbol_of(key))
                )
            else:
                filled = values.fill(placeholder)
            lines[-1] += equated(*filled, values.decimal)
        elif token.content:
            lines[-1].append(Run(token.content, bold=bold))
    return Lettering(tuple(tuple(line[:MAX_RUNS]) for line in lines))
