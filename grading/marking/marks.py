"""The result of marking a sheet. It is plain data, and is stored as the JSON that `to_json` gives."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from operator import attrgetter
from typing import Any, Literal

Outcome = Literal["correct", "follow_through", "wrong", "blank", "unreadable", "pending"]
Reason = Literal[
    "",
    "mistake",  # detail: its position among the step's mistakes
    "sign",
    "power_of_ten",  # detail: the exponent
    "nonsense",  # too far off to be carried
    "filler",
    "inadequate",  # detail: the position of the failed check
    "wasteful",
    "not_whole",
    "missing_numbers",  # related: the steps to enter
    "unearned",  # related: the steps that a verdict rests on
]
Plain = float | bool | str  # a number in SI units, a verdict, an option's key or a row's name


class MarkingFault(Exception):
    """The exercise cannot mark this sheet. That is our fault and never a student's zero."""


@dataclass(slots=True)
class Mark:
    key: str
    outcome: Outcome
    points: float
    max_points: float
    typed: str = ""
    value: Plain | None = None  # as read
    expected: Plain | None = None  # with no slips, for the student's own admissible choices and method
    own: Plain | None = None  # expected from the student's own values
    origins: tuple[str, ...] = ()  # the earlier steps whose errors `own` carries
    reason: Reason = ""
    detail: int | None = None
    related: tuple[str, ...] = ()
    methods: tuple[str, ...] = ()  # the alternatives that `expected` follows
    problem: Mapping[str, str] | None = None  # why it is unreadable, as plain text by language

    @property
    def right(self) -> bool:
        return self.outcome in ("correct", "follow_through")

    def to_json(self) -> dict[str, Any]:
        return {name: value for name, value in zip(_FIELDS, _values_of(self), strict=True) if value or value == 0}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Mark":
        restored = dict(data)
        for name, value in data.items():
            if type(value) is list:
                restored[name] = tuple(value)
            elif type(value) is int and name != "detail":
                restored[name] = float(value)
        return cls(**restored)


_FIELDS = tuple(field.name for field in fields(Mark))
_values_of = attrgetter(*_FIELDS)


@dataclass(frozen=True)
class Marking:
    marks: Mapping[str, Mark]  # one for each asked step
    alternatives: tuple[str, ...] = ()

    @property
    def points(self) -> float:
        return round(sum(mark.points for mark in self.marks.values()), 6)

    @property
    def max_points(self) -> float:
        return round(sum(mark.max_points for mark in self.marks.values()), 6)

    def to_json(self) -> dict[str, Any]:
        return {"marks": [mark.to_json() for mark in self.marks.values()], "alternatives": list(self.alternatives)}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Marking":
        return cls({mark["key"]: Mark.from_json(mark) for mark in data["marks"]}, tuple(data["alternatives"]))
