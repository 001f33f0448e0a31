"""Taking a student's identity out of one course, and leaving their scores."""

import re
import secrets
from typing import cast

from allauth.account.models import EmailAddress
from allauth.socialaccount.models import SocialAccount
from django.db import transaction
from django.db.models import Q
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.errors import Refused
from courses.members import lock_course
from courses.models import AccessLink, Extension, Invitation, Membership, RosterUpload, User
from exercises.kinds import Step
from exercises.variants import Variant, unsolved
from gradebook.models import Anonymisation
from grading.marking import answer_text
from grading.marking.parsing import DecimalMark, Unreadable
from grading.marking.parsing.text import clean
from grading.marking.reading import read_on_sheet
from grading.models import (
    CopyFlag,
    Draft,
    GradeChange,
    Grading,
    HoldDecision,
    ManualMark,
    Override,
    ReviewRequest,
    Sheet,
    Submission,
    Upload,
)
from grading.services.jobs import OPEN, upload_keys_for
from solver.tables.layouts import is_bar_table

# In place of a written answer. It is not blank and cannot be read, so a regrade gives the same outcome.
REMOVED = "[removed]"


@transaction.atomic
def anonymise(member: Membership, *, by: User) -> None:
    """Raises `Refused` while the marker is at work, since it would store the old texts again."""
    lock_course(member.course)
    if Anonymisation.objects.filter(membership=member).exists():
        return
    sheets = Sheet.objects.filter(membership=member)
    for sheet in sheets:
        sheet.lock()
    if Grading.objects.filter(submission__sheet__in=sheets, state__in=OPEN).exists():
        raise Refused(_("Some of this student’s work is being marked right now. Try again in a minute."))

    sheets.exclude(purpose=Sheet.Purpose.GRADED).delete()
    for submission in Submission.objects.filter(sheet__in=sheets).select_related("sheet__version"):
        _remove_written_answers(submission)
    Upload.objects.filter(sheet__in=sheets).delete()
    Draft.objects.filter(sheet__in=sheets).delete()
    _remove_comments(member)
    _remove_identity(member)
    Anonymisation.objects.create(membership=member, by=by)


def _without_words(variant: Variant, step: Step | None, text: str, submission: Submission) -> str:
    """An answer that is marked as this one is, but holds nothing that a student could have signed it with."""
    if step is None or step.marked_by_person:
        return REMOVED
    decimal = cast(DecimalMark, submission.decimal_mark)
    try:
        value = read_on_sheet(variant, step, text, decimal=decimal, require_units=submission.require_units).value
    except Unreadable:
        return REMOVED
    # Any words may stand before the equals sign of "M = 5", and they may name its unit.
    has_words = re.search("[=≈:]", clean(text)) or _may_hold_remarks(step, text, decimal)
    return answer_text(step, value, digits=15) if has_words else text


def _may_hold_remarks(step: Step, text: str, decimal: DecimalMark) -> bool:
    """Any words may stand beside bars, also in a field that counts them."""
    try:
        read_on_sheet(None, step, text, decimal=decimal)
    except Unreadable:
        return True
    return is_bar_table(step.type)


def _remove_written_answers(submission: Submission) -> None:
    submission.lock()
    variant = unsolved(submission.sheet.exercise(), submission.sheet.stored_variant)
    steps = variant.exercise.steps
    answers = {
        key: _without_words(variant, steps.get(key), text, submission) for key, text in submission.answers.items()
    }
    places = set(submission.uploads.values_list("step_key", flat=True))
    uploaded = [
        key for key, step in steps.items() if step.marked_by_person and places.intersection(upload_keys_for(step))
    ]
    submission.answers = dict.fromkeys(uploaded, REMOVED) | answers
    submission.token = secrets.token_hex()  # it was a digest of the answers
    submission.save(update_fields=["answers", "token"])
    for grading in submission.gradings.all():
        for mark in (grading.result or {}).get("marks", ()):
            mark["typed"] = submission.answers.get(mark["key"], "")
            mark.pop("problem", None)  # it quotes the answer
        grading.reason, grading.error = "", grading.error and REMOVED
        grading.save(update_fields=["result", "reason", "error"])


def _remove_comments(member: Membership) -> None:
    theirs = Q(submission__sheet__membership=member)
    ManualMark.objects.filter(theirs).update(comment="")
    Override.objects.filter(theirs).update(reason="")
    HoldDecision.objects.filter(theirs).update(reason="")
    GradeChange.objects.filter(theirs).update(reason="")
    ReviewRequest.objects.filter(theirs).delete()
    # The note on a classmate's flag is about this student too.
    CopyFlag.objects.filter(theirs | Q(source__membership=member)).update(note="")
    Extension.objects.filter(membership=member).update(reason="")
    member.terms_changes.update(reason="")


def _remove_identity(member: Membership) -> None:
    """An account that serves elsewhere is only unhooked from this course; any other is emptied."""
    Invitation.objects.filter(membership=member).delete()
    AccessLink.objects.filter(membership=member).delete()
    RosterUpload.objects.filter(course=member.course).delete()

    user = User.objects.select_for_update().get(pk=member.user_id)
    tag = secrets.token_hex(4)
    nobody = User(username=f"anonymous-{tag}", last_name=f"Anonymous {tag}", is_active=False)
    nobody.set_unusable_password()
    if not (user.can_teach or user.is_administrator or user.memberships.exclude(pk=member.pk).exists()):
        for model in (AccessLink, EmailAddress, SocialAccount):
            model.objects.filter(user=user).delete()
        nobody.pk = user.pk  # saving then overwrites every field
    nobody.save()
    Membership.objects.filter(pk=member.pk).update(user=nobody, group=None, locked=False, joined_at=timezone.now())
