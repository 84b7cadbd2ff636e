"""A model file's tables, with its units and its named things."""

from framekit.errors import InputError
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.tables import Row, Tables
from framekit.io.sap2000.units import units_of
from framekit.limits import require_within


class Named:
    """The things that a table defines. Other tables may name them in any letter case."""

    def __init__(self, kind: str, rows: list[Row], field: str) -> None:
        self.kind, self.field = kind, field
        self.rows: dict[str, list[Row]] = {}
        for row in rows:
            self.rows.setdefault(row.text(field), []).append(row)
        self._spellings = {name.casefold(): name for name in self.rows}

    def find(self, name: str) -> str | None:
        return name if name in self.rows else self._spellings.get(name.casefold())

    def named_in(self, row: Row, field: str | None = None) -> str:
        given = row.text(field or self.field)
        if (name := self.find(given)) is None:
            raise row.error(f"there is no {self.kind} '{given}'; export all the model's tables from SAP2000")
        return name

    def definition(self, name: str) -> Row:
        return self._only(name, self.rows[name])

    def all_assigned(self, rows: list[Row]) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for row in rows:
            found.setdefault(self.named_in(row), []).append(row)
        return found

    def assigned(self, rows: list[Row]) -> dict[str, Row]:
        """From a table that has at most one row for each."""
        return {name: self._only(name, own) for name, own in self.all_assigned(rows).items()}

    def _only(self, name: str, rows: list[Row]) -> Row:
        if len(rows) > 1:
            raise rows[1].error(f"{self.kind} '{name}' is already on line {rows[0].line}; keep only one of them")
        return rows[0]


class Document:
    def __init__(self, tables: Tables, notices: Notices) -> None:
        self.tables, self.notices = tables, notices
        if "PROGRAM CONTROL" not in tables.names:
            raise InputError("it has no PROGRAM CONTROL table, so its units are unknown; export all the model's tables")
        control = tables.first("PROGRAM CONTROL")
        self.units = units_of(control)
        if {"kgf", "tonf", "cm"} & {name.strip() for name in control.word("CurrUnits").split(",")}:
            notices.warn(f'the units "{control.text("CurrUnits")}" are read by their names, with 1 Tonf = 1000 Kgf')
        self.joints = Named("joint", tables.rows("JOINT COORDINATES"), "Joint")
        self.frames = Named("frame", tables.rows("CONNECTIVITY - FRAME"), "Frame")
        self.patterns = Named("load pattern", tables.rows("LOAD PATTERN DEFINITIONS"), "LoadPat")
        require_within(len(self.joints.rows), "nodes")
        require_within(len(self.frames.rows), "members")

    def by_joint(self, table: str) -> dict[str, Row]:
        return self.joints.assigned(self.tables.rows(table))

    def by_frame(self, table: str) -> dict[str, Row]:
        return self.frames.assigned(self.tables.rows(table))
