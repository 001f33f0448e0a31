"""Why an answer cannot be read, and what to type instead."""

# English and German. A message never depends on the expected value.
MESSAGES = {
    "blank": ("Nothing is entered.", "Es ist nichts eingetragen."),
    "too_long": (
        "This is longer than {limit} characters. Type only the result.",
        "Die Eingabe ist länger als {limit} Zeichen. Geben Sie nur das Ergebnis ein.",
    ),
    "too_nested": (
        "This has too many brackets. Type only the result.",
        "Die Eingabe enthält zu viele Klammern. Geben Sie nur das Ergebnis ein.",
    ),
    "hidden_character": (
        "This holds a hidden character ({character}) that may change the number. Type it again without pasting.",
        "Die Eingabe enthält ein verborgenes Zeichen ({character}), das die Zahl ändern kann. "
        "Tippen Sie sie neu, ohne zu kopieren.",
    ),
    "no_number": (
        "There is no number here. Type the result in digits.",
        "Hier steht keine Zahl. Geben Sie das Ergebnis in Ziffern ein.",
    ),
    "text_before_number": (
        "“{text}” before the number cannot be read. Type the number first, then its unit.",
        "„{text}“ vor der Zahl ist nicht lesbar. Geben Sie zuerst die Zahl ein, dann die Einheit.",
    ),
    "malformed_number": (
        "“{text}” is not a number. Use one decimal mark and no thousands separators.",
        "„{text}“ ist keine Zahl. Verwenden Sie ein Dezimalzeichen und keine Tausendertrennzeichen.",
    ),
    "ambiguous_number": (
        "Do you mean {decimal} or {whole}? Type the one you mean.",
        "Meinen Sie {decimal} oder {whole}? Geben Sie die gemeinte Zahl so ein.",
    ),
    "ambiguous_sign": (
        "The sign is unclear. Type one number without brackets, with a minus in front if it is negative.",
        "Das Vorzeichen ist unklar. Geben Sie eine Zahl ohne Klammern ein, eine negative mit Minus davor.",
    ),
    "unclear_power": (
        "The power of ten is unclear. Write it like 2*10^5 or 2e5.",
        "Die Zehnerpotenz ist unklar. Schreiben Sie sie wie 2*10^5 oder 2e5.",
    ),
    "several_numbers": (
        "There is more than one number here. Type just one result.",
        "Hier steht mehr als eine Zahl. Geben Sie nur ein Ergebnis ein.",
    ),
    "calculation": (
        "This is a calculation or a range. Type only the result, as one number.",
        "Das ist eine Rechnung oder ein Bereich. Geben Sie nur das Ergebnis ein, als eine Zahl.",
    ),
    "comparison": (
        "This is a comparison. Type only your value, without < or >.",
        "Das ist ein Vergleich. Geben Sie nur Ihren Wert ein, ohne < oder >.",
    ),
    "division_by_zero": (
        "This divides by zero. Type the result as a number.",
        "Hier wird durch null geteilt. Geben Sie das Ergebnis als Zahl ein.",
    ),
    "out_of_range": (
        "This number is too large or too small. Check its power of ten.",
        "Diese Zahl ist zu groß oder zu klein. Prüfen Sie die Zehnerpotenz.",
    ),
    "unit_missing": (
        "The unit is missing. Type it after the number, for example {unit}.",
        "Die Einheit fehlt. Geben Sie sie nach der Zahl ein, zum Beispiel {unit}.",
    ),
    "unknown_unit": (
        "“{text}” is not a known unit. Give the result {wanted}, with nothing after it.",
        "„{text}“ ist keine bekannte Einheit. Geben Sie das Ergebnis {wanted} an, ohne Zusatz.",
    ),
    "ambiguous_unit": (
        "“{text}” can mean more than one unit; mind capital letters (M is mega, m is milli). Give the result {wanted}.",
        "„{text}“ ist mehrdeutig; achten Sie auf die Großschreibung (M ist Mega, m ist Milli). "
        "Geben Sie das Ergebnis {wanted} an.",
    ),
    "wrong_unit": (
        "“{text}” is {typed}, not {asked}. Give the result {wanted}.",
        "„{text}“ ist {typed}, gefragt ist {asked}. Geben Sie das Ergebnis {wanted} an.",
    ),
    "not_a_bar": (
        "This cannot be read as a bar. Type its diameter, like d10 or Ø10.",
        "Das ist nicht als Stab lesbar. Geben Sie den Durchmesser ein, etwa d10 oder Ø10.",
    ),
    "not_bars": (
        "This cannot be read as bars. Type their number and diameter, like 2d10 or 2Ø10.",
        "Das ist nicht als Bewehrung lesbar. Geben Sie Anzahl und Durchmesser ein, etwa 2d10 oder 2Ø10.",
    ),
    "not_bars_per_metre": (
        "This cannot be read as bars at a spacing. Type diameter and spacing, like d10/250 or Ø10@250.",
        "Das ist nicht als Bewehrung lesbar. Geben Sie Durchmesser und Abstand ein, etwa d10/250 oder Ø10@250.",
    ),
    "no_such_bar": (
        "There is no Ø{size} bar. The diameters are {options} mm.",
        "Einen Stab Ø{size} gibt es nicht. Die Durchmesser sind {options} mm.",
    ),
    "no_such_spacing": (
        "A spacing of {size} mm is not available. Choose from {options} mm.",
        "Ein Abstand von {size} mm steht nicht zur Wahl. Möglich sind {options} mm.",
    ),
    "no_such_count": (
        "{size} bars are not available. Choose from {options}.",
        "{size} Stäbe stehen nicht zur Wahl. Möglich sind {options}.",
    ),
    "no_such_row": (
        "“{text}” is not one of the options. Type a name such as {options}.",
        "„{text}“ steht nicht zur Wahl. Geben Sie eine Bezeichnung ein wie {options}.",
    ),
    "ambiguous_row": (
        "“{text}” fits several options: {options}. Type one of them exactly.",
        "„{text}“ passt auf mehrere Einträge: {options}. Geben Sie einen davon genau so ein.",
    ),
    "not_a_verdict": (
        "This is not a clear verdict. Type yes or no.",
        "Das ist keine eindeutige Aussage. Geben Sie ja oder nein ein.",
    ),
}

Detail = str | tuple[str, str]  # a pair is English and German


class Unreadable(Exception):
    """`code` names the cause. Messages are plain text and may quote the student, so escape them in a page."""

    def __init__(self, code: str, **details: Detail) -> None:
        super().__init__(code)
        self.code = code
        self.details = details

    def message(self, language: str = "en") -> str:
        index = 1 if language.startswith("de") else 0
        details = {key: detail if isinstance(detail, str) else detail[index] for key, detail in self.details.items()}
        return MESSAGES[self.code][index].format(**details)

    def __str__(self) -> str:
        return self.message()


def excerpt(text: str) -> str:
    """A student's text, short and printable enough to quote."""
    shown = "".join(c if c.isprintable() else "�" for c in text.strip())
    return shown if len(shown) <= 30 else shown[:29] + "…"
