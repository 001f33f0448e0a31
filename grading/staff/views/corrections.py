"""An instructor corrects an exercise, previews what that does, and regrades; or voids a step."""

from typing import Any

from django.contrib import messages
from django.db.models import Count, F, Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from courses.access import INSTRUCTORS, access_assignment
from courses.models import AssignmentItem
from courses.views.helpers import page_of, posted
from exercises.loader import load_text
from grading.models import Correction, Effect, Submission
from grading.services.corrections import proposals, runner
from grading.services.corrections.checks import check_source
from grading.services.permissions import Refused
from grading.staff.access import access_correction, access_item
from grading.staff.display import effect_attempts
from grading.staff.forms import ReasonForm
from grading.staff.step_form import StepForm
from grading.student.labels import example_of, label_of
from grading.wording import in_words
from solver.errors import ExerciseError

Kind = Correction.Kind
SHOWN_DIFFERENCES = 40


def _proposal(item: AssignmentItem) -> Correction | None:
    return item.corrections.filter(state__in=proposals.PROPOSED).first()


def _listed(item: AssignmentItem) -> dict[str, Any]:
    exercise, voids = item.version.load().only(item.parts), {void.step_key: void for void in item.voids.all()}
    rows = [(step, label_of(exercise, key), voids.get(key)) for key, step in exercise.steps.items()]
    return {
        "item": item,
        "title": exercise.title,
        "asked": [row for row in rows if row[0].asked],
        "unasked": [row for row in rows if row[0].rule and not row[0].asked],
        "proposal": _proposal(item),
        "running": item.corrections.filter(state=Correction.State.RUNNING).first(),
        "corrected": item.corrections.filter(kind=Kind.EDIT, version=item.version).exists(),
        "newer": proposals.newer_source(item) is not None,
    }


