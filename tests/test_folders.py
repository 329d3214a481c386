"""Checking a folder: odd entries, interruptions, failed writes, and what the terminal shows."""

import codecs
import json
import os
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest
import yaml
from conftest import EXAMPLES

from compliance import batch, workers
from compliance.cli import progress
from compliance.watching import Abandoned, watched_by

PASSES = EXAMPLES / "columns" / "12-electric.yaml"
COMMAND = [sys.executable, "-m", "compliance", "check"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs the pipes, signals and file names of Linux")


@pytest.fixture
def folder(cli):
    Path("in").mkdir()
    shutil.copy(PASSES, "in/a.yaml")
    shutil.copy(PASSES, "in/b.yaml")
    return Path("in")


def names_in(folder):
    return sorted(path.name for path in Path(folder).iterdir())


@pytest.mark.parametrize("options", [[], ["-o", "out"]])
def test_the_terminal_names_each_file_and_ends_with_totals(cli, folder, petrol, options):
    Path("in/c.yaml").write_text(yaml.safe_dump(petrol))
    out = cli("check", "in", *options).out
    assert all(str(folder / f"{name}.yaml") in out for name in "abc")
    assert out.splitlines()[-1] == "3 of 3 dossiers checked   ○ Incomplete 1   ✓ Pass 2"


def test_totals_stay_out_of_output_for_programs(cli, folder):
    ran = cli("check", "in", "--format", "json")
    assert (len(json.loads(ran.out)), ran.err) == (2, "2 of 2 dossiers checked   ✓ Pass 2\n")


@on_linux
@pytest.mark.parametrize("format", ["html", "json", "junit", "text", "pdf"])
def test_an_odd_entry_stops_nothing(cli, folder, format):
    os.mkfifo("in/pipe.yaml")
    Path("in/loop.yaml").symlink_to("loop.yaml")
    Path("in/folder.yaml").mkdir()
    shutil.copy(PASSES, os.fsdecode(b"in/caf\xe9.yaml"))
    shutil.copy(PASSES, f"in/{'é' * 125}.yml")
    for _ in ("into a new folder", "over the earlier reports"):
        ran = cli("check", "in", "-o", "out", "--format", format)
        assert (ran.code, ran.out.splitlines()[-1]) == (2, "6 of 6 dossiers checked   ! Cannot be read 2   ✓ Pass 4")
    assert len(names_in("out")) == 7
    assert "interrupted" not in Path("out/index.html").read_text(encoding="utf-8")


def test_analyses_and_results_are_passed_over_however_they_were_saved(cli, folder, petrol):
    Path("in/marked.yaml").write_bytes(codecs.BOM_UTF8 + b"fuel: H2\n")
    Path("in/wide.yaml").write_text("---\npurity: 99.9 %\nFuel: H2\n", encoding="utf-16")
    Path("in/braces.json").write_text('{"fuel": "H2"}')
    cli("check", "in", "-o", "in/all.json")
    Path("in/c.yaml").write_text("fuel: E5\n" + "#\n" * 2000 + yaml.safe_dump(petrol))
    assert [file.name for file in batch.dossiers_in([folder])] == ["a.yaml", "b.yaml", "c.yaml"]


@on_linux
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGKILL"])
def test_an_interrupted_run_says_so_and_leaves_nothing_behind(folder, name):
    command = [*COMMAND, *["in"] * 2000, "-o", "out", "--format", "json", "--jobs", "2"]
    heeding = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # a background job inherits it as ignored
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, **pipes, start_new_session=True, preexec_fn=heeding) as run:
        for _ in range(40):
            run.stdout.readline()
        os.killpg(run.pid, getattr(signal, name))
        _, err = run.communicate(timeout=120)  # the pipes close only when every worker has ended
    assert "This run was interrupted" in Path("out/index.html").read_text(encoding="utf-8")
    if name != "SIGKILL":
        assert (run.returncode, err.strip()) == (4, b"Interrupted. This is not a verdict.")
        assert not list(Path("out").glob(".*"))


def test_workers_make_pdfs(folder):
    count = batch.PARALLEL_FROM
    command = [*COMMAND, *[PASSES] * count, "-o", "out", "--format", "pdf", "--summary", "--jobs", "2"]
    assert subprocess.run(command, capture_output=True, timeout=300).returncode == 0
    reports = [path.read_bytes() for path in Path("out").glob("*.pdf")]
    assert (len(reports), len(set(reports))) == (count, 1)


@on_linux
def test_a_worker_does_not_hear_ctrl_c_while_it_starts():
    with workers.worker_pool(1, int, may_fork=False) as pool:
        held = pool.submit(signal.pthread_sigmask, signal.SIG_BLOCK, []).result()
    assert (signal.SIGINT in held, signal.SIGINT in signal.pthread_sigmask(signal.SIG_BLOCK, [])) == (True, False)


def test_an_abandoned_run_draws_no_further_report(monkeypatch):
    def give_up():
        raise Abandoned

    monkeypatch.setattr(batch, "READING_TIME", float("inf"))  # so that all are judged before the first report
    run = batch.check_many([PASSES] * 3, batch.Job(("html",)), workers=1)
    next(run)
    with watched_by(give_up), pytest.raises(Abandoned):
        next(run)


@on_linux
def test_a_failed_write_exits_4_and_keeps_the_earlier_report(folder):
    import resource

    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    Path("r.html").write_text("earlier")
    ran = subprocess.run([*COMMAND, PASSES, "-o", "r.html"], preexec_fn=small_disk, capture_output=True)
    assert (ran.returncode, b"r.html: The file cannot be written" in ran.stderr) == (4, True)
    assert (Path("r.html").read_text(), names_in(".")) == ("earlier", ["in", "r.html"])
    with Path("r.txt").open("wb") as out:
        assert subprocess.run([*COMMAND, PASSES], preexec_fn=small_disk, stdout=out, stderr=-1).returncode == 4


def test_a_report_that_cannot_be_written_leaves_an_unfinished_index(cli, folder):
    Path("out/b.html").mkdir(parents=True)
    assert cli("check", "in", "-o", "out").code == 4
    assert "only 1 of its 2 dossiers" in Path("out/index.html").read_text(encoding="utf-8")


@on_linux
@pytest.mark.parametrize("mode", [0o600, 0o666])
def test_a_replaced_report_keeps_its_permissions(cli, mode):
    Path("r.html").touch()
    Path("r.html").chmod(mode)
    assert cli("check", PASSES, "-o", "r.html").code == 0
    assert Path("r.html").stat().st_mode & 0o777 == mode


def test_there_are_no_more_workers_than_windows_allows(monkeypatch):
    sizes = []
    monkeypatch.setattr(workers, "ProcessPoolExecutor", lambda size, **_: sizes.append(size) or ThreadPoolExecutor())
    with workers.worker_pool(128, print):
        assert sizes == [61]


def test_a_bar_is_shown_on_a_terminal_only(cli, folder, monkeypatch):
    monkeypatch.setattr(progress, "LONG", 0)
    monkeypatch.setattr(progress, "REDRAW", 0)
    monkeypatch.setenv("TERM", "xterm")
    assert cli("check", "in", "-o", "out").err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    ran = cli("check", "in", "-o", "out")
    assert ("2/2" in ran.err, "2/2" in ran.out) == (True, False)
