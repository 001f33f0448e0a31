from django.urls import path

from courses.views import courses

app_name = "courses"
urlpatterns = [
    path("", courses.home, name="home"),
    path("courses/<int:course_id>/", courses.course, name="course"),
]
