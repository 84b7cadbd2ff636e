"""Reading a file's tables by schemas: each known key, with the function that reads its value."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from framekit.errors import InputError, concerning
from framekit.validation import Check, items, label, suggestion

Schema = Mapping[str, Check[Any]]


def as_given(value: Any, name: str) -> Any:
    """For values that the class which takes them will check."""
    return value


def table(value: Any, name: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(f"{name} must be a table of keys and values, not {value!r}")
    return value


def require_known(given: Mapping[str, Any], known: Collection[str]) -> None:
    for key in given:
        if key not in known:
            raise InputError(f"unknown key '{key}'; {suggestion(key, known)}")


def read(given: Any, schema: Schema, required: Collection[str] = ()) -> dict[str, Any]:
    require_known(table(given, "it"), schema)
    for key in required:
        if key not in given:
            raise InputError(f"'{key}' is missing; add it")
    return {key: schema[key](value, key) for key, value in given.items()}


def entries(document: Mapping[str, Any], name: str) -> Iterator[tuple[str, Any]]:
    yield from table(document.get(name, {}), f"[{name}]").items()


def nested(schema: Schema, required: Collection[str] = ()) -> Check[dict[str, Any]]:
    def check(value: Any, name: str) -> dict[str, Any]:
        with concerning(name):
            return read(value, schema, required)

    return check


def list_of(check: Check[Any]) -> Check[list[Any]]:
    return lambda value, name: [check(item, name) for item in items(value, name)]


def one_or_list(check: Check[Any]) -> Check[Any]:
    return lambda value, name: list_of(check)(value, name) if isinstance(value, list) else check(value, name)


def word_or(check: Check[Any]) -> Check[Any]:
    """A keyword such as "pinned" passes as it is; anything else is read by `check`."""
    return lambda value, name: value if isinstance(value, str) and value.strip()[:1].isalpha() else check(value, name)


def item_name(value: Any, name: str) -> str:
    """TOML keys are always text, so `start = 1` can only mean the node "1"."""
    return str(value) if type(value) is int else label(value, name)


item_names = one_or_list(item_name)
