"""Reads rules/screening and lays its rules over one state of the pack."""

from dataclasses import replace
from datetime import date
from pathlib import Path

from compliance.errors import InvalidInput, InvalidRules, Problem, Unreadable
from compliance.reading.files import read_bytes
from compliance.reading.tree import Node
from compliance.reading.yaml_tree import read_yaml
from compliance.resources import shipped
from compliance.rulebook.folders import PackHistory, Rulebook
from compliance.rulebook.law import Law
from compliance.rulebook.source_files import SourceFile, is_test_file, yaml_files
from compliance.rulebook.validation import validated
from compliance.screening.models import ScreeningFile, Setup, TrialRun

FOLDER, SETUP_FILE, PROFILES = "screening", "screening.yaml", "profiles"
# The sections of screening's own checks.
NOT_COVERED, FLAGS = "not_covered", "flags"


def screening_folder(rulebook: Rulebook) -> Path:
    """A copy of the rules without the folder takes the built-in one."""
    own = rulebook.folder / FOLDER
    return own if own.is_dir() else shipped("rules") / FOLDER


def read_tree(path: Path, data: bytes | None = None) -> Node:
    try:
        node = read_yaml(read_bytes(path) if data is None else data, str(path))
    except InvalidInput as error:
        raise InvalidRules(error.problems) from None
    if type(node.value) is not dict:
        raise InvalidRules(Problem("The file must hold keys, each with its value.", str(path)))
    return node


def read_setup(rulebook: Rulebook) -> tuple[Setup, Node]:
    node = read_tree(screening_folder(rulebook) / SETUP_FILE)
    setup = validated(Setup, node)
    if setup.pack not in rulebook.pack_ids:
        allowed = ", ".join(rulebook.pack_ids)
        raise InvalidRules(node.at("pack").problem(f"There is no pack '{setup.pack}'. Allowed: {allowed}."))
    return setup, node


def rule_paths(rulebook: Rulebook) -> list[Path]:
    paths = yaml_files(screening_folder(rulebook))
    return [path for path in paths if path.name != SETUP_FILE and not is_test_file(path)]


def latest_day(history: PackHistory) -> date:
    """The first day of the latest state of the law, the user's own drafts included."""
    starts = [a.amendment.in_force for a in history.amendments if a.is_overlay or not a.amendment.draft]
    return max([history.pack.in_force or date.min, *starts])


def extended_law(rulebook: Rulebook, history: PackHistory, law: Law) -> tuple[Law, set[str], dict[str, TrialRun]]:
    """The law with screening's rules, their names, and the trial runs among them."""
    files: list[SourceFile] = []
    runs: dict[str, TrialRun] = {}
    for path in rule_paths(rulebook):
        node = read_tree(path)
        content = validated(ScreeningFile, node)
        file = SourceFile(path, node, content)
        files.append(_with_runs_as_rules(file, content, law) if content.runs else file)
        runs |= content.runs
    pack = law.pack.model_copy(update={"sections": {**law.pack.sections, NOT_COVERED: "", FLAGS: ""}})
    extended = Law(law.id, pack, [*history.base, *files], law.layers, law.inputs)
    return extended, {name for file in files for name in file.content.rules}, runs


def _with_runs_as_rules(file: SourceFile, content: ScreeningFile, law: Law) -> SourceFile:
    """Each trial run becomes a rule that is never evaluated, but has the checker look at its names and units."""
    rules = dict(file.node.value["rules"].value) if content.rules else {}
    for name, run in content.runs.items():
        place = file.node.at("runs", name)
        try:
            entries = run.input.partition(".")[0]
            if law.inputs.find(entries).type != "list":
                raise Unreadable(f"'{entries}' is not a list of entries.")
            units = {key: law.inputs.find(f"{run.input}.{key}").unit.symbol for key in run.values}
        except Unreadable as error:
            raise InvalidRules(place.problem(error.message)) from None
        fit = " and ".join(f"known({key} - 1 {unit})" for key, unit in units.items())
        formula = Node(f"item({entries}, 1) if {fit} else none", place.file, place.line)
        parts = {"title": place.at("title"), "where": place.at("values"), "formula": formula}
        rules[name] = Node(parts, place.file, place.line)
    node = Node({**file.node.value, "rules": Node(rules, file.node.file)}, file.node.file, file.node.line)
    return replace(file, node=node, content=validated(ScreeningFile, node))
