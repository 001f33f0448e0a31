from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from courses.access import STAFF, access_assignment
from gradebook.filters import InsightFilter
from gradebook.insight.charts import scatter_axes
from gradebook.insight.report import Report
from gradebook.insight.statistics import ENOUGH_FOR_DISCRIMINATION


@require_safe
def insight(request: HttpRequest, course_id: int, assignment_id: int) -> HttpResponse:
    viewer, assignment = access_assignment(request, course_id, assignment_id, STAFF)
    search = InsightFilter(request.GET, course=viewer.course)
    member_ids = search.members().values_list("pk", flat=True)
    context = {
        "course": viewer.course,
        "assignment": assignment,
        "search": search,
        "report": Report.load(assignment, member_ids, first_attempts=search.chosen("attempts") == "first"),
        "axes": scatter_axes(),
        "enough": ENOUGH_FOR_DISCRIMINATION,
    }
    return render(request, "gradebook/insight/page.html", context)
