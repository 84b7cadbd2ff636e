"""Chapters as HTML: a whole page, or a fragment for a notebook."""

import re
from collections.abc import Hashable
from functools import cache, partial

import jinja2
from markupsafe import Markup, escape

from framekit.parallel import Progress
from framekit.report import document
from framekit.report.document import Alarm, Cell, Chapter, Formula, Picture, Pictures, Table
from framekit.report.drawing import Drawing, drawn
from framekit.report.language import LANGUAGES, translate
from framekit.report.symbols import typeset
from framekit.verdicts import Verdict

_LONGEST_UNBROKEN = 14
# A capital would make another symbol of x, fck or gamma_z.
_FIRST_WORD = re.compile(r"^(?!(x|fck|le|alpha)\b)[^\W\d_]+\b")


def page(report: Chapter, subject: str, lang: str, progress: Progress | None = None) -> str:
    return _render("page.html", report, lang, progress, subject=subject)


def fragment(chapter: Chapter) -> str:
    return _render("fragment.html", chapter, "en", None)


def _render(template: str, root: Chapter, lang: str, progress: Progress | None, subject: str = "") -> str:
    drawings = _drawings(root, lang, progress)
    return (
        _environment()
        .get_template(template)
        .render(
            root=root,
            subject=subject,
            tag=LANGUAGES[lang],
            say=partial(translate, lang=lang),
            sentence=partial(_sentence, lang=lang),
            show=partial(_cell, lang=lang),
            drawing=lambda picture: drawings[_key(picture)],
        )
    )


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("framekit.report"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"typeset": typeset, "unit_sign": document.unit_sign, "kind": lambda one: type(one).__name__}
    environment.globals |= {"columns_of": _columns, "is_alarming": _is_alarming}
    return environment


def _key(picture: Picture) -> Hashable:
    return id(picture) if picture.key is None else picture.key


def _drawings(root: Chapter, lang: str, progress: Progress | None) -> dict[Hashable, Drawing]:
    pictures = {_key(one): one for block, _ in root.walk() if isinstance(block, Pictures) for one in block.pictures}
    found = {}
    for key, picture in pictures.items():
        found[key] = drawn(picture, lang)
        if progress:
            progress(len(found), len(pictures))
    return found


def _columns(table: Table) -> list[tuple[int, str]]:
    """Those that hold something, each with its class."""
    return [
        (index, _class_of(cells))
        for index, cells in enumerate(zip(*table.rows, strict=True))
        if table.style == "steps" or any(cell not in (None, "") for cell in cells)
    ]


def _class_of(cells: tuple[Cell, ...]) -> str:
    if any(isinstance(cell, float) for cell in cells):
        return "number"
    return "name" if all(len(str(cell)) <= _LONGEST_UNBROKEN for cell in cells) else ""


def _is_alarming(row: tuple[Cell, ...]) -> bool:
    return any(isinstance(cell, Alarm) or (isinstance(cell, Verdict) and cell.needs_attention) for cell in row)


def _cell(cell: Cell, digits: int | None = None, *, lang: str) -> Markup:
    text = document.as_text(cell, lang, digits)
    if isinstance(cell, Verdict):
        return Markup('<span class="verdict {}">{}</span>').format(cell.name.lower(), text)
    return typeset(text) if isinstance(cell, Formula) else escape(text)


def _sentence(message: str, lang: str) -> str:
    text = _FIRST_WORD.sub(lambda word: word[0][0].upper() + word[0][1:], translate(message, lang))
    return text if text.endswith(".") else f"{text}."
