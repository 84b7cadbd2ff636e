"""Tables as people save them: CSV in any dialect, text in columns, and xlsx."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from attrs import evolve, frozen

from framekit.errors import InputError
from framekit.files import read_bytes, read_text
from framekit.limits import require_within

_NUMBER = re.compile(r"([-+]?)(\d*)(?:([.,])(\d*))?(?:[eE]([-+]?\d{1,3}))?", re.ASCII)
_GROUPED = re.compile(
    r"[-+]?[1-9]\d{0,2}(?P<group>[., ])\d{3}(?:(?P=group)\d{3})*(?P<rest>(?!(?P=group))[.,]\d+)?", re.ASCII
)
_SPELLINGS = str.maketrans({"\u2212": "-", "\xa0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None})
_MOST_COLUMNS, _MOST_UNPACKED = 500, 10


class Row(NamedTuple):
    """Its `cells` are trimmed. A spreadsheet's numbers are text with a decimal point and no grouping.

    `width` counts the blank cells at its end too.
    """

    line: int
    cells: tuple[str, ...]
    width: int = 0


class Printed(NamedTuple):
    """A number, and half a unit of its last digit."""

    value: float
    rounding: float


class Exact(str):
    """A spreadsheet's number, whose point is a decimal point whatever the other cells have."""


@frozen
class Sheet:
    """Without blank rows. `decimal` is the mark that its numbers show it to use, or else that its delimiter suggests.

    `delimiter` is empty where blanks part the cells, and None in a workbook.
    """

    name: str
    rows: Sequence[Row]
    decimal: str | None
    shows_decimal: bool
    delimiter: str | None
    ends_in_mid_line: bool = False

    def number(self, text: str, name: str) -> Printed:
        grouped = None if isinstance(text, Exact) else _GROUPED.fullmatch(text)
        if grouped and (grouped["rest"] or grouped["group"] == " " or text.count(grouped["group"]) > 1):
            text = text.replace(grouped["group"], "")
        elif grouped and grouped["group"] != self.decimal:
            raise ambiguous(text, name)
        found = printed(text)
        if found is None:
            raise InputError(f"{name} = '{text}' is not a number; correct it")
        return found


def may_be_thousands(text: str) -> bool:
    """Such as 2.590 or 2,590."""
    return not isinstance(text, Exact) and re.fullmatch(r"[-+]?[1-9]\d{0,2}[.,]\d{3}", text) is not None


def ambiguous(text: str, name: str) -> InputError:
    small = text.replace(",", ".").rstrip("0").rstrip(".")
    small += "0" * may_be_thousands(small)
    return InputError(f"{name} = {text} is ambiguous; write {small}, or {re.sub('[.,]', '', text)} with no separator")


def printed(text: str) -> Printed | None:
    """With a decimal point or a decimal comma. None if it is no number."""
    match = _NUMBER.fullmatch(text)
    if not match or not (match[2] or match[4]) or len(text) > 60:
        return None
    value = float(text.replace(",", "."))
    return (
        Printed(value, 0.5 * 10.0 ** min(int(match[5] or 0) - len(match[4] or ""), 30)) if abs(value) < 1e30 else None
    )


def read_sheets(path: Path) -> list[Sheet]:
    """One for a text file, and one for each sheet of a workbook."""
    if path.suffix.casefold() in (".xls", ".ods"):
        raise InputError("this kind of spreadsheet cannot be read; save it as .xlsx or .csv")
    if path.suffix.casefold() in (".xlsx", ".xlsm"):
        return _workbook(read_bytes(path))
    return [sheet_of(read_text(path))]


def sheet_of(text: str) -> Sheet:
    lines = text.translate(_SPELLINGS).split("\n")
    require_within(len(lines), "rows in a table")
    if declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0]):
        delimiter, lines[0] = declared[1], ""
    else:
        delimiter = _delimiter(lines)
    try:
        sheet = _sheet("", _split(lines, delimiter) if delimiter else map(str.split, lines), delimiter)
    except csv.Error as error:
        raise InputError(f"this is not a table: {error}; save it again as CSV") from None
    return evolve(sheet, ends_in_mid_line=bool(lines[-1].strip()))


def _split(lines: Sequence[str], delimiter: str) -> Iterator[list[str]]:
    """A quoted cell may have several lines, but a stray quote would swallow the rows below it."""
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    for line, cells in enumerate(reader, 1):
        if any(cell.partition("\n")[2].count(delimiter) >= max(len(cells) // 2, 1) for cell in cells):
            raise InputError(f'row {line} has a quote (") that takes in the row below it; close it or remove it')
        yield [cell.replace("\n", " ") for cell in cells]


def _delimiter(lines: Sequence[str]) -> str:
    """The one that most rows have; none if blanks part the columns. A comma between digits may be a decimal one."""
    sample = [line for line in lines[:2000] if line.strip()]
    for delimiter in "\t;|":
        if 2 * sum(delimiter in line for line in sample) >= max(len(sample), 1):
            return delimiter
    for delimiter in "\t;|":  # a short table, under more titles than it has rows
        table = [line for line in sample if delimiter in line]
        if len(table) > 1 and "," not in table[0] and table == sample[-len(table) :]:
            return delimiter
    return "," if any(re.search(r"(?<!\d),(?! )|,(?![\d ])|(?:\S, [^,]*){2}", line) for line in sample) else ""


def _sheet(name: str, rows: Iterable[Sequence[str]], delimiter: str | None) -> Sheet:
    found = []
    for line, cells in enumerate(rows, 1):
        require_within(line, "rows in a table")
        trimmed = [cell if isinstance(cell, Exact) else cell.strip() for cell in cells[:_MOST_COLUMNS]]
        while trimmed and not trimmed[-1]:
            trimmed.pop()
        found += [Row(line, tuple(trimmed), len(cells))] * bool(trimmed)
    texts = (
        cell for row in found for cell in row.cells if not isinstance(cell, Exact) and not _GROUPED.fullmatch(cell)
    )
    marks = {match[3] for cell in texts if (match := _NUMBER.fullmatch(cell)) and match[3] and match[4]}
    usual = None if marks else {";": ",", ",": "."}.get(delimiter or "")
    return Sheet(name, found, min(marks) if len(marks) == 1 else usual, len(marks) == 1, delimiter)


def _workbook(data: bytes) -> list[Sheet]:
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as packed:
            require_within(sum(part.file_size for part in packed.infolist()) / _MOST_UNPACKED, "bytes in a file")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and other things that are not read
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), True, data_only=only) for only in (True, False)
            )
            return [_sheet(page.title, _cells(page, formulas[page.title]), None) for page in values.worksheets]
    except InputError:
        raise
    except Exception:  # on a damaged file openpyxl raises anything
        raise InputError("it cannot be read as a workbook; save it again as .xlsx, with no password") from None


def _cells(values: Any, formulas: Any) -> Iterable[list[str]]:
    for page in (values, formulas):
        page.reset_dimensions()  # some programs write wrong ones
    pages = (page.iter_rows(values_only=True) for page in (values, formulas))
    for line, (row, written) in enumerate(zip(*pages, strict=True), 1):
        if any(value is None and str(formula).startswith("=") for value, formula in zip(row, written, strict=True)):
            raise InputError(
                f"row {line} has a formula with no result; open the workbook in a spreadsheet, and save it"
            )
        yield [
            Exact(f"{value:.15g}")
            if type(value) in (int, float)
            else ""
            if value is None
            else str(value).translate(_SPELLINGS)
            for value in row[:_MOST_COLUMNS]
        ]
