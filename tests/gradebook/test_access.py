from django.urls import get_resolver

from tests.support.gradebook import url

# What the instructor, a tutor, the student, a classmate and another course's instructor get.
STAFF, INSTRUCTORS, OWNER = [200, 200, 403, 403, 404], [200, 403, 403, 403, 404], [200, 403, 200, 404, 404]
OF_COURSE = dict.fromkeys(["gradebook", "export", "csv", "excel_csv", "xlsx", "moodle", "canvas"], STAFF)
OF_COURSE["rules"] = INSTRUCTORS
OF_ASSIGNMENT = dict.fromkeys(["insight", "csv", "excel_csv", "xlsx"], STAFF)
OF_STUDENT = {"student": STAFF, "data": OWNER, "full_data": INSTRUCTORS, "anonymise": INSTRUCTORS}


def test_every_address_against_every_role(client, client_for, instructor, tutor, student, classmate, outsider, strip):
    names = {name for name in get_resolver().namespace_dict["gradebook"][1].reverse_dict if isinstance(name, str)}
    assert names == {*OF_COURSE, *OF_ASSIGNMENT, *OF_STUDENT}
    clients = [client_for(member) for member in (instructor, tutor, student, classmate, outsider)]
    for table, args in ((OF_COURSE, []), (OF_ASSIGNMENT, [strip.pk]), (OF_STUDENT, [student.pk])):
        for name, expected in table.items():
            address = url(name, student, *args)
            assert [each.get(address).status_code for each in clients] == expected, name
            assert client.get(address).url.startswith("/accounts/login/")
    for address in (url("rules", student), url("anonymise", student, student.pk)):
        refused = [each.post(address, {"kind": "german", "understood": "on"}).status_code for each in clients[1:]]
        assert refused == INSTRUCTORS[1:]


def test_only_the_courses_own_students_have_pages(staff, instructor, tutor, outsider, make_member):
    for member in (tutor, instructor, make_member(course=outsider.course)):
        assert {staff.get(url(name, instructor, member.pk)).status_code for name in OF_STUDENT} == {404}
