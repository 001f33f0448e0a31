from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Course
from exercises import library
from exercises.models import ExerciseVersion
from grading import tasks
from grading.models import Correction, Grading, Sheet
from grading.services.corrections import regrade, runner
from grading.services.decisions import mark_by_rubric, override
from grading.services.scores import score_for
from grading.services.submitting import submit
from tests.support.sheets import STRIP, graded, sheet_of
from tests.support.staff import (
    FAULTY,
    RIGHT_MOMENT,
    apply,
    by_hand,
    correct,
    finish,
    hand_in,
    points,
    preview,
    url,
)


@pytest.fixture
def client(client_for, instructor):
    return client_for(instructor)


def outcome(client, submission, key):
    return next(row for row in client.get(submission.get_absolute_url()).context["rows"] if row.key == key).badge.name


def test_feedback_and_score_change_together_after_a_preview(client, client_for, instructor, faulty, student, classmate):
    item, right, lucky = faulty.items.get(), hand_in(student, faulty), hand_in(classmate, faulty, divisor=10)
    givens, versions, own = right.sheet.stored_variant, ExerciseVersion.objects.count(), client_for(student)

    correction = preview(client, item, "m_d", formula=RIGHT_MOMENT)
    page = client.get(url("correction", correction)).context
    assert [(each.sheet, each.before, each.after) for each, *_ in page["effects"]] == [
        (lucky.sheet, 7, 5),
        (right.sheet, 5, 7),
    ]
    steps = page["effects"][1][1][0]["steps"]
    assert [(step["either"].label, step["before"].badge.name, step["after"].badge.name) for step in steps] == [
        ("Span moment", "wrong", "correct"),
        ("Steel required", "follow_through", "correct"),
    ]
    assert (page["up"], page["down"], page["same"]) == (1, 1, 0)
    assert (points(right), outcome(own, right, "m_d"), ExerciseVersion.objects.count()) == (5, "wrong", versions)

    apply(client, correction)
    assert "0 of 2 students" in client.get(url("correction", correction)).text
    assert (points(right), outcome(own, right, "m_d")) == (5, "wrong")
    finish()
    assert (points(right), outcome(own, right, "m_d"), points(lucky)) == (7, "correct", 5)
    assert score_for(faulty, student).points == 7
    assert Sheet.objects.get(pk=right.sheet_id).stored_variant == givens

    change = right.changes.latest("pk")
    assert (change.kind, change.points_before, change.points_after) == ("regraded", 5, 7)
    assert (change.author, change.reason) == (instructor.user, "The key was wrong.")
    for address in (url("log", faulty), url("history", right), url("correction", correction)):
        assert "The key was wrong." in client.get(address).text
    earlier = client.get(url("earlier_result", right, right.gradings.earliest("pk").pk)).context
    assert (earlier["marking"].points, earlier["rows"][2].badge.name) == (5, "wrong")


def test_an_override_and_a_mark_stand(client, faulty, student, tutor):
    submission = hand_in(student, faulty, sketch="Bars at the bottom")
    override(submission, "m_d", points=Decimal("0.5"), reason="Half the idea", by=tutor.user)
    mark_by_rubric(submission, "sketch", criteria=[0], comment="", by=tutor.user)
    correction = correct(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT)
    assert points(submission) == Decimal("6.5")
    assert "The override stands" in client.get(url("correction", correction)).text


def test_with_new_points_an_override_keeps_its_share_and_a_mark_its_criteria(client, strip, student, tutor):
    item, submission = strip.items.get(), hand_in(student, strip, sketch="Anchored")
    override(submission, "m_d", points=Decimal("1.5"), reason="No working", by=tutor.user)
    mark_by_rubric(submission, "sketch", criteria=[1], comment="", by=tutor.user)
    preview(client, item, "m_d", points="4")
    correction = correct(client, item, "sketch", criterion1="3")
    # 5 from the other steps, three quarters of 4, and the criterion's 3.
    assert (points(submission), submission.max_points, correction.effects.get().after) == (11, 19, 11)
    assert score_for(strip, student).points == 11


