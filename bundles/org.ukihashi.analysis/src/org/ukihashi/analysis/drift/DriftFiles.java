package org.ukihashi.analysis.drift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.drift.Agreement;
import org.ukihashi.engine.drift.PlanMotion;
import org.ukihashi.io.text.CsvWriter;
import org.ukihashi.model.internal.Disk;

/** Writes a drift study's tables and report. Earlier ones are replaced only once all new ones are whole. */
public final class DriftFiles {
    private static final List<String> NAMES = List.of(
            "force.csv",
            "spectra.csv",
            "convergence.csv",
            "inverse.csv",
            "inverse_spectra.csv",
            "comparison.csv",
            "report.html");

    private final DriftResult result;
    private final Path folder;
    private final Map<String, Path> drafts = new LinkedHashMap<>();

    private DriftFiles(DriftResult result, Path folder) {
        this.result = result;
        this.folder = folder;
    }

    /** Writes into the folder, removes an earlier study's tables that this one lacks, and gives the files. */
    public static List<Path> write(DriftResult result, String report, Path folder) {
        var files = new DriftFiles(result, folder);
        try {
            files.requireInputsSafe();
            Files.createDirectories(folder);
            try {
                files.lineIntegral();
                if (!result.inverses().isEmpty()) {
                    files.inverse();
                }
                Files.writeString(files.draft("report.html"), report);
                return files.commit();
            } finally {
                for (Path draft : files.drafts.values()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new InputException("cannot write into " + folder + ": " + Disk.reason(e) + ".", e);
        }
    }

    private void requireInputsSafe() throws IOException {
        for (String name : NAMES) {
            for (Path input : result.study().inputs()) {
                if (Files.exists(folder.resolve(name)) && Files.isSameFile(folder.resolve(name), input)) {
                    throw new InputException(
                            "the results would replace the input " + input + ". Choose another folder for them.");
                }
            }
        }
    }

    private Path draft(String name) {
        return drafts.computeIfAbsent(
                name,
                key -> folder.resolve("." + key + "." + ProcessHandle.current().pid() + ".part"));
    }

    private List<Path> commit() throws IOException {
        boolean earlierStudy =
                Files.exists(folder.resolve("force.csv")) && Files.exists(folder.resolve("convergence.csv"));
        List<Path> written = new ArrayList<>();
        for (String name : NAMES) {
            if (drafts.containsKey(name)) {
                written.add(Files.move(draft(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE));
            } else if (earlierStudy) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
        return written;
    }

    private void lineIntegral() throws IOException {
        histories("force.csv", "spectra.csv", List.of(PlanMotion.values()), result.history());
        try (var csv = new CsvWriter(draft("convergence.csv"))) {
            csv.row(List.of("gauges", "load", "mean", "sd", "rms_difference", "rms_difference_percent", "names"));
            for (DriftResult.Stage stage : result.convergence()) {
                for (PlanMotion freedom : PlanMotion.values()) {
                    Agreement with = stage.agreements().get(freedom.ordinal());
                    csv.number(stage.gauges().size())
                            .text(freedom.column())
                            .number(with.mean())
                            .number(with.sd())
                            .number(with.difference())
                            .number(with.differencePercent())
                            .text(String.join(" ", stage.gauges()))
                            .endRow();
                }
            }
        }
    }

    private void inverse() throws IOException {
        DriftResult.History first = result.inverses().get(0).history();
        histories(
                "inverse.csv",
                "inverse_spectra.csv",
                result.inverses().stream().map(InverseStudy.Estimate::freedom).toList(),
                new DriftResult.History(
                        first.start(),
                        first.step(),
                        result.inverses().stream()
                                .map(each -> each.history().values()[0])
                                .toArray(double[][]::new)));
        try (var csv = new CsvWriter(draft("comparison.csv"))) {
            csv.row(List.of(
                    "load",
                    "natural_frequency_hz",
                    "stiffness",
                    "integral_mean",
                    "inverse_mean",
                    "integral_sd",
                    "inverse_sd",
                    "rms_difference",
                    "correlation"));
            for (InverseStudy.Estimate each : result.inverses()) {
                Agreement with = each.agreement();
                csv.text(each.freedom().column())
                        .number(each.body().naturalFrequency())
                        .number(each.body().stiffness())
                        .number(with.referenceMean())
                        .number(with.mean())
                        .number(with.referenceSd())
                        .number(with.sd())
                        .number(with.difference())
                        .number(with.correlation())
                        .endRow();
            }
        }
    }

    private void histories(String name, String spectraName, List<PlanMotion> freedoms, DriftResult.History history)
            throws IOException {
        columns(name, "time_s", history.times(), freedoms, history.values());
        double[][][] spectra = IntStream.range(0, freedoms.size())
                .mapToObj(i -> history.spectrum(i, result.study().lowPass().stop()))
                .toArray(double[][][]::new);
        columns(
                spectraName,
                "frequency_hz",
                spectra[0][0],
                freedoms,
                Arrays.stream(spectra).map(spectrum -> spectrum[1]).toArray(double[][]::new));
    }

    private void columns(String name, String axis, double[] at, List<PlanMotion> freedoms, double[][] values)
            throws IOException {
        try (var csv = new CsvWriter(draft(name))) {
            csv.text(axis).row(freedoms.stream().map(PlanMotion::column).toList());
            for (int row = 0; row < at.length; row++) {
                csv.number(at[row]);
                for (double[] column : values) {
                    csv.number(column[row]);
                }
                csv.endRow();
            }
        }
    }
}
