"""The gradebook, and one student's page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_course
from courses.views.helpers import page_of
from gradebook.access import access_student
from gradebook.book import Book, Summary
from gradebook.filters import BookFilter


@require_safe
def gradebook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = access_course(request, course_id, STAFF).course
    book, search = Book.load(course, timezone.now()), BookFilter(request.GET, course=course)
    members = list(search.members())
    summary = Summary.of(book, members)
    page = page_of(request, search.ordered(members, summary))
    context = {"book": book, "search": search, "summary": summary, "page": page, "rows": list(book.rows(page))}
    return render(request, "gradebook/book.html", {"course": course, **context})


@require_safe
def student(request: HttpRequest, course_id: int, membership_id: int) -> HttpResponse:
    viewer = access_course(request, course_id, STAFF)
    member = access_student(viewer, membership_id)
    book = Book.load(viewer.course, timezone.now(), only=member)
    row = book.row(member)
    work = [
        (entry, [(score, book.scores.attempts(score.item, member.pk)) for score in entry.score.items])
        for entry in row.entries
    ]
    context = {"course": viewer.course, "member": member, "book": book, "total": row.total, "work": work}
    return render(request, "gradebook/student.html", context)
