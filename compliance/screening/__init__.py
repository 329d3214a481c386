"""Screens a register of published results, one vehicle a row, through the rules that `check` uses.

screening = Screening(data, "register.csv", stage=stage)
page = render(screening, "html")["html"]
screening.summary.outcomes["over"]
"""

from compliance.screening.findings import RowFinding, ScreenedRow
from compliance.screening.lint import lint_screening, screening_texts
from compliance.screening.output import FORMATS, render, write
from compliance.screening.screening import Screening
from compliance.screening.summary import Summary
from compliance.screening.view import View

__all__ = [
    "FORMATS",
    "RowFinding",
    "ScreenedRow",
    "Screening",
    "Summary",
    "View",
    "lint_screening",
    "render",
    "screening_texts",
    "write",
]
