"""The report as an archival PDF (PDF/A-2b), typeset by Typst from JSON."""

import json
import re
from collections.abc import Iterable, Iterator
from datetime import date

from compliance.engine.result import OPEN_STATUSES, Result
from compliance.errors import InternalError, InvalidInput, Problem, excerpt, say
from compliance.report.citing import Cited
from compliance.report.plot import description
from compliance.report.view import UNUSED, Bar, Entry, Section, View
from compliance.resources import shipped

Part = dict[str, object]

# What the embedded fonts are known to hold. PDF/A allows no missing glyph.
_BEYOND_FONTS = re.compile("[^\n -~\u00a0-\u017f\u0391-\u03a1\u03a3-\u03c9\u0400-\u045f–—‘’“”…€−≤≥→✓✗○\u202f\u200b]")
_LONG_WORD = re.compile(r"\S{24}(?=\S)")
MAX_COLUMNS = 7  # of a table of inputs; further ones go on in the next table
_SIGNATURE = (say("Name and function"), say("Authority or technical service"), say("Place and date"), say("Signature"))


def write(result: Result, summary: bool = False, book: str | None = None) -> bytes:
    try:
        import typst
    except ImportError:
        raise InvalidInput(Problem('A PDF needs the extra `pdf`: pip install ".[pdf]" in the project.')) from None
    template = (shipped("reports") / "report.typ").read_bytes()
    data = json.dumps(_document(View(result, summary, book)), ensure_ascii=False)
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


def _document(view: View) -> Part:
    result, _ = view.result, view.language
    day = result.rules.as_of if result.rules else date(1970, 1, 1)  # PDF/A needs a date, and the clock would vary
    return {
        "title": f"{excerpt(view.name)}{_.colon}{view.headline}",
        "name": _breakable(view.name),
        "short_name": excerpt(view.name, 70),
        "day": [day.year, day.month, day.day],
        "language": _.code,
        "subtitle": view.law,
        "verdict": {"status": result.verdict, "label": view.headline},
        "summary": f"{view.summary} {view.shortened}",
        "decided": f"{_('Of these, decided by a person')} {view.decided()}" if view.decided() else "",
        "counts": "     ".join(f"{view.status(status)} {count}" for status, count in view.counts() if result.rules),
        "warnings": result.warnings,
        "disclaimer": f"{view.disclaimer} {view.unreviewed}",
        "signed": result.rules is not None and not (result.is_trial or view.is_summary),
        "words": {
            "kicker": view.kicker,
            "signature_block": _("Examined by"),
            "signature_fields": list(map(_, _SIGNATURE)),
        },
        "parts": list(_parts(view)),
    }


def _breakable(cell: object) -> object:
    """A word too long for its column may break anywhere. A digest has room, and stays whole for copying."""
    if isinstance(cell, str) and re.search(r"\S{65}", cell):
        return _LONG_WORD.sub(lambda word: word[0] + "\u200b", cell)
    return cell


def _status(view: View, status: str) -> Part:
    return {"status": status, "label": view.status(status)}


def _heading(text: str, level: int = 1) -> Part:
    return {"kind": "heading", "level": level, "text": text}


def _text(text: str) -> Part:
    return {"kind": "text", "text": text}


def _list(items: Iterable[tuple[str, str, Cited]]) -> Part:
    return {"kind": "list", "items": [[_breakable(name), _breakable(text), b.links] for name, text, b in items]}


def _table(headings: list[str], widths: list[int], rows: Iterable[Iterable[object]], **options: object) -> Part:
    """A width of 0 is as wide as its content."""
    cells = [list(map(_breakable, row)) for row in rows]
    is_huge = any(len(str(row)) > 4000 for row in cells)  # too tall for a page, so it must be split
    table: Part = {"kind": "table", "headings": headings, "widths": widths, "rows": cells}
    return table | {"numbers": [], "note": [], "together": not is_huge, "breakable": is_huge, "small": False} | options


