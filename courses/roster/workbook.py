"""An .xlsx workbook as rows of text, with numbers as Excel shows them."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, time
from itertools import islice
from typing import Any

from courses.roster.cells import EXCEL_ROWS, to_lines
from courses.roster.problems import RosterError
from courses.roster.records import Line

_MAX_UNPACKED = 40 * 2**20
_MAX_SHEETS = 20
_FORMAT_PART = re.compile(r'"[^"]*"|\\.|[0#]|[-/ ]')


def read_workbook(data: bytes) -> dict[str, list[Line]]:
    """The visible sheets by name."""
    import openpyxl  # type: ignore[import-untyped]  # slow to load, and most lists are CSV

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = archive.namelist()
            if sum(entry.file_size for entry in archive.infolist()) > _MAX_UNPACKED:
                raise RosterError("too_large_unpacked")
        if not any(re.fullmatch(r"xl/workbook\d*\.xml", name) for name in names):
            raise RosterError("other_format", kind=" (OpenDocument)" if "content.xml" in names else "")
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return {sheet.title: _padded(to_lines(_rows(sheet))) for sheet in islice(visible, _MAX_SHEETS)}
    except RosterError:
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML parsers raise
        raise RosterError("damaged") from error


def _rows(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some exporters state a wrong size
    for row in islice(sheet.iter_rows(), EXCEL_ROWS):
        yield [_shown(cell) for cell in row]


def _padded(lines: list[Line]) -> list[Line]:
    """Cells cannot shift in a sheet, so a remark beside the table is just a column without a heading."""
    width = max((column + 1 for line in lines for column, cell in enumerate(line.cells) if cell), default=0)
    return [Line(line.number, (line.cells + ("",) * width)[:width]) for line in lines]


def _shown(cell: Any) -> str:
    value = cell.value
    if value is None or cell.data_type == "e":
        return ""
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, int | float) and not isinstance(value, bool) and 0 <= value < 1e15 and value == int(value):
        return _formatted(str(int(value)), cell.number_format or "")
    return str(value)


def _formatted(digits: str, number_format: str) -> str:
    """Apply a format that makes an identifier of a number, such as 0000000 or 00-000-000."""
    pattern = number_format.partition(";")[0]
    parts = _FORMAT_PART.findall(pattern)
    places = [index for index, part in enumerate(parts) if part in "0#"]
    if "".join(parts) != pattern or not places:
        return digits
    for index in reversed(range(len(parts))):
        if index in places:
            cut = 0 if index == places[0] else -1
            digits, parts[index] = digits[:cut], digits[cut:] or parts[index].strip("#")
        else:
            parts[index] = parts[index].strip('"').removeprefix("\\")
    return "".join(parts).strip()
