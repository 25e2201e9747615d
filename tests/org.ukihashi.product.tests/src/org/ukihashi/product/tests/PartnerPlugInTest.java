package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;

/** Builds the example plug-in outside the checkout against the p2 site, and runs it in the built product. */
class PartnerPlugInTest {

    private static final Path MODEL = TestData.checkout("examples/partner-plugin/model/damped.ukihashi");

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildAndInstall() throws Exception {
        Product.requireBuilt();
        Product.copy(TestData.checkout("examples/partner-plugin"), folder.resolve("partner"));
        Product.copy(Product.FOLDER, folder.resolve("installed product"));
        Call build = Call.of(
                folder,
                TestData.checkout("build"),
                "-B",
                "-q",
                "-f",
                folder.resolve("partner/pom.xml"),
                "-Dukihashi.site=" + Product.SITE.toUri(),
                "package");
        assertEquals(0, build.status(), build.out() + build.err());
        Path dropins = Files.createDirectories(folder.resolve("installed product/dropins"));
        Files.copy(folder.resolve("partner/target/com.example.partner-1.0.0.jar"), dropins.resolve("partner.jar"));
    }

    private static Call ukihashi(Object... arguments) throws IOException, InterruptedException {
        return Call.of(
                folder,
                Stream.concat(Stream.of(folder.resolve("installed product/ukihashi")), Arrays.stream(arguments))
                        .toArray());
    }

    private static double std(String name, String channel) {
        return Product.summary(folder.resolve("results").resolve(name), channel, "std");
    }

    @Test
    void itsDamperInItsSwellEqualsTheBuiltInDamper() throws Exception {
        Call run = ukihashi("run", MODEL, "--out", "results");
        assertEquals("", run.err());
        assertEquals(0, run.status());
        assertEquals(1, std("partner", "wave.elevation") * 4, 0.002);
        for (String channel : List.of("node.1.uz", "mooring.damper.force")) {
            assertEquals(1, std("partner", channel) / std("built-in", channel), 0.01, channel);
        }
    }

    @Test
    void itsExporterIsOffered() throws Exception {
        assertEquals(
                0,
                ukihashi(
                                "export",
                                MODEL,
                                "--case",
                                "built-in",
                                "--format",
                                "com.example.periods",
                                "--out",
                                "periods.txt")
                        .status());
        // Buoyancy alone gives 4.7 s, and the added mass is about twice the pontoon's own.
        assertEquals(8, Double.parseDouble(Files.readString(folder.resolve("periods.txt"))), 0.5);
    }

    /** With a negative width the spectrum's density is negative. */
    @Test
    void aFailingPlugInIsNamedAndTheOtherCaseRuns() throws Exception {
        String model = Files.readString(MODEL)
                .replace(
                        "../../seven-span",
                        TestData.checkout("examples/seven-span").toString());
        Path broken = Files.writeString(folder.resolve("broken.ukihashi"), model.replace("</ukihashi:Bridge>", """
                <environment name="bad">
                  <waves kind="plugIn" model="com.example.swell" height="1" period="9" periodKind="Tp"><parameter name="width" value="-1"/></waves>
                </environment>
                <case name="bad" analysis="spectral" environment="bad"/></ukihashi:Bridge>
                """));
        Call run = ukihashi("run", broken, "--case", "bad", "--case", "built-in");
        assertEquals(3, run.status());
        assertTrue(run.err().contains("'com.example.swell' of the plug-in com.example.partner failed"), run.err());
        assertFalse(run.err().contains("\tat "), run.err());
        assertTrue(Files.exists(folder.resolve("broken.results/built-in/report.html")));

        Files.writeString(broken, model.replace("name=\"coefficient\"", "name=\"exponent\""));
        Call check = ukihashi("check", broken);
        assertEquals(2, check.status());
        assertTrue(check.err().contains("needs the parameter 'coefficient'"), check.err());
    }
}
