"""What framekit raises. Every message names the item and the cure."""

from typing import Self


class FramekitError(Exception):
    """Base of every error that framekit raises on purpose."""

    def _about(self, item: str) -> Self:
        """With the item's name put in front of its message."""
        self.args = (f"{item}: {self}",)
        return self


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


class concerning:
    """Put the item's name in front of any framekit error raised inside."""

    __slots__ = ("_item",)

    def __init__(self, item: str) -> None:
        self._item = item

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, FramekitError):
            error._about(self._item)
