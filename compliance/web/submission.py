"""The files of one request. They travel in the page itself, so that the server keeps nothing."""

import base64
import json
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

from compliance.api import load_dossier
from compliance.dossier.loading import read_tree
from compliance.errors import InvalidInput, Problem, say
from compliance.reading.budget import Budget, OverBudget
from compliance.reading.files import SERIES_ENDINGS
from compliance.reading.tree import Node, fold
from compliance.resources import shipped
from compliance.web.guard import MAX_UPLOAD

MAX_FILES = 101
MAX_SNIFFED = 100_000  # bytes; a larger file that ends like a series is taken for one


class Submission(NamedTuple):
    main: str
    files: dict[str, bytes]

    def packed(self) -> str:
        files = {name: base64.b64encode(data).decode() for name, data in self.files.items()}
        return json.dumps([self.main, files])


def unpacked(text: str) -> Submission:
    try:
        main, files = json.loads(text)
        return submitted([(str(name), base64.b64decode(data)) for name, data in files.items()], str(main))
    except (ValueError, TypeError, AttributeError, RecursionError):
        raise InvalidInput(Problem(say("The page's copy of the files is damaged. Choose them again."))) from None


def submitted(files: list[tuple[str, bytes]], main: str | None = None) -> Submission:
    """Unless it is named, the main file is the dossier that no other file names."""
    by_name = {PureWindowsPath(name).name: data for name, data in files}
    if not files:
        raise InvalidInput(Problem(say("No file was chosen.")))
    if len(files) > MAX_FILES or sum(len(data) for _, data in files) > MAX_UPLOAD:
        message = say("At most {count} files and {size} MB can be sent.", count=MAX_FILES, size=MAX_UPLOAD // 10**6)
        raise InvalidInput(Problem(message))
    if len({name.lower() for name in by_name}) < len(files):
        raise InvalidInput(Problem(say("Two of the files have the same name.")))
    if main and main not in by_name:
        raise InvalidInput(Problem(say("It is not among the files given."), main))
    return Submission(main or _main_file(by_name), by_name)


def _main_file(files: dict[str, bytes]) -> str:
    if len(files) == 1:
        return next(iter(files))
    named: set[str] = set()
    parts = {name for name in files if name.lower().endswith(SERIES_ENDINGS) and len(files[name]) > MAX_SNIFFED}
    budget = Budget()
    for name, data in files.items():
        if name in parts:
            continue
        try:
            tree = read_tree(data, name, [], budget)
        except OverBudget:
            raise
        except InvalidInput:  # a file that cannot be read may be the dossier, whose errors are then shown
            continue
        named |= named_in(tree)
        parts.update([name] if type(tree.value) is dict and "vehicle" not in map(fold, tree.value) else [])
    unnamed = [name for name in files if name.lower() not in named]
    candidates = [name for name in unnamed if name not in parts] or [*unnamed, *files][:1]
    if len(candidates) > 1:
        names = ", ".join(candidates)
        message = say("Send one dossier with the files that it names. Found several: {names}.", names=names)
        raise InvalidInput(Problem(message))
    return candidates[0]


def named_in(tree: Node) -> set[str]:
    """Every text that could be the name of a file, in small letters."""
    return {PureWindowsPath(text.strip()).name.lower() for text in set(_texts(tree))}


def _texts(node: Node) -> Iterator[str]:
    if type(node.value) is str:
        yield node.value
    for child in node.children():
        yield from _texts(child)


def example_files() -> dict[str, Path]:
    folder = shipped("examples")
    paths = [path for pattern in ("*.yaml", "columns/*.yaml", "wltp/*.yaml") for path in sorted(folder.glob(pattern))]
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in paths}


def example(name: str) -> Submission:
    path = example_files().get(name)
    if path is None:
        raise InvalidInput(Problem(say("There is no such example.")))
    paths = {path, *(Path(part).resolve() for part in load_dossier(path).part_paths)}
    return submitted([(each.name, each.read_bytes()) for each in sorted(paths)], path.name)
