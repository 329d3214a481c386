"""The cells of a recording's column as exact numbers, and the places of its rows in time."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import cache
from math import isfinite
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from compliance.errors import Unreadable, say
from compliance.reading.columns import faults_in
from compliance.reading.recording import MAX_SAMPLES, too_many_samples
from compliance.reading.sample_rows import SampleRows
from compliance.values.columns import converted, in_floats, peak, short_numbers, typed_column
from compliance.values.quantity import Quantity
from compliance.values.series import Series
from compliance.values.units import PLAIN

Places = NDArray[np.int64]
JITTER = 0.1  # of a step: how far a time may lie from where it belongs
FEW = 10  # steps: too few to tell the rate from

_NUMBER_SIGNS = dict.fromkeys(map(ord, "0123456789eE+-"))


class BadSample(Unreadable):
    def __init__(self, position: int, message: str) -> None:
        super().__init__(message)
        self.position = position


class Samples(NamedTuple):
    """The cells that hold a value, and their positions among the rows."""

    series: Series
    positions: Places


def samples_in(rows: SampleRows, column: int, no_value: list[str], delimiter: str) -> Samples | None:
    """None if there are none."""
    series, has_commas = rows.plain(column), rows.has_commas
    texts = () if series else rows.texts(column)
    if any(texts) and (not has_commas or delimiter == ";"):
        series = _plain_numbers(texts, "," if has_commas else ".")
    if series and not _has_placeholder(series, no_value):
        return Samples(series, np.arange(series.count))
    if not any(texts := texts or rows.texts(column)):
        return None
    is_placeholder = placeholder_test(no_value)
    kept = {at: text.strip() for at, text in enumerate(texts) if not is_placeholder(text)}
    if not kept:
        return None
    positions, numbers = np.array(list(kept)), list(kept.values())
    for at, message in faults_in(numbers, delimiter, has_commas):
        raise BadSample(int(positions[at]), message)
    return Samples(typed_column([text.replace(",", ".") for text in numbers], PLAIN), positions)


def _plain_numbers(texts: Sequence[str], mark: str) -> Series | None:
    """If every cell is a short number and nothing else, as in nearly every column."""
    if "".join(texts).translate(_NUMBER_SIGNS).strip(mark):
        return None
    try:
        numbers = texts if mark == "." else [text.replace(mark, ".") for text in texts]
        return short_numbers(np.fromiter(map(float, numbers), np.float64), max(map(len, texts)))
    except ValueError:
        return None


def placeholder_test(no_value: list[str]) -> Callable[[str], bool]:
    """Whether a cell is empty or says that there is no value. A number may be spelt in any way."""
    words, numbers = {"", *map(str.casefold, no_value)}, set(_floats(no_value))
    return cache(lambda text: text.strip().casefold() in words or not numbers.isdisjoint(_floats([text])))


def _has_placeholder(series: Series, no_value: list[str]) -> bool:
    data = (Fraction(str(number)) / series.scale for number in _floats(no_value) if isfinite(number))
    return any(datum.denominator == 1 and abs(datum) <= peak(series) and int(datum) in series.data for datum in data)


def _floats(texts: list[str]) -> Iterator[float]:
    for text in texts:
        with suppress(ValueError):
            yield float(text.replace(",", "."))


def places_in_time(clock: Series, step: Quantity) -> Places:
    """How many steps each sample comes after the first."""
    times = in_floats(converted(clock, step.unit)).data
    steps, size = (times - times[0]) / float(step.fraction), _shown(float(step.fraction), step)
    moves = np.diff(steps)
    if len(moves) > FEW and (usual := float(np.median(moves))) > 0 and abs(usual - 1) > JITTER:
        message = say(
            "The samples are {found} apart, but must be {step} apart. Export the recording again with that step.",
            found=_shown(usual * float(step.fraction), step),
            step=size,
        )
        raise BadSample(1, message)
    places: Places = np.rint(np.clip(steps, -1, MAX_SAMPLES + 1)).astype(np.int64)
    for at in np.flatnonzero((np.diff(places) < 1) | (np.abs(steps - places)[1:] > JITTER))[:1].tolist():
        said = {"found": _shown(times[at + 1], step), "before": _shown(times[at], step), "step": size}
        if places[at + 1] > MAX_SAMPLES:
            raise BadSample(at + 1, too_many_samples())
        if moves[at] <= 0:
            raise BadSample(at + 1, say("Found {found} after {before}. Time cannot stand still or go back.", **said))
        raise BadSample(at + 1, say("Found {found} after {before}. Time must go on in steps of {step}.", **said))
    return places


def _shown(number: float, step: Quantity) -> str:
    return f"{number:.10g} {step.unit.symbol}"


def spread(series: Series, places: Places, count: int) -> tuple[Series, Series]:
    """With a value at each of `count` places, the last one held over a gap; and where a value was recorded."""
    recorded = np.zeros(count, bool)
    recorded[places] = True
    if len(places) == count:
        return series, Series(recorded)
    return replace(series, data=series.data[np.maximum(np.cumsum(recorded) - 1, 0)]), Series(recorded)


def longest_gap(places: Places, count: int) -> tuple[int, int]:
    """Its first place and its length."""
    edges = np.concatenate(([-1], places, [count]))
    at = int(np.diff(edges).argmax())
    return int(edges[at]) + 1, int(edges[at + 1] - edges[at]) - 1
