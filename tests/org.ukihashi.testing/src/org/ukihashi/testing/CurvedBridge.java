package org.ukihashi.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Writes a model of the reference data's curved bridge, with the cases of its README, for tests and benchmarks. */
public final class CurvedBridge {
    private static final String SEA =
            "<waves kind=\"jonswap\" height=\"2.1\" period=\"8.3\" periodKind=\"Tp\" gamma=\"8\" ";
    private static final String SECTOR = "spreading=\"12\" halfWidth=\"" + Math.toDegrees(0.6) + "\" ";

    private CurvedBridge() {}

    /** Writes the model into the folder. It names the data where that lies. */
    public static Path write(Path data, Path folder) {
        var text = new StringBuilder(String.format(Locale.ROOT, """
                <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1" name="Curved bridge">
                <site gravity="9.80655"/><damping ratio="0.003" basis="dry"/>
                <modes file="%1$s/modes.csv" units="m-kg-N" includesAddedMass="false" includesHydrostatics="true" includesLinearMoorings="false"/>
                <pontoonType name="hull" coefficients="%1$s/pontoon.1" gravity="9.80665" lengthScale="1" interpolation="linear"/>
                <output girder="1001-1027"><stress name="corner.stress" element="1012" area="1.5" iy="3" iz="110" y="-13" z="2"/></output>
                """, data.toAbsolutePath()));
        var locals = new StringBuilder();
        for (var row : TestData.rows(data.resolve("pontoons.csv"))) {
            text.append(String.format(
                    Locale.ROOT,
                    "<pontoon name=\"%s\" type=\"hull\" node=\"%s\" rotation=\"%s\"/>%n",
                    row.get("pontoon"),
                    row.get("node"),
                    Math.toDegrees(TestData.number(row, "rotation_rad"))));
            locals.append(String.format(
                    Locale.ROOT,
                    "<local pontoon=\"%s\" height=\"%s\"/>",
                    row.get("pontoon"),
                    2.1 + 0.0005 * TestData.number(row, "x_m")));
        }
        add(text, "A", SECTOR + "directions=\"25\">", frequencies(0.001, 1.996, 0.005));
        // wawi's cases end at 2 rad/s; within that the step is ours.
        String band = "lastFrequency=\"" + 1.996 / (2 * Math.PI) + "\"";
        add(text, "B", ">", band);
        add(text, "C", "heading=\"60\">", band);
        add(text, "D", "heading=\"60\">" + locals, band);
        add(text, "E", "spreading=\"12\">", band);
        add(text, "A_fine_omega", SECTOR + "directions=\"25\">", frequencies(0.001, 2, 0.001));
        add(text, "A_fine_theta", SECTOR + ">", band);
        text.append("<case name=\"rao\" analysis=\"rao\" environment=\"B\" ")
                .append(frequencies(0.12, 2, 0.01))
                .append("/>");
        try {
            return Files.writeString(
                    folder.resolve("curved.ukihashi"),
                    text + "<case name=\"modes\" analysis=\"modes\"/></ukihashi:Bridge>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String frequencies(double first, double last, double step) {
        return String.format(
                Locale.ROOT,
                "firstFrequency=\"%s\" lastFrequency=\"%s\" frequencyStep=\"%s\"",
                first / (2 * Math.PI),
                last / (2 * Math.PI),
                step / (2 * Math.PI));
    }

    private static void add(StringBuilder text, String name, String waves, String frequencies) {
        text.append(String.format(Locale.ROOT, """
                <environment name="%1$s">%2$s</waves></environment>
                <case name="%1$s" analysis="spectral" environment="%1$s" %3$s/>
                <case name="%1$s-time" analysis="time" environment="%1$s" startUp="1200"/>
                """, name, SEA + waves, frequencies));
    }
}
