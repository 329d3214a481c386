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
def worker_pool(size: int, prepare: Callable[[], None], *, may_fork: bool = True) -> Iterator[ProcessPoolExecutor]:
    """Workers are asked to stop, not killed: one killed as it sends a result would leave the pool waiting for ever."""
    context = multiprocessing.get_context(None if may_fork else "spawn")
    is_over = context.RawValue(c_bool, False)
    size, arguments = min(size, MAX_WORKERS), (prepare, is_over, gc.get_threshold())
    pool = ProcessPoolExecutor(size, mp_context=context, initializer=_start, initargs=arguments)
    try:
        with _interrupts_held():
            for _ in range(size):
                pool.submit(int)  # an empty task starts a worker
        yield pool
    finally:
        is_over.value = True
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A worker that starts within inherits the hold, so Ctrl-C cannot break into its imports with a traceback."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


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
