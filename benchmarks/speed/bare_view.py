"""The baseline for submitting: a signed-in view that inserts one short row."""

from django.http import HttpRequest, HttpResponse
from django.urls import path

from exercises.models import Exercise
from nachweis import urls


def insert(request: HttpRequest) -> HttpResponse:
    Exercise.objects.create(name=request.POST["name"])
    return HttpResponse()


urlpatterns = [path("bare/", insert), *urls.urlpatterns]
