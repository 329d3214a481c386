"""A dossier as YAML, laid out as a person would. One with blanks to fill explains each in a comment."""

import json
import re
from collections.abc import Iterator
from textwrap import wrap

from compliance.authoring.form import LISTS, NUMBERS, Form, children, is_blank, note_of, remark, sentence
from compliance.errors import say
from compliance.reading.tree import Node
from compliance.values.fields import Field

WIDTH = 120
COMMENT_COLUMN = 34

INTRODUCTION = say(
    "Write each value after its colon and a space, with the unit shown in brackets or another of the same kind. "
    "A blank is reported as missing and is never taken for zero, so you can run 'compliance check' at any time. "
    "For a further run, copy its entry."
)
_PLAIN = re.compile(r"(?:[\w<≤(]|-[0-9])(?:[\w ./%+<=≤()°'×^;-]*[\w./%+)°'])?")
# Text that other YAML readers would take for a number, a date, a truth value or nothing.
_NOT_TEXT = re.compile(r"[-+]?[0-9][0-9a-fox_.+-]*|y|n|yes|no|on|off|true|false|null", re.IGNORECASE)


def write_yaml(tree: Node, form: Form) -> str:
    writer = _Writer(form, explains=_has_blanks(tree))
    head = [*_comment(form.title, 0), *_comment(INTRODUCTION, 0), ""] if writer.explains else []
    return "\n".join([*head, *writer.group(form.inputs, tree, 0)]).strip("\n") + "\n"


def quoted(text: str) -> str:
    """In double quotes, as YAML and JSON both read them."""
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() or c > "\uffff" else f"\\u{ord(c):04x}" for c in escaped)


def _scalar(field: Field, text: str) -> str:
    is_mistaken = _NOT_TEXT.fullmatch(text) if field.type in ("text", *LISTS) else text.lower() == "null"
    return text if _PLAIN.fullmatch(text) and not is_mistaken else quoted(text)


def _has_blanks(node: Node) -> bool:
    return any(map(_has_blanks, node.children())) if type(node.value) in (dict, list) else not node.value


def _comment(text: str, indent: int) -> list[str]:
    return [f"{' ' * indent}# {line}" for line in wrap(text, WIDTH - indent - 2, break_on_hyphens=False)]


def _switched_off(lines: list[str], indent: int) -> list[str]:
    """Deleting the # alone brings each line back, with its indentation right."""
    return [line if line.lstrip().startswith("#") else f"{line[:indent]}#{line[indent:]}" for line in lines]


