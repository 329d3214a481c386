"""Makes dossiers: a blank one for a vehicle, and any dossier as YAML, JSON or a workbook. All in memory."""

from compliance.authoring.conversion import convert
from compliance.authoring.skeleton import blank_dossier, remarks_on
from compliance.authoring.writing import ENDINGS, write_dossier

__all__ = ["ENDINGS", "blank_dossier", "convert", "remarks_on", "write_dossier"]
