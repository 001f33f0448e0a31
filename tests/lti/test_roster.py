import pytest
from django.urls import reverse
from django.utils import timezone

from courses.models import Membership, User
from lti.models import Context
from lti.protocol.web import next_link
from tests.support.lti.launching import exchange, launch, link, signed_in_as, tie
from tests.support.lti.serving import INSTRUCTOR, LEARNER, ROLES, Answer
from tests.support.lti.stand_ins import Moodle

pytestmark = pytest.mark.lti


def row(subject, role=LEARNER, **more):
    person = {"given_name": subject.title(), "family_name": "Sample", "email": f"{subject}@lms.example.org"}
    return {"user_id": subject, "roles": [role], "status": "Active", **person, **more}


def sync(lms, *rows):
    lms.members = list(rows)
    Context.objects.filter(pk=lms.context.pk).update(roster_url=f"{lms.url}/Members", roster_requested=True)
    exchange(later=True)
    return sorted(lms.context.course.memberships.students().values_list("user__first_name", flat=True))


@pytest.mark.parametrize(
    ("header", "expected"),
    [
        ("<https://a.example.org/P?x=1,2>; rel=next", "https://a.example.org/P?x=1,2"),
        ('<a>; rel="first",<b>; title="x"; REL="last next",<c>; rel="last"', "b"),
        ('<a>; rel="differences", <next>; rel="prev"', ""),
        ("", ""),
    ],
)
def test_the_next_page_is_read_from_any_form_of_the_header(header, expected):
    assert next_link(header) == expected


def test_all_pages_are_read_and_the_students_launch_into_their_places(lms, strip):
    rows = [row(f"s{n:03}", lis_person_sourcedid=f"00{n + 1}") for n in range(2 * lms.page_size + 1)]
    others = [row("mo", ROLES + "membership#Mentor"), row("ida", INSTRUCTOR), row("in", status="Inactive")]
    assert sync(lms, *rows, *others) == [each["given_name"] for each in rows]
    assert len(sync(lms, *rows, *others)) == User.objects.count() == len(rows)
    assert signed_in_as(launch(lms, link("s002", strip))) == User.objects.get(matriculation="003").pk


def test_people_who_are_here_already_are_proposed_and_never_doubled(moodle, student, classmate, instructor, client_for):
    rows = [row("al", email=student.user.email), row("bo", lis_person_sourcedid="67890"), row("cy")]
    assert sync(moodle, *rows, row("dee", email=instructor.user.email)) == ["Classmate", "Cy", "Student"]
    client, url = client_for(instructor), reverse("lti:people", args=[student.course_id, moodle.context.pk])
    assert "2 people wait" in client.get(reverse("lti:course", args=[student.course_id])).text
    proposed = client.get(url).context["proposed"]
    client.post(url, {"pair": [f"{each.pk}:{each.proposal_id}" for each in proposed]})
    assert [member.lms_participants.get().subject for member in (student, classmate)] == ["al", "bo"]


def test_who_leaves_is_removed_and_may_return(moodle, strip, student):
    sync(moodle, row("al"), row("bo"), row("cy"), row("dee"))
    Membership.objects.filter(user__first_name="Dee").update(removed_at=timezone.now())
    assert sync(moodle, row("al")) == ["Al", "Student"]
    assert signed_in_as(launch(moodle, link("bo", strip)))
    assert sync(moodle, row("al"), row("bo"), row("cy"), row("dee")) == ["Al", "Bo", "Cy", "Student"]
    assert sync(moodle, row("ida", INSTRUCTOR)) == ["Al", "Bo", "Cy", "Student"]


def test_who_moves_to_another_lms_course_of_the_same_course_stays(moodle):
    first = moodle.context
    sync(moodle, row("al"), row("bo"))
    moodle.context = tie(moodle, first.course, "course-2")
    sync(moodle, row("bo"))
    moodle.context = first
    assert sync(moodle, row("al")) == ["Al", "Bo"]


def test_an_incomplete_list_changes_nothing(moodle, start, instructor, client_for):
    sync(moodle, row("al"), row("bo"), row("cy"))
    elsewhere = start(Moodle)
    for answer, cause in [
        (Answer(status=500), "fault of its own"),
        (Answer({"error": "none"}), "could not be read"),
        (Answer({"members": [{"roles": []}]}), "no user_id"),
        (Answer({"members": []}, headers={"Link": f"<{moodle.url}/Members>; rel=next"}), "do not end"),
        (Answer({"members": []}, headers={"Link": f"<{elsewhere.url}/Members>; rel=next"}), "not allowed"),
    ]:
        moodle.meddle = lambda asked, answer=answer: "From" in asked.query and answer
        assert sync(moodle, row("al"), row("new"), row("bo")) == ["Al", "Bo", "Cy"]
        assert cause in client_for(instructor).get(reverse("lti:course", args=[instructor.course_id])).text
    assert elsewhere.asked == []


def test_the_list_is_fetched_after_the_first_launch_and_on_request(moodle, strip, instructor, client_for):
    moodle.members = [row("al"), row("bo")]
    launch(moodle, link("al", strip, roster=f"{moodle.url}/Members"))
    exchange()
    moodle.members.append(row("cy"))
    exchange()
    assert strip.course.memberships.students().count() == 2
    client_for(instructor).post(reverse("lti:change", args=[strip.course_id, moodle.context.pk]), {"sync": ""})
    exchange()
    assert strip.course.memberships.students().count() == 3
