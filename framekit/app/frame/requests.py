"""The parts of a request, checked; and refusals that say where the model is at fault.

A document travels as JSON *text*, since a browser would put names such as "10" and "2" in another order.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from framekit.app.endpoints import FieldError, Json
from framekit.errors import FramekitError, InputError
from framekit.frame.model import Frame
from framekit.io.documents import document_of
from framekit.io.model_file import model_from
from framekit.model import Model

_DEEPEST = 12


def text_in(asked: Json, key: str, otherwise: str | None = None) -> str:
    value = asked.get(key, otherwise)
    if not isinstance(value, str) or not _is_like_toml(value):
        raise InputError(f"the request has no text for '{key}'; reload the page")
    return value


def as_text(model: Model) -> str:
    return json.dumps(document_of(model))


def read_model(text: str) -> Model:
    """With no folder, so that it can name no file."""
    try:
        document = json.loads(text)
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict) or not _is_like_toml(document):
        raise InputError("the request holds no model; reload the page")
    with locating(document.get("nodes"), document.get("members"), is_typed=True):
        return model_from(document)


def frame_of(model: Model) -> Frame:
    if model.frame is None:
        raise InputError("the frame has no members; add some")
    return model.frame


@contextmanager
def locating(nodes: object, members: object, *, is_typed: bool = False) -> Iterator[None]:
    """An error's `field` becomes JSON: the nodes and members that it names, and whether one value is to blame."""
    try:
        yield
    except FramekitError as error:
        message = str(error)
        place = {
            "nodes": _named(message, ("node", "nodes", "support", "and", "on"), nodes),
            "members": _named(message, ("member", "on"), members),
            "isTyped": is_typed,
        }
        raise FieldError(json.dumps(place), message) from None


def _named(message: str, words: tuple[str, ...], names: object) -> list[str]:
    known = names if isinstance(names, Mapping) else ()
    return [name for name in known if any(f"{word} '{name}'" in message for word in words)]


def _is_like_toml(value: Any, depth: int = 0) -> bool:
    """The readers expect what TOML can hold: no null, and no half of a surrogate pair."""
    if isinstance(value, str):
        return value.encode(errors="replace").decode() == value
    if isinstance(value, dict | list):
        parts = [*value, *value.values()] if isinstance(value, dict) else value
        return depth < _DEEPEST and all(_is_like_toml(part, depth + 1) for part in parts)
    return value is not None
