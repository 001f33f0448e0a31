"""The kinds of step. Each has a module here, and one of the same name in every layer that needs to know it.

Other code asks the step or its kind, and never compares names. `docs/development/kinds.md` shows how to add one.
"""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from typing import Any

from exercises.kinds.base import Step, StepContext, StepSpec
from solver.errors import ExerciseError
from solver.messages import Message, one_of

__all__ = ["Step", "StepContext", "StepSpec", "all_kinds", "find_kind", "kind_in", "read_step_spec"]


@cache
def all_kinds() -> dict[str, type[Step]]:
    """By name, in the order of their `position`. A module without `KIND` holds what several kinds share."""
    modules = (import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    kinds = [module.KIND for module in modules if hasattr(module, "KIND")]
    return {kind.kind: kind for kind in sorted(kinds, key=lambda kind: kind.position)}


@cache
def kind_in(package: str, name: str) -> Any:
    """What another layer's `kinds` package holds for a kind. There is no fallback for one that it lacks."""
    return import_module(f"{package}.{name}").KIND


def find_kind(entry: Mapping[str, Any]) -> type[Step] | None:
    """The kind of a step's entry in a file. Of several that fit, the last is the most specific."""
    return next((kind for kind in reversed(all_kinds().values()) if kind.fits(entry)), None)


def read_step_spec(entry: Any) -> StepSpec:
    """Raises pydantic's `ValidationError` for a field of the wrong shape, and else `ExerciseError`."""
    if not isinstance(entry, dict):
        return StepSpec.model_validate(entry)
    kind, kinds = find_kind(entry), all_kinds().values()
    spec_class = kind.Spec if kind else StepSpec
    foreign = {name for other in kinds for name in other.Spec.model_fields} - spec_class.model_fields.keys()
    spec = spec_class.model_validate({name: value for name, value in entry.items() if name not in foreign})
    if kind is None or not getattr(spec, kind.defined_by):
        names = one_of(list(dict.fromkeys(other.defined_by for other in kinds)))
        raise ExerciseError(
            Message("a step needs one of %(names)s", names=names), for_forms=Message("this step is not filled in yet")
        )
    if stray := ", ".join(sorted(foreign & entry.keys())):
        raise ExerciseError(Message("a %(kind)s step has no use for %(names)s", kind=kind.kind, names=stray))
    return spec
