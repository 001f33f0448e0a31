"""What can be wrong with a participant list, in English and German."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Level = Literal["error", "warning", "note"]  # the row is left out, is kept, is left out on purpose

_FILE_ERRORS = {
    "empty": ("The file is empty.", "Die Datei ist leer."),
    "too_large": (
        "The file is larger than {limit} MB. Remove the columns and sheets that are not needed.",
        "Die Datei ist größer als {limit} MB. Entfernen Sie nicht benötigte Spalten und Blätter.",
    ),
    "too_large_unpacked": (
        "The workbook holds too much data. Copy the list into a new workbook, or save it as CSV.",
        "Die Arbeitsmappe enthält zu viele Daten. Speichern Sie nur die Liste, am besten als CSV.",
    ),
    "too_many_rows": (
        "The list has more than {limit} rows. Split it into several files.",
        "Die Liste hat mehr als {limit} Zeilen. Teilen Sie sie auf mehrere Dateien auf.",
    ),
    "too_many_columns": (
        "The list has more than {limit} columns. Remove those that are not needed.",
        "Die Liste hat mehr als {limit} Spalten. Entfernen Sie die nicht benötigten.",
    ),
    "old_excel": (
        "This is an old (.xls) or password-protected Office file. Save it as .xlsx without a password, or as CSV.",
        "Das ist eine alte (.xls) oder kennwortgeschützte Office-Datei. "
        "Speichern Sie sie als .xlsx ohne Kennwort oder als CSV.",
    ),
    "other_format": (
        "This is not a CSV or .xlsx file{kind}. Export the list in one of these formats.",
        "Das ist keine CSV- oder .xlsx-Datei{kind}. Exportieren Sie die Liste in einem dieser Formate.",
    ),
    "damaged": (
        "The file is damaged or incomplete. Export it again.",
        "Die Datei ist beschädigt oder unvollständig. Exportieren Sie sie erneut.",
    ),
    "open_quote": (
        "A quotation mark in row {row} is not closed, so the rows after it cannot be told apart. Close or remove it.",
        "In Zeile {row} wird ein Anführungszeichen nicht geschlossen, daher sind die folgenden Zeilen nicht lesbar. "
        "Schließen oder entfernen Sie es.",
    ),
    "no_such_column": ("The list has no column {column}.", "Die Liste hat keine Spalte {column}."),
    "column_used_twice": (
        "Column {column} is chosen for two fields. Choose it only once.",
        "Spalte {column} ist zwei Feldern zugeordnet. Wählen Sie sie nur einmal.",
    ),
    "no_such_header": (
        "Row {row} is empty, so it cannot hold the headings.",
        "Zeile {row} ist leer und kann daher nicht die Überschriften enthalten.",
    ),
}

_PROBLEMS: dict[str, tuple[Level, str, str]] = {
    "unknown_columns": (
        "error",
        "The columns are not recognised. Give them headings such as First name, Last name, Email and "
        "Matriculation number, or say what each one holds.",
        "Die Spalten wurden nicht erkannt. Verwenden Sie Überschriften wie Vorname, Nachname, E-Mail und "
        "Matrikelnummer, oder ordnen Sie die Spalten zu.",
    ),
    "no_students": ("error", "The list holds no students.", "Die Liste enthält keine Studierenden."),
    "legacy_encoding": (
        "warning",
        "The file does not state its encoding and was read as {encoding}. If letters such as ä look wrong, "
        "save it as “CSV UTF-8”.",
        "Die Datei nennt ihre Kodierung nicht und wurde als {encoding} gelesen. Falls Umlaute falsch aussehen, "
        "speichern Sie sie als „CSV UTF-8“.",
    ),
    "other_sheets": (
        "warning",
        "Only the sheet “{sheet}” was read. Import the others one at a time: {others}.",
        "Nur das Blatt „{sheet}“ wurde gelesen. Importieren Sie die übrigen einzeln: {others}.",
    ),
    "no_name_column": (
        "warning",
        "No column was recognised for the first or the last name.",
        "Für den Vor- oder Nachnamen wurde keine Spalte erkannt.",
    ),
    "too_many_cells": (
        "error",
        "This row has more cells than the headings, so they may be shifted. Look for a stray comma or semicolon.",
        "Diese Zeile hat mehr Zellen als die Überschrift; sie könnten verschoben sein. "
        "Suchen Sie nach einem überzähligen Komma oder Semikolon.",
    ),
    "above_header": (
        "error",
        "This row stands above the headings and is not read. If it is a participant, move it below them.",
        "Diese Zeile steht über den Überschriften und wird nicht gelesen. Falls sie zur Liste gehört, "
        "verschieben Sie sie nach unten.",
    ),
    "cell_too_long": (
        "error",
        "“{text}” is longer than {limit} characters.",
        "„{text}“ ist länger als {limit} Zeichen.",
    ),
    "incomplete": (
        "error",
        "“{text}” is not enough to identify a person. Add the name and an email address or matriculation number.",
        "„{text}“ genügt nicht, um eine Person zu bestimmen. Ergänzen Sie den Namen und eine E-Mail-Adresse "
        "oder Matrikelnummer.",
    ),
    "conflict": (
        "error",
        "“{text}” also stands in row {other}, with different details. Correct one of the two rows.",
        "„{text}“ steht mit anderen Angaben auch in Zeile {other}. Korrigieren Sie eine der beiden Zeilen.",
    ),
    "bad_email": (
        "warning",
        "“{text}” is not an email address and is ignored.",
        "„{text}“ ist keine E-Mail-Adresse und wird ignoriert.",
    ),
    "bad_matriculation": (
        "warning",
        "“{text}” is not a matriculation number and is ignored. A spreadsheet may have changed it; "
        "format the column as text.",
        "„{text}“ ist keine Matrikelnummer und wird ignoriert. Vielleicht hat eine Tabellenkalkulation sie verändert; "
        "formatieren Sie die Spalte als Text.",
    ),
    "short_matriculation": (
        "warning",
        "“{text}” is shorter than the other matriculation numbers. It may have lost a leading zero.",
        "„{text}“ ist kürzer als die anderen Matrikelnummern. Vielleicht fehlt eine führende Null.",
    ),
    "no_identifier": (
        "warning",
        "There is no email address, matriculation number or login name.",
        "E-Mail-Adresse, Matrikelnummer und Benutzername fehlen.",
    ),
    "no_email": ("warning", "The email address is missing.", "Die E-Mail-Adresse fehlt."),
    "no_name": ("warning", "The first or last name is missing.", "Der Vor- oder Nachname fehlt."),
    "name_split": (
        "warning",
        "Check that “{first}” is the first name and “{last}” the last name.",
        "Prüfen Sie, ob „{first}“ der Vorname und „{last}“ der Nachname ist.",
    ),
    "damaged_name": (
        "warning",
        "A letter in “{text}” was lost when the file was saved. Save the original as “CSV UTF-8”.",
        "In „{text}“ ging beim Speichern ein Buchstabe verloren. Speichern Sie das Original als „CSV UTF-8“.",
    ),
    "unknown_role": (
        "warning",
        "The status “{text}” is read as a student.",
        "Der Status „{text}“ wird als Studentin oder Student gelesen.",
    ),
    "duplicate": (
        "note",
        "This is the same person as in row {other}.",
        "Das ist dieselbe Person wie in Zeile {other}.",
    ),
    "not_enrolled": ("note", "Left out because of the status “{text}”.", "Wegen des Status „{text}“ ausgelassen."),
    "test_student": ("note", "Canvas's test student is left out.", "Der Testteilnehmer von Canvas wird ausgelassen."),
    "not_a_person": (
        "note",
        "“{text}” is not a person and is left out.",
        "„{text}“ ist keine Person und wird ausgelassen.",
    ),
}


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
        return _PROBLEMS[self.code][0]

    def message(self, language: str = "en") -> str:
        _, english, german = _PROBLEMS[self.code]
        return (german if language.startswith("de") else english).format(**_shown(self.details))


class RosterError(Exception):
    """The file as a whole cannot be read."""

    def __init__(self, code: str, **details: object) -> None:
        super().__init__(code)
        self.code = code
        self.details = details

    def message(self, language: str = "en") -> str:
        english, german = _FILE_ERRORS[self.code]
        return (german if language.startswith("de") else english).format(**self.details)

    def __str__(self) -> str:
        return self.message()
