from pathlib import Path

import pytest

from tests.validation.published import TABLES, slenderness_losses

PAGE = Path(__file__).parents[2] / "docs" / "validation.md"


@pytest.mark.parametrize("table", TABLES, ids=lambda table: table.__name__)
def test_we_agree_and_the_page_says_what_we_get(table):
    rows, page = list(table()), PAGE.read_text(encoding="utf-8")
    assert [str(row) for row in rows if not abs(row.difference) <= row.tolerance] == []
    assert [str(row) for row in rows if str(row) not in page] == []


def test_every_slenderness_loss():
    rows = list(slenderness_losses())
    assert [row for row, ours in rows if abs(ours - float(row["recomputed_percent"])) > 0.01] == []
    assert (len(rows), sum(abs(ours - float(row["published_percent"])) <= 0.5 for row, ours in rows)) == (270, 263)
