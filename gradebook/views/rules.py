from collections import Counter

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from courses.access import INSTRUCTORS, access_course
from courses.views.helpers import posted
from gradebook.book import Book
from gradebook.rules_form import RulesForm
from gradebook.scales import band_for, points_needed


def rules(request: HttpRequest, course_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, INSTRUCTORS)
    course = viewer.course
    book = Book.load(course, timezone.now())
    form = RulesForm(posted(request), rules=book.rules)
    if form.is_valid():
        form.save(by=viewer.user)
        messages.success(request, _("Saved."))
        return redirect("gradebook:rules", course_id)
    totals = [row.total for row in book.rows(course.memberships.students())]
    graded = (total.points for total in totals if total.grade is not None and total.points is not None)
    counts = Counter(band_for(book.scale, points, book.max_points) for points in graded)
    bands = [(band, points_needed(band.percent, book.max_points), counts[band]) for band in book.scale]
    changes = course.rules_changes.select_related("author").order_by("-pk")
    context = {"course": course, "book": book, "form": form, "bands": bands, "changes": changes}
    return render(request, "gradebook/rules.html", context)
