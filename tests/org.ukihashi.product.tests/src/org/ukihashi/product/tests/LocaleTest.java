package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of file, written under other locales, has the bytes that it has in English. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LocaleTest {
    private static final List<String> COMMANDS = List.of(
            "generate 浮橋/generated.ukihashi --spans 3 --span 112.5",
            "panel --hull 30,52,5.5 --panel-size 8 --depth 40 --frequencies 0.02:0.4:0.02 --headings 0:90:22.5 --out 浮橋/箱",
            "save m.ukihashi 浮橋/模型.ukihashi",
            "run 浮橋/模型.ukihashi",
            "study 浮橋/模型.ukihashi",
            "export 浮橋/模型.ukihashi --case 嵐 --format nastran-dmig --out 浮橋/water.bdf",
            "export 浮橋/模型.ukihashi --case 嵐 --format ansys-histories --to 30 --out 浮橋/loads.inp",
            "export 浮橋/模型.ukihashi --case 嵐 --format csv-series --channel node.1.uy --out 浮橋/series.csv",
            "export 浮橋/模型.ukihashi --case 嵐 --format vtk --to 22 --out 浮橋/frames.pvd");

    private static final String MODEL = """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1" name="Brücke İI 浮橋">
              <site depth="40"/>
              <rigidBody node="1" mass="8.79e6" inertia="2e9 7e8 2.6e9" locked="ux rz"/>
              <pontoonType name="box" coefficients="浮橋/箱.1" size="30 52 5.5"/>
              <pontoon name="PI" type="box" node="1"/>
              <mooringSet name="m"><spring name="I" node="1" direction="0 1 0" stiffness="612345.5" damping="3e5"/></mooringSet>
              <environment name="e"><waves kind="jonswap" height="1.25" period="7.5" periodKind="Tp" heading="67.5"/></environment>
              <case name="嵐" analysis="time" moorings="m" environment="e" duration="100" startUp="20"/>
              <case name="LINEAR" analysis="spectral" moorings="m" environment="e"/>
              <case name="rao" analysis="rao" moorings="m" environment="e"/>
              <sweep name="periods" case="LINEAR"><vary quantity="period" values="6.5 8.25"/></sweep>
            </ukihashi:Bridge>
            """;

    @TempDir
    static Path folder;

    private static Map<String, String> english;

    @BeforeAll
    static void writeInEnglish() throws Exception {
        Product.requireBuilt();
        english = written("en", "US", "C.UTF-8");
        assertTrue(
                english.keySet()
                        .containsAll(List.of("模型.results/嵐/series.csv", "模型.results/periods/report.html", "箱.3")),
                english.keySet()::toString);
    }

    /** Java's locale is set by its properties, so the system need not have it. If it has not, it acts as the C locale. */
    @ParameterizedTest
    @CsvSource({"de,DE,C.UTF-8", "ja,JP,C", "tr,TR,tr_TR.UTF-8"})
    void theLocaleChangesNoByte(String language, String country, String system) throws Exception {
        assertEquals(english, written(language, country, system));
    }

    /** The first solution is interpreted in part, and the second is compiled. A Java may round those differently. */
    @Test
    void theNewestJavaRepeatsItsOwnBytes() throws Exception {
        Path java = ArchiveTest.javas().reduce((own, newest) -> newest).orElseThrow();
        try (var product = new RunningProduct(folder, "env", "JAVA_HOME=" + java)) {
            product.call(COMMANDS.get(1).replace("浮橋", "cold")).expect(0);
            product.call(COMMANDS.get(1).replace("浮橋", "warm")).expect(0);
        }
        assertEquals(Product.checksums(folder.resolve("cold")), Product.checksums(folder.resolve("warm")));
    }

    private static Map<String, String> written(String language, String country, String system) throws Exception {
        Path own = Files.createDirectories(folder.resolve(language).resolve("浮橋"));
        Files.writeString(own.resolveSibling("m.ukihashi"), MODEL);
        try (var product = new RunningProduct(
                own.getParent(),
                "env",
                "-u",
                "LC_ALL",
                "-u",
                "LC_CTYPE",
                "LANG=" + system,
                "JAVA_OPTS=-Duser.language=" + language + " -Duser.country=" + country)) {
            product.call("locale").expect(0, language + "_" + country);
            COMMANDS.forEach(command -> product.call(command).expect(0));
        }
        return Product.checksums(own);
    }
}
