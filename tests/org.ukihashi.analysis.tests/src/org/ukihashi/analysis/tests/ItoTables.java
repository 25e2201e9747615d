package org.ukihashi.analysis.tests;

import static org.ukihashi.analysis.tests.Variants.both;
import static org.ukihashi.analysis.tests.Variants.set;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ukihashi.analysis.describe.PeakFigures;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.sea.Spectra;
import org.ukihashi.engine.sea.SpectralEnergy;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveSpectrum;
import org.ukihashi.engine.statistics.CountedPeaks;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.engine.statistics.Peaks;

/** The tables of Ito et al. (1972), each from the example platform with the switches that the table needs. */
final class ItoTables {
    private static final double DURATION = 7200;
    private static final Map<String, String> CHANNELS = Map.of(
            "elevation",
            "wave.elevation",
            "force",
            "member.A1.fx",
            "total",
            "member.A1.fx",
            "drag",
            "member.A1.drag.fx",
            "inertia",
            "member.A1.inertia.fx",
            "sway",
            "deck.sway",
            "head",
            "pile.head.stress",
            "foot",
            "pile.foot.stress");
    /** Chapters 3 and 4.1: CM = 2, and the sea from 0 to 5 ωp. */
    private static final List<String> PLAIN =
            List.of("tails=\"0.002\"", "highestFrequency=\"0.44745\"", "diffraction=\"true\"", "diffraction=\"false\"");

    private static final List<String> DRAG = both(PLAIN, set("drag", "0", "2"));
    private static final List<String> CLAMPED = List.of("<pileFoot ", "<pileFoot clamped=\"true\" ");

    private final Variants platform;

    ItoTables(Path folder) {
        platform = new Variants("examples/pile-platform/platform.ukihashi", folder);
    }

    List<Published> rows() {
        return Stream.of(
                        Published.of("ito1972_constants", this::constant),
                        Published.of(
                                "ito1972_table2_1",
                                (setting, quantity) -> spectral(List.of(), "wave.elevation", quantity)),
                        Published.of(
                                "ito1972_table3_1", (setting, quantity) -> spectral(DRAG, "member.A1.fx", quantity)),
                        Published.of("ito1972_table3_2", this::force),
                        Published.of("ito1972_table3_3", this::force),
                        Published.of("ito1972_table4_1", this::staticOrDynamic),
                        Published.of("ito1972_table4_2", this::staticOrDynamic),
                        Published.of("ito1972_table4_3", ItoTables::band),
                        Published.of(
                                "ito1972_table4_4",
                                (setting, quantity) -> spectral(sea(setting), channel(setting), quantity)),
                        Published.of("ito1972_table5_1", this::counted),
                        Published.of("ito1972_table5_2", this::counted),
                        Published.of(
                                "ito1972_table5_3", (setting, quantity) -> regular("8.64", "11", "1000", quantity)),
                        Published.of("ito1972_table5_4", this::counted),
                        Published.of("ito1972_table5_5", this::counted),
                        Published.of("ito1972_model_switches", this::switched))
                .flatMap(List::stream)
                .toList();
    }

    private static String channel(String words) {
        return Stream.of(words.split("[ ;]+"))
                .filter(CHANNELS::containsKey)
                .map(CHANNELS::get)
                .findFirst()
                .orElseThrow();
    }

    private static String height(String words) {
        return words.replaceAll(".*Hs (\\S+) m.*", "$1");
    }

    private static List<String> sea(String words) {
        return set("height", "5", height(words));
    }

    private Density density(List<String> switches, String channel) {
        Response response = platform.run("spectral", switches).response();
        return PeakFigures.density(response, response.channel(channel).orElseThrow());
    }

    private double spectral(List<String> switches, String channel, String quantity) {
        Peaks peaks = Peaks.of(density(switches, channel));
        ChannelStatistics row = Models.row(platform.run("spectral", switches), channel);
        return switch (quantity) {
            case "bandwidth epsilon" -> peaks.bandwidth();
            case "standard deviation" -> row.std();
            case "maximum in 2 h" -> row.max();
            case "mean peak" -> peaks.meanPeak();
            case "mean peak period" -> peaks.peakPeriod();
            case "peaks in 2 h" -> DURATION / peaks.peakPeriod();
            case "zero-upcrossing period" -> row.period();
            case "zero upcrossings in 2 h" -> DURATION / row.period();
            default -> throw new IllegalArgumentException(quantity);
        };
    }

    private double omega(List<String> switches) {
        return platform.run("spectral", switches).response().modes().get(0).omega();
    }

