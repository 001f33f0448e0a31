"""Answers that arrive after the sign-in has expired wait in the session until their owner is back."""

from datetime import datetime

from django.contrib import messages
from django.http import HttpRequest
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from grading.models import Sheet
from grading.services.drafts import draft_answers, save_draft
from grading.services.permissions import Refused
from grading.student.form import PREFIX, Posted, read_form
from grading.student.sheet import FormMessages


def _slot(sheet_id: int) -> str:
    return f"grading.rescued.{sheet_id}"


def keep(request: HttpRequest, sheet_id: int) -> None:
    """The caller has checked the form's ticket, so nobody can plant answers for another."""
    fields = {
        name: texts for name, texts in request.POST.lists() if name.startswith(PREFIX) or name in ("base", "ticket")
    }
    request.session[_slot(sheet_id)] = {"fields": fields, "had_files": bool(request.FILES)}


def recover(request: HttpRequest, sheet: Sheet, at: datetime) -> FormMessages | None:
    kept = request.session.pop(_slot(sheet.pk), None)
    if not kept:
        return None
    # A session from an earlier release holds one text for each field.
    fields = MultiValueDict({name: [each] if isinstance(each, str) else each for name, each in kept["fields"].items()})
    form_messages = save_posted(sheet, read_form(sheet, fields, draft_answers(sheet)), at)
    if not form_messages.problems:
        messages.warning(request, _("Your sign-in had expired. Your answers are all here, but not yet submitted."))
    if kept["had_files"]:
        form_messages.problems.append(_("The files that you had just chosen did not arrive. Please add them again."))
    return form_messages


def save_posted(sheet: Sheet, posted: Posted, at: datetime) -> FormMessages:
    """Save a form as the draft. What cannot be saved stays on the page."""
    try:
        saved = save_draft(sheet, posted.edits, at=at)
    except Refused as refusal:
        draft = draft_answers(sheet)
        changed = any(draft.get(key, "") != edit.text for key, edit in posted.edits.items())
        lost = _("Your latest changes are shown below, but were not saved or submitted.") if changed else ""
        return FormMessages(problems=[f"{refusal} {lost}".strip()], unsaved=posted.answers)
    return FormMessages(
        unsaved={key: posted.answers[key] for key in saved.conflicts},
        conflicts=saved.conflicts,
        newer_work=any(saved.answers.get(key, "") != text for key, text in posted.answers.items()),
    )
