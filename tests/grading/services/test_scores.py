from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from courses.models import Extension
from grading.models import GradeChange
from grading.services.points import recompute
from grading.services.scores import Scores, State, score_for
from grading.services.submitting import submit
from tests.support.sheets import STRIP, graded, sheet_of, submit_work

pytestmark = pytest.mark.django_db


def test_missing_ungraded_and_zero_are_distinct(make_assignment, student):
    assignment = make_assignment(STRIP)

    def seen():
        score = score_for(assignment, student)
        return score.state, score.points, score.max_points

    sheet = sheet_of(student, assignment)
    assert seen() == (State.MISSING, None, 15)
    submission, _ = submit(sheet, {"face": "top"})
    assert seen() == (State.PENDING, None, 15)
    graded(submission)
    assert seen() == (State.GRADED, 0, 15)


@pytest.mark.parametrize(("counting", "points"), [("best", 13), ("last", 12)])
def test_the_best_or_the_last_attempt_counts(make_assignment, student, counting, points):
    assignment = make_assignment(STRIP, counting=counting)
    submit_work(student, assignment)
    submit_work(student, assignment, face="top")
    assert score_for(assignment, student).points == points


def test_items_add_up_by_weight_and_chosen_parts(make_assignment, student):
    assignment = make_assignment(STRIP, STRIP, STRIP)
    assignment.items.filter(position=0).update(weight=Decimal("0.125"))
    assignment.items.filter(position=1).update(weight=2, parts=["loads"])
    submit_work(student, assignment, position=0)
    submit_work(student, assignment, position=1, v_d="")
    score = score_for(assignment, student)
    assert [item.points for item in score.items] == [Decimal("1.63"), 8, None]
    assert (score.points, score.max_points) == (Decimal("9.63"), Decimal("26.88"))


def test_a_late_penalty_falls_away_with_a_later_extension(make_assignment, student):
    now = timezone.now()
    assignment = make_assignment(
        STRIP, due_at=now - timedelta(hours=1), late_until=now + timedelta(days=1), late_penalty=20
    )
    submit_work(student, assignment)
    score = score_for(assignment, student)
    assert (score.points, score.late) == (Decimal("10.4"), True)
    Extension.objects.create(assignment=assignment, membership=student, due_at=now + timedelta(hours=1))
    score = score_for(assignment, student)
    assert (score.points, score.late) == (13, False)


def test_the_best_attempt_is_found_after_the_penalty(make_assignment, student):
    now = timezone.now()
    assignment = make_assignment(
        STRIP, due_at=now - timedelta(hours=1), late_until=now + timedelta(days=1), late_penalty=20
    )
    in_time = submit_work(student, assignment, at=now - timedelta(hours=2), face="top")
    submit_work(student, assignment)
    (item,) = score_for(assignment, student).items
    assert (item.points, item.counted.pk, item.late) == (12, in_time.pk, False)


def test_a_score_is_pending_while_a_person_could_raise_it(make_assignment, student, tutor):
    assignment = make_assignment(STRIP)
    first = submit_work(student, assignment, face="top", sketch="Bars run over the wall.")
    submit_work(student, assignment)
    score = score_for(assignment, student)
    assert (score.state, score.points) == (State.PENDING, 13)
    first.manual_marks.create(step_key="sketch", points=2, author=tutor.user)
    recompute(first, GradeChange.Kind.MANUAL, author=tutor.user)
    score = score_for(assignment, student)
    assert (score.state, score.points) == (State.GRADED, 14)


def test_a_class_takes_five_queries_and_no_step_data(make_assignment, make_member, django_assert_num_queries):
    assignments = [make_assignment(STRIP), make_assignment(STRIP, STRIP)]
    members = [make_member() for _ in range(3)]
    for member in members:
        for assignment in assignments:
            submit_work(member, assignment)
    with django_assert_num_queries(5) as queries:
        scores = Scores.load(assignments)
        assert [scores.get(each, member.pk).points for each in assignments for member in members] == [13] * 6
    assert not any("grading_grading" in query["sql"] or '"answers"' in query["sql"] for query in queries)
