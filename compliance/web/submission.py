"""The files of one request. They travel in the page itself, so that the server keeps nothing."""

import base64
import json
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path, PureWindowsPath

from compliance.api import load_dossier
from compliance.dossier.loading import read_tree
from compliance.errors import InvalidInput, Problem, say
from compliance.reading.budget import Budget, OverBudget
from compliance.reading.files import SERIES_ENDINGS, is_xml
from compliance.reading.tree import Node, fold
from compliance.resources import shipped
from compliance.web.guard import MAX_UPLOAD

MAX_FILES = 101
MAX_SNIFFED = 100_000  # bytes; a larger file that ends like a series is taken for one


@dataclass(frozen=True)
class Submission:
    main: str  # empty while none of several dossiers is chosen
    files: dict[str, bytes]
    dossiers: list[str]  # those of the files that no other names
    trials: list[str] = field(default_factory=list)  # those of them that were changed in the browser
    decisions: dict[str, str] = field(default_factory=dict)  # by dossier: the text of the authority's file

    @property
    def is_trial(self) -> bool:
        return self.main in self.trials

    def packed(self) -> str:
        files = {name: base64.b64encode(data).decode() for name, data in self.files.items()}
        return json.dumps([self.main, files, self.dossiers, self.trials, self.decisions])

    def with_decisions(self, text: str) -> "Submission":
        return replace(self, decisions=self.decisions | {self.main: text})

    def changed(self, files: dict[str, bytes], main: str) -> "Submission":
        """With other files, among which this dossier is now a trial by that name."""
        dossiers = [main if name == self.main else name for name in self.dossiers]
        decisions = {main if name == self.main else name: text for name, text in self.decisions.items()}
        return Submission(
            main, submitted(list(files.items()), main).files, dossiers, [*{*self.trials, main}], decisions
        )


def unpacked(text: str) -> Submission:
    try:
        main, files, *more = json.loads(text)
        dossiers, trials, decisions = more or ([main], [], {})
        sent = submitted(
            [(str(name), base64.b64decode(data)) for name, data in files.items()], str(main or dossiers[0])
        )
        texts = {name: str(text) for name, text in decisions.items()}
        return Submission(main and sent.main, sent.files, list(map(str, dossiers)), list(map(str, trials)), texts)
    except (ValueError, TypeError, AttributeError, LookupError, RecursionError):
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
    dossiers = [main] if main else _dossiers_among(by_name)
    return Submission(dossiers[0] if len(dossiers) == 1 else "", by_name, dossiers)


def _dossiers_among(files: dict[str, bytes]) -> list[str]:
    if len(files) == 1:
        return list(files)
    named: set[str] = set()
    parts = {name for name in files if name.lower().endswith(SERIES_ENDINGS) and len(files[name]) > MAX_SNIFFED}
    budget = Budget()
    for name, data in files.items():
        if name in parts or is_xml(data, name):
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
    return [name for name in unnamed if name not in parts] or [*unnamed, *files][:1]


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
    patterns = ("*.yaml", "columns/*.yaml", "wltp/*.yaml", "euro7/*.yaml")
    paths = [path for pattern in patterns for path in sorted(folder.glob(pattern))]
    return {path.relative_to(folder).with_suffix("").as_posix(): path for path in paths}


def example(name: str) -> Submission:
    path = example_files().get(name)
    if path is None:
        raise InvalidInput(Problem(say("There is no such example.")))
    paths = {path, *(Path(part).resolve() for part in load_dossier(path).part_paths)}
    return submitted([(each.name, each.read_bytes()) for each in sorted(paths)], path.name)
