"""A result arranged for reading. The text, Markdown, HTML and PDF reports all take their content from here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple, TypeVar

from compliance.engine.result import OPEN_STATUSES, Decision, Figure, Finding, Plot, Result, Sheet, SheetLine
from compliance.errors import Problem, excerpt, say
from compliance.report.inputs import Pair, groups_of, pairs_of
from compliance.rulebook.citations import Citation
from compliance.translation import Language
from compliance.values.decimals import with_decimals
from compliance.values.records import Record

SIGNS = {"pass": "✓", "fail": "✗", "missing": "○", "review": "?", "not_applicable": "–", "incomplete": "○"}
NAMES = {
    "pass": say("Pass"),
    "fail": say("Fail"),
    "missing": say("Missing"),
    "review": say("Review"),
    "not_applicable": say("Not applicable"),
    "incomplete": say("Incomplete"),
    "invalid": say("Cannot be read"),
    "error": say("Program error"),
}
SOURCES = {"read": say("read"), "parallel": say("from a parallel act"), "unverified": say("unverified")}
NEXT_STEPS = {"fail": say("Failures"), "missing": say("Still to supply"), "review": say("To be decided by a person")}
SUMMARIES = {
    "pass": say("Every requirement that was checked is met."),
    "fail": say("At least one requirement is not met."),
    "incomplete": say("Nothing fails so far, but the dossier cannot pass as it stands."),
    "invalid": say("The dossier or the rules could not be read, so there is no verdict."),
    "error": say("The program failed on this dossier, so there is no verdict."),
}
ON_DECISIONS = {  # the headline and the summary of a pass, by what supplied its decisions
    "decisions_file": (
        say("Pass on the authority's decisions"),
        say("It passes only with the decisions in the authority's own file, which are listed below."),
    ),
    "dossier": (
        say("Pass on the applicant's own decisions"),
        say("It passes only with decisions that the applicant's own file supplied. The authority must confirm them."),
    ),
}
COMPARISON = say("Comparison")
TRIAL = say("Trial")
TRIAL_NOTICE = say("This is a trial: the dossier was changed in the browser. Download it and check that file.")
DISCLAIMER = say("This report is an aid to checking. It is not a legal decision.")
UNUSED = say("Given, but used by no rule")
BAR_SCALE = Fraction(5, 4)  # a full bar is this many times the limit

InSection = TypeVar("InSection", Finding, Figure, Sheet, Plot)


class Task(NamedTuple):
    """One thing to do. Findings that lack the same thing are one task."""

    caption: str
    message: str
    findings: list[Finding]


class Bar(NamedTuple):
    finding: Finding
    percent: str
    width: str
    limit: str


class Bounds(NamedTuple):
    """Findings that differ only in their last variable, such as the parameters of one fuel."""

    title: str
    findings: list[Finding]
    cites: tuple[Citation, ...]
    source: str | None


class Section(NamedTuple):
    key: str
    title: str
    sheets: list[Sheet]
    bars: list[Bar]
    bounds: list[Bounds]
    findings: list[Finding]  # without those whose line in a table of bounds says all there is
    figures: list[Figure]
    plots: Sequence[Plot] = ()


class Entry(NamedTuple):
    """A finding or a figure with its working, in words."""

    figure: Figure
    id: str
    status: str  # empty for a figure
    label: str
    caption: str
    said: str
    steps: list[tuple[str, str]]  # each with its source, unless that was read
    cites: str
    source: str


class View:
    def __init__(self, result: Result) -> None:
        self.result, self.language = result, result.language
        self.name = result.id or result.file.replace("\\", "/").rpartition("/")[2]
        self.summary, self.disclaimer = self.language(SUMMARIES[result.verdict]), self.language(DISCLAIMER)
        self.headline = headline(result)
        if result.rests_on_decisions:
            self.summary = self.language(ON_DECISIONS[result.rests_on_decisions][1])
        self.labels = {"": ""} | {status: status_label(status, self.language) for status in NAMES}
        self.sources = {None: ""} | {source: self.language(name) for source, name in SOURCES.items()}
        self.kicker = (
            self.language("Check: {purpose}", purpose=result.purpose)
            if result.purpose
            else self.language("Type-approval check")
        )
        self.law = law_text(result.rules.title, result.rules.as_of, self.language) if result.rules else ""

    def status(self, status: str) -> str:
        return self.labels[status]

    def source(self, source: str | None) -> str:
        return self.sources[source]

    def cites(self, cites: tuple[Citation, ...]) -> str:
        return _cites_text(cites, self.language)

    def cited(self, cites: tuple[Citation, ...]) -> list[tuple[Citation, str]]:
        return in_turn(_by_act(cites), self.language)

    def errors(self) -> list[tuple[str, str, str]]:
        """Each with its place, its key and its message."""
        return [(place_text(p, self.language), p.path, self.language(p.message)) for p in self.result.errors]

    def counts(self) -> list[tuple[str, int]]:
        statuses = [finding.status for finding in self.result.findings]
        return [(status, statuses.count(status)) for status in (*OPEN_STATUSES, "pass")]

    def next_steps(self) -> list[tuple[str, str, list[Task]]]:
        groups = []
        for status, heading in NEXT_STEPS.items():
            alike: dict[str, list[Finding]] = {}
            for finding in self.result.with_status(status):
                alike.setdefault(finding.message if status == "missing" else finding.id, []).append(finding)
            if alike:
                groups.append((status, self.language(heading), list(map(self._task, alike.values()))))
        return groups

    def _task(self, findings: list[Finding]) -> Task:
        first = findings[0]
        if first.absent or any(finding.title != first.title for finding in findings):
            more = self.language(" and {count} more", count=len(findings) - 1) if findings[1:] else ""
        else:
            more = "".join(f" · {', '.join(finding.context)}" for finding in findings[1:])
        return Task(first.caption + more, self.message(first), findings)

    def message(self, finding: Finding) -> str:
        """With its decision, if a person has made one."""
        decision = finding.decision
        if decision is None:
            return finding.message
        _, who = self.language, {"by": decision.by, "day": decision.date, "reason": decision.reason}
        if finding.status == "pass":
            return f"{finding.message} " + _("Accepted by {by} on {day}: {reason}", **who)
        return f"{finding.message} " + _("Rejected by {by} on {day}: {reason}", **who)

    def bound(self, finding: Finding, at_most: str = "") -> str:
        show, low, high = self.result.wording.value, finding.lower, finding.upper
        if low and high:
            return self.language("{low} to {high}", low=show(low), high=show(high))
        return f"≥ {show(low)}" if low else at_most + show(high) if high else ""

    def value(self, figure: Figure) -> str:
        """With the value as the law rounds it, if it does."""
        if figure.rounded is None:
            return figure.shown
        rounded = figure.rounded
        digits = with_decimals(rounded.top, rounded.bottom, len(str(rounded.bottom)) - 1)
        reported = self.language.number(digits) + self.result.wording.unit(rounded)
        return self.language("{value}, reported as {reported}", value=figure.shown, reported=reported)

    def sections(self) -> list[Section]:
        result, sections = self.result, []
        all_findings = _by_section([each for each in result.findings if not each.is_in_sheet_only])
        all_figures = _by_section([each for each in result.figures if not each.is_in_sheet_only])
        all_sheets, all_plots = _by_section(map(self._as_printed, result.sheets)), _by_section(result.plots)
        for key, title in result.sections.items():
            findings, figures, sheets, plots = all_findings[key], all_figures[key], all_sheets[key], all_plots[key]
            if findings or figures or sheets or plots:
                detailed = [f for f in findings if not f.in_table or f.steps or f.status != "pass" or f.decision]
                bars, bounds = list(self._bars(findings)), _tables_of_bounds(findings)
                sections.append(Section(key, title, sheets, bars, bounds, detailed, figures, plots))
        return sections

    def _as_printed(self, sheet: Sheet) -> Sheet:
        if not sheet.is_turned:
            return sheet
        columns = [list(map(self.status, line.cells)) if line.is_status else line.cells for line in sheet.lines]
        lines = [SheetLine(label, cells) for label, *cells in zip(sheet.headings, *columns, strict=True)]
        return sheet._replace(headings=[line.label for line in sheet.lines], lines=lines, is_turned=False)

    def drawing(self, plot: Plot) -> str:
        from compliance.report.plot import svg  # few reports have one

        return svg(plot, self.language)

    def entries(self, section: Section) -> list[Entry]:
        findings = [self._entry(f, f.status, self.labels[f.status], self.message(f)) for f in section.findings]
        return findings + [self._entry(f, "", f"= {self.language('Figure')}", self.value(f)) for f in section.figures]

    def _entry(self, figure: Figure, status: str, label: str, said: str) -> Entry:
        steps = []
        if figure.steps:
            sourced = zip(figure.steps, figure.step_sources, strict=True)
            steps = [(step, "" if source == "read" else self.sources[source]) for step, source in sourced]
        cites, source = _cites_text(figure.cites, self.language), self.sources[figure.source]
        return Entry(figure, figure.id, status, label, figure.caption, said, steps, cites, source)

    def bound_rows(self, table: Bounds) -> list[tuple[Finding, str, str, str, str]]:
        """Each finding with its name, value, limit and status."""
        return [(f, f.context[-1], f.shown, self.bound(f, "≤ "), self.labels[f.status]) for f in table.findings]

    def running_head(self) -> str:
        """The id and verdict for the top of each printed page, as the inside of a CSS string."""
        text = f"{excerpt(self.name, 70)} · {self.headline}"
        return "".join(char if char.isalnum() else f"\\{ord(char):06x}" for char in text)

    def decided(self) -> int:
        return sum(finding.decision is not None for finding in self.result.findings)

    def outcome(self, decision: Decision) -> str:
        _ = self.language
        if decision.unused_because:
            return _("Unused. {why}", why=decision.unused_because)
        return _("Accepted") if decision.outcome == "accept" else _("Rejected")

    def relied_on(self) -> list[tuple[str, list[tuple[str, tuple[Citation, ...]]]]]:
        """Headings, each with its statements and their citations."""
        result, _ = self.result, self.language
        amendments = _("; ").join(map(_.citation, result.rules.amendments)) if result.rules else ""
        texts = [*([_("Amendments in force: {acts}.", acts=amendments)] if amendments else []), *result.notices]
        groups: list[tuple[str, list[tuple[str, tuple[Citation, ...]]]]] = [
            (_("The texts"), [(text, ()) for text in texts]),
            (_("Readings of errors and gaps in the texts"), [(_(reading), ()) for reading in result.readings]),
            (_("Unverified: no text was found"), [(_(b.title), b.cites) for b in result.sourced("unverified")]),
            (_("Taken from a parallel act"), [(_(b.title), b.cites) for b in result.sourced("parallel")]),
        ]
        return [(heading, items) for heading, items in groups if items]

    def unused(self) -> str:
        named = [f"{label} ({path})" for path, label in self.result.unused]
        return self.language("; ").join(named)

    def digests(self) -> list[tuple[str, str]]:
        result, _ = self.result, self.language
        rules = [(_("Rules"), result.rules.sha256)] if result.rules else []
        decisions = [(_("Decisions"), result.decisions_file.sha256)] if result.decisions_file else []
        return [(_("Dossier"), result.sha256), *result.parts, *decisions, *rules]

    def _bars(self, findings: list[Finding]) -> Iterator[Bar]:
        for finding in findings:
            if finding.has_bar and finding.quantity and finding.upper and finding.upper.top > 0:
                top, bottom = finding.quantity.top * finding.upper.bottom, finding.quantity.bottom * finding.upper.top
                percent = self.language.number(with_decimals(100 * top, bottom, 1))
                filled, full = top * BAR_SCALE.denominator, bottom * BAR_SCALE.numerator
                width = with_decimals(100 * min(max(filled, 0), full), full, 1)
                yield Bar(finding, percent, width, self.bound(finding))

    def vehicle(self) -> list[Pair]:
        """The head of the dossier and the vehicle, as labels and values."""
        return pairs_of(self.result.dossier.record, self.result.wording, ("date", "approval", "stage", "vehicle"))

    def inputs(self, record: Record | None = None) -> list[tuple[str, list[Pair]]]:
        """Everything else that the dossier gives, so that each figure can be redone from the report alone."""
        return groups_of(record or self.result.dossier.record, self.result.wording, is_parent=record is not None)


def _by_section(items: Iterable[InSection]) -> dict[str, list[InSection]]:
    groups = defaultdict(list)
    for item in items:
        groups[item.section].append(item)
    return groups


def _tables_of_bounds(findings: list[Finding]) -> list[Bounds]:
    groups: dict[tuple[object, ...], list[Finding]] = {}
    for finding in findings:
        if finding.in_table and finding.context:
            groups.setdefault((finding.title, *list(finding.variables.values())[:-1]), []).append(finding)
    return [
        Bounds(
            ", ".join((group[0].title, *group[0].context[:-1])),
            group,
            tuple({cite[:3]: cite for finding in group for cite in finding.cites}.values()),
            max((finding.source or "read" for finding in group), key=list(SOURCES).index),
        )
        for group in groups.values()
    ]


def status_label(status: str, language: Language) -> str:
    """A sign and a word, so that no status rests on colour."""
    return f"{SIGNS.get(status, '!')} {language(NAMES[status])}" if status else ""


def headline(result: Result) -> str:
    """The verdict, with what a reader must not miss about it."""
    _, source = result.language, result.rests_on_decisions
    said = f"{SIGNS['pass']} {_(ON_DECISIONS[source][0])}" if source else status_label(result.verdict, _)
    said += f" · {_(COMPARISON)}" if result.comparison else ""
    return f"{said} · {_(TRIAL)}" if result.is_trial else said


def place_text(problem: Problem, language: Language) -> str:
    within = problem.cell or (language("line {line}", line=problem.line) if problem.line else "")
    return ", ".join(filter(None, (problem.file, within)))


def problem_text(problem: Problem, language: Language) -> str:
    return language.colon.join(filter(None, (place_text(problem, language), problem.path, language(problem.message))))


def law_text(title: str, day: date, language: Language) -> str:
    return language("{act}, as in force on {day}", act=language(title), day=day)


@lru_cache(maxsize=4096)  # the same few lists recur in every report
def _cites_text(cites: tuple[Citation, ...], language: Language) -> str:
    return language("; ").join(text for _, text in in_turn(_by_act(cites), language))


def _by_act(cites: tuple[Citation, ...]) -> list[Citation]:
    acts = [cite.act for cite in cites]
    return sorted(cites, key=lambda cite: acts.index(cite.act))


def in_turn(cites: Sequence[Citation], language: Language) -> list[tuple[Citation, str]]:
    """Each with its text. An act is named once for the points of it that follow each other."""
    before = [None, *(cite.act for cite in cites)]
    return [(cite, citation_text(cite, language, with_act=cite.act != before[at])) for at, cite in enumerate(cites)]


def citation_text(cite: Citation, language: Language, with_act: bool = True) -> str:
    text = (f"{language.citation(cite.act)}, " if with_act else "") + language.citation(cite.point)
    if cite.amended_by:
        return language("{point}, as amended by {act}", point=text, act=language.citation(cite.amended_by))
    return text
