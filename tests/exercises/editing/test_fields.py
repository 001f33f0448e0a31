import pytest

from exercises import library
from exercises.document import Document
from exercises.editing.fields import differences, set_fields, step_entry
from tests.support.sheets import STRIP

STEP = ("parts", 0, "steps", "a")
HEAD = "parts:\n  - key: p\n    steps:\n      a:"
TAIL = "\n\n      # about b\n      b: {formula: '0123'}\n"


@pytest.mark.parametrize(
    ("before", "change", "after"),
    [
        ("\n        formula: x  # why", {"formula": "y + 1"}, "\n        formula: y + 1  # why"),
        ("\n        formula: >-\n          x +\n          z", {"formula": "y"}, "\n        formula: y"),
        ("\n        formula: x +\n          z", {"formula": "y"}, "\n        formula: y"),
        (" {formula: x, unit: m}", {"formula": "min(x, 2 [m])"}, " {formula: 'min(x, 2 [m])', unit: m}"),
        (" {formula: x, unit: m}", {"tolerance": "2 %"}, " {formula: x, unit: m, tolerance: 2 %}"),
        ("\n        unit: m", {"tolerance": "2 %"}, "\n        unit: m\n        tolerance: 2 %"),
        ("\n        tolerance:\n          relative: 1 %", {"tolerance": "2 %"}, "\n        tolerance: 2 %"),
        ("\n        accept:\n        - x\n        - y", {"accept": ["Ø > 1"]}, "\n        accept:\n        - Ø > 1"),
        (" {formula: x}", {"formula": 'y"}\nz: {a: #'}, ' {formula: "y\\"}\\nz: {a: #"}'),
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_only_the_field_changes(before, change, after, newline):
    source = (HEAD + before + TAIL).replace("\n", newline)
    changed = set_fields(source, {(*STEP, name): value for name, value in change.items()})
    assert changed == (HEAD + after + TAIL).replace("\n", newline)


def test_every_formula_of_a_library_file_can_be_rewritten():
    source = library.source("composite-column")
    steps = {key: step for part in Document(source).data["parts"] for key, step in part["steps"].items()}
    keys = [key for key, step in steps.items() if "formula" in step]
    changes = {(*step_entry(source, key)[0], name): "7" for key in keys for name in ("formula", "tolerance")}
    found = differences(source, set_fields(source, changes))
    assert {place for place, _, _ in found} == {f"{key} · {name}" for key in keys for name in ("formula", "tolerance")}


def test_differences_name_the_place_and_both_values():
    changed = STRIP.replace("l^2 / 8", "l^2 / 9").replace("sign: any", "tolerance: {relative: 2 %, absolute: 1 kN/m}")
    assert differences(STRIP, changed) == [
        ("m_d · formula", "q_d * l^2 / 8", "q_d * l^2 / 9"),
        ("v_d · sign", "any", ""),
        ("v_d · tolerance", "", "2 %, 1 kN/m"),
    ]
