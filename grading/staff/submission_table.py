"""Staff's list of who has submitted what for an assignment."""

from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from courses.models import Assignment, Membership
from courses.models.course import matching
from grading.models import Draft, Sheet, Submission
from grading.services.jobs import failed_gradings
from grading.services.scores import ItemScore, Score, Scores, State
from grading.student.language import page_language

FILTERS = {
    "submitted": _("Submitted"),
    "missing": _("Not submitted"),
    "pending": _("Awaits marking"),
    "late": _("Late"),
    "failed": _("Marking failed"),
}


@dataclass(frozen=True)
class Cell:
    title: str
    score: ItemScore
    has_draft: bool
    failed_id: int | None  # a submission that the marker could not mark


@dataclass(frozen=True)
class Line:
    member: Membership
    score: Score
    cells: list[Cell]

    @property
    def statuses(self) -> set[str]:
        holds = {
            "submitted": self.score.state is not State.MISSING,
            "missing": self.score.state is State.MISSING,
            "pending": self.score.state is State.PENDING,
            "late": self.score.late,
            "failed": any(cell.failed_id for cell in self.cells),
        }
        return {name for name, true in holds.items() if true}


@dataclass(frozen=True)
class SubmissionTable:
    assignment: Assignment
    titles: list[str]
    max_points: Decimal
    all_lines: list[Line]

    @classmethod
    def load(cls, assignment: Assignment) -> "SubmissionTable":
        scores = Scores.load([assignment])
        titles = [item.version.load().title.get(page_language()) for item in scores.items(assignment)]
        sheets = Sheet.objects.filter(item__assignment=assignment, purpose=Sheet.Purpose.GRADED)
        drafts = set(Draft.objects.filter(sheet__in=sheets).values_list("sheet__membership", "sheet__item"))
        failed = _failed_submissions(sheets)
        lines = []
        for member in assignment.course.memberships.students().by_name():
            score = scores.get(assignment, member.pk)
            keys = [(member.pk, each.item.pk) for each in score.items]
            cells = [
                Cell(title, each, key in drafts, failed.get(key))
                for title, each, key in zip(titles, score.items, keys, strict=True)
            ]
            lines.append(Line(member, score, cells))
        return cls(assignment, titles, scores.max_points(assignment), lines)

    @property
    def students(self) -> int:
        return len(self.all_lines)

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(status for line in self.all_lines for status in line.statuses)

    def lines(self, *, search: str, group: str, status: str) -> list[Line]:
        """The search also finds the student who holds a receipt."""
        lines = self.all_lines
        if search.strip():
            holder = Submission.objects.filter(receipt=search.replace("\0", "").strip().upper())
            named = matching(search, prefix="user__") | Q(pk__in=holder.values("sheet__membership"))
            found = set(self.assignment.course.memberships.filter(named).values_list("pk", flat=True))
            lines = [line for line in lines if line.member.pk in found]
        if group:
            lines = [line for line in lines if str(line.member.group_id) == group]
        return [line for line in lines if status not in FILTERS or status in line.statuses]


def _failed_submissions(sheets: QuerySet[Sheet]) -> dict[tuple[int, int], int]:
    """Their ids, by the ids of membership and item."""
    failures = failed_gradings().filter(submission__sheet__in=sheets)
    rows = failures.values_list("submission__sheet__membership", "submission__sheet__item", "submission")
    return {(member, item): pk for member, item, pk in rows}
