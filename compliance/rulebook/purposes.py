"""Which rules give output for a dossier's `purpose`."""

from collections.abc import Iterable, Iterator

from compliance.errors import Problem, suggestion
from compliance.rulebook.definitions import Definition
from compliance.values.fields import Field

PURPOSE = "purpose"
EVERY = "any"


def default_purpose(outputs: Iterable[Definition], inputs: Field) -> str | None:
    """None unless some rule names a purpose, so that a pack's own input of that name switches nothing off."""
    if PURPOSE in inputs.fields and any(output.own_purposes for output in outputs):
        return inputs.fields[PURPOSE].declared.default
    return None


def serves(output: Definition, purpose: str, default: str) -> bool:
    named = output.own_purposes or [default]
    return purpose in named or EVERY in named


def unknown_purposes(outputs: Iterable[Definition], inputs: Field) -> Iterator[Problem]:
    declared = inputs.fields.get(PURPOSE)
    allowed = [*(declared.choices if declared and declared.declared.default else ()), EVERY]
    for output in outputs:
        for word in output.own_purposes:
            if word not in allowed:
                hint = f"{suggestion(word, allowed)} Allowed: {', '.join(allowed)}."
                yield output.problem(f"'{output.name}' is for an unknown purpose, '{word}'.{hint}")
