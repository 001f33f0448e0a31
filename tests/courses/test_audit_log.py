"""Changes of terms move scores, so they are logged with who, when and why."""

import re
from datetime import UTC, datetime

import pytest
from django.urls import reverse
from django.utils.html import strip_tags

from courses.assignments import grant_extension
from courses.models import TermsChange
from gradebook.personal.anonymising import anonymise
from gradebook.personal.record import Record
from tests.support.sheets import STRIP, submit_work

DUE = datetime(2099, 1, 15, 22, 59, tzinfo=UTC)


@pytest.fixture
def strip(make_assignment):
    return make_assignment(STRIP, due_at=DUE, opens_at=None)


@pytest.fixture
def edit(teacher, url, strip):
    def send(**changes):
        item = f"item{strip.items.get().pk}"
        form = teacher.get(url("edit_assignment", strip)).context["form"]
        data = {name: form[name].value() for name in form.fields if form[name].value() not in (None, "")}
        data |= {"due_at": "2099-01-15T23:59", f"{item}-weight": changes.pop("weight", "1"), f"{item}-use": "on"}
        data[f"{item}-parts"] = [part.key for part in strip.items.get().chosen_parts() if part.points]
        return teacher.post(url("edit_assignment", strip), data | changes)

    return send


def shown(client, name, course, thing, **query):
    page = client.get(reverse(f"grading:{name}", args=[course.pk, thing.pk]), query).text
    return re.sub(r"\s+", " ", strip_tags(page))


def test_an_edit_is_logged_with_old_and_new_values(edit, strip, course, student, tutor, client_for):
    work = submit_work(student, strip)
    late = {"due_at": "2099-01-14T18:00", "late_until": "2099-01-20T18:00", "late_penalty": "20"}
    edit(weight="1.125", counting="last", reason="As announced", **late)
    title = strip.items.get().version.load().title.get("en")
    for page in (shown(client_for(tutor), "log", course, strip), shown(client_for(tutor), "history", course, work)):
        assert "Due Thu 15 Jan 2099, 23:59 CET → Wed 14 Jan 2099, 18:00 CET" in page
        assert "Late work until – → Tue 20 Jan 2099, 18:00 CET" in page
        assert "Late penalty in percent 0 → 20" in page
        assert "What counts The best attempt → The last attempt" in page
        assert f"Weight ({title}) 1 → 1.125" in page
        assert re.search(r"Instructor Example.* As announced", page)
    assert len(TermsChange.objects.get().differences) == 5


def test_what_moves_no_score_or_is_refused_is_not_logged(edit):
    assert edit(title="Renamed", reason="Typo").status_code == 302
    assert edit(late_penalty="20").status_code == 200
    assert not TermsChange.objects.exists()


def test_hiding_and_releasing_are_logged(teacher, url, strip):
    teacher.post(url("publish", strip), {"hide": ""})
    for data in ({}, {}, {"withdraw": ""}):
        teacher.post(url("release", strip), data)
    log = [each for change in TermsChange.objects.order_by("pk") for each in change.differences]
    assert [(each["term"], bool(each["before"]), bool(each["after"])) for each in log] == [
        ("published", True, False),
        ("solutions_released_at", False, True),
        ("solutions_released_at", True, False),
    ]


def test_an_extension_is_logged_from_grant_to_revocation(teacher, url, course, strip, student, classmate):
    teacher.post(url("extension", strip, student), {"days": "2", "reason": "Illness"})
    teacher.post(url("extension", strip, student), {"days": "2", "extra_attempts": "1", "reason": "Illness"})
    teacher.post(url("extension", strip, student), {"revoke": "", "reason": "Illness"})
    assert [change.reason for change in student.terms_changes.order_by("pk")] == ["Illness", "Illness", ""]
    page = shown(teacher, "log", course, strip)
    assert "Due Thu 15 Jan 2099, 23:59 CET → Sat 17 Jan 2099, 23:59 CET" in page
    assert "Extra attempts 0 → 1" in page
    assert "Due Sat 17 Jan 2099, 23:59 CET → Thu 15 Jan 2099, 23:59 CET" in page
    assert "Illness" not in shown(teacher, "log", course, strip, q="classmate")
    assert "Illness" not in shown(teacher, "history", course, submit_work(classmate, strip))


def test_a_logged_reason_is_in_the_full_record_until_the_student_is_anonymised(strip, student, instructor):
    grant_extension(strip, student, due_at=None, extra_attempts=1, reason="Illness", by=instructor.user)
    assert "Illness" not in str(Record(student, DUE, "en", full=False).data())
    assert Record(student, DUE, "en", full=True).data()["assignments"][0]["extension_log"][0]["reason"] == "Illness"
    anonymise(student, by=instructor.user)
    assert TermsChange.objects.get().reason == ""


def test_an_old_tab_does_not_silently_put_back_a_deadline(edit, strip):
    edit(due_at="2099-01-22T23:59")
    refused = edit(title="Renamed", seen=0)
    assert "22 Jan 2099" in refused.text
    strip.refresh_from_db()
    assert (strip.title, strip.due_at.day) == ("Sheet 1", 22)
    assert edit(title="Renamed", seen=refused.context["form"]["seen"].value()).status_code == 302


def test_a_mistyped_year_does_not_release_the_solution(edit, strip):
    slip = {"due_at": "2009-01-15T23:59", "release": "closed"}
    assert list(edit(**slip).context["form"].errors) == ["release_now"]
    strip.refresh_from_db()
    assert strip.due_at == DUE
    assert edit(**slip, release_now="on").status_code == 302
    assert edit(**slip, title="Renamed").status_code == 302
