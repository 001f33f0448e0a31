"""Checks a tree's dimensions once, and turns it into closures over plain SI floats."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from difflib import get_close_matches
from fractions import Fraction
from typing import Any, NamedTuple

from solver.effort import spend
from solver.errors import ExerciseError
from solver.formula.builtins import COMPARISONS, PLAIN, ROUNDING, add
from solver.formula.syntax import (
    CONSTANTS,
    LOOPS,
    Binary,
    Call,
    Compare,
    Field,
    Name,
    Node,
    Number,
    Quoted,
    Unary,
    names_in,
)
from solver.functions import all_functions, find_function
from solver.tables import all_tables
from solver.units import NO_DIMENSION, Dimension
from solver.values import Plain, Table, Type, describe_type

MAX_LOOP = 200
MAX_EXPONENT = 12

Run = Callable[[Mapping[str, Any]], Any]
# What evaluating can raise: a missing input, a root of a negative number, a division by zero, an overflow.
NO_VALUE = (KeyError, ValueError, ArithmeticError)
_EQUALITY: dict[str, Callable[[Any, Any], bool]] = {"==": operator.eq, "!=": operator.ne}


class Code(NamedTuple):
    type: Type
    run: Run
    zero: bool = False  # a bare 0, which fits any dimension


def suggest(name: str, known: Iterable[str]) -> str:
    by_case = {key.lower(): key for key in known}
    close = get_close_matches(name.lower(), by_case, n=1)
    return f'; did you mean "{by_case[close[0]]}"?' if close else ""


def fits(code: Code, wanted: Type) -> bool:
    if isinstance(wanted, Dimension):
        return code.zero or (isinstance(code.type, Dimension) and code.type == wanted)
    return code.type is wanted


def _constant(kind: Type, value: Any, zero: bool = False) -> Code:
    return Code(kind, lambda env: value, zero)


def _common(codes: Sequence[Code], what: str) -> Type:
    wanted = next((code.type for code in codes if not code.zero), NO_DIMENSION)
    for code in codes:
        if not fits(code, wanted):
            raise ExerciseError(f"{what} {describe_type(wanted)} and {describe_type(code.type)}")
    return wanted


def _dimension(kind: Type) -> Dimension:
    if not isinstance(kind, Dimension):
        raise ExerciseError(f"a number is needed, but this is {describe_type(kind)}")
    return kind


def _count(name: str, args: Sequence[Node], *allowed: int) -> None:
    if len(args) not in allowed:
        raise ExerciseError(f"{name} takes {' or '.join(map(str, allowed))} values, not {len(args)}")


class Compiler:
    def __init__(self, types: Mapping[str, Type], in_loop: bool = False) -> None:
        self.types = types
        self.in_loop = in_loop

    def compile(self, node: Node) -> Code:
        match node:
            case Number(_, unit):
                return _constant(unit.dimension if unit else NO_DIMENSION, node.si, zero=node.si == 0 and not unit)
            case Quoted(text):
                return _constant(Plain.TEXT, text)
            case Name(key) if key in CONSTANTS:
                return _constant(NO_DIMENSION if key == "pi" else Plain.TRUTH, CONSTANTS[key])
            case Name(key):
                if key not in self.types:
                    raise ExerciseError(f'"{key}" is neither a given nor a step{suggest(key, self.types)}')
                return Code(self.types[key], operator.itemgetter(key))
            case Field():
                return self.field(node)
            case Unary("not", operand):
                test = self.typed(operand, Plain.TRUTH, "not")
                return Code(Plain.TRUTH, lambda env: not test(env))
            case Unary(_, operand):
                kind, run, zero = self.compile(operand)
                return Code(_dimension(kind), lambda env: -run(env), zero)
            case Binary():
                return self.binary(node)
            case Compare():
                return self.compare(node)
            case _:
                return self.call(node)

    def typed(self, node: Node, wanted: Type, user: str) -> Run:
        code = self.compile(node)
        if not fits(code, wanted):
            raise ExerciseError(f"{user} needs {describe_type(wanted)}, but gets {describe_type(code.type)}")
        return code.run

    def field(self, node: Field) -> Code:
        (table, run, _), column = self.compile(node.row), node.column
        if not isinstance(table, Table):
            raise ExerciseError(f'".{column}" needs a row of a table, but gets {describe_type(table)}')
        if column not in table.columns:
            raise ExerciseError(f'{table.name} has no "{column}"; it has {", ".join(table.columns)}')
        return Code(table.columns[column].dimension, lambda env: run(env).fields[column])

    def binary(self, node: Binary) -> Code:
        if node.op in ("and", "or"):
            p, q = (self.typed(side, Plain.TRUTH, node.op) for side in (node.left, node.right))
            return Code(Plain.TRUTH, (lambda e: p(e) and q(e)) if node.op == "and" else (lambda e: p(e) or q(e)))
        if node.op == "^":
            return self.power(node.left, node.right)
        left, right = self.compile(node.left), self.compile(node.right)
        a, b = left.run, right.run
        if node.op == "*":
            return Code(_dimension(left.type) * _dimension(right.type), lambda env: a(env) * b(env))
        if node.op == "/":
            return Code(_dimension(left.type) / _dimension(right.type), lambda env: a(env) / b(env))
        kind = _dimension(_common([left, right], "cannot add or subtract"))
        return Code(kind, (lambda e: add(a(e), b(e))) if node.op == "+" else (lambda e: add(a(e), -b(e))))

    def power(self, base: Node, exponent: Node) -> Code:
        kind, a, _ = self.compile(base)
        b = self.typed(exponent, NO_DIMENSION, "an exponent")
        dimension = _dimension(kind)
        if dimension:
            if names_in(exponent):
                raise ExerciseError(f"the exponent of {describe_type(kind)} must be a fixed number")
            try:
                fixed = Fraction(b({})).limit_denominator(MAX_EXPONENT)
            except NO_VALUE:
                raise ExerciseError("the exponent has no value") from None
            if abs(fixed) > MAX_EXPONENT or not math.isclose(fixed, b({})):
                raise ExerciseError(f"the exponent of a quantity must be a simple fraction up to {MAX_EXPONENT}")
            dimension = Dimension({name: Fraction(str(power)) * fixed for name, power in dimension.items() if fixed})
        return Code(dimension, lambda env: math.pow(a(env), b(env)))

    def compare(self, node: Compare) -> Code:
        codes = [self.compile(operand) for operand in node.operands]
        kind = _common(codes, "cannot compare")
        tests = COMPARISONS if isinstance(kind, Dimension) else _EQUALITY
        if not tests.keys() >= set(node.ops):
            raise ExerciseError(f"{describe_type(kind)} can only be compared with == or !=")
        first, links = codes[0].run, [(tests[op], code.run) for op, code in zip(node.ops, codes[1:], strict=True)]

        def run(env: Mapping[str, Any]) -> bool:
            left = first(env)
            for test, operand in links:
                right = operand(env)
                if not test(left, right):
                    return False
                left = right
            return True

        return Code(Plain.TRUTH, run)

    def call(self, node: Call) -> Code:
        name, args = node.name, node.args
        if name in PLAIN:
            _count(name, args, 1)
            plain, x = PLAIN[name], self.typed(args[0], NO_DIMENSION, name)
            return Code(NO_DIMENSION, lambda env: plain(x(env)))
        if name in _SPECIAL:
            return _SPECIAL[name](self, name, args)
        function = find_function(name)
        if function is None:
            raise ExerciseError(f'there is no function "{name}"{suggest(name, [*PLAIN, *_SPECIAL, *all_functions()])}')
        wanted = function.parameter_types()
        _count(f"{name}({', '.join(wanted)})", args, len(wanted))
        runs = [self.typed(arg, wanted[p], f"{p} of {name}") for arg, p in zip(args, wanted, strict=True)]
        call = function.call

        def run_call(env: Mapping[str, Any]) -> Any:
            spend(25)  # some functions solve a plate
            return call(*[run(env) for run in runs])

        return Code(function.return_type(), run_call)

    def sqrt(self, name: str, args: Sequence[Node]) -> Code:
        _count(name, args, 1)
        return self.power(args[0], Number("0.5"))

    def absolute(self, name: str, args: Sequence[Node]) -> Code:
        _count(name, args, 1)
        kind, run, _ = self.compile(args[0])
        return Code(_dimension(kind), lambda env: abs(run(env)))

    def extreme(self, name: str, args: Sequence[Node]) -> Code:
        codes = [self.compile(arg) for arg in args]
        pick, runs = min if name == "min" else max, [code.run for code in codes]
        return Code(_dimension(_common(codes, f"{name} cannot compare")), lambda env: pick([r(env) for r in runs]))

    def rounding(self, name: str, args: Sequence[Node]) -> Code:
        _count(name, args, 1, 2)
        codes = [self.compile(arg) for arg in (*args, Number("1"))[:2]]
        kind = _common(codes, f"{name} needs a step of the same kind, as in {name}(h, 20 [mm]), but gets")
        whole, x, step = ROUNDING[name], codes[0].run, codes[1].run

        def run(env: Mapping[str, Any]) -> Any:
            size = step(env)
            return whole(x(env) / size) * size

        return Code(_dimension(kind), run)

    def cases(self, name: str, args: Sequence[Node]) -> Code:
        if len(args) < 3 or len(args) % 2 == 0:
            raise ExerciseError("write if(condition, value, otherwise), or more pairs of condition and value first")
        tests = [self.typed(arg, Plain.TRUTH, "if") for arg in args[:-1:2]]
        codes = [self.compile(arg) for arg in (*args[1::2], args[-1])]
        pairs, otherwise = list(zip(tests, (code.run for code in codes), strict=False)), codes[-1].run

        def run(env: Mapping[str, Any]) -> Any:
            for test, value in pairs:
                if test(env):
                    return value(env)
            return otherwise(env)

        return Code(_common(codes, "the cases of if cannot be both"), run)

    def defined(self, name: str, args: Sequence[Node]) -> Code:
        _count(name, args, 1)
        inner = self.compile(args[0]).run

        def run(env: Mapping[str, Any]) -> bool:
            try:
                inner(env)
            except NO_VALUE:
                return False
            return True

        return Code(Plain.TRUTH, run)

    def row(self, name: str, args: Sequence[Node]) -> Code:
        match args:
            case (Quoted(table_name), Quoted(row_name)):
                table = all_tables().get(table_name)
                if table is None or row_name not in table.rows:
                    raise ExerciseError(f'there is no row "{row_name}" in a table "{table_name}"')
                return _constant(table, table.rows[row_name])
        raise ExerciseError('write row("table", "name"), as in row("bars_per_metre", "Ø12@200")')

    def loop(self, name: str, args: Sequence[Node]) -> Code:
        _count(f"{name}(expression, counter, first, last)", args, 4)
        if not isinstance(args[1], Name) or args[1].key in self.types or args[1].key in CONSTANTS:
            raise ExerciseError(f"the counter of {name} must be a name that is not used otherwise")
        if self.in_loop:
            raise ExerciseError(f"{name} cannot stand inside another sum or search")
        counter = args[1].key
        kind, body, _ = Compiler({**self.types, counter: NO_DIMENSION}, in_loop=True).compile(args[0])
        first, last = (Compiler(self.types, in_loop=True).typed(arg, NO_DIMENSION, name) for arg in args[2:])
        combine: Callable[[Iterable[float]], float] = {"sum": math.fsum, "max_over": max, "min_over": min}[name]  # type: ignore[assignment]

        def run(env: Mapping[str, Any]) -> float:
            start, stop = round(first(env)), round(last(env)) + 1
            if stop - start > MAX_LOOP:
                raise ValueError(f"{name} has more than {MAX_LOOP} terms")
            spend(max(stop - start, 0))
            return combine(body({**env, counter: float(i)}) for i in range(start, stop))

        return Code(_dimension(kind), run)


_SPECIAL: dict[str, Callable[[Compiler, str, Sequence[Node]], Code]] = {
    "sqrt": Compiler.sqrt,
    "abs": Compiler.absolute,
    "min": Compiler.extreme,
    "max": Compiler.extreme,
    "if": Compiler.cases,
    "defined": Compiler.defined,
    "row": Compiler.row,
    **dict.fromkeys(ROUNDING, Compiler.rounding),
    **dict.fromkeys(LOOPS, Compiler.loop),
}
