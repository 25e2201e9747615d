package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.problem.WaveSystems;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.analysis.store.Staleness;
import org.ukihashi.analysis.store.StudyFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.io.text.TextFile;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.PeriodKind;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.WaveKind;
import org.ukihashi.model.Waves;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.ConditionFile;
import org.ukihashi.testing.TestData;

/** Providers' records and workbooks as wave climates. The expected values are those of shared/formats/metocean, or are worked by hand. */
class MetoceanTest {
    private static final String NORA3 = """
   time,wind_speed_10m,wind_direction_10m,hs,hs_sea,hs_swell,thq,thq_sea,thq_swell,tp,tp_sea,tp_swell
   2022-10-01 00:00:00,12,270,1.3,1.2,0.5,80,90,10,5,4.5,9
   2022-10-01 01:00:00,14,180,0.5,0.4,0.3,20,0,350,6,4,10
   """;

    private static final String NDBC = """
   YY MM DD hh WD   WSPD GST  WVHT  DPD   APD  MWD
   96 01 31 23 231  1.6 99.0  1.07  8.30 99.00  99
   96 02 01 00 222  1.7 99.0 99.00 99.00 99.00 999
   96 02 01 01 222  1.7 99.0  2.00  9.10  6.00 300
   """;

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    static List<Map<String, String>> expected() {
        return TestData.rows(TestData.reference("formats/metocean/expected.csv"));
    }

    private static Map<String, String> inspect(Object file) {
        return Cli.succeed("inspect", file, "--csv")
                .out()
                .lines()
                .map(line -> line.split(",", 2))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
    }

    @ParameterizedTest
    @MethodSource("expected")
    void realFilesGiveTheirValues(Map<String, String> row) {
        String file = row.get("file");
        Map<String, String> ours = inspect(TestData.reference("formats/metocean/" + file)
                + (file.startsWith("rm3") ? "#Performance & Economics!D23:T43" : ""));
        row.forEach((name, value) -> {
            if (name.matches("direction_convention") && file.matches("(nora3|mhkit).*")) {
                assertEquals("not stated", ours.get(name), "These two do not say, and are not guessed.");
            } else if (value.matches("[\\d.]+")) {
                assertEquals(
                        Double.parseDouble(value),
                        Double.parseDouble(ours.get(name)),
                        1e-6 * Double.parseDouble(value),
                        name);
            } else if (!name.matches("file|source")) {
                assertEquals(value, ours.get(name), name);
            }
        });
    }

    private Path model(String site, String loads, String table) {
        return Models.write(
                folder,
                Models.replaced(Models.PONTOON, "<site depth=\"40\"", "<site depth=\"40\" " + site)
                        + "<environment name=\"e\"><waves kind=\"jonswap\" height=\"1\" period=\"6\" periodKind=\"Tp\"/>"
                        + loads
                        + "</environment><case name=\"c\" analysis=\"spectral\" moorings=\"springs\" environment=\"e\"/><sweep name=\"s\" case=\"c\" table=\""
                        + table + "\"/>");
    }

    private List<Condition> read(String site, String loads, String text) {
        Bridge bridge = ModelFile.load(model(site, loads, "seas.txt"));
        warnings.clear();
        return ConditionFile.read(
                        Models.put(folder.resolve("seas.txt"), text),
                        bridge.getSweeps().get(0),
                        bridge.getSite(),
                        finding -> warnings.add(finding.text()))
                .conditions()
                .rows();
    }

    /** With +X to the east, waves that go east have the heading 0, and those that go north 90. */
    @Test
    void windSeaAndSwellGoToTheCasesTwoSystems() {
        List<Condition> rows = read(
                "bearing=\"90\" waveDirections=\"towards\"",
                "<waves kind=\"jonswap\" height=\"1\" period=\"9\" periodKind=\"Tz\"/><wind speed=\"30\"/>",
                NORA3);
        assertEquals(
                "--hs 1.2 --period 4.5 --heading 0 --wind 12 --wind-heading 0 --swell-hs 0.5 --swell-period 9 --swell-heading 80 --period-kind Tp",
                rows.get(0).overrides().toString());
        assertEquals(90, rows.get(1).overrides().value(Quantity.HEADING).orElseThrow());
        assertEquals(List.of(), warnings);
        Case changed = ModelFile.load(
                        model("", "<waves kind=\"jonswap\" height=\"1\" period=\"9\" periodKind=\"Tz\"/>", "seas.txt"))
                .getSweeps()
                .get(0)
                .getLoadCase();
        rows.get(1).overrides().change(changed);
        assertEquals(
                "Hs 0.3 m, Tp 10 s",
                WaveSystems.describe(changed.getEnvironment().getWaves().get(1)));
    }

