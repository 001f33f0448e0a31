from datetime import timedelta

import pytest

from courses.models import User
from tests.support.gradebook import close, csv_rows, earn_13, text_of, url
from tests.support.sheets import STRIP, change


def edit(member, **fields):
    User.objects.filter(pk=member.user_id).update(**fields)


@pytest.fixture
def get(staff, instructor):
    return lambda name, **query: staff.get(url(name, instructor), query)


@pytest.fixture
def class_of(strip, make_member):
    def make(*people):
        for fields in people:
            member = make_member()
            edit(member, **fields)
            earn_13(member, strip)

    return make


def test_the_files_are_as_each_system_wants_them_in_any_language(staff, four):
    edit(four[0], last_name="Özil")
    moodle, canvas = (staff.get(url(name, four[0]), HTTP_ACCEPT_LANGUAGE="de") for name in ("moodle", "canvas"))
    assert moodle.content == b"Email address,Sheet 1\r\nbo@example.org,0\r\nada@example.org,1.33\r\n"
    assert canvas.content.decode().splitlines() == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Sheet 1",
        "Points Possible,,,,,2",
        '"Example, Bo",,002,bo,,0',
        '"Özil, Ada",,001,ada,,1.33',
    ]


def test_the_page_names_who_is_left_out_and_why(get, four):
    edit(four[1], email="")
    moodle, canvas = text_of(get("export").text).split("Download for Moodle")[1].split("Download for Canvas")
    for said in ("The work is still to be marked 1 Cy Example", "Nothing was submitted 1 Di Example"):
        assert said in moodle and said in canvas
    assert "1 student is in the file." in moodle and "The identifier is missing 1 Bo Example" in moodle
    assert "2 students are in the file." in canvas


def test_missing_work_becomes_a_zero_only_on_request_and_once_time_is_over(get, four, strip, student):
    def sent(**query):
        return dict(csv_rows(get("moodle", identifier="username", **query))[1:])

    strip.extensions.create(membership=student, due_at=strip.due_at + timedelta(days=1))
    assert sent(zeros="on") == {"ada": "1.33", "bo": "0"}
    close(strip)
    assert sent() == {"ada": "1.33", "bo": "0"}
    assert sent(zeros="on") == {"ada": "1.33", "bo": "0", "di": "0"}


def test_empty_cells_come_only_when_asked_for_and_with_a_warning(get, four, make_assignment):
    earn_13(four[0], make_assignment(STRIP, title="Sheet 2"))
    assert all(all(row) for row in csv_rows(get("moodle"))) and "erases" not in get("export").text
    assert csv_rows(get("moodle", assignment="all"))[1:] == [
        ["ada@example.org", "1.33", "13"],
        ["bo@example.org", "0", ""],
    ]
    assert "1 cell is empty" in get("export", assignment="all").text
    assert [row[-1] for row in csv_rows(get("canvas", assignment="total"))] == ["Structural Design", "17", "14.33", "0"]


def test_moodle_gets_nobody_who_would_cancel_its_import(get, class_of):
    class_of(*({"matriculation": number} for number in ("007", "", "55", "55", "-1", "8", "9")))
    rows = csv_rows(get("moodle", identifier="matriculation", without="8; nobody@example.org"))
    assert rows == [["ID number", "Sheet 1"], ["007", "13"], ["9", "13"]]


def test_canvas_gets_nothing_that_could_hit_another_student(get, class_of):
    twin = {"first_name": "Ida", "last_name": "Twin", "email": ""}
    class_of(
        {**twin, "username": "ida.twin"},
        {**twin, "username": "ida.twin-2", "matriculation": "0042"},
        {**twin, "username": "itwin"},
        {"first_name": "A;B", "last_name": "Dots", "username": "dots", "matriculation": "12.345.678"},
    )
    assert [row[:4] for row in csv_rows(get("canvas"))[2:]] == [
        ["Dots, A,B", "", "", "dots"],
        ["Twin, Ida [0042]", "", "0042", ""],
        ["Twin, Ida [itwin]", "", "", "itwin"],
    ]
    assert "Known only by a name that another student has too" in get("export").text


@pytest.mark.parametrize(
    ("title", "header"),
    [("Sheet (2027)", "Sheet [2027]"), ("Final Score", "Final score"), ("Beams; slabs", "Beams, slabs")],
)
def test_no_title_makes_canvas_skip_the_column_or_fill_another(get, strip, title, header):
    change(strip, title=title)
    assert csv_rows(get("canvas"))[0][5:] == [header]


def test_a_choice_that_no_longer_exists_gives_no_file(get, strip, make_assignment):
    hidden = make_assignment(STRIP, published=False)
    assert get("moodle", assignment=hidden.pk).status_code == 404
    page = get("export", assignment=hidden.pk).text
    assert "Select a valid choice" in page and "Download for Moodle" not in page
