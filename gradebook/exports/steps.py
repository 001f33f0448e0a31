"""For each exercise, a table of students by steps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from django.utils.translation import gettext as _

from courses.models import Assignment, AssignmentItem, Membership
from gradebook.book import Book
from gradebook.exports.table import Cell, person_cells, person_header, plain_number, status_of
from gradebook.insight.wording import presenter
from grading.models import Submission
from grading.services.points import StepPoints, exact, points_by_submission
from grading.services.scores import ItemScore


class StepResult(NamedTuple):
    key: str
    max_points: Decimal
    points: Decimal | None
    outcome: str


def _result(step: StepPoints) -> StepResult:
    outcome = "void" if step.void else step.outcome
    return StepResult(step.key, step.max_points, None if step.pending else step.points, outcome)


def _outcome_words() -> dict[str, str]:
    return {
        "correct": _("correct"),
        "follow_through": _("follow-through"),
        "wrong": _("wrong"),
        "blank": _("blank"),
        "unreadable": _("unreadable"),
        "pending": _("pending"),
        "void": _("voided"),
    }


@dataclass(frozen=True)
class StepTable:
    assignment: Assignment
    position: int
    rows: Iterator[list[Cell]]


def step_tables(book: Book, members: Sequence[Membership], assignments: Sequence[Assignment]) -> Iterator[StepTable]:
    submissions = Submission.objects.for_grades().filter(sheet__item__assignment__in=assignments)
    # A class has few different results for a step, so each is kept once and shared.
    shared = cache(lambda result: result)
    results = {
        pk: tuple(shared(_result(s)) for s in earned.steps.values()) for pk, earned in points_by_submission(submissions)
    }
    for assignment in assignments:
        scores = [book.entry(assignment, member).score for member in members]
        for position, item in enumerate(book.scores.items(assignment)):
            work = [(member, score.items[position]) for member, score in zip(members, scores, strict=True)]
            yield StepTable(assignment, position, _rows(item, work, results))


def _rows(
    item: AssignmentItem, work: list[tuple[Membership, ItemScore]], results: dict[int, tuple[StepResult, ...]]
) -> Iterator[list[Cell]]:
    def steps_of(score: ItemScore) -> tuple[StepResult, ...]:
        return results.get(score.counted.pk, ()) if score.counted else ()

    whole = item.version.load()
    show = presenter(whole)
    asked = whole.only(item.parts).asked
    names = {key: f"{key}: {show.plain(step.label)}".removesuffix(": ") for key, step in asked.items()}
    maxima = {key: exact(step.points) for key, step in asked.items()}
    # A student who holds an earlier version may have steps that the present one lacks.
    for _member, score in work:
        for step in steps_of(score):
            maxima.setdefault(step.key, step.max_points)

    yield [
        *person_header(),
        *(_("Status"), _("Attempt"), _("Sum of the steps"), _("Weight"), _("Late penalty in percent"), _("Points")),
        *(f"{names.get(key, key)} (max. {plain_number(points)})" for key, points in maxima.items()),
        *(f"{key}: " + _("Outcome") for key in maxima),
    ]
    words = _outcome_words()
    for member, score in work:
        row = [*person_cells(member), status_of(score)]
        if counted := score.counted:
            steps = {step.key: step for step in steps_of(score)}
            row += [counted.attempt, counted.points, item.weight, score.penalty, score.points]
            row += [steps[key].points if key in steps else None for key in maxima]
            row += [words[steps[key].outcome] if key in steps else None for key in maxima]
        yield row
