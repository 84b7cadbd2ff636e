"""What framekit raises. Every message names the item and the cure."""

from collections.abc import Iterator
from contextlib import contextmanager


class FramekitError(Exception):
    """Base of every error that framekit raises on purpose."""


class InputError(FramekitError, ValueError):
    """The input is wrong or incomplete."""


class UnknownNameError(InputError, KeyError):
    """A name refers to nothing. It is also a KeyError, so that results behave as mappings."""

    __str__ = Exception.__str__


class MechanismError(FramekitError):
    """Some part of the frame can move without straining a member."""


class InstabilityError(FramekitError):
    """A second-order analysis was asked for loads that buckle the frame."""


class ConvergenceError(FramekitError):
    """A solution could not be found to full accuracy, so none is given."""


@contextmanager
def concerning(item: str) -> Iterator[None]:
    """Put the item's name in front of any framekit error raised inside."""
    try:
        yield
    except FramekitError as error:
        error.args = (f"{item}: {error}",)
        raise
