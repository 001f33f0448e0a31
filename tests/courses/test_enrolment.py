import pytest
from django.contrib.auth.hashers import MD5PasswordHasher
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from courses.enrolment.apply import enrol
from courses.models import Course, Membership, RosterUpload, User
from courses.roster import Person

MOODLE = (
    "Vorname,Nachname,ID-Nummer,E-Mail-Adresse,Gruppen\n"
    "Jörg,Müller,0012,joerg@example.org,Montag\n"
    "Ann,Example,0034,ann@example.org,\n"
)
CANVAS = (
    "Student,ID,SIS User ID,SIS Login ID,Section\n"
    "    Points Possible,,,,\n"
    '"Müller, Jörg",7,0012,jmueller,Montag\n'
    '"Example, Ann",8,0034,aexample,Montag\n'
)


@pytest.fixture
def upload(teacher, url):
    def send(text, encoding="utf-8"):
        return teacher.post(url("add_people"), {"file": SimpleUploadedFile("list.csv", text.encode(encoding))}).url

    return send


def students(course):
    return [
        (m.user.sort_name, m.user.login, m.user.matriculation, str(m.group or ""))
        for m in course.memberships.students().by_name()
    ]


def test_nothing_changes_until_the_preview_is_confirmed(teacher, upload, course):
    preview = upload(MOODLE, "cp1252")
    assert "Müller" in teacher.get(preview).text
    assert (User.objects.count(), course.groups.count()) == (1, 0)
    teacher.post(preview)
    teacher.post(preview)
    assert students(course) == [
        ("Example, Ann", "ann@example.org", "0034", ""),
        ("Müller, Jörg", "joerg@example.org", "0012", "Montag"),
    ]
    assert not RosterUpload.objects.exists()


def test_cancelling_forgets_the_list(teacher, upload, course):
    teacher.post(upload(MOODLE), {"cancel": ""})
    assert (students(course), RosterUpload.objects.count()) == ([], 0)


@pytest.mark.parametrize(
    "lists",
    [
        (MOODLE, MOODLE),
        (CANVAS, CANVAS),
        (MOODLE, CANVAS),
        (CANVAS, MOODLE),
        (MOODLE, MOODLE.upper()),
        (CANVAS, MOODLE.replace(",00", ",")),
        (MOODLE, MOODLE.replace("@example.org", "@example.com")),
        ("Vorname,Nachname\nJörg,Müller\nAnn,Example\n",) * 2,
        ("Vorname,Nachname,E-Mail\nJörg,Müller,j@example.org\nAnn,Example,a@example.org\n", CANVAS),
        ("joerg@example.org\nann@example.org\n", MOODLE),
    ],
)
def test_nobody_is_added_twice(teacher, upload, course, lists):
    for text in lists:
        teacher.post(upload(text))
    assert [row[0] for row in students(course)] == ["Example, Ann", "Müller, Jörg"]
    assert User.objects.count() == 3


def test_people_without_an_address_get_their_login_name(teacher, upload, course):
    teacher.post(upload(CANVAS))
    assert [row[1] for row in students(course)] == ["aexample", "jmueller"]


def test_namesakes_stay_two_people(instructor):
    enrol(instructor, [Person(1, "Anna", "Meier", matriculation="1")])
    enrol(
        instructor, [Person(1, "Anna", "Meier", email="a@example.org"), Person(2, "Anna", "Meier", matriculation="1")]
    )
    enrol(instructor, [Person(1, "Anna", "Meier", "b@example.org", "3")])
    assert sorted(row[1:3] for row in students(instructor.course)) == [
        ("a@example.org", ""),
        ("anna.meier", "1"),
        ("b@example.org", "3"),
    ]
    assert enrol(instructor, [Person(1, "Anna", "Meier")]).counts["skip"] == 1


def test_a_number_that_is_somebody_elses_is_reported_by_row(teacher, upload, student, course):
    preview = upload(MOODLE.replace("0034", "12345"))
    assert (3, "error", "In this course, the number belongs to Student Example.") in teacher.get(preview).context[
        "problems"
    ]
    teacher.post(preview)
    assert [row[0] for row in students(course)] == ["Example, Student", "Müller, Jörg"]


