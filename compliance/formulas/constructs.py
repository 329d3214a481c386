"""The constructs of the language that decide which of their parts to evaluate, each made from compiled parts."""

from compliance.errors import Unreadable
from compliance.formulas.evaluation import Evaluation, Formula, Row, Value
from compliance.values.arithmetic import decided, truth
from compliance.values.quantity import Unknown, merge_unknown, why_not_exact
from compliance.values.records import Record
from compliance.values.series import Series
from compliance.watching import tick


def member(cx: Evaluation, owner: Value, key: str) -> Value:
    """`run.nox` or `line.max`."""
    if type(owner) is Record:
        cx.read.add((owner, key))
        if key in owner.gaps:  # a rule must say what it makes of them
            return Unknown(doubts=(owner.gaps[key].text,))
        found = owner.values.get(key)
        return owner.get(key) if found is None else found
    if type(owner) is Row:
        if constant := owner.constants.get(key):
            cx.trail |= constant[1]
            return constant[0]
        cell = owner.cells.get(key)
        return cx.within(owner.env, cell) if cell else None
    if type(owner) is Unknown:
        return owner
    raise Unreadable(f"There is nothing here to take '{key}' from.")


def subscript(owner: Formula, key: Formula) -> Formula:
    """`run[pollutant]`, or the values of a series where a condition holds."""

    def run(cx: Evaluation) -> Value:
        name = key(cx)
        if not isinstance(name, Series | bool):
            return member(cx, owner(cx), name) if type(name) is str else name
        from compliance.values.along import selected

        series = owner(cx)
        return selected(series, name) if type(series) is Series else series

    return run


def choice(test: Formula, body: Formula, orelse: Formula) -> Formula:
    def run(cx: Evaluation) -> Value:
        holds = test(cx)
        if holds is True:
            return body(cx)
        if holds is False:
            return orelse(cx)
        if type(holds) is not Series:
            return holds if type(holds) is Unknown else truth(holds)
        from compliance.values.columns import chosen

        branches = body(cx), orelse(cx)
        return why_not_exact(branches) or chosen(holds, *branches)

    return run


def junction(parts: list[Formula], deciding: bool) -> Formula:
    """`or` (one yes decides) or `and` (one no decides)."""

    def run(cx: Evaluation) -> Value:
        undecided: tuple[Value, ...] = ()
        for part in parts:
            value = part(cx)
            if value is deciding:
                return decided((*undecided, value), deciding) if undecided else deciding
            if type(value) is not bool:
                undecided += (value,)
        return decided(undecided, deciding) if undecided else not deciding

    return run


def loop(name: str, source: Formula, keep: Formula | None, body: Formula) -> Formula:
    """`body for name in source if keep`. It is unknown if it cannot be told which items to keep."""

    def run(cx: Evaluation) -> Value:
        items = source(cx)
        if type(items) is not list or not items:
            return [] if items is None else items
        outer, unknown, values = cx.env, list[Value](), list[Value]()
        for item in items:
            if type(item) is Unknown:
                (unknown if keep else values).append(item)
                continue
            cx.env = {**outer, name: item}
            kept = keep is None or keep(cx)
            if kept is True:
                values.append(body(cx))
            elif kept is not False:
                unknown.append(kept if type(kept) is Unknown else truth(kept))
        cx.env = outer
        if len(items) > 100:
            tick()
        return merge_unknown(unknown) if unknown else values

    return run


def flattened(lists: Formula) -> Formula:
    def run(cx: Evaluation) -> Value:
        found = lists(cx)
        if type(found) is not list:
            return found
        return merge_unknown(found) or [item for inner in found for item in inner]

    return run


def rebound(formula: Formula, named: dict[str, Formula]) -> Formula:
    """`rule(variable=value)`: a rule with other values for some variables."""

    def run(cx: Evaluation) -> Value:
        outer, is_known = cx.env, True
        env = outer.copy()
        for name, source in named.items():
            env[name] = value = source(cx)
            is_known = is_known and type(value) is not Unknown
        if not is_known:
            return merge_unknown(env[name] for name in named)
        cx.env = env
        value = formula(cx)
        cx.env = outer
        return value

    return run
