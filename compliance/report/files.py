"""Writes output files whole or not at all."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from compliance.dossier.loading import read_tree
from compliance.errors import InvalidInput, Problem, WriteFailed, say
from compliance.reading.files import read_bytes
from compliance.reading.tree import fold


@contextmanager
def atomic_file(path: Path) -> Iterator[BinaryIO]:
    """The file takes its name only once it is complete; until then an earlier one stays as it is."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{os.getpid()}-{target.name[:50]}.part")
    try:
        if os.path.lexists(target) and not target.is_file():
            raise InvalidInput(Problem("This is not an ordinary file, so nothing can be written to it.", str(path)))
        with partial.open("xb") as file:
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
    shutil.copymode(old, new)


def write_atomically(path: Path, data: bytes) -> None:
    with atomic_file(path) as file:
        file.write(data)


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[str | Path]) -> None:
    existing = {os.path.realpath(path): path for path in outputs if os.path.lexists(path)}
    for source in inputs if existing else ():
        if output := existing.get(os.path.realpath(source)):
            raise InvalidInput(
                Problem("This is one of the input files. Choose another name for the output.", str(output))
            )


def refuse_replacing_dossiers(outputs: Iterable[Path]) -> None:
    """A report may replace an earlier report, but not a dossier that happens to have its name."""
    for path in outputs:
        if path.suffix.lower() in (".json", ".xlsx") and path.is_file():
            try:
                keys = read_tree(read_bytes(path), str(path), []).value
            except InvalidInput:
                continue
            if type(keys) is dict and not {"vehicle", "regulation"}.isdisjoint(map(fold, keys)):
                raise InvalidInput(Problem("This file is a dossier. Choose another name for the output.", str(path)))
