"""Units of measurement: those of units.yaml, and their products and powers."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from math import prod
from pathlib import Path

import yaml

from compliance.errors import Unreadable

Powers = tuple[tuple[str, int], ...]
MAX_LENGTH = 60
MAX_POWER = 12


@dataclass(frozen=True, eq=False)
class Unit:
    """One object per symbol, so `is` compares units."""

    symbol: str
    parts: Powers  # of the named units that it is made of
    dimension: Powers
    family: Powers  # like the dimension, but it keeps apart what people do, such as energy and torque
    scale: Fraction
    offset: Fraction = Fraction(0)

    def __reduce__(self) -> tuple[object, tuple[Powers]]:
        return _made_of, (self.parts,)


PLAIN = Unit("", (), (), (), Fraction(1))
# A share cannot be added to or compared with a bare number, but scales whatever it multiplies.
SHARE: Powers = (("share", 1),)
MASS_SHARE: Powers = (("mass share", 1),)

_FOLD = str.maketrans({"μ": "µ", "³": "3", "²": "2", "⁻": "-", "¹": "1", "º": "°", "^": None, "*": "·", "×": "·"})
_OUTSIDE_BRACKETS = r"(?![^(]*\))"


def _key(text: str) -> str:
    return re.sub(r"\s", "", text).lower().replace("**", "").translate(_FOLD)


def _product(factors: Iterable[tuple[Powers, int]]) -> Powers:
    total: Counter[str] = Counter()
    for powers, exponent in factors:
        total.update({name: power * exponent for name, power in powers})
    return tuple((name, power) for name, power in total.items() if power)


def _read_table() -> tuple[dict[str, Unit], dict[str, str]]:
    text = Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")
    table = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    units, dimensions, families = {}, dict[str, Powers](), dict[str, Powers]()
    for name, quantity in table["quantities"].items():
        of, itself = quantity.get("of", {}).items(), ((name, 1),)
        dimensions[name] = tuple(sorted(_product((dimensions[base], int(power)) for base, power in of))) or itself
        family = tuple(sorted(_product((families[base], int(power)) for base, power in of)))
        families[name] = family if family and "apart" not in quantity else itself
        for symbol, size in quantity["units"].items():
            zero = Fraction(table["zeros"].get(symbol, 0))
            units[symbol] = Unit(symbol, ((symbol, 1),), dimensions[name], families[name], Fraction(size), zero)
    return units, {_key(other): _key(symbol) for symbol, others in table["spellings"].items() for other in others}


_NAMED, _SPELLINGS = _read_table()
_BY_KEY = {_key(symbol): unit for symbol, unit in _NAMED.items()}
_BY_SYMBOL = {"": PLAIN, **_NAMED}


def _made_of(parts: Powers) -> Unit:
    above = "·".join(_power_text(name, power, len(parts) > 1) for name, power in parts if power > 0)
    below = [_power_text(name, -power, True) for name, power in parts if power < 0]
    symbol = f"{above or 1}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}" if below else above
    if symbol not in _BY_SYMBOL:
        named = [(_NAMED[name], power) for name, power in parts]
        dimension = tuple(sorted(_product((unit.dimension, power) for unit, power in named)))
        family = tuple(sorted(_product((unit.family, power) for unit, power in named)))
        scale = prod((unit.scale**power for unit, power in named), start=Fraction(1))
        _BY_SYMBOL.setdefault(symbol, Unit(symbol, parts, dimension, family, scale))
    return _BY_SYMBOL[symbol]


def _power_text(name: str, power: int, among_others: bool) -> str:
    is_bracketed = ("/" in name and (among_others or power > 1)) or (power > 1 and name[-1].isdigit())
    return (f"({name})" if is_bracketed else name) + (str(power) if power > 1 else "")


@lru_cache(maxsize=2048)
def find_unit(text: str) -> Unit | None:
    """The unit that `text` spells, such as `g/km`, `m2/s3`, `N·m` or `N/(km/h)²`."""
    parts = None if len(text) > MAX_LENGTH else _parts(_key(text)) if text.strip() else ()
    return None if parts is None or any(abs(power) > MAX_POWER for _, power in parts) else _made_of(parts)


def _parts(key: str) -> Powers | None:
    key = _SPELLINGS.get(key, key)
    if key in _BY_KEY:
        return _BY_KEY[key].parts
    above, *below = re.split("/" + _OUTSIDE_BRACKETS, key)
    if below:
        factors = [(above, 1)] * (above != "1") + [(factor, -1) for factor in below]
    elif len(several := re.split("·" + _OUTSIDE_BRACKETS, key)) > 1:
        factors = [(factor, 1) for factor in several]
    elif raised := re.fullmatch(r"\((.+)\)(-?[1-9])?|(.*[^0-9-])(-?[1-9])", key):
        factors = [(raised[1] or raised[3], int(raised[2] or raised[4] or 1))]
    else:
        return _parts(plain) if (plain := re.sub("[()]", "", key)) != key else None
    found = [(parts, power) for factor, power in factors if (parts := _parts(factor))]
    return _product(found) or None if len(found) == len(factors) else None


def unit_named(text: str) -> Unit:
    unit = find_unit(text)
    if unit is None:
        raise Unreadable(f"Unknown unit '{text}'.")
    return unit


@cache
def product_unit(left: Unit, right: Unit, power: int) -> tuple[Unit, int, int]:
    """The unit of left × right**power, and the ratio by which the number must be scaled to be in it."""
    is_share = right.dimension in (SHARE, MASS_SHARE)
    if is_share and (left is not PLAIN if power > 0 else left.dimension != right.dimension):
        unit, factor = left, right.scale**power
    elif left.dimension in (SHARE, MASS_SHARE) and power > 0 and right is not PLAIN:
        unit, factor = right, left.scale
    else:
        # A metre on the right cancels a kilometre on the left.
        alike = {_NAMED[name].dimension: name for name, _ in left.parts}
        parts = tuple((alike.get(_NAMED[name].dimension, name), exponent) for name, exponent in right.parts)
        unit = _made_of(_product(((left.parts, 1), (parts, power))))
        unit = unit if unit.dimension else PLAIN
        factor = left.scale * right.scale**power / unit.scale
    return unit, factor.numerator, factor.denominator


def root_unit(unit: Unit) -> Unit:
    squares = {name + "2": ((name, 2),) for name in _NAMED}
    parts = _product((squares.get(name, ((name, 1),)), power) for name, power in unit.parts)
    if any(power % 2 for _, power in parts):
        raise Unreadable(f"There is no square root of {unit.symbol}. Take the bare number, with `where`.")
    return _made_of(tuple((name, power // 2) for name, power in parts))


@cache
def conversion(source: Unit, target: Unit) -> tuple[int, int, Fraction]:
    """The ratio to multiply by, and what to add then."""
    if source.dimension != target.dimension:
        raise Unreadable(f"The units do not match: {describe(source)} and {describe(target)}.")
    ratio = source.scale / target.scale
    return ratio.numerator, ratio.denominator, source.offset - target.offset


def describe(unit: Unit) -> str:
    return unit.symbol or "a bare number"


def similar_units(unit: Unit) -> list[str]:
    """`unit` and a few others that convert to it, for error messages."""
    above, slash, below = unit.symbol.partition("/")
    if slash and unit.symbol not in _NAMED and above in _NAMED:
        return [f"{symbol}/{below}" for symbol in similar_units(_NAMED[above])]
    near = (other for other in _NAMED.values() if other.family == unit.family and other is not unit)
    return [unit.symbol, *(other.symbol for other in near if 1 <= other.scale / unit.scale * 10**4 <= 10**8)]


def known_units() -> list[str]:
    return list(_NAMED)
