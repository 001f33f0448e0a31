"""Building one step from its entry in an exercise file."""

from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from typing import Any

from exercises.exercise import Kind, Mistake, Step, Tolerance
from exercises.quantities import expand, find_table, read_quantity, read_share, read_value
from exercises.schema import StepSpec
from solver.choices import Choice
from solver.errors import ExerciseError
from solver.formula import Formula, compile_formula
from solver.formula.syntax import Call, Node, Quoted
from solver.messages import Message
from solver.units import Unit, parse_unit
from solver.values import Plain, Table, Type

# Prefixes an error with the line of the field that is being read.
At = Callable[..., AbstractContextManager[None]]

_COMMON = {"label", "symbol", "hint", "note", "clause", "points"}
_FIELDS: dict[Kind, set[str]] = {
    "number": {"formula", "unit", "digits", "show", "tolerance", "sign", "mistakes", "part_credit"},
    "choice": {"choose", "unit", "digits", "show", "accept", "prefer", "weight", "waste", "example", "needs"},
    "verdict": {"verdict", "show", "margin", "wording", "needs"},
    "select": {"options", "correct", "formula", "show", "margin", "shuffle"},
    "manual": {"rubric", "input"},
}


def kind_of(spec: StepSpec) -> Kind:
    marks: dict[Kind, object] = {
        "choice": spec.choose,
        "verdict": spec.verdict,
        "select": spec.options,
        "manual": spec.rubric,
        "number": spec.formula,
    }
    kind = next((kind for kind, mark in marks.items() if mark), None)
    if kind is None:
        raise ExerciseError(
            Message("a step needs one of formula, choose, verdict, options or rubric"),
            for_forms=Message("this step is not filled in yet"),
        )
    if stray := spec.model_fields_set - _COMMON - _FIELDS[kind]:
        names = ", ".join(sorted(stray))
        raise ExerciseError(Message("a %(kind)s step has no use for %(names)s", kind=kind, names=names))
    return kind


def table_or_unit(table: str | None, unit: str | None) -> Table | Unit:
    if table and unit:
        raise ExerciseError(Message("a row of a table has no unit"))
    return find_table(table) if table else parse_unit(unit or "1")


def declared_type(spec: StepSpec) -> Type:
    kind = kind_of(spec)
    if kind not in ("number", "choice"):
        return Plain.TRUTH if kind == "verdict" else Plain.TEXT
    declared = table_or_unit(spec.choose.table if spec.choose else None, spec.unit)
    return declared.dimension if isinstance(declared, Unit) else declared


def compile_for(text: str, types: Mapping[str, Type], key: str, unit: Unit | None) -> Formula:
    """Compile a formula that stands for the given or step `key`."""
    return compile_formula(text, types, types[key], unit)


def build_step(key: str, spec: StepSpec, types: Mapping[str, Type], relative: float, at: At) -> Step:
    kind = kind_of(spec)
    kind_type = types.get(key, Plain.TEXT)
    unit = None if isinstance(kind_type, Plain | Table) else parse_unit(spec.unit or "1")
    if spec.show and spec.points:
        raise ExerciseError(Message("a step cannot be both shown and asked"))
    with at("margin"):
        margin = read_share(spec.margin) if spec.margin else None
    fields: dict[str, Any] = {"points": spec.points}
    if kind == "number":
        fields |= _number(key, spec, types, parse_unit(spec.unit or "1"), relative, at)
    elif kind == "choice":
        fields |= _choice(key, spec, types, at)
    elif kind == "verdict":
        with at("verdict"):
            fields |= {"rule": compile_formula(spec.verdict or "", types, Plain.TRUTH), "wording": spec.wording}
    elif kind == "select":
        fields |= {"rule": _select(spec, types), "options": spec.options, "shuffle": spec.shuffle}
    else:
        total = sum(criterion.points for criterion in spec.rubric)
        if spec.points and abs(spec.points - total) > 1e-9:
            raise ExerciseError(
                Message(
                    "the rubric adds up to %(total)s points, but the step has %(points)s",
                    total=f"{total:g}",
                    points=f"{spec.points:g}",
                )
            )
        fields |= {"rule": None, "rubric": tuple(spec.rubric), "input": spec.input, "points": total}
    return Step(
        key=key,
        kind=kind,
        label=spec.label,
        symbol=spec.symbol,
        type=kind_type,
        unit=unit,
        digits=spec.digits,
        show=spec.show,
        hint=spec.hint,
        note=spec.note,
        clause=spec.clause,
        needs=None if spec.needs is None else tuple(spec.needs),
        margin=margin,
        **fields,
    )


