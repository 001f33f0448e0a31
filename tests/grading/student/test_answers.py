from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from courses.models import Extension
from courses.request_time import RECEIVED_AT
from exercises.versions import publish
from grading.models import Draft, Sheet, Submission
from grading.services.drafts import draft_answers
from grading.services.scores import score_for
from grading.tasks import sweep
from tests.support.environment import PASSWORD
from tests.support.sheets import STRIP, change, graded, png, right_answers, sheet_of
from tests.support.student_pages import Tab, outcomes, url

pytestmark = pytest.mark.django_db

HOUR = timedelta(hours=1)


def as_typed(sheet):
    variant = sheet.variant()
    position = variant.exercise.steps["face"].order(variant.seed).index("bottom")
    return {**right_answers(sheet), "face": str(position)}


def test_all_five_kinds_of_step_go_through_the_plain_form(own, sheet):
    tab = Tab.open(own, sheet).type(**as_typed(sheet), sketch="Over the wall\r\nand <b>hooked</b>")
    page = tab.press(action="submit", **{"file.sketch": SimpleUploadedFile("sketch.png", png())})
    submission = graded(Submission.objects.get())
    assert submission.receipt in page.words
    assert (submission.points, submission.pending_points) == (13, 2)
    assert (submission.answers["face"], submission.uploads.get().step_key) == ("bottom", "sketch")
    assert "Over the wall\nand &lt;b&gt;hooked&lt;/b&gt;" in page.response.text
    assert Tab.open(own, sheet)["face"] == tab["face"]


def test_typing_shows_the_reading_and_uses_no_attempt(own, sheet):
    reply = Tab.open(own, sheet).type(g_k="0,008 MPa", q_d="1,293 kPa", m_d="3 kg", bars="d12/150").autosave()
    readings = {key: " ".join(reading["text"].split()) for key, reading in reply["readings"].items()}
    assert (readings["g_k"], readings["bars"]) == ("Read as 8 kN/m²", "Read as Ø12@150")
    assert reply["readings"]["q_d"]["choices"] == ["1.293 kPa", "1293 kPa"]
    assert reply["readings"]["m_d"]["problem"]
    assert not Submission.objects.exists()
    assert Tab.open(own, sheet)["g_k"] == "0,008 MPa"


def test_the_reading_is_the_same_whether_right_or_wrong(own, sheet, assignment, classmate, client_for):
    answers = {key: text for key, text in right_answers(sheet).items() if key != "face"}
    other = Tab.open(client_for(classmate), sheet_of(classmate, assignment))
    assert Tab.open(own, sheet).type(**answers).autosave() == other.type(**answers).autosave()


def test_required_units_are_asked_for_and_not_shown(own, sheet, assignment):
    change(assignment, require_units=True)
    tab = Tab.open(own, sheet)
    assert "kNm/m" not in tab.words
    assert "unit is missing" in tab.type(m_d="40").autosave()["readings"]["m_d"]["text"]


def test_unreadable_answers_warn_first_and_the_rest_is_marked(own, sheet):
    warning = Tab.open(own, sheet).type(**{**as_typed(sheet), "g_k": "eight"}).submit()
    assert "1 answer cannot be read" in warning.words
    assert not Submission.objects.exists() and draft_answers(sheet)["g_k"] == "eight"

    again = warning.type(v_d="1,293").press(anyway=warning.buttons["anyway"])
    assert "2 answers cannot be read" in again.words
    again.press(anyway=again.buttons["anyway"])
    submission = graded(Submission.objects.get())
    marks = outcomes(own.get(submission.get_absolute_url()))
    assert (marks["g_k"], marks["q_d"], submission.points) == ("unreadable", "correct", 11)


def test_the_last_attempt_warns_of_blanks(own, sheet, assignment):
    change(assignment, max_attempts=1)
    warning = Tab.open(own, sheet).type(g_k="8").submit()
    assert "your last attempt, and 10 steps are unanswered" in warning.words
    for _click in range(2):
        page = warning.press(anyway=warning.buttons["anyway"])
    assert Submission.objects.get().receipt in page.words


def test_enter_presses_a_button_that_only_saves(own, sheet):
    for tab in (Tab.open(own, sheet), Tab.open(own, sheet).type(g_k="eight").submit()):
        page = tab.response.text
        first = min(page.index("<button", page.index('id="sheet"')), f'{page}<button form="'.index('<button form="'))
        assert 'value="save"' in page[first : page.index(">", first)]


def test_a_refused_file_stops_the_submission(own, sheet):
    page = Tab.open(own, sheet).type(g_k="8").press(action="submit", **{"file.": SimpleUploadedFile("a.doc", b"text")})
    assert "not a PDF, JPEG or PNG" in page.words
    assert page["g_k"] == "8" and not Submission.objects.exists()


@pytest.mark.parametrize("base", ["", "[]", '{"g_k": 5}', '{"g_k": ["", null]}', "[" * 5000])
def test_odd_input_is_kept_as_text(own, sheet, base):
    tab = Tab.open(own, sheet).type(g_k="1\x002", q_d="9" * 5000, face="99", nonesuch="1")
    tab.fields["base"] = base
    readings = tab.autosave()["readings"]
    assert readings["g_k"]["problem"] and "longer than" in readings["q_d"]["text"]
    assert draft_answers(sheet).keys() == {"g_k", "q_d"}


