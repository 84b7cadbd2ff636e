"""A column with its load cases, as the page sends it, and its checks."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from attrs import evolve, frozen

from framekit.app.column.sections import code_of, section_of
from framekit.app.endpoints import FieldError, about
from framekit.codes.nbr6118.code import NBR6118
from framekit.column.column import Column
from framekit.column.results import ColumnCheck
from framekit.design.options import DesignOptions
from framekit.design.suggestion import suggest_bars
from framekit.errors import InputError
from framekit.io.check_tables import read_column
from framekit.io.schema import require_known, table
from framekit.io.section_tables import read_sections
from framekit.limits import require_within
from framekit.section.section import Section
from framekit.validation import items, label, whole_number

# What may differ between the load cases of one column.
CASE_KEYS = ("Nd", "Mx", "My", "transverse_x", "transverse_y", "bow_x", "bow_y", "l_x", "l_y")

Options = tuple[tuple[str, Any], ...]


@frozen
class Job:
    """`columns` has one for each load case, in the order of `names`."""

    code: NBR6118
    names: tuple[str, ...]
    columns: tuple[Column, ...]
    options: Options

    def check(self, case: Any, method: str | None = None) -> ColumnCheck:
        column = self.columns[whole_number(case, "case", 0, len(self.columns) - 1)]
        options = dict(self.options) | ({"method": method} if method else {})
        return _checked(self.code, column, tuple(options.items()))


def job_of(value: Any) -> Job:
    given = table(value, "column")
    code = code_of(given)
    sections, shared = profile_of(given)
    for key in ("le_x", "le_y"):
        with about(key):
            read_column({**shared, "Nd": 0, "le_x": 1, "le_y": 1, key: given.get(key)}, sections, code)
    shared |= {"le_x": given["le_x"], "le_y": given["le_y"], "cantilever": given.get("cantilever", False)}

    cases = items(given.get("cases"), "cases")
    require_within(len(cases), "load cases")
    if not cases:
        raise InputError("there is no load case; add one")
    names, columns = [], []
    for index, case in enumerate(cases):
        forces = dict(table(case, "each case"))
        with about(f"case.{index}.name"):
            names.append(label(forces.pop("name", None), "name"))
        with about(f"case.{index}.Nd"):
            require_known(forces, CASE_KEYS)
            columns.append(read_column(shared | forces, sections, code).column)
    job = Job(code, tuple(names), tuple(columns), _options(given, code))
    return _with_suggested_bars(job, given.get("cover")) if given.get("suggested") else job


def profile_of(given: Mapping[str, Any]) -> tuple[dict[str, Section], dict[str, Any]]:
    """The sections by name, and the column's key that names them. One that varies stays as its file had it."""
    if given.get("varying") is None:
        return {"section": section_of(given)}, {"section": "section"}
    varying = table(given["varying"], "varying")
    return read_sections(varying, code_of(given))[1], {"sections": varying.get("stations")}


def _options(given: Mapping[str, Any], code: NBR6118) -> Options:
    options = table(given.get("options", {}), "options")
    for key, value in options.items():
        with about(key):
            code._rules.column_options({key: value})
    with about("creep"):
        code._rules.column_options(options)
    return tuple((key, value) for key, value in options.items() if value is not None)


def _with_suggested_bars(job: Job, cover: Any) -> Job:
    with about("cover"):
        cover = DesignOptions(cover=cover).cover
    section = _suggested(job.code, job.columns, cover, job.options)
    if section is None:
        raise FieldError(
            "suggested", "no layout of bars was found for this section and method; enlarge it, or change the method"
        )
    return evolve(job, columns=tuple(column._with_profile(section) for column in job.columns))


# One edit asks several questions about the same column, and leaves its other load cases as they were.
@lru_cache(maxsize=512)
def _checked(code: NBR6118, column: Column, options: Options) -> ColumnCheck:
    return code.check_column(column, **dict(options))


@lru_cache(maxsize=32)
def _suggested(code: NBR6118, columns: tuple[Column, ...], cover: float | None, options: Options) -> Section | None:
    return suggest_bars(columns, code, cover=cover, **dict(options))
