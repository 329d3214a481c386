"""Every function that a formula may call."""

from compliance.formulas import on_dates, on_inputs, on_lists, on_numbers, on_series

FUNCTIONS = {
    **on_inputs.functions,
    **on_numbers.functions,
    **on_dates.functions,
    **on_lists.functions,
    **on_series.functions,
}
