"""Python's collector of cycles searches new objects again and again, which is wasted on those that are to stay."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def paused() -> Iterator[None]:
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if not gc.get_freeze_count():  # this files them as old, or it would now search them after all
            gc.freeze()
            gc.unfreeze()
        if was_enabled:
            gc.enable()
