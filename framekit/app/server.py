"""The workbench's server, on the loopback address only."""

import json
import socket
import threading
import webbrowser
from collections.abc import Iterator
from importlib import resources
from importlib.resources.abc import Traversable
from pathlib import Path
from uuid import uuid4

import uvicorn
from starlette.applications import Starlette
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp

import framekit
from framekit.app.column.routes import ROUTES as COLUMN_ROUTES
from framekit.app.endpoints import Json, endpoint
from framekit.app.frame.routes import ROUTES as FRAME_ROUTES
from framekit.app.guards import Guard
from framekit.errors import InputError
from framekit.io.documents import document_of
from framekit.io.formats import load

USUAL_PORT = 8118

# Windows can have other types registered for these endings, so they are not looked up.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def application(port: int, file: Path | None = None) -> ASGIApp:
    """Its own files are read once, here, so that no request ever names a path."""
    start: Json = {"version": framekit.__version__, "opened": None}
    if file is not None:
        model = load(file)
        document = document_of(model)
        start["opened"] = {
            "id": uuid4().hex,
            "name": file.stem,
            "document": document,
            "text": json.dumps(document),  # a browser would reorder names that are numbers
            "notices": model.notices,
        }
    files = dict(_files(resources.files(__package__).joinpath("static"), ""))

    async def static(request: Request) -> Response:
        name = request.path_params["name"] or "index.html"
        if name not in files:
            return Response("There is no such page.", 404, media_type="text/plain")
        return Response(files[name], media_type=_TYPES[Path(name).suffix])

    routes = [endpoint("/api/start", lambda *_: start), *COLUMN_ROUTES, *FRAME_ROUTES, Route("/{name:path}", static)]
    return Guard(Starlette(routes=routes), port)


def serve(file: Path | None, port: int | None, *, open_browser: bool) -> None:
    """Until it is interrupted. Without a `port`, the usual one, or any if that is taken."""
    with _listening(port) as listener:
        port = listener.getsockname()[1]
        config = uvicorn.Config(
            application(port, file), log_level="warning", lifespan="off", ws="none", proxy_headers=False
        )
        address = f"http://127.0.0.1:{port}/"
        print(f"framekit: the workbench is at {address} (Ctrl+C stops it)", flush=True)
        threading.Thread(target=_warm_up, daemon=True).start()
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        uvicorn.Server(config).run([listener])


def _listening(port: int | None) -> socket.socket:
    # The browser keeps unsaved work by address, so the same port finds it again.
    for tried in (USUAL_PORT, 0) if port is None else (port,):
        try:
            return socket.create_server(("127.0.0.1", tried))
        except (OSError, OverflowError) as error:
            reason = error
    raise InputError(f"port {port} cannot be used ({reason}); choose another with --port")


def _files(folder: Traversable, prefix: str) -> Iterator[tuple[str, bytes]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _files(entry, f"{prefix}{entry.name}/")
        elif Path(entry.name).suffix in _TYPES:
            yield prefix + entry.name, entry.read_bytes()


def _warm_up() -> None:
    """Loads the compiled solver while the browser opens."""
    code, shape = framekit.NBR6118(2026), framekit.rectangle(0.2, 0.4)
    section = framekit.Section(shape, code.concrete("C30"), bars=framekit.rectangle_bars(shape, 0.04, diameter=0.016))
    code.check_column(framekit.Column(section, 500, 3, 3))
    section.envelope(500)
