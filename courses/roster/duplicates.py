"""Checks across rows: people listed twice, and matriculation numbers that lost their zeros."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from courses.roster.columns import fold
from courses.roster.problems import Problem
from courses.roster.records import Person

_IDENTIFIERS = ("email", "matriculation", "username")
_NAMES = ("first_name", "last_name")


def without_duplicates(people: Iterable[Person]) -> tuple[list[Person], list[Problem]]:
    """Merge rows that agree. Of two that share an identifier and disagree, the first is kept."""
    kept: dict[int, Person] = {}
    owners: dict[tuple[str, str], int] = {}
    problems = []
    for person in people:
        shared = {owners[key]: key[1] for key in _keys(person) if key in owners}
        if shared:
            row, text = next(iter(shared.items()))
            if len(shared) > 1 or not _agree(kept[row], person):
                problems.append(Problem(person.row, "conflict", {"text": text, "other": row}))
                continue
            problems.append(Problem(person.row, "duplicate", {"other": row}))
            person = _merged(kept[row], person)
        kept[person.row] = person
        owners.update(dict.fromkeys(_keys(person), person.row))
    return list(kept.values()), problems


def _keys(person: Person) -> list[tuple[str, str]]:
    keys = [(field, value.lower()) for field in _IDENTIFIERS if (value := getattr(person, field))]
    return keys or [("name", f"{person.first_name} {person.last_name}".lower())]


def _agree(one: Person, other: Person) -> bool:
    if one.email and other.email and one.email != other.email:
        return False
    fields = (*_NAMES, "matriculation", "username")
    pairs = ((fold(getattr(one, field)).lstrip("0"), fold(getattr(other, field)).lstrip("0")) for field in fields)
    return all(a == b for a, b in pairs if a and b)


def _merged(one: Person, other: Person) -> Person:
    return replace(
        one,
        **{field: getattr(one, field) or getattr(other, field) for field in _NAMES + _IDENTIFIERS},
        groups=tuple(dict.fromkeys(one.groups + other.groups)),
        role=other.role if one.role == "student" else one.role,
    )


def lost_zeros(people: Sequence[Person]) -> list[Problem]:
    """Numbers shorter than the length that most share. They are reported, never padded."""
    numbered = [person for person in people if person.matriculation.isdecimal()]
    lengths = Counter(len(person.matriculation) for person in numbered)
    usual, count = lengths.most_common(1)[0] if lengths else (0, 0)
    if count < 0.7 * len(numbered):
        return []
    return [
        Problem(person.row, "short_matriculation", {"text": person.matriculation})
        for person in numbered
        if len(person.matriculation) < usual and not person.matriculation.startswith("0")
    ]
