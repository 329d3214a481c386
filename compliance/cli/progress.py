"""A progress bar on standard error, for work that turns out to be long."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from time import monotonic
from typing import TYPE_CHECKING

import click

from compliance.watching import watched_by

if TYPE_CHECKING:
    from rich.progress import Progress

LONG = 0.5  # seconds before the bar appears
REDRAW = 0.1


class Bar:
    """Drawn by the work itself as it ticks: a thread that draws could hold a lock while a worker is forked."""

    def __init__(self, total: int | None, is_shown: bool) -> None:
        self.total, self.done = total, 0
        self.due = monotonic() + LONG if is_shown else float("inf")
        self.shown: Progress | None = None

    def advance(self) -> None:
        self.done += 1
        self.draw()

    def draw(self) -> None:
        if monotonic() >= self.due:
            self.shown = self.shown or self._started()
            self.shown.update(self.shown.task_ids[0], completed=self.done, refresh=True)
            self.due = monotonic() + REDRAW

    def echo(self, line: str, err: bool = False) -> None:
        """On a terminal, above the bar."""
        if self.shown and (err or sys.stdout.isatty()):
            self.shown.console.out(line, highlight=False)
        else:
            click.echo(line, err=err)

    def _started(self) -> "Progress":
        from rich import console, progress

        counted = (progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
        shown = progress.Progress(
            progress.BarColumn(),
            *(counted if self.total else [progress.TimeElapsedColumn()]),
            console=console.Console(stderr=True),
            auto_refresh=False,
            transient=True,
            redirect_stdout=False,
            redirect_stderr=False,
        )
        shown.add_task("", total=self.total)
        shown.start()
        return shown


@contextmanager
def progress_bar(total: int | None = None, *, streams_output: bool = False) -> Iterator[Bar]:
    """Only on a terminal, and not on one to which the work `streams_output` meanwhile."""
    is_shown = sys.stderr.isatty() and not (streams_output and sys.stdout.isatty())
    bar = Bar(total, is_shown)
    try:
        with watched_by(bar.draw) if is_shown else nullcontext():
            yield bar
    finally:
        if bar.shown:
            bar.shown.stop()
