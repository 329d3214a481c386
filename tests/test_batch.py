"""Dossiers that are checked together give what each gives alone."""

import multiprocessing
import os

import pytest
from conftest import EXAMPLES

from compliance import batch

DOSSIERS = sorted([*EXAMPLES.glob("*.yaml"), *EXAMPLES.glob("columns/*.yaml")])
PASSES, OPEN = EXAMPLES / "columns" / "12-electric.yaml", EXAMPLES / "half-finished.yaml"


def verdicts(files, workers=1):
    return [checked.verdict for checked in batch.check_many(files, batch.Job(("jsonl",)), workers)]


def test_workers_give_the_same_reports_in_the_same_order():
    job, files = batch.Job(("json",)), DOSSIERS * 2
    assert list(batch.check_many(files, job, workers=2)) == [batch.check_one(file, job) for file in files]


def test_a_dossier_that_cannot_be_read_or_judged_spoils_no_other(tmp_path):
    too_early = tmp_path / "early.yaml"
    too_early.write_text(PASSES.read_text(encoding="utf-8").replace("date: 2013", "date: 1990"), encoding="utf-8")
    assert verdicts([PASSES, tmp_path / "absent.yaml", OPEN]) == ["pass", "invalid", "incomplete"]
    assert verdicts([PASSES, too_early, OPEN]) == ["pass", "invalid", "incomplete"]


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="the stand-in for a crash reaches only forked workers"
)
def test_a_crashed_worker_loses_no_other_result(monkeypatch, tmp_path):
    fatal = tmp_path / "fatal.yaml"

    def crashing(real):
        return lambda file, **options: os._exit(9) if file == fatal else real(file, **options)

    monkeypatch.setattr(batch, "check", crashing(batch.check))
    found = verdicts([PASSES] * 30 + [fatal] + [OPEN] * 10, workers=2)
    assert found == ["pass"] * 30 + ["error"] + ["incomplete"] * 10