class TestAnOldTab:
    def test_different_fields_merge(self, own, sheet):
        old, new = Tab.open(own, sheet), Tab.open(own, sheet)
        new.type(g_k="8").autosave()
        assert old.type(q_d="15").autosave()["conflicts"] == []
        assert draft_answers(sheet) == {"g_k": "8", "q_d": "15"}

    def test_it_does_not_overwrite_a_newer_answer(self, own, sheet):
        old, new = Tab.open(own, sheet), Tab.open(own, sheet)
        new.type(g_k="8").autosave()
        assert old.type(g_k="7").autosave()["conflicts"] == ["g_k"]
        assert draft_answers(sheet) == {"g_k": "8"}

    def test_its_own_save_with_a_lost_reply_is_no_conflict(self, own, sheet):
        tab = Tab.open(own, sheet)
        tab.type(g_k="8").autosave()
        tab.fields["base"] = '{"g_k": ["", "8"]}'
        assert tab.type(g_k="").autosave()["conflicts"] == []
        assert draft_answers(sheet) == {}

    def test_it_shows_newer_work_before_it_submits(self, own, sheet):
        old, new = Tab.open(own, sheet), Tab.open(own, sheet)
        new.type(g_k="8", q_d="15").autosave()
        page = old.type(g_k="7").submit()
        assert "Nothing was submitted" in page.words and "another tab or device: 8" in page.words
        assert (page["g_k"], page["q_d"]) == ("7", "15") and not Submission.objects.exists()
        page.submit()
        assert Submission.objects.get().answers == {"g_k": "7", "q_d": "15"}

    def test_it_earns_credit_in_an_extension_granted_meanwhile(self, own, sheet, assignment, student):
        tab = Tab.open(own, sheet).type(**as_typed(sheet))
        change(assignment, due_at=timezone.now() - HOUR)
        refused = tab.submit()
        assert "has closed" in refused.words and refused["m_d"] == tab["m_d"]
        assert "has closed" in tab.autosave()["refusal"]
        assert not Draft.objects.exists() and not Submission.objects.exists()

        Extension.objects.create(assignment=assignment, membership=student, due_at=timezone.now() + HOUR)
        tab.submit()
        graded(Submission.objects.get())
        assert score_for(assignment, student).points == 13

    def test_its_options_mean_what_it_showed_also_after_a_correction(self, own, sheet):
        tab = Tab.open(own, sheet).type(**as_typed(sheet))
        extra = "".join(f"          other{n}: {{text: Elsewhere {n}}}\n" for n in range(6))
        corrected = publish(
            sheet.version.exercise, STRIP.replace("        correct: bottom", extra + "        correct: bottom")
        )
        Sheet.objects.update(version=corrected)
        tab.submit()
        submission = Submission.objects.get()
        assert (submission.answers["face"], submission.gradings.get().version) == ("bottom", corrected)


class TestAnExpiredSignIn:
    @pytest.fixture
    def own(self, client_for, student):
        return client_for(student, enforce_csrf_checks=True)

    def sign_in(self, page, member):
        request = page.response.request
        data = {**page.fields, "login": member.user.login, "password": PASSWORD}
        return Tab(
            page.client, page.client.post(f"{request['PATH_INFO']}?{request['QUERY_STRING']}", data, follow=True)
        )

    def test_the_answers_survive_signing_in_again(self, own, sheet, student):
        tab = Tab.open(own, sheet).type(**as_typed(sheet))
        Session.objects.all().delete()
        login = tab.submit()
        assert not Draft.objects.exists()
        back = self.sign_in(login, student)
        assert "not yet submitted" in back.words
        back.submit()
        assert graded(Submission.objects.get()).points == 13

    def test_whoever_signs_in_next_does_not_get_them(self, own, sheet, classmate):
        tab = Tab.open(own, sheet).type(g_k="8")
        Session.objects.all().delete()
        assert self.sign_in(tab.submit(), classmate).response.status_code == 404
        assert not Draft.objects.exists()

    def test_they_survive_a_token_that_changed_in_another_tab(self, own, sheet):
        tab = Tab.open(own, sheet).type(g_k="8")
        own.cookies["csrftoken"] = "x" * 32
        assert tab.submit()["g_k"] == "8"
        assert not Submission.objects.exists()

    def test_a_form_from_another_site_changes_nothing(self, own, sheet, student, assignment, classmate, client_for):
        foreign = Tab.open(client_for(classmate), sheet_of(classmate, assignment)).type(g_k="8").fields
        assert own.post(url("send", student, sheet.pk), {**foreign, "action": "submit"}).status_code == 403
        assert Tab.open(own, sheet)["g_k"] == ""


@pytest.mark.parametrize("address", ["action", "data-draft"])
def test_work_that_arrived_in_time_counts_although_it_is_read_after_the_hand_in(own, sheet, assignment, address):
    tab = Tab.open(own, sheet).type(g_k="7")
    tab.autosave()
    arrived = timezone.now()
    change(assignment, solutions_released_at=timezone.now())
    sweep()
    form = {**tab.type(g_k="8").fields, "base": '{"g_k": ["7"]}', "action": "submit"}
    own.post(tab.form[address], form, headers={RECEIVED_AT: arrived.isoformat()})
    assert draft_answers(sheet) == {"g_k": "7"}

    own.post(tab.form[address], form, **{RECEIVED_AT: arrived})
    sweep()
    last = Submission.objects.latest("attempt")
    assert (last.answers, last.submitted_at) == ({"g_k": "8"}, arrived)
