from decimal import Decimal

import pytest

from courses.models import Role
from grading.models import ReviewRequest
from tests.support.staff import hand_in, points, url

NEW = "2 new"  # what the form of a two-point step without an override sends


def row_of(client, submission, key):
    return client.get(submission.get_absolute_url()).text.split(f'id="step-{key}"')[1].split("</article>")[0]


def test_an_override_needs_a_reason_is_logged_and_can_be_withdrawn(client_for, tutor, strip, student):
    client, submission = client_for(tutor), hand_in(student, strip, divisor=10)
    address = url("override", submission, "m_d")
    assert f'name="seen" value="{NEW}"' in row_of(client, submission, "m_d")
    assert "required" in client.post(address, {"points": "1", "reason": "", "seen": NEW}).text
    refused = client.post(address, {"points": "3", "reason": "My <long> reason", "seen": NEW}).text
    assert "between 0 and 2 points" in refused and "My &lt;long&gt; reason" in refused
    client.post(address, {"points": "1,5", "reason": "A slip of the pen", "seen": NEW})
    assert points(submission) == Decimal("6.5")

    stale = client.post(url("withdraw", submission, "m_d"), {"reason": "Misread", "seen": NEW})
    assert "nothing was saved" in stale.text and "A slip of the pen" in stale.text
    client.post(url("withdraw", submission, "m_d"), stale.context["form"].data)
    assert list(submission.changes.order_by("pk").values_list("kind", "points_after", "author", "reason"))[1:] == [
        ("override", Decimal("6.5"), tutor.user_id, "A slip of the pen"),
        ("override_removed", 5, tutor.user_id, "Misread"),
    ]


def test_a_student_who_became_a_tutor_cannot_mark_themselves(client_for, strip, student):
    submission = hand_in(student, strip, divisor=10)
    student.role = Role.TUTOR
    student.save()
    page = client_for(student).post(url("override", submission, "m_d"), {"points": "2", "reason": "Mine", "seen": NEW})
    assert "your own work" in page.text and points(submission) == 5


@pytest.mark.parametrize(("new_points", "total"), [("", 5), ("0", 5), ("2", 7)])
def test_a_request_is_listed_and_answered_once(client_for, tutor, strip, student, new_points, total):
    own, staff, submission = client_for(student), client_for(tutor), hand_in(student, strip, divisor=10)
    assert "Ask for a second look" in row_of(own, submission, "m_d")
    assert "Ask for a second look" not in row_of(own, submission, "g_k")
    for _double_click in range(2):
        assert own.post(url("ask", submission, "m_d"), {"message": "I took it as <b>continuous"}).status_code == 302
    assert "already asked" in own.post(url("ask", submission, "m_d"), {"message": "And more"}).text
    assert "I took it as &lt;b&gt;continuous" in staff.get(url("requests", strip)).text

    address = url("answer", submission, ReviewRequest.objects.get().pk)
    assert "between 0 and 2" in staff.post(address, {"answer": "Yes", "points": "9", "seen": NEW}).text
    staff.post(address, {"answer": "It rests on two walls.", "points": new_points, "seen": NEW})
    assert "already been answered" in staff.post(address, {"answer": "No", "points": "1", "seen": NEW}).text
    assert (points(submission), submission.overrides.exists()) == (total, bool(new_points))
    assert "It rests on two walls." in row_of(own, submission, "m_d")


def test_a_step_cannot_be_asked_about_without_end(client_for, tutor, strip, student):
    own, submission = client_for(student), hand_in(student, strip, divisor=10)
    for _ in range(3):
        own.post(url("ask", submission, "m_d"), {"message": "Again"})
        client_for(tutor).post(url("answer", submission, ReviewRequest.objects.last().pk), {"answer": "No"})
    assert "speak to your instructor" in own.post(url("ask", submission, "m_d"), {"message": "Again"}).text


@pytest.mark.parametrize(("settings", "key"), [({}, "face"), ({"show_outcomes": "closed"}, "m_d")])
def test_asking_does_not_tell_whether_a_hidden_mark_is_right(client_for, strip, student, classmate, settings, key):
    type(strip).objects.update(**settings)
    for member, submission in [
        (student, hand_in(student, strip, face="bottom")),
        (classmate, hand_in(classmate, strip, divisor=10, face="top")),
    ]:
        client = client_for(member)
        assert "second look" not in row_of(client, submission, key)
        errors = client.post(url("ask", submission, key), {"message": "Is it right?"}).context["form"].errors
        assert errors == {"__all__": ["You can ask about a step once you see its mark."]}
    assert not ReviewRequest.objects.exists()


def test_an_answer_waits_for_the_diagnosis(client_for, tutor, strip, student):
    type(strip).objects.update(show_diagnosis="closed")
    own, submission = client_for(student), hand_in(student, strip, divisor=10)
    own.post(url("ask", submission, "m_d"), {"message": "Why?"})
    answer = {"answer": "Divide by eight.", "points": "1", "seen": NEW}
    client_for(tutor).post(url("answer", submission, ReviewRequest.objects.get().pk), answer)
    page = own.get(submission.get_absolute_url()).text
    assert "Staff have looked at it" in page and "Divide by eight" not in page
