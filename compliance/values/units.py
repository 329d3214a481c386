"""Units of measurement: their spellings, sizes and dimensions."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

Dimension = tuple[tuple[str, int], ...]


@dataclass(frozen=True, eq=False)
class Unit:
    """One object per symbol, so `is` compares units."""

    symbol: str
    dimension: Dimension
    scale: Fraction
    offset: Fraction = Fraction(0)
    factors: tuple["Unit", ...] = ()  # of a product, so that a later division can cancel one


PLAIN = Unit("", (), Fraction(1))
# A share cannot be added to or compared with a bare number, but scales whatever it multiplies.
SHARE: Dimension = (("share", 1),)
MASS_SHARE: Dimension = (("mass share", 1),)

_ATOMS: list[tuple[dict[str, int], dict[str, str]]] = [
    ({"mass": 1}, {"µg": "1e-6", "mg": "1e-3", "g": "1", "kg": "1e3", "t": "1e6"}),
    ({"length": 1}, {"µm": "1e-6", "mm": "1e-3", "m": "1", "km": "1e3", "100km": "1e5"}),
    ({"length": 2}, {"mm2": "1e-6", "m2": "1"}),
    ({"length": 3}, {"ml": "1e-6", "cm3": "1e-6", "100ml": "1e-4", "l": "1e-3", "dm3": "1e-3", "m3": "1"}),
    ({"time": 1}, {"s": "1", "min": "60", "h": "3600"}),
    ({"age": 1}, {"months": "1", "years": "12"}),
    ({"energy": 1}, {"kJ": "1e3", "MJ": "1e6", "Wh": "3600", "kWh": "36e5"}),
    ({"energy": 1, "time": -1}, {"W": "1", "kW": "1e3"}),
    ({"time": -1}, {"rpm": "1/60"}),
    ({"pressure": 1}, {"Pa": "1", "hPa": "100", "mbar": "100", "kPa": "1e3", "bar": "1e5", "MPa": "1e6"}),
    ({"temperature": 1}, {"K": "1", "°C": "1"}),
    ({"voltage": 1}, {"V": "1"}),
    ({"charge": 1}, {"Ah": "1"}),
    ({"torque": 1}, {"Nm": "1"}),
    ({"particles": 1}, {"#": "1"}),
    ({"test": 1}, {"test": "1"}),
    ({"share": 1}, {"%": "1e-2", "ppm": "1e-6", "µmol/mol": "1e-6", "ppb": "1e-9", "nmol/mol": "1e-9"}),
    ({"mass share": 1}, {"% m/m": "1e-2", "g/kg": "1e-3", "mg/kg": "1e-6"}),
    ({"acid number": 1}, {"mgKOH/g": "1"}),
]
_SPELLINGS = {
    "%": "%vol %v/v %mol %mole vol% mol% percent",
    "% m/m": "%mass wt%",
    "ppm": "ppmc ppmv",
    "µmol/mol": "umol/mol",
    "#/km": "/km 1/km km-1",
    "1/m": "/m m-1",
    "rpm": "min-1 1/min /min r/min tr/min",
    "°C": "c degc",
    "l": "litre litres liter liters",
    "cm3": "cc",
    "s": "sec second seconds",
    "min": "minute minutes",
    "h": "hour hours",
    "months": "month",
    "years": "year",
    "µg": "ug",
    "µm": "um",
}
_FOLD = str.maketrans({"μ": "µ", "³": "3", "²": "2", "⁻": "-", "¹": "1", "º": "°", "^": None, "(": None, ")": None})


def _key(text: str) -> str:
    return re.sub(r"\s", "", text).lower().translate(_FOLD)


_KNOWN = {
    _key(symbol): Unit(symbol, tuple(sorted(powers.items())), Fraction(scale), Fraction("273.15") * (symbol == "°C"))
    for powers, scales in _ATOMS
    for symbol, scale in scales.items()
}
_ALIASES = {spelling: _key(symbol) for symbol, spellings in _SPELLINGS.items() for spelling in spellings.split()}


@cache
def combine(left: Unit, right: Unit, power: int) -> Unit:
    """The unit of a product (power 1) or of a quotient (power -1)."""
    powers = dict(left.dimension)
    for base, exponent in right.dimension:
        powers[base] = powers.get(base, 0) + exponent * power
    second = f"({right.symbol})" if "/" in right.symbol else right.symbol
    symbol = f"{left.symbol or 1}{'·' if power > 0 else '/'}{second}"
    dimension = tuple(sorted((base, exponent) for base, exponent in powers.items() if exponent))
    return Unit(symbol, dimension, left.scale * right.scale**power, factors=(left, right) if power > 0 else ())


@lru_cache(maxsize=2048)
def find_unit(text: str) -> Unit | None:
    """The unit that `text` spells: a known one, or one known unit over another."""
    key = _key(text)
    key = _ALIASES.get(key, key)
    if not key:
        return PLAIN
    if key in _KNOWN:
        return _KNOWN[key]
    above, slash, below = key.partition("/")
    top = PLAIN if above == "1" else _KNOWN.get(_ALIASES.get(above, above))
    bottom = _KNOWN.get(_ALIASES.get(below, below))
    return combine(top, bottom, -1) if slash and top and bottom else None


@cache
def product_unit(left: Unit, right: Unit, power: int) -> tuple[Unit, int, int]:
    """The unit of left × right**power, and the ratio by which the number must be scaled to be in it."""
    if right is PLAIN:
        unit, factor = left, Fraction(1)
    elif left is PLAIN and power > 0:
        unit, factor = right, Fraction(1)
    elif left.dimension == right.dimension and power < 0:
        unit, factor = PLAIN, left.scale / right.scale
    elif power < 0 and any(part.dimension == right.dimension for part in left.factors):
        unit = left.factors[left.factors[1].dimension != right.dimension]
        factor = left.scale / right.scale / unit.scale
    elif right.dimension in (SHARE, MASS_SHARE):
        unit, factor = left, right.scale**power
    elif left.dimension in (SHARE, MASS_SHARE) and power > 0:
        unit, factor = right, left.scale
    else:
        unit, factor = combine(left, right, power), Fraction(1)
        if not unit.dimension:
            unit, factor = PLAIN, unit.scale
    return unit, factor.numerator, factor.denominator


def describe(unit: Unit) -> str:
    return unit.symbol or "a bare number"


def similar_units(unit: Unit) -> list[str]:
    """`unit` and a few others that convert to it, for error messages."""
    above, slash, below = unit.symbol.partition("/")
    if slash and _key(unit.symbol) not in _KNOWN and _key(above) in _KNOWN:
        return [f"{symbol}/{below}" for symbol in similar_units(_KNOWN[_key(above)])]
    near = (other for other in _KNOWN.values() if other.dimension == unit.dimension and other is not unit)
    return [unit.symbol, *(other.symbol for other in near if 1 <= other.scale / unit.scale * 10**4 <= 10**8)]


def known_units() -> list[str]:
    return [unit.symbol for unit in _KNOWN.values()]
