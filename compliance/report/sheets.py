"""A rule's sheet as it is printed: to sensible digits, and turned if it asks to be."""

from collections.abc import Mapping

from compliance.engine.result import Sheet, SheetLine
from compliance.formulas.wording import Wording
from compliance.report.digits import numbers_in, sensible


def as_printed(sheet: Sheet, labels: Mapping[str, str], wording: Wording) -> Sheet:
    """In a column that fails, a value that rounding makes equal to another, such as its limit, is shown in full."""
    failing = {at for line in sheet.lines if line.is_status for at, cell in enumerate(line.cells) if cell == "fail"}
    columns, lines = list(zip(*(line.cells for line in sheet.lines), strict=True)), []
    for line in sheet.lines:
        cells = line.cells
        if line.exact and failing:
            cells = cells.copy()
            for at in failing:
                exact, shown = wording.value(line.exact[at]), numbers_in(cells[at])
                if numbers_in(exact) != shown and list(map(numbers_in, columns[at])).count(shown) > 1:
                    cells[at] = exact
        elif not (line.exact or line.is_status):
            cells = list(map(sensible, cells, columns))
        lines.append(line._replace(cells=cells))
    if not sheet.is_turned:
        return sheet._replace(lines=lines)
    across = [[labels[cell] for cell in line.cells] if line.is_status else line.cells for line in lines]
    turned = [SheetLine(label, cells) for label, *cells in zip(sheet.headings, *across, strict=True)]
    return sheet._replace(headings=[line.label for line in lines], lines=turned)
