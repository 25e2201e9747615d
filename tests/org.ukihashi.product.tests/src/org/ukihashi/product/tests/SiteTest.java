package org.ukihashi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;

/** Installs from the p2 site into an Eclipse that has nothing of ours, by the commands of docs/install.md. */
class SiteTest {
    @TempDir
    Path folder;

    @Test
    void aBareEclipseWithNoVectorModuleGivesTheProductsNumbers() throws Exception {
        Product.requireBuilt();
        Path eclipse = folder.resolve("bare eclipse");
        Product.copy(
                TestData.checkout("tests/org.ukihashi.bare.platform/target/products/bare/linux/gtk/x86_64"), eclipse);
        Path bundles = eclipse.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        assertFalse(Pattern.compile("ukihashi|ejml|jhdf|gef")
                .matcher(Files.readString(bundles))
                .find());

        Call.of(
                        folder,
                        TestData.checkout("build"),
                        "-B",
                        "-q",
                        "-N",
                        "org.eclipse.tycho:tycho-p2-director-plugin:4.0.13:director",
                        "-Drepositories=" + Product.SITE.toUri(),
                        "-DinstallIUs=org.ukihashi.workbench.feature.feature.group",
                        "-Ddestination=" + eclipse,
                        "-Dprofile=DefaultProfile")
                .expect(0);
        // The old GEF cannot open a diagram without this fragment, which no feature lists.
        assertTrue(Files.readString(bundles).contains("org.ukihashi.gef.compat,"));

        Path launcher;
        try (var jars = Files.newDirectoryStream(eclipse.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            launcher = jars.iterator().next();
        }
        Path model = TestData.checkout("examples/seven-span/bridge.ukihashi");
        Call.of(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin/java"),
                        "-jar",
                        launcher,
                        "-application",
                        "org.ukihashi.cli.application",
                        "-data",
                        "@none",
                        "run",
                        model,
                        "--case",
                        "linear-time",
                        "--out",
                        "bare")
                .expect(0);
        Call.of(folder, Product.SCRIPT, "run", model, "--case", "linear-time", "--out", "product")
                .expect(0);
        for (String channel : List.of("node.136.uy", "node.154.uz", "mooring.E1.force")) {
            double expected = Product.summary(folder.resolve("product/linear-time"), channel, "std");
            assertEquals(
                    1, Product.summary(folder.resolve("bare/linear-time"), channel, "std") / expected, 1e-6, channel);
        }
    }
}
