import re

import pytest
from django.urls import reverse

from courses.models import Membership, Role


@pytest.fixture
def url(course):
    """The address of one of the course's pages."""
    return lambda name, *rows: reverse(f"courses:{name}", args=[course.pk, *(row.pk for row in rows)])


@pytest.fixture
def teacher(client_for, instructor):
    return client_for(instructor)


@pytest.fixture
def listed(make_member):
    """A student from a roster, who has no way in yet."""
    return make_member(name="listed", password=None, verified=False)


@pytest.fixture
def with_mail(db, settings, mailoutbox):
    settings.MAIL_ENABLED = True
    return mailoutbox


@pytest.fixture
def link_in():
    """The path of the first personal link in a page or a mail."""
    return lambda text: re.search(r"http://testserver(/(?:access|join)/[^\s\"<,]+)", text)[1]


@pytest.fixture
def slip_for(client_for):
    """The link that an instructor gets for a member, or None."""

    def issue(instructor, member):
        address = reverse("courses:selected_people", args=[member.course_id])
        slips = client_for(instructor).post(address, {"action": "slips", "member": member.pk}).context["slips"]
        return slips[0].url.removeprefix("http://testserver") if slips else None

    return issue


@pytest.fixture
def also_elsewhere(outsider):
    return lambda member: Membership.objects.create(course=outsider.course, user=member.user, role=Role.STUDENT)
