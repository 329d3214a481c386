"""Validates a tree against a model, and words pydantic's errors for someone who is not a programmer."""

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from compliance.errors import InvalidRules, Problem, excerpt, suggestion
from compliance.reading.tree import Node

ModelT = TypeVar("ModelT", bound=BaseModel)

_EXPECTED = {
    "string_type": "text. Put a value that starts with [ or { in quotes",
    "dict_type": "a group of keys",
    "model_type": "a group of keys",
    "list_type": "a list",
    "bool_parsing": "yes or no",
    "bool_type": "yes or no",
    "int_parsing": "a whole number",
}


def validated(model: type[ModelT], node: Node) -> ModelT:
    try:
        return model.model_validate(node.plain())
    except ValidationError as error:
        raise InvalidRules(_problem(model, node, fault) for fault in error.errors()) from None


def _problem(model: type[BaseModel], node: Node, fault: Any) -> Problem:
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


def _keys(model: type[BaseModel], path: tuple[Any, ...]) -> list[str]:
    for step in path:
        field = model.model_fields.get(step)
        model = (field and _model_in(field.annotation)) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
