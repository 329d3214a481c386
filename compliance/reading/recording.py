"""A recording as an instrument writes it: header rows, then rows of labels, sources and units, then the samples."""

import io
from collections.abc import Iterator
from itertools import islice
from operator import itemgetter

from compliance.errors import InvalidInput, Problem, excerpt, say
from compliance.reading.cells import column_letters
from compliance.reading.delimited import BrokenRow, read_rows, text_encoding
from compliance.reading.sample_rows import SampleRows, regular_rows
from compliance.values.fields import Layout, fold

MAX_SAMPLES = 500_000
_MOST_AT_ONCE = 50_000_000  # bytes; cutting up more would take too much memory
_START = 200_000  # bytes, from which the delimiter is told
_MOST_MISPLACED = 300  # rows, within which labels in the wrong row are still recognised


class Recording:
    """Rows count from 1, empty ones too; columns from 0."""

    def __init__(self, data: bytes, file: str, layout: Layout) -> None:
        stream, self.file, self.layout = io.BytesIO(data), file, layout
        self.delimiter = max(";\t,|", key=lambda mark: data.count(mark.encode(), 0, _START))
        self._encoding = text_encoding(stream)
        self._rows = _without_hint(read_rows(stream, file, self._encoding, self.delimiter))
        self._head = [cells for _, cells in islice(self._rows, max(layout.labels, layout.sources or 0, layout.units))]
        self._data, self._labels = data, list(map(fold, self.row(layout.labels)))
        self.width = len(self._labels)

    def row(self, number: int | None) -> list[str]:
        return self._head[number - 1] if number and number <= len(self._head) else []

    def cell(self, row: int | None, column: int) -> str:
        return "".join(self.row(row)[column : column + 1]).strip()

    def columns_headed(self, labels: str, sources: str | None) -> list[int]:
        """Either may give other spellings, after a `|`."""
        names, origins = (set(map(fold, spellings.split("|"))) for spellings in (labels, sources or ""))
        labelled = (at for at, label in enumerate(self._labels) if label in names)
        return [at for at in labelled if not sources or fold(self.cell(self.layout.sources, at)) in origins]

    def row_with(self, labels: str) -> int | None:
        """The first that has one of the labels. It uses up the samples."""
        rows = [*self._head, *(cells for _, cells in islice(self._rows, _MOST_MISPLACED))]
        wanted = set(map(fold, labels.split("|")))
        return next((number for number, cells in enumerate(rows, 1) if not wanted.isdisjoint(map(fold, cells))), None)

    def name(self, column: int) -> str:
        """As `C (Vehicle speed, GPS)`."""
        texts = (excerpt(self.cell(row, column)) for row in (self.layout.labels, self.layout.sources))
        return f"{column_letters(column)} ({', '.join(filter(None, texts))})"

    def problem(self, row: int, column: int, message: str, path: str) -> Problem:
        name = self.name(column) if row >= self.layout.labels else column_letters(column)
        return Problem(
            say("Row {row}, column {column}: {why}", row=row, column=name, why=message), self.file, row, path=path
        )

    def at_once(self, columns: list[int]) -> SampleRows | None:
        """All the samples, if they can be had the quick way."""
        if len(self._data) > _MOST_AT_ONCE:
            return None
        data = self._data.replace(b"\r\n", b"\n").replace(b"\r", b"\n") if b"\r" in self._data else self._data
        *head, body = data.split(b"\n", len(self._head))
        # Otherwise a row of the head takes several lines, or the encoding is a wide one.
        if not head or head[-1].decode(self._encoding, "replace").split(self.delimiter) != self._head[-1]:
            return None
        return regular_rows(body, len(head) + 1, self.width, columns, self.delimiter)

    def samples(self, columns: list[int]) -> Iterator[tuple[int, tuple[str, ...]]]:
        """Each row that is not empty, with its number and its cells in those columns."""
        pick, width = itemgetter(*columns, columns[0]), self.width  # of one column alone it would give no tuple
        for count, (number, cells) in enumerate(self._rows):
            if count > MAX_SAMPLES:
                raise InvalidInput(Problem(too_many_samples(), self.file, number))
            if type(cells) is BrokenRow:
                raise InvalidInput(Problem(say("A quotation mark in this row is never closed."), self.file, number))
            if len(cells) != width:
                if "".join(cells[width:]).strip():
                    raise InvalidInput(
                        Problem(say("This line has more cells than there are headings."), self.file, number)
                    )
                cells += [""] * (width - len(cells))
            if cells[0].strip() or "".join(cells).strip():
                yield number, pick(cells)


def too_many_samples() -> str:
    return say("There are more than {limit} samples, counting those left out.", limit=MAX_SAMPLES)


def _without_hint(rows: Iterator[tuple[int, list[str]]]) -> Iterator[tuple[int, list[str]]]:
    """A first line such as `sep=;` is no row to a spreadsheet."""
    first = next(rows, (1, [""]))
    if first[1][0].startswith("sep="):
        yield from ((number - 1, cells) for number, cells in rows)
    else:
        yield first
        yield from rows
