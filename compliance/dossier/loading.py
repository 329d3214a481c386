"""Reads a dossier and the files that it names."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache
from hashlib import sha256
from pathlib import Path, PureWindowsPath
from typing import TypeVar

from compliance.dossier.model import FORMAT, Dossier, FileDigest, gap_warnings
from compliance.dossier.recognition import is_recognised, seems_recognised, telling_keys
from compliance.dossier.scalars import not_allowed
from compliance.dossier.series import series_record
from compliance.dossier.validation import SharedTree, Validator
from compliance.errors import InvalidInput, Problem, excerpt, printable, say
from compliance.reading.budget import MAX_PROBLEMS, Budget, OverBudget, Problems
from compliance.reading.files import is_xml, read_bytes, refuse_oversize, size_limit
from compliance.reading.tree import Node, fold, tree_of
from compliance.reading.yaml_tree import read_yaml
from compliance.rulebook.folders import Rulebook
from compliance.values.fields import Field
from compliance.values.records import Record

MAX_NAMED_FILES = 100
MAX_SHARED = 2000  # bytes of a named file whose tree is kept for the next dossier
Read = TypeVar("Read")


class Folder:
    """Files on disk. A name is relative to the file that holds it. None may lead out of `confine`."""

    confine: str | None = None

    def __init__(self, confine: str | Path | None = None) -> None:
        if confine is not None and not Path(confine).is_dir():
            raise InvalidInput(Problem(say("There is no such folder."), str(confine), path="--confine"))
        self.confine = None if confine is None else self.identity(str(confine))

    def locate(self, name: str, beside: str) -> str:
        return _within(os.path.dirname(beside), name)  # noqa: PTH120

    def identity(self, file: str) -> str:
        return os.path.realpath(file.replace("\0", ""))

    def is_within(self, identity: str, folder: str) -> bool:
        return os.path.normcase(identity + os.sep).startswith(os.path.normcase(folder.rstrip(os.sep) + os.sep))

    def keep_confined(self, file: str) -> None:
        if self.confine and not self.is_within(self.identity(file), self.confine):
            raise InvalidInput(Problem(say("It lies outside the folder given with --confine."), file))

    def read(self, file: str) -> bytes:
        return read_bytes(Path(file), size_limit(file))

    def new_name(self, name: str, file: str) -> str:
        """What the dossier is to call the file of a series, once it is written out again."""
        return name


@lru_cache(maxsize=256)  # making paths takes as long as reading the file
def _within(folder: str, name: str) -> str:
    return str(Path(folder, name.replace("\\", "/")))


class Uploads(Folder):
    """Files held in memory and found by their last name alone. The disk is never touched."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = {self.identity(name): data for name, data in files.items()}

    def locate(self, name: str, beside: str) -> str:
        return PureWindowsPath(name).name

    def identity(self, file: str) -> str:
        return PureWindowsPath(file).name.lower()

    def is_within(self, identity: str, folder: str) -> bool:
        return True

    def read(self, file: str) -> bytes:
        if self.identity(file) not in self.files:
            raise InvalidInput(Problem(say("It is not among the files given."), file))
        refuse_oversize(self.files[self.identity(file)], file, size_limit(file))
        return self.files[self.identity(file)]


def read_dossier(file: str | Path, rulebook: Rulebook, folder: Folder | None = None) -> Dossier:
    loader = _Loader(folder or Folder(), str(file))
    if loader.folder.confine and loader.folder.is_within(loader.home, loader.folder.confine):
        loader.folder.keep_confined(str(file))  # it may itself be a link that leads out
    data = loader.folder.read(str(file))
    tree, loader.notes = read_main_file(data, str(file), rulebook, loader.problems, loader.budget)
    if type(tree.value) is not dict:
        found = say("nothing") if tree.value is None else f"'{excerpt(tree.plain())}'"
        raise InvalidInput(tree.problem(say("Found {found}. A dossier is a group of keys with values.", found=found)))
    return loader.dossier(tree, rulebook, sha256(data).hexdigest())


