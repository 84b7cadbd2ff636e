"""The input of a picture that takes one thing, or several under labels."""

from collections.abc import Mapping
from typing import Any, TypeVar

from framekit.errors import InputError

T = TypeVar("T")


def labelled(given: Any, kind: type[T], name: str, source: str) -> list[tuple[str, T]]:
    """A lone one has an empty label. `source` is the call that makes one."""
    pairs = list(given.items()) if isinstance(given, Mapping) else [("", given)]
    if not pairs or not all(isinstance(one, kind) for _, one in pairs):
        wrong = next((f"a {type(one).__name__}" for _, one in pairs if not isinstance(one, kind)), "an empty one")
        raise InputError(f"{name} must be what {source} returns, or a dict from labels to those, not {wrong}")
    return [(str(label), one) for label, one in pairs]
