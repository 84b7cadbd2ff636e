"""A model as the text of its file."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

import tomlkit

from framekit.io.documents import document_of
from framekit.model import Model

_WIDTH = 120


def dumps(model: Model) -> str:
    """What reading it had to say goes first, as comments."""
    comments = ["# " + re.sub(r"[\x00-\x1f\x7f]", " ", notice) for notice in model.notices]
    return "\n".join([*comments, *_table((), document_of(model))]) + "\n"


def _table(path: tuple[str, ...], table: Mapping[str, Any]) -> Iterator[str]:
    """An item takes one line if it fits, and a table of its own if not."""
    lines = {
        key: f"{_key(key)} = {_inline(value)}" for key, value in table.items() if path or not isinstance(value, Mapping)
    }
    own = {key: line for key, line in lines.items() if len(line) <= _WIDTH or not isinstance(table[key], Mapping)}
    if len(own) < len(table):  # then all get one, or they would be read back in another order
        own = {key: line for key, line in own.items() if len(path) > 1 or not isinstance(table[key], Mapping)}
    if path and (own or not table):
        yield from ("", f"[{'.'.join(map(_key, path))}]")
    for key, line in own.items():
        if len(line) > _WIDTH and isinstance(table[key], list):
            yield from (f"{_key(key)} = [", *(f"  {_inline(item)}," for item in table[key]), "]")
        else:
            yield line
    for key, value in table.items():
        if isinstance(value, Mapping) and key not in own:
            yield from _table((*path, key), value)


def _inline(value: Any) -> str:
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{_key(key)} = {_inline(one)}' for key, one in value.items())} }}" if value else "{}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if isinstance(value, float):
        return str(int(value)) if value == int(value) and abs(value) < 1e15 else repr(float(value))
    return tomlkit.item(value).as_string()


def _key(key: str) -> str:
    return key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else tomlkit.item(key).as_string()
