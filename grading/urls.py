from django.urls import URLPattern, URLResolver, include, path

from grading.student.views import answers, files, overview, results, reviews, sheet

app_name = "grading"

in_assignment = [
    path("sheet/", sheet.exercise, name="sheet"),
    path("sheet/<int:item_id>/", sheet.exercise, name="exercise"),
    path("sheet/<int:item_id>/solution/", sheet.exercise, {"solution": True}, name="solution"),
    path("practice/<int:item_id>/", sheet.practice, name="practice"),
    path("preview/", sheet.preview, name="preview"),
]
in_course: list[URLPattern | URLResolver] = [
    path("work/", overview.assignments, name="assignments"),
    path("work/<int:membership_id>/", overview.as_student, name="as_student"),
    path("assignments/<int:assignment_id>/", include(in_assignment)),
    path("sheets/<int:sheet_id>/", sheet.work, name="work"),
    path("sheets/<int:sheet_id>/solution/", sheet.work, {"solution": True}, name="work_solution"),
    path("sheets/<int:sheet_id>/draft/", answers.draft, name="draft"),
    path("sheets/<int:sheet_id>/send/", answers.send, name="send"),
    path("sheets/<int:sheet_id>/files/", files.files, name="files"),
    path("uploads/<int:upload_id>/", files.upload, name="upload"),
    path("submissions/<int:submission_id>/", results.submission, name="submission"),
    path("submissions/<int:submission_id>/steps/<slug:key>/ask/", reviews.ask, name="ask"),
    path("", include("grading.staff.urls")),
]

urlpatterns = [path("courses/<int:course_id>/", include(in_course))]
