import re
from datetime import timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.models import Extension, Group, SolutionView
from exercises import library
from grading.models import Sheet, Submission
from grading.services.scores import State, score_for
from grading.services.uploads import add_upload
from tests.support.sheets import STRIP, change, graded, png, sheet_of, submit_work
from tests.support.student_pages import Tab, outcomes, url, words

pytestmark = pytest.mark.django_db

HOUR = timedelta(hours=1)


@pytest.mark.parametrize("name", library.names())
def test_each_library_exercise_has_a_sheet_and_a_breakdown(make_assignment, student, own, name):
    assignment = make_assignment(name)
    sheet = sheet_of(student, assignment, seed=1)
    asked = sheet.exercise().asked
    assert re.findall(r'data-step="(\w+)"', Tab.open(own, sheet).response.text) == list(asked)
    submission = submit_work(student, assignment)
    change(assignment, solutions_released_at=timezone.now())
    page = own.get(submission.get_absolute_url(), headers={"Accept-Language": "de"})
    assert outcomes(page) == {key: "blank" if step.kind == "manual" else "correct" for key, step in asked.items()}


def test_chosen_parts_ask_only_their_steps_and_hand_over_what_they_need(make_assignment, student, own):
    assignment = make_assignment(STRIP, STRIP)
    assignment.items.filter(position=1).update(parts=["design"])
    page = Tab.open(own, sheet_of(student, assignment, 1))
    assert re.findall(r'data-step="(\w+)"', page.response.text) == ["a_s_req", "bars", "a_s_prov", "tau", "ok_shear"]
    assert "From other parts Span moment" in page.words
    assert sheet_of(student, assignment, 0).get_absolute_url() in page.response.text
    assert submit_work(student, assignment, position=1).points == 7


def test_nothing_of_a_sheet_shows_before_it_opens(make_assignment, student, own):
    upcoming = make_assignment(STRIP, opens_at=timezone.now() + HOUR, practice="always")
    hidden = make_assignment(STRIP, published=False)
    for address in (url("sheet", student, upcoming.pk), url("practice", student, upcoming.pk, upcoming.items.get().pk)):
        page = words(own.get(address, follow=True))
        assert "Coming up" in page and "slab" not in page
    assert own.get(url("sheet", student, hidden.pk)).status_code == 404
    assert not Sheet.objects.exists()


def test_the_list_tells_where_each_exercise_stands(make_assignment, student, own):
    assignment = make_assignment(STRIP, STRIP, STRIP, due_at=timezone.now() - HOUR, late_penalty=50)
    change(assignment, late_until=timezone.now() + HOUR)
    first = submit_work(student, assignment)
    Tab.open(own, sheet_of(student, assignment, 1)).type(g_k="8").autosave()
    page = words(own.get(url("assignments", student)))
    assert re.search(r"Submitted Late −50\S+% 5.5 / 15 2 attempts left .*Draft, not submitted .*Not started", page)
    Tab.open(own, first.sheet).type(g_k="1").autosave()
    assert "Later changes not submitted" in words(own.get(url("assignments", student)))


def test_a_student_who_comes_back_after_the_deadline_finds_the_draft_handed_in(own, sheet, assignment):
    Tab.open(own, sheet).type(g_k="8").autosave()
    change(assignment, solutions_released_at=timezone.now())
    assert "Your draft was handed in" in Tab.open(own, sheet).words


class TestPractice:
    def practise(self, client, member, assignment, fresh=False):
        address = url("practice", member, assignment.pk, assignment.items.get().pk)
        return Tab(client, (client.post if fresh else client.get)(address, follow=True))

    def test_it_never_counts_and_gives_nothing_away(self, own, student, assignment):
        change(assignment, practice="always", max_attempts=1)
        for text in ("1", "2"):
            self.practise(own, student, assignment).type(g_k=text, face="0").submit()
        submission = graded(Submission.objects.latest("pk"))
        page = own.get(submission.get_absolute_url())
        assert (submission.attempt, outcomes(page)["g_k"]) == (2, "wrong")
        assert "face" not in outcomes(page) and "Expected" not in words(page)
        assert own.get(url("work_solution", student, submission.sheet_id)).status_code == 403
        assert score_for(assignment, student).state is State.MISSING
        assert submit_work(student, assignment).attempt == 1

    def test_fresh_numbers_come_only_on_request(self, own, student, assignment):
        change(assignment, practice="always")
        first, again, fresh = (self.practise(own, student, assignment, fresh).form["action"] for fresh in (0, 0, 1))
        assert first == again != fresh

    @pytest.mark.parametrize("mode", ["off", "released"])
    def test_it_is_open_only_when_the_assignment_says_so(self, own, student, assignment, mode):
        change(assignment, practice=mode)
        assert "Practice is not open" in self.practise(own, student, assignment, fresh=True).words
        assert not Sheet.objects.exists()

    def test_its_solution_closes_the_graded_sheet_too(self, own, student, assignment, sheet):
        change(assignment, practice="released", solutions_released_at=timezone.now())
        self.practise(own, student, assignment)
        assert own.get(url("work_solution", student, Sheet.objects.latest("pk").pk)).status_code == 200
        Extension.objects.create(assignment=assignment, membership=student, due_at=assignment.due_at + HOUR)
        assert "has closed" in Tab.open(own, sheet).words

    def test_an_assignment_for_practice_only_shows_everything(self, own, student, assignment):
        change(assignment, practice="only")
        Tab(own, own.get(url("sheet", student, assignment.pk), follow=True)).type(face="0").submit()
        page = own.get(graded(Submission.objects.get()).get_absolute_url())
        assert "face" in outcomes(page) and "Expected" in words(page)
        assert not Submission.objects.for_grades().exists()


