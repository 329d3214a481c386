"""A CSV file beside the dossier, against the columns that its input declares."""

from compliance.dossier.scalars import keep_within_bounds, unit_for
from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say, suggestion
from compliance.reading.columns import heading_names, read_columns
from compliance.values.fields import Field, fold
from compliance.values.records import Record
from compliance.values.series import Series


def series_record(data: bytes, file: str, field: Field, prefix: str, problems: list[Problem]) -> Record | None:
    if not any(fold(name) in field.by_spelling for name in heading_names(data, file)):
        # It may be private, so nothing of it is quoted.
        example = next(iter(field.headings), "")
        raise InvalidInput(
            Problem(say("It is not what belongs here: expected a heading such as '{key}'.", key=example))
        )
    try:
        columns, lines = read_columns(data, file)
    except InvalidInput as error:
        problems += error.problems
        return None
    record, named = Record(field, prefix, {}), set[str]()
    for name, series in columns.items():
        declared = field.by_spelling.get(fold(name))
        if declared is None:
            said = {"key": excerpt(name), "hint": suggestion(name, field.fields), "allowed": ", ".join(field.fields)}
            message = say("Unknown key '{key}'.{hint} Allowed: {allowed}.", **said)
            problems.append(Problem(message, file, path=prefix[:-1]))
        elif declared.key in named:
            message = say("Found '{found}'. Write a new name, then its unit in [ ].", found=excerpt(name))
            problems.append(Problem(message, file, path=prefix[:-1]))
        else:
            named.add(declared.key)
            try:
                record.values[declared.key] = _as_declared(series, declared, lines)
            except InvalidInput as error:
                problems += [
                    Problem(each.message, file, each.line, path=prefix + declared.key) for each in error.problems
                ]
    for needed in (column for column in field.defaulted if column.declared.required and column.key not in named):
        message = say("The key '{key}' ({label}) is needed.", key=needed.key, label=say(needed.label))
        problems.append(Problem(message, file, path=prefix + needed.key))
    return record


def _as_declared(series: Series, field: Field, lines: list[int]) -> Series:
    """In its declared unit. Its lowest and its highest sample must be possible."""
    from compliance.values.columns import converted, quantity_of

    line = None
    try:
        unit = unit_for(field, series.unit.symbol, series.unit.symbol or "[ ]")
        series = converted(series.with_unit(unit), field.kept_in(unit))
        for position in (int(series.data.argmin()), int(series.data.argmax())):
            line = lines[position]
            keep_within_bounds(field, quantity_of(series, series.data.item(position)))
    except Unreadable as error:
        raise InvalidInput(Problem(error.message, line=line)) from None
    return series
