"""Profiles: which column of a register holds what."""

from collections.abc import Iterator
from pathlib import Path

from compliance.errors import InvalidRules, Problem, Unreadable, excerpt, suggestion
from compliance.reading.tree import Node, with_value
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.source_files import yaml_files
from compliance.rulebook.validation import validated
from compliance.screening.models import FUEL, NAME, PROFILE_LISTS, Profile, Spellings
from compliance.screening.rule_files import PROFILES, laid_over, pack_folders, read_tree, with_lists
from compliance.screening.rules import ScreeningRules, screening_rules
from compliance.screening.vocabulary import Vocabularies, fold
from compliance.values.fields import Field
from compliance.values.units import Unit, unit_named


def profile_paths(rulebook: Rulebook) -> list[Path]:
    return [path for folder in pack_folders(rulebook) for path in yaml_files(folder / PROFILES)]


def profiles_to_try(own: str | Path | bytes | None, rulebook: Rulebook) -> list[Profile]:
    if isinstance(own, bytes):
        return [read_profile(Path("profile"), rulebook, own)]
    return [read_profile(path, rulebook) for path in ([Path(own)] if own else profile_paths(rulebook))]


def read_profile(path: Path, rulebook: Rulebook, data: bytes | None = None) -> Profile:
    """Checked against the latest rules, so that whether it can be read does not depend on --as-of."""
    node, (first, *further) = read_tree(path, data), pack_folders(rulebook)
    if path.parent.parent in further and (namesake := first / PROFILES / path.name).is_file():
        node = laid_over(read_tree(namesake), node)
    if not node.plain().get("title"):
        node = with_value(node, "title", Node(path.name, node.file))
    profile = validated(Profile, with_lists(node, PROFILE_LISTS))
    if problems := list(_faults(profile, node, screening_rules(rulebook, None))):
        raise InvalidRules(problems)
    return profile


def fits(unit: Unit, field: Field) -> bool:
    return any(unit.dimension == own.dimension for own in field.units)


def spelling_faults(spellings: Spellings, node: Node, rules: ScreeningRules) -> Iterator[Problem]:
    worded = _worded(rules)
    yield from _unknown_keys(node, list(spellings), worded)
    for key in (key for key in spellings if key in worded):
        vocabulary, seen = Vocabularies(key, rules, {}), dict[str, str]()
        for word, texts in spellings[key].items():
            try:
                vocabulary.read(word)
                for text in texts:
                    if seen.setdefault(fold(text), word) != word:
                        raise Unreadable(f"'{excerpt(text)}' stands for {seen[fold(text)]} already.")
            except Unreadable as error:
                yield node.at(key, word).problem(error.message)


def _worded(rules: ScreeningRules) -> list[str]:
    return [FUEL, *(key for key, fact in rules.facts.items() if fact.field.type != "number")]


def _unknown_keys(node: Node, keys: list[str], known: list[str]) -> Iterator[Problem]:
    for key in keys:
        if key not in known:
            hint = f"{suggestion(key, known)} Allowed: {', '.join(known)}."
            yield node.at(key).problem(f"Unknown key '{excerpt(key)}'.{hint}")


def _faults(profile: Profile, node: Node, rules: ScreeningRules) -> Iterator[Problem]:
    numbers, worded = rules.numbers, _worded(rules)
    yield from _unknown_keys(node.at("columns"), list(profile.columns), [NAME, *worded, *numbers])
    yield from _unknown_keys(node.at("units"), list(profile.units), list(numbers))
    yield from _unknown_keys(node.at("given"), list(profile.given), worded)
    yield from spelling_faults(profile.spellings, node.at("spellings"), rules)
    if profile.pack and profile.pack not in rules.packs:
        yield node.at("pack").problem(f"There is no pack '{excerpt(profile.pack)}'. Allowed: {', '.join(rules.packs)}.")
    if FUEL not in profile.columns and FUEL not in profile.given:
        yield node.at("columns").problem("A profile needs `fuel`, under `columns` or under `given`.")
    if profile.columns.keys().isdisjoint(rules.pollutants):
        yield node.at("columns").problem(f"A profile needs a column for one of: {', '.join(rules.pollutants)}.")
    seen: dict[str, str] = {}
    for key, heading in ((key, heading) for key, headings in profile.columns.items() for heading in headings):
        if not fold(heading):
            yield node.at("columns", key).problem("A heading needs a letter or a digit.")
        elif seen.setdefault(fold(heading), key) != key:
            yield node.at("columns", key).problem(f"'{excerpt(heading)}' is a heading of {seen[fold(heading)]} too.")
    for part, texts in (("units", profile.units), ("given", profile.given)):
        for key, text in texts.items():
            try:
                if part == "given" and key in worded:
                    Vocabularies(key, rules, profile.spellings).read(text)
                elif part == "units" and key in numbers and not fits(unit_named(text), numbers[key]):
                    raise Unreadable(f"Found '{excerpt(text)}'. It needs a unit like {numbers[key].unit.symbol}.")
            except Unreadable as error:
                yield node.at(part, key).problem(error.message)