    @Test
    void directionsAreNeverGuessed() {
        assertEquals(
                "--hs 1.3 --period 5 --period-kind Tp",
                read("bearing=\"90\"", "", NORA3).get(0).overrides().toString());
        Models.assertWarns(warnings, "thq are not used", "waveDirections", "\"towards\"");
        assertEquals(
                190,
                read("bearing=\"90\" waveDirections=\"from\"", "", NORA3)
                        .get(0)
                        .overrides()
                        .value(Quantity.HEADING)
                        .orElseThrow());
        Models.assertWarns(warnings, "waveDirections is from", "\"towards\"");
        assertEquals(
                80,
                read("bearing=\"90\" waveDirections=\"towardsFromEast\"", "", NORA3)
                        .get(0)
                        .overrides()
                        .value(Quantity.HEADING)
                        .orElseThrow());
        read("", "", NDBC);
        Models.assertWarns(warnings, "MWD are not used", "bearing");
    }

    @Test
    void anOldBuoyFileHasNoMinutesAndADirectionOf99IsReal() {
        List<Condition> rows = read("bearing=\"0\"", "", NDBC);
        assertEquals(
                List.of("1996-01-31T23:00", "1996-02-01T01:00"),
                rows.stream().map(Condition::label).toList());
        assertEquals(81, rows.get(0).overrides().value(Quantity.HEADING).orElseThrow());
        assertEquals(List.of(), warnings);
    }

    @Test
    void ripplesAreCalm() {
        assertEquals(
                "--hs 0 --heading 81",
                read("bearing=\"0\"", "", NDBC.replace("1.07  8.30", "0.20  2.00"))
                        .get(0)
                        .overrides()
                        .toString());
    }

    @Test
    void swellNeedsASecondSystem() {
        Cli.call("run", model("", "", "pontoon.1").toString(), "--swell-hs", "1", "--out", folder.resolve("out"))
                .assertFails(2, "no second wave system");
    }

    /** For Pierson and Moskowitz's shape, Tn / Tp = (Γ(1 − n/4) 1.25^(n/4))^(−1/n). */
    @ParameterizedTest
    @CsvSource({"Te,0.857223", "Tm01,0.771771", "Tm02,0.710371"})
    void aMeanPeriodSetsThePeak(String kind, double ratio) {
        Waves waves = BridgeFactory.eINSTANCE.createWaves();
        waves.setKind(WaveKind.PIERSON_MOSKOWITZ);
        waves.setHeight(1);
        waves.setPeriod(10 * ratio);
        waves.setPeriodKind(PeriodKind.get(kind));
        assertEquals(
                10,
                2
                        * Math.PI
                        / ((WaveSystem.Irregular) WaveSystems.of(waves))
                                .spectrum()
                                .peakOmega(),
                0.003);
    }

    private Path workbook(String... sheets) throws IOException {
        Path file = folder.resolve("book.xlsx");
        String office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = new LinkedHashMap<>();
        Function<IntFunction<String>, String> each =
                text -> IntStream.rangeClosed(1, sheets.length).mapToObj(text).collect(Collectors.joining());
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + office + "'><sheets>"
                        + each.apply(n -> "<sheet name='Site " + n + "' sheetId='" + n + "' r:id='r" + n + "'/>")
                        + "</sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>"
                        + each.apply(n -> "<Relationship Id='r" + n + "' Target='worksheets/sheet" + n + ".xml'/>")
                        + "</Relationships>");
        for (int n = 0; n < sheets.length; n++) {
            parts.put(
                    "xl/worksheets/sheet" + (n + 1) + ".xml",
                    sheets[n].startsWith("<!")
                            ? sheets[n]
                            : "<worksheet><sheetData>" + sheets[n] + "</sheetData></worksheet>");
        }
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    /** A row from column B. A cell that starts with @ is a date, in days. */
    private static String row(int number, String... cells) {
        return "<row r='" + number + "'>"
                + IntStream.range(0, cells.length)
                        .mapToObj(c -> "<c r='" + (char) ('B' + c) + number + "'"
                                + (cells[c].matches("@?[\\d.]+")
                                        ? (cells[c].startsWith("@") ? " s='1'" : "") + "><v>"
                                                + cells[c].replace("@", "") + "</v>"
                                        : " t='inlineStr'><is><t>" + cells[c] + "</t></is>")
                                + "</c>")
                        .collect(Collectors.joining())
                + "</row>";
    }

