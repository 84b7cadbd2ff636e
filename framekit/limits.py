"""How large an input may be. Each is far above real use, and keeps a mistaken file from taking all the memory."""

from framekit.errors import InputError

LIMITS = {
    "bytes in a file": 50_000_000,
    "nodes": 200_000,
    "members": 200_000,
    "load cases": 1_000,
    "combinations": 2_000,
    "vertices in a section": 2_000,
    "bars in a section": 2_000,
    "rows in a table": 500_000,
}


def require_within(count: float, what: str) -> None:
    if count > LIMITS[what]:
        raise InputError(
            f"there are over {LIMITS[what]:,} {what}, which is the limit; simplify it, or split it in parts"
        )
