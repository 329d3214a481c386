"""Which dossiers a change of the law would affect, and which could not be judged on it."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from compliance.api import check
from compliance.differences import Difference, as_stored, changed_entries
from compliance.engine.assessment import assess
from compliance.engine.plan import make_plan
from compliance.engine.program import Program
from compliance.engine.result import Result
from compliance.errors import Problem
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.tables import Cell
from compliance.workbench.diff import changed_parts
from compliance.workbench.versions import Version

MAX_LACKS = 3


class Impact(NamedTuple):
    file: str
    before: str
    after: str
    changes: list[Difference]
    errors: tuple[Problem, ...]  # why it cannot be read under one of the versions
    unjudged: tuple[str, ...] = ()  # why the change may bear on it in a way that does not show

    @property
    def is_affected(self) -> bool:
        return self.before != self.after or bool(self.changes)

    @property
    def is_unjudged(self) -> bool:
        return bool(self.errors or self.unjudged)


class Comparison:
    """Of two versions of the law, on one dossier after another."""

    def __init__(self, old: Version, new: Version, lang: str = "en") -> None:
        self.old, self.new, self.lang = old, new, lang
        self._reached: set[Definition | Cell] = set()
        self._changes: dict[tuple[Law, Law], tuple[Program, dict[Definition | Cell, str]]] = {}

    def impact_on(self, dossier: str | Path, files: Mapping[str, bytes] | None = None) -> Impact:
        before, after = (
            check(dossier, rules=side.rulebook, as_of=side.as_of, lang=self.lang, files=files)
            for side in (self.old, self.new)
        )
        errors = after.errors or before.errors
        changes = changed_entries(as_stored(before), as_stored(after))
        if errors:  # one side has no findings to compare, so only those that need attention are of interest
            changes = [change for change in changes if change.after.startswith(("fail", "missing", "review"))]
        unjudged = () if errors else tuple(self._why_unjudged(before, after))
        return Impact(str(dossier), before.verdict, after.verdict, changes, errors, unjudged)

    def _why_unjudged(self, before: Result, after: Result) -> list[str]:
        assert before.rules
        assert after.rules
        _, histories = after.language, [side.rulebook.pack(after.rules.pack) for side in (self.old, self.new)]
        old, new = histories[0].as_of(before.rules.as_of), histories[1].as_of(after.rules.as_of)
        if (old, new) not in self._changes:
            self._changes[old, new] = Program(new, self._reached.add), changed_parts(old, new)
        program, changed = self._changes[old, new]
        if not changed:
            days = sorted({day for history in histories for day in history.dates if day > after.rules.as_of})
            later = (day for day in days if changed_parts(*(history.as_of(day) for history in histories)))
            start = next(later, None) if before.rules.as_of == after.rules.as_of else None
            return [
                _("The change starts on {start}, and it was judged as of {day}.", start=start, day=after.rules.as_of)
            ] * bool(start)
        self._reached.clear()
        assess(after.dossier, self.new.rulebook, self.new.as_of, program=program, cross_checks=False)
        settled = {finding.id for finding in before.findings if finding.status != "missing"}
        new_ids = {finding.id for finding in after.findings} - {finding.id for finding in before.findings}
        lacks = [
            each for each in after.with_status("missing") if each.id not in settled | new_ids
        ]  # others show anyway
        if not self._reached.isdisjoint(changed) and not self._awaits_a_changed_limit(before, after):
            names = set(changed.values())
            lacks = [each for each in lacks if not names.isdisjoint(new.checked.needed_by([each.rule]))]
        named = [f"{each.caption}{_.colon}{each.message}" for each in lacks]
        return named[:MAX_LACKS] + [_("And {count} more.", count=len(named) - MAX_LACKS)] * (len(named) > MAX_LACKS)

    def _awaits_a_changed_limit(self, before: Result, after: Result) -> bool:
        """The change may have been judged on one fuel, while the run on another is still to come."""
        awaited = [
            [
                (entry.keys, limit.key, plan.wording.value([limit.minimum, limit.limit, limit.highest]))
                for entry in plan.entries
                if not entry.present
                for limit in entry.limits
            ]
            for side, result in ((self.old, before), (self.new, after))
            for plan in [make_plan(result.dossier, side.rulebook, side.as_of)]
        ]
        return awaited[0] != awaited[1]
