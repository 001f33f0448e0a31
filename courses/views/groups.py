from django.contrib import messages
from django.db.models import Count, Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from courses.access import INSTRUCTORS, access_course
from courses.forms.people import GroupForm
from courses.models import Group, Membership, Role
from courses.views.helpers import posted


def overview(request: HttpRequest, course_id: int) -> HttpResponse:
    course = access_course(request, course_id, INSTRUCTORS).course
    form = GroupForm(posted(request), instance=Group(course=course))
    if form.is_valid():
        form.save()
        return redirect("courses:groups", course_id)
    students = Count("memberships", filter=Q(memberships__role=Role.STUDENT, memberships__removed_at=None))
    staff = Prefetch("memberships", Membership.objects.current().exclude(role=Role.STUDENT).by_name(), "staff")
    groups = course.groups.annotate(students=students).prefetch_related(staff).order_by("name")
    return render(request, "courses/people/groups.html", {"course": course, "groups": groups, "form": form})


def edit(request: HttpRequest, course_id: int, group_id: int) -> HttpResponse:
    course = access_course(request, course_id, INSTRUCTORS).course
    group = get_object_or_404(course.groups, pk=group_id)
    if "delete" in request.POST:
        group.delete()
        messages.success(request, _("The group has been deleted. Its people stay in the course."))
        return redirect("courses:groups", course_id)
    form = GroupForm(posted(request), instance=group)
    if form.is_valid():
        form.save()
        return redirect("courses:groups", course_id)
    return render(request, "courses/people/group.html", {"course": course, "form": form})
