"""The words that learning platforms use for a person's role."""

import re
from typing import Literal

from courses.roster.columns import fold
from courses.roster.records import Role

Standing = Role | Literal["not_enrolled"]

_GENDERED = r"(?:in|innen|en|n|r|s)?"
# Of several roles in one cell, the first here counts.
_WORDS: dict[Standing, str] = {
    "not_enrolled": "waitinglist|waitlist(?:ed)?|warteliste|aufwarteliste|awaiting|claiming|applicant|subscriber|"
    "aufnahmeantrage?|beitrittsanfrage|bewerber|suspended|gesperrt|inactive|inaktiv|abgemeldet|storniert|dropped|"
    "withdrawn",
    "instructor": "dozent|dozierende|lehrende|lehrer|lehrperson|trainer|(?:editing)?teacher|lecturer|instructor|"
    "professor|manager|designer|(?:kurs|gruppen|course|group)?admin(?:istrator|istration)?",
    "tutor": "(?:kurs|course)?tutor|tutorielle(?:betreuung)?|ta|teachingassistant|assistant|assistent|assistierende|"
    "hiwi|noneditingteacher|trainer(?:in)?ohnebearbeitungsrecht",
    "student": "autor|author|student|studierende|teilnehmer|teilnehmende|participant|learner|"
    "(?:kurs|gruppen|course|group)?(?:mitglied|mitglieder|member)|active|aktiv|enrolled|angemeldet|zugelassen",
}
_ONLOOKERS = {"observer", "beobachter", "beobachterin", "guest", "gast"}  # unless they have another role too
_PATTERNS = {standing: re.compile(f"(?:{words}){_GENDERED}(?:enrollment)?") for standing, words in _WORDS.items()}


def standing_of(cell: str) -> Standing | None:
    words = [fold(part) for part in re.split(r"[,;]", cell[:200])]
    found = next((standing for standing, known in _PATTERNS.items() if any(map(known.fullmatch, words))), None)
    return found or ("not_enrolled" if _ONLOOKERS.intersection(words) else None)
