"""An author's TeX to boxes. Only known elements and attributes survive, and text stays text."""

import re
import sys
from functools import lru_cache
from itertools import pairwise
from xml.etree.ElementTree import Element

from exercises.typeset.boxes import CLOSING, GAP, OPENING, Box, node, operator, row, upright
from exercises.typeset.markup import MATHML_ATTRIBUTES, MATHML_TAGS
from solver.errors import ExerciseError
from solver.messages import Message, with_thousands

MAX_LENGTH = 2000
MAX_DEPTH = 40

# Macros and \sideset can expand without bound; the others would link, load or need inline style.
_REFUSED = re.compile(
    r"\\((?:re)?new(?:command|environment)|providecommand|def|let|DeclareMathOperator|sideset|href|url|style|class)(?![A-Za-z])"
)
_ARITY = {"mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "munder": 2, "mover": 2, "msubsup": 3, "munderover": 3}
_SIZE = re.compile(r"-?[0-4]?(\.[0-9]+)?(em|ex|pt|px)?|[a-z]+")
_GLYPHS = {"∅": "Ø", "⌀": "Ø", "⋅": "·"}


@lru_cache(maxsize=8192)
def read_tex(tex: str) -> Box:
    from latex2mathml.converter import convert_to_element

    if len(tex) > MAX_LENGTH:
        raise ExerciseError(
            Message("a piece of maths may have at most %(limit)s characters", limit=with_thousands(MAX_LENGTH))
        )
    try:
        if refused := _REFUSED.search(tex):
            raise ExerciseError(Message("%(command)s is not available", command=refused[0]))
        bare = re.sub(r"\\.", "", tex)
        if bare.count("{") != bare.count("}"):
            raise ExerciseError(Message("its braces do not match"))
        source = re.sub(r"^\$(.*)\$$", r"\1", tex)  # a `symbol` needs no dollars, but authors write them
        source = re.sub(r"(\\(?:begin|end))\{align(?:ed)?\}", r"\1{align*}", source)
        source = re.sub(r"(?<=\d)\{,\}(?=\d)", ".", source)
        # TeX would drop the rest of the line as a comment.
        source = re.sub(r"(?<!\\)%", r"\\%", source)
        try:
            element = convert_to_element(source)
        except Exception:  # the converter has no common class for its errors
            raise ExerciseError(Message("something is missing or left over")) from None
        return row(*_convert(element[0], 0, False).children)
    except ExerciseError as error:
        shown = tex if len(tex) < 60 else f"{tex[:57]}…"
        raise ExerciseError(
            Message('the maths "%(text)s" cannot be read: %(reason)s', text=shown, reason=error.message)
        ) from None


def _character(match: re.Match[str]) -> str:
    code = int(match[1], 16)
    return chr(code) if 32 <= code <= sys.maxunicode and not 0xD800 <= code <= 0xDFFF else ""


def _convert(element: Element, depth: int, index: bool) -> Box:
    if depth > MAX_DEPTH:
        raise ExerciseError(Message("it is nested too deeply"))
    tag = element.tag if element.tag in MATHML_TAGS else "mrow"
    text = re.sub(r"&#x([0-9A-Fa-f]{1,6});", _character, element.text or "")
    text = _GLYPHS.get(text, text)
    if tag != "mtext" and re.match(r"\\[A-Za-z]", text):
        raise ExerciseError(Message("%(text)s is not a known command", text=text))
    children = [
        _convert(child, depth + 1, index or (position == 1 and tag in ("msub", "msubsup")))
        for position, child in enumerate(element)
    ]
    if len(children) != _ARITY.get(tag, len(children)):
        raise ExerciseError(Message("a fraction, root or index lacks a part"))
    if tag == "msup" and children[1].text == "∘":
        return row(children[0], upright("°"))
    if token := _restyled(tag, text, index, "stretchy" in element.attrib):
        return token
    attributes = [(k, v) for k, v in element.attrib.items() if k in MATHML_ATTRIBUTES and v and _SIZE.fullmatch(v)]
    if tag == "mover" and children[1].operator:
        attributes = [("accent", "true")]
    if tag == "mrow":
        children = children if index else _spaced(children)
        return children[0] if depth and len(children) == 1 else node(tag, *children)
    return Box(tag, text, tuple(children), tuple(attributes))


def _restyled(tag: str, text: str, index: bool, says_stretchy: bool) -> Box | None:
    """A letter or sign that engineers set differently than TeX does."""
    # Indices name things here (Ed, pl), so they are upright, as in symbols made from keys.
    if text == "Ø" or (tag == "mi" and (index or "Α" <= text <= "Ω")):
        return upright(text)
    if tag == "mo" and text.isalpha():
        return upright(text)
    if tag == "mo" and (text == "/" or (index and text == ",")):
        return operator(text, lspace="0", rspace="0", stretchy="false")
    if tag == "mo" and text in OPENING | CLOSING and not says_stretchy:
        return operator(text, stretchy="false")
    return None


def _is_function(box: Box) -> bool:
    name = box.children[0] if box.tag == "msup" else box
    return name.tag == "mi" and len(name.text) > 1


def _spaced(boxes: list[Box]) -> list[Box]:
    """Keep sin from running into its neighbours."""
    spaced = boxes[:1]
    for before, box in pairwise(boxes):
        argument = _is_function(before) and box.tag not in ("mo", "mrow", "mspace")
        factor = _is_function(box) and before.tag not in ("mo", "mspace")
        spaced += [GAP, box] if argument or factor else [box]
    return spaced