def test_an_account_from_another_course_is_reused_and_left_as_it_is(instructor, outsider, make_member):
    there = make_member(name="ann", course=outsider.course, matriculation="77")
    [entry] = enrol(instructor, [Person(1, "Other", "Name", "ann@example.org", "88")]).entries
    there.user.refresh_from_db()
    assert (entry.member.user, entry.member.locked) == (there.user, False)
    assert (there.user.name, there.user.matriculation) == ("Ann Example", "77")
    assert entry.notes == ["The account differs from the list and keeps: Ann Example, 77."]


def test_a_name_and_number_do_not_reach_a_strangers_account(instructor, outsider, make_member):
    there = make_member(name="ann", course=outsider.course, matriculation="77")
    [entry] = enrol(instructor, [Person(1, "Ann", "Example", matriculation="77", username="ann")]).entries
    assert entry.user != there.user
    assert entry.user.username == "ann-2"


def test_a_list_gives_no_address_to_an_account_shared_with_another_course(instructor, outsider):
    canvas = Person(1, "Ann", "Example", matriculation="77", username="aexample")
    enrol(outsider, [canvas])
    enrol(instructor, [canvas])
    enrol(instructor, [Person(1, "Ann", "Example", "mine@example.org", "77")])
    ann = User.objects.get(matriculation="77")
    assert (ann.email, ann.memberships.count()) == ("", 2)


def test_an_unknown_column_can_be_mapped(teacher, upload, course):
    preview = upload("Vorname;Nachname;E-Mail;Feld 7\nAnn;Example;ann@example.org;Blau\n")
    assert "4: Feld 7" in teacher.get(preview).text
    teacher.post(f"{preview}?group=3")
    assert students(course) == [("Example, Ann", "ann@example.org", "", "Blau")]


@pytest.mark.parametrize("query", ["email=99", "email=x", "header_row=500", "email=0&first_name=0"])
def test_an_impossible_mapping_adds_nobody_and_keeps_the_list(teacher, upload, course, query):
    preview = upload(MOODLE)
    page = teacher.post(f"{preview}?{query}&group=2").text
    assert ('class="notice bad"' in page, '<option value="2" selected>3: ID-Nummer' in page) == (True, True)
    assert ("Confirm the import" in page, students(course)) == (False, [])
    assert teacher.get(preview).context["plan"].counts["add"] == 2


def test_staff_rows_and_removed_people_need_a_tick(teacher, upload, course, student):
    Membership.objects.filter(pk=student.pk).update(removed_at=timezone.now())
    text = (
        "Status;Vorname;Nachname;E-Mail\ntutor;Tia;Example;tia@example.org\nautor;Student;Example;student@example.org\n"
    )
    teacher.post(upload(text))
    assert course.memberships.current().count() == 1
    teacher.post(upload(text) + "?with_staff=on&restore=on")
    assert sorted(course.memberships.current().values_list("role", flat=True)) == ["instructor", "student", "tutor"]


@pytest.mark.parametrize(
    ("form", "message"),
    [
        ({"text": ""}, "Either choose a file or paste rows."),
        ({"file": SimpleUploadedFile("list.pdf", b"%PDF-1.7\n\0\0")}, "PDF"),
        ({"file": SimpleUploadedFile("list.csv", b"")}, "empty"),
        ({"role": "student"}, "or at least a last name"),
        ({"role": "student", "email": "no address"}, "valid email"),
    ],
)
def test_unusable_input_is_named(teacher, url, form, message):
    page = teacher.post(url("add_people"), form)
    assert message in str(page.context["listing"].errors) + str(page.context["person"].errors)
    assert not RosterUpload.objects.exists()


def test_a_year_group_takes_few_statements_and_no_hashing(teacher, upload, course, monkeypatch):
    monkeypatch.setattr(MD5PasswordHasher, "encode", lambda *_: pytest.fail("a password was hashed"))
    rows = (f"First{n},Last{n},{n + 1:07},s{n}@example.org,Group {n % 10}" for n in range(600))
    preview = upload("\n".join([MOODLE.splitlines()[0], *rows]))
    with CaptureQueriesContext(connection) as queries:
        teacher.get(preview)
        teacher.post(preview)
    assert (course.memberships.students().count(), course.groups.count()) == (600, 10)
    assert len(queries) < 50


def test_the_same_instructors_next_course_needs_no_new_link(instructor, make_member):
    make_member(name="ann", verified=False)
    next_course = Membership.objects.create(
        course=Course.objects.create(title="Next"), user=instructor.user, role="instructor"
    )
    [entry] = enrol(next_course, [Person(1, email="ann@example.org")]).entries
    assert not entry.member.locked
