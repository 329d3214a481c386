"""Validates a tree against a model, and words pydantic's errors for someone who is not a programmer."""

from typing import TYPE_CHECKING, TypeVar, get_args, get_type_hints

from compliance.errors import InvalidRules, Problem, excerpt, suggestion
from compliance.reading.tree import Node
from compliance.values.model import Model

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

ModelT = TypeVar("ModelT", bound=Model)

_EXPECTED = {
    "string_type": "text. Put a value that starts with [ or { in quotes",
    "dict_type": "a group of keys",
    "model_type": "a group of keys",
    "list_type": "a list",
    "bool_parsing": "yes or no",
    "bool_type": "yes or no",
    "string_pattern_mismatch": "a web address that starts with https://",
    "int_parsing": "a whole number",
}


def validated(model: type[ModelT], node: Node) -> ModelT:
    from pydantic import ValidationError

    try:
        return model.model_validate(node.plain())
    except ValidationError as error:
        raise InvalidRules(_problem(model, node, fault) for fault in error.errors()) from None


def _problem(model: type[Model], node: Node, fault: "ErrorDetails") -> Problem:
    path, kind = fault["loc"], fault["type"]
    key = str(path[-1]) if path else ""
    if kind == "extra_forbidden":
        allowed = _keys(model, path[:-1])
        message = f"Unknown key '{excerpt(key)}'.{suggestion(key, allowed)} Allowed: {', '.join(allowed)}."
    elif kind == "missing":
        message = f"The key '{key}' is needed here."
    else:
        found = "nothing" if fault["input"] is None else f"'{excerpt(fault['input'])}'"
        wanted = f"Expected {_EXPECTED[kind]}" if kind in _EXPECTED else fault["msg"].removeprefix("Value error, ")
        message = f"{key + ': f' if key else 'F'}ound {found}. {wanted.rstrip('.')}."
    return node.at(*path).problem(message)


def _keys(model: type[Model], path: tuple[str | int, ...]) -> list[str]:
    for step in path:
        model = _model_in(get_type_hints(model).get(str(step))) or model
    return [key.options.get("alias", name) for name, key in model.model_keys.items()]


def _model_in(annotation: object) -> type[Model] | None:
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
