"""The geometry of the histograms. The page draws them as SVG."""

from fractions import Fraction
from typing import NamedTuple

from compliance.formulas.wording import Wording
from compliance.screening.summary import Distribution
from compliance.values.decimals import for_people
from compliance.values.quantity import Quantity
from compliance.values.units import PLAIN, find_unit

WIDTH, LEFT, RIGHT, TOP, BASE = 460, 40, 452, 22, 132
LEAST_HEIGHT = 5  # so that a single row beside thousands can be seen
STATUSES = ("pass", "missing", "fail")


class Bar(NamedTuple):
    x: str
    y: int
    width: str
    height: int
    status: str
    rows: int
    span: str


class Mark(NamedTuple):
    x: str
    label: str


class Histogram(NamedTuple):
    pollutant: str
    unit: str
    vehicles: str
    limits: list[Mark]
    ticks: list[Mark]
    bars: list[Bar]
    tallest: int
    counts: dict[str, int]


def histogram(distribution: Distribution, wording: Wording) -> Histogram:
    _, scale, last = wording.language, distribution.scale, distribution.last
    step = Fraction(*distribution.lowest) / distribution.BINS_TO_LIMIT
    pitch = Fraction(RIGHT - LEFT, last + 2)  # the last bin stands apart

    def number(value: Fraction) -> str:
        return _.number(for_people(value.numerator, value.denominator))

    def across(bins: Fraction | int) -> str:
        return f"{float(LEFT + bins * pitch):.1f}"

    totals = [sum(distribution.counts[at, status] for status in STATUSES) for at in range(last + 1)]
    bars = []
    for at in range(last + 1):
        top = BASE
        span = _("{low} to {high}", low=number(at * step), high=number((at + 1) * step))
        for status in STATUSES:
            if count := distribution.counts[at, status]:
                height = max(LEAST_HEIGHT, (BASE - TOP - LEAST_HEIGHT) * count // max(totals))
                top -= height
                x, width = across(at + (at == last)), f"{float(pitch) - 1:.1f}"
                bars.append(Bar(x, top, width, height, status, count, span if at < last else f"> {number(at * step)}"))
    ticks = [Mark(across(at), number(at * step)) for at in range(0, last - last // 8, 10)]
    ticks.append(Mark(str(RIGHT), f"> {number(last * step)}"))
    limits = [Fraction(*limit) for limit in scale.limits]
    fuels, stages = (dict.fromkeys(kind[part] for kind, __ in distribution.vehicles.most_common()) for part in (0, 1))
    stages_named = sorted(stage or _("stage not given") for stage in stages)
    return Histogram(
        wording.value(scale.pollutant),
        wording.unit(Quantity(1, 1, find_unit(scale.unit) or PLAIN)).strip(),
        f"{', '.join(stages_named)}{_.colon}{', '.join(fuels)}",
        [Mark(across(limit / step), number(limit)) for limit in limits if limit / step <= last],
        ticks,
        bars,
        max(totals),
        {status: sum(bar.rows for bar in bars if bar.status == status) for status in STATUSES},
    )
