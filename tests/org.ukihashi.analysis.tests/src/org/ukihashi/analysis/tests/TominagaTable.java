package org.ukihashi.analysis.tests;

import static org.ukihashi.analysis.tests.Variants.both;
import static org.ukihashi.analysis.tests.Variants.set;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ukihashi.analysis.describe.PeakFigures;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.statistics.Density;

/** The worked example of Tominaga et al.'s method, from the example of four legs. */
final class TominagaTable {
    private static final double NATURAL = 1.05;
    /** The table gives means over seeds. */
    private static final int SEEDS = 4;

    private static final String SWAY = "deck.sway";

    private final Variants legs;

    TominagaTable(Path folder) {
        legs = new Variants("examples/jack-up/legs.ukihashi", folder);
    }

    List<Published> rows() {
        return Published.of(
                "tominaga_platform_example",
                (setting, quantity) -> setting.startsWith("U")
                        ? IntStream.rangeClosed(1, SEEDS)
                                .mapToDouble(seed -> irregular(setting, quantity, seed))
                                .average()
                                .orElseThrow()
                        : regular(setting, quantity));
    }

    /** The case that gives a quantity: the identification itself, or a plain run of eq. 2 or 3. */
    private CaseResult solution(String name, List<String> sea, String quantity) {
        List<String> plain = List.of(
                name + "\" analysis=\"identification\"", name + "\" analysis=\"time\"", " dampingFrom=\"storm\"", "");
        return legs.run(
                name,
                quantity.endsWith("eq. 2")
                        ? both(sea, plain)
                        : quantity.endsWith("only")
                                ? both(both(sea, plain), List.of("count=", "relativeVelocity=\"false\" count="))
                                : sea);
    }

    private static double cell(CaseResult result, String title, int row, String column) {
        Table table = result.tables().stream()
                .filter(own -> own.title().startsWith(title))
                .findFirst()
                .orElseThrow();
        return Double.parseDouble(table.rows().get(row).get(table.columns().indexOf(column)));
    }

    private static double linearisedStd(CaseResult result) {
        return cell(result, "Exact, identified", 2, "Standard deviation");
    }

    private double irregular(String setting, String quantity, int seed) {
        double wind = Double.parseDouble(setting.split(" ")[1]);
        List<String> sea = set(
                "height",
                "13.375",
                String.valueOf(0.0214 * wind * wind),
                "highestFrequency",
                "0.477465",
                setting.contains("-0.7") ? "0.111408" : "0.477465");
        CaseResult result = solution(
                "storm",
                both(sea, List.of("<case name=\"storm", "<case seed=\"" + seed + "\" name=\"storm")),
                quantity);
        if (quantity.contains("damping") && !quantity.startsWith("sd")) {
            return cell(
                    result,
                    "Equivalent damping",
                    0,
                    quantity.startsWith("equivalent") ? "Identified" : "Linearised Morison");
        }
        if (quantity.startsWith("sd of")) {
            return quantity.endsWith("Morison")
                    ? linearisedStd(result)
                    : Models.row(result, SWAY).std();
        }
        if (quantity.endsWith("Morison")) {
            Response response = legs.run(
                            "storm",
                            both(
                                    sea,
                                    List.of(
                                            "storm\" analysis=\"identification\"",
                                            "storm\" analysis=\"spectral\"",
                                            " dampingFrom=\"storm\"",
                                            "",
                                            "duration=\"3276.8\" startUp=\"600\"/>",
                                            "/>")))
                    .response();
            Density density =
                    PeakFigures.density(response, response.channel(SWAY).orElseThrow());
            var line = new Polyline(density.omegas(), density.values());
            return Math.sqrt(0.2
                    * NATURAL
                    * IntStream.range(0, 1000)
                            .mapToDouble(k -> line.held(NATURAL * (0.9 + 2e-4 * (k + 0.5))))
                            .average()
                            .orElseThrow());
        }
        return nearResonance(
                Models.series(result, SWAY),
                result.response().history().orElseThrow().step());
    }

    /** The standard deviation within 10 % of the natural frequency, by the record's Fourier series. */
    private static double nearResonance(double[] record, double step) {
        double spacing = 2 * Math.PI / (record.length * step);
        double variance = 0;
        for (double k = Math.ceil(0.9 * NATURAL / spacing); k * spacing <= 1.1 * NATURAL; k++) {
            double cosine = 0;
            double sine = 0;
            for (int i = 0; i < record.length; i++) {
                cosine += record[i] * Math.cos(k * spacing * step * i);
                sine += record[i] * Math.sin(k * spacing * step * i);
            }
            variance += 2 * (cosine * cosine + sine * sine) / record.length / record.length;
        }
        return Math.sqrt(variance);
    }

    private double regular(String setting, String quantity) {
        double omega = NATURAL / Double.parseDouble(setting.substring(setting.indexOf('/') + 1));
        CaseResult result = solution(
                "third-harmonic",
                set(
                        "period",
                        "17.951958",
                        String.valueOf(2 * Math.PI / omega),
                        "duration",
                        "359.03916",
                        String.valueOf(40 * Math.PI / omega)),
                quantity);
        if (quantity.startsWith("equivalent")) {
            return cell(result, "Equivalent damping", 0, "Identified");
        }
        return quantity.endsWith("Morison")
                ? Math.sqrt(2) * linearisedStd(result)
                : Models.harmonic(result, SWAY, Integer.parseInt(quantity.split(" ")[1]) * omega)
                        .abs();
    }
}
