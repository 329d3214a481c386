"""Reads rules/screening and lays its rules over one state of the pack."""

from collections.abc import Iterable
from datetime import date
from functools import partial
from pathlib import Path

from compliance import store
from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable
from compliance.reading.files import read_bytes
from compliance.reading.tree import Node, with_value
from compliance.reading.yaml_tree import read_yaml
from compliance.resources import shipped
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.history import PackHistory
from compliance.rulebook.inputs import gather_inputs
from compliance.rulebook.law import Law
from compliance.rulebook.models import Pack
from compliance.rulebook.source_files import SourceFile, is_test_file, yaml_files
from compliance.rulebook.validation import validated
from compliance.screening.models import SETUP_LISTS, STAGE, ScreeningFile, Setup, TrialRun

FOLDER, SETUP_FILE, PROFILES = "screening", "screening.yaml", "profiles"
# The sections of screening's own checks.
NOT_COVERED, FLAGS = "not_covered", "flags"
_NOT_INHERITED = ("pack", "codes", "takes", "notices")


def screening_folder(rulebook: Rulebook) -> Path:
    """A copy of the rules without the folder takes the built-in one."""
    own = rulebook.folder / FOLDER
    return own if own.is_dir() else shipped("rules") / FOLDER


def pack_folders(rulebook: Rulebook) -> list[Path]:
    """The first pack's, then one for each further pack."""
    first = screening_folder(rulebook)
    return [first, *(first / name for name in rulebook.pack_ids if (first / name / SETUP_FILE).is_file())]


def laid_over(base: Node, own: Node) -> Node:
    """Groups are merged; anything else is replaced."""
    if not (isinstance(base.value, dict) and isinstance(own.value, dict)):
        return own
    merged = {key: laid_over(base.value[key], node) if key in base.value else node for key, node in own.value.items()}
    return Node(base.value | merged, own.file, own.line)


def read_tree(path: Path, data: bytes | None = None) -> Node:
    try:
        node = read_yaml(read_bytes(path) if data is None else data, str(path))
    except InvalidInput as error:
        raise InvalidRules(error.problems) from None
    if type(node.value) is not dict:
        raise InvalidRules(Problem("The file must hold keys, each with its value.", str(path)))
    return node


def with_lists(node: Node, paths: Iterable[str]) -> Node:
    """Makes a list of each single item at these paths."""
    for path in paths:
        found = [node]
        for step in path.split("."):
            found = [child for parent in found for key, child in _children(parent) if step in ("*", key)]
        for single in (each for each in found if isinstance(each.value, str | dict)):
            single.value = [Node(single.value, single.file, single.line)]
    return node


def _children(node: Node) -> list[tuple[object, Node]]:
    if isinstance(node.value, dict):
        return list(node.value.items())
    return list(enumerate(node.value)) if isinstance(node.value, list) else []


def read_setup(rulebook: Rulebook, folder: Path) -> tuple[Setup, Node]:
    node = read_tree(folder / SETUP_FILE)
    if folder != screening_folder(rulebook):
        first = read_tree(folder.parent / SETUP_FILE)
        node = laid_over(Node({key: at for key, at in first.value.items() if key not in _NOT_INHERITED}), node)
    node = with_lists(node, SETUP_LISTS)
    for _, fuel in _children(node.at("fuels")) if "fuels" in node.value else ():
        if isinstance(fuel.value, dict):
            vehicle = {key: fuel.value.pop(key) for key in list(fuel.value) if key not in ("label", "tested_on")}
            fuel.value["vehicle"] = Node(vehicle, fuel.file, fuel.line)
    setup = validated(Setup, node)
    if setup.pack not in rulebook.pack_ids:
        allowed = ", ".join(rulebook.pack_ids)
        raise InvalidRules(node.at("pack").problem(f"There is no pack '{setup.pack}'. Allowed: {allowed}."))
    for codes in setup.codes:
        for stage, names in codes.mean.items():
            spelt = setup.spellings.setdefault(STAGE, {}).setdefault(stage, [])
            spelt += [way.replace("{}", name) for name in names for way in codes.written]
    return setup, node


def rule_paths(folder: Path) -> list[Path]:
    return [path for path in yaml_files(folder) if path.name != SETUP_FILE and not is_test_file(path)]


def latest_day(history: PackHistory) -> date:
    """The first day of the latest state of the law, the user's own drafts included."""
    starts = [a.amendment.in_force for a in history.amendments if a.is_overlay or not a.amendment.draft]
    return max([history.pack.in_force or date.min, *starts])


def extended_law(paths: list[Path], history: PackHistory, law: Law) -> Law:
    """The law with screening's rules, their inputs and their sections."""
    head = next(file.node.at("pack") for file in history.base if file.content.pack)
    for section in (NOT_COVERED, FLAGS):
        head = with_value(head, f"sections.{section}", Node(section))
    files = [_rule_file(path, law) for path in paths]

    def made() -> Law:
        inputs = gather_inputs([*history.files, *files])
        return Law(law.id, validated(Pack, head), [*history.base, *files], law.layers, inputs, history.origin)

    key = f"{history.key} {len(law.layers)} {paths} {store.digest_of([*paths, Path(__file__)])}"
    shared = [*history.files, *history.amendments, *files, *(file.content for file in files)]
    return store.kept(key, Law, made, shared) if history.key else made()


def _rule_file(path: Path, law: Law) -> SourceFile:
    node = read_tree(path)
    for name, run in validated(ScreeningFile, node).runs.items():
        for key, rule in _as_rules(name, run, node.at("runs", name), law).items():
            node = with_value(node, f"rules.{key}", rule)
    return SourceFile(path, node, validated(ScreeningFile, node))


def _as_rules(name: str, run: TrialRun, place: Node, law: Law) -> dict[str, Node]:
    """A trial run is a list of one row, whose cells are its keys, and a rule that gives that row."""
    entries = run.input.partition(".")[0]
    try:
        if law.inputs.find(entries).type != "list":
            raise Unreadable(f"'{entries}' is not a list of entries.")
        # Adding nothing in the input's unit has the checker look at the formula's.
        cells = [f"{key} + 0 {law.inputs.find(f'{run.input}.{key}').unit.symbol}" for key in run.values]
    except Unreadable as error:
        raise InvalidRules(place.problem(error.message)) from None
    here, title = partial(Node, file=place.file, line=place.line), place.at("title")
    table = f"trial | {' | '.join(run.values)}\n{name} | {' | '.join(cells)}\n"
    # Taken from a mixed list, the row may stand where the checker expects an entry.
    formula = f"item([item({name}_keys, 1), {entries}], 1)"
    return {
        f"{name}_keys": here({"title": title, "where": place.at("values"), "list": here(table)}),
        name: here({"title": title, "formula": here(formula)}),
    }
