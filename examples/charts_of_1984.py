"""The 42 charts of Hernandez Gonzalez (1984): three codes against the model column, with today's methods added.

The secant method has the code's stiffer 1.10 fcd diagram, which the reference has not, so it errs on the unsafe side.
The charts go into the folder "charts". `python charts_of_1984.py 3` draws only the first three.
"""

import sys
from itertools import product
from pathlib import Path

import matplotlib.pyplot as plt
from rich.progress import track

import framekit as fk

nbr = fk.NBR6118(2014)
concrete, shape = nbr.concrete("C20"), fk.rectangle(0.3, 0.5)
# Bars in each of nine layers, from 0.1 h to 0.9 h.
LAYOUTS = {1: [1, 0, 0, 0, 0, 0, 0, 0, 1], 2: [9, 2, 2, 2, 2, 2, 2, 2, 9], 3: [1] * 9}


def section(steel, layout, rho_bar):
    counts = LAYOUTS[layout]
    As = rho_bar * concrete.fck / 1e4 * shape.A  # rho_bar times fck in kN/cm2
    bars = [fk.Bar(0, (layer - 4) * shape.h / 10, area=As * n / sum(counts)) for layer, n in enumerate(counts) if n]
    return fk.Section(shape, concrete, bars=bars, steel=nbr.steel(steel))


every = list(product(("CA-50A", "CA-50B"), LAYOUTS, (20, 30, 40, 60, 80, 100, 120)))
folder = Path("charts")
folder.mkdir(exist_ok=True)
for steel, layout, slenderness in track(every[: int(sys.argv[1])] if sys.argv[1:] else every, "Drawing"):
    charts = {
        f"rho_bar = {rho_bar}": fk.capacity_chart(
            section(steel, layout, rho_bar), slenderness, reference="model-column"
        )
        for rho_bar in (0.005, 0.0125, 0.02)
    }
    figure = fk.plot.capacity_chart(charts, title=f"{steel}, layout {layout}, slenderness {slenderness}")
    figure.savefig(folder / f"{steel}-layout-{layout}-slenderness-{slenderness}.png")
    plt.close(figure)
print(f"The charts are in {folder.resolve()}")
