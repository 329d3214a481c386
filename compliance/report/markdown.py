"""The report as Markdown, for a ticket or a merge request."""

import re
from collections.abc import Iterable, Iterator
from urllib.parse import quote

from compliance.engine.result import Result
from compliance.report.citing import Cited
from compliance.report.plot import description
from compliance.report.view import UNUSED, Entry, Section, View

_ESCAPED = re.compile(r"([\\`*_\[\]<>|&#~!$@]|:(?=//))")


def write(result: Result, summary: bool = False, book: str | None = None) -> str:
    text = "".join(line + "\n" for line in _lines(View(result, summary, book)))
    return text.replace(" | ", "|") if summary else text


def _plain(text: object) -> str:
    """Users' text stays text."""
    return text if type(text) is _Written else _ESCAPED.sub(r"\\\1", " ".join(str(text).split()))


class _Written(str):
    """Markdown already."""


def _linked(basis: Cited) -> _Written:
    pieces = ((_ESCAPED.sub(r"\\\1", text), quote(url, safe=":/#?&=%")) for text, url in basis.links)
    return _Written("".join(f"[{text}]({url})" if url else text for text, url in pieces))


def _working(view: View, entry: Entry) -> _Written:
    steps = zip(entry.figure.steps, entry.grounds.steps, strict=True)
    others = ((view.language("Also applied") + view.language.colon + b.title, b) for b in entry.grounds.others)
    lines = (_plain(text) + (f" ({_linked(basis)})" if basis.text else "") for text, basis in (*steps, *others))
    return _Written(view.language("; ").join(lines))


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
    if view.is_summary:
        headings = [_("Value"), _("Limit"), _("Status")]
        bars = [(bar.finding.caption, bar.value, bar.limit, view.status(bar.finding.status)) for bar in section.bars]
        yield from _table([_("Result"), *headings], bars) if bars else ()
        for table in section.bounds:
            yield from _table([table.title, *headings], (row[1:] for row in view.bound_rows(table)))
        return
    entries = view.entries(section._replace(findings=[f for f in view.result.findings if f.section == section.key]))
    rows = (
        (e.label if e.status else "=", e.id, e.said, _working(view, e), _linked(e.grounds.leading)) for e in entries
    )
    yield from _table([_("Status"), _("Finding"), _("Result"), _("Calculation"), _("Legal basis")], rows)


def _lines(view: View) -> Iterator[str]:
    result, _ = view.result, view.language
    yield f"# {view.headline}{_.colon}{_plain(view.name)}\n\n{view.summary}"
    if result.rules is None:
        yield from _table([_("Where"), _("Key"), _("Error")], view.errors())
        return
    yield f"\n{_plain(view.law)}. {view.unreviewed} {view.shortened}".rstrip()
    yield from (f"\n> **{_plain(warning)}**" for warning in result.warnings)
    for _status, heading, tasks in view.next_steps():
        yield f"\n## {heading}\n"
        for task in tasks:
            yield f"- **{_plain(task.caption)}** {_plain(task.message)}"
            yield from (f"  - {line}" for line in (_plain(task.calculation), _linked(task.leading)) if line)
    heading, provisions = view.unverified()
    yield from [f"\n## {heading}\n"] if provisions else ()
    yield from (f"- {_plain(each.title)}{_.colon}{_linked(each)}" for each in provisions)
    for section in view.sections():
        if section.sheets or section.bars or section.bounds or not view.is_summary:
            yield from _section(view, section)
    if result.unused:
        yield f"\n## {_(UNUSED)}\n\n{_plain(view.unused())}"
    if result.decisions:
        yield f"\n## {_('Decisions')}"
        headings = [_("Finding"), _("Decided by"), _("Date"), _("Decision"), _("Reason"), _("Unused")]
        yield from _table(headings, ([value or "" for value in decision] for decision in result.decisions))
    yield f"\n## {_('What this report relies on')}\n"
    for heading, items in [] if view.is_summary else view.relied_on():
        yield f"### {heading}\n"
        yield from (f"- {_plain(text)} {_linked(view.linked(cites))}".rstrip() for text, cites in items)
        yield ""
    yield from (f"- {_plain(label)}: `{digest}`" for label, digest in view.digests())
    yield f"\n{view.disclaimer}"
