from datetime import timedelta

import pytest
from django.utils import timezone

from benchmarks.gradebook import addresses, build_course, queries
from courses.models import Assignment, Membership, User
from gradebook.book import Admission, Book
from gradebook.models import Rules
from grading.services.submitting import submit
from tests.support.gradebook import await_marking, close, earn_10, earn_13, overdue, page_rows, text_of, url
from tests.support.sheets import STRIP, right_answers, sheet_of


def total_of(member):
    return Book.load(member.course, timezone.now()).row(member).total


def names(response):
    return [row[0].split()[1] for row in page_rows(response)]


def test_a_score_a_zero_pending_and_missing_work_differ(staff, four):
    response = staff.get(url("gradebook", four[0]))
    assert [row[1:] for row in page_rows(response)] == [
        ["1.33 66.5 %", "1.33"],
        ["0 0 %", "0"],
        ["pending 1.73 86.5 %", "pending 1.73"],
        ["– missing", "– missing"],
    ]
    assert "Average of graded work 0.67 0.67" in text_of(response.text)


def test_work_that_is_not_graded_yet_has_no_points(staff, student, strip):
    sheet = sheet_of(student, strip)
    submit(sheet, right_answers(sheet))
    assert page_rows(staff.get(url("gradebook", student)))[0][1:] == ["pending", "pending"]


def test_only_published_graded_assignments_and_present_students_count(
    staff, student, classmate, tutor, strip, make_assignment
):
    second = make_assignment(STRIP, title="Second")
    make_assignment(STRIP, published=False)
    make_assignment(STRIP, practice=Assignment.Practice.ONLY)
    earn_13(student, strip)
    overdue(second, late_penalty=25)
    earn_10(student, second)
    Membership.objects.filter(pk=classmate.pk).update(removed_at=timezone.now())
    assert [row[1:] for row in page_rows(staff.get(url("gradebook", student)))] == [["20.5 68.33 %", "late 7.5", "13"]]
    assert staff.get(url("student", student, classmate.pk)).status_code == 200


def test_a_score_leads_to_the_attempt_that_counts(staff, student, strip):
    best, last = earn_13(student, strip), earn_10(student, strip)
    page = staff.get(url("gradebook", student)).text
    assert f'"{best.get_absolute_url()}"' in page and f'"{last.get_absolute_url()}"' not in page
    own = staff.get(url("student", student, student.pk)).text
    assert f'"{best.get_absolute_url()}"' in own and f'"{last.get_absolute_url()}"' in own


def test_search_group_and_order(staff, four, course):
    group = course.groups.create(name="Monday")
    Membership.objects.filter(pk__in=[four[1].pk, four[2].pk]).update(group=group)
    for query, expected in [
        ({"q": "003"}, ["Cy"]),
        ({"group": group.pk}, ["Bo", "Cy"]),
        ({"group": "none"}, ["Ada", "Di"]),
        ({"order": "lowest"}, ["Di", "Bo", "Ada", "Cy"]),
        ({"order": "highest", "group": group.pk}, ["Cy", "Bo"]),
        ({"group": "x", "order": "x", "page": "x", "q": "\0"}, ["Ada", "Bo", "Cy", "Di"]),
    ]:
        assert names(staff.get(url("gradebook", four[0]), query)) == expected, query


def test_pages_hold_fifty_students(staff, instructor, strip, course):
    users = User.objects.bulk_create(User(username=f"u{n}", last_name="X", first_name=f"{n:02}") for n in range(52))
    Membership.objects.bulk_create(Membership(course=course, user=user) for user in users)
    assert names(staff.get(url("gradebook", instructor), {"page": 2})) == ["50", "51"]


def test_admission_is_missed_only_once_nothing_can_change(student, classmate, strip, course, make_member):
    Rules.objects.create(course=course, threshold=90)
    extended = make_member()
    strip.extensions.create(membership=extended, due_at=strip.due_at + timedelta(days=1))
    earn_13(student, strip)
    await_marking(classmate, strip)
    assert total_of(student).admission is Admission.NOT_YET
    close(strip)
    assert [total_of(each).admission for each in (student, classmate, extended)] == ["missed", "not_yet", "not_yet"]


def test_nothing_is_final_while_a_draft_is_due_later(student, strip, make_assignment):
    earn_13(student, strip)
    close(strip)
    draft = make_assignment(STRIP, published=False)
    assert not total_of(student).final
    overdue(draft)
    assert total_of(student).final


def test_exactly_the_threshold_is_enough(four, course):
    rules = Rules.objects.create(course=course, threshold="66.5")
    assert total_of(four[0]).admission is Admission.REACHED
    rules.threshold = "66.51"
    rules.save()
    assert total_of(four[0]).admission is Admission.NOT_YET


def test_a_zero_has_a_grade_and_missing_work_has_none(four, course):
    Rules.objects.create(course=course, kind=Rules.Kind.GERMAN)
    assert [str(total_of(member).grade) for member in four] == ["3.0", "5.0", "1.7", "None"]


def test_a_course_without_assignments_has_pages_and_files(staff, student, course):
    Rules.objects.create(course=course, threshold=50, kind=Rules.Kind.GERMAN)
    for name in ("gradebook", "rules", "export", "csv", "excel_csv", "xlsx", "moodle", "canvas"):
        assert staff.get(url(name, student)).status_code == 200, name
    assert staff.get(url("student", student, student.pk)).status_code == 200


@pytest.mark.django_db
def test_queries_do_not_grow_with_students_or_assignments(client_for):
    def counts(students, assignments):
        instructor = build_course(students, assignments, sheets=2)
        client = client_for(instructor)
        return {name: queries(client, address) for name, address in addresses(instructor).items()}

    small = counts(2, 1)
    assert counts(14, 3) == small
    assert max(small.values()) <= 18
