"""A recording beside the dossier, against the layout, header values and columns that its input declares."""

from itertools import chain, islice

from compliance.dossier.scalars import keep_within_bounds, read_measure, read_scalar, spelling_in, unit_for
from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say
from compliance.reading.columns import faults_in
from compliance.reading.recording import Recording
from compliance.reading.sample_rows import SampleRows
from compliance.reading.samples import (
    BadSample,
    Samples,
    longest_gap,
    placeholder_test,
    places_in_time,
    samples_in,
    spread,
)
from compliance.values import along
from compliance.values.columns import converted, quantity_of
from compliance.values.fields import Field, Layout
from compliance.values.quantity import Quantity
from compliance.values.records import Gaps, Given, Record
from compliance.values.series import Series
from compliance.values.units import PLAIN, Unit

UNIT_CELL, VALUE_CELL = 1, 2  # of a header row, after its name
FIRST_ROWS = 50


def recording_record(data: bytes, file: str, field: Field, prefix: str, problems: list[Problem]) -> Record | None:
    assert field.declared.layout
    reader = _Reader(Recording(data, file, field.declared.layout), field, field.declared.layout, prefix, problems)
    reader.recognise()
    try:
        return reader.record()
    except InvalidInput as error:
        problems += error.problems
        return None


class _Reader:
    rows: SampleRows

    def __init__(self, file: Recording, field: Field, layout: Layout, prefix: str, problems: list[Problem]) -> None:
        self.file, self.field, self.layout, self.prefix, self.problems = file, field, layout, prefix, problems
        self.clock, self.step = field.fields[layout.clock], layout.step_size()
        self.found = {
            column: file.columns_headed(column.declared.column or column.label, column.declared.source)
            for column in field.fields.values()
            if column.is_column
        }

    def recognise(self) -> None:
        """A file that is something else may be private, so nothing of it is quoted."""
        label = self.clock.declared.column or self.clock.label
        if not self.file.columns_headed(label, None):
            said = {"key": label.partition("|")[0].strip(), "row": self.layout.labels}
            if row := self.file.row_with(label):
                message = say(
                    "The label '{key}' is in row {found}, not {row}. Keep every row above it, even the empty ones.",
                    found=row,
                    **said,
                )
            else:
                message = say("It is not what belongs here: expected the label '{key}' in row {row}.", **said)
            raise InvalidInput(Problem(message))

    def record(self) -> Record:
        if not self.found[self.clock]:
            raise InvalidInput(self.lacking(self.clock, self.prefix))
        wanted = sorted({at for columns in self.found.values() for at in columns})
        samples = self.file.samples(wanted)
        first = list(islice(samples, FIRST_ROWS))
        if not first:
            raise InvalidInput(Problem(say("A series needs a line of headings and a line of values."), self.file.file))
        self.rows = SampleRows(first, wanted)
        self.read_clock()  # a recording at another rate is refused before all of it is read
        self.rows = self.file.at_once(wanted) or SampleRows(chain(first, samples), wanted)
        clock = self.read_clock()
        record = self.header(self.field, self.prefix)
        for column in self.found:
            try:
                self.add_column(record, column, clock)
            except InvalidInput as error:
                self.problems += error.problems
        others = (at for at in range(self.file.width) if at not in wanted and self.file.cell(self.layout.labels, at))
        record.passed_over = tuple(map(self.file.name, others))
        return record

    def lacking(self, field: Field, prefix: str) -> Problem:
        message = say("The key '{key}' ({label}) is needed.", key=field.key, label=say(field.label))
        if field.is_column:
            said = {"label": field.declared.column or field.label, "source": field.declared.source or "–"}
            message = say("No column with the label '{label}' and the source '{source}' has values.", **said)
        return Problem(message, self.file.file, field.declared.row or self.layout.labels, path=prefix + field.key)

    def fault(self, field: Field, row: int, at: int, message: str) -> InvalidInput:
        return InvalidInput(self.file.problem(row, at, message, self.prefix + field.key))

    def no_value(self, field: Field) -> list[str]:
        return self.layout.no_value if field.declared.no_value is None else field.declared.no_value

    def read_clock(self) -> Samples:
        """A time for every step, and the place of each row among them."""
        at, samples = self.column(self.clock) or (self.found[self.clock][0], None)
        try:
            if samples is None or len(samples.positions) < len(self.rows.numbers):
                timed = set(samples.positions.tolist() if samples else ())
                raise BadSample(min(set(range(len(self.rows.numbers))) - timed), say("Every row needs its time."))
            places = places_in_time(samples.series, self.step)
        except BadSample as error:
            raise self.fault(self.clock, self.rows.numbers[error.position], at, error.message) from None
        start = quantity_of(samples.series, samples.series.data.item(0))
        end = Quantity.of(start.to(self.step.unit).fraction + int(places[-1]) * self.step.fraction, self.step.unit)
        times = along.steps(start, end, self.step)
        assert isinstance(times, Series)
        times.working = None
        return Samples(times, places)

    def add_column(self, record: Record, field: Field, clock: Samples) -> None:
        if field is self.clock:
            record.values[field.key] = clock.series
        elif filled := self.column(field):
            (at, samples), count = filled, clock.series.count
            places = clock.positions[samples.positions]
            record.values[field.key], recorded = spread(samples.series, places, count)
            if len(places) < count:
                start, length = longest_gap(places, count)
                row = self.rows.numbers[min(int(clock.positions.searchsorted(start)), len(self.rows.numbers) - 1)]
                said = {"count": count - len(places), "length": length, "row": row, "column": self.file.name(at)}
                text = say(
                    "Column {column} lacks {count} of its values. The longest gap, of {length}, is at row {row}.",
                    **said,
                )
                record.gaps[field.key] = Gaps(recorded, text, len(places) < len(self.rows.numbers))
        elif field.declared.required:
            raise InvalidInput(self.lacking(field, self.prefix))

    def column(self, field: Field) -> tuple[int, Samples] | None:
        """Of the columns so headed, the one that has values."""
        filled: list[tuple[int, Samples]] = []
        for at in self.found[field]:
            try:
                samples = samples_in(self.rows, at, self.no_value(field), self.file.delimiter)
                if samples:
                    filled.append((at, samples._replace(series=self.as_declared(field, at, samples))))
            except BadSample as error:
                raise self.fault(field, self.rows.numbers[error.position], at, error.message) from None
        if filled[1:]:
            message = say("Column {other} has the same label and source. Keep one.", other=self.file.name(filled[0][0]))
            raise self.fault(field, self.layout.labels, filled[1][0], message)
        return filled[0] if filled else None

    def as_declared(self, field: Field, at: int, samples: Samples) -> Series:
        try:
            unit = _unit(field, self.file.cell(self.layout.units, at))
        except Unreadable as error:
            raise self.fault(field, self.layout.units, at, error.message) from None
        series = converted(samples.series.with_unit(unit), field.kept_in(unit))
        for position in (int(series.data.argmin()), int(series.data.argmax())):
            try:
                keep_within_bounds(field, quantity_of(series, series.data.item(position)))
            except Unreadable as error:
                raise BadSample(int(samples.positions[position]), error.message) from None
        return series

    def header(self, group: Field, prefix: str) -> Record:
        record = Record(group, prefix, {})
        for key, field in group.fields.items():
            if field.fields and (inner := self.header(field, f"{prefix}{key}.")).values:
                record.values[key] = inner
            elif row := field.declared.row:
                if (value := self.header_value(field, row, prefix + key)) is not None:
                    record.values[key] = value
                elif field.declared.required:
                    self.problems.append(self.lacking(field, prefix))
        return record

    def header_value(self, field: Field, row: int, path: str) -> Given | None:
        text, at = self.file.cell(row, VALUE_CELL), UNIT_CELL
        if placeholder_test(self.no_value(field))(text):
            return None
        try:
            unit, at = _unit(field, self.file.cell(row, UNIT_CELL)), VALUE_CELL
            if field.type not in ("number", "count"):
                return read_scalar(field, text)
            if self.file.delimiter == "," and text.lstrip("+-").isdigit() and self.file.cell(row, at + 1)[:1].isdigit():
                raise Unreadable(say("A comma has cut this number in two. Write it with a decimal point."))
            if not text[-1].isdigit():  # it has a unit of its own
                return read_measure(field, text)[0]
            for _, message in faults_in([text], self.file.delimiter, self.rows.has_commas):
                raise Unreadable(message)
            return read_measure(field, f"{text.replace(',', '.')} {unit.symbol}".strip())[0]
        except Unreadable as error:
            self.problems.append(self.file.problem(row, at, error.message, path))
            return None


def _unit(field: Field, cell: str) -> Unit:
    """Beside what has no unit, the cell only explains."""
    if field.units == (PLAIN,):
        return PLAIN
    text = cell.removeprefix("[").removesuffix("]").strip()
    return unit_for(field, field.declared.spellings.get(spelling_in(field, text) or "", text), excerpt(cell) or "[ ]")
