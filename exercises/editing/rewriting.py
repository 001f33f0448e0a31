"""Bringing a text in line with changed data while leaving the rest of it, comments and layout, as it was written.

A YAML library's round trip lays the whole file out anew, and takes seconds on the large exercises.
"""

import json
import re
from contextlib import suppress
from typing import Any

from exercises.document import Document, Path, check_size, read_document
from exercises.editing import emitting
from solver.errors import ExerciseError

Name = str | int

# Finding moved list items takes quadratic time, so only so many are looked for.
MOST_MOVED = 400


def same(one: Any, other: Any) -> bool:
    """Equal, and in the same order."""
    return bool(one == other) and json.dumps(one) == json.dumps(other)


def rewrite(document: Document, data: dict[str, Any]) -> str:
    if same(document.data, data):
        return document.source
    if "\r\n" in document.source:
        # The lines are patched with plain line feeds, and a file from Windows gets its own line ends back.
        return rewrite(read_document(document.source.replace("\r\n", "\n")), data).replace("\n", "\r\n")
    if not document.source.endswith("\n"):
        document = read_document(document.source + "\n")
    if document.spans[()].block:
        with suppress(ExerciseError):
            text = _Rewriter(document).whole(data)
            if same(read_document(text).data, data):
                return text
    # A layout that cannot be patched, such as JSON, is written afresh under its comments.
    text = _Rewriter(document).comments((), 0, len(document.source), 0) + emitting.block(data)
    check_size(text)
    return text


def _entries(value: Any) -> dict[Name, Any]:
    return value if isinstance(value, dict) else dict(enumerate(value))


def _origins(old: Any, new: Any) -> dict[Name, Name]:
    """Which old entry each new one stems from: the same key or value, or else the one whose place it has taken."""
    before, after = _entries(old), _entries(new)
    if isinstance(new, dict):
        origins: dict[Name, Name] = {key: key for key in after if key in before}
    else:
        origins = {index: index for index in after if index in before and before[index] == after[index]}
        free = [index for index in before if index not in origins][:MOST_MOVED]
        for index in [index for index in after if index not in origins][:MOST_MOVED]:
            if (found := next((other for other in free if before[other] == after[index]), None)) is not None:
                origins[index] = found
                free.remove(found)
    used = set(origins.values())
    for was, now in zip(before, after, strict=False):
        if now not in origins and was not in used:
            origins[now] = was
    return origins