def dossier_from(data: Mapping[str, object] | Node, rulebook: Rulebook, folder: Folder | None = None) -> Dossier:
    """From Python data or a tree. Named files are looked for in `folder`; by default there are none."""
    tree = data if isinstance(data, Node) else tree_of(dict(data))
    loader = _Loader(folder or Uploads({}), tree.file)
    digest = sha256(repr(loader.budget.spend_on(tree).plain()).encode(errors="replace")).hexdigest()
    return loader.dossier(tree, rulebook, digest)


def read_main_file(
    data: bytes, file: str, rulebook: Rulebook, problems: list[Problem], budget: Budget
) -> tuple[Node, list[str]]:
    """The dossier's own file may also be an XML message. Gives its tree, and what the report is to say of it."""
    if not is_xml(data, file):
        return read_tree(data, file, problems, budget), []
    from compliance.dossier.messages import read_message

    messages = [each.content.message for each in rulebook.message_files if each.content.message]
    return read_message(data, file, messages, problems, budget)


def read_tree(data: bytes, file: str, problems: list[Problem] | None = None, budget: Budget | None = None) -> Node:
    budget = budget or Budget()
    budget.spend(Node(None, file), size=len(data))
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or file.lower().endswith((".xlsx", ".xlsm")):
        from compliance.reading.workbook import read_workbook

        return read_workbook(data, file, problems, budget)
    return read_yaml(data, file, problems, budget)


@lru_cache(maxsize=64)
def _parsed_once(data: bytes, file: str) -> tuple[Node, Budget] | None:
    """Many dossiers name the same small file. Gives its tree and its cost, unless it is a workbook or at fault."""
    cost, problems = Budget(), list[Problem]()
    with suppress(InvalidInput):
        tree = read_tree(data, file, problems, cost)
        return None if problems or cost.unpacked else (SharedTree(tree), cost)
    return None


def _keys_in(node: Node) -> set[str]:
    own = node.value if type(node.value) is dict else {}
    inner = node.value if type(node.value) is list else own.values()
    return set(map(fold, own)).union(*map(_keys_in, inner))


def _refuse_other_format(node: Node | None) -> None:
    if node and type(node.value) is str and node.value.strip().isdigit() and node.value.strip() != FORMAT:
        message = say("Found format {found}. This release reads format {own}.", found=excerpt(node.value), own=FORMAT)
        raise InvalidInput(node.problem(message, "format"))


