"""What is written beside bars and can be checked: their area, their legs, faces and layers."""

import re
from math import log10
from typing import NamedTuple

from exercises import bar_words
from solver.numbers import significant

AREA_TOLERANCE = 0.01

# The patterns see cleaned, lower-case text with single spaces.
_DIGITS = r"(?:(?:(?<=[(\[=≈])|(?<=[=≈] ))\d{1,2} \d{3}|(?<![\w.,'/@])\d{1,6}(?:[.,']\d{1,3}){0,2})"
_UNIT = r"(?P<unit>[mc]m)(?:\^\(2\)|\^?2)(?P<per_metre> ?(?:/|per|pro|je) ?(?:m'?|lfm))?(?![\w/])"
_QUALIFIER = r"(?:prov|vorh|eff|tot|req|erf|min|nec)[a-z]{0,6}\.?"
_NAME = rf"(?:\b{_QUALIFIER} ?)?\b(?:a_?\{{?s[wlxy12]?|area|fläche)(?:[,_ ]{{0,2}}{_QUALIFIER})?\}}?"
_ENDS = r"(?= *(?:[)\]>≥✓✔]|[,;] |\.?$))"
_DEMAND = re.compile(
    rf"(?:[>≥⩾]=? ?(?:{_NAME}(?: ?[=≈] ?|(?![\w=])))?(?:{_DIGITS}(?: ?{_UNIT}|{_ENDS}))?(?: ?= ?{_NAME})?)(?<![>≥⩾= ])"
)
_AREAS = (
    re.compile(rf"(?:(?P<name>{_NAME}|\b{_QUALIFIER}|\ba(?= ?=)) ?)?(?:[=≈:→] ?|-> ?)?(?P<digits>{_DIGITS}) ?{_UNIT}"),
    # Without a unit, a number is an area only where it cannot be a size or a spacing.
    re.compile(rf"(?P<name>{_NAME}) ?[=≈] ?(?P<digits>{_DIGITS}){_ENDS}"),
    re.compile(rf"(?:(?<=[\d)])|(?<=\dmm)|(?<=\d mm)) ?(?:[=≈] ?|\( ?(?=[\d.,']+ *\)))(?P<digits>{_DIGITS}){_ENDS}"),
)
_GRADE = re.compile(r"(?<=[ (,])(?:b|bst ?)500 ?[abcs]?\b")
_NEEDED = re.compile(r"req|erf|min|nec")
_LAYERS = re.compile(
    rf"(?:\bin )?{bar_words.NUMBER}[- ]?(?:layers?|rows?|lagen?|lagig|reihen?|reihig)\b"
    r"|\b(?:layers|lagen|rows|reihen) (?:of|zu|à) \w+"
)
_NTH_LAYER = re.compile(r"(?<![\w.,/@])[1-4](?:\. ?lage|(?:st|nd|rd|th) layer)\b")
_ONE_FACE = re.compile(r"\b(?:(?:on )?one (?:face|side)|einseitig)\b")
_LEFT_OVER = re.compile(r"[(\[][ ,;]*[)\]]|(?<=[,;])(?: ?[,;])+")
# Words that make other bars of the ones typed, or leave it open which are meant.
_UNCLEAR = re.compile(
    r"\b(?:or|oder|bzw|not|no|nicht|kein\w*|without|ohne|instead|statt|anstatt|minus|less|weniger|more|mehr|plus"
    r"|half|halb\w*|hälfte|twice|doubled?|doppel\w*|\w*fach|\w*mal|times|pairs?|paired|paar\w*|bundle\w*|\w*bündel\w*"
    r"|two|three|four|five|six|zwei\w*|drei\w*|vier\w*|fünf\w*|sechs\w*|every|each(?! way| direction)|jede\w*"
    r"|(?:per|pro|je)(?! direction| richtung)|legs?|legged|\w*schnittig|schenkel|\w*lagig|layers|lagen"
    r"|[mcd]?m|lfm|met(?:er|re)s?|inch\w*|in(?=\W*$)|ft|zoll|kn\w*|mpa|kg)\b"
)
_ALTERNATING = re.compile(r"\b(?:alt\b|alternat\w*|abwechselnd|wechsel\w*)")


class Area(NamedTuple):
    text: str
    sizes: tuple[float, ...]  # all that the digits can mean, in m²
    per_metre: bool

    def fits(self, area: float) -> bool:
        """Tables of bar areas round, and so do students."""
        return any(
            abs(size - area) <= AREA_TOLERANCE * area or abs(log10(size / significant(area, 2))) < 1e-9
            for size in self.sizes
            if size
        )


class Remarks(NamedTuple):
    areas: tuple[Area, ...] = ()
    legs: frozenset[int] = frozenset()
    one_face: bool = False
    per_face: bool = False
    both_faces: bool = False
    layers: int = 1
    names_layer: bool = False


def take_remarks(text: str) -> tuple[str, Remarks]:
    """The text without the remarks that this module knows, and what they say."""

    def take(pattern: re.Pattern[str]) -> list[re.Match[str]]:
        nonlocal text
        if found := list(pattern.finditer(text)):
            text = pattern.sub(" ", text)
        return found

    text = text.replace("=>", "→")
    take(_DEMAND)
    take(_GRADE)
    stated = [match for pattern in _AREAS for match in take(pattern)]
    remarks = Remarks(
        areas=tuple(_area(match) for match in stated if not _NEEDED.search(match.groupdict().get("name") or "")),
        legs=frozenset(bar_words.number_in(match) for match in take(bar_words.LEGS)),
        one_face=bool(take(_ONE_FACE)),
        per_face=bool(take(bar_words.PER_FACE)),
        both_faces=bool(take(bar_words.BOTH_FACES)),
        names_layer=bool(take(_NTH_LAYER)),
        layers=max((bar_words.number_in(match) if match["number"] else 2 for match in take(_LAYERS)), default=1),
    )
    text = " ".join(_LEFT_OVER.sub(" ", " ".join(text.split())).split())
    return text.strip(",; -" if remarks.legs else ",; "), remarks


def unclear_word(words: str, *, mixed: bool) -> str | None:
    """Bars of several sizes do alternate. Said of one size, that leaves the spacing open."""
    match = _UNCLEAR.search(words) or (None if mixed else _ALTERNATING.search(words))
    return match[0] if match else None


def _area(match: re.Match[str]) -> Area:
    parts, digits = match.groupdict(), re.sub("[ ']", "", match["digits"])
    # The area is only a cross-check, so it is enough that one meaning of 1,257 fits.
    whole, mark, decimals = re.sub(",", ".", digits).rpartition(".")
    numbers = {float(f"{whole.replace('.', '')}.{decimals}") if mark else float(digits)}
    if len(decimals) == 3:
        numbers.add(float(re.sub("[.,]", "", digits)))
    unit, per_metre = parts.get("unit"), bool(parts.get("per_metre"))
    factors = (1e-6, 1e-4) if not unit else (1e-6,) if unit == "mm" else (1e-4,)
    shown = f"{match['digits']} {unit}²{'/m' * per_metre}" if unit else match["digits"]
    return Area(shown, tuple(number * factor for number in numbers for factor in factors), per_metre)
