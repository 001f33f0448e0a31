"""The links between the parts of a sheet, a result or a worked solution."""

from dataclasses import dataclass
from decimal import Decimal
from html import unescape

from django.utils.html import strip_tags

from exercises.exercise import Exercise


@dataclass(frozen=True)
class PartLink:
    number: int  # 0 for what is handed over from other parts
    title: str
    # Answers on a sheet, and points in a result.
    done: int | Decimal = 0
    total: int | Decimal = 0

    @property
    def plain_title(self) -> str:
        return unescape(strip_tags(self.title))


def part_numbers(exercise: Exercise) -> dict[str, int]:
    """A part has the same number on every page. Those that show nothing on the sheet come last in the count."""
    parts = sorted(exercise.parts, key=lambda part: not (part.text or any(s.asked or s.show for s in part.steps)))
    return {part.key: number for number, part in enumerate(parts, 1)}
