"""From a figure's coordinates to paper."""

from dataclasses import dataclass

from exercises.figures.canvas import COLORS, INK, Canvas
from exercises.figures.model import Item


@dataclass(slots=True)
class View:
    origin: complex
    x: float  # px for one unit; negative on a flipped axis
    y: float

    def __call__(self, point: complex) -> complex:
        point -= self.origin
        return complex(point.real * self.x, point.imag * self.y)


@dataclass(slots=True)
class Pen:
    """What it takes to draw one item."""

    canvas: Canvas
    view: View
    item: Item
    decimal: str

    @property
    def points(self) -> list[complex]:
        return [self.view(point) for point in self.item.outlines[0]]

    def way(self, direction: complex) -> complex:
        return self.item.transform.way(complex(direction))

    def color(self, default: str = INK) -> str:
        return COLORS.get(self.item["color"], default)
