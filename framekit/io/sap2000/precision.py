"""How precisely a result table gives its numbers."""

from collections.abc import Sequence

from framekit.io.sap2000.result_tables import ResultTable
from framekit.io.tabular import Exact

# For each quantity: SAP2000 gives a value below the first number with an exponent, and usually rounds the others by
# no more than the second.
_FORMATS = {
    "displacement": (1e-6, 5e-7),
    "rotation": (1e-6, 5e-7),
    "force": (1e-3, 5e-3),
    "moment": (1e-3, 5e-3),
    "station": (1e-3, 5e-4),
}
# Fifteen digits may be printed, but two solvers agree only to about this share of the largest value.
_SOLVER_NOISE = 1e-7


def rounding_of(table: ResultTable, columns: Sequence[str], quantity: str) -> float:
    """Half a unit of the last digit, for columns of one quantity.

    They all have the same number of decimals, so the longest shows it where a spreadsheet dropped trailing zeros.
    """
    small, usual = _FORMATS[quantity]
    roundings, largest, is_trimmed = set(), 0.0, False
    for row in table.rows:
        for column in filter(row.has, columns):
            text, (value, rounding) = row.text(column), table.number(row, column)
            largest = max(largest, abs(value))
            if "e" not in text.casefold() and not 0 < abs(value) < small:
                roundings.add(rounding)
                is_trimmed |= isinstance(text, Exact) or rounding >= 0.5
    if is_trimmed or len(roundings) != 1:
        roundings.add(usual)
    return max(min(roundings), _SOLVER_NOISE * largest)
