import pytest

from courses.roster import Person, RosterError, read_roster

HEADER = "First name,Last name,Email,Student ID"
ADA = "Ada,Muster,ada@example.org,0012345"


def read(*lines, **options):
    return read_roster("\n".join(lines).encode(), **options)


def problems(roster):
    return [(problem.row, problem.code) for problem in roster.problems]


@pytest.mark.parametrize(
    "header",
    [
        HEADER,
        "Vorname,Name,E-Mail-Adresse,Matr.-Nr.",
        "VORNAME(N),FAMILIENNAME,MAIL,MTKNR",
        "Given name,Surname,E-mail address (university),Matriculation no.",
        "first_name,last_name,email_address,ID number",
        "Name,Surname,Kontakt,Legi-Nr.",
        "Vorname*,Nachname*,eMail:,ID-Nummer",
    ],
)
def test_header_wordings(header):
    roster = read(header, ADA)
    assert roster.people == (Person(2, "Ada", "Muster", "ada@example.org", "0012345"),)
    assert not roster.problems


@pytest.mark.parametrize(
    ("header", "name", "first", "last", "doubtful"),
    [
        ("Name", "Muster, Ada Lea", "Ada Lea", "Muster", False),
        ("Full name", "Ada Lea von der Muster", "Ada Lea", "von der Muster", False),
        ("Name, Vorname", "Muster Ada", "Ada", "Muster", False),
        ("Name", "Ada Lea Muster", "Ada Lea", "Muster", True),
    ],
)
def test_full_names(header, name, first, last, doubtful):
    roster = read(f"{header};E-Mail", f"{name};ada@example.org")
    assert (roster.people[0].first_name, roster.people[0].last_name) == (first, last)
    assert problems(roster) == [(2, "name_split")] * doubtful


def test_canvas():
    roster = read(
        "Student,ID,SIS User ID,SIS Login ID,Section,Name (12)",
        ",,,,,Manual Posting",
        "    Points Possible,,,,,5",
        '"Muster, Ada",71,0012345,ada@example.org,Mon and Tue,4',
        '"Beispiel, Ben",72,,bbeispiel,Mon,',
        f'"Teilnehmer, Test",73,,{"ab12" * 10},Mon,',
        '"Student, Test",74,,,Mon,',
    )
    assert roster.people == (
        Person(4, "Ada", "Muster", "ada@example.org", "0012345", "ada@example.org", ("Mon", "Tue")),
        Person(5, "Ben", "Beispiel", "", "", "bbeispiel", ("Mon",)),
    )
    assert {problem.level for problem in roster.problems} == {"note"}


def test_moodle_with_several_groups_and_an_unused_id_column():
    roster = read("Vorname,Nachname,ID-Nummer,Matrikelnummer,Gruppen", 'Ada,Muster,,0012345,"A, B"')
    assert (roster.people[0].matriculation, roster.people[0].groups) == ("0012345", ("A", "B"))


def test_roles_in_a_column():
    statuses = ["dozent", "Kursadministrator", "Tutor/in", "Student, TA", "autor", "Kursmitglied", "user", "Warteliste"]
    roster = read("Rolle/Status;Vorname;Nachname;Benutzername", *(f"{s};A;B;u{n}" for n, s in enumerate(statuses)))
    assert [person.role for person in roster.staff] == ["instructor", "instructor", "tutor", "tutor"]
    assert [person.row for person in roster.people] == [6, 7, 8]
    assert problems(roster) == [(8, "unknown_role"), (9, "not_enrolled")]


def test_roles_and_groups_as_headings_between_people():
    roster = read(HEADER, "Tutoren", "T,T,t@example.org,", "Gruppe A", ADA, "Warteliste", "W,W,w@example.org,")
    assert [person.email for person in roster.staff] == ["t@example.org"]
    assert [(person.email, person.groups) for person in roster.people] == [("ada@example.org", ("Gruppe A",))]


