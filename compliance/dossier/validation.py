"""A tree against the input declarations, gathering every fault."""

import re
from collections.abc import Callable
from contextlib import AbstractContextManager

from compliance.dossier.scalars import choice_in, read_measure, read_scalar, spelling_in
from compliance.errors import Problem, Unreadable, excerpt, say, suggestion
from compliance.reading.budget import OverBudget
from compliance.reading.tree import Node, fold
from compliance.reading.yaml_tree import repeated_key
from compliance.values.fields import Field
from compliance.values.numbers import ambiguity
from compliance.values.records import Given, Record
from compliance.watching import tick

# Judging an entry costs far more than reading it, so these are limited beside the values.
MAX_ENTRIES = {"list": 3000, "dossiers": 300}

# Given the node that names a file, its path, and what the file should hold: the file's tree, or None.
Follow = Callable[[Node, str, Field], AbstractContextManager[Node | None]]
ReadSeries = Callable[[Node, str, Field], Record | None]


class SharedTree(Node):
    """Of a small file that many dossiers name, such as the analysis of a batch of fuel. It names no other file."""

    __slots__ = ("entries",)

    def __init__(self, tree: Node) -> None:
        super().__init__(tree.value, tree.file, 1)
        self.entries: dict[tuple[Field, str], Record] = {}  # what it was found to hold, by its place in a dossier


