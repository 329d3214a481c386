"""Checks many dossiers on all cores, in the order given. One bad file or a crashed worker loses no other result."""

import gc
import os
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import astuple, dataclass
from datetime import date
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from compliance.api import check, load_rules
from compliance.engine.result import OPEN_STATUSES, Result, Verdict
from compliance.errors import InvalidInput, InvalidRules, Problem, say
from compliance.report import render
from compliance.report.view import problem_text
from compliance.rulebook.folders import Rulebook

if TYPE_CHECKING:
    from concurrent.futures import Future

ENDINGS = (".yaml", ".yml", ".json", ".xlsx", ".xlsm", ".xls")  # the last is refused with advice, not passed over
PARALLEL_FROM = 24  # below this many dossiers, starting workers costs more than it saves
CHUNK = 16  # dossiers that are sent to a worker in one message


@dataclass(frozen=True)
class Job:
    formats: tuple[str, ...]
    rules: Path | None = None
    drafts: tuple[Path, ...] = ()
    as_of: date | None = None
    lang: str = "en"
    confine: Path | None = None

    @cached_property
    def rulebook(self) -> Rulebook:
        return load_rules(self.rules, self.drafts)

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker that is not forked loads the rules itself."""
        return Job, astuple(self)


class Checked(NamedTuple):
    """What is kept of a result once its reports are made."""

    file: str
    id: str | None
    verdict: Verdict
    counts: tuple[int, ...]  # of each open status
    first: str  # the first thing to deal with
    errors: tuple[str, ...]
    named: tuple[str, ...]  # the files that the dossier names
    reports: dict[str, bytes]


def dossiers_in(paths: Iterable[Path], leave_out: Path | None = None) -> list[Path]:
    """Files as given. Of a folder, every dossier in it and below; what is plainly something else is passed over."""
    found: list[Path] = []
    for path in paths:
        if not path.is_dir():
            found.append(path)
            continue
        inside = [
            file
            for file in sorted(path.rglob("*"))
            if file.suffix.lower() in ENDINGS
            and not any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
            and not (
                leave_out
                and leave_out.resolve() != path.resolve()
                and file.resolve().is_relative_to(leave_out.resolve())
            )
            and not _is_part_or_result(file)
        ]
        if not inside:
            raise InvalidInput(Problem(f"The folder holds no dossier ({', '.join(ENDINGS)}).", str(path)))
        found += inside
    return found


def _is_part_or_result(file: Path) -> bool:
    """A fuel analysis that dossiers name starts with its `fuel`; a stored result with its format and dossier."""
    try:
        with file.open("rb") as opened:
            lines = [line for line in opened.read(2000).splitlines() if line.strip() and not line.startswith(b"#")]
    except OSError:
        return False
    return b" ".join(b" ".join(lines[:3]).split()).startswith((b"fuel:", b'{ "format": 1, "dossier":'))


def check_many(files: list[Path], job: Job, workers: int | None = None) -> Iterator[Checked]:
    workers = workers or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
    if workers == 1 or len(files) < PARALLEL_FROM:
        return (check_one(file, job) for file in files)
    return _in_workers(files, job, workers)


def _chunks(files: list[Path], start: int = 0) -> Iterator[list[Path]]:
    return (files[first : first + CHUNK] for first in range(start, len(files), CHUNK))


def check_one(file: Path, job: Job) -> Checked:
    try:
        return _checked(check(file, rules=job.rulebook, as_of=job.as_of, lang=job.lang, confine=job.confine), job)
    except InvalidRules as error:
        return _checked(Result(str(file), "invalid", errors=error.problems), job)
    except InvalidInput:
        raise
    except Exception as error:
        if os.environ.get("COMPLIANCE_TRACEBACK"):
            raise
        return _failed(file, job, f"{type(error).__name__}: {error}")


def _failed(file: Path, job: Job, reason: str) -> Checked:
    problem = Problem(
        say("The program failed ({reason}). This says nothing about the dossier.", reason=reason), str(file)
    )
    return _checked(Result(str(file), "error", errors=(problem,)), job)


def _checked(result: Result, job: Job) -> Checked:
    still_open = [result.with_status(status) for status in OPEN_STATUSES]
    first = [f"{found[0].caption}: {found[0].message}" for found in still_open if found]
    first += [result.language(problem.message) for problem in result.errors]
    return Checked(
        result.file,
        result.id,
        result.verdict,
        tuple(map(len, still_open)),
        first[0] if first else "",
        tuple(problem_text(problem, result.language) for problem in result.errors),
        tuple(result.dossier.part_paths) if result.dossier else (),
        {format: render(result, format) for format in job.formats},
    )


_job_of_worker: list[Job] = []


def _check_chunk(files: list[Path]) -> list[Checked]:
    return [check_one(file, _job_of_worker[0]) for file in files]


def _start_worker(job: Job, gc_thresholds: tuple[int, int, int]) -> None:
    gc.set_threshold(*gc_thresholds)  # a worker that is not forked would have the defaults
    _job_of_worker[:] = [job]


def _in_workers(files: list[Path], job: Job, workers: int) -> Iterator[Checked]:
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    def pool(size: int) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(size, initializer=_start_worker, initargs=(job, gc.get_threshold()))

    yield check_one(files[0], job)  # here first, so that forked workers find the rules loaded
    done = 1
    while done < len(files):
        chunks = _chunks(files, done)
        pending: deque[Future[list[Checked]]] = deque()
        try:
            with pool(workers) as executor:
                # Only a few chunks are under way at once, so memory does not grow with the number of dossiers.
                pending.extend(executor.submit(_check_chunk, chunk) for chunk in islice(chunks, 3 * workers))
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
