"""However a list is saved, it gives the same people."""

import csv
import io
import zipfile
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from courses.roster import MAX_BYTES, RosterError, read_roster

HEADER = ["Vorname", "Nachname", "E-Mail", "Matrikelnummer"]
PEOPLE = [
    ["Jürg", "Müster", "juerg@example.org", "0012345"],
    ["Renée Amélie", "d'Exemple", "renee@example.org", "21-000-111"],
    ["Björn", "Beispiel-Groß, Jr.", "bjoern@example.org", "7654321"],
]


def as_csv(rows, separator=",", newline="\r\n", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=newline, **options).writerows(rows)
    return text.getvalue()


def workbook(rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def zipped(name, content):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return data.getvalue()


def people(data):
    return [[p.first_name, p.last_name, p.email, p.matriculation] for p in read_roster(data).people]


PLAIN = as_csv([HEADER, *PEOPLE])


@pytest.mark.parametrize("separator", ",;\t|:")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"]
)
def test_encodings_and_separators(encoding, separator):
    assert people(as_csv([HEADER, *PEOPLE], separator).encode(encoding)) == PEOPLE


@pytest.mark.parametrize(
    "text",
    [
        as_csv([HEADER, *PEOPLE], newline="\r"),
        as_csv([HEADER, *PEOPLE], ";", "\n", quoting=csv.QUOTE_ALL),
        "sep=;\r\n" + as_csv([HEADER, *PEOPLE], ";"),
        "sep=;\r\n" + PLAIN,
        as_csv(
            [["Teilnehmer"], ["Statik I, Herbst, Stand: heute"], [], HEADER, [], PEOPLE[0], [""] * 4, *PEOPLE[1:]], ";"
        ),
        as_csv([["Dozent", "Name"], HEADER, *PEOPLE, ["Summe", "3"]]),
        as_csv([HEADER, PEOPLE[0], HEADER, *PEOPLE[1:]]),
        as_csv([["", *(f" {cell}\u00a0" for cell in row), ""] for row in [HEADER, *PEOPLE]]),
        as_csv([[line] for line in PLAIN.splitlines()], ";"),
        as_csv([[*row, "Weg 1\nOrt"] for row in [HEADER, *PEOPLE]]),
        PLAIN.replace("0012345", '="0012345"').replace("7654321", "7654321.0").replace(",21-", ",'21-"),
        PLAIN.replace("ü", "u\u0308").replace("juerg@", "\u200bJuerg@").replace("Björn", "Bj\x00örn"),
        PLAIN.encode().decode("cp1252"),
        PLAIN.replace("7654321", "7.654.321"),
    ],
)
def test_habits_of_spreadsheets_and_people(text):
    assert people(text.encode()) == PEOPLE


def test_code_page_is_inferred_with_a_warning():
    roster = read_roster("Vorname;Name;Login\nMichał;Przykład;mp\n".encode("cp1250"))
    assert roster.people[0].last_name == "Przykład"
    assert "Windows-1250" in roster.problems[0].message("en")


@pytest.mark.parametrize("name", ["Mª José", "Søren O’Muster", "Þóra", "Žiga", "Gal·la"])
def test_rare_western_letters_stay_western(name):
    assert people(f"Vorname;Name;Login\n{name};Muster;m".encode("cp1252"))[0][0] == name


def test_mixed_encodings():
    assert people(PLAIN.encode().replace("Jü".encode(), b"J\xfc")) == PEOPLE
    assert people(as_csv([HEADER, PEOPLE[0]]).encode() + as_csv(PEOPLE[1:]).encode("cp1252")) == PEOPLE


def test_workbook_with_cover_sheet_title_remark_and_number_formats():
    book = workbook([["Statik I"], [], HEADER, *PEOPLE])
    sheet = book.active
    sheet.merge_cells("A1:D1")
    for cell, number, shown in [
        ("D4", 12345, "0000000"),
        ("D5", 21000111, r"00\-000\-000"),
        ("D6", 7654321.0, "#,##0"),
    ]:
        sheet[cell], sheet[cell].number_format = number, shown
    sheet["G5"] = "a remark"
    book.create_sheet("Cover", 0).append(["Read me"])
    assert people(saved(book)) == PEOPLE
    assert [person.row for person in read_roster(saved(book)).people] == [4, 5, 6]


def test_further_lists_in_a_workbook_are_reported():
    book = workbook([HEADER, *PEOPLE])
    book.create_sheet("Repeaters").append(HEADER)
    assert "Repeaters" in read_roster(saved(book)).problems[0].message("de")


def test_number_that_became_a_date_is_not_imported():
    roster = read_roster(saved(workbook([HEADER, [*PEOPLE[0][:3], date(2021, 3, 4)]])))
    assert (roster.people[0].matriculation, roster.problems[0].code) == ("", "bad_matriculation")


@pytest.mark.parametrize(
    ("code", "make"),
    [
        ("empty", lambda: b""),
        ("empty", lambda: b"\xef\xbb\xbf;;\r\n"),
        ("empty", lambda: saved(workbook([]))),
        ("too_large", lambda: b"a" * (MAX_BYTES + 1)),
        ("too_large_unpacked", lambda: zipped("xl/workbook.xml", b" " * 41 * 2**20)),
        ("too_many_rows", lambda: b"a\n" * 20_001),
        ("too_many_rows", lambda: b"a" + b"\n" * 2**21),
        ("other_format", lambda: b"a" * 200_000),
        ("too_many_columns", lambda: b"a," * 1001),
        ("old_excel", lambda: b"\xd0\xcf\x11\xe0\xa1\xb1"),
        ("other_format", lambda: b"%PDF-1.7"),
        ("other_format", lambda: b"<!DOCTYPE html><p>Please sign in"),
        ("other_format", lambda: bytes(range(1, 256))),
        ("other_format", lambda: zipped("content.xml", "")),
        ("damaged", lambda: saved(workbook([HEADER]))[:900]),
        ("damaged", lambda: PLAIN.encode("utf-16")[:-1]),
        ("open_quote", lambda: PLAIN.replace("Jürg", '"Jürg').encode()),
    ],
)
def test_unusable_file_is_refused_with_its_cause(code, make):
    with pytest.raises(RosterError) as caught:
        read_roster(make())
    assert caught.value.code == code
    assert caught.value.message("de") != caught.value.message("en")


@settings(max_examples=150, derandomize=True, database=None, deadline=None)
@given(st.integers(0, len(PLAIN)), st.integers(0, 30), st.binary(max_size=6) | st.sampled_from([b'"', b"\n", b","]))
def test_damage_never_crashes_the_reader(start, length, junk):
    data = PLAIN.encode()
    try:
        roster = read_roster(data[:start] + junk + data[start + length :])
    except RosterError as error:
        assert error.message("de")
    else:
        assert roster.people or any(problem.level == "error" for problem in roster.problems)
        assert all(problem.message("en") != problem.message("de") for problem in roster.problems)
