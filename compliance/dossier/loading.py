"""Reads a dossier and the files that it names."""

from collections.abc import Callable, Mapping
from hashlib import sha256
from pathlib import Path, PureWindowsPath
from typing import Any

from compliance.dossier.model import FORMAT, Dossier, FileDigest
from compliance.dossier.scalars import not_allowed
from compliance.dossier.validation import Validator
from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.files import read_bytes, refuse_oversize
from compliance.reading.tree import Node, fold, tree_of
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.inputs import Field

MAX_NAMED_FILES = 100
MAX_PROBLEMS = 200


class Folder:
    """Files on disk. A name is relative to the file that holds it."""

    def locate(self, name: str, beside: str) -> str:
        return str(Path(beside).parent / name.replace("\\", "/"))

    def identity(self, file: str) -> str:
        return str(Path(file).resolve())

    def read(self, file: str) -> bytes:
        return read_bytes(Path(file))


class Uploads(Folder):
    """Files held in memory and found by their last name alone. The disk is never touched."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = {self.identity(name): data for name, data in files.items()}

    def locate(self, name: str, beside: str) -> str:
        return PureWindowsPath(name).name

    def identity(self, file: str) -> str:
        return PureWindowsPath(file).name.lower()

    def read(self, file: str) -> bytes:
        if self.identity(file) not in self.files:
            raise InvalidInput(Problem(say("It is not among the files given."), file))
        refuse_oversize(self.files[self.identity(file)], file)
        return self.files[self.identity(file)]


def read_dossier(file: str | Path, rulebook: Rulebook, folder: Folder | None = None) -> Dossier:
    loader = _Loader(folder or Folder())
    data = loader.folder.read(str(file))
    return loader.dossier(loader.tree(data, str(file)), rulebook, str(file), sha256(data).hexdigest())


def dossier_from(data: Mapping[str, Any] | Node, rulebook: Rulebook, folder: Folder | None = None) -> Dossier:
    """From Python data or a tree. Named files are looked for in `folder`; by default there are none."""
    tree = data if isinstance(data, Node) else tree_of(dict(data))
    digest = sha256(repr(tree.plain()).encode(errors="replace")).hexdigest()
    return _Loader(folder or Uploads({})).dossier(tree, rulebook, tree.file, digest)


def read_tree(data: bytes, file: str, problems: list[Problem] | None = None) -> Node:
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or file.lower().endswith((".xlsx", ".xlsm")):
        from compliance.reading.workbook import read_workbook

        return read_workbook(data, file, problems)
    return read_yaml(data, file, problems)


class _Loader:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.problems: list[Problem] = []
        self.parts: list[FileDigest] = []
        self.part_paths: list[str] = []
        self.chain: list[str] = []
        self.contents: set[bytes] = set()  # of the files read so far

    def tree(self, data: bytes, file: str) -> Node:
        self.contents.add(data)
        tree = read_tree(data, file, self.problems)
        if type(tree.value) is not dict:
            found = say("nothing") if tree.value is None else f"'{excerpt(tree.plain())}'"
            raise InvalidInput(
                tree.problem(say("Found {found}. A dossier is a group of keys with values.", found=found))
            )
        return tree

    def dossier(self, tree: Node, rulebook: Rulebook, file: str, digest: str) -> Dossier:
        self.chain = [file]
        top = {fold(key): node for key, node in tree.value.items()}
        version = top.get("format")
        if (
            version
            and type(version.value) is str
            and version.value.strip().isdigit()
            and version.value.strip() != FORMAT
        ):
            message = say(
                "Found format {found}. This release reads format {own}.", found=excerpt(version.value), own=FORMAT
            )
            raise InvalidInput(version.problem(message, "format"))
        regulation, inputs = self.regulation(top.get("regulation"), rulebook)
        record = Validator(inputs, self.problems, self.follow).dossier(tree)
        if self.problems:
            problems = sorted(
                self.problems, key=lambda problem: (problem.file != file, problem.file, problem.line or 0)
            )
            if len(problems) > MAX_PROBLEMS:
                more = say("There are {count} more errors.", count=len(problems) - MAX_PROBLEMS)
                problems[MAX_PROBLEMS:] = [Problem(more, file)]
            raise InvalidInput(problems)
        record.values["regulation"] = regulation
        return Dossier(record, tree, file, digest, list(dict.fromkeys(self.parts)), self.part_paths)

    def regulation(self, node: Node | None, rulebook: Rulebook) -> tuple[str | None, Field]:
        if node and type(node.value) is str and node.value.strip():
            for name in rulebook.pack_ids:
                if fold(name) == fold(node.value):
                    return name, rulebook.pack(name).inputs
            self.problems.append(node.problem(not_allowed(node.value, rulebook.pack_ids), "regulation"))
        return None, rulebook.common_inputs

    def follow(self, node: Node, path: str, read: Callable[[Node], Any]) -> Any:
        name = node.value.strip()
        file = self.folder.locate(name, node.file)
        try:
            data = self.named_file(file)
        except InvalidInput as error:
            message = say("The file '{name}' cannot be used. {why}", name=excerpt(name), why=error.problems[0].message)
            self.problems.append(node.problem(message, path))
            return None
        self.parts.append(FileDigest(name, sha256(data).hexdigest()))
        self.part_paths.append(file)
        self.chain.append(file)
        try:
            node.value = self.tree(data, file).value
            return read(Node(node.value, file, 1))
        except InvalidInput as error:
            self.problems += error.problems
            return None
        finally:
            self.chain.pop()

    def named_file(self, file: str) -> bytes:
        if len(self.parts) >= MAX_NAMED_FILES or len(self.chain) > 10:
            raise InvalidInput(Problem(say("A dossier may name {limit} files, 10 deep.", limit=MAX_NAMED_FILES)))
        data = self.folder.read(file)
        # Resolving paths is slow, and a file can only be itself if the contents agree.
        if data in self.contents and self.folder.identity(file) in map(self.folder.identity, self.chain):
            names = " → ".join(Path(each).name for each in (*self.chain, file))
            raise InvalidInput(Problem(say("The files name each other in a cycle: {names}.", names=names)))
        return data
