"""Series from a CSV file whose headings give each column's name and unit, as `speed [km/h]`."""

import io
import re
from collections.abc import Sequence

from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say
from compliance.reading.delimited import read_rows, text_encoding
from compliance.values.series import Series
from compliance.values.units import Unit, unit_named

_HEADING = re.compile(r"\s*([^\[\]]*?)\s*(?:\[([^\[\]]*)\])?\s*")


def read_columns(data: bytes, file: str) -> dict[str, Series]:
    """Lines that start with # are comments. With semicolons between the cells, a comma is a decimal mark."""
    stream = io.BytesIO(data)
    encoding = text_encoding(stream)
    lines = (line for line in data.decode(encoding, "replace").splitlines() if line.strip() and line[0] != "#")
    delimiter = max(",;\t", key=next(lines, "").count)
    rows = [row for row in read_rows(stream, file, encoding, delimiter) if "".join(row[1]).strip()[:1] not in ("", "#")]
    if len(rows) < 2:
        raise InvalidInput(Problem(say("A series needs a line of headings and a line of values."), file))
    (first, headings), *body = rows
    for number, cells in body:
        if "".join(cells[len(headings) :]).strip():
            raise InvalidInput(Problem(say("This line has more cells than there are headings."), file, number))
    columns: dict[str, Series] = {}
    for at, heading in enumerate(headings):
        texts = [cells[at] if at < len(cells) else "" for _, cells in body]
        if heading.strip() or "".join(texts).strip():
            name, unit = _name_and_unit(heading, columns, Problem("", file, first))
            columns[name] = column_of(texts, unit, [number for number, _ in body], Problem("", file, path=name))
    return columns


def _name_and_unit(heading: str, earlier: dict[str, Series], place: Problem) -> tuple[str, Unit]:
    match = _HEADING.fullmatch(heading)
    try:
        if not match or not match[1] or match[1] in earlier:
            raise Unreadable(say("Found '{found}'. Write a new name, then its unit in [ ].", found=excerpt(heading)))
        return match[1], unit_named(match[2] or "")
    except Unreadable as error:
        raise InvalidInput(Problem(error.message, place.file, place.line)) from None


def column_of(texts: Sequence[str], unit: Unit, lines: Sequence[int], place: Problem) -> Series:
    from compliance.values.columns import typed_column

    try:
        return typed_column([text.replace(",", ".") for text in texts], unit)
    except ValueError:
        line, text = next(pair for pair in zip(lines, texts, strict=True) if not _NUMBER.fullmatch(pair[1]))
        message = say("Found '{found}', which is not a number.", found=excerpt(text))
        raise InvalidInput(Problem(message, place.file, line, path=place.path)) from None


_NUMBER = re.compile(r"\s*[-+]?([0-9]{1,40}[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]{1,2})?\s*")
