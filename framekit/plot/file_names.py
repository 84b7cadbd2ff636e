"""File names from the user's names, safe on every system."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import count

# In characters, of up to four bytes each: well within the 255 bytes that a name may have.
_LONGEST = 50


def file_names(subjects: Iterable[tuple[str, str, str]]) -> Iterator[str]:
    """`kind-name-view.png` for each (kind, name, view), all different even where letter case is ignored.

    The kind comes first, so no name can be one that Windows reserves, such as CON.
    """
    taken = set()
    for kind, name, view in subjects:
        safe = re.sub(r"[^\w+.-]+|\.{2,}", "_", unicodedata.normalize("NFC", name))[:_LONGEST]
        stem = "-".join(part for part in (kind, safe, view) if part)
        stems = (stem if number == 1 else f"{stem}~{number}" for number in count(1))
        free = next(one for one in stems if one.upper().casefold() not in taken)
        taken.add(free.upper().casefold())
        yield f"{free}.png"
