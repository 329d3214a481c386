"""One state of the law: a pack with the amendments in force."""

from dataclasses import dataclass, replace
from functools import cached_property
from hashlib import sha256

from compliance.errors import InvalidRules, Unreadable
from compliance.reading.tree import Node
from compliance.rulebook.borrowed_rows import with_borrowed_rows
from compliance.rulebook.checker import Checker
from compliance.rulebook.citations import Citer
from compliance.rulebook.definitions import Definition, apply_files
from compliance.rulebook.models import Amendment, Check, Output, Pack
from compliance.rulebook.purposes import PURPOSE, default_purpose, serves, unknown_purposes
from compliance.rulebook.source_files import SourceFile
from compliance.rulebook.spelling import Spelling
from compliance.values.fields import Field
from compliance.values.records import Record


@dataclass(frozen=True, eq=False)
class Layer:
    """An amendment with its files."""

    amendment: Amendment
    head: Node
    files: list[SourceFile]
    is_overlay: bool  # from the user's own folder


@dataclass(frozen=True, eq=False)
class Origin:
    """The pack that another is based on, with the amendments that it hands down."""

    pack: Pack
    base: list[SourceFile]
    layers: list[Layer]
    origin: "Origin | None"

    @property
    def line(self) -> list["Origin"]:
        """Those that it is based on in turn, oldest first, and then itself."""
        return [*(self.origin.line if self.origin else ()), self]

    @property
    def own_files(self) -> list[SourceFile]:
        return [*self.base, *(file for layer in self.layers for file in layer.files)]

    @property
    def files(self) -> list[SourceFile]:
        return [file for each in self.line for file in each.own_files]

    @property
    def cited_acts(self) -> list[str]:
        return list(dict.fromkeys(act for each in reversed(self.line) for act in each.pack.acts))


class Law:
    """Making one checks every name, unit and citation, so a Law that exists is sound."""

    def __init__(
        self,
        name: str,
        pack: Pack,
        base: list[SourceFile],
        layers: list[Layer],
        inputs: Field,
        origin: Origin | None = None,
    ) -> None:
        self.id, self.pack, self.layers, self.inputs = name, pack, layers, inputs
        whole = Origin(pack, base, layers, origin)
        self.files = whole.files
        self.format = next(file.format for file in base if file.content.pack)
        self.sections: dict[str, str] = {}
        self.notices: list[str] = []
        self.rules: dict[str, Definition] = {}
        checks: set[str] = set()
        self.labels = self._labels()
        others = {typed: word for file in self.files for typed, word in file.content.spellings.items()}
        for each in whole.line:
            self._take(each, checks, Spelling(self.labels, others, inputs))
            if each is not whole:  # a citation that names no act stays one of the pack that it was written for
                act = each.pack.acts[0]
                self.rules = {key: replace(r, act=r.act or act, is_inherited=True) for key, r in self.rules.items()}
        self.rules = {key: with_borrowed_rows(each, self.rules, inputs) for key, each in self.rules.items()}
        acts = {key: known for file in self.files for key, known in file.content.acts.items()}
        amended = {
            layer.amendment.title: layer.amendment.amends or each.pack.acts
            for each in whole.line
            for layer in each.layers
        }
        self.citer = Citer(acts, whole.cited_acts, amended, pack.binding)
        for each in whole.line:
            for layer in each.layers:
                _add_moves(layer, each.pack.acts[0], self.citer)
        self.checked = Checker(self.rules, inputs, self.citer, self.sections, checks - self.rules.keys())
        if problems := list(unknown_purposes(self.outputs, inputs)):
            raise InvalidRules(problems)
        self.default_purpose = default_purpose(self.outputs, inputs)
        self._outputs_of: dict[tuple[str | None, type[Output]], list[Definition]] = {}
        self.key = ""  # to the store, made from what its files hold; none if it is not to be used
        self.compiled: object = None  # the engine keeps its compiled form here

    def _take(self, source: Origin, checks: set[str], spelling: Spelling) -> None:
        """Applies a pack and its amendments. `checks` gathers the names of the checks that there were on the way."""

        def apply(files: list[SourceFile], amendment: Amendment | None) -> None:
            checks.update(name for name, definition in self.rules.items() if isinstance(definition.rule, Check))
            self.rules = apply_files(self.rules, files, amendment, spelling)

        apply(source.base, None)
        self.sections.update(source.pack.sections)
        notices = list(source.pack.notices)
        for layer in source.layers:
            _refuse_clash(layer, source.layers)
            apply(layer.files, layer.amendment)
            self.sections.update(layer.amendment.sections)
            notices += layer.amendment.notices
        self.notices[:0] = notices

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
        key = self.purpose_of(record), kind
        if key not in self._outputs_of:
            self._outputs_of[key] = [output for output in self.outputs_for(key[0]) if isinstance(output.rule, kind)]
        return self._outputs_of[key]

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


def _add_moves(layer: Layer, act: str, citer: Citer) -> None:
    for move in layer.amendment.moves:
        try:
            citer.add_move(move, act, layer.amendment.title)
        except Unreadable as error:
            raise InvalidRules(layer.head.at("moves").problem(str(error))) from None


def _refuse_clash(layer: Layer, layers: list[Layer]) -> None:
    for other in layers[: layers.index(layer)]:
        if other.amendment.title == layer.amendment.title:
            raise InvalidRules(
                layer.head.problem(f"Another amendment has this title ({other.head.problem('').place}).")
            )
        if other.amendment.in_force == layer.amendment.in_force and (both := touched(layer) & touched(other)):
            message = (
                f"Overlapping dates: this amendment and '{other.amendment.title}' ({other.head.problem('').place}) "
                f"both alter {', '.join(sorted(both))} from {layer.amendment.in_force}. Give one another date."
            )
            raise InvalidRules(layer.head.at("in_force").problem(message))


def touched(layer: Layer) -> set[str]:
    contents = [file.content for file in layer.files]
    return {name for c in contents for name in (*c.rules, *c.replace, *c.change, *c.repeal)}
