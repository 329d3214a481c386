"""The language of a report: its catalogue of translations and its decimal mark."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from compliance.errors import InvalidInput, Message, Problem, excerpt
from compliance.reading.files import read_bytes
from compliance.reading.yaml_tree import read_yaml
from compliance.resources import shipped

SOURCE_LANGUAGE = "en"


class Language:
    """Translations are keyed by their English text. Text without one stays English."""

    def __init__(self, code: str, settings: Mapping[str, Any], texts: Mapping[str, str]) -> None:
        self.code = code
        self.texts = texts
        self.name: str = settings.get("name", "English")
        self.decimal_mark: str = settings.get("decimal_mark", ".")
        self.separator = ", " if self.decimal_mark == "." else " ; "
        self.colon: str = settings.get("colon", ": ")
        self._terms: Mapping[str, str] = settings.get("citation_terms", {})
        terms = "|".join(map(re.escape, sorted(self._terms, key=len, reverse=True)))
        self._term = re.compile(rf"(?<!\w)(?:{terms})(?!\w)") if terms else None

    def __call__(self, text: str, **values: Any) -> str:
        if type(text) is Message:
            values, text = text.values, text.template
        translated = self.texts.get(text, text)
        if not values:
            return translated
        if Message in map(type, values.values()):
            values = {key: self(value) if type(value) is Message else value for key, value in values.items()}
        return translated.format_map(values)

    def number(self, digits: str) -> str:
        return digits if self.decimal_mark == "." else digits.replace(".", self.decimal_mark)

    def citation(self, text: str) -> str:
        """A citation is translated term by term, so a new point needs no new translation."""
        if text in self.texts or not self._term:
            return self(text)
        return self._term.sub(lambda match: self._terms[match[0]], text)


ENGLISH = Language(SOURCE_LANGUAGE, {}, {})


def languages() -> list[str]:
    folder = shipped("reports") / "translations"
    return [SOURCE_LANGUAGE, *sorted(path.parent.name for path in folder.glob("*/language.yaml"))]


@cache
def interface_language(code: str) -> Language:
    """The language without the rules' own texts."""
    return load_language(code, ())


def load_language(code: str, rule_folders: Iterable[Path]) -> Language:
    code = code.lower()
    if code == SOURCE_LANGUAGE:
        return ENGLISH
    if code not in languages():
        raise InvalidInput(Problem(f"There is no language '{excerpt(code)}'. Allowed: {', '.join(languages())}."))
    own = shipped("reports") / "translations" / code
    texts: dict[str, str] = {}
    for folder in (own, *(rules / "translations" / code for rules in rule_folders)):
        for path in sorted(folder.glob("*.yaml")):
            if path != own / "language.yaml":
                texts.update(_catalogue(path))
    settings = own / "language.yaml"
    return Language(code, read_yaml(read_bytes(settings), str(settings)).plain(), texts)


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"\{([^{}]*)\}", text))


def _catalogue(path: Path) -> dict[str, str]:
    root = read_yaml(read_bytes(path), str(path))
    if type(root.value) is not dict:
        raise InvalidInput(root.problem("A translation file maps each English text to its translation."))
    problems = [
        node.problem(f"The translation must be text with the same {{placeholders}} as '{excerpt(english)}'.")
        for english, node in root.value.items()
        if node.value is not None and (type(node.value) is not str or placeholders(node.value) != placeholders(english))
    ]
    if problems:
        raise InvalidInput(problems)
    return {english: node.value for english, node in root.value.items() if node.value}
