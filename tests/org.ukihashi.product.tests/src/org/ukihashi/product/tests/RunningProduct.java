package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ukihashi.testing.TestData;

/** The built product, started once by its script, that takes one command after another through the driver plug-in. */
final class RunningProduct implements AutoCloseable {
    private final Process process;
    private final PrintWriter commands;
    private final BufferedReader answers;

    /** Starts it in a folder. The prefix is a command that runs the rest of its arguments, such as {@code env}. */
    RunningProduct(Path folder, String... prefix) throws IOException {
        ProcessBuilder builder = Call.builder(
                folder,
                Stream.concat(
                                Stream.of(prefix),
                                Stream.of(Product.SCRIPT, "-application", "org.ukihashi.product.driver.application"))
                        .toArray());
        builder.environment()
                .put(
                        "UKIHASHI_PLUGINS",
                        TestData.checkout("tests/org.ukihashi.product.driver/target")
                                .toString());
        process = builder.redirectErrorStream(true).start();
        commands = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
    }

    long pid() {
        return process.pid();
    }

    /** Runs a command, whose words are separated by spaces. The status is -1 if the product has ended. */
    Call call(String command) {
        commands.println(command.replace(' ', '\t'));
        try {
            String answer = String.valueOf(answers.readLine());
            return answer.matches("(?s)\\d\t.*")
                    ? new Call(answer.charAt(0) - '0', answer.substring(2), "")
                    : new Call(-1, "", answer);
        } catch (IOException e) {
            return new Call(-1, "", e.toString());
        }
    }

    /** Stops every thread wherever it is. The disk then holds what a kill at this moment would leave. */
    void freeze() throws Exception {
        signal("STOP");
        Product.await("the process to stop", () -> {
            try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid() + "/task"))) {
                for (Path thread : threads.toList()) {
                    if (!Files.readString(thread.resolve("stat")).contains(") T ")) {
                        return false;
                    }
                }
                return true;
            } catch (IOException e) {
                // A thread ended while it was looked at.
                return false;
            }
        });
    }

    void resume() throws Exception {
        signal("CONT");
    }

    private void signal(String name) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -" + name + " " + pid())
                        .start()
                        .waitFor());
    }

    /** Kills it, with no chance to clean up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
