package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.testing.TestData;

/** The start scripts as the archives carry them. The Java here is a stand-in that prints its arguments. */
class StartScriptTest {
    @TempDir
    static Path folder;

    private static Path macos;

    @BeforeAll
    static void unpack() throws Exception {
        Product.requireBuilt();
        Path place = Files.createDirectory(folder.resolve("My Programs"));
        Call.of(place, "tar", "xzf", Product.archive("macosx.cocoa.aarch64.tar.gz"))
                .expect(0);
        macos = place.resolve("ukihashi");
    }

    private static void program(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + text + "\n").toFile().setExecutable(true));
    }

    /** The version line has the form that OpenJDK prints. A Java with a release file fails if it is asked. */
    private static Path java(String version, boolean release) throws IOException {
        Path home = Files.createTempDirectory(folder, "a java");
        String answer = release ? "exit 1" : "echo 'openjdk version \"" + version + "\" 2024-01-16' >&2";
        program(home.resolve("bin/java"), "[ \"$1\" = -version ] && { " + answer + "; exit; }\nprintf '<%s>' \"$@\"");
        if (release) {
            Files.writeString(
                    home.resolve("release"),
                    "JAVA_VERSION=\"" + version
                            + "\"\nJAVA_VERSION_DATE=\"2024-01-16\"\nMODULES=\"java.base jdk.incubator.vector\"\n");
        }
        return home;
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402,false", "1.8.0_402,true", "11.0.22,false", "16.0.2,true"})
    void anOldJavaIsNamed(String version, boolean release) throws Exception {
        Call.of(folder, "env", "JAVA_HOME=" + java(version, release), Product.SCRIPT, "--version")
                .expect(2, "needs Java 17 or newer", "is Java " + version + ".", "JAVA_HOME");
    }

    @Test
    void aMissingOrBrokenJavaIsNamed() throws Exception {
        Path home = folder.resolve("no java");
        Call.of(folder, "env", "JAVA_HOME=" + home, Product.SCRIPT)
                .expect(2, "needs Java 17", home + "/bin/java' was not found");
        program(home.resolve("bin/java"), "exit 1");
        Call.of(folder, "env", "JAVA_HOME=" + home, Product.SCRIPT)
                .expect(2, "needs Java 17", "does not tell its version");
        Call.of(folder, "env", "JAVA_HOME=" + java("11.0.22", false), TestData.checkout("build"))
                .expect(2, "needs a JDK 17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"100%", "#1", "new!"})
    void aPathThatEquinoxCannotStartFromIsNamed(String name) throws Exception {
        Path script = Files.copy(
                Product.SCRIPT, Files.createDirectory(folder.resolve(name)).resolve("ukihashi"));
        Call.of(folder, "sh", script).expect(2, "cannot start from " + script.getParent(), "rename the folder");
    }

    /** The real Java runs here. The option -clean is Equinox's own, so it brings that way of starting. */
    @Test
    void aDirectStartGivesWhatEquinoxGivesAndArchivesItsClasses() throws Exception {
        Path product = folder.resolve("direct");
        Product.copy(Product.FOLDER, product);
        Path script = product.resolve("ukihashi");
        Path archives = product.resolve("configuration/classes");
        Callable<List<Path>> compared = () -> {
            try (var files = Files.list(archives)) {
                return files.filter(file -> file.getFileName().toString().startsWith("inspect"))
                        .toList();
            }
        };
        Files.createDirectories(archives);
        for (Path copied : compared.call()) {
            Files.delete(copied);
        }
        Call.of(folder, script, "inspect", "absent").expect(2, "no such file");
        assertEquals(List.of(), compared.call());
        for (String file : List.of("seven-span/pontoon.1", "seven-span/bridge.f06")) {
            Path path = TestData.checkout("examples/" + file);
            assertEquals(
                    Call.of(folder, script, "inspect", path, "-clean").expect(0),
                    Call.of(folder, script, "inspect", path));
            Product.await(
                    "the archive",
                    () -> compared.call().size() == 1
                            && compared.call().get(0).toString().endsWith(".jsa"));
        }
        Call.of(folder, "env", "JAVA_OPTS=-Xlog:class+load", script, "inspect", "absent")
                .expect(2, "org.eclipse.core.runtime.RegistryFactory source: shared objects file");
        assertEquals(Call.of(folder, script, "--version", "-clean"), Call.of(folder, script, "--version"));
    }

    /** Java 17 refuses to start with the option on Unsafe, and any Java with a module that it lacks. */
    @Test
    void aJavaGetsOnlyTheOptionsThatItKnows() throws Exception {
        String lean = Call.of(folder, "env", "JAVA_HOME=" + java("17", false), Product.SCRIPT)
                .expect(0, "<org.ukihashi.cli.DirectStart>")
                .out();
        assertFalse(lean.contains("unsafe") || lean.contains("incubator"), lean);
        Call.of(folder, "env", "JAVA_HOME=" + java("25-ea", true), Product.SCRIPT)
                .expect(0, "unsafe-memory-access=allow", "jdk.incubator.vector");
    }

    @Test
    void theMacScriptsPassArgumentsAndPlugInsAndAskForTheFirstThread() throws Exception {
        Path home = java("21.0.2", true);
        program(home.resolve("bin/uname"), "echo Darwin");
        Path contents = macos.resolve("Ukihashi.app/Contents");
        Path jar = Files.createFile(
                Files.createDirectory(contents.resolve("Eclipse/dropins")).resolve("a b.jar"));
        Call.of(
                        folder,
                        "env",
                        "JAVA_HOME=" + home,
                        "PATH=" + home + "/bin:" + System.getenv("PATH"),
                        macos.resolve("ukihashi"),
                        "workbench",
                        "a $b *.ukihashi")
                .expect(
                        0,
                        "<-XstartOnFirstThread>",
                        "reference:file:" + jar + ">",
                        "<-Dukihashi.launcher=" + contents + "/Eclipse/ukihashi>",
                        "<workbench><a $b *.ukihashi>");

        Matcher executable = Pattern.compile("CFBundleExecutable</key><string>(.*?)<")
                .matcher(Files.readString(contents.resolve("Info.plist")));
        assertTrue(executable.find());
        program(home.resolve("bin/osascript"), "printf '<%s>' \"$@\"");
        Call.of(
                        folder,
                        "env",
                        "JAVA_HOME=" + java("11", true),
                        "PATH=" + home + "/bin:" + System.getenv("PATH"),
                        contents.resolve("MacOS").resolve(executable.group(1)))
                .expect(0, "display alert", "<error: Ukihashi needs Java 17");
        assertTrue(Files.exists(macos.resolve("examples/seven-span/bridge.ukihashi")));
    }

    /** The build is a stand-in that counts its calls. The product that it leaves prints its arguments. */
    @Test
    void twoCommandsInANewCloneBuildOnce() throws Exception {
        Path clone = folder.resolve("a clone");
        String product = TestData.checkout("").relativize(Product.FOLDER).toString();
        program(clone.resolve("printer"), "echo \"got $1\"");
        program(
                clone.resolve("build"),
                "echo called >>calls; sleep 1; mkdir -p " + product + "/configuration; cp printer " + product
                        + "/ukihashi; touch " + product + "/configuration/config.ini");
        Files.copy(TestData.checkout("ukihashi"), clone.resolve("ukihashi"));
        Call.of(clone, "sh", "-c", "sh ukihashi one & sh ukihashi two; wait").expect(0, "got one", "got two");
        assertEquals(List.of("called"), Files.readAllLines(clone.resolve("calls")));
    }

    /** cmd.exe loses its way among labels in a file whose lines end in LF alone. */
    @Test
    void theWindowsScriptsHaveWindowsLineEndsAndFindTheirLauncher() throws IOException {
        try (var zip = FileSystems.newFileSystem(Product.archive("win32.win32.x86_64.zip"))) {
            for (String name : List.of("ukihashi.cmd", "workbench.cmd")) {
                String text = Files.readString(zip.getPath("ukihashi", name), StandardCharsets.US_ASCII);
                assertTrue(text.startsWith("@echo off\r\n"), name);
                assertFalse(text.replace("\r\n", "").contains("\n"), name);
                Pattern.compile("(?:goto |call :)(\\w+)")
                        .matcher(text)
                        .results()
                        .forEach(jump -> assertTrue(text.contains("\n:" + jump.group(1) + "\r"), jump.group()));
            }
            // Both scripts must give the same reasons for refusing a path.
            String windows =
                    Files.readString(zip.getPath("ukihashi/ukihashi.cmd")).replace("%%", "%");
            for (String reason : List.of("because of a %, # or ! in that path", "because its path has a comma")) {
                assertTrue(
                        windows.contains(reason)
                                && Files.readString(Product.SCRIPT).contains(reason),
                        reason);
            }
            try (var jars = Files.newDirectoryStream(
                    zip.getPath("ukihashi/plugins"), "org.eclipse.{equinox.launcher_,swt.win32}*.jar")) {
                assertEquals(2, StreamSupport.stream(jars.spliterator(), false).count());
            }
            assertTrue(Files.exists(zip.getPath("ukihashi/examples/seven-span/bridge.ukihashi")));
        }
    }
}
