"""Where a model comes from: an example, a regular frame, or the bytes of a file."""

import base64
from importlib import resources
from pathlib import PurePosixPath

from attrs import evolve

from framekit.app.endpoints import Json, about
from framekit.app.frame.requests import as_text, read_model, text_in
from framekit.codes import code_named
from framekit.errors import InputError
from framekit.files import decoded
from framekit.frame.grid import regular_frame
from framekit.io.formats import IMPORTED, imported
from framekit.io.grading import with_concrete
from framekit.io.model_file import loads
from framekit.model import Model, Source
from framekit.report.language import translate
from framekit.section.section import Section
from framekit.section.shapes import rectangle
from framekit.validation import choice, items, not_negative, pair, positive

EXAMPLES = ("portal", "three_storeys", "ten_storeys", "continuous_beam", "truss")


def example(asked: Json, lang: str) -> Json:
    name = choice(text_in(asked, "name"), "the example", EXAMPLES)
    file = resources.files(__package__).joinpath("examples").joinpath(f"{name}.toml")
    return _opened(loads(file.read_text(encoding="utf-8")), lang)


def opened_file(asked: Json, lang: str) -> Json:
    """The name only tells the format."""
    suffix, content = PurePosixPath(text_in(asked, "name")).suffix.casefold(), text_in(asked, "content")
    if suffix not in (".toml", *IMPORTED):
        raise InputError("this is not a model file; open a .toml, a .ftl or a .s2k")
    try:
        data = base64.b64decode(content, validate=True)
    except ValueError:
        raise InputError("the file did not arrive whole; open it again") from None
    model = loads(decoded(data)) if suffix == ".toml" else imported(decoded(data), suffix)
    return _opened(model, lang) | {"program": model._source.program if model._source else None}


def graded(asked: Json, lang: str) -> Json:
    """For the `material` named, or else for each that is like concrete."""
    model = evolve(read_model(text_in(asked, "document")), source=Source(program=text_in(asked, "program", "")))
    grade, material = text_in(asked, "grade"), text_in(asked, "material", "")
    grades = {material: grade} if material else grade
    return _opened(with_concrete(model, code_named(text_in(asked, "code")), grades), lang)


def regular(asked: Json, lang: str) -> Json:
    """Loads are sizes: `dead` and `live` down on every beam, and `wind` on each side in turn."""
    code = code_named(text_in(asked, "code"))
    concrete = code.concrete(text_in(asked, "grade"))
    sizes, sections, load = {}, {}, {}
    for key in ("bays", "storeys"):
        with about(key):
            sizes[key] = [positive(size, "it") for size in items(asked.get(key), key)]
    for key in ("column", "beam"):
        with about(key):
            sections[key] = Section(rectangle(*pair(asked.get(key), key)), concrete)
    for key in ("dead", "live", "wind"):
        with about(key):
            load[key] = not_negative(asked.get(key, 0), "it")
    base = text_in(asked, "base", "fixed")
    frame = regular_frame(sizes["bays"], sizes["storeys"], sections["column"], sections["beam"], base=base)

    permanent = frame.add_case("G", self_weight=True)
    if load["dead"]:
        permanent.add_distributed("V*", qy=-load["dead"])
    if load["live"]:
        frame.add_case("Q", "variable").add_distributed("V*", qy=-load["live"])
    if load["wind"]:
        lines = {name: frame.nodes[one.start][0] for name, one in frame.members.items() if one.kind == "column"}
        for case, face, sign in (("W+", min(lines.values()), 1), ("W-", max(lines.values()), -1)):
            windward = [name for name, x in lines.items() if x == face]
            frame.add_case(case, "wind").add_distributed(windward, qx=sign * load["wind"])
    return _opened(Model(code=code, sections=sections, frame=frame, generates_combinations=True), lang)


def _opened(model: Model, lang: str) -> Json:
    return {"document": as_text(model), "notices": [translate(notice, lang) for notice in model.notices]}
