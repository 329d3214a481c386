"""What is kept of a register as its rows go by. Its size does not grow with theirs."""

from collections import Counter
from heapq import heappush, heappushpop

from compliance.engine.result import EXIT_CODES
from compliance.screening.findings import OUTCOMES, Grounds, RowFinding, Scale, ScreenedRow

ROWS_KEPT = 500  # of each list
SCALES_KEPT = 60
MOST_PENDING = 50_000
# The lists of rows to look at, gravest first.
OVER, FLAGGED, DEPENDING = LISTS = ("over", "flagged", "depending")


class Distribution:
    """The values of one pollutant under one set of limits, in bins of a twentieth of the lowest."""

    BINS_TO_LIMIT = 20

    def __init__(self, scale: Scale) -> None:
        self.scale = scale
        (top, bottom), (high_top, high_bottom) = scale.limits[0], scale.limits[-1]
        self.lowest = top, bottom
        # The last bin takes everything beyond the others.
        self.last = min(self.BINS_TO_LIMIT * 6 * high_top * bottom // (5 * high_bottom * top), 4 * self.BINS_TO_LIMIT)
        self.counts: Counter[tuple[int, str]] = Counter()
        self.vehicles: Counter[tuple[str, str]] = Counter()

    def bin_of(self, finding: RowFinding) -> int:
        """A bin holds its upper end, as a limit does."""
        assert finding.value is not None
        top, bottom = self.lowest
        above = -(-self.BINS_TO_LIMIT * finding.value.top * bottom // (finding.value.bottom * top))
        return min(max(above - 1, 0), self.last)


class Summary:
    def __init__(self) -> None:
        self.outcomes = dict.fromkeys(OUTCOMES, 0)
        self.listed = dict.fromkeys(LISTS, 0)
        self.reasons: Counter[tuple[str, str, str]] = Counter()  # rows, by outcome, kind of reason and reason
        self.regulations: Counter[str] = Counter()  # rows, by the pack that they were judged under
        self.notes: list[int] = []  # the first few lines that were passed over
        self.note_count = 0
        self._worst: dict[str, list[tuple[int, int, ScreenedRow]]] = {name: [] for name in LISTS}
        self._distributions: dict[Scale, Distribution] = {}
        self._grounds: dict[tuple[object, ...], Grounds] = {}
        self._pending: list[RowFinding] = []  # rows share findings, so these are counted first

    @property
    def rows(self) -> int:
        return sum(self.outcomes.values())

    @property
    def exit_code(self) -> int:
        if self.outcomes["over"]:
            return EXIT_CODES["fail"]
        return EXIT_CODES["incomplete" if self.outcomes["doubtful"] or not self.outcomes["within"] else "pass"]

    @property
    def distributions(self) -> list[Distribution]:
        self._settle()
        return list(self._distributions.values())

    @property
    def grounds(self) -> list[Grounds]:
        self._settle()
        return list(self._grounds.values())

    def worst(self, name: str) -> list[ScreenedRow]:
        return [row for *_, row in sorted(self._worst[name], reverse=True)]

    def add_note(self, number: int) -> None:
        self.note_count += 1
        self.notes += [number] if len(self.notes) < 10 else []

    def add(self, row: ScreenedRow) -> None:
        self.outcomes[row.outcome] += 1
        self.regulations[row.regulation] += 1
        self._pending += row.findings
        if len(self._pending) > MOST_PENDING:
            self._settle()
        if row.outcome != "within":
            self._add_unusual(row)

    def _add_unusual(self, row: ScreenedRow) -> None:
        flags = dict.fromkeys(finding.title for finding in row.findings if finding.status == "review")
        for title in flags:
            self.reasons[row.outcome, FLAGGED, title] += 1
        if row.outcome == "not_covered":
            reasons = [finding.message for finding in row.findings if finding.status == "not_applicable"]
            self.reasons[row.outcome, "", reasons[-1]] += 1
            return
        if row.outcome == "over":
            name, rank = OVER, max(finding.share for finding in row.findings if finding.status == "fail")
        else:
            facts = [label for finding in row.findings for _, label in finding.unknown]
            self.reasons.update([(row.outcome, DEPENDING, fact) for fact in dict.fromkeys(facts)])
            name = FLAGGED if flags else DEPENDING
            rank = max(f.share for f in row.findings if f.status == ("review" if flags else "missing"))
        self.listed[name] += 1
        keep = heappush if len(self._worst[name]) < ROWS_KEPT else heappushpop
        keep(self._worst[name], (rank, -row.number, row))

    def _settle(self) -> None:
        for finding, count in Counter(self._pending).items():
            self._grounds.setdefault(finding.grounds.bases, finding.grounds)
            if finding.chart and finding.chart.scale.limits[0][0]:
                scale = finding.chart.scale
                if scale not in self._distributions and len(self._distributions) < SCALES_KEPT:
                    self._distributions[scale] = Distribution(scale)
                if distribution := self._distributions.get(scale):
                    distribution.counts[distribution.bin_of(finding), finding.status] += count
                    distribution.vehicles[finding.chart.fuel, finding.chart.stage] += count
        self._pending.clear()
