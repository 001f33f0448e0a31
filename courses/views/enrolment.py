"""The three ways of adding people: a list, one person, and the course's code."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from courses import joining
from courses.access import INSTRUCTORS, access_course
from courses.accounts import codes, mail
from courses.enrolment.apply import enrol
from courses.enrolment.plan import MAX_PEOPLE, Action, make_plan
from courses.errors import Refused
from courses.forms.people import AddPersonForm, ListForm, ReadingForm
from courses.models import Membership, RosterUpload
from courses.roster import Roster, RosterError, read_roster
from courses.views.helpers import page_of


def add(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    course, one = viewer.course, "role" in request.POST
    person = AddPersonForm(request.POST if one else None, course=course)
    listing = ListForm(request.POST, request.FILES) if request.method == "POST" and not one else ListForm()
    try:
        if person.is_valid():
            return _add_person(request, viewer, person)
        if listing.is_valid():
            data = listing.cleaned_data["data"]
            _read(data)
            upload = RosterUpload.objects.create(course=course, name=listing.cleaned_data["name"], data=data)
            return redirect("courses:import", course_id, upload.pk)
    except Refused as refusal:
        (person if one else listing).add_error(None, str(refusal))
    context: dict[str, Any] = {"course": course, "person": person, "listing": listing}
    if course.join_code:
        context.update(code=codes.grouped(course.join_code), join_url=mail.site_url(request) + joining.path(course))
    return render(request, "courses/people/add.html", context)


def _add_person(request: HttpRequest, viewer: Membership, form: AddPersonForm) -> HttpResponse:
    [entry] = enrol(viewer, [form.person()], restore=True).entries
    if entry.action == Action.SKIP:
        raise Refused(" ".join(entry.notes))
    assert entry.member
    if entry.action in (Action.ADD, Action.RESTORE):
        messages.success(request, " ".join([_("%(name)s has been added.") % {"name": entry.member}, *entry.notes]))
    else:
        messages.info(request, " ".join([_("%(name)s is already on the list.") % {"name": entry.member}, *entry.notes]))
    return redirect("courses:person", viewer.course_id, entry.member.pk)


def preview(request: HttpRequest, course_id: int, upload_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    uploads = RosterUpload.objects.filter(course=viewer.course, pk=upload_id)
    if request.method == "POST" and not uploads.exists():  # the second half of a double click
        return redirect("courses:people", course_id)
    upload = get_object_or_404(uploads)
    if "cancel" in request.POST:
        upload.delete()
        return redirect("courses:add_people", course_id)

    form = ReadingForm(request.GET)
    try:
        if not form.is_valid():
            raise Refused(_("The list cannot be read with these settings."))
        roster = _read(bytes(upload.data), **form.reading())
    except Refused as refusal:
        messages.error(request, str(refusal))
        return _ask_again(request, viewer, upload, form)
    people = [*roster.people, *(roster.staff if form.cleaned_data["with_staff"] else ())]

    if request.method == "POST":
        counts = enrol(viewer, people, restore=form.cleaned_data["restore"]).counts
        uploads.delete()
        text = _("The list has been imported. Added: %(added)s. Updated: %(updated)s.")
        messages.success(request, text % {"added": counts["add"] + counts["restore"], "updated": counts["update"]})
        return redirect("courses:people", course_id)

    plan = make_plan(viewer, people, restore=form.cleaned_data["restore"])
    problems: list[tuple[int | None, str, str]] = [
        (problem.row, problem.level, problem.message(get_language() or "en")) for problem in roster.problems
    ]
    for entry in plan.entries:
        level = "error" if entry.action == Action.SKIP else "warning"
        problems += [(entry.person.row, level, note) for note in entry.notes]
    context = {
        "course": viewer.course,
        "upload": upload,
        "roster": roster,
        "form": form.showing(roster),
        "plan": plan,
        "remapped": "header_row" in request.GET,
        "problems": sorted(problems, key=lambda problem: (problem[1] != "error", problem[0] or 0)),
        "left_out": len({row for row, level, _text in problems if level == "error" and row}),
        "page": page_of(request, plan.entries, 100),
    }
    return render(request, "courses/people/preview.html", context)


def _ask_again(request: HttpRequest, viewer: Membership, upload: RosterUpload, refused: ReadingForm) -> HttpResponse:
    """The mapping form alone, with the instructor's choices kept."""
    roster = _read(bytes(upload.data))  # as it was read when it was uploaded
    form = refused.showing(roster)
    form.initial.update(request.GET.dict())
    context = {"course": viewer.course, "upload": upload, "roster": roster, "form": form}
    return render(request, "courses/people/preview.html", context)


def _read(data: bytes, **reading: Any) -> Roster:
    try:
        roster = read_roster(data, **reading)
    except RosterError as error:
        raise Refused(error.message(get_language() or "en")) from error
    if len(roster.people) + len(roster.staff) > MAX_PEOPLE:
        raise Refused(_("A list can hold up to %(limit)s people.") % {"limit": MAX_PEOPLE})
    return roster


@require_POST
def join_code(request: HttpRequest, course_id: int) -> HttpResponse:
    course = access_course(request, course_id, INSTRUCTORS).course
    if "close" in request.POST:
        joining.close_joining(course)
    else:
        joining.open_joining(course)
    return redirect("courses:add_people", course_id)
