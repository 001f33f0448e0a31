"""The engineering functions that formulas can call. Each module here is a namespace: `sia262.m_Rd(...)`."""

import inspect
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, TypeVar

from solver.messages import Message, translate
from solver.tables import all_tables
from solver.units import parse_unit
from solver.values import Type, Value

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Function:
    name: str
    call: Callable[..., Value]
    parameters: dict[str, str]  # name → a unit of the right dimension, or a table's name
    returns: str
    source: Message | str  # the clause or the theory; a message where it has words
    tex: str | None  # how a worked solution writes the call; #name stands for an argument

    def source_in(self, language: str) -> str:
        return translate(self.source, language)

    def parameter_types(self) -> dict[str, Type]:
        return {name: _type(kind) for name, kind in self.parameters.items()}

    def return_type(self) -> Type:
        return _type(self.returns)


def _type(kind: str) -> Type:
    return all_tables().get(kind) or parse_unit(kind).dimension


_FUNCTIONS: dict[str, Function] = {}


def function(*, returns: str, source: Message | str, tex: str | None = None, **units: str) -> Callable[[F], F]:
    """Offer a function to formulas. `units` names a unit or a table for each argument, as in `f_ck="MPa"`.

    It takes and returns SI floats, and raises `ValueError(Message(…))` where it has no value.
    """

    def register(call: F) -> F:
        name = f"{call.__module__.rpartition('.')[2]}.{call.__name__}"
        arguments = inspect.signature(call).parameters
        assert units.keys() == arguments.keys(), f"{name} needs a unit for each of {', '.join(arguments)}, and no other"
        parameters = {argument: units[argument] for argument in arguments}
        _FUNCTIONS[name] = Function(name, call, parameters, returns, source, tex)
        return call

    return register


def find_function(name: str) -> Function | None:
    # Only the namespace asked for is imported: NumPy costs a tenth of a second.
    namespace = name.partition(".")[0]
    if namespace in _namespaces():
        import_module(f"{__name__}.{namespace}")
    return _FUNCTIONS.get(name)


def all_functions() -> dict[str, Function]:
    for namespace in _namespaces():
        find_function(namespace)
    return dict(sorted(_FUNCTIONS.items()))


@cache
def _namespaces() -> frozenset[str]:
    return frozenset(module.name for module in pkgutil.iter_modules(__path__))
