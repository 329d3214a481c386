"""A dossier's values, in groups that know their declaration."""

from datetime import date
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

    __slots__ = ("blank", "defaulted", "field", "gaps", "number", "passed_over", "path", "values", "written")

    def __init__(self, declared: Field, path: str, values: "dict[str, Given]") -> None:
        self.field = declared
        self.path = path  # ends in a point, unless it is the top
        self.values = values
        self.number = 1
        self.blank: tuple[str, ...] = ()  # of a group with a shorthand: the keys written without a value
        self.defaulted: tuple[str, ...] = ()  # the keys whose value is the default, not the dossier's
        self.written: dict[str, str] = {}  # choices given in another spelling, which may say more
        self.gaps: dict[str, Gaps] = {}  # of a recording, by column
        self.passed_over: tuple[str, ...] = ()  # the columns of a recording that no input declares

    def get(self, key: str) -> "Given | Unknown":
        value = self.values.get(key)
        if value is not None:
            return value
        declared = self.field.fields.get(key)
        if declared and declared.type == "list":
            return []
        if declared and declared.type == "group" and not declared.declared.shorthand:
            return Record(declared, f"{self.path}{key}.", {})
        return Unknown((Absent(self.path + key, declared.label if declared else key),))

    def inside(self, key: str) -> "list[Record]":
        """The group, or the entries, given under that key."""
        value = self.values.get(key)
        return [item for item in (value if isinstance(value, list) else [value]) if type(item) is Record]


Given = Quantity | Range | Series | str | bool | date | Record | list[Record] | list[str]
