"""A bounded cache whose hits cost no more than a look-up in a dict."""

from collections.abc import Callable
from typing import Any


class Cache(dict[Any, Any]):
    """Answers by their question. It starts afresh when full, so memory stays flat however long the register."""

    def __init__(self, work_out: Callable[[Any], Any], size: int) -> None:
        super().__init__()
        self.work_out, self.size = work_out, size

    def __missing__(self, question: Any) -> Any:
        if len(self) >= self.size:
            self.clear()
        answer = self[question] = self.work_out(question)
        return answer
