"""The drawing elements and their fields, as data: the loader checks against it, and forms can be built from it."""

from dataclasses import dataclass
from typing import Any, Literal

Form = (
    Literal["point", "points", "length", "angle", "number", "paper", "papers", "shift", "flag", "word", "direction"]
    | Literal["text", "texts", "symbols", "unit", "leader", "ranges", "function", "functions", "levels", "elements"]
)


@dataclass(frozen=True)
class Field:
    form: Form
    default: Any = None
    required: bool = False
    words: tuple[str, ...] = ()
    count: tuple[int, int] = (1, 100)  # of points or ranges; the bounds of a whole number


def _word(*words: str, default: bool = True) -> Field:
    return Field("word", words[0] if default else None, words=words)


def _points(least: int, most: int = 100) -> Field:
    return Field("points", count=(least, most))


SIDES: dict[str, complex] = {
    **{"below": -1j, "above": 1j, "left": -1, "right": 1, "centre": 0},
    **{"above-left": -1 + 1j, "above-right": 1 + 1j, "below-left": -1 - 1j, "below-right": 1 - 1j},
}
DIRECTIONS: dict[str, complex] = {"down": -1j, "up": 1j, "left": -1, "right": 1}
_SQUARE = ("below", "above", "left", "right")

_POINT, _TEXT, _FLAG = Field("point"), Field("text"), Field("flag", False)
_LENGTH, _ANGLE = Field("length", required=True), Field("angle", required=True)
_SIDE = _word(*SIDES, default=False)
_ARROW = {"arrow": _word("end", "start", "both", default=False)}
_STROKE = {
    "stroke": _word("normal", "thin", "thick", "dashed", "dotted", "axis", "rebar", "tie", "strut", "none"),
    "legend": _TEXT,
}
_AREA = {
    **_STROKE,
    "fill": _word("none", "concrete", "light", "steel", "soil", "masonry", "hatch", "void", "solid", "tint"),
}

# The first field of each names it.
KINDS: dict[str, dict[str, Field]] = {
    next(iter(fields)): {**fields, "color": _word("black", "grey", "red", "blue", "green", "orange", default=False)}
    for fields in (
        {"line": _points(2), **_STROKE, **_ARROW},
        {"polygon": _points(3), **_AREA},
        {"rect": _points(2, 2), "radius": Field("length", 0.0), **_AREA},
        {"circle": _POINT, "radius": _LENGTH, **_AREA},
        {"arc": _POINT, "radius": _LENGTH, "from": _ANGLE, "to": _ANGLE, **_AREA, **_ARROW},
        {
            "regular": _POINT,
            "sides": Field("number", required=True),
            **{"radius": Field("length"), "edge": Field("length"), **_AREA},
        },
        {"i_section": _POINT, **dict.fromkeys(("h", "b", "t_w", "t_f"), _LENGTH), "r": Field("length", 0.0), **_AREA},
        {
            "curve": Field("functions"),
            "over": Field("ranges", required=True, count=(1, 1)),
            **{"samples": Field("number", 80.0), "close": _points(1), **_AREA, **_ARROW},
        },
        {"rebar": _points(1, 2), "dia": _LENGTH, "count": Field("number"), "spacing": Field("length"), "legend": _TEXT},
        {
            "dimension": _points(2),
            **{"side": _word(*_SQUARE, default=False), "offset": Field("paper", 22.0), "unit": Field("unit")},
            **{"symbol": Field("symbols"), "text": Field("texts"), "ends": _word("ticks", "arrows", "radius")},
        },
        {"angle": _POINT, "from": _ANGLE, "to": _ANGLE, "text": _TEXT, "size": Field("paper", 30.0)},
        {
            "label": _POINT,
            **{"text": Field("text", required=True), "shift": Field("shift", 0j), "side": _SIDE},
            **{"leader": Field("leader", False), "turn": Field("angle", 0.0), "small": _FLAG},
        },
        {"dot": _POINT, "text": _TEXT, "side": _SIDE, "hollow": _FLAG, "legend": _TEXT},
        {
            "support": _POINT,
            **{"type": _word("pin", "roller", "fixed", "wall"), "side": _word(*_SQUARE), "width": Field("length")},
        },
        {"ground": _points(2)},
        {
            "force": _POINT,
            "direction": Field("direction", "down", words=(*DIRECTIONS, "in", "out")),
            **{"tail": _FLAG, "double": _FLAG, "length": Field("paper", 40.0), "text": _TEXT, "side": _SIDE},
        },
        {
            "load": _points(2, 2),
            "direction": Field("direction", "down", words=tuple(DIRECTIONS)),
            **{"text": _TEXT, "length": Field("papers", [22.0]), "offset": Field("paper", 0.0)},
        },
        {"moment": _POINT, "clockwise": _FLAG, "text": _TEXT, "side": _SIDE, "size": Field("paper", 18.0)},
        {"break": _points(2, 2)},
        {"cut": _points(2, 2), "text": _TEXT},
        {
            "contour": Field("function"),
            "over": Field("ranges", required=True, count=(2, 2)),
            **{"unit": Field("unit"), "levels": Field("levels", 10), "samples": Field("number", 32.0)},
        },
        {"group": Field("elements")},
    )
}
# What every element may have besides.
PLACING = ("repeat", "let", "when", "mirror", "rotate", "about", "move")
# These need x and y to be lengths.
TO_SCALE = ("circle", "arc", "regular", "i_section", "rebar", "dimension")
SIZES = {"small": (220, 240), "normal": (380, 340), "wide": (680, 400)}
