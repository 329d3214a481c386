"""Everything that can be told about rules/screening without a register."""

from collections.abc import Iterator

from compliance.errors import InvalidInput, Problem
from compliance.reading.tree import Node
from compliance.rulebook.folders import Rulebook
from compliance.screening.kinds import Kinds
from compliance.screening.profiles import profile_paths, read_profile, spelling_faults
from compliance.screening.rule_files import SETUP_FILE, pack_folders, read_tree, rule_paths
from compliance.screening.rules import ScreeningRules, screening_rules
from compliance.translation import ENGLISH
from compliance.values.quantity import Quantity

_TEXT_KEYS = ("title", "label", "say", "says", "reading", "notices", "words")


def lint_screening(rulebook: Rulebook) -> list[Problem]:
    """The setup and the rules must hold in every state of the law, and give limits for every fuel."""
    problems: list[Problem] = []
    try:
        rules = screening_rules(rulebook, None)
        for folder, pack in zip(pack_folders(rulebook), rules.packs.values(), strict=True):
            problems += spelling_faults(pack.setup.spellings, pack.node.at("spellings"), rules)
            kinds = Kinds(pack, ENGLISH, list(pack.own_measures))
            filled = [Quantity(1, 1, measure.field.unit) for measure in pack.own_measures.values()]
            for fuel in pack.fuels:
                kinds.of(fuel, (None,) * len(pack.facts), "").flags(filled)
            for day in rulebook.pack(pack.setup.pack).dates:
                ScreeningRules(rulebook, day, folder)
    except InvalidInput as error:
        return [*problems, *error.problems]
    for path in profile_paths(rulebook):
        try:
            read_profile(path, rulebook)
        except InvalidInput as error:
            problems += error.problems
    return list({str(problem.place) + problem.message: problem for problem in problems}.values())  # packs share files


def screening_texts(rulebook: Rulebook) -> Iterator[tuple[str, Problem]]:
    """Each English text that a reader can see, and where it stands."""
    paths = [path for folder in pack_folders(rulebook) for path in (folder / SETUP_FILE, *rule_paths(folder))]
    for path in (*paths, *profile_paths(rulebook)):
        yield from ((text, node.problem("")) for text, node in _texts(read_tree(path), ""))


def _texts(node: Node, key: str) -> Iterator[tuple[str, Node]]:
    value = node.value
    if type(value) is str:
        if key in _TEXT_KEYS:
            yield value, node
        elif key == "formula" and value[0] == value[-1] == '"' and value.count('"') == 2:
            yield value[1:-1], node
    elif type(value) is list:
        for item in value:
            yield from _texts(item, key if key == "notices" else "")
    elif type(value) is dict:
        for name, child in value.items():
            yield from _texts(child, key if key == "words" else name)
