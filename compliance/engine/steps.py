"""Values and the steps of calculations in words. A step is printed from the working that gave its value."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from compliance.dossier.model import Record
from compliance.engine.evaluation import Env, Row
from compliance.errors import say
from compliance.language import Language
from compliance.rulebook.formulas import split_template
from compliance.values.decimals import for_people
from compliance.values.quantity import Quantity, Range, Unknown

_BINDING = {"+": 1, "−": 1, "×": 2, "/": 2, "^": 3}
_UNIT_SIGNS = str.maketrans({"3": "³", "2": "²"})
YES, NO, NONE, NOT_DETECTED = say("yes"), say("no"), say("none"), say("not detected")


class Heading(NamedTuple):
    """What all steps of one term share."""

    title: str
    column: str | None = None
    variables: tuple[str, ...] = ()
    is_symbol: bool = False


class Step:
    __slots__ = ("dossier", "env", "formula", "heading", "source", "text", "value", "working")

    def __init__(self, heading: Heading, value: Any, working: Any, env: Env, dossier: str) -> None:
        self.heading, self.value, self.working, self.env, self.dossier = heading, value, working, env, dossier
        self.formula: str | None = None  # in the law's symbols, if it has them
        self.source: str | None = None
        self.text: str | None = None


class Wording:
    """Shows values in one language."""

    def __init__(self, labels: Mapping[str, str], language: Language) -> None:
        self.language = language
        self.labels = {word: language(label) for word, label in labels.items()} if language.texts else labels
        self._has_commas = language.decimal_mark != "."
        self._units: dict[Any, str] = {}
        self._captions: dict[tuple[Any, ...], str] = {}

    def unit(self, quantity: Quantity) -> str:
        """With the space before it."""
        if quantity.unit not in self._units:
            symbol = self.language(quantity.unit.symbol).translate(_UNIT_SIGNS).replace("100km", "100 km")
            self._units[quantity.unit] = symbol and " " + symbol
        return self._units[quantity.unit]

    def value(self, value: Any) -> str:
        kind = type(value)
        if kind is Quantity:
            digits: str = value.digits or for_people(value.top, value.bottom)
            value.digits = digits
            unit = self._units.get(value.unit)
            if self._has_commas:
                digits = self.language.number(digits)
            return digits + (self.unit(value) if unit is None else unit)
        if kind is str:
            return self.labels.get(value) or self.language.texts.get(value, value)
        if kind is list:
            return self.language.separator.join(map(self.value, value)) or self.language(NONE)
        if kind is Range:
            return self._range(value)
        if kind is Record:
            return self._record(value)
        if kind is Row:
            return self.value(value.key)
        if kind is date:
            return str(value)
        return "?" if kind is Unknown else self.language(NONE if value is None else YES if value else NO)

    def _range(self, value: Range) -> str:
        low, high = value.low, value.high
        if high is None:
            return "≥ " + self.value(low) if low and low.top else self.language(NOT_DETECTED)
        if low is None or low.top == 0:
            return ("≤ " if low is None else "< ") + self.value(high)
        return self.language("{low} to {high}", low=self.value(low), high=self.value(high))

    def _record(self, record: Record) -> str:
        if record.name[0] is not self:
            record.name = (self, self._record_name(record))
        return record.name[1]

    def _record_name(self, record: Record) -> str:
        template = record.field.shown
        if template is None:
            return str(record.values.get("id") or record.path[:-1])
        parts = split_template(self.language(template))
        values = {**record.values, "number": Quantity(record.number)}
        parts[1::2] = [self.value(values[key]) if key in values else "" for key in parts[1::2]]
        return "".join(parts).strip()

    def context(self, variables: tuple[str, ...], env: Env) -> list[str]:
        """The variables' values, less words that an entry's name holds already."""
        values = [env[name] for name in variables]
        for entry in values:
            if type(entry) is Record:
                named = entry.values.values()
                values = [value for value in values if type(value) is not str or value not in named]
        return list(map(self.value, values))

    def caption(self, heading: Heading, env: Env) -> str:
        key = (heading, *[env[name] for name in heading.variables])
        caption = self._captions.get(key)
        if caption is None:
            context = ([self.value(heading.column)] if heading.column else []) + self.context(heading.variables, env)
            caption = self.language(heading.title) + (f" ({', '.join(context)})" if context else "")
            if all(type(value) is str for value in key[1:]) and len(self._captions) < 100_000:
                self._captions[key] = caption
        return caption

    def step(self, step: Step) -> str:
        parts = [self.value(step.value)]
        if step.working and (worked := self._working(step.working)) != parts[0]:
            parts.insert(0, worked)
        if step.formula:
            parts.insert(0, self.language.number(step.formula))
        if step.heading.is_symbol:
            text = " = ".join((step.heading.title, *parts))
        else:
            text = self.caption(step.heading, step.env) + self.language.colon + " = ".join(parts)
        step.text = f"[{step.dossier}] {text}" if step.dossier else text
        return step.text

    def _working(self, working: tuple[str, tuple[Any, ...]], around: int = 0) -> str:
        operator, operands = working
        binding = _BINDING.get(operator)
        if binding is None:
            inner = self.language.separator.join([self._operand(operand, 0) for operand in operands])
            return f"|{inner}|" if operator == "abs" else f"{operator}({inner})"
        tighter = binding + (operator in "−/^")
        first = self._operand(operands[0], binding + (operator == "^"))
        text = (operator if operator == "^" else f" {operator} ").join(
            [first, *[self._operand(operand, tighter) for operand in operands[1:]]]
        )
        return f"({text})" if binding < around else text

    def _operand(self, value: Any, around: int) -> str:
        if working := getattr(value, "working", None):
            return self._working(working, around)
        text = self.value(value)
        return f"({text})" if around and (type(value) is Range or text[0] == "-") else text
