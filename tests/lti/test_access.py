import pytest
from django.test import Client
from django.urls import reverse

from lti import urls
from lti.models import Column, Context
from tests.lti.launching import enter, launch, link, tie

pytestmark = pytest.mark.lti
PEOPLE = ["anonymous", "student", "tutor", "instructor", "outsider", "administrator"]
OPEN = {"keys", "login", "launch", "pick", "proceed", "register"}


def test_every_page_against_every_role(request, moodle, strip, client_for):
    enter(moodle, strip)
    course, context, column = strip.course_id, moodle.context.pk, Column.objects.get().pk
    administrators, staff = [403, 403, 403, 403], [403, 200, 200, 404, 404]
    table = {
        "code": ("get", [], [200] * 5),
        "platforms": ("get", [], [*administrators, 200]),
        "add_platform": ("get", [], [*administrators, 200]),
        "platform": ("get", [moodle.platform.pk], [*administrators, 200]),
        "delete_platform": ("post", [moodle.platform.pk], [*administrators, 302]),
        "withdraw_invitation": ("post", [1], [*administrators, 302]),
        "rotate": ("post", [], [*administrators, 302]),
        "course": ("get", [course], staff),
        "column": ("get", [course, column], staff),
        "change": ("post", [course, context], [403, 403, 302, 404, 404]),
        "people": ("get", [course, context], [403, 403, 200, 404, 404]),
    }
    assert table.keys() | OPEN == {each.name for each in urls.for_platforms + urls.for_administrators + urls.in_course}
    clients = [client_for(request.getfixturevalue(name)) for name in PEOPLE[1:]]
    for name, (method, arguments, expected) in table.items():
        url = reverse(f"lti:{name}", args=arguments)
        assert getattr(Client(), method)(url).url.startswith("/accounts/login/"), name
        assert [getattr(client, method)(url).status_code for client in clients] == expected, name
        if method == "get":
            refused = [(client, status) for client, status in zip(clients, expected, strict=True) if status != 200]
            assert all(client.post(url).status_code in (status, 405) for client, status in refused), name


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
