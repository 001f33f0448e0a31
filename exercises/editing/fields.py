"""Changing fields of an exercise file while every other character stays, and telling how two files differ."""

import json
import re
from collections.abc import Iterator, Mapping
from copy import deepcopy
from functools import lru_cache
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.nodes import MappingNode, ScalarNode

from exercises.document import Document, Path
from solver.errors import ExerciseError

_NEEDS_NO_QUOTES = re.compile(r"[\w(][\w ()*/^+.<>=%-]*(?<! )")


@lru_cache(maxsize=8)
def _data(source: str) -> Any:
    return Document(source).data


def step_entry(source: str, key: str) -> tuple[Path, dict[str, Any]]:
    """Where a step stands in the file, and its fields as they are written."""
    for index, part in enumerate(_data(source)["parts"]):
        if key in part["steps"]:
            return ("parts", index, "steps", key), deepcopy(part["steps"][key])
    raise ExerciseError(f'this exercise has no step "{key}"')


def rewrite(source: str, changes: Mapping[Path, Any]) -> str:
    """The file with these values, which are texts or lists and dicts of them. A missing last name is added."""
    root, wanted = YAML(typ="base", pure=True).compose(source), deepcopy(_data(source))
    splices = []
    for path, value in changes.items():
        node, entry = root, wanted
        for name in path[:-1]:
            node, entry = _child(node, name), entry[name]
        entry[path[-1]] = value
        splices.append(_splice(source, node, path[-1], _written(value)))
    for start, end, text in sorted(splices, reverse=True):
        source = source[:start] + text + source[end:]
    if _data(source) != wanted:
        raise ExerciseError("this cannot be written into the exercise file without changing something else")
    return source


def _child(node: Any, name: str | int) -> Any:
    if isinstance(node, MappingNode):
        return next(value for key, value in node.value if key.value == name)
    return node.value[name]


def _splice(source: str, parent: Any, name: str | int, text: str) -> tuple[int, int, str]:
    if not isinstance(parent, MappingNode):
        return parent.value[name].start_mark.index, _end(source, parent.value[name]), text
    for key, value in parent.value:
        if key.value == name:
            return key.end_mark.index, _end(source, value), f": {text}"
    last = parent.value[-1][0].start_mark
    newline = "\r\n" if "\r\n" in source else "\n"
    return last.index, last.index, f"{name}: {text}" + (", " if parent.flow_style else newline + " " * last.column)


def _end(source: str, node: Any) -> int:
    """A block's own end mark lies past the comments and blank lines that follow it."""
    if isinstance(node, ScalarNode) or node.flow_style:
        return len(source[: node.end_mark.index].rstrip())
    return _end(source, node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])


def _written(value: Any) -> str:
    if isinstance(value, list):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_written(name)}: {_written(entry)}" for name, entry in value.items()) + "}"
    return str(value) if _NEEDS_NO_QUOTES.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def differences(before: str, after: str) -> list[tuple[str, str, str]]:
    """Each field that differs, as its place (such as `m_d · formula`) and both values. An absent one is empty."""
    old, new = dict(_fields(before)), dict(_fields(after))
    return [
        (place, old.get(place, ""), new.get(place, "")) for place in {**old, **new} if old.get(place) != new.get(place)
    ]


def _fields(source: str) -> Iterator[tuple[str, str]]:
    data = dict(_data(source))
    # A step is known by its key, wherever it has been moved.
    parts = data.pop("parts")
    for part in parts:
        yield from _leaves(part["steps"], ())
    data["parts"] = {part["key"]: {name: part[name] for name in part if name not in ("key", "steps")} for part in parts}
    yield from _leaves(data, ())


def _leaves(value: Any, place: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if isinstance(value, str):
        yield " · ".join(place), value
    elif isinstance(value, dict) and place[1:] == ("tolerance",):
        yield " · ".join(place), ", ".join(map(str, value.values()))
    else:
        for name, entry in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _leaves(entry, (*place, str(name)))
