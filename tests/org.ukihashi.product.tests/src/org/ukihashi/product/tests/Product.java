package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.ukihashi.testing.TestData;

/** The product and the p2 site as the build leaves them. */
final class Product {
    static final Path SITE = TestData.checkout("releng/org.ukihashi.site/target/repository");
    static final Path FOLDER =
            TestData.checkout("releng/org.ukihashi.product/target/products/ukihashi/linux/gtk/x86_64");
    static final Path SCRIPT = FOLDER.resolve("ukihashi");

    private Product() {}

    static void requireBuilt() {
        require(
                Files.exists(SITE)
                        && Files.exists(FOLDER)
                        && System.getProperty("os.name").equals("Linux"),
                "this needs Linux, and the product and the site built.");
    }

    /** Skips the test unless the condition holds, or fails it where no skip is allowed. */
    static void require(boolean condition, String reason) {
        assertTrue(condition || System.getenv("UKIHASHI_NO_SKIP") == null, reason);
        Assumptions.assumeTrue(condition, "Skipped: " + reason);
    }

    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** Waits for up to three minutes. */
    static void await(String what, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plusSeconds(180);
        while (!condition.call()) {
            assertTrue(Instant.now().isBefore(end), "Waited in vain for " + what);
            Thread.sleep(20);
        }
    }
}
