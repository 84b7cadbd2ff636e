"""The command line: parse, call, show."""

import io
import json
import sys
from pathlib import Path
from typing import Annotated

import typer

import framekit
from framekit.design.analysis import analyse
from framekit.errors import FramekitError, InputError, concerning
from framekit.io.json_results import as_dict
from framekit.io.meshes import write_mesh
from framekit.io.model_file import load
from framekit.io.text_results import as_text

FAILED_CHECK, BAD_INPUT = 1, 2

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
    file: Annotated[Path, typer.Argument(help="The model file (.toml).")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in kN and m, instead of tables.")] = False,
    plots: Annotated[Path | None, typer.Option(metavar="DIR", help="Draw the results into this folder.")] = None,
) -> None:
    """Do everything that the file asks for: frame, design, section checks and columns.

    Exit status: 0 if nothing fails; 1 if a check fails or could not be made; 2 for bad input or no solution.
    """
    model = load(file)
    with concerning(str(file)):
        outcome = model.run()
    if plots is not None:
        from framekit.plot import save_all

        print(f"framekit: wrote {len(save_all(outcome, plots))} plots to {plots}", file=sys.stderr)
    print(json.dumps(as_dict(outcome), indent=1, allow_nan=False) if as_json else as_text(outcome))
    raise typer.Exit(FAILED_CHECK if outcome.needs_attention else 0)


@app.command()
def convert(
    file: Annotated[Path, typer.Argument(help="The model file (.toml).")],
    out: Annotated[Path, typer.Argument(help="The mesh to write (.vtu, .vtk or .msh).")],
) -> None:
    """Solve a frame, and write it with its displacements and forces as a mesh, for ParaView."""
    frame = load(file).frame
    with concerning(str(file)):
        if frame is None:
            raise InputError("it has no frame to convert; add one")
        write_mesh(analyse(frame), out)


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
