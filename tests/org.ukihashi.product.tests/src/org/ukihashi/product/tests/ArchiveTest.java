package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ukihashi.analysis.store.ResultFolder;

/** The Linux archive, unpacked into a read-only folder with a space in its path, and used by someone who is not root. */
class ArchiveTest {
    private static final String NOBODY = "65534";

    @TempDir
    static Path folder;

    private static Path product;
    private static Path pontoon;

    private Path home;

    @BeforeAll
    static void unpack() throws Exception {
        Product.requireBuilt();
        Path place = Files.createDirectory(folder.resolve("read only 浮橋"));
        Call.of(place, "tar", "xzf", Product.archive("linux.gtk.x86_64.tar.gz")).expect(0);
        product = place.resolve("ukihashi");
        pontoon = product.resolve("examples/moored-pontoon/pontoon.ukihashi");
        Files.writeString(
                pontoon.resolveSibling("computed.ukihashi"),
                Files.readString(pontoon)
                        .replace("coefficients=\"../seven-span/pontoon.1\"", "")
                        .replace("165 0\"/>", "165 0\"><panels panelSize=\"8\"/></pontoonType>"));
        Call.of(folder, "chmod", "-R", "a+rX,a-w", place).expect(0);
        Call.of(folder, "chmod", "a+rx", folder).expect(0);
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        Call.of(folder, "chmod", "-R", "u+w", folder).expect(0);
    }

    @BeforeEach
    void makeHome() throws Exception {
        home = Files.createTempDirectory(folder, "home ");
        Call.of(folder, "chmod", "a+rwx", home).expect(0);
    }

    /** The Java of this test, and the newest one in Debian's folder for them. */
    static Stream<Path> javas() throws IOException {
        Path newest = Path.of(System.getProperty("java.home")).toRealPath();
        Path own = newest;
        Path installed = Path.of("/usr/lib/jvm");
        try (Stream<Path> homes = Files.isDirectory(installed) ? Files.list(installed) : Stream.empty()) {
            for (Path other : homes.toList()) {
                newest = major(other) > major(newest) ? other : newest;
            }
        }
        return Stream.of(own, newest).distinct();
    }

    private static int major(Path java) throws IOException {
        Path release = java.resolve("release");
        Matcher version = Pattern.compile("JAVA_VERSION=\"(\\d+)")
                .matcher(Files.exists(release) ? Files.readString(release) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }

    private ProcessBuilder ukihashi(Path java, Object... arguments) {
        Stream<String> user = System.getProperty("user.name").equals("root")
                ? Stream.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups")
                : Stream.of();
        ProcessBuilder builder = Call.builder(
                product,
                Stream.of(user, Stream.of(product.resolve("ukihashi")), Stream.of(arguments))
                        .flatMap(words -> words)
                        .toArray());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of("PATH", "/usr/bin:/bin", "HOME", home.toString(), "JAVA_HOME", java.toString()));
        return builder;
    }

    /** The result folder that a run names. */
    private static Path result(Call run) {
        assertEquals("", run.expect(0).err());
        return Path.of(run.out()
                        .substring(run.out().lastIndexOf("Report: ") + 8)
                        .strip())
                .getParent();
    }

    /** They are also the first two starts, which both fill the cache. The decay starts from the model's 0.5 m. */
    @ParameterizedTest
    @MethodSource("javas")
    void twoCommandsAtOnceLeaveTheirResultsAtHome(Path java) throws Exception {
        var other = new FutureTask<>(
                () -> Call.of(ukihashi(java, "run", pontoon.resolveSibling("computed.ukihashi"), "--case", "periods")));
        new Thread(other).start();
        Path decay = result(
                Call.of(ukihashi(java, "run", "examples/moored-pontoon/pontoon.ukihashi", "--case", "heave-decay")));
        assertTrue(decay.startsWith(home.resolve("ukihashi-results")), decay::toString);
        assertEquals(
                0.5, Product.summary(decay, "node.1.uz", "max") - Product.summary(decay, "node.1.uz", "mean"), 0.01);
        assertTrue(ResultFolder.exists(Path.of(other.get()
                        .expect(0)
                        .out()
                        .replaceFirst("(?s).*Report: ", "")
                        .strip())
                .getParent()));
        assertTrue(Product.checksums(home.resolve(".ukihashi/.panels")).keySet().stream()
                .anyMatch(name -> name.endsWith(".1")));
        assertTrue(Files.exists(product.resolve("docs/install.md")));
        assertTrue(Files.exists(product.resolve("python/pyproject.toml")));
        assertTrue(Files.exists(product.resolve("python/ukihashi/py.typed")));
    }

    @Test
    void aUserWithNoHomeCanRunIntoANamedFolder() throws Exception {
        ProcessBuilder run =
                ukihashi(Path.of(System.getProperty("java.home")), "run", pontoon, "--case", "periods", "--out", home);
        run.environment().putAll(Map.of("HOME", folder.resolve("none").toString(), "TMPDIR", home.toString()));
        assertEquals(home.resolve("periods"), result(Call.of(run)));
    }

    @ParameterizedTest
    @MethodSource("javas")
    void theWorkbenchOpensAnExampleWithNoComplaint(Path java) throws Exception {
        Product.require(
                System.getenv("DISPLAY") != null
                        && Call.of(folder, "sh", "-c", "command -v xdotool").status() == 0,
                "this needs a display and xdotool.");
        Path printed = home.resolve("printed.txt");
        ProcessBuilder builder =
                ukihashi(java, "workbench", pontoon).redirectErrorStream(true).redirectOutput(printed.toFile());
        builder.environment().putAll(Map.of("DISPLAY", System.getenv("DISPLAY"), "NO_AT_BRIDGE", "1"));
        if (System.getenv("XAUTHORITY") != null) {
            Files.write(home.resolve(".Xauthority"), Files.readAllBytes(Path.of(System.getenv("XAUTHORITY"))));
        }
        Process workbench = builder.start();
        try {
            Product.await("a window with the model", () -> {
                assertTrue(workbench.isAlive(), Files.readString(printed));
                Thread.sleep(300);
                return Call.of(
                                        folder,
                                        "xdotool",
                                        "search",
                                        "--all",
                                        "--onlyvisible",
                                        "--pid",
                                        workbench.pid(),
                                        "--name",
                                        "^moored-pontoon/pontoon.ukihashi")
                                .status()
                        == 0;
            });
        } finally {
            workbench.destroyForcibly().waitFor();
        }
        assertEquals("", Files.readString(printed));
        Path log = home.resolve("Ukihashi/.metadata/.log");
        assertTrue(Files.isDirectory(log.getParent()));
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }
}
