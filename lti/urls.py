from django.urls import include, path

from lti.views import administration, course, entry, identifying, people, proceeding

app_name = "lti"

for_platforms = [
    path("keys/", entry.keys, name="keys"),
    path("login/", entry.login, name="login"),
    path("launch/", entry.launch, name="launch"),
    # The same view under a second address, by which the first request already tells a picker from a link.
    path("pick/", entry.launch, name="pick"),
    path("launch/<str:ticket>/", proceeding.proceed, name="proceed"),
    path("register/<str:code>/", entry.register, name="register"),
    path("code/", identifying.code, name="code"),
]
for_administrators = [
    path("", administration.overview, name="platforms"),
    path("new/", administration.platform, name="add_platform"),
    path("<int:platform_id>/", administration.platform, name="platform"),
    path("<int:platform_id>/delete/", administration.delete, name="delete_platform"),
    path("invitations/<int:invitation_id>/withdraw/", administration.withdraw, name="withdraw_invitation"),
    path("rotate/", administration.rotate, name="rotate"),
]
in_course = [
    path("", course.overview, name="course"),
    path("columns/<int:column_id>/", course.column, name="column"),
    path("<int:context_id>/", course.change, name="change"),
    path("<int:context_id>/people/", people.people, name="people"),
]
urlpatterns = [
    path("lti/", include(for_platforms)),
    path("administration/lms/", include(for_administrators)),
    path("courses/<int:course_id>/lms/", include(in_course)),
]
