package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.testing.TestData;

/** Public beam decks, against the frequencies of the NASTRAN runs that their sources keep beside them. */
class PublicDecksTest {
    @TempDir
    Path folder;

    @Test
    void everyFrequencyIsNastransInInspectAndInAModel() throws IOException {
        Path table = TestData.reference("formats/decks/expected.csv");
        Map<String, List<String[]>> decks = Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(","))
                .collect(Collectors.groupingBy(row -> row[0]));
        assertFalse(decks.isEmpty());
        decks.forEach((name, rows) -> {
            Path deck = table.resolveSibling(name);
            int count = rows.stream()
                    .mapToInt(row -> Integer.parseInt(row[1]))
                    .max()
                    .orElseThrow();
            double[] inspected = Decks.frequencies(deck, count);
            Path model = Models.write(
                    folder,
                    "<site/><frame file=\"" + deck + "\" units=\"" + rows.get(0)[3] + "\" modes=\"" + count
                            + "\"/><case name=\"c\" analysis=\"modes\"/>");
            List<NaturalMode> modes = Models.run(model, "c").response().modes();
            for (String[] row : rows) {
                int mode = Integer.parseInt(row[1]) - 1;
                double expected = Double.parseDouble(row[2]);
                double tolerance = expected * Double.parseDouble(row[4]) / 100;
                assertEquals(expected, inspected[mode], tolerance, name + ", mode " + row[1]);
                assertEquals(
                        expected,
                        modes.get(mode).omega() / (2 * Math.PI),
                        tolerance,
                        name + " in a model, mode " + row[1]);
            }
        });
    }
}
