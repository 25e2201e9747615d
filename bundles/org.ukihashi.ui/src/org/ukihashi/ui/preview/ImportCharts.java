package org.ukihashi.ui.preview;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;

/** A first look at what an FE or BEM file holds. */
public final class ImportCharts {
    private static final List<String> MOTIONS = List.of("Surge", "Sway", "Heave");

    private ImportCharts() {}

    /** The natural frequencies, Hz, in the modes' order. */
    public static Chart frequencies(double[] hertz) {
        return new Chart(
                "Natural frequencies of " + hertz.length + " modes",
                new Axis("Mode", ""),
                new Axis("Frequency", "Hz"),
                List.of(new Series(
                        "",
                        Series.Style.POINTS,
                        Palette.BLUE,
                        IntStream.rangeClosed(1, hertz.length).asDoubleStream().toArray(),
                        hertz)));
    }

    /** The first body's radiation damping in translation, or an {@link InputException} if there is none. */
    public static Chart coefficients(Coefficients coefficients) {
        RadiationTable table = coefficients
                .radiation()
                .orElseThrow(() -> new InputException("The file holds no added mass or damping."));
        double[] hertz = DoubleStream.of(table.omegas())
                .map(omega -> omega / (2 * Math.PI))
                .toArray();
        return new Chart(
                "Radiation damping",
                new Axis("Frequency", "Hz"),
                new Axis("Damping", "N s/m"),
                IntStream.range(0, MOTIONS.size())
                        .mapToObj(i -> new Series(
                                MOTIONS.get(i),
                                Series.Style.LINE,
                                Palette.curve(i),
                                hertz,
                                Stream.of(table.damping())
                                        .mapToDouble(matrix -> matrix[i][i])
                                        .toArray()))
                        .toList());
    }
}
