"""One state of the law: a pack with the amendments in force."""

from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from compliance.errors import InvalidRules
from compliance.reading.tree import Node
from compliance.rulebook.checker import Checker
from compliance.rulebook.citations import Citer
from compliance.rulebook.definitions import Definition, apply_files
from compliance.rulebook.models import Amendment, Check, Output, Pack
from compliance.rulebook.purposes import PURPOSE, default_purpose, serves, unknown_purposes
from compliance.rulebook.source_files import SourceFile
from compliance.values.fields import Field
from compliance.values.records import Record


@dataclass(frozen=True, eq=False)
class Layer:
    """An amendment with its files."""

    amendment: Amendment
    head: Node
    files: list[SourceFile]
    is_overlay: bool  # from the user's own folder


class Law:
    """Making one checks every name, unit and citation, so a Law that exists is sound."""

    def __init__(self, name: str, pack: Pack, base: list[SourceFile], layers: list[Layer], inputs: Field) -> None:
        self.id, self.pack, self.layers, self.inputs = name, pack, layers, inputs
        self.files = [*base, *(file for layer in layers for file in layer.files)]
        self.format = next(file.format for file in base if file.content.pack)
        self.sections = dict(pack.sections)
        self.notices = list(pack.notices)
        self.rules: dict[str, Definition] = apply_files({}, base, None)
        checks: set[str] = set()
        for layer in layers:
            checks.update(name for name, definition in self.rules.items() if isinstance(definition.rule, Check))
            _refuse_clash(layer, layers)
            self.rules = apply_files(self.rules, layer.files, layer.amendment.title)
            self.sections.update(layer.amendment.sections)
            self.notices += layer.amendment.notices
        acts = {key: act for file in self.files for key, act in file.content.acts.items()}
        amended = {layer.amendment.title: layer.amendment.amends or pack.acts for layer in layers}
        self.citer = Citer(acts, pack.acts, amended)
        self.checked = Checker(self.rules, inputs, self.citer, self.sections, checks - self.rules.keys())
        if problems := list(unknown_purposes(self.outputs, inputs)):
            raise InvalidRules(problems)
        self.default_purpose = default_purpose(self.outputs, inputs)
        self.labels = self._labels()
        self.compiled: object = None  # the engine keeps its compiled form here

    @cached_property
    def outputs(self) -> list[Definition]:
        """The rules that give findings, figures, sheets and plans, in the order of the report."""
        outputs = [definition for definition in self.rules.values() if isinstance(definition.rule, Output)]
        return [definition for section in self.sections for definition in outputs if definition.own_section == section]

    def purpose_of(self, record: Record) -> str | None:
        return self.default_purpose and str(record.values.get(PURPOSE) or self.default_purpose)

    def outputs_for(self, purpose: str | None) -> list[Definition]:
        """Without a purpose, those of the default one."""
        if not (default := self.default_purpose):
            return self.outputs
        return [output for output in self.outputs if serves(output, purpose or default, default)]

    def outputs_of(self, record: Record, kind: type[Output]) -> list[Definition]:
        return [output for output in self.outputs_for(self.purpose_of(record)) if isinstance(output.rule, kind)]

    @cached_property
    def digest(self) -> str:
        """Of the files in force, so that a later amendment leaves the digest of an earlier date alone."""
        return sha256("".join(file.digest for file in self.files).encode()).hexdigest()

    def _labels(self) -> dict[str, str]:
        """How a word is shown: its entry under `words`, else the label of the input or variant of that name."""
        labels: dict[str, str] = {}
        for _, field in self.inputs.walk():
            if field.type != "variant" or field.key.islower():
                labels.setdefault(field.key, field.label)
        return labels | {word: label for file in self.files for word, label in file.content.words.items()}


def _refuse_clash(layer: Layer, layers: list[Layer]) -> None:
    for other in layers[: layers.index(layer)]:
        if other.amendment.title == layer.amendment.title:
            raise InvalidRules(
                layer.head.problem(f"Another amendment has this title ({other.head.problem('').place}).")
            )
        if other.amendment.in_force == layer.amendment.in_force and (both := _touched(layer) & _touched(other)):
            message = (
                f"Overlapping dates: this amendment and '{other.amendment.title}' ({other.head.problem('').place}) "
                f"both alter {', '.join(sorted(both))} from {layer.amendment.in_force}. Give one another date."
            )
            raise InvalidRules(layer.head.at("in_force").problem(message))


def _touched(layer: Layer) -> set[str]:
    contents = [file.content for file in layer.files]
    return {name for c in contents for name in (*c.rules, *c.replace, *c.change, *c.repeal)}
