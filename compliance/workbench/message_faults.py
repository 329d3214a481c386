"""What is wrong with a mapping from XML to inputs."""

from collections.abc import Iterator

from compliance.errors import Problem
from compliance.reading.tree import Node
from compliance.rulebook.folders import Rulebook
from compliance.rulebook.messages import Reading
from compliance.values.fields import Field


def message_faults(rulebook: Rulebook) -> Iterator[Problem]:
    for file in rulebook.message_files:
        read, node = file.content.message.read if file.content.message else {}, file.node.at("message", "read")
        picks = [read["regulation"], *read["regulation"].otherwise] if "regulation" in read else []
        named = {word for reading in picks for word in (reading.value, *reading.codes.values())}
        packs = [name for name in rulebook.pack_ids if name in named]
        if not packs:
            yield node.problem("'regulation' must give the name of a pack.")
        for name in packs:
            history = rulebook.pack(name)
            if file.path not in (each.path for each in history.whole.files):
                yield node.problem(f"The pack {name} must include this file, so that results record its digest.")
            yield from _unknown_inputs(read, [history.inputs], name, node)


def _unknown_inputs(readings: dict[str, Reading], groups: list[Field], pack: str, node: Node) -> Iterator[Problem]:
    for path, reading in readings.items():
        fields = groups
        for key in path.split("."):
            fields = [field.fields[key] for field in fields if key in field.fields]
        if fields:
            entries = [*fields, *(variant for field in fields for variant in field.variants.values())]
            yield from _unknown_inputs(reading.entries, entries, pack, node.at(path, "entries"))
        elif reading.pack in (None, pack):
            yield node.at(path).problem(f"The pack {pack} has no input '{path}'.")
