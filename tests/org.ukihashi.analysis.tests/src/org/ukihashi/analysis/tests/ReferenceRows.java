package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ukihashi.engine.Text;
import org.ukihashi.testing.TestData;

/** Compares the rows of a table of the aeroelastic reference with what the product gives, each within the row's own tolerance. */
final class ReferenceRows {
    /** What the product gives for a row's quantity, at its wind speed in m/s. That is 0 for a critical speed. */
    @FunctionalInterface
    interface Computed {
        double of(String quantity, double speed);
    }

    private ReferenceRows() {}

    /** Asserts every row of a case that has a tolerance, and prints the largest difference of each kind of quantity. */
    static void assertMet(String file, String name, Computed computed) {
        List<Map<String, String>> rows = DeckModel.rows(file).stream()
                .filter(row -> row.get("case").equals(name)
                        && !row.get("tolerance_percent").isEmpty())
                .toList();
        assertFalse(rows.isEmpty(), name);
        List<String> misses = new ArrayList<>();
        Map<String, Double> largest = new TreeMap<>();
        for (Map<String, String> row : rows) {
            String quantity = row.get("quantity");
            double value =
                    computed.of(quantity, row.get("wind_speed").isEmpty() ? 0 : TestData.number(row, "wind_speed"));
            double percent = 100 * (value / TestData.number(row, "value") - 1);
            largest.merge(quantity.split("[.@]")[0], Math.round(1000 * Math.abs(percent)) / 1000.0, Math::max);
            if (!(Math.abs(percent) <= TestData.number(row, "tolerance_percent"))) {
                misses.add(Text.format(
                        "%s at %s m/s is %.6g, off by %.3f %%", quantity, row.get("wind_speed"), value, percent));
            }
        }
        System.out.println(file + ", " + name + ": " + rows.size() + " rows, largest differences in % " + largest);
        assertEquals(List.of(), misses);
    }
}
