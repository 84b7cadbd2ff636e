"""A report's tables as one workbook, or as a folder of CSV files."""

import csv
import math
import re
import unicodedata
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import NamedTuple

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from framekit.files import replacing
from framekit.report.document import Cell, Chapter, Heading, Table, as_text, unit_sign
from framekit.report.language import translate

_LONGEST_SHEET_NAME, _WIDEST_COLUMN = 31, 60
# A spreadsheet takes a CSV field that starts so for a formula, even in quotes.
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")


class Sheet(NamedTuple):
    name: str
    rows: list[list[Cell]]  # the headings first
    digits: list[int | None]


def sheets(report: Chapter, lang: str) -> Iterator[Sheet]:
    """Tables of one kind, such as each beam's steps, are joined, with a column that says whose each row is."""
    joined: dict[tuple[tuple[str, ...], tuple[Heading, ...]], list[tuple[Cell, ...]]] = {}
    for block, owners in report.walk():
        if isinstance(block, Table) and block.rows:
            titles = (*(owner.title for owner in owners[-1:]), block.title)
            headings = (*(Heading(owner.title) for owner in owners), *block.headings)
            names = tuple(owner.name for owner in owners)
            joined.setdefault((titles, headings), []).extend(names + row for row in block.rows)
    taken: set[str] = set()
    for (titles, headings), rows in joined.items():
        name = _free_name(" - ".join(translate(title, lang) for title in titles), taken)
        first: list[Cell] = [_title(one, lang) for one in headings]
        yield Sheet(
            name, [first, *([_value(cell, lang) for cell in row] for row in rows)], [one.digits for one in headings]
        )


def write_workbook(report: Chapter, path: Path, lang: str) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    for sheet in sheets(report, lang):
        page = book.create_sheet(sheet.name)
        page.freeze_panes = "A2"
        for column, (cells, digits) in enumerate(zip(zip(*sheet.rows, strict=True), sheet.digits, strict=True), 1):
            widest = max(len(cell) if isinstance(cell, str) else 8 for cell in cells)
            page.column_dimensions[get_column_letter(column)].width = min(widest + 2, _WIDEST_COLUMN)
            for row, value in enumerate(cells, 1):
                if isinstance(value, str):
                    # openpyxl would take "=1+1" for a formula, and "#N/A" for an error.
                    page.cell(row, column, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value)).data_type = "s"
                elif digits is None:
                    page.cell(row, column, value)
                else:
                    page.cell(row, column, value).number_format = f"{0:.{digits}f}"
            page.cell(1, column).font = Font(bold=True)
    with replacing(path) as draft:
        book.save(draft)


def write_csv_files(report: Chapter, folder: Path, lang: str) -> list[Path]:
    paths = []
    for sheet in sheets(report, lang):
        plain = unicodedata.normalize("NFKD", sheet.name).encode("ascii", "ignore").decode().lower()
        paths.append(folder / f"{re.sub('[^a-z0-9]+', '-', plain).strip('-')}.csv")
        # The byte-order mark tells Excel that it is UTF-8.
        with replacing(paths[-1]) as draft, draft.open("w", encoding="utf-8-sig", newline="") as file:
            writer = csv.writer(file, delimiter="," if lang == "en" else ";")
            writer.writerows([_field(cell, lang) for cell in row] for row in sheet.rows)
    return paths


def _title(heading: Heading, lang: str) -> str:
    title = heading.title if heading.is_name else translate(heading.title, lang)
    return f"{title} ({unit_sign(heading.unit)})" if heading.unit else title


def _value(cell: Cell, lang: str) -> Cell:
    """A spreadsheet has no infinite number."""
    return cell if cell is None or (not isinstance(cell, str) and math.isfinite(cell)) else as_text(cell, lang) or None


def _field(cell: Cell, lang: str) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if _FORMULA.match(cell) else cell
    return "" if cell is None else f"{cell:z.12g}".replace(".", "." if lang == "en" else ",")


def _free_name(title: str, taken: set[str]) -> str:
    title = re.sub(r"[\[\]:*?/\\]", "-", title)
    endings = (f" {number}" * (number > 1) for number in count(1))
    names = (title[: _LONGEST_SHEET_NAME - len(ending)].rstrip() + ending for ending in endings)
    name = next(name for name in names if name.lower() not in taken)
    taken.add(name.lower())
    return name
