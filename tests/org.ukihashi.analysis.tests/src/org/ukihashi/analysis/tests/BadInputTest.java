package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ukihashi.engine.Text;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.testing.TestData;

/** Faults in a model or its files, through the command line: the exit status, and a message that names the cause. */
class BadInputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coefficients=\"pontoon.1\"|coefficients=\"hull.1\"|hull.1|line 8",
                "type=\"box\" node=\"3\"|type=\"box\" node=\"33\"|pontoon 'P3'|node 33 is not in the structure",
                "anchor=\"250 254 -40\" length=\"250\"|anchor=\"250 254 -40\" length=\"200\"|chain 'C1a'|cannot reach",
                "anchor=\"250 254 -40\"|anchor=\"250 254 40\"|chain 'C1a'|under the seabed",
                "period=\"5.5\"|period=\"1.5\"|T1/3 1.5 s|0.01 to 0.5 Hz",
                "geometry=\"bridge.bdf\"|''|position of node 1|geometry",
                "girder=\"101-171\"|girder=\"101-172\"|output|node 172",
            })
    void aFaultInTheModelIsNamed(String from, String to, String where, String what) {
        Path model = Models.sevenSpan(folder, from, to);
        Cli.call("check", model).assertFails(2, where, what);
        Cli.call("run", model, "--case", "storm").assertFails(2, where, what);
        assertFalse(Files.exists(folder.resolve("model.results/storm")));
    }

    /** The coefficients are about a point at the waterline, and the node is one of a deck 8 m above it. */
    @Test
    void aPontoonOnANodeAboveTheWaterGetsAWarningUntilItHasAnOffset() {
        String raised = Models.replaced(Models.PONTOON, "<rigidBody ", "<rigidBody position=\"0 0 8\" ")
                + "<case name=\"c\" analysis=\"modes\" moorings=\"springs\"/>";
        Cli check = Cli.call("check", Models.write(folder, raised));
        assertTrue((check.out() + check.err()).contains("'P' has its reference point at Z = 8 m"), check.out());
        check = Cli.call(
                "check", Models.write(folder, Models.replaced(raised, "<pontoon ", "<pontoon offset=\"0 0 -8\" ")));
        assertEquals(0, check.status(), check.err());
        assertFalse((check.out() + check.err()).contains("reference point"), check.out());
    }

    @Test
    void aStaticRunIsRefusedAsSuch() {
        Path model = Models.sevenSpan(folder);
        Models.put(folder.resolve("bridge.f06"), """
                1    STATIC                                                              MSC.NASTRAN   PAGE     1

                0


                                                             D I S P L A C E M E N T   V E C T O R
                      POINT ID.   TYPE          T1             T2             T3             R1             R2             R3
                             1      G      0.0            0.0            1.000000E+00   0.0            0.0            0.0
                1                                        * * * END OF JOB * * *
                """);
        Cli.call("run", model).assertFails(2, "bridge.f06", "static");
    }

    @Test
    void badOptionsAreNamed() {
        Cli.call("run", folder.resolve("none.ukihashi")).assertFails(2, "none.ukihashi");
        Cli.call("run", Models.SEVEN_SPAN, "--case", "strom").assertFails(2, "'strom'", "storm");
        Cli.call("run", Models.SEVEN_SPAN, "--hs", "-1").assertFails(2, "--hs");
        Cli.call("run", Models.SEVEN_SPAN, "--period", "NaN").assertFails(2, "--period");
        Cli.call("run", Models.SEVEN_SPAN, "--case", "regular", "--period", "150")
                .assertFails(2, "T 150 s", "outside");
        Cli.call("run", Models.SEVEN_SPAN, "--case", "storm", "--duration", "4e7")
                .assertFails(2, "memory");
    }

    @Test
    void aFailedCaseKeepsItsEarlierResultsAndLetsTheOthersRun() {
        String cases = """
                <environment name="e"><current speed="1"/></environment>
                <case name="first" analysis="static" environment="e" %s/>
                <case name="second" analysis="modes"/>
                """;
        Cli.succeed(
                "run",
                Models.write(folder, Models.PONTOON + Text.format(cases, "moorings=\"springs\"")),
                "--case",
                "first");
        String earlier = Models.read(folder.resolve("model.results/first/summary.csv"));
        Cli.call("run", Models.write(folder, Models.PONTOON + Text.format(cases, "")))
                .assertFails(3, "case 'first'", "nothing holds");
        assertEquals(earlier, Models.read(folder.resolve("model.results/first/summary.csv")));
        assertTrue(Files.exists(folder.resolve("model.results/second/report.html")));
    }

    @Test
    void everyExampleIsValid() throws IOException {
        try (Stream<Path> files = Files.walk(TestData.checkout("examples"), 2)) {
            List<Path> models =
                    files.filter(file -> file.toString().endsWith(".ukihashi")).toList();
            assertTrue(models.size() >= 2);
            for (Path model : models) {
                String text = Models.read(model);
                // Computed coefficients take long and go beside the model, so ContinuousPontoonTest runs those on a
                // copy.
                assertTrue(
                        text.contains("<panels")
                                ? ModelValidator.validate(ModelFile.load(model)).isEmpty()
                                : Cli.succeed("check", model).out().contains("is valid, with 0 warnings"),
                        model.toString());
            }
        }
    }
}
