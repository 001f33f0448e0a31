"""Units as authors write them. Pint is used once per unit; everything after that runs on SI floats."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

import pint
from pint.util import UnitsContainer

from solver.errors import ExerciseError
from solver.messages import Message

Dimension = UnitsContainer

# A registry of our own: Pint's default reads kNm as a yarn count, and takes a third of a second to load.
_DEFINITIONS = """
m = [length]
kg = [mass]
s = [time]
rad = []
deg = 0.017453292519943295 * rad
percent = 0.01
permille = 0.001
mm = 1e-3 * m
cm = 1e-2 * m
dm = 1e-1 * m
km = 1e3 * m
g = 1e-3 * kg
t = 1e3 * kg
min = 60 * s
h = 3600 * s
d = 86400 * s
Hz = 1 / s
N = kg * m / s ** 2
kN = 1e3 * N
MN = 1e6 * N
Pa = N / m ** 2
kPa = 1e3 * Pa
MPa = 1e6 * Pa
GPa = 1e9 * Pa
"""
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_SPELLED = str.maketrans(
    {"°": "deg", "%": "percent", "‰": "permille", "·": "*"} | {s: f"^{n}" for n, s in enumerate(_SUPERSCRIPTS)}
)
_FACTOR = r"[A-Za-z]+(?:\^[1-9])?"
_GRAMMAR = re.compile(rf"(?:1|{_FACTOR})(?:[*/]{_FACTOR}){{0,3}}")
_FORCE_LENGTH = re.compile(r"\b([kM]?N)([cm]?m)\b(\^\d)?")


@dataclass(frozen=True)
class Unit:
    label: str  # as shown to people: "mm²/m"; empty for a plain number
    factor: float  # the SI value of one unit
    dimension: Dimension

    @property
    def per_metre(self) -> bool:
        """Whether this is a quantity per metre of slab width, such as kNm/m or mm²/m."""
        return self.label.endswith("/m")


@cache
def _registry() -> pint.UnitRegistry:
    registry: pint.UnitRegistry = pint.UnitRegistry(None)
    for line in _DEFINITIONS.strip().splitlines():
        registry.define(line)
    return registry


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read an author's unit such as `kNm/m` or `mm^2`. Never pass a student's text."""
    written = text.replace(" ", "") or "1"
    spelled = re.sub(r"(?<=[A-Za-z])(?=\d)", "^", written.translate(_SPELLED))
    unknown = ExerciseError(
        Message('"%(text)s" is not a known unit; write it like kN, kNm/m, mm^2, N/mm^2, %% or °', text=text)
    )
    # Pint reads nan and inf as numbers, and kNs as the plural of kN.
    if not _GRAMMAR.fullmatch(spelled) or re.search(r"(?i)\b(nan|inf|infinity)\b|[a-z]s\b", spelled):
        raise unknown
    try:
        quantity = _registry().Quantity(1.0, _FORCE_LENGTH.sub(r"(\1*\2\3)", spelled)).to_root_units()
    except (pint.PintError, ValueError):
        raise unknown from None
    label = re.sub(r"(?<=[A-Za-z])\^?(\d)", lambda m: _SUPERSCRIPTS[int(m[1])], written)
    label = "" if label == "1" else label.replace("*", "·").replace("deg", "°")
    return Unit(label, float(f"{quantity.magnitude:.15g}"), quantity.dimensionality)


NO_DIMENSION = UnitsContainer()

_NAMES = {
    "1": Message("a plain number"),
    "m": Message("a length"),
    "m^2": Message("an area"),
    "m^3": Message("a volume or section modulus"),
    "m^4": Message("a second moment of area"),
    "N": Message("a force"),
    "Nm": Message("a moment"),
    "Nm^2": Message("a bending stiffness"),
    "N/m": Message("a force per length"),
    "Pa": Message("a stress or area load"),
    "N/m^3": Message("a unit weight"),
    "kg": Message("a mass"),
    "s": Message("a time"),
}


def describe(dimension: Dimension) -> Message:
    """Name a dimension in plain words, with its article: "a force"."""
    for unit, name in _NAMES.items():
        if parse_unit(unit).dimension == dimension:
            return name
    # Engineers think in forces, so a mass is shown as N·s²/m.
    force, length, time = (Fraction(str(dimension[name])) for name in ("[mass]", "[length]", "[time]"))
    powers = {"N": force, "m": length - force, "s": time + 2 * force}
    shown = "·".join(name if power == 1 else f"{name}^{float(power):g}" for name, power in powers.items() if power)
    return Message("a quantity in %(unit)s", unit=shown)
