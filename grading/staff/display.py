"""Steps, marks and evidence in words, for staff's pages."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from exercises.models import ExerciseVersion
from exercises.presentation import Presenter
from exercises.variants import StoredValue, from_json
from grading.marking import Mark, explain
from grading.models import CopyFlag, Correction, Effect, Sheet, Submission
from grading.services.points import StepPoints
from grading.student.language import page_language
from grading.student.outcomes import Badge, badge


def presenter_of(sheet: Sheet, version: ExerciseVersion) -> Presenter:
    return Presenter(sheet.variant(version), page_language(), sheet.assignment.course.decimal_mark)


def value_of(show: Presenter, key: str, value: StoredValue | None) -> str:
    exercise = show.variant.exercise
    return show.value(key, from_json(exercise, key, value)) if value is not None and key in exercise.types else ""


@dataclass(frozen=True)
class MarkDisplay:
    """The marker's view of one step."""

    label: str
    answer: str
    expected: str
    why: str
    badge: Badge
    points: Decimal | float
    max_points: Decimal | float


def display_mark(show: Presenter, mark: Mark, typed: str, points: list[float] | None = None) -> MarkDisplay:
    exercise = show.variant.exercise
    step = exercise.steps[mark.key]
    picked = step.guessable and value_of(show, mark.key, mark.value)
    plain = (mark.outcome in ("blank", "pending") and not mark.reason) or (
        mark.outcome == "correct" and not mark.methods
    )
    return MarkDisplay(
        show.inline(step.label) if step.label else mark.key,
        picked or typed,
        value_of(show, mark.key, mark.expected),
        "" if plain else show.inline(explain(exercise, mark, page_language())),
        badge(StepPoints(mark)),
        *(points or (mark.points, mark.max_points)),
    )


def effect_attempts(correction: Correction, effect: Effect) -> list[dict[str, Any]]:
    """An effect's attempts, with each changed step as it is and as it would be."""
    if effect.problem:
        return []
    sheet = effect.sheet
    new = presenter_of(sheet, correction.version or ExerciseVersion(source=correction.source))
    answers = dict(Submission.objects.filter(sheet=sheet).values_list("pk", "answers"))

    def side(show: Presenter, stored: Mapping[str, Any] | None, typed: str) -> MarkDisplay | None:
        return display_mark(show, Mark.from_json(stored["mark"]), typed, stored["points"]) if stored else None

    def changes(attempt: Mapping[str, Any]) -> Iterator[dict[str, Any]]:
        old = presenter_of(sheet, ExerciseVersion.objects.get(pk=attempt["version"]))
        for step in attempt["steps"]:
            typed = answers[attempt["submission"]].get(step["key"], "")
            before, after = side(old, step["before"], typed), side(new, step["after"], typed)
            yield {"before": before, "after": after, "either": after or before, "held": step["held"]}

    return [{**attempt, "steps": list(changes(attempt)) if attempt["steps"] else []} for attempt in effect.attempts]


def evidence_of(flag: CopyFlag) -> list[dict[str, str]]:
    show, answers = presenter_of(flag.submission.sheet, flag.version), flag.submission.answers
    return [
        {
            "label": show.inline(step.label) if step.label else key,
            "typed": answers.get(key, ""),
            "own": value_of(show, key, flag.fit_source[key][0]),
            "source": value_of(show, key, flag.fit_source[key][1]),
        }
        for key, step in show.variant.exercise.steps.items()
        if key in flag.fit_source
    ]
