"""Values and the steps of calculations in words. A step is printed from the working that gave its value."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple, final

from compliance.errors import say
from compliance.formulas.evaluation import Evaluation, Row, Value
from compliance.formulas.syntax import split_template
from compliance.memo import Memo
from compliance.translation import Language
from compliance.values.decimals import for_people
from compliance.values.quantity import Quantity, Range, Unknown, Working
from compliance.values.records import Record
from compliance.values.series import Series
from compliance.values.units import Unit

MAX_UNITS = 1000

_BINDING = {"+": 2, "−": 2, "×": 3, "/": 3, "^": 4} | dict.fromkeys("<≤>≥", 1)
_UNIT_SIGNS = str.maketrans({"3": "³", "2": "²"})
YES, NO, NONE, NOT_DETECTED = say("yes"), say("no"), say("none"), say("not detected")


class Heading(NamedTuple):
    """What all steps of one rule share."""

    title: str
    column: str | None = None
    variables: tuple[str, ...] = ()
    is_symbol: bool = False
    basis: object = None  # the provision that it applies
    formula: str | None = None  # in the rule's own symbols, where numbers alone would not explain it


@final
class Step:
    __slots__ = ("about", "dossier", "heading", "text", "value", "working")

    def __init__(
        self, heading: Heading, value: Value, working: Working | None, about: tuple[Value, ...], dossier: str
    ) -> None:
        self.heading = heading
        self.value = value
        self.working = working
        self.about = about  # the values of the heading's variables
        self.dossier = dossier
        self.text: str | None = None


def add_step(cx: Evaluation, heading: Heading, value: Value, about: tuple[Value, ...] = ()) -> Value:
    """Gives the value without its working, so that later steps show it as one number."""
    if isinstance(value, Quantity):
        if working := value.working:
            value = value.with_unit(value.unit)
    elif type(value) is Range or type(value) is Series:
        working, value = value.working, replace(value, working=None)
    elif type(value) is str:
        working = None
    else:
        return value
    cx.trail[Step(heading, value, working, about, cx.name)] = None
    return value


class Wording:
    """Shows values in one language."""

    def __init__(self, labels: Mapping[str, str], language: Language) -> None:
        self.language = language
        self.labels = {**language.texts, **{word: language(label) for word, label in labels.items()}}
        self._units = Memo(self._unit, MAX_UNITS)

    def unit(self, quantity: Quantity) -> str:
        """With the space before it."""
        return self._units[quantity.unit]

    def _unit(self, unit: Unit) -> str:
        symbol = self.language(unit.symbol).translate(_UNIT_SIGNS).replace("100km", "100 km")
        return symbol and " " + symbol

    def value(self, value: object) -> str:
        if type(value) is str:
            return self.labels.get(value, value)
        if isinstance(value, Quantity):
            digits = value.digits
            if digits is None:
                digits = value.digits = for_people(value.top, value.bottom)
            return self.language.number(digits) + self._units[value.unit]
        if type(value) is Row:
            return self.labels.get(value.key, value.key)
        if type(value) is Record:
            return value.name[1] if value.name[0] is self else self._record_name(value)
        if type(value) is list:
            return self.language.separator.join(map(self.value, value)) or self.language(NONE)
        if type(value) is Range:
            return self._range(value)
        if type(value) is Series:
            return self._series(value)
        if type(value) is date:
            return str(value)
        return "?" if type(value) is Unknown else self.language(NONE if value is None else YES if value else NO)

    def _range(self, value: Range) -> str:
        low, high = value.low, value.high
        if high is None:
            return "≥ " + self.value(low) if low and low.top else self.language(NOT_DETECTED)
        if low is None or low.top == 0:
            return ("≤ " if low is None else "< ") + self.value(high)
        return self.language("{low} to {high}", low=self.value(low), high=self.value(high))

    def _series(self, series: Series) -> str:
        _ = self.language
        if series.is_truth:
            return _("yes for {held} of {count} values", held=int(series.data.sum()), count=series.count)
        from compliance.values import along

        low, high = (self.value(along.extreme(series, end)) for end in ("min", "max"))
        return (
            _("{count} values from {low} to {high}", count=series.count, low=low, high=high)
            if series.count
            else _(NONE)
        )

    def _record_name(self, record: Record) -> str:
        if record.field.shown is None:
            return str(record.values.get("id") or record.path[:-1])
        parts = split_template(self.language(record.field.shown))
        values = [str(record.number) if key == "number" else record.values.get(key, "") for key in parts[1::2]]
        parts[1::2] = map(self.value, values)
        name = "".join(parts).strip()
        if Quantity not in map(type, values):  # a register's entry takes the numbers of one row after another
            record.name = (self, name)
        return name

    def context(self, values: Sequence[Value]) -> list[str]:
        """The values of variables, less words that an entry's name holds already."""
        if Record in map(type, values) and str in map(type, values):
            named = _given_in(values)
            values = [value for value in values if type(value) is not str or value not in named]
        return list(map(self.value, values))

    def step(self, step: Step) -> str:
        heading, text = step.heading, self.value(step.value)
        if step.working and not (heading.formula and _has_series(step.working)):
            worked = self._working(step.working)
            text = text if worked == text else f"{worked} = {text}"
        if heading.formula:
            text = f"{self.language.number(heading.formula)} = {text}"
        if heading.is_symbol:
            text = f"{heading.title} = {text}"
        else:
            context = [self.value(heading.column)] if heading.column else []
            context += self.context(step.about) if step.about else ()
            caption = self.language(heading.title) + (f" ({', '.join(context)})" if context else "")
            text = f"{caption}{self.language.colon}{text}"
        step.text = f"[{step.dossier}] {text}" if step.dossier else text
        return step.text

    def _working(self, working: Working, around: int = 0) -> str:
        operator, operands = working
        binding = _BINDING.get(operator)
        if binding is None:
            inner = self.language.separator.join([self._operand(operand, 0) for operand in operands])
            return f"|{inner}|" if operator == "abs" else f"{self.language(operator)}({inner})"
        tighter = binding + (operator in "−/^")
        parts = [self._operand(operands[0], binding + (operator == "^"))]
        for operand in operands[1:]:
            parts.append(self._operand(operand, tighter))
        text = (operator if operator == "^" else f" {operator} ").join(parts)
        return f"({text})" if binding < around else text

    def _operand(self, value: object, around: int) -> str:
        if isinstance(value, (Quantity, Range)) and value.working:
            return self._working(value.working, around)
        if type(value) is Series:
            return self._series(value) if value.is_truth else self.language("{count} values", count=value.count)
        text = self.value(value)
        has_unit_raised = around > _BINDING["^"] and " " in text
        return f"({text})" if around and (type(value) is Range or text[0] == "-" or has_unit_raised) else text


def _given_in(values: Sequence[Value]) -> list[object]:
    given: list[object] = []
    for value in values:
        given += value.values.values() if type(value) is Record else ()
    return given


def _has_series(working: Working) -> bool:
    """A line with a series among its operands, rather than a sum or a count of one, is better told by its formula."""
    return working[0] not in ("sum", "count", "min", "max") and Series in map(type, working[1])
