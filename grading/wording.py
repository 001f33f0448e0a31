"""The solver's and the loader's messages in the page's language.

They are English, as the command line prints them. Each template here is both the pattern that recognises one and the
entry in the catalogue. A message that none fits stays as it is.
"""

import re
from functools import cache

from django.utils.translation import gettext, gettext_noop

_TEMPLATES = (
    gettext_noop('%(said)s; did you mean "%(name)s"?'),
    gettext_noop("the example has no value: %(said)s"),
    gettext_noop("this cannot be drawn for the example: %(said)s"),
    gettext_noop("the result is %(kind)s, but the unit is %(name)s"),
    gettext_noop("the result is %(kind)s, but no unit is given"),
    gettext_noop("the result is %(kind)s, but it should be %(other)s"),
    gettext_noop('"%(name)s" is neither a given nor a step'),
    gettext_noop("%(name)s is neither a given nor a computed step"),
    gettext_noop("cannot add or subtract %(kind)s and %(other)s"),
    gettext_noop("cannot compare %(kind)s and %(other)s"),
    gettext_noop("these depend on each other in a circle: %(name)s"),
    gettext_noop('there is no function "%(name)s"'),
    gettext_noop('there is no figure "%(name)s"'),
    gettext_noop('%(table)s has no row "%(name)s"'),
    gettext_noop('%(table)s has no "%(name)s"; it has %(names)s'),
    gettext_noop("%(name)s needs %(kind)s, but gets %(other)s"),
    gettext_noop('"%(name)s" is %(kind)s, but %(other)s is needed'),
    gettext_noop('"%(name)s" cannot be used here in a formula'),
    gettext_noop('the formula ends where "%(name)s" is missing'),
    gettext_noop('"%(name)s" is not expected here; write * to multiply, and a constant with a unit like 25 [kN/m^3]'),
    gettext_noop('a value is missing before "%(name)s"'),
    gettext_noop("a value is missing at the end"),
    gettext_noop('"%(name)s" is not a number; write it like 6.5 or 6.5 m'),
    gettext_noop('"%(name)s" is not a known unit; write it like %(names)s or °'),
    gettext_noop('"%(name)s" should be a percentage from %(least)s to %(most)s'),
    gettext_noop('the key "%(name)s" is already in use'),
    gettext_noop('"%(name)s" appears twice'),
    gettext_noop("not valid YAML: %(name)s"),
    gettext_noop("there must be between 1 and %(name)s values to pick from"),
    gettext_noop("a step cannot be both shown and asked"),
    gettext_noop("%(said)s, so it cannot stand in a text that students see before release"),
    gettext_noop('"%(name)s" is a step that is not shown'),
    gettext_noop('"%(name)s" is a hidden given'),
    gettext_noop("it divides by zero"),
    gettext_noop("a root, power or logarithm has no value"),
    gettext_noop("no option is admissible"),
    gettext_noop("%(said)s takes more than %(name)s seconds; use fewer options, sums or conditions"),
    gettext_noop("this is not a PNG, JPEG or WebP image"),
    gettext_noop("an image may have at most %(name)s"),
    gettext_noop("an exercise may have at most %(name)s characters"),
    gettext_noop("this is not an exercise file: it should be one YAML document with format, title, …"),
    gettext_noop("this version of Nachweis reads exercise files that say %(name)s"),
    gettext_noop("a character here is not in UTF-8 like the others; type it again"),
    # What validation finds.
    gettext_noop("no step has points"),
    gettext_noop("%(name)s has no value: %(said)s"),
    gettext_noop("none of %(name)s draws met the conditions"),
    gettext_noop("only about %(name)s variants exist, so students will share numbers"),
    gettext_noop("the example for %(name)s is inadequate or wasteful"),
    gettext_noop("%(name)s is within %(share)s of its limit; give it a margin"),
    gettext_noop("the tolerance of %(name)s cannot tell %(formula)s from the right value"),
    gettext_noop("%(name)s is shown with too few digits to work from"),
    gettext_noop("%(said)s loses the points for %(name)s; widen its tolerance"),
    gettext_noop("%(said)s loses the points for %(name)s"),
    gettext_noop("%(said)s finds no value for %(name)s: %(other)s"),
    gettext_noop("a student who uses %(name)s"),
    gettext_noop("%(name)s is at least %(share)s from its limit"),
    gettext_noop("a quantity in %(name)s"),
    gettext_noop("a row of %(name)s"),
)
_SENTENCES = ("said", "kind", "other")  # these parts are messages themselves
_PHRASES = (
    *(gettext_noop("a plain number"), gettext_noop("a length"), gettext_noop("an area"), gettext_noop("a force")),
    *(gettext_noop("a volume or section modulus"), gettext_noop("a second moment of area"), gettext_noop("a moment")),
    *(gettext_noop("a bending stiffness"), gettext_noop("a force per length"), gettext_noop("a stress or area load")),
    *(gettext_noop("a unit weight"), gettext_noop("a mass"), gettext_noop("a time"), gettext_noop("a text")),
    *(gettext_noop("true or false"), gettext_noop("a step has no value"), gettext_noop("checking the exercise")),
    *(gettext_noop("drawing a variant"), gettext_noop("solving the exercise"), gettext_noop("checking a variant")),
    *(gettext_noop("showing the exercise"), gettext_noop("a student who rounds to three digits")),
    gettext_noop("a student with another admissible design"),
)
# Messages that speak of the file, as someone who only knows the forms needs them.
_FOR_FORMS = {
    "a step needs one of .*": gettext_noop("this step is not filled in yet"),
    "a given needs either an example .*": gettext_noop("this is still to be filled in"),
    "give a list of values, or from, to and step": gettext_noop("fill in from, to and step"),
    "a range needs a step above zero.*": gettext_noop("a range runs upwards, in steps above zero"),
    "a choice needs `accept`.*": gettext_noop("add a check that says what is admissible"),
    "a select step needs two or more options.*": gettext_noop("give two or more options, and say which is right"),
    "a list of elements is needed here": gettext_noop("add an element to the drawing"),
    'a figure needs a "title".*': gettext_noop("describe the figure for those who cannot see it"),
    "(Dictionary|List) should have at least 1 item.*": gettext_noop("this is still empty"),
    '"(text|says|title|formula|points|check|replace)" is missing': gettext_noop("this is still to be filled in"),
    "Input should be a valid (number|decimal|integer).*": gettext_noop("a number is needed here"),
}


@cache
def _pattern(template: str) -> re.Pattern[str]:
    pieces = re.split(r"%\((\w+)\)s", template)
    return re.compile("".join(f"(?P<{p}>.+?)" if i % 2 else re.escape(p) for i, p in enumerate(pieces)), re.S)


def _translated(message: str) -> str:
    if message in _PHRASES:
        return gettext(message)
    for pattern, words in _FOR_FORMS.items():
        if re.fullmatch(pattern, message):
            return gettext(words)
    for template in _TEMPLATES:
        if found := _pattern(template).fullmatch(message):
            parts = {
                name: _translated(part) if name in _SENTENCES else part for name, part in found.groupdict().items()
            }
            return gettext(template) % parts
    return message


def in_words(message: str) -> str:
    """A sentence. Its first letter stays small where it may be that of a key."""
    text = _translated(message if len(message) <= 500 else f"{message[:500]}…")
    first = text.partition(" ")[0]
    is_key = not first.isalpha() or re.match(r"\S+ (is|ist|has|hat|needs|braucht|takes|liegt|wird) ", text)
    if not is_key or first in ("this", "there", "it", "das"):
        text = text[:1].upper() + text[1:]
    return text if text.endswith((".", "?", "…")) else f"{text}."
