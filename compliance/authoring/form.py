"""What the writers know of the inputs: their order, the field of each key, and the help that goes with it."""

from collections.abc import Iterator
from dataclasses import replace

from compliance.dossier.scalars import choice_in
from compliance.errors import InvalidInput, excerpt, say, suggestion
from compliance.reading.tree import Node, fold
from compliance.rulebook.citations import Citer
from compliance.rulebook.folders import Rulebook
from compliance.translation import ENGLISH, Language
from compliance.values.fields import Field

LISTS = ("list", "dossiers")
NUMBERS = ("number", "count")
YES_NO = ("yes", "no")


class Offered(Node):
    """A blank or an entry that the vehicle may do without. `note` says when it is wanted."""

    __slots__ = ("note",)

    def __init__(self, value: object, note: str) -> None:
        super().__init__(value)
        self.note = note


def note_of(node: Node) -> str:
    return node.note if isinstance(node, Offered) else ""


class Form:
    """The inputs of one regulation; without one, those that all share."""

    def __init__(self, rulebook: Rulebook, regulation: str | None, language: Language = ENGLISH) -> None:
        self.language = language
        self.regulations = tuple(rulebook.pack_ids)
        self.regulation = next((name for name in self.regulations if fold(name) == fold(regulation or "")), None)
        history = rulebook.pack(self.regulation) if self.regulation else None
        self.inputs = history.inputs if history else rulebook.common_inputs
        self.title = history.pack.title if history else ""
        files = history.files if history else rulebook.common
        acts = {key: act for file in files for key, act in file.content.acts.items()}
        self._citer = Citer(acts, history.whole.cited_acts if history else list(acts), {})

    @classmethod
    def of(cls, tree: Node, rulebook: Rulebook, language: Language = ENGLISH) -> "Form":
        return cls(rulebook, _word_at(tree, "regulation"), language)

    def ordered(self, group: Field) -> list[Field]:
        """As declared. The top is spread over files, so there: the head, the groups, then runs before other lists."""
        fields = list(group.fields.values())
        if group is not self.inputs:
            return fields
        head = next((at for at, field in enumerate(fields) if field.key == "format"), 0)  # format 1 had it late
        return sorted(
            fields[head:] + fields[:head],
            key=lambda f: (f.type in LISTS, f.type == "group", -len(f.declared.numbered_by), not f.variants),
        )

    def entry_field(self, listing: Field, entry: Node) -> Field:
        """The field that an entry of a list is an instance of."""
        if listing.type == "dossiers":
            return self.inputs
        by = listing.declared.by
        if by is None or type(entry.value) is not dict:
            return listing
        word = _word_at(entry, by)
        if variant := word and choice_in(listing.fields[by], word):
            return listing.variants[variant]
        anywhere = {key: field for other in listing.variants.values() for key, field in other.fields.items()}
        return replace(listing, fields=anywhere)

    def words(self, field: Field) -> tuple[str, ...]:
        """The answers allowed, if they can be listed."""
        if field is self.inputs.fields.get("regulation"):
            return self.regulations
        return YES_NO if field.type == "yes/no" else field.choices

    def citation(self, field: Field) -> str:
        say_cite, cites = self.language.citation, self._citer.citations(field.cite)
        return self.language("; ").join(f"{say_cite(cite.act)}, {say_cite(cite.point)}" for cite in cites)


def _word_at(group: Node, key: str) -> str | None:
    members = group.value.items() if type(group.value) is dict else ()
    word = next((node.value for spelt, node in members if fold(spelt) == fold(key)), None)
    return word if type(word) is str else None


def children(group: Field, node: Node) -> Iterator[tuple[Field, Node]]:
    for key, child in node.value.items():
        field = group.by_spelling.get(key) or group.by_spelling.get(fold(key))
        if field is None:
            message = say("Unknown key '{key}'.{hint}", key=excerpt(key), hint=suggestion(key, group.fields))
            raise InvalidInput(child.problem(message))
        yield field, child


def is_blank(node: Node) -> bool:
    return not node.value.strip() if type(node.value) is str else all(map(is_blank, node.children()))


def remark(field: Field, note: str) -> str:
    """The note as a sentence, unless the field's hint says it already."""
    return "" if sentence(note) in (field.declared.hint or "") else sentence(note)


def sentence(text: str | None) -> str:
    return f"{text[0].upper()}{text[1:].removesuffix('.')}." if text else ""
