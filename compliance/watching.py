"""Lets whoever waits for long work show that it goes on, or stop it. Every loop that an input can make long ticks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

watcher: ContextVar[Callable[[], None] | None] = ContextVar("watcher", default=None)


class Abandoned(Exception):
    """Raised by a watcher: nobody waits for the result any more."""


def tick() -> None:
    if watch := watcher.get():
        watch()


@contextmanager
def watched_by(watch: Callable[[], None]) -> Iterator[None]:
    token = watcher.set(watch)
    try:
        yield
    finally:
        watcher.reset(token)
