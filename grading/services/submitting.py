"""Taking work in. A submission and its job are committed together, before anybody is told."""

import hashlib
import json
import logging
import secrets
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial

from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.deadlines import Phase
from courses.windows import Windows, window_for
from grading.marking.parsing import is_blank
from grading.models import Draft, Sheet, Submission
from grading.services.drafts import Answers, Edit, draft_answers, merge, write_draft
from grading.services.jobs import request_grading
from grading.services.permissions import Refused, SheetPermissions, permissions_for

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Work:
    answers: Answers
    upload_ids: Sequence[int]

    @classmethod
    def on(cls, sheet: Sheet, answers: Answers) -> "Work":
        upload_ids = list(sheet.uploads.filter(on_sheet=True).values_list("pk", flat=True))
        return cls({key: text for key, text in answers.items() if not is_blank(text)}, upload_ids)

    def __bool__(self) -> bool:
        return bool(self.answers or self.upload_ids)

    def digest(self, token: str) -> str:
        """A page that is sent again with other answers is a new submission, so the work is part of its token."""
        return hashlib.sha256(json.dumps([token, self.answers, self.upload_ids], sort_keys=True).encode()).hexdigest()

    def is_in(self, submission: Submission) -> bool:
        held = submission.uploads.values_list("pk", flat=True)
        return submission.answers == self.answers and list(held) == list(self.upload_ids)


class NewerWork(Exception):
    """The draft holds answers that the submitting page has not seen."""


def submit(
    sheet: Sheet,
    answers: Answers,
    *,
    token: str | None = None,
    at: datetime | None = None,
    seen: Mapping[str, Collection[str]] | None = None,
) -> tuple[Submission, bool]:
    """Return the submission, and whether it is new. Raises `Refused`, or with `seen` also `NewerWork`.

    A request that arrives again, or work that equals the last attempt, gets that submission and uses no attempt.
    """
    at = at or timezone.now()
    with transaction.atomic():
        sheet.lock()
        work = Work.on(sheet, answers)
        digest = work.digest(token or secrets.token_hex())
        last = _last_submission(sheet)
        if last and (known := last if work.is_in(last) else sheet.submissions.filter(token=digest).first()):
            return known, False
        permissions_for(sheet, at).check_can_submit()
        if seen is not None:
            edits = {key: Edit(answers.get(key, ""), texts) for key, texts in seen.items()}
            if merge(draft_answers(sheet), edits).conflicts:
                raise NewerWork
        if not work:
            raise Refused(_("Nothing is filled in yet, so nothing was submitted."))
        write_draft(sheet, answers, at=at, awaits_hand_in=False)
        return _record(sheet, work, last, token=digest, at=at, automatic=False), True


def hand_in(sheet: Sheet, now: datetime) -> Submission | None:
    """Submit the draft of a student who never did, if their time is up. It counts as of its last change."""
    with transaction.atomic():
        sheet.lock()
        assignment = sheet.assignment
        draft = Draft.objects.filter(sheet=sheet, awaits_hand_in=True).first()
        if not (draft and assignment.auto_hand_in and assignment.is_graded):
            return None
        if window_for(assignment, sheet.membership).phase(now) is not Phase.CLOSED:
            return None
        Draft.objects.filter(sheet=sheet).update(awaits_hand_in=False)
        work, last = Work.on(sheet, draft.answers), _last_submission(sheet)
        if not work or (last and work.is_in(last)):
            return None
        return _record(sheet, work, last, token=secrets.token_hex(), at=draft.saved_at, automatic=True)


def hand_in_on_opening(sheet: Sheet, permissions: SheetPermissions) -> None:
    """The sweep would hand the draft in a moment later, but the student should not find it unsubmitted meanwhile."""
    if permissions.phase is Phase.CLOSED:
        hand_in(sheet, permissions.at)


def sheets_to_hand_in(now: datetime) -> list[Sheet]:
    sheets = list(
        Sheet.objects.filter(
            Q(item__assignment__due_at__lte=now) | Q(item__assignment__solutions_released_at__lte=now),
            draft__awaits_hand_in=True,
            item__assignment__auto_hand_in=True,
            item__assignment__published=True,
        )
        .defer("stored_variant")
        .select_related("membership")
        .prefetch_related("item__assignment__course")
    )
    windows = Windows.load({sheet.assignment for sheet in sheets})
    return [sheet for sheet in sheets if windows.get(sheet.assignment, sheet.membership_id).phase(now) is Phase.CLOSED]


def _last_submission(sheet: Sheet) -> Submission | None:
    return sheet.submissions.order_by("attempt").last()


def _record(
    sheet: Sheet, work: Work, last: Submission | None, *, token: str, at: datetime, automatic: bool
) -> Submission:
    submission = Submission.objects.create(
        sheet=sheet,
        attempt=last.attempt + 1 if last else 1,
        answers=work.answers,
        submitted_at=at,
        automatic=automatic,
        token=token,
        decimal_mark=sheet.assignment.course.decimal_mark,
        require_units=sheet.assignment.require_units,
        min_digits=sheet.assignment.min_digits,
    )
    if work.upload_ids:
        submission.uploads.add(*work.upload_ids)
    transaction.on_commit(partial(logger.info, "Submission %s is stored, for sheet %s", submission.receipt, sheet.pk))
    request_grading(submission)
    return submission
