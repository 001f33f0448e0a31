"""Which score goes to the LMS, and when. The strip has 15 points, of which right answers without a sketch earn 13."""

import csv
import io
import itertools
from datetime import timedelta
from decimal import Decimal
from unittest import mock

import pytest
from django.urls import reverse
from django.utils import timezone

from courses.assignments import grant_extension, release_solutions
from exercises.versions import publish
from grading.services import decisions, holds
from grading.services.corrections import proposals, runner
from grading.services.feedback import progress_of
from grading.services.jobs import request_grading
from grading.services.submitting import submit
from lti.grades import ColumnGrades, Status
from lti.models import Column, Platform
from tests.support.lti.launching import enter, exchange, tie
from tests.support.sheets import STRIP, change, graded, sheet_of, submit_work

pytestmark = pytest.mark.lti


def test_every_kind_of_change_arrives_and_equals_the_file(lms, strip, instructor, client_for):
    def agreed():
        exchange()
        download = client_for(instructor).get(reverse("gradebook:csv", args=[strip.course_id]))
        _head, row = csv.reader(io.StringIO(download.getvalue().decode("utf-8-sig")))
        assert lms.grade("al") == float(row[6])
        return lms.grade("al")

    member, by, item, now = enter(lms, strip), instructor.user, strip.items.get(), timezone.now()
    change(strip, due_at=now - timedelta(hours=1), late_until=now + timedelta(days=1), late_penalty=50)
    submission = submit_work(member, strip, face="top", sketch="See my drawing.")
    exchange()
    assert lms.scores == []
    decisions.mark_by_rubric(submission, "sketch", criteria=[0], comment="", by=by)
    assert agreed() == 6.5  # 12 + 1, halved for lateness
    grant_extension(strip, member, due_at=now + timedelta(days=1), extra_attempts=0, reason="", by=by)
    assert agreed() == 13
    decisions.override(submission, "tau", points=Decimal("0.33"), reason="Copied.", by=by)
    assert agreed() == 12.33
    says = ", says: {en: The top is in compression., de: Oben herrscht Druck.}"
    corrected = publish(item.version.exercise, STRIP.replace("correct: bottom", "correct: top").replace(says, ""))
    request_grading(submission, version=corrected)
    graded(submission)
    assert agreed() == 13.33
    runner.run(proposals.set_void(item, "sketch", True, reason="Unclear.", by=by).pk)
    assert agreed() == 14.33
    strip.items.update(weight=2)
    assert agreed() == 28.66
    assert lms.columns["1"]["scoreMaximum"] == 30
    exchange()
    assert (len(lms.scores), lms.attempts, len(lms.tokens)) == (6, 0, 2)
    assert lms.scores[-1]["submission"]["submittedAt"] == submission.submitted_at.isoformat(timespec="milliseconds")


def test_a_zero_is_sent_and_missing_work_is_not(lms, strip):
    member, _idle = enter(lms, strip), enter(lms, strip, "bo")
    graded(submit(sheet_of(member, strip), {"face": "top"})[0])
    change(strip, due_at=timezone.now() - timedelta(hours=1))
    exchange()
    assert lms.grades == {("1", "al"): 0}


@pytest.mark.parametrize(("release", "grade"), [(True, 4), (False, 1)])
def test_a_held_sheet_is_sent_only_once_it_is_decided(moodle, strip, instructor, release, grade):
    # Wrong from the loads to the steel. The bars and their area follow through, and the option is right.
    answers = {"g_k": "19", "q_d": "71", "m_d": "130", "v_d": "333", "a_s_req": "2320", "bars": "Ø20@125"}
    sheet = sheet_of(enter(moodle, strip), strip, seed=1)
    submission = graded(submit(sheet, {**answers, "a_s_prov": "2513", "face": "bottom"})[0])
    change(strip, due_at=timezone.now() - timedelta(hours=1))
    exchange()
    assert moodle.scores == []
    holds.decide(submission, release=release, reason="We talked.", by=instructor.user)
    exchange()
    assert moodle.grade("al") == grade


def test_withheld_verdicts_keep_the_score_back_until_the_deadline_passes(moodle, strip):
    change(strip, max_attempts=3)
    submit_work(enter(moodle, strip), strip)
    exchange()
    assert moodle.scores == []
    with mock.patch("django.utils.timezone.now", return_value=strip.due_at + timedelta(minutes=1)):
        moodle.verified = lambda token, audience: {"iss": "client-1", "sub": "client-1", "jti": "a week ahead"}
        exchange()
    assert moodle.grade("al") == 13