    /** Two piles carry half of the deck's 1000 t. */
    private double constant(String setting, String quantity) {
        double omega = omega(setting.equals("clamped") ? CLAMPED : List.of());
        return quantity.startsWith("stiffness") ? 5e5 * omega * omega : omega;
    }

    private double force(String setting, String quantity) {
        String[] words = setting.split(" ");
        if (setting.startsWith("regular")) {
            return regular(words[3], words[6], "1030", quantity);
        }
        return setting.startsWith("sqrt(2)")
                ? Math.sqrt(2) * spectral(DRAG, channel(quantity), "standard deviation")
                : spectral(DRAG, channel(quantity), "maximum in 2 h");
    }

    private double regular(String height, String period, String density, String quantity) {
        List<String> wave = List.of(
                "kind=\"fullyDeveloped\" height=\"5\" heading=\"0\" tails=\"0.002\"",
                "kind=\"regular\" heading=\"0\" height=\"" + height + "\" period=\"" + period + "\"",
                "analysis=\"spectral\" environment=\"sea\" duration=\"7200\" extreme=\"mostProbable\"",
                "analysis=\"modes\"",
                "duration=\"7200\" startUp=\"300\"",
                "duration=\"44\" startUp=\"44\"",
                "recordStep=\"0.1886\" components=\"randomInBins\" componentCount=\"50\"",
                "recordStep=\"0.04715\"");
        return Models.row(
                        platform.run(
                                "simulation",
                                both(
                                        wave,
                                        set(
                                                "value",
                                                "1000",
                                                density,
                                                "value",
                                                "10",
                                                "16",
                                                "value",
                                                "midpoint",
                                                "gauss"))),
                        channel(quantity))
                .max();
    }

    /** A deck of next to no mass follows its load statically. */
    private double staticOrDynamic(String setting, String quantity) {
        return spectral(
                setting.endsWith("static")
                        ? both(PLAIN, set("mass", "1e6", "1", "inertia", "0 0 1e8", "0 0 100", "ratio", "0.05", "0"))
                        : PLAIN,
                channel(setting),
                quantity);
    }

    private static double band(String setting, String quantity) {
        WaveSpectrum sea = Spectra.fullyDeveloped(Double.parseDouble(height(setting)), 9.8);
        double omega = quantity.matches(".*[12]")
                ? new SpectralEnergy(sea).quantile(quantity.endsWith("1") ? 0.002 : 0.998)
                : sea.peakOmega();
        return switch (quantity.charAt(0)) {
            case 'U' -> 0.877 * 9.8 / omega;
            case 'T' -> 2 * Math.PI / omega;
            case 'L' -> 2 * Math.PI / new Water(30, 1030, 9.8).wavenumber(omega);
            default -> omega;
        };
    }

    private double counted(String setting, String quantity) {
        CaseResult result = platform.run("simulation", List.of());
        double step = result.response().history().orElseThrow().step();
        double[] record = Models.series(result, channel(setting));
        CountedPeaks peaks = CountedPeaks.of(record, step);
        return switch (quantity) {
            case "standard deviation" -> peaks.std();
            case "mean peak" -> peaks.meanPeak();
            case "mean peak period" -> peaks.peakPeriod();
            case "zero-upcrossing period" -> peaks.zeroCrossingPeriod();
            case "significant height" -> peaks.significantHeight();
            case "4 x standard deviation" ->
                4 * Peaks.of(Density.of(record, step)).std();
            default -> throw new IllegalArgumentException(quantity);
        };
    }

    private double switched(String setting, String quantity) {
        List<String> switches = new ArrayList<>();
        Map.of(
                        "2.08",
                        set("mass", "1e6", "941170"),
                        "steel",
                        set("density", "0", "7850"),
                        "added mass",
                        set("addedMass", "0", "1"),
                        "flooding",
                        List.of("drag=\"0\"", "drag=\"0\" floodedDiameter=\"1.46\""),
                        "without",
                        List.of("<frame ", "<frame staticCorrection=\"false\" "),
                        "clamped",
                        CLAMPED,
                        "8 rad/s",
                        List.of("tails=\"0.002\"", "highestFrequency=\"1.27324\""),
                        // Six modes of the plane frame lie among the lowest 24 of the space frame.
                        "6 modes",
                        set("modes", "3", "24"))
                .forEach((word, pairs) -> switches.addAll(setting.contains(word) ? pairs : List.of()));
        return quantity.startsWith("first")
                ? omega(switches)
                : spectral(both(switches, sea(quantity)), channel(quantity), "standard deviation");
    }
}
