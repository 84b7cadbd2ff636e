"""framekit's English messages in another language, from the catalogue in the folder of that language's name.

A catalogue maps English to its translation. The English may have slots, which the translation takes as `{}` or `{0}`:

- `{n}` is a number, with its unit if it has one. It gets a decimal comma.
- `{name}` is a user's name, and `{clause}` a clause's number. They pass untouched.
- `{text}` is another message, which must itself have a translation.

One entry also serves its message with a capital, in capitals, with a full stop, or joined to others by punctuation.
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from importlib import resources
from typing import NamedTuple

from framekit.validation import choice

LANGUAGES = {"en": "en", "pt": "pt-BR"}

_SLOT = re.compile(r"\{(n|name|clause|text)\}")
_NUMBER = re.compile(r"[-+]?(\d+(\.\d+)?(e[-+]?\d+)?|inf|nan)( (kN\.?m?|[cm]?m[24]?|cm2/m|MPa))?")
_CLAUSE = re.compile(r"\d+(\.\d+)*( ?[a-z])?")
_DECIMAL_POINT = re.compile(r"(?<![A-Za-z\d_.])(\d+)\.(\d+)(?!\.?\d)")
_WORD = re.compile(r"[A-Za-z]\w*", re.ASCII)
_SHORT_WORDS = re.compile(r"an|as|at|be|by|if|in|is|it|no|of|on|or|so|to|up")
_SYMBOL = re.compile(r".{1,2}|.+[A-Z\d_].*|[AIMN](sw|eq|sg)|f[cy]\w{1,2}|alpha|theta|phi|sqrt|exp|cot|min|max|m?rad")
_JOINS = ("\n", ". ", "; ", ": ", ", ", " = ", " + ")


class _Template(NamedTuple):
    parts: tuple[str, ...]  # words and slots by turns
    clue: str  # its longest words, to rule it out quickly
    translation: str


def language(lang: object) -> str:
    return choice(lang, "lang", LANGUAGES)


def translate(text: str, lang: str) -> str:
    """A message in "en" or "pt". One that the catalogue lacks stays in English."""
    return text if language(lang) == "en" else translation(text, lang) or text


def translation(text: str, lang: str) -> str | None:
    """None if the catalogue lacks it."""
    return _translated(str(text), lang)


def with_decimal_mark(number: str, lang: str) -> str:
    return number if lang == "en" else _DECIMAL_POINT.sub(r"\1,\2", number)


@cache
def catalogue(lang: str) -> Mapping[str, str]:
    files = sorted(resources.files(__package__).joinpath(lang).iterdir(), key=lambda file: file.name)
    tables = (tomllib.loads(file.read_text(encoding="utf-8")) for file in files if file.name.endswith(".toml"))
    return {english: other for table in tables for english, other in table.items()}


@cache
def _templates(lang: str) -> list[_Template]:
    """The most specific first."""
    split = ((tuple(_SLOT.split(english)), other) for english, other in catalogue(lang).items())
    found = [_Template(parts, max(parts[::2], key=len), other) for parts, other in split if len(parts) > 1]
    return sorted(found, key=lambda template: -len("".join(template.parts[::2])))


@lru_cache(maxsize=1 << 15)
def _translated(text: str, lang: str) -> str | None:
    return next((found for found in _readings(text, lang) if found is not None), None)


def _readings(text: str, lang: str) -> Iterator[str | None]:
    yield catalogue(lang).get(text)
    for template in _templates(lang):
        if template.clue in text and (slots := _filled(template.parts, text, lang)) is not None:
            yield template.translation.format(*slots)
    yield _symbols(text, lang)
    if text.endswith(".") and (found := _translated(text[:-1], lang)):
        yield f"{found}."
    if text.isupper() and text != text.lower() and (found := catalogue(lang).get(text.lower())):
        yield found.upper()
    if (small := text[:1].lower() + text[1:]) != text and (found := _translated(small, lang)):
        yield found[:1].upper() + found[1:]
    for join in _JOINS:
        if slots := _filled(("", "text", join, "text", ""), text, lang):
            yield join.join(slots)


def _filled(parts: tuple[str, ...], text: str, lang: str) -> list[str] | None:
    """The slots' translations, by the first way to cut the text that gives them all."""
    if len(parts) == 1:
        return [] if text == parts[0] else None
    if not text.startswith(parts[0]) or not text.endswith(parts[-1]):
        return None
    rest = text[len(parts[0]) :]
    for end in range(1, len(rest) + 1):
        if rest.startswith(parts[2], end) and (others := _filled(parts[2:], rest[end:], lang)) is not None:
            slot = _slot(parts[1], rest[:end], lang)
            if slot is not None:
                return [slot, *others]
    return None


def _slot(kind: str, text: str, lang: str) -> str | None:
    if kind == "text":
        return _translated(text, lang)
    if kind == "n":
        return with_decimal_mark(text.replace("kNm", "kN.m"), lang) if _NUMBER.fullmatch(text) else None
    return text if kind == "name" or _CLAUSE.fullmatch(text) else None


def _symbols(text: str, lang: str) -> str | None:
    """Numbers, units and formulas need no entry. Beside decimal commas, a list is parted by semicolons."""
    if (
        "@" in text
        or text.count("'") > 1
        or any(_SHORT_WORDS.fullmatch(one) or not _SYMBOL.fullmatch(one) for one in _WORD.findall(text))
    ):
        return None
    if any(one.isupper() and one.lower() in catalogue(lang) for one in _WORD.findall(text) if len(one) > 3):
        return None
    renamed = _WORD.sub(lambda word: catalogue(lang).get(word[0], word[0]), text)
    return with_decimal_mark(renamed.replace(", ", "; "), lang)
