"""The workbench answers its own page, and nothing else."""

import http.client
import json
from contextlib import closing
from urllib.parse import urlsplit

import pytest

from framekit.app.guards import MOST_BYTES

JSON = {"Content-Type": "application/json"}


def answer(address, path="/api/start", body="{}", **headers):
    with closing(http.client.HTTPConnection(urlsplit(address).netloc, timeout=30)) as connection:
        connection.request(
            "GET" if body is None else "POST", path, body, JSON | {k.replace("_", "-"): v for k, v in headers.items()}
        )
        response = connection.getresponse()
        return response.status, response.read().decode(), response.headers


def test_its_own_page_is_answered_on_loopback(address):
    status, text, headers = answer(address, "/", None)
    assert (urlsplit(address).hostname, status, "<title>framekit" in text) == ("127.0.0.1", 200, True)
    assert "default-src 'self'" in headers["Content-Security-Policy"]
    assert json.loads(answer(address, Origin=address.rstrip("/"))[1])["opened"] is None


@pytest.mark.parametrize(
    ("request_", "status"),
    [
        ({"Host": "example.test"}, 403),
        ({"Host": "example.test", "path": "/", "body": None}, 403),
        ({"Origin": "http://example.test"}, 403),
        ({"Origin": "null"}, 403),
        ({"Content_Type": "text/plain"}, 415),
        ({"Content_Length": str(MOST_BYTES + 1)}, 413),
        ({"body": "[1"}, 422),
        ({"body": '{"lang": "xx"}'}, 422),
        ({"path": "/../server.py", "body": None}, 404),
        ({"path": "/shell/%2e%2e/%2e%2e/server.py", "body": None}, 404),
    ],
)
def test_refusals(address, request_, status):
    assert answer(address, **request_)[0] == status
