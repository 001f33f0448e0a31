"""Units as students spell them. The vocabulary is closed, and no text here goes to Pint."""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import product
from math import pi


@dataclass(frozen=True)
class Measure:
    """A unit's size in SI, and what it is made of."""

    factor: Fraction = Fraction(1)
    mass: int = 0
    length: int = 0
    time: int = 0
    angle: int = 0
    share: int = 0  # % and ‰
    count: int = 0  # pieces, studs
    divided: bool = False  # a length stands below the line, which tells mm²/m from mm

    def times(self, other: "Measure", power: int = 1) -> "Measure":
        return Measure(
            self.factor * other.factor**power,
            self.mass + other.mass * power,
            self.length + other.length * power,
            self.time + other.time * power,
            self.angle + other.angle * power,
            self.share + other.share * power,
            self.count + other.count * power,
            self.divided or other.divided or other.length * power < 0,
        )

    @property
    def dimension(self) -> tuple[int, int, int]:
        return self.mass, self.length, self.time


def _scaled(base: Measure, **powers_of_ten: int) -> dict[str, Measure]:
    return {symbol: replace(base, factor=Fraction(10) ** power) for symbol, power in powers_of_ten.items()}


_FORCES = _scaled(Measure(mass=1, length=1, time=-2), mN=-3, N=0, daN=1, kN=3, MN=6, GN=9)
_LENGTHS = _scaled(Measure(length=1), μm=-6, um=-6, mm=-3, cm=-2, dm=-1, m=0, km=3)
_SYMBOLS = {
    **_FORCES,
    **_LENGTHS,
    **_scaled(Measure(mass=1, length=-1, time=-2), Pa=0, hPa=2, kPa=3, MPa=6, GPa=9),
    **_scaled(Measure(mass=1), g=-3, kg=0, t=3),
    **_scaled(Measure(time=1), ms=-3, s=0),
    **_scaled(Measure(time=-1), Hz=0, kHz=3),
    **_scaled(Measure(angle=1), mrad=-3, rad=0),
    "min": Measure(Fraction(60), time=1),
    "h": Measure(Fraction(3600), time=1),
    "d": Measure(Fraction(86400), time=1),
    "°": Measure(Fraction(pi) / 180, angle=1),
    "gon": Measure(Fraction(pi) / 200, angle=1),
    "%": Measure(Fraction(1, 100), share=1),
    "‰": Measure(Fraction(1, 1000), share=1),
    "pcs": Measure(count=1),
}
_WORDS = {
    "N": "newton newtons",
    "kN": "kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "zentimeter centimeter centimeters centimetre centimetres",
    "m": "meter meters metre metres lfm lfdm laufmeter",
    "Pa": "pascal",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "GPa": "gigapascal",
    "kg": "kilogram kilograms kilogramm",
    "t": "tonne tonnes tonnen",
    "s": "sec sek second seconds sekunde sekunden",
    "min": "minute minutes minuten",
    "h": "hour hours std stunde stunden",
    "d": "day days tag tage",
    "Hz": "hertz",
    "rad": "radian radians",
    "°": "deg degree degrees grad",
    "%": "percent prozent",
    "‰": "permille permil promille",
    "pcs": "pc piece pieces stk stck st stück stueck stud studs dübel duebel kopfbolzen kopfbolzendübel bolzen kbd "
    "bar bars stab stäbe staebe stirrups bügel buegel bolt bolts schrauben rows reihen layers lagen",
}
# These count only when spelled exactly: "Mpa" is no millipascal, but "mPa" is no megapascal either.
_EXACT_ONLY = {
    "mPa": [replace(_SYMBOLS["Pa"], factor=Fraction(1, 1000))],
    "Mm": [_SYMBOLS["mm"], replace(_SYMBOLS["m"], factor=Fraction(10**6))],
}
_SPELLED_OUT = {word: symbol for symbol, words in _WORDS.items() for word in words.split()}

_REWRITES = (
    (re.compile(r"\bper ?cent\b", re.I), "%"),
    (re.compile(r"\bper mille\b|%[o0]|\bo/oo\b", re.I), "‰"),
    (re.compile(r"\b(?:per|pro|je)\b", re.I), "/"),
    (re.compile(r"\blfd\.? ?m\b|(?<=/)m ?'|(?<=/ )m ?'", re.I), "m"),
    (re.compile(r"\bq([cm]?m)\b"), r"\g<1>2"),
    (re.compile(r" x "), "*"),
    (re.compile(r"\*\*"), "^"),
    (re.compile(r"(?<=[a-z]{2})\.(?= */)"), ""),
)
_TERM = re.compile(
    r"(?P<word>[^\W\d_]+|[%‰°])"
    r"(?: *\^ *(?:(?P<a>[-+]?[1-9])|\((?P<b>[-+]?[1-9])\)|\{(?P<c>[-+]?[1-9])\})"
    r"|(?P<d>-?[1-9](?!\w)| -?[2-6](?= */|$)))?"
    r"(?!\d)(?: *[*.-] *(?=\S)| *)"
)
_MAX_TERMS = 5


def measures(text: str) -> list[Measure]:
    """Every unit that `text` can mean: none if it is unknown, several if capitals or brackets leave it open."""
    for pattern, plain in _REWRITES:
        text = pattern.sub(plain, text)
    above, *below = (_unbracket(part) for part in _unbracket(text).split("/"))
    if below and above in ("", "1"):
        above = ""
    elif not above:
        return []
    terms: list[list[Measure]] = []
    for part, sign in [(above, 1), *((part, -1) for part in below)]:
        position = 0
        while position < len(part) or (sign < 0 and not part):
            match = _TERM.match(part, position)
            if not match or len(terms) == _MAX_TERMS:
                return []
            power = int(match["a"] or match["b"] or match["c"] or match["d"] or 1)
            terms.append([Measure().times(measure, sign) for measure in _word(match["word"], power)])
            position = match.end()
    found = []
    for choice in product(*terms):
        measure = Measure()
        for term in choice:
            measure = measure.times(term)
        found.append(measure)
    return found


def _unbracket(text: str) -> str:
    text = text.strip()
    inner = text[1:-1]
    enclosed = text[:1] + text[-1:] == "[]" or (text[:1] + text[-1:] == "()" and inner.find("(") <= inner.find(")"))
    return inner.strip() if enclosed else text


def _word(word: str, power: int) -> list[Measure]:
    """One run of letters. In kNm² the power belongs to the length alone."""
    if word.lower() in _SPELLED_OUT:
        word = _SPELLED_OUT[word.lower()]
    if single := _EXACT_ONLY.get(word) or _lookup(word, _SYMBOLS):
        return [Measure().times(measure, power) for measure in single]
    if word == "mkN":  # the older German order
        word = "kNm"
    return [
        force.times(length, power)
        for cut in range(1, min(len(word), 4))
        for force in _lookup(word[:cut], _FORCES)
        for length in _lookup(word[cut:], _LENGTHS)
    ]


def _lookup(symbol: str, known: dict[str, Measure]) -> list[Measure]:
    if symbol in known:
        return [known[symbol]]
    return [measure for name, measure in known.items() if name.lower() == symbol.lower()]
