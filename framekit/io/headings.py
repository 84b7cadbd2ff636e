"""The headings of a table that a person made: in any letter case, with or without accents, and with units."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from framekit.errors import InputError, concerning
from framekit.io.quantities import Dimension
from framekit.io.tabular import Printed, Row, Sheet
from framekit.validation import suggestion

_REMARKS = ("note", "notes", "comment", "comments", "remark", "remarks", "obs", "observacao", "observacoes")
_WITH_UNIT = re.compile(r"(?s)(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]])?")
_TITLE_ROWS = 30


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
    heading, *rows = sheet.rows[scores.index(max(scores)) :]
    units = [_split(cell)[1] for cell in heading.cells]
    if rows and not any(units) and _is_units(rows[0], heading, known, fields):
        units = [cell.strip("()[] -") for cell in (*rows.pop(0).cells, *[""] * len(units))]
    with concerning(f"row {heading.line}"):
        columns = dict(_columns(heading, units, known, fields))
    for row in (row for row in rows if row.cells != heading.cells):
        for index, text in enumerate(row.cells):
            if text and index not in columns and not (index < len(heading.cells) and heading.cells[index]):
                raise InputError(
                    f"row {row.line} has '{text}' under no heading; if commas part the cells, use decimal points"
                )
        cells = {
            name: Cell(row.cells[index], unit, heading.cells[index], sheet)
            for index, (name, unit) in columns.items()
            if index < len(row.cells) and row.cells[index] not in ("", "-")
        }
        if cells:
            yield row.line, cells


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
        yield index, (name, dimension(f"1 {unit}", f"the unit of {word}") if unit and dimension else 1.0)


def _is_units(row: Row, heading: Row, known: Mapping[str, str], fields: Mapping[str, Field]) -> bool:
    names = (known.get(plain(cell)) for cell in heading.cells)
    measured = [text for name, text in zip(names, row.cells, strict=False) if name and fields[name].dimension and text]
    return len(measured) > 0 and all(text.strip("([")[:1].isalpha() for text in measured)


def _split(cell: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(cell[:200])
    return (match[1], match[2] or "") if match else (cell, "")
