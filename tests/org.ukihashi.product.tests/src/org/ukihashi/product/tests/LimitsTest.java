package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ukihashi.testing.TestData;

/** Each limit of docs/limits.md from just above: refused by name, in 256 MB and within a minute. */
class LimitsTest {
    private static final String BODY =
            "<site depth=\"40\"/><rigidBody node=\"1\" mass=\"8e6\" inertia=\"2e9 7e8 2.6e9\"/>"
                    + "<pontoonType name=\"t\" coefficients=\"PONTOON\"/><pontoon name=\"P\" type=\"t\" node=\"1\"/>"
                    + "<environment name=\"e\"><waves kind=\"jonswap\" height=\"1\" period=\"8\" periodKind=\"Tp\"/></environment>";
    private static final String STATIC = "<case name=\"c\" analysis=\"static\"/>";
    private static final String BEAM =
            "<site/><frame><section name=\"s\" area=\"1\" iy=\"1\" iz=\"1\" torsion=\"1\"/><node id=\"1\" position=\"0 0 0\"/>"
                    + "<node id=\"2\" position=\"9 0 0\"/>BEAMS</frame>" + STATIC;

    @TempDir
    Path folder;

    /** A file, the command that reads it, and what the refusal must say. */
    private record Trial(String message, String file, Supplier<String> text, String command) {
        @Override
        public String toString() {
            return command + ": " + message;
        }
    }

    private static String model(String elements) {
        return "<ukihashi:Bridge xmlns:ukihashi=\"urn:ukihashi:model:1\">"
                + elements.replace(
                        "PONTOON",
                        TestData.checkout("examples/seven-span/pontoon.1").toString()) + "</ukihashi:Bridge>";
    }