class _Writer:
    def __init__(self, form: Form, explains: bool) -> None:
        self.form, self.explains = form, explains
        self.explained: set[Field] = set()

    def group(self, group: Field, node: Node, indent: int) -> Iterator[str]:
        was_apart = False
        for field, child in children(group, node):
            lines = list(self.member(field, child, indent, group))
            is_apart = indent == 0 and field.type in ("group", *LISTS) and (len(lines) > 1 or self.explains)
            yield from [""] if is_apart or was_apart else []
            yield from lines
            was_apart = is_apart

    def member(self, field: Field, node: Node, indent: int, within: Field) -> Iterator[str]:
        key, value = f"{' ' * indent}{field.key}:", node.value
        if type(value) is dict:
            if indent and not self.explains and len(line := f"{key} {self.flow(field, node)}") <= WIDTH:
                yield line
                return
            yield from self.line(key, field, node, within)
            lines = list(self.group(field, node, indent + 2))
            # A word may go after the key instead, which live keys under it would not allow.
            yield from _switched_off(lines, indent + 2) if field.declared.shorthand and is_blank(node) else lines
        elif type(value) is list and field.type in LISTS:
            yield from self.line(key, field, node, within)
            for at, entry in enumerate(value):
                yield from [""] if at and self.explains else []
                yield from self.entry(field, entry, indent + 2)
        else:
            yield from self.line(f"{key} {self.flow(field, node)}".rstrip(), field, node, within)

    def entry(self, listing: Field, node: Node, indent: int) -> Iterator[str]:
        margin = " " * indent
        if type(node.value) is str or not node.value:
            yield f"{margin}- {self.flow(listing, node)}"
            return
        field = self.form.entry_field(listing, node)
        if not self.explains and listing.type == "list" and (lines := self.flow_lines(field, node, margin)):
            yield from lines
            return
        lines = list(self.group(field, node, indent + 2))
        lines[0] = f"{margin}- {lines[0].lstrip()}"
        if self.explains and field.type == "variant":
            stage = field.stage and say("Values {stage}.", stage=field.stage)
            said = (field.label, note_of(node), field.declared.hint, stage, self.form.citation(field))
            yield from _comment(" ".join(filter(None, map(sentence, said))), indent)
        is_named = all(not is_blank(node.at(key)) for key in listing.declared.numbered_by if key in node.value)
        yield from _switched_off(lines, indent) if note_of(node) and is_named and not is_blank(node) else lines

    def flow_lines(self, field: Field, node: Node, margin: str) -> list[str] | None:
        """An entry in braces, unless it needs more than two lines."""
        lines = [f"{margin}- {{"]
        for child_field, child in children(field, node):
            pair = f"{child_field.key}: {self.flow(child_field, child)}, "
            if len(lines[-1]) + len(pair) > WIDTH + 1:
                lines.append(f"{margin}   ")
            lines[-1] += pair
        lines[-1] = lines[-1].removesuffix(", ") + "}"
        lines = [line.rstrip() for line in lines]
        return lines if len(lines) <= 2 and max(map(len, lines)) <= WIDTH else None

    def flow(self, field: Field, node: Node) -> str:
        if type(node.value) is dict:
            group = self.form.entry_field(field, node) if field.type in LISTS else field
            return "{" + ", ".join(f"{f.key}: {self.flow(f, child)}" for f, child in children(group, node)) + "}"
        if type(node.value) is list:
            return "[" + ", ".join(self.flow(field, item) for item in node.value) + "]"
        return "" if node.value is None else _scalar(field, node.value)

    def line(self, text: str, field: Field, node: Node, within: Field) -> Iterator[str]:
        is_settled = within.type in ("list", "variant") and not is_blank(node)
        if not self.explains or is_settled:
            yield text
            return
        column = max(COMMENT_COLUMN, min(len(text) + 2, 60))
        first, *more = _comment(self.help(field, node, within), column)
        yield f"{text.ljust(column - 2)}  {first.lstrip()}"
        yield from more

    def how_to_fill(self, field: Field) -> Iterator[str]:
        words = ", ".join(self.form.words(field))
        if words and field.type == "choices":
            yield say("Any of: {words}.", words=words)
        elif words:
            yield say("One of: {words}.", words=words)
        if field.type == "date":
            yield say("Year-month-day.")
        if field.declared.layout:
            yield say("The name of the file, as the instrument wrote it.")
        elif field.type == "series":
            yield say("The name of a CSV file with these headings: {headings}.", headings=", ".join(field.headings))
        if field.declared.default:
            yield say("A blank means {default}.", default=field.declared.default)

    def help(self, field: Field, node: Node, within: Field) -> str:
        label = field.label
        if field.type in NUMBERS and field.unit.symbol:
            label += f" [{' or '.join(unit.symbol for unit in field.units)}]"
        said = [label + ".", sentence(note_of(node)) if field in self.explained else remark(field, note_of(node))]
        if node.value is None:
            said += self.how_to_fill(field)
        if field not in self.explained:
            self.explained.add(field)
            said.append(field.declared.hint or "")
            said.append(sentence(self.form.citation(field)) if field.cite != within.cite else "")
        if field.declared.shorthand and type(node.value) is dict:
            said += [say("To use a line below, delete its first #.")]
        return " ".join(filter(None, said))
