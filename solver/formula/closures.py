"""The closures that a compiled formula consists of. Each takes the values by key, and returns its own."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from solver.cpu_limit import spend
from solver.formula.builtins import add_all
from solver.messages import Message

MAX_LOOP = 200

Env = Mapping[str, Any]
Run = Callable[[Env], Any]
Test = Callable[[Any, Any], bool]

_COMBINE: dict[str, Callable[[Sequence[float]], float]] = {"sum": add_all, "max_over": max, "min_over": min}


def binary(function: Callable[[Any, Any], Any], left: Run, right: Run) -> Run:
    return lambda env: function(left(env), right(env))


def column(row: Run, name: str) -> Run:
    return lambda env: row(env).fields[name]


def chain(first: Run, links: Sequence[tuple[Test, Run]]) -> Run:
    """Comparisons as in a <= b <= c."""

    def run(env: Env) -> bool:
        left = first(env)
        for test, operand in links:
            right = operand(env)
            if not test(left, right):
                return False
            left = right
        return True

    return run


def call(function: Callable[..., Any], arguments: Sequence[Run], cost: int = 0) -> Run:
    """`cost` is the number of formulas that the call counts as, towards the limit on processor time."""

    def run(env: Env) -> Any:
        spend(cost)
        return function(*[argument(env) for argument in arguments])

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
        return _COMBINE[name](terms)

    return run
