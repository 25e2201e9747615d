package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.analysis.describe.PeakFigures;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.statistics.Density;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ukihashi peaks}: the statistics of any channel's peaks, from a stored result. */
@Command(
        name = "peaks",
        description = "Prints the spectral moments and the statistics of the peaks of a result's channels.")
@NonNullByDefault({})
final class PeaksCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "A case's result folder.")
    private Path folder;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CHANNEL",
            description = "Channels, as summary.csv names them.")
    private List<String> names;

    @Option(
            names = "--duration",
            paramLabel = "S",
            description = "The time within which the maximum is expected (${DEFAULT-VALUE}).")
    private double duration = 3600;

    @Option(names = "--distribution", description = "Also print the distribution of the peaks.")
    private boolean distribution;

    @Override
    public Integer call() {
        if (!(duration > 0 && Double.isFinite(duration))) {
            throw new InputException("--duration is " + duration + ", and must be more than zero.");
        }
        Response response = ResultFolder.read(folder).response();
        List<Channel> channels = names.stream()
                .map(name -> response.channel(name)
                        .orElseThrow(() -> new InputException(
                                folder + " has no channel '" + name + "'. Its summary.csv lists them.")))
                .toList();
        PrintWriter out = spec.commandLine().getOut();
        Table peaks = PeakFigures.table(response, channels, duration);
        var table = new TextTable(
                peaks.columns().stream().map(column -> column.replace(" ε", "")).toArray(String[]::new));
        peaks.rows().forEach(row -> table.add(row.toArray(String[]::new)));
        table.print(out);
        out.println(peaks.note() + System.lineSeparator());
        var moments = new TextTable("Channel", "m0", "m1", "m2", "m4");
        for (Channel channel : channels) {
            Density density = PeakFigures.density(response, channel);
            moments.add(Stream.concat(
                            Stream.of(channel.name()),
                            IntStream.of(0, 1, 2, 4).mapToObj(n -> Text.number(density.moment(n))))
                    .toArray(String[]::new));
        }
        moments.print(out);
        channels.stream()
                .filter(channel -> distribution)
                .forEach(channel -> print(PeakFigures.distribution(response, channel), out));
        return Main.DONE;
    }

    private static void print(Figure figure, PrintWriter out) {
        Figure.Curve theory = figure.curves().get(0);
        Figure.Curve last = figure.curves().get(figure.curves().size() - 1);
        var table = new TextTable(figure.title() + " peak / std", "Theory", last == theory ? "" : "Counted");
        for (int i = 0; i < last.x().length; i += last == theory ? 5 : 1) {
            double density = new Polyline(theory.x(), theory.y()).held(last.x()[i]);
            table.add(
                    Text.format("%.3f", last.x()[i]),
                    Text.format("%.4f", density),
                    last == theory ? "" : Text.format("%.4f", last.y()[i]));
        }
        out.println();
        table.print(out);
    }
}
