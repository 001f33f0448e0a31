import io
import json

import pytest

from nachweis.commands.roster import main

LIST = "Status;Vorname;Name;E-Mail;Matr.-Nr.\ntutor;T;T;t@example.org;\nautor;Jürg;Muster;j@example.org;012\nautor;;X;;"


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text(LIST, encoding="utf-8")
    return path


def test_json(file, capsys):
    assert main([str(file), "--json"]) == 0
    output = json.loads(capsys.readouterr().out)
    fields = ("first_name", "last_name", "email", "matriculation")
    assert [[person[f] for f in fields] for person in output["people"]] == [["Jürg", "Muster", "j@example.org", "012"]]
    assert [person["role"] for person in output["staff"]] == ["tutor"]
    assert [(problem["row"], problem["level"]) for problem in output["problems"]] == [(4, "error")]


def test_table_on_a_terminal_without_umlauts(file, monkeypatch):
    terminal = io.TextIOWrapper(io.BytesIO(), encoding="ascii", write_through=True)
    monkeypatch.setattr("sys.stdout", terminal)
    assert main([str(file)]) == 0
    shown = terminal.buffer.getvalue().decode()
    assert r"J\xfcrg" in shown and "Students: 1. Staff: 1." in shown and "Error: Row 4" in shown


def test_columns_can_be_chosen(file, capsys):
    file.write_text("Muster,Ada,ada@example.org")
    assert main([str(file), "--json", "--column", "last_name=1", "--column", "first_name=2"]) == 0
    assert json.loads(capsys.readouterr().out)["people"][0]["first_name"] == "Ada"


@pytest.mark.parametrize(
    ("content", "message"),
    [(None, "No such file"), ("", "is empty"), ("Vorname,Name,Mail", "no students"), ("a,b\nc,d", "--column")],
)
def test_error_is_one_line_on_standard_error(tmp_path, capsys, content, message):
    path = tmp_path / "list.csv"
    if content is not None:
        path.write_text(content)
    assert main([str(path), "--json"]) == 1
    out, err = capsys.readouterr()
    assert not out and message in err and err.count("\n") == 1
