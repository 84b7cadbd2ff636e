"""The command line: parse, call, show."""

import io
import json
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

import framekit
from framekit.design.analysis import analyse
from framekit.errors import FramekitError, InputError, concerning
from framekit.io.formats import IMPORTED, load, save
from framekit.io.meshes import write_mesh
from framekit.io.results import as_dict
from framekit.io.study_text import study_as_text
from framekit.io.text_results import as_text
from framekit.joint_study import JointStudy, compare_joints
from framekit.model import Model, Outcome
from framekit.parallel import Progress, collect_less
from framekit.report.language import language
from framekit.report.writing import report_path, tables_path, write_report, write_tables

FAILED_CHECK, BAD_INPUT = 1, 2

ModelFile = Annotated[
    Path, typer.Argument(help="A model (.toml, .ftl, .s2k, .$2k), or a table of columns (.csv, .xlsx).")
]
CodeName = Annotated[str | None, typer.Option(metavar="NBR6118:2026", help="The code, for a file that names none.")]
Grades = Annotated[
    list[str] | None, typer.Option(metavar="[NAME=]C30", help="Design an imported frame in this concrete.")
]
Report = Annotated[Path | None, typer.Option(metavar="OUT.html", help="Write the calculation report.")]
Tables = Annotated[
    Path | None, typer.Option(metavar="OUT.xlsx|DIR", help="Write its tables: a workbook, or CSV files.")
]
Lang = Annotated[str, typer.Option(metavar="en|pt", help="The language of the report and its tables.")]

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"framekit {framekit.__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Show the version.")] = False,
) -> None:
    """Reinforced-concrete plane frames, from loads to bars."""


@app.command()
def run(
    file: ModelFile,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in kN and m, instead of tables.")] = False,
    plots: Annotated[Path | None, typer.Option(metavar="DIR", help="Draw the results into this folder.")] = None,
    report: Report = None,
    tables: Tables = None,
    lang: Lang = "en",
    code: CodeName = None,
    concrete: Grades = None,
) -> None:
    """Do everything that the file asks for: frame, design, section checks and columns.

    Exit status: 0 if nothing fails; 1 if a check fails or could not be made; 2 for bad input or no solution.
    """
    _check_outputs(report, tables, lang)
    model = _loaded(file, code, concrete)
    with concerning(str(file)), _progress("Designing") as progress:
        outcome = model.run(progress=progress, cores=os.cpu_count() or 1)
    print(json.dumps(as_dict(outcome), indent=1, allow_nan=False) if as_json else as_text(outcome))
    if plots is not None:
        from framekit.plot import save_all

        print(f"framekit: wrote {len(save_all(outcome, plots))} plots to {plots}", file=sys.stderr)
    _write_outputs(outcome, file, report, tables, lang)
    raise typer.Exit(FAILED_CHECK if outcome.needs_attention else 0)


@app.command()
def joints(
    file: ModelFile,
    fixity: Annotated[str | None, typer.Option(metavar="1,0.5,0", help="Fixities, from 1 (rigid) to 0.")] = None,
    stiffness: Annotated[str | None, typer.Option(metavar="K,K", help="Or stiffnesses, in kN.m/rad.")] = None,
    at: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Only this beam's or node's joints.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in kN and m, instead of a table.")] = False,
    plot: Annotated[Path | None, typer.Option(metavar="OUT.png", help="Draw the study.")] = None,
    report: Report = None,
    tables: Tables = None,
    lang: Lang = "en",
    code: CodeName = None,
    concrete: Grades = None,
) -> None:
    """Run the model with its beam-column joints at each fixity, and show the results side by side.

    Exit status: 1 if a variant fails a check or has no solution.
    """
    _check_outputs(report, tables, lang)
    if plot is not None and plot.suffix.lower() != ".png":
        raise InputError(f"the plot is a PNG, so its file must end in .png, not '{plot}'")
    model = _loaded(file, code, concrete)
    with concerning(str(file)), _progress("Variants") as progress:
        fixities, stiffnesses = _numbers(fixity, "--fixity"), _numbers(stiffness, "--stiffness")
        study = compare_joints(model, fixity=fixities, stiffness=stiffnesses, joints=at or None, progress=progress)
    print(json.dumps(as_dict(study), indent=1, allow_nan=False) if as_json else study_as_text(study))
    if plot is not None:
        from framekit.plot.album import save_study

        save_study(study, plot)
        print(f"framekit: wrote {plot}", file=sys.stderr)
    _write_outputs(study, file, report, tables, lang)
    raise typer.Exit(FAILED_CHECK if any(variant.needs_attention for variant in study.variants) else 0)


