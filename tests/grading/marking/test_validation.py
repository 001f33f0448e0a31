from pathlib import Path

import pytest

from exercises.loader import load_text
from exercises.variants import make_variant
from grading.marking.validation import validate

STRIP = (Path(__file__).parents[2] / "samples/strip.yaml").read_text(encoding="utf-8")


def edited(old, new):
    assert old in STRIP
    return load_text(STRIP.replace(old, new, 1))


def test_a_sound_exercise_is_fit_and_its_rejections_are_counted():
    report = validate(load_text(STRIP), 60)
    assert report.fit
    assert report.findings == []
    assert report.rejected["l / h <= 28"] > 0
    assert report.draws == 60 + sum(report.rejected.values())
    assert 0 < report.verdicts["ok_shear"] < 1


@pytest.mark.parametrize(
    ("old", "new", "kind", "step", "fit"),
    [
        ("q_d * l / 2", "q_d * l / 2 * (l - 4 [m]) / (l - 4 [m])", "undefined", "v_d", False),
        ("dia: [8, 10, 12, 14, 16]", "dia: [8]", "undefined", "bars", False),
        ("example: Ø12@150", "example: Ø8@250", "example", "bars", False),
        ("formula: v_d / d", "formula: v_d / d * bars.dia / (16 [mm] - bars.dia)", "design", "tau", False),
        ("q_d * l^2 / 12", "q_d * l^2 / 8.03", "mistake", "m_d", True),
        ("tau <= tau_lim\n        margin: 2 %", "tau <= 1.001 * v_d / d", "close", "ok_shear", False),
        ("l / h <= 28", "l / h <= 2", "no_variant", "", False),
    ],
)
def test_each_kind_of_fault_is_found(old, new, kind, step, fit):
    report = validate(edited(old, new), 100)
    assert (kind, step) in {(finding.kind, finding.step) for finding in report.findings}
    assert report.fit is fit


def test_no_student_gets_a_variant_that_divides_by_zero():
    exercise = edited("q_d * l / 2", "q_d * l / 2 * (h - 200 [mm]) / (h - 200 [mm])")
    assert min(make_variant(exercise, seed).values["h"] for seed in range(50)) > 0.21
