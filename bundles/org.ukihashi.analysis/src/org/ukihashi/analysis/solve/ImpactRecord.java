package org.ukihashi.analysis.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.solver.EnergyLedger;
import org.ukihashi.engine.transit.ShipImpact;

/** What the record of a simulation says of its ship impact. All histories have a value for each sample. */
public record ImpactRecord(ShipImpact impact, TimeAnalysis.Solved solved) {
    /** That of a solution in which a ship arrives before the record ends. */
    public static Optional<ImpactRecord> of(Solution solution) {
        Problem problem = solution.problem();
        return solution instanceof TimeAnalysis.Solved solved
                ? problem.forces()
                        .transit()
                        .ship()
                        .filter(impact -> impact.ship().time()
                                < problem.settings().getStartUp()
                                        + problem.settings().getDuration())
                        .map(impact -> new ImpactRecord(impact, solved))
                : Optional.empty();
    }

    /** The history of one of the channels of {@link ShipImpact}; must not be changed. */
    public double[] history(String channel) {
        return Objects.requireNonNull(solved.modal().recorded().get(channel));
    }

    /** Its value when the record ends. */
    public double last(String channel) {
        return history(channel)[solved.modal().sampleCount() - 1];
    }

    /** Its greatest value at any step. */
    public double greatest(String channel) {
        return solved.summary().stream()
                .filter(row -> row.channel().equals(channel))
                .mapToDouble(ChannelStatistics::max)
                .max()
                .orElseThrow();
    }

    /** The time of each sample since the ship first touched, s. */
    public double[] times() {
        ModalHistory modal = solved.modal();
        return IntStream.range(0, modal.sampleCount())
                .mapToDouble(
                        k -> modal.start() + k * modal.step() - impact.ship().time())
                .toArray();
    }

    /**
     * One spell of contact. Its times are in s since the ship first touched.
     *
     * @param end the record's end if it lasts until then
     * @param peak its largest force at a sample, N
     */
    public record Contact(double start, double end, double peak, double peakTime) {}

    /** The spells of contact in order. They start and end where the bow's elastic indentation, linear between samples, is zero. */
    public List<Contact> contacts() {
        double[] times = times();
        double[] force = history(ShipImpact.FORCE);
        double[] elastic = Matrices.plus(history(ShipImpact.INDENTATION), -1, history(ShipImpact.PERMANENT));
        IntToDoubleFunction changeAfter = k -> times[k]
                + (times[k + 1] - times[k])
                        * (elastic[k] == elastic[k + 1]
                                ? 0
                                : Math.max(0, Math.min(1, elastic[k] / (elastic[k] - elastic[k + 1]))));
        List<Contact> contacts = new ArrayList<>();
        int first = 0;
        int peak = 0;
        for (int k = 1; k < force.length; k++) {
            first = force[k - 1] == 0 ? k : first;
            peak = first == k || force[k] > force[peak] ? k : peak;
            boolean atEnd = k == force.length - 1;
            if (force[k] > 0 && (atEnd || force[k + 1] == 0)) {
                contacts.add(new Contact(
                        changeAfter.applyAsDouble(Math.max(0, first - 1)),
                        atEnd ? times[k] : changeAfter.applyAsDouble(k),
                        force[peak],
                        times[peak]));
            }
        }
        return contacts;
    }

    /** The ship's kinetic energy before it strikes, J. */
    public double initialEnergy() {
        return impact.ship().energy(impact.ship().speed());
    }

    /** What the bridge has gained since the ship first touched, if that was followed. */
    public Optional<EnergyLedger.Energies> gained() {
        int touch = (int) Math.min(
                solved.modal().sampleCount() - 1,
                Math.round(-times()[0] / solved.modal().step()));
        UnaryOperator<double[]> since = values ->
                Arrays.stream(values).map(value -> value - values[touch]).toArray();
        return solved.energies()
                .map(all -> new EnergyLedger.Energies(since.apply(all.held()), since.apply(all.damped())));
    }

    /**
     * The work on the bridge that is neither in its motion nor damped when the record ends, J. It has gone to moorings, radiation, drag
     * and other loads. Without those, it is the error of the time steps.
     */
    public OptionalDouble remainder() {
        int end = solved.modal().sampleCount() - 1;
        return gained().stream()
                .mapToDouble(energy -> last(ShipImpact.TO_BRIDGE) - energy.held()[end] - energy.damped()[end])
                .findFirst();
    }
}
