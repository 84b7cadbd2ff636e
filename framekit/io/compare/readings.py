"""What every reader of results gives."""

from collections.abc import Mapping
from typing import NamedTuple


class Reading(NamedTuple):
    """One number of a result file, in that file's own units and signs, and how to get it from framekit's results.

    Ours is the sum of the `weights`, each times that component of the `item`: "ux", "uy" and "rz" of a node; "fx",
    "fy" and "mz" of its support; or "N", "V" and "M" of a member, at the length `at`. Where a force jumps there, either
    side will do. `case` is a result's name; with a `bound`, "min" or "max", it is a train's.
    """

    case: str
    item: str
    weights: Mapping[str, float]
    value: float
    tolerance: float
    label: str  # in the file's words, such as "joint 3, U1 (in)"
    at: float | None = None
    bound: str | None = None
    doubt: float = 0.0  # by which `at` may be off, for its own rounding


class Readings(NamedTuple):
    """`unmatched` says what in the file has no counterpart in the model, and `notices` what was assumed."""

    values: list[Reading]
    unmatched: list[str]
    notices: list[str]
