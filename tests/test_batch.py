"""Dossiers that are checked together give what each gives alone."""

import multiprocessing
import os

import pytest
from conftest import EXAMPLES

from compliance import batch, check, render
from compliance.report import FORMATS

DOSSIERS = sorted([*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("columns/*.yaml")])
PASSES, OPEN = EXAMPLES / "columns" / "12-electric.yaml", EXAMPLES / "half-finished.yaml"
WITH_A_PLOT = EXAMPLES / "wltp" / "petrol-family.yaml"


def verdicts(files, workers=1):
    return [checked.verdict for checked in batch.check_many(files, batch.Job(("jsonl",)), workers)]


def test_workers_give_the_same_reports_in_the_same_order():
    job, files = batch.Job(("json",)), DOSSIERS * 2
    assert list(batch.check_many(files, job, workers=2)) == [batch.check_one(file, job) for file in files]


@pytest.mark.parametrize("summary", [False, True])
@pytest.mark.parametrize("format", sorted(FORMATS.keys() - {"pdf"}))
def test_a_folder_gives_the_reports_of_the_library(format, summary):
    files = [WITH_A_PLOT, EXAMPLES / "h2ng-member.yaml", OPEN, EXAMPLES / "absent.yaml"]
    reports = [checked.reports[format] for checked in batch.check_many(files, batch.Job((format,), summary=summary))]
    assert reports == [render(check(file), format, summary=summary) for file in files]


def test_a_dossier_that_cannot_be_read_or_judged_spoils_no_other(tmp_path):
    too_early = tmp_path / "early.yaml"
    too_early.write_text(PASSES.read_text(encoding="utf-8").replace("date: 2013", "date: 1990"), encoding="utf-8")
    assert verdicts([PASSES, tmp_path / "absent.yaml", OPEN]) == ["pass", "invalid", "incomplete"]
    assert verdicts([PASSES, too_early, OPEN]) == ["pass", "invalid", "incomplete"]


@pytest.mark.parametrize("stage", ["load_dossier", "check", "render"])
def test_a_fault_of_the_program_in_any_stage_spoils_no_other(monkeypatch, stage):
    real = getattr(batch, stage)

    def faulty(given, *arguments, **options):
        is_its_turn = str(getattr(given, "file", given)) == str(OPEN) and getattr(given, "verdict", "") != "error"
        return 1 / 0 if is_its_turn else real(given, *arguments, **options)

    monkeypatch.delenv("COMPLIANCE_TRACEBACK", raising=False)
    monkeypatch.setattr(batch, "READING_TIME", float("inf"))
    monkeypatch.setattr(batch, stage, faulty)
    assert verdicts([PASSES, OPEN, PASSES]) == ["pass", "error", "pass"]


@pytest.mark.parametrize(("reading_time", "in_memory"), [(float("inf"), batch.CHUNK), (-1, 1)])
def test_dossiers_that_are_slow_to_read_are_not_held_together(monkeypatch, reading_time, in_memory):
    read, real = [], batch.load_dossier
    monkeypatch.setattr(batch, "READING_TIME", reading_time)
    monkeypatch.setattr(batch, "load_dossier", lambda file, **options: read.append(file) or real(file, **options))
    next(batch.check_many([PASSES] * 40, batch.Job(("jsonl",)), workers=1))
    assert len(read) == in_memory


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the stand-in for a crash reaches only forked workers"
)
def test_a_crashed_worker_loses_no_other_result(monkeypatch, tmp_path):
    fatal = tmp_path / "fatal.yaml"

    def crashing(real):
        return lambda file, **options: os._exit(9) if file == fatal else real(file, **options)

    monkeypatch.setattr(batch, "load_dossier", crashing(batch.load_dossier))
    found = verdicts([PASSES] * 30 + [fatal] + [OPEN] * 10, workers=2)
    assert found == ["pass"] * 30 + ["error"] + ["incomplete"] * 10
