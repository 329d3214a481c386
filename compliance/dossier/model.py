"""A dossier once read: exact values in their declared units."""

from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from compliance.errors import say
from compliance.reading.tree import Node
from compliance.values.records import Record

FORMAT = "1"


class FileDigest(NamedTuple):
    file: str
    sha256: str


class DecisionsFile(NamedTuple):
    digest: FileDigest
    entries: list[Record]


def outside_warning(names: str) -> str:
    return say("The dossier names files outside its own folder: {names}", names=names)


def gap_warnings(recording: Record) -> list[str]:
    """Rows that are left out are a gap in every column, and are told of once."""
    own = [gaps for gaps in recording.gaps.values() if gaps.has_empty_cells]
    shared = [gaps for gaps in recording.gaps.values() if not gaps.has_empty_cells][:1]
    path = recording.path[:-1]
    return [
        *(
            say("{path} jumps in time, so every column has a gap. {where}", path=path, where=gaps.text)
            for gaps in shared
        ),
        *(say("{path} has cells without a value. {where}", path=path, where=gaps.text) for gaps in own),
    ]


@dataclass(eq=False)
class Dossier:
    record: Record
    tree: Node  # as written, with the files that it names put in place
    file: str = ""
    sha256: str = ""
    parts: list[FileDigest] = field(default_factory=list)  # parents and other files that it names
    part_paths: list[str] = field(default_factory=list)
    outside: list[str] = field(default_factory=list)  # the names of those that lie outside its folder
    gaps: list[str] = field(default_factory=list)  # where its recordings lack samples, or a message was not read
    decisions: DecisionsFile | None = None  # the authority's, which set aside those inside it

    @property
    def warnings(self) -> list[str]:
        return ([outside_warning(", ".join(self.outside))] if self.outside else []) + self.gaps

    @property
    def id(self) -> str | None:
        return str(self.record.values["id"]) if "id" in self.record.values else None

    @property
    def regulation(self) -> str:
        return str(self.record.values["regulation"])

    @property
    def date(self) -> date:
        day = self.record.values["date"]
        assert isinstance(day, date)
        return day
