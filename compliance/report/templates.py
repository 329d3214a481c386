"""The Jinja2 environment of every page."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

import jinja2
from jinja2 import BytecodeCache, Environment, FileSystemLoader, StrictUndefined, nodes
from jinja2.bccache import Bucket
from jinja2.compiler import CodeGenerator, Frame

from compliance import store
from compliance.memo import Memo
from compliance.report.citing import Html
from compliance.resources import shipped
from compliance.translation import Language
from compliance.version import __version__


def escaped(value: object) -> str:
    """What Jinja2 would write, but as plain text: making a Markup of each value slows a report by a fifth."""
    if type(value) is Html:
        return value
    return str(value.__html__()) if hasattr(value, "__html__") else escaped_texts[str(value)]


def _escaped_text(text: str) -> str:
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace("'", "&#39;").replace('"', "&#34;")


escaped_texts = Memo(_escaped_text, 4096)  # most of a page is the same labels


class _Generator(CodeGenerator):
    """Writes `escaped(value)` for each `{{ value }}`, less the call if it is plain text."""

    def visit_Template(self, node: nodes.Template, frame: Frame | None = None) -> None:
        super().visit_Template(node, frame)
        self.writeline(f"from {__name__} import escaped as escape, escaped_texts")
        self.writeline("from operator import call")

    def _output_child_pre(self, *_: object) -> None:
        self.write("(escaped_texts[shown] if type(shown := ")

    def _output_child_post(self, *_: object) -> None:
        self.write(") is str else escape(shown))")

    def visit_Call(self, node: nodes.Call, frame: Frame, forward_caller: bool = False) -> None:
        """Nothing that these pages call asks for Jinja2's context, and finding that out costs more than most calls."""
        self.write("call(")
        self.visit(node.node, frame)
        self.signature(node, frame, {"caller": "caller"} if forward_caller else None)
        self.write(")")


class _Environment(Environment):
    code_generator_class = _Generator


class _StoredTemplates(BytecodeCache):
    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(store.fetch(self._key(bucket), bytes) or b"")

    def dump_bytecode(self, bucket: Bucket) -> None:
        store.keep(self._key(bucket), bucket.bytecode_to_string())

    def _key(self, bucket: Bucket) -> str:
        """This file holds the options that a template is compiled with."""
        return f"{bucket.key} {bucket.checksum} {jinja2.__version__} {store.digest_of([Path(__file__)])}"


@cache
def _environment() -> Environment:
    return _Environment(
        loader=FileSystemLoader(shipped("reports")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        bytecode_cache=_StoredTemplates(),
    )


@cache
def stylesheet(*names: str) -> str:
    return "".join((shipped("reports") / "styles" / f"{name}.css").read_text(encoding="utf-8") for name in names)


def page(template: str, language: Language, **values: object) -> str:
    return "".join(pieces(template, language, **values))


def pieces(template: str, language: Language, **values: object) -> Iterator[str]:
    """Templates translate their own words with `_()`."""
    shared = {"_": language, "language": language, "stylesheet": stylesheet, "version": __version__, "zip": zip}
    yield from _environment().get_template(template).generate(shared | values)
    yield "\n"
