"""Headings, tables and remarks as plain text, which survives any console and any pipe."""

import textwrap
from collections.abc import Iterable, Sequence

from tabulate import tabulate

_WIDTH = 100


class Number(str):
    """A formatted number, which aligns to the right."""


def number(value: float | None, unit: float = 1.0, digits: int = 2) -> Number:
    return Number("-" if value is None else f"{value / unit:z.{digits}f}")


def heading(title: str) -> str:
    return f"{title}\n{'=' * len(title)}"


def table(headers: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    if not rows:
        return ""
    aligns = ["right" if isinstance(cell, Number) else "left" for cell in rows[0]]
    return tabulate(rows, headers, colalign=aligns, disable_numparse=True)


def remarks(lines: Iterable[str]) -> str:
    return "\n".join(textwrap.fill(line, _WIDTH, subsequent_indent="    ") for line in lines)
