"""A sheet for other numbers, from the student's result to the gradebook."""

import pytest
from django.urls import reverse
from django.utils import timezone

from gradebook.personal.anonymising import anonymise
from grading.models import HoldDecision
from grading.services.marking_queue import open_tasks
from grading.services.opening import open_practice_sheet
from grading.services.scores import State, score_for
from grading.services.submitting import submit
from tests.support import staff
from tests.support.sheets import STRIP, change, graded, sheet_of
from tests.support.staff import points, seen_on, url
from tests.support.student_pages import Tab, outcomes, words

# Wrong from the loads to the steel. The bars and their area follow through, and the option is right.
COPIED = {"g_k": "19", "q_d": "71", "m_d": "130", "v_d": "333", "a_s_req": "2320", "bars": "Ø20@125"}
COPIED |= {"a_s_prov": "2513", "face": "bottom"}
HELD = 3


@pytest.fixture
def assignment(make_assignment):
    return make_assignment(STRIP)


def hand_in(member, assignment, answers=COPIED):
    return graded(submit(sheet_of(member, assignment, seed=1), answers)[0])


def decide(client, submission, decision, reason="", seen=None):
    seen = seen or seen_on(client.get(url("hold", submission)))
    return client.post(url("hold", submission), {"decision": decision, "reason": reason, "seen": seen})


def state(assignment, member):
    return score_for(assignment, member).state


def test_the_student_is_told_and_the_score_waits(assignment, student, client_for):
    submission = hand_in(student, assignment)
    page = client_for(student).get(submission.get_absolute_url())
    assert "This sheet does not seem to use your numbers." in words(page) and "submit again" in words(page)
    assert outcomes(page)["bars"] == "held"
    assert (submission.points, submission.pending_points, state(assignment, student)) == (1, HELD, State.PENDING)
    assert open_tasks(assignment).holds == 1


def test_the_student_is_told_even_where_results_come_later(assignment, student, client_for):
    change(assignment, show_score="released", show_outcomes="released", show_diagnosis="released")
    page = client_for(student).get(hand_in(student, assignment).get_absolute_url())
    assert "does not seem to use your numbers" in words(page) and 'id="score"' not in page.text


def test_staff_see_the_evidence(assignment, student, tutor, client_for):
    submission, client = hand_in(student, assignment), client_for(tutor)
    assert url("hold", submission) in client.get(url("holds", assignment)).text
    assert "1 held sheet awaits a decision" in words(client.get(url("queue", assignment)))
    evidence = words(client.get(url("hold", submission)))
    assert "Span moment 130" in evidence and "earlier answers: Bars; Steel provided" in evidence


@pytest.mark.parametrize(
    ("decision", "total", "outcome"), [("release", 1 + HELD, "follow_through"), ("refuse", 1, "wrong")]
)
def test_a_decision_settles_the_score(decision, total, outcome, assignment, student, tutor, client_for):
    submission = hand_in(student, assignment)
    assert decide(client_for(tutor), submission, decision, "We <b>talked</b>.").status_code == 302
    assert (points(submission), state(assignment, student), open_tasks(assignment).holds) == (total, State.GRADED, 0)
    page = client_for(student).get(submission.get_absolute_url())
    assert outcomes(page)["bars"] == outcome and "We &lt;b&gt;talked" in page.text
    entry = submission.changes.latest("pk")
    assert (entry.author, entry.points_before, entry.points_after) == (tutor.user, 1, total)


def test_refusing_needs_a_reason(assignment, student, tutor, client_for):
    response = decide(client_for(tutor), hand_in(student, assignment), "refuse")
    assert "Give the student a reason" in words(response) and not HoldDecision.objects.exists()


def test_a_decision_can_be_changed_but_not_unseen(assignment, student, tutor, instructor, client_for):
    submission, client = hand_in(student, assignment), client_for(instructor)
    seen = seen_on(client.get(url("hold", submission)))
    decide(client_for(tutor), submission, "release")
    response = decide(client, submission, "refuse", "Copied.", seen)
    assert "changed while you had it open" in words(response) and "Copied." in response.text
    assert points(submission) == 1 + HELD
    decide(client, submission, "refuse", "Copied.")
    assert points(submission) == 1


