"""One rule file, read and validated."""

import json
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from pathlib import Path
from typing import Any

from compliance.errors import InvalidInput, InvalidRules, Problem
from compliance.reading.files import read_bytes
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.models import RuleFile
from compliance.rulebook.validation import validated

ENDINGS = (".yaml", ".yml")


@dataclass(frozen=True, eq=False)
class SourceFile:
    path: Path
    node: Node
    content: RuleFile

    @cached_property
    def digest(self) -> str:
        """Of what the file says: comments, line ends, encoding and spacing do not count."""
        return sha256(json.dumps(_essence(self.node)).encode()).hexdigest()


def read_rule_file(path: Path, data: bytes | None = None) -> SourceFile:
    try:
        node = read_yaml(read_bytes(path) if data is None else data, str(path))
    except InvalidInput as error:
        raise InvalidRules(error.problems) from None
    if node.value is None:
        raise InvalidRules(Problem("The rule file is empty. Remove it if that is meant.", str(path)))
    return SourceFile(path, node, validated(RuleFile, node))


def is_test_file(path: Path) -> bool:
    return path.stem.lower().endswith(".test")


def yaml_files(folder: Path) -> list[Path]:
    """The YAML files directly in a folder. Editors' hidden and lock files are passed over."""
    paths = sorted(folder.iterdir(), key=lambda path: path.name) if folder.is_dir() else []
    return [path for path in paths if path.suffix.lower() in ENDINGS and not path.name.startswith((".", "~"))]


def _essence(node: Node) -> Any:
    value = node.value
    if type(value) is dict:
        return {key: _essence(child) for key, child in value.items()}
    if type(value) is list:
        return [_essence(child) for child in value]
    if value is None or "\n" not in value.rstrip():
        return value and " ".join(value.split())
    lines = (" ".join(line.replace("|", " | ").split()) for line in value.split("\n"))
    return [line for line in lines if line and not line.startswith("#")]
