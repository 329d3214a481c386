"""Worker processes that never outlive the run that started them."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from ctypes import c_bool

from compliance.watching import Abandoned, watcher

MAX_WORKERS = 61  # Windows cannot wait for more


@contextmanager
def worker_pool(size: int, prepare: Callable[[], None]) -> Iterator[ProcessPoolExecutor]:
    """Workers are asked to stop, not killed: one killed as it sends a result would leave the pool waiting for ever."""
    is_over = multiprocessing.RawValue(c_bool, False)
    pool = ProcessPoolExecutor(
        min(size, MAX_WORKERS), initializer=_start, initargs=(prepare, is_over, gc.get_threshold())
    )
    try:
        yield pool
    finally:
        is_over.value = True
        pool.shutdown(cancel_futures=True)


def _start(prepare: Callable[[], None], is_over: c_bool, gc_thresholds: tuple[int, int, int]) -> None:
    def watch() -> None:
        if is_over.value:
            raise Abandoned

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if hasattr(os, "setpgrp"):
        os.setpgrp()  # a signal to the whole run is for the parent to handle
    threading.Thread(target=_end_with_parent, daemon=True).start()
    watcher.set(watch)
    gc.set_threshold(*gc_thresholds)  # a worker that is not forked would have the defaults
    prepare()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
