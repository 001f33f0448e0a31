import io
import threading

import pytest
from django.core.management import call_command
from django.template import Context, Template
from django.test import Client
from django.utils import translation
from django.views.defaults import server_error

from nachweis import periodic
from nachweis.celery import app


def test_no_migration_is_missing(db):
    output = io.StringIO()
    call_command("makemigrations", "--check", "--dry-run", stdout=output)
    assert output.getvalue().strip() == "No changes detected"


def test_pages_allow_no_inline_script_and_no_shared_cache(client_for, student):
    headers = client_for(student).get("/").headers
    assert "default-src 'self'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert "private" in headers["Cache-Control"]


def test_a_script_is_told_that_the_sign_in_has_expired(client):
    assert client.get("/", headers={"HX-Request": "true"}).status_code == 401


def test_the_language_switch_works_before_signing_in(client, db):
    page = client.post("/language/", {"language": "de", "next": "/accounts/login/"}, follow=True)
    assert "Passwort vergessen?" in page.text


def test_error_pages_explain_themselves(client, rf, db):
    assert "does not exist" in client.get("/nothing/").text
    assert "not set up for" in client.get("/", headers={"host": "other.example.org"}).text
    assert "form has expired" in Client(enforce_csrf_checks=True).post("/accounts/login/").text
    assert "fault is ours" in server_error(rf.get("/")).text


@pytest.mark.parametrize("font", ["plex-sans", "stix-two-math"])
def test_fonts_are_served_from_their_packages(client, font):
    assert client.get(f"/static/nachweis/fonts/{font}.ttf").getvalue()[:4] == b"\0\1\0\0"


@pytest.mark.parametrize(
    ("language", "expected"), [("en", "0 100 1.5 1.33 –"), ("de", "0 100 1,5 1,33 –")], ids=["en", "de"]
)
def test_points_are_written_briefly(language, expected):
    template = Template("{% load ui %}{% for value in values %}{{ value|points }} {% endfor %}")
    with translation.override(language):
        assert template.render(Context({"values": [0, 100, 1.5, 4 / 3, None]})).strip() == expected


def test_every_scheduled_task_exists(settings):
    app.loader.import_default_modules()
    assert {entry["task"] for entry in settings.CELERY_BEAT_SCHEDULE.values()} - set(app.tasks) == set()


def test_a_periodic_task_runs_again_after_a_failure(settings):
    stop, runs = threading.Event(), []

    @app.task(name="tests.flaky")
    def flaky():
        runs.append(1)
        if len(runs) == 1:
            raise RuntimeError
        stop.set()

    settings.CELERY_BEAT_SCHEDULE = {"flaky": {"task": "tests.flaky", "schedule": 0.01}}
    [thread] = periodic.start(stop)
    thread.join(timeout=10)
    assert len(runs) == 2
