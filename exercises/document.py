"""YAML to plain lists, dicts and strings, with limits and line numbers."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ruamel.yaml import YAML, YAMLError, events

from solver.errors import ExerciseError

MAX_CHARACTERS = 300_000
MAX_WITH_IMAGES = 900_000
MAX_NESTING = 16
IMAGE = r"data:image/(?:png|jpeg|webp);base64,[A-Za-z0-9+/=]+"
# YAML's escapes can spell these, but neither a page nor a database can hold them.
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")

Path = tuple[str | int, ...]


class LocatedError(ExerciseError):
    """An error that knows its field and line, so that an editor can show it there."""

    def __init__(self, reason: str, line: int | None, path: Path = (), prefix: str | None = None) -> None:
        super().__init__((f"line {line}: " if line else "") + reason if prefix is None else prefix + reason)
        self.reason, self.line, self.path = reason, line, path


class Span(NamedTuple):
    """Where a value stands in the text. A block list or mapping ends where whatever follows it begins."""

    start: int
    end: int
    block: bool  # laid out by indentation


def check_size(source: str) -> None:
    if len(source) > MAX_WITH_IMAGES:
        raise ExerciseError(
            f"an exercise may have at most {MAX_CHARACTERS:,} characters, {MAX_WITH_IMAGES:,} with images"
        )
    if len(re.sub(IMAGE, "", source)) > MAX_CHARACTERS:
        raise ExerciseError(f"an exercise may have at most {MAX_CHARACTERS:,} characters")


class Document:
    """Every scalar stays the text that was written: YAML itself would turn 0123 into 123 and 1.10 into 1.1."""

    def __init__(self, source: str) -> None:
        check_size(source)
        self.source = source
        self.spans: dict[Path, Span] = {}
        self.key_spans: dict[Path, Span] = {}
        self._lines: dict[Path, int] = {}
        try:
            stream = YAML(typ="base", pure=True).parse(source)
            roots = [self._node(e, stream, ()) for e in stream if isinstance(e, events.NodeEvent)]
        except YAMLError as error:
            mark = getattr(error, "problem_mark", None)
            problem = getattr(error, "problem", None) or "it holds a character that is not text"
            raise LocatedError(f"not valid YAML: {problem}", mark.line + 1 if mark else None) from None
        except (ValueError, OverflowError, AssertionError):  # the parser's answer to \UFFFFFFFF or %YAML 1.9
            raise LocatedError("not valid YAML: it holds an unknown escape or directive", None) from None
        if len(roots) != 1 or not isinstance(roots[0], dict):
            raise ExerciseError("this is not an exercise file: it should be one YAML document with format, title, …")
        self.data: dict[str, Any] = roots[0]

    def _node(self, event: Any, stream: Iterator[Any], path: Path) -> Any:
        line = self._lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, events.AliasEvent):
            raise LocatedError("YAML aliases (*name) are not allowed", line)
        if isinstance(event, events.ScalarEvent):
            self.spans[path] = Span(event.start_mark.index, event.end_mark.index, event.style in ("|", ">"))
            return _text(event)
        if len(path) >= MAX_NESTING:
            raise LocatedError(f"nested more than {MAX_NESTING} levels deep", line)
        entries: dict[Any, Any] = {}
        is_list = isinstance(event, events.SequenceStartEvent)
        while not isinstance(item := next(stream), events.CollectionEndEvent):
            if is_list:
                entries[len(entries)] = self._node(item, stream, (*path, len(entries)))
                continue
            line = item.start_mark.line + 1
            if not isinstance(item, events.ScalarEvent):
                raise LocatedError("a name is expected here; put a text that starts with { in quotes", line)
            if _text(item) in entries:
                raise LocatedError(f'"{item.value}" appears twice', line)
            self._lines[(*path, item.value)] = line
            self.key_spans[(*path, item.value)] = Span(item.start_mark.index, item.end_mark.index, False)
            entries[item.value] = self._node(next(stream), stream, (*path, item.value))
        self.spans[path] = Span(event.start_mark.index, item.end_mark.index, not event.flow_style)
        return list(entries.values()) if is_list else entries

    def _known(self, path: Path) -> Path:
        known: Path = ()
        for name in path:
            if (*known, name) in self._lines:
                known = (*known, name)
        return known

    def error(self, path: Path, reason: str) -> LocatedError:
        known = self._known(path)
        return LocatedError(reason, self._lines[known] if known else None, path, self.locate(path))

    def locate(self, path: Path) -> str:
        """A prefix for a message, such as `line 12 (m_d, formula): `."""
        known = self._known(path)
        names = [name for name in known if isinstance(name, str) and name not in ("parts", "steps", "givens")]
        return f"line {self._lines[known]} ({', '.join(names[-3:])}): " if names else ""


def _text(event: Any) -> str:
    if _NOT_TEXT.search(event.value):
        raise LocatedError("not valid YAML: it holds a character that is not text", event.start_mark.line + 1)
    return str(event.value)


@lru_cache(maxsize=8)
def read_document(source: str) -> Document:
    """Shared between callers, so its data must not be changed."""
    return Document(source)