def test_a_score_that_waits_for_the_solution_is_sent_on_release(moodle, strip, instructor):
    change(strip, show_score="released")
    submit_work(enter(moodle, strip), strip)
    exchange()
    release_solutions(strip, by=instructor.user)
    change(strip, published=False)
    exchange()
    assert moodle.scores == []
    change(strip, published=True)
    exchange()
    assert moodle.grade("al") == 13


def test_a_score_is_sent_exactly_when_the_students_own_page_shows_it_in_full(moodle, make_assignment):
    assignment = make_assignment(STRIP, STRIP)
    assignment.items.filter(position=1).update(parts=[assignment.items.first().chosen_parts()[0].key])
    members = [enter(moodle, assignment, name) for name in ("al", "bo")]
    submit_work(members[0], assignment)
    submit_work(members[1], assignment, position=1)  # a part without verdicts
    seen = set()
    for attempts, moment, days in itertools.product((1, 2, None), ("submitted", "closed", "released"), (0, 8)):
        change(assignment, max_attempts=attempts, show_score=moment)
        at = timezone.now() + timedelta(days=days)
        for entry in ColumnGrades.load(Column.objects.get(), at).entries():
            [progress] = progress_of(entry.member, [assignment], at)
            shown = progress.permissions.disclosure.score and not progress.withheld_points
            assert (entry.status is Status.WAITING) == shown
            assert not shown or progress.score.points == entry.score.points
            seen.add(entry.status)
    assert seen == {Status.WAITING, Status.HIDDEN, Status.GUARDED}


@pytest.mark.parametrize(("quiet", "minutes"), [(timedelta(hours=1), 1), (timedelta(days=90), 5)])
def test_a_quiet_column_is_compared_less_often_but_never_forgotten(moodle, strip, quiet, minutes):
    submit_work(enter(moodle, strip), strip)
    for seconds, grade in ((60 * minutes - 30, None), (60 * minutes, 13)):
        Column.objects.update(active_at=timezone.now() - quiet, checked_at=timezone.now() - timedelta(seconds=seconds))
        exchange()
        assert moodle.grade("al") == grade


def test_a_column_is_found_across_pages_or_else_created(moodle, strip, make_assignment, instructor, client_for):
    for other in range(4):
        moodle.add_column(10, resourceId=f"other-{other}")
    moodle.add_column(15, resourceId=f"nachweis-{strip.pk}")
    member = enter(moodle, strip, column=None, columns=f"{moodle.url}/Items?type_id=7")
    second = make_assignment(STRIP, title="Sheet 2", max_attempts=1)
    for _ in range(2):
        client_for(instructor).post(
            reverse("lti:change", args=[strip.course_id, moodle.context.pk]), {"add_column": second.pk}
        )
    submit_work(member, strip)
    submit_work(member, second, face="top")
    exchange()
    assert moodle.grades == {("5", "al"): 13, ("6", "al"): 12}
    assert (len(moodle.columns), moodle.columns["6"]["label"]) == (6, "Sheet 2")


def test_an_instructors_own_column_keeps_its_maximum(moodle, strip):
    moodle.add_column(30)
    submit_work(enter(moodle, strip), strip)
    Platform.objects.update(wants_fractions=True)
    exchange()
    assert (moodle.grade("al"), moodle.scores[0]["scoreMaximum"], moodle.columns["1"]["scoreMaximum"]) == (26, 1, 30)


def test_a_link_that_leads_elsewhere_takes_its_column_along(moodle, strip, make_assignment):
    second = make_assignment(STRIP, max_attempts=1)
    member = enter(moodle, strip)
    enter(moodle, second)
    submit_work(member, second, face="top")
    submit_work(member, strip)
    exchange()
    assert [score["scoreGiven"] for score in moodle.scores] == [12]


def test_two_lms_courses_each_get_their_own_students(moodle, strip):
    tie(moodle, strip.course, "course-2")
    submit_work(enter(moodle, strip), strip)
    submit_work(enter(moodle, strip, "bo", context="course-2", column=moodle.add_column(15)), strip, face="top")
    exchange()
    assert moodle.grades == {("1", "al"): 13, ("2", "bo"): 12}
    assert [len(ColumnGrades.load(column, timezone.now()).entries()) for column in Column.objects.all()] == [1, 1]


def test_the_comparison_takes_the_same_queries_for_any_class(moodle, strip, make_member, django_assert_max_num_queries):
    enter(moodle, strip)
    for _ in range(12):
        submit(sheet_of(make_member(), strip), {"face": "top"})
    column = Column.objects.select_related("context").get()
    with django_assert_max_num_queries(14):
        assert len(ColumnGrades.load(column, timezone.now()).entries()) == 12
