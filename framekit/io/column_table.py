"""A table of columns: one column under one load case to a row."""

from collections.abc import Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from attrs import evolve

from framekit.codes import code_named
from framekit.codes.protocol import Code
from framekit.errors import InputError, concerning
from framekit.io.check_tables import read_column
from framekit.io.headings import Cell, Field, plain, records
from framekit.io.quantities import FORCE, LENGTH, MOMENT, STRESS
from framekit.io.tabular import Sheet, ambiguous, may_be_thousands, read_sheets
from framekit.model import ColumnRequest
from framekit.section.layouts import circle_bars, rectangle_bars
from framekit.section.section import Section
from framekit.section.shapes import circle, rectangle
from framekit.units import MPa
from framekit.validation import choice

_OUTLINE = {
    "b": Field(["width", "largura"], LENGTH),
    "h": Field(["depth", "altura"], LENGTH),
    "diameter": Field(["D", "diametro"], LENGTH),
    "concrete": Field(["concreto", "grade"]),
    "fck": Field([], STRESS),
    "steel": Field(["aco"]),
    "inset": Field(["d'"], LENGTH),
    "nx": Field(),
    "ny": Field(),
    "bars": Field(["n", "barras"]),
    "bar": Field(["bar diameter", "phi", "bitola"], LENGTH),
}
_OPTIONS = {"method": Field(["metodo"]), "minimum_moment": Field(), "curve": Field()}
_NUMBERS = {"sustained_share": Field(), "creep_coefficient": Field()}
_FORCES = {
    "Nd": Field(["Nsd"], FORCE),
    **{
        f"M{axis}_{end}": Field([f"M{axis} {word}"], MOMENT)
        for axis in "xy"
        for end, word in (("base", "base"), ("top", "topo"))
    },
}
_LENGTHS = {"le_x": Field([], LENGTH), "le_y": Field([], LENGTH)}
_FIELDS = {
    "column": Field(["name", "pilar", "nome"]),
    "case": Field(["combination", "caso", "combinacao"]),
    "code": Field(["norma"]),
    "section": Field(["secao"]),
    "cantilever": Field(["balanco"]),
    **_OUTLINE,
    **_LENGTHS,
    **_FORCES,
    **_OPTIONS,
    **_NUMBERS,
}
_YES_OR_NO = {"yes": True, "true": True, "sim": True, "verdadeiro": True, "1": True}
_YES_OR_NO |= {"no": False, "false": False, "nao": False, "falso": False, "0": False}


def read_column_table(
    path: Path, code: Code | None, sections: Mapping[str, Section]
) -> tuple[Code, dict[str, ColumnRequest]]:
    """The requests are named "column / case". All but the forces carry down from the column's row above."""
    found: dict[str, ColumnRequest] = {}
    sheets = [sheet for sheet in read_sheets(path) if sheet.rows]
    for sheet in sheets:
        with concerning(f"sheet '{sheet.name}'") if len(sheets) > 1 else nullcontext():
            code = _read_sheet(sheet, code, sections, found)
    if code is None or not found:
        raise InputError("it has no rows; give a heading row, and one row for each column and load case")
    return code, found


def _read_sheet(
    sheet: Sheet, code: Code | None, sections: Mapping[str, Section], found: dict[str, ColumnRequest]
) -> Code | None:
    above: dict[str, Cell] = {}
    made: dict[tuple[str, ...], Section] = {}
    # The delimiter alone is too little to tell 1.200 from 1200 by.
    for line, own in records(sheet if sheet.shows_decimal else evolve(sheet, decimal=None), _FIELDS):
        with concerning(f"row {line}"):
            is_same = "column" in above and own.get("column", above["column"]).text == above["column"].text
            cells = {key: cell for key, cell in above.items() if is_same and key not in (*_FORCES, "case")} | own
            for key in (key for key in ("column", "Nd", "le_x", "le_y") if key not in cells):
                raise InputError(f"it has no {key}; fill it in")
            code, above = _code(cells, code), cells
            name = " / ".join(cells[key].text for key in ("column", "case") if key in cells)
            if name in found and "case" in cells:
                raise InputError(f"'{name}' is already in the table; give each row of a column its own case")
            name = f"{name} / row {line}" if name in found else name
            keys, outline = _keys(cells), tuple(cells[key].text if key in cells else "" for key in _OUTLINE)
            if "section" not in cells and outline not in made:
                made[outline] = _section(cells, code)
            found[name] = read_column(keys, sections if "section" in cells else {"it": made[outline]}, code)
    return code


