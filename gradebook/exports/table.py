"""The gradebook as rows of typed cells, for CSV and XLSX to write each in their own way."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from django.utils.translation import gettext as _

from courses.models import Assignment, Membership
from gradebook.book import Book, Total
from grading.services.scores import ItemScore, Score, State

Cell = str | Decimal | int | None


def plain_number(number: Decimal) -> str:
    return f"{number.normalize():f}"


def tidy(points: Decimal | None) -> Decimal | None:
    """Points lose their trailing zeros, as on the page. A grade such as 1.0 keeps them."""
    return None if points is None else Decimal(plain_number(points))


def distinct(names: Sequence[str]) -> list[str]:
    """Programs find a column by its name, so two of one name are numbered."""
    taken: list[str] = []
    for name in names:
        candidates = (name, *(f"{name} #{number}" for number in range(2, len(names) + 2)))
        taken.append(next(candidate for candidate in candidates if candidate not in taken))
    return taken


def person_header() -> list[str]:
    return [_("Last name"), _("First name"), _("Matriculation number"), _("Email address"), _("Login name"), _("Group")]


def person_cells(member: Membership) -> list[Cell]:
    user, group = member.user, member.group
    return [user.last_name, user.first_name, user.matriculation, user.email, user.username, group.name if group else ""]


def status_of(score: Score | ItemScore) -> str:
    if score.state is State.MISSING:
        return _("missing")
    if score.state is State.PENDING:
        return _("pending")
    return _("late") if score.late else _("graded")


def grade_table(book: Book, members: Iterable[Membership], only: Assignment | None = None) -> Iterator[list[Cell]]:
    """The header, then a row for each student. With `only`, that assignment alone and no totals."""
    columns = [column for column in book.columns if only in (None, column.assignment)]
    header = person_header()
    for column, title in zip(columns, distinct([column.assignment.title for column in columns]), strict=True):
        header += _score_header(title, column.max_points)
    if only:
        yield [*header]
        for member in members:
            score = book.entry(only, member).score
            yield [*person_cells(member), tidy(score.points), status_of(score)]
        return
    yield [*distinct([*header, *_total_header(book)])]
    for row in book.rows(members):
        scores = (cell for entry in row.entries for cell in (tidy(entry.score.points), status_of(entry.score)))
        yield [*person_cells(row.member), *scores, *_total_cells(book, row.total)]


def _score_header(title: str, max_points: Decimal) -> list[str]:
    return [f"{title} (max. {plain_number(max_points)})", f"{title}: " + _("Status")]


def _total_header(book: Book) -> list[str]:
    admission = [_("Exam admission")] if book.needed is not None else []
    return [
        *_score_header(_("Total"), book.max_points),
        _("Percent"),
        *admission,
        *([_("Grade")] if book.scale else []),
    ]


def _total_cells(book: Book, total: Total) -> list[Cell]:
    unfinished = {State.MISSING: _("missing"), State.PENDING: _("pending")}
    status = unfinished.get(total.state) or (_("final") if total.final else _("provisional"))
    admission = [str(total.admission.label)] if total.admission else []
    return [tidy(total.points), status, tidy(total.percent), *admission, *([total.grade] if book.scale else [])]
