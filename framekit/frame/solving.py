"""From a frame to its results, by mechanics alone."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from attrs import evolve, frozen

from framekit.arrays import Array, Indices
from framekit.errors import InstabilityError, MechanismError
from framekit.frame.buckling import Modes, lowest_modes
from framekit.frame.elements import Elements
from framekit.frame.geometric import Geometric
from framekit.frame.loading import Loading, load_cuts, loading_of
from framekit.frame.model import Frame
from framekit.frame.pieces import sample
from framekit.frame.results import BucklingMode, CaseResult, Solved
from framekit.frame.second_order import equilibrium
from framekit.frame.skeleton import Skeleton
from framekit.frame.structure import Structure

Results = dict[str, CaseResult]
Cuts = list[tuple[Indices, Array]]

# Eight Gauss points follow a wave of this many radians, or a decay of this exponent, to about 1e-6.
_LONGEST_WAVE = 6.5
_MOST_PARTS = 64
# Load cases are solved together in batches of about this many Gauss points, to bound the memory.
_BATCH_POINTS = 50_000


@frozen(eq=False)
class Solver:
    """A frame, assembled and factorised."""

    frame: Frame
    structure: Structure

    @classmethod
    def of(cls, frame: Frame, cuts: Cuts | None = None) -> "Solver":
        skeleton = Skeleton.of(frame)
        elements = Elements.of(frame, skeleton.lengths, load_cuts(frame, skeleton) + (cuts or []))
        return cls(frame, Structure.of(skeleton, elements))

    def results(self, loading: Loading, factors: Mapping[str, Array]) -> Results:
        """First-order results, each a row of factors on the cases of this loading."""
        structure = self.structure
        solved = Solved(structure.elements, loading, structure.solve(loading))
        return {
            name: CaseResult(name, self.frame, structure.skeleton, structure.elements, solved, row[None])
            for name, row in factors.items()
        }

    def result(self, name: str, loading: Loading) -> CaseResult:
        return self.results(loading, {name: np.ones(1)})[name]

    def loading(self) -> Loading:
        """Of every case."""
        elements = self.structure.elements
        return loading_of(self.frame, self.structure.skeleton, elements.pieces, elements.compliance)

    def first_order(self) -> Results:
        """Every case and combination."""
        frame, structure = self.frame, self.structure
        loading = self.loading()
        for case, node in np.argwhere((loading.nodal[:, :, 2] != 0) & structure.hinged):
            raise MechanismError(
                f"case '{list(frame.cases)[case]}' puts a couple on node '{list(frame.nodes)[node]}', where every "
                "member is pinned, so the node can rotate (rz) freely: a mechanism. Make one member's joint rigid, "
                "or put the couple on a member"
            )
        terms = {name: {name: 1.0} for name in frame.cases} | dict(frame.combinations)
        return self.results(
            loading, {name: np.array([row.get(case, 0.0) for case in frame.cases]) for name, row in terms.items()}
        )

    def sideways(self, result: CaseResult, of_x: float, of_y: float) -> Loading:
        return result._loading.sideways(self.structure.skeleton, self.structure.elements.pieces, of_x, of_y)

    def amplified(self, result: CaseResult, factor: float) -> CaseResult:
        """With its horizontal loads times a factor."""
        loading = result._loading.plus(self.sideways(result, factor - 1, 0.0))
        return evolve(
            self.result(result.name, loading),
            amplification=factor,
            first_order=result,
            buckling_modes=result.buckling_modes,
        )

    def with_buckling(self, results: Results) -> Results:
        geometric, found = Geometric(self.structure), {}
        for batch in self._batches(results):
            axial_forces = np.vstack([_clean_axial_forces(geometric, result) for result in batch])
            modes = [
                self._modes(geometric, batch, one)
                for one in lowest_modes(geometric, axial_forces, self.frame.analysis.modes)
            ]
            for result, *own in zip(batch, *modes, strict=True):
                found[result.name] = evolve(result, buckling_modes=tuple(mode for mode in own if mode))
        return found

    def second_order(self, results: Results) -> Results:
        """For first-order results that have their buckling modes."""
        for result in results.values():
            if (result.buckling_factor or math.inf) <= 1 + 1e-6:
                raise self._unstable(result, "is past the critical load")
        geometric, found = Geometric(self.structure), {}
        for batch in self._batches(results):
            loads = batch[0]._solved.loading.combined(np.vstack([result._factors for result in batch]))
            state = equilibrium(geometric, loads)
            # Sway moves axial force between members, so the deformed frame must prove its own stability.
            is_stable = lowest_modes(geometric, state.axial_forces * state.is_found[:, None], 1)[0].factors > 1
            solved = Solved(self.structure.elements, state.loading, state.solution)
            for result, row, holds in zip(batch, np.eye(len(batch)), state.is_found & is_stable, strict=True):
                if not holds:
                    raise self._unstable(result, "finds no stable equilibrium once the frame deforms")
                found[result.name] = evolve(result, solved=solved, factors=row[None], first_order=result)
        return found

    def finer_cuts(self, results: Results) -> Cuts:
        """Where axial force bends a piece through more of a wave than its Gauss points can follow."""
        pieces, bending = self.structure.elements.pieces, self.structure.elements.compliance.bending
        squared = np.zeros_like(pieces.half)
        for result in results.values():
            factors = [mode.factor for mode in result.buckling_modes if self.frame.analysis.buckling]
            N = np.abs(sample(result._forces.N.coefficients[0])) * max([1.0, *factors])
            squared = np.maximum(squared, (N * bending).max(axis=1))
        parts = np.minimum(np.ceil(2 * pieces.half * np.sqrt(squared) / _LONGEST_WAVE), _MOST_PARTS).astype(int)
        return [
            (
                np.full(count - 1, pieces.member[piece]),
                pieces.middle[piece] + pieces.half[piece] * np.linspace(-1, 1, count + 1)[1:-1],
            )
            for piece, count in zip(np.flatnonzero(parts > 1), parts[parts > 1], strict=True)
        ]

    def _modes(self, geometric: Geometric, batch: Sequence[CaseResult], modes: Modes) -> list[BucklingMode | None]:
        shapes = self.results(
            geometric.loading(modes.leans), {r.name: row for r, row in zip(batch, np.eye(len(batch)), strict=True)}
        )
        return [
            BucklingMode(factor, shape) if math.isfinite(factor) else None
            for factor, shape in zip(modes.factors.tolist(), shapes.values(), strict=True)
        ]

    def _batches(self, results: Results) -> Iterator[list[CaseResult]]:
        size, listed = max(1, _BATCH_POINTS // self.structure.elements.pieces.at.size), list(results.values())
        return (listed[start : start + size] for start in range(0, len(listed), size))

    def _unstable(self, result: CaseResult, how: str) -> InstabilityError:
        kind = "combination" if result.name in self.frame.combinations else "case"
        factor = "" if result.buckling_factor is None else f" (buckling factor {result.buckling_factor:.3f})"
        return InstabilityError(
            f"{kind} '{result.name}' {how}{factor}, so it is unstable; stiffen or brace the frame, or reduce the loads"
        )


def solve(frame: Frame) -> tuple[Solver, Results]:
    """Each case and combination; in second order, only the combinations, if there are any."""
    analysis, solver = frame.analysis, Solver.of(frame)
    if analysis.order == 1 and not analysis.buckling:
        return solver, solver.first_order()

    def buckled(solver: Solver) -> Results:
        results = solver.first_order()
        wanted = (frame.combinations or results) if analysis.order == 2 else results
        return solver.with_buckling({name: results[name] for name in wanted})

    results = buckled(solver)
    if cuts := solver.finer_cuts(results):
        solver = Solver.of(frame, cuts)
        results = buckled(solver)
    return solver, solver.second_order(results) if analysis.order == 2 else results


def _clean_axial_forces(geometric: Geometric, result: CaseResult) -> Array:
    """Rounding error in a member without axial force must not look like compression."""
    axial_forces = geometric.axial_forces(result._forces)
    return np.where(np.abs(axial_forces) > 1e-11 * result._largest_force, axial_forces, 0.0)
