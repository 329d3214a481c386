"""A dossier's values, in groups that know their declaration."""

from datetime import date
from functools import lru_cache
from typing import NamedTuple, final

from compliance.values.fields import Field
from compliance.values.quantity import Absent, Quantity, Range, Unknown
from compliance.values.series import Series


class Gaps(NamedTuple):
    """Of a recording's column that lacks samples."""

    recorded: Series  # yes where there is one
    text: str  # where they are, for people
    has_empty_cells: bool  # and not only the rows that every column lacks


@final
class Record:
    """A group of inputs, or one entry of a list. `values` holds only what the dossier gives."""

    __slots__ = ("blank", "defaulted", "field", "gaps", "name", "number", "passed_over", "path", "values", "written")

    def __init__(self, declared: Field, path: str, values: "dict[str, Given]") -> None:
        self.field = declared
        self.path = path  # ends in a point, unless it is the top
        self.values = values
        self.number = 1
        self.name: tuple[object, str] = (None, "")  # as it was last shown, after what showed it
        self.blank: tuple[str, ...] = ()  # of a group with a shorthand: the keys written without a value
        self.defaulted: tuple[str, ...] = ()  # the keys whose value is the default, not the dossier's
        self.written: dict[str, str] = {}  # choices given in another spelling, which may say more
        self.gaps: dict[str, Gaps] = {}  # of a recording, by column
        self.passed_over: tuple[str, ...] = ()  # the columns of a recording that no input declares

    def copy(self) -> "Record":
        """One that can be numbered by itself. The values are the same objects."""
        record = Record(self.field, self.path, self.values)
        record.blank, record.defaulted, record.written = self.blank, self.defaulted, self.written
        return record

    def get(self, key: str) -> "Given | Unknown":
        value = self.values.get(key)
        if value is not None:
            return value
        return _absent(self.field, self.path, key) or []

    def inside(self, key: str) -> "list[Record]":
        """The group, or the entries, given under that key."""
        value = self.values.get(key)
        if type(value) is Record:
            return [value]
        return [item for item in value if type(item) is Record] if isinstance(value, list) else []


@lru_cache(maxsize=4096)  # rules ask for far more than any dossier gives
def _absent(group: Field, path: str, key: str) -> Record | Unknown | None:
    declared = group.fields.get(key)
    if declared and declared.type == "list":
        return None
    if declared and declared.type == "group" and not declared.declared.shorthand:
        return Record(declared, f"{path}{key}.", {})
    return Unknown((Absent(path + key, declared.label if declared else key),))


Given = Quantity | Range | Series | str | bool | date | Record | list[Record] | list[str]
