"""Runs tasks in this process and in a pool beside it, or on a Dask cluster."""

import gc
import operator
import os
import signal
import threading
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from wikiquery.errors import MissingExtraError, SourceError
from wikiquery.imports import LEAN_ENVIRONMENT, do_without_pandas
from wikiquery.sources.memory import workers_within
from wikiquery.sources.options import BuildOptions

Task = TypeVar("Task")
Result = TypeVar("Result")

XML_FOR_A_PROCESS = 2 << 20  # bytes that take about as long to read as a worker takes to start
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
        for task in tasks:
            done = {future for future in running if future.done()}
            room = self.count() * _TASKS_EACH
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


def start_workers(options: BuildOptions, worthwhile: int) -> AbstractContextManager[Workers]:
    """Workers for a job that has work for `worthwhile` processes."""
    if options.scheduler:
        return _cluster(options.scheduler)
    if worthwhile > 1 and (processes := min(_processes(options), worthwhile)) > 1:
        return Pool(processes - 1)
    return nullcontext(Workers())


def start_ahead(paths: Iterable[Path], options: BuildOptions) -> "Pool | None":
    """A pool for files that, by their names and sizes alone, are dumps with work for every process.

    Its workers then load their modules while this process loads its own.
    """
    worthwhile = sum(path.stat().st_size for path in paths if ".xml" in path.name and path.is_file())
    worthwhile //= XML_FOR_A_PROCESS
    if options.scheduler or worthwhile < 2 or not 1 < (processes := _processes(options)) <= worthwhile:
        return None
    return Pool(processes - 1)


def _processes(options: BuildOptions) -> int:
    if options.workers:
        return options.workers
    import loky

    return int(min(loky.cpu_count(), workers_within(options.memory)))


class Pool:
    """Processes that start at once, and end with the first `with` block that is left."""

    def __init__(self, size: int) -> None:
        import loky

        self._size = size
        self._executor = loky.ProcessPoolExecutor(
            size, initializer=_serve, initargs=(os.getpid(),), env=LEAN_ENVIRONMENT
        )
        try:
            with _interrupts_held():
                self._executor.submit(int)  # the first task starts the processes
        except BaseException:
            self._executor.shutdown(kill_workers=True)
            raise

    def __enter__(self) -> Workers:
        return Workers(self._executor, lambda: self._size, runner=_then_collect)

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        self._executor.shutdown(kill_workers=True)
        if isinstance(error, BrokenExecutor):
            raise SourceError(
                "a worker process died, perhaps for lack of memory: build again with fewer --workers"
            ) from None


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started in here inherits the hold, so Ctrl-C cannot catch it halfway through its imports."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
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
    do_without_pandas()
    gc.disable()  # see `_then_collect`
    if os.name == "posix":
        threading.Thread(target=watch, daemon=True).start()
    import_module("wikiquery.sources.dump")  # ahead of the first task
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
