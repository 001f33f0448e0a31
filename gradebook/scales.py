"""Grade scales and thresholds. Pure, and in exact arithmetic, so that rounding never decides at a boundary."""

import re
from collections.abc import Iterable
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

# A grade that is a number stays one, so that each page and file can write it with its own decimal mark.
Grade = Decimal | str


class Band(NamedTuple):
    percent: Decimal  # the least that earns the grade
    grade: Grade


Scale = tuple[Band, ...]  # the best grade first; the last begins at 0 %


def read_grade(text: str) -> Grade:
    is_number = re.fullmatch(r"(0|[1-9][0-9]{0,2})([.,][0-9]{1,3})?", text)
    return Decimal(text.replace(",", ".")) if is_number else text


def scale_of(bands: Iterable[tuple[Decimal | int | str, str]]) -> Scale:
    read = (Band(Decimal(percent), read_grade(grade)) for percent, grade in bands)
    return tuple(sorted(read, key=lambda band: band.percent, reverse=True))


def _swiss(step: Decimal) -> Scale:
    """1 + 5 × the share of the points, rounded to the nearest step, and upwards from halfway."""
    grades = (1 + step * count for count in range(int(5 / step) + 1))
    return scale_of((max(Decimal(0), (grade - step / 2 - 1) * 20), str(grade)) for grade in grades)


_GERMAN_PASSES = ("4.0", "3.7", "3.3", "3.0", "2.7", "2.3", "2.0", "1.7", "1.3", "1.0")
GERMAN = scale_of([(0, "5.0"), *zip(range(50, 100, 5), _GERMAN_PASSES, strict=True)])
SWISS_QUARTERS = _swiss(Decimal("0.25"))
SWISS_HALVES = _swiss(Decimal("0.5"))


def points_needed(percent: Decimal, max_points: Decimal) -> Decimal:
    """The least score that reaches this percentage. Scores have two decimals."""
    return (max_points * percent / 100).quantize(Decimal("0.01"), ROUND_CEILING)


def band_for(scale: Scale, points: Decimal, max_points: Decimal) -> Band:
    return next(band for band in scale if points * 100 >= band.percent * max_points)


def percentage(points: Decimal, max_points: Decimal) -> Decimal:
    """Rounded down, so that nobody who is short of 50 % is shown as having 50 %."""
    return (points * 10_000 // max_points).scaleb(-2)
