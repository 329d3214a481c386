"""The authority's decisions, in a file of their own that is bound to one dossier by its digests."""

from contextlib import nullcontext
from dataclasses import replace
from hashlib import sha256

from compliance.dossier.model import FORMAT, DecisionsFile, Dossier, FileDigest
from compliance.dossier.validation import Validator
from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import read_yaml
from compliance.values.fields import Field, Input

KEY = "decisions"
FILE_KEYS = ("dossier_sha256", KEY)


def digests_of(dossier: Dossier) -> list[str]:
    """Its own, then those of the files that it names."""
    return [dossier.sha256, *(part.sha256 for part in dossier.parts)]


def with_decisions(dossier: Dossier, data: bytes, file: str) -> Dossier:
    """Raises InvalidInput if the file cannot be read, or was made for another dossier."""
    tree, declared = read_yaml(data, file), dossier.record.field.fields.get(KEY)
    if declared is None:
        raise InvalidInput(Problem(say("These rules take no decisions."), file))
    if type(tree.value) is not dict or not set(FILE_KEYS) <= tree.value.keys():
        message = say(
            "A file of decisions has the keys dossier_sha256 and decisions. For this dossier the first is [{digests}].",
            digests=", ".join(digests_of(dossier)),
        )
        raise InvalidInput(Problem(message, file))
    _refuse_another(dossier, tree.value.pop(FILE_KEYS[0]))
    head = {
        "format": Field("format", "Format", "choice", Input(), choices=(FORMAT,)),
        "dossier": Field("dossier", "Dossier", "text", Input()),
    }
    inputs = Field("", "Decisions", "group", Input(), fields=head | {KEY: declared})
    problems: list[Problem] = []
    record = Validator(inputs, problems, lambda *_: nullcontext(), lambda *_: None).dossier(tree)
    if problems:
        raise InvalidInput(problems)
    return replace(dossier, decisions=DecisionsFile(FileDigest(file, sha256(data).hexdigest()), record.inside(KEY)))


def _refuse_another(dossier: Dossier, node: Node) -> None:
    found = [str(each.plain() or "").strip().lower() for each in list(node.children()) or [node]]
    if found[0] != dossier.sha256:
        message = say(
            "These decisions are for another dossier, or another version of it. Its digest was {found}; "
            "this one has {own}.",
            found=excerpt(found[0], 64),
            own=dossier.sha256,
        )
    elif changed := [part.file for part in dossier.parts if part.sha256 not in found[1:]]:
        message = say("These decisions were made for another version of: {files}.", files=excerpt(", ".join(changed)))
    elif found != digests_of(dossier):
        message = say("These decisions were made when the dossier named other files.")
    else:
        return
    raise InvalidInput(node.problem(message, FILE_KEYS[0]))
