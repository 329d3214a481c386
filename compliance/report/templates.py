"""The Jinja2 environment of every page."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from compliance.language import Language
from compliance.resources import shipped
from compliance.version import __version__


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(shipped("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        optimized=False,  # looking for constants to fold takes longer than it saves
    )


@cache
def stylesheet(*names: str) -> str:
    return "".join((shipped("reports") / "styles" / f"{name}.css").read_text(encoding="utf-8") for name in names)


def page(template: str, language: Language, **values: object) -> str:
    """Templates translate their own words with `_()`."""
    shared = {"_": language, "language": language, "stylesheet": stylesheet, "version": __version__}
    return _environment().get_template(template).render(shared | values) + "\n"
