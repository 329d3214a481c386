"""What screening says of a row."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

from compliance.engine.outputs import merge_bases
from compliance.engine.rows import Found
from compliance.rulebook.citations import Basis, Citation
from compliance.values.quantity import Quantity

Outcome = Literal["over", "doubtful", "within", "not_covered"]
OUTCOMES: tuple[Outcome, ...] = ("over", "doubtful", "within", "not_covered")
WHOLE_LIMIT = 10_000  # a value at its limit, as a share


@dataclass(frozen=True, eq=False)
class Grounds:
    """What a finding rests on. Findings share one object, so writers can cache by it."""

    bases: tuple[Basis, ...]
    cites: tuple[Citation, ...]
    source: str | None

    @staticmethod
    @lru_cache(maxsize=2000)
    def of(bases: tuple[Basis, ...]) -> "Grounds":
        return Grounds(bases, *merge_bases(bases))


class Scale(NamedTuple):
    """The limits that a pollutant may have. Values on one scale share a chart."""

    pollutant: str
    unit: str
    limits: tuple[tuple[int, int], ...]  # rising, each a ratio in lowest terms


class Chart(NamedTuple):
    """Where a value is drawn, and for which vehicles."""

    scale: Scale
    fuel: str
    stage: str


@dataclass(slots=True, eq=False)
class RowFinding:
    """`missing` is a value whose outcome depends on the facts in `unknown`; `review` is a flag or an unread cell."""

    id: str
    status: str
    message: str
    grounds: Grounds
    value: Quantity | None = None
    limit: Quantity | None = None  # the highest if the value is over it, else the lowest; of a flag, the bound passed
    highest_limit: Quantity | None = None  # where the outcome depends on which applies
    pollutant: str | None = None
    unknown: tuple[tuple[str, str], ...] = ()  # each fact's key in a dossier, and its label
    share: int = 0  # of the limit, rounded up; it ranks the rows
    chart: Chart | None = None
    cell: str | None = None
    title: str = ""  # of a flag: what kind it is
    json: str = ""  # once written

    @staticmethod
    def of(found: Found) -> "RowFinding":
        """From the finding of one of screening's own checks."""
        f, grounds = found.finding, Grounds.of(found.bases)
        share = _gap(f.quantity, f.upper)
        return RowFinding(f.id, f.status, f.message, grounds, f.quantity, f.upper, title=f.title, share=share)


def _gap(value: Quantity | None, bound: Quantity | None) -> int:
    """How far a flagged value is from its bound, on either side, as a share like that of a limit."""
    if not (value and bound and value.top > 0 and bound.top > 0):
        return WHOLE_LIMIT
    low, high = sorted((value.top * bound.bottom, bound.top * value.bottom))
    return WHOLE_LIMIT * high // low


class ScreenedRow(NamedTuple):
    number: int  # as a spreadsheet shows it
    outcome: Outcome
    name: str
    fuel: str
    stage: str
    findings: list[RowFinding]
    regulation: str = ""  # the pack that it was judged under
