from collections.abc import Mapping, Sequence

from solver.units import parse_unit
from solver.values import Row, Table


def table(
    name: str, source: str, columns: Mapping[str, str], rows: Mapping[str, Sequence[float]], weight: str | None = None
) -> Table:
    """Make a table from rows written in the units of `columns`."""
    units = {column: parse_unit(unit) for column, unit in columns.items()}
    converted = {
        row: Row(row, {c: value * unit.factor for (c, unit), value in zip(units.items(), values, strict=True)})
        for row, values in rows.items()
    }
    return Table(name, source, units, converted, weight)
