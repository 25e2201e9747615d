package org.ukihashi.analysis.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.hydro.DifferenceLoads;
import org.ukihashi.engine.hydro.HullPosition;
import org.ukihashi.engine.hydro.QtfDrift;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.io.DifferenceQtf;
import org.ukihashi.model.Waves;

/** Drift from full difference-frequency QTFs. Each wave system takes the QTF of its mean heading, by itself. */
final class Qtfs {
    private static final double SAME_HEADING = 1e-4;
    /** Headings further apart than this, in rad, say nothing about those between them. */
    private static final double WIDEST_GAP = Math.toRadians(45.1);

    private Qtfs() {}

    static List<Effect> effects(Problem problem, HullGroup group, List<List<WaveComponent>> quadratures) {
        List<DifferenceQtf> tables = group.hull().imported().differenceQtfs().stream()
                .filter(qtf ->
                        Math.abs(qtf.firstHeading() - qtf.secondHeading()) < SAME_HEADING && qtf.omegas().length > 1)
                .toList();
        if (tables.isEmpty()) {
            throw PontoonEffects.missing(
                    group, "difference-frequency QTF", ", such as a WAMIT .12d, or set the case's drift to 'newman'");
        }
        HullPosition position = problem.along().position(group);
        List<Effect> effects = new ArrayList<>();
        for (int s = 0; s < quadratures.size(); s++) {
            WaveSystem system = problem.sea().systems().get(s);
            WaveComponent local =
                    position.local(s, new WaveComponent(2 * Math.PI / system.period(), 0, system.heading(), 1, 0));
            if (local.amplitude() > 0) {
                Waves element = problem.along().element(s);
                String data = "QTF of pontoon type '" + group.type().getName() + "'";
                Seas.checkFrequencies(element, system, Band.of(tables.get(0).omegas()), data, problem::warn);
                DifferenceLoads qtf = ElementException.within(
                        element,
                        () -> at(tables, local.heading(), group, problem.sea().water(), data));
                double[] mean = QtfDrift.mean(qtf, position, s, quadratures.get(s));
                effects.add(new SteadyLoad(group.attachment(), mean));
                effects.add(new QtfDrift(group.attachment(), qtf, position, s, mean));
            }
        }
        if (problem.waves().size() > 1 || problem.waves().stream().anyMatch(Waves::isSetSpreading)) {
            problem.warn(
                    "The full QTF is taken at each wave system's mean heading, and different systems do not interact.");
        }
        return effects;
    }

    /** The QTF at a heading in the hull's axes, linear between the two nearest, with its phases at the reference point. */
    private static DifferenceLoads at(
            List<DifferenceQtf> tables, double heading, HullGroup group, Water water, String data) {
        ToDoubleFunction<DifferenceQtf> below = qtf -> Math.PI
                - SAME_HEADING
                + Math.IEEEremainder(heading - qtf.firstHeading() - Math.PI + SAME_HEADING, 2 * Math.PI);
        DifferenceQtf first = Collections.min(tables, Comparator.comparingDouble(below));
        DifferenceQtf second = Collections.max(tables, Comparator.comparingDouble(below));
        double past = below.applyAsDouble(first);
        double gap = past + 2 * Math.PI - below.applyAsDouble(second);
        if (past > SAME_HEADING && gap > WIDEST_GAP) {
            throw new InputException("pontoon '" + group.pontoons().get(0).getName() + "' meets this sea at "
                    + Text.number(Math.toDegrees(heading))
                    + "° in its own axes, outside the " + data + ", whose headings are "
                    + tables.stream()
                            .map(qtf -> Text.number(Math.toDegrees(qtf.firstHeading())) + "°")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        int count = first.omegas().length;
        int size = group.attachment().size();
        var result =
                new DifferenceLoads(first.omegas(), new double[size][count][count], new double[size][count][count]);
        double share = past > SAME_HEADING ? past / gap : 0;
        add(result, first, 1 - share, group.hull().reference(), water);
        if (share > 0) {
            if (!Arrays.equals(first.omegas(), second.omegas())) {
                throw new InputException(
                        "the " + data + " has other frequencies at each heading, and cannot be interpolated.");
            }
            add(result, second, share, group.hull().reference(), water);
        }
        return result;
    }

    private static void add(DifferenceLoads sum, DifferenceQtf qtf, double share, double[] reference, Water water) {
        double distance = reference[0] * Math.cos(qtf.firstHeading()) + reference[1] * Math.sin(qtf.firstHeading());
        double[] phases = Arrays.stream(qtf.omegas())
                .map(omega -> water.wavenumber(omega) * distance)
                .toArray();
        for (int m = 0; m < phases.length; m++) {
            for (int n = 0; n < phases.length; n++) {
                double cos = share * Math.cos(phases[m] - phases[n]);
                double sin = share * Math.sin(phases[m] - phases[n]);
                for (int i = 0; i < qtf.real()[m][n].length; i++) {
                    sum.real()[i][m][n] += qtf.real()[m][n][i] * cos - qtf.imaginary()[m][n][i] * sin;
                    sum.imaginary()[i][m][n] += qtf.real()[m][n][i] * sin + qtf.imaginary()[m][n][i] * cos;
                }
            }
        }
    }
}
