from decimal import Decimal
from statistics import correlation

import pytest

from exercises.versions import publish
from gradebook.insight.charts import percent
from gradebook.insight.report import Report
from gradebook.insight.statistics import ExerciseStatistics, distribution
from grading.marking import Mark, Marking
from grading.models import Override, Void
from grading.services.decisions import mark_by_rubric
from grading.services.points import combine
from grading.services.scores import ItemScore, Score, State
from grading.services.submitting import submit
from tests.support.gradebook import text_of, url
from tests.support.sheets import graded, sheet_of, submit_work

CHAIN = """
format: 1
title: Chain
task: Work it out.
givens:
  x: {example: 10, draw: [10]}
parts:
  - key: all
    title: All
    steps:
      a: {label: Double, formula: 2 * x, points: 1, mistakes: [{formula: 3 * x, says: That is triple.}]}
      b: {label: Plus seven, formula: a + 7, points: 1}
      c: {label: Square, formula: b^2, points: 2}
"""
RIGHT = {"a": "20", "b": "27", "c": "729"}
TRIPLED = {"a": "30", "b": "37", "c": "1369"}


@pytest.fixture
def chain(make_assignment):
    return make_assignment(CHAIN)


@pytest.fixture
def hand_in(chain, make_member):
    def make(answers, member=None):
        return graded(submit(sheet_of(member or make_member(), chain), answers)[0])

    return make


def report_of(assignment, **options):
    return Report.load(assignment, assignment.course.memberships.students().values_list("pk", flat=True), **options)


def shares(step):
    return [segment.percent for segment in step.shares[:4]]


def test_the_page_leads_with_the_step_where_errors_began(staff, instructor, student, chain, hand_in):
    for answers in (RIGHT, TRIPLED, TRIPLED, {"a": "25", "b": "32"}, {"a": "20", "b": "?"}):
        hand_in(answers)
    a, b, c = report_of(chain).steps
    assert [shares(step) for step in (a, b, c)] == [[40, 0, 60, 0], [20, 60, 20, 0], [20, 40, 0, 40]]
    assert [step.difficulty for step in (a, b, c)] == [60, 20, 40]
    page = text_of(staff.get(url("insight", instructor, chain.pk)).text)
    advice = page.split("What should I explain again?")[1].split("Where errors begin")[0]
    assert "3 of 5 students went wrong here. The error ran on into 5 later answers." in advice
    assert "2 of them made this mistake: That is triple." in advice
    assert "2 of 5 students left this blank: Square" in advice and "Plus seven" not in advice
    assert "Average 2.4 / 4 Median 3 graded 5 pending 0 missing 1" in page


def test_first_attempts_show_what_later_ones_mended(chain, hand_in, student):
    hand_in(TRIPLED, student)
    hand_in(RIGHT, student)
    assert shares(report_of(chain).steps[0]) == [100, 0, 0, 0]
    assert shares(report_of(chain, first_attempts=True).steps[0]) == [0, 0, 100, 0]


def test_overrides_count_and_a_voided_step_is_no_topic(chain, hand_in, instructor):
    first, *_ = [hand_in(TRIPLED) for _ in range(3)]
    Override.objects.create(submission=first, step_key="a", points=1, reason="Fine", author=instructor.user)
    assert [topic.numbers.errors for topic in report_of(chain).topics] == [2]
    Void.objects.create(item=chain.items.get(), step_key="a", reason="Unclear", author=instructor.user)
    report = report_of(chain)
    assert (report.topics, report.steps[0].difficulty) == ([], None)


def test_a_mistake_is_named_by_the_version_that_marked_it(chain, hand_in):
    hand_in(TRIPLED)
    source = CHAIN.replace("mistakes: [", "mistakes: [{formula: x, says: Not doubled.}, ")
    chain.items.update(version=publish(chain.items.get().version.exercise, source))
    hand_in(TRIPLED)
    assert [(mistake.says, mistake.students) for mistake in report_of(chain).mistakes] == [("That is triple.", 2)]


def test_missed_criteria_and_wrong_options_are_named(strip, student, classmate, tutor):
    for member, criteria in ((student, [0]), (classmate, [])):
        submission = submit_work(member, strip, sketch="In words", face="middle" if criteria else "bottom")
        mark_by_rubric(submission, "sketch", criteria=criteria, comment="", by=tutor.user)
    assert [(mistake.says, mistake.students) for mistake in report_of(strip).mistakes] == [
        ("Criterion not met: Bars anchored over the wall", 2),
        ("Chose “At mid-depth”", 1),
        ("Criterion not met: Main bars at the bottom", 1),
    ]


def test_the_page_says_when_there_is_nothing_to_show(staff, instructor, chain, hand_in, course):
    hand_in(RIGHT)
    address = url("insight", instructor, chain.pk)
    assert "No error stands out" in staff.get(address).text
    assert "no marked work yet" in staff.get(address, {"group": course.groups.create(name="Empty").pk}).text


def test_discrimination_is_the_correlation_with_the_rest_of_the_sheet():
    first, rest = [1, 1, 1, 0, 1, 0, 1, 0, 0, 0], [9, 8, 8, 7, 6, 5, 3, 3, 2, 0]
    statistics = ExerciseStatistics()
    for one, other in zip(first, rest, strict=True):
        assert all(step.discrimination is None for step in statistics.steps.values())
        marks = [Mark("a", "wrong", one, 1), Mark("b", "wrong", other, 9), Mark("c", "correct", 0.1, 0.1)]
        statistics.add(combine(Marking({mark.key: mark for mark in marks}), [], [], []), 1)
    assert statistics.steps["a"].discrimination == pytest.approx(correlation(first, rest), abs=1e-12)
    assert statistics.steps["c"].discrimination is None


def test_the_histogram_holds_graded_scores_with_bounds_in_the_upper_bin():
    def score(points, state=State.GRADED):
        return Score((ItemScore(None, state, points and Decimal(points), Decimal(7)),))

    scores = [*map(score, ["0", "2.09", "2.1", "7"]), score("5", State.PENDING), score(None, State.MISSING)]
    assert distribution(scores).bins == [1, 0, 1, 1, 0, 0, 0, 0, 0, 1]


def test_one_student_in_600_is_neither_nobody_nor_everybody():
    assert [percent(count / 600) for count in (0, 1, 599, 600)] == [0, 1, 99, 100]
