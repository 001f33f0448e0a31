"""Text with commas, semicolons or tabs, as rows."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from courses.roster.cells import MAX_COLUMNS, to_lines
from courses.roster.columns import known_headings
from courses.roster.problems import RosterError
from courses.roster.records import Line

_SEPARATORS = "\t;,|:"
_DECLARED = re.compile(r'\s*"?sep=(.)"?[;,\t ]*(?=[\r\n])', re.I)
_SAMPLE_ROWS = 60


def read_delimited(text: str) -> list[Line]:
    if declared := _DECLARED.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    if not text.strip(_SEPARATORS + '" \r\n'):
        return []
    # A declared separator only wins ties: it goes stale when the file is saved again.
    options = (declared[1] if declared and declared[1] not in '" ' else "") + _SEPARATORS
    separator = max(options, key=lambda option: _fit(text, option))
    return to_lines(_checked(text, separator))


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)


def _fit(text: str, separator: str) -> tuple[int, int]:
    """How well a separator splits the text: by the headings it lays bare, then by rows of equal width."""
    rows: list[list[str]] = []
    with suppress(csv.Error):
        rows.extend(islice(filter(any, _rows(text[:200_000], separator)), _SAMPLE_ROWS))
    headings = max((known_headings(row[:MAX_COLUMNS]) for row in rows), default=0)
    if headings > 1:
        return headings, 0
    # One heading such as "Last name, first name" is a column of its own, and a colon needs headings to be believed.
    if any(len(row) == 1 and known_headings(row) for row in rows[:1]):
        return 1, 0
    widths = Counter(len(row) for row in rows if len(row) > 1 and separator != ":")
    return 0, max(widths.values(), default=0)


def _checked(text: str, separator: str) -> Iterator[list[str]]:
    """The rows, up to a cell that has swallowed others. An address on several lines is fine."""
    width, number = 1, 0
    try:
        for number, row in enumerate(_rows(text, separator), 1):
            later = (line for cell in row if "\n" in cell for line in cell.split("\n")[1:])
            if any(line.count(separator) >= width - 1 and ("@" in line or width > 2) for line in later):
                raise RosterError("open_quote", row=number)
            width = max(width, len(row))
            # Excel quotes a row whole if it has opened the file with another separator.
            inner = next(_rows(row[0], separator), []) if len(row) == 1 and width > 2 else []
            yield inner if len(inner) == width else row
    except csv.Error:  # a cell of more than 128 kB
        if '"' not in text:
            raise RosterError("other_format", kind="") from None
        raise RosterError("open_quote", row=number + 1) from None
