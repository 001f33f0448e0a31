from django.utils import timezone

from courses.models import Course, Membership
from gradebook.book import Book
from gradebook.insight.report import Report
from grading.models import Grading
from grading.services.feedback import progress_of
from nachweis import demo


def test_the_example_course_is_alive(db):
    logins = demo.create()
    course, now = Course.objects.get(), timezone.now()
    students, book = course.memberships.students(), Book.load(course, now)
    assert set(Grading.objects.values_list("state", flat=True)) == {"done"}
    scores = [entry.score for row in book.rows(students) for entry in row.entries]
    assert {score.state for score in scores} == {"graded", "pending", "missing"} and any(s.late for s in scores)

    report = Report.load(book.columns[0].assignment, [student.pk for student in students])
    assert any(topic.mistakes and topic.numbers.carried for topic in report.topics) and report.plotted

    for login in (login for login in logins if login.role == "student"):
        progress = progress_of(Membership.objects.get(user__email=login.email), course.assignments.graded(), now)
        assert [each.score.state for each in progress if each.permissions.can_submit] == ["missing"]
        assert [each.score.state for each in progress if each.permissions.disclosure.solution] == ["graded"]
