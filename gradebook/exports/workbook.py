"""XLSX: the gradebook on the first sheet, then a sheet of steps for each exercise."""

import io
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from django.utils.translation import gettext as _
from xlsxwriter import Workbook

from courses.models import Assignment, Membership
from gradebook.book import Book
from gradebook.exports.delimited import looks_like_formula, one_line
from gradebook.exports.steps import step_tables
from gradebook.exports.table import Cell, grade_table, person_header

CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_LONGEST_NAME = 31


def workbook(book: Book, members: Sequence[Membership], only: Assignment | None = None) -> bytes:
    content = io.BytesIO()
    assignments = [only] if only else [column.assignment for column in book.columns]
    with Workbook(content, {"constant_memory": True}) as file:
        _add_sheet(file, _("Grades"), grade_table(book, members, only), keep_decimals=True)
        for table in step_tables(book, members, assignments):
            number = f"{assignments.index(table.assignment) + 1}.{table.position + 1}"
            # Excel refuses a workbook over these characters in a sheet's name. The number keeps the names apart.
            title = re.sub(r"[\\/?*\[\]:'\U00010000-\U0010ffff]", " ", one_line(table.assignment.title))
            _add_sheet(file, " ".join([_("Steps"), number, *title.split()])[:_LONGEST_NAME].strip(), table.rows)
    return content.getvalue()


def _add_sheet(file: Workbook, name: str, rows: Iterator[list[Cell]], *, keep_decimals: bool = False) -> None:
    """Each cell is written by its type, so no text becomes a formula. `keep_decimals` shows the grade 1.0 as 1.0."""
    sheet, header, personal = file.add_worksheet(name), next(rows), len(person_header())
    heading = file.add_format({"bold": True, "text_wrap": True, "valign": "top", "num_format": "@"})
    # These keep a cell text when somebody edits it.
    text, quoted = file.add_format({"num_format": "@"}), file.add_format({"num_format": "@", "quote_prefix": True})
    decimals = {-count: file.add_format({"num_format": "0." + "0" * count}) for count in (1, 2, 3)}
    sheet.freeze_panes(1, 2)
    sheet.set_column(0, personal - 1, 22)
    sheet.set_column(personal, len(header) - 1, 16)
    for column, title in enumerate(header):
        sheet.write_string(0, column, one_line(str(title)), heading)
    for line, row in enumerate(rows, 1):
        for column, cell in enumerate(row):
            if isinstance(cell, Decimal | int):
                places = int(Decimal(cell).as_tuple().exponent) if keep_decimals else 0
                sheet.write_number(line, column, float(cell), decimals.get(places))
            elif cell and cell.isalpha():
                sheet.write_string(line, column, cell)
            elif cell:
                sheet.write_string(line, column, one_line(cell), quoted if looks_like_formula(cell) else text)
