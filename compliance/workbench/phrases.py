"""How the rule book says each operator and function. `{a}`, `{b}` and `{c}` are its arguments, `{all}` all of them."""

import ast

from compliance.errors import say

_ = str  # marks a text for translation without filling it in

COMPARED = {
    ast.Eq: _("{a} is {b}"),
    ast.NotEq: _("{a} is not {b}"),
    ast.Lt: _("{a} is below {b}"),
    ast.LtE: _("{a} is at most {b}"),
    ast.Gt: _("{a} is above {b}"),
    ast.GtE: _("{a} is at least {b}"),
    ast.In: _("{a} is among {b}"),
    ast.NotIn: _("{a} is not among {b}"),
}
DATES_COMPARED = {
    ast.Lt: _("{a} is before {b}"),
    ast.LtE: _("{a} is not after {b}"),
    ast.Gt: _("{a} is after {b}"),
    ast.GtE: _("{a} is not before {b}"),
}
QUANTIFIED = {"any": _("at least one {one} among {all}"), "all": _("each {one} among {all}")}
DENIED = {"given": _("the dossier does not give {a}"), "known": _("{a} cannot be told")}
CALLED = {
    "given": _("the dossier gives {a}"),
    "known": _("{a} can be told"),
    "either": _("the first that is given of {all}"),
    "left_out": _("{a} is given without {b}"),
    "review": _("a person decides: “{a}”"),
    "matching": _("the entries under {a}"),
    "entry": _("the first entry under {a}"),
    "position": _("the number of this {a}"),
    "choices": _("all that may be given as {a}"),
    "same": _("{a} reads the same as {b}"),
    "mentions": _("{a} mentions “{b}”"),
    "as_written": _("{b} ({a}) as the dossier writes it"),
    "lowest_usual": _("the lowest usual value of {b} ({a})"),
    "highest_usual": _("the highest usual value of {b} ({a})"),
    "unusual_inputs": _("the values outside their usual range"),
    "sum": _("the sum of {all}"),
    "total": _("the total of {all}"),
    "mean": _("the mean of {all}"),
    "min": _("the least of {all}"),
    "max": _("the greatest of {all}"),
    "higher_of": _("the higher of {all}"),
    "lower_of": _("the lower of {all}"),
    "known_or_above": _("{a} or, while that is unknown, at least {b}"),
    "abs": _("the size of {a}"),
    "round": _("{a} rounded to {b} decimals"),
    "significant": _("{a} rounded to {b} significant digits"),
    "floor": _("{a} rounded down"),
    "ceiling": _("{a} rounded up"),
    "sqrt": _("the square root of {a}"),
    "in_unit_of": _("{a} in the unit of {b}"),
    "last_digit": _("one unit of the last digit of {a}"),
    "unit": _("the unit of {a}"),
    "count": _("the count of {all}"),
    "any": _("at least one holds of {all}"),
    "all": _("all hold of {all}"),
    "item": _("number {b} of {a}"),
    "first": _("the first {b} of {a}"),
    "joined": _("everything in {all}"),
    "without": _("{a} apart from {b}"),
    "previous": _("the sample of {a} before (at the start, {b})"),
    "following": _("the sample of {a} after (at the end, {b})"),
    "running_sum": _("the running sum of {a}"),
    "in_order": _("{a} in rising order"),
    "positions": _("the sample numbers of {a}"),
    "steps": _("from {a} to {b} in steps of {c}"),
    "carried": _("{a}, held at its last value unless {b}"),
    "longest_run": _("the most samples in a row for which {a}"),
    "interpolated": _("{b} interpolated over {a} at {c}"),
    "window_ends": _("the sample at which {a} has gained {b}"),
}
# The usual columns of a list of limits.
COLUMNS = {
    "parameter": say("Parameter"),
    "min": say("Min"),
    "max": say("Max"),
    "value": say("Value"),
    "applies": say("Applies"),
}
# What a check calls its own parts.
OWN_NAMES = {
    "value": say("the result"),
    "limit": say("the limit"),
    "at_most": say("the upper limit"),
    "at_least": say("the lower limit"),
}
