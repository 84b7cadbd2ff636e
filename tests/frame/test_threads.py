"""Solving leaves the threads of the user's own linear algebra as they were."""

from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from framekit.frame.threads import one_thread


def counts():
    return {library["num_threads"] for library in threadpool_info() if library["user_api"] == "blas"}


@pytest.mark.skipif(not counts(), reason="the threads of this linear algebra cannot be set")
def test_the_limit_is_lifted_when_the_first_to_come_leaves_first(request):
    request.addfinalizer(threadpool_limits(2, "blas").restore_original_limits)
    has_come, may_leave = Event(), Event()

    @one_thread()
    def linger():
        has_come.set()
        may_leave.wait(10)

    with ThreadPoolExecutor(1) as executor:
        with one_thread():
            assert counts() == {1}
            second = executor.submit(linger)
            assert has_come.wait(10)
        may_leave.set()
        second.result()
    assert counts() == {2}
