"""Draws framekit's axes and signs: `python signs_figure.py [signs.png]`."""

import sys

import numpy as np
from matplotlib.figure import Figure

INK, GREY, CONCRETE, BLUE, ORANGE = "#1f2933", "#616e7c", "#e4e7eb", "#0b62a4", "#c25400"

# Points are x + iy, so multiplying by a direction turns them.


def write(ax, text, at, colour=INK, size=10):
    ax.text(at.real, at.imag, text, color=colour, fontsize=size, ha="center", va="center")


def line(ax, points, colour=INK, **style):
    ax.plot(np.real(points), np.imag(points), color=colour, **style)


def shape(ax, points, fill=CONCRETE, edge=INK):
    ax.fill(np.real(points), np.imag(points), facecolor=fill, edgecolor=edge)


def arrow(ax, tail, head, colour, text=""):
    direction = (head - tail) / abs(head - tail)
    line(ax, [tail, head], colour, linewidth=1.3)
    shape(ax, head + direction * np.array([0.1, -0.2 + 0.09j, -0.2 - 0.09j]), colour, colour)
    write(ax, text, head + 0.5 * direction, colour)


def couple(ax, centre, radius, from_deg, to_deg, colour):
    arc = centre + radius * np.exp(1j * np.radians(np.linspace(from_deg, to_deg, 40)))
    line(ax, arc, colour, linewidth=1.3)
    arrow(ax, arc[-5], arc[-1], colour)


def box(centre, width, height):
    return centre + np.array([-1, 1, 1, -1]) * width / 2 + 1j * np.array([-1, -1, 1, 1]) * height / 2


def draw_frame(ax):
    origin = 0.8 + 6.2j
    arrow(ax, origin, origin + 1.9, INK, "X")
    arrow(ax, origin, origin + 1.9j, INK, "Y")
    couple(ax, origin, 1.0, 12, 72, INK)
    write(ax, "rz, mz", origin + 1.6 + 1.15j, size=9)

    start, along = 5.4 + 6.3j, np.exp(0.42j)
    line(ax, [start, start + 4.2 * along], GREY, linewidth=3, marker="o", zorder=0)
    arrow(ax, start + 0.3j * along, start + (1.6 + 0.3j) * along, BLUE, "x")
    arrow(ax, start + 0.3j * along, start + 1.8j * along, BLUE, "y")
    write(ax, "start", start - 0.55j, GREY, 9)
    write(ax, "end", start + 4.2 * along - 0.55j, GREY, 9)

    centre = 5 + 3j
    shape(ax, box(centre, 3.2, 1.1))
    arrow(ax, centre - 0.6, centre + 0.3, BLUE, "x")
    line(ax, centre + np.array([-1.6, 1.6]) - 0.75j, GREY, linestyle="dashed")
    write(ax, "-y face", centre - 1.15j, GREY, 9)
    for side in (-1, 1):
        arrow(ax, centre + side * 3.2, centre + side * 4.2, ORANGE, "N")
        arrow(ax, centre + side * (1.95 + 0.8j), centre + side * (1.95 - 0.9j), ORANGE, "V")
        couple(ax, centre + side * 1.9, 1.0, 90 - side * 145, 90 - side * 35, ORANGE)
        write(ax, "M", centre + side * 3.0 + 1.1j, ORANGE)
    return "Frame", "N > 0 is tension. M > 0 stretches the -y face.\nV = dM/dx."


def draw_section(ax):
    centre = 4.3 + 4.7j
    shape(ax, box(centre, 3.6, 5.2))
    for bar in box(centre, 2.7, 4.3):
        line(ax, [bar], marker="o")
    line(ax, centre + np.array([-1.8, 1.8]) + 2.6j, ORANGE, linewidth=4, solid_capstyle="butt")
    line(ax, centre + np.array([-2.6j, 2.6j]) + 1.8, ORANGE, linewidth=4, solid_capstyle="butt")
    arrow(ax, centre, centre + 3.0, BLUE, "x")
    arrow(ax, centre, centre + 3.6j, BLUE, "y")
    line(ax, [centre], ORANGE, marker="o", markersize=12, markerfacecolor="white")
    line(ax, [centre], ORANGE, marker="x", markersize=8)
    write(ax, "Nd", centre - 0.65 - 0.55j, ORANGE)
    write(ax, "Mx > 0\ncompresses +y", centre - 2.2 + 3.4j, ORANGE, 9)
    write(ax, "My > 0\ncompresses +x", centre + 3.9 - 1.4j, ORANGE, 9)
    return "Section", "Nd > 0 is compression. Moments are about\nthe centroid of the gross concrete."


def draw_columns(ax):
    height = np.linspace(0, 1, 40)
    for x, base, top, name in ((1.6, 60, 60, "single"), (7.0, -60, 60, "double")):
        foot, head = x + 2.6j, x + 8.2j
        shape(ax, [foot, foot + base / 35, head + top / 35, head], "#e1eef8", BLUE)
        line(ax, [foot, head], linewidth=2.5)
        # A pin-ended bar under this diagram bows towards its tension side.
        bow = height * (1 - height) * (base * (2 - height) + top * (1 + height))
        line(ax, foot + height * (head - foot) + 0.55 * bow / bow.max(), ORANGE, linestyle="dashed")
        write(ax, f"top = {top}", head + 0.85 + 0.45j, BLUE, 9)
        write(ax, f"base = {base}", foot + base / 70 - 0.45j, BLUE, 9)
        write(ax, f"{name} curvature", foot + 0.4 - 1.15j, ORANGE, 9)
    return "Column", "End moments are ordinates of the diagram:\nequal signs are single curvature."


figure = Figure(figsize=(11, 3.9))
figure.subplots_adjust(left=0.01, right=0.99, bottom=0.01, top=0.92, wspace=0.06)
for ax, draw in zip(figure.subplots(1, 3), (draw_frame, draw_section, draw_columns), strict=True):
    title, caption = draw(ax)
    ax.set(title=title, xlim=(0, 10), ylim=(-0.7, 9.3), aspect="equal")
    ax.set_axis_off()
    write(ax, caption, 5 + 0.05j, size=9)
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "signs.png", dpi=100)
