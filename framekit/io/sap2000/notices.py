"""Notices that are given once, however many items they concern."""

from framekit.io.sap2000.labels import listed

_UNCONFIRMED = "This reading has not been confirmed against SAP2000's results, so compare with yours"


class Notices:
    def __init__(self) -> None:
        self._items: dict[tuple[str, str, bool], list[str]] = {}

    def add(self, text: str, kind: str = "", name: str = "") -> None:
        """About the item of this `kind` and `name`, or about the whole file."""
        self._items.setdefault((text, kind, False), []).append(name)

    def warn(self, text: str, kind: str = "", name: str = "") -> None:
        """Of something that SAP2000 is only believed to do."""
        self._items.setdefault((text, kind, True), []).append(name)

    def texts(self) -> list[str]:
        found = []
        for (text, kind, is_guess), names in self._items.items():
            said = f"{listed(kind, names)}: {text}" if kind else text
            found.append(f"warning: {said}. {_UNCONFIRMED}" if is_guess else said)
        return found
