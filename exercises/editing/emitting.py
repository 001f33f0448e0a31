"""Lists, dicts and strings as YAML, in the style of the library's files."""

import json
import re
from typing import Any

WIDTH = 100
_PLAIN = re.compile(r"(?:[\w(\\$.Ø]|-\S)[^\n\t]*(?<![ :])")
_UNUSUAL = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")


def scalar(text: str, in_flow: bool = False) -> str:
    if "\n" in text or _UNUSUAL.search(text):
        return _UNUSUAL.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
    special = r": | #|^---|^\.\.\." + (r"|[,\[\]{}?:]" if in_flow else "")
    if _PLAIN.fullmatch(text) and not re.search(special, text):
        return text
    return "'" + text.replace("'", "''") + "'"


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{scalar(key, True)}: {flow(each)}" for key, each in value.items()) + "}"
    return f"[{', '.join(map(flow, value))}]" if isinstance(value, list) else scalar(value, True)


def _is_literal(text: str) -> bool:
    return "\n" in text and not (text[0].isspace() or text.rstrip("\n") + "\n\n" in text or _UNUSUAL.search(text))


def _fits_a_line(key: str | int, value: Any) -> bool:
    if not value:
        return True
    if key in ("givens", "require", "parts", "steps", "figures", "alternatives", "elements", "mistakes", "rubric"):
        return False
    nested = isinstance(value, dict) and any(name in value for name in ("steps", "elements", "label", "title"))
    return not nested and len(line := flow(value)) <= WIDTH and "\\n" not in line


def entry(key: str | int, value: Any, indent: int) -> str:
    """The whole lines of one entry of a block mapping, or of a block list if `key` is a position."""
    lead = " " * indent + ("-" if isinstance(key, int) else f"{scalar(key)}:")
    if isinstance(value, str):
        if not _is_literal(value):
            return f"{lead} {scalar(value)}\n"
        lines = "".join(f"{' ' * (indent + 2)}{line}\n" if line else "\n" for line in value.rstrip("\n").split("\n"))
        return f"{lead} |{'' if value.endswith(chr(10)) else '-'}\n{lines}"
    if _fits_a_line(key, value):
        return f"{lead} {flow(value)}\n"
    inner = block(value, indent + 2)
    return f"{lead} {inner[indent + 2 :]}" if isinstance(key, int) else f"{lead}\n{inner}"


def block(value: Any, indent: int = 0) -> str:
    entries = value.items() if isinstance(value, dict) else enumerate(value)
    return "".join(entry(key, each, indent) for key, each in entries)
