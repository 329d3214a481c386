"""Writes output files whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from stat import S_IMODE
from typing import BinaryIO

from compliance.errors import InvalidInput, Problem, WriteFailed, say

BUFFER = 1 << 15  # the usual one holds only four rows of a register


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """The file takes its name only once it is complete; until then an earlier one stays as it is."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{os.getpid()}-{target.name[:50]}.part")
    try:
        if os.path.lexists(target) and not target.is_file():
            raise InvalidInput(Problem("This is not an ordinary file, so nothing can be written to it.", str(path)))
        with partial.open("xb", buffering=BUFFER) as file:
            if target.exists():
                _copy_permissions(target, partial)
            yield file
        partial.replace(target)
    except OSError as error:
        raise write_failure(error, path) from None
    finally:
        if os.path.lexists(partial):
            partial.unlink()


def write_failure(error: OSError, path: str | Path) -> InvalidInput:
    """Only a folder that does not exist is the call's fault."""
    kind = InvalidInput if isinstance(error, FileNotFoundError | NotADirectoryError) else WriteFailed
    return kind(Problem(say("The file cannot be written: {reason}.", reason=error.strerror), str(path)))


def _copy_permissions(old: Path, new: Path) -> None:
    status = old.stat()
    if hasattr(os, "chown"):
        with suppress(OSError):  # a user may give a file only to their own groups, and only root to another user
            os.chown(new, -1, status.st_gid)
            os.chown(new, status.st_uid, -1)
    new.chmod(S_IMODE(status.st_mode))


def write_atomically(path: Path, data: bytes) -> None:
    with atomic_file(path) as file:
        file.write(data)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[str | Path]) -> None:
    existing = {os.path.realpath(path): path for path in outputs if os.path.lexists(path)}
    for source in inputs if existing else ():
        if output := existing.get(os.path.realpath(source)):
            message = "This is one of the input files. Choose another name for the output."
            raise InvalidInput(Problem(message, str(output)))
