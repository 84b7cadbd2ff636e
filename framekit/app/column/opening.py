"""A model's columns as the page's forms. Entries that differ only in their forces are load cases of one column."""

import base64
import json
from collections.abc import Mapping
from typing import Any

from framekit.app.column.jobs import CASE_KEYS
from framekit.app.column.sections import code_of
from framekit.app.endpoints import Json
from framekit.errors import InputError
from framekit.files import decoded
from framekit.io.documents import document_of
from framekit.io.model_file import loads, model_from
from framekit.io.schema import table
from framekit.model import Model
from framekit.section.layouts import rectangle_bars
from framekit.section.section import Section
from framekit.validation import label

_SHOWN = ("format", "code", "materials", "sections", "columns")
_NOT_OPTIONS = ("section", "sections", "le_x", "le_y", "cantilever")


def model_of(asked: Json) -> Model:
    """From a `document`, or from a file's `content` in base 64, whose encoding the library finds out."""
    if "document" in asked:
        return model_from(table(asked["document"], "document"))
    try:
        content = base64.b64decode(label(asked.get("content"), "content"), validate=True)
    except ValueError:
        raise InputError("this file is empty, or could not be read") from None
    return loads(decoded(content))


def forms_of(model: Model) -> Json:
    """`left_out` names the tables that the page neither shows nor saves."""
    if not model.columns:
        raise InputError("this file has no [columns]; open a frame on the Frame page")
    document = document_of(model)
    forms: dict[str, Json] = {}
    for name, entry in document["columns"].items():
        shared = {key: value for key, value in entry.items() if key not in CASE_KEYS}
        key = json.dumps(shared, sort_keys=True)
        if key not in forms:
            forms[key] = {"name": name, "cases": [], **_form(shared, document, model.columns[name].column.section)}
        forms[key]["cases"].append({"name": name} | {key: entry[key] for key in CASE_KEYS if key in entry})
    used = {section for request in model.columns.values() for section in request.column._sections}
    unused = [f"sections.{name}" for name, section in model.sections.items() if section not in used]
    left_out = [name for name in document if name not in _SHOWN] + unused
    return {"code": document["code"], "columns": list(forms.values()), "left_out": left_out}


def _form(shared: Json, document: Json, base: Section) -> Json:
    stations = shared.get("sections")
    section = document["sections"][stations[0]["section"] if stations else shared["section"]]
    materials = document.get("materials", {})
    varying = stations and {
        "stations": stations,
        "sections": {one["section"]: document["sections"][one["section"]] for one in stations},
        "materials": materials,
    }
    return {
        "material": materials.get(section["material"], {"concrete": section["material"]}),
        "steel": section.get("steel", "CA-50"),
        "diagram": base.diagram,
        "bars_displace_concrete": base.bars_displace_concrete,
        "shape": _shape(section),
        "bars": _rule(base) or {"rule": "placed", "placed": section["bars"]},
        "varying": varying,
        "le_x": shared["le_x"],
        "le_y": shared["le_y"],
        "cantilever": shared.get("cantilever", False),
        "options": _options({key: value for key, value in shared.items() if key not in _NOT_OPTIONS}, document),
    }


def _options(given: Json, document: Json) -> Json:
    """Checked, and in the letter case of the page's lists."""
    options = code_of(document)._rules.column_options(given)
    return {key: getattr(options, key) for key in given}


def _shape(section: Mapping[str, Any]) -> Json:
    for kind, names in (("rectangle", ("b", "h")), ("ring", ("diameter", "wall"))):
        if kind in section:
            return {"kind": kind, **dict(zip(names, section[kind], strict=True))}
    if "circle" in section:
        return {"kind": "circle", "diameter": section["circle"]}
    return {"kind": "polygon", "outline": section["polygon"], "holes": section.get("holes", [])}


def _rule(section: Section) -> Json | None:
    """A document lists its bars. If the rectangle's rule gives just those, they follow a change of size."""
    bars = section.bars
    left, bottom = min(bar.x for bar in bars), min(bar.y for bar in bars)
    rule: Json = {
        "inset": round(left - section.polygon.bounds[0], 9),
        "nx": sum(bar.y == bottom for bar in bars),
        "ny": sum(bar.x == left for bar in bars),
        "diameter": bars[0].diameter,
    }
    try:
        return {"rule": "rectangle", **rule} if set(rectangle_bars(section.polygon, **rule)) == set(bars) else None
    except InputError:
        return None