    private static Trial run(String message, Supplier<String> elements) {
        return new Trial(message, "m.ukihashi", () -> model(elements.get()), "run m.ukihashi");
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.rangeClosed(1, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static Stream<Trial> trials() {
        String sweep = "sweep ok.ukihashi --case c --out s ";
        return Stream.of(
                run("32 MB", () -> " ".repeat(32 << 20)),
                run("200000 elements", () -> "<mooringSet name=\"m\">" + "<spring/>".repeat(200_000) + "</mooringSet>"),
                run("1000000", () -> BODY + "<output nodes=\"1-1000001\"/>"),
                run(
                        "5000000",
                        () -> "<frame>" + "<support nodes=\"1-1000000\"/>".repeat(5)
                                + "<support nodes=\"1\"/></frame>"),
                run(
                        "100000",
                        () -> BODY
                                + "<case name=\"c\" analysis=\"rao\" environment=\"e\" firstFrequency=\"0.1\" lastFrequency=\"0.2\" frequencyStep=\"1e-6\"/>"),
                run("limit of 2000", () -> BODY.replace("coefficients=", "memory=\"5720\" coefficients=") + STATIC),
                run(
                        "limit is 1e9",
                        () -> BODY
                                + "<case name=\"c\" analysis=\"time\" environment=\"e\" duration=\"100000001\" timeStep=\"0.1\"/>"),
                run(
                        "GB of memory",
                        () -> BODY
                                + "<case name=\"c\" analysis=\"time\" environment=\"e\" duration=\"2e5\" timeStep=\"0.1\"/>"),
                run(
                        "200000",
                        () -> BEAM.replace(
                                "BEAMS",
                                lines(
                                        2001,
                                        i -> "<beam id=\"" + i
                                                + "\" from=\"1\" to=\"2\" section=\"s\" divisions=\"101\"/>"))),
                run(
                        "limit is 2000",
                        () -> BEAM.replace(
                                        "BEAMS",
                                        lines(
                                                        2001,
                                                        i -> "<node id=\"" + (i + 2) + "\" position=\"" + (9 + i)
                                                                + " 0 9\"/><beam id=\"" + i + "\" from=\"" + (i + 1)
                                                                + "\" to=\"" + (i + 2) + "\" section=\"s\"/>")
                                                + "<support nodes=\"1-2001\"/>")
                                .replace("<frame>", "<frame modes=\"1\">")
                                .replace(
                                        STATIC,
                                        "<windSection name=\"w\" nodes=\"3-2003\" width=\"9\" height=\"2\" drag=\"1\"/><environment name=\"e\"><wind speed=\"9\" turbulence=\"kaimal\"/></environment><case name=\"c\" analysis=\"spectral\" environment=\"e\"/>")),
                new Trial(
                        "1048576",
                        "a.1",
                        () -> " 1.0 1 1 1.0 1.0\n".repeat(9) + "1".repeat((1 << 20) + 1),
                        "inspect a.1"),
                new Trial("600", "a.1", () -> " 1.0 1 1 1.0 1.0\n 1.0 601 601 1.0 1.0\n", "inspect a.1"),
                new Trial(
                        "100000",
                        "modes.csv",
                        () -> "mode,frequency_hz\n" + lines(100_001, i -> i + ",1"),
                        "inspect modes.csv"),
                new Trial("1000000", "a.gdf", () -> "title\n1 9.81\n0 0\n1000001\n0 0 0\n", "inspect a.gdf"),
                new Trial(
                        "500",
                        "a.bdf",
                        () -> "BEGIN BULK\nGRID,1,1,0.,0.,0.\n"
                                + lines(
                                        502,
                                        i -> "CORD2R," + i + "," + (i + 1) % 503 + ",0.,0.,0.,0.,0.,1.\n,1.,0.,0."),
                        "inspect a.bdf"),
                new Trial("50", "a.bdf", () -> "BEGIN BULK\nGRID,1,,0.,0.,0.\nINCLUDE 'level1.inc'\n", "inspect a.bdf"),
                new Trial(
                        "10000",
                        "a.bdf",
                        () -> "BEGIN BULK\nGRID,1,,0.,0.,0.\n" + "INCLUDE 'level52.inc'\n".repeat(10_001),
                        "inspect a.bdf"),
                new Trial("64 MB", "t.csv", () -> "hs\n1" + " ".repeat(64 << 20), sweep + "--table t.csv"),
                new Trial(
                        "half of the memory",
                        "modes.csv",
                        () -> "mode,frequency_hz\n" + "1,1\n".repeat(4_000_000),
                        "inspect modes.csv"),
                new Trial("limit is 1000000", "t.csv", () -> "hs\n" + "1\n".repeat(1_000_001), sweep + "--table t.csv"),
                new Trial(
                        "more than 1000000 runs", "t.csv", () -> "", sweep + "--grid seed=1:1001:1 --grid hs=1:1000:1"),
                new Trial(
                        "at most 2000",
                        "a.gdf",
                        () -> "t\n1 9.81\n0 0\n1\n0 0 -1 0 1 -1 1 1 -1 1 0 -1\n",
                        "panel a.gdf --depth 9 --frequencies 1:2001:1 --headings 0 --out p"));
    }

    @ParameterizedTest
    @MethodSource("trials")
    void justAboveItIsRefused(Trial trial) throws Exception {
        Product.requireBuilt();
        Files.writeString(folder.resolve("ok.ukihashi"), model(BODY + STATIC));
        Files.writeString(folder.resolve("mode_shapes.csv"), "mode,node,ux,uy,uz\n1,1,1,0,0\n");
        for (int level = 1; level <= 52; level++) {
            Files.writeString(
                    folder.resolve("level" + level + ".inc"),
                    level < 51 ? "INCLUDE 'level" + (level + 1) + ".inc'\n" : "$ empty\n");
        }
        Files.writeString(folder.resolve(trial.file()), trial.text().get());
        ProcessBuilder builder = Call.builder(
                folder,
                Stream.concat(
                                Stream.of("timeout", 60, Product.SCRIPT),
                                Stream.of(trial.command().split(" ")))
                        .toArray());
        builder.environment().put("JAVA_OPTS", "-Xmx256m -XX:TieredStopAtLevel=1");
        String said = Call.of(builder).expect(2).err();
        assertTrue(
                said.replaceAll("(?<=\\d)[, ](?=\\d{3})", "").contains(trial.message()) && !said.contains("\tat "),
                said);
    }
}