@require_safe
def overview(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, INSTRUCTORS)
    items = [_listed(item) for item in assignment.items.select_related("version__exercise")]
    context = {"course": viewer.course, "assignment": assignment, "items": items}
    return render(request, "grading/staff/corrections.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def correct(request: HttpRequest, course_id: int, item_id: int, key: str) -> HttpResponse:
    """A proposal that is not applied yet is built on, so that several steps make one correction."""
    viewer, item = access_item(request, course_id, item_id)
    proposal = _proposal(item)
    if proposal and (proposal.kind != Kind.EDIT or proposal.base_id != item.version_id):
        proposal = None
    source = proposal.source if proposal else item.version.source
    exercise = load_text(source).only(item.parts)
    step, show = exercise.steps.get(key), example_of(exercise)
    if not step or not (step.rule or step.asked):
        raise Http404
    form = StepForm(posted(request), source, step, show, item.parts)
    if form.is_valid():
        warnings = dict.fromkeys([*(proposal.warnings if proposal else []), *form.warnings])
        return redirect(proposals.propose(item, Kind.EDIT, form.source, by=viewer.user, warnings=list(warnings)))
    used = step.rule.names if step.rule else frozenset()
    names = [(each, show.inline(each.label)) for each in exercise.quantities.values()]
    context = {
        "course": viewer.course,
        "assignment": item.assignment,
        "item": item,
        "step": step,
        "label": label_of(exercise, key),
        "form": form,
        "proposal": proposal,
        "used": [name for name in names if name[0].key in used],
        "others": [name for name in names if name[0].key not in used],
        "alternatives": [each.title for each in exercise.alternatives.values() if key in each.rules],
    }
    return render(request, "grading/staff/correct.html", context)


@require_POST
def adopt(request: HttpRequest, course_id: int, item_id: int) -> HttpResponse:
    viewer, item = access_item(request, course_id, item_id)
    try:
        if source := proposals.newer_source(item):
            warnings = check_source(source, item.version.source, item.parts)
            return redirect(proposals.propose(item, Kind.LIBRARY, source, by=viewer.user, warnings=warnings))
        messages.info(request, _("There is no newer version of this exercise."))
    except ExerciseError as error:
        messages.error(request, _("This does not work: %(problem)s") % {"problem": in_words(error.message)})
    return redirect("grading:corrections", course_id, item.assignment_id)


@require_POST
def regrade(request: HttpRequest, course_id: int, item_id: int) -> HttpResponse:
    viewer, item = access_item(request, course_id, item_id)
    return redirect(proposals.propose(item, Kind.REGRADE, item.version.source, by=viewer.user))


@require_http_methods(["GET", "HEAD", "POST"])
def void(request: HttpRequest, course_id: int, item_id: int, key: str) -> HttpResponse:
    viewer, item = access_item(request, course_id, item_id)
    exercise, form = item.version.load().only(item.parts), ReasonForm(posted(request))
    if key not in exercise.asked:
        raise Http404
    if form.is_valid():
        try:
            voided, reason = "undo" not in request.POST, form.cleaned_data["reason"]
            return redirect(proposals.set_void(item, key, voided, reason=reason, by=viewer.user))
        except Refused as refusal:
            form.add_error(None, str(refusal))
    context = {
        "course": viewer.course,
        "assignment": item.assignment,
        "step": exercise.asked[key],
        "label": label_of(exercise, key),
        "void": item.voids.filter(step_key=key).first(),
        "form": form,
    }
    return render(request, "grading/staff/void.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def correction(request: HttpRequest, course_id: int, correction_id: int) -> HttpResponse:
    """The preview, then the progress of the regrade, then its record."""
    viewer, found = access_correction(request, course_id, correction_id)
    if "again" in request.POST:
        proposals.preview_again(found)
        return redirect(found)
    form = ReasonForm(posted(request))
    if form.is_valid():
        try:
            proposals.apply(found, reason=form.cleaned_data["reason"], by=viewer.user)
            return redirect(found)
        except Refused as refusal:
            form.add_error(None, str(refusal))
    context = {"correction": found, "sheets": runner.sheets_of(found).count()}
    if request.headers.get("HX-Trigger") == "progress":
        if not found.is_busy:
            return HttpResponse(headers={"HX-Refresh": "true"})
        return render(request, "grading/staff/progress.html", context)
    context |= {
        "course": viewer.course,
        "assignment": found.item.assignment,
        "form": form,
        "label": found.step_key and label_of(found.base.load(), found.step_key),
        "differences": found.differences[:SHOWN_DIFFERENCES],
        "more_differences": max(0, len(found.differences) - SHOWN_DIFFERENCES),
        **({} if found.is_busy or found.is_void else _effects(request, found)),
    }
    return render(request, "grading/staff/correction.html", context)


def _effects(request: HttpRequest, found: Correction) -> dict[str, Any]:
    changed, submissions = (
        found.effects.filter(problem=""),
        Submission.objects.filter(sheet__in=runner.sheets_of(found)),
    )
    counts = changed.aggregate(
        up=Count("pk", filter=Q(after__gt=F("before")) | Q(before=None)),
        down=Count("pk", filter=Q(after__lt=F("before"))),
    )
    # Losses come first: those are the ones to be sure of.
    ordered = found.effects.order_by("-problem", (F("after") - F("before")).asc(nulls_last=True), "pk")
    page = page_of(request, ordered.select_related("sheet__membership__user"), 25)
    for effect in page:
        effect.sheet.item = found.item
    return {
        **counts,
        "same": submissions.values("sheet").distinct().count() - counts["up"] - counts["down"],
        "problems": found.effects.exclude(problem="").count(),
        "page": page,
        "effects": [(effect, effect_attempts(found, effect), _meets_override(effect)) for effect in page],
        "obstacle": "" if found.applied_at else proposals.obstacle(found),
        "has_earlier_rules": proposals.has_earlier_rules(found),
        "arrived": 0 if found.applied_at else submissions.filter(submitted_at__gt=found.created_at).count(),
    }


def _meets_override(effect: Effect) -> bool:
    """Worth pointing out: an override may now hold a student below what the marker gives."""
    return any(step["held"] == "override" for attempt in effect.attempts for step in attempt["steps"])


@require_POST
def discard(request: HttpRequest, course_id: int, correction_id: int) -> HttpResponse:
    _viewer, found = access_correction(request, course_id, correction_id)
    proposals.discard(found)
    return redirect("grading:corrections", course_id, found.item.assignment_id)
