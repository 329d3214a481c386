"""The summary for a terminal: the counts, the worst rows, and how the file was read."""

from collections.abc import Iterator

from compliance.report.text import wrapped
from compliance.screening.view import View

ROWS_SHOWN = 10


def write(view: View) -> str:
    return "".join(line + "\n" for line in lines(view, ROWS_SHOWN))


def _wrapped(text: str, indent: int = 0) -> list[str]:
    return wrapped(text, indent).split("\n")


def counts(view: View) -> str:
    return "   ".join(f"{tally.label} {tally.rows}" for tally in view.tallies())


def lines(view: View, rows_shown: int) -> Iterator[str]:
    _ = view.language
    yield f"{view.label(view.outcome).upper()}  {view.name}"
    yield view.headline
    for law in view.laws:
        yield from _wrapped(law)
    for warning in view.warnings:
        yield from _wrapped(f"! {warning}")
    yield ""
    for tally in view.tallies():
        yield f"{tally.rows:>8}  {tally.label}"
        yield from (f"{count:>16}  {reason}" for reason, count in tally.reasons)
    for listing in view.listings() if rows_shown else ():
        yield f"\n{listing.title}"
        for listed in listing.rows[:rows_shown]:
            row = listed.row
            kind = view.kind_of(row)
            yield f"  {_('Row')} {row.number}  {listed.name[:70]}" + (f"  ({kind})" if kind else "")
            for finding in listed.findings:
                yield from _wrapped(finding.message, 6)
        if listing.total > rows_shown:
            yield "  " + _("… and {count} more. Add -o FILE.xlsx for every row.", count=listing.total - rows_shown)
    yield "\n" + _("How the file was read")
    yield from (f"  {label}{_.colon}{text}" for label, text in view.how_read())
    yield ""
    for notice in (*view.notices, view.disclaimer):
        yield from _wrapped(notice)
