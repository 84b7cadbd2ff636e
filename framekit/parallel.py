"""Independent pieces of work, here or on an executor."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import Any, TypeVar

from framekit.errors import InputError

Result = TypeVar("Result")


def each(
    function: Callable[..., Result],
    arguments: Sequence[tuple[Any, ...]],
    executor: Executor | None,
    progress: Callable[[int, int], object] | None,
) -> list[Result | Exception]:
    """In order. A piece that fails gives its exception, and the others go on; bad input stops them all."""
    if executor is not None and not callable(getattr(executor, "submit", None)):
        raise InputError(f"executor must be a concurrent.futures.Executor, not {executor!r}")
    waiting = [executor.submit(function, *one).result if executor else partial(function, *one) for one in arguments]
    found: list[Result | Exception] = []
    for result in waiting:
        try:
            found.append(result())
        except InputError:
            raise
        except Exception as error:
            found.append(error)
        if progress:
            progress(len(found), len(waiting))
    return found
