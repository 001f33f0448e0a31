"""The few fixed words of values and worked solutions. They are here because the command line runs without Django."""

_GERMAN = {
    "passes": "erfüllt",
    "fails": "nicht erfüllt",
    "yes": "ja",
    "no": "nein",
    "and": "und",
    "or": "oder",
    "not": "nicht",
    "if": "falls",
    "otherwise": "sonst",
    "since": "da",
    "Case": "Fall",
    "is whole": "ist ganzzahlig",
    "is a multiple of": "ist ein Vielfaches von",
    "round": "runden",
    "defined": "definiert",
    "Chosen": "Gewählt",
    "Given": "Gegeben",
    "From other parts": "Aus anderen Teilaufgaben",
    "point": "Punkt",
    "points": "Punkte",
}


def word(english: str, language: str) -> str:
    return _GERMAN[english] if language.startswith("de") else english
