"""Which existing account, if any, a row of a list means."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _

from courses.models import Membership, User
from courses.roster import Person


@dataclass(frozen=True)
class Match:
    user: User | None = None
    by_name: bool = False
    conflict: str = ""


def number_key(matriculation: str) -> str:
    """Spreadsheets drop leading zeros, and Swiss numbers come with and without hyphens."""
    return re.sub(r"[\s.-]", "", matriculation).lstrip("0").casefold()


def name_key(person: Person | User) -> frozenset[str]:
    name = unicodedata.normalize("NFC", f"{person.first_name} {person.last_name}")
    return frozenset(re.findall(r"\w+", name.casefold()))


def names_agree(person: Person, user: User) -> bool:
    """Lists differ in middle names, and in where they split a name."""
    one, other = name_key(person), name_key(user)
    return one <= other or other <= one


def numbers_differ(person: Person, user: User) -> bool:
    one, other = number_key(person.matriculation), number_key(user.matriculation)
    return bool(one and other and one != other)


def _contradicts(person: Person, user: User) -> bool:
    return numbers_differ(person, user) or bool(person.email and user.email and person.email != user.email)


class _Index:
    def __init__(self, users: Iterable[User], key: Callable[[User], object]) -> None:
        self._users = defaultdict(list)
        for user in users:
            self._users[key(user)].append(user)

    def __getitem__(self, key: object) -> list[User]:
        return self._users.get(key, []) if key else []


class Matcher:
    """Only an address identifies a person across the site, since anyone can claim a name or a number.

    `known` are the people in the instructor's own courses; `others` hold a listed address or login name.
    """

    def __init__(self, members: Sequence[Membership], known: Iterable[User], others: Iterable[User]) -> None:
        self._roles = {member.user_id: member.role for member in members}
        mine = {user.pk: user for user in (*known, *(member.user for member in members))}
        everyone = {user.pk: user for user in (*others, *mine.values())}.values()
        self._mine = mine.keys()
        self._by_email = _Index(everyone, lambda user: user.email)
        self._by_login = _Index(everyone, lambda user: user.username)
        self._by_number = _Index(mine.values(), lambda user: number_key(user.matriculation))
        self._by_name = _Index((member.user for member in members), name_key)

    def match(self, people: Sequence[Person]) -> list[Match]:
        # Identifiers go first, so that a namesake cannot take a member whom another row identifies.
        in_course = [self._member(person) for person in people]
        identified = {match.user.pk for match in in_course if match and match.user}
        rows: dict[object, int] = {}
        matches = []
        for person, found in zip(people, in_course, strict=True):
            match = found or self._namesake(person, identified) or self._outsider(person)
            keys = [key for key in (match.user, number_key(person.matriculation)) if key]
            if earlier := next((rows[key] for key in keys if key in rows), None):
                match = Match(conflict=_("The same account or number as in row %(row)s.") % {"row": earlier})
            elif not match.conflict:
                rows.update(dict.fromkeys(keys, person.row))
            matches.append(match)
        return matches

    def _member(self, person: Person) -> Match | None:
        numbered = [user for user in self._by_number[number_key(person.matriculation)] if user.pk in self._roles]
        candidates = [
            *self._by_email[person.email],
            *(user for user in numbered if names_agree(person, user)),
            *(user for user in self._by_login[person.username.lower()] if not _contradicts(person, user)),
        ]
        if user := next((user for user in candidates if user.pk in self._roles), None):
            return Match(user)
        if numbered:
            return Match(conflict=_("In this course, the number belongs to %(name)s.") % {"name": numbered[0].name})
        return None

    def _namesake(self, person: Person, identified: set[int]) -> Match | None:
        namesakes = [
            user
            for user in self._by_name[name_key(person)]
            if user.pk not in identified and self._roles[user.pk] == person.role and not _contradicts(person, user)
        ]
        if len(namesakes) > 1:
            return Match(conflict=_("Several people in the course have this name. Add an address or a number."))
        return Match(namesakes[0], by_name=True) if namesakes else None

    def _outsider(self, person: Person) -> Match:
        for user in self._by_email[person.email]:
            return Match(user)
        candidates = [
            *self._by_number[number_key(person.matriculation)],
            # Lists without addresses give accounts that have only a login name. Mail cannot verify those.
            *(
                user
                for user in self._by_login[person.username.lower()]
                if user.pk in self._mine or not (user.email or person.email)
            ),
        ]
        return Match(next((u for u in candidates if names_agree(person, u) and not _contradicts(person, u)), None))
