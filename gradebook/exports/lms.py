"""Grade files that Moodle and Canvas import as they are, and who had to be left out of them."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext_lazy as _

from courses.accounts.names import login_name
from courses.models import Assignment, Membership, User
from gradebook.book import Book
from gradebook.exports.delimited import as_text, looks_like_formula, one_line, write
from gradebook.exports.table import distinct, plain_number
from grading.services.points import ZERO
from grading.services.scores import Score, State


class Identifier(models.TextChoices):
    """The values name fields of `User`."""

    EMAIL = "email", _("Email address")
    MATRICULATION = "matriculation", _("Matriculation number")
    USERNAME = "username", _("Login name")


class Why(models.TextChoices):
    MISSING = "missing", _("Nothing was submitted")
    PENDING = "pending", _("The work is still to be marked")
    NO_IDENTIFIER = "no_identifier", _("The identifier is missing")
    AMBIGUOUS = "ambiguous", _("Another student has the same identifier")
    NAMESAKE = "namesake", _("Known only by a name that another student has too")
    FORMULA = "formula", _("A spreadsheet would run the identifier as a formula")
    ANONYMISED = "anonymised", _("Anonymised")
    EXCLUDED = "excluded", _("Left out at your request")


class Item(NamedTuple):
    """A column of grades in the LMS."""

    title: str
    max_points: Decimal
    assignment: Assignment | None  # None for the course's total


@dataclass(frozen=True)
class Request:
    items: Sequence[Item]
    zero_for_missing: bool = False
    identifier: Identifier = Identifier.EMAIL
    without: Collection[str] = ()  # identifiers in lower case


@dataclass
class Transfer:
    rows: list[list[str]]
    included: int = 0
    # An empty cell erases what the LMS holds. There are none unless several items share the file.
    empty_cells: int = 0
    left_out: dict[Why, list[Membership]] = field(default_factory=dict)

    def content(self) -> bytes:
        return write(self.rows)


def moodle(book: Book, members: Sequence[Membership], request: Request) -> Transfer:
    """One unknown or ambiguous person cancels Moodle's whole import, so such people get no row."""

    def identifier(user: User) -> str:
        return str(getattr(user, request.identifier.value))

    counts = Counter(identifier(member.user).lower() for member in members)

    def identify(user: User) -> list[str] | Why:
        text = identifier(user)
        if not text:
            return Why.NO_IDENTIFIER
        if counts[text.lower()] > 1:
            return Why.AMBIGUOUS
        # The usual apostrophe would make it an unknown person.
        return Why.FORMULA if looks_like_formula(text) else [text]

    names = {"email": "Email address", "matriculation": "ID number", "username": "Username"}
    header = distinct([names[request.identifier.value], *(as_text(item.title) for item in request.items)])
    return _fill(Transfer([header]), book, members, request, identify)


def canvas(book: Book, members: Sequence[Membership], request: Request) -> Transfer:
    """Canvas tries its own id, the SIS id, the login and then the name. Whatever could hit another person is unsent."""
    numbers = Counter(member.user.matriculation for member in members)
    names = Counter(member.user.sort_name.casefold() for member in members)

    def identify(user: User) -> list[str] | Why:
        name, login = user.sort_name, _canvas_identifier(user.username)
        number = _canvas_identifier(user.matriculation) if numbers[user.matriculation] == 1 else ""
        if names[name.casefold()] > 1:
            login = "" if _made_from_name(user) else login
            if not (number or login):
                return Why.NAMESAKE
            name = f"{name} [{number or login}]"
        return [_canvas_text(name), "", number, login, ""]

    titles = distinct([_canvas_title(item.title) for item in request.items])
    header = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", *titles]
    maxima = ["Points Possible", "", "", "", "", *(plain_number(item.max_points) for item in request.items)]
    return _fill(Transfer([header, maxima]), book, members, request, identify)


def _canvas_identifier(text: str) -> str:
    """Canvas rewrites digits with points or commas as a number, which is then somebody else's identifier."""
    rewritten = re.fullmatch(r"[0-9.,]+", text) and not text.isdigit()
    return "" if rewritten or looks_like_formula(text) or text != _canvas_text(text) else text


def _canvas_text(text: str) -> str:
    """Canvas guesses the separator from the first lines."""
    return as_text(text.replace(";", ","))


def _canvas_title(title: str) -> str:
    # "Sheet (2027)" would name the assignment with the id 2027, and "Final Score" a column that Canvas skips.
    title = re.sub(r"\((\d+)\)", r"[\1]", one_line(title))
    if re.search(r"(Current|Final).*(Score|Points|Grade)", title):
        title = re.sub("Score|Points|Grade", lambda word: word[0].lower(), title)
    return _canvas_text(title)


def _made_from_name(user: User) -> bool:
    made = login_name(wanted="", first_name=user.first_name, last_name=user.last_name, taken=set())
    return bool(re.fullmatch(re.escape(made) + r"(-\d+)?", user.username))


def _fill(
    transfer: Transfer,
    book: Book,
    members: Sequence[Membership],
    request: Request,
    identify: Callable[[User], list[str] | Why],
) -> Transfer:
    for member in members:
        user = member.user
        grades = [_grade(book, member, item, request.zero_for_missing) for item in request.items]
        identity = identify(user)
        if hasattr(member, "anonymisation"):
            identity = Why.ANONYMISED
        elif any(text.lower() in request.without for text in (user.email, user.username, user.matriculation)):
            identity = Why.EXCLUDED
        elif all(isinstance(grade, Why) for grade in grades):
            identity = Why.PENDING if Why.PENDING in grades else Why.MISSING
        if isinstance(identity, Why):
            transfer.left_out.setdefault(identity, []).append(member)
            continue
        cells = ["" if isinstance(grade, Why) else plain_number(grade) for grade in grades]
        transfer.rows.append(identity + cells)
        transfer.included += 1
        transfer.empty_cells += cells.count("")
    return transfer


def _grade(book: Book, member: Membership, item: Item, zero_for_missing: bool) -> Decimal | Why:
    entries = [book.entry(item.assignment, member)] if item.assignment else book.row(member).entries
    score = Score(tuple(part for entry in entries for part in entry.score.items))
    if score.state is State.MISSING:
        return ZERO if zero_for_missing and all(entry.closed for entry in entries) else Why.MISSING
    return Why.PENDING if score.state is State.PENDING or score.points is None else score.points
