"""The report and its tables as files. Jinja2, openpyxl and Matplotlib load only when one is written."""

import os
from pathlib import Path
from threading import Lock

from framekit.design.results import FrameDesign
from framekit.errors import InputError
from framekit.files import replacing
from framekit.joint_study import JointStudy
from framekit.model import Outcome
from framekit.parallel import Progress
from framekit.report.language import language

Reportable = Outcome | FrameDesign | JointStudy

_DRAWING = Lock()  # Matplotlib's settings are global


def write_report(
    result: Reportable,
    path: str | os.PathLike[str],
    lang: str = "en",
    *,
    title: str = "",
    progress: Progress | None = None,
) -> Path:
    """The calculation report as one HTML file, in "en" or "pt". `title` names the job.

    `progress` is called with the pictures drawn and their total.
    """
    file = report_path(path)
    text = report_page(result, language(lang), str(title), progress)
    with replacing(file) as draft:
        draft.write_text(text, encoding="utf-8", errors="replace")
    return file


def report_page(result: Reportable, lang: str, title: str, progress: Progress | None = None) -> str:
    from framekit.report.chapters.whole import report
    from framekit.report.html import page

    with _DRAWING:
        return page(report(result), title, lang, progress)


def write_tables(result: Reportable, path: str | os.PathLike[str], lang: str = "en") -> list[Path]:
    """The report's tables: a workbook if `path` ends in .xlsx, or else CSV files in that folder. Returns the files."""
    place, lang = tables_path(path), language(lang)
    from framekit.report.chapters.whole import report
    from framekit.report.spreadsheets import write_csv_files, write_workbook

    if place.suffix.lower() != ".xlsx":
        return write_csv_files(report(result), place, lang)
    write_workbook(report(result), place, lang)
    return [place]


def report_path(path: object) -> Path:
    if not isinstance(path, str | os.PathLike) or Path(path).suffix.lower() not in (".html", ".htm"):
        raise InputError(f"the report is HTML, so its file must end in .html, not '{path}'; a browser prints it to PDF")
    return Path(path)


def tables_path(path: object) -> Path:
    if isinstance(path, str | os.PathLike):
        place = Path(path)
        if place.suffix.lower() == ".xlsx" or not (place.is_file() or place.suffix.lower() in (".csv", ".xls", ".ods")):
            return place
    raise InputError(f"the tables cannot go to '{path}'; give a file that ends in .xlsx, or a folder for CSV files")
