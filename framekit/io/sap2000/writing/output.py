"""Tables on their way to an .s2k file."""

import re

from framekit.io.sap2000.notices import Notices

Value = str | float | bool

_WIDEST_LINE = 240


class Output:
    def __init__(self) -> None:
        self.notices = Notices()
        self._tables: dict[str, list[str]] = {}

    def add(self, table: str, **fields: Value) -> None:
        """A row. Its texts must be `writable`."""
        lines = [""]
        for name, value in fields.items():
            pair = f"   {name}={_written(value)}"
            if lines[-1] and len(lines[-1]) + len(pair) > _WIDEST_LINE - 2:
                lines[-1] += " _"
                lines.append("     ")
            lines[-1] += pair
        self._tables.setdefault(table, []).extend(lines)

    def text(self) -> str:
        lines = ["File model.s2k was saved by framekit", " "]
        for name, rows in self._tables.items():
            lines += [f'TABLE:  "{name}"', *rows, " "]
        return "\n".join([*lines, "END TABLE DATA", ""])


def _written(value: Value) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, str):
        return value if re.fullmatch(r"[\w.+-]+", value) else f'"{value}"'
    return f"{value + 0.0:.15G}"
