from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from courses.roster.problems import Problem

Role = Literal["student", "tutor", "instructor"]


class Line(NamedTuple):
    """A row that is not empty, numbered from 1."""

    number: int
    cells: tuple[str, ...]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Person:
    row: int
    first_name: str = ""
    last_name: str = ""
    email: str = ""  # in lower case
    matriculation: str = ""
    username: str = ""
    groups: tuple[str, ...] = ()
    role: Role = "student"


@dataclass(frozen=True)
class Roster:
    people: tuple[Person, ...]  # the students, each once
    staff: tuple[Person, ...]
    problems: tuple[Problem, ...]
    headers: tuple[str, ...]
    sample: tuple[tuple[str, ...], ...]  # the first rows, to show beside a mapping form
    columns: Mapping[str, int]  # field → column, counted from 0
    header_row: int  # 0 if there is none
    needs_mapping: bool  # nobody was read, because the caller has to say what the columns hold
