"""One row of a list as one person, or the reason why it is none."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from courses.roster.cells import split_address
from courses.roster.columns import LAST_NAME_FIRST, fold
from courses.roster.names import split_name
from courses.roster.problems import Problem
from courses.roster.records import Line, Person, Role
from courses.roster.roles import standing_of

MAX_CELL = 150  # Django's limit for a name

Warn = Callable[..., None]  # takes a problem's code and its details

_NAMES = ("first_name", "last_name", "full_name")
_IDENTIFIERS = ("email", "matriculation", "username")
_SUMMARY = re.compile(
    r"(?:points possible|mögliche punkte|total|summe|gesamt|insgesamt|anzahl|count|average|mittelwert|durchschnitt)"
    r"(?![\w-])|#",
    re.I,
)
_GROUP_HEADING = re.compile(r"(?:(?:übungs)?gruppe|group|tutorium|tutorial|section)\b", re.I)
_CANVAS_TEST_LOGIN = re.compile(r"[0-9a-f]{40}")
_SPOILT_NUMBER = re.compile(
    r"\d(?:[.,]\d+)?E\+\d+|\d{4}-\d\d-\d\dT.*|.*@.*|[\W0]+|none|unknown|tbd|keine|fehlt|folgt|unbekannt", re.I
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}([.,'’])\d{3}(?:\1\d{3})*")
_LOST_LETTER = re.compile(r"\ufffd|\w\?|\?\w")


def read_people(header: Line, body: Iterable[Line], columns: Mapping[str, int]) -> Iterator[Person | Problem]:
    headings = {field: fold(header.cell(column)) for field, column in columns.items()}
    section: dict[str, str] = {}
    for line in body:
        cells = {field: line.cell(column) for field, column in columns.items()}
        filled = [cell for cell in line.cells if cell]
        if {field: fold(cell) for field, cell in cells.items()} == headings:
            continue  # the headings again, on a new page
        if len(filled) == 1 and len(columns) > 1 and (heading := _section(filled[0])):
            section = heading
            yield Problem(line.number, "not_a_person", {"text": filled[0]})
        elif header.number and any(line.cells[len(header.cells) :]):
            yield Problem(line.number, "too_many_cells")
        elif reason := _no_person(line.number, cells, filled):
            yield reason
        else:
            yield from _person(line.number, section | cells, headings)


def _section(cell: str) -> dict[str, str]:
    """What a lone cell such as "Tutoren" or "Gruppe A" says about the people below it, as in older Stud.IP lists."""
    if standing_of(cell):
        return {"role": cell}
    return {"group": cell} if _GROUP_HEADING.match(cell) and "@" not in cell else {}


def _no_person(row: int, cells: Mapping[str, str], filled: Sequence[str]) -> Problem | None:
    login, number = cells.get("username", ""), cells.get("matriculation", "")
    unnamed_test = cells.get("full_name") == "Student, Test" and not login and not cells.get("email")
    if (unnamed_test or _CANVAS_TEST_LOGIN.fullmatch(login)) and not number:
        return Problem(row, "test_student")
    identified = "@" in cells.get("email", "") or login or sum(map(str.isdigit, number)) > 4
    if not any(map(cells.get, _NAMES + _IDENTIFIERS)) or (_SUMMARY.match(filled[0]) and not identified):
        return Problem(row, "not_a_person", {"text": filled[0]})
    for field, cell in cells.items():
        if len(cell) > MAX_CELL and field not in ("group", "role"):
            return Problem(row, "cell_too_long", {"text": cell, "limit": MAX_CELL})
    return None


def _person(row: int, cells: Mapping[str, str], headings: Mapping[str, str]) -> Iterator[Person | Problem]:
    warnings: list[Problem] = []

    def warn(code: str, **details: str) -> None:
        warnings.append(Problem(row, code, details))

    status = cells.get("role", "")
    standing = standing_of(status) if status else "student"
    if standing == "not_enrolled":
        yield Problem(row, "not_enrolled", {"text": status})
        return
    role: Role = standing or "student"
    if not standing:
        warn("unknown_role", text=status)

    username = cells.get("username", "")
    shown_name, email = _address(cells, warn)
    matriculation = _matriculation(cells.get("matriculation", ""), warn)
    first, last = _name(cells, headings, shown_name, warn)

    named = all(any(map(str.isalpha, name)) for name in (first, last))
    expects_name = "full_name" in cells or ("first_name" in cells and "last_name" in cells)
    identified = email or matriculation or username
    alone = sum(bool(cells[field]) for field in headings) == 1 and len(headings) > 1 and not email  # a footer
    if alone or not (identified or named):
        yield Problem(row, "incomplete", {"text": ", ".join(filter(None, cells.values()))})
        return
    if not identified:
        warnings = [warning for warning in warnings if warning.code != "no_email"]
        warn("no_identifier")
    if expects_name and not named:
        warn("no_name")
    yield from warnings
    groups = _groups(cells.get("group", ""), headings.get("group", ""))
    yield Person(row, first, last, email, matriculation, username, groups, role)


def _address(cells: Mapping[str, str], warn: Warn) -> tuple[str, str]:
    """The name that stands with the address, if any, and the address."""
    # Canvas has no email column, but its login is often an address.
    shown_name, email = split_address(cells.get("email", cells.get("username", "")))
    if cells.get("email") and not email:
        warn("bad_email", text=cells["email"])
    elif "email" in cells and not email:
        warn("no_email")
    return shown_name, email


def _matriculation(cell: str, warn: Warn) -> str:
    """The number without what a spreadsheet has added to it; empty if it is beyond repair."""
    number = re.sub(r"^'|(?<=\d)[.,]00?$", "", cell)
    if grouped := _THOUSANDS.fullmatch(number):
        return number.replace(grouped[1], "")
    if _SPOILT_NUMBER.fullmatch(number):
        warn("bad_matriculation", text=number)
        return ""
    return number


def _name(cells: Mapping[str, str], headings: Mapping[str, str], shown_name: str, warn: Warn) -> tuple[str, str]:
    first, last = cells.get("first_name", ""), cells.get("last_name", "")
    if not (first and last) and (full := cells.get("full_name") or shown_name):
        last_first = bool(LAST_NAME_FIRST.fullmatch(headings.get("full_name", "")))
        first, last, certain = split_name(full, last_first=last_first)
        if not certain:
            warn("name_split", first=first, last=last)
    if _LOST_LETTER.search(f"{first} {last}"):
        warn("damaged_name", text=f"{first} {last}")
    return first, last


def _groups(cell: str, heading: str) -> tuple[str, ...]:
    """Moodle joins groups with commas and Canvas with "and". Under "Group", a comma is part of the name."""
    if heading.startswith("section"):
        names = re.split(r",? (?:and|und) |, ", cell)
    else:
        names = re.split(r"[,;]" if heading.endswith(("s", "en")) else ";", cell)
    names = [name.strip()[:MAX_CELL] for name in names if fold(name) not in ("", "nogroups", "keinegruppen")]
    return tuple(dict.fromkeys(names))