def test_the_preview_shows_the_score_that_counts(client, faulty, student):
    faulty.items.update(weight=2)
    faulty.due_at, faulty.late_until = timezone.now() - timedelta(hours=1), timezone.now() + timedelta(hours=1)
    faulty.late_penalty = 50
    faulty.save()
    hand_in(student, faulty, v_d="")
    hand_in(student, faulty, divisor=10)
    effect = correct(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT).effects.get()
    assert (effect.before, effect.after, score_for(faulty, student).points) == (7, 6, 6)


def test_other_courses_and_the_library_keep_their_version(client, make_assignment, instructor, monkeypatch):
    monkeypatch.setattr(library, "source", lambda name: FAULTY)
    here = make_assignment("flat-slab").items.get()
    elsewhere = make_assignment("flat-slab", course=Course.objects.create(title="Other")).items.get()
    original = here.version
    first = correct(client, here, "m_d", formula=RIGHT_MOMENT).version
    elsewhere.refresh_from_db()
    assert (here.version.source, here.version.exercise.in_library) == (STRIP, False)
    assert elsewhere.version == original == original.exercise.versions.get()

    copied = make_assignment().items.create(version=first)
    assert correct(client, copied, "tau", points="2").version.exercise != first.exercise
    assert correct(client, here, "tau", points="3").version.exercise == first.exercise


def test_the_librarys_newer_version_is_adopted_the_same_way(client, make_assignment, student, monkeypatch):
    monkeypatch.setattr(library, "source", lambda name: FAULTY)
    assignment = make_assignment("flat-slab")
    item, submission = assignment.items.get(), hand_in(student, assignment)
    correct(client, item, "tau", points="3")
    assert "newer version" not in client.get(url("corrections", assignment)).text

    monkeypatch.setattr(library, "source", lambda name: STRIP)
    assert "replace your own corrections" in client.get(url("corrections", assignment)).text
    client.post(url("adopt", item))
    apply(client, finish())
    assert (finish().version.exercise.in_library, points(submission), submission.max_points) == (True, 7, 15)
    assert "newer version" not in client.get(url("corrections", assignment)).text


def test_a_version_that_does_not_fit_a_students_numbers_is_refused(client, make_assignment, student, monkeypatch):
    monkeypatch.setattr(library, "source", lambda name: STRIP)
    assignment = make_assignment("flat-slab")
    item = sheet_of(student, assignment).item
    monkeypatch.setattr(library, "source", lambda name: STRIP.replace("c_nom", "cover"))
    client.post(url("adopt", item))
    page = client.post(url("correction", finish()), {"reason": "Newer"}).text
    assert "does not work for every student" in page and "drawn without the given" in page
    assert assignment.items.get().version.source == STRIP


def test_a_changed_follow_through_credit_offers_a_regrade(client, strip, student):
    submission = hand_in(student, strip, divisor=10)
    assert "Preview a regrade" not in client.get(url("submissions", strip)).text
    strip.follow_through_credit = 50
    strip.save()
    assert "Preview a regrade" in client.get(url("submissions", strip)).text
    client.post(url("regrade", strip.items.get()))
    assert (finish().effects.get().after, points(submission)) == (4, 5)
    apply(client, finish())
    assert (finish().version, points(submission)) == (submission.sheet.version, 4)
    assert "Preview a regrade" not in client.get(url("submissions", strip)).text


def test_a_preview_cannot_be_applied_once_the_settings_have_moved(client, faulty):
    correction = preview(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT)
    faulty.follow_through_credit = 50
    faulty.save()
    assert "has changed since this preview" in client.post(url("correction", correction), {"reason": "Key"}).text
    assert faulty.items.get().version.source == FAULTY


