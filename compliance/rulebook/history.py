"""One regulation with every amendment, and the law that they make on a date."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from threading import RLock

from compliance import store
from compliance.errors import Unreadable, say
from compliance.rulebook.law import Law, Layer, Origin
from compliance.rulebook.models import Pack
from compliance.rulebook.source_files import SourceFile
from compliance.values.fields import Field

_loading = RLock()  # threads that share a rulebook must get the same objects from it


@dataclass(eq=False)
class PackHistory:
    id: str
    pack: Pack
    base: list[SourceFile]
    amendments: list[Layer]  # oldest first
    inputs: Field  # of every date, so that whether a dossier can be read does not depend on its date
    sources: list[Path] = field(default_factory=list)  # the files and folders that it was read from
    key: str = ""  # to the store, made from what those hold; none if it is not to be used
    _states: dict[int, Law] = field(default_factory=dict)
    origin: Origin | None = None

    @property
    def whole(self) -> Origin:
        return Origin(self.pack, self.base, self.amendments, self.origin)

    @property
    def files(self) -> list[SourceFile]:
        return self.whole.files

    @property
    def dates(self) -> list[date]:
        """One day for each state of the law."""
        return sorted({self.pack.in_force or date.min, *(layer.amendment.in_force for layer in self.amendments)})

    def as_of(self, day: date) -> Law:
        if (start := self.pack.in_force) and day < start:
            raise Unreadable(
                say("No rule applies on {day}: {pack} starts on {start}.", day=day, pack=self.id, start=start)
            )
        count = sum(layer.amendment.in_force <= day for layer in self.amendments)
        with _loading:
            if count not in self._states:
                self._states[count] = self._state(count)
        return self._states[count]

    def _state(self, count: int) -> Law:
        def made() -> Law:
            return Law(self.id, self.pack, self.base, self.amendments[:count], self.inputs, self.origin)

        if not self.key:
            return made()
        shared = [self.inputs, *(child for _, child in self.inputs.walk()), *self.files, *self.amendments]
        law = store.kept(key := f"{self.key} {count}", Law, made, shared)
        law.key = key
        return law
