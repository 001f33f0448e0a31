"""Tables of materials, bars and sections. Each module lists its own in `TABLES`."""

import pkgutil
from functools import cache
from importlib import import_module

from solver.values import Table


@cache
def all_tables() -> dict[str, Table]:
    modules = [import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__)]
    return {table.name: table for module in modules for table in getattr(module, "TABLES", ())}
