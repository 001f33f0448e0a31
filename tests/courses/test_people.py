import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from courses.enrolment.apply import enrol
from courses.models import Membership
from courses.roster import Person
from grading.services.sheets import open_sheet


def fill(instructor, numbers):
    enrol(instructor, [Person(n, "First", f"Last{n}", f"s{n}@example.org", groups=(f"G{n % 2}",)) for n in numbers])


def found(teacher, url, **query):
    return [member.user.first_name for member in teacher.get(url("people"), query).context["page"]]


@pytest.mark.parametrize("query", ["özil", "ÖZIL", "Özil, Mesa", "mesa@", "0042"])
def test_search(teacher, url, make_member, student, query):
    make_member(name="mesa", last_name="Özil", matriculation="0042")
    assert found(teacher, url, q=query) == ["Mesa"]


def test_pages_take_the_same_queries_for_any_class(teacher, url, instructor, make_assignment):
    assignment = make_assignment()

    def queries():
        with CaptureQueriesContext(connection) as captured:
            for address in (url("course"), url("people"), url("groups"), url("extensions", assignment) + "?q=last"):
                assert teacher.get(address).status_code == 200
            teacher.post(url("selected_people") + "?show=students", {"action": "slips", "everyone": ""})
        return len([query for query in captured if not query["sql"].startswith("INSERT")])

    fill(instructor, range(1, 4))
    few = queries()
    fill(instructor, range(4, 140))
    assert queries() == few
    assert len(found(teacher, url, page=3)) == 40


def test_a_change_reaches_everyone_who_matches_and_nobody_else(teacher, url, instructor, course):
    fill(instructor, range(1, 121))
    even, target = course.groups.get(name="G0"), course.groups.create(name="New")
    teacher.post(url("selected_people") + f"?group={even.pk}", {"action": "move", "group": target.pk, "everyone": ""})
    assert (target.memberships.count(), course.groups.get(name="G1").memberships.count()) == (60, 60)
    teacher.post(url("selected_people") + "?group=99999&show=students", {"action": "remove", "everyone": ""})
    assert course.memberships.students().count() == 120


def test_a_removed_student_is_shut_out_and_comes_back_to_their_work(teacher, url, student, assignment, client_for):
    sheet = open_sheet(student, assignment.items.get())
    teacher.post(url("selected_people"), {"action": "remove", "member": student.pk})
    assert client_for(student).get(url("course")).status_code == 404
    assert (found(teacher, url, show="students"), found(teacher, url, show="removed")) == ([], ["Student"])
    teacher.post(url("selected_people"), {"action": "restore", "member": student.pk})
    assert client_for(student).get(url("course")).status_code == 302
    assert open_sheet(student, assignment.items.get()) == sheet


def test_people_of_another_course_cannot_be_selected(teacher, url, outsider):
    teacher.post(url("selected_people"), {"action": "remove", "member": [outsider.pk, "x", "9" * 30]})
    assert Membership.objects.get(pk=outsider.pk).removed_at is None


def test_a_course_keeps_an_instructor(teacher, url, instructor, tutor):
    assert (
        "cannot remove yourself"
        in teacher.post(url("selected_people"), {"action": "remove", "member": instructor.pk}, follow=True).text
    )
    assert "at least one instructor" in teacher.post(url("person", instructor), {"role": "tutor"}).text
    teacher.post(url("person", tutor), {"role": "instructor", "email": tutor.user.email})
    teacher.post(url("person", instructor), {"role": "tutor"})
    assert Membership.objects.get(role="instructor") == tutor


def test_groups_are_added_renamed_and_deleted_without_losing_people(teacher, url, course, make_member):
    teacher.post(url("groups"), {"name": "Monday"})
    assert "already a group" in teacher.post(url("groups"), {"name": "Monday"}).text
    member = make_member(group=course.groups.get())
    teacher.post(url("group", member.group), {"name": "Tuesday"})
    assert course.groups.get().name == "Tuesday"
    teacher.post(url("group", member.group), {"delete": ""})
    assert Membership.objects.get(pk=member.pk).group is None


def test_names_stay_text(teacher, url, make_member):
    member = make_member(first_name="<b>Bold</b>")
    pages = [teacher.get(url("people")), teacher.get(url("person", member))]
    pages.append(teacher.post(url("selected_people"), {"action": "slips", "member": member.pk}))
    assert [("<b>" in page.text, "&lt;b&gt;" in page.text) for page in pages] == [(False, True)] * 3
