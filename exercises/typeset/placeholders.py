"""`{key}`, `{row.column}`, `{key=}` and `{key:unit}` in a text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from solver.errors import ExerciseError
from solver.formula.compiler import suggest
from solver.units import Dimension, Unit, describe, parse_unit
from solver.values import Table, Type, describe_type

PATTERN = re.compile(r"\{([A-Za-z][A-Za-z0-9_]*)(?:\.([A-Za-z][A-Za-z0-9_]*))?( ?=)?(?:: ?(#)?([^{}\n]{0,30}))?\}")


@dataclass(frozen=True)
class Placeholder:
    key: str
    column: str | None
    with_symbol: bool
    bare: bool  # the number without its unit
    unit: Unit | None

    @classmethod
    def read(cls, match: re.Match[str]) -> "Placeholder":
        return cls(match[1], match[2], bool(match[3]), bool(match[4]), parse_unit(match[5]) if match[5] else None)

    def check(self, types: Mapping[str, Type]) -> Type:
        """What it prints, if that exists and fits the unit."""
        if self.key not in types:
            raise ExerciseError(f"{{{self.key}}} is neither a given nor a computed step{suggest(self.key, types)}")
        kind = types[self.key]
        if self.column:
            if not isinstance(kind, Table):
                raise ExerciseError(f'".{self.column}" needs a row of a table, but {self.key} is {describe_type(kind)}')
            if self.column not in kind.columns:
                raise ExerciseError(f'{kind.name} has no "{self.column}"; it has {", ".join(kind.columns)}')
            kind = kind.columns[self.column].dimension
        if self.unit and not (isinstance(kind, Dimension) and kind == self.unit.dimension):
            wanted = describe(self.unit.dimension)
            raise ExerciseError(f"{{{self.key}}} is {describe_type(kind)}, but {self.unit.label} is {wanted}")
        return kind
