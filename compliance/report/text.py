"""The report for a terminal: the verdict, what to do next, then every finding in brief."""

from collections.abc import Iterator
from textwrap import fill

from compliance.engine.result import Finding, Result
from compliance.report.view import UNUSED, View

WIDTH = 110


def write(result: Result, summary: bool = False, book: str | None = None) -> str:
    return "".join(line + "\n" for line in _lines(View(result, summary, book)))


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
    heading, provisions = view.unverified()
    yield from [f"\n{heading}"] if provisions else ()
    yield from (wrapped(f"{each.title}{_.colon}{each.text}", 4, "  - ") for each in provisions)
    yield from _result_tables(view) if view.is_summary else _the_rest(view)
    yield from _decisions(view)
    if result.unused:
        yield f"\n{_(UNUSED)}\n{wrapped(view.unused(), 2)}"
    yield ""
    yield from (wrapped(notice, 0) for notice in result.notices)
    counts = {"readings": len(result.readings), "unverified": len(result.sourced("unverified"))}
    yield _(
        "Readings relied on: {readings}. Unverified provisions: {unverified}. The HTML report lists them.", **counts
    )
    yield " ".join(filter(None, (view.shortened, view.unreviewed)))
    yield view.disclaimer


def _next_steps(view: View) -> Iterator[str]:
    for status, heading, tasks in view.next_steps():
        yield f"\n{heading}"
        for task in tasks:
            first = task.findings[0]
            ids = first.id + ", …" * (len(task.findings) > 1)
            yield "  " + wrapped(f"{view.status(status)}  {task.caption}  [{ids}]", 4).lstrip()
            yield wrapped(task.message, 6)
            yield from [wrapped(task.calculation, 6)] if task.calculation and view.is_summary else ()
            yield wrapped(task.leading.text, 6)
            yield from () if view.is_summary or status == "missing" else _working(view, first)


def _working(view: View, finding: Finding) -> Iterator[str]:
    grounds = view.grounds(finding)
    for step, basis in zip(finding.steps, grounds.steps, strict=True):
        yield wrapped(step, 8)
        yield from [wrapped(basis.text, 12)] if basis.text else ()
    for basis in grounds.others:
        yield wrapped(view.language("Also applied") + view.language.colon + basis.title, 8)
        yield wrapped(basis.text, 12)


def _result_tables(view: View) -> Iterator[str]:
    _ = view.language
    for section in view.sections():
        for sheet in section.sheets:
            rows = ([x.label, *(map(view.status, x.cells) if x.is_status else x.cells)] for x in sheet.lines)
            yield from _aligned([[sheet.title, *sheet.headings], *rows])
        if section.bars:
            rows = ([b.finding.caption, b.value, b.limit, view.status(b.finding.status)] for b in section.bars)
            yield from _aligned([[section.title, _("Value"), _("Limit"), _("Status")], *rows])
        for table in section.bounds:
            lines = (texts for _finding, *texts in view.bound_rows(table))
            yield from _aligned([[table.title, _("Value"), _("Limit"), _("Status")], *lines])


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    rows = [[" ".join(cell.split()) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def _the_rest(view: View) -> Iterator[str]:
    """What the rules have settled."""
    result = view.result
    for key, title in result.sections.items():
        settled = [f for f in result.findings if f.section == key and f.status in ("pass", "not_applicable")]
        lines = [_settled(view, finding) for finding in settled if not finding.decision]
        lines += [f"  = {figure.id}  {view.value(figure)}" for figure in result.figures if figure.section == key]
        yield from ([f"\n{title}", *lines] if lines else ())


def _decisions(view: View) -> Iterator[str]:
    result = view.result
    if result.decisions:
        yield "\n" + view.language("Decisions")
    for decision in result.decisions:
        unused = decision.unused_because and view.outcome(decision)
        said = unused or view.message(next(f for f in result.decidable.values() if f.decision == decision))
        yield wrapped(f"[{decision.finding}] {said}", 2)


def _settled(view: View, finding: Finding) -> str:
    bound = view.bound(finding)
    has_value = bound and finding.shown
    said = f"{view.shown(finding)}  ({view.language('Limit')} {bound})" if has_value else view.message(finding)
    return f"  {view.status(finding.status)}  {finding.id}  {' '.join(said.split())}"
