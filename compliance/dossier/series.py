"""A CSV file beside the dossier, against the columns that its input declares."""

from compliance.errors import InvalidInput, Problem, say, suggestion
from compliance.reading.columns import read_columns
from compliance.reading.files import encoding_of
from compliance.values.fields import Field, fold
from compliance.values.records import Record
from compliance.values.units import similar_units


def series_record(data: bytes, file: str, field: Field, prefix: str, problems: list[Problem]) -> Record | None:
    start = fold(data[:10_000].decode(encoding_of(data) or "utf-8", "ignore"))
    if not any(f"{fold(key)}[" in start for key in field.fields):  # it may be private, so nothing of it is quoted
        example = next(f"{column.key} [{column.unit.symbol}]" for column in field.fields.values())
        raise InvalidInput(
            Problem(say("It is not what belongs here: expected a heading such as '{key}'.", key=example))
        )
    from compliance.values.columns import converted

    try:
        columns = read_columns(data, file)
    except InvalidInput as error:
        problems += error.problems
        return None
    record = Record(field, prefix, {})
    for name, series in columns.items():
        declared = field.by_spelling.get(fold(name))
        if declared is None or declared.key in record.values:
            said = {"key": name, "hint": suggestion(name, field.fields), "allowed": ", ".join(field.fields)}
            problems.append(
                Problem(say("Unknown key '{key}'.{hint} Allowed: {allowed}.", **said), file, path=prefix[:-1])
            )
        elif series.unit.family != declared.unit.family:
            said = {"found": series.unit.symbol, "allowed": ", ".join(similar_units(declared.unit))}
            message = say("Found '{found}'. It needs one of these units: {allowed}.", **said)
            problems.append(Problem(message, file, path=prefix + declared.key))
        else:
            record.values[declared.key] = converted(series, declared.unit)
    return record
