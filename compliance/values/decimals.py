"""Exact ratios as decimal text, without passing through a float."""

from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal

_EXACT = Context(prec=12, rounding=ROUND_DOWN)
_SHORT = Context(prec=7, rounding=ROUND_DOWN)
_STORED = Context(prec=20, rounding=ROUND_HALF_UP)
_WIDE = Context(prec=100, rounding=ROUND_HALF_UP)


def for_people(top: int, bottom: int) -> str:
    """Every digit if there are at most twelve. Otherwise the first seven, cut and not rounded, then '…'."""
    if bottom == 1 and -(10**9) < top < 10**9:
        return str(top)
    millionths, rest = divmod(top * 10**6, bottom)
    if not rest and 0 < millionths < 10**12:  # most typed numbers, and several times as fast as a Decimal
        digits = str(millionths).zfill(7)
        return f"{digits[:-6]}.{digits[-6:]}".rstrip("0").rstrip(".")
    number = _EXACT.divide(top, bottom)
    shown_top, shown_bottom = number.as_integer_ratio()
    if shown_top * bottom == top * shown_bottom:
        return _written(number.normalize(_EXACT))
    return _written(_SHORT.plus(number), "…")


def for_programs(top: int, bottom: int) -> str:
    """A JSON number of up to twenty significant digits."""
    if top % bottom == 0:
        return str(top // bottom)
    return format(_STORED.divide(top, bottom), "f")


def with_decimals(top: int, bottom: int, decimals: int) -> str:
    """Rounded half away from zero to a fixed number of decimals, as on a certificate."""
    if 0 <= top < bottom * 10**8 and 0 < decimals < 10:  # the usual case needs no Decimal
        digits = str((2 * top * 10**decimals + bottom) // (2 * bottom)).zfill(decimals + 1)
        return f"{digits[:-decimals]}.{digits[-decimals:]}"
    number = _STORED.divide(top, bottom)
    exponent = number.adjusted() if number.adjusted() >= 9 else 0
    rounded = _WIDE.quantize(number.scaleb(-exponent), Decimal(1).scaleb(-decimals))
    return f"{rounded:f}e{exponent}" if exponent else f"{rounded:f}"


def _written(number: Decimal, more: str = "") -> str:
    exponent = number.adjusted()
    if -7 < exponent < 9:
        return f"{number:f}{more}"
    return f"{number.scaleb(-exponent):f}{more}e{exponent}"
