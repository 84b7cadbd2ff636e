"""Axial force acting on the deformed shape, as one more load on the first-order frame.

Where a member's axis has a slope, N adds N times that slope to dM/dx: the lean. It holds sway and member
curvature alike. Because it is only a load, every feature of the member takes part, and the one factorisation
serves every combination.

A *shape* is the vector of slopes at all Gauss points, followed by the rotation and the slip of each joint that
can slip in shear. A *lean* is the vector that does work on a shape. Both have the load case as their first axis.
"""

from functools import cached_property

import numpy as np
from attrs import frozen

from framekit.arrays import Array, Indices
from framekit.frame.deflections import deflections
from framekit.frame.elements import SectionForces
from framekit.frame.loading import Loading
from framekit.frame.pieces import POINTS, fit, sample
from framekit.frame.structure import Solution, Structure


@frozen(eq=False)
class Geometric:
    structure: Structure

    @cached_property
    def _sliders(self) -> tuple[Indices, Indices, Indices]:
        """For each joint that slips in shear: its row among the joints, its face, and its station."""
        elements = self.structure.elements
        row, face = np.nonzero(np.isfinite(elements.joints.stiffness[:, 1::3]))
        return row, face, elements.faces[elements.joints.members[row], face]

    @property
    def _points(self) -> int:
        return len(self.structure.elements.pieces.member) * POINTS

    def axial_forces(self, forces: SectionForces) -> Array:
        """N for each entry of a shape, times the length that the entry stands for."""
        _, face, station = self._sliders
        along = sample(forces.N.coefficients) * self.structure.elements.pieces.weights
        at_sliders = np.where(face, forces.N.after[:, station], forces.N.before[:, station])
        return np.hstack([along.reshape(len(along), -1), at_sliders, at_sliders])

    def lean(self, axial_forces: Array, shape: Array) -> Array:
        """At a slider, N works on rotation times slip, so the two trade places."""
        rotations, slips = np.split(shape[:, self._points :], 2, axis=1)
        return axial_forces * np.hstack([shape[:, : self._points], slips, rotations])

    def loading(self, lean: Array) -> Loading:
        skeleton, elements = self.structure.skeleton, self.structure.elements
        pieces, (row, face, station) = elements.pieces, self._sliders
        loading = Loading.none(len(lean), skeleton, pieces)
        on_rotations, on_slips = np.split(lean[:, self._points :], 2, axis=1)
        loading.mz[:, station] = -on_rotations
        loading.joint_lean[:, elements.joints.members[row], face] = on_slips
        return loading._replace(lean=fit(lean[:, : self._points].reshape(len(lean), -1, POINTS) / pieces.weights))

    def solve(self, loading: Loading) -> tuple[Solution, SectionForces, Array]:
        """The first-order solution, its forces and its shape."""
        skeleton, elements, (row, face, station) = self.structure.skeleton, self.structure.elements, self._sliders
        solution = self.structure.solve(loading)
        forces = elements.section_forces(loading, solution.basic)
        moved = deflections(skeleton, elements, loading, solution, forces)
        # A slider turns with the member's end, not with the node.
        rotations = np.where(face, moved.rotation.before[:, station], moved.rotation.after[:, station])
        slips = -solution.slips[:, row, 3 * face + 1]
        return solution, forces, np.hstack([moved.slope.reshape(len(rotations), -1), rotations, slips])

    def flexibility(self, lean: Array) -> Array:
        """The shape that a lean works against. This map is symmetric and never negative."""
        return -self.solve(self.loading(lean))[2]


def dot(first: Array, second: Array) -> Array:
    """Row by row, as a column."""
    return np.einsum("ij,ij->i", first, second)[:, None]
