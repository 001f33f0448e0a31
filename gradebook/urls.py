from django.urls import include, path

from gradebook.views import book, exports, insight, personal, rules

app_name = "gradebook"

# Each is offered for the course and for one assignment, under the same name.
spreadsheets = [
    path("grades.csv", exports.spreadsheet, {"kind": "csv"}, name="csv"),
    path("grades-excel-de.csv", exports.spreadsheet, {"kind": "excel_csv"}, name="excel_csv"),
    path("grades.xlsx", exports.spreadsheet, {"kind": "xlsx"}, name="xlsx"),
]
in_gradebook = [
    path("", book.gradebook, name="gradebook"),
    path("rules/", rules.rules, name="rules"),
    path("export/", exports.overview, name="export"),
    path("moodle.csv", exports.for_lms, {"system": "moodle"}, name="moodle"),
    path("canvas.csv", exports.for_lms, {"system": "canvas"}, name="canvas"),
    path("students/<int:membership_id>/", book.student, name="student"),
    path("students/<int:membership_id>/data.zip", personal.data, name="data"),
    path("students/<int:membership_id>/full-data.zip", personal.full_data, name="full_data"),
    path("students/<int:membership_id>/anonymise/", personal.anonymise, name="anonymise"),
    *spreadsheets,
]
in_assignment = [path("insight/", insight.insight, name="insight"), *spreadsheets]

urlpatterns = [
    path("courses/<int:course_id>/gradebook/", include(in_gradebook)),
    path("courses/<int:course_id>/assignments/<int:assignment_id>/", include(in_assignment)),
]