def test_a_regrade_goes_on_after_a_crash_and_grades_nobody_twice(client, faulty, make_member, monkeypatch):
    monkeypatch.setattr(runner, "BATCH", 2)
    submissions = [hand_in(make_member(), faulty) for _ in range(5)]
    correction = apply(client, preview(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT))
    replace_result = regrade._replace_result

    def crash_at_the_fourth(correction, submission, marking):
        replace_result(correction, submission, marking)
        if submission == submissions[3]:
            raise SystemExit

    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(regrade, "_replace_result", crash_at_the_fourth)
        runner.run(correction.pk)
    assert [points(each) for each in submissions] == [7, 7, 5, 5, 5]

    assert runner.resume_lost(timezone.now()) == []
    Correction.objects.update(worked_at=timezone.now() - timedelta(minutes=1))
    monkeypatch.setattr(runner, "send", tasks.carry_on)
    monkeypatch.setattr(runner, "SLICE", 0)
    tasks.resume_corrections()
    apply(client, correction)
    assert (finish().state, finish().sheets_done) == ("done", 5)
    assert [(points(each), each.gradings.count()) for each in submissions] == [(7, 2)] * 5


def test_a_second_runner_on_the_same_job_changes_nothing(client, faulty, student, monkeypatch):
    submission = hand_in(student, faulty)
    correction = apply(client, preview(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT))

    def overtaken(*args):
        store = regrade.prepare_regrade(*args)
        monkeypatch.undo()
        runner.run(correction.pk)
        return store

    monkeypatch.setattr(runner, "prepare_regrade", overtaken)
    assert (finish().state, finish().sheets_done, submission.changes.count()) == ("done", 1, 2)


def test_work_that_arrives_meanwhile_ends_on_the_new_version(client, faulty, make_member, monkeypatch):
    before, during, after, straggler = (make_member() for _ in range(4))
    old_item, sheets = faulty.items.get(), [sheet_of(member, faulty) for member in (before, during, after)]

    def send(sheet):
        return submit(sheet, by_hand(sheet.stored_variant["givens"]))[0]

    apply(client, preview(client, old_item, "m_d", formula=RIGHT_MOMENT))
    arrived = [send(sheets[0])]  # its own job is still queued when the regrade comes by

    def with_a_submission_between_marking_and_storing(*args):
        store = regrade.prepare_regrade(*args)
        monkeypatch.undo()
        arrived.append(graded(send(sheets[1])))
        return store

    monkeypatch.setattr(runner, "prepare_regrade", with_a_submission_between_marking_and_storing)
    version = finish().version
    arrived.append(send(sheets[2]))
    from_old_tab = Sheet.objects.create(
        membership=straggler, item=old_item, version=old_item.version, stored_variant=sheets[0].stored_variant
    )
    arrived.append(graded(send(from_old_tab)))
    for pk in runner.resume_lost(timezone.now() + timedelta(minutes=1)):
        runner.run(pk)
    assert [(graded(each).points, each.current_grading().version) for each in arrived] == [(7, version)] * 4


def test_each_batch_takes_the_same_number_of_queries(client, faulty, make_member, monkeypatch):
    monkeypatch.setattr(runner, "BATCH", 2)
    for _ in range(6):
        hand_in(make_member(), faulty)
    correction, counts = apply(client, preview(client, faulty.items.get(), "m_d", formula=RIGHT_MOMENT)), set()
    for _ in range(3):
        with CaptureQueriesContext(connection) as queries:
            assert runner.run(correction.pk, seconds=0)
        counts.add(len(queries))
    assert len(counts) == 1 and Grading.objects.count() == 12


def test_a_void_gives_everyone_the_points_and_can_be_undone(client, strip, student, classmate):
    item, wrong, right = strip.items.get(), hand_in(student, strip, divisor=10), hand_in(classmate, strip)
    assert "required" in client.post(url("void", item, "m_d"), {"reason": " "}).text
    client.post(url("void", item, "m_d"), {"reason": "The supports were unclear."})
    assert "already been voided" in client.post(url("void", item, "m_d"), {"reason": "Again"}).text
    assert "Finished" in client.get(url("correction", finish())).text
    assert (points(wrong), points(right)) == (7, 7)
    client.post(url("void", item, "m_d"), {"reason": "They were clear.", "undo": ""})
    finish()
    assert list(wrong.changes.order_by("pk").values_list("kind", "points_after", "reason")) == [
        ("graded", 5, ""),
        ("void", 7, "The supports were unclear."),
        ("void_removed", 5, "They were clear."),
    ]
