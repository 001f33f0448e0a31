import io
import json
from datetime import timedelta
from zipfile import ZipFile

import pytest
from allauth.socialaccount.models import SocialAccount
from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from courses.models import Assignment, Membership, RosterUpload, SolutionView, User
from gradebook.models import Anonymisation
from grading.models import CopyFlag, Upload
from grading.services import decisions
from grading.services.jobs import request_grading
from grading.services.scores import score_for
from grading.services.sheets import fresh_sheet
from grading.services.submitting import submit
from grading.services.uploads import add_upload
from lti.models import Platform
from tests.support.gradebook import close, csv_rows, url
from tests.support.sheets import STRIP, change, graded, png, right_answers, sheet_of, submit_work


@pytest.fixture(autouse=True)
def _uploads(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path


@pytest.fixture
def zora(make_member):
    return make_member(name="zora", last_name="Quill", matriculation="0098765")


@pytest.fixture
def work(zora, strip, instructor, classmate):
    """13 of 15 points, with the student's name in every text that anybody can write."""
    by, sheet = instructor.user, sheet_of(zora, strip)
    add_upload(sheet, "sketch", SimpleUploadedFile("zora.png", png()), at=timezone.now())
    signed = "Zora says q = " + right_answers(sheet)["q_d"]
    submission = submit_work(zora, strip, g_k="5 zoras", q_d=signed, face="top", sketch="Drawn by Zora")
    decisions.mark_by_rubric(submission, "sketch", criteria=[0], comment="Zora, anchor them", by=by)
    decisions.override(submission, "g_k", points=1, reason="Zora meant well", by=by)
    submission.review_requests.create(step_key="g_k", message="Zora asks", answer="Dear Zora", answered_by=by)
    strip.extensions.create(membership=zora, extra_attempts=1, reason="Zora was ill")
    other = submit_work(classmate, strip, sketch="My own words")
    for flagged, source in ((submission, other.sheet), (other, sheet)):
        CopyFlag.objects.create(
            submission=flagged, source=source, version=sheet.version, fit_source={}, fit_own=[], note="Sat with Zora"
        )
    return submission


def archive(client, member, name="data"):
    return ZipFile(io.BytesIO(client.get(url(name, member, member.pk)).getvalue()))


def record(client, member, name="data"):
    return json.loads(archive(client, member, name).read("data.json"))


def first_submission(data):
    return data["assignments"][0]["sheets"][0]["submissions"][0]


def anonymise(client, member):
    return client.post(url("anonymise", member, member.pk), {"understood": "on"})


def whole_database():
    return {model.__name__: str(list(model._default_manager.values())).lower() for model in apps.get_models()}


def test_the_full_record_holds_everything_about_the_student_and_nobody_else(staff, zora, work):
    files = archive(staff, zora, "full_data")
    text = files.read("data.json").decode()
    for said in ("0098765", "Drawn by Zora", "anchor them", "meant well", "Zora asks", "Dear Zora", "ill", "Sat with"):
        assert said in text
    assert "classmate" not in text.lower() and "My own words" not in text
    submission = first_submission(json.loads(text))
    assert [files.read(path) for path in submission["uploads"]] == [png()]
    assert (submission["points"], submission["steps"]["face"]["expected_si"]) == (13, "bottom")


def test_a_student_gets_only_what_their_pages_show(client_for, zora, work, strip):
    client = client_for(zora)
    data = record(client, zora)
    submission = first_submission(data)
    # The right verdict is worth a point, which would tell that it is right.
    assert (data["assignments"][0]["score"]["points"], submission["points"]) == (12, 12)
    assert submission["withheld_steps"] == ["face", "ok_shear"] and "face" not in submission["steps"]
    assert "meant well" in str(data) and "Dear Zora" in str(data)
    for secret in ("expected", "seed", "copy_flag", "Sat with", "grade_log", "was ill", "compression"):
        assert secret not in str(data)

    change(strip, show_diagnosis=Assignment.Moment.RELEASED)
    data = record(client, zora)
    assert set(first_submission(data)["steps"]["g_k"]) == {"label", "outcome", "points", "max_points"}
    assert "Dear Zora" not in str(data)
    change(strip, show_outcomes=Assignment.Moment.RELEASED)
    assert "outcome" not in str(record(client, zora))
    change(strip, show_score=Assignment.Moment.RELEASED)
    data = record(client, zora)
    assert "points" not in str(data) and first_submission(data)["answers"]["sketch"] == "Drawn by Zora"

    close(strip)
    assert first_submission(record(client, zora))["points"] == 13
    assert not SolutionView.objects.exists()
    change(strip, opens_at=timezone.now() + timedelta(days=1))
    assert "givens" not in str(record(client, zora))
    change(strip, published=False)
    assert record(client, zora)["assignments"] == []


def test_a_lost_upload_is_named_and_the_rest_is_handed_out(staff, zora, work):
    upload = Upload.objects.get()
    upload.file.storage.delete(upload.file.name)
    assert record(staff, zora)["files_not_found"] == [f"uploads/{upload.pk}-zora.png"]


def test_anonymising_leaves_no_trace_of_the_student_but_their_scores(
    staff, instructor, zora, work, strip, client_for, tmp_path, django_capture_on_commit_callbacks
):
    SocialAccount.objects.create(user=zora.user, provider="university", uid="zora")
    RosterUpload.objects.create(course=zora.course, name="zora.csv", data=b"Zora")
    graded(submit(fresh_sheet(instructor, strip.items.get()), {"sketch": "A trial"})[0])
    signed_in = client_for(zora)
    with django_capture_on_commit_callbacks(execute=True):
        assert anonymise(staff, zora).status_code == 302

    traces = {name for name, rows in whole_database().items() if any(w in rows for w in ("zora", "quill", "0098765"))}
    assert traces == set()
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []
    assert "my own words" in whole_database()["Submission"] and "a trial" in whole_database()["Submission"]
    assert score_for(strip, zora).points == 13
    assert signed_in.get(url("data", zora, zora.pk)).status_code == 302
    assert [row[6] for row in csv_rows(staff.get(url("csv", zora))) if row[0].startswith("Anonymous")] == ["13"]
    assert "nonymous" not in staff.get(url("canvas", zora)).text
    assert staff.get(work.get_absolute_url()).status_code == 200
    assert "Anonymised by Instructor Example" in staff.get(url("student", zora, zora.pk)).text


def test_a_regrade_after_anonymising_gives_the_same_marks(staff, zora, strip):
    add_upload(sheet_of(zora, strip), "sketch", SimpleUploadedFile("a.png", png()), at=timezone.now())
    in_newtons = f"Zora [N/m] = {sheet_of(zora, strip).variant().values['v_d']:.1f}"
    submission = submit_work(zora, strip, g_k="Zora", bars="ask Zora", v_d=in_newtons)

    def outcomes():
        return {key: (mark.outcome, mark.points) for key, mark in submission.current_grading().marking.marks.items()}

    before = outcomes()
    anonymise(staff, zora)
    request_grading(submission)
    graded(submission)
    assert outcomes() == before and "zora" not in whole_database()["Submission"]
    assert [before[key][0] for key in ("sketch", "g_k", "v_d")] == ["pending", "unreadable", "correct"]


def test_the_same_person_in_another_course_is_untouched(staff, zora, work, outsider, make_assignment, client_for):
    elsewhere = Membership.objects.create(course=outsider.course, user=zora.user)
    other = make_assignment(STRIP, course=outsider.course)
    add_upload(sheet_of(elsewhere, other), "", SimpleUploadedFile("mine.png", png(9)), at=timezone.now())
    submit_work(elsewhere, other, sketch="Zora again")
    client = client_for(zora)
    before = record(client, elsewhere)
    anonymise(staff, zora)
    assert record(client, elsewhere) | {"exported_at": None} == before | {"exported_at": None}
    assert before["person"]["last_name"] == "Quill" and before["files_not_found"] == []
    assert client.get(url("data", zora, zora.pk)).status_code == 404
    assert "zora" not in str(record(staff, zora, "full_data")).lower()


def test_an_account_that_teaches_is_kept(staff, zora):
    User.objects.filter(pk=zora.user_id).update(can_teach=True)
    anonymise(staff, zora)
    assert User.objects.get(pk=zora.user_id).last_name == "Quill"
    assert Membership.objects.get(pk=zora.pk).user.last_name.startswith("Anonymous")


def test_nothing_changes_without_confirmation_or_while_the_marker_works(staff, zora, strip):
    sheet = sheet_of(zora, strip)
    submit(sheet, right_answers(sheet))
    assert "This field is required" in staff.post(url("anonymise", zora, zora.pk)).text
    assert "being marked right now" in anonymise(staff, zora).text
    assert User.objects.filter(last_name="Quill").exists() and not Anonymisation.objects.exists()


def test_the_record_names_the_students_own_lms_login(client_for, zora, classmate):
    platform = Platform.objects.create(name="Campus LMS", issuer="https://lms.example.org", client_id="1")
    context = platform.contexts.create(deployment_id="1", key="1", title="Class", course=zora.course)
    for member, subject in ((zora, "u-17"), (classmate, "u-18")):
        context.participants.create(membership=member, subject=subject, role="student")
    (login,) = record(client_for(zora), zora)["lms_logins"]
    assert (login["platform"], login["subject"]) == ("Campus LMS", "u-17")
