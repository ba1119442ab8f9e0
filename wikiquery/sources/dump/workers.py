"""Runs tasks in this process and in a pool beside it, or on a Dask cluster."""

import gc
import multiprocessing
import operator
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from typing import Any, TypeVar

from wikiquery import process
from wikiquery.errors import MissingExtraError, SourceError
from wikiquery.sources.memory import workers_within
from wikiquery.sources.options import BuildOptions

Task = TypeVar("Task")
Result = TypeVar("Result")

_TASKS_EACH = 2  # so that a worker has its next task while this process is busy with one
_CONNECT_SECONDS, _FIRST_WORKER_SECONDS = 10, 60


@dataclass(frozen=True)
class Workers:
    executor: Executor | None = None
    count: Callable[[], int] = lambda: 0  # a cluster's size may change
    lend_a_hand: bool = True  # whether this process takes a task when all the workers have theirs
    runner: Callable[..., Any] = operator.call  # of a task in a worker

    def run(
        self, function: Callable[[Task], Result], tasks: Iterable[Task], chore: Callable[[], object] | None = None
    ) -> Iterator[Result]:
        """The results, as they come. Tasks are drawn only as fast as they are done.

        The chore is done here while the workers finish.
        """
        running: set[Future[Result]] = set()
        for task, is_last in _marking_the_last(tasks):
            done = {future for future in running if future.done()}
            room = self.count() * (1 if is_last else _TASKS_EACH)
            while not self.lend_a_hand and len(running) - len(done) >= room:
                done |= wait(running - done, return_when=FIRST_COMPLETED).done
            running -= done
            yield from (future.result() for future in done)
            if self.executor and len(running) < room:
                running.add(self.executor.submit(self.runner, function, task))
            else:
                yield function(task)
        if chore and running:
            chore()
        while running:
            done, running = wait(running, return_when=FIRST_COMPLETED)
            yield from (future.result() for future in done)


def _marking_the_last(tasks: Iterable[Task]) -> Iterator[tuple[Task, bool]]:
    held: list[Task] = []
    for task in tasks:
        if held:
            yield held.pop(), False
        held.append(task)
    if held:
        yield held.pop(), True


def start_workers(options: BuildOptions, worthwhile: int) -> AbstractContextManager[Workers]:
    """Workers for a job that has work for `worthwhile` processes."""
    if options.scheduler:
        return _cluster(options.scheduler)
    if worthwhile > 1 and options.workers != 1:
        import loky

        wanted = options.workers or min(loky.cpu_count(), workers_within(options.memory))
        if (beside := min(wanted, worthwhile) - 1) > 0:
            return _pool(beside)
    return nullcontext(Workers())


@contextmanager
def _pool(size: int) -> Iterator[Workers]:
    import loky

    start = {"context": multiprocessing.get_context("fork")} if _may_fork() else {"env": process.LEAN_ENVIRONMENT}
    executor = loky.ProcessPoolExecutor(size, initializer=_serve, initargs=(os.getpid(),), **start)
    try:
        with _interrupts_held(is_forked="context" in start):
            executor.submit(int)  # the first task starts the processes
        yield Workers(executor, lambda: size, runner=_then_collect)
    except BrokenExecutor:
        raise SourceError(
            "a worker process died, perhaps for lack of memory: build again with fewer --workers"
        ) from None
    finally:
        executor.shutdown(kill_workers=True)


def _may_fork() -> bool:
    """A fork need not load the modules again, but is safe only while no other thread can hold a lock."""
    return (
        sys.platform == "linux" and process.is_ours() and threading.active_count() == 1 and "duckdb" not in sys.modules
    )


@contextmanager
def _interrupts_held(is_forked: bool) -> Iterator[None]:
    """A process started in here inherits the hold, so Ctrl-C cannot catch it halfway through its imports."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if not is_forked:
        from multiprocessing import resource_tracker

        resource_tracker.ensure_running()  # the first worker would start it, and starting it lifts the hold
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(parent: int) -> None:
    """Leave Ctrl-C to the parent, and end when it does, even if it is killed."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    process.make_ours()
    gc.disable()  # see `_then_collect`
    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()
    gc.freeze()


def _then_collect(function: Callable[[Task], Result], task: Task) -> Result:
    """Looks for cycles among what a task leaves, but only once: it is mostly caches, and loky collects each second."""
    result = function(task)
    gc.collect()
    gc.freeze()
    return result


@contextmanager
def _cluster(address: str) -> Iterator[Workers]:
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise MissingExtraError("--scheduler", "dask") from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise SourceError(f"no Dask scheduler answers at {address}: check the address") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_FIRST_WORKER_SECONDS)
        except TimeoutError:
            raise SourceError(f"the Dask scheduler at {address} has no workers: start some") from None
        try:
            executor = client.get_executor(pure=False)
            yield Workers(executor, lambda: max(1, sum(client.nthreads().values())), lend_a_hand=False)
        except KilledWorker:
            raise SourceError("Dask's workers died on a piece of the dump: see their logs") from None
