from collections.abc import Mapping, Sequence

from courses.roster.cells import split_address
from courses.roster.columns import FIELDS, detect_columns, find_header, unknown_header
from courses.roster.duplicates import lost_zeros, without_duplicates
from courses.roster.files import read_lines
from courses.roster.people import read_people
from courses.roster.problems import Problem, RosterError
from courses.roster.records import Line, Person, Roster

_NO_HEADER = Line(0, ())
_SAMPLE_ROWS = 5


def read_roster(
    data: bytes, *, columns: Mapping[str, int | None] | None = None, header_row: int | None = None
) -> Roster:
    """Read a CSV or XLSX participant list, or raise `RosterError`.

    `columns` maps fields to columns counted from 0, over what is detected; None leaves a field unread.
    `header_row` counts from 1; 0 says that there is no header.
    """
    lines, problems = read_lines(data)
    if len(lines) == 1 and all(split_address(cell)[1] for cell in lines[0].cells if cell):  # a mail's recipients
        lines = [Line(number, (cell,)) for number, cell in enumerate(lines[0].cells, 1) if cell]
    header = _header(lines, header_row)
    body = [line for line in lines if line.number > header.number]
    width = max(len(line.cells) for line in [header, *body])
    headers = tuple(header.cell(column) for column in range(width))
    used = _chosen(detect_columns(headers, body), columns or {}, width)

    has_names = "full_name" in used or ("first_name" in used and "last_name" in used)
    unread = any(cell for line in body for column, cell in enumerate(line.cells) if column not in used.values())
    # Without names, ask before leaving columns unread: they probably hold the names.
    needs_mapping = not has_names and (
        not used.keys() & {"email", "matriculation", "username"} or (unread and not columns)
    )
    people: list[Person] = []
    if needs_mapping:
        problems.append(Problem(None, "unknown_columns"))
    else:
        found = list(read_people(header, body, used))
        people, repeats = without_duplicates(item for item in found if isinstance(item, Person))
        problems += [item for item in found if isinstance(item, Problem)] + repeats + lost_zeros(people)
        problems += [Problem(line.number, "above_header") for line in lines if _is_stray(line, header)]
        if not has_names and not all(person.last_name for person in people):
            problems.append(Problem(None, "no_name_column"))
        if not any(person.role == "student" for person in people):
            problems.append(Problem(None, "no_students"))
    return Roster(
        people=tuple(person for person in people if person.role == "student"),
        staff=tuple(person for person in people if person.role != "student"),
        problems=tuple(sorted(problems, key=lambda problem: problem.row or 0)),
        headers=headers,
        sample=tuple(tuple(line.cell(column) for column in range(width)) for line in body[:_SAMPLE_ROWS]),
        columns=used,
        header_row=header.number,
        needs_mapping=needs_mapping,
    )


def _header(lines: Sequence[Line], row: int | None) -> Line:
    if row is None:
        return find_header(lines) or unknown_header(lines) or _NO_HEADER
    for line in [_NO_HEADER, *lines]:
        if line.number == row:
            return line
    raise RosterError("no_such_header", row=row)


def _is_stray(line: Line, header: Line) -> bool:
    """A person above the headings, as after sorting a sheet together with its header."""
    return line.number < header.number and any(split_address(cell)[1] for cell in line.cells)


def _chosen(detected: Mapping[str, int], chosen: Mapping[str, int | None], width: int) -> dict[str, int]:
    used = {
        field: column for field, column in detected.items() if field not in chosen and column not in chosen.values()
    }
    for field, column in chosen.items():
        if field not in FIELDS:
            raise ValueError(f"{field!r} is not one of {FIELDS}")
        if column is None:
            continue
        if not 0 <= column < width:
            raise RosterError("no_such_column", column=column + 1)
        if column in used.values():
            raise RosterError("column_used_twice", column=column + 1)
        used[field] = column
    # A column headed "Name" was taken for the full name only for want of its other half.
    halves = [field for field in ("first_name", "last_name") if field not in used]
    if len(halves) == 1 and "full_name" in used and not chosen.keys() & {"full_name", halves[0]} and chosen:
        used[halves[0]] = used.pop("full_name")
    return {field: used[field] for field in FIELDS if field in used}
