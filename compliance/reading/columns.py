"""Series from a CSV file whose headings give each column's name and unit, as `speed [km/h]`."""

import io
import re
from collections.abc import Iterator, Sequence

from compliance.errors import InvalidInput, Problem, Unreadable, excerpt, say
from compliance.reading.delimited import read_rows, text_encoding
from compliance.values.numbers import ambiguity
from compliance.values.series import Series
from compliance.values.units import Unit, unit_named

Line = tuple[int, list[str]]  # its number and its cells

_NUMBER = re.compile(r"[-+]?([0-9]{1,40}([.,][0-9]{0,40})?|[.,][0-9]{1,40})([eE][-+]?[0-9]{1,2})?")
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_COMMENT = re.compile(r"#(?![#A-Z/0]+[!?]?$)")  # a spreadsheet's #N/A or #DIV/0! is a lost sample, not a comment


def heading_names(data: bytes, file: str) -> list[str]:
    _, headings = next(_lines(data, file)[0], (0, list[str]()))
    return [heading.partition("[")[0] for heading in headings]


def read_columns(data: bytes, file: str) -> tuple[dict[str, Series], list[int]]:
    """The columns by name, and the line of each sample."""
    found, delimiter = _lines(data, file)
    lines = list(found)
    if len(lines) < 2:
        raise InvalidInput(Problem(say("A series needs a line of headings and a line of values."), file))
    (first, headings), *body = lines
    for number, cells in body:
        if any(cells[len(headings) :]):
            raise InvalidInput(Problem(say("This line has more cells than there are headings."), file, number))
    columns: dict[str, Series] = {}
    numbers = [number for number, _ in body]
    has_commas = any("," in cell for _, cells in body for cell in cells)
    for at, heading in enumerate(headings):
        texts = [cells[at] if at < len(cells) else "" for _, cells in body]
        if not (heading or any(texts)):
            continue
        try:
            name, unit = _name_and_unit(heading, columns)
        except Unreadable as error:
            raise InvalidInput(Problem(error.message, file, first)) from None
        for position, message in faults_in(texts, delimiter, has_commas):
            raise InvalidInput(Problem(message, file, numbers[position], path=name))
        from compliance.values.columns import typed_column

        columns[name] = typed_column([text.replace(",", ".") for text in texts], unit)
    return columns, numbers


def _lines(data: bytes, file: str) -> tuple[Iterator[Line], str]:
    """Those that are neither empty nor a comment, and what stands between their cells."""
    stream = io.BytesIO(data)
    encoding = text_encoding(stream)
    texts = (line.lstrip('\ufeff \t"') for line in data.decode(encoding, "replace").splitlines())
    headings = next((line for line in texts if line.strip(",;\t|") and not line.startswith(("#", "sep="))), "")
    delimiter = max(";,\t|", key=headings.count)
    rows = ((number, [cell.strip() for cell in row]) for number, row in read_rows(stream, file, encoding, delimiter))
    return (row for row in rows if any(row[1]) and not _is_remark(*row)), delimiter


def _is_remark(number: int, cells: list[str]) -> bool:
    return bool(_COMMENT.match(cells[0])) or (number == 1 and cells[0].startswith("sep="))


def _name_and_unit(heading: str, earlier: dict[str, Series]) -> tuple[str, Unit]:
    name, bracket, unit = (part.strip() for part in heading.partition("["))
    if not name or name in earlier or (bracket and not unit.endswith("]")):
        raise Unreadable(say("Found '{found}'. Write a new name, then its unit in [ ].", found=excerpt(heading)))
    return name, unit_named("" if unit == "-]" else excerpt(unit[:-1]))


def faults_in(texts: Sequence[str], delimiter: str, file_has_commas: bool) -> Iterator[tuple[int, str]]:
    """A comma is a decimal mark, unless it or a point could as well be setting off thousands."""
    for position, text in enumerate(texts):
        if not _NUMBER.fullmatch(text):
            yield position, say("Found '{found}', which is not a number.", found=excerpt(text))
    commas = [text for text in texts if "," in text]
    is_mixed = file_has_commas and any("." in text for text in texts)
    if is_mixed or (commas and delimiter != ";" and all(map(_THOUSANDS.fullmatch, commas))):
        yield from ((position, ambiguity(text)) for position, text in enumerate(texts) if _THOUSANDS.fullmatch(text))
