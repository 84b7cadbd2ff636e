"""Independent pieces of work, here or on an executor."""

import atexit
import gc
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future
from functools import partial
from typing import Any, Self, TypeVar

from framekit.errors import InputError

Result = TypeVar("Result")
Progress = Callable[[int, int], object]  # told of the pieces done, and of their total

_SMALLEST_SHARE = 10
_LARGEST_CREW = 60  # Windows can wait on no more


def each(
    function: Callable[..., Result],
    arguments: Sequence[tuple[Any, ...]],
    executor: Executor | None,
    progress: Progress | None,
) -> list[Result | Exception]:
    """In order. A piece that fails gives its exception, and the others go on."""
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise InputError(f"executor must be a concurrent.futures.Executor, not {executor!r}")
    waiting = [executor.submit(function, *one).result if executor else partial(function, *one) for one in arguments]
    found: list[Result | Exception] = []
    for result in waiting:
        try:
            found.append(result())
        except Exception as error:
            found.append(error)
        if progress:
            progress(len(found), len(waiting))
    return found


def collect_less() -> None:
    """For a process that is framekit's alone. Searching Numba's objects for cycles takes a tenth of a run."""
    gc.freeze()
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


class Crew:
    """This process, and others that help it. They are started afresh, as on Windows, so they take a while to join."""

    def __init__(self, size: int, warm_up: Callable[[], object]) -> None:
        self.size = size = min(size, _LARGEST_CREW)
        self._pool = None
        if size > 1:
            from concurrent.futures import ProcessPoolExecutor
            from multiprocessing import get_context

            self._pool = ProcessPoolExecutor(size - 1, get_context("spawn"), collect_less)
            self._arrivals = [self._pool.submit(warm_up) for _ in range(size - 1)]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._pool is not None:
            self._pool.shutdown(cancel_futures=True)

    def map(self, function: Callable[..., Result], shared: Any, pieces: Sequence[Any]) -> Iterator[Result]:
        """`function(shared, piece)` for each piece, in no set order. This process never waits while a piece is left."""
        waiting = deque(pieces)
        out: dict[Future[list[Result]], list[Any]] = {}
        while waiting:
            for future in [future for future in out if future.done()]:
                yield from _collected(future, function, shared, out.pop(future))
            free = sum(one.done() and not one.exception() for one in self._arrivals) if self._pool else 0
            # A helper takes a large share at once, since each share costs it a copy of all that is shared.
            while self._pool and len(out) < free and (count := len(waiting) * 9 // (10 * self.size)) >= _SMALLEST_SHARE:
                share = [waiting.pop() for _ in range(count)]
                try:
                    out[self._pool.submit(_each_of, function, shared, share)] = share
                except BrokenExecutor:
                    waiting.extend(share)
                    self._arrivals = []
                    break
            yield function(shared, waiting.popleft())
        for future, share in out.items():
            yield from _collected(future, function, shared, share)


def _each_of(function: Callable[..., Result], shared: Any, share: list[Any]) -> list[Result]:
    return [function(shared, piece) for piece in share]


def _collected(
    future: "Future[list[Result]]", function: Callable[..., Result], shared: Any, share: list[Any]
) -> list[Result]:
    """What a helper could not do, such as a section function that cannot be sent to it, is done here."""
    return _each_of(function, shared, share) if future.exception() else future.result()
