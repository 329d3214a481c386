"""Finds a register's heading row, the profile that fits it, and the unit of each column."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from compliance.errors import Problem, excerpt, say
from compliance.reading.cells import column_letters
from compliance.screening.models import FUEL, NAME, Profile
from compliance.screening.profiles import fits
from compliance.screening.rules import ScreeningRules
from compliance.screening.vocabulary import fold
from compliance.values.units import PLAIN, Unit, find_unit, similar_units

_BRACKETED = re.compile(r"(.*\S)\s*[\[(]([^\[\]()]+)[\])]")
_TRAILING = re.compile(r"(.*?)[\s,_]+(?:in |en )?([^\s,_]*/\s?(?:100 ?)?[^\s_]+|kg)", re.IGNORECASE)


class Column(NamedTuple):
    key: str
    position: int
    heading: str
    stated_unit: str | None  # as the heading spells it

    @property
    def letters(self) -> str:
        return column_letters(self.position)


class Layout(NamedTuple):
    profile: Profile
    row: int
    headings: list[str]
    columns: list[Column]
    row_of_units: int | None = None

    def is_complete(self, rules: ScreeningRules) -> bool:
        keys = {column.key for column in self.columns}
        return (FUEL in keys or FUEL in self.profile.given) and not keys.isdisjoint(rules.pollutants)


def layouts_of(row: int, cells: list[str], profiles: Sequence[Profile], rules: ScreeningRules) -> Iterator[Layout]:
    """The row taken as the headings of each profile."""
    headings, numbers = [" ".join(cell[:300].split()) for cell in cells], rules.numbers
    readings = [list(_readings(heading)) for heading in headings]
    for profile in profiles:
        keys = {fold(heading): key for key, spelt in profile.columns.items() for heading in spelt}
        columns = []
        passed_over = set(map(fold, profile.passed_over))
        for index, options in (each for each in enumerate(readings) if each[1][0][0] not in passed_over):
            stated = next((unit for _, unit in options if unit and find_unit(unit)), None)
            for name, unit in options:
                if name in keys and (unit is None or keys[name] in numbers):
                    columns.append(Column(keys[name], index, headings[index], unit or stated))
                    break
        yield Layout(profile, row, headings, columns)


def _readings(heading: str) -> Iterator[tuple[str, str | None]]:
    """The heading as a whole, then as a name with a unit after it."""
    yield fold(heading), None
    if match := _BRACKETED.fullmatch(heading) or _TRAILING.fullmatch(heading):
        yield fold(match[1]), match[2]


def with_row_of_units(layout: Layout, row: int, cells: list[str], rules: ScreeningRules) -> Layout:
    """Takes in the row below the headings if it holds units, not a vehicle."""
    numbers = rules.numbers
    # A heading that is merged over both rows stands in both.
    cells = ["" if " ".join(cell.split()) in layout.headings[at : at + 1] else cell for at, cell in enumerate(cells)]
    below = {column: "".join(cells[column.position : column.position + 1]).strip(" []()") for column in layout.columns}
    units = {
        column: text for column, text in below.items() if column.key in numbers and find_unit(text) not in (None, PLAIN)
    }
    is_vehicle = any(
        text[:1].isdigit() and column not in units if column.key in numbers else column.key == FUEL and fold(text)
        for column, text in below.items()
    )
    if is_vehicle or (not units and any(text for column, text in below.items() if column.key == NAME)):
        return layout
    columns = []
    for column in layout.columns:
        unit = units.get(column) or (below[column] if re.fullmatch(r"\w*g/\w+", below[column]) else None)
        if unit and column.stated_unit and find_unit(unit) is not find_unit(column.stated_unit):
            unit = f"{column.stated_unit} or {unit}"  # no unit, so the column is refused
        columns.append(column._replace(stated_unit=unit or column.stated_unit))
    return layout._replace(columns=columns, row_of_units=row)


def repeated_columns(layout: Layout, file: str) -> Iterator[Problem]:
    seen: dict[str, Column] = {}
    for column in layout.columns:
        first = seen.setdefault(column.key, column)
        if first is not column and column.key != NAME:
            message = say(
                "The columns {first} ('{one}') and {second} ('{other}') hold the same thing. Rename one of them.",
                first=first.letters,
                one=excerpt(first.heading),
                second=column.letters,
                other=excerpt(column.heading),
            )
            yield Problem(message, file, layout.row)


def unread_results(layout: Layout, rules: ScreeningRules) -> Iterator[str]:
    """The headings of other columns that are named like a pollutant, or have the unit of one."""
    read, pollutants = {column.position for column in layout.columns}, tuple(map(fold, rules.pollutants))
    for heading in (heading for at, heading in enumerate(layout.headings) if at not in read):
        units = [unit for _, text in _readings(heading) if text and (unit := find_unit(text))]
        has_unit = any(fits(unit, rules.measures[key].field) for unit in units for key in rules.pollutants)
        if has_unit or any(word in pollutants for word in re.findall(r"[^\W_]+", heading.casefold())):
            yield heading


def column_units(
    layout: Layout, option: Unit | None, rules: ScreeningRules, file: str, problems: list[Problem]
) -> dict[str, Unit]:
    """The heading's unit, else for a pollutant that of --unit, else the profile's. None is ever guessed."""
    numbers, units, unsaid = rules.numbers, {}, []
    for column in (column for column in layout.columns if column.key in numbers):
        field, unit = numbers[column.key], find_unit(layout.profile.units.get(column.key, "?"))
        takes_option = column.key in rules.pollutants and not field.declared.bare
        if column.stated_unit:
            unit = find_unit(column.stated_unit)
        elif takes_option and option:
            unit = option
        elif unit is None and takes_option:
            unsaid.append(column)
            continue
        elif unit is None and field.declared.bare:
            unit = field.unit
        if unit and unit is not PLAIN and fits(unit, field):
            units[column.key] = unit
        else:
            allowed = [own.symbol for own in field.units] if len(field.units) > 1 else similar_units(field.unit)
            message = say(
                "Column {column} ('{heading}') needs one of these units in its heading: {allowed}.",
                column=column.letters,
                heading=excerpt(column.heading),
                allowed=", ".join(allowed),
            )
            problems.append(Problem(message, file, layout.row))
    if unsaid:
        message = say(
            "The file does not say the unit of {columns}. Give it, for example with --unit {unit}.",
            columns=", ".join(f"'{excerpt(column.heading)}'" for column in unsaid),
            unit=numbers[unsaid[0].key].unit.symbol,
        )
        problems.append(Problem(message, file, layout.row))
    return units
