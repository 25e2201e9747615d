package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.ukihashi.engine.Text;
import org.ukihashi.testing.TestData;

/**
 * A row of a paper's table beside our value, both in the table's unit.
 *
 * @param printed whether the value is the paper's own, or else an independent recomputation
 * @param tolerance per cent
 */
record Published(
        String table,
        String setting,
        String quantity,
        String unit,
        double value,
        boolean printed,
        double tolerance,
        double ours) {
    /** One of the tables' units in SI, with the papers' g of 9.8 m/s². */
    private static final Map<String, Double> UNITS = Map.of("tf", 9800.0, "tf/m", 9800.0, "cm", 0.01, "kgf/cm2", 98e3);

    /** Every row with a tolerance in a file of papers/published, with our value in SI for its setting and quantity. */
    static List<Published> of(String table, ToDoubleBiFunction<String, String> ours) {
        return TestData.rows(TestData.reference("papers/published/" + table + ".csv")).stream()
                .filter(row -> !row.get("tolerance_percent").isEmpty())
                .map(row -> {
                    boolean printed = !row.get("printed").isEmpty();
                    return new Published(
                            table,
                            row.get("case"),
                            row.get("quantity"),
                            row.get("unit"),
                            TestData.number(row, printed ? "printed" : "recomputed"),
                            printed,
                            TestData.number(row, "tolerance_percent"),
                            ours.applyAsDouble(row.get("case"), row.get("quantity"))
                                    / UNITS.getOrDefault(row.get("unit"), 1.0));
                })
                .toList();
    }

    /** Per cent. */
    double deviation() {
        return 100 * (ours / value - 1);
    }

    void check() {
        assertEquals(value, ours, tolerance / 100 * Math.abs(value), table + ": " + setting + ": " + quantity);
    }

    String markdown() {
        return Text.format(
                "| %s | %s%s | %s%s | %s | %+.1f | %s |",
                setting,
                quantity,
                unit.equals("-") ? "" : ", " + unit,
                Text.number(value, 5),
                printed ? "" : " ‡",
                Text.number(ours, 4),
                deviation(),
                Text.number(tolerance));
    }
}
