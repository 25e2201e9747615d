package org.ukihashi.testing;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;

/** Finds the checkout's own files and the third-party reference data, which is read in place. */
public final class TestData {
    private TestData() {}

    /** A file of the checkout, such as {@code examples/seven-span/bridge.f06}. */
    public static Path checkout(String path) {
        return Path.of(System.getProperty("ukihashi.checkout")).resolve(path).normalize();
    }

    /**
     * A file of the reference data. Where that is absent the test is skipped, or fails if the environment variable
     * {@code UKIHASHI_NO_SKIP} is set.
     */
    public static Path reference(String path) {
        Path file = referenceFolder().resolve(path);
        if (!Files.exists(file)) {
            String message = "Reference data " + file + " is absent; name its folder in UKIHASHI_REFERENCE_DATA.";
            assertNull(System.getenv("UKIHASHI_NO_SKIP"), message);
            System.out.println("Skipped: " + message);
            Assumptions.abort(message);
        }
        return file;
    }

    /** Where the reference data is expected. */
    public static Path referenceFolder() {
        String named = System.getenv("UKIHASHI_REFERENCE_DATA");
        return named == null ? checkout("../shared") : Path.of(named);
    }

    /** The rows of a plain CSV file, by column name. Independent of the product's own table reader. */
    public static List<Map<String, String>> rows(Path csv) {
        try {
            List<String> lines = Files.readAllLines(csv);
            String[] names = cells(lines.get(0));
            List<Map<String, String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = cells(line);
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < names.length; i++) {
                    row.put(names[i], i < cells.length ? cells[i] : "");
                }
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One cell of a row as a number. */
    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    private static String[] cells(String line) {
        return Arrays.stream(line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1))
                .map(cell -> cell.startsWith("\"")
                        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                        : cell)
                .toArray(String[]::new);
    }
}
