"""The rows below a recording's head, by column. Those of one width without quotes are cut up by numpy, for speed."""

import io
from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np
from numpy.typing import NDArray

from compliance.values.columns import short_numbers
from compliance.values.series import Series


class SampleRows:
    def __init__(self, rows: Iterable[tuple[int, tuple[str, ...]]], columns: list[int]) -> None:
        numbers, cells = zip(*rows, strict=True)
        self.numbers: Sequence[int] = numbers
        self._texts = dict(zip(columns, zip(*cells, strict=True), strict=False))
        self.has_commas = any("," in "".join(texts) for texts in self._texts.values())

    def texts(self, column: int) -> Sequence[str]:
        return self._texts[column]

    def plain(self, column: int) -> Series | None:
        """The column's numbers, if they are known already and no cell holds anything else."""
        return None


class RegularRows(SampleRows):
    def __init__(self, body: bytes, cuts: NDArray[np.intp], first: int, columns: list[int], delimiter: str) -> None:
        """`cuts` has the place of the mark after each cell, by row and column."""
        self.body, self.numbers = body, range(first, first + len(cuts))
        starts = {at: cuts[:, at - 1] + 1 if at else np.concatenate(([0], cuts[:-1, -1] + 1)) for at in columns}
        self._spans = {at: (starts[at], cuts[:, at] - starts[at]) for at in columns}
        self.has_commas = delimiter != "," and b"," in body
        self._floats: dict[int, NDArray[np.float64]] = {}
        full = [at for at, (_, lengths) in self._spans.items() if lengths.all()]
        if full and not (self.has_commas and (delimiter != ";" or b"." in body)):
            text = io.StringIO((body.replace(b",", b".") if self.has_commas else body).decode("ascii"))
            with suppress(ValueError):
                floats = np.loadtxt(text, delimiter=delimiter, usecols=full, comments=None, ndmin=2)
                self._floats = dict(zip(full, np.ascontiguousarray(floats.T), strict=True))

    def texts(self, column: int) -> Sequence[str]:
        starts, lengths = self._spans[column]
        if not lengths.any():
            return [""] * len(starts)
        return [self.body[at : at + n].decode() for at, n in zip(starts.tolist(), lengths.tolist(), strict=True)]

    def plain(self, column: int) -> Series | None:
        floats = self._floats.get(column)
        return None if floats is None else short_numbers(floats, int(self._spans[column][1].max()))


def regular_rows(body: bytes, first: int, width: int, columns: list[int], delimiter: str) -> RegularRows | None:
    """None unless every row has `width` cells of plain text, and starts with a filled one."""
    body = body.rstrip(b"\n") + b"\n"
    if not body.isascii() or b'"' in body or b"\0" in body:
        return None
    marks = np.frombuffer(body, np.uint8)
    is_end = marks == ord("\n")
    cuts = np.flatnonzero(is_end | (marks == ord(delimiter)))
    if len(cuts) != np.count_nonzero(is_end) * width or not is_end[cuts[width - 1 :: width]].all():
        return None
    row_starts = marks[np.concatenate(([0], cuts[width - 1 : -1 : width] + 1))]
    if ((row_starts <= ord(" ")) | (row_starts == ord(delimiter))).any():
        return None
    return RegularRows(body, cuts.reshape(-1, width), first, columns, delimiter)
