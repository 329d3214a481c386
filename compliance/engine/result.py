"""The outcome of checking one dossier. Every writer works from this."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction
from functools import cached_property
from typing import Any, Literal, NamedTuple

from compliance.dossier.model import FileDigest
from compliance.engine.grounds import NO_GROUNDS, Grounds
from compliance.engine.unused import Unused
from compliance.errors import Problem
from compliance.formulas.evaluation import Env
from compliance.rulebook.citations import Basis, Citation
from compliance.translation import ENGLISH, Language
from compliance.values.quantity import Absent, Quantity

Verdict = Literal["pass", "fail", "incomplete", "invalid", "error"]
EXIT_CODES: dict[Verdict, int] = {"error": 4, "invalid": 2, "fail": 1, "incomplete": 3, "pass": 0}  # gravest first
OPEN_STATUSES = ("fail", "missing", "review")  # in the order in which they are to be dealt with


class Decision(NamedTuple):
    finding: str | None
    by: str | None
    date: date | None
    outcome: str | None
    reason: str | None
    unused_because: str | None = None


@dataclass(slots=True, eq=False)
class Figure:
    """A computed value, with its calculation and what it rests on."""

    id: str
    title: str
    rule: str
    section: str
    context: list[str]  # the run, fuel or pollutant that it is about
    steps: list[str] = field(default_factory=list)
    step_sources: list[str | None] = field(default_factory=list)
    cites: tuple[Citation, ...] = ()
    source: str | None = None  # the weakest of all that it rests on
    quantity: Quantity | None = None
    rounded: Quantity | None = None
    word: str | None = None  # the value, if it is no number
    shown: str = ""  # the value for people
    # One of many like it, which reports do not work out one by one.
    is_in_sheet_only: bool = field(default=False, kw_only=True)
    grounds: Grounds = field(default=NO_GROUNDS, kw_only=True, repr=False)

    @property
    def leading_cite(self) -> Citation | None:
        """The point that sets the requirement."""
        return self.grounds.leading.cites[0] if self.grounds.leading else None

    @property
    def value(self) -> Fraction | str | None:
        return self.quantity.fraction if self.quantity else self.word

    @property
    def reported(self) -> Fraction | None:
        return self.rounded.fraction if self.rounded else None

    @property
    def unit(self) -> str | None:
        return self.quantity.unit.symbol or None if self.quantity else None

    @property
    def caption(self) -> str:
        return f"{self.title} – {', '.join(self.context)}" if self.context else self.title


@dataclass(slots=True, eq=False)
class Finding(Figure):
    """With a `decision`, the status is that person's; the computed one was `review`."""

    status: str = "missing"
    message: str = ""
    upper: Quantity | None = None
    lower: Quantity | None = None
    absent: tuple[Absent, ...] = ()
    decidable: bool = True
    has_bar: bool = False
    in_table: bool = False
    decision: Decision | None = None
    variables: Env = field(default_factory=dict, repr=False)
    may_not_apply: bool = field(default=False, repr=False)

    @property
    def limit(self) -> Fraction | None:
        """The upper bound, or the lower if there is no other."""
        bound = self.upper or self.lower
        return bound.fraction if bound else None

    @property
    def unit(self) -> str | None:
        quantity = self.upper or self.lower or self.quantity
        return quantity.unit.symbol or None if quantity else None


class SheetLine(NamedTuple):
    label: str
    cells: list[str]
    strong: bool = False
    is_status: bool = False
    exact: Sequence[object] = ()  # of a line that its rule rounds: the values before that


class Sheet(NamedTuple):
    """A table for the report, its cells already in words."""

    title: str
    section: str
    headings: list[str]
    lines: list[SheetLine]
    cites: tuple[Citation, ...] = ()
    is_turned: bool = False  # to be printed with its lines as columns


class Point(NamedTuple):
    """In the units of its axes. Without `x` it runs right across; without `y` it stands upright."""

    x: float | None
    y: float | None
    up_to: float | None = None
    name: str = ""


