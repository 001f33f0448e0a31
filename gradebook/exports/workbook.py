"""XLSX: the gradebook on the first sheet, then a sheet of steps for each exercise."""

import io
import re
from collections.abc import Iterator, Sequence
from typing import Any

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from courses.models import Assignment, Membership
from gradebook.book import Book
from gradebook.exports.delimited import looks_like_formula, one_line
from gradebook.exports.steps import step_tables
from gradebook.exports.table import Cell, grade_table, person_header

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_LONGEST_NAME = 31


def workbook(book: Book, members: Sequence[Membership], only: Assignment | None = None) -> bytes:
    file = Workbook(write_only=True)
    _add_sheet(file, _("Grades"), grade_table(book, members, only))
    assignments = [only] if only else [column.assignment for column in book.columns]
    for table in step_tables(book, members, assignments):
        number = f"{assignments.index(table.assignment) + 1}.{table.position + 1}"
        # Excel refuses a workbook over these characters in a sheet's name. The number keeps the names apart.
        title = " ".join(re.sub(r"[\\/?*\[\]:'\U00010000-\U0010ffff]", " ", one_line(table.assignment.title)).split())
        _add_sheet(file, " ".join([_("Steps"), number, title])[:_LONGEST_NAME].strip(), table.rows)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _add_sheet(file: Workbook, name: str, rows: Iterator[list[Cell]]) -> None:
    sheet, header, personal = file.create_sheet(name), next(rows), len(person_header())
    sheet.freeze_panes = "C2"
    for column in range(len(header)):
        sheet.column_dimensions[get_column_letter(column + 1)].width = 22 if column < personal else 16
    titles = [_text(sheet, str(title)) for title in header]
    for title in titles:
        title.font, title.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    sheet.append(titles)
    for row in rows:
        sheet.append([_cell(sheet, cell, column < personal) for column, cell in enumerate(row)])


def _cell(sheet: Any, cell: Cell, personal: bool) -> Any:
    if not isinstance(cell, str):
        return cell
    # Most cells are our own words, which need no care and are far quicker to write bare.
    return (_text(sheet, cell) if personal or not cell.isalpha() else cell) if cell else None


def _text(sheet: Any, text: str) -> Any:
    """A cell that is text whatever it holds, and stays text when somebody edits it."""
    cell = WriteOnlyCell(sheet, one_line(text))
    cell.data_type, cell.number_format = "s", "@"
    if looks_like_formula(text):
        cell.quotePrefix = True
    return cell
