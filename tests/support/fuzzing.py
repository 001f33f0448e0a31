"""Seeded fuzzers. The suite runs a few rounds; `python -m tests.support.fuzzing ROUNDS [SEED]` runs more."""

import os
import random
import re
import sys
from contextlib import suppress

import django

TYPED = ["L", "q", "n", "ipe", "ipe.h", "0", "1", "2.5", "1e99", "1e-99", "3 [kN]", "2 [m]", "45°", "5 %", "pi", '"a"']
CALLS = ["sqrt", "abs", "min", "max", "if", "round", "ceil", "sum", "max_over", "defined", "row", "ln", "exp", "tan"]
CALLS += ["asin", "en1993.chi", "annulus.p_peak"]
NOISE = [*"()[]{}.,;:\"'\\^*/-+<>=#&!|%$ \t\n\0²π≤", "__class__", "import os", "9" * 400, "[m^9*m^9]", "1e", "٣"]
HOSTILE = ["", "x", "-1", "0", "1e99", "1e-99", "nan", "true", "L", "{L}", "{nope}", "$\\frac{$", "a" * 50, "ipe", "%"]
HOSTILE += ["<script>alert(1)</script>", "[a](javascript:alert(1))", "$\\text{<img src=x onerror=alert(1)>}$", "L/0"]
HOSTILE += ["![](figure:system)", '"><svg onload=alert(1)>', [], {}, ["1"], [["0", "0"]], {"en": "x"}, {"a": {}}]
YAML = [
    "&a ",
    "*a",
    "!!python/object ",
    "? ",
    "- ",
    "<<: ",
    "---\n",
    "%YAML 1.9\n",
    '"\\0"',
    '"\\ud800"',
    '"\\UFFFFFFFF"',
]


def formula(chance, depth=0):
    roll = chance.random()
    if depth > 3 or roll < 0.3:
        return chance.choice(TYPED if chance.random() < 0.96 else NOISE)
    if roll < 0.55:
        arguments = [formula(chance, depth + 1) for _ in range(chance.randint(1, 3))]
        name = chance.choice(CALLS)
        return f"{name}({', '.join([arguments[0], 'i', '1', arguments[-1]] if name == 'sum' else arguments)})"
    sign = chance.choice(["+", "-", "*", "*", "/", "^", "^", "<=", "==", "and"])
    return f"({formula(chance, depth + 1)} {sign} {formula(chance, depth + 1)})"


def try_formula(chance):
    """Whether it compiled. Anything but a clear refusal or a finite value raises."""
    from solver.errors import ExerciseError
    from solver.formula import compile_formula
    from solver.tables import all_tables
    from solver.units import parse_unit

    ipe = all_tables()["ipe"]
    types = {"L": parse_unit("m").dimension, "q": parse_unit("kN/m").dimension, "n": parse_unit("1").dimension}
    try:
        compiled = compile_formula(formula(chance), types | {"ipe": ipe})
    except ExerciseError:
        return False
    value = compiled.maybe({"L": 6.0, "q": -1e4, "n": 3.0, "ipe": ipe.rows["IPE 200"]})
    assert not isinstance(value, complex | int) or isinstance(value, bool), compiled.text
    assert not isinstance(value, float) or abs(value) < float("inf"), compiled.text
    return True


def mutated(chance, source):
    from authoring.editing.places import ROOT
    from exercises.document import read_document
    from exercises.editing import emitting
    from tests.authoring.test_rewriting import all_places

    if chance.random() < 0.25:
        at = chance.randrange(len(source))
        return source[:at] + chance.choice(NOISE + YAML) + source[at + chance.choice([0, 1, 20]) :]
    data = read_document(source).data
    spots = list(all_places(ROOT, data))[1:]
    place = chance.choice(spots)[0]
    value = chance.choice([None, formula(chance, 2), chance.choice(spots)[1], *chance.choices(HOSTILE, k=4)])
    return emitting.block(place.put(data, value))


def try_file(source):
    """Whether it loaded. Every form must open on it, and what loads must show, mark and hold no script."""
    from django.template.loader import render_to_string

    from authoring.forms import QUICK, form_for
    from authoring.formula_previews import formula_previews
    from authoring.inspection import inspect
    from authoring.models import OwnExercise
    from authoring.outline import completions, outline
    from authoring.views.previews import entry_preview_context
    from courses.models import Course
    from exercises.presentation import Presenter
    from exercises.typeset.values import Values
    from exercises.variants import make_variant
    from exercises.worked import worked_solution
    from grading.marking.validation import validate
    from grading.wording import in_words
    from solver.errors import ExerciseError

    found = inspect(source)
    assert found.exercise or found.problems
    assert all(in_words(problem.reason) for problem in found.problems)
    values = Values(found.example)
    completions(found, values)
    entries = [entry for section in outline(found, values, "") for entry in (section, *section.entries)]
    for at in [QUICK, "figure:system:0", "figure:system:3", *(entry.address for entry in entries)]:
        if form := form_for(found.data, at):
            assert form.shape
            formula_previews(form, values)
        if at in ("general", "given:L", "step:M_Ed", "step:governs", "part:part_1", "figure:system"):
            with suppress(ExerciseError):
                render_to_string(
                    "authoring/entry_preview.html", entry_preview_context(OwnExercise(course=Course()), found, at, None)
                )
    if found.exercise:
        with suppress(ExerciseError):
            variant = make_variant(found.exercise)
            show, exercise = Presenter(variant), found.exercise
            shown = [show.block(exercise.task), *map(show.figure, exercise.figures), repr(show.givens())]
            steps = [step for part in worked_solution(variant) for step in part.steps]
            shown += [words.html for step in steps for words in (step.label, step.note, step.working, step.answer)]
            for tag in re.findall(r"<[a-z][^>]*>", " ".join(shown)):
                assert not re.search(r'^<script|\son\w+=|href="javascript', re.sub(r'aria-label="[^"]*"', "", tag)), (
                    source
                )
            validate(exercise, 1)
    return found.exercise is not None


def main(rounds, seed=0):
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "tests.settings")
    django.setup()
    from tests.support.authoring_examples import EVERYTHING

    chance = random.Random(seed)
    print(sum(try_formula(chance) for _ in range(20 * rounds)), "of", 20 * rounds, "formulas compiled")
    print(sum(try_file(mutated(chance, EVERYTHING)) for _ in range(rounds)), "of", rounds, "files loaded")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
