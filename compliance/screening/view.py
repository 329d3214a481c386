"""A finished screening arranged for reading. The terminal summary and the page both take their content from here."""

from functools import cached_property
from typing import NamedTuple

from compliance.errors import excerpt, printable, say
from compliance.report.view import DISCLAIMER, SOURCES, citation_text
from compliance.rulebook.citations import Basis
from compliance.screening.charts import Histogram, histogram
from compliance.screening.findings import OUTCOMES, RowFinding, ScreenedRow
from compliance.screening.layout import unread_results
from compliance.screening.models import FUEL, NAME
from compliance.screening.screening import Screening
from compliance.screening.summary import DEPENDING, FLAGGED, OVER
from compliance.values.decimals import with_decimals

SIGNS = {"over": "✗", "doubtful": "?", "within": "✓", "not_covered": "–"}
NAMES = {"over": say("Over"), "doubtful": say("Doubtful"), "within": say("Within"), "not_covered": say("Not covered")}
MEANINGS = {
    "over": say("A published value is above its limit, whatever the unknown facts are."),
    "doubtful": say("The outcome depends on a fact that the register does not give, or a figure cannot be right."),
    "within": say("Every published value is within its limit, whatever the unknown facts are."),
    "not_covered": say("No limit applies, or no value is published."),
}
LIST_TITLES = {
    OVER: say("Over a limit"),
    FLAGGED: say("Doubtful: figures that cannot be right or cannot be read"),
    DEPENDING: say("Doubtful: depends on an unknown fact"),
}


class Tally(NamedTuple):
    outcome: str
    label: str
    rows: int
    meaning: str
    reasons: list[tuple[str, int]]


class Listed(NamedTuple):
    row: ScreenedRow
    name: str
    percent: str  # of the limit, for the worst value that is not within it
    findings: list[RowFinding]


class Listing(NamedTuple):
    key: str
    title: str
    total: int
    rows: list[Listed]


