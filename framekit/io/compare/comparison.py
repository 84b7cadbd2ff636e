"""Solve a model, and hold it against a file of results."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from attrs import evolve, field, frozen

from framekit.errors import InputError, concerning
from framekit.files import read_text
from framekit.frame.model import Frame
from framekit.frame.results import Forces, Reaction
from framekit.io import tabular
from framekit.io.compare import causes, typed
from framekit.io.compare.differences import Difference, differences
from framekit.io.compare.readings import Reading, Readings
from framekit.io.formats import load
from framekit.io.ftool import results as ftool
from framekit.io.ftool.trains import deck
from framekit.io.text_tables import Number, remarks, table
from framekit.model import Model, Outcome
from framekit.validation import Names, choice, look_up, matching, share

_LISTED = 15
# Ftool rounds coordinates and section properties to six digits, and samples a train's envelope.
_FTOOL_SHARE, _SAMPLED_SHARE = 1e-5, 2e-4


@frozen(repr=False)
class ResultComparison:
    """True if it `agrees`. `differences` has every number that was matched, the worst first.

    `unmatched` is what the file has and the model lacks; it was not compared, so with any it does not agree.
    """

    differences: tuple[Difference, ...]
    unmatched: tuple[str, ...] = ()
    causes: tuple[str, ...] = ()
    notices: tuple[str, ...] = field(default=())

    @property
    def disagreements(self) -> tuple[Difference, ...]:
        return tuple(one for one in self.differences if not one.agrees)

    @property
    def agrees(self) -> bool:
        return not self.disagreements and not self.unmatched

    def __bool__(self) -> bool:
        return self.agrees

    def __repr__(self) -> str:
        wrong, count = self.disagreements, len(self.differences)
        verdict = (
            f"{len(wrong)} of {count} numbers differ." if wrong else f"All {count} numbers that were matched agree."
        )
        rows = [
            [
                one.case,
                one.label,
                *(Number(f"{value:.6g}") for value in (one.theirs, one.ours)),
                Number(f"{one.tolerance:.1g}"),
            ]
            for one in (wrong[:_LISTED] or self.differences[:3])
        ]
        lacking = [
            *self.unmatched[:_LISTED],
            *[f"{len(self.unmatched) - _LISTED} more"] * (len(self.unmatched) > _LISTED),
        ]
        said = [f"Likely cause: {cause}." for cause in self.causes] + [f"Not compared: {one}." for one in lacking]
        blocks = [verdict, table(["Case", "The worst", "Theirs", "Ours", "Tolerance"], rows)]
        return "\n\n".join(filter(None, [*blocks, remarks([*said, *(f"Notice: {one}" for one in self.notices)])]))


def compare(
    model: Model | Frame | str | os.PathLike[str],
    results: str | os.PathLike[str],
    *,
    case: str | None = None,
    force: str | None = None,
    path: Names | None = None,
    signs: str | None = None,
    tolerance: float = 0.0,
) -> ResultComparison:
    """Against Ftool's .pos or exported line, SAP2000's tables, or a typed table. `assert compare(...)` makes a test.

    case: the result or the train that the file is of, where it does not say.
    force, path: "N", "V" or "M", and the members, of an exported line. By default, those that fit best.
    signs: of a typed table: "framekit", "ftool" or "sap2000". By default, those of the model's own program.
    tolerance: allowed besides the printed precision, as a share of the largest force or displacement.
    """
    model = Model(frame=model) if isinstance(model, Frame) else model if isinstance(model, Model) else load(model)
    if (given := model.frame) is None:
        raise InputError("the model has no frame, so it has no results to compare")
    model = evolve(model, design=None, stability=None, influence_lines={}, checks={}, columns={})
    outcome, allowed = model.run(), share(tolerance, "tolerance")
    allowed += _FTOOL_SHARE * (model._source is not None and model._source.program == "Ftool")
    with concerning(str(results)):
        read = _known(_read(Path(results), outcome, case, force, path, signs), outcome)
        if not read.values:
            reason = f" (not compared: {read.unmatched[0]})" if read.unmatched else ""
            raise InputError(f"none of its numbers could be matched{reason}; check that it is of this model")
    if any(one.bound for one in read.values):
        allowed += _SAMPLED_SHARE
        read.notices.append("Ftool's envelope is exact only at nodes, so 0.02 % of its largest value is allowed")
    found = _against(read.values, outcome, allowed)

    def again(frame: Frame) -> list[Difference]:
        return _against(read.values, evolve(model, frame=frame).run(), allowed)

    why = [] if all(one.agrees for one in found) else causes.likely_causes(given, found, again)
    worst_first = tuple(sorted(found, key=lambda one: -one.excess))
    return ResultComparison(
        worst_first, tuple(dict.fromkeys(read.unmatched)), tuple(why), (*model.notices, *read.notices)
    )


def _read(
    file: Path, outcome: Outcome, case: str | None, force: str | None, path: Names | None, signs: str | None
) -> Readings:
    model, frame = outcome.model, outcome.model.frame
    assert frame is not None
    text = "" if file.suffix.casefold() in (".xlsx", ".xlsm") else read_text(file)
    if rows := ftool.line_points(text):
        _refuse_unused(signs=signs)
        return _line(
            rows, outcome, case, force, deck(frame) if path is None else matching(frame.members, path, "member")
        )
    _refuse_unused(force=force, path=path)
    if ftool.is_neutral_file(text):
        _refuse_unused(signs=signs)
        return ftool.neutral_file(text, frame, _one(case, frame.cases, outcome.frame or {}, "result"))
    from framekit.io.sap2000 import results as sap2000  # slow to load, and seldom needed

    if (found := sap2000.readings(file, model)) is not None:
        _refuse_unused(case=case, signs=signs)
        return found
    signs = choice(
        signs or (model._source.program if model._source else "framekit"), "signs", ("framekit", "ftool", "sap2000")
    )
    only = _one(case, frame.cases, outcome.frame or {}, "result") if case or len(frame.cases) == 1 else None
    found = typed.readings(tabular.read_sheets(file), frame, only, signs)
    return found._replace(
        notices=[f"the members' forces were taken to have the signs of {signs}"] * (signs != "framekit")
    )


def _line(
    rows: Sequence[Sequence[tabular.Printed]], outcome: Outcome, case: str | None, force: str | None, path: list[str]
) -> Readings:
    """The file names neither its force nor its unit, so those that fit a few of its rows best are taken."""
    frame, is_envelope = outcome.model.frame, len(rows[0]) == 3
    assert frame is not None
    if not path:
        raise InputError("say which members the line runs along, with --path")
    known = outcome.trains if is_envelope else outcome.frame or {}
    name = _one(case, known if is_envelope else frame.cases, known, "load train" if is_envelope else "result")
    forces = Forces._fields if force is None else (choice(force, "force", Forces._fields),)
    options = {(one, unit): size for one in forces for unit, size in (("kN", 1.0), ("tf", 9.81), ("N", 1e-3))}
    sample = rows[:: len(rows) // 6 + 1]

    def misfit(option: tuple[str, str]) -> float:
        read = ftool.line_readings(sample, frame, name, option[0], path, options[option])
        return sum(abs(one.ours - one.theirs) for one in _against(read.values, outcome, 0.0))

    best = min(options, key=misfit)
    found = ftool.line_readings(rows, frame, name, best[0], path, options[best])
    return found._replace(
        notices=[f"the line was taken as {best[0]}, in {best[1]} and m, from {path[0]} to {path[-1]}"]
    )


def _one(asked: str | None, usual: Mapping[str, object], known: Mapping[str, object], kind: str) -> str:
    if asked is None and len(usual) != 1:
        raise InputError(f"the model has {len(usual)} that could be this {kind}; name one with --case")
    name = next(iter(usual)) if asked is None else asked
    look_up(known, name, kind)
    return name


def _known(read: Readings, outcome: Outcome) -> Readings:
    """Less the readings of results that the model does not have, and of reactions where it has no support."""
    frame, values, unmatched = outcome.model.frame, [], list(read.unmatched)
    assert frame is not None
    for one in read.values:
        if one.case not in (outcome.trains if one.bound else outcome.frame or {}):
            unmatched.append(f"the case '{one.case}'")
        elif one.weights.keys() & set(Reaction._fields) and one.item not in frame.supports:
            unmatched += [f"a support at node '{one.item}'"] * bool(one.value)
        else:
            values.append(one)
    return Readings(values, unmatched, read.notices)


def _against(readings: Sequence[Reading], outcome: Outcome, allowed: float) -> list[Difference]:
    return differences(readings, outcome.frame or {}, outcome.trains, allowed)


def _refuse_unused(**options: object) -> None:
    for name in (name for name, value in options.items() if value is not None):
        raise InputError(f"`{name}` means nothing for this kind of file; leave it out")
