"""Input declarations, gathered from the rule files into one tree of fields."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from compliance.errors import InvalidRules, Problem, Unreadable, suggestion
from compliance.reading.tree import Node, fold
from compliance.rulebook.models import Input
from compliance.values.numbers import read_number
from compliance.values.quantity import Quantity, Range
from compliance.values.units import PLAIN, Unit, find_unit


class Usual(NamedTuple):
    """The range outside which a value is questioned."""

    low: Quantity
    high: Quantity
    or_zero: bool

    @staticmethod
    def read(text: str, unit: Unit) -> "Usual":
        low, to, high = text.removeprefix("0 or ").partition(" to ")
        ends = [read_number(end) for end in (low, high)] if to else []
        if not ends or any(end.unit for end in ends):
            raise Unreadable(f"Found '{text}'. Write a range without its unit, such as `5 to 200` or `0 or 5 to 200`.")
        return Usual(ends[0].quantity(unit), ends[1].quantity(unit), text.startswith("0 or "))

    def holds(self, value: Quantity | Range) -> bool:
        if isinstance(value, Range):
            return not (value.low and self._is_above(value.low)) and not (value.high and self._is_below(value.high))
        if value.top == 0 and (self.or_zero or self.low.top == 0):
            # A zero says little if it is typed in too large a unit: 0 g/km may be 400 mg/km.
            return not value.places or value.places.top <= value.places.bottom
        return not self._is_below(value) and not self._is_above(value)

    def _is_below(self, value: Quantity) -> bool:
        return value.top * self.low.bottom < self.low.top * value.bottom

    def _is_above(self, value: Quantity) -> bool:
        return value.top * self.high.bottom > self.high.top * value.bottom


@dataclass(eq=False)
class Field:
    """One key of the dossier. Validation, the schema, the workbook, forms and messages all come from it."""

    key: str
    label: str
    type: str
    declared: Input
    cite: str | None = None
    stage: str | None = None
    shown: str | None = None
    detection_limit: bool = False
    units: tuple[Unit, ...] = (PLAIN,)
    minimum: Quantity | None = None
    above: Quantity | None = None
    maximum: Quantity | None = None
    usual: Usual | None = None
    usual_when: tuple[tuple[list[str], str, Usual], ...] = ()  # the path of a word, that word, and the range then
    naming: tuple[str, ...] = ()  # the keys that say which entry of its list this is
    choices: tuple[str, ...] = ()
    fields: dict[str, "Field"] = field(default_factory=dict)
    variants: dict[str, "Field"] = field(default_factory=dict)

    @property
    def unit(self) -> Unit:
        return self.units[0]

    @cached_property
    def by_spelling(self) -> dict[str, "Field"]:
        return {spelling: child for key, child in self.fields.items() for spelling in (key, fold(key))}

    @cached_property
    def choice_by_spelling(self) -> dict[str, str]:
        return {spelling: choice for choice in self.choices for spelling in (choice, fold(choice))}

    @cached_property
    def other_spellings(self) -> dict[str, str]:
        return {"".join(spelling.lower().split()): spelling for spelling in self.declared.spellings}

    @cached_property
    def respelt(self) -> list[str]:
        return [key for key, child in self.fields.items() if child.declared.keep_spelling]

    @cached_property
    def defaulted(self) -> list["Field"]:
        return [child for child in self.fields.values() if child.declared.default or child.declared.required]

    @cached_property
    def keys_below(self) -> list[str]:
        return [child.key for _, child in self.walk()]

    def find(self, path: str) -> "Field":
        """The field at a path such as `tests.type1.nox`."""
        found = self
        for key in filter(None, path.split(".")):
            child = found.fields.get(key) or found.variants.get(key)
            if child is None:
                hint = suggestion(key, [*found.variants, *found.fields])
                raise Unreadable(f"There is no input '{key}' in '{path}'.{hint}")
            found = child
        return found

    def walk(self, path: str = "") -> Iterator[tuple[str, "Field"]]:
        """Every field below this one with its path. A list's common fields come once."""
        for key, child in self.fields.items():
            yield path + key, child
            yield from child.walk(f"{path}{key}.")
        for name, variant in self.variants.items():
            yield path + name, variant
            own = replace(variant, fields={key: f for key, f in variant.fields.items() if key not in self.fields})
            yield from own.walk(f"{path}{name}.")


def gather_inputs(declarations: Iterable[tuple[str, Input, Node]]) -> Field:
    root = Field("", "Dossier", "group", Input())
    problems: list[Problem] = []
    # Shallow paths first, so that the order of files does not matter.
    for path, declared, node in sorted(declarations, key=lambda item: item[0].count(".")):
        above, _, key = path.rpartition(".")
        try:
            _declare(root, root.find(above), key, declared, node, problems)
        except Unreadable as error:
            problems.append(node.problem(error.message))
    if problems:
        raise InvalidRules(problems)
    _complete_variants(root)
    return root


def _declare(root: Field, group: Field, key: str, declared: Input, node: Node, problems: list[Problem]) -> None:
    if declared.add_choices:
        group.find(key).choices += tuple(declared.add_choices)
        return
    if key in group.fields or key in group.variants:
        raise Unreadable(f"The input '{key}' is declared twice. To give it more words, use `add_choices`.")
    if not declared.label:
        raise Unreadable(f"The input '{key}' needs a label.")
    made = _field(group, key, declared)
    if made.type == "variant":
        group.variants.update({name.strip(): replace(made, key=name.strip()) for name in key.split(",")})
    else:
        group.fields[key] = made
    if declared.like:
        made.fields.update(root.find(declared.like).fields)
    variants = {name: variant.model_copy(update={"type": "variant"}) for name, variant in declared.variants.items()}
    for part, children in (("fields", declared.fields), ("variants", variants)):
        for name, child in children.items():
            try:
                _declare(root, made, name, child, node.at(part, name), problems)
            except Unreadable as error:
                problems.append(node.at(part, name).problem(error.message))


def _field(group: Field, key: str, declared: Input) -> Field:
    implied = "choice" if declared.choices else "group" if declared.fields or declared.like else "number"
    units = tuple(map(unit_named, declared.units or [declared.unit or ""]))

    def bound(text: str | None) -> Quantity | None:
        return None if text in (None, "none") else read_number(str(text)).quantity(units[0])

    return Field(
        key,
        declared.label or key,
        declared.type or implied,
        declared,
        cite=declared.cite or group.cite,
        stage=declared.stage or group.stage,
        shown=declared.shown or (group.shown if declared.type == "variant" else None),
        detection_limit=declared.detection_limit or group.detection_limit,
        units=units,
        minimum=bound(declared.minimum or "0"),
        above=bound(declared.above),
        maximum=bound(declared.maximum),
        usual=Usual.read(declared.usual, units[0]) if declared.usual else None,
        usual_when=tuple(
            (path.split("."), word.strip(), Usual.read(text, units[0]))
            for path, cases in declared.usual_when.items()
            for words, text in cases.items()
            for word in words.split(",")
        ),
        choices=tuple(declared.choices),
    )


def _complete_variants(group: Field) -> None:
    for child in group.fields.values():
        _complete_variants(child)
    if group.declared.by in group.fields:
        group.fields[str(group.declared.by)].choices = tuple(group.variants)
    group.naming = tuple(key for key in group.declared.numbered_by if key in group.fields)
    for variant in group.variants.values():
        variant.naming = group.naming
        variant.fields = {**group.fields, **variant.fields}


def unit_named(text: str) -> Unit:
    unit = find_unit(text)
    if unit is None:
        raise Unreadable(f"Unknown unit '{text}'.")
    return unit
