"""The tables of a frame's design."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from framekit.design.results import BeamDesign, ColumnDesign, FrameDesign
from framekit.io.text_tables import Number, heading, number, remarks, table
from framekit.units import cm, cm2, mm

_COMMON = ["Utilisation", "Governing", "Verdict"]
_MOST_NAMED = 12


def design(found: FrameDesign) -> Iterator[str]:
    yield heading(f"Design: {found.verdict.value}")
    yield remarks([f"On {found.basis}. Cover: {found.cover / mm:g} mm.", *(f"- {one}." for one in found.problems)])
    beams = {name: one for name, one in found.members.items() if isinstance(one, BeamDesign)}
    columns = {name: one for name, one in found.members.items() if isinstance(one, ColumnDesign)}
    needs = ["As top\n(cm2)", "As bottom\n(cm2)", "Asw\n(cm2/m)", "Deflection\n(mm)", "Crack\n(mm)"]
    yield table(["Beam", *needs, *_COMMON], [[name, *_beam(one), *_outcome(one)] for name, one in beams.items()])
    yield table(
        ["Beam", "Top bars (mm; from-to, m)", "Bottom bars", "Stirrups (mm @ cm)"],
        [[name, *_beam_bars(one)] for name, one in beams.items() if one.bars or one.stirrups],
    )
    headers = ["Column", "Slenderness\nx, y", "As req.\n(cm2)", "As given\n(cm2)", "Bars\n(mm)", "Ties\n(mm @ cm)"]
    yield table([*headers, *_COMMON], [[name, *_column(one), *_outcome(one)] for name, one in columns.items()])
    yield remarks(_remarks(found))
    yield from _quantities(found)


def _outcome(member: BeamDesign | ColumnDesign) -> list[str]:
    return [number(member.utilisation, digits=3), member.governing or "-", member.verdict.value]


def _beam(beam: BeamDesign) -> list[str]:
    areas = [number(area, cm2) for area in (beam.As_top, beam.As_bottom, beam.Asw)]
    return [*areas, number(beam.deflection, mm, 1), number(beam.crack_width, mm)]


def _beam_bars(beam: BeamDesign) -> list[str]:
    length = float(beam.along.x[-1]) if beam.along else 0.0

    def reach(start: float, end: float) -> str:
        return "" if end - start > length - 1e-3 else f" ({start:.2f}-{end:.2f})"

    faces = [
        [f"{_bars(one.count, one.diameter)}{reach(one.start, one.end)}" for one in beam.bars if one.face == face]
        for face in ("top", "bottom")
    ]
    legs = "".join({f"{one.legs} legs " for one in beam.stirrups if one.legs != 2})
    web = [f"{legs}{one.diameter / mm:g} @ {one.spacing / cm:g}{reach(one.start, one.end)}" for one in beam.stirrups]
    web += [f"skin: {_bars(beam.skin.count, beam.skin.diameter)} a side"] if beam.skin else []
    return ["\n".join(lines) or "-" for lines in (*faces, web)]


def _column(column: ColumnDesign) -> list[str]:
    check, ties, sizes = column.check, column.ties, Counter(bar.diameter for bar in column.bars)
    crossing = f" + {len(ties.cross_ties)} cross" if ties and ties.cross_ties else ""
    return [
        Number(f"{check.x.slenderness:.1f}, {check.y.slenderness:.1f}" if check is not None else "-"),
        number(column.As_required, cm2),
        number(column.As_provided, cm2),
        " + ".join(_bars(count, size) for size, count in sizes.items()) or "-",
        f"{ties.diameter / mm:g} @ {ties.spacing / cm:g}{crossing}" if ties else "-",
    ]


def _bars(count: int, diameter: float | None) -> str:
    return f"{count} x {diameter / mm:g}" if diameter else f"{count} by area"


def _remarks(found: FrameDesign) -> Iterator[str]:
    sharing = defaultdict(list)
    for name, member in found.members.items():
        for remark in (*member.problems, *(f"to mend it, {one}" for one in member.advice), *member.notes):
            sharing[remark].append(name)
    for remark, names in sharing.items():
        more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
        yield f"{', '.join(names[:_MOST_NAMED])}{more}: {remark}."


def _quantities(found: FrameDesign) -> Iterator[str]:
    rows = [
        [f"Steel, {f'{size / mm:g} mm' if size else 'by area'} (kg)", number(mass, digits=1)]
        for size, mass in found.quantities.steel.items()
    ]
    rows += [
        ["Steel, all (kg)", number(found.steel_mass, digits=1)],
        ["Concrete (m3)", number(found.concrete_volume)],
        ["Formwork (m2)", number(found.quantities.formwork_area, digits=1)],
    ]
    yield table(["Quantity", ""], rows + [["Cost", number(found.cost)]] * (found.cost is not None))
    yield remarks([f"Left out of the design and the quantities: {'; '.join(found.left_out)}."])
