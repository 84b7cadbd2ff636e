"""The colours and pens of every picture. The colours stay apart for colour-blind readers."""

from typing import NamedTuple

INK, GREY, FAINT, CONCRETE = "#1f2933", "#616e7c", "#9aa5b1", "#e4e7eb"
BLUE, ORANGE, GREEN, RED, PURPLE = "#0b62a4", "#c25400", "#00795a", "#b3141c", "#7b3f98"
PALE_BLUE, PALE_ORANGE = "#e1eef8", "#fbe9da"
PALE_RED = "#fbe6e7"

TINT = "26"  # after a colour: the opacity of a fill, in hexadecimal
MARKERS = "os^DvPX"
COLOURS = (BLUE, ORANGE, GREEN, PURPLE)

TITLE_SIZE, NOTE_SIZE, LABEL_SIZE = 12.0, 9.0, 8.0


class Pen(NamedTuple):
    """With a `fill` it draws closed shapes. `name` becomes the `gid` of what it draws."""

    name: str
    colour: str
    width: float = 1.0
    fill: str | None = None
    dashes: str = "solid"
    layer: float = 2.0
    hatch: str = ""

    def filled(self, colour: str) -> "Pen":
        return self._replace(name=f"{self.name}-fill", fill=colour)
