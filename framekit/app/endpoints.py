"""From a plain function of JSON to a route, with errors that the page can put beside their fields."""

import json
import logging
import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import numpy as np
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.routing import Route

from framekit.errors import FramekitError, InputError
from framekit.report.language import language, translate

Json = dict[str, Any]


class FieldError(InputError):
    """`field` is the page's own key for the input at fault."""

    def __init__(self, field: str, message: str) -> None:
        super().__init__(message)
        self.field = field


@contextmanager
def about(field: str) -> Iterator[None]:
    """Lay any error raised inside at this field, unless it already has one."""
    try:
        yield
    except FieldError:
        raise
    except FramekitError as error:
        raise FieldError(field, str(error)) from None


def endpoint(path: str, function: Callable[[Json, str], Mapping[str, Any]]) -> Route:
    """The function takes the request's object and its language. Its errors give status 422, `error` and `field`."""

    async def answer(request: Request) -> JSONResponse:
        lang = "en"
        try:
            asked = _object(await request.body())
            lang = language(asked.pop("lang", lang))
            return JSONResponse(_plain(await run_in_threadpool(function, asked, lang)))
        except FramekitError as error:
            return JSONResponse({"error": translate(str(error), lang), "field": getattr(error, "field", None)}, 422)
        except Exception as error:
            logging.getLogger("framekit").exception("the workbench could not answer %s", path)
            return JSONResponse(
                {"error": f"no result, because of a fault in framekit; please report it: {error!r}"}, 500
            )

    return Route(path, answer, methods=["POST"])


def _object(body: bytes) -> Json:
    try:
        asked = json.loads(body)
        json.dumps(asked, ensure_ascii=False).encode()
    except UnicodeEncodeError:  # half of a surrogate pair could go into neither a file nor a message
        raise InputError("some text has a broken character; type it again") from None
    except (ValueError, RecursionError):
        asked = None
    if not isinstance(asked, dict):
        raise InputError("the request is not a JSON object; reload the page")
    return asked


def _plain(value: Any) -> Any:
    """JSON has no arrays of NumPy's, and no infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {key: _plain(one) for key, one in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(one) for one in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value
