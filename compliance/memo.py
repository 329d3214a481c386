"""A bounded memory of answers, for the innermost loops: `map` looks into it without a call in Python."""

from collections.abc import Callable
from typing import TypeVar

Key = TypeVar("Key")
Answer = TypeVar("Answer")


class Memo(dict[Key, Answer]):
    """Starts afresh when it is full. Keeping the order of use, as `lru_cache` does, costs more than that."""

    def __init__(self, work_out: Callable[[Key], Answer], most_kept: int) -> None:
        self.work_out, self.most_kept = work_out, most_kept

    def __missing__(self, key: Key) -> Answer:
        if len(self) >= self.most_kept:
            self.clear()
        answer = self[key] = self.work_out(key)
        return answer
