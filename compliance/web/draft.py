"""The dossier in the form: a tree that may hold any text. What is checked is always the file that a download gives."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import PurePath

from compliance.api import check
from compliance.authoring import write_dossier
from compliance.authoring.form import LISTS, Form, is_blank
from compliance.authoring.spelling import respelt
from compliance.dossier.loading import Uploads, dossier_from, read_tree
from compliance.dossier.model import FORMAT
from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.files import SERIES_ENDINGS
from compliance.reading.tree import Node, with_value
from compliance.rulebook.folders import Rulebook
from compliance.values.fields import Field
from compliance.web.submission import Submission, named_in, submitted

NEW = "dossier.yaml"
_STEP = re.compile(r"\[[0-9]{1,5}\]|\.?[^.\[]+|.")


def joined(path: str, key: str) -> str:
    return f"{path}.{key}".lstrip(".")


def member(group: Node | None, key: str) -> Node | None:
    return group.value.get(key) if group and type(group.value) is dict else None


def entries_of(listing: Node | None) -> list[Node]:
    return listing.value if listing and type(listing.value) is list else []


def text_of(node: Node | None) -> str:
    value = node.value if node else None
    return ", ".join(map(text_of, value)) if type(value) is list else value if type(value) is str else ""


class Draft:
    """Raises InvalidInput if the file has no shape that a form could show."""

    def __init__(self, submission: Submission, rulebook: Rulebook) -> None:
        self.submission, self.rulebook = submission, rulebook
        tree = _with_named_files(submission, rulebook)
        self.form = Form.of(tree, rulebook)
        self.tree = respelt(tree, self.form)

    @staticmethod
    def blank(rulebook: Rulebook) -> "Draft":
        text = f"format: {FORMAT}" if "format" in rulebook.common_inputs.fields else "{}"
        return Draft(Submission(NEW, {NEW: text.encode()}, [NEW], [NEW]), rulebook)

    @staticmethod
    def opened(submission: Submission, rulebook: Rulebook, errors: tuple[Problem, ...]) -> "Draft | None":
        """None if the file must be mended first, as the form cannot show it or would hide one of its errors."""
        try:
            draft = Draft(submission, rulebook)
        except InvalidInput:
            return None
        if not errors:
            return draft
        files = submission.files | {NEW: write_dossier(draft.tree, "yaml", rulebook)}
        left = {problem.path for problem in check(NEW, rules=rulebook, files=files).errors}
        return draft if all(problem.path in left for problem in errors) else None

    def along(self, path: str) -> Iterator[tuple[str, Field, Node | None]]:
        """Each step of a path such as `tests[0].nox`, as far as it is declared. A list's entry has its variant."""
        here, field = "", self.form.inputs
        node: Node | None = self.tree
        yield here, field, node
        for step in _STEP.findall(path):
            is_list = field.type in LISTS and not here.endswith("]")
            if is_list and re.fullmatch(r"\[\d+\]", step) and entries_of(node)[int(step[1:-1]) :]:
                node = entries_of(node)[int(step[1:-1])]
                field = self.form.entry_field(field, node)
            elif not is_list and step.lstrip(".") in field.fields:
                field, node = field.fields[step.lstrip(".")], member(node, step.lstrip("."))
            else:
                return
            yield (here := here + step), field, node

    def at(self, path: str) -> tuple[Field, Node | None]:
        *_, (reached, field, node) = self.along(path)
        if reached != path:
            raise InvalidInput(Problem(say("There is no input '{name}'.{hint}", name=excerpt(path), hint="")))
        return field, node

    @cached_property
    def description(self) -> dict[str, str]:
        """What it says outside its lists and files, by path."""

        def said(field: Field, node: Node, path: str) -> Iterator[tuple[str, str]]:
            if type(node.value) is dict:
                for key, child in node.value.items():
                    yield from said(field.fields[key], child, joined(path, key))
            elif field.type not in (*LISTS, "series") and node.value:
                yield path, text_of(node)

        return dict(said(self.form.inputs, self.tree, ""))

    def with_value(self, path: str, value: Node | None, files: dict[str, bytes] | None = None) -> "Draft":
        """None takes it out. If nothing changes, the files stay those that were sent, and so do their digests."""
        tree = with_value(self.tree, path, value) if value else _without(self.tree, path)
        form = Form.of(tree, self.rulebook)
        tree = respelt(tree, form)
        if tree.plain() == self.tree.plain() and not files:
            return self
        for field in form.inputs.defaulted:  # a group that must be there, so that the rest can be judged
            if field.type == "group" and is_blank(member(tree, field.key) or Node(None)):
                tree = with_value(tree, f"{field.key}.{next(iter(field.fields))}", Node(None))
        old, named = self.submission, named_in(tree)
        name = old.main if old.is_trial and old.main.endswith(".yaml") else f"{PurePath(old.main).stem}-edited.yaml"
        kept = {file: data for file, data in old.files.items() if old.dossiers[1:] or file.lower() in named}
        written = kept | (files or {}) | {name: write_dossier(tree, "yaml", self.rulebook)}
        return Draft(old.changed(written, name), self.rulebook)

    def with_files(self, path: str, files: list[tuple[str, bytes]]) -> "Draft":
        """A series stays a file beside the dossier. Anything else is written in place, where it can be changed."""
        (field, node), sent = self.at(path), submitted(files)
        if field.type == "series":
            return self.with_value(path, Node(sent.dossiers[0]), self._beside(sent.files, path))
        listing = self.at(path.rpartition("[")[0])[0] if path.endswith("]") else field
        if listing.type == "dossiers":
            found = [Draft(submitted(files, name), self.rulebook).tree for name in sent.dossiers]
        else:
            found = [read_tree(data, name) for name, data in sent.files.items()]
        if wrong := [tree for tree in found if type(tree.value) is not dict or not tree.value]:
            raise InvalidInput(wrong[0].problem(say("This file is not what belongs here.")))
        if path.endswith("]") and found[1:]:
            raise InvalidInput(Problem(say("Choose one file.")))
        named = named_in(Node(found))
        beside = self._beside({name: data for name, data in sent.files.items() if name.lower() in named}, path)
        return self.with_value(path, found[0] if path.endswith("]") else Node([*entries_of(node), *found]), beside)

    def _beside(self, files: dict[str, bytes], path: str) -> dict[str, bytes]:
        """They may replace only a file that nothing else names."""
        taken = named_in(_without(self.tree, path) if self.at(path)[0].type == "series" else self.tree)
        for name, data in files.items():
            is_taken = name.lower() in taken or self.submission.dossiers[1:]
            if is_taken and self.submission.files.get(name, data) != data:
                raise InvalidInput(Problem(say("Two of the files have the same name."), name))
        return files