@pytest.mark.parametrize(
    ("row", "code", "kept"),
    [
        ("Ben,Beispiel,ben@example,7654321", "bad_email", True),
        ("Ben,Beispiel,,7654321", "no_email", True),
        ("Ben,Beispiel,ben@example.org,7.65E+06", "bad_matriculation", True),
        ("Ben,Beispiel,ben@example.org,folgt", "bad_matriculation", True),
        (",Beispiel,ben@example.org,7654321", "no_name", True),
        ("Ben,Bei?piel,ben@example.org,7654321", "damaged_name", True),
        ("Ben,Beispiel,,", "no_identifier", True),
        ("Ben,Beispiel,Jr.,ben@example.org,7654321", "too_many_cells", False),
        (f"Ben,{'B' * 151},ben@example.org,", "cell_too_long", False),
        ("Exported on 3 March", "incomplete", False),
        ("Total,1", "not_a_person", False),
        ("Ada,MUSTER,ADA@example.org,12345", "duplicate", False),
        ("Ben,Beispiel,ada@example.org,7654321", "conflict", False),
        ("Ben,Beispiel,ben@example.org,0012345", "conflict", False),
    ],
)
def test_problems_by_row(row, code, kept):
    roster = read(HEADER, ADA, "", row)
    assert problems(roster) == [(4, code)]
    assert len(roster.people) == 1 + kept
    assert (roster.problems[0].level == "warning") == kept


def test_namesakes_and_odd_names_are_people():
    roster = read(HEADER, ADA, "Ada,Muster,ada2@example.org,", "Count,Null,,7654321", "=1+1,<b>x,x@example.org,")
    assert [person.first_name for person in roster.people] == ["Ada", "Ada", "Count", "=1+1"]


def test_id_number_may_be_letters():
    assert read(HEADER, "Ada,Muster,ada@example.org,amuster").people[0].matriculation == "amuster"


def test_repeated_person_gathers_groups():
    roster = read(f"{HEADER},Group", f"{ADA},A", f"{ADA},B")
    assert [person.groups for person in roster.people] == [("A", "B")]


def test_lost_leading_zero_is_reported_and_not_guessed():
    roster = read(HEADER, *(f"A,B,s{n}@example.org,{n}" for n in (1234567, 2234567, 3234567, 234567)))
    assert problems(roster) == [(5, "short_matriculation")]
    assert roster.people[-1].matriculation == "234567"


def test_person_above_the_header_is_reported():
    assert problems(read(ADA, HEADER, "Ben,Beispiel,ben@example.org,")) == [(1, "above_header")]


@pytest.mark.parametrize("between", ["\n", "; ", ", "])
def test_pasted_addresses(between):
    roster = read(f"Ada Muster <ada@example.org>{between}ben@example.org")
    assert [(p.last_name, p.email) for p in roster.people] == [("Muster", "ada@example.org"), ("", "ben@example.org")]


@pytest.mark.parametrize("top", [[], ["Imię,Nazwisko,Poczta,Album"]])
def test_unknown_columns_are_mapped_by_the_caller(top):
    unmapped = read(*top, ADA)
    assert unmapped.needs_mapping and not unmapped.people
    assert unmapped.sample == (tuple(ADA.split(",")),)
    mapped = read(*top, ADA, columns={"first_name": 0, "last_name": 1, "matriculation": 3})
    assert mapped.people == (Person(len(top) + 1, "Ada", "Muster", "ada@example.org", "0012345"),)


def test_mapping_overrides_and_switches_off():
    roster = read(HEADER, ADA, columns={"first_name": 1, "last_name": 0, "matriculation": None})
    assert roster.people == (Person(2, "Muster", "Ada", "ada@example.org"),)


def test_name_becomes_the_last_name_once_the_first_is_mapped():
    roster = read("Rufn.,Name,Mail", "Ada,Muster Beispiel,ada@example.org", columns={"first_name": 0})
    assert roster.people == (Person(2, "Ada", "Muster Beispiel", "ada@example.org"),)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"columns": {"email": 9}}, "no column 10"),
        ({"columns": {"email": 0, "username": 0}}, "two fields"),
        ({"header_row": 7}, "Row 7 is empty"),
    ],
)
def test_impossible_mapping(options, message):
    with pytest.raises(RosterError, match=message):
        read(HEADER, ADA, **options)
