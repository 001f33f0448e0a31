"""Queries that are compiled once. On a deadline's path, building and planning one takes longer than answering it."""

from collections.abc import Callable, Hashable, Mapping
from functools import cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.query import ModelIterable, get_related_populators
from django.db.transaction import TransactionManagementError, mark_for_rollback_on_error
from django.http import Http404

M = TypeVar("M", bound=Model)
Row = TypeVar("Row")

# Stands in for the first id while a query is compiled, and the numbers after it for the others.
_STAND_IN = 2**62


class Prepared(Generic[Row]):
    """Decorates a function that builds a queryset, of models or of `values_list` tuples. A call returns its rows.

    Positional arguments are ids, which the function may only put into filters. Keyword arguments choose between
    forms of the query, and each form is compiled for itself. Nothing else may vary, the time least of all.
    """

    def __init__(self, build: Callable[..., QuerySet[Any, Row]]) -> None:
        self.build = build
        self._compiled = cache(self._compile)

    def __call__(self, *ids: int, **form: Hashable) -> list[Row]:
        if not all(0 <= each < _STAND_IN for each in ids):
            return []  # from a URL, and too large for the database
        connection = connections[DEFAULT_DB_ALIAS]
        compiler, sql, order, converters, make = self._compiled(len(ids), **form)
        if compiler.query.select_for_update and connection.features.has_select_for_update and connection.autocommit:
            raise TransactionManagementError("A lock needs a transaction.")
        with _cursor(connection) as cursor:
            cursor.execute(sql, [ids[position] for position in order])
            rows = cursor.fetchall()
        return [make(row) for row in (compiler.apply_converters(rows, converters) if converters else rows)]

    def first(self, *ids: int, **form: Hashable) -> Row | None:
        return next(iter(self(*ids, **form)), None)

    def or_404(self, *ids: int, **form: Hashable) -> Row:
        if (row := self.first(*ids, **form)) is None:
            raise Http404
        return row

    def _compile(self, count: int, **form: Hashable) -> tuple[Any, ...]:
        queryset: Any = self.build(*range(_STAND_IN, _STAND_IN + count), **form)
        compiler = queryset.query.get_compiler(DEFAULT_DB_ALIAS)
        sql, parameters = compiler.as_sql()
        converters = compiler.get_converters([column[0] for column in compiler.select])
        make = _model_maker(compiler) if queryset._iterable_class is ModelIterable else tuple
        # With the constants written out, one plan serves every call, and may use a partial index.
        quote = compiler.connection.schema_editor().quote_value
        slots = ["%s" if _stands_in(each) else quote(each).replace("%", "%%") for each in parameters]
        order = [each - _STAND_IN for each in parameters if _stands_in(each)]
        return compiler, sql.replace("%%", "%%%%") % tuple(slots), order, converters, make


def insert(row: M) -> M:
    """`row.save(force_insert=True)`, for a model with no `save` of its own and no receivers of its signals."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _insertion(type(row), returning := connection.features.can_return_columns_from_insert)
    values = [field.get_db_prep_save(field.pre_save(row, True), connection) for field in fields]
    with mark_for_rollback_on_error(), _cursor(connection) as cursor:
        cursor.execute(sql, values)
        row.pk = cursor.fetchall()[0][0] if returning else cursor.lastrowid
    row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
    return row


def update(model: type[Model], where: Mapping[str, object], **values: object) -> bool:
    """`model.objects.filter(**where).update(**values)`, with plain values only. Returns whether a row matched."""
    connection = connections[DEFAULT_DB_ALIAS]
    sql, fields = _update(model, tuple(values), tuple(where))
    given = [*values.values(), *where.values()]
    parameters = [field.get_db_prep_save(value, connection) for field, value in zip(fields, given, strict=True)]
    with mark_for_rollback_on_error(), _cursor(connection) as cursor:
        cursor.execute(sql, parameters)
        return bool(cursor.rowcount)


@cache
def _insertion(model: Any, returning: bool) -> tuple[str, list[Any]]:
    meta = model._meta
    fields = [field for field in meta.concrete_fields if field is not meta.auto_field]
    columns, slots = ", ".join(f'"{field.column}"' for field in fields), ", ".join(["%s"] * len(fields))
    end = f' RETURNING "{meta.pk.column}"' if returning else ""
    return f'INSERT INTO "{meta.db_table}" ({columns}) VALUES ({slots}){end}', fields


@cache
def _update(model: Any, changed: tuple[str, ...], tested: tuple[str, ...]) -> tuple[str, list[Any]]:
    meta = model._meta
    fields = [meta.pk if name == "pk" else meta.get_field(name) for name in (*changed, *tested)]
    equations = [f'"{field.column}" = %s' for field in fields]
    changes, tests = ", ".join(equations[: len(changed)]), " AND ".join(equations[len(changed) :])
    return f'UPDATE "{meta.db_table}" SET {changes} WHERE {tests}', fields


def _cursor(connection: Any) -> Any:
    cursor = connection.cursor()
    # Django's own writes the values into the text, so that the server plans each query anew. Its query log needs that.
    if connection.vendor == "postgresql" and not connection.queries_logged:
        cursor.cursor = connection.Database.Cursor(connection.connection)
    return cursor


def _stands_in(parameter: object) -> bool:
    return isinstance(parameter, int) and parameter >= _STAND_IN


def _model_maker(compiler: Any) -> Callable[[Any], Model]:
    """What Django's ModelIterable does for a row, with `select_related` and without annotations."""
    model, places = compiler.klass_info["model"], compiler.klass_info["select_fields"]
    own = slice(places[0], places[-1] + 1)
    names = [column[0].target.attname for column in compiler.select[own]]
    related = get_related_populators(compiler.klass_info, compiler.select, DEFAULT_DB_ALIAS)  # type: ignore[call-arg]

    def make(row: Any) -> Model:
        instance: Model = model.from_db(DEFAULT_DB_ALIAS, names, row[own])
        for populator in related:
            populator.populate(row, instance)
        return instance

    return make
