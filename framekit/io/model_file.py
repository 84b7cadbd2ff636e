"""The model file: TOML in, a `Model` out."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from framekit.codes import code_named
from framekit.codes.protocol import Code
from framekit.errors import InputError, concerning
from framekit.io import frame_tables
from framekit.io.check_tables import read_checks, read_columns, read_design, read_stability
from framekit.io.column_table import read_column_table
from framekit.io.schema import require_known
from framekit.io.section_tables import read_sections
from framekit.model import ColumnRequest, Model
from framekit.section.section import Section
from framekit.validation import label

FORMAT = 1
_TOP = (
    "format",
    "code",
    "materials",
    "sections",
    *frame_tables.TABLES,
    "stability",
    "influence_lines",
    "trains",
    "design",
    "checks",
    "columns",
    "column_table",
)


def loads(text: str) -> Model:
    """Read a model from the text of its file."""
    return model_from(parse(text))


def parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            f"this is not valid TOML: {error}. Put quotes round text, round a name with an accent or a space, "
            "and round a number with a unit"
        ) from None


def model_from(document: Mapping[str, Any], folder: Path | None = None) -> Model:
    """Files that the model names are in `folder`; without one, it may name none."""
    _require_format(document)
    require_known(document, _TOP)
    code = code_named(document["code"]) if "code" in document else None
    materials, sections = read_sections(document, code)
    has_frame = any(name in document for name in frame_tables.TABLES)
    return Model(
        code=code,
        materials=materials,
        sections=sections,
        frame=frame_tables.read_frame(document, sections, folder) if has_frame else None,
        generates_combinations=code is not None and "combinations" not in document,
        design=read_design(document),
        stability=read_stability(document),
        influence_lines=frame_tables.read_influence_lines(document),
        trains=frame_tables.read_trains(document),
        checks=read_checks(document, sections),
        columns=_joined(read_columns(document, sections, code), _tabled(document, folder, code, sections)),
    )


def _tabled(
    document: Mapping[str, Any], folder: Path | None, code: Code | None, sections: Mapping[str, Section]
) -> dict[str, ColumnRequest]:
    if "column_table" not in document:
        return {}
    name = label(document["column_table"], "column_table")
    with concerning(f"column_table '{name}'"):
        if folder is None:
            raise InputError("a model given as text cannot name a file; save it, and open it with load")
        if code is None:
            raise InputError('it needs a code; add one at the top, such as code = "NBR6118:2026"')
        return read_column_table(folder / name, code, sections)[1]


def _joined(columns: dict[str, ColumnRequest], tabled: dict[str, ColumnRequest]) -> dict[str, ColumnRequest]:
    for name in columns.keys() & tabled.keys():
        raise InputError(f"column '{name}' is in the file and in its table; rename one")
    return columns | tabled


def _require_format(document: Mapping[str, Any]) -> None:
    if "format" not in document:
        require_known(document, _TOP)
        raise InputError(f"'format' is missing; start the file with format = {FORMAT}")
    found = document["format"]
    if type(found) is not int or found != FORMAT:
        cure = "upgrade framekit" if type(found) is int and found > FORMAT else f"write format = {FORMAT}"
        raise InputError(f"format = {found!r} is not one that this version reads; {cure}")
