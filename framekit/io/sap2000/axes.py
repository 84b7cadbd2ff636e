"""SAP2000's axes, seen from the plane of the frame."""

import math
from typing import NamedTuple

Vector = tuple[float, float, float]
Triad = tuple[Vector, Vector, Vector]

# SAP2000 takes a frame as vertical while the sine of its angle to Z is below this.
VERTICAL = 1e-3
_NOISE = 1e-6


class Plane(NamedTuple):
    """A vertical plane, by the direction of its x on plan. Its axes are x, y (up) and the normal, x cross y."""

    cos: float = 1.0
    sin: float = 0.0

    def of(self, X: float, Y: float, Z: float) -> Vector:
        return X * self.cos + Y * self.sin, Z, X * self.sin - Y * self.cos

    def joint_axes(self, A: float = 0.0, B: float = 0.0, C: float = 0.0) -> Triad:
        """In the plane's axes: the global ones, turned by these degrees about Z, the new Y and the newest X."""
        (ca, sa), (cb, sb), (cc, sc) = map(cosine_and_sine, (A, B, C))
        return (
            self.of(ca * cb, sa * cb, -sb),
            self.of(ca * sb * sc - sa * cc, sa * sb * sc + ca * cc, cb * sc),
            self.of(ca * sb * cc + sa * sc, sa * sb * cc - ca * sc, cb * cc),
        )

    def frame_axes(self, dx: float, dy: float, angle: float = 0.0) -> Triad:
        """Axes 1, 2 and 3 of a frame that runs by (dx, dy), in the member's local x, its local y and the normal."""
        if abs(dx) < VERTICAL * math.hypot(dx, dy):
            unturned = math.atan2(self.sin, -math.copysign(1.0, dy) * self.cos)  # axis 2 is +X
        else:
            unturned = 0.0 if dx > 0 else math.pi  # axis 2 points upward
        cos, sin = cosine_and_sine(math.degrees(unturned) + angle)
        return (1.0, 0.0, 0.0), (0.0, cos, sin), (0.0, -sin, cos)


XZ, YZ = Plane(1.0, 0.0), Plane(0.0, 1.0)


def cosine_and_sine(degrees: float) -> tuple[float, float]:
    """Exact at right angles."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return (float(round(cos)), float(round(sin))) if abs(cos * sin) < _NOISE else (cos, sin)


def along(axes: Triad, sizes: Vector) -> Vector:
    """The vector that has these components on the axes."""
    x, y, normal = (sum(size * axis[index] for size, axis in zip(sizes, axes, strict=True)) for index in range(3))
    return x, y, normal


def leaves_plane(force: Vector, couple: Vector) -> bool:
    """Whether a force has a part along the normal, or a couple a part about any other axis."""
    return abs(force[2]) > _NOISE * math.hypot(*force) or math.hypot(*couple[:2]) > _NOISE * math.hypot(*couple)
