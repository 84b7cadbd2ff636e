"""One calculation at many values of a parameter."""

from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from typing import Any, NamedTuple

from framekit.errors import FramekitError, InputError
from framekit.parallel import Progress, each
from framekit.validation import items


class Trial(NamedTuple):
    """It has a `result`, or an `error` that says why not."""

    value: Any
    result: Any
    error: str | None


def parameter_study(
    function: Callable[[Any], Any],
    values: Iterable[Any],
    *,
    executor: Executor | None = None,
    progress: Progress | None = None,
) -> list[Trial]:
    """`function(value)` for each value, in order. One that fails does not lose the others.

    With an `executor` of processes, or Dask's, the function must be one that can be pickled.
    """
    if not callable(function):
        raise InputError(f"function must take one value and return its result, not {function!r}")
    given = items(values, "values")
    found = each(function, [(value,) for value in given], executor, progress)
    return [
        Trial(value, None, described(one)) if isinstance(one, Exception) else Trial(value, one, None)
        for value, one in zip(given, found, strict=True)
    ]


def described(error: Exception) -> str:
    return str(error) if isinstance(error, FramekitError) else f"it could not be run: {error!r}"
