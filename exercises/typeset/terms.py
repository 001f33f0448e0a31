"""Pieces of a typeset formula that know how tightly they bind, so that brackets stand only where they are needed."""

import re
from collections.abc import Callable, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from exercises.typeset.boxes import (
    CLOSING,
    LINE,
    OPENING,
    RELATIONS,
    SIGNS,
    TIMES,
    Box,
    depths,
    items,
    node,
    operator,
    row,
    walk,
    width,
    words,
)
from exercises.typeset.numbers import number_parts, unit_suffix
from exercises.typeset.tex import read_tex
from solver.units import Unit


class Binds(IntEnum):
    OR = 0
    AND = 1
    RELATION = 2
    SUM = 3
    PRODUCT = 4
    FRACTION = 5
    QUANTITY = 6  # a number with its unit
    POWER = 7
    ATOM = 8


class Term(NamedTuple):
    boxes: tuple[Box, ...]
    binds: Binds = Binds.ATOM

    @property
    def box(self) -> Box:
        return row(*self.boxes)

    @property
    def negative(self) -> bool:
        return bool(self.boxes) and self.boxes[0].operator == "−"

    def within(self, binds: Binds, follows: bool = False) -> tuple[Box, ...]:
        """The boxes, in brackets if they bind less than `binds` or if a minus would follow an operator."""
        return fenced(self.boxes) if self.binds < binds or (follows and self.negative) else self.boxes


MINUS = operator("−", form="prefix")
DOT = operator("·")
SEMICOLON = operator(";", rspace="0.4em")  # between arguments, since a comma may be the decimal mark


def fenced(boxes: Sequence[Box], opening: str = "(", closing: str = ")") -> tuple[Box, ...]:
    inner = row(*boxes)
    if not any(box.tag in ("mfrac", "mtable", "munderover") for box in walk(inner)) and opening != "|":
        return (operator(opening, stretchy="false"), *boxes, operator(closing, stretchy="false"))
    if width(inner) > LINE - 6 and opening != "|" and len(boxes) > 1:
        # Brackets of a fixed size let the line break between them.
        tall = {"stretchy": "true", "minsize": "2.2em", "maxsize": "2.2em"}
        return (operator(opening, form="prefix", **tall), *boxes, operator(closing, form="postfix", **tall))
    return (node("mrow", operator(opening, form="prefix"), inner, operator(closing, form="postfix")),)


def symbol(box: Box) -> Term:
    """An author's symbol or pattern may be a whole expression, such as x/d."""
    boxes = items(box)
    outside = [part.operator for depth, part in depths(boxes) if depth == 0]
    if boxes and boxes[0].operator in OPENING and len(boxes) > 1 and ("stretchy", "true") in boxes[0].attributes:
        boxes = (box,)
    if (SIGNS | RELATIONS).intersection(outside[1:]):
        return Term(boxes, Binds.SUM)
    if (TIMES | {"/", "−"}).intersection(outside):
        return Term(boxes, Binds.PRODUCT)
    if len(boxes) == 1 and boxes[0].tag == "mfrac":
        return Term(boxes, Binds.FRACTION)
    return Term(boxes, Binds.POWER if len(boxes) > 1 or boxes[0].tag in ("msup", "msubsup") else Binds.ATOM)


def quantity(si: float, unit: Unit | None, digits: int) -> Term:
    mantissa, exponent = number_parts(abs(si) / (unit.factor if unit else 1), digits)
    boxes, binds = [Box("mn", mantissa)], Binds.ATOM
    if exponent:
        power = node("msup", Box("mn", "10"), Box("mn", exponent))
        boxes, binds = [power] if mantissa == "1" else [row(*boxes, DOT, power)], Binds.FRACTION
    if suffix := unit_suffix(unit):
        boxes, binds = [*boxes, words(suffix)], min(binds, Binds.QUANTITY)
    return Term((MINUS, *boxes), Binds.PRODUCT) if si < 0 else Term(tuple(boxes), binds)


def power(base: Term, exponent: Box) -> Term:
    inner = row(*base.within(Binds.ATOM))
    if inner.tag == "msub":
        return Term((node("msubsup", *inner.children, exponent),), Binds.POWER)
    return Term((node("msup", inner, exponent),), Binds.POWER)


_FIRST_SLOT = 0xE000  # private-use characters stand for arguments while the pattern is read as TeX


@lru_cache(maxsize=512)
def _read_pattern(pattern: str, names: tuple[str, ...]) -> tuple[Box, dict[str, tuple[str, str | None]]]:
    slots: dict[str, tuple[str, str | None]] = {}

    def slot(match: re.Match[str]) -> str:
        mark = chr(_FIRST_SLOT + len(slots))
        slots[mark] = (match[1], match[2])
        return f"{{{mark}}}"

    known = "|".join(sorted(names, key=len, reverse=True))
    return read_tex(re.sub(rf"#({known})(?:\.([A-Za-z]\w*))?", slot, pattern)), slots


def from_pattern(
    pattern: str, names: tuple[str, ...], argument: Callable[[str, str | None], Term], translated: Callable[[Box], Box]
) -> Term:
    """A solver function's `tex` with its arguments put in for #name or #name.column."""
    template, slots = _read_pattern(pattern, names)
    template = translated(template)

    def put(box: Box) -> Box:
        if box.text in slots:
            return argument(*slots[box.text]).box
        if box.tag == "msup" and box.children[0].text in slots:
            return power(argument(*slots[box.children[0].text]), put(box.children[1])).box
        if box.tag not in ("mrow", "msqrt"):
            return box._replace(children=tuple(map(put, box.children)))
        filled: list[Box] = []
        padded = [operator("("), *box.children, operator(")")]
        for before, child, after in zip(padded, box.children, padded[2:], strict=False):
            if child.text not in slots:
                filled.append(SEMICOLON if child == operator(",") else put(child))
                continue
            starts = before.operator in OPENING | RELATIONS | {",", ";", "|"}
            ends = after.operator in CLOSING | RELATIONS | SIGNS | {",", ";", "|"}
            loose = (starts or before.operator == "+") and ends
            binds = Binds.QUANTITY if before.operator == "/" else Binds.SUM if loose else Binds.PRODUCT
            filled += argument(*slots[child.text]).within(binds, follows=not starts)
        return box._replace(children=tuple(filled))

    if template.text in slots:
        return argument(*slots[template.text])
    return symbol(put(template))
