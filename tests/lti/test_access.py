"""What the table of all URLs and roles cannot show."""

import pytest
from django.urls import reverse

from lti.models import Column, Context
from tests.support.lti.launching import enter, launch, link, tie

pytestmark = pytest.mark.lti


def test_ids_of_another_course_reach_nothing(moodle, strip, outsider, client_for):
    participant = enter(moodle, strip).lms_participants.get()
    own, client = tie(moodle, outsider.course, "course-2"), client_for(outsider)
    for name, pk, data in [
        ("column", Column.objects.get().pk, {}),
        ("change", moodle.context.pk, {"disconnect": ""}),
        ("change", own.pk, {"add_column": strip.pk}),
        ("change", own.pk, {"forget_link": "²"}),
        ("people", own.pk, {"separate": participant.pk}),
        ("people", own.pk, {"new": "9" * 30}),
    ]:
        assert client.post(reverse(f"lti:{name}", args=[outsider.course_id, pk]), data).status_code == 404
    client.post(reverse("lti:change", args=[outsider.course_id, own.pk]), {"drop_column": Column.objects.get().pk})
    assert Column.objects.count() == 1


def test_an_instructor_undoes_a_link_a_column_and_the_connection(moodle, strip, instructor, client_for):
    member, client = enter(moodle, strip), client_for(instructor)
    url = reverse("lti:change", args=[strip.course_id, moodle.context.pk])
    chosen = moodle.context.links.create(key="link-2", assignment=strip)
    launch(moodle, link("al", key="link-2", column=moodle.add_column(15)))
    assert Column.objects.count() == 2
    client.post(url, {"forget_link": chosen.pk})
    assert launch(moodle, link("al", key="link-2")).url == strip.course.get_absolute_url()
    client.post(url, {"drop_column": Column.objects.get().pk})
    assert not Column.objects.exists()
    assert "not connected" in client.post(url, {"disconnect": ""}, follow=True).text
    assert not Context.objects.exists() and strip.course.memberships.students().get() == member
