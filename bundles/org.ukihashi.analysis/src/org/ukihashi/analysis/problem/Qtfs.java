package org.ukihashi.analysis.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.hydro.QtfDrift;
import org.ukihashi.engine.hydro.QtfHeadings;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.Waves;

/**
 * Drift from full difference-frequency QTFs. The wave systems that a QTF's pairs of headings describe act together, each
 * wave with its own heading. Any other takes the QTF of its mean heading, by itself.
 */
final class Qtfs {
    /** The pairs are not used if this share of a sea comes from directions that they lack. */
    private static final double TOO_MUCH = 0.05;
    /** A smaller share gets a warning, from this one up. */
    private static final double NOTABLE = 1e-3;
    /** Headings at most this many standard deviations of the spreading apart keep a sea's mean direction. */
    private static final double COARSEST = 2;

    private final Problem problem;
    private final Map<PontoonType, HullQtf> tables = new HashMap<>();

    Qtfs(Problem problem) {
        this.problem = problem;
    }

    List<Effect> effects(HullGroup group, List<List<WaveComponent>> quadratures) {
        HullQtf qtf = tables.computeIfAbsent(
                group.type(), type -> new HullQtf(group, problem.sea().water()));
        String data = "QTF of pontoon type '" + group.type().getName() + "'";
        HullPosition position = problem.along().position(group);
        List<QtfDrift> drifts = new ArrayList<>();
        Set<Integer> together = new TreeSet<>();
        for (int s = 0; s < quadratures.size(); s++) {
            int index = s;
            WaveSystem system = problem.sea().systems().get(s);
            WaveComponent local =
                    position.local(s, new WaveComponent(2 * Math.PI / system.period(), 0, system.heading(), 1, 0));
            if (local.amplitude() == 0) {
                continue;
            }
            Waves element = problem.along().element(s);
            Seas.checkFrequencies(element, system, qtf.band(), data, problem::warn);
            QtfHeadings.Bracket bracket = qtf.headings()
                    .bracket(local.heading())
                    .orElseThrow(() -> new ElementException(
                            element,
                            "pontoon '" + group.pontoons().get(0).getName() + "' meets this sea at "
                                    + Text.number(Math.toDegrees(local.heading())) + "° in its own axes, outside the "
                                    + data + ", whose headings are "
                                    + qtf.headings().describe() + "."));
            List<WaveComponent> waves = quadratures.get(s).stream()
                    .map(wave -> position.local(index, wave))
                    .toList();
            Optional<String> obstacle = obstacle(qtf, bracket, local.heading(), waves);
            if (obstacle.isEmpty()) {
                together.add(s);
                double outside = outside(qtf, waves);
                if (outside > NOTABLE) {
                    problem.warn(Text.number(100 * outside, 2) + " % of the sea comes from directions outside the "
                            + data + ", and gives no drift.");
                }
            } else {
                drifts.add(QtfDrift.of(
                        group.attachment(),
                        ElementException.within(element, () -> qtf.at(bracket)),
                        position,
                        Set.of(s),
                        quadratures));
                if (problem.waves().size() > 1 || element.isSetSpreading()) {
                    problem.warn("The " + data
                            + " is taken at a wave system's mean heading, and that system does not interact with others, because "
                            + obstacle.get() + ".");
                }
            }
        }
        if (!together.isEmpty()) {
            drifts.add(QtfDrift.of(group.attachment(), qtf.pairs().orElseThrow(), position, together, quadratures));
        }
        return drifts.stream()
                .flatMap(drift -> Stream.<Effect>of(new SteadyLoad(group.attachment(), drift.mean()), drift))
                .toList();
    }

    /** Why the pairs of headings cannot describe a system, which has the given mean heading and waves in the hull's axes. */
    private static Optional<String> obstacle(
            HullQtf qtf, QtfHeadings.Bracket bracket, double heading, List<WaveComponent> waves) {
        if (qtf.pairs().isEmpty()) {
            return Optional.of("its file lacks pairs of unequal headings");
        }
        double spread = Math.sqrt(average(
                waves, wave -> Math.pow(Math.IEEEremainder(wave.heading() - heading, 2 * Math.PI), 2)));
        if (outside(qtf, waves) > TOO_MUCH) {
            return Optional.of(Text.number(100 * outside(qtf, waves), 2) + " % of it comes from outside the headings "
                    + qtf.headings().describe());
        }
        if (bracket.share() > 0 && bracket.gap() > COARSEST * spread) {
            return Optional.of("it is too narrow for headings " + Text.number(Math.toDegrees(bracket.gap()))
                    + "° apart, and lies between two");
        }
        return Optional.empty();
    }

    private static double outside(HullQtf qtf, List<WaveComponent> waves) {
        return average(waves, wave -> qtf.headings().bracket(wave.heading()).isEmpty() ? 1 : 0);
    }

    /** A quantity's mean over the waves' energy. */
    private static double average(List<WaveComponent> waves, ToDoubleFunction<WaveComponent> quantity) {
        double energy = waves.stream()
                .mapToDouble(wave -> wave.amplitude() * wave.amplitude())
                .sum();
        return energy == 0
                ? 0
                : waves.stream()
                                .mapToDouble(wave -> wave.amplitude() * wave.amplitude() * quantity.applyAsDouble(wave))
                                .sum()
                        / energy;
    }
}
