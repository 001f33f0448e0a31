"""A student's data: handing it out, and anonymising it."""

from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_safe

from courses.access import INSTRUCTORS, STUDENTS, access_course
from courses.errors import Refused
from courses.models import Membership
from courses.views.helpers import posted
from gradebook.access import access_student
from gradebook.personal import anonymising
from gradebook.personal.archive import archive
from gradebook.personal.record import Record
from gradebook.views.downloads import file_name
from grading.models import Submission
from grading.student.language import page_language


class Confirmation(forms.Form):
    understood = forms.BooleanField(label=gettext_lazy("I understand that this cannot be undone."))


@require_safe
def data(request: HttpRequest, course_id: int, membership_id: int) -> FileResponse:
    viewer = access_course(request, course_id, INSTRUCTORS | STUDENTS)
    return _download(access_student(viewer, membership_id), full=False)


@require_safe
def full_data(request: HttpRequest, course_id: int, membership_id: int) -> FileResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    return _download(access_student(viewer, membership_id), full=True)


def _download(member: Membership, *, full: bool) -> FileResponse:
    record = Record(member, timezone.now(), page_language(), full=full)
    name = file_name(member.course.title, member.user.name, _("full record") if full else "", suffix=".zip")
    return FileResponse(archive(record), as_attachment=True, filename=name, content_type="application/zip")


def anonymise(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    member = access_student(viewer, membership_id)
    if hasattr(member, "anonymisation"):
        return redirect("gradebook:student", course_id, member.pk)
    form = Confirmation(posted(request))
    if form.is_valid():
        try:
            anonymising.anonymise(member, by=viewer.user)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, _("The student is anonymised. Their scores are kept."))
            return redirect("gradebook:student", course_id, member.pk)
    unmarked = Submission.objects.for_grades().filter(sheet__membership=member, pending_points__gt=0).exists()
    context = {"course": viewer.course, "member": member, "form": form, "unmarked": unmarked}
    return render(request, "gradebook/anonymise.html", context)
