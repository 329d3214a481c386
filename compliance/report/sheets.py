"""A rule's sheet as it is printed: to sensible digits, and turned if it asks to be."""

from collections.abc import Mapping

from compliance.engine.result import Sheet, SheetLine
from compliance.formulas.wording import Wording
from compliance.report.digits import numbers_in, sensible


def as_printed(sheet: Sheet, labels: Mapping[str, str], wording: Wording) -> Sheet:
    """In a column that fails, the values before rounding are shown, as one may be only just over its limit."""
    failing = {at for line in sheet.lines if line.is_status for at, cell in enumerate(line.cells) if cell == "fail"}
    columns, lines = list(zip(*(line.cells for line in sheet.lines), strict=True)), []
    for line in sheet.lines:
        cells = line.cells
        if line.exact and failing:
            cells = cells.copy()
            for at in failing:
                if (exact := wording.value(line.exact[at])) != cells[at] and _looks_like_another(
                    cells[at], columns[at]
                ):
                    cells[at] = exact
        elif not (line.exact or line.is_status):
            cells = list(map(sensible, cells, columns))
        lines.append(line._replace(cells=cells))
    if not sheet.is_turned:
        return sheet._replace(lines=lines)
    across = [[labels[cell] for cell in line.cells] if line.is_status else line.cells for line in lines]
    turned = [SheetLine(label, cells) for label, *cells in zip(sheet.headings, *across, strict=True)]
    return sheet._replace(headings=[line.label for line in lines], lines=turned)


def _looks_like_another(cell: str, column: tuple[str, ...]) -> bool:
    own = numbers_in(cell)
    return bool(own) and [numbers_in(other) for other in column].count(own) > 1
