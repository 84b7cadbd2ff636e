"""What a code's check of a whole frame's stability returns."""

from collections.abc import Mapping

from attrs import field, frozen

from framekit.verdicts import Step, Verdict


@frozen
class Drift:
    """Under one wind case in service. `storey` counts from 1; None is the top of the frame against its base."""

    case: str
    storey: int | None
    height: float
    drift: float
    limit: float


@frozen
class TiltRule:
    """The base moments of the wind and of the tilt in one combination, and which of them `acts`."""

    wind_moment: float
    tilt_moment: float
    acts: str  # "wind", "tilt" or "both"


@frozen
class GlobalTilt:
    """`theta_a` is the angle that acts with wind, and `theta_alone` the one that acts without it."""

    theta_a: float
    theta_alone: float
    combinations: Mapping[str, TiltRule]


@frozen(kw_only=True)
class Stability:
    """`sway` is decided by the `basis`, "gamma_z", "alpha" or "growth".

    `gamma_z` and `growth` are by combination, with cracked stiffness.
    `sway_is_covered` says whether the frame's own analysis options take account of that sway.
    """

    verdict: Verdict
    sway: bool
    basis: str
    sway_is_covered: bool
    storeys: int
    gamma_z: Mapping[str, float]
    growth: Mapping[str, float]
    alpha: float
    alpha_limit: float
    tilt: GlobalTilt
    drifts: tuple[Drift, ...]
    problems: tuple[str, ...]
    notes: tuple[str, ...]
    steps: tuple[Step, ...] = field(repr=False)
    _drift_problems: tuple[str, ...] = field(repr=False)
