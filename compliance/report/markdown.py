"""The report as Markdown, for a ticket or a merge request."""

import re
from collections.abc import Iterable, Iterator

from compliance.engine.result import Result
from compliance.report.plot import description
from compliance.report.view import UNUSED, Section, View


def write(result: Result) -> str:
    return "".join(line + "\n" for line in _lines(View(result)))


def _plain(text: object) -> str:
    """Users' text stays text."""
    return re.sub(r"([\\`*_\[\]<>|&#~!$@]|:(?=//))", r"\\\1", " ".join(str(text).split()))


def _table(headings: list[str], rows: Iterable[Iterable[object]]) -> Iterator[str]:
    yield ""
    for row in (headings, ["---"] * len(headings), *rows):
        yield "| " + " | ".join(map(_plain, row)) + " |"


def _section(view: View, section: Section) -> Iterator[str]:
    _ = view.language
    yield f"\n## {_plain(section.title)}"
    for sheet in section.sheets:
        body = ([line.label, *(map(view.status, line.cells) if line.is_status else line.cells)] for line in sheet.lines)
        yield from _table([sheet.title, *sheet.headings], body)
    for plot in section.plots:
        yield f"\n**{_plain(plot.title)}**\n"
        yield from (f"- {_plain(sentence)}" for sentence in description(plot, _))
    entries = view.entries(section._replace(findings=[f for f in view.result.findings if f.section == section.key]))
    rows = ((e.label if e.status else "=", e.id, e.said, _("; ").join(e.figure.steps), e.cites) for e in entries)
    yield from _table([_("Status"), _("Finding"), _("Result"), _("Calculation"), _("Legal basis")], rows)


def _lines(view: View) -> Iterator[str]:
    result, _ = view.result, view.language
    yield f"# {view.headline}{_.colon}{_plain(view.name)}\n\n{view.summary}"
    if result.rules is None:
        yield from _table([_("Where"), _("Key"), _("Error")], view.errors())
        return
    yield "\n" + _plain(view.law)
    yield from (f"\n> **{_plain(warning)}**" for warning in result.warnings)
    for _status, heading, tasks in view.next_steps():
        yield f"\n## {heading}\n"
        yield from (f"- **{_plain(task.caption)}** {_plain(task.message)}" for task in tasks)
    for section in view.sections():
        yield from _section(view, section)
    if result.unused:
        yield f"\n## {_(UNUSED)}\n\n{_plain(view.unused())}"
    if result.decisions:
        yield f"\n## {_('Decisions')}"
        headings = [_("Finding"), _("Decided by"), _("Date"), _("Decision"), _("Reason"), _("Unused")]
        yield from _table(headings, ([value or "" for value in decision] for decision in result.decisions))
    yield f"\n## {_('What this report relies on')}\n"
    for heading, items in view.relied_on():
        yield f"### {heading}\n"
        yield from ("- " + _plain(f"{text} {view.cites(cites)}") for text, cites in items)
        yield ""
    yield from (f"- {_plain(label)}: `{digest}`" for label, digest in view.digests())
    yield f"\n{view.disclaimer}"
