package org.ukihashi.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.testing.TestData;

/** Whole commands beside those of the first release. The two take turns, each on its own copy of the release's examples. */
final class CommandsBenchmark {
    private static final int PAIRS = 5;
    private static final String SEVEN_SPAN = "examples/seven-span/bridge.ukihashi";
    private static final String LONG_BRIDGE = "examples/long-bridge/bridge.ukihashi";

    private CommandsBenchmark() {}

    static void run() throws IOException, InterruptedException {
        Path release = Release.script();
        try (var scratch = new Scratch()) {
            Path theirs = Release.unpack(scratch.folder().resolve("release"), "examples");
            Path ours = Release.unpack(scratch.folder().resolve("checkout"), "examples");
            Command.run(release, theirs, "--version");
            for (List<String> command : List.of(
                    List.of("check", SEVEN_SPAN),
                    List.of("run", SEVEN_SPAN, "--case", "storm"),
                    List.of("run", LONG_BRIDGE, "--case", "sea"),
                    List.of("run", LONG_BRIDGE, "--case", "storm"))) {
                System.out.println(String.join(" ", command));
                archives().forEach(File::delete);
                List<Command.Cost> then = new ArrayList<>();
                List<Command.Cost> now = new ArrayList<>();
                for (int pair = 0; pair <= PAIRS; pair++) {
                    then.add(Command.run(release, theirs, command.toArray()));
                    now.add(Command.run(Command.product(), ours, command.toArray()));
                    awaitClasses();
                }
                Timing.print(
                        "  First run: the release; now",
                        "%.1f s; %.1f s",
                        then.get(0).wall(),
                        now.get(0).wall());
                Timing.print(
                        "  Later runs: the release; now",
                        "%.1f s in %.0f MB; %.1f s in %.0f MB",
                        median(pair -> then.get(pair).wall()),
                        median(pair -> then.get(pair).memory()),
                        median(pair -> now.get(pair).wall()),
                        median(pair -> now.get(pair).memory()));
                Timing.print(
                        "  Times faster, as the median of the pairs",
                        "%.2f",
                        median(pair -> then.get(pair).wall() / now.get(pair).wall()));
                if (command.contains(LONG_BRIDGE)) {
                    String file = "examples/long-bridge/bridge.results/" + command.get(3) + "/results.h5";
                    double size = Files.size(ours.resolve(file));
                    Timing.print(
                            "  results.h5, and its share of the release's",
                            "%.0f MB, %.3f",
                            size / 1e6,
                            size / Files.size(theirs.resolve(file)));
                }
            }
        }
    }

    private static Stream<File> archives() {
        return Stream.ofNullable(Command.product()
                        .resolveSibling("configuration/classes")
                        .toFile()
                        .listFiles())
                .flatMap(Stream::of);
    }

    /** A first run archives its classes in the background, which would slow the next runs of both products. */
    private static void awaitClasses() throws InterruptedException {
        for (int second = 0; second < 60 && archives().findAny().isEmpty(); second++) {
            Thread.sleep(1000);
        }
    }

    private static double median(IntToDoubleFunction ofPair) {
        return IntStream.rangeClosed(1, PAIRS).mapToDouble(ofPair).sorted().toArray()[PAIRS / 2];
    }

    /** The fjord crossing's design from nothing, and again with another yield strength, against the release's long storm. */
    static void design() throws IOException, InterruptedException {
        Path release = Release.script();
        try (var scratch = new Scratch();
                Stream<Path> example = Files.list(TestData.checkout("examples/fjord-crossing"))) {
            Path folder = Release.unpack(scratch.folder(), "examples");
            for (Path file : example.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
            Object[] storm = {"run", LONG_BRIDGE, "--case", "storm"};
            Command.run(release, folder, storm);
            double before = Command.run(release, folder, storm).wall();
            Command.Cost whole = Command.run(Command.product(), folder, "design", "bridge.ukihashi", "--out", "design");
            double unit = (before + Command.run(release, folder, storm).wall()) / 2;
            Command.Cost again = Command.run(
                    Command.product(),
                    folder,
                    "design",
                    "bridge.ukihashi",
                    "--out",
                    "design",
                    "--set",
                    "yield_strength=355e6");
            Timing.print("From nothing", "%s, in %d MB", whole, whole.memory());
            Timing.print(
                    "In storms of the release; the target is at most 30", "%.1f of %.1f s", whole.wall() / unit, unit);
            Timing.print(
                    "With another yield strength; the target is below 0.1",
                    "%.1f s, or %.3f of the first",
                    again.wall(),
                    again.wall() / whole.wall());
        }
    }
}
