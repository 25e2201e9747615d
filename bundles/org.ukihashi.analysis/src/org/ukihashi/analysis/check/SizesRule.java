package org.ukihashi.analysis.check;

import java.util.Collection;
import java.util.stream.IntStream;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.Sections;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.Section;
import org.ukihashi.model.SectionShape;
import org.ukihashi.model.WindSection;

/** The sizes of the structure and its parts suit each other, which they do not if one was given in other units. */
final class SizesRule {
    /** No bridge is this long, m, while one of 100 m that was read in mm is. */
    private static final double GREATEST_EXTENT = 6e4;

    /** No section is this wide, m, while a small one in cm or mm is. */
    private static final double GREATEST_SECTION = 100;

    private SizesRule() {}

    static void check(Problem problem, Findings findings) {
        Bridge bridge = problem.bridge();
        double extent =
                extent(problem.structure().basis().geometry().positions().values());
        if (extent > GREATEST_EXTENT && problem.structure().bodies().isEmpty()) {
            findings.add(
                    CaseFinding.STRUCTURE_TOO_LARGE,
                    bridge.getModes() != null ? bridge.getModes() : bridge.getFrame(),
                    extent / 1000);
        }
        if (bridge.getFrame() != null) {
            bridge.getFrame().getSections().forEach(section -> checkSection(section, findings));
        }
        for (MorisonMember member : bridge.getMembers()) {
            if (member.getDiameter() > GREATEST_SECTION) {
                findings.add(CaseFinding.DIAMETER_IMPLAUSIBLE, member, member.getDiameter());
            } else if (member.getFloodedDiameter() > member.getDiameter()) {
                findings.add(
                        CaseFinding.FLOODED_BEYOND_DIAMETER, member, member.getFloodedDiameter(), member.getDiameter());
            } else if (member.getDiameter() > 5 * extent && extent > 0) {
                findings.add(CaseFinding.MEMBER_TOO_WIDE, member, member.getDiameter(), extent);
            }
        }
        for (WindSection section : bridge.getWindSections()) {
            double size = Math.max(section.getWidth(), section.getHeight());
            if (size > 2 * GREATEST_SECTION || size > 5 * extent && extent > 0) {
                findings.add(
                        CaseFinding.WIND_SECTION_TOO_LARGE, section, section.getWidth(), section.getHeight(), extent);
            }
        }
        Restraint.of(problem.intactMoorings()).forEach(restraint -> restraint.checkProperties(findings));
    }

    private static void checkSection(Section section, Findings findings) {
        if (section.getShape() == SectionShape.TUBE) {
            if (section.getDiameter() > GREATEST_SECTION) {
                findings.add(CaseFinding.DIAMETER_IMPLAUSIBLE, section, section.getDiameter());
            }
            return;
        }
        var properties = Sections.properties(section);
        double gyration = Math.sqrt(Math.max(properties.iy(), properties.iz()) / properties.area());
        if (gyration > GREATEST_SECTION && properties.area() > GREATEST_SECTION) {
            findings.add(CaseFinding.SECTION_TOO_LARGE, section, properties.area(), gyration);
        }
    }

    /** The diagonal of the box around the points, m. */
    private static double extent(Collection<double[]> points) {
        return Matrices.norm(IntStream.range(0, 3)
                .mapToDouble(axis -> {
                    var range =
                            points.stream().mapToDouble(point -> point[axis]).summaryStatistics();
                    return points.isEmpty() ? 0 : range.getMax() - range.getMin();
                })
                .toArray());
    }
}
