"""Tidying single cells, and the limits on a table's size."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import suppress

from courses.roster.problems import RosterError
from courses.roster.records import Line

MAX_ROWS = 20_000
MAX_COLUMNS = 1_000
EXCEL_ROWS = 2**20  # the most rows, empty ones included, that a spreadsheet writes
_MAX_CELLS = 3_000_000

_INVISIBLE = re.compile(r"[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_EMAIL = re.compile(r"[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[^\W_][\w-]*\.)+[^\W\d_][\w-]+")
_NAMED_EMAIL = re.compile(r"([^<>]*)<([^<>]+)>")
_PLACEHOLDERS = {"-", "--", "–", "—", "n/a", "#n/a", "#nv", "k.a.", "k. a.", "?", "\\n"}


def tidy(cell: str) -> str:
    if not cell.isascii():
        with suppress(UnicodeError):  # UTF-8 that was opened as Windows-1252 and saved again: "MÃ¼ller"
            cell = b"".join(c.encode("latin-1" if c < "\u0100" else "cp1252") for c in cell).decode()
        cell = unicodedata.normalize("NFC", cell)
    cell = " ".join(_INVISIBLE.sub("", cell).split())
    if formula := _TEXT_FORMULA.fullmatch(cell):
        cell = formula[1]
    return "" if cell.lower() in _PLACEHOLDERS else cell


def to_lines(rows: Iterable[Sequence[str]]) -> list[Line]:
    lines: list[Line] = []
    size = 0
    for number, row in enumerate(rows, 1):
        if (size := size + len(row)) > _MAX_CELLS:
            raise RosterError("too_large_unpacked")
        if not any(row):
            continue
        if any(row[MAX_COLUMNS:]):
            raise RosterError("too_many_columns", limit=MAX_COLUMNS)
        if any(cells := tuple(cell and tidy(cell) for cell in row[:MAX_COLUMNS])):
            lines.append(Line(number, cells))
        if len(lines) > MAX_ROWS:
            raise RosterError("too_many_rows", limit=MAX_ROWS)
    return lines


def split_address(cell: str) -> tuple[str, str]:
    """The name and address in "Ada Muster <ada@example.org>". The address is empty if there is no valid one."""
    if "@" not in cell or len(cell) > 400:
        return "", ""
    cell = cell.rstrip(";,")
    named = _NAMED_EMAIL.fullmatch(cell)
    name, address = named.groups() if named else ("", cell)
    address = address.strip().lower().removeprefix("mailto:")
    return name.strip(' "'), address if _EMAIL.fullmatch(address) else ""
