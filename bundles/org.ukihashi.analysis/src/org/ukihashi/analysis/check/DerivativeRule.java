package org.ukihashi.analysis.check;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.wind.DerivativeFile;
import org.ukihashi.analysis.build.wind.StaticCoefficients;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.engine.aeroelastic.Derivative;
import org.ukihashi.engine.aeroelastic.FlutterDerivatives;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.WindSection;

/**
 * Flutter derivatives become quasi-steady as the motion slows, so at their highest reduced velocity they must resemble the static coefficients.
 * A wrong convention shows as an opposite sign, and a wrong reference width or pressure as a factor.
 */
public final class DerivativeRule {
    /** Smaller coefficients than these may have either sign in a measurement: for the drag, the lift and the moment. */
    private static final double[] NOTABLE = {0.1, 0.5, 0.1};

    /** Below this reduced velocity, derivatives need not have the quasi-steady size yet. */
    private static final double SLOW = 10;

    private static final double GREATEST_RATIO = 1.6;

    private DerivativeRule() {}

    /** Checks a section's derivatives against its static coefficients at an angle of 0. */
    public static void check(WindSection section, FlutterDerivatives derivatives, Findings findings) {
        WindLoad.Section coefficients = StaticCoefficients.at(section, 0);
        double drag = coefficients.values()[0] * section.getHeight() / section.getWidth();
        double[] slopes = coefficients.slopes();
        Map<Derivative, Double> steady = new EnumMap<>(Map.of(
                Derivative.P1,
                -2 * drag,
                Derivative.H1,
                -slopes[1] - drag,
                Derivative.H3,
                slopes[1],
                Derivative.A1,
                -slopes[2],
                Derivative.A3,
                slopes[2]));
        steady.keySet().retainAll(derivatives.given());
        double reduced = 1e-6;
        double[] slow = derivatives.at(reduced);
        ToDoubleFunction<Derivative> limit =
                derivative -> slow[derivative.ordinal()] / (derivative.isDamping() ? reduced : 1);
        String opposed = steady.entrySet().stream()
                .filter(entry -> entry.getValue() * limit.applyAsDouble(entry.getKey()) < 0
                        && Math.min(Math.abs(entry.getValue()), Math.abs(limit.applyAsDouble(entry.getKey())))
                                > NOTABLE[entry.getKey().force()])
                .map(entry -> DerivativeFile.name(entry.getKey(), section))
                .sorted()
                .collect(Collectors.joining(", "));
        if (!opposed.isEmpty()) {
            findings.add(CaseFinding.DERIVATIVE_SIGN, section, opposed);
            return;
        }
        Stream.of(Derivative.H3, Derivative.A3)
                .filter(derivative ->
                        steady.containsKey(derivative) && derivatives.known().high() >= SLOW)
                .filter(derivative -> {
                    double[] sizes = {Math.abs(slopes[derivative.force()]), Math.abs(limit.applyAsDouble(derivative))};
                    return Matrices.peak(sizes)
                            > GREATEST_RATIO * Math.min(sizes[0], sizes[1]) + NOTABLE[derivative.force()];
                })
                .findFirst()
                .ifPresent(derivative -> findings.add(
                        CaseFinding.DERIVATIVE_SIZE,
                        section,
                        DerivativeFile.name(derivative, section),
                        limit.applyAsDouble(derivative),
                        derivative == Derivative.H3 ? "lift" : "moment",
                        slopes[derivative.force()]));
    }
}
