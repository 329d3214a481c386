"""Checks many dossiers on all cores, in the order given. One bad file or a crashed worker loses no other result."""

import os
import re
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from dataclasses import astuple, dataclass
from datetime import date
from functools import cached_property, partial
from itertools import islice
from pathlib import Path

from compliance.api import check, load_rules
from compliance.dossier.decisions import FILE_KEYS
from compliance.dossier.loading import read_tree
from compliance.dossier.recognition import DOSSIER_KEYS
from compliance.engine.result import Result
from compliance.errors import InvalidInput, InvalidRules, Problem, say
from compliance.reading.files import encoding_of, open_file, read_bytes
from compliance.reading.tree import fold
from compliance.report import render
from compliance.report.index import Checked, index_row
from compliance.rulebook.folders import Rulebook
from compliance.watching import Abandoned

__all__ = ["Checked", "Job", "check_many", "check_one", "dossiers_in", "refuse_replacing_dossiers"]

ENDINGS = (
    ".yaml",
    ".yml",
    ".json",
    ".xml",
    ".xlsx",
    ".xlsm",
    ".xls",
)  # the last is refused with advice, not passed over
PARALLEL_FROM = 24  # below this many dossiers, starting workers costs more than it saves
CHUNK = 16  # dossiers that are sent to a worker in one message

_STORED_RESULT = re.compile(r'[\s\[]*\{\s*"format": ?1,\s*"dossier":|(<\?xml[^>]*>)?\s*<testsuites?\b')
_DOSSIER_KEY = re.compile(rf'(?:{"|".join(DOSSIER_KEYS)})"?:')


@dataclass(frozen=True)
class Job:
    formats: tuple[str, ...]
    rules: Path | None = None
    drafts: tuple[Path, ...] = ()
    as_of: date | None = None
    lang: str = "en"
    confine: Path | None = None
    decisions: Path | None = None
    under: str | None = None
    summary: bool = False
    book: str | None = None

    @cached_property
    def rulebook(self) -> Rulebook:
        return load_rules(self.rules, self.drafts)

    def __reduce__(self) -> tuple[type["Job"], tuple[object, ...]]:
        """A worker that is not forked loads the rules itself."""
        return Job, astuple(self)


def dossiers_in(paths: Iterable[Path], leave_out: Path | None = None) -> list[Path]:
    """Files as given. Of a folder, every dossier in it and below; what is plainly something else is passed over."""
    found: list[Path] = []
    for path in paths:
        if not path.is_dir():
            found.append(path)
            continue
        inside = sorted(_dossiers_below(path, os.path.realpath(leave_out) if leave_out else None))
        if not inside:
            raise InvalidInput(Problem(f"The folder holds no dossier ({', '.join(ENDINGS)}).", str(path)))
        found += inside
    return found


def _dossiers_below(top: Path, leave_out: str | None) -> Iterator[Path]:
    """What cannot be read, be it a folder or a pipe, is listed too: it is then reported, not overlooked."""
    unreadable: list[OSError] = []
    for folder, folders, names in os.walk(top, onerror=unreadable.append):
        folders[:] = [name for name in folders if name[0] != "." and os.path.realpath(Path(folder, name)) != leave_out]
        files = (Path(folder, name) for name in names if not name.startswith((".", "~$")))
        yield from (file for file in files if file.suffix.lower() in ENDINGS and not _is_part_or_result(file))
    yield from (Path(error.filename) for error in unreadable)


def _is_part_or_result(file: Path) -> bool:
    """A stored result, decisions, or a fuel analysis: that has the key `fuel`, and none that marks a dossier."""
    start = _start_of(file)
    if _STORED_RESULT.match(start):
        return True
    if file.suffix.lower().startswith((".xls", ".xml")) or _DOSSIER_KEY.search(start):
        return False
    keys = _own_keys(file)
    return keys.isdisjoint(DOSSIER_KEYS) and ("fuel" in keys or keys >= set(map(fold, FILE_KEYS)))


