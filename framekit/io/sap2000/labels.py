"""Names as SAP2000 can hold them, and the names of a split frame's members."""

import re
from collections.abc import Iterable

_MOST_LISTED = 5


class Namer:
    """Gives out names that differ from each other in more than letter case, as SAP2000 needs."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._uses = {name.casefold(): 1 for name in taken}

    def new(self, wanted: str) -> str:
        name = wanted
        while name.casefold() in self._uses:
            self._uses[wanted.casefold()] += 1
            name = f"{wanted} ({self._uses[wanted.casefold()]})"
        self._uses[name.casefold()] = 1
        return name


def writable(name: str) -> str:
    """A file has no way to hold a double quote or a line break in a value."""
    return re.sub(r"[\s\x00-\x1f\x7f]", " ", name).replace('"', "'").strip() or "_"


def labels_for(names: Iterable[str]) -> dict[str, str]:
    """The label that each name is written with. Those that need no change have the first choice."""
    namer = Namer()
    return {name: namer.new(writable(name)) for name in sorted(names, key=lambda name: name != writable(name))}


def part_name(frame: str, count: int) -> str:
    """As SAP2000 names the elements of a frame, counting from 1 at end I."""
    return f"{frame}-{count}"


def listed(kind: str, names: Iterable[str]) -> str:
    """Such as "frames '1', '2' and 7 more"."""
    quoted = [f"'{name}'" for name in dict.fromkeys(names)]
    more = f" and {len(quoted) - _MOST_LISTED} more" if len(quoted) > _MOST_LISTED else ""
    return f"{kind}{'s' * (len(quoted) > 1)} {', '.join(quoted[:_MOST_LISTED])}{more}"
