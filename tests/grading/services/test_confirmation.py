from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from grading.services.confirmation import steps_to_confirm
from grading.services.uploads import add_upload
from tests.support.sheets import STRIP, png, right_answers, sheet_of


def to_confirm(sheet, answers):
    return steps_to_confirm(sheet, sheet.exercise(), answers, at=timezone.now())


def test_with_attempts_to_spare_only_unreadable_answers_are_confirmed(make_assignment, student):
    sheet = sheet_of(student, make_assignment(STRIP, max_attempts=2))
    assert to_confirm(sheet, {"g_k": "eight", "q_d": "15", "m_d": " "}) == {"g_k"}


def test_on_the_last_attempt_unanswered_steps_are_too_unless_a_file_answers_them(make_assignment, student):
    sheet = sheet_of(student, make_assignment(STRIP, max_attempts=1))
    answers = {**right_answers(sheet), "g_k": "eight", "m_d": " "}
    assert to_confirm(sheet, answers) == {"g_k", "m_d", "sketch"}
    add_upload(sheet, "", SimpleUploadedFile("working.png", png()), at=timezone.now())
    assert to_confirm(sheet, answers) == {"g_k", "m_d"}


def test_an_empty_sheet_is_left_for_submitting_to_refuse(make_assignment, student):
    assert to_confirm(sheet_of(student, make_assignment(STRIP, max_attempts=1)), {}) == set()
