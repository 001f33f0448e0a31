"""CSV. A spreadsheet decides for itself what each cell is, so text and numbers are written for it to decide right."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Sequence

from gradebook.exports.table import Cell

# What Excel would take for a number, a date or a time. It holds no quote, so it is safe inside one.
_NUMBER_LIKE = re.compile(r"[0-9.,][0-9 .,:/%eE+-]*")
_HARMLESS_NUMBER = re.compile(r"[1-9][0-9]{0,10}")


def one_line(text: str) -> str:
    return re.sub(r"[\x00-\x1f\x7f\x85\u2028\u2029\ufffe\uffff]+", " ", text)


def looks_like_formula(text: str) -> bool:
    return unicodedata.normalize("NFKC", one_line(text)).lstrip().startswith(("=", "+", "-", "@"))


def as_text(text: str) -> str:
    return "'" + one_line(text) if looks_like_formula(text) else one_line(text)


def write(rows: Iterable[Sequence[str]], *, delimiter: str = ",", encoding: str = "utf-8") -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def plain_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    return write([_plain_cell(cell) for cell in row] for row in rows)


def german_excel_csv(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Without the byte order mark, Excel reads the file as Windows-1252."""
    return write(([_german_cell(cell) for cell in row] for row in rows), delimiter=";", encoding="utf-8-sig")


def _plain_cell(cell: Cell) -> str:
    if isinstance(cell, str):
        # German Excel splits this file at semicolons, and would start a formula after one.
        return re.sub(r';(?=[\s"]*[=+@-])', ";'", as_text(cell))
    return "" if cell is None else str(cell)


def _german_cell(cell: Cell) -> str:
    if not isinstance(cell, str):
        return _plain_cell(cell).replace(".", ",")
    # Quotes alone do not keep Excel from making 123 of 00123, or a date of the group 1.2.
    return f'="{cell}"' if _NUMBER_LIKE.fullmatch(cell) and not _HARMLESS_NUMBER.fullmatch(cell) else as_text(cell)
