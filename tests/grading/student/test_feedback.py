import re
from datetime import timedelta

import pytest
from django.utils import timezone

from courses.models import Extension, SolutionView
from exercises.loader import load_text
from grading.marking import MarkingFault
from grading.models import Sheet, Submission
from grading.services import jobs
from grading.services.feedback import guessable
from grading.services.sheets import open_sheet
from grading.services.submitting import submit
from tests.support.sheets import STRIP, change, graded, right_answers, submit_work
from tests.support.student_pages import Tab, outcomes, url, words

pytestmark = pytest.mark.django_db

HOUR = timedelta(hours=1)

# By hand: q_d = 1.5 · 8.2 = 12.3 kN/m, M = 12.3 · 5² / 8 = 38.44 kNm, M_end = M / 2 = 19.22 kNm.
BEAM = """
format: 1
title: Beam
givens:
  l: {label: Span, unit: m, example: 5}
  q: {label: Load, unit: kN/m, example: 8.2}
parts:
  - key: only
    title: Forces
    solution: Sagging throughout.
    steps:
      q_d:
        label: Design load
        formula: 1.5 * q
        unit: kN/m
        points: 1
        mistakes: [{formula: 2 * q, says: The load factor is too large.}]
      M: {label: Moment, formula: q_d * l^2 / 8, unit: kNm, points: 2}
      ok: {label: Check, verdict: "M <= 100 [kNm]", points: 4}
      ends:
        label: Supports
        options:
          the_right_one: {text: Pinned, figure: the_right_one}
          a_decoy: {text: Fixed, figure: a_decoy, says: Nothing restrains the ends.}
        correct: the_right_one
        points: 8
      M_end: {label: Half, formula: 'if(ends == "the_right_one", M / 2, M / 3)', unit: kNm, points: 16}
figures:
  the_right_one: {title: Sketch, elements: [{line: [[0, 0], [l, 0]]}]}
  a_decoy: {title: Sketch, elements: [{line: [[0, 0], [l, 0]]}]}
"""
SLIP = {"q_d": "16.4", "M": "51.3", "M_end": "25.6"}
SECRETS = ("12.3", "38.4", "19.2", "the_right_one", "a_decoy", "Sagging")


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(BEAM)


@pytest.fixture
def submission(assignment, student):
    return submit_work(student, assignment, **SLIP)


def pages(client, member, submission):
    addresses = [url("assignments", member), submission.sheet.get_absolute_url(), submission.get_absolute_url()]
    return [client.get(address) for address in addresses]


def secrets_in(response):
    page = re.sub(r'name="(csrfmiddlewaretoken|ticket)" value="[^"]*"|datetime="[^"]*"', "", response.text)
    return [secret for secret in SECRETS if secret in page]


@pytest.mark.parametrize("closed", [False, True])
def test_no_reference_value_is_sent_before_the_release(own, student, assignment, submission, closed):
    if closed:
        change(assignment, due_at=timezone.now() - HOUR)
    for page in pages(own, student, submission):
        assert secrets_in(page) == [] and str(submission.sheet.stored_variant["seed"]) not in page.text
    assert own.get(url("solution", student, assignment.pk, submission.sheet.item_id)).status_code == 403
    assert own.get(url("work_solution", student, submission.sheet_id)).status_code == 403
    assert not SolutionView.objects.exists()


def test_after_the_release_the_student_sees_what_was_expected(own, student, assignment, submission):
    change(assignment, solutions_released_at=timezone.now())
    page = words(own.get(submission.get_absolute_url()))
    assert "Typed 51.3 Read as 51.3 kNm Expected 38.44 kNm ±1 % Expected from own values 51.25 kNm" in page
    assert "Sagging" in words(own.get(url("solution", student, assignment.pk, submission.sheet.item_id)))


def test_a_rubric_is_the_model_answer_and_waits_for_the_release(make_assignment, own, student, tutor):
    assignment = make_assignment(STRIP)
    submission = submit_work(student, assignment, sketch="Straight bars")
    submission.manual_marks.create(step_key="sketch", criteria=[0], points=1, comment="Half way", author=tutor.user)
    page = own.get(submission.get_absolute_url())
    assert "Partly right 1 / 2" in words(page) and "Half way" in words(page) and "anchored" not in page.text
    change(assignment, solutions_released_at=timezone.now())
    assert "Bars anchored over the wall 0 / 1" in words(own.get(submission.get_absolute_url()))


def test_staff_see_everything_at_once(client_for, tutor, submission):
    page = client_for(tutor).get(submission.get_absolute_url())
    assert "30 of 31 points" in words(page) and "Expected from own values 51.25 kNm" in words(page)
    assert not SolutionView.objects.exists()


def test_follow_through_links_to_where_the_error_began(own, submission):
    page = own.get(submission.get_absolute_url())
    assert outcomes(page) == {"q_d": "wrong", "M": "follow_through", "M_end": "follow_through"}
    row = re.search(r'<article[^>]* id="step-M".*?</article>', page.text, re.DOTALL)[0]
    assert 'href="#step-q_d"' in row and "The error began at “Design load”" in row


