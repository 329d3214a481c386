"""What a draft that was made in memory would do: its faults, its difference, and its impact."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from compliance.errors import InvalidInput, Problem, Unreadable
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.source_files import read_rule_file
from compliance.translation import Language
from compliance.workbench.diff import Change, changes_between
from compliance.workbench.drafting import later_amendments
from compliance.workbench.impact import Comparison, Impact
from compliance.workbench.lint import faults_in
from compliance.workbench.versions import Version

DRAFT = "draft.yaml"


class Effect(NamedTuple):
    faults: list[str]
    notes: list[str]
    changes: list[Change]
    impacts: list[Impact]


def effect_of(
    draft: str, rule: str, rulebook: Rulebook, dossiers: list[str], files: Mapping[str, bytes], _: Language
) -> Effect:
    """`draft` must be one that this program wrote: a user's own could name files."""
    effect, lines = Effect([], [], [], []), draft.split("\n")

    def told(problem: Problem) -> str:
        """No path of the server is shown."""
        line = " ".join(lines[problem.line - 1].split()) if problem.file == DRAFT and problem.line else ""
        message = _(problem.message).replace(str(rulebook.folder), "rules")
        return f"{message} ({line})" if line else message

    try:
        file = read_rule_file(Path(DRAFT), draft.encode(errors="replace"))
        assert file.content.amendment
        pack, start, amended = file.content.amendment.pack, file.content.amendment.in_force, rulebook.with_draft(file)
        history = amended.pack(pack)
        effect.changes.extend(changes_between(pack, rulebook.pack(pack).as_of(start), history.as_of(start), _))
        laws = [history.as_of(day) for day in history.dates if day >= start]
        effect.faults.extend(dict.fromkeys(told(problem) for law in laws for problem in faults_in(law)))
        for layer in later_amendments(history, rule, start):
            act, day = _.citation(layer.amendment.title), layer.amendment.in_force
            effect.notes.append(_("{act} alters this rule again from {day}, and may undo the draft.", act=act, day=day))
        if not effect.changes:
            effect.notes.append(_("The draft changes nothing."))
        elif not effect.faults:
            comparison = Comparison(Version(rulebook, start), Version(amended, start), _.code)
            effect.impacts.extend(comparison.impact_on(name, files) for name in dossiers)
    except InvalidInput as error:
        effect.faults.extend(dict.fromkeys(map(told, error.problems)))
    except Unreadable as error:
        effect.faults.append(_(error.message))
    return effect
