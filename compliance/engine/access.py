"""Taking a key from a group, an entry or a row. Rules do little else, so each shape has a closure of its own."""

from typing import Any

from compliance.dossier.model import Record
from compliance.engine.evaluation import Evaluation, Formula, Row
from compliance.engine.functions import is_given
from compliance.errors import Unreadable
from compliance.values.quantity import Unknown


def member(cx: Evaluation, owner: Any, key: str) -> Any:
    kind = type(owner)
    if kind is Record:
        cx.read.add((owner, key))
        found = owner.values.get(key)
        return owner.get(key) if found is None else found
    if kind is Row:
        if constant := owner.constants.get(key):
            cx.trail |= constant[1]
            return constant[0]
        cell = owner.cells.get(key)
        return cell and cx.within(owner.env, cell)
    if kind is Unknown:
        return owner
    raise Unreadable(f"There is nothing here to take '{key}' from.")


def key_of_variable(variable: str, key: str) -> Formula:
    """`run.nox` or `line.max`."""

    def value_of(cx: Evaluation) -> Any:
        owner = cx.env[variable]
        if type(owner) is Record:
            if (found := owner.values.get(key)) is not None:
                cx.read.add((owner, key))
                return found
        elif type(owner) is Row and (constant := owner.constants.get(key)):
            cx.trail |= constant[1]
            return constant[0]
        return member(cx, owner, key)

    return value_of


def key_of_input(name: str, key: str) -> Formula:
    """`vehicle.fuels`."""

    def value_of(cx: Evaluation) -> Any:
        group = cx.record.values.get(name)
        if type(group) is Record and (found := group.values.get(key)) is not None:
            cx.read.add((group, key))
            return found
        return member(cx, cx.record.get(name), key)

    return value_of


def subscript(owner: Formula, key: Formula) -> Formula:
    """`run[pollutant]`."""

    def value_of(cx: Evaluation) -> Any:
        name = key(cx)
        return member(cx, owner(cx), name) if type(name) is str else name

    return value_of


def given_key(owner: Formula, key: str, whole: Formula) -> Formula:
    """`given(run.nox)`, without making the unknown that an absent key gives."""

    def given(cx: Evaluation) -> bool:
        group = owner(cx)
        if type(group) is Record and key == group.field.declared.shorthand:  # being given is all that it says
            cx.read.add((group, key))
        return key in group.values if type(group) is Record else is_given(whole(cx))

    return given
