"""What one dossier, with all the files that it names, may cost to read."""

from dataclasses import dataclass

from compliance.errors import InvalidInput, Problem, say
from compliance.reading.files import MAX_BYTES, MAX_RECORDED
from compliance.reading.tree import Node

MAX_VALUES = 200_000
MAX_PROBLEMS = 200


class OverBudget(InvalidInput):
    """Nothing more is read."""


@dataclass
class Budget:
    """What is spent so far. An alias, or a text that a workbook's cells share, counts each time that it is used."""

    size: int = 0
    values: int = 0
    characters: int = 0
    unpacked: int = 0  # the bytes and the elements of workbooks' XML, which `Archive` limits
    elements: int = 0
    recorded: int = 0  # the bytes of recordings

    def spend(self, here: Node, size: int = 0, values: int = 0, characters: int = 0) -> None:
        self.size += size
        self.values += values
        self.characters += characters
        if self.values > MAX_VALUES:
            message = say("There are more than {limit} values, counting aliases and named files.", limit=MAX_VALUES)
            raise OverBudget(here.problem(message))
        if self.size > MAX_BYTES or self.characters > MAX_BYTES:
            message = say("There are more than {size} MB, counting aliases and named files.", size=MAX_BYTES // 10**6)
            raise OverBudget(here.problem(message))

    def spend_on_recording(self, here: Node, size: int) -> None:
        self.recorded += size
        if self.recorded > MAX_RECORDED:
            message = say(
                "There are more than {size} MB, counting aliases and named files.", size=MAX_RECORDED // 10**6
            )
            raise OverBudget(here.problem(message))

    def spend_on(self, tree: Node) -> Node:
        """For a tree whose reader does not count as it goes."""
        self.spend(tree, values=1, characters=len(tree.value) if type(tree.value) is str else 0)
        for child in tree.children():
            self.spend_on(child)
        return tree


class Problems(list[Problem]):
    """Ends the search for faults once there are more than anyone would read."""

    def append(self, problem: Problem) -> None:
        super().append(problem)
        if len(self) > MAX_PROBLEMS:
            raise OverBudget(())
