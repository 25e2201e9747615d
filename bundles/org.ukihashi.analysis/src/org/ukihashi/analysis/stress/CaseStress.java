package org.ukihashi.analysis.stress;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.analysis.solve.SpectralAnalysis;
import org.ukihashi.analysis.solve.TrafficAnalysis;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.SpectralSummary;
import org.ukihashi.engine.stress.GaussianStress;
import org.ukihashi.engine.stress.RecordedStress;
import org.ukihashi.engine.stress.SectionStress;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Output;

/**
 * The total stress of a solved case, with that of the permanent state.
 *
 * @param stresses one for each of the sections
 */
public record CaseStress(List<StressedSection> sections, List<SectionStress> stresses) {
    /** Whether the case's kind of analysis gives stress. */
    public static boolean isGivenBy(Situation situation) {
        return situation.is(Analysis.EQUILIBRIUM, Analysis.TRAFFIC, Analysis.SPECTRAL, Analysis.TIME);
    }

    /** Whether a case's own results hold stress, because the model's output asks for it. */
    public static boolean isReported(Situation situation) {
        Output output = situation.bridge().getOutput();
        return output != null && output.isSectionStresses() && isGivenBy(situation);
    }

    /** Forms the six forces of each section once, as histories, covariances or influence lines, and the stress from them. */
    public static CaseStress of(Solution solution) {
        List<StressedSection> sections =
                isGivenBy(solution.problem()) ? StressedSection.of(solution.problem()) : List.of();
        return new CaseStress(sections, sections.isEmpty() ? List.of() : stresses(solution, sections));
    }

    private static List<SectionStress> stresses(Solution solution, List<StressedSection> sections) {
        Equilibrium equilibrium = solution.equilibrium();
        List<Channel> forces = equilibrium
                .channelSet()
                .inOrder(
                        sections.stream()
                                .flatMap(section -> section.forces().stream())
                                .toList(),
                        equilibrium.linear());
        if (solution.history().isPresent()) {
            return RecordedStress.of(
                    solution.history().get(),
                    forces,
                    sections.stream().map(StressedSection::points).toList());
        }
        double[] all = forces.stream()
                .mapToDouble(force -> force.at(equilibrium.linear().position()))
                .toArray();
        IntFunction<double[]> means = s -> Arrays.copyOfRange(all, Dof.COUNT * s, Dof.COUNT * (s + 1));
        IntFunction<SectionStress> stress;
        if (solution.spectralMoments().isPresent()) {
            SpectralSummary summary = solution.spectralMoments().get();
            double[][] covariances = summary.covariances(forces, Dof.COUNT, 0);
            double[][] ofRates = summary.covariances(forces, Dof.COUNT, 1);
            stress = s -> new GaussianStress(
                    sections.get(s).points(),
                    means.apply(s),
                    Arrays.copyOfRange(covariances, Dof.COUNT * s, Dof.COUNT * (s + 1)),
                    Arrays.copyOfRange(ofRates, Dof.COUNT * s, Dof.COUNT * (s + 1)),
                    SpectralAnalysis.swing(solution.problem().settings()));
        } else if (solution instanceof TrafficAnalysis.Solved traffic) {
            stress = s -> new TrafficStress(sections.get(s), means.apply(s), traffic.lanes());
        } else {
            stress = s -> GaussianStress.steady(sections.get(s).points(), means.apply(s));
        }
        return IntStream.range(0, sections.size()).mapToObj(stress).toList();
    }
}
