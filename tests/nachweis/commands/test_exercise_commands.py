import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from nachweis.cli import main

ROOT = Path(__file__).parents[3]
STRIP = str(ROOT / "tests/samples/strip.yaml")


@pytest.fixture
def run(capsys):
    def run(*arguments):
        code = main([str(argument) for argument in arguments])
        return code, *capsys.readouterr()

    return run


@pytest.fixture
def sheet(tmp_path):
    def sheet(content, name="sheet.json"):
        (tmp_path / name).write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
        return tmp_path / name

    return sheet


def test_solve_gives_every_value_with_its_unit(run):
    solution = json.loads(run("solve", STRIP, "--set", "l=600 cm", "--json")[1])
    assert solution["givens"]["l"] == {"value": 6, "unit": "m", "si": 6}
    assert solution["steps"]["m_d"] == {
        "kind": "number",
        "value": 68.85,  # 15.3 · 6² / 8
        "unit": "kNm/m",
        "si": 68850,
        "max_points": 2,
        "answer": "68.85 kNm/m",
    }
    assert solution["steps"]["d"]["max_points"] == 0


def test_solve_prints_the_worked_solution(run):
    assert "47.81 kNm/m" in run("solve", STRIP)[1]


@pytest.mark.parametrize("decimal", ["point", "comma"])
@pytest.mark.parametrize("variant", [(), ("--seed", 5), ("--set", "l=7"), ("--seed", 5, "--set", "q_k=2.25")])
def test_the_answers_of_solve_earn_full_marks(run, sheet, variant, decimal):
    steps = json.loads(run("solve", STRIP, *variant, "--json")[1])["steps"]
    answers = sheet({key: step["answer"] for key, step in steps.items()})
    marked = json.loads(run("mark", STRIP, answers, *variant, "--decimal", decimal, "--json")[1])
    assert {key: s["outcome"] for key, s in marked["steps"].items() if s["outcome"] != "correct"} == {
        "sketch": "pending"
    }
    assert (marked["points"], marked["max_points"]) == (13, 15)


def test_mark_prints_one_line_for_each_sheet(run, sheet):
    first, second = sheet({"v_d": "38250 N/m", "tau": "?"}), sheet('{"m_d": 47.812, "g_k": null}', "second.json")
    one, two = map(json.loads, run("mark", STRIP, first, second, "--decimal", "comma", "--json")[1].splitlines())
    assert (one["steps"]["v_d"]["si"], one["steps"]["tau"]["si"], one["points"]) == (38250, None, 1)
    assert one["steps"]["tau"]["message"]
    assert two["points"] == 2


def test_mark_points_out_a_key_that_is_no_step(run, sheet):
    code, out, err = run("mark", STRIP, sheet({"M_d": "47.8", "g_k": "8"}))
    assert (code, "1 of 15 points" in out, 'did you mean "m_d"' in err) == (0, True, True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("solve", "no-such-thing"), "neither a file nor a library exercise"),
        (("solve", STRIP, "--set", "l"), "should look like"),
        (("solve", STRIP, "--set", "l=6 kN"), "force"),
        (("solve", STRIP, "--set", "L=6"), 'did you mean "l"'),
        (("solve", STRIP, "--set", "m_d=6"), "only a given or a choice"),
        (("solve", STRIP, "--set", "f_sd=0"), "a_s_req has no value for these numbers: it divides by zero"),
        (("mark", STRIP, "missing.json"), "missing.json cannot be read"),
        (("mark", STRIP, STRIP), "not valid JSON"),
        (("validate", STRIP, "--variants", 0), "between 1 and"),
    ],
)
def test_an_error_is_one_line_and_a_failing_exit(run, arguments, message):
    code, out, err = run(*arguments)
    assert (code, out, err.count("\n")) == (1, "", 1)
    assert message in err


def test_validate_exits_with_its_verdict(run, sheet):
    assert run("validate", STRIP, "--variants", 20)[0] == 0
    faulty = sheet(Path(STRIP).read_text(encoding="utf-8").replace("sign: any", "routes: [q_d * l]"), "route.yaml")
    code, _, err = run("validate", faulty, "--variants", 20)
    assert (code, "does not give the value of v_d" in err) == (1, True)


def test_a_seed_gives_the_same_variant_in_any_process_and_needs_no_data_folder(tmp_path):
    def solve(hash_seed):
        environment = os.environ | {"PYTHONHASHSEED": hash_seed, "NACHWEIS_DATA_DIR": str(tmp_path / "data")}
        command = [sys.executable, ROOT / "manage.py", "solve", STRIP, "--seed", "3", "--json"]
        return subprocess.run(command, env=environment, capture_output=True, check=True).stdout

    assert solve("1") == solve("2")
    assert not (tmp_path / "data").exists()
