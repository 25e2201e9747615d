package org.ukihashi.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ukihashi.testing.TestData;

/** The first release, built from the checkout's history into the user's cache, where it is kept. */
final class Release {
    private static final String COMMIT = "f5b9b77";
    private static final String SCRIPT =
            "releng/org.ukihashi.product/target/products/ukihashi/linux/gtk/x86_64/ukihashi/ukihashi";

    private Release() {}

    /** Its start script. UKIHASHI_RELEASE may name one that is built already. */
    static Path script() throws IOException, InterruptedException {
        if (System.getenv("UKIHASHI_RELEASE") != null) {
            return Path.of(System.getenv("UKIHASHI_RELEASE"));
        }
        Path folder = Path.of(
                System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home") + "/.cache"),
                "ukihashi",
                COMMIT);
        if (!Files.exists(folder.resolve(SCRIPT))) {
            System.out.println("Building release " + COMMIT + " in " + folder + ".");
            unpack(folder);
            Command.run(folder.resolve("build"), folder, "-B", "-q", "-DproductOnly", "package");
        }
        return folder.resolve(SCRIPT);
    }

    /** Puts some of its sources, or all, into a folder. */
    static Path unpack(Path folder, String... paths) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Command.run(
                Path.of("git"),
                folder,
                Stream.concat(
                                Stream.of(
                                        "-C",
                                        TestData.checkout(""),
                                        "archive",
                                        "-o",
                                        folder.resolve("source.tar"),
                                        COMMIT),
                                Stream.of(paths))
                        .toArray());
        Command.run(Path.of("tar"), folder, "xf", "source.tar");
        return folder;
    }
}
