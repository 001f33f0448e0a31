from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.i18n import set_language

urlpatterns = [
    path("language/", login_not_required(set_language), name="set_language"),
    path("accounts/", include("courses.accounts.urls")),
    path("", include("nachweis.operations.urls")),
    path("", include("courses.urls")),
    path("", include("grading.urls")),
    path("", include("authoring.urls")),
    path("", include("gradebook.urls")),
    path("", include("lti.urls")),
]
