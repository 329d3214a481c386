"""Finds rules by name, by a finding's id, by words or by citation."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import pairwise

from compliance.engine.program import Program
from compliance.report.view import citation_text
from compliance.rulebook.definitions import Definition
from compliance.rulebook.law import Law
from compliance.rulebook.models import Variable
from compliance.translation import ENGLISH, Language
from compliance.workbench.ids import rules_giving
from compliance.workbench.rule_text import clauses

_IN_TITLE, _IN_TABLE, _IN_CITATION, _ELSEWHERE = 4, 2, 2, 1


def find_rules(law: Law, sought: str, language: Language = ENGLISH) -> list[tuple[int, Definition]]:
    """Those that have every word, each with its score, best first. Words that follow each other count more."""
    if exact := [law.rules[sought]] if sought in law.rules else rules_giving(law, sought):
        return [(100, definition) for definition in exact]
    words, found = _words(sought), []
    for definition in law.rules.values() if words else ():
        places = [(weight, _words(" | ".join(texts))) for weight, texts in _texts(law, definition, language)]
        scores = [max((weight for weight, has in places if word in has), default=0) for word in words]
        if all(scores) and not isinstance(definition.rule, Variable):
            pairs = set(pairwise(words))
            together = max(weight * len(pairs & set(pairwise(has))) for weight, has in places)
            is_title = set(places[0][1]) == set(words)
            scores.append(places[0][1][:1] == words[:1])
            found.append((2 * (sum(scores) + together) + 4 * is_title + bool(definition.grid), definition))
    return sorted(found, key=lambda each: -each[0])


def _texts(law: Law, definition: Definition, language: Language) -> list[tuple[int, Iterable[str]]]:
    rule, grid, word = definition.rule, definition.grid, Program.of(law).wording(language).value
    bases = [law.citer.of_rule(definition), *(law.citer.of_cell(definition, row, row.first) for row in definition.rows)]
    cites = dict.fromkeys(cite for basis in bases for cite in basis.cites)
    cells = {
        *(grid.headings if grid else ()),
        *(cell.text for row in definition.rows for cell in row.conditions or (row.first,)),
    }
    terms = sorted({term.strip() for text in cells for term in text.split(",")})
    return [
        (_IN_TITLE, dict.fromkeys([language(rule.title), rule.title])),
        (_IN_TABLE, [*terms, *map(word, terms)]),
        (_IN_CITATION, [citation_text(cite, each) for cite in cites for each in (language, ENGLISH)]),
        (
            _ELSEWHERE,
            [
                definition.name,
                language(law.sections.get(definition.own_section or "", "")),
                *(formula for _, formula, _ in clauses(definition)),
            ],
        ),
    ]


def _words(text: str) -> list[str]:
    """Without case, accents or a plural's s. A point's number, such as I.2.4, is one word."""
    bare = unicodedata.normalize("NFKD", text.lower()).encode("ascii", "ignore").decode()
    return [word.removesuffix("s") if len(word) > 3 else word for word in re.findall(r"[a-z0-9]+(?:[./]\d+)*", bare)]
