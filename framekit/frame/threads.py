"""Keeping the linear algebra on one thread.

More gain little on so narrow a band, spin long after each call, and lose a great deal when another program wants
a core.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from threading import Lock

from threadpoolctl import ThreadpoolController

_controller = cache(ThreadpoolController)
_in_charge = Lock()


@contextmanager
def one_thread() -> Iterator[None]:
    """The limit holds for the whole process, so one caller at a time sets and lifts it. The others do not wait."""
    with ExitStack() as held:
        if _in_charge.acquire(blocking=False):
            held.callback(_in_charge.release)
            held.enter_context(_controller().limit(limits=1, user_api="blas"))
        yield
