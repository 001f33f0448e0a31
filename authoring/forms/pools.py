"""The fields for values to draw or choose from, and for a tolerance: both forms and the quick page have them."""

from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from authoring.editing.places import Data, Place
from authoring.forms.building import Builder
from authoring.forms.model import Field
from authoring.forms.notations import FILTER, NUMBER, SHARE, VALUES
from solver.tables import all_tables
from solver.values import Table

EMPTY: dict[str, Data] = {"range": {"from": "", "to": "", "step": ""}, "list": {"values": []}, "rows": {}}
MAX_SUGGESTIONS = 300


def pool_at(place: Place) -> Place:
    return place.keep().spelled(
        lambda pool: {"values": pool} if isinstance(pool, list) else {"table": pool} if isinstance(pool, str) else pool,
        lambda pool: pool["values"] if list(pool) == ["values"] else pool,
    )


def mode_of(pool: Data, table: Table | None) -> str:
    return "list" if "values" in pool else "rows" if table else "range"


def table_named(name: Any) -> Table | None:
    return all_tables().get(name) if isinstance(name, str) else None


def table_choices() -> list[tuple[str, str]]:
    def first(table: Table) -> str:
        return next(iter(table.rows))

    return [
        ("", _("A number")),
        *((name, f"{name} ({first(table)}, …)") for name, table in sorted(all_tables().items())),
    ]


def rows_of(table: Table | None) -> list[str]:
    return list(table.rows) if table and len(table.rows) <= MAX_SUGGESTIONS else []


def pool_fields(build: Builder, pool: Place, table: Table | None, *, all_columns: bool = True) -> list[Field]:
    mode = mode_of(pool.mapping(build.data), table)
    if mode == "list":
        example = "; ".join(list(table.rows)[:2]) if table else "180; 200; 220"
        return [build.field((pool / "values").keep(), _("Values"), VALUES, wide=True, placeholder=example)]
    if table is None:
        ends = {"from": pgettext("range", "From"), "to": pgettext("range", "To"), "step": _("In steps of")}
        return [build.number((pool / name).keep(), label) for name, label in ends.items()]
    where = pool / "where"
    return [
        build.field(where / column, f"{column} [{unit.label}]" if unit.label else column, FILTER, placeholder=_("any"))
        for column, unit in table.columns.items()
        if all_columns or column in where.mapping(build.data)
    ]


def filter_help() -> str:
    return _("Narrow the rows by a column: list its values (10; 12; 14) or give a range with a step (200 … 400 / 10).")


def _short_tolerance(tolerance: Data) -> Any:
    only = next(iter(tolerance.values())) if len(tolerance) == 1 else None
    return only if isinstance(only, str) and only.endswith("%") == ("relative" in tolerance) else tolerance


def tolerance_fields(build: Builder, step: Place) -> list[Field]:
    tolerance = (step / "tolerance").spelled(
        lambda t: {"relative" if t.strip().endswith("%") else "absolute": t} if isinstance(t, str) else t,
        _short_tolerance,
    )
    usual = "0 %" if tolerance.get(build.data) else str(build.data.get("tolerance", "1 %"))
    unit = str(step.mapping(build.data).get("unit", ""))
    return [
        build.field(tolerance / "relative", _("Tolerance"), SHARE, placeholder=usual),
        build.field(tolerance / "absolute", _("Or absolute"), NUMBER, placeholder=unit),
    ]
