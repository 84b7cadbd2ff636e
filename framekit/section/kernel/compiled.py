"""The one decorator that compiles the kernel, and the notice while it does."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar

import numba
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    """A private function can be called only by compiled ones. Leaving out its wrappers saves a fifth of the compile."""
    is_private = function.__name__.startswith("_")
    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, "no_cpython_wrapper": is_private}
    try:
        return numba.njit(cache=True, **options)(function)
    except RuntimeError:  # Numba found no folder that it may write to.
        return numba.njit(**options)(function)


class _CompileNotice(event.Listener):  # type: ignore[misc]
    """Numba signals only real compilation, not loading from its cache."""

    said = False

    def on_start(self, signal: Any) -> None:
        if not self.said and signal.data["dispatcher"].py_func.__module__.startswith("framekit."):
            self.said = True
            logging.getLogger("framekit").warning(
                "framekit: compiling the section solver, which takes some seconds on first use..."
            )

    def on_end(self, signal: Any) -> None:
        pass


event.register("numba:compile", _CompileNotice())
