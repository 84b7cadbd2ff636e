"""Sections and columns to draw."""

import framekit as fk

CODE = fk.NBR6118(2023)


def rectangle(b=0.25, h=0.5, diameter=0.02, grade="C30", code=CODE, **options):
    shape = fk.rectangle(b, h)
    bars = fk.rectangle_bars(shape, 0.04, ny=3, diameter=diameter)
    return fk.Section(shape, code.concrete(grade), bars=bars, **options)


def ell():
    shape = fk.l_shape(0.6, 0.6, 0.2, 0.2)
    return fk.Section(shape, CODE.concrete("C30"), bars=fk.perimeter_bars(shape, 0.04, spacing=0.2, diameter=0.016))


def column(section=None, Nd=1000, le=5.0, **others):
    return fk.Column(section or rectangle(), Nd, le, le, **{"Mx": (60, -30), "My": (15, 15), **others})