class Validator:
    def __init__(self, inputs: Field, problems: list[Problem], follow: Follow, series: ReadSeries) -> None:
        self.inputs, self.problems, self.follow, self.series = inputs, problems, follow, series
        self._entries = dict.fromkeys(MAX_ENTRIES, 0)
        self._files_with_commas: set[str] = set()
        self._could_be_thousands: list[tuple[Node, str]] = []

    def dossier(self, node: Node) -> Record:
        record = self.group(self.inputs, node, "") or Record(self.inputs, "", {})
        for doubtful, path in self._could_be_thousands:
            if doubtful.file in self._files_with_commas:
                message = say("This file uses decimal commas. {ambiguity}", ambiguity=ambiguity(doubtful.value))
                self.problems.append(doubtful.problem(message, path))
        return record

    def value(self, field: Field, node: Node, path: str) -> Given | None:
        """None if it is left empty or is at fault."""
        content, kind = node.value, field.type
        if type(content) is str:
            content = content.strip() or None
        if content is None:
            return None
        if kind != "number":
            if kind in ("group", "variant"):
                return self.group(field, node, path + ".")
            if kind in ("list", "dossiers"):
                return self.entries(field, node, path)
            if kind == "choices":
                return self.choices(field, node, path)
        try:
            if type(content) is not str:
                raise Unreadable(say("Found a list or a group where one value belongs."))
            if kind == "series":
                return self.series(node, path, field)
            if kind not in ("number", "count"):
                return read_scalar(field, content)
            measure, typed = read_measure(field, content)
        except Unreadable as error:
            self.problems.append(node.problem(error.message, path))
            return None
        if typed and typed.decimal_comma:
            self._files_with_commas.add(node.file)
        elif typed and typed.could_be_thousands and node.cell is None:
            self._could_be_thousands.append((node, path))
        return measure

    def group(self, field: Field, node: Node, prefix: str) -> Record | None:
        given, shorthand = node.value, field.declared.shorthand
        if type(given) is str and shorthand:
            word = self.value(field.fields[shorthand], node, prefix[:-1])
            return Record(field, prefix, {shorthand: word}) if word else None
        if type(given) is not dict:
            keys = ", ".join(list(field.fields)[:8])
            self.problems.append(
                node.problem(say("Expected a group of keys, such as: {keys}.", keys=keys), prefix[:-1])
            )
            return None
        values, seen = self.members(field, given, prefix)
        if shorthand in values and len(values) > 1:
            message = say("Give either '{word}' or values, not both.", word=values[shorthand])
            self.problems.append(node.problem(message, prefix[:-1]))
        is_empty = not values
        if is_empty and field.type == "list":  # an entry left blank is not there, so it lacks nothing
            return None
        defaulted: tuple[str, ...] = ()
        for declared in field.defaulted:
            if declared.key not in values:
                defaulted += (declared.key,)
                self.fill_default(declared, values, seen.get(declared.key), node, prefix)
        if is_empty and prefix:
            return None
        record = Record(field, prefix, values)
        record.defaulted = defaulted
        for key in field.respelt:
            if key in values and key in seen and (spelling := spelling_in(field.fields[key], seen[key].value)):
                record.written[key] = spelling
        if shorthand:  # a workbook has a row for every key, so a blank there says nothing
            record.blank = tuple(key for key, child in seen.items() if key not in values and child.cell is None)
        return record

    def members(self, field: Field, given: dict[str, Node], prefix: str) -> tuple[dict[str, Given], dict[str, Node]]:
        """By declared key: the values that could be read, and every node, blank ones too."""
        values: dict[str, Given] = {}
        seen: dict[str, Node] = {}
        known = field.by_spelling
        for key, child in given.items():
            declared = known.get(key) or known.get(fold(key))
            if declared is None:
                self.unknown_key(field, key, child, prefix)
            elif declared.key in seen:
                self.problems.append(repeated_key(key, seen[declared.key], child))
            else:
                seen[declared.key] = child
                if (value := self.value(declared, child, prefix + declared.key)) is not None:
                    values[declared.key] = value
        return values, seen

    def fill_default(
        self, field: Field, values: dict[str, Given], given: Node | None, owner: Node, prefix: str
    ) -> None:
        if field.declared.default:
            if (default := self.value(field, Node(field.declared.default), prefix + field.key)) is not None:
                values[field.key] = default
        elif given is None or not (given.value.strip() if type(given.value) is str else given.value):
            message = say("The key '{key}' ({label}) is needed.", key=field.key, label=say(field.label))
            self.problems.append((given or owner).problem(message, prefix + field.key))

    def unknown_key(self, field: Field, key: str, node: Node, prefix: str) -> None:
        message = say(
            "Unknown key '{key}'.{hint} Allowed: {allowed}.",
            key=excerpt(key),
            hint=suggestion(key, field.fields),
            allowed=", ".join(field.fields),
        )
        self.problems.append(node.problem(message, prefix + excerpt(key)))

    def choices(self, field: Field, node: Node, path: str) -> list[str] | None:
        items = node.value
        if type(items) is str:
            words = dict.fromkeys(re.split(r"[,;+\n]", items))
            items = [Node(word, node.file, node.line, node.cell) for word in words]
        chosen = []
        for item in items if type(items) is list else [node]:
            try:
                if type(item.value) in (dict, list):
                    raise Unreadable(say("Found a list or a group where one value belongs."))
                if item.value and item.value.strip():
                    chosen.append(str(read_scalar(field, item.value.strip())))
            except Unreadable as error:
                self.problems.append(item.problem(error.message, path))
        return list(dict.fromkeys(chosen)) or None

    def entries(self, field: Field, node: Node, path: str) -> list[Record] | None:
        records = []
        counts: dict[tuple[object, ...], int] = {}
        for position, item in enumerate(node.value if type(node.value) is list else [node]):
            tick()
            prefix = f"{path}[{position}]."
            if type(item.value) is str and (field.declared.from_file or field.type == "dossiers"):
                with self.follow(item, prefix[:-1], self.inputs if field.type == "dossiers" else field) as tree:
                    if isinstance(tree, SharedTree):
                        record = self.shared_entry(field, tree, prefix)
                    else:
                        record = self.entry(field, tree, prefix) if tree else None
            else:
                record = None if item.value is None else self.entry(field, item, prefix)
            if record:
                self.count_entry(field, item, path)
                key = tuple(map(record.values.get, field.declared.numbered_by))
                record.number = counts[key] = counts.get(key, 0) + 1
                records.append(record)
                if record.number > 1 and field.declared.unique and all(key):
                    message = say("There is an entry for {name} already. Keep one.", name=", ".join(map(str, key)))
                    self.problems.append(item.problem(message, prefix[:-1]))
        return records or None

    def shared_entry(self, field: Field, tree: SharedTree, prefix: str) -> Record | None:
        if (field, prefix) not in tree.entries:
            alone = Validator(self.inputs, [], self.follow, self.series)
            record = alone.entry(field, tree, prefix)
            if record is None or alone.problems or alone._files_with_commas:
                return self.entry(field, tree, prefix)
            tree.entries[field, prefix] = record
        return tree.entries[field, prefix].copy()

    def count_entry(self, field: Field, node: Node, path: str) -> None:
        self._entries[field.type] += 1
        if self._entries[field.type] > (limit := MAX_ENTRIES[field.type]):
            message = say("There are more than {limit} entries, counting aliases and named files.", limit=limit)
            raise OverBudget(node.problem(message, path))

    def entry(self, field: Field, node: Node, prefix: str) -> Record | None:
        if field.type == "dossiers":
            return self.group(self.inputs, node, prefix)
        by = field.declared.by
        if by is None or type(node.value) is not dict:
            return self.group(field, node, prefix)
        named = node.value.get(by) or next((child for key, child in node.value.items() if fold(key) == fold(by)), None)
        variant = choice_in(field.fields[by], named.value) if named and type(named.value) is str else None
        if variant:
            return self.group(field.variants[variant], node, prefix)
        # Without its variant, only the common keys of an entry can be read; the rest must at least exist.
        anywhere = {fold(key) for other in field.variants.values() for key in other.fields}
        common = {
            k: child for k, child in node.value.items() if fold(k) in field.by_spelling or fold(k) not in anywhere
        }
        record = self.group(field, Node(common, node.file, node.line, node.cell), prefix)
        return record or (Record(field, prefix, {}) if any(child.value for child in node.value.values()) else None)
