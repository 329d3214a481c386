"""The geometry of a plot: scales with round ticks, and paths thinned out to what can be seen."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from math import ceil, floor, log10

Spot = tuple[int, int]

COLUMN = 2  # a line keeps its first, lowest, highest and last point in each column this wide
MOST_MARKS = 2000
OVERSHOOT = 0.04  # of a step: a speed just below zero does not add a whole step to its axis
# Each from the centre, for a radius `r` and its double `d`.
MARKS = (
    "m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0-{d} 0",
    "m0-{r}l{r} {d}h-{d}z",
    "m-{r}-{r}h{d}v{d}h-{d}z",
    "m0-{r}l{r} {r}-{r} {r}-{r}-{r}z",
)
CROSS = "m-{r}-{r}l{d} {d}m0-{d}l-{d} {d}"


class Scale:
    """From values to places between `start` and `end`. Its ends are round numbers around the values."""

    def __init__(self, values: Sequence[float], start: int, end: int, most_steps: int) -> None:
        low, high = min(values, default=0), max(values, default=0)
        if high - low <= abs(high) * 1e-9:
            margin = abs(high) / 10 or 1
            low, high = low - margin, high + margin
        least = (high - low) / most_steps
        if all(value == round(value) for value in values):
            least = max(least, 1)
        power = floor(log10(least))
        step = next(size * 10.0**power for size in (1, 2, 5, 10) if size * 10.0**power >= least * (1 - 1e-9))
        self.ticks = [at * step for at in range(floor(low / step + OVERSHOOT), ceil(high / step - OVERSHOOT) + 1)]
        self.start, self.end, self.step = start, end, step
        self._factor = (end - start) / (self.ticks[-1] - self.ticks[0])

    def __call__(self, value: float) -> int:
        return round(self.start + (value - self.ticks[0]) * self._factor)

    def text(self, tick: float) -> str:
        if tick and not 1e-4 <= self.step < 1e6:
            return short(tick)
        return f"{tick:.{max(0, -floor(log10(self.step) + 1e-9)) if self.step >= 1e-4 else 0}f}"


def short(value: float) -> str:
    return f"{value + 0.0:.6g}".replace("e+0", "e").replace("e+", "e").replace("e-0", "e-")


def thinned(spots: Iterable[Spot]) -> list[Spot]:
    kept: list[Spot] = []
    for _, group in groupby(spots, lambda spot: spot[0] // COLUMN):
        column = list(group)
        heights = [y for _, y in column]
        places = {0, heights.index(min(heights)), heights.index(max(heights)), len(column) - 1}
        kept += [column[at] for at in sorted(places)]
    return kept


def line_path(runs: Iterable[list[Spot]]) -> str:
    """A gap too narrow to see is closed, which bounds the size of a line however often it is broken."""
    joined: list[list[Spot]] = []
    for run in runs:
        if joined and joined[-1][-1][0] // COLUMN == run[0][0] // COLUMN:
            joined[-1] += run
        else:
            joined.append(list(run))
    return "".join(_through(thinned(run)) for run in joined)


def _through(spots: list[Spot]) -> str:
    moves = [f"{x - a} {y - b}" for (a, b), (x, y) in zip(spots, spots[1:], strict=False) if (a, b) != (x, y)]
    return f"M{spots[0][0]} {spots[0][1]}l{' '.join(moves) or '0 0'}".replace(" -", "-")


def area_path(lower: list[Spot], upper: list[Spot]) -> str:
    return _through(thinned(lower) + thinned(upper)[::-1]) + "z"


def marks_path(spots: list[Spot], mark: str, radius: int) -> str:
    """Of points that crowd together one is drawn; one that lies apart always is."""
    cell = 1
    while len(kept := {(x // cell, y // cell): (x, y) for x, y in spots}) > MOST_MARKS:
        cell += 1
    shape = mark.format(r=radius, d=2 * radius)
    return "".join(f"M{x} {y}{shape}" for x, y in kept.values())
