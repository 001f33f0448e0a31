import pytest
from django.urls import reverse

from courses import urls
from courses.models import Course, Membership, RosterUpload

STAFF_PAGES = {"people", "person", "extensions"}
MEMBER_PAGES = {"course", "assignment"}
POST_ONLY = {"publish", "selected_people", "join_code"}
PAGES = [entry for entry in (*urls.in_course, *urls.in_assignment) if hasattr(entry, "name")]


@pytest.fixture
def address(course, make_assignment, classmate):
    ids = {
        "assignment_id": make_assignment().pk,
        "membership_id": classmate.pk,
        "group_id": course.groups.create(name="A").pk,
        "upload_id": RosterUpload.objects.create(course=course, data=b"a@example.org").pk,
    }

    def of(page, course=course):
        names = [*page.pattern.converters, *["assignment_id"] * (page in urls.in_assignment)]
        return reverse(f"courses:{page.name}", kwargs={"course_id": course.pk, **{name: ids[name] for name in names}})

    return of


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_course_page_admits_only_its_roles(
    page, address, client, client_for, instructor, tutor, student, outsider
):
    def status(browser):
        return (browser.post if page.name in POST_ONLY else browser.get)(address(page)).status_code

    assert client.get(address(page)).url.startswith("/accounts/login/?next=")
    assert status(client_for(outsider)) == 404
    assert status(client_for(student)) == (302 if page.name in MEMBER_PAGES else 403)
    assert status(client_for(tutor)) == (200 if page.name in STAFF_PAGES | MEMBER_PAGES else 403)
    assert status(client_for(instructor)) == (302 if page.name in POST_ONLY else 200)


def test_ids_of_one_course_do_not_open_through_another(address, client_for, outsider):
    with_ids = [page for page in PAGES if page.pattern.converters or page in urls.in_assignment]
    browser = client_for(outsider)
    statuses = {
        page.name: (browser.post if page.name in POST_ONLY else browser.get)(address(page, outsider.course)).status_code
        for page in with_ids
    }
    assert len(statuses) > 8
    assert set(statuses.values()) == {404}


def test_a_tutor_cannot_change_a_role(client_for, tutor, url):
    assert client_for(tutor).post(url("person", tutor), {"role": "instructor"}).status_code == 403
    assert Membership.objects.get(pk=tutor.pk).role == "tutor"


def test_an_administrator_has_no_view_into_courses(client_for, make_user, url):
    assert client_for(make_user(is_administrator=True)).get(url("people")).status_code == 404


def test_home_lists_only_ones_own_courses(client_for, student, outsider):
    Course.objects.filter(pk=outsider.course_id).update(title="Secret course")
    page = client_for(student).get("/").text
    assert "Structural Design" in page
    assert "Secret course" not in page
