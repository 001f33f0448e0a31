"""`{key}`, `{row.column}`, `{key=}` and `{key:unit}` in a text."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from solver.errors import ExerciseError, with_suggestion
from solver.messages import Message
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
            raise ExerciseError(
                with_suggestion(
                    Message("{%(key)s} is neither a given nor a computed step", key=self.key), self.key, types
                )
            )
        kind = types[self.key]
        if self.column:
            if not isinstance(kind, Table):
                raise ExerciseError(
                    Message(
                        '".%(column)s" needs a row of a table, but %(key)s is %(kind)s',
                        column=self.column,
                        key=self.key,
                        kind=describe_type(kind),
                    )
                )
            if self.column not in kind.columns:
                raise ExerciseError(
                    Message(
                        '%(table)s has no "%(column)s"; it has %(names)s',
                        table=kind.name,
                        column=self.column,
                        names=", ".join(kind.columns),
                    )
                )
            kind = kind.columns[self.column].dimension
        if self.unit and not (isinstance(kind, Dimension) and kind == self.unit.dimension):
            wanted = describe(self.unit.dimension)
            raise ExerciseError(
                Message(
                    "{%(key)s} is %(kind)s, but %(unit)s is %(wanted)s",
                    key=self.key,
                    kind=describe_type(kind),
                    unit=self.unit.label,
                    wanted=wanted,
                )
            )
        return kind