def _with_named_files(submission: Submission, rulebook: Rulebook) -> Node:
    tree = read_tree(submission.files[submission.main], submission.main)
    if type(tree.value) is not dict:
        raise InvalidInput(tree.problem(say("This is not a dossier, which is a group of keys with values.")))
    # Reading puts them in place, whatever else is wrong. A series stays a name, and is too long to read for nothing.
    others = {name: data for name, data in submission.files.items() if name != submission.main}
    if any(not name.lower().endswith(SERIES_ENDINGS) for name in others):
        with suppress(InvalidInput):
            dossier_from(tree, rulebook, Uploads(others))
    return tree


def _without(tree: Node, path: str) -> Node:
    """A list or group that this leaves empty goes too."""
    *above, last = _STEP.findall(path)
    holder = tree.at(*(int(step[1:-1]) if step[0] == "[" else step.lstrip(".") for step in above))
    if last[0] == "[":
        rest = Node([entry for at, entry in enumerate(entries_of(holder)) if f"[{at}]" != last])
    elif member(holder, last.lstrip(".")):
        rest = Node({key: child for key, child in holder.value.items() if key != last.lstrip(".")})
    else:
        return tree
    is_kept = rest.value or not above or above[-1][0] == "["
    return with_value(tree, "".join(above), rest) if is_kept else _without(tree, "".join(above))


def all_words(rulebook: Rulebook) -> dict[str, str]:
    """How words are shown before a regulation is chosen."""
    files = [*(file for name in rulebook.pack_ids for file in rulebook.pack(name).base), *rulebook.common]
    return {word: label for file in files for word, label in file.content.words.items()}
