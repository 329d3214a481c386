"""The constructs of the rule language that decide which of their parts to evaluate, each made from compiled parts."""

from typing import Any

from compliance.dossier.model import Record
from compliance.engine.evaluation import Evaluation, Formula
from compliance.engine.functions import is_given
from compliance.rulebook.inputs import Field
from compliance.values.arithmetic import truth
from compliance.values.quantity import Unknown, merge_unknown


def same_word(left: Formula, word: Any, wanted: bool) -> Formula:
    """`==` or `!=` with a constant that is no number, which needs no arithmetic."""

    def run(cx: Evaluation) -> Any:
        value = left(cx)
        return value if type(value) is Unknown else (value == word) is wanted

    return run


def choice(test: Formula, body: Formula, orelse: Formula) -> Formula:
    def run(cx: Evaluation) -> Any:
        holds = test(cx)
        if holds is True:
            return body(cx)
        if holds is False:
            return orelse(cx)
        return holds if type(holds) is Unknown else truth(holds)

    return run


def junction(parts: list[Formula], deciding: bool) -> Formula:
    """`or` (one yes decides) or `and` (one no decides). It is unknown only if no part decides it."""

    def run(cx: Evaluation) -> Any:
        unknown = None
        for part in parts:
            value = part(cx)
            if value is deciding:
                return deciding
            if type(value) is not bool:
                unknown = merge_unknown((unknown, value if type(value) is Unknown else truth(value)))
        return unknown or not deciding

    return run


def loop(name: str, source: Formula, keep: Formula | None, body: Formula, flatten: bool) -> Formula:
    def run(cx: Evaluation) -> Any:
        items = source(cx)
        if type(items) is not list or not items:
            return [] if items is None else items
        outer = cx.env
        unknown: list[Any] = []
        values: list[Any] = []
        for item in items:
            if type(item) is Unknown:
                (unknown if keep else values).append(item)
                continue
            cx.env = env = outer.copy()
            env[name] = item
            kept = keep is None or keep(cx)
            if kept is True:
                values.append(body(cx))
            elif kept is not False:
                unknown.append(kept if type(kept) is Unknown else truth(kept))
        cx.env = outer
        if flatten:
            return merge_unknown(unknown + values) or [item for inner in values for item in inner]
        return merge_unknown(unknown) if unknown else values

    return run


def rebound(formula: Formula, named: dict[str, Formula]) -> Formula:
    """`rule(variable=value)`: a rule with other values for some variables."""
    sources = list(named.items())

    def run(cx: Evaluation) -> Any:
        outer, is_known = cx.env, True
        env = outer.copy()
        for name, source in sources:
            env[name] = value = source(cx)
            is_known = is_known and type(value) is not Unknown
        if not is_known:
            return merge_unknown(env[name] for name in named)
        cx.env = env
        value = formula(cx)
        cx.env = outer
        return value

    return run


def matching(source: Formula, named: dict[str, Formula]) -> Formula:
    keys, wanted = tuple(named), list(named.values())

    def run(cx: Evaluation) -> Any:
        entries = source(cx)
        values: tuple[Any, ...] = ()
        for value in wanted:
            values += (value(cx),)
        if type(entries) is not list or not entries:
            return entries
        index = cx.memo.get((id(entries), keys))
        if index is None:  # the index holds the list too, which keeps its id from being used again
            index = cx.memo[id(entries), keys] = {None: entries}
            for entry in entries:
                index.setdefault(tuple(map(entry.values.get, keys)), []).append(entry)
        return index.get(values) or merge_unknown(values) or []

    return run


def entry(field: Field, matching: Formula, named: dict[str, Formula]) -> Formula:
    def run(cx: Evaluation) -> Any:
        found = matching(cx)
        if found:
            return found[0] if type(found) is list else found
        keys = {key: value(cx) for key, value in named.items()}
        path = f"{cx.record.path}{field.key}[{', '.join(map(str, keys.values()))}]."
        return Record(field.variants.get(keys.get(field.declared.by or "", ""), field), path, {})

    return run


def either(options: list[Formula]) -> Formula:
    """Options passed over leave nothing in the trail."""

    def run(cx: Evaluation) -> Any:
        outer = cx.trail
        for option in options:
            cx.trail = {}
            value = option(cx)
            if is_given(value):
                break
        outer.update(cx.trail)
        cx.trail = outer
        return value

    return run
