package org.ukihashi.analysis.check;

import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.Sections;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.solve.Measure;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.analysis.stress.CaseStress;
import org.ukihashi.analysis.stress.StressFinding;
import org.ukihashi.analysis.stress.StressRows;
import org.ukihashi.analysis.stress.StressedSection;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Section;
import org.ukihashi.model.SectionShape;

/** Where stress is asked for, the sections can give it. */
final class StressRule {
    /** A plate that is thicker than this share of the box's smaller side is not thin. */
    private static final double THIN = 0.05;

    /** The edge of a solid rectangle is 1.7 radii of gyration from its centroid, and the tip of a slender T is below this. */
    private static final double FARTHEST = 10;

    private StressRule() {}

    static void check(Solution solution, Findings findings) {
        Problem problem = solution.problem();
        // A study may mean the model's own channels by the same pattern.
        boolean ownNames = solution.equilibrium().channelSet().outputs().named().stream()
                .anyMatch(name -> name.startsWith(StressRows.PREFIX));
        boolean wanted = solution.equilibrium()
                .channelSet()
                .measure()
                .map(measure -> measure.asksFor(Measure.STRESS) && !ownNames)
                .orElse(CaseStress.isReported(problem));
        if (!wanted) {
            return;
        }
        if (StressedSection.of(problem).isEmpty()) {
            findings.add(StressFinding.NO_STRESS_POINTS, problem.settings());
            return;
        }
        problem.bridge().getFrame().getBeams().stream()
                .map(Beam::getSection)
                .distinct()
                .forEach(section -> check(section, findings));
    }

    private static void check(Section section, Findings findings) {
        var points = Sections.stressPoints(section);
        if (points.isEmpty()) {
            findings.add(StressFinding.SECTION_WITHOUT_POINTS, section);
        } else if (points.stream().allMatch(point -> Matrices.peak(point.shear()) == 0)) {
            findings.add(StressFinding.POINTS_WITHOUT_SHEAR, section);
        }
        if (section.getShape() == SectionShape.BOX) {
            double share = Math.max(section.getPlate(), Math.max(section.getBottomPlate(), section.getWebPlate()))
                    / Math.min(section.getWidth(), section.getDepth());
            if (share > THIN) {
                findings.add(StressFinding.BOX_NOT_THIN, section, share);
            }
        }
        var properties = Sections.properties(section);
        for (var point : section.getStressPoints()) {
            double radii =
                    Math.hypot(point.getY() / Math.sqrt(properties.iz()), point.getZ() / Math.sqrt(properties.iy()))
                            * Math.sqrt(properties.area());
            if (radii > FARTHEST) {
                findings.add(StressFinding.POINT_OUTSIDE_SECTION, point, radii);
            }
        }
    }
}
