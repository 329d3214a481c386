"""The functions that the command line and the web page call."""

from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

from compliance import collector
from compliance.dossier.decisions import with_decisions
from compliance.dossier.loading import Folder, Uploads, dossier_from, read_dossier
from compliance.dossier.model import Dossier
from compliance.engine.assessment import assess
from compliance.engine.plan import Plan, make_plan
from compliance.engine.result import Result
from compliance.engine.transfer import assess_under, pack_named
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable
from compliance.rulebook.folders import Rulebook
from compliance.values.dates import read_date

DossierSource = str | Path | Mapping[str, Any] | Dossier
RulesSource = str | Path | Rulebook | None


@cache
def _built_in() -> Rulebook:
    return Rulebook()


def load_rules(rules: RulesSource = None, drafts: Iterable[str | Path] = ()) -> Rulebook:
    """The built-in rules, or those of a folder, with any draft amendments laid over them."""
    drafts = list(drafts)
    if isinstance(rules, Rulebook):
        return Rulebook(rules.folder, [*rules.drafts, *drafts]) if drafts else rules
    return Rulebook(rules, drafts) if rules or drafts else _built_in()


def load_dossier(
    dossier: DossierSource,
    *,
    rules: RulesSource = None,
    files: Mapping[str, bytes] | None = None,
    confine: str | Path | None = None,
) -> Dossier:
    """Raises InvalidInput with every fault. With `files`, names are looked up there and never on the disk.

    With `confine`, a dossier that names a file outside that folder is refused.
    """
    if isinstance(dossier, Dossier):
        return dossier
    folder = None if files is None else Uploads(files)
    if isinstance(dossier, Mapping):
        return dossier_from(dossier, load_rules(rules), folder)
    return read_dossier(dossier, load_rules(rules), folder or Folder(confine))


@collector.paused()
def check(
    dossier: DossierSource,
    *,
    rules: RulesSource = None,
    as_of: date | str | None = None,
    lang: str = "en",
    files: Mapping[str, bytes] | None = None,
    confine: str | Path | None = None,
    decisions: str | Path | None = None,
    under: str | None = None,
) -> Result:
    """Checks a dossier: a path, the same keys as Python data, or one loaded before.

    A dossier that cannot be read gives the verdict `invalid` with its errors. Unsound rules raise InvalidRules.
    `decisions` names the authority's file; one that was made for another dossier gives `invalid` too.
    `under` names another pack to try it under: the result has a `comparison`, and is never a pass.
    """
    rulebook, day = load_rules(rules), as_day(as_of)
    language, pack = rulebook.language(lang), under and pack_named(under, rulebook)
    try:
        loaded = load_dossier(dossier, rules=rulebook, files=files, confine=confine)
        if decisions is not None:
            data = (Folder() if files is None else Uploads(files)).read(str(decisions))
            loaded = with_decisions(loaded, data, str(decisions))
        if pack and pack != loaded.regulation:
            has_no_files = files is not None or isinstance(dossier, Mapping)
            folder = Uploads(files or {}) if has_no_files else Folder(confine)
            return assess_under(loaded, pack, rulebook, day, language, folder)
        return assess(loaded, rulebook, day, language)
    except InvalidRules:
        raise
    except InvalidInput as error:
        file = str(dossier) if isinstance(dossier, str | Path) else getattr(dossier, "file", "")
        return Result(file, "invalid", errors=error.problems, language=language)


def plan(
    dossier: DossierSource,
    *,
    rules: RulesSource = None,
    as_of: date | str | None = None,
    lang: str = "en",
    files: Mapping[str, bytes] | None = None,
) -> Plan:
    """The entries that the vehicle needs. Raises InvalidInput if the dossier cannot be read."""
    rulebook = load_rules(rules)
    loaded = load_dossier(dossier, rules=rulebook, files=files)
    return make_plan(loaded, rulebook, as_day(as_of), rulebook.language(lang))


def as_day(day: date | str | None) -> date | None:
    try:
        return read_date(day) if isinstance(day, str) else day
    except Unreadable as error:
        raise InvalidInput(Problem(error.message, path="--as-of")) from None
