"""One rule file, read and validated."""

import json
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from compliance.errors import InvalidInput, InvalidRules, Problem
from compliance.reading.files import decode, read_bytes
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.models import RuleFile
from compliance.rulebook.validation import validated
from compliance.store import Packed

ENDINGS = (".yaml", ".yml")


class SourceFile:
    def __init__(self, path: Path, node: Node, content: RuleFile, data: bytes = b"") -> None:
        self.path, self._parts, self._read = path, Packed((node, content)), sha256(data).digest()
        self.format = int(content.format)
        self.attached = dict(_attachments(path, node))  # by the name that a rule gives it: a CSV file, and its path
        said = [_essence(node), *(decode(*file).split() for file in self.attached.values())]
        # Of what the file says: comments, line ends, encoding and spacing do not count.
        self.digest = sha256(json.dumps(said if self.attached else said[0]).encode()).hexdigest()

    def is_current(self) -> bool:
        """Whether the file is still as it was read."""
        with suppress(OSError):
            is_same = sha256(self.path.read_bytes()).digest() == self._read
            return is_same and all(Path(path).read_bytes() == data for data, path in self.attached.values())
        return False

    @property
    def node(self) -> Node:
        return self._parts.value[0]

    @property
    def content(self) -> RuleFile:
        return self._parts.value[1]


def _attachments(path: Path, node: Node) -> Iterator[tuple[str, tuple[bytes, str]]]:
    groups = (node.value[action].value for action in ("rules", "replace", "change") if action in node.value)
    for named in (rule.value["series"] for rules in groups for rule in rules.values() if "series" in rule.value):
        beside = path.with_name(Path(str(named.value)).name or "-")
        if beside.name != named.value or not beside.is_file():
            raise InvalidRules(named.problem(f"There is no file '{named.value}' beside this one."))
        yield named.value, (read_bytes(beside), str(beside))


def read_rule_file(path: Path, data: bytes | None = None) -> SourceFile:
    try:
        data = read_bytes(path) if data is None else data
        node = read_yaml(data, str(path))
    except InvalidInput as error:
        raise InvalidRules(error.problems) from None
    if node.value is None:
        raise InvalidRules(Problem("The rule file is empty. Remove it if that is meant.", str(path)))
    content = validated(RuleFile, node)
    if content.message:
        from compliance.rulebook.message_checker import unusable_parts  # which brings in the XML parser

        if problems := list(unusable_parts(node.at("message"))):
            raise InvalidRules(problems)
    return SourceFile(path, node, content, data)


def is_test_file(path: Path) -> bool:
    return path.stem.lower().endswith(".test")


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files directly in a folder. Editors' hidden and lock files are passed over."""
    paths = sorted(folder.iterdir(), key=lambda path: path.name) if folder.is_dir() else []
    return [path for path in paths if path.suffix.lower() in ENDINGS and not path.name.startswith((".", "~"))]


def _essence(node: Node) -> object:
    value = node.value
    if type(value) is dict:
        return {key: _essence(child) for key, child in value.items()}
    if type(value) is list:
        return [_essence(child) for child in value]
    if value is None or "\n" not in value.rstrip():
        return value and " ".join(value.split())
    lines = (" ".join(line.replace("|", " | ").split()) for line in value.split("\n"))
    return [line for line in lines if line and not line.startswith("#")]
