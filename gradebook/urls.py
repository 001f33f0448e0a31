from django.urls import include, path

from gradebook.views import book, exports

app_name = "gradebook"

in_course = [
    path("gradebook/", book.gradebook, name="gradebook"),
    path("gradebook/grades.csv", exports.csv, name="csv"),
    path("assignments/<int:assignment_id>/grades.csv", exports.csv, name="csv"),
]

urlpatterns = [path("courses/<int:course_id>/", include(in_course))]
