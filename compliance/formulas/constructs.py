"""What compiled formulas call for the constructs of the language, where the plainest case does not hold."""

from compliance.errors import Unreadable
from compliance.formulas.evaluation import Evaluation, Row, Value
from compliance.values.arithmetic import decided, truth
from compliance.values.quantity import Unknown, merge_unknown, why_not_exact
from compliance.values.records import Record
from compliance.values.series import Series

Undecided = Value | tuple[Value, ...]


def member(cx: Evaluation, owner: Value, key: str) -> Value:
    """`run.nox` or `line.max`."""
    if type(owner) is Record:
        found = owner.values.get(key)
        if found is None:
            return owner.get(key)
        cx.read.add((owner, key))
        return Unknown(doubts=(owner.gaps[key].text,)) if key in owner.gaps else found  # a rule must deal with gaps
    if type(owner) is Row:
        if constant := owner.constants.get(key):
            value, trail = constant
            if trail:
                cx.trail |= trail
            return value
        cell = owner.cells.get(key)
        return cx.within(owner.env, cell) if cell else None
    if type(owner) is Unknown:
        return owner
    raise Unreadable(f"There is nothing here to take '{key}' from.")


def selected(series: Value, condition: Series | bool) -> Value:
    """`speed[speed > 0]`."""
    from compliance.values import along

    return along.selected(series, condition) if type(series) is Series else series


def doubt(condition: Value) -> Value:
    """Of a condition that is neither yes nor no."""
    return condition if type(condition) is Unknown else truth(condition)


def chosen(condition: Value, body: Value, orelse: Value) -> Value:
    """`body if condition else orelse`, where the condition is neither yes nor no."""
    if type(condition) is not Series:
        return doubt(condition)
    from compliance.values import columns

    return why_not_exact((body, orelse)) or columns.chosen(condition, body, orelse)


def pending(undecided: Undecided, value: Value, deciding: bool) -> Undecided:
    """An `and` or `or` with one more part, after a part that was neither yes nor no."""
    if type(value) is bool and value is not deciding:
        return undecided
    if value is deciding and type(undecided) is Unknown:
        return deciding
    return (*undecided, value) if type(undecided) is tuple else (undecided, value)


def settled(undecided: Undecided, deciding: bool) -> Value:
    if type(undecided) is Unknown:
        return undecided
    return decided(undecided if type(undecided) is tuple else (undecided,), deciding)


def flattened(lists: Value) -> Value:
    if type(lists) is not list:
        return lists
    return merge_unknown(lists) or [item for inner in lists for item in inner]
