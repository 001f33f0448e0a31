"""Maths as a small tree in MathML's terms, which can be written as MathML or as plain text."""

import re
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from exercises.typeset.numbers import NO_BREAK, RAISED

RELATIONS = frozenset("=≠<>≤≥≈⇒→")
SIGNS = frozenset("+−±")
TIMES = frozenset("·⋅×")
OPENING, CLOSING = frozenset("([{⌈⌊"), frozenset(")]}⌉⌋")
# About as many characters as fit on a phone.
LINE = 30


class Box(NamedTuple):
    tag: str
    text: str = ""
    children: tuple["Box", ...] = ()
    attributes: tuple[tuple[str, str], ...] = ()

    @property
    def operator(self) -> str:
        return self.text if self.tag == "mo" else ""


GAP = Box("mspace", attributes=(("width", "0.17em"),))


def node(tag: str, *children: Box) -> Box:
    return Box(tag, children=children)


def row(*children: Box) -> Box:
    return children[0] if len(children) == 1 else node("mrow", *children)


def operator(text: str, **attributes: str) -> Box:
    return Box("mo", text, attributes=tuple(attributes.items()))


def upright(text: str) -> Box:
    return Box("mi", text, attributes=(("mathvariant", "normal"),))


def words(text: str) -> Box:
    return Box("mtext", text.replace(" ", NO_BREAK))


def items(box: Box) -> tuple[Box, ...]:
    """What stands side by side in a box."""
    return box.children if box.tag == "mrow" else (box,)


def walk(box: Box) -> Iterator[Box]:
    yield box
    for child in box.children:
        yield from walk(child)


def depths(boxes: Sequence[Box]) -> Iterator[tuple[int, Box]]:
    """Each box with the number of brackets that are open around it."""
    depth = 0
    for box in boxes:
        depth -= box.operator in CLOSING
        yield depth, box
        depth += box.operator in OPENING


def width(box: Box) -> float:
    """A rough width in characters."""
    widths = [width(child) for child in box.children]
    if box.tag in ("mfrac", "mtable", "mover", "munder", "munderover"):
        return max(widths, default=0)
    if box.tag in ("msub", "msup", "msubsup"):
        return widths[0] + 0.7 * max(widths[1:])
    return sum(widths) + len(box.text) + (box.operator in RELATIONS | SIGNS) + 2 * (box.tag == "msqrt")


def _markup(box: Box, decimal: str) -> str:
    text = box.text.replace(".", ",") if box.tag == "mn" and decimal == "comma" else box.text
    attributes = "".join(f' {name}="{escape(value)}"' for name, value in box.attributes)
    inner = "".join(_markup(child, decimal) for child in box.children)
    return f"<{box.tag}{attributes}>{escape(text)}{inner}</{box.tag}>"


def _pieces(boxes: Sequence[Box]) -> list[Sequence[Box]]:
    """Cut a long row at its weakest operators: browsers do not break lines inside maths."""
    if sum(map(width, boxes)) <= LINE:
        return [boxes]
    ranks: dict[int, tuple[int, int]] = {}
    for index, (depth, box) in enumerate(depths(boxes)):
        before = boxes[index - 1]
        if index == 0:
            continue
        if before.operator in (",", ";") or (before.tag == "mtext" and before.text.endswith(NO_BREAK)):
            ranks[index] = (depth, 0)
        elif before.tag != "mo" or before.operator in CLOSING:
            for rank, kind in enumerate((RELATIONS, SIGNS, TIMES), 1):
                if box.operator in kind:
                    ranks[index] = (depth, rank)
    if not ranks:
        return [boxes]
    weakest = min(ranks.values())
    cuts = [0, *(index for index, rank in ranks.items() if rank == weakest), len(boxes)]
    return [piece for start, stop in pairwise(cuts) for piece in _pieces(boxes[start:stop])]


def mathml(box: Box, decimal: str = "point", large: bool = False) -> str:
    """One or more <math> elements, between which a line may break. `large` sets fractions at full size."""
    opening = '<math displaystyle="true">' if large else "<math>"
    written = []
    for index, piece in enumerate(_pieces(items(box))):
        # An operator that starts a piece keeps its spacing only with something before it.
        lead = "<mi></mi>" if piece and (index or piece[0].operator in RELATIONS) and piece[0].operator else ""
        written.append(opening + lead + "".join(_markup(part, decimal) for part in piece) + "</math>")
    return "".join(written)


def _grouped(text: str, loose: str) -> str:
    outside = text
    while (shorter := re.sub(r"\([^()]*\)", "", outside)) != outside:
        outside = shorter
    return f"({text})" if re.search(loose, outside) else text


def _power(box: Box, decimal: str) -> str:
    text = plain(box, decimal)
    if re.fullmatch(r"−?[0-9]+|[′″°*]+", text):
        return text.translate(RAISED)
    return "^" + _grouped(text, r"[\s/·]")


def plain(box: Box, decimal: str = "point") -> str:
    """The same on one line: q_d · l² / 8."""
    return re.sub(" +", " ", _plain(box, decimal)).strip()


def _plain(box: Box, decimal: str) -> str:
    parts = box.children
    match box.tag:
        case "mn" | "mo" | "mspace":
            return _plain_token(box, decimal)
        case "mphantom":
            return ""
        case "mfrac":
            return _grouped(plain(parts[0], decimal), " [+−] ") + " / " + _grouped(plain(parts[1], decimal), "[ /]")
        case "msqrt":
            return "√" + _grouped(plain(row(*parts), decimal), r"[\s/]")
        case "mroot":
            return _grouped(plain(parts[0], decimal), r"[\s/]") + f"^(1/{plain(parts[1], decimal)})"
        case "msup" | "mover" | "msub" | "munder" | "msubsup" | "munderover":
            return plain(parts[0], decimal) + _plain_scripts(box, decimal)
        case "mtable" | "mtr":
            return ("; " if box.tag == "mtable" else " ").join(plain(part, decimal) for part in parts)
    return box.text + "".join(_plain(part, decimal) for part in parts)


def _plain_token(box: Box, decimal: str) -> str:
    match box.tag:
        case "mn":
            return box.text.replace(".", ",") if decimal == "comma" else box.text
        case "mo" if box.text in (",", ";"):
            return f"{box.text} "
        case "mo" if box.text in RELATIONS | SIGNS | TIMES and ("form", "prefix") not in box.attributes:
            return f" {box.text} "
        case "mspace":
            return " "
    return box.text


def _plain_scripts(box: Box, decimal: str) -> str:
    """The accent, index or powers that follow the base."""
    _, first, *others = box.children
    if box.tag == "mover" and first.operator:
        return "\u0304" if first.text in "¯―‾" else first.text
    if box.tag in ("msup", "mover"):
        return _power(first, decimal)
    index = plain(first, decimal).replace(" ", "")
    index = f"({index})" if "=" in index else index
    return f"_{index}" + "".join(_power(power, decimal) for power in others) + " " * box.tag.startswith("munder")
