"""What a rule, a cell or an outcome rests on: its citations, how well they are sourced, and its readings."""

import re
from dataclasses import dataclass
from typing import NamedTuple, get_args

from compliance.errors import Unreadable, suggestion
from compliance.rulebook.definitions import Definition
from compliance.rulebook.models import Act, Move, Output, Source, Sourced, Tabular
from compliance.rulebook.tables import Cell, Row

SOURCES: tuple[Source, ...] = get_args(Source)  # best first


class Citation(NamedTuple):
    act: str
    point: str
    amended_by: str | None = None
    rule: str = ""  # the name of the rule that cites it
    url: str | None = None  # the official page of the act
    is_parallel: bool = False  # the act does not bind under this pack


@dataclass(frozen=True, eq=False)
class Basis:
    """One object per distinct content, so that a set of them is cheap."""

    title: str
    cites: tuple[Citation, ...]
    source: Source | None
    readings: tuple[str, ...]
    age: int = 0  # 0 for the original act, then 1, 2, ... for its amendments


def with_act_named(text: str, act: str) -> str:
    options = ([part.strip() for part in option.split(";") if part.strip()] for option in text.split(" or "))
    return " or ".join("; ".join(part if ": " in part else f"{act}: {part}" for part in parts) for parts in options)


class Citer:
    def __init__(
        self,
        acts: dict[str, Act],
        cited_acts: list[str],
        amended: dict[str, list[str]],
        binding: dict[str, str] | None = None,
    ) -> None:
        self.acts, self.cited_acts, self.amended, self.binding = acts, cited_acts, amended, binding or {}
        self.known: dict[tuple[object, ...], Basis] = {}
        self._moves: list[tuple[Citation, tuple[Citation, ...], Source]] = []

    def add_move(self, move: Move, act: str, amendment: str) -> None:
        new = self.citations(move.to, act, amendment)
        self._moves += [(old, new, move.source) for old in self.citations(move.points, act)]
        self._moves.sort(key=lambda moved: -len(moved[0].point))

    def _where_now(self, cite: Citation) -> tuple[tuple[Citation, ...], Source]:
        for old, new, source in self._moves:
            if cite.act == old.act and re.match(rf"{re.escape(old.point)}(?!\w)", cite.point):
                former = cite._replace(point=f"{cite.point} (former text)", amended_by=None)
                return (*(each._replace(rule=cite.rule) for each in new), former), source
        return (cite,), SOURCES[0]

    def of_rule(self, definition: Definition, part: Sourced | None = None) -> Basis:
        """Of the rule, or of one of its outcomes."""
        part = part or definition.rule
        return self._basis(definition, part.cite, part.source or definition.rule.source, definition.amendment, (part,))

    def of_cell(self, definition: Definition, row: Row, cell: Cell, heading: Cell | None = None) -> Basis:
        """A row's `cite` and `source` take the place of the table's. A note's citation is added."""
        rule = definition.rule
        assert isinstance(rule, Tabular)
        marked = (*(row.conditions or (row.first,)), cell, *((heading,) if heading else ()))
        notes = [rule.notes[mark] for marked_cell in marked for mark in marked_cell.notes]
        own_cite, own_source = row.answers.get("cite"), row.answers.get("source")
        cites = (own_cite and own_cite.text) or rule.cite or ""
        source = (own_source and own_source.text) or rule.source or ""
        if notes:
            source = next((note.source for note in notes if note.source), source)
            cites = "\n".join(filter(None, (cites, *(note.cite for note in notes))))
        return self._basis(definition, cites, source, cell.amendment or definition.amendment, (rule, *notes))

    def citations(
        self, text: str | None, act: str | None = None, amendment: str | None = None, rule: str = ""
    ) -> tuple[Citation, ...]:
        """`;` separates citations. Of `A or B`, the first that this pack can cite is taken."""
        options = [self._cited(option, act, amendment, rule) for option in (text or "").split(" or ")]
        return next(filter(None, options), ())

    def _cited(self, text: str, act: str | None, amendment: str | None, rule: str) -> tuple[Citation, ...]:
        found = []
        for part in filter(None, map(str.strip, text.split(";"))):
            named, colon, point = part.partition(": ")
            key, point = (named, point) if colon else (act or self.cited_acts[0], part)
            if key not in self.acts:
                raise Unreadable(f"Unknown act '{key}'.{suggestion(key, self.acts)} Known: {', '.join(self.acts)}.")
            amends = self.amended.get(amendment or "", [])
            if key in self.cited_acts or key in amends:
                cited = self.acts[key]
                amended_by = amendment if key in amends else None
                found.append(Citation(cited.title, point, amended_by, rule, cited.url, cited.parallel))
        return tuple(dict.fromkeys(found))

    def _basis(
        self, of: Definition, cite: str | None, source: str | None, amendment: str | None, parts: tuple[Sourced, ...]
    ) -> Basis:
        readings = tuple({part.reading: None for part in parts if part.reading})
        key = (of.name, cite, source, amendment, readings)
        if key not in self.known:
            level = next((known for known in SOURCES if known == source), None)
            if cite and level is None:
                raise Unreadable(f"A citation needs `source`: {', '.join(SOURCES)}. Found '{source or ''}'.")
            each = (self.citations(text, of.act, amendment, of.name) for text in (cite or "").split("\n"))
            placed = [self._where_now(citation) for found in each for citation in found]
            cites = tuple(dict.fromkeys(citation for now, _ in placed for citation in now))
            level = level and max([level, *(known for _, known in placed)], key=SOURCES.index)
            if any(citation.is_parallel for citation in cites):
                level = "parallel" if level == "read" else level
                if isinstance(of.rule, Output) and cites[0].is_parallel:
                    binding = self.citations(self.binding.get(of.own_section or ""), rule=of.name)
                    cites = tuple(dict.fromkeys((*binding, *cites)))
            self.known[key] = Basis(of.rule.title, cites, level, readings, [None, *self.amended].index(amendment))
        return self.known[key]
