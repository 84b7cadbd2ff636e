"""Linear static load cases and linear combinations. The others are skipped, each with its reason."""

from graphlib import CycleError, TopologicalSorter

from framekit.errors import InputError
from framekit.frame.cases import LoadCase
from framekit.frame.loads import DistributedLoad, Load, NodalLoad, PointLoad, Settlement, TemperatureLoad
from framekit.frame.model import Frame
from framekit.io.sap2000.reading.document import Document, Named
from framekit.io.sap2000.reading.patterns import Patterns
from framekit.io.sap2000.tables import Row
from framekit.limits import require_within

_KINDS = {
    **dict.fromkeys(("dead", "super dead", "superdead"), "permanent"),
    **dict.fromkeys(("live", "reduce live", "reducible live", "roof live", "rooflive", "snow"), "variable"),
    **dict.fromkeys(("temperature", "temperature gradient"), "temperature"),
    "wind": "wind",
}
_ANALYSES = {
    "nonstatic": "nonlinear static",
    "linmodal": "modal",
    "linbuckling": "buckling",
    "linrespspec": "response-spectrum",
    **dict.fromkeys(("linmodhist", "lindirhist", "nonmodhist", "nondirhist"), "time-history"),
    "linsteady": "steady-state",
    "stagedconst": "staged-construction",
}
# Every case repeats the loads of its patterns, so a small file could otherwise fill the memory.
_MOST_LOADS = 2_000_000


def add_cases(frame: Frame, document: Document, patterns: Patterns) -> dict[str, str]:
    """And the combinations. Returns why each of the others is skipped."""
    cases = Named("load case", document.tables.rows("LOAD CASE DEFINITIONS"), "Case")
    require_within(len(cases.rows), "load cases")
    assigned = cases.all_assigned(document.tables.rows("CASE - STATIC 1 - LOAD ASSIGNMENTS"))
    skipped, terms = {}, {}
    for name in cases.rows:
        if reason := _reason_to_skip(cases.definition(name), assigned.get(name, [])):
            skipped[name] = reason
        else:
            terms[name] = [
                (document.patterns.named_in(row, "LoadName"), row.number("LoadSF")) for row in assigned.get(name, [])
            ]
    if not cases.rows and patterns.by_name:
        terms = {name: [(name, 1.0)] for name in patterns.by_name}
        document.notices.add("the file lists no load cases, so each load pattern is made one")
    used = {pattern for own in terms.values() for pattern, _ in own}
    for name, pattern in patterns.by_name.items():
        if name not in used and (pattern.loads or pattern.self_weight or pattern.problem):
            document.notices.add("in no linear static case, so not applied", "load pattern", name)

    count = 0
    for name, own in terms.items():
        if unusable := [pattern for pattern, factor in own if factor and patterns.by_name[pattern].problem]:
            skipped[name] = f"load pattern '{unusable[0]}' has {patterns.by_name[unusable[0]].problem}"
        else:
            count += _add_case(frame, document, patterns, name, own, _MOST_LOADS - count)
    if skipped and not frame.cases:
        reasons = "; ".join(f"'{name}': {reason}" for name, reason in list(skipped.items())[:5])
        raise InputError(f"no load case can be run ({reasons}); in SAP2000, add a linear static case in the plane")
    for name, reason in skipped.items():
        document.notices.add(f"skipped ({reason})", "case", name)
    return skipped | _add_combinations(frame, document, cases)


def _reason_to_skip(case: Row, loads: list[Row]) -> str | None:
    if (analysis := case.word("Type")) != "linstatic":
        return f"a {_ANALYSES.get(analysis, case.text('Type'))} analysis, not a linear static one"
    if case.word("InitialCond", "zero") != "zero":
        return f"it uses the stiffness at the end of the nonlinear case '{case.text('InitialCond')}'"
    for row in loads:
        if row.word("LoadType", "load pattern") != "load pattern":
            return f"it has a load of the type '{row.text('LoadType')}', which is not a load pattern"
    return None


