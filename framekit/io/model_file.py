"""The model file: TOML in, a `Model` out."""

import os
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from framekit.codes import code_named
from framekit.errors import InputError, concerning
from framekit.files import read_text
from framekit.io import frame_tables
from framekit.io.check_tables import read_checks, read_columns, read_design, read_stability
from framekit.io.schema import require_known
from framekit.io.section_tables import read_sections
from framekit.model import Model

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
)


def load(path: str | os.PathLike[str]) -> Model:
    """Read a model file. Errors name the file, the item and the cure."""
    path = Path(path)
    with concerning(str(path)):
        if path.suffix.casefold() != ".toml" and path.is_file():
            raise InputError("this is not a model file; framekit reads files that end in .toml")
        return model_from(_parse(read_text(path)), path.parent)


def loads(text: str) -> Model:
    """Read a model from the text of its file."""
    return model_from(_parse(text))


def _parse(text: str) -> dict[str, Any]:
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
    sections = read_sections(document, code)
    has_frame = any(name in document for name in frame_tables.TABLES)
    return Model(
        code=code,
        sections=sections,
        frame=frame_tables.read_frame(document, sections, folder) if has_frame else None,
        generates_combinations=code is not None and "combinations" not in document,
        design=read_design(document),
        stability=read_stability(document),
        influence_lines=frame_tables.read_influence_lines(document),
        trains=frame_tables.read_trains(document),
        checks=read_checks(document, sections),
        columns=read_columns(document, sections, code),
    )


def _require_format(document: Mapping[str, Any]) -> None:
    if "format" not in document:
        require_known(document, _TOP)
        raise InputError(f"'format' is missing; start the file with format = {FORMAT}")
    found = document["format"]
    if type(found) is not int or found != FORMAT:
        cure = "upgrade framekit" if type(found) is int and found > FORMAT else f"write format = {FORMAT}"
        raise InputError(f"format = {found!r} is not one that this version reads; {cure}")
