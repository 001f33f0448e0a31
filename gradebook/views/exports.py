"""The files that staff download."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_course
from gradebook.book import Book
from gradebook.exports.delimited import german_excel_csv, plain_csv
from gradebook.exports.table import grade_table
from gradebook.views.downloads import CSV, attachment, file_name


@require_safe
def csv(request: HttpRequest, course_id: int, assignment_id: int | None = None, german: bool = False) -> HttpResponse:
    course = access_course(request, course_id, STAFF).course
    book = Book(course, timezone.now())
    only = next((column.assignment for column in book.columns if column.assignment.pk == assignment_id), None)
    if assignment_id and not only:
        raise Http404
    rows = grade_table(book, course.memberships.students().by_name(), only)
    name = file_name(course.title, only.title if only else _("Grades"), suffix=".csv")
    return attachment(german_excel_csv(rows) if german else plain_csv(rows), CSV, name)