def _add_case(
    frame: Frame, document: Document, patterns: Patterns, name: str, terms: list[tuple[str, float]], room: int
) -> int:
    """Returns how many loads it has."""
    used = [(patterns.by_name[pattern], factor) for pattern, factor in terms if factor]
    kinds = {_KINDS.get(pattern.design_type) for pattern, _ in used} or {"permanent"}
    kind = kinds.pop() if len(kinds) == 1 else None
    if kind is None:
        document.notices.add(
            "read as variable, since the design type is mixed or has no counterpart; check that before designing",
            "case",
            name,
        )
    weight = sum(pattern.self_weight * factor for pattern, factor in used)
    is_own_weight = weight == 1 and patterns.has_exact_weight
    case = frame.add_case(name, kind or "variable", self_weight=is_own_weight)
    groups = [(pattern.loads, factor) for pattern, factor in used]
    if weight and not is_own_weight and patterns.weight:
        groups.append((patterns.weight, weight))
        document.notices.add(
            "self weight has a multiplier or modifiers, so it is given as line loads, which do not follow the sections",
            "case",
            name,
        )
    count = sum(len(loads) for loads, _ in groups)
    if count > room:
        raise InputError(f"the cases have over {_MOST_LOADS:,} loads, which is the limit; use combinations instead")
    for loads, factor in groups:
        for load in loads:
            _add_load(case, load, factor)
    return count


def _add_load(case: LoadCase, load: Load, times: float) -> None:
    match load:
        case NodalLoad(node, fx, fy, mz):
            case.add_nodal(node, fx=times * fx, fy=times * fy, mz=times * mz)
        case Settlement(node, ux, uy, rz, axes):
            case.add_settlement(node, ux=times * ux, uy=times * uy, rz=times * rz, axes=axes)
        case PointLoad(member, at, fx, fy, mz, axes):
            case.add_point(member, at, fx=times * fx, fy=times * fy, mz=times * mz, axes=axes)
        case DistributedLoad():
            qx, qy, qm = ([times * first, times * last] for first, _, last in (load.qx, load.qy, load.qm))
            case.add_distributed(load.member, qx=qx, qy=qy, qm=qm, from_=load.from_, to=load.to, axes=load.axes)
        case TemperatureLoad(member, top, bottom):
            case.add_temperature(member, {"top": times * top, "bottom": times * bottom})


def _add_combinations(frame: Frame, document: Document, cases: Named) -> dict[str, str]:
    combinations = Named("combination", document.tables.rows("COMBINATION DEFINITIONS"), "ComboName")
    require_within(len(combinations.rows), "combinations")

    def term(row: Row) -> tuple[str, float]:
        given = row.text("CaseName")
        name = given if given in frame.cases else combinations.find(given) or cases.named_in(row, "CaseName")
        return name, row.number("ScaleFactor")

    terms = {name: [term(row) for row in rows if row.has("CaseName")] for name, rows in combinations.rows.items()}
    try:
        order = list(TopologicalSorter({name: dict(own) for name, own in terms.items()}).static_order())
    except CycleError as cycle:
        raise InputError(f"combination '{cycle.args[1][0]}' contains itself; correct it in SAP2000") from None
    factors, skipped = {name: {name: 1.0} for name in frame.cases}, {}
    for name in filter(terms.__contains__, order):
        kind = combinations.rows[name][0].text("ComboType", "Linear Add")
        missing = [other for other, _ in terms[name] if other not in factors]
        if kind.casefold() != "linear add":
            skipped[name] = f"it is of the type '{kind}', not a linear sum"
        elif missing or not terms[name]:
            skipped[name] = f"it uses '{missing[0]}', which is skipped" if missing else "it is empty"
        else:
            total: dict[str, float] = {}
            for other, factor in terms[name]:
                for case, share in factors[other].items():
                    total[case] = total.get(case, 0.0) + factor * share
                if other in terms:
                    document.notices.warn("the combinations within it are expanded to cases", "combination", name)
            factors[name] = total
    for name in terms:
        if name in skipped:
            document.notices.add(f"skipped ({skipped[name]})", "combination", name)
        else:
            frame.add_combination(name, factors[name])
    return skipped