    @Test
    void aSweepReadsARangeOfAWorkbookAndShowsItsClimate() throws IOException {
        Path book = workbook(
                row(1, "notes"),
                row(2, "time", "Hs, m", "Te", "waves-from")
                        + row(3, "@36526.25", "0.6", "5", "270")
                        + row(4, "@36526.5", "1.2", "6", "0")
                        + row(7, "other things", "7"));
        assertEquals("2000-01-01T06:00", inspect(book + "#site 2!B2:E4").get("first_time"));
        Cli.call("inspect", book).assertFails(2, "several sheets", "'Site 2'");
        Cli.call("inspect", book + "#Site 3").assertFails(2, "no sheet 'Site 3'");
        Path model = model("bearing=\"90\"", "", "book.xlsx#Site 2!B2:E4");
        Path out = folder.resolve("out");
        Cli.succeed("sweep", model, "--study", "s", "--out", out);
        String report = Models.read(out.resolve("report.html"));
        assertTrue(report.contains("Scatter diagram of the waves")
                && report.contains("50.00")
                && report.contains("West to east"));
        StudyResult result = StudyFolder.read(out);
        Figure.Curve petals = result.parts()
                .get(result.parts().size() - 1)
                .figures()
                .get(0)
                .curves()
                .get(0);
        // Half of the time from the west, and half from the north.
        assertEquals(
                -50, Arrays.stream(petals.x()).filter(Double::isFinite).min().orElseThrow(), 0.5);
        assertEquals(
                50, Arrays.stream(petals.y()).filter(Double::isFinite).max().orElseThrow(), 0.5);
        Sweep sweep = ModelFile.load(model).getSweeps().get(0);
        assertEquals(List.of(), Staleness.reasons(result.provenance(), sweep));
        workbook(row(1, "other"));
        assertEquals(1, Staleness.reasons(result.provenance(), sweep).size());
    }

    @Test
    void aWorkbookCannotExpandOrReachOut() throws IOException {
        Path secret = Models.put(folder.resolve("secret.txt"), "hs");
        Path linked = workbook("<!DOCTYPE w [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><worksheet><sheetData>"
                + row(1, "&e;") + row(2, "1") + "</sheetData></worksheet>");
        assertThrows(InputException.class, () -> TextFile.read(linked));
        Cli.call("inspect", workbook("<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>"))
                .assertFails(2, "damaged");
        Cli.call("inspect", workbook("<row r='1'><c r='A1'><f>1+1</f></c><c r='B1'><v>1</v></c></row>"))
                .assertFails(2, "A1", "no stored value");
        Path large = folder.resolve("large.xlsx");
        try (var zip = new ZipOutputStream(Files.newOutputStream(large))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            for (int megabyte = 0; megabyte < 201; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        Cli.call("inspect", large).assertFails(2, "workbook of its own");
    }

    /** A damaged workbook fails its checksums or gives the same values. Damaged text is refused by name, or gives finite values. */
    @Test
    @Timeout(60)
    void seededDamageIsNeverAFault() throws IOException {
        Path book = workbook(row(1, "hs", "tp") + row(2, "1", "5") + row(3, "2", "7"));
        var random = new Random(21);
        for (Path file :
                List.of(book, Models.put(folder.resolve("n.csv"), NORA3), Models.put(folder.resolve("b.txt"), NDBC))) {
            byte[] whole = Files.readAllBytes(file);
            String right = Cli.succeed("inspect", file, "--csv").out();
            for (int trial = 0; trial < 100; trial++) {
                byte[] damaged = Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
                damaged[random.nextInt(damaged.length)] =
                        (byte) (trial % 2 == 0 ? random.nextInt(256) : " \n,-e9".charAt(random.nextInt(6)));
                Cli call = Cli.call("inspect", Files.write(file, damaged), "--csv");
                if (call.status() != 0) {
                    call.assertFails(2, String.valueOf(file.getFileName()));
                    assertFalse(call.err().contains("Exception"), call.err());
                } else {
                    assertTrue(
                            file == book
                                    ? call.out().equals(right)
                                    : !call.out().matches("(?s).*(NaN|Infinity).*"),
                            call.out());
                }
            }
        }
    }
}
