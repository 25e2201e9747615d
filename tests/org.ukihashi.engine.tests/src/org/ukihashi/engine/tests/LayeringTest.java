package org.ukihashi.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ukihashi.testing.TestData;

/** The rules of the design that keep the layers apart, read from the bundles' manifests and sources. */
class LayeringTest {
    private static List<String> lines(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("META-INF/MANIFEST.MF")));
        try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("import "))
                        .forEach(lines::add);
            }
        }
        return lines;
    }

    @Test
    void theEngineKnowsNoEclipseType() throws IOException {
        List<String> lines = lines(TestData.checkout("bundles/org.ukihashi.engine"));
        assertTrue(lines.size() > 100);
        Pattern forbidden =
                Pattern.compile("org\\.eclipse\\.(?!jdt\\.annotation)|org\\.osgi|org\\.ukihashi\\.(?!engine)");
        assertEquals(
                List.of(),
                lines.stream()
                        .filter(forbidden.asPredicate())
                        .filter(line -> !line.contains("x-friends"))
                        .toList());
    }

    @Test
    void onlyTheWorkbenchKnowsSwt() throws IOException {
        Pattern forbidden = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|gef|draw2d)\\b");
        try (Stream<Path> bundles = Files.list(TestData.checkout("bundles"))) {
            List<Path> headless = bundles.filter(
                            path -> path.getFileName().toString().matches("org\\.ukihashi\\.(?!ui|rcp|gef).*"))
                    .toList();
            assertTrue(headless.size() >= 5);
            for (Path bundle : headless) {
                assertEquals(
                        List.of(),
                        lines(bundle).stream().filter(forbidden.asPredicate()).toList(),
                        bundle.toString());
            }
        }
    }

    /** Takes away the packages that use no other, until none is left. */
    @Test
    void thePackagesDependOnEachOtherOneWay() throws IOException {
        Pattern named = Pattern.compile("^(?:package|import) (org\\.ukihashi[a-z.]*[a-z])[.;]", Pattern.MULTILINE);
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(TestData.checkout("bundles"))) {
            for (Path file : files.filter(
                            path -> path.toString().replace('\\', '/').matches(".*/src/org/ukihashi/.*\\.java"))
                    .toList()) {
                List<String> names = named.matcher(Files.readString(file))
                        .results()
                        .map(found -> found.group(1))
                        .toList();
                uses.computeIfAbsent(names.get(0), own -> new TreeSet<>())
                        .addAll(names.stream()
                                .filter(name -> !name.equals(names.get(0)))
                                .toList());
            }
        }
        assertTrue(uses.size() > 40);
        for (int pass = uses.size(); pass > 0; pass--) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }
}
