"""Nodes that move together."""

from itertools import pairwise

import numpy as np

from framekit.plot.frame_sheet import FrameSheet
from framekit.plot.sheet import unit
from framekit.plot.styles import PURPLE, Pen

_LINK = Pen("ties", PURPLE, 1.3, dashes="dotted", layer=4)
_SHARES = np.linspace(0, 1, 21)
# In points. A straight link would hide behind the beam that usually joins the same nodes.
_SAG = 22.0


def draw_ties(sheet: FrameSheet) -> None:
    for name, tie in sheet.frame.ties.items():
        places = sorted((sheet.nodes[node] for node in tie.nodes), key=lambda place: (place.real, place.imag))
        for start, end in pairwise(places):
            aside = -1j * unit(end - start)
            sag = 4 * _SHARES * (1 - _SHARES) * _SAG * sheet.symbol_size * sheet.point
            link = start + (end - start) * _SHARES + aside * sag
            sheet.draw(_LINK, link)
        sheet.detail(f"tie {name}: {', '.join(tie.directions)}", link[len(link) // 2], aside, PURPLE)
