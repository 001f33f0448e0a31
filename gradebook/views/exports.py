"""The files that staff download, and the page that offers them."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_course
from gradebook.book import Book
from gradebook.exports import lms, workbook
from gradebook.exports.delimited import german_excel_csv, plain_csv
from gradebook.exports.forms import ExportForm
from gradebook.exports.table import grade_table
from gradebook.filters import GroupFilter
from gradebook.views.downloads import CSV, attachment, file_name

SYSTEMS = {"moodle": lms.moodle, "canvas": lms.canvas}


def _book(request: HttpRequest, course_id: int) -> Book:
    return Book.load(access_course(request, course_id, STAFF).course, timezone.now())


@require_safe
def overview(request: HttpRequest, course_id: int) -> HttpResponse:
    book = _book(request, course_id)
    form = ExportForm(request.GET, book=book)
    context = {"course": book.course, "book": book, "form": form}
    if form.is_valid():
        members, wanted = form.students(), form.request()
        context |= {name: system(book, members, wanted) for name, system in SYSTEMS.items()}
        context |= {"items": wanted.items, "identifier": wanted.identifier}
    return render(request, "gradebook/export.html", context)


@require_safe
def for_lms(request: HttpRequest, course_id: int, system: str) -> HttpResponse:
    book = _book(request, course_id)
    form = ExportForm(request.GET, book=book)
    if not form.is_valid():
        raise Http404  # Other grades than those asked for must not reach an LMS.
    transfer = SYSTEMS[system](book, form.students(), form.request())
    name = file_name(book.course.title, form.only.title if form.only else _("Grades"), system, suffix=".csv")
    return attachment(transfer.content(), CSV, name)


@require_safe
def spreadsheet(request: HttpRequest, course_id: int, kind: str, assignment_id: int | None = None) -> HttpResponse:
    book = _book(request, course_id)
    only = next((column.assignment for column in book.columns if column.assignment.pk == assignment_id), None)
    group = GroupFilter(request.GET, course=book.course)
    if (assignment_id is not None and not only) or not group.is_valid():
        raise Http404
    members, words = list(group.members()), (book.course.title, only.title if only else _("Grades"))
    if kind == "xlsx":
        content = workbook.workbook(book, members, only)
        return attachment(content, workbook.CONTENT_TYPE, file_name(*words, suffix=".xlsx"))
    rows = grade_table(book, members, only)
    if kind == "excel_csv":
        return attachment(german_excel_csv(rows), CSV, file_name(*words, "Excel", suffix=".csv"))
    return attachment(plain_csv(rows), CSV, file_name(*words, suffix=".csv"))
