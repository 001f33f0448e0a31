from dataclasses import dataclass
from typing import Literal

from solver.values import Value

DecimalMark = Literal["point", "comma"]


@dataclass(slots=True)
class Reading:
    value: Value  # a number is in SI units
    number: float | None = None  # the number as typed, before any unit conversion
    text: str = ""  # from where that number begins
