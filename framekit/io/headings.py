"""The headings of a table that a person made: in any letter case, with or without accents, and with units."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from framekit.errors import InputError, concerning
from framekit.io.quantities import FORCE, MOMENT, Dimension
from framekit.io.tabular import Printed, Row, Sheet, printed
from framekit.validation import suggestion

_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "obs", "observacao", "observacoes")
_WITH_UNIT = re.compile(r"(?s)(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]])?")
_TITLE_ROWS = 30
_OTHER_FORCE = re.compile(r"\b(?i:tf(?:c?m)?|tonf|kgf|daN|kips?|kN\W?cm|N\W?mm)\b(?!\s*/)|\bMN\b")


class Field(NamedTuple):
    """`spellings` are other names for it. One with a `dimension` holds numbers."""

    spellings: Sequence[str] = ()
    dimension: Dimension | None = None


class Cell(NamedTuple):
    """`unit` is the size of its column's unit."""

    text: str
    unit: float
    heading: str
    sheet: Sheet

    @property
    def number(self) -> Printed:
        """In the column's unit."""
        return self.sheet.number(self.text, self.heading)


def plain(text: str) -> str:
    return re.sub(
        r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).casefold().replace("ø", "phi").replace("φ", "phi")
    )


def records(sheet: Sheet, fields: Mapping[str, Field]) -> Iterator[tuple[int, dict[str, Cell]]]:
    """Each row's line and its cells that are not blank, by field. Rows above the headings are titles."""
    known = {plain(spelling): name for name, one in fields.items() for spelling in (name, *one.spellings)}
    scores = [sum(plain(_split(cell)[0]) in known for cell in row.cells) for row in sheet.rows[:_TITLE_ROWS]]
    if max(scores, default=0) < 2:
        raise InputError(f"no row has the headings of a table; use some of {', '.join(fields)}")
    titles = sheet.rows[: scores.index(max(scores))]
    heading, *rows = sheet.rows[len(titles) :]
    for above, score in zip(titles[:-1], scores, strict=False):
        if score >= 2 and 2 * score > sum(map(bool, above.cells)):
            raise InputError(f"rows {above.line} and {heading.line} are different headings; use one row for all")
    rows = [row for row in rows if row.cells != heading.cells]
    _require_aligned(sheet, heading, rows)
    units = [_split(cell)[1] for cell in heading.cells]
    with concerning(f"row {heading.line}"):
        if rows and _is_units(rows[0], heading, known, fields):
            units = _with_units(units, rows.pop(0))
        columns = dict(_columns(heading, units, known, fields))
    for index, (name, _) in columns.items():
        if not units[index] and fields[name].dimension in (FORCE, MOMENT):
            _require_no_unit_in(titles, heading.cells[index])
    for row in rows:
        cells = {
            name: Cell(row.cells[index], unit, heading.cells[index], sheet)
            for index, (name, unit) in columns.items()
            if index < len(row.cells) and row.cells[index] not in ("", "-")
        }
        if cells:
            yield row.line, cells


def _require_aligned(sheet: Sheet, heading: Row, rows: Sequence[Row]) -> None:
    """A cell too many or too few puts the numbers after it under the wrong headings."""
    needed = max(index for index, cell in enumerate(heading.cells, 1) if cell and plain(cell) not in _REMARKS)
    # Some programs end every row with a comma.
    is_padded = sheet.shows_decimal and len(rows) > 1 and len({row.width for row in rows}) == 1
    cure = "if commas part the cells, use decimal points"
    for row in rows:
        for index, text in enumerate(row.cells):
            if text and not (index < len(heading.cells) and heading.cells[index]):
                raise InputError(f"row {row.line} has '{text}' under no heading; {cure}")
        if sheet.delimiter == "," and row.width > heading.width and not is_padded:
            raise InputError(f"row {row.line} has more cells than there are headings; {cure}")
        if sheet.delimiter == "," and len(row.cells) > needed and printed(row.cells[needed]):
            raise InputError(f"row {row.line} has the bare number {row.cells[needed]} as its note; {cure}")
        if sheet.delimiter == "" and row.width < needed:
            raise InputError(f"row {row.line} has fewer cells than there are headings; write - in each blank one")
    if sheet.ends_in_mid_line and len(rows) > 1 and rows[-1].width < needed <= min(row.width for row in rows[:-1]):
        raise InputError(f"the file stops in the middle of row {rows[-1].line}; copy it whole, or end that line")


def _require_no_unit_in(titles: Sequence[Row], heading: str) -> None:
    for row in titles:
        if unit := _OTHER_FORCE.search(" ".join(row.cells)):
            raise InputError(
                f"row {row.line} speaks of {unit[0]}, but '{heading}' has no unit; put its own in brackets after it"
            )


def _with_units(units: Sequence[str], row: Row) -> list[str]:
    below = [cell.strip("()[] -") for cell in (*row.cells, *[""] * len(units))]
    for one, other in zip(units, below, strict=False):
        if one and other and plain(one) != plain(other):
            raise InputError(f"a heading is in {one}, but the row below it says {other}; keep one")
    return [one or other for one, other in zip(units, below, strict=False)]


def _columns(
    heading: Row, units: Sequence[str], known: Mapping[str, str], fields: Mapping[str, Field]
) -> Iterator[tuple[int, tuple[str, float]]]:
    seen = set()
    for index, (cell, unit) in enumerate(zip(heading.cells, units, strict=False)):
        word = _split(cell)[0]
        if not cell or plain(word) in _REMARKS:
            continue
        if (name := known.get(plain(word))) is None:
            raise InputError(f"the heading '{word}' is unknown; {suggestion(word, fields)}")
        if name in seen:
            raise InputError(f"two headings mean '{name}'; keep one")
        seen.add(name)
        dimension = fields[name].dimension
        size = 0.01 if unit == "%" else 1.0
        yield index, (name, dimension(f"1 {unit}", f"the unit of {word}") if unit and dimension else size)


def _is_units(row: Row, heading: Row, known: Mapping[str, str], fields: Mapping[str, Field]) -> bool:
    names = (known.get(plain(_split(cell)[0])) for cell in heading.cells)
    measured = [text for name, text in zip(names, row.cells, strict=False) if name and fields[name].dimension and text]
    measured = [text for text in measured if text != "-"]
    return len(measured) > 0 and all(text.strip("([")[:1].isalpha() for text in measured)


def _split(cell: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(cell[:200])
    return (match[1], match[2] or "") if match else (cell, "")
