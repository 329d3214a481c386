"""A result arranged for reading. The text, Markdown, HTML and PDF reports all take their content from here."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from fractions import Fraction
from functools import cached_property
from itertools import chain
from typing import NamedTuple, TypeVar

from compliance.engine.result import OPEN_STATUSES, Decision, Figure, Finding, Plot, Result, Sheet
from compliance.errors import Problem, excerpt, say
from compliance.report.citing import SOURCES as SOURCES
from compliance.report.citing import Cited, Worded, cited, worded
from compliance.report.citing import citation_text as citation_text
from compliance.report.citing import in_turn as in_turn
from compliance.report.digits import sensible
from compliance.report.inputs import InputTable, Pair, groups_of, pairs_of, tables_of
from compliance.report.sheets import as_printed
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
ALL_DONE = say("Nothing is left to do.")
TO_CONFIRM = say("The authority confirms or rejects each decision.")
COMPARISON = say("Comparison")
TRIAL = say("Trial")
TRIAL_NOTICE = say("This is a trial: the dossier was changed in the browser. Download it and check that file.")
DISCLAIMER = say("This report is an aid to checking. It is not a legal decision.")
UNREVIEWED = say("No lawyer has reviewed the rules.")
ROUNDED = say("Every comparison uses exact values. Long numbers are rounded for reading; the working has them in full.")
SHORTENED = say("This is the summary. The full report has every finding, its working and the inputs.")
UNUSED = say("Given, but used by no rule")
BAR_SCALE = Fraction(5, 4)  # a full bar is this many times the limit

_PARENT = re.compile(r"\b(?:\w+\.)?parents\[(\d{1,6})\](\.?)")

InSection = TypeVar("InSection", Finding, Figure, Sheet, Plot)


class Task(NamedTuple):
    """One thing to do. Findings that lack the same thing are one task."""

    caption: str
    message: str
    findings: list[Finding]
    calculation: str = ""  # its one line that gives the value
    leading: Cited = Cited()


class Bar(NamedTuple):
    finding: Finding
    percent: str
    width: str
    limit: str
    value: str = ""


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
    grounds: Worded


class View:
    def __init__(self, result: Result, is_summary: bool = False, book: str | None = None) -> None:
        """`book` is the address of the rule book, which citations then link to as well."""
        self.is_summary, self.book = is_summary, book
        self.result, self.language = result, result.language
        self.name = result.id or result.file.replace("\\", "/").rpartition("/")[2]
        self.summary, self.disclaimer = self.language(SUMMARIES[result.verdict]), self.language(DISCLAIMER)
        self.unreviewed, self.shortened = self.language(UNREVIEWED), self.language(SHORTENED) if is_summary else ""
        self.headline, self.rounding = headline(result), self.language(ROUNDED)
        if result.rests_on_decisions:
            self.summary = self.language(ON_DECISIONS[result.rests_on_decisions][1])
        self.after_pass = self.language(TO_CONFIRM if result.rests_on_decisions == "dossier" else ALL_DONE)
        self.labels = {"": ""} | {status: status_label(status, self.language) for status in NAMES}
        self.sources = {None: ""} | {source: self.language(name) for source, name in SOURCES.items()}
        self.kicker = (
            self.language("Check: {purpose}", purpose=result.purpose)
            if result.purpose
            else self.language("Type-approval check")
        )
        self.law = law_text(result.rules.title, result.rules.as_of, self.language) if result.rules else ""

    @cached_property
    def _rule_page(self) -> str:
        return f"{self.book}#{self.result.rules.pack}." if self.book and self.result.rules else ""

    def status(self, status: str) -> str:
        return self.labels[status]

    def source(self, source: str | None) -> str:
        return self.sources[source]

    def cites(self, cites: tuple[Citation, ...]) -> str:
        return cited(cites, None, self.language).text

    def cited(self, cites: tuple[Citation, ...]) -> list[tuple[Citation, str]]:
        return in_turn(cites, self.language)

    def linked(self, cites: tuple[Citation, ...], source: str | None = None) -> Cited:
        return cited(cites, source, self.language, self._rule_page)

    def grounds(self, figure: Figure) -> Worded:
        return worded(figure.grounds, self.language, self._rule_page)

    def errors(self) -> list[tuple[str, str, str]]:
        """Each with its place, its key and its message."""
        _ = self.language
        return [(place_text(p, _), _path_text(p, _), _(p.message)) for p in self.result.errors]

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
        sums = [step for step in first.steps if " = " in step] if first.status != "missing" else []
        giving = [step for step in sums if first.shown and step.endswith(first.shown)] or sums
        return Task(
            first.caption + more, self.message(first), findings, "".join(giving[-1:]), self.grounds(first).leading
        )

    def unverified(self) -> tuple[str, list[Cited]]:
        """Under a heading: the unverified provisions that the failures rest on or, without any, the verdict."""
        _, failures = self.language, self.result.with_status("fail")
        own = [basis for f in failures for basis in (f.grounds.leading, *f.grounds.steps, *f.grounds.others) if basis]
        by_title: dict[str, dict[Citation, None]] = {}
        for basis in own if failures else self.result.sourced("unverified"):
            if basis.source == "unverified" and basis.cites:
                by_title.setdefault(_(basis.title), {}).update(dict.fromkeys(basis.cites))
        heading = (
            _("Unverified, and a failure rests on it") if failures else _("Unverified, and the verdict rests on it")
        )
        return heading, [self.linked(tuple(cites))._replace(title=title) for title, cites in by_title.items()]

    def _said(self, finding: Finding) -> str:
        text = finding.message
        if finding.absent:
            from compliance.reading.workbook_places import cell_of

            for absent in finding.absent:
                if cell := cell_of(self.result.dossier.tree, absent.path):
                    if f"({absent.path})" not in text:
                        named = f"{self.language(absent.label)} ({absent.path})"
                        text += " " + self.language("Not in the dossier: {inputs}.", inputs=named)
                    text = text.replace(f"({absent.path})", f"({cell})")
            return by_parent(text, self.language)
        return sensible(text, self._bounds(finding), " ".join(finding.steps)) if finding.steps else text

    def _bounds(self, finding: Finding) -> Iterator[str]:
        yield self.bound(finding)

    def shown(self, finding: Finding) -> str:
        """Its value to sensible digits, if the working has it in full."""
        if not finding.steps:
            return finding.shown
        return sensible(finding.shown, chain(self._bounds(finding), [finding.message]))

    def message(self, finding: Finding) -> str:
        """With its decision, if a person has made one."""
        decision = finding.decision
        if decision is None:
            return self._said(finding)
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
            return sensible(figure.shown, (), " ".join(figure.steps))
        rounded = figure.rounded
        digits = with_decimals(rounded.top, rounded.bottom, len(str(rounded.bottom)) - 1)
        reported = self.language.number(digits) + self.result.wording.unit(rounded)
        shown = sensible(figure.shown, [reported], " ".join(figure.steps))
        return self.language("{value}, reported as {reported}", value=shown, reported=reported)

    def sections(self) -> list[Section]:
        result, sections = self.result, []
        all_findings = _by_section([each for each in result.findings if not each.is_in_sheet_only])
        all_figures = _by_section([each for each in result.figures if not each.is_in_sheet_only])
        all_sheets = _by_section(as_printed(sheet, self.labels, result.wording) for sheet in result.sheets)
        all_plots = _by_section([] if self.is_summary else result.plots)
        for key, title in result.sections.items():
            findings, figures, sheets, plots = all_findings[key], all_figures[key], all_sheets[key], all_plots[key]
            if findings or figures or sheets or plots:
                detailed = [f for f in findings if not f.in_table or f.steps or f.status != "pass" or f.decision]
                bars, bounds = list(self._bars(findings)), _tables_of_bounds(findings)
                if self.is_summary and any(line.is_status for sheet in sheets for line in sheet.lines):
                    bars = [bar for bar in bars if bar.finding.status != "pass"]  # the sheets say as much
                sections.append(Section(key, title, sheets, bars, bounds, detailed, figures, plots))
        return sections

    def drawing(self, plot: Plot) -> str:
        from compliance.report.plot import svg  # few reports have one

        return svg(plot, self.language)

    def entries(self, section: Section) -> list[Entry]:
        findings = [self._entry(f, f.status, self.labels[f.status], self.message(f)) for f in section.findings]
        return findings + [self._entry(f, "", f"= {self.language('Figure')}", self.value(f)) for f in section.figures]

    def with_tables(self, sections: list[Section]) -> list[Section]:
        return [each for each in sections if each.sheets or each.plots or each.bars or each.bounds]

    def folded(self, section: Section) -> list[tuple[bool, list[Entry]]]:
        """What needs a reader's attention, then what is settled; each after whether it is."""
        parts: dict[bool, list[Entry]] = {False: [], True: []}
        for entry in self.entries(section):
            is_decided = isinstance(entry.figure, Finding) and entry.figure.decision
            parts[not (entry.status in OPEN_STATUSES or is_decided)].append(entry)
        return [part for part in parts.items() if part[1]]

    def _entry(self, figure: Figure, status: str, label: str, said: str) -> Entry:
        return Entry(figure, figure.id, status, label, figure.caption, said, self.grounds(figure))

    def bound_rows(self, table: Bounds) -> list[tuple[Finding, str, str, str, str]]:
        """Each finding with its name, value, limit and status."""
        return [(f, f.context[-1], self.shown(f), self.bound(f, "≤ "), self.labels[f.status]) for f in table.findings]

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
        named = [f"{label} ({by_parent(path, self.language)})" for path, label in self.result.unused]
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
                if top != bottom and percent == self.language.number("100.0"):
                    percent = "> 100" if top > bottom else "< 100"
                filled, full = top * BAR_SCALE.denominator, bottom * BAR_SCALE.numerator
                width = with_decimals(100 * min(max(filled, 0), full), full, 1)
                yield Bar(finding, percent, width, self.bound(finding), self.shown(finding))

    def vehicle(self) -> list[Pair]:
        """The head of the dossier and the vehicle, as labels and values."""
        return pairs_of(self.result.dossier.record, self.result.wording, ("date", "approval", "stage", "vehicle"))

    def inputs(self, record: Record | None = None) -> list[tuple[str, list[Pair]]]:
        """Everything else that the dossier gives, so that each figure can be redone from the report alone."""
        return groups_of(record or self.result.dossier.record, self.result.wording, is_parent=record is not None)

    def input_tables(self) -> list[InputTable]:
        tables = tables_of(self.result.dossier.record, self.result.wording)
        return [table._replace(title=by_parent(table.title, self.language)) for table in tables]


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
    parts = (place_text(problem, language), _path_text(problem, language), language(problem.message))
    return language.colon.join(filter(None, parts))


def law_text(title: str, day: date, language: Language) -> str:
    return language("{act}, as in force on {day}", act=language(title), day=day)


def by_parent(text: str, language: Language) -> str:
    """People count parents from 1, as the sheets of a workbook do; paths count from 0."""
    if "parents[" not in text:
        return text
    return _PARENT.sub(lambda at: language("Parent {number}", number=int(at[1]) + 1) + (", " if at[2] else ""), text)


def _path_text(problem: Problem, language: Language) -> str:
    """The cell that names a parent says which it is."""
    path = re.sub(r"(?<=parents)\[\d+\]$", "", problem.path) if problem.cell else problem.path
    return by_parent(path, language)
