"""Everything that can be told about rules/screening without a register."""

from collections.abc import Iterator

from compliance.errors import InvalidInput, Problem
from compliance.reading.tree import Node
from compliance.rulebook.folders import Rulebook
from compliance.screening.kinds import Kinds
from compliance.screening.profiles import profile_paths, read_profile, spelling_faults
from compliance.screening.rule_files import SETUP_FILE, read_tree, rule_paths, screening_folder
from compliance.screening.rules import screening_rules
from compliance.translation import ENGLISH
from compliance.values.quantity import Quantity

_TEXT_KEYS = ("title", "label", "say", "says", "reading", "notices", "words")


def lint_screening(rulebook: Rulebook) -> list[Problem]:
    """The setup and the rules must hold in every state of the law, and give limits for every fuel."""
    problems: list[Problem] = []
    try:
        rules = screening_rules(rulebook, None)
        problems += spelling_faults(rules.setup.spellings, rules.node.at("spellings"), rules)
        kinds = Kinds(rules, ENGLISH, list(rules.measures))
        filled = [Quantity(1, 1, measure.field.unit) for measure in rules.measures.values()]
        for fuel in rules.fuels:
            kinds.of(fuel, (None,) * len(rules.facts), "").flags(filled)
        for day in rulebook.pack(rules.setup.pack).dates:
            screening_rules(rulebook, day)
    except InvalidInput as error:
        return [*problems, *error.problems]
    for path in profile_paths(rulebook):
        try:
            read_profile(path, rulebook)
        except InvalidInput as error:
            problems += error.problems
    return problems


def screening_texts(rulebook: Rulebook) -> Iterator[tuple[str, Problem]]:
    """Each English text that a reader can see, and where it stands."""
    paths = [screening_folder(rulebook) / SETUP_FILE, *rule_paths(rulebook), *profile_paths(rulebook)]
    for path in paths:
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
