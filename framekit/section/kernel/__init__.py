"""The section integral and the searches around it, compiled by Numba. Import it only on first use.

Coordinates are measured from the concrete's centroid. Compression is positive, in strains too.
A search that does not converge returns NaN, and its caller in Python raises.
"""
