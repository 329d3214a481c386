"""Typed records for what rule files hold. pydantic validates them, but is not imported to use one."""

from collections.abc import Mapping
from datetime import date
from functools import reduce
from operator import or_
from types import UnionType
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, NamedTuple, Self, dataclass_transform, get_type_hints

from compliance.values.dates import read_date

if TYPE_CHECKING:
    from pydantic import BaseModel


class Key(NamedTuple):
    description: str
    default: object
    options: dict[str, Any]  # for pydantic's Field, such as `alias`


def key(description: str, default: object = None, **options: object) -> Any:
    """An optional key, or a required one if `default` is `...`."""
    return Key(description, default, options)


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Model:
    """An instance holds only the keys that were given; the defaults are its class's."""

    model_keys: ClassVar[dict[str, Key]] = {}

    def __init_subclass__(cls) -> None:
        own = {name: value for name, value in vars(cls).items() if isinstance(value, Key)}
        cls.model_keys = cls.model_keys | own
        for name, declared in own.items():
            setattr(cls, name, declared.default)

    def __init__(self, **values: object) -> None:
        vars(self).update(values)

    def model_dump(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in self.model_keys}

    def model_copy(self, update: Mapping[str, object] | None = None) -> Self:
        return type(self)(**{**vars(self), **(update or {})})

    @classmethod
    def model_validate(cls, data: object) -> Self:
        """Raises pydantic's ValidationError."""
        made = _plain(validator_of(cls).model_validate(data))
        assert isinstance(made, cls)
        return made


_VALIDATORS: "dict[type[Model], type[BaseModel]]" = {}
_MODELS: dict[type, type[Model]] = {}


def validator_of(model: type[Model]) -> "type[BaseModel]":
    if model in _VALIDATORS:
        return _VALIDATORS[model]
    from pydantic import BeforeValidator, ConfigDict, Field, create_model

    def validating(hint: Any) -> object:
        if hint is date:
            return Annotated[date, BeforeValidator(lambda text: read_date(str(text)))]
        if isinstance(hint, type) and issubclass(hint, Model):
            return model.__name__ if hint is model else validator_of(hint)
        if isinstance(hint, UnionType):
            return reduce(or_, map(validating, hint.__args__))
        if getattr(hint, "__origin__", None) in (list, dict):
            return hint.__origin__[tuple(map(validating, hint.__args__))]
        return hint

    hints = get_type_hints(model)
    fields: dict[str, Any] = {
        name: (validating(hints[name]), Field(default, description=description, **options))
        for name, (description, default, options) in model.model_keys.items()
    }
    made = create_model(model.__name__, __config__=ConfigDict(extra="forbid"), __doc__=model.__doc__, **fields)
    _MODELS[made] = model
    return _VALIDATORS.setdefault(model, made)


def _plain(value: object) -> object:
    if type(value) is list:
        return [_plain(item) for item in value]
    if type(value) is dict:
        return {name: _plain(item) for name, item in value.items()}
    if model := _MODELS.get(type(value)):
        return model(**{name: _plain(getattr(value, name)) for name in getattr(value, "model_fields_set", ())})
    return value
