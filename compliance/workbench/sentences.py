"""When a rule applies and what it requires, in sentences."""

import re
from collections.abc import Iterator

from compliance.formulas.syntax import parse
from compliance.rulebook import models
from compliance.rulebook.output_checker import condition_of, outcomes_of
from compliance.workbench.prose import Pieces, Prose, capitalised, joined

Sentence = tuple[Pieces, Pieces]  # with the message that a finding then gives
_ = str  # marks a text for translation without filling it in

_ENDS = {
    "fail": (_("It fails if {a}."), _("Otherwise it fails.")),
    "missing": (_("More is needed if {a}."), _("Otherwise more is needed.")),
    "review": (_("A person decides if {a}."), _("Otherwise a person decides.")),
    "pass": (_("It passes if {a}."), _("Otherwise it passes.")),
    "not_applicable": ("", _("Otherwise it does not apply.")),
}
_ALWAYS = {
    "fail": _("It then fails."),
    "missing": _("More is then needed."),
    "review": _("A person then decides."),
    "pass": _("It then passes."),
    "not_applicable": _("Nothing is then judged."),
}
_KEYS: dict[type[models.Rule], dict[str, str]] = {
    models.Value: {"formula": _("It is: {a}.")},
    models.Check: {
        "value": _("The result that is judged is: {a}."),
        "at_least": _("It must be at least {a}."),
        "at_most": _("It must be at most {a}."),
        "limit": _("The limit is: {a}."),
        "against": _("It is held against {a}."),
        "within": _("A person decides if the two differ by more than {a}."),
        "needs": _("The dossier must settle this: {a}."),
    },
    models.Figure: {"value": _("The report gives: {a}.")},
    models.Requirement: {"value": _("The test is required on: {a}.")},
    models.Planned: {"limit": _("The limit is: {a}."), "highest": _("The highest value that passes is: {a}.")},
}


def when_it_applies(prose: Prose) -> list[Pieces]:
    rule, law, name = prose.definition.rule, prose.law, prose.definition.name
    if not isinstance(rule, models.Output):
        titled = {law.rules[user].rule.title: user for user, used in law.checked.uses.items() if name in used}
        users = [prose.name(user) for user in titled.values() if user != name]
        return [prose.filled(_("Wherever these rules use it: {a}."), a=joined(users, prose.language("; ")))] * bool(
            users
        )
    found = [
        prose.filled(_("Here {a} is {b}."), a=prose.name(variable), b=[(prose.wording.value(word), None)])
        for variable, word in rule.with_.items()
    ]
    if loops := [prose.each(variable, parse(items)) for variable, items in rule.for_each.items()]:
        found.append(prose.filled(_("It applies to {a}."), a=joined(loops, prose.language("; "))))
    if rule.when:
        found.append(prose.filled(_("It applies only if {a}."), a=prose.of(rule.when)))
    return found or [prose.filled(_("It applies to every dossier."))]


def what_it_requires(prose: Prose) -> Iterator[Sentence]:
    definition, rule, rules = prose.definition, prose.definition.rule, prose.law.rules
    term = prose.law.checked.terms.get(definition.name)
    for key, template in _KEYS.get(type(rule), {}).items():
        is_condition = key == "formula" and term and term.kind.name == "yes or no"
        if formula := getattr(rule, key):
            yield prose.filled(_("This is so if {a}.") if is_condition else template, a=prose.of(formula)), []
    if (decimals := getattr(rule, "decimals", None)) is not None:
        yield prose.filled(_("Decimals reported: {a}."), a=[(str(decimals), None)]), []
    yield from _outcomes(prose) if isinstance(rule, models.Check) else ()
    yield from ((sentence, []) for sentence in _what_it_is(prose))
    lender = rules.get(getattr(rule, "outcomes_of", None) or "")
    for name, formula in {**(lender.rule.where if lender else {}), **rule.where}.items():
        yield prose.filled(_("Here {a} stands for: {b}."), a=prose.name(name), b=prose.of(formula)), []


def _outcomes(prose: Prose) -> Iterator[Sentence]:
    """In the order in which they are tried."""
    ends = [(*condition_of(each), each.say) for _owner, _at, each in outcomes_of(prose.definition, prose.law.rules)]
    is_alone = len(ends) == 1 and not any(
        getattr(prose.definition.rule, key) for key in ("at_most", "at_least", "against", "needs")
    )
    if sum(bool(condition) for _status, condition, _message in ends) > 1:
        yield prose.filled(_("The first of the following that holds decides.")), []
    for status, condition, message in sorted(ends, key=lambda end: (not end[1], list(_ENDS).index(end[0]))):
        template = _ENDS[status][0] if condition else _ALWAYS[status] if is_alone else _ENDS[status][1]
        yield (
            prose.filled(template, a=prose.of(condition) if condition else []),
            [(re.sub(r"\{[^{}]*\}", "…", prose.language(message)), None)],
        )
    if getattr(prose.definition.rule, "cross_check", False):
        yield prose.filled(_("Where the parts of the dossier agree, the report says nothing of it.")), []


def _what_it_is(prose: Prose) -> Iterator[Pieces]:
    rule, between = prose.definition.rule, prose.language("; ")
    if isinstance(rule, models.Table):
        picks = [cell.text for cell in prose.definition.table.conditions] + ([rule.across] if rule.across else [])
        yield prose.filled(_("The table gives it according to: {a}."), a=joined(map(prose.of, picks), between))
        if rule.interpolate:
            yield prose.filled(_("Between its values it is interpolated on a straight line."))
    elif isinstance(rule, models.Listing):
        yield prose.filled(_("It is the list below."))
    elif isinstance(rule, models.Variable):
        yield prose.filled(_("Rules that name this hold for each one that they go through."))
    elif isinstance(rule, models.Columns):
        yield prose.filled(_("It is a series of values that comes with the rules."))
    elif isinstance(rule, models.Planned):
        keys = ([*prose.name(key), (prose.language.colon, None), *prose.of(each)] for key, each in rule.entry.items())
        yield prose.filled(_("The test plan lists an entry with {a}."), a=joined(keys, between))
    elif isinstance(rule, models.Sheet | models.Plot):
        parts = rule.sheet if isinstance(rule, models.Sheet) else rule.plot
        labels = joined((capitalised(prose.message(part.label)) for part in parts), between)
        yield prose.filled(_("Nothing is judged on it. The report shows: {a}."), a=labels)
