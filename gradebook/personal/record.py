"""Everything that a course holds about one student, as JSON data."""

from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from typing import Any

from django.db.models import F
from django.utils.text import get_valid_filename

from courses.deadlines import Disclosure
from courses.models import Assignment, Membership
from exercises.presentation import Presenter
from grading.marking import explain
from grading.models import CopyFlag, Draft, Sheet, Submission, Upload
from grading.services.feedback import progress_of
from grading.services.holds import hold_of
from grading.services.permissions import permissions_for
from grading.services.points import StepPoints
from grading.services.results import visible_result
from grading.services.scores import Score, Scores

Json = dict[str, Any]
FORMAT = 1


def _number(points: Decimal | None) -> float | None:
    return None if points is None else float(points)


def _fields(row: object, *names: str) -> Json:
    return {name: getattr(row, name) for name in names}


@dataclass
class Record:
    """Unless it is `full`, it holds only what the student's pages would show them now, and no expected value at all."""

    member: Membership
    at: datetime
    language: str
    full: bool
    # Filled by `data`: each upload by its path in the archive.
    uploads: dict[str, Upload] = field(default_factory=dict)

    def data(self) -> Json:
        member, user = self.member, self.member.user
        assignments = list(member.course.assignments.all() if self.full else self._visible())
        scores = self._scores(assignments)
        return {
            "format": FORMAT,
            "exported_at": self.at,
            "full_record": self.full,
            "person": _fields(
                user, "first_name", "last_name", "email", "username", "matriculation", "date_joined", "last_login"
            ),
            "course": {
                **_fields(member.course, "title", "term"),
                **_fields(member, "joined_at", "removed_at"),
                "group": member.group.name if member.group else None,
            },
            "lms_logins": self._lms_logins(),
            "assignments": [self._assignment(each, scores.get(each.pk)) for each in assignments],
        }

    def _lms_logins(self) -> list[Json]:
        details = ("subject", "first_name", "last_name", "email", "matriculation", "launched_at")
        return list(self.member.lms_participants.values(*details, platform=F("context__platform__name")))

    def _visible(self) -> list[Assignment]:
        return list(Assignment.objects.visible_to(self.member).select_related("course"))

    def _scores(self, assignments: list[Assignment]) -> dict[int, Score]:
        graded = [assignment for assignment in assignments if assignment.is_graded]
        if self.full:
            scores = Scores.load(graded, self.member)
            return {assignment.pk: scores.get(assignment, self.member.pk) for assignment in graded}
        progress = progress_of(self.member, graded, self.at)
        return {each.assignment.pk: each.score for each in progress if each.permissions.disclosure.score}

    def _assignment(self, assignment: Assignment, score: Score | None) -> Json:
        data: Json = {"title": assignment.title}
        if score:
            data["score"] = {
                "state": score.state,
                "points": _number(score.points),
                "max_points": _number(score.max_points),
                "late": score.late,
            }
        if extension := assignment.extensions.filter(membership=self.member).first():
            data["extension"] = _fields(extension, "due_at", "extra_attempts", *(["reason"] if self.full else []))
        if self.full and (changes := assignment.terms_changes.filter(membership=self.member).order_by("pk")):
            data["extension_log"] = [_fields(change, "at", "differences", "reason") for change in changes]
        if view := assignment.solution_views.filter(membership=self.member).first():
            data["solution_seen_at"] = view.seen_at
        sheets = Sheet.objects.filter(membership=self.member, item__assignment=assignment).order_by("pk")
        if not self.full:
            sheets = sheets.exclude(purpose=Sheet.Purpose.TRIAL)
        return {**data, "sheets": [self._sheet(sheet) for sheet in sheets]}

    def _sheet(self, sheet: Sheet) -> Json:
        permissions, show = permissions_for(sheet, self.at), Presenter(sheet.variant(), self.language, figures=False)
        exercise = show.variant.exercise
        data: Json = {"exercise": exercise.title.get(self.language), **_fields(sheet, "purpose", "created_at")}
        if self.full or permissions.can_see_sheet:
            data["givens"] = {key: show.plain_value(key) for key, given in exercise.givens.items() if given.show}
        if draft := Draft.objects.filter(sheet=sheet).first():
            data["draft"] = _fields(draft, "answers", "saved_at")
        data["uploads"] = [self._upload(upload) for upload in sheet.uploads.all()]
        data["submissions"] = [self._submission(each) for each in sheet.submissions.order_by("attempt")]
        return data

    def _upload(self, upload: Upload) -> Json:
        self.uploads[_path(upload)] = upload
        return {"file": _path(upload), **_fields(upload, "name", "step_key", "size", "created_at")}

    def _submission(self, submission: Submission) -> Json:
        data = _fields(submission, "attempt", "receipt", "submitted_at", "automatic", "answers")
        data["uploads"] = [_path(upload) for upload in submission.uploads.all()]
        permissions, grading = permissions_for(submission.sheet, self.at), submission.current_grading()
        result = visible_result(submission, grading, permissions, inspecting=self.full)
        if grading and result.total:
            show = Presenter(submission.sheet.variant(grading.version), self.language, figures=False)
            data |= {"points": _number(result.total.points), "max_points": _number(result.total.max_points)}
            data["withheld_steps"] = sorted(result.withheld)
            if result.shown.outcomes:
                data["steps"] = {key: self._step(step, show, result.shown) for key, step in result.steps.items()}
        if hold := hold_of(submission, grading):
            data["held"] = _fields(hold.decision, "released", "reason", "at") if hold.decision else {"released": None}
        diagnosed = set(result.steps) if result.shown.diagnosis else set()
        data["review_requests"] = [
            _fields(request, "step_key", "message", "asked_at")
            | (_fields(request, "answer", "answered_at") if self.full or request.step_key in diagnosed else {})
            for request in submission.review_requests.all()
        ]
        return data | _for_staff(submission) if self.full else data

    def _step(self, step: StepPoints, show: Presenter, shown: Disclosure) -> Json:
        exercise = show.variant.exercise
        data: Json = {
            "label": show.plain(exercise.steps[step.key].label),
            "outcome": step.outcome,
            "points": None if step.pending else _number(step.points),
            "max_points": _number(step.max_points),
        }
        if shown.diagnosis:
            texts = {
                "why": not step.manual and show.plain(explain(exercise, step.mark, self.language)),
                "comment": step.manual and step.manual.comment,
                "override_reason": step.override and step.override.reason,
                "void_reason": step.void and step.void.reason,
            }
            data |= {name: text for name, text in texts.items() if text}
        if self.full:
            data |= {"read_si": step.mark.value, "expected_si": step.mark.expected, "own_si": step.mark.own}
        return data


def _path(upload: Upload) -> str:
    return "uploads/" + get_valid_filename(f"{upload.pk}-{upload.name}")


def _for_staff(submission: Submission) -> Json:
    """A copy flag is given without the other student, whose data it also is."""
    changes = [
        _fields(change, "at", "kind", "step_key", "reason")
        | {"points_before": _number(change.points_before), "points_after": _number(change.points_after)}
        for change in submission.changes.order_by("pk")
    ]
    flag = CopyFlag.objects.filter(submission=submission).first()
    return {"grade_log": changes, "copy_flag": flag and _fields(flag, "raised_at", "dismissed_at", "note")}
