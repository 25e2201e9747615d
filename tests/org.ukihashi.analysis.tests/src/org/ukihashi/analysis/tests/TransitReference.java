package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.testing.TestData;

/** Compares a simulation with the rows and histories of the reference data's frame-bridge, which an independent program gave. */
final class TransitReference {
    private TransitReference() {}

    static List<Map<String, String>> rows(String file) {
        return TestData.rows(TestData.reference("frame-bridge/" + file));
    }

    /** Asserts all the rows of a case, each within its own tolerance, and prints the largest difference. */
    static void assertRows(String file, String name, int count, ToDoubleFunction<String> computed) {
        List<Map<String, String>> rows =
                rows(file).stream().filter(row -> name.equals(row.get("case"))).toList();
        assertEquals(count, rows.size());
        Map<String, String> percents = new LinkedHashMap<>();
        for (Map<String, String> row : rows) {
            String quantity = Objects.requireNonNull(row.get("quantity"));
            double percent = 100 * (computed.applyAsDouble(quantity) / TestData.number(row, "value") - 1);
            assertEquals(0, percent, TestData.number(row, "tolerance_percent"), quantity);
            percents.put(quantity, Text.format("%.3f", percent));
        }
        System.out.println(name + ", differences in %: " + percents);
    }

    /** The number in a row and column of the report's table with the given title. */
    static double cell(CaseResult result, String title, int row, int column) {
        return table(result, title).body().cells().get(row).get(column).number().orElseThrow();
    }

    static Table table(CaseResult result, String title) {
        return result.tables().stream()
                .filter(table -> table.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    /** A quantity by the reference's name for it, in SI, as the summary or the report gives it. */
    static double value(CaseResult result, String quantity) {
        return switch (quantity) {
            case "initial_energy" -> 1e6 * cell(result, "Balance of energy", 0, 1);
            case "crushing_energy" -> 1e6 * cell(result, "Balance of energy", 2, 1);
            case "energy_to_bridge" -> 1e6 * cell(result, "Balance of energy", 4, 1);
            case "peak_force" -> Models.row(result, "impact.force").max();
            case "max_indentation" -> Models.row(result, "impact.indentation").max();
            case "permanent_indentation" -> cell(result, "The impact", 2, 1);
            case "impulse" -> 1e6 * cell(result, "The impact", 3, 1);
            case "ship_final_velocity" -> cell(result, "The impact", 4, 1);
            case "end_of_first_contact" -> cell(result, "Contacts", 0, 1);
            case "time_of_peak_force" -> cell(result, "Contacts", 0, 3);
            default -> {
                ChannelStatistics row = Models.row(result, quantity.substring(0, quantity.lastIndexOf('.')));
                yield quantity.endsWith(".min")
                        ? row.min()
                        : quantity.endsWith(".max") ? row.max() : Math.max(row.max(), -row.min());
            }
        };
    }

    /** A channel over the time since the record's start, s. */
    static Polyline history(CaseResult result, String channel) {
        double[] values = Models.series(result, channel);
        double step = result.response().history().orElseThrow().step();
        return new Polyline(
                IntStream.range(0, values.length).mapToDouble(k -> k * step).toArray(), values);
    }

    /** Asserts that a history differs nowhere from a column of a file by more than a percentage of that column's peak. */
    static void assertHistory(String file, String column, Polyline computed, double percent) {
        double peak = 0;
        double gap = 0;
        for (Map<String, String> row : rows(file)) {
            peak = Math.max(peak, Math.abs(TestData.number(row, column)));
            gap = Math.max(gap, Math.abs(computed.held(TestData.number(row, "time")) - TestData.number(row, column)));
        }
        System.out.println(Text.format("%s, %s: %.3f %% of the peak", file, column, 100 * gap / peak));
        assertEquals(0, 100 * gap / peak, percent, column);
    }
}
