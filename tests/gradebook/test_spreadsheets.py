import pytest

from courses.models import Membership, User
from gradebook.exports.delimited import german_excel_csv, plain_csv
from gradebook.models import Rules
from grading.models import Void
from tests.support.gradebook import csv_rows, earn_10, earn_13, overdue, page_rows, records, url, workbook_of
from tests.support.sheets import STRIP, change, submit_work


def test_the_page_and_every_file_agree_and_a_zero_is_sent_as_a_zero(staff, four):
    def get(name):
        return staff.get(url(name, four[0]))

    assert [row[-1] for row in page_rows(get("gradebook"))] == ["1.33", "0", "pending 1.73", "– missing"]
    assert [row[6:8] for row in csv_rows(get("csv"))] == [
        ["Sheet 1 (max. 2)", "Sheet 1: Status"],
        ["1.33", "graded"],
        ["0", "graded"],
        ["1.73", "pending"],
        ["", "missing"],
    ]
    assert [row[6] for row in csv_rows(get("excel_csv"), ";")[1:]] == ["1,33", "0", "1,73", ""]
    grades, steps = workbook_of(get("xlsx"))
    assert [row[6] for row in grades.values][1:] == [row[11] for row in steps.values][1:] == [1.33, 0, 1.73, None]
    assert csv_rows(get("moodle"))[1:] == [["ada@example.org", "1.33"], ["bo@example.org", "0"]]
    assert [row[3::2] for row in csv_rows(get("canvas"))[2:]] == [["ada", "1.33"], ["bo", "0"]]


@pytest.mark.parametrize("language", ["en", "de"])
def test_1_33_stays_1_33_in_german_excel_and_zeros_lead(staff, four, course, language):
    Rules.objects.create(course=course, kind=Rules.Kind.GERMAN)
    german, plain, xlsx = (
        staff.get(url(name, four[0]), HTTP_ACCEPT_LANGUAGE=language) for name in ("excel_csv", "csv", "xlsx")
    )
    assert german.content.startswith(b"\xef\xbb\xbf")
    columns = (2, 6, 10, 11)  # matriculation number, points, percent, grade
    assert [csv_rows(german, ";")[1][n] for n in columns] == ['="001"', "1,33", "66,5", "3,0"]
    assert [csv_rows(plain)[1][n] for n in columns] == ["001", "1.33", "66.5", "3.0"]
    cells = [workbook_of(xlsx).worksheets[0][2][n] for n in columns]
    assert [(c.value, c.number_format) for c in cells] == [("001", "@"), (1.33, "0.00"), (66.5, "0.0"), (3, "0.0")]


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("1234567", "1234567"),
        ("1.2", '"=""1.2"""'),
        ("12E3", '"=""12E3"""'),
        ("1234567890123456", '"=""1234567890123456"""'),
        ('1"&A1&"', '"1""&A1&"""'),
        ("\t=1", "' =1"),
        ("＝1", "'＝1"),
        ("Müller; Ö", '"Müller; Ö"'),
    ],
)
def test_german_excel_is_kept_from_converting_text(text, written):
    assert german_excel_csv([[text]]).decode("utf-8-sig") == written + "\r\n"


def test_no_formula_begins_after_a_semicolon_or_a_line_break():
    assert plain_csv([["a;=1", "b\r\n=2"]]) == b"a;'=1,b =2\r\n"


def test_users_texts_stay_text_in_every_file(staff, four, strip, course):
    texts = ['=HYPERLINK("x")', "+1+1", "-2", "@SUM(A1)"]
    for member, text in zip(four, texts, strict=True):
        User.objects.filter(pk=member.user_id).update(last_name=text, first_name="<r>\x01</r>")
    Membership.objects.update(group=course.groups.create(name="=group"))
    change(strip, title="=1+1 'a/b' [c]: \"d\"\n?*\\ and far too long for a name")
    Rules.objects.create(course=course, kind="own", own_bands=[["0", "=grade"]])

    for name, delimiter in [("csv", ","), ("excel_csv", ";"), ("moodle", ","), ("canvas", ",")]:
        cells = [cell for row in csv_rows(staff.get(url(name, four[0])), delimiter) for cell in row]
        assert [cell for cell in cells if cell.startswith(tuple("=+-@")) and not cell.startswith('="00')] == []
    assert {row[0] for row in csv_rows(staff.get(url("csv", four[0])))[1:]} == {"'" + text for text in texts}
    response = staff.get(url("xlsx", four[0], strip.pk))
    assert 'filename="Structural-Design_1-1-a-b-c-d-and' in response["Content-Disposition"]
    for sheet in workbook_of(response):
        assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}
        assert {row[:2] for row in list(sheet.values)[1:]} == {(text, "<r> </r>") for text in texts}


def test_the_sheet_of_steps_adds_up_to_the_score(staff, instructor, student, classmate, strip):
    overdue(strip, late_penalty=50)
    earn_10(student, strip)
    Void.objects.create(item=strip.items.get(), step_key="face", author=instructor.user, reason="Unclear")
    submit_work(student, strip, g_k="?", face="top", tau="", ok_shear="", sketch="In words")
    rows = records(list(workbook_of(staff.get(url("xlsx", student)))["Steps 1.1 Sheet 1"].values))
    own = rows["student"]
    assert [own[name] for name in ("Attempt", "Sum of the steps", "Late penalty in percent", "Points")] == [
        2,
        10,
        50,
        5,
    ]
    assert sum(value or 0 for name, value in own.items() if "(max." in name) == 10
    keys = ("g_k", "m_d", "tau", "face", "sketch")
    assert [own[f"{key}: Outcome"] for key in keys] == ["unreadable", "correct", "blank", "voided", "pending"]
    assert [value for name, value in own.items() if name.startswith(keys) and "(max." in name] == [0, 2, 0, 1, None]
    assert set(list(rows["classmate"].values())[6:]) == {"missing", None}


def test_a_file_for_one_assignment_or_one_group(staff, student, classmate, strip, make_assignment, course, outsider):
    twin = make_assignment(STRIP)
    earn_13(student, strip)
    earn_10(student, twin)
    whole = records(csv_rows(staff.get(url("csv", student))))["student"]
    assert [whole[f"{title} (max. 15)"] for title in ("Sheet 1", "Sheet 1 #2")] == ["13", "10"]
    assert whole["Total (max. 30)"] == "23"
    classmate.group = course.groups.create(name="Monday")
    classmate.save()
    rows = csv_rows(staff.get(url("csv", student, twin.pk), {"group": "none"}))
    assert [row[4:] for row in rows[1:]] == [["student", "", "10", "graded"]]
    assert staff.get(url("csv", student), {"group": 99999}).status_code == 404
    assert staff.get(url("csv", student, make_assignment(course=outsider.course).pk)).status_code == 404
