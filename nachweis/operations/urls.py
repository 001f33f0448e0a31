from django.urls import path

from nachweis.operations import health, queue

app_name = "operations"

urlpatterns = [
    path("health/live/", health.live, name="live"),
    path("health/ready/", health.ready, name="ready"),
    path("health/grading/", health.grading, name="grading"),
    path("queue/", queue.queue, name="queue"),
    path("queue/retry/", queue.retry, name="retry"),
]
