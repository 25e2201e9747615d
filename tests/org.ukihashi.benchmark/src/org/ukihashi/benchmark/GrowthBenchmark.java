package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.Text;

/** Whole commands on a generated bridge, with ten times as much of one thing. Each is run twice, and the second run counts. */
final class GrowthBenchmark {
    private static final String MODEL = "bridge.ukihashi";
    private static final String WAVES =
            "<environment name='e%d'><waves kind='jonswap' height='%s' period='6' periodKind='Tp'/></environment>";

    private GrowthBenchmark() {}

    /** Writes a model with so many of a thing, and gives the command's arguments. */
    @FunctionalInterface
    private interface Job {
        List<String> prepare(Path folder, int count) throws IOException, InterruptedException;
    }

    static void run() throws IOException, InterruptedException {
        List<String> run = List.of("run", MODEL, "--case", "job");
        String simulation = Text.format(WAVES, 0, 1.5)
                + "<case name='job' analysis='time' moorings='chains' environment='e0' duration='900' timeStep='0.1'/>";
        try (var scratch = new Scratch()) {
            grow(scratch, "spans, in 32 modes", 4, (folder, count) -> {
                write(folder, count, text -> text.replaceFirst("modes=\"\\d+\"", "modes=\"32\""), simulation);
                return run;
            });
            grow(scratch, "dynamic lines", 8, (folder, count) -> {
                write(
                        folder,
                        4,
                        text -> Pattern.compile("<chain name=\"(\\w+)\"([^>]*>)")
                                .matcher(text)
                                .replaceAll(chain -> repeated(
                                        count / 8,
                                        i -> "<chain dynamic='true' name='" + chain.group(1) + i + "'"
                                                + chain.group(2)))
                                .replace("<chainType ", "<chainType drag='1.38' "),
                        simulation);
                return run;
            });
            grow(scratch, "lanes", 2, (folder, count) -> {
                write(
                        folder,
                        20,
                        text -> text,
                        "<environment name='road'>"
                                + repeated(
                                        count,
                                        i -> "<lane name='L" + i + "' beams='1001-1160' offset='" + 0.3 * i
                                                + "' load='9000' axles='3e5 3e5' spacings='1.2'/>")
                                + "</environment><case name='job' analysis='traffic' moorings='chains' environment='road'/>");
                return run;
            });
            grow(scratch, "seas of a sweep", 100, (folder, count) -> {
                write(
                        folder,
                        4,
                        text -> text,
                        Text.format(WAVES, 0, 1.5)
                                + "<case name='job' analysis='spectral' linearisation='tangent' moorings='chains' environment='e0'/>");
                return List.of(
                        "sweep",
                        MODEL,
                        "--case",
                        "job",
                        "--grid",
                        "period=5:" + (5 + 0.001 * (count - 1)) + ":0.001",
                        "--out",
                        "sweep" + System.nanoTime());
            });
            grow(scratch, "cases to check", 300, (folder, count) -> {
                write(
                        folder,
                        4,
                        text -> text,
                        repeated(
                                count,
                                i -> Text.format(
                                        WAVES
                                                + "<case name='c%1$d' analysis='spectral' moorings='chains' environment='e%1$d'/>",
                                        i,
                                        1 + 1e-4 * i)));
                return List.of("check", MODEL);
            });
        }
    }

    private static String repeated(int count, IntFunction<String> element) {
        return IntStream.range(0, count).mapToObj(element).collect(Collectors.joining("\n"));
    }

    private static void write(Path folder, int spans, UnaryOperator<String> change, String added)
            throws IOException, InterruptedException {
        Path file = folder.resolve(MODEL);
        Files.deleteIfExists(file);
        Command.run(Command.product(), folder, "generate", MODEL, "--spans", spans);
        Files.writeString(file, change.apply(Files.readString(file)).replace("<output ", added + "<output "));
    }

    private static void grow(Scratch scratch, String what, int few, Job job) throws IOException, InterruptedException {
        List<Command.Cost> costs = new ArrayList<>();
        for (int count : new int[] {few, few, 10 * few, 10 * few}) {
            costs.add(Command.run(
                    Command.product(),
                    scratch.folder(),
                    job.prepare(scratch.folder(), count).toArray()));
        }
        Command.Cost small = costs.get(1);
        Command.Cost large = costs.get(3);
        Timing.print(
                few + " and " + 10 * few + " " + what,
                "%.1f and %.1f s, or %.1f times; %d and %d MB",
                small.wall(),
                large.wall(),
                large.wall() / small.wall(),
                small.memory(),
                large.memory());
    }
}
