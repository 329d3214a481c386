"""Functions that look along a series. Their work is done in values/along.py."""

from collections.abc import Callable
from functools import reduce

from compliance.errors import Unreadable
from compliance.formulas import kinds
from compliance.formulas.evaluation import Value
from compliance.formulas.function import Functions, Typing, taking
from compliance.formulas.kinds import ANY, BARE, NUMBER, TRUTH, Kind
from compliance.formulas.on_numbers import worked
from compliance.values.quantity import NO_VALUES, why_not_exact
from compliance.values.series import Series

functions = Functions()
POSITIONS = BARE._replace(is_series=True)


def _define(usage: str, meaning: str, series_taken: int, gives: Typing) -> None:
    name = usage.partition("(")[0]

    def kind(arguments: list[Kind]) -> Kind:
        if not all(argument.is_series or argument.name == ANY.name for argument in arguments[:series_taken]):
            raise Unreadable(f"Write it as {usage}, with a series.")
        return gives(arguments)

    @functions.define(usage, meaning, kind)
    def code(*arguments: Value) -> Value:
        from compliance.values import along

        operate: Callable[..., Value] = getattr(along, name)
        if any(type(argument) is not Series for argument in arguments[:series_taken]) or None in arguments:
            return why_not_exact(arguments) or NO_VALUES
        return why_not_exact(arguments) or worked(operate(*arguments), name, *arguments)


def _with_its_like(arguments: list[Kind]) -> Kind:
    if any(argument.is_series for argument in arguments[1:]):
        raise Unreadable("Only the first value here can be a series.")
    return reduce(kinds.alike, arguments)._replace(is_series=True)


def _stepped(arguments: list[Kind]) -> Kind:
    return _with_its_like([kinds.expect(arguments[0], NUMBER), *arguments])


def _carried(arguments: list[Kind]) -> Kind:
    kinds.expect(arguments[1], TRUTH)
    return arguments[0]


def _summed(arguments: list[Kind]) -> Kind:
    return arguments[0] if arguments[0].name == NUMBER.name else POSITIONS


def _windows(arguments: list[Kind]) -> Kind:
    kinds.expect(kinds.alike(*arguments), NUMBER)
    return POSITIONS


def _interpolated(arguments: list[Kind]) -> Kind:
    xs, ys, at = arguments
    kinds.expect(kinds.alike(xs, at), NUMBER)
    return kinds.spread(kinds.single(kinds.expect(ys, NUMBER)), at)


_define(
    "previous(speed, 0 km/h)", "Each value's neighbour before it; the second stands in at the start.", 1, _with_its_like
)
_define("following(speed, 0 km/h)", "Its neighbour after it; the second stands in at the end.", 1, _with_its_like)
_define("running_sum(series)", "The sum up to each value. A condition that holds counts as 1.", 1, _summed)
_define("in_order(series)", "The values, least first.", 1, taking(NUMBER))
_define("positions(series)", "1, 2, 3 and so on, one for each value.", 1, lambda _: POSITIONS)
_define("steps(0 m, distance, 1 m)", "A series from the first to the second, in steps of the third.", 0, _stepped)
_define("carried(series, keep)", "The series, with the last value kept wherever `keep` is no.", 2, _carried)
_define("longest_run(condition)", "The most values in a row for which it holds.", 1, taking(TRUTH, gives=BARE))
_define(
    "interpolated(xs, ys, at)", "On the straight lines through the points, at a value or a series.", 2, _interpolated
)
_define(
    "window_ends(running, amount)",
    "For a window opened at each value, the position at which a running sum has gained the amount; 0 if it never does.",
    1,
    _windows,
)
