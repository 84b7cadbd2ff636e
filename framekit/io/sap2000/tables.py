"""The syntax of an .s2k file: named tables of `Field=value` rows."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from framekit.errors import InputError
from framekit.io.tabular import printed
from framekit.limits import require_within
from framekit.validation import choice

_TITLE = re.compile(r'TABLE:\s*"([^"]+)"', re.IGNORECASE)
_FIELD = re.compile(r'\s*([^\s="]+)=(?:"(.*?)"|([^\s"]\S*)?)(?=\s|$)')
_ROW_START = re.compile(r'[^\s="]+=')
_END = "END TABLE DATA"
_SAVE_AGAIN = "export it again from SAP2000"
_NEGLIGIBLE = 1e-30


class Row(NamedTuple):
    """Its `fields` have lower-case names. Reading one that is absent is an error, unless there is a default."""

    line: int
    fields: Mapping[str, str]

    def has(self, field: str) -> bool:
        return field.casefold() in self.fields

    def text(self, field: str, default: str | None = None) -> str:
        found = self.fields.get(field.casefold(), default)
        if found is None:
            raise self.error(f"{field} is missing; {_SAVE_AGAIN}")
        return found

    def word(self, field: str, default: str | None = None) -> str:
        return self.text(field, default).casefold()

    def option(self, field: str, options: Iterable[str], default: str | None = None) -> str:
        return choice(self.text(field, default), f"line {self.line}: {field}", list(options))

    def yes(self, field: str, default: bool = False) -> bool:
        return self.option(field, ("Yes", "No")) == "Yes" if self.has(field) else default

    def number(self, field: str, default: float | None = None) -> float:
        if default is not None and not self.has(field):
            return default
        found = printed(self.text(field))
        if found is None:
            raise self.error(f"{field}={self.text(field)[:40]} is not a number; correct it")
        return found.value if abs(found.value) > _NEGLIGIBLE else 0.0

    def size(self, field: str, default: float | None = None) -> float:
        if (value := self.number(field, default)) < 0:
            raise self.error(f"{field}={value:g} must be zero or more; correct it")
        return value

    def error(self, problem: str) -> InputError:
        return InputError(f"line {self.line}: {problem}")


BLANK = Row(0, {})


class Tables:
    """By their upper-case names. Most are never needed, so rows are taken apart only when asked for."""

    def __init__(self, text: str) -> None:
        require_within(len(text), "bytes in a file")
        self._lines = _lines_by_table(text)
        self._rows: dict[str, list[Row]] = {}

    @property
    def names(self) -> list[str]:
        """Of those that have rows."""
        return [name for name, lines in self._lines.items() if lines]

    def rows(self, name: str) -> list[Row]:
        if name not in self._rows:
            self._rows[name] = [_row(*line) for line in self._lines.get(name, ())]
        return self._rows[name]

    def first(self, name: str) -> Row:
        lines = self._lines.get(name)
        return _row(*lines[0]) if lines else BLANK


def has_tables(text: str) -> bool:
    return any(_TITLE.fullmatch(line.strip()) for line in text.split("\n"))


def _lines_by_table(text: str) -> dict[str, list[tuple[int, str]]]:
    tables: dict[str, list[tuple[int, str]]] = {}
    lines = list(_joined_lines(text))
    end = next((index for index, (_, line) in enumerate(lines) if line.upper() == _END), None)
    if not any(_TITLE.fullmatch(line) for _, line in lines):
        if {"SYSTEM", "JOINT"} <= {line.upper() for _, line in lines}:
            raise InputError("this is a file of SAP2000 version 7 or earlier; open it in a later one, and export it")
        raise InputError("this is not a SAP2000 text model, for it has no TABLE; export one as .s2k")
    if end is None:
        raise InputError(f"the file is truncated, for it has no {_END}; copy it whole, or {_SAVE_AGAIN}")
    if after := [number for number, line in lines[end:] if _TITLE.fullmatch(line)]:
        raise InputError(f"line {after[0]}: a table comes after {_END}; move it before that line")
    current = None
    for number, line in lines[:end]:
        if title := _TITLE.fullmatch(line):
            current = tables.setdefault(" ".join(title[1].upper().split()), [])
        elif current is not None and _ROW_START.match(line):
            current.append((number, line))
            require_within(len(current), "rows in a table")
        elif current is not None or _ROW_START.match(line):
            raise InputError(f"line {number}: {line[:40]!r} is no title and no row of a table; {_SAVE_AGAIN}")
    return tables


def _joined_lines(text: str) -> Iterator[tuple[int, str]]:
    """Without blank lines and comments. Each has the number of the line where it starts."""
    parts: list[str] = []
    for number, raw in enumerate(re.split(r"\r\n?|\n", text.removeprefix("\ufeff")), 1):
        line = raw.strip()
        if line.endswith((" _", "\t_")):
            parts.append(line[:-1])
            continue
        whole = "".join([*parts, line]).strip()
        if whole and not whole.startswith("$"):
            yield number - len(parts), whole
        parts = []


def _row(number: int, line: str) -> Row:
    fields, position = {}, 0
    while position < len(line):
        match = _FIELD.match(line, position)
        if not match:
            raise InputError(f"line {number}: {line[position:].strip()[:40]!r} is not Field=value; {_SAVE_AGAIN}")
        if match[1].casefold() in fields:
            raise InputError(f"line {number}: it has {match[1]} twice; {_SAVE_AGAIN}")
        if value := (match[2] or match[3] or "").strip():
            fields[match[1].casefold()] = value
        position = match.end()
    return Row(number, fields)