def _parts(view: View) -> Iterator[Part]:
    result, _, sections = view.result, view.language, view.sections()
    if result.rules is None:
        yield _table([_("Where"), _("Key"), _("Error")], [1, 1, 3], view.errors(), together=False)
        return
    yield _heading(_("What to do next"))
    for _status_of_group, heading, tasks in view.next_steps():
        yield _heading(heading, 2)
        yield _list((t.caption + ".", f"{t.message}\n{t.calculation}".strip() + "\n", t.leading) for t in tasks)
    if result.verdict == "pass":
        yield _text(view.after_pass)
    heading, provisions = view.unverified()
    yield from (_heading(heading, 2), _list(("", each.title, each) for each in provisions)) if provisions else ()
    if not view.is_summary:
        yield _heading(_("Vehicle"))
        yield _table([_("Item"), _("Value")], [1, 1], view.vehicle())
    for section in sections:
        if section.sheets or section.plots or section.bars or section.bounds:
            yield _heading(section.title)
            yield from _overview(view, section)
    if result.decisions:
        yield _heading(_("Decisions"))
        yield _text(_("These were made by people. They are not computed results."))
        rows = (
            (d.finding or "", d.by or "", str(d.date or ""), d.reason or "", view.outcome(d)) for d in result.decisions
        )
        yield _table([_("Finding"), _("Decided by"), _("Date"), _("Reason"), _("Decision")], [3, 2, 0, 4, 2], rows)
    if result.unused:
        yield _heading(_(UNUSED))
        yield _text(view.unused())
    yield from () if view.is_summary else _evidence(view, sections)
    yield _table([_("Digests (SHA-256)"), ""], [1, 0], view.digests())


def _evidence(view: View, sections: list[Section]) -> Iterator[Part]:
    _ = view.language
    yield _heading(_("Findings and calculations"))
    yield _text(view.rounding)
    for section in sections:
        entries = [_entry(view, entry) for entry in view.entries(section)]
        yield from [_table([_("Status"), section.title], [1, 5], entries, together=False)] if entries else []
    yield _heading(_("The dossier as read"))
    for title, headings, rows in view.input_tables():
        for at in range(0, len(headings), MAX_COLUMNS):
            part = slice(at + 1, at + 1 + MAX_COLUMNS)
            names = [title, *headings][part]
            yield _table([title, *names], [3] + [2] * len(names), ([row[0], *row[part]] for row in rows), small=True)
    yield _heading(_("What this report relies on"))
    for heading, items in view.relied_on():
        yield _heading(heading, 2)
        yield _list(("", text, view.linked(cites)) for text, cites in items)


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
        widths = [3] + [2] * len(columns)
        yield _table([sheet.title, *sheet.headings], widths, rows, note=view.linked(sheet.cites).links, numbers=columns)
    for plot in section.plots:
        drawn = {"svg": view.drawing(plot), "words": " ".join(description(plot, _))}
        yield {"kind": "plot", "title": _breakable(plot.title), "note": view.linked(plot.cites).links, **drawn}
    if section.bars:
        bars = (_bar(view, bar) for bar in section.bars)
        headings = [_("Result"), _("Value"), _("Limit"), _("Share of the limit (the line)"), "", _("Status")]
        yield _table(headings, [5, 0, 0, 4, 0, 0], bars, numbers=[1, 2, 4])
    for table in section.bounds:
        lines = ((*texts, _status(view, finding.status)) for finding, *texts, _label in view.bound_rows(table))
        note = view.linked(table.cites, table.source).links
        yield _table([table.title, _("Value"), _("Limit"), _("Status")], [5, 5, 4, 3], lines, note=note)


def _bar(view: View, bar: Bar) -> tuple[object, ...]:
    finding, drawn = bar.finding, {"width": bar.width, "colour": bar.finding.status}
    return finding.caption, bar.value, bar.limit, drawn, f"{bar.percent} %", _status(view, finding.status)


def _entry(view: View, entry: Entry) -> tuple[Part | str, Part]:
    grounds, also = entry.grounds, view.language("Also applied") + view.language.colon
    status: Part | str = {"status": entry.status, "label": entry.label} if entry.status else entry.label
    others = [(also + basis.title, basis.links) for basis in grounds.others]
    if others and entry.status not in OPEN_STATUSES:  # on one line, as passes are many
        others = [(also, tuple(link for basis in grounds.others for link in (*basis.links, (" ", ""))))]
    return status, {
        "caption": entry.caption,
        "message": _breakable(entry.said),
        "id": entry.id,
        "leading": grounds.leading.links,
        "steps": [(step, basis.links) for step, basis in zip(entry.figure.steps, grounds.steps, strict=True)],
        "others": others,
    }
