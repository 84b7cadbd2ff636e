"""The page's columns as a model file, and as a report."""

from typing import Any

from framekit.app.column.jobs import job_of
from framekit.app.column.sections import code_of
from framekit.errors import InputError, concerning
from framekit.io.schema import table
from framekit.model import ColumnRequest, Model
from framekit.validation import items, label


def model_with(columns: Any) -> Model:
    """Each load case is one entry of [columns], under its own name."""
    given = [table(one, "each column") for one in items(columns, "columns")]
    if not given:
        raise InputError("there is no column; add one")
    sections, requests = {}, {}
    for one in given:
        name = label(one.get("name"), "name")
        with concerning(f"column '{name}'"):
            job = job_of(one)
        sections[name] = job.columns[0].section
        for case, column in zip(job.names, job.columns, strict=True):
            key = case
            while key in requests:
                key = f"{name} {key}"
            requests[key] = ColumnRequest(column, dict(job.options))
    return Model(code=code_of(given[0]), sections=sections, columns=requests)