class _Rewriter:
    def __init__(self, document: Document) -> None:
        self.document, self.text, self.spans = document, document.source, document.spans

    def whole(self, data: dict[str, Any]) -> str:
        start = self.line_start(self.spans[()].start)
        text, end = self.block((), self.document.data, data, start)
        return self.text[:start] + text + self.text[end:]

    def line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def end(self, path: Path, value: Any) -> int:
        """The end of a value's last line."""
        while self.spans[path].block and not isinstance(value, str):
            name, value = list(_entries(value).items())[-1]
            path = (*path, name)
        start, end, _ = self.spans[path]
        if start == end and path in self.document.key_spans:
            end = self.document.key_spans[path].end
        while end > start and self.text[end - 1] == "\n":
            end -= 1
        return self.text.index("\n", end) + 1

    def opening(self, path: Path) -> int:
        """Where an entry's key or dash stands."""
        if isinstance(path[-1], str):
            return self.document.key_spans[path].start
        return max(self.text.rfind("-", 0, self.spans[path].start), 0)

    def block(self, path: Path, old: Any, new: Any, start: int) -> tuple[str, int]:
        """The new lines of a block collection whose lines begin at `start`, and where the old ones end."""
        before = _entries(old)
        first = self.opening((*path, next(iter(before))))
        indent = first - self.line_start(first)
        # In a list item the first entry shares its line with the dash, which has to stay in front.
        dash = self.text[self.line_start(first) : first]
        starts, position = {}, start
        for name, value in before.items():
            starts[name], position = position, self.end((*path, name), value)
        origins, written = _origins(old, new), []
        for name, value in _entries(new).items():
            if name not in origins:
                written.append(self.fresh(path, name, value, indent))
                continue
            was = origins[name]
            line = self.line_start(self.opening((*path, was)))
            body = self.entry((*path, was), before[was], name, value, indent)
            written.append(self.text[starts[was] : line] + " " * indent + body[indent:])
        text = "".join(written)
        if dash.strip():
            text = re.sub(rf"(?m)^ {{{indent}}}(?=[^\s#])", lambda _: dash, text, count=1)
        return text, position

    def entry(self, path: Path, old: Any, name: Name, new: Any, indent: int) -> str:
        opening, span, end = self.opening(path), self.spans[path], self.end(path, old)
        line, key = self.line_start(opening), self.document.key_spans.get(path)
        unchanged, alike = same(old, new), type(old) is type(new)
        if unchanged:
            text = self.text[line:end]
        elif span.block and alike and new and not isinstance(new, str):
            start = self.text.index("\n", opening) + 1 if self.line_start(span.start) > line else line
            text = self.text[line:start] + self.block(path, old, new, start)[0]
        elif not span.block and old and (inline := self.inline(path, old, new, False)) is not None:
            text = self.text[line : span.start] + inline + self.text[span.end : end]
        else:
            return self.anew(path, name, new, indent, line, end)
        if key and name != path[-1]:
            text = text[: key.start - line] + emitting.scalar(str(name)) + text[key.end - line :]
        return text

    def anew(self, path: Path, name: Name, new: Any, indent: int, start: int, end: int) -> str:
        text, comments = emitting.entry(name, new, indent), self.comments(path, start, end, indent)
        if isinstance(new, dict) and (moved := self.moved_into(path, new, indent)):
            text = moved
        return comments + text

    def moved_into(self, path: Path, new: dict[str, Any], indent: int) -> str:
        if path[-1] != "steps" or not new:
            return ""
        return f"{' ' * indent}steps:\n" + "".join(self.fresh(path, key, new[key], indent + 2) for key in new)

    def inline(self, path: Path, old: Any, new: Any, in_flow: bool) -> str | None:
        """What replaces a value that is written within lines; None where it is better laid out afresh."""
        start, end, _ = self.spans[path]
        if same(old, new):
            return self.text[start:end]
        if isinstance(new, str) and isinstance(old, str) and old:
            return emitting.scalar(new, in_flow) if in_flow or "\n" not in new else None
        if isinstance(new, str) or type(old) is not type(new) or list(_entries(old)) != list(_entries(new)):
            return emitting.flow(new) if in_flow and old and "#" not in self.text[start:end] else None
        pieces, position = [], start
        for name, value in _entries(old).items():
            if (piece := self.inline((*path, name), value, new[name], True)) is None:
                return None
            pieces += [self.text[position : self.spans[(*path, name)].start], piece]
            position = self.spans[(*path, name)].end
        return "".join(pieces) + self.text[position:end]

    def fresh(self, path: Path, name: Name, value: Any, indent: int) -> str:
        """A new entry. A step that comes from another part brings its lines along."""
        for other in self.document.key_spans if path[-1:] == ("steps",) else ():
            if other[2:] == ("steps", name) and self.spans[other[:3]].block:
                steps = self.document.data["parts"][other[1]]["steps"]
                opening, keys = self.opening(other), list(steps)
                line, before = self.line_start(opening), keys[: keys.index(name)]
                start = self.text.index("\n", self.opening(other[:3])) + 1
                start = self.end((*other[:3], before[-1]), steps[before[-1]]) if before else start
                text = self.text[start:line] + self.entry(other, steps[name], name, value, opening - line)
                return re.sub(rf"(?m)^ {{{opening - line}}}", " " * indent, text)
        return emitting.entry(name, value, indent)

    def comments(self, path: Path, start: int, end: int, indent: int) -> str:
        """The comments between `start` and `end`, each on a line of its own."""
        if "#" not in self.text[start:end]:
            return ""
        parents = {inner[:-1] for inner in self.spans if inner}
        values = [span for inner, span in self.spans.items() if inner[: len(path)] == path and inner not in parents]
        gaps, position = [], start
        for span in sorted(values):
            gaps.append(self.text[position : self.text.find("\n", span.start) if span.block else span.start])
            position = span.end
        found = re.findall(r"(?:^|\s)(#.*)", "\n".join([*gaps, self.text[position:end]]))
        return "".join(f"{' ' * indent}{comment}\n" for comment in found)
