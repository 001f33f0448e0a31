"""A broker may hold jobs from before an upgrade, so a task keeps its name wherever its code moves."""

from django.conf import settings

from nachweis.celery import app

RELEASED = {
    "authoring.tasks.check",
    "authoring.tasks.resume_checks",
    "courses.tasks.clear_expired",
    "courses.tasks.send_invitations",
    "grading.examining.tasks.carry_on",
    "grading.examining.tasks.check_copies",
    "grading.examining.tasks.resume_corrections",
    "grading.tasks.grade",
    "grading.tasks.sweep",
    "lti.tasks.clear_expired",
    "lti.tasks.exchange",
    "nachweis.tasks.forget_drawings",
    "nachweis.tasks.pulse",
}


def registered():
    app.loader.import_default_modules()
    return {name for name in app.tasks if not name.startswith(("celery.", "tests."))}


def test_the_tasks_have_their_released_names():
    assert registered() == RELEASED


def test_every_periodic_task_exists():
    assert {entry["task"] for entry in settings.CELERY_BEAT_SCHEDULE.values()} <= registered()