class TestStaff:
    def test_a_trial_works_before_publishing_and_enters_no_grade(self, client_for, tutor, assignment):
        change(assignment, published=False, opens_at=timezone.now() + HOUR)
        staff = client_for(tutor)
        Tab(staff, staff.get(url("preview", tutor, assignment.pk), follow=True)).type(g_k="1").submit()
        assert "Expected" in words(staff.get(graded(Submission.objects.get()).get_absolute_url()))
        assert not Submission.objects.for_grades().exists()

    def test_they_see_exactly_what_the_student_sees(self, client_for, tutor, student, own, assignment):
        staff, query = client_for(tutor), f"?as={student.pk}"
        banner = "This is what Student Example sees. Nothing can be changed here. Back to your own view "
        submission = submit_work(student, assignment, g_k="1")
        for released in (None, timezone.now()):
            change(assignment, solutions_released_at=released)
            theirs = [staff.get(url("as_student", tutor, student.pk)), staff.get(submission.get_absolute_url() + query)]
            assert not SolutionView.objects.exists()
            mine = [own.get(url("assignments", student)), own.get(submission.get_absolute_url())]
            assert words(theirs[0]) == banner + words(mine[0])
            assert outcomes(theirs[1]) == outcomes(mine[1])
            assert ("Expected" in words(theirs[1])) == ("Expected" in words(mine[1])) == bool(released)

    def test_a_look_at_an_unopened_sheet_shows_its_numbers_and_stores_nothing(
        self, client_for, tutor, student, own, assignment
    ):
        address = url("sheet", student, assignment.pk)
        theirs = client_for(tutor).get(f"{address}?as={student.pk}")
        assert not Sheet.objects.exists() and "data-draft" not in theirs.text
        givens = [re.search(r"<aside.*</aside>", page.text, re.DOTALL)[0] for page in (theirs, own.get(address))]
        assert givens[0] == givens[1]

    def test_the_list_filters_and_finds_a_receipt(self, client_for, tutor, student, classmate, assignment, course):
        submission = submit_work(student, assignment)
        change(classmate, group=Group.objects.create(course=course, name="Monday"))

        def names(**query):
            page = client_for(tutor).get(url("submissions", tutor, assignment.pk), query)
            return re.findall(r"Example, (\w+)", page.text)

        assert names() == ["Classmate", "Student"]
        assert names(q=submission.receipt.lower()) == names(q="0012345") == names(status="submitted") == ["Student"]
        assert names(status="missing") == names(group=classmate.group_id) == ["Classmate"]

    def test_the_list_takes_as_many_queries_for_any_class(self, client_for, tutor, make_member, assignment):
        staff, counts = client_for(tutor), []
        for size in (1, 4):
            for _ in range(size):
                submit_work(make_member(), assignment)
            with CaptureQueriesContext(connection) as queries:
                staff.get(url("submissions", tutor, assignment.pk))
            counts.append(len(queries))
        assert counts[0] == counts[1]


def test_work_is_for_its_owner_and_the_courses_staff(
    client_for, student, classmate, tutor, outsider, assignment, sheet
):
    upload = add_upload(sheet, "sketch", SimpleUploadedFile('a"b.png', png()), at=timezone.now())
    submission = submit_work(student, assignment)
    clients = [client_for(member) for member in (student, classmate, tutor, outsider)]

    def statuses(method, address):
        return [getattr(client, method)(address).status_code for client in clients]

    assert statuses("get", submission.get_absolute_url()) == [200, 404, 200, 404]
    assert statuses("get", upload.get_absolute_url()) == [200, 404, 200, 404]
    assert statuses("get", url("upload", outsider, upload.pk)) == [404] * 4
    assert statuses("get", url("submission", outsider, submission.pk)) == [404] * 4
    assert statuses("get", f"{sheet.get_absolute_url()}?as={student.pk}") == [403, 403, 200, 404]
    assert statuses("get", f"{submission.get_absolute_url()}?as={classmate.pk}") == [403, 403, 404, 404]
    assert statuses("post", url("retry", student, submission.pk)) == [403, 403, 302, 404]
    for name in ("draft", "files", "send"):
        assert statuses("post", f"{url(name, student, sheet.pk)}?as={student.pk}")[1:] == [404] * 3

    served = clients[0].get(upload.get_absolute_url())
    assert (served["Content-Type"], served["X-Content-Type-Options"]) == ("image/png", "nosniff")
    assert served.getvalue() == png() and "default-src 'none'" in served["Content-Security-Policy"]
    cached = {"If-None-Match": served["ETag"]}
    assert [client.get(upload.get_absolute_url(), headers=cached).status_code for client in clients[:2]] == [304, 404]


def test_an_assignment_that_closed_before_its_date_says_why(own, assignment, course):
    page, now = f"/courses/{course.pk}/work/", timezone.now()
    change(assignment, solutions_released_at=now - HOUR)
    assert "when the worked solution came out" in own.get(page).text
    change(assignment, due_at=now - 2 * HOUR)
    assert "when the worked solution came out" not in own.get(page).text
