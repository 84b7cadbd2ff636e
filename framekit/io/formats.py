"""Opening and saving a model, in the format that its file's name ends in."""

import os
from collections.abc import Mapping
from importlib import import_module
from pathlib import Path

from attrs import evolve

from framekit.codes import code_named
from framekit.codes.protocol import Code
from framekit.errors import InputError, concerning
from framekit.files import read_text, replacing
from framekit.frame.model import Frame
from framekit.io import model_file
from framekit.io.column_table import read_column_table
from framekit.io.grading import with_concrete
from framekit.model import Model

FilePath = str | os.PathLike[str]

IMPORTED, TABLES = (".ftl", ".s2k", ".$2k"), (".csv", ".tsv", ".xlsx", ".xlsm")


def load(path: FilePath, *, code: Code | str | None = None, concrete: str | Mapping[str, str] | None = None) -> Model:
    """Read a model file (.toml), Ftool's (.ftl), SAP2000's (.s2k, .$2k), or a table of columns (.csv, .xlsx).

    `code` is for a file that names none. With `concrete`, a grade or one for each material's name, an imported frame
    is designed when it runs. Errors name the file, the item and the cure.
    """
    path = _path(path)
    suffix = path.suffix.casefold()
    with concerning(str(path)):
        code = code if code is None or isinstance(code, Code) else code_named(code)
        if concrete is not None and suffix not in IMPORTED:
            raise InputError("this file names its own concrete; change it there")
        if suffix in TABLES:
            code, columns = read_column_table(path, code, {})
            return Model(code=code, columns=columns)
        if suffix in IMPORTED:
            if (code is None) != (concrete is None):
                raise InputError("to design it, give both the code and the concrete, such as NBR6118:2026 and C30")
            model = imported(read_text(path), suffix)
            return with_concrete(model, code, concrete) if code and concrete else model
        if suffix != ".toml" and path.is_file():
            raise InputError(f"this is not a model file; framekit reads {', '.join(('.toml', *IMPORTED, *TABLES))}")
        if code is not None:
            raise InputError("a model file names its own code; set it there")
        return model_file.model_from(model_file.parse(read_text(path)), path.parent)


def imported(text: str, suffix: str) -> Model:
    reader = import_module(f"framekit.io.{'ftool' if suffix.casefold() == '.ftl' else 'sap2000'}.reader")
    return reader.read_model(text)


def save(model: Model | Frame, path: FilePath) -> list[str]:
    """Write a model or a frame as a model file (.toml) or for SAP2000 (.s2k). Returns notices of what changed."""
    from framekit.io.sap2000.writer import model_as_s2k  # slow to load, and seldom needed
    from framekit.io.toml_writer import dumps

    path = _path(path)
    if not isinstance(model, Model | Frame):
        raise InputError(f"model must be a Frame, or what load returns, not {model!r}")
    model = model if isinstance(model, Model) else evolve(Model(), frame=model)
    with concerning(str(path)):
        if path.suffix.casefold() not in (".toml", ".s2k", ".$2k"):
            raise InputError("a model cannot be saved in this format; end the name in .toml or .s2k")
        text, notices = (dumps(model), []) if path.suffix.casefold() == ".toml" else model_as_s2k(model)
    with replacing(path) as draft:
        draft.write_text(text, encoding="utf-8", newline="\n" if path.suffix.casefold() == ".toml" else "\r\n")
    return notices


def _path(path: FilePath) -> Path:
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"path must be a file's name, not {path!r}")
    return Path(path)
