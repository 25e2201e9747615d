package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.aeroelastic.DeckStrip;
import org.ukihashi.engine.aeroelastic.Derivative;
import org.ukihashi.engine.aeroelastic.FlutterDerivatives;
import org.ukihashi.engine.aeroelastic.RationalFit;
import org.ukihashi.model.DerivativeForm;
import org.ukihashi.model.WindSection;

/** How the wind meets each section of the girder, with its flutter derivatives and their fit. */
final class WindTables {
    private static final int POINTS = 60;

    private WindTables() {}

    static List<Table> tables(WindForces wind) {
        if (wind.girders().isEmpty()) {
            return List.of();
        }
        List<String> headings = List.of(
                "Section",
                "Self-excited forces",
                "Admittance",
                "Nodes",
                "Yaw, °",
                "Normal wind, m/s",
                "Mean twist, °",
                "Fit");
        List<List<Object>> rows = wind.girders().stream().map(WindTables::row).toList();
        List<Integer> filled = IntStream.range(0, headings.size())
                .filter(c ->
                        rows.stream().anyMatch(row -> !row.get(c).toString().isEmpty()))
                .boxed()
                .toList();
        return List.of(Table.of(
                Topic.WIND,
                "Wind on the girder",
                "Each node takes only the part of its wind that is normal to the girder, with the coefficients of a normal wind. The yaw is the angle from that normal."
                        + (filled.contains(headings.indexOf("Fit"))
                                ? " A fit's error is the root-mean-square one of its worst derivative, at reduced velocities from 2 to 50. The fit is closest at the modes' own frequencies."
                                : ""),
                filled.stream().map(headings::get).toList(),
                rows.stream().map(row -> filled.stream().map(row::get).toList()).toList()));
    }

    private static List<Object> row(WindForces.Girder girder) {
        WindSection section = girder.section();
        Object forces = switch (section.getDerivatives()) {
            case QUASI_STEADY -> "Quasi-steady";
            case FLAT_PLATE -> "Flat plate";
            case TABLE ->
                Cell.of(
                        "{0}: {1?Scanlan|Politecnico di Milano}, lift {2}, windward edge {3}, times {4}",
                        section.getDerivativeTable(),
                        section.getForm() == DerivativeForm.SCANLAN,
                        section.getLiftPositive().getLiteral(),
                        section.getWindwardEdge().getLiteral(),
                        section.getDerivativeFactor());
        };
        return List.of(
                section.getName(),
                forces,
                switch (section.getAdmittance()) {
                    case NONE -> "None";
                    case DAVENPORT -> "Davenport";
                    case LIEPMANN -> "Liepmann";
                    case SEARS -> "Sears";
                    case TABLE -> section.getAdmittanceTable();
                },
                Cell.of("{0}{1?, lumped|}", girder.stations().size(), section.isLumped()),
                range(
                        girder,
                        "0f",
                        station -> Math.toDegrees(Math.acos(Math.min(1, station.normal() / station.speed())))),
                range(girder, "1f", WindForces.Station::normal),
                girder.stations().stream().allMatch(station -> station.twist() == 0)
                        ? ""
                        : range(girder, "2f", station -> Math.toDegrees(station.twist())),
                girder.mostExposed()
                        .flatMap(DeckStrip::fit)
                        .map(fit -> Cell.of("{0} lags, error {1:%2} %", fit.lags().length, fit.error()))
                        .orElse(Cell.from("")));
    }

    private static Cell range(WindForces.Girder girder, String format, ToDoubleFunction<WindForces.Station> value) {
        DoubleSummaryStatistics all =
                girder.stations().stream().mapToDouble(value).summaryStatistics();
        Cell low = Cell.of("{0:." + format + "}", all.getMin());
        Cell high = Cell.of("{0:." + format + "}", all.getMax());
        return low.equals(high) ? low : Cell.of("{0} to {1}", low, high);
    }

    /** Each derivative as it is used, times the power of K that keeps it level, with its fit. */
    static List<Figure> figures(WindForces wind) {
        return wind.girders().stream()
                .flatMap(girder -> girder.mostExposed().stream()
                        .flatMap(strip -> strip.deck().derivatives().given().stream()
                                .sorted(Comparator.comparing(Derivative::force).thenComparing(Derivative::name))
                                .map(derivative -> figure(girder.section(), strip, derivative))))
                .toList();
    }

    private static Figure figure(WindSection section, DeckStrip strip, Derivative derivative) {
        FlutterDerivatives derivatives = strip.deck().derivatives();
        double[] velocities = IntStream.rangeClosed(1, POINTS)
                .mapToDouble(i -> 0.5 + RationalFit.MAIN.high() * Math.pow((double) i / POINTS, 2))
                .toArray();
        Function<DoubleFunction<double[]>, double[]> along = source -> Arrays.stream(velocities)
                .map(velocity -> 2 * Math.PI / velocity)
                .map(k -> source.apply(k)[derivative.ordinal()] * Math.pow(k, derivative.power() - 2))
                .toArray();
        List<Figure.Curve> curves = new ArrayList<>(
                List.of(new Figure.Curve("Given", Figure.Style.LINE, velocities, along.apply(derivatives::at))));
        strip.fit()
                .ifPresent(fit ->
                        curves.add(new Figure.Curve("Fitted", Figure.Style.DASHED, velocities, along.apply(fit::at))));
        return new Figure(
                Topic.WIND,
                "Flutter derivatives of " + section.getName() + ", in Scanlan's form with lift upwards",
                derivative.name(),
                "Reduced velocity U/(fB)",
                List.of("", "K ", "K² ").get(derivative.power()) + derivative.name(),
                curves);
    }
}
