package org.ukihashi.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.study.SweepRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which sweep is meant and where it goes. */
@NonNullByDefault({})
final class SweepOptions {
    @Parameters(paramLabel = "MODEL", description = "The model file (*.ukihashi).")
    private Path model;

    @Option(names = "--case", paramLabel = "NAME", description = "The case.")
    private String name = "";

    @Option(
            names = "--table",
            paramLabel = "CSV",
            description =
                    "A row for each run, with columns named like run's overrides or the model's variables; or a scatter diagram or hindcast.")
    private String table = "";

    @Option(
            names = "--grid",
            paramLabel = "NAME=FIRST:LAST:STEP",
            description =
                    "Repeats every run for these values of an override or a variable, or for NAME=A,B,C; may be given for several.")
    private List<String> grids = new ArrayList<>();

    @Option(names = "--each-failure", description = "Repeats every run with each nonlinear mooring failed in turn.")
    private boolean eachFailure;

    @Option(
            names = "--channels",
            paramLabel = "PATTERNS",
            description = "The channels to keep, such as 'node.*.uy mooring.*'; all if left out.")
    private String channels = "";

    @Option(
            names = "--compact",
            description = "Writes the statistics to sweep.h5, in place of the much larger sweep.csv.")
    private boolean compact;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "A sweep that the model holds, in place of the options above.")
    private String study = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "Where sweep.csv, the report and the finished runs go.")
    private Path out;

    @Mixin
    private DesignOptions design;

    SweepRequest request() {
        return new SweepRequest(model, study, name, table, grids, eachFailure, channels, design.overrides(), compact);
    }

    Path out() {
        return out;
    }
}
