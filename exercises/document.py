"""YAML to plain lists, dicts and strings, with limits and line numbers."""

from collections.abc import Iterator
from typing import Any

from ruamel.yaml import YAML, YAMLError, events

from solver.errors import ExerciseError

MAX_CHARACTERS = 300_000
MAX_NESTING = 16

Path = tuple[str | int, ...]


class Document:
    """Every scalar stays the text that was written: YAML itself would turn 0123 into 123 and 1.10 into 1.1."""

    def __init__(self, source: str) -> None:
        if len(source) > MAX_CHARACTERS:
            raise ExerciseError(f"an exercise may have at most {MAX_CHARACTERS:,} characters")
        self._lines: dict[Path, int] = {}
        try:
            stream = YAML(typ="base", pure=True).parse(source)
            roots = [self._node(e, stream, ()) for e in stream if isinstance(e, events.NodeEvent)]
        except YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", None) or "it holds a character that is not text"
            raise ExerciseError(f"{f'line {mark.line + 1}: ' if mark else ''}not valid YAML: {problem}") from None
        if len(roots) != 1 or not isinstance(roots[0], dict):
            raise ExerciseError("this is not an exercise file: it should be one YAML document with format, title, …")
        self.data: dict[str, Any] = roots[0]

    def _node(self, event: Any, stream: Iterator[Any], path: Path) -> Any:
        line = self._lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, events.AliasEvent):
            raise ExerciseError(f"line {line}: YAML aliases (*name) are not allowed")
        if isinstance(event, events.ScalarEvent):
            return event.value
        if len(path) >= MAX_NESTING:
            raise ExerciseError(f"line {line}: nested more than {MAX_NESTING} levels deep")
        entries: dict[Any, Any] = {}
        is_list = isinstance(event, events.SequenceStartEvent)
        while not isinstance(item := next(stream), events.CollectionEndEvent):
            if is_list:
                entries[len(entries)] = self._node(item, stream, (*path, len(entries)))
                continue
            line = item.start_mark.line + 1
            if not isinstance(item, events.ScalarEvent):
                raise ExerciseError(f"line {line}: a name is expected here; put a text that starts with {{ in quotes")
            if item.value in entries:
                raise ExerciseError(f'line {line}: "{item.value}" appears twice')
            self._lines[(*path, item.value)] = line
            entries[item.value] = self._node(next(stream), stream, (*path, item.value))
        return list(entries.values()) if is_list else entries

    def locate(self, path: Path) -> str:
        """A prefix for a message, such as `line 12 (m_d, formula): `."""
        known: Path = ()
        for name in path:
            if (*known, name) in self._lines:
                known = (*known, name)
        names = [name for name in known if isinstance(name, str) and name not in ("parts", "steps", "givens")]
        return f"line {self._lines[known]} ({', '.join(names[-3:])}): " if names else ""
