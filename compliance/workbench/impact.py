"""Which dossiers a change of the law would affect."""

from pathlib import Path
from typing import NamedTuple

from compliance.api import check
from compliance.differences import Difference, as_stored, changed_entries
from compliance.errors import Problem
from compliance.workbench.versions import Version


class Impact(NamedTuple):
    file: str
    before: str
    after: str
    changes: list[Difference]
    errors: tuple[Problem, ...]  # why it cannot be read under one of the versions

    @property
    def is_affected(self) -> bool:
        return self.before != self.after or bool(self.changes)


def impact_on(dossier: Path, old: Version, new: Version) -> Impact:
    before, after = (check(dossier, rules=side.rulebook, as_of=side.as_of) for side in (old, new))
    errors = after.errors or before.errors
    stored = as_stored(before), as_stored(after)
    changes = changed_entries(*stored)
    if errors:  # one side has no findings to compare, so only those that need attention are of interest
        changes = [change for change in changes if change.after.startswith(("fail", "missing", "review"))]
    return Impact(str(dossier), before.verdict, after.verdict, changes, errors)
