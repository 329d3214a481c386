"""The Jinja2 environment of every page."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined, nodes
from jinja2.compiler import CodeGenerator, Frame

from compliance.language import Language
from compliance.resources import shipped
from compliance.version import __version__


def escaped(value: object) -> str:
    """What Jinja2 would write, but as plain text: making a Markup of each value slows a report by a fifth."""
    if hasattr(value, "__html__"):
        return str(value.__html__())
    text = str(value).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("'", "&#39;").replace('"', "&#34;")


class _Generator(CodeGenerator):
    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape")


class _Environment(Environment):
    code_generator_class = _Generator


@cache
def _environment() -> Environment:
    return _Environment(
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
