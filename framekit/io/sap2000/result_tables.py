"""Finding SAP2000's result tables in printed text, in an .s2k, in CSV and in workbooks."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from attrs import define, field

from framekit.errors import InputError
from framekit.files import read_text
from framekit.io import tabular
from framekit.io.sap2000.tables import Row, Tables, has_tables
from framekit.io.sap2000.units import FORCES, LENGTHS, units_of
from framekit.limits import require_within

_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_TITLE = re.compile(r"table:\s*(.*)", re.IGNORECASE)
_PART = re.compile(r", part \d+ of \d+$")
_ANGLES = {"radians": 1.0, "rad": 1.0, "degrees": math.pi / 180}
_SIMPLE = {"force": FORCES, "length": LENGTHS, "angle": _ANGLES}
_NO_UNIT = ("text", "unitless", "yes/no", "")

Units = dict[str, tuple[str, float]]  # for "length", "angle", "force" and "moment": the unit's name and its size


@define
class ResultTable:
    """Its `name` is in lower case, and is empty if the file gives none."""

    name: str
    rows: list[Row] = field(factory=list)
    units: Units = field(factory=dict)
    sheet: tabular.Sheet | None = None

    def number(self, row: Row, column: str) -> tabular.Printed:
        text = row.text(column, "")
        if self.sheet is not None and self.sheet.decimal is not None:
            return self.sheet.number(text, f"row {row.line}: {column}")
        if (found := tabular.printed(text)) is None:
            raise row.error(f"{column} = '{text[:40]}' is not a number; export the results again")
        return found


def read_result_tables(path: Path) -> tuple[list[ResultTable], Tables | None]:
    """Those that have rows of results; and all the tables of the file, if it is an .s2k."""
    if path.suffix.casefold() not in _WORKBOOKS:
        text = read_text(path)
        if "outputcase" not in text.casefold():
            return [], None
        if "outputcase=" in text.casefold() and has_tables(text):
            tables = Tables(text)
            return list(_in_s2k(tables)), tables
        lines = text.split("\n")
        header = next(line for line in lines if "outputcase" in line.casefold())
        if not re.search(r"[\t;,|]", header):
            require_within(len(lines), "rows in a table")
            return _gathered(_printed_rows(lines), None), None
    return [table for sheet in tabular.read_sheets(path) for table in _gathered(sheet.rows, sheet)], None


def _in_s2k(tables: Tables) -> Iterator[ResultTable]:
    control, units = tables.first("PROGRAM CONTROL"), {}
    if control.has("CurrUnits"):
        units_of(control)
        force, length, _ = (name.strip() for name in re.split("[,;]", control.text("CurrUnits")))
        units = _units([force, length, f"{force}-{length}"]) or {}
    for name in tables.names:
        if tables.first(name).has("OutputCase"):
            yield ResultTable(name.casefold(), tables.rows(name), units)


def _printed_rows(lines: list[str]) -> Iterator[tabular.Row]:
    """Columns are right-aligned under their names, which tells them apart where a cell is empty or has a blank."""
    edges: list[int] = []
    for number, line in enumerate(lines, 1):
        words = line.split()
        if not words or re.match(r"\s*(SAP2000\s+v?\d|-{3,}[-\s]*$)", line):
            continue
        if _TITLE.match(line.strip()):
            words, edges = [line.strip()], []
        elif _is_header(words):
            edges = [0, *(word.end() for word in re.finditer(r"\S+", line))]
        elif edges and _units(words) is None and _fits(line, edges):
            words = [line[start:end].strip() for start, end in pairwise(edges)]
        elif edges and _units(words) is None and len(words) != len(edges) - 1:
            raise InputError(f"line {number} does not fit the columns of its table; print the results again")
        yield tabular.Row(number, tuple(words))


def _fits(line: str, edges: list[int]) -> bool:
    return len(line.rstrip()) <= edges[-1] and not any(re.match(r"\S\S", line[edge - 1 : edge + 1]) for edge in edges)


def _gathered(rows: Iterable[tabular.Row], sheet: tabular.Sheet | None) -> list[ResultTable]:
    """Each table is a title, a row of names, a row of units and its rows. Only the names are needed."""
    tables: list[ResultTable] = []
    columns: list[str] = []
    name = ""
    for line, cells, _ in rows:
        if title := _TITLE.match(next(filter(None, cells), "")):
            name, columns = _PART.sub("", " ".join(title[1].strip('"').casefold().split())), []
        elif _is_header(cells):
            columns = [cell.casefold() for cell in cells]
            tables.append(ResultTable(name, sheet=sheet))
        elif columns and not tables[-1].rows and (units := _units(cells)) is not None:
            _require_one_unit_each(cells, units, line)
            tables[-1].units = units
        elif columns:
            tables[-1].rows.append(Row(line, {key: cell for key, cell in zip(columns, cells, strict=False) if cell}))
    return [table for table in tables if table.rows]


def _require_one_unit_each(cells: Sequence[str], units: Units, line: int) -> None:
    for cell in cells:
        for kind, (_, size) in (_units([cell]) or {}).items():
            if size != units[kind][1]:
                raise InputError(f"line {line} has both {units[kind][0]} and {cell}; give each {kind} in one unit")


def _is_header(cells: Sequence[str]) -> bool:
    return any(cell.casefold() == "outputcase" for cell in cells)


def _units(cells: Sequence[str]) -> Units | None:
    """None if these are not the names of units."""
    found: Units = {}
    for cell in cells:
        word = cell.casefold()
        force, _, length = word.partition("-")
        if force in FORCES and length in LENGTHS:
            found.setdefault("moment", (cell, FORCES[force] * LENGTHS[length]))
        elif kinds := [(kind, sizes[word]) for kind, sizes in _SIMPLE.items() if word in sizes]:
            found.setdefault(kinds[0][0], (cell, kinds[0][1]))
        elif word not in _NO_UNIT:
            return None
    return found
