"""Values that depend only on the kind of vehicle (its choices and the date) are shared between dossiers."""

from operator import itemgetter
from typing import Any

from compliance.engine.evaluation import Evaluation, Formula
from compliance.rulebook import kinds
from compliance.rulebook.law import Law
from compliance.rulebook.terms import Term

MAX_SHARED = 2000  # for each term
_DISCRETE = ("choice", "choices", "yes/no", "date")


def is_shareable(term: Term, law: Law) -> bool:
    """A term that may read a number is shared only by dossiers that leave the number out."""
    variables = [law.checked.variable_kinds.get(name, kinds.ANY).name for name in term.free]
    if term.reads is None or not {kinds.WORD.name, kinds.ANY.name}.issuperset(variables):
        return False
    others = {law.inputs.find(path).type for path in term.reads}.difference(_DISCRETE)
    return not others or (others == {"number"} and "date" not in term.reads)


def shared(term: Term, law: Law, body: Formula) -> Formula:
    known: dict[Any, tuple[Any, dict[Any, None]]] = {}
    paths = sorted(term.reads or ())
    numbers = [path for path in paths if law.inputs.find(path).type not in _DISCRETE]
    choices, words = itemgetter(*paths) if paths else None, itemgetter(*term.free) if term.free else None

    def value_of(cx: Evaluation) -> Any:
        for path in numbers:
            if type(cx.choices[path]) is not tuple:
                return body(cx)
        key = (cx.voice, choices and choices(cx.choices), words and words(cx.env))
        if found := known.get(key):
            cx.trail = found[1]
            return found[0]
        for name in term.free:
            if type(cx.env[name]) is not str:
                return body(cx)
        # With its own variables alone, so that nothing of this dossier is kept.
        value = cx.within({name: cx.env[name] for name in term.free}, body)
        if len(known) >= MAX_SHARED:
            known.clear()
        known[key] = (value, cx.trail)
        return value

    return value_of
