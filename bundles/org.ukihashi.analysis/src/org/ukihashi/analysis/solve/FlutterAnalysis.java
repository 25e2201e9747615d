package org.ukihashi.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.RestChannels;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.aeroelastic.Stability;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.Case;

/** The wind speeds at which a bridge flutters, gallops or diverges. The moorings' stiffness and the mean twist stay those of the case's own wind. */
public final class FlutterAnalysis {
    /** The channels of the lowest speed at which an oscillation grows, its frequency, the speed of divergence, and that up to which all is stable. */
    public static final String SPEED = "flutter.speed";

    public static final String FREQUENCY = "flutter.frequency";
    public static final String DIVERGENCE = "flutter.divergence";
    public static final String STABLE = "flutter.stable";

    /** The case's wind is reached in so many steps. Beyond it, a step is at least this share of the speed. */
    private static final int FIRST_STEPS = 5;

    private static final double GROWTH = 0.06;
    private static final int MOST_SPEEDS = 5000;

    /** The equilibrium in still air, whose channels start with the critical speeds. */
    record Solved(Equilibrium equilibrium) implements Solution {}

    private FlutterAnalysis() {}

    static Solved solve(Equilibrium still, Progress progress) {
        Problem problem = still.problem();
        WindForces wind = problem.forces()
                .wind()
                .orElseThrow(() -> new ElementException(
                        problem.settings(), "a flutter case needs a <windSection> for the wind to act on."));
        StabilityInWind found = StabilityInWind.of(
                problem,
                still.linear(),
                still.modes(),
                speeds(problem.settings(), wind.onBridge().speed()),
                progress);
        Stability stability = found.stability();
        List<Channel> channels = new ArrayList<>();
        stability.flutter().map(Stability.Onset::root).ifPresent(root -> {
            channels.add(value(SPEED, "m/s", root.speed()));
            channels.add(value(FREQUENCY, "Hz", root.omega() / (2 * Math.PI)));
        });
        stability.divergence().ifPresent(speed -> channels.add(value(DIVERGENCE, "m/s", speed)));
        channels.add(value(STABLE, "m/s", stability.stableSpeed()));
        channels.addAll(still.channels());
        return new Solved(still.withChannels(channels).with(found));
    }

    private static Channel value(String name, String unit, double value) {
        return RestChannels.shifted(Channel.recorded(name, unit), value);
    }

    private static double[] speeds(Case settings, double own) {
        double highest = Math.max(own, settings.getHighestWind());
        if (settings.isSetWindStep() && highest / settings.getWindStep() > MOST_SPEEDS) {
            throw new ElementException(
                    settings,
                    "it has " + Text.number(highest / settings.getWindStep()) + " wind speeds, and the limit is "
                            + MOST_SPEEDS + ". Use a longer windStep.");
        }
        DoubleUnaryOperator step = speed -> settings.isSetWindStep()
                ? settings.getWindStep()
                : Math.max(own / FIRST_STEPS, speed < own ? 0 : GROWTH * speed);
        DoubleStream steps = DoubleStream.iterate(
                        0, speed -> speed < highest * (1 - 1e-9), speed -> speed + step.applyAsDouble(speed))
                .filter(speed -> Math.abs(speed / own - 1) > 1e-9);
        return DoubleStream.concat(steps, DoubleStream.of(own, highest))
                .sorted()
                .distinct()
                .toArray();
    }
}
