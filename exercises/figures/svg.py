"""A canvas as SVG, with presentation attributes only: no ids and no styles."""

import math
from collections.abc import Iterator, Sequence
from html import escape
from itertools import pairwise

from exercises.figures.canvas import WHITE, Canvas, Inscription, Mark
from exercises.figures.lettering import LEADING, Run
from exercises.figures.textures import texture

SANS = "'Plex Sans', Arial, 'Liberation Sans', sans-serif"
SERIF = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif"
# Beyond so many px of outline or specks, areas keep their tint and lose their hatching.
TEXTURE_BUDGET = 200_000


def _number(x: float) -> str:
    return f"{round(x, 1) + 0.0:g}"


def _path(lines: Sequence[Sequence[complex]], origin: complex, closed: bool = False) -> str:
    left, top, end = origin.real, origin.imag, "Z" * closed
    written = [
        f"M{' '.join([f'{p.real - left:z.1f},{top - p.imag:z.1f}' for p in line])}{end}" for line in lines if line
    ]
    return "".join(written).replace(".0", "")


def _element(tag: str, content: str = "", /, **attributes: object) -> str:
    """Written out, since a figure has hundreds and an object for each is slow. Values go in as they are."""
    given = [f' {name.replace("_", "-")}="{value}"' for name, value in attributes.items() if value is not None]
    return f"<{tag}{''.join(given)}>{content}</{tag}>"


def _marks(marks: Sequence[Mark], origin: complex) -> Iterator[str]:
    budget = float(TEXTURE_BUDGET)
    for mark in marks:
        path = _path(mark.lines, origin, mark.closed)
        fill = {"fill": mark.fill, "fill_opacity": None if mark.opacity == 1 else round(mark.opacity, 2)}
        stroke = (
            {"stroke": mark.stroke, "stroke_width": mark.width, "stroke_dasharray": mark.dashes} if mark.stroke else {}
        )
        if not mark.texture:
            yield _element("path", d=path, **fill, **stroke)
            continue
        yield _element("path", d=path, **fill)
        outline = mark.lines[0]
        budget -= sum(abs(b - a) for a, b in pairwise(outline))
        if budget > 0:
            segments = texture(mark.texture, outline)
            budget -= 5 * len(segments)
            color, width = ("#8a7656", 1) if mark.texture == "soil" else ("#79828b", 0.5)
            yield _element("path", d=_path(segments, origin), stroke=color, stroke_width=width)
        if stroke:
            yield _element("path", d=path, **stroke)


def _spans(line: Sequence[Run], font: float) -> Iterator[str]:
    drop = 0.0
    for run in line:
        wanted = {0: 0, -1: 0.22, 1: -0.38}[run.level] * font
        yield _element(
            "tspan",
            escape(run.text),
            dy=_number(wanted - drop) if wanted != drop else None,
            font_size=_number(font * run.scale) if run.scale != 1 else None,
            font_weight=600 if run.bold else None,
            **({"font_family": SERIF, "font_style": "italic"} if run.italic else {}),
        )
        drop = wanted


def _texts(inscription: Inscription, origin: complex) -> Iterator[str]:
    """Without their colour."""
    font, lines = inscription.font, inscription.lettering.lines
    x, y = inscription.centre.real - origin.real, origin.imag - inscription.centre.imag
    turn = f"rotate({_number(-math.degrees(inscription.turn))} {_number(x)} {_number(y)})" if inscription.turn else None
    for index, line in enumerate(lines):
        yield _element(
            "text",
            "".join(_spans([run for run in line if run.text], font)),
            x=_number(x + inscription.align * inscription.lettering.size(font).real / 2),
            y=_number(y + font * (0.31 + LEADING * (index - (len(lines) - 1) / 2))),
            font_size=font,
            text_anchor=("start", "middle", "end")[inscription.align + 1],
            transform=turn,
        )


def as_svg(canvas: Canvas, name: str, **attributes: str) -> str:
    low, high = canvas.extent()
    origin = complex(low.real, high.imag)
    width, height = math.ceil((high - low).real), math.ceil((high - low).imag)
    marks = "".join(_marks(canvas.marks, origin))
    texts = [(each.color, text) for each in canvas.inscriptions for text in _texts(each, origin)]
    coloured = "".join([text.replace(">", f' fill="{color}">', 1) for color, text in texts])
    # A white rim keeps lettering legible over hatching. It is a layer of its own, or it would nibble at indices.
    rim = {"fill": WHITE, "stroke": WHITE, "stroke_width": 3, "stroke_opacity": 0.85, "stroke_linejoin": "round"}
    layers = (
        _element("g", marks, fill="none", fill_rule="evenodd", stroke_linejoin="round"),
        _element("g", "".join([text for _, text in texts]), font_family=SANS, **rim),
        _element("g", coloured, font_family=SANS),
    )
    frame = {"width": width, "height": height, "viewBox": f"0 0 {width} {height}", "role": "img"}
    return _element("svg", "".join(layers), **frame, aria_label=escape(name), **attributes)
