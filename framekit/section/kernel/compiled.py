"""The decorators that compile the kernel, and the notice while it does."""

import logging
from collections.abc import Callable
from typing import Any, TypeVar

import numba
from numba.core import event

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    return _jitted(function)


def inner(function: Function) -> Function:
    """Only compiled functions may call it: Python would crash. Without its wrapper it compiles a quarter sooner."""
    return _jitted(function, no_cpython_wrapper=True)


def _jitted(function: Function, **more: bool) -> Function:
    options = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True, **more}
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
