package org.ukihashi.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.Section;
import org.ukihashi.model.SectionShape;

/** A section has the measures that its shape needs. */
final class SectionRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof Section section) {
            List<String> needed = switch (section.getShape()) {
                case TUBE -> List.of("diameter", "wall");
                case BOX -> List.of("width", "depth");
                case GENERAL -> List.of("area", "iy", "iz", "torsion");
            };
            needed.forEach(name -> findings.require(section, section.eClass().getEStructuralFeature(name)));
            if (section.getShape() == SectionShape.TUBE
                    && section.isSetDiameter()
                    && 2 * section.getWall() > section.getDiameter()) {
                findings.error(section, BridgePackage.Literals.SECTION__WALL, "the wall is thicker than the radius.");
            }
            double side = Math.min(section.getWidth(), section.getDepth());
            double plate = Math.max(section.getPlate(), Math.max(section.getBottomPlate(), section.getWebPlate()));
            if (section.getShape() == SectionShape.BOX && side > 0 && 2 * plate >= side) {
                findings.error(
                        section,
                        BridgePackage.Literals.SECTION__PLATE,
                        "its plates fill the box. Give their thicknesses in m.");
            }
        }
        if (element instanceof MorisonMember member
                && member.getNodes() != null
                && member.getNodes().values().size() < 2) {
            findings.error(member, BridgePackage.Literals.MORISON_MEMBER__NODES, "a member needs at least two nodes.");
        }
    }
}
