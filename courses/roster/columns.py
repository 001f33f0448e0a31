"""Finds the header row and what each column holds."""

import re
import unicodedata
from collections.abc import Sequence

from courses.roster.cells import split_address, tidy
from courses.roster.records import Line
from solver.messages import Message

_LABELS = {
    "first_name": Message("First name"),
    "last_name": Message("Last name"),
    "full_name": Message("Full name"),
    "email": Message("Email address"),
    "matriculation": Message("Matriculation number"),
    "username": Message.in_context("participant list", "Login name"),
    "group": Message("Group"),
    "role": Message("Role"),
}
FIELDS = tuple(_LABELS)

_FIRST = r"(?:first|given|fore|preferred)names?|vornamen?|rufname|prenom"
_LAST = r"(?:last|family|sur)names?|(?:nach|familien|zu)namen?|nom"
_NUMBER = r"(?:n[or]|num|number|nummer|id)"
_OWNER = r"(?:students?|studenten|studierenden?|teilnehmer|participant)"
LAST_NAME_FIRST = re.compile(rf"(?:{_LAST}|name|last)(?:und|and)?(?:{_FIRST}|first)")
# Matched against `fold`ed headings. Of two columns for one field, the one matched earlier here wins.
_HEADINGS = [
    (field, re.compile(pattern))
    for field, pattern in (
        ("first_name", rf"{_OWNER}?(?:{_FIRST})|first"),
        ("last_name", rf"{_OWNER}?(?:{_LAST})|last"),
        ("name", r"name"),
        ("full_name", rf"{LAST_NAME_FIRST.pattern}|(?:{_FIRST})(?:und|and)?(?:{_LAST}|name)|vorundnachname"),
        ("full_name", rf"(?:full|display|sortable|vollstae?ndiger|voller|anzeige|{_OWNER})name"),
        ("full_name", r"student(?:in)?|studierender?|teilnehmer(?:in)?|teilnehmender?|participant"),
        ("email", rf"(?:{_OWNER}|uni|university|hochschul|primary)?e?mail(?:add?r(?:esse?)?)?"),
        ("matriculation", rf"(?:im)?(?:matri[ck]ulations?|matrikel|matri?[ck]?){_NUMBER}?|(?:mat|mtk|mtr|m){_NUMBER}"),
        ("matriculation", rf"(?:{_OWNER}|stud|legi|registration|enroll?ment){_NUMBER}(?:number)?|legi"),
        ("matriculation", rf"id{_NUMBER}|sis(?:user)?id"),
        ("username", r"(?:user|login|benutzer|nutzer|anmelde)namen?|(?:sis)?login(?:id)?|(?:benutzer|nutzer)?kennung"),
        ("group", r"(?:tutorial|exercise|ue?bungs|tutoriums?|tutoren)?(?:groups?|gruppen?)(?:name)?"),
        ("group", r"sections?|tutorium|tutorial|gruppenmitgliedschaften"),
        ("role", r"(?:course|kurs)?(?:roles?|rollen?)(?:status)?"),
        ("role", r"status"),
    )
]
_SEARCHED_ROWS = 50
_IDENTIFIER = re.compile(r"[A-Za-z]?\d[\d-]{4,11}")


def field_label(field: str, language: str = "en") -> str:
    return _LABELS[field].translate(language)


def fold(text: str) -> str:
    """Only the letters and digits, in lower case and without accents: "Matr.-Nr." and "MATR_NR" are the same."""
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if c.isalnum())


def _recognise(heading: str) -> tuple[int, str] | None:
    """The rank and field of a heading. A remark in brackets is ignored."""
    if not heading or len(heading) > 60 or "@" in heading:
        return None
    heading = tidy(heading)
    for spelling in dict.fromkeys((fold(heading), fold(re.sub(r"\(\D*?\)|\[\D*?\]", "", heading)))):
        for rank, (field, pattern) in enumerate(_HEADINGS):
            if pattern.fullmatch(spelling):
                return rank, field
    return None


def known_headings(cells: Sequence[str]) -> int:
    """How many different fields a row names."""
    return len({found[1] for found in map(_recognise, cells) if found})


def find_header(lines: Sequence[Line]) -> Line | None:
    """The row with the most known headings above the first person. Title rows may precede it."""
    best, most = None, 0
    for line in lines[:_SEARCHED_ROWS]:
        count = known_headings(line.cells)
        if any(split_address(cell)[1] for cell in line.cells):
            if most > 1:
                break
            continue
        if count > most and (count > 1 or _heads_table(line, lines)):
            best, most = line, count
    return best


def _heads_table(line: Line, lines: Sequence[Line]) -> bool:
    """One known word, such as "Teilnehmer", may also be a title, or a role in a row of data."""
    filled = [sum(map(bool, other.cells)) for other in lines[:_SEARCHED_ROWS]]
    return sum(map(bool, line.cells)) * 2 > max(filled) and not any(map(_IDENTIFIER.fullmatch, line.cells))


def unknown_header(lines: Sequence[Line]) -> Line | None:
    """Headings in unknown words: the full row just above the first address or matriculation number."""
    above = None
    for line in lines[:_SEARCHED_ROWS]:
        if any("@" in cell or _IDENTIFIER.fullmatch(cell) for cell in line.cells):
            return above if above and sum(map(bool, above.cells)) >= sum(map(bool, line.cells)) else None
        above = line
    return None


def detect_columns(headers: Sequence[str], body: Sequence[Line]) -> dict[str, int]:
    recognised = [(found, column) for column, heading in enumerate(headers) if (found := _recognise(heading))]
    columns: dict[str, int] = {}
    # A filled column beats an empty one: Moodle may list both an unused ID number and a matriculation number.
    for (_, field), column in sorted(recognised, key=lambda r: (not any(line.cell(r[1]) for line in body), r)):
        columns.setdefault(field, column)
    if (name := columns.pop("name", None)) is not None:
        missing = [field for field in ("first_name", "last_name") if field not in columns]
        if missing:
            columns["full_name" if len(missing) == 2 else missing[0]] = name
    if "first_name" in columns and "last_name" in columns:
        columns.pop("full_name", None)
    if "email" not in columns:
        free = (column for column in range(len(headers)) if column not in columns.values())
        addresses = [column for column in free if _holds_addresses(column, body)]
        if len(addresses) == 1:
            columns["email"] = addresses[0]
    return columns


def _holds_addresses(column: int, body: Sequence[Line]) -> bool:
    """Mostly addresses, and not the same one throughout, as a tutor's would be."""
    cells = [line.cell(column) for line in body[:_SEARCHED_ROWS]]
    return len({split_address(cell)[1] for cell in cells} - {""}) * 2 > len(cells)
