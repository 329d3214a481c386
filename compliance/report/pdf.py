"""The report as an archival PDF (PDF/A-2b), typeset by Typst from JSON."""

import json
import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from compliance.engine.result import Figure, Result
from compliance.errors import InternalError, InvalidInput, Problem, excerpt
from compliance.report.view import UNUSED, Section, View
from compliance.resources import shipped

Part = dict[str, Any]

# What the embedded fonts are known to hold. PDF/A allows no missing glyph.
_BEYOND_FONTS = re.compile("[^\n -~\u00a0-\u017f\u0391-\u03a1\u03a3-\u03c9\u0400-\u045f–—‘’“”…€−≤≥→✓✗○\u202f\u200b]")
_LONG_WORD = re.compile(r"\S{24}(?=\S)")


def write(result: Result) -> bytes:
    try:
        import typst
    except ImportError:
        raise InvalidInput(Problem('A PDF needs the extra `pdf`: pip install ".[pdf]" in the project.')) from None
    template, data = (
        (shipped("reports") / "report.typ").read_bytes(),
        json.dumps(_document(View(result)), ensure_ascii=False),
    )
    spelt_out = _BEYOND_FONTS.sub(lambda char: f"[U+{ord(char[0]):04X}]", data)
    for attempt in (data, spelt_out):
        try:
            # Only Typst's own fonts, so that the bytes do not depend on the machine.
            pdf: bytes = typst.compile(
                template, sys_inputs={"data": attempt}, ignore_system_fonts=True, pdf_standards="a-2b"
            )
        except (typst.TypstError, UnicodeError) as error:
            reason = str(error)
        else:
            return pdf
    raise InternalError(f"The PDF could not be typeset: {reason}")


def _document(view: View) -> dict[str, Any]:
    result, _ = view.result, view.language
    day = result.rules.as_of if result.rules else date(1970, 1, 1)  # PDF/A needs a date, and the clock would vary
    return {
        "title": f"{excerpt(view.name)}{_.colon}{view.status(result.verdict)}",
        "name": _breakable(view.name),
        "short_name": excerpt(view.name, 70),
        "day": [day.year, day.month, day.day],
        "language": _.code,
        "subtitle": _("{act}, as in force on {day}", act=_(result.rules.title), day=day) if result.rules else "",
        "verdict": _status(view, result.verdict),
        "summary": view.summary,
        "decided": f"{_('Of these, decided by a person')} {view.decided()}" if view.decided() else "",
        "counts": "     ".join(f"{view.status(status)} {count}" for status, count in view.counts() if result.rules),
        "warnings": result.warnings,
        "disclaimer": view.disclaimer,
        "signed": result.rules is not None,
        "words": {
            "kicker": _("Type-approval check"),
            "signature_block": _("Examined by"),
            "signature_fields": [
                _("Name and function"),
                _("Authority or technical service"),
                _("Place and date"),
                _("Signature"),
            ],
        },
        "parts": list(_parts(view) if result.rules else _errors(view)),
    }


def _breakable(cell: Any) -> Any:
    """A word too long for its column may break anywhere. A digest has room, and stays whole for copying."""
    is_long = isinstance(cell, str) and re.search(r"\S{65}", cell)
    return _LONG_WORD.sub(lambda word: word[0] + "\u200b", cell) if is_long else cell


def _status(view: View, status: str) -> dict[str, str]:
    return {"status": status, "label": view.status(status)}


def _heading(text: str, level: int = 1) -> Part:
    return {"kind": "heading", "level": level, "text": text}


def _list(items: Iterable[tuple[str, str, str]]) -> Part:
    return {"kind": "list", "items": [list(map(_breakable, item)) for item in items]}


def _table(headings: list[str], widths: list[int], rows: Iterable[Iterable[Any]], **options: Any) -> Part:
    """A width of 0 is as wide as its content."""
    table = {
        "kind": "table",
        "headings": headings,
        "widths": widths,
        "rows": [list(map(_breakable, row)) for row in rows],
    }
    is_huge = any(len(str(row)) > 4000 for row in table["rows"])  # too tall for a page, so it must be split
    return table | {"numbers": [], "note": "", "together": not is_huge, "breakable": is_huge} | options


