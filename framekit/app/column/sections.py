"""The section that the page describes, with each error laid at its field. Numbers are in base units."""

import inspect
import re
from collections.abc import Mapping
from typing import Any

import shapely
from attrs import evolve

from framekit.app.endpoints import FieldError, Json, about
from framekit.codes import code_named
from framekit.codes.nbr6118.code import NBR6118
from framekit.errors import InputError
from framekit.io.schema import as_given, read, table
from framekit.io.section_tables import LAYOUTS, SHAPES, read_sections
from framekit.limits import require_within
from framekit.materials import Concrete
from framekit.section.bars import Bar
from framekit.section.polygon import Polygon
from framekit.section.section import Section
from framekit.validation import choice, from_keys, instance_of, items, positive

# The library names bars by their places in metres, and the page shows centimetres.
_OUTSIDE = re.compile(r"bar (\d+) at .* outside the concrete")
_OVERLAP = re.compile(r"bar (\d+) at .* and bar (\d+) at .* overlap")


def code_of(given: Mapping[str, Any]) -> NBR6118:
    with about("code"):
        code = code_named(given.get("code"))
    assert isinstance(code, NBR6118)
    return code


def bare_section(given: Mapping[str, Any]) -> Section:
    """The outline and the materials."""
    code, shape = code_of(given), _shape(table(given.get("shape"), "shape"))
    with about("concrete"):
        materials, _ = read_sections({"materials": {"concrete": given.get("material")}}, code)
    with about("steel"):
        steel = code.steel(given.get("steel", "CA-50"))
    with about("concrete"):
        concrete = instance_of(Concrete, "a concrete grade")(materials["concrete"], "the material")
    try:
        section = Section(shape, concrete, steel=steel)
    except InputError as error:
        if not str(error).startswith("a section of"):
            raise FieldError("concrete", str(error)) from None
        # The library would advise metres.
        raise FieldError("shape", "this section is too large to be plausible; its sizes are in cm") from None
    return evolve(section, **{key: given[key] for key in ("diagram", "bars_displace_concrete") if key in given})


def bars_of(given: Mapping[str, Any], shape: Polygon) -> list[Bar]:
    """By a layout or one by one. They may not fit."""
    bars = dict(table(given.get("bars"), "bars"))
    rule = choice(bars.pop("rule", None), "rule", [*LAYOUTS, "placed"])
    if rule == "placed":
        with about("rule"):
            listed = items(bars.get("placed"), "bars")
            require_within(len(listed), "bars in a section")
            return [from_keys(Bar, table(bar, "each bar")) for bar in listed]
    _, *parameters = inspect.signature(LAYOUTS[rule]).parameters.values()
    needed = [one.name for one in parameters if one.default is one.empty]
    with about("bar_diameter"):
        Bar(0, 0, bars.get("diameter"))
    with about("inset"):
        return LAYOUTS[rule](shape, **read(bars, {one.name: as_given for one in parameters}, needed))


def with_bars(section: Section, bars: list[Bar], *, is_placed: bool) -> Section:
    if not bars:
        raise FieldError("rule", "there are no bars; place some, or choose a rule")
    try:
        return evolve(section, bars=bars)
    except InputError as error:
        if found := _OUTSIDE.match(str(error)):
            message = f"bar {found[1]} is outside the concrete; move it inside"
        elif found := _OVERLAP.match(str(error)):
            message = f"bars {found[1]} and {found[2]} overlap; move them apart"
        else:
            raise FieldError("rule", str(error)) from None
        raise FieldError(f"bar.{int(found.groups()[-1]) - 1}.x" if is_placed else "rule", message) from None


def section_of(given: Mapping[str, Any]) -> Section:
    section = bare_section(given)
    if given.get("suggested"):  # a column needs some bar, until the suggested ones replace it
        inside = shapely.Polygon(section.polygon.outline, section.polygon.holes).representative_point()
        return evolve(section, bars=[Bar(inside.x, inside.y)])
    bars = bars_of(given, section.polygon)
    return with_bars(section, bars, is_placed=given["bars"]["rule"] == "placed")


def drawing(section: Section, bars: list[Bar] | None = None) -> Json:
    """With the section's own bars, or with others that do not fit it."""
    shape, concrete, steel = section.polygon, section.concrete, section.steel
    return {
        "rings": [shape.outline, *shape.holes],
        "bounds": shape.bounds,
        "centroid": shape.centroid,
        "bars": [{"x": bar.x, "y": bar.y, "diameter": bar.diameter, "area": bar.area} for bar in bars or section.bars],
        "Ac": shape.A,
        "Ix": shape.Ix,
        "Iy": shape.Iy,
        "As": section.As,
        "fcd": concrete.fcd,
        "E": concrete.E,
        "fyd": steel and steel.fyd,
    }


def _shape(given: Mapping[str, Any]) -> Polygon:
    kind = choice(given.get("kind"), "shape", [*SHAPES, "polygon"])
    if kind == "polygon":
        with about("polygon"):
            return Polygon(given.get("outline", ()), given.get("holes", ()))
    sizes = {}
    for name in inspect.signature(SHAPES[kind]).parameters:
        with about(name):
            sizes[name] = positive(given.get(name), name)
    try:
        return SHAPES[kind](**sizes)
    except InputError as error:
        field = next((name for name in sizes if str(error).startswith(f"a {name} ")), "shape")
        raise FieldError(field, str(error)) from None
