"""Checks on single values, shared by every input class."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from difflib import get_close_matches
from fnmatch import fnmatchcase
from numbers import Integral, Real
from textwrap import shorten
from typing import Any, TypeVar

import attrs

from framekit.errors import InputError, UnknownNameError

T = TypeVar("T")
Check = Callable[[Any, str], T]
Names = str | Sequence[str]

_MOST_NAMES_LISTED = 20


def number(value: Any, name: str) -> float:
    if type(value) is float and -1e30 < value < 1e30:
        return value
    if type(value) not in (float, int) and (isinstance(value, bool) or not isinstance(value, Real)):
        raise InputError(f"{name} must be a number, not {value!r}")
    # The bound also refuses NaN, and keeps products of a few inputs from overflowing.
    if not abs(value) < 1e30:
        raise InputError(f"{name} must be a finite number below 1e30, not {value!r}")
    return float(value)


def positive(value: Any, name: str) -> float:
    result = number(value, name)
    if result < 1e-30:
        raise InputError(f"{name} must be greater than zero, not {result:g}")
    return result


def not_negative(value: Any, name: str) -> float:
    result = number(value, name)
    if result < 0:
        raise InputError(f"{name} must be zero or more, not {result:g}")
    return result


def share(value: Any, name: str) -> float:
    result = number(value, name)
    if not 0 <= result <= 1:
        raise InputError(f"{name} must be from 0 to 1, not {result:g}")
    return result


def whole_number(value: Any, name: str, least: int = 1, most: int = 100_000) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or not least <= int(value) <= most:
        raise InputError(f"{name} must be a whole number from {least} to {most}, not {value!r}")
    return int(value)


def flag(value: Any, name: str) -> bool:
    if not isinstance(value, bool):
        raise InputError(f"{name} must be true or false, not {value!r}")
    return value


def label(value: Any, name: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"{name} must be a text that is not empty, not {value!r}; put it in quotes")
    return value


def items(value: Any, name: str) -> tuple[Any, ...]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise InputError(f"{name} must be a list, not {value!r}")
    return tuple(value)


def pair(value: Any, name: str) -> tuple[float, float]:
    both = items(value, name)
    if len(both) != 2:
        raise InputError(f"{name} must be two numbers, not {value!r}")
    return number(both[0], name), number(both[1], name)


def choice(value: Any, name: str, options: Collection[str]) -> str:
    """The option that the value spells, in any letter case."""
    if type(value) is str and value in options:
        return value
    for option in options:
        if isinstance(value, str) and value.strip().casefold() == option.casefold():
            return option
    raise InputError(f"{name} cannot be {value!r}; {suggestion(str(value), options)}")


def one_of(*options: str) -> Check[str]:
    return lambda value, name: choice(value, name, options)


def instance_of(kind: type[T], example: str) -> Check[T]:
    def check(value: Any, name: str) -> T:
        if not isinstance(value, kind):
            raise InputError(f"{name} must be {example}, not {shorten(repr(value), 120, placeholder='...')}")
        return value

    return check


def optional(check: Check[T]) -> Check[T | None]:
    return lambda value, name: None if value is None else check(value, name)


def checked(check: Check[Any], **options: Any) -> Any:
    """An attrs field whose value passes through the check, under the field's name."""
    converter: Any = attrs.Converter(lambda value, field: check(value, field.name), takes_field=True)
    return attrs.field(converter=converter, **options)


def suggestion(word: str, known: Collection[str]) -> str:
    """The nearest known word, or else the known words."""
    by_folded = {name.casefold(): name for name in known}
    if nearest := get_close_matches(word.casefold(), by_folded, n=1, cutoff=0.7):
        return f"did you mean '{by_folded[nearest[0]]}'?"
    if not known:
        return "none is defined, so define it first"
    listed = ", ".join(f"'{name}'" for name in list(known)[:_MOST_NAMES_LISTED])
    return f"use one of {listed}{', ...' if len(known) > _MOST_NAMES_LISTED else ''}"


def look_up(known: Mapping[str, T], name: Any, kind: str) -> T:
    try:
        return known[name]
    except (KeyError, TypeError):
        raise UnknownNameError(f"there is no {kind} {name!r}; {suggestion(str(name), known)}") from None


def matching(known: Mapping[str, Any], names: Any, kind: str) -> list[str]:
    """The known names that a name, a pattern with * or ?, or a list of these stands for; each once."""
    if isinstance(names, str) and names in known:
        return [names]
    found: list[str] = []
    for name in names if isinstance(names, list | tuple) and names else [names]:
        if isinstance(name, str) and name in known:
            found.append(name)
            continue
        is_pattern = isinstance(name, str) and ("*" in name or "?" in name)
        matches = [one for one in known if fnmatchcase(one, name)] if is_pattern else []
        if not matches:
            look_up(known, name, kind)
        found += matches or [name]
    return list(dict.fromkeys(found))


def from_keys(kind: type[T], given: Mapping[str, Any]) -> T:
    """An attrs class built from a mapping, refusing keys that it does not have."""
    fields = attrs.fields_dict(kind)  # type: ignore[arg-type]
    for key in given:
        if key not in fields:
            raise InputError(f"unknown key {key!r}; {suggestion(str(key), fields)}")
    for key, field in fields.items():
        if field.default is attrs.NOTHING and key not in given:
            raise InputError(f"'{key}' is missing; add it")
    return kind(**given)


def plausible(value: float, name: str, unit: str, low: float, high: float, others: Mapping[str, float]) -> float:
    """Refuse a value outside what real structures have, naming the unit that it is likely in.

    `others` maps each likely unit to its size in the base unit, the likeliest first.
    """
    if low <= value <= high:
        return value
    problem = f"{name} = {value:g} {unit} is not plausible"
    for other, size in others.items():
        if low <= value * size <= high:
            raise InputError(
                f"{problem}; it looks like {other}. Plain numbers are in {unit}: "
                f'write {value * size:g}, or "{value:g} {other}" in a file'
            )
    limits = f"at least {low:g}" if high == math.inf else f"from {low:g} to {high:g}"
    raise InputError(f"{problem}; give a value {limits} {unit}")