@app.command()
def serve(
    file: Annotated[Path | None, typer.Argument(help="A model to open.")] = None,
    port: Annotated[int | None, typer.Option(metavar="N", help="By default 8118, or any free one.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench: columns and frames in the browser, on this computer only."""
    from framekit.app import server

    server.serve(file, port, open_browser=not no_browser)


@app.command()
def compare(
    file: ModelFile,
    results: Annotated[Path, typer.Argument(help="Ftool's .pos or line, SAP2000's tables, or a table that you typed.")],
    case: Annotated[
        str | None, typer.Option(metavar="NAME", help="The case or train, if the file does not say.")
    ] = None,
    force: Annotated[str | None, typer.Option(metavar="N|V|M", help="What an exported line is of.")] = None,
    path: Annotated[list[str] | None, typer.Option(metavar="MEMBER", help="Each member that it runs along.")] = None,
    signs: Annotated[str | None, typer.Option(metavar="framekit|ftool|sap2000", help="Those of a typed table.")] = None,
    tolerance: Annotated[float, typer.Option(metavar="SHARE", help="Allowed besides the printed precision.")] = 0.0,
) -> None:
    """Solve a model, and hold it against another program's results.

    Exit status: 1 if any number differs, or could not be matched.
    """
    found = framekit.compare(file, results, case=case, force=force, path=path or None, signs=signs, tolerance=tolerance)
    print(found)
    raise typer.Exit(0 if found.agrees else FAILED_CHECK)


@app.command()
def convert(
    file: ModelFile,
    out: Annotated[Path, typer.Argument(help="A model (.toml, .s2k), or a mesh with its results (.vtu, .vtk, .msh).")],
    code: CodeName = None,
    concrete: Grades = None,
) -> None:
    """Write a model for framekit or for SAP2000; or solve it, and write it as a mesh for ParaView."""
    model = _loaded(file, code, concrete)
    if out.exists() and out.samefile(file):
        raise InputError(f"{out} is the file that is being read; give the new one another name")
    notices = list(model.notices)
    if out.suffix.casefold() in (".toml", *IMPORTED):
        notices += save(model, out)
    else:
        with concerning(str(file)):
            if model.frame is None:
                raise InputError("it has no frame to convert; add one")
            write_mesh(analyse(model.frame), out)
    for notice in notices:
        print(f"framekit: {notice}", file=sys.stderr)


def _loaded(file: Path, code: str | None, concrete: list[str] | None) -> Model:
    named = [grade.rpartition("=") for grade in concrete or ()]
    if len(named) > 1 and not all(name for name, _, _ in named):
        raise InputError("give one --concrete for all, or name the material of each, as in --concrete BEAMS=C30")
    grades = {name: grade for name, _, grade in named}
    return load(file, code=code, concrete=grades.get("") or grades or None)


def _check_outputs(report: Path | None, tables: Path | None, lang: str) -> None:
    """Before the run, which may be long."""
    if language(lang) != "en" and report is None and tables is None:
        print("framekit: --lang is for --report and --tables; what is printed here is in English", file=sys.stderr)
    if report is not None:
        report_path(report)
    if tables is not None:
        tables_path(tables)


def _write_outputs(
    result: Outcome | JointStudy, file: Path, report: Path | None, tables: Path | None, lang: str
) -> None:
    if report is not None:
        with _progress("Drawing the report") as progress:
            write_report(result, report, lang, title=file.stem, progress=progress)
        print(f"framekit: wrote {report}", file=sys.stderr)
    if tables is not None:
        write_tables(result, tables, lang)
        print(f"framekit: wrote the tables to {tables}", file=sys.stderr)


def _numbers(text: str | None, name: str) -> list[float] | None:
    """Parted by commas; or by semicolons, and then with decimal commas if need be."""
    if text is None:
        return None
    try:
        values = [float(part.replace(",", ".")) for part in text.strip("; ").split(";" if ";" in text else ",")]
    except ValueError:
        raise InputError(f"{name} must be numbers parted by commas, such as 1,0.5,0, not {text!r}") from None
    return values


@contextmanager
def _progress(title: str) -> Iterator[Progress | None]:
    """A bar on standard error, where a person is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich import console, progress

    with progress.Progress(console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def start() -> None:
    """The command in a process of its own."""
    collect_less()
    main()


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks some letters that names may have
            stream.reconfigure(errors="backslashreplace")
    try:
        app(prog_name="framekit")
    except FramekitError as error:
        print(f"framekit: {error}", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except Exception as error:  # Python's own status 1 would read as "it ran, and a check fails"
        print(f"framekit: no result, because of a fault in framekit; please report it: {error!r}", file=sys.stderr)
        sys.exit(BAD_INPUT)
