"""Nodes that move together."""

from collections.abc import Sequence
from typing import Any

from attrs import field, frozen

from framekit.errors import InputError
from framekit.validation import checked, choice, items

DIRECTIONS = ("ux", "uy", "rz")


def _directions(value: Any, name: str) -> tuple[str, ...]:
    given = [value] if isinstance(value, str) else items(value, name)
    return tuple(sorted({choice(one, "a direction", DIRECTIONS) for one in given}))


@frozen
class Tie:
    """The nodes have the same displacement in each of the global `directions`."""

    nodes: tuple[str, ...] = field(converter=tuple[str, ...])
    directions: Sequence[str] = checked(_directions)

    def __attrs_post_init__(self) -> None:
        if len(self.nodes) < 2 or not self.directions:
            raise InputError("give it at least two nodes and one direction")
