"""The declaration of an input: as a rule file writes it, and as the rest of the program uses it."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from compliance.errors import Unreadable, suggestion
from compliance.values.model import Model, key
from compliance.values.numbers import read_number
from compliance.values.quantity import Quantity, Range
from compliance.values.units import PLAIN, Unit, unit_named

InputType = Literal[
    "number", "count", "text", "date", "yes/no", "choice", "choices", "group", "list", "variant", "dossiers", "series"
]


def fold(key: str) -> str:
    """A key or choice without its letter case, spacing and hyphens, for matching."""
    return "".join(key.lower().replace("_", "").replace("-", "").split())


class Layout(Model):
    """Where things stand in a recording. Rows count from 1, empty ones too. The samples follow the last of these."""

    labels: int = key("The row that has each column's label.", ..., ge=1, le=10_000)
    sources: int | None = key("The row that has each column's source, where labels repeat.", ge=1, le=10_000)
    units: int = key("The row that has each column's unit, with or without [ ].", ..., ge=1, le=10_000)
    clock: str = key("The key of the column that has the time.", ...)
    step: str = key("The time between samples, such as `1 s`. Another rate is refused; a jump is a gap.", ...)
    no_value: list[str] = key("Words and numbers that stand for no value, as an empty cell does.", [])

    def step_size(self) -> Quantity:
        typed = read_number(self.step)
        return typed.quantity(unit_named(typed.unit))


class Input(Model):
    """One key of the dossier."""

    label: str | None = key("Its name for people.")
    type: InputType | None = key("By default `choice` with `choices`, `group` with `fields`, else `number`.")
    unit: str | None = key("The unit that it is converted to. Any unit of the same kind is accepted.")
    units: list[str] = key("Instead of `unit`: the units allowed, each kept as typed.", [])
    bare: bool = key("The unit may be left out.", False)
    minimum: str | None = key("The lowest possible value, in `unit`, or `none`. By default 0; in a series, `none`.")
    above: str | None = key("A value that it must exceed, in `unit`.")
    maximum: str | None = key("The highest possible value, in `unit`.")
    usual: str | None = key("Its usual range in `unit`, as `5 to 200` or `0 or 5 to 200`. Others are questioned.")
    usual_when: dict[str, dict[str, str]] = key("Other usual ranges, by a word nearby: `{fuel: {H2: 0 to 50}}`.", {})
    reference: bool = key("It only names something, so it is never listed as unused.", False)
    detection_limit: bool = key("`<x`, `>x` and `n.d.` are accepted. Holds for all inputs below this one.", False)
    choices: list[str] = key("The words allowed.", [])
    spellings: dict[str, str] = key("Other ways to write a value, each with what it stands for.", {})
    keep_spelling: bool = key("Its other spellings say more than the word, so `as_written` gives them.", False)
    add_choices: list[str] = key("In an amendment: more words for an input that exists.", [])
    default: str | None = key("What an absent key means. Only for a claim that the dossier need not make.")
    required: bool = key("Its absence is an error, not a finding.", False)
    stage: str | None = key("Which corrections the value has had. Holds for all measured values below this one.")
    hint: str | None = key("Help for whoever fills it in.")
    cite: str | None = key("The point that asks for it, with its act. Holds for all inputs below this one.")
    fields: dict[str, "Input"] = key("The keys of a group, or of each entry of a list.", {})
    index: dict[str, str] = key("Repeats the fields under each of these keys, such as phases; each with its label.", {})
    like: str | None = key("Take the fields of the input at this path too.")
    or_else: list[str] = key("Keys beside it that may be given instead. A workbook shows them as alternatives.", [])
    shorthand: str | None = key("The field that a single word in place of the group stands for.")
    by: str | None = key("The field of a list's entries that picks their variant.")
    variants: dict[str, "Input"] = key("Further fields by variant. `A, B` names two variants alike.", {})
    shown: str | None = key("How an entry is named in steps, such as `{fuel} run {number}`.")
    numbered_by: list[str] = key("Entries that agree in these fields are numbered together.", [])
    unique: bool = key("Two entries that agree in the `numbered_by` fields are an error.", False)
    in_rows: bool = key("A workbook gives each entry of this list a row, not a column. For long, flat lists.", False)
    asked_with: str | None = key("A list of the same entry. A new dossier that has that list has this key too.")
    from_file: bool = key("An entry may be the path of a file beside the dossier.", False)
    layout: Layout | None = key("Of a series that an instrument writes: where its labels, sources and units stand.")
    column: str | None = key("Under a `layout`: its label in the file, if not `label`. `A | B` allows either.")
    source: str | None = key("Under a `layout`: the source of its column. `A | B` allows either.")
    row: int | None = key("Under a `layout`: it is one value, in this header row of name, unit and value.", ge=1)
    no_value: list[str] | None = key("Under a `layout`: what stands for no value here, in place of the layout's.")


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
        (low, high, or_zero), top, bottom = self, value.top, value.bottom
        if top == 0 and (or_zero or low.top == 0):
            # A zero says little if it is typed in too large a unit: 0 g/km may be 400 mg/km.
            return not value.places or value.places.top <= value.places.bottom
        return top * low.bottom >= low.top * bottom and top * high.bottom <= high.top * bottom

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

    @property
    def headings(self) -> list[str]:
        """Of a series' file."""
        return [f"{key} [{each.unit.symbol}]".removesuffix(" []") for key, each in self.fields.items()]

    def kept_in(self, typed: Unit) -> Unit:
        """The unit in which a value is kept that was typed in one of its family."""
        return typed if typed in self.units else next(unit for unit in self.units if unit.family == typed.family)

    @property
    def is_column(self) -> bool:
        """Of a field of a series; the others are values of its header."""
        return not (self.fields or self.declared.row)

    @property
    def is_indexed(self) -> bool:
        """Its keys, such as phases, all hold the same fields."""
        first, *others = [child.fields for child in self.fields.values()] or [{}]
        return bool(first and others) and all(fields is first for fields in others)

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
    def names_files(self) -> bool:
        """Whether it, or anything within it, may name a file."""
        within = (field for _, field in self.walk())
        return self.type == "dossiers" or any(f.declared.from_file or f.type in ("dossiers", "series") for f in within)

    @cached_property
    def keys_below(self) -> list[str]:
        return [child.key for _, child in self.walk()]

    def find(self, path: str) -> "Field":
        """The field at a path such as `tests.type1.nox`."""
        found = self
        for name in filter(None, path.split(".")):
            child = found.fields.get(name) or found.variants.get(name)
            if child is None:
                hint = suggestion(name, [*found.variants, *found.fields])
                raise Unreadable(f"There is no input '{name}' in '{path}'.{hint}")
            found = child
        return found

    def walk(self, path: str = "", common: Container[str] = ()) -> Iterator[tuple[str, "Field"]]:
        """Every field below this one with its path. A list's common fields come once."""
        own = {name: child for name, child in self.fields.items() if name not in common} if common else self.fields
        for name, child in (*own.items(), *self.variants.items()):
            yield path + name, child
            if child.fields or child.variants:
                yield from child.walk(f"{path}{name}.", () if child is own.get(name) else own)
