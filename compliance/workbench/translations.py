"""Every text that a reader can see, and which of them a language lacks."""

import ast
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from compliance.errors import Problem, excerpt
from compliance.reading.tree import Node
from compliance.resources import shipped
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.law import Law
from compliance.screening import screening_texts
from compliance.translation import SOURCE_LANGUAGE, languages
from compliance.values.units import find_unit
from compliance.workbench.ids import word_cells
from compliance.workbench.rule_text import REVIEW
from compliance.workbench.versions import every_law

Text = tuple[str, Problem]  # the English, and where it stands

_TEXT_KEYS = {"title", "label", "hint", "say", "says", "reading", "outside", "shown", "stage"}
_TEXT_GROUPS = {"words", "titles", "sections", "notices", "index", "not_carried_over"}
_NAMED_BY_USERS = {"rules", "replace", "change", "inputs", "change_inputs", "fields", "variants", "notes"}
_IN_TEMPLATE = re.compile(r"""\b_\(\s*(?:"([^"]+)"|'([^']+)')""")


def missing_translations(rulebook: Rulebook) -> Iterator[Problem]:
    texts = dict([*interface_texts(), *rule_texts(rulebook), *screening_texts(rulebook)])
    for code in languages():
        known = rulebook.language(code).texts
        for text, place in texts.items() if code != SOURCE_LANGUAGE else ():
            if text not in known:
                yield Problem(f"No translation ({code}) of: {excerpt(text, 200)}", place.file, place.line)


def rule_texts(rulebook: Rulebook) -> Iterator[Text]:
    for name in rulebook.pack_ids:
        rulebook.pack(name)
    for file in rulebook.files.values():
        for text, node in _texts(file.node, ""):
            if _has_words(text):
                yield text, node.problem("")
    for law in every_law(rulebook):
        yield from _cell_texts(law)


def _cell_texts(law: Law) -> Iterator[Text]:
    """A word without a label is shown as it is written. A quiet table leaves no step, but its value may be reported."""
    reported = {name for output in law.outputs for name in law.checked.uses[output.name]}
    for name, definition in law.rules.items():
        if definition.grid and definition.grid.columns == ["cite"]:
            continue  # citations are translated word by word
        if name in reported or not getattr(definition.rule, "quiet", False):
            words = word_cells(definition)
            yield from (
                (word, cell.problem(""))
                for word, cell in words
                if word not in law.labels and _has_words(word) and not _is_code(word)
            )


def _is_code(word: str) -> bool:
    """Such as a stage or a unit."""
    return bool(find_unit(word) or (word[0].isupper() and re.fullmatch(r"\w+ \d\S*", word)))


def _texts(node: Node, key: str) -> Iterator[tuple[str, Node]]:
    if type(node.value) is str:
        found = [node.value] if key in _TEXT_KEYS else REVIEW.findall(" ".join(node.value.split()))
        yield from ((text, node) for text in found)
    elif type(node.value) is list:
        yield from (text for item in node.value for text in _texts(item, "label" if key in _TEXT_GROUPS else ""))
    elif node.value and key != "acts":
        for name, child in node.value.items():
            if (key, name) != ("amendment", "title"):  # an act's name is translated as a citation
                yield from _texts(child, "label" if key in _TEXT_GROUPS else "" if key in _NAMED_BY_USERS else name)


@cache
def interface_texts() -> list[Text]:
    """The texts given to `say()` or to a language in the code, and to `_()` in the templates."""
    found = []
    for path in sorted(Path(__file__).parent.parent.rglob("*.py")):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call) and call.args and isinstance(call.args[0], ast.Constant):
                name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
                if name in ("say", "_", "language") and isinstance(text := call.args[0].value, str):
                    found.append((text, Problem("", str(path), call.lineno)))
    for path in sorted(shipped("reports").rglob("*.html")):
        for number, line in enumerate(path.read_text(encoding="utf-8").split("\n"), 1):
            found += [("".join(quoted), Problem("", str(path), number)) for quoted in _IN_TEMPLATE.findall(line)]
    return [(text, place) for text, place in found if _has_words(text)]


def _has_words(text: str) -> bool:
    """A symbol such as NOx, or a bare placeholder, needs no translation."""
    return bool(re.search(r"[a-z]{2}|LPG|H2NG|\bN[oO]$", re.sub(r"\{[^{}]*\}", "", text)))