@pytest.mark.parametrize("counting", ["best", "last"])
def test_an_honest_attempt_afterwards_needs_no_decision(counting, assignment, student):
    change(assignment, counting=counting)
    hand_in(student, assignment)
    staff.hand_in(student, assignment)
    assert (state(assignment, student), open_tasks(assignment).holds) == (State.GRADED, 0)


def test_a_worse_attempt_afterwards_does_not_hide_it(assignment, student):
    hand_in(student, assignment)
    hand_in(student, assignment, {"face": "bottom"})
    assert (state(assignment, student), open_tasks(assignment).holds) == (State.PENDING, 1)


def test_an_assignment_can_turn_it_off_and_regrade(assignment, student, instructor, client_for):
    submission, client = hand_in(student, assignment), client_for(instructor)
    change(assignment, other_numbers="allow")
    assert points(submission) == 1 and "Preview a regrade" in words(client.get(url("submissions", assignment)))
    client.post(url("regrade", assignment.items.get()))
    staff.apply(client, staff.finish())
    staff.finish()
    assert (points(submission), open_tasks(assignment).holds) == (1 + HELD, 0)


def test_a_release_stands_after_a_regrade(assignment, student, instructor, client_for):
    submission, client = hand_in(student, assignment), client_for(instructor)
    decide(client, submission, "release")
    staff.correct(client, assignment.items.get(), "bars", points="4")
    assert points(submission) == 1 + HELD + 2


def test_practice_is_not_held(assignment, student):
    change(assignment, practice="always")
    sheet = open_practice_sheet(student, assignment.items.get(), at=timezone.now())
    assert graded(submit(sheet, COPIED)[0]).pending_points == 0


def test_class_insight_leaves_it_out(assignment, student, classmate, instructor, client_for):
    hand_in(student, assignment)
    staff.hand_in(classmate, assignment)
    response = client_for(instructor).get(reverse("gradebook:insight", args=[assignment.course_id, assignment.pk]))
    assert "1 sheet that does not seem" in words(response) and response.context["report"].origins == []


def test_class_insight_names_a_misread_given(assignment, student, instructor, client_for):
    givens = sheet_of(student, assignment, seed=1).stored_variant["givens"]
    hand_in(student, assignment, staff.by_hand({**givens, "l": givens["l"] + 1}))
    response = client_for(instructor).get(reverse("gradebook:insight", args=[assignment.course_id, assignment.pk]))
    assert "Worked with a wrong value for “Span”" in words(response)


def test_anonymising_removes_the_reason(assignment, student, instructor, client_for):
    submission = hand_in(student, assignment)
    decide(client_for(instructor), submission, "release", "Showed me her notes.")
    anonymise(student, by=instructor.user)
    assert HoldDecision.objects.get().reason == "" and points(submission) == 1 + HELD


@pytest.mark.parametrize(("digits", "asked"), [(2, False), (3, True)])
def test_the_field_asks_for_a_third_digit_where_it_is_needed(digits, asked, assignment, student, client_for):
    change(assignment, min_digits=digits)
    readings = (
        Tab.open(client_for(student), sheet_of(student, assignment)).type(m_d="48", v_d="38.0").autosave()["readings"]
    )
    assert ["three significant digits" in readings[key]["text"] for key in ("m_d", "v_d")] == [asked, False]


def test_a_regrade_never_demands_more_digits_than_the_sheet_did(assignment, student, instructor, client_for):
    right = staff.by_hand(sheet_of(student, assignment, seed=2).stored_variant["givens"])
    two_digits = {key: f"{float(text):.2g}" for key, text in right.items()}
    assert any(abs(float(two_digits[key]) / float(right[key]) - 1) > 0.01 for key in right)
    submission, client = hand_in(student, assignment, two_digits), client_for(instructor)
    change(assignment, min_digits=3)
    client.post(url("regrade", assignment.items.get()))
    staff.apply(client, staff.finish())
    staff.finish()
    assert points(submission) == 7 and submission.gradings.count() == 2
