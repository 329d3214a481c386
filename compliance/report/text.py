"""The report for a terminal: the verdict, what to do next, then every finding in brief."""

from collections.abc import Iterator
from textwrap import fill

from compliance.engine.result import Finding, Result
from compliance.report.view import UNUSED, View

WIDTH = 110


def write(result: Result) -> str:
    return "".join(line + "\n" for line in _lines(View(result)))


def wrapped(text: str, indent: int = 0, first: str = "") -> str:
    """`first` stands in the margin of the first line."""
    return fill(text, WIDTH, initial_indent=first.ljust(indent), subsequent_indent=" " * indent, break_on_hyphens=False)


def _lines(view: View) -> Iterator[str]:
    result, _ = view.result, view.language
    yield f"{view.headline.upper()}  {' '.join(view.name.split())}"
    yield view.summary
    for error in view.errors():
        yield "  " + _.colon.join(filter(None, error))
    if result.rules is None:
        return
    yield wrapped(view.law, 0)
    yield "   ".join(f"{view.status(status)} {count}" for status, count in view.counts())
    if view.decided():
        yield f"{_('Of these, decided by a person')} {view.decided()}"
    for warning in result.warnings:
        yield wrapped(f"! {warning}", 0)
    yield from _next_steps(view)
    yield from _the_rest(view)
    if result.unused:
        yield f"\n{_(UNUSED)}\n{wrapped(view.unused(), 2)}"
    yield ""
    yield from (wrapped(notice, 0) for notice in result.notices)
    counts = {"readings": len(result.readings), "unverified": len(result.sourced("unverified"))}
    yield _(
        "Readings relied on: {readings}. Unverified provisions: {unverified}. The HTML report lists them.", **counts
    )
    yield view.disclaimer


def _next_steps(view: View) -> Iterator[str]:
    for status, heading, tasks in view.next_steps():
        yield f"\n{heading}"
        for task in tasks:
            first = task.findings[0]
            ids = first.id + ", …" * (len(task.findings) > 1)
            yield "  " + wrapped(f"{view.status(status)}  {task.caption}  [{ids}]", 4).lstrip()
            yield wrapped(task.message, 6)
            yield from (wrapped(step, 8) for step in (first.steps if status != "missing" else ()))
            yield wrapped(view.cites(first.cites if status != "missing" else first.cites[:1]), 6)


def _the_rest(view: View) -> Iterator[str]:
    """What is settled, by the rules and then by people."""
    result = view.result
    for key, title in result.sections.items():
        settled = [f for f in result.findings if f.section == key and f.status in ("pass", "not_applicable")]
        lines = [_settled(view, finding) for finding in settled if not finding.decision]
        lines += [f"  = {figure.id}  {view.value(figure)}" for figure in result.figures if figure.section == key]
        yield from ([f"\n{title}", *lines] if lines else ())
    if result.decisions:
        yield "\n" + view.language("Decisions")
    for decision in result.decisions:
        unused = decision.unused_because and view.outcome(decision)
        said = unused or view.message(next(f for f in result.decidable.values() if f.decision == decision))
        yield wrapped(f"[{decision.finding}] {said}", 2)


def _settled(view: View, finding: Finding) -> str:
    bound = view.bound(finding)
    said = f"{finding.shown}  ({view.language('Limit')} {bound})" if bound and finding.shown else finding.message
    return f"  {view.status(finding.status)}  {finding.id}  {' '.join(said.split())}"
