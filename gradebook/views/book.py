"""The gradebook, and one student's page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_course
from courses.views.helpers import page_of
from gradebook.book import Book, Summary
from gradebook.filters import BookFilter


@require_safe
def gradebook(request: HttpRequest, course_id: int) -> HttpResponse:
    course = access_course(request, course_id, STAFF).course
    book, search = Book(course, timezone.now()), BookFilter(request.GET, course=course)
    members = list(search.members())
    summary = Summary(book, members)
    page = page_of(request, search.ordered(members, summary))
    context = {"book": book, "search": search, "summary": summary, "page": page, "rows": list(book.rows(page))}
    return render(request, "gradebook/book.html", {"course": course, **context})