@dataclass(eq=False)
class Layer:
    label: str
    draw: str
    panel: int  # counting from 0
    tone: str | None
    runs: list[list[Point]]  # the stretches without a gap

    @cached_property
    def points(self) -> list[Point]:
        return [point for run in self.runs for point in run]

    @cached_property
    def xs(self) -> list[float]:
        return [point.x for point in self.points if point.x is not None]

    @cached_property
    def ys(self) -> list[float]:
        return [y for point in self.points for y in (point.y, point.up_to) if y is not None]


class Axis(NamedTuple):
    label: str
    unit: str
    reaches: list[float]


class Plot(NamedTuple):
    """A diagram for the report, with every point; drawing it thins them out."""

    title: str
    section: str
    x_axis: Axis
    y_axes: list[Axis]
    layers: list[Layer]
    cites: tuple[Citation, ...] = ()


class RulesUsed(NamedTuple):
    pack: str
    title: str
    as_of: date
    sha256: str
    amendments: tuple[str, ...]


class Comparison(NamedTuple):
    """Of a dossier that was tried under another pack: its own result, and the findings here against it."""

    rules: RulesUsed
    verdict: Verdict
    carries_over: list[Finding]
    fails: list[Finding]
    new: list[Finding]  # open here, and not under its own pack
    open_before: list[Finding]
    dropped: list[Finding]  # of its own pack, without a counterpart here


@dataclass(eq=False)
class Result:
    file: str
    verdict: Verdict
    id: str | None = None
    sha256: str = ""
    parts: list[FileDigest] = field(default_factory=list)
    rules: RulesUsed | None = None
    required: dict[str, list[str]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    decisions: list[Decision] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # for the top of a report
    notices: list[str] = field(default_factory=list)  # on the standing of the texts
    relied_on: list[Basis] = field(default_factory=list)
    sections: dict[str, str] = field(default_factory=dict)
    errors: tuple[Problem, ...] = ()
    language: Language = ENGLISH
    # What only a page needs is worked out when a page asks for it.
    make_sheets: Callable[[], list[Sheet]] = field(default=list, repr=False)
    dossier: Any = field(default=None, repr=False)
    wording: Any = field(default=None, repr=False)
    unused: list[Unused] = field(default_factory=list)
    make_plots: Callable[[], list[Plot]] = field(default=list, repr=False)
    decidable: dict[str, Finding] = field(default_factory=dict, repr=False)  # by the id that a decision gives
    decisions_file: FileDigest | None = None
    is_trial: bool = False  # the dossier was changed in the browser, so no file has its digest yet
    comparison: Comparison | None = None
    purpose: str | None = None  # in words, unless it is the default one

    @property
    def rests_on_decisions(self) -> Literal["dossier", "decisions_file"] | None:
        """Of a pass that needed decisions: what supplied them."""
        if self.verdict != "pass" or all(decision.unused_because for decision in self.decisions):
            return None
        return "decisions_file" if self.decisions_file else "dossier"

    @cached_property
    def sheets(self) -> list[Sheet]:
        return self.make_sheets()

    @cached_property
    def plots(self) -> list[Plot]:
        return self.make_plots()

    def keep_only(self, *, sheets: bool, plots: bool) -> None:
        """Works these out now, and lets go of the evaluation, which is half of a result's memory."""
        self.sheets, self.plots = self.sheets if sheets else [], self.plots if plots else []
        self.make_sheets = self.make_plots = list

    @property
    def readings(self) -> list[str]:
        """The readings of errors and gaps in the texts that bore on this result."""
        return list(dict.fromkeys([text for basis in self.relied_on if basis.readings for text in basis.readings]))

    def sourced(self, source: str) -> list[Basis]:
        """The provisions relied on that are `read`, `parallel` or `unverified`."""
        return list({(b.title, b.cites): b for b in self.relied_on if b.source == source and b.cites}.values())

    @property
    def exit_code(self) -> int:
        return EXIT_CODES[self.verdict]

    def finding(self, id: str) -> Finding:
        return {finding.id: finding for finding in self.findings}[id]

    def figure(self, id: str) -> Figure:
        return {figure.id: figure for figure in self.figures}[id]

    def with_status(self, status: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.status == status]


def verdict_of(findings: list[Finding]) -> Verdict:
    statuses = {finding.status for finding in findings}
    if "fail" in statuses:
        return "fail"
    return "pass" if "pass" in statuses and statuses.isdisjoint(OPEN_STATUSES) else "incomplete"