class _Loader:
    def __init__(self, folder: Folder, file: str) -> None:
        self.folder, self.file = folder, file
        self.home = folder.identity(os.path.dirname(file))  # noqa: PTH120
        self.budget, self.problems = Budget(), Problems()
        self.parts: list[FileDigest] = []
        self.part_paths: list[str] = []
        self.outside: dict[str, None] = {}
        self.chain = {folder.identity(file): file}  # the files being read, each named by the one before
        self.notes: list[str] = []
        self.placed: list[tuple[Node, Node]] = []

    def dossier(self, tree: Node, rulebook: Rulebook, digest: str) -> Dossier:
        top = {fold(key): node for key, node in tree.value.items()}
        _refuse_other_format(top.get("format"))
        regulation, inputs = self.regulation(tree, top.get("regulation"), rulebook)
        try:
            record = Validator(inputs, self.problems, self.follow, self.series).dossier(tree)
        except OverBudget as error:
            raise InvalidInput([*error.problems, *self.listed_problems()]) from None
        # Only now, or the aliases of a name would bring in its file again without paying for it.
        for name, content in self.placed:
            name.value = content.value
        if self.problems:
            raise InvalidInput(self.listed_problems())
        record.values["regulation"] = regulation
        parts = list(dict.fromkeys(self.parts))
        return Dossier(record, tree, self.file, digest, parts, self.part_paths, list(self.outside), self.notes)

    def listed_problems(self) -> list[Problem]:
        problems = sorted(self.problems, key=lambda each: (each.file != self.file, each.file, each.line or 0))
        if len(problems) > MAX_PROBLEMS:
            problems[MAX_PROBLEMS:] = [Problem(say("There are more errors. Mend these first."), self.file)]
        return problems

    def regulation(self, tree: Node, node: Node | None, rulebook: Rulebook) -> tuple[str, Field]:
        if node and type(node.value) is str and node.value.strip():
            for name in rulebook.pack_ids:
                if fold(name) == fold(node.value):
                    return name, rulebook.pack(name).inputs
            self.problems += [node.problem(not_allowed(node.value, rulebook.pack_ids), "regulation")]
        # The other faults are still worth telling, against the pack that knows the most of the dossier's keys.
        used, packs = _keys_in(tree), [rulebook.pack(name).inputs for name in rulebook.pack_ids]
        return "", min(
            packs, key=lambda inputs: (len(used - set(map(fold, inputs.keys_below))), len(inputs.keys_below))
        )

    @contextmanager
    def follow(self, node: Node, path: str, field: Field) -> Iterator[Node | None]:
        file = self.folder.locate(node.value.strip(), node.file)
        identity = self.folder.identity(file)
        tree = self.named(node, path, file, identity, lambda data: self.named_tree(data, file, field))
        if tree is None:
            yield None
            return
        self.placed.append((node, tree))
        self.chain[identity] = file
        yield tree if isinstance(tree, SharedTree) else Node(tree.value, file, 1)
        del self.chain[identity]

    def series(self, node: Node, path: str, field: Field) -> Record | None:
        file = self.folder.locate(node.value.strip(), node.file)

        def read(data: bytes) -> Record | None:
            self.placed.append((node, Node(self.folder.new_name(node.value, file))))
            if not field.declared.layout:
                self.budget.spend(node, size=len(data))
                return series_record(data, file, field, path + ".", self.problems)
            from compliance.dossier.recording import recording_record  # which brings in numpy

            self.budget.spend_on_recording(node, len(data))
            record = recording_record(data, file, field, path + ".", self.problems)
            self.notes += gap_warnings(record) if record else []
            return record

        return self.named(node, path, file, self.folder.identity(file), read)

    def named(
        self, node: Node, path: str, file: str, identity: str, read: Callable[[bytes], Read | None]
    ) -> Read | None:
        """What `read` makes of the file that the node names, which then counts as a part of the dossier."""
        name = node.value.strip()
        try:
            found = read(data := self.named_file(file, identity))
        except InvalidInput as error:
            message = say("The file '{name}' cannot be used. {why}", name=excerpt(name), why=error.problems[0].message)
            if isinstance(error, OverBudget):
                raise OverBudget(node.problem(message, path)) from None
            self.problems.append(node.problem(message, path))
            return None
        self.parts.append(FileDigest(name, sha256(data).hexdigest()))
        self.part_paths.append(file)
        if not self.folder.is_within(identity, self.home):
            self.outside[printable(name)] = None
        return found

    def named_file(self, file: str, identity: str) -> bytes:
        if len(self.parts) >= MAX_NAMED_FILES or len(self.chain) > 10:
            raise OverBudget(Problem(say("A dossier may name {limit} files, 10 deep.", limit=MAX_NAMED_FILES)))
        self.folder.keep_confined(file)
        if identity in self.chain:
            names = " → ".join(Path(each).name for each in (*self.chain.values(), file))
            raise InvalidInput(Problem(say("The files name each other in a cycle: {names}.", names=names)))
        return self.folder.read(file)

    def named_tree(self, data: bytes, file: str, field: Field) -> Node | None:
        """The faults within a file are passed on only if it is what it is named as, since they quote it."""
        found: list[Problem] = []
        try:
            if len(data) < MAX_SHARED and not field.names_files and (parsed := _parsed_once(data, file)):
                tree, cost = parsed
                self.budget.spend(tree, cost.size, cost.values, cost.characters)
            else:
                tree = read_tree(data, file, found, self.budget)
            if is_recognised(tree, field):
                self.problems += found
                return tree
        except InvalidInput as error:
            if isinstance(error, OverBudget) or not any(each.line or each.cell for each in error.problems):
                raise
            if seems_recognised(data, field):
                self.problems += error.problems
                return None
        message = say(
            "It is not what belongs here, or is damaged: expected a group of keys such as '{key}'.",
            key=telling_keys(field)[0],
        )
        raise InvalidInput(Problem(message))
