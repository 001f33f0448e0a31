"""The closures that formulas consist of.

A call costs more than the arithmetic in it. So an operand that is a key or a constant is read in place, and the
closures repeat `env[k] if k else a(env) if a else c` where a helper would be one more call.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from solver.cpu_limit import spend
from solver.formula.builtins import CANCELLED
from solver.messages import Message

MAX_LOOP = 200

Env = Mapping[str, Any]
Run = Callable[[Env], Any]
Test = Callable[[Any, Any], bool]


class Operand(NamedTuple):
    """Exactly one of these."""

    key: str | None = None
    run: Run | None = None
    constant: Any = None


def product(first: Operand, links: Sequence[tuple[bool, Operand]]) -> Run:
    """From left to right. Each link says whether it divides."""
    k, a, c = first
    if len(links) == 1:
        divides, (l, b, d) = links[0]
        if divides:
            return lambda env: (env[k] if k else a(env) if a else c) / (env[l] if l else b(env) if b else d)
        return lambda env: (env[k] if k else a(env) if a else c) * (env[l] if l else b(env) if b else d)
    flat = [(divides, *operand) for divides, operand in links]

    def run(env: Env) -> Any:
        result = env[k] if k else a(env) if a else c
        for divides, l, b, d in flat:
            factor = env[l] if l else b(env) if b else d
            result = result / factor if divides else result * factor
        return result

    return run


def total(first: Operand, links: Sequence[tuple[bool, Operand]]) -> Run:
    """Each link says whether it subtracts. Terms that cancel give zero, so noise is never a sign or a divisor."""
    k, a, c = first
    if len(links) == 1:
        return _sum_of_two(first, *links[0])
    flat = [(subtracts, *operand) for subtracts, operand in links]

    def run(env: Env) -> Any:
        result = env[k] if k else a(env) if a else c
        for subtracts, l, b, d in flat:
            noise, term = CANCELLED * result, env[l] if l else b(env) if b else d
            result = result - term if subtracts else result + term
            if not (result >= noise >= 0.0 or abs(result) >= abs(noise)):
                result = 0.0
        return result

    return run


def _sum_of_two(first: Operand, subtracts: bool, second: Operand) -> Run:
    (k, a, c), (l, b, d) = first, second

    def run(env: Env) -> Any:
        left, right = env[k] if k else a(env) if a else c, env[l] if l else b(env) if b else d
        result = left - right if subtracts else left + right
        return result if result >= CANCELLED * left >= 0.0 or abs(result) >= CANCELLED * abs(left) else 0.0

    return run


def of_two(function: Callable[[Any, Any], Any], left: Operand, right: Operand) -> Run:
    (k, a, c), (l, b, d) = left, right
    return lambda env: function(env[k] if k else a(env) if a else c, env[l] if l else b(env) if b else d)


def column(row: Operand, name: str) -> Run:
    k, a, c = row
    return lambda env: (env[k] if k else a(env) if a else c).fields[name]


def chain(first: Operand, links: Sequence[tuple[Test, Operand]]) -> Run:
    """Comparisons as in a <= b <= c."""
    if len(links) == 1:
        return of_two(links[0][0], first, links[0][1])
    k, a, c = first
    flat = [(test, *operand) for test, operand in links]

    def run(env: Env) -> bool:
        left = env[k] if k else a(env) if a else c
        for test, l, b, d in flat:
            right = env[l] if l else b(env) if b else d
            if not test(left, right):
                return False
            left = right
        return True

    return run


def call(function: Callable[..., Any], operands: Iterable[Operand], effort: int = 0) -> Run:
    flat = [(k, a, c) for k, a, c in operands]

    def run(env: Env) -> Any:
        if effort:
            spend(effort)
        values = []
        for k, a, c in flat:
            values.append(env[k] if k else a(env) if a else c)
        return function(*values)

    return run


def cases(pairs: Sequence[tuple[Run, Run]], otherwise: Run) -> Run:
    def run(env: Env) -> Any:
        for test, value in pairs:
            if test(env):
                return value(env)
        return otherwise(env)

    return run


def loop(name: str, body: Run, names: Iterable[str], counter: str, first: Run, last: Run) -> Run:
    """`names` are the keys that the body uses."""
    combine: Callable[[Iterable[float]], float] = {"sum": math.fsum, "max_over": max, "min_over": min}[name]  # type: ignore[assignment]
    outer = [key for key in names if key != counter]

    def run(env: Env) -> float:
        start, stop = round(first(env)), round(last(env)) + 1
        if stop - start > MAX_LOOP:
            raise ValueError(Message("%(name)s has more than %(limit)s terms", name=name, limit=MAX_LOOP))
        terms = []
        if stop > start:
            spend(stop - start)
            inner = {key: env[key] for key in outer if key in env}
            for count in range(start, stop):
                inner[counter] = float(count)
                terms.append(body(inner))
        if not terms and name != "sum":
            raise ValueError(Message("%(name)s has no terms", name=name))
        return combine(terms)

    return run
