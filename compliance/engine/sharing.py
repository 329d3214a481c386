"""Values that depend only on the kind of vehicle (its choices and the date) are shared between dossiers."""

from operator import itemgetter
from typing import Any

from compliance.engine.evaluation import Evaluation, Formula
from compliance.rulebook.inputs import Field
from compliance.rulebook.terms import Term

MAX_SHARED = 2000  # for each term
_DISCRETE = ("choice", "choices", "yes/no", "date")


def is_shareable(term: Term, inputs: Field) -> bool:
    return term.reads is not None and all(inputs.find(path).type in _DISCRETE for path in term.reads)


def shared(term: Term, body: Formula) -> Formula:
    known: dict[Any, tuple[Any, dict[Any, None]]] = {}
    choices = itemgetter(*sorted(term.reads)) if term.reads else None

    def value_of(cx: Evaluation) -> Any:
        words = [cx.env[name] for name in term.free]
        for word in words:
            if type(word) is not str:
                return body(cx)
        key = (cx.voice, choices and choices(cx.choices), *words)
        if found := known.get(key):
            cx.trail = found[1]
            return found[0]
        # With its own variables alone, so that nothing of this dossier is kept.
        value = cx.within(dict(zip(term.free, words, strict=True)), body)
        if len(known) >= MAX_SHARED:
            known.clear()
        known[key] = (value, cx.trail)
        return value

    return value_of
