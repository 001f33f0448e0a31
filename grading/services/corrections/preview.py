"""Whose score a correction would change, and why. It writes nothing but its own findings."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any

from django.db.models import Prefetch

from courses.deadlines import Window
from courses.windows import window_for
from exercises.models import ExerciseVersion
from grading.marking import Marking
from grading.models import Correction, Effect, Grading, Sheet, Submission, Void
from grading.services.corrections.remarking import RegradeError, remark, submissions_by_sheet
from grading.services.corrections.rescaling import rescale
from grading.services.points import StepPoints, SubmissionPoints, combine, exact, is_released
from grading.services.scores import Attempt, item_score
from solver.messages import to_stored


def prepare_preview(correction: Correction, sheets: Sequence[Sheet]) -> Callable[[], object]:
    assignment = correction.item.assignment
    current = Grading.objects.filter(is_current=True).prefetch_related("version")
    work = submissions_by_sheet(sheets, "uploads", "manual_marks", "overrides", Prefetch("gradings", current))
    trial = _Trial(correction, ExerciseVersion(source=correction.source), list(correction.item.voids.all()))
    effects = [trial.effect(sheet, work[sheet.pk], window_for(assignment, sheet.membership)) for sheet in sheets]
    return partial(Effect.objects.bulk_create, [effect for effect in effects if effect])


@dataclass(frozen=True)
class _Trial:
    correction: Correction
    version: ExerciseVersion  # unsaved
    voids: list[Void]

    def effect(self, sheet: Sheet, submissions: list[Submission], window: Window) -> Effect | None:
        correction, item = self.correction, self.correction.item
        try:
            markings = remark(sheet, submissions, self.version, correction)
        except RegradeError as error:
            return Effect(correction=correction, sheet=sheet, problem=to_stored(error.message))
        before, after, attempts = [], [], []
        for submission, marking in zip(submissions, markings, strict=True):
            old, new = self._points_before_and_after(submission, marking)
            before.append(_attempt(submission, old))
            after.append(_attempt(submission, new))
            steps = list(_changed_steps(old, new)) if old else []
            if steps or not old:
                version_id = next((grading.version_id for grading in submission.gradings.all()), None)
                totals = {"version": version_id, "before": old and _total(old), "after": _total(new)}
                attempts.append({"submission": submission.pk, "attempt": submission.attempt, "steps": steps, **totals})
        if not attempts:
            return None
        worth, counting = item.weight * exact(sheet.exercise(self.version).points), item.assignment.counting
        return Effect(
            correction=correction,
            sheet=sheet,
            before=item_score(item, item.max_points, before, window, counting).points,
            after=item_score(item, worth, after, window, counting).points,
            attempts=attempts,
        )

    def _points_before_and_after(
        self, submission: Submission, marking: Marking
    ) -> tuple[SubmissionPoints | None, SubmissionPoints]:
        manual, overrides, sheet = submission.manual_marks.all(), submission.overrides.all(), submission.sheet
        grading = next(iter(submission.gradings.all()), None)
        if not grading:
            return None, combine(marking, manual, overrides, self.voids)
        new_manual, new_overrides = [copy(row) for row in manual], [copy(row) for row in overrides]
        for rows in (new_manual, new_overrides):
            for decision in rows:
                rescale(decision, sheet.exercise(grading.version), sheet.exercise(self.version))
        earlier = grading.marking
        return (
            combine(earlier, manual, overrides, self.voids, is_released(submission, earlier)),
            combine(marking, new_manual, new_overrides, self.voids, is_released(submission, marking)),
        )


def _attempt(submission: Submission, earned: SubmissionPoints | None) -> Attempt:
    totals = (earned.points, earned.max_points, earned.pending_points) if earned else (None, None, Decimal(0))
    return Attempt(submission.pk, submission.attempt, submission.submitted_at, *totals)


def _total(result: SubmissionPoints | StepPoints) -> list[float]:
    return [float(result.points), float(result.max_points)]


def _changed_steps(old: SubmissionPoints, new: SubmissionPoints) -> Iterator[dict[str, Any]]:
    def gist(result: StepPoints | None) -> object:
        return result and (result.mark.outcome, result.points, result.max_points)

    def side(result: StepPoints | None) -> dict[str, Any] | None:
        # What the student typed stays in the submission alone.
        return {"mark": {**result.mark.to_json(), "typed": ""}, "points": _total(result)} if result else None

    for key, result in {**old.steps, **new.steps}.items():
        before, after = old.steps.get(key), new.steps.get(key)
        if gist(before) != gist(after):
            held = "void" if result.void else "override" if result.override else "manual" if result.manual else ""
            yield {"key": key, "before": side(before), "after": side(after), "held": held}
