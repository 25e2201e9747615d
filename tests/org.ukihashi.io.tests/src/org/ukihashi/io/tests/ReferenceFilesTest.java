package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.ukihashi.testing.TestData;

/**
 * Every row of the reference data's expected.csv for modes, coefficients and moorings, through the command line. The rows name their
 * sources: the files' own text, pyNastran, pymapdl-reader, pyuff and separate parsers.
 */
class ReferenceFilesTest {
    @TestFactory
    Stream<DynamicTest> modeFilesGiveTheExpectedValues() {
        return Stream.of("fem", "formats/fem").flatMap(ReferenceFilesTest::modeFiles);
    }

    @TestFactory
    Stream<DynamicTest> coefficientFilesGiveTheExpectedValues() {
        return Stream.of("bem", "formats/bem").flatMap(ReferenceFilesTest::coefficientFiles);
    }

    @TestFactory
    Stream<DynamicTest> mooringFilesGiveTheExpectedValues() {
        return forEachFile("formats/moordyn", row -> List.of(row.get("file")), (key, expected) -> {
            Inspection inspection = Inspection.of(TestData.reference("formats/moordyn/" + key.get(0)), "--csv");
            assertEquals("", inspection.err());
            for (Map<String, String> row : expected) {
                String[] found = inspection.rows().stream()
                        .filter(cells -> cells[0].equals(row.get("quantity")) && cells[1].equals(row.get("id")))
                        .findFirst()
                        .orElseThrow();
                double value = TestData.number(row, "value");
                assertEquals(value, Double.parseDouble(found[2]), 1e-6 * Math.abs(value), row::toString);
                assertEquals(row.get("unit"), found[3]);
            }
        });
    }

    private static Stream<DynamicTest> modeFiles(String folder) {
        return forEachFile(folder, row -> List.of(row.get("file")), (key, expected) -> {
            List<String[]> printed = Inspection.of(TestData.reference(folder + "/" + key.get(0)), "--csv")
                    .rows();
            assertEquals("quantity,mode,node,dof,value", String.join(",", printed.get(0)));
            for (Map<String, String> row : expected) {
                String subcase = row.get("source").replaceFirst("^subcase (\\d+).*|.*", "$1");
                double found = printed.stream()
                        .dropWhile(cells ->
                                !subcase.isEmpty() && !(cells[0].equals("subcase") && cells[4].equals(subcase)))
                        .filter(cells -> cells[0].equals(row.get("quantity"))
                                && cells[1].equals(row.get("mode"))
                                && cells[2].equals(row.get("node"))
                                && cells[3].equals(row.get("dof")))
                        .mapToDouble(cells -> Double.parseDouble(cells[4]))
                        .findFirst()
                        .orElse(Double.NaN);
                double value = TestData.number(row, "value");
                assertEquals(value, found, 1e-6 * Math.abs(value), row::toString);
            }
        });
    }

    private static Stream<DynamicTest> coefficientFiles(String folder) {
        return forEachFile(
                folder,
                row -> List.of(row.get("file"), row.get("rho"), row.get("g"), row.get("length_scale")),
                (key, expected) -> {
                    List<String[]> printed = Inspection.of(
                                    TestData.reference(folder + "/" + key.get(0)),
                                    "--csv",
                                    "--rho",
                                    key.get(1),
                                    "--g",
                                    key.get(2),
                                    "--length-scale",
                                    key.get(3))
                            .rows();
                    assertEquals("quantity,omega,heading_deg,i,j,value", String.join(",", printed.get(0)));
                    for (Map<String, String> row : expected) {
                        double found = printed.stream()
                                .filter(cells -> cells[0].equals(row.get("quantity"))
                                        && cells[3].equals(row.get("i"))
                                        && cells[4].equals(row.get("j")))
                                .filter(cells -> distance(cells[2], row.get("heading_deg")) < 1e-4)
                                .min(Comparator.comparingDouble(cells -> distance(cells[1], row.get("omega"))))
                                .map(cells -> Double.parseDouble(cells[5]))
                                .orElse(Double.NaN);
                        double value = TestData.number(row, "value");
                        if (row.get("quantity").endsWith("_deg")) {
                            assertEquals(0, Math.IEEEremainder(found - value, 360), 0.01, row::toString);
                        } else {
                            assertEquals(value, found, 1e-5 * Math.abs(value), row::toString);
                        }
                    }
                });
    }

    private static double distance(String printed, String expected) {
        return expected.isEmpty() ? 0 : Math.abs(Double.parseDouble(printed) - Double.parseDouble(expected));
    }

    private static Stream<DynamicTest> forEachFile(
            String folder,
            Function<Map<String, String>, List<String>> key,
            BiConsumer<List<String>, List<Map<String, String>>> check) {
        return TestData.rows(TestData.reference(folder + "/expected.csv")).stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getKey().toString(), () -> check.accept(file.getKey(), file.getValue())));
    }
}
