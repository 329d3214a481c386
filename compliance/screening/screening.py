"""One register under one state of the rules."""

import hashlib
from collections.abc import Iterator
from datetime import date
from io import BytesIO
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from compliance.api import RulesSource, as_day, load_rules
from compliance.engine.rows import row_judge
from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say
from compliance.screening.cells import CellReader, uses_decimal_commas, usual_width
from compliance.screening.findings import ScreenedRow
from compliance.screening.layout import column_units, repeated_columns, with_row_of_units
from compliance.screening.models import CATEGORY, STAGE
from compliance.screening.outcomes import RowScreener
from compliance.screening.profiles import fits, profiles_to_try
from compliance.screening.reader import RowReader
from compliance.screening.register import Rows, find_table, shown
from compliance.screening.rules import screening_rules
from compliance.screening.summary import Summary
from compliance.screening.vocabulary import Meaning, Vocabularies, Vocabulary
from compliance.values.units import Unit, find_unit, similar_units
from compliance.watching import tick

SAMPLE = 1000  # the rows from which the decimal mark and the width of a row are learnt


class Screening:
    """A register, recognised and ready to be screened. Making one raises InvalidInput if it cannot be.

    `register` is the file's bytes or an open binary file; `name` is only shown. `stage`, `category` and `unit`
    supply what the file does not say. `profile` is a YAML profile's path or bytes.
    """

    def __init__(
        self,
        register: bytes | BinaryIO,
        name: str = "register",
        *,
        stage: str | None = None,
        category: str | None = None,
        unit: str | None = None,
        profile: str | Path | bytes | None = None,
        rules: RulesSource = None,
        as_of: date | str | None = None,
        lang: str = "en",
    ) -> None:
        rulebook = load_rules(rules)
        self.name, self.language = name, rulebook.language(lang)
        self.rules = screening_rules(rulebook, as_day(as_of))
        self.wording = row_judge(self.rules.law, self.rules.day, self.language).wording
        self._stream = BytesIO(register) if isinstance(register, bytes) else register
        self.table = find_table(self._stream, name, profiles_to_try(profile, rulebook), self.rules)
        self.layout = self.table.layout
        for number, cells in islice(self._below_headings(), 1):
            self.layout = with_row_of_units(self.layout, number, [shown(cell) for cell in cells], self.rules)
        problems = list(repeated_columns(self.layout, name))
        self.given = self._given({STAGE: stage, CATEGORY: category}, problems)
        self.unit = self._unit(unit) if unit else None
        self.units = column_units(self.layout, self.unit, self.rules, name, problems)
        if not stage and STAGE not in {*self.given, *(column.key for column in self.layout.columns)}:
            problems += self._stage_needed()
        if problems:
            raise InvalidInput(problems)
        self._reader = self._row_reader()
        self.summary = Summary()

    def rows(self) -> Iterator[ScreenedRow]:
        """Screens the rows one at a time, in the order of the file. After the last, `summary` is complete."""
        self.summary = summary = Summary()
        measures = [column.key for column in self._reader.measures]
        screener = RowScreener(self.rules, self.language, measures, self.layout.profile.pack)
        for number, cells in self._below_headings():
            tick()
            if read := self._reader.read(cells):
                row = screener.screen(number, read)
                summary.add(row)
                yield row
            else:
                summary.add_note(number)

    def sha256(self) -> str:
        self._stream.seek(0)
        digest = hashlib.sha256()
        while block := self._stream.read(1 << 16):
            digest.update(block)
        return digest.hexdigest()

    def _row_reader(self) -> RowReader:
        layout, sample = self.layout, [cells for _, cells in islice(self._below_headings(), SAMPLE)]
        if not sample:
            raise InvalidInput(Problem(say("There is no row below the headings."), self.name, layout.row))
        numbers = [column.position for column in layout.columns if column.key in self.units]
        texts = (cells[index] for cells in sample for index in numbers if index < len(cells))
        cells = CellReader(self.table, uses_decimal_commas(texts, layout.profile.decimal_mark))
        width = usual_width([len(layout.headings), *map(len, sample)])
        return RowReader(self.rules, layout, cells, self.units, self.given, width)

    def _below_headings(self) -> Rows:
        """Without empty rows, and without the headings where a file repeats them."""
        layout = self.layout
        at, heading = layout.columns[-1].position, layout.columns[-1].heading
        for number, cells in self.table.rows():
            if number > (layout.row_of_units or layout.row) and (cells[0].strip() or "".join(cells).strip()):
                is_repeated = len(cells) > at and cells[at].strip() == heading
                if not is_repeated or [" ".join(shown(cell).split()) for cell in cells] != layout.headings:
                    yield number, cells

    def _given(self, options: dict[str, str | None], problems: list[Problem]) -> dict[str, Meaning]:
        profile, given = self.layout.profile, {}
        for key, text in (profile.given | {key: text for key, text in options.items() if text}).items():
            try:
                if key in options and key not in self.rules.facts:
                    raise Unreadable(f"The rules of screening have no fact '{key}'.")
                given[key] = Vocabularies(key, self.rules, profile.spellings, profile.pack).read(text.strip())
            except Unreadable as error:
                problems.append(Problem(error.message, path=f"--{key}"))
        return given

    def _unit(self, text: str) -> Unit:
        field, unit = self.rules.measures[self.rules.pollutants[0]].field, find_unit(text[:40])
        if unit is None or not fits(unit, field):
            allowed = ", ".join(similar_units(field.unit))
            message = say("Found '{found}'.{hint} Allowed: {allowed}.", found=excerpt(text), hint="", allowed=allowed)
            raise InvalidInput(Problem(message, path="--unit"))
        return unit

    def _stage_needed(self) -> Iterator[Problem]:
        if STAGE in self.rules.facts:
            meanings = Vocabulary(STAGE, self.rules, {}).meanings
            example = next(word for word in meanings if word not in self.rules.facts[STAGE].outside)
            message = say(
                'The file does not say the stage. Give it, for example with --stage "{stage}".', stage=example
            )
            yield Problem(message, self.name, self.layout.row)