class View:
    def __init__(self, screening: Screening) -> None:
        self.screening, self.summary, self.rules = screening, screening.summary, screening.rules
        self.language = _ = screening.language
        self.wording = screening.wording
        self.name = printable(screening.name.replace("\\", "/").rpartition("/")[2])
        counts = self.summary.regulations
        self.packs = [pack for name, pack in self.rules.packs.items() if counts[name]] or [self.rules]
        self.laws = [_("{act}, as in force on {day}", act=_(p.law.pack.title), day=p.day) for p in self.packs]
        if len(self.packs) > 1:
            self.laws = [
                _("{law} ({pack}). Rows: {count}", law=law, pack=pack.law.id, count=counts[pack.law.id])
                for law, pack in zip(self.laws, self.packs, strict=True)
            ]
        self.law = "; ".join(self.laws)
        notices = [notice for pack in self.packs for notice in (*pack.setup.notices, *pack.law.notices)]
        self.notices = [_(notice) for notice in dict.fromkeys(notices)]
        self.disclaimer = _(DISCLAIMER)

    @property
    def outcome(self) -> str:
        """The gravest that any row has."""
        return next((outcome for outcome in OUTCOMES if self.summary.outcomes[outcome]), OUTCOMES[-1])

    def kind_of(self, row: ScreenedRow) -> str:
        return ", ".join(filter(None, (row.fuel, row.stage, row.regulation if len(self.packs) > 1 else "")))

    def label(self, outcome: str) -> str:
        return f"{SIGNS[outcome]} {self.language(NAMES[outcome])}"

    @property
    def headline(self) -> str:
        _, counts = self.language, {"rows": self.summary.rows} | {str(k): n for k, n in self.summary.outcomes.items()}
        if self.outcome == "over":
            return _("Rows over a limit: {over} of {rows}. Doubtful: {doubtful}.", **counts)
        if self.outcome == "doubtful":
            return _("No row is certainly over a limit. Doubtful: {doubtful} of {rows}.", **counts)
        if self.outcome == "within":
            return _("Every row that could be judged is within its limits: {within} of {rows}.", **counts)
        return _("No row could be judged. Rows read: {rows}.", **counts)

    @property
    def warnings(self) -> list[str]:
        _, screening, summary = self.language, self.screening, self.summary
        warnings = list(dict.fromkeys(_(warning) for pack in self.packs for warning in pack.warnings))
        if sheets := screening.table.other_sheets:
            named = {"sheet": screening.table.sheet, "others": ", ".join(sheets)}
            warnings.append(
                _("Only the sheet '{sheet}' was screened. Save these as files of their own: {others}.", **named)
            )
        if headings := ", ".join(f"'{excerpt(text)}'" for text in unread_results(screening.layout, self.rules)):
            warnings.append(_("These columns may hold results, but were not read: {headings}.", headings=headings))
        if summary.note_count:
            rows = ", ".join(map(str, summary.notes)) + (", …" if summary.note_count > len(summary.notes) else "")
            warnings.append(_("Rows passed over as notes or totals: {rows}.", rows=rows))
        if screening.unit and screening.unit not in map(screening.units.get, self.rules.pollutants):
            warnings.append(_("The unit {unit} was not used: the headings name their own.", unit=screening.unit.symbol))
        return [printable(warning) for warning in warnings]

    def tallies(self) -> list[Tally]:
        _, reasons = self.language, dict[str, list[tuple[str, int]]]()
        for (outcome, kind, reason), count in self.summary.reasons.most_common():
            text = _("Depends on: {fact}", fact=reason) if kind == DEPENDING else reason
            text = _("Flagged: {flag}", flag=reason) if kind == FLAGGED else text
            reasons.setdefault(outcome, []).append((text, count))
        counts = self.summary.outcomes
        return [Tally(key, self.label(key), counts[key], _(MEANINGS[key]), reasons.get(key, [])) for key in OUTCOMES]

    def listings(self) -> list[Listing]:
        return [
            Listing(key, self.language(LIST_TITLES[key]), total, [self._listed(row) for row in self.summary.worst(key)])
            for key, total in self.summary.listed.items()
            if total
        ]

    def _listed(self, row: ScreenedRow) -> Listed:
        order = ("fail", "review", "missing")
        told = sorted((f for f in row.findings if f.status in order), key=lambda f: (order.index(f.status), -f.share))
        worst = told[0] if told[0].share and told[0].pollutant else None
        percent = ""
        if worst and worst.value and worst.limit:
            share = 100 * worst.value.fraction / worst.limit.fraction
            percent = self.language.number(with_decimals(share.numerator, share.denominator, 1)) + " %"
        return Listed(row, printable(row.name[:200]), percent, told)

    def histograms(self) -> list[Histogram]:
        order = self.rules.pollutants
        ranked = sorted(self.summary.distributions, key=lambda d: (order.index(d.scale.pollutant), -d.vehicles.total()))
        return [histogram(distribution, self.wording) for distribution in ranked]

    def how_read(self) -> list[tuple[str, str]]:
        """Where each fact and value came from, and what the register does not give."""
        _, screening, rules = self.language, self.screening, self.rules
        layout = screening.layout
        labels = {FUEL: _("Fuel")} | {key: _(fact.label) for key, fact in rules.facts.items()}
        labels |= {key: _(measure.field.label) for key, measure in rules.measures.items()}
        columns = {column.key: column for column in layout.columns if column.key != NAME}
        lines = [(_("Layout"), _(str(layout.profile.title)))]
        lines += [(_("Sheet"), screening.table.sheet)] if screening.table.sheet else []
        for key, label in labels.items():
            parts = []
            if column := columns.get(key):
                parts.append(_("column {column}, '{heading}'", column=column.letters, heading=column.heading))
            if key in screening.units:
                parts.append(_("read as {unit}", unit=screening.units[key].symbol))
            if key in screening.given:
                parts.append(_("{value} where the file does not say", value=screening.given[key][0]))
            lines += [(label[:1].upper() + label[1:], "; ".join(parts))] if parts else []
        for heading, keys in (
            (_("Unknown, so every value was tried"), rules.facts),
            (_("No column, so not screened"), rules.pollutants),
        ):
            absent = [labels[key] for key in keys if key not in columns and key not in screening.given]
            lines += [(heading, ", ".join(absent))] if absent else []
        return [(label, printable(text)) for label, text in lines]

    def cites(self, finding: RowFinding) -> list[int]:
        """The numbers of its citations in `citations`."""
        return sorted(self.citations.index(citation_text(cite, self.language)) + 1 for cite in finding.grounds.cites)

    @cached_property
    def citations(self) -> list[str]:
        cites = (cite for grounds in self.summary.grounds for cite in grounds.cites)
        return sorted({citation_text(cite, self.language) for cite in cites})

    @cached_property
    def _bases(self) -> list[Basis]:
        return list(dict.fromkeys(basis for grounds in self.summary.grounds for basis in grounds.bases))

    def readings(self) -> list[str]:
        return list(dict.fromkeys(self.language(reading) for basis in self._bases for reading in basis.readings))

    def not_read(self) -> list[tuple[str, str]]:
        """The provisions relied on whose own text was not read, each with how it is sourced."""
        _ = self.language
        return sorted(
            {
                (f"{_(b.title)}{_.colon}{'; '.join(citation_text(cite, _) for cite in b.cites)}", _(SOURCES[b.source]))
                for b in self._bases
                if b.cites and b.source and b.source != "read"
            }
        )
