"""A dossier once read: exact values in their declared units."""

from dataclasses import dataclass, field
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple

from compliance.errors import say
from compliance.reading.tree import Node
from compliance.rulebook.inputs import Field
from compliance.values.quantity import Absent, Unknown

FORMAT = "1"


class Record:
    """A group of inputs, or one entry of a list. `values` holds only what the dossier gives."""

    __slots__ = ("blank", "defaulted", "field", "name", "number", "path", "values", "written")

    def __init__(self, declared: Field, path: str, values: dict[str, Any]) -> None:
        self.field = declared
        self.path = path  # ends in a point, unless it is the top
        self.values = values
        self.number = 1
        self.blank: tuple[str, ...] = ()  # of a group with a shorthand: the keys written without a value
        self.defaulted: tuple[str, ...] = ()  # the keys whose value is the default, not the dossier's
        self.written: dict[str, str] = {}  # choices given in another spelling, which may say more
        self.name: tuple[Any, str] = (None, "")  # how it was last shown, and by which wording

    def get(self, key: str) -> Any:
        value = self.values.get(key)
        if value is not None:
            return value
        declared = self.field.fields.get(key)
        if declared is None:
            return _absent(self.path + key, key)
        if declared.type == "list":
            return []
        if declared.type == "group" and not declared.declared.shorthand:
            return Record(declared, f"{self.path}{key}.", {})
        return _absent(self.path + key, declared.label)


@lru_cache(maxsize=4096)
def _absent(path: str, label: str) -> Unknown:
    return Unknown((Absent(path, label),))


class FileDigest(NamedTuple):
    file: str
    sha256: str


def outside_warning(names: str) -> str:
    return say("The dossier names files outside its own folder: {names}", names=names)


@dataclass(eq=False)
class Dossier:
    record: Record
    tree: Node  # as written, with the files that it names put in place
    file: str = ""
    sha256: str = ""
    parts: list[FileDigest] = field(default_factory=list)  # parents and other files that it names
    part_paths: list[str] = field(default_factory=list)
    outside: list[str] = field(default_factory=list)  # the names of those that lie outside its folder

    @property
    def warnings(self) -> list[str]:
        return [outside_warning(", ".join(self.outside))] if self.outside else []

    @property
    def id(self) -> str | None:
        return self.record.values.get("id")

    @property
    def regulation(self) -> str:
        return str(self.record.values["regulation"])

    @property
    def date(self) -> date:
        day: date = self.record.values["date"]
        return day
