"""Checks many dossiers on all cores, in the order given. One bad file or a crashed worker loses no other result."""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from dataclasses import astuple, dataclass
from datetime import date
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from time import monotonic
from typing import TypeVar

from compliance.api import check, load_dossier, load_rules
from compliance.dossier.listing import dossiers_in, refuse_replacing_dossiers
from compliance.dossier.model import Dossier
from compliance.engine.result import Result
from compliance.errors import InvalidInput, InvalidRules, Problem, say
from compliance.report import FOR_PEOPLE, render
from compliance.report.index import Checked, index_row
from compliance.rulebook.folders import Rulebook
from compliance.watching import Abandoned, tick

__all__ = ["Checked", "Job", "check_many", "check_one", "dossiers_in", "refuse_replacing_dossiers"]

PARALLEL_FROM = 24  # below this many dossiers, starting workers costs more than it saves
CHUNK = 16  # dossiers that go through a stage together, or to a worker in one message
READING_TIME = 0.03  # seconds after which no more join them, so that large dossiers are not in memory at once

Given = TypeVar("Given")
Made = TypeVar("Made")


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


def check_many(files: list[Path], job: Job, workers: int | None = None) -> Generator[Checked, None, None]:
    """Closing the generator ends its workers."""
    workers = workers or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)
    if workers == 1 or len(files) < PARALLEL_FROM:
        return _in_stages(files, job)
    return _in_workers(files, job, min(workers, len(files) // CHUNK + 1))


def check_one(file: Path, job: Job) -> Checked:
    return next(_in_stages([file], job))


def _in_stages(files: Iterable[Path], job: Job) -> Generator[Checked, None, None]:
    """Reads a few, judges each of them alone, then reports on each. The processor's caches hold one stage at a time."""
    waiting = iter(files)
    while read := _read_a_few(waiting, job):
        results = [each if isinstance(each, Result) else _guarded(_judged, each, each.file, job) for each in read]
        for result in results:
            reported = _guarded(_checked, result, result.file, job)
            yield _checked(reported, job) if isinstance(reported, Result) else reported


def _read_a_few(waiting: Iterator[Path], job: Job) -> list[Dossier | Result]:
    read, until = [], monotonic() + READING_TIME
    for file in islice(waiting, CHUNK):
        read.append(_guarded(_read, file, str(file), job))
        if monotonic() > until:
            break
    return read


def _read(file: Path, job: Job) -> Dossier | Result:
    try:
        return load_dossier(file, rules=job.rulebook, confine=job.confine)
    except InvalidRules:
        raise
    except InvalidInput as error:
        return Result(str(file), "invalid", errors=error.problems, language=job.rulebook.language(job.lang))


def _judged(dossier: Dossier, job: Job) -> Result:
    result = check(
        dossier,
        rules=job.rulebook,
        as_of=job.as_of,
        lang=job.lang,
        confine=job.confine,
        decisions=job.decisions,
        under=job.under,
    )
    is_for_people = any(format in FOR_PEOPLE for format in job.formats)
    result.keep_only(sheets=is_for_people, plots=is_for_people and not job.summary)
    return result


def _guarded(stage: Callable[[Given, Job], Made], given: Given, file: str, job: Job) -> Made | Result:
    """What the stage makes, or else the result that says why it could not."""
    tick()
    try:
        return stage(given, job)
    except InvalidRules as error:
        return Result(file, "invalid", errors=error.problems)
    except (InvalidInput, Abandoned):
        raise
    except Exception as error:
        if os.environ.get("COMPLIANCE_TRACEBACK"):
            raise
        return _failed(file, f"{type(error).__name__}: {error}")


def _failed(file: str, reason: str) -> Result:
    message = say("The program failed ({reason}). This says nothing about the dossier.", reason=reason)
    return Result(file, "error", errors=(Problem(message, file),))


def _checked(result: Result, job: Job) -> Checked:
    row = index_row(result)
    named = (*row.named, str(job.decisions)) if job.decisions else row.named
    reports = {format: render(result, format, summary=job.summary, book=job.book) for format in job.formats}
    return row._replace(named=named, reports=reports)


_job_of_worker: list[Job] = []


def _check_chunk(files: list[Path]) -> list[Checked]:
    return list(_in_stages(files, _job_of_worker[0]))


def _take_on(job: Job) -> None:
    _job_of_worker[:] = [job]


def _in_workers(files: list[Path], job: Job, workers: int) -> Generator[Checked, None, None]:
    from concurrent.futures import BrokenExecutor

    from compliance.workers import worker_pool

    # Typst keeps threads. A forked worker lacks them, and would wait for them for ever.
    pool = partial(worker_pool, prepare=partial(_take_on, job), may_fork="pdf" not in job.formats)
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
                    yield _checked(_failed(str(file), "its worker process stopped"), job)
