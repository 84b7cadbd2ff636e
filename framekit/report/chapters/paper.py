"""The size at which each picture is drawn, so that its words can be read on A4."""

from framekit.frame.model import Frame
from framekit.plot.frame_sheet import frame_page
from framekit.plot.pages import Page
from framekit.plot.subjects import FEW_MEMBERS

SECTION = Page(2.8, 2.7)
CHART, CHART_LEGEND = Page(2.7, 1.75), 290.0
WIDE_CHART = Page(4.4, 2.8)
SHAPE = Page(8.2, 3.2)
STEEL, ELEVATION = Page(5.8, 1.0), Page(5.8, 1.3)


def frame_paper(frame: Frame, width: float = 9.4, height: float = 12.4) -> Page:
    """The frame's usual page, cut down to a size in inches. Its empty margins are cropped afterwards."""
    # A small frame needs no more than half a sheet.
    return frame_page(frame, (width, min(height, 6.2) if len(frame.members) <= FEW_MEMBERS else height))
