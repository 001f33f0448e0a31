"""The list of people, and one person's page."""

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from courses import members
from courses.access import INSTRUCTORS, STAFF, access_course, access_member
from courses.accounts import trust
from courses.errors import Refused
from courses.forms.accounts import DetailsForm
from courses.forms.people import PeopleFilter, PlaceForm
from courses.models import Membership, User
from courses.views.helpers import page_of, posted
from courses.windows import Windows


def overview(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, STAFF)
    search = PeopleFilter(request.GET, course=viewer.course)
    context = {
        "course": viewer.course,
        "search": search,
        "page": page_of(request, search.members().by_name().select_related("invitation")),
        "students": viewer.course.memberships.students().count(),
        "waiting": viewer.course.memberships.filter(PeopleFilter.SHOWN["waiting"][1]).count(),
    }
    return render(request, "courses/people/overview.html", context)


def person(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS if request.method == "POST" else STAFF)
    member = access_member(viewer, membership_id)
    place = PlaceForm(posted(request), course=viewer.course, initial={"role": member.role, "group": member.group})
    details = None
    if viewer.is_instructor and trust.may_edit(viewer.user, member.user):
        details = DetailsForm(posted(request), instance=User.objects.get(pk=member.user_id))
    if place.is_valid() and (details is None or details.is_valid()):
        try:
            with transaction.atomic():
                members.place(member, role=place.cleaned_data["role"], group=place.cleaned_data.get("group"))
                if details:
                    details.save()
        except Refused as refusal:
            place.add_error("role", str(refusal))
        else:
            messages.success(request, _("Saved."))
            return redirect(viewer.course) if member == viewer else redirect("courses:person", course_id, member.pk)
    context = {"course": viewer.course, "member": member, "place": place, "details": details}
    return render(request, "courses/people/person.html", {**context, "terms": _terms(member)})


def _terms(member: Membership) -> list[tuple[object, object]]:
    assignments = list(member.course.assignments.graded().select_related("course")) if member.is_student else []
    windows = Windows.load(assignments, member)
    return [(assignment, windows.get(assignment, member.pk)) for assignment in assignments]
