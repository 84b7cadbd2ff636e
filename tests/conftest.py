import sys

import matplotlib
import pytest
from hypothesis import HealthCheck, settings

from framekit import cli

matplotlib.use("Agg")

# No deadline, because the first call into the section kernel may compile it.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture
def run(monkeypatch, capsys):
    """The command line, in this process: its status, its output and its errors."""

    def call(*arguments):
        monkeypatch.setattr(sys, "argv", ["framekit", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            cli.main()
        return stop.value.code, *capsys.readouterr()

    return call
