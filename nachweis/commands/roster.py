"""Show how a participant list is read."""

import argparse
import json
import sys
from dataclasses import asdict
from pathlib import Path

from courses.roster import FIELDS, MAX_BYTES, Problem, Roster, RosterError, field_label, read_roster

_SHOWN = ("first_name", "last_name", "email", "matriculation", "username", "group", "role")


def main(argv: list[str]) -> int:
    arguments = _parser().parse_args(argv)
    try:
        with arguments.file.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        roster = read_roster(data, columns=dict(arguments.column), header_row=arguments.header_row)
    except OSError as error:
        return _fail(arguments.file, f"{error.strerror}.")
    except RosterError as error:
        return _fail(arguments.file, error.message())
    if not roster.people:
        return _fail(arguments.file, _why_nobody(roster))
    output = _as_json(roster) if arguments.json else _as_text(roster)
    encoding = sys.stdout.encoding or "utf-8"
    print(output.encode(encoding, "backslashreplace").decode(encoding))  # a terminal may lack a name's letters
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="nachweis roster", description=__doc__)
    parser.add_argument("file", type=Path, metavar="FILE", help="a CSV or XLSX file")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument(
        "--column",
        type=_column,
        action="append",
        default=[],
        metavar="FIELD=N",
        help=f"read FIELD from column N, counted from 1; the fields are {', '.join(FIELDS)}",
    )
    parser.add_argument("--header-row", type=int, metavar="N", help="the row with the headings, or 0 for none")
    return parser


def _column(text: str) -> tuple[str, int]:
    field, _, number = text.partition("=")
    if field not in FIELDS or not number.isdecimal():
        raise argparse.ArgumentTypeError(f"write it like email=3, with one of {', '.join(FIELDS)}")
    return field, int(number) - 1


def _fail(file: Path, message: str) -> int:
    print(f"{file}: {message}", file=sys.stderr)
    return 1


def _why_nobody(roster: Roster) -> str:
    errors = [problem for problem in roster.problems if problem.level == "error"]
    message = " ".join(map(_describe, errors[:2]))
    if roster.needs_mapping:
        first_row = roster.headers if roster.header_row else roster.sample[0]
        found = ", ".join(f"{number} “{cell[:30]}”" for number, cell in enumerate(first_row[:12], 1))
        return f"{message} The columns are {found}; choose them like --column last_name=2."
    return message


def _describe(problem: Problem) -> str:
    return f"Row {problem.row}: {problem.message()}" if problem.row else problem.message()


def _as_json(roster: Roster) -> str:
    return json.dumps(
        {
            "people": [asdict(person) for person in roster.people],
            "staff": [asdict(person) for person in roster.staff],
            "problems": [
                {"row": problem.row, "level": problem.level, "code": problem.code, "message": problem.message()}
                for problem in roster.problems
            ],
        },
        indent=2,
    )


def _as_text(roster: Roster) -> str:
    people = [asdict(person) | {"group": ", ".join(person.groups)} for person in roster.people + roster.staff]
    fields = [field for field in _SHOWN if any(person[field] not in ("", "student") for person in people)]
    table = [["Row", *map(field_label, fields)]]
    table += [[str(person["row"]), *(person[field] for field in fields)] for person in people]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]
    lines += ["", f"Students: {len(roster.people)}. Staff: {len(roster.staff)}."]
    lines += [f"{problem.level.capitalize()}: {_describe(problem)}" for problem in roster.problems]
    return "\n".join(lines)
