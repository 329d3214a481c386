"""The rows of a CSV file however it was saved, one at a time."""

import codecs
import csv
from collections import deque
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from compliance.errors import InvalidInput, Problem, say
from compliance.reading.files import encoding_of, unified

DELIMITERS = ",;\t|"
BLOCK = 1 << 16
MAX_LINE = 100_000
MAX_LINES_IN_A_ROW = 30


class BrokenRow(list[str]):
    """A row with a quotation mark that is never closed. Its cells may stand in the wrong columns."""


def text_encoding(stream: BinaryIO) -> str:
    """UTF-16 if the start says so, UTF-8 if the whole file is, else Windows-1252."""
    stream.seek(0)
    if marked := encoding_of(stream.read(4)):
        return marked
    stream.seek(0)
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        while block := stream.read(BLOCK):
            decoder.decode(block)
        decoder.decode(b"", final=True)
    except UnicodeError:
        return "cp1252"
    return "utf-8"


def read_rows(stream: BinaryIO, file: str, encoding: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with its number as a spreadsheet shows it: a line break inside quotes starts no new row."""
    lines = _lines(stream, file, encoding)
    ahead: deque[str] = deque()
    number = width = 0
    while (line := ahead.popleft() if ahead else next(lines, None)) is not None:
        number += 1
        if '"' not in line:
            cells = line.split(delimiter)
        else:
            cells = _parsed(line, delimiter) or _continued(line, ahead, lines, delimiter, width)
        if len(cells) > width and type(cells) is list:
            width = len(cells)
        yield number, cells


def _lines(stream: BinaryIO, file: str, encoding: str) -> Iterator[str]:
    stream.seek(0)
    decoder = codecs.getincrementaldecoder(encoding)(errors="replace")
    rest = ""
    for block in chain(iter(lambda: stream.read(BLOCK), b""), [b""]):
        text = rest + decoder.decode(block, final=not block)
        if text.count("\0") > len(text) // 20:  # fixed-width exports leave a few
            raise InvalidInput(Problem(say("This is not a text file in UTF-8, UTF-16 or Windows-1252."), file))
        whole = text.rstrip("\r") if block else text.rstrip("\x1a")  # the next block may finish a line end
        *lines, rest = unified(whole).replace("\ufeff", "").replace("\0", " ").split("\n")
        if len(rest) > MAX_LINE:
            message = say("A line is longer than the {limit} characters allowed.", limit=MAX_LINE)
            raise InvalidInput(Problem(message, file))
        rest += text[len(whole) :] if block else ""
        yield from lines
    if rest:
        yield rest


def _parsed(text: str, delimiter: str) -> list[str] | None:
    """None if a quoted cell is still open at the end."""
    reader = csv.reader((text, ""), delimiter=delimiter, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    return cells if reader.line_num == 1 else None


def _continued(first: str, ahead: deque[str], lines: Iterator[str], delimiter: str, width: int) -> list[str]:
    """A row that goes on in the next lines, unless those are rows themselves: a stray quote must not swallow them."""
    text = first
    for position in range(MAX_LINES_IN_A_ROW):
        if position == len(ahead):
            if (line := next(lines, None)) is None:
                break
            ahead.append(line)
        line = ahead[position]
        if width > 1 and first.count(delimiter) + line.count(delimiter) > 3 * width // 2:
            break
        text += "\n" + line
        if cells := _parsed(text, delimiter):
            for _ in range(position + 1):
                ahead.popleft()
            return cells
    return BrokenRow(first.split(delimiter))
