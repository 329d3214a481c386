"""Input declarations, gathered from the rule files into one tree of fields."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from compliance.errors import InvalidRules, Problem, Unreadable
from compliance.reading.tree import Node
from compliance.rulebook.citations import with_act_named
from compliance.rulebook.source_files import SourceFile
from compliance.values.fields import Field, Input, Layout, Usual
from compliance.values.numbers import read_number
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, unit_named

_OF_THE_WHOLE = ("label", "index", "hint", "cite", "stage")


def gather_inputs(files: Iterable[SourceFile], acts: Mapping[str, str] | None = None) -> Field:
    """`acts` gives, for each file that another pack hands down, the act of citations that name none."""
    tree, declarations = _Tree(acts or {}), []
    for file in files:
        declarations += [(path, each, file.node.at("inputs", path)) for path, each in file.content.inputs.items()]
        for path, change in file.content.change_inputs.items():
            tree.changes.setdefault(path, []).append((change, file.node.at("change_inputs", path)))
    # Shallow paths first, so that the order of files does not matter.
    for path, declared, node in sorted(declarations, key=lambda item: item[0].count(".")):
        tree.declare(None, path, declared, node)
    for path, changes in tree.changes.items():
        tree.problems.append(changes[0][1].problem(f"No input is declared as '{path}', so none can be changed."))
    if tree.problems:
        raise InvalidRules(tree.problems)
    _complete_variants(tree.root)
    return tree.root


class _Tree:
    def __init__(self, acts: Mapping[str, str]) -> None:
        self.acts = acts
        self.root = Field("", "Dossier", "group", Input())
        self.changes: dict[str, list[tuple[Input, Node]]] = {}
        self.problems: list[Problem] = []

    def declare(self, group: Field | None, path: str, declared: Input, node: Node) -> None:
        declared = self._cited(declared, node)
        for change, place in self.changes.pop(path, ()):
            declared = declared.model_copy(update=vars(self._cited(change, place)))
        above, _, key = path.rpartition(".")
        try:
            made = self._add(group or self.root.find(above), key, declared)
        except Unreadable as error:
            self.problems.append(node.problem(error.message))
            return
        for name, child in declared.fields.items():
            self.declare(made, f"{path}.{name}", child, node.at("fields", name))
        for name, child in declared.variants.items():
            self.declare(made, f"{path}.{name}", child.model_copy({"type": "variant"}), node.at("variants", name))
        if declared.index:
            _repeat(made)
        if declared.layout:
            self.problems += map(node.problem, _layout_faults(made, declared.layout))

    def _cited(self, declared: Input, node: Node) -> Input:
        act = self.acts.get(node.file)
        return declared.model_copy({"cite": with_act_named(declared.cite, act)}) if act and declared.cite else declared

    def _add(self, group: Field, key: str, declared: Input) -> Field:
        if declared.add_choices:
            group.find(key).choices += tuple(declared.add_choices)
            return group.find(key)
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
            made.fields.update(self.root.find(declared.like).fields)
        return made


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
        minimum=bound(declared.minimum or ("none" if group.type == "series" and not declared.row else "0")),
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


def _layout_faults(series: Field, layout: Layout) -> Iterator[str]:
    clock = series.fields.get(layout.clock)
    if series.type != "series" or not clock or not clock.is_column:
        yield "A `layout` belongs to a series, and its `clock` is the key of one of the columns."
        return
    try:
        if (step := layout.step_size()).top <= 0 or step.unit.family != clock.unit.family:
            yield f"The `step` must be above zero, in a unit like that of '{clock.key}'."
    except Unreadable as error:
        yield error.message
    for path, field in series.walk():
        row = field.declared.row
        if (row and row >= layout.labels) or not (row or field.fields or ("." not in path and field.type == "number")):
            yield f"'{path}' must be a column of numbers, or have a `row` above the labels."


def _repeat(field: Field) -> None:
    """Makes it a group that holds what it was under each key of its `index`."""
    about = {key: value for key, value in vars(field.declared).items() if key in _OF_THE_WHOLE}
    each = Input(**{key: value for key, value in vars(field.declared).items() if key not in about})
    copies = {key: replace(field, key=key, label=label, declared=each) for key, label in field.declared.index.items()}
    field.type, field.declared, field.fields, field.variants = "group", Input(**about), copies, {}
    field.units, field.choices, field.usual, field.usual_when = (PLAIN,), (), None, ()


def _complete_variants(group: Field) -> None:
    for child in group.fields.values():
        _complete_variants(child)
    if group.declared.by in group.fields:
        group.fields[str(group.declared.by)].choices = tuple(group.variants)
    group.naming = tuple(key for key in group.declared.numbered_by if key in group.fields)
    for variant in group.variants.values():
        variant.naming = group.naming
        variant.fields = {**group.fields, **variant.fields}
