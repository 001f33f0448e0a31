from django.urls import URLPattern, URLResolver, include, path

app_name = "grading"

in_course: list[URLPattern | URLResolver] = []

urlpatterns = [path("courses/<int:course_id>/", include(in_course))]
