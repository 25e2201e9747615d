package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.ImpactRecord;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.transit.ShipImpact;

/** The ship impact of a case. Its vehicles are listed among the loads. */
final class TransitTables {
    private static final double MEGA = 1e6;
    private static final int MOST_CONTACTS = 20;

    private TransitTables() {}

    static void addTo(Solution solution, List<Table> tables, List<Figure> figures) {
        ImpactRecord.of(solution).ifPresent(record -> {
            tables.addAll(List.of(summary(record), contacts(record), balance(record)));
            figures.addAll(figures(record));
        });
    }

    private static Table summary(ImpactRecord record) {
        ShipImpact.Approach ship = record.impact().ship();
        double velocity = record.last(ShipImpact.VELOCITY);
        return Table.of(
                Topic.IMPACT,
                "The impact",
                "The ship stays on the line of its heading, and only the contact acts on it. A negative velocity is a rebound.",
                List.of("Quantity", "Value"),
                List.of(
                        List.of("Largest force", Cell.of("{0} MN", record.greatest(ShipImpact.FORCE) / MEGA)),
                        List.of("Largest indentation", Cell.of("{0} m", record.greatest(ShipImpact.INDENTATION))),
                        List.of("Permanent indentation", Cell.of("{0} m", record.last(ShipImpact.PERMANENT))),
                        List.of("Impulse", Cell.of("{0} MN s", ship.mass() * (ship.speed() - velocity) / MEGA)),
                        List.of("The ship's last velocity", Cell.of("{0} m/s", velocity))));
    }

    private static Table contacts(ImpactRecord record) {
        List<ImpactRecord.Contact> contacts = record.contacts();
        return Table.of(
                Topic.IMPACT,
                "Contacts",
                "Times count from the first touch."
                        + (contacts.size() > MOST_CONTACTS
                                ? " These are the first " + MOST_CONTACTS + " of " + contacts.size() + " contacts."
                                : ""),
                List.of("From, s", "To, s", "Largest force, MN", "At, s"),
                contacts.stream()
                        .limit(MOST_CONTACTS)
                        .map(contact ->
                                List.of(contact.start(), contact.end(), contact.peak() / MEGA, contact.peakTime()))
                        .toList());
    }

    private static Table balance(ImpactRecord record) {
        Map<String, Double> parts = new LinkedHashMap<>();
        parts.put("The ship's kinetic energy before the impact", record.initialEnergy());
        parts.put("Left in the ship's motion", record.impact().ship().energy(record.last(ShipImpact.VELOCITY)));
        parts.put("Crushing of the bow", record.last(ShipImpact.CRUSHING));
        parts.put("Elastic in the bow", record.impact().bow().elasticEnergy(record.last(ShipImpact.FORCE)));
        parts.put("Work on the bridge", record.last(ShipImpact.TO_BRIDGE));
        record.gained().ifPresent(energy -> {
            parts.put("Of that, in the bridge's motion and strain", energy.held()[energy.held().length - 1]);
            parts.put("Of that, taken by linear damping", energy.damped()[energy.damped().length - 1]);
            parts.put("Of that, the remainder", record.remainder().orElseThrow());
        });
        return Table.of(
                Topic.IMPACT,
                "Balance of energy",
                "When the record ends. The remainder is the work of radiation, drag, nonlinear moorings, waves and wind. Without those, it is the error of the time steps.",
                List.of("Energy", "MJ", "Share, %"),
                parts.entrySet().stream()
                        .map(part -> List.of(
                                part.getKey(),
                                part.getValue() / MEGA,
                                Cell.of("{0:3}", 100 * part.getValue() / record.initialEnergy())))
                        .toList());
    }

    private static List<Figure> figures(ImpactRecord record) {
        double[] times = record.times();
        // In a long storm, the figures keep to the time around the contacts.
        double until = 2
                * record.contacts().stream()
                        .mapToDouble(ImpactRecord.Contact::end)
                        .max()
                        .orElse(times[times.length - 1]);
        int[] shown = IntStream.range(0, times.length)
                .filter(k -> times[k] > -1e-9 && times[k] <= until)
                .toArray();
        UnaryOperator<double[]> part =
                values -> Arrays.stream(shown).mapToDouble(k -> values[k]).toArray();
        BiFunction<String, double[], Figure.Curve> inMega = (name, values) -> new Figure.Curve(
                name, Figure.Style.LINE, part.apply(times), Matrices.scaled(1 / MEGA, part.apply(values)));
        Figure.Curve force = inMega.apply("", record.history(ShipImpact.FORCE));
        double[] pressed = Arrays.stream(shown)
                .mapToDouble(k ->
                        Math.max(record.history(ShipImpact.INDENTATION)[k], record.history(ShipImpact.PERMANENT)[k]))
                .toArray();
        List<Figure.Curve> energies = new ArrayList<>(List.of(
                inMega.apply(
                        "The ship's motion",
                        Arrays.stream(record.history(ShipImpact.VELOCITY))
                                .map(record.impact().ship()::energy)
                                .toArray()),
                inMega.apply("Crushing", record.history(ShipImpact.CRUSHING))));
        record.gained()
                .ifPresent(energy -> energies.addAll(List.of(
                        inMega.apply("The bridge's motion and strain", energy.held()),
                        inMega.apply("Damped", energy.damped()))));
        String time = "Time since the first touch, s";
        return List.of(
                new Figure(Topic.IMPACT, "", "Force of contact", time, "MN", List.of(force)),
                new Figure(
                        Topic.IMPACT,
                        "",
                        "Force against indentation",
                        "Indentation, m",
                        "MN",
                        List.of(new Figure.Curve("", Figure.Style.LINE, pressed, force.y()))),
                new Figure(Topic.IMPACT, "", "Energy", time, "MJ", energies));
    }
}