def _code(cells: Mapping[str, Cell], given: Code | None) -> Code:
    own = code_named(cells["code"].text) if "code" in cells else given
    if own is None:
        raise InputError('it names no design code; add a column "code", or run it with --code NBR6118:2026')
    if given is not None and own.name != given.name:
        raise InputError(f"its code is {own.name}, but the rest is by {given.name}; use one")
    return given or own


def _keys(cells: Mapping[str, Cell]) -> dict[str, Any]:
    """As a model file has them."""
    if "section" in cells and (both := cells.keys() & _OUTLINE.keys()):
        raise InputError(f"it names a section and also gives {min(both)}; keep one")
    keys: dict[str, Any] = {name: _value(cells[name]) for name in ("Nd", *_LENGTHS, *_NUMBERS) if name in cells}
    if may_be_thousands(cells["Nd"].text) and 1000 * abs(keys["Nd"]) <= FORCE.largest_load:
        raise ambiguous(cells["Nd"].text, cells["Nd"].heading)  # a column with so little load is the less likely
    keys |= {name: cells[name].text for name in _OPTIONS if name in cells}
    for axis in ("Mx", "My"):
        keys[axis] = {end: _value(cells[key]) if (key := f"{axis}_{end}") in cells else 0.0 for end in ("base", "top")}
    if "cantilever" in cells:
        keys["cantilever"] = _YES_OR_NO[choice(plain(cells["cantilever"].text), "cantilever", _YES_OR_NO)]
    return keys | {"section": cells["section"].text if "section" in cells else "it"}


def _section(cells: Mapping[str, Cell], code: Code) -> Section:
    is_round = "diameter" in cells
    needed = ("diameter", "bars", "inset") if is_round else ("b", "h", "nx", "ny", "inset")
    for key in (key for key in needed if key not in cells):
        raise InputError(f"it has no {key}; give b, h, nx, ny and inset, or diameter, bars and inset")
    for key in cells.keys() & ({"b", "h", "nx", "ny"} if is_round else {"bars"}):
        raise InputError(f"{key} does not go with {needed[0]}; leave it blank")
    if ("concrete" in cells) == ("fck" in cells):
        raise InputError("give either concrete, such as C30, or fck")
    concrete = code.concrete(cells["concrete"].text) if "concrete" in cells else code.concrete(fck=_fck(cells["fck"]))
    inset, size = _value(cells["inset"]), _value(cells["bar"]) if "bar" in cells else None
    shape = circle(_value(cells["diameter"])) if is_round else rectangle(_value(cells["b"]), _value(cells["h"]))
    Section(shape, concrete)  # an outline in the wrong unit is the cause to name, before its bars
    counts = [_whole(cells[key]) for key in needed[1 if is_round else 2 : -1]]
    bars = (
        circle_bars(shape, inset, counts[0], size)
        if is_round
        else rectangle_bars(shape, inset, counts[0], counts[1], size)
    )
    return Section(shape, concrete, bars=bars, steel=code.steel(cells["steel"].text if "steel" in cells else "CA-50"))


def _value(cell: Cell) -> float:
    return cell.number.value * cell.unit


def _fck(cell: Cell) -> float:
    """Nobody writes fck in kN/m2."""
    return _value(cell) * (MPa if cell.unit == 1 and cell.number.value < 200 else 1.0)


def _whole(cell: Cell) -> Any:
    value = cell.number.value
    return int(value) if value == int(value) else value