def _errors(view: View) -> Iterator[Part]:
    _ = view.language
    yield _table([_("Where"), _("Key"), _("Error")], [1, 1, 3], view.errors(), together=False)


def _parts(view: View) -> Iterator[Part]:
    result, _, sections = view.result, view.language, view.sections()
    yield _heading(_("What to do next"))
    for _status_of_group, heading, tasks in view.next_steps():
        yield _heading(heading, 2)
        yield _list((task.caption + ".", task.message, "") for task in tasks)
    if result.verdict == "pass":
        yield {"kind": "text", "text": _("Nothing is left to do.")}
    yield _heading(_("Vehicle"))
    yield _table([_("Item"), _("Value")], [1, 1], view.vehicle())
    for section in sections:
        if section.sheets or section.bars or section.bounds:
            yield _heading(section.title)
            yield from _overview(view, section)
    if result.decisions:
        yield _heading(_("Decisions"))
        yield {
            "kind": "text",
            "text": _("These were made by people and recorded in the dossier. They are not computed results."),
        }
        rows = (
            (d.finding or "", d.by or "", str(d.date or ""), d.reason or "", view.outcome(d)) for d in result.decisions
        )
        yield _table([_("Finding"), _("Decided by"), _("Date"), _("Reason"), _("Decision")], [3, 2, 0, 4, 2], rows)
    if result.unused:
        yield _heading(_(UNUSED))
        yield {"kind": "text", "text": view.unused()}
    yield _heading(_("Findings and calculations"))
    yield {
        "kind": "text",
        "text": _("Every comparison uses exact values. A number that ends in … is cut short for display only."),
    }
    for section in sections:
        entries: list[Any] = [(_status(view, f.status), _entry(view, f, view.message(f))) for f in section.findings]
        entries += [(f"= {_('Figure')}", _entry(view, figure, view.value(figure))) for figure in section.figures]
        yield from [_table([_("Status"), section.title], [1, 5], entries, together=False)] if entries else []
    yield _heading(_("The dossier as read"))
    yield _list((name, " · ".join(_.colon.join(pair) for pair in pairs), "") for name, pairs in view.inputs())
    yield _heading(_("What this report relies on"))
    for heading, items in view.relied_on():
        yield _heading(heading, 2)
        yield _list(("", text, view.cites(cites)) for text, cites in items)
    yield _table([_("Digests (SHA-256)"), ""], [1, 0], view.digests())


def _overview(view: View, section: Section) -> Iterator[Part]:
    _ = view.language
    for sheet in section.sheets:
        rows = [
            [{"strong": line.label}, *(_status(view, cell) for cell in line.cells)]
            if line.is_status
            else [{"strong": cell} if line.strong else cell for cell in (line.label, *line.cells)]
            for line in sheet.lines
        ]
        columns = list(range(1, len(sheet.headings) + 1))
        yield _table(
            [sheet.title, *sheet.headings],
            [3, *(2 for _column in columns)],
            rows,
            note=view.cites(sheet.cites),
            numbers=columns,
        )
    if section.bars:
        bars = (
            (
                b.finding.caption,
                b.finding.shown,
                b.limit,
                {"width": b.width, "colour": b.finding.status},
                f"{b.percent} %",
                _status(view, b.finding.status),
            )
            for b in section.bars
        )
        headings = [_("Result"), _("Value"), _("Limit"), _("Share of the limit (the line)"), "", _("Status")]
        yield _table(headings, [5, 0, 0, 4, 0, 0], bars, numbers=[1, 2, 4])
    for table in section.bounds:
        lines = ((f.context[-1], f.shown, view.bound(f, "≤ "), _status(view, f.status)) for f in table.findings)
        note = f"{view.cites(table.cites)} [{view.source(table.source)}]"
        yield _table([table.title, _("Value"), _("Limit"), _("Status")], [5, 5, 4, 3], lines, note=note)


def _entry(view: View, entry: Figure, message: str) -> dict[str, Any]:
    steps = [
        step + (f" [{view.source(source)}]" if source not in (None, "read") else "")
        for step, source in zip(entry.steps, entry.step_sources, strict=True)
    ]
    basis = f"{entry.id} · {view.cites(entry.cites)} [{view.source(entry.source)}]"
    return {"caption": entry.caption, "message": _breakable(message), "steps": steps, "basis": basis}
