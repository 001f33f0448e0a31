"""Tells a file's format by its content and turns it into rows."""

import re

from courses.roster.cells import EXCEL_ROWS, MAX_ROWS
from courses.roster.columns import find_header
from courses.roster.decoding import decode
from courses.roster.delimited import read_delimited
from courses.roster.problems import Problem, RosterError
from courses.roster.records import Line
from courses.roster.workbook import read_workbook

MAX_BYTES = 5 * 2**20

_SIGNATURES = {b"%PDF": "PDF", b"\x89PNG": "PNG", b"\xff\xd8\xff": "JPEG", b"\x1f\x8b": "gzip", b"{\\rtf": "RTF"}
_MARKUP = {
    "HTML/XML": re.compile(r"\s*<(?:\?xml|!doctype|html|table|head|meta)", re.I),
    "JSON": re.compile(r'\s*(?:\[\s*[\[{]|\{\s*")'),
}


def read_lines(data: bytes) -> tuple[list[Line], list[Problem]]:
    if len(data) > MAX_BYTES:
        raise RosterError("too_large", limit=MAX_BYTES // 2**20)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise RosterError("old_excel")
    for signature, kind in _SIGNATURES.items():
        if data.startswith(signature):
            raise RosterError("other_format", kind=f" ({kind})")
    lines, problems = _from_workbook(data) if data.startswith(b"PK\x03\x04") else _from_text(data)
    if not lines:
        raise RosterError("empty")
    return _unfolded(lines), problems


def _from_text(data: bytes) -> tuple[list[Line], list[Problem]]:
    if max(data.count(b"\n"), data.count(b"\r")) > EXCEL_ROWS:
        raise RosterError("too_many_rows", limit=MAX_ROWS)
    text, legacy = decode(data)
    for kind, start in _MARKUP.items():
        if start.match(text):
            raise RosterError("other_format", kind=f" ({kind})")
    return read_delimited(text), [Problem(None, "legacy_encoding", {"encoding": legacy})] if legacy else []


def _from_workbook(data: bytes) -> tuple[list[Line], list[Problem]]:
    sheets = {name: lines for name, lines in read_workbook(data).items() if lines}
    if not sheets:
        return [], []
    name, *others = [name for name, lines in sheets.items() if find_header(lines)] or list(sheets)
    return sheets[name], [Problem(None, "other_sheets", {"sheet": name, "others": ", ".join(others)})] if others else []


def _unfolded(lines: list[Line]) -> list[Line]:
    """Split a CSV file that Excel opened with the wrong separator, and saved with each row in one cell."""
    if find_header(lines) or any(any(line.cells[1:]) for line in lines):
        return lines
    inner = read_delimited("\n".join(line.cells[0] for line in lines))
    return [Line(lines[line.number - 1].number, line.cells) for line in inner] if find_header(inner) else lines
