"""What can be wrong with a participant list."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from solver.messages import Message, Parameter

Level = Literal["error", "warning", "note"]  # the row is left out, is kept, is left out on purpose

_FILE_ERRORS = {
    "empty": Message("The file is empty."),
    "too_large": Message("The file is larger than %(limit)s MB. Remove the columns and sheets that are not needed."),
    "too_large_unpacked": Message(
        "The workbook holds too much data. Copy the list into a new workbook, or save it as CSV."
    ),
    "too_many_rows": Message("The list has more than %(limit)s rows. Split it into several files."),
    "too_many_columns": Message("The list has more than %(limit)s columns. Remove those that are not needed."),
    "old_excel": Message(
        "This is an old (.xls) or password-protected Office file. Save it as .xlsx without a password, or as CSV."
    ),
    "other_format": Message("This is not a CSV or .xlsx file%(kind)s. Export the list in one of these formats."),
    "damaged": Message("The file is damaged or incomplete. Export it again."),
    "open_quote": Message(
        "A quotation mark in row %(row)s is not closed, so the rows after it cannot be told apart. Close or remove it."
    ),
    "no_such_column": Message("The list has no column %(column)s."),
    "column_used_twice": Message("Column %(column)s is chosen for two fields. Choose it only once."),
    "no_such_header": Message("Row %(row)s is empty, so it cannot hold the headings."),
}

_ERRORS = {
    "unknown_columns": Message(
        "The columns are not recognised. Give them headings such as First name, Last name, Email and Matriculation "
        "number, or say what each one holds."
    ),
    "no_students": Message("The list holds no students."),
    "too_many_cells": Message(
        "This row has more cells than the headings, so they may be shifted. Look for a stray comma or semicolon."
    ),
    "above_header": Message(
        "This row stands above the headings and is not read. If it is a participant, move it below them."
    ),
    "cell_too_long": Message("“%(text)s” is longer than %(limit)s characters."),
    "incomplete": Message(
        "“%(text)s” is not enough to identify a person. Add the name and an email address or matriculation number."
    ),
    "conflict": Message(
        "“%(text)s” also stands in row %(other)s, with different details. Correct one of the two rows."
    ),
}
_WARNINGS = {
    "legacy_encoding": Message(
        "The file does not state its encoding and was read as %(encoding)s. If letters such as ä look wrong, save it "
        "as “CSV UTF-8”."
    ),
    "other_sheets": Message("Only the sheet “%(sheet)s” was read. Import the others one at a time: %(others)s."),
    "no_name_column": Message("No column was recognised for the first or the last name."),
    "bad_email": Message("“%(text)s” is not an email address and is ignored."),
    "bad_matriculation": Message(
        "“%(text)s” is not a matriculation number and is ignored. A spreadsheet may have changed it; format the "
        "column as text."
    ),
    "short_matriculation": Message(
        "“%(text)s” is shorter than the other matriculation numbers. It may have lost a leading zero."
    ),
    "no_identifier": Message("There is no email address, matriculation number or login name."),
    "no_email": Message("The email address is missing."),
    "no_name": Message("The first or last name is missing."),
    "name_split": Message("Check that “%(first)s” is the first name and “%(last)s” the last name."),
    "damaged_name": Message(
        "A letter in “%(text)s” was lost when the file was saved. Save the original as “CSV UTF-8”."
    ),
    "unknown_role": Message("The status “%(text)s” is read as a student."),
}
_NOTES = {
    "duplicate": Message("This is the same person as in row %(other)s."),
    "not_enrolled": Message("Left out because of the status “%(text)s”."),
    "test_student": Message("Canvas's test student is left out."),
    "not_a_person": Message("“%(text)s” is not a person and is left out."),
}
_PROBLEMS = _ERRORS | _WARNINGS | _NOTES


def _shown(details: Mapping[str, object]) -> dict[str, str]:
    texts = {key: " ".join(str(value).split()) for key, value in details.items()}
    return {key: text if len(text) <= 80 else text[:79] + "…" for key, text in texts.items()}


@dataclass(frozen=True)
class Problem:
    """Messages are plain text that quotes the file, so escape them in a page."""

    row: int | None  # None for the file as a whole
    code: str
    details: Mapping[str, object] = field(default_factory=dict, hash=False)

    @property
    def level(self) -> Level:
        return "error" if self.code in _ERRORS else "warning" if self.code in _WARNINGS else "note"

    def message(self, language: str = "en") -> str:
        return _PROBLEMS[self.code].filled(**_shown(self.details)).translate(language)


class RosterError(Exception):
    """The file as a whole cannot be read."""

    def __init__(self, code: str, **details: Parameter) -> None:
        super().__init__(code)
        self.code = code
        self.details = details

    def message(self, language: str = "en") -> str:
        return _FILE_ERRORS[self.code].filled(**self.details).translate(language)

    def __str__(self) -> str:
        return self.message()
