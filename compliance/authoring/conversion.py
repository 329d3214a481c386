"""A dossier from one format to another."""

from collections.abc import Iterator

from compliance.authoring.form import Form, children, is_blank
from compliance.authoring.skeleton import paths_that_apply
from compliance.authoring.spelling import respelt
from compliance.authoring.writing import write_dossier
from compliance.dossier.loading import Folder, dossier_from, read_main_file
from compliance.dossier.model import Dossier
from compliance.engine.assessment import assess
from compliance.errors import InvalidInput, InvalidRules, Problem, say
from compliance.reading.budget import Budget
from compliance.reading.files import refuse_oversize
from compliance.reading.tree import Node, fold
from compliance.rulebook.folders import Rulebook
from compliance.values.fields import Field

_WOULD_BE_LOST = say(
    "This is empty, so it is missing. Once converted it would count as not applying. Fill it in, or delete it."
)


def convert(
    data: bytes, file: str, format: str, rulebook: Rulebook, folder: Folder | None = None, *, lang: str = "en"
) -> bytes:
    """`file` is the name of `data`. The files that it names are looked for in `folder`, and written in place.

    A dossier that cannot be read raises InvalidInput. One that only lacks keys, even its date, is converted.
    """
    refuse_oversize(data, file)
    problems: list[Problem] = []
    tree, _ = read_main_file(data, file, rulebook, problems, Budget())
    if type(tree.value) is not dict:
        raise InvalidInput(tree.problem(say("This is not a dossier, which is a group of keys with values.")))
    form = Form.of(tree, rulebook)
    filled = {fold(key) for key, node in tree.value.items() if not is_blank(node)}
    lacking = {key for key in form.inputs.fields if fold(key) not in filled}
    dossier = None
    try:
        dossier = dossier_from(tree, rulebook, folder)  # puts the named files in place
    except InvalidRules:
        raise
    except InvalidInput as error:
        needed = {field.key for field in form.inputs.defaulted} & lacking
        problems += [problem for problem in error.problems if problem.path not in needed]
    if problems:
        raise InvalidInput(problems)
    if dossier:
        for each in (tree, *_parents(form.inputs, tree)):
            _refuse_lost_blanks(each, rulebook, folder)
    # One without its date is a form still to be filled, and keeps its blanks.
    tree = respelt(tree, form, keep_blanks=dossier is None)
    offered = paths_that_apply(_settings(tree), rulebook) if format == "xlsx" else frozenset()
    missing = _missing(dossier, rulebook) if dossier and format == "xlsx" else frozenset()
    return write_dossier(tree, format, rulebook, offered=offered, missing=missing, lang=lang)


def _parents(group: Field, node: Node) -> Iterator[Node]:
    for field, child in children(group, node) if type(node.value) is dict else ():
        if field.type == "dossiers":
            yield from child.value if type(child.value) is list else [child]
        elif field.type == "group":
            yield from _parents(field, child)


def _refuse_lost_blanks(tree: Node, rulebook: Rulebook, folder: Folder | None) -> None:
    """Blanks are not carried over, and in a group with a shorthand the rules can tell one from a key left out."""
    if type(tree.value) is not dict:
        return
    form = Form.of(tree, rulebook)
    blanks = {
        f"{group.key}.{field.key}": child
        for group, node in children(form.inputs, tree)
        if group.declared.shorthand and type(node.value) is dict and not is_blank(node)
        for field, child in children(group, node)
        if is_blank(child) and child.cell is None
    }
    if blanks:
        before, after = (
            _missing(dossier_from(respelt(tree, form, keep_blanks=keep), rulebook, folder), rulebook)
            for keep in (True, False)
        )
        if lost := sorted((before - after) & blanks.keys()):
            raise InvalidInput(blanks[path].problem(_WOULD_BE_LOST, path) for path in lost)


def _missing(dossier: Dossier, rulebook: Rulebook) -> frozenset[str]:
    try:
        findings = assess(dossier, rulebook).findings
    except InvalidRules:
        raise
    except InvalidInput:  # the rules hold no law of its date
        return frozenset()
    return frozenset(absent.path for finding in findings for absent in finding.absent)


def _settings(group: Node, prefix: str = "") -> dict[str, str]:
    """What the dossier says outside its lists of entries."""
    found: dict[str, str] = {}
    for key, node in group.value.items():
        if type(node.value) is dict:
            found |= _settings(node, f"{prefix}{key}.")
        elif type(node.value) is str:
            found[prefix + key] = node.value
        elif node.value and all(type(item.value) is str for item in node.value):
            found[prefix + key] = ", ".join(item.value for item in node.value)
    return found
