"""The axial flexibility that the reader and the writer must agree on, where a frame has rigid end offsets."""

import math


def axial_flexibility(length: float, first_EA: float, last_EA: float) -> float:
    """Of a length along which EA is linear."""
    growth = last_EA / first_EA - 1
    return length / first_EA * (math.log(last_EA / first_EA) / growth if abs(growth) > 1e-6 else 1 - growth / 2)
