"""Checks vehicle type-approval dossiers against emissions law held in YAML.

result = compliance.check("dossier.yaml")
result.verdict, result.finding("limit/type1/G20/nox").value
compliance.render(result, "html")
"""

from compliance.collector import made_to_stay as _made_to_stay

with _made_to_stay():
    from compliance.api import check, load_dossier, load_rules, plan
    from compliance.dossier.model import Dossier
    from compliance.engine.plan import Plan
    from compliance.engine.result import Decision, Figure, Finding, Result
    from compliance.errors import InternalError, InvalidInput, InvalidRules, Problem
    from compliance.report import render
    from compliance.rulebook.citations import Citation
    from compliance.rulebook.folders import Rulebook
    from compliance.version import __version__

__all__ = [
    "Citation",
    "Decision",
    "Dossier",
    "Figure",
    "Finding",
    "InternalError",
    "InvalidInput",
    "InvalidRules",
    "Plan",
    "Problem",
    "Result",
    "Rulebook",
    "__version__",
    "check",
    "load_dossier",
    "load_rules",
    "plan",
    "render",
]
