"""Bytes to text, in the encodings that spreadsheets and learning platforms write."""

import codecs
import re

from courses.roster.problems import RosterError

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Excel's plain, Macintosh and MS-DOS CSV, and its Central European one. The first wins a tie.
_LEGACY = {"Windows-1252": "cp1252", "Mac OS Roman": "mac_roman", "DOS 850": "cp850", "Windows-1250": "cp1250"}
_FOREIGN = re.compile(r"(?<=(.))([^\x00-\x7f])(?=(.))", re.S)
_STRAY = re.compile(r"[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def decode(data: bytes) -> tuple[str, str | None]:
    """The text, and the name of its code page if that had to be inferred."""
    text, legacy = _decode(data)
    text = text.rstrip("\x00\x1a")
    if len(_CONTROL.findall(text[:10_000])) > 2 + len(text[:10_000]) // 50:
        raise RosterError("other_format", kind="")
    return text.lstrip("\ufeff"), legacy


def _decode(data: bytes) -> tuple[str, str | None]:
    wide = next((name for mark, name in _MARKED if data.startswith(mark)), None)
    if not wide and data[:40].count(0) > len(data[:40]) // 3:
        wide = "utf-16-le" if data[0] else "utf-16-be"
    if wide:
        try:
            return data.decode(wide), None
        except UnicodeDecodeError:
            raise RosterError("damaged") from None
    escaped = data.decode(errors="surrogateescape")
    if not _STRAY.search(escaped):
        return escaped, None
    if 2 * len(_STRAY.findall(escaped)) <= len(escaped) - len(escaped.encode("ascii", "ignore")):
        # UTF-8 into which a few letters were pasted by an older editor.
        return _STRAY.sub(_western, escaped), "UTF-8 + Windows-1252"
    # Line by line, because a list joined from two files may be only partly UTF-8.
    lines = [_utf8(line) for line in data.splitlines(keepends=True)]
    rest = b"".join(line for line in lines if isinstance(line, bytes))[:100_000]
    name = min(_LEGACY, key=lambda name: _oddities(rest.decode(_LEGACY[name], "replace")))
    text = "".join(line if isinstance(line, str) else line.decode(_LEGACY[name], "replace") for line in lines)
    return text, name


def _western(stray: re.Match[str]) -> str:
    return stray[0].encode(errors="surrogateescape").decode("cp1252", "replace")


def _utf8(line: bytes) -> str | bytes:
    try:
        return line.decode()
    except UnicodeDecodeError:
        return line


def _oddities(text: str) -> int:
    """Count what no name holds: symbols inside words, and capitals or small letters in the wrong place."""
    count = 0
    for before, character, after in _FOREIGN.findall(f" {text} "):
        if not character.isalpha() or character in "ƒˆµ":
            inside = before.isalpha() and after.isalpha()
            punctuation = character in ("’´–\xa0" if inside else "’‘´–—„“”«»…°§€\xa0")
            count += not punctuation and (before.isalpha() or after.isalpha())
        elif character.isupper():
            count += before.islower()
    return count
