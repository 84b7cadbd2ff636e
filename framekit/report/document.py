"""What a report holds, in no format and no language: HTML, spreadsheets and notebooks all show these."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from attrs import field, frozen
from matplotlib.axes import Axes

from framekit import units
from framekit.plot.pages import Page
from framekit.report.language import translate, with_decimal_mark
from framekit.verdicts import Verdict

_UNIT_SIGNS = {"kNm": "kN.m", "cm2": "cm²", "cm4": "cm⁴", "cm2_per_m": "cm²/m", "m2": "m²", "m3": "m³", "deg": "°"}


class Words(str):
    """A cell to translate. A plain `str` is the user's, and is never changed."""


class Formula(Words):
    """Words with symbols, such as gamma_z, that can be set as mathematics."""


class Alarm(Words):
    """Words that make their row stand out."""


Cell = str | float | None


class Heading(NamedTuple):
    """`unit` is a name in `framekit.units`, or else only a label. Without `digits`, four figures are shown."""

    title: str
    unit: str = ""
    digits: int | None = None
    is_name: bool = False  # whether the title is the user's


Headings = list[Heading | str]


@frozen
class Table:
    """Its numbers are in the units of its headings. One that is not `printed` is only exported."""

    title: str
    headings: tuple[Heading, ...]
    rows: tuple[tuple[Cell, ...], ...]
    printed: bool = True
    style: str = ""


@frozen
class Remarks:
    """Messages, under an optional title. `style` is "alarm" for what is wrong."""

    lines: tuple[str, ...] = field(converter=tuple[str, ...])
    title: str = ""
    style: str = ""


@frozen
class Picture:
    """Drawn only when it is shown. Those with the same `key` are drawn once. `unsaid` notes stay out of its caption."""

    title: str
    page: Page
    draw: Callable[..., Axes]
    name: str = ""
    key: Hashable = None
    legend_width: float = 0.0
    unsaid: tuple[str, ...] = ()


@frozen
class Pictures:
    """Side by side, as far as they fit."""

    pictures: tuple[Picture, ...] = field(converter=tuple[Picture, ...])
    style: str = ""


def _blocks(given: "Iterable[Block]") -> "tuple[Block, ...]":
    return tuple(given)


@frozen
class Chapter:
    """`name` says which beam, column or variant it is about."""

    title: str
    blocks: "tuple[Block, ...]" = field(converter=_blocks)
    name: Cell = None
    verdict: Verdict | None = None
    style: str = ""

    def walk(self, owners: "tuple[Chapter, ...]" = ()) -> "Iterator[tuple[Block, tuple[Chapter, ...]]]":
        """Every block within, with the named chapters that it is in."""
        owners += (self,) * (self.name is not None)
        for block in self.blocks:
            yield block, owners
            if isinstance(block, Chapter):
                yield from block.walk(owners)


Block = Table | Remarks | Pictures | Chapter


def table(
    title: str, headings: Iterable[Heading | str], rows: Iterable[Sequence[Cell]], printed: bool = True, style: str = ""
) -> Table:
    """From rows in base units."""
    columns = tuple(Heading(one) if isinstance(one, str) else one for one in headings)
    shown = (tuple(in_unit(cell, column.unit) for cell, column in zip(row, columns, strict=True)) for row in rows)
    return Table(title, columns, tuple(shown), printed, style)


def record(title: str, *fields: tuple[Heading | str, Cell]) -> Table:
    """A table of one row."""
    return table(title, [heading for heading, _ in fields], [[cell for _, cell in fields]], style="record")


def in_unit(cell: Cell, unit: str) -> Cell:
    if cell is None or isinstance(cell, str):
        return cell
    # Twelve figures drop what the change of unit adds, such as 0.07 / 0.01 = 7.000000000000001.
    return None if math.isnan(cell) else float(f"{cell / getattr(units, unit, 1.0):.12g}")


def unit_sign(unit: str) -> str:
    return _UNIT_SIGNS.get(unit, unit)


def words(text: str | None) -> Words | None:
    return None if text is None else Words(text)


def figure(value: float, digits: int | None = None) -> str:
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if digits is not None:
        return f"{value:z.{digits}f}"
    return f"{value:.0f}" if 1e4 <= abs(value) + 0.5 < 1e9 else f"{value:z.4g}"


def as_text(cell: Cell, lang: str, digits: int | None = None) -> str:
    if isinstance(cell, str):
        return translate(str(cell), lang) if isinstance(cell, Words | Verdict) else cell
    return "" if cell is None else with_decimal_mark(figure(cell, digits), lang)
