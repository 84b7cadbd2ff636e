"""A SAP2000 text model (.s2k or .$2k) in, a `Model` out."""

from attrs import evolve

from framekit.frame.model import Frame
from framekit.io.sap2000.notices import Notices
from framekit.io.sap2000.reading.cases import add_cases
from framekit.io.sap2000.reading.document import Document
from framekit.io.sap2000.reading.geometry import read_geometry
from framekit.io.sap2000.reading.members import add_members
from framekit.io.sap2000.reading.patterns import Patterns
from framekit.io.sap2000.reading.sections import Catalogue
from framekit.io.sap2000.reading.supports import add_supports, add_ties
from framekit.io.sap2000.reading.survey import survey
from framekit.io.sap2000.source import PROGRAM, SapSource
from framekit.io.sap2000.tables import Tables
from framekit.model import Model


def read_model(text: str) -> Model:
    """A plane frame that gives SAP2000's results, or an InputError that names what cannot be read."""
    tables, notices = Tables(text), Notices()
    unknown_loads = survey(tables, notices)
    document = Document(tables, notices)
    geometry, catalogue, frame = read_geometry(document), Catalogue(document), Frame(shear_deformation=True)
    built = add_members(frame, document, geometry, catalogue)
    if all(member.shear_deformation is False for member in frame.members.values()):
        frame = frame._with_members({name: {"shear_deformation": None} for name in frame.members})
        frame.analysis = evolve(frame.analysis, shear_deformation=False)
    switched_off = add_supports(frame, document, geometry)
    add_ties(frame, document, geometry)
    patterns = Patterns(frame, document, geometry, built, switched_off)
    for table in unknown_loads:
        patterns.rule_out(table)
    skipped = add_cases(frame, document, patterns)
    source = SapSource(
        program=PROGRAM,
        parts={name: tuple(part.name for part in one.parts) for name, one in built.items() if len(one.parts) > 1},
        axis_angles={name: line.angle for name, line in geometry.lines.items() if line.angle},
        units=(document.units.force, document.units.length),
        skipped=skipped,
        plane=geometry.plane,
        joint_angles=geometry.joint_angles,
        switched_off=switched_off,
    )
    return Model(
        materials=catalogue.materials,
        sections=catalogue.sections,
        frame=frame,
        source=source,
        notices=tuple(notices.texts()),
    )
