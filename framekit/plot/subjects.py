"""Words for what a picture of results shows."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from framekit.frame.envelopes import Envelope
from framekit.frame.model import Frame
from framekit.frame.moving import MovingLoad
from framekit.frame.results import CaseResult
from framekit.frame.trains import LoadTrain
from framekit.plot.text import figures
from framekit.validation import instance_of

Drawable = CaseResult | Envelope | MovingLoad

# Up to this many members, there is room to label a band's ends, and time to search every member under a train.
FEW_MEMBERS = 12


def one_result(result: Any) -> CaseResult:
    return instance_of(CaseResult, 'that of one case or combination, such as results["ULS"]')(result, "result")


def given_cases(frame: Frame) -> list[str]:
    """Without the tilts that came with generated combinations."""
    return [name for name, case in frame.cases.items() if not (frame._is_generated and case._has_tilt)]


def members_drawn(result: Drawable) -> list[str]:
    if isinstance(result, MovingLoad) and len(result.frame.members) > FEW_MEMBERS:
        return [leg.member for leg in result.path]
    return list(result.frame.members)


def subject_of(result: Drawable, name: str = "") -> str:
    """For a title, with the kind of analysis where that is more than first order."""
    if isinstance(result, MovingLoad):
        return f"envelope of train {name}" if name else "envelope of a train"
    if isinstance(result, Envelope):
        return f"envelope {name}".strip() + _analysis(result._results)
    return (name or result.name) + _analysis([result])


def notes_on(result: Drawable) -> list[str]:
    if isinstance(result, Envelope):
        return [f"The band runs from the least to the greatest of {', '.join(result.names)}."]
    if isinstance(result, CaseResult):
        return []
    static = "of the train alone" if result.static is None else f"with {result.static.name} added"
    is_partial = len(members_drawn(result)) < len(result.frame.members)
    only_path = " Members off the path are not drawn." if is_partial else ""
    return [f"Least to greatest, {static}.{only_path}", _train(result.train)]


def _analysis(results: Sequence[CaseResult]) -> str:
    if results[0].frame.analysis.order == 2:
        return ", second order"
    factors = {result.amplification for result in results}
    if factors == {1}:
        return ""
    return f", horizontal loads x {'up to ' if len(factors) > 1 else ''}{figures(max(factors))}"


def _train(train: LoadTrain) -> str:
    axles = " + ".join(f"{count} x {figures(P)}" for P, count in Counter(axle.P for axle in train.axles).items())
    cars = ", ".join(figures(q) for q in dict.fromkeys(car.q for car in train.cars))
    parts = {
        f"{figures(train.length)} m long": train.length,
        f"axles {axles} kN": axles,
        f"cars {cars} kN/m": cars,
        f"{figures(train.q_inside)} kN/m under it": train.q_inside,
        f"{figures(train.q_outside)} kN/m outside": train.q_outside,
        f"impact {figures(train.impact)}": train.impact != 1,
    }
    return f"Train: {'; '.join(words for words, applies in parts.items() if applies)}."
