"""Rules and cells in a lawyer's words, for the rule book and the diff."""

import re
from collections.abc import Callable, Iterator
from hashlib import sha256

from compliance.errors import say
from compliance.formulas.syntax import literal, printed
from compliance.formulas.wording import Wording
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Check, Plot, Sheet
from compliance.rulebook.output_checker import condition_of
from compliance.rulebook.tables import EMPTY, WORD_KINDS, Cell
from compliance.rulebook.terms import cell_kind
from compliance.values.quantity import Quantity
from compliance.values.series import Series
from compliance.values.units import PLAIN

REVIEW = re.compile(r'review\("([^"]*)"\)')
# The keys of a rule that hold a formula, each with its name for people.
FORMULA_KEYS = {
    "variable": say("One of"),
    "when": say("Applies if"),
    "formula": say("Formula"),
    "series": say("From the file"),
    "value": say("Value"),
    "at_least": say("At least"),
    "at_most": say("At most"),
    "against": say("Held against"),
    "within": say("Within"),
    "limit": say("Limit"),
    "highest": say("Highest passing value"),
    "needs": say("Must be given"),
    "outcomes_of": say("Judged as"),
    "across": say("Across"),
    "unit": say("Unit"),
    "decimals": say("Decimals reported"),
}
DRAWN = {"line": say("Curve"), "points": say("Dots"), "band": say("Shaded band"), "bound": say("Bound")}
OUTCOMES = {
    "fail": say("Fails if"),
    "missing": say("More is needed if"),
    "review": say("A person decides if"),
    "pass": say("Passes if"),
}
OTHERWISE = {
    "fail": say("Otherwise it fails"),
    "missing": say("Otherwise more is needed"),
    "review": say("Otherwise a person decides"),
    "pass": say("Otherwise it passes"),
    "not_applicable": say("Otherwise it does not apply"),
}


def clauses(definition: Definition, shown: Callable[[str], str] = printed) -> Iterator[tuple[str, str, str]]:
    """A rule apart from its table: each clause's name, its formula, and the message that goes with it."""
    rule = definition.rule
    for name, word in getattr(rule, "with_", {}).items():
        yield say("With {name}", name=name), word, ""
    for name, formula in getattr(rule, "for_each", {}).items():
        yield say("For each {name} in", name=name), shown(formula), ""
    for key, label in FORMULA_KEYS.items():
        if isinstance(value := getattr(rule, key, None), str | int):
            yield label, shown(str(value)), ""
    for outcome in rule.outcomes if isinstance(rule, Check) else ():
        status, condition = condition_of(outcome)
        yield (OUTCOMES if condition else OTHERWISE)[status], shown(condition or ""), outcome.say
    for line in rule.sheet if isinstance(rule, Sheet) else ():
        yield say("Line"), shown(line.show or line.status_of or ""), line.label
    yield from _plot_clauses(rule, shown) if isinstance(rule, Plot) else ()
    for name, formula in rule.where.items():
        yield say("Where {name} is", name=name), shown(formula), ""


def _plot_clauses(rule: Plot, shown: Callable[[str], str]) -> Iterator[tuple[str, str, str]]:
    for axis in (rule.x_axis, *rule.y_axes):
        yield say("Axis"), shown(", ".join(filter(None, (axis.unit, axis.reaches)))), axis.label
    for layer in rule.plot:
        placed = [f"{key} = {shown(formula)}" for key in ("x", "y", "up_to") if (formula := getattr(layer, key))]
        loops = [f"for {name} in {shown(formula)}" for name, formula in layer.for_each.items()]
        conditions = [f"if {shown(formula)}" for formula in (layer.when, layer.only) if formula]
        yield DRAWN[layer.draw], " ".join((", ".join(placed), *loops, *conditions)), layer.label


def series_text(series: Series, wording: Wording) -> str:
    """With a short digest, since a sample can change and leave the count and the ends as they were."""
    samples = " ".join(str(datum * series.scale) for datum in series.data.tolist())
    return f"{wording.value(series)} ({sha256(samples.encode()).hexdigest()[:8]})"


def is_words(definition: Definition, column: str, cell: Cell) -> bool:
    return cell_kind(definition, column, cell) in WORD_KINDS and not cell.text.startswith("review(")


def answer_text(definition: Definition, column: str, cell: Cell, wording: Wording, with_unit: bool = True) -> str:
    kind = cell_kind(definition, column, cell)
    if cell.text == EMPTY:
        return "–"
    if column == "cite":
        return wording.language.citation(cell.text)
    if is_words(definition, column, cell):
        return words_text(cell.text, wording)
    constant = literal(cell.text)
    takes_unit = kind not in (None, "formula") and isinstance(constant, Quantity) and constant.unit is PLAIN
    text = wording.language.number(cell.text) if isinstance(constant, Quantity) else printed(cell.text)
    return f"{text} {kind}" if takes_unit and with_unit else text


def words_text(text: str, wording: Wording) -> str:
    """A condition or a list of words, each under its label."""
    negation = wording.language("not") + " " if text.startswith("not ") else ""
    terms = (term.strip().split(" + ") for term in text.removeprefix("not ").split(","))
    return negation + ", ".join(" + ".join(map(wording.value, words)) for words in terms)
