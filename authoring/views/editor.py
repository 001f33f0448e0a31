"""The forms. The page sends what has changed, and gets back the draft as it now is."""

from contextlib import suppress
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from pydantic import ValidationError

from authoring import drafts
from authoring.editing import places
from authoring.forms import GENERAL, QUICK, address_of, form_for
from authoring.forms.applying import Applied, Edit, EditConflict, EntryGone, apply
from authoring.forms.kinds import all_editors
from authoring.forms.model import Form
from authoring.formula_previews import formula_previews
from authoring.inspection import SECONDS, Inspection, inspect
from authoring.models import OwnExercise
from authoring.outline import completions, outline
from authoring.views.common import access_exercise, example_values, form_url, page_context, problem_list
from courses.access import INSTRUCTORS
from courses.templatetags.ui import points
from exercises.document import read_document
from exercises.editing.rewriting import rewrite
from exercises.figures.images import MAX_UPLOAD, encode_picture
from grading.wording import in_words
from solver.cpu_limit import time_limit
from solver.errors import ExerciseError
from solver.messages import Message


def _errors(inspection: Inspection, form: Form, at: str) -> dict[str, str]:
    """By the name of the field; under "" what belongs to this form but to none of its fields."""
    errors: dict[str, str] = {}
    for problem in inspection.problems:
        if at == QUICK:
            if form_field := form.field_at(problem.path, widen=False):
                errors.setdefault(form_field.name, in_words(problem.for_forms))
        elif (address := address_of(inspection.data, problem.path)) == at or at.startswith(f"{address}:"):
            form_field = form.field_at(problem.path)
            errors.setdefault(form_field.name if form_field else "", in_words(problem.for_forms))
    return errors


def _state(own: OwnExercise, inspection: Inspection, form: Form, at: str) -> dict[str, Any]:
    values, is_quick, typeset = example_values(own, inspection), at == QUICK, {}
    with suppress(ExerciseError), time_limit(SECONDS, Message("showing the exercise")):
        typeset = formula_previews(form, values)
    context = {**page_context(own), "problems": problem_list(own, inspection), "at": ":".join(at.split(":")[:2])}
    return {
        "at": at,
        "url": own.url("quick") if is_quick else form_url(own, at),
        "shape": form.shape,
        "values": form.values,
        "placeholders": {name: each.placeholder for name, each in form.fields.items() if ".tolerance." in f".{name}"},
        "errors": _errors(inspection, form, at),
        "formulaPreviews": typeset,
        "completions": [] if is_quick else completions(inspection, values),
        "texts": {"title": context["title"], "total": points(inspection.exercise and inspection.exercise.points)},
        "regions": {
            "undo": "",
            "problems": render_to_string("authoring/problems.html", context),
            "outline": "" if is_quick else render_to_string(
                "authoring/outline.html", {**context, "sections": outline(inspection, values, at)}
            ),
        },
    }  # fmt: skip


def _page(request: HttpRequest, own: OwnExercise, at: str, template: str) -> HttpResponse:
    inspection = inspect(own.source)
    if inspection.document is None:
        return render(
            request, "authoring/unreadable.html", {**page_context(own), "problems": problem_list(own, inspection)}
        )
    if (form := form_for(inspection.data, at)) is None:
        return redirect(own)
    context = {"form": form, "state": _state(own, inspection, form, at), "kinds": all_editors().items()}
    return render(request, template, {**page_context(own), **context})


def edit(request: HttpRequest, course_id: int, exercise_id: int) -> HttpResponse:
    own = access_exercise(request, course_id, exercise_id, INSTRUCTORS)[1]
    at = request.GET.get("at", GENERAL)
    return _page(request, own, GENERAL if at == QUICK else at, "authoring/editor.html")


def quick(request: HttpRequest, course_id: int, exercise_id: int) -> HttpResponse:
    return _page(
        request, access_exercise(request, course_id, exercise_id, INSTRUCTORS)[1], QUICK, "authoring/quick.html"
    )


def refusal(message: str, status: int = 422, **more: Any) -> JsonResponse:
    return JsonResponse({"message": message, **more}, status=status)


def _gone() -> JsonResponse:
    return refusal(_("Someone else has removed or renamed this entry, so your last change was not saved."))


@require_POST
def save(request: HttpRequest, course_id: int, exercise_id: int) -> HttpResponse:
    viewer, own = access_exercise(request, course_id, exercise_id, INSTRUCTORS)
    try:
        sent = Edit.model_validate_json(request.body)
    except ValidationError:
        return refusal(_("This change could not be read. Reload the page."), 400)
    sent.changes = {name: drafts.clean(text) for name, text in sent.changes.items()}
    results: list[Applied] = []

    def change(source: str) -> tuple[str, bool]:
        document = read_document(source)
        results.append(apply(document.data, sent))
        return rewrite(document, results[-1].data), results[-1].removes or sent.overwrite

    try:
        drafts.change(own, change, viewer.user)
    except EntryGone:
        return _gone()
    except EditConflict as conflict:
        who = own.changed_by.name if own.changed_by else "?"
        return refusal(
            _("%(name)s has changed this while you were editing it.") % {"name": who}, 409, theirs=conflict.theirs
        )
    except ExerciseError as error:
        return refusal(f"{_('Not saved.')} {in_words(error.for_forms)}")
    inspection, at = inspect(own.source), results[-1].at
    if (form := form_for(inspection.data, at)) is None:
        return _gone()
    state = _state(own, inspection, form, at)
    if results[-1].removes:
        context = {**page_context(own), "draft": own.earlier_drafts.order_by("pk").last(), "at": sent.at}
        state["regions"]["undo"] = render_to_string("authoring/undo.html", context, request)
    if form.shape != sent.shape or sent.action or at != sent.at:
        state["form"] = render_to_string("authoring/form.html", {**page_context(own), "form": form})
    return JsonResponse({**state, "refused": results[-1].refused})


@require_POST
def upload_image(request: HttpRequest, course_id: int, exercise_id: int) -> HttpResponse:
    viewer, own = access_exercise(request, course_id, exercise_id, INSTRUCTORS)
    upload, key = request.FILES.get("file"), request.POST.get("at", "").removeprefix("figure:")

    def change(source: str) -> tuple[str, bool]:
        document = read_document(source)
        if "image" not in (places.FIGURES / key).mapping(document.data):
            raise EntryGone
        return rewrite(document, (places.FIGURES / key / "image").put(document.data, address)), True

    try:
        address = encode_picture(upload.read(MAX_UPLOAD + 1) if upload else b"")
        drafts.change(own, change, viewer.user)
    except EntryGone:
        return _gone()
    except ExerciseError as error:
        return refusal(in_words(error.message))
    return JsonResponse({})
