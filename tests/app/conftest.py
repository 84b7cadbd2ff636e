"""A workbench of the tests' own, and a real browser on it."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest

# With this set, a missing browser fails the tests instead of skipping them.
REQUIRED = "FRAMEKIT_REQUIRE_BROWSER"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"]


@contextmanager
def _serving(*arguments):
    command = [sys.executable, "-m", "framekit", "serve", *map(str, arguments), "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.kill()


@pytest.fixture(scope="session")
def serving():
    """`with serving(file) as address:`"""
    return _serving


@pytest.fixture(scope="session")
def address():
    with _serving() as found:
        yield found


@pytest.fixture(scope="session")
def browser():
    lacking = pytest.fail if os.environ.get(REQUIRED) else pytest.skip
    try:
        from playwright.sync_api import Error, sync_playwright
    except ImportError:
        lacking('the browser tests need Playwright: pip install ".[browser]"')
    with sync_playwright() as playwright:
        installed = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
        try:
            launched = playwright.chromium.launch(executable_path=installed, args=QUIET)
        except Error:
            lacking("the browser tests need Chromium on the PATH, or `playwright install chromium`")
        yield launched
        launched.close()


@pytest.fixture
def page(browser, address):
    """With empty storage, in English. Any error in the page's scripts fails the test."""
    context = browser.new_context(base_url=address, locale="en-US", viewport={"width": 1440, "height": 900})
    context.set_default_timeout(60_000)  # the first answer may have to compile the solver
    page, errors = context.new_page(), []
    page.on("pageerror", errors.append)
    yield page
    context.close()
    assert errors == []