def refuse_replacing_dossiers(outputs: Iterable[Path]) -> None:
    """A report may replace an earlier report, but not a dossier that happens to have its name."""
    for path in outputs:
        if path.suffix.lower() not in (".json", ".xlsx", ".xml") or _STORED_RESULT.match(_start_of(path)):
            continue
        is_message = path.suffix.lower() == ".xml" and "<" in _start_of(path)
        if is_message or not _own_keys(path).isdisjoint(DOSSIER_KEYS):
            raise InvalidInput(Problem("This file is a dossier. Choose another name for the output.", str(path)))


def _start_of(file: Path) -> str:
    try:
        with open_file(file) as opened:
            data = opened.read(2000)
    except (OSError, InvalidInput):
        return ""
    return data.decode(encoding_of(data) or "utf-8", "ignore")


def _own_keys(file: Path) -> set[str]:
    try:
        tree = read_tree(read_bytes(file), str(file), []).value
    except InvalidInput:
        return set()
    return set(map(fold, tree)) if type(tree) is dict else set()


def check_many(files: list[Path], job: Job, workers: int | None = None) -> Generator[Checked, None, None]:
    """Closing the generator ends its workers."""
    workers = workers or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
    if workers == 1 or len(files) < PARALLEL_FROM:
        return (check_one(file, job) for file in files)
    return _in_workers(files, job, min(workers, len(files) // CHUNK + 1))


def check_one(file: Path, job: Job) -> Checked:
    try:
        result = check(
            file,
            rules=job.rulebook,
            as_of=job.as_of,
            lang=job.lang,
            confine=job.confine,
            decisions=job.decisions,
            under=job.under,
        )
        return _checked(result, job)
    except InvalidRules as error:
        return _checked(Result(str(file), "invalid", errors=error.problems), job)
    except (InvalidInput, Abandoned):
        raise
    except Exception as error:
        if os.environ.get("COMPLIANCE_TRACEBACK"):
            raise
        return _failed(file, job, f"{type(error).__name__}: {error}")


def _failed(file: Path, job: Job, reason: str) -> Checked:
    message = say("The program failed ({reason}). This says nothing about the dossier.", reason=reason)
    return _checked(Result(str(file), "error", errors=(Problem(message, str(file)),)), job)


def _checked(result: Result, job: Job) -> Checked:
    row = index_row(result)
    named = (*row.named, str(job.decisions)) if job.decisions else row.named
    reports = {format: render(result, format, summary=job.summary, book=job.book) for format in job.formats}
    return row._replace(named=named, reports=reports)


_job_of_worker: list[Job] = []


def _check_chunk(files: list[Path]) -> list[Checked]:
    return [check_one(file, _job_of_worker[0]) for file in files]


def _take_on(job: Job) -> None:
    _job_of_worker[:] = [job]


def _in_workers(files: list[Path], job: Job, workers: int) -> Generator[Checked, None, None]:
    from concurrent.futures import BrokenExecutor

    from compliance.workers import worker_pool

    pool = partial(worker_pool, prepare=partial(_take_on, job))
    yield check_one(files[0], job)  # here first, so that forked workers find the rules loaded
    done = 1
    while done < len(files):
        chunks = (files[first : first + CHUNK] for first in range(done, len(files), CHUNK))
        try:
            with pool(workers) as executor:
                # Only a few chunks are under way at once, so memory does not grow with the number of dossiers.
                pending = deque(executor.submit(_check_chunk, chunk) for chunk in islice(chunks, 3 * workers))
                while pending:
                    for checked in pending.popleft().result():
                        done += 1
                        yield checked
                    pending.extend(executor.submit(_check_chunk, chunk) for chunk in islice(chunks, 1))
        except BrokenExecutor:
            # One of the dossiers under way stopped its worker. Each is tried in a process of its own.
            for file in files[done : done + CHUNK]:
                done += 1
                try:
                    with pool(1) as alone:
                        yield alone.submit(_check_chunk, [file]).result()[0]
                except BrokenExecutor:
                    yield _failed(file, job, "its worker process stopped")
