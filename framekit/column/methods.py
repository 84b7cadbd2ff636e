"""The general method and the model column, by mechanics alone: the section's own diagram, and nothing added."""

from itertools import product

import numpy as np

from framekit.column.actions import Actions
from framekit.column.column import Column
from framekit.column.limits import least_limit
from framekit.column.moments import Moments
from framekit.column.response import ColumnResponse
from framekit.errors import InputError
from framekit.section.curves import Deformability
from framekit.validation import flag, instance_of, whole_number

SEGMENTS = 32


def general_method(column: Column, *, coupled: bool = True, segments: int = SEGMENTS) -> ColumnResponse:
    """The real curvature at every section, in both planes together or, if not `coupled`, in each alone."""
    from framekit.column.strut import Strut  # loads Numba

    count = whole_number(segments, "segments", least=8, most=2000)
    strut = Strut.of(_sized(column), count, Deformability(), flag(coupled, "coupled"))
    moments = np.column_stack([diagram._along(strut.at) for diagram in column._first_order])
    return ColumnResponse(strut, Actions(column.Nd, moments))


def model_column(column: Column, *, coupled: bool = True) -> ColumnResponse:
    """The largest first-order moments at one section, which deflects by le^2 / 10 times its real curvature."""
    from framekit.column.strut import Strut

    if len(_sized(column)._sections) > 1:
        raise InputError("the model column needs a constant section; use general_method")
    strut = Strut.model_column(column, Deformability(), flag(coupled, "coupled"))
    each_way = [
        [(one.base, M, one.top) for M in {max(one.ordinates, key=abs), *_peaks(one, column.cantilever)}]
        for one in column._first_order
    ]
    every = [Actions(column.Nd, np.column_stack(pair)) for pair in product(*each_way)]
    return ColumnResponse(strut, every[least_limit(map(strut.growing_load, every))[0] if len(every) > 1 else 0])


def _peaks(moments: Moments, cantilever: bool) -> tuple[float, ...]:
    """Those that are not at a held end, where second order adds nothing."""
    return (min(moments.ordinates), max(moments.ordinates)) if moments.between or cantilever else ()


def _sized(column: Column) -> Column:
    _ = instance_of(Column, "a Column")(column, "column").section._sized
    return column