@pytest.mark.parametrize(
    ("settings_", "score", "marks", "diagnosis"),
    [
        ({}, True, True, True),
        ({"show_diagnosis": "closed"}, True, True, False),
        ({"show_outcomes": "closed"}, True, False, False),
        ({"show_score": "closed"}, False, False, False),
    ],
)
def test_each_level_waits_for_its_moment(own, student, assignment, submission, settings_, score, marks, diagnosis):
    def shown():
        overview, sheet, result = pages(own, student, submission)
        assert bool(outcomes(result)) == ("data-last-outcome" in sheet.text)
        assert ('id="score"' in result.text) == ("assignment-score" in overview.text)
        return 'id="score"' in result.text, bool(outcomes(result)), "load factor is too large" in result.text

    change(assignment, **settings_)
    assert shown() == (score, marks, diagnosis)
    change(assignment, due_at=timezone.now() - HOUR)
    assert shown() == (True, True, True)


def test_verdicts_options_and_what_rests_on_them_are_held_back():
    assert guessable(load_text(BEAM)) == {"ok", "ends", "M_end"}


@pytest.mark.parametrize("levels", [{}, {"show_outcomes": "released"}])
def test_pages_are_the_same_whether_a_guess_was_right(assignment, student, classmate, client_for, levels):
    """Each makes two attempts in the opposite order, so that which one is best would tell as well."""
    change(assignment, **levels)
    right, wrong = {"M_end": "19.2"}, {"ok": "no", "ends": "a_decoy", "M_end": "19.2"}

    def seen(member, *attempts):
        submissions = [submit_work(member, assignment, at=assignment.opens_at, **answers) for answers in attempts]
        client = client_for(member)
        responses = [page for each in submissions for page in pages(client, member, each)]
        text = " ".join(words(page) + str(re.findall(r'class="([^"]*)"', page.text)) for page in responses)
        text = re.sub(r"Pinned|Fixed|passes|fails|\w{4}-\w{4}-\w{4}", "_", text)
        return text, f"/submissions/{submissions[-1].pk}/" in responses[0].text

    assert seen(student, right, wrong) == seen(classmate, wrong, right)
    overview = words(client_for(student).get(url("assignments", student)))
    assert "3 / 31 28 not yet shown" in overview


@pytest.mark.parametrize("ending", [{"max_attempts": 1}, {"due_at": timezone.now() - HOUR}])
def test_they_show_once_no_attempt_can_follow(own, student, assignment, ending):
    submission = submit_work(student, assignment, ends="a_decoy", at=assignment.opens_at)
    change(assignment, **ending)
    page = own.get(submission.get_absolute_url())
    assert (outcomes(page)["ok"], outcomes(page)["ends"]) == ("correct", "wrong")
    assert "23 of 31 points" in words(page) and "Nothing restrains the ends." in words(page)


@pytest.mark.parametrize("seen_on", ["solution", "submission"])
def test_nothing_is_taken_after_the_solution_was_seen(own, student, assignment, submission, seen_on):
    tab = Tab.open(own, submission.sheet).type(q_d="12.3")
    change(assignment, solutions_released_at=timezone.now())
    own.get(
        url(
            seen_on, student, *([assignment.pk, submission.sheet.item_id] if seen_on == "solution" else [submission.pk])
        )
    )
    assert "has closed" in tab.submit().words

    Extension.objects.create(
        assignment=assignment, membership=student, due_at=assignment.due_at + HOUR, extra_attempts=3
    )
    assert "has closed" in tab.submit().words
    change(assignment, solutions_released_at=None)
    assert "has closed" in tab.submit().words
    assert Submission.objects.count() == 1


def test_there_is_no_solution_while_an_extension_runs(own, student, assignment, submission):
    Extension.objects.create(assignment=assignment, membership=student, due_at=timezone.now() + HOUR)
    change(assignment, due_at=timezone.now() - HOUR, solutions_released_at=timezone.now())
    assert [secrets_in(page) for page in pages(own, student, submission)] == [[], [], []]
    assert own.get(url("solution", student, assignment.pk, submission.sheet.item_id)).status_code == 403
    Tab.open(own, submission.sheet).type(q_d="12.3").submit()
    assert Submission.objects.count() == 2


def test_the_page_asks_again_until_the_result_is_there(own, student, assignment):
    sheet = open_sheet(student, assignment.items.get())
    submission, _ = submit(sheet, right_answers(sheet))
    address, polling = submission.get_absolute_url(), {"HX-Request": "true", "HX-Trigger": "waiting"}
    assert 'id="waiting"' in own.get(address).text
    assert own.get(address, headers=polling).status_code == 204
    graded(submission)
    assert "3 of 3 points" in words(own.get(address, headers=polling))


@pytest.mark.parametrize("for_all", [False, True])
def test_staff_see_why_marking_failed_and_retry(own, student, tutor, client_for, assignment, monkeypatch, for_all):
    def fail(*_, **__):
        raise MarkingFault("step M has no value")

    with monkeypatch.context() as patch:
        patch.setattr(jobs, "mark_sheet", fail)
        submission = submit_work(student, assignment)
    page = words(own.get(submission.get_absolute_url()))
    assert "a fault on our side" in page and "no value" not in page and "0 of" not in page

    staff = client_for(tutor)
    assert "step M has no value" in words(staff.get(submission.get_absolute_url()))
    assert "The work of 1 student could not be marked" in words(staff.get(url("submissions", tutor, assignment.pk)))
    staff.post(url("retry_all", tutor, assignment.pk) if for_all else url("retry", tutor, submission.pk))
    assert graded(submission).points == 31


def test_a_sheet_that_no_longer_solves_still_shows_its_receipt(own, student, submission):
    Sheet.objects.update(stored_variant={"seed": 1, "givens": {}, "shown": {}})
    assert submission.receipt in words(own.get(submission.get_absolute_url()))
    assert "The fault is not yours" in words(own.get(submission.sheet.get_absolute_url(), follow=True))
