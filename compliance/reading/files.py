"""Bytes from a file, and text from bytes however they were saved."""

import codecs
from os import stat_result
from pathlib import Path
from stat import S_ISREG

from compliance.errors import InvalidInput, Problem, say

MAX_BYTES = 5_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        status = _status(path)
        if status is None or not S_ISREG(status.st_mode):
            reason = say("This is not an ordinary file.") if status else say("There is no such file.")
            raise InvalidInput(Problem(reason, str(path)))
        with path.open("rb") as file:
            data = file.read(min(limit, status.st_size) + 1)
    except (OSError, ValueError) as error:
        reason = say("The file cannot be read: {reason}.", reason=getattr(error, "strerror", error))
        raise InvalidInput(Problem(reason, str(path))) from None
    refuse_oversize(data, str(path), limit)
    return data


def _status(path: Path) -> stat_result | None:
    try:
        return path.stat()
    except (OSError, ValueError):
        if path.exists():  # which itself raises if the cause is other than that there is no such file
            raise
        return None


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


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with every kind of line end turned into one."""
    marked = encoding_of(data)
    for encoding in (marked,) if marked else ("utf-8", "cp1252"):
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            return (
                text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
            )
    raise InvalidInput(Problem(say("This is not a text file in UTF-8, UTF-16 or Windows-1252."), file))
