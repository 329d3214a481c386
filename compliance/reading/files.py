"""Bytes from a file, and text from bytes however they were saved."""

import codecs
import os
from pathlib import Path
from typing import BinaryIO

from compliance.errors import InvalidInput, Problem, say

MAX_BYTES = 5_000_000
MAX_RECORDED = 200_000_000  # bytes, of all the recordings that a dossier names
SERIES_ENDINGS = (".csv", ".tsv", ".txt")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def open_file(path: Path) -> BinaryIO:
    """Only an ordinary file: reading a pipe or a device might never end."""
    try:
        if path.is_file():
            return path.open("rb")
        reason = say("This is not an ordinary file.") if path.exists() else say("There is no such file.")
    except (OSError, ValueError) as error:
        raise _unreadable(error, path) from None
    raise InvalidInput(Problem(reason, str(path)))


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    with open_file(path) as file:
        try:
            data = file.read(min(limit, os.fstat(file.fileno()).st_size) + 1)
        except OSError as error:
            raise _unreadable(error, path) from None
    refuse_oversize(data, str(path), limit)
    return data


def size_limit(file: str) -> int:
    """On reading it at all. What proves to be no recording must then keep to the dossier's budget."""
    return MAX_RECORDED if file.lower().endswith(SERIES_ENDINGS) else MAX_BYTES


def _unreadable(error: Exception, path: Path) -> InvalidInput:
    reason = say("The file cannot be read: {reason}.", reason=getattr(error, "strerror", error))
    return InvalidInput(Problem(reason, str(path)))


def refuse_oversize(data: bytes, file: str, limit: int = MAX_BYTES) -> None:
    if len(data) > limit:
        raise InvalidInput(Problem(say("The file is larger than the {size} MB allowed.", size=limit // 10**6), file))


def encoding_of(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away, if they do."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if len(start) >= 2 and (start[0] == 0) != (start[1] == 0):
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return None


def is_xml(data: bytes, file: str) -> bool:
    start = data[:200].decode(encoding_of(data) or "utf-8", "ignore")
    return file.lower().endswith(".xml") or start.lstrip().startswith("<?xml")


def unified(text: str) -> str:
    """With every kind of line end turned into one."""
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252."""
    marked = encoding_of(data)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            return unified(text).lstrip("\ufeff").rstrip("\x1a")
    raise InvalidInput(Problem(say("This is not a text file in UTF-8, UTF-16 or Windows-1252."), file))
