"""The names under which earlier releases offered the functions' code. They are defined in `formulas`."""

from functools import partial

from compliance.formulas import library, on_inputs
from compliance.formulas.evaluation import Value, as_list
from compliance.formulas.function import Function
from compliance.formulas.on_inputs import is_given
from compliance.formulas.on_numbers import mean
from compliance.values.quantity import NO_VALUES, merge_unknown, whole

__all__ = ["FUNCTIONS", "NO_VALUES", "is_given", "mean", "whole"]


def _called(function: Function, *values: Value) -> Value:
    if function.takes == "items":
        return function.code(list(values) if values[1:] else as_list(values[0]))
    return (function.takes == "known values" and merge_unknown(values)) or function.code(*values)


FUNCTIONS = {
    **{name: partial(_called, each) for name, each in library.FUNCTIONS.items() if not each.takes.startswith("the")},
    "given": is_given,
    "left_out": on_inputs.is_left_out,
}
