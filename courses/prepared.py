"""Queries that are compiled once. On a deadline's path, building a query takes longer than the database's answer."""

from collections.abc import Callable, Hashable
from functools import cache
from typing import Any, Generic, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model, QuerySet
from django.db.models.query import ModelIterable, get_related_populators
from django.db.transaction import TransactionManagementError
from django.http import Http404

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
        compiler, sql, parameters, converters, make = self._compiled(len(ids), **form)
        if compiler.query.select_for_update and connection.features.has_select_for_update and connection.autocommit:
            raise TransactionManagementError("A lock needs a transaction.")
        with connection.cursor() as cursor:
            cursor.execute(sql, [ids[each - _STAND_IN] if _stands_in(each) else each for each in parameters])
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
        return compiler, sql, parameters, converters, make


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
