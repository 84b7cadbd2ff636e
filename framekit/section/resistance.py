"""The bridge between a section and the compiled kernel: plain numbers in, checked results out."""

import math
from typing import TYPE_CHECKING, TypeVar

import numpy as np
from attrs import evolve, frozen

from framekit.arrays import Array
from framekit.errors import ConvergenceError, InputError
from framekit.materials import Concrete, Steel
from framekit.section.bars import positions
from framekit.section.curves import Deformability, Direction
from framekit.section.kernel import contours, ellipses, equilibrium, faces, rays, sizing, within
from framekit.section.kernel.body import Body, Forces, Laws, Plane, steel_stress
from framekit.section.kernel.integral import forces
from framekit.section.kernel.narrowing import block_narrows
from framekit.section.kernel.ultimate import poles, strain_utilisation
from framekit.section.polygon import Polygon
from framekit.section.results import BarState, Interaction, MomentEnvelope, StrainState
from framekit.verdicts import FULL_UTILISATION

if TYPE_CHECKING:
    from framekit.section.section import Section

Found = TypeVar("Found", float, Array)

_AT_LIMIT = 1e-9
_LINEAR_UP_TO = 1.0  # a strain


@frozen(eq=False)
class Resistance:
    body: Body
    Ac: float
    centroid: tuple[float, float]
    concrete: Concrete
    steel: Steel

    @classmethod
    def of(cls, section: "Section") -> "Resistance":
        shape, concrete, shares, steel = section.polygon, section.concrete, section._steel_shares, section.steel
        assert steel is not None
        is_block = section.diagram == "block"
        laws = Laws(
            concrete.block_stress if is_block else concrete.peak_stress,
            concrete.eps_c2,
            concrete.eps_cu,
            concrete.exponent,
            concrete.block_depth if is_block else 0.0,
            concrete.block_narrowing,
            steel.fyd,
            steel.Es,
            steel.eps_su,
            steel.proportional_limit,
            section.bars_displace_concrete,
        )
        edges = shape._edges - (*shape.centroid, *shape.centroid)
        bars = np.column_stack([positions(section.bars) - shape.centroid, shares])
        body = Body(edges, bars, laws, shape.b, shape.h, section.As or 0.0, 1.0, _is_symmetric(shape, edges, bars))
        return cls(body, shape.A, shape.centroid, concrete, steel)

    @property
    def fcd(self) -> float:
        return self.concrete.fcd

    def depth(self, direction: Direction) -> float:
        """The extent in the plane of that moment."""
        return float(np.ptp(self.body.edges[:, :2] @ direction[::-1]))

    def deforming(self, by: Deformability) -> "Resistance":
        """The section under those laws. Dividing the forces is the same as multiplying every stress."""
        peak = self.concrete.peak_stress if by.peak is None else by.peak * self.fcd
        laws = self.body.laws._replace(
            peak=by.divisor * peak, block_depth=0.0, fyd=by.divisor * self.steel.fyd, Es=by.divisor * self.steel.Es
        )
        return evolve(self, body=self.body._replace(laws=laws))

    def with_steel(self, As: float) -> "Resistance":
        if As == self.body.As > 0:
            return self
        body = self.body._replace(As=max(As, sizing.TRACE_RATIO * self.Ac))
        return Resistance(body, self.Ac, self.centroid, self.concrete, self.steel)

    def utilisation(self, Nd: float, Mx: float, My: float) -> float:
        return _converged(rays.utilisation(self.body, Forces(float(Nd), float(Mx), float(My))))

    def utilisations(self, demands: Array) -> Array:
        """For rows of (Nd, Mx, My)."""
        return _converged(rays.utilisations(self.body, np.ascontiguousarray(demands, dtype=float)))

    def are_within(self, demands: Array, utilisation: float) -> bool:
        """For the rows that `demands.as_rows` makes. What did not converge is not within."""
        return within.first_beyond(self.body, demands, utilisation * FULL_UTILISATION) < 0

    def worst_on_ellipse(self, Nd: float, semi_axes: tuple[float, float], tilt: float) -> tuple[float, float]:
        """The (Mx, My) of greatest utilisation."""
        return ellipses.worst_on_ellipse(self.body, ellipses.Ellipse(*map(float, (Nd, *semi_axes, tilt))))[1:]

    def least_steel(self, Nd: float, Mx: float, My: float, least: float = 0.0) -> float:
        """Infinite where no amount is enough."""
        return _converged(sizing.least_steel(self.body, Forces(float(Nd), float(Mx), float(My)), least, self.Ac))

    def face_steel(self, top: Array, bottom: Array, demands: Array, depth_limit: float) -> Array:
        """Rows of (As_top, As_bottom) for rows of (Nd, Mx). Each face is rows of (x, y, share of its steel)."""
        bodies = (self.body._replace(bars=bars, As=0.01 * self.Ac) for bars in (top, bottom))
        return _converged(faces.face_steel(next(bodies), next(bodies), np.ascontiguousarray(demands), depth_limit))

    def axial_limits(self) -> tuple[float, float]:
        tension, compression = poles(self.body)
        return tension.forces.N, self._state(compression.plane).Nd

    def envelope(self, Nd: float, points: int) -> MomentEnvelope:
        tension, compression = self.axial_limits()
        if not tension <= Nd <= compression:
            raise InputError(
                f"no envelope exists at Nd = {Nd:g} kN; the section carries {tension:.1f} to {compression:.1f} kN"
            )
        moments = contours.contour(self.body, Nd, points)
        if self.body.laws.block_depth > 0:  # the weakened block cannot carry the highest forces
            moments = moments[~np.isnan(moments[:, 0])]
        return MomentEnvelope(Nd, *_converged(moments).T)

    def interaction(self, axis: str, points: int) -> Interaction:
        column, depth = (1, self.body.h) if axis == "x" else (2, self.body.b)
        lever = depth / 5
        corners = [math.atan2(pole.forces.N, pole.forces[column] / lever) for pole in poles(self.body)]
        angles = np.sort(np.append(np.linspace(-math.pi, math.pi, points - 2, endpoint=False), corners))
        demands = np.zeros((points, 3))
        demands[:, 0], demands[:, column] = np.sin(angles), lever * np.cos(angles)
        demands /= self.utilisations(demands)[:, None]
        return Interaction(axis, demands[:, 0], demands[:, column])

    def state_towards(self, Nd: float, Mx: float, My: float) -> StrainState | None:
        """The ultimate state at Nd with the greatest moment in the direction of (Mx, My), if there is one."""
        size = math.hypot(Mx, My)
        if size == 0:
            return None
        along_x, along_y = Mx / size, My / size
        state = contours.state_towards(self.body, Nd, along_x, along_y)
        is_ahead = state.forces.Mx * along_x + state.forces.My * along_y > 0
        if not is_ahead or (self.body.laws.block_depth == 0 and self.utilisation(*state.forces) > 1 + 1e-6):
            moment = self._last_resisted(Nd, along_x, along_y)
            if moment is None:
                return None
            state = rays.state_on_ray(self.body, Forces(Nd, moment * along_x, moment * along_y))
            _converged(state.stage)
        return self._state(state.plane, state.concrete_factor)

    def _last_resisted(self, Nd: float, along_x: float, along_y: float) -> float | None:
        """The slow way, where the envelope does not hold the origin or has a horn: follow the utilisation."""
        from scipy.optimize import brentq, minimize_scalar

        def excess(moment: float) -> float:
            return self.utilisation(Nd, moment * along_x, moment * along_y) - 1

        laws = self.body.laws
        beyond = (laws.peak * self.Ac + laws.fyd * self.body.As) * math.hypot(self.body.b, self.body.h)
        lowest = minimize_scalar(excess, bounds=(0, beyond), method="bounded", options={"xatol": 1e-11 * beyond})
        return None if lowest.fun >= 0 else brentq(excess, float(lowest.x), beyond, xtol=1e-13 * beyond)

    def planes_under(
        self, Nd: float, moments: tuple[float, float], starts: Array, held: Direction = (0.0, 0.0)
    ) -> Array:
        """Rows of (eps, kx, ky, Mx, My), one from each start. The curvature along `held` stays that of the start."""
        demand = Forces(*map(float, (Nd, *moments)))
        return _converged(equilibrium.planes_under(self.body, demand, np.ascontiguousarray(starts), *held))

    def cracked(self, E: float, Nd: float, Mx: float) -> tuple[float, Array]:
        """The curvature and each bar's strain, with linear materials, no tension in the concrete and a level axis."""
        far = _LINEAR_UP_TO
        laws = self.body.laws._replace(
            peak=E * far, eps_c2=far, exponent=1.0, block_depth=0.0, fyd=self.steel.Es * far, proportional_limit=1.0
        )
        linear = evolve(self, body=self.body._replace(laws=laws))
        plane = Plane(*linear.planes_under(Nd, (Mx, 0.0), np.zeros((1, 3)), held=(0.0, 1.0))[0, :3].tolist())
        return plane.kx, _strains(plane, self.body.bars)

    def state_under(self, Nd: float, Mx: float, My: float) -> StrainState:
        used = self.utilisation(Nd, Mx, My)
        if used > FULL_UTILISATION:
            raise InputError(
                f"these forces are {used:.4g} times what the section resists, so they have no strain plane; "
                "give smaller ones"
            )
        if used > 1 - _AT_LIMIT:  # on the plateau, only the ultimate state tells the planes apart
            return self._state(rays.state_on_ray(self.body, Forces(Nd, Mx, My)).plane)
        return self._state(Plane(*self.planes_under(Nd, (Mx, My), np.zeros((1, 3)))[0, :3].tolist()))

    def state_at(self, strain: float, curvature_x: float, curvature_y: float) -> StrainState:
        plane = Plane(strain, curvature_x, curvature_y)
        used = strain_utilisation(self.body, plane)
        if used > 1 + _AT_LIMIT:
            raise InputError(f"this strain plane is {used:.4g} times the ultimate one; give smaller strains")
        if self.body.laws.block_depth > 0 and used < 1 - _AT_LIMIT:
            raise InputError('the block describes only ultimate states; use diagram = "parabola"')
        return self._state(plane)

    def _state(self, plane: Plane, concrete_factor: float | None = None) -> StrainState:
        body, laws = self.body, self.body.laws
        if concrete_factor is None:
            concrete_factor = laws.block_narrowing if block_narrows(body, plane) else 1.0
        curvature = math.hypot(plane.kx, plane.ky)
        top = float(_strains(plane, body.edges).max())
        places = (body.bars[:, :2] + self.centroid).round(12).tolist()
        rows = zip(places, body.bars[:, 2].tolist(), _strains(plane, body.bars).tolist(), strict=True)
        return StrainState(
            *plane,
            curvature,
            *forces(body._replace(concrete_factor=concrete_factor), plane),
            concrete_strain=top,
            neutral_axis_depth=top / curvature if curvature > 0 else None,
            domain=self._domain(plane) if strain_utilisation(body, plane) > 1 - _AT_LIMIT else None,
            bars=tuple(
                BarState(x, y, share * body.As, strain, steel_stress(laws, strain)[0]) for (x, y), share, strain in rows
            ),
        )

    def _domain(self, plane: Plane) -> str:
        laws, concrete = self.body.laws, _strains(plane, self.body.edges)
        stretch = -_strains(plane, self.body.bars).min()
        if stretch > laws.eps_su * (1 - _AT_LIMIT):
            return "2" if concrete.max() > 0 else "1"
        if stretch > 0:
            return "3" if stretch >= self.steel.eps_yd else "4"
        return "4a" if concrete.min() < 0 else "5"


def _is_symmetric(shape: Polygon, edges: Array, bars: Array) -> bool:
    points = np.vstack([edges[:, :3] * [1, 1, 0], bars])
    # In whole steps of 1e-7, off centre, so that round numbers do not fall on the edge of a step.
    known = set(map(tuple, (np.sign(points) * np.floor(np.abs(points) * 1e7 + 0.4321)).tolist()))
    is_mirrored = all((-x, y, share) in known and (x, -y, share) in known for x, y, share in known)
    return len(known) == len(points) and is_mirrored and shape._is_convex


def _strains(plane: Plane, points: Array) -> Array:
    return plane.eps + plane.ky * points[:, 0] + plane.kx * points[:, 1]


def _converged(found: Found) -> Found:
    if math.isnan(found) if isinstance(found, float) else np.isnan(found).any():
        raise ConvergenceError(
            "the search for the section's strains did not converge, so it has no result; check the outline and the bars"
        )
    return found
