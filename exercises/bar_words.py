"""The English and German words that say where bars lie and what they are for, in a label as in an answer."""

import re

_NUMBERS = {
    **dict.fromkeys(("one", "single", "ein", "eine", "einer"), 1),
    **dict.fromkeys(("two", "double", "zwei", "doppel"), 2),
    **dict.fromkeys(("three", "drei"), 3),
    **dict.fromkeys(("four", "vier"), 4),
    **dict.fromkeys(("five", "fünf"), 5),
    **dict.fromkeys(("six", "sechs"), 6),
}
# The patterns see lower-case text. A digit that may belong to the number before it is left there.
NUMBER = rf"(?P<number>(?<![\w.,/@])[1-9]|\b(?:{'|'.join(_NUMBERS)}))"
_FACE = r"(?:faces?|sides?|legs?|(?:wand|steg)?seiten?|schenkeln?)"

LEGS = re.compile(rf"{NUMBER}[- ]?(?:schn(?:ittig\w*|\.|\b)|leg(?:s|ged)?\b|schenk(?:el|lig\w*)\b|l\b)")
PER_FACE = re.compile(rf"(?:\b(?:per|(?:on |in )?each|je|pro|(?:auf |an )?jeder?)\b ?|/ ?){_FACE}\b|\be\.?f\b\.?")
BOTH_FACES = re.compile(
    rf"\b(?:(?:(?:on |in |auf |an )?(?:both|beiden?|two|zwei|(?<![.,/@])2)) {_FACE}|(?:beid|zwei)seit(?:ig\w*|s)"
    r"|(?:top|oben|innen|inner|t|o\.?) ?(?:and|und|u\.|&|\+) ?(?:bottom|unten|au(?:ss|ß)en|outer|b|u)"
    r"|(?:bottom|unten) ?(?:and|und|u\.|&|\+) ?(?:top|oben))\b"
)
_TOGETHER = r"(?:together|combined|in all|(?:in )?total|zusammen|(?:ins)?gesamt)"
ALL_FACES = re.compile(
    rf"\b(?:(?:both|all|beide[rn]?|alle[rn]?) {_FACE},? {_TOGETHER}"
    rf"|(?:{_TOGETHER}|sum|summe),? (?:(?:of|for|on|über|für) )?(?:both|all|beide[rn]?|alle[rn]?) {_FACE})\b"
)
TOTAL = re.compile(rf"\b{_TOGETHER}\b")
EXTRA = re.compile(r"\b(?:extra|additional|added|zulage\w*|zusatz\w*|zusätzlich\w*)\b")
LAYERS = re.compile(r"\b(?:layers|rows|lagen|reihen)\b|(?:mehr|zwei)lagig")
LOOPS = re.compile(r"hairpin|haarnadel|stirrup|bügel|\b(?:bü|pins?|loops?|links?)\b")
LAYER = re.compile(r"\b(?:layers?|rows?|lagen?|reihen?)\b|lagig")

_MAIN = r"main|haupt\w*"
_DISTRIBUTION = r"distribution|secondary|verteil\w*"
_RING = r"ring\w*|tangential\w*"
# Bars are on one side of each of these, so words from two sides contradict each other.
_OPPOSITES = (
    (r"top|upper|oben|obere\w?", r"bottom|lower|unten|untere\w?"),
    (r"x(?!/)", r"y"),
    (
        r"stirrups?|link|shear links|\w*bügel\w*|buegel|bü",
        rf"{_MAIN}|{_DISTRIBUTION}|longitudinal|längs\w*|mesh|\w*netz|grundbewehrung|ring bars|radial\w*|chord",
    ),
    (_MAIN, _DISTRIBUTION),
    (_RING, r"radial\w*"),
    (r"horizontal\w*", r"vertical|vertikal\w*"),
    (r"inner face|inside|innen", r"outer face|outside|au(?:ss|ß)en"),
)
_SIDES = {
    (axis, side): re.compile(rf"\b(?:{words})\b")
    for axis, pair in enumerate(_OPPOSITES)
    for side, words in enumerate(pair)
}
Side = tuple[int, int]
FACES: frozenset[Side] = frozenset((axis, side) for axis in (0, 6) for side in (0, 1))
STIRRUPS: Side = (2, 0)


def number_in(match: re.Match[str]) -> int:
    return _NUMBERS.get(match["number"]) or int(match["number"])


def sides_in(text: str) -> dict[Side, str]:
    """What a text says of the bars' place and purpose, each with the word that says it."""
    return {side: match[0] for side, pattern in _SIDES.items() if (match := pattern.search(text))}


def opposite(side: Side) -> Side:
    return side[0], 1 - side[1]
