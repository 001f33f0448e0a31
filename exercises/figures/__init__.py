"""Figures: declared in the exercise file, drawn as SVG to a variant's numbers. `docs/figures.md` has the syntax."""

from collections.abc import Mapping
from contextlib import nullcontext
from weakref import WeakKeyDictionary

from exercises.document import At, Path
from exercises.exercise import Exercise
from exercises.figures.model import Figure
from exercises.figures.reading import read_figure
from exercises.figures.scene import Scene
from exercises.typeset.values import Values
from exercises.variants import Variant
from solver.messages import Message
from solver.values import Value

PHONE = 380

_READ: WeakKeyDictionary[Exercise, Mapping[str, Figure]] = WeakKeyDictionary()


def figures_of(exercise: Exercise, at: At = lambda *path: nullcontext()) -> Mapping[str, Figure]:
    if exercise not in _READ:
        _READ[exercise] = {name: read_figure(name, raw, exercise.types, at) for name, raw in exercise.figures.items()}
    return _READ[exercise]


def values_behind(name: str, variant: Variant) -> dict[str, Value]:
    """All that a figure takes from a variant."""
    figure = figures_of(variant.exercise)[name]
    values = {key: variant.values[key] for key in sorted({*figure.uses, *figure.prints})}
    # An option is printed as its text, which may hold any other value.
    return dict(sorted(variant.values.items())) if any(isinstance(each, str) for each in values.values()) else values


def draw_figure(name: str, values: Values) -> str:
    """SVG that is yet to be cleaned. A wide figure comes twice, and the style sheet shows the one that suits."""
    from exercises.figures.layout import lay_out
    from exercises.figures.svg import as_svg

    figure = figures_of(values.variant.exercise)[name]
    scene = Scene.build(figure, values)
    title = scene.title.text or name
    if figure.picture:
        return figure.picture.as_html(title, figure.width, figure.height)
    canvas = lay_out(scene, figure.width, figure.height)
    low, high = canvas.extent()
    if figure.width <= PHONE or (high - low).real <= 1.03 * PHONE:
        return as_svg(canvas, title, **{"class": "drawing"})
    narrow = as_svg(lay_out(scene, PHONE, figure.height), title, display="none", **{"class": "drawing narrow"})
    return as_svg(canvas, title, **{"class": "drawing wide"}) + narrow


def figure_problems(variant: Variant) -> list[Message]:
    """What had to be left out of the figures of a variant. Contours are not traced, since that takes long."""
    return [
        _located(name, path, problem)
        for name, figure in figures_of(variant.exercise).items()
        for path, problem in Scene.build(figure, Values(variant), contours=False).problems.items()
    ]


def _located(name: str, path: Path, problem: Message) -> Message:
    match path:
        case (_, _, _, int(index), *_):
            return Message(
                "figure %(name)s, element %(number)s: %(problem)s", name=name, number=index + 1, problem=problem
            )
    return Message("figure %(name)s: %(problem)s", name=name, problem=problem)
