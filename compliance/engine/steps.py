"""Values and the steps of calculations in words. A step is printed from the working that gave its value."""

from collections.abc import Mapping
from datetime import date
from typing import Any, NamedTuple

from compliance.dossier.model import Record
from compliance.engine.evaluation import Env, Evaluation, Row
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

    def __init__(
        self, heading: Heading, value: Any, working: Any, cx: Evaluation, source: str | None, formula: str | None
    ) -> None:
        self.heading, self.value, self.working = heading, value, working
        self.env, self.dossier, self.source = cx.env, cx.name, source
        self.formula = formula  # in the law's symbols, if it has them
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
        if kind is Row:
            return self.labels.get(value.key) or self.language.texts.get(value.key, value.key)
        if kind is Record:
            if value.name[0] is not self:
                value.name = (self, self._record_name(value))
            return str(value.name[1])
        if kind is list:
            return self.language.separator.join(map(self.value, value)) or self.language(NONE)
        if kind is Range:
            return self._range(value)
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
        shown = []
        named: tuple[Any, ...] = ()
        for name in variables:
            if type(env[name]) is Record:
                named += tuple(env[name].values.values())
        for name in variables:
            value = env[name]
            if type(value) is not str:
                shown.append(self.value(value))
            elif value not in named:
                shown.append(self.labels.get(value) or self.language.texts.get(value, value))
        return shown

    def caption(self, heading: Heading, env: Env) -> str:
        key = (heading, *map(env.get, heading.variables))
        caption = self._captions.get(key)
        if caption is None:
            context = ([self.value(heading.column)] if heading.column else []) + self.context(heading.variables, env)
            caption = self.language(heading.title) + (f" ({', '.join(context)})" if context else "")
            if {str}.issuperset(map(type, key[1:])) and len(self._captions) < 100_000:
                self._captions[key] = caption
        return caption

    def step(self, step: Step) -> str:
        text = self.value(step.value)
        if step.working and (worked := self._working(step.working)) != text:
            text = f"{worked} = {text}"
        if step.formula:
            text = f"{self.language.number(step.formula)} = {text}"
        if step.heading.is_symbol:
            text = f"{step.heading.title} = {text}"
        else:
            text = f"{self.caption(step.heading, step.env)}{self.language.colon}{text}"
        step.text = f"[{step.dossier}] {text}" if step.dossier else text
        return step.text

    def _working(self, working: tuple[str, tuple[Any, ...]], around: int = 0) -> str:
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

    def _operand(self, value: Any, around: int) -> str:
        if working := getattr(value, "working", None):
            return self._working(working, around)
        text = self.value(value)
        return f"({text})" if around and (type(value) is Range or text[0] == "-") else text