def _number(key: str, spec: StepSpec, types: Mapping[str, Type], unit: Unit, relative: float, at: At) -> dict[str, Any]:
    with at("formula"):
        rule = compile_for(spec.formula or "", types, key, unit)
    tolerance = Tolerance(relative)
    if spec.tolerance:
        with at("tolerance"):
            tolerance = Tolerance(
                read_share(spec.tolerance.relative or "0 %"), read_quantity(spec.tolerance.absolute or "0", unit)
            )
            if tolerance.absolute < 0:
                raise ExerciseError(Message("a tolerance cannot be negative"))
    mistakes = []
    for index, mistake in enumerate(spec.mistakes):
        with at("mistakes", index):
            formula = compile_for(mistake.formula, types, key, unit)
            mistakes.append(Mistake(formula, mistake.says, read_share(mistake.credit), mistake.name))
    with at("part_credit"):
        return {
            "rule": rule,
            "tolerance": tolerance,
            "any_sign": spec.sign == "any",
            "mistakes": tuple(mistakes),
            "sign_credit": read_share(spec.part_credit.sign),
            "power_of_ten_credit": read_share(spec.part_credit.power_of_ten),
        }


def _choice(key: str, spec: StepSpec, types: Mapping[str, Type], at: At) -> dict[str, Any]:
    assert spec.choose
    kind = table_or_unit(spec.choose.table, spec.unit)
    if not spec.accept:
        raise ExerciseError(
            Message("a choice needs `accept`: what makes an option admissible"),
            for_forms=Message("add a check that says what is admissible"),
        )
    with at("choose"):
        options = expand(spec.choose, kind)
    checks = []
    for index, check in enumerate(spec.accept):
        with at("accept", index):
            checks.append(compile_formula(check.check, types, Plain.TRUTH))
    with at("prefer"):
        prefer = compile_formula(spec.prefer, types, Plain.TRUTH) if spec.prefer else None
    with at("weight"):
        natural = key if isinstance(kind, Unit) else f"{key}.{kind.weight}" if kind.weight else "1"
        weight = compile_formula(spec.weight or natural, {key: types[key]})
        weighed = [(w, option) for option in options if isinstance(w := weight.maybe({key: option}), float)]
        if len(weighed) < len(options):
            raise ExerciseError(Message("the weight must be a number for every option"))
    with at("example"):
        example = read_value(spec.example, kind) if spec.example else None
    weighed.sort(key=lambda pair: float(f"{pair[0]:.9g}"))
    waste = None if spec.waste == "any" else spec.waste
    return {
        "rule": Choice(tuple(weighed), tuple(checks), weight, waste, prefer, example),
        "check_says": tuple(check.says for check in spec.accept),
        "whole": isinstance(kind, Unit) and not kind.label and all(w.is_integer() for w in options),  # type: ignore[union-attr]
    }


def _select(spec: StepSpec, types: Mapping[str, Type]) -> Formula:
    if len(spec.options) < 2 or bool(spec.correct) == bool(spec.formula):
        raise ExerciseError(
            Message("a select step needs two or more options, and either `correct` or a formula"),
            for_forms=Message("give two or more options, and say which is right"),
        )
    formula = compile_formula(spec.formula or f'"{spec.correct}"', types, Plain.TEXT)
    if unknown := _results(formula.tree) - spec.options.keys():
        raise ExerciseError(Message('"%(name)s" is not one of the options', name=min(unknown)))
    return formula


def _results(node: Node) -> set[str]:
    match node:
        case Quoted(text):
            return {text}
        case Call("if", args):
            return {text for arg in (*args[1::2], args[-1]) for text in _results(arg)}
    return set()
