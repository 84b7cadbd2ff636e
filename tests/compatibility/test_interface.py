"""A program written against a release keeps working in every later one."""

import pytest

from tests.compatibility.interface import breaks, interface, recorded


def test_nothing_that_was_released_is_broken():
    assert breaks(recorded(), interface()) == []


def test_nothing_is_public_by_accident():
    """Make it private; or document it, and run `python -m tests.compatibility.interface`."""
    assert interface() == recorded()


@pytest.mark.parametrize(
    ("now", "is_broken"),
    [
        (["a", "b=1", "*", "c=2"], False),
        (["a", "b=1", "e=0", "*", "d=3", "c=2"], False),
        (["a=0", "b=1", "c=2"], False),
        (["a", "b=5", "*", "c=2"], True),
        (["a", "b", "*", "c=2"], True),
        (["a", "e=0", "b=1", "*", "c=2"], True),
        (["a", "*", "b=1", "c=2"], True),
        (["z", "b=1", "*", "c=2"], True),
        (["a", "b=1"], True),
        (["a", "b=1", "*", "c=2", "d"], True),
        (None, True),
    ],
)
def test_what_counts_as_a_break(now, is_broken):
    assert bool(breaks({"f": ["a", "b=1", "*", "c=2"]}, {"f": now})) == is_broken


def test_a_name_that_is_gone_is_a_break():
    assert breaks({"x": None, "y": None}, {"x": None}) == ["y"]
