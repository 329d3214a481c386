"""A result arranged for reading. The text, Markdown, HTML and PDF reports all take their content from here."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from compliance.dossier.model import Record
from compliance.engine.result import OPEN_STATUSES, Decision, Figure, Finding, Result, Sheet
from compliance.errors import Problem, excerpt, say
from compliance.language import Language
from compliance.rulebook.citations import Citation
from compliance.values.decimals import with_decimals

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
DISCLAIMER = say("This report is an aid to checking. It is not a legal decision.")
UNUSED = say("Given, but used by no rule")
BAR_SCALE = Fraction(5, 4)  # a full bar is this many times the limit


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


class View:
    def __init__(self, result: Result) -> None:
        self.result, self.language = result, result.language
        self.name = result.id or result.file.replace("\\", "/").rpartition("/")[2]
        self.summary, self.disclaimer = self.language(SUMMARIES[result.verdict]), self.language(DISCLAIMER)

    def status(self, status: str) -> str:
        return status_label(status, self.language)

    def source(self, source: str | None) -> str:
        return self.language(SOURCES[source]) if source else ""

    def cites(self, cites: tuple[Citation, ...]) -> str:
        """An act is named once for the points of it that follow each other."""
        return self.language("; ").join(text for _, text in self.cited(cites))

    def cited(self, cites: tuple[Citation, ...]) -> list[tuple[Citation, str]]:
        acts = list(dict.fromkeys(cite.act for cite in cites))
        ordered = sorted(cites, key=lambda cite: acts.index(cite.act))
        return [
            (cite, citation_text(cite, self.language, with_act=at == 0 or ordered[at - 1].act != cite.act))
            for at, cite in enumerate(ordered)
        ]

    def errors(self) -> list[tuple[str, str, str]]:
        """Each with its place, its key and its message."""
        return [(place_text(p, self.language), p.path, self.language(p.message)) for p in self.result.errors]

    def counts(self) -> list[tuple[str, int]]:
        return [(status, len(self.result.with_status(status))) for status in (*OPEN_STATUSES, "pass")]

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
        for key, title in result.sections.items():
            findings = [finding for finding in result.findings if finding.section == key]
            figures = [figure for figure in result.figures if figure.section == key]
            sheets = [sheet for sheet in result.sheets if sheet.section == key]
            if findings or figures or sheets:
                detailed = [f for f in findings if not f.in_table or f.steps or f.status != "pass" or f.decision]
                bars, bounds = list(self._bars(findings)), _tables_of_bounds(findings)
                sections.append(Section(key, title, sheets, bars, bounds, detailed, figures))
        return sections

    def running_head(self) -> str:
        """The id and verdict for the top of each printed page, as the inside of a CSS string."""
        text = f"{excerpt(self.name, 70)} · {self.status(self.result.verdict)}"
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
        return [(_("Dossier"), result.sha256), *result.parts, *rules]

    def _bars(self, findings: list[Finding]) -> Iterator[Bar]:
        for finding in findings:
            if finding.has_bar and finding.quantity and finding.upper and finding.upper.top > 0:
                share = finding.quantity.fraction / finding.upper.fraction
                width = min(max(share, Fraction(0)) / BAR_SCALE, Fraction(1)) * 100
                percent = self.language.number(with_decimals(share.numerator * 100, share.denominator, 1))
                yield Bar(finding, percent, with_decimals(width.numerator, width.denominator, 1), self.bound(finding))

    def vehicle(self) -> list[tuple[str, str]]:
        """The head of the dossier and the vehicle, as labels and values."""
        record = self.result.dossier.record
        keys = [key for key in ("date", "approval", "stage", "vehicle") if key in record.values]
        return [pair for key in keys for pair in self._pairs(record, key)]

    def inputs(self, record: Record | None = None) -> list[tuple[str, list[tuple[str, str]]]]:
        """Everything else that the dossier gives, so that each figure can be redone from the report alone."""
        is_parent = record is not None
        record = record or self.result.dossier.record
        groups: list[tuple[str, list[tuple[str, str]]]] = []
        for key, value in record.values.items():
            label = self.language(record.field.fields[key].label)
            if type(value) is list and key != "decisions":
                groups += [
                    (f"{self.language(entry.field.label)} [{entry.path[:-1]}]", self._all_pairs(entry))
                    for entry in value
                ]
            elif type(value) is Record and (is_parent or key != "vehicle"):
                groups.append((f"{label} [{value.path[:-1]}]", self._all_pairs(value)))
        for group in record.values.values():
            for key, others in group.values.items() if type(group) is Record else ():
                if group.field.fields[key].type == "dossiers":
                    groups += [found for other in others for found in self._parent_inputs(other)]
        return groups

    def _parent_inputs(self, parent: Record) -> list[tuple[str, list[tuple[str, str]]]]:
        head = [
            pair
            for key, value in parent.values.items()
            if type(value) not in (list, Record)
            for pair in self._pairs(parent, key)
        ]
        return [(f"{self.result.wording.value(parent)} [{parent.path[:-1]}]", head), *self.inputs(parent)]

    def _all_pairs(self, record: Record) -> list[tuple[str, str]]:
        return [pair for key in record.values for pair in self._pairs(record, key)]

    def _pairs(self, record: Record, key: str, within: str = "") -> Iterator[tuple[str, str]]:
        value: Any = record.values.get(key)
        field = record.field.fields[key]
        if type(value) is Record:
            # Groups of one shape hold the same labels, so theirs are told apart by the group's.
            siblings = [other for other in record.field.fields.values() if other is not field]
            is_twin = any(other.fields.keys() & field.fields.keys() for other in siblings) and record.path
            prefix = within + (self.language(field.label) + self.language.colon if is_twin else "")
            for inner in value.values:
                yield from self._pairs(value, inner, prefix)
        elif value is not None:
            shown = value if field.type == "text" else self.result.wording.value(value)
            default = field.declared.default
            if default is None or shown != self.result.wording.value({"no": False}.get(default, default)):
                yield within + self.language(field.label), shown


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


def place_text(problem: Problem, language: Language) -> str:
    within = problem.cell or (language("line {line}", line=problem.line) if problem.line else "")
    return ", ".join(filter(None, (problem.file, within)))


def problem_text(problem: Problem, language: Language) -> str:
    return language.colon.join(filter(None, (place_text(problem, language), problem.path, language(problem.message))))


def citation_text(cite: Citation, language: Language, with_act: bool = True) -> str:
    text = (f"{language.citation(cite.act)}, " if with_act else "") + language.citation(cite.point)
    if cite.amended_by:
        return language("{point}, as amended by {act}", point=text, act=language.citation(cite.amended_by))
    return text
