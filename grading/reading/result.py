from dataclasses import dataclass
from typing import Literal

from solver.values import Row

DecimalMark = Literal["point", "comma"]


@dataclass(frozen=True)
class Reading:
    value: float | bool | Row  # a number is in SI units
    number: float | None = None  # the number as typed, before any unit conversion
